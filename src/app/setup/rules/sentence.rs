//! Each kind of rule as a sentence with blanks.

use egui::Ui;

use super::tables;
use crate::app::form;
use crate::ward::{Code, Codes, Load, MAX_DAYS, Minutes, Per, Rule, RuleKind, Ward};

const MOST_DAYS: u32 = MAX_DAYS as u32;

pub fn show(ui: &mut Ui, ward: &Ward, rule: &mut Rule) {
    form::sentence(ui, |ui| {
        form::who(ui, "Who", ward, &mut rule.who, true);
        Writer { ui, ward }.predicate(&mut rule.kind);
        ui.weak("—");
        form::priority(ui, "Priority", &mut rule.priority);
    });
    tables::show(ui, ward, &mut rule.kind);
}

struct Writer<'a> {
    ui: &'a mut Ui,
    ward: &'a Ward,
}

impl Writer<'_> {
    fn predicate(&mut self, kind: &mut RuleKind) -> &mut Self {
        let near = self.ward.period.first;
        match kind {
            RuleKind::Hours { least, most, per, worked_only } => {
                self.say("has").limits(least, most, form::hours).say("hours").per(per);
                self.then(|ui, _| {
                    form::pick(
                        ui,
                        "Leave",
                        worked_only,
                        [(true, "not counting leave"), (false, "counting leave")],
                    )
                })
            }
            RuleKind::ContractHours { under, over } => {
                self.say("ends the period at most")
                    .then(|ui, _| form::optional_hours(ui, "Hours under", under));
                self.say("hours under and")
                    .then(|ui, _| form::optional_hours(ui, "Hours over", over))
                    .say("over her contract")
            }
            RuleKind::Count { of, least, most, per, on } => {
                self.say("has")
                    .codes("Shifts", of)
                    .days_limits(least, most)
                    .say("times")
                    .per(per)
                    .say("counted");
                self.then(|ui, ward| form::days(ui, ward, on))
            }
            RuleKind::Never { of, on } => self
                .say("is kept from")
                .codes("Shifts", of)
                .then(|ui, ward| form::days(ui, ward, on)),
            RuleKind::Run { of, least, most } => {
                let verb = if of.resolve(self.ward).contains(Code::OFF) { "has" } else { "works" };
                self.say(verb)
                    .codes("Shifts", of)
                    .say("for")
                    .days_limits(least, most)
                    .say("days in a row")
            }
            RuleKind::NoSingleDayOn => self.say("never works a single day between two days off"),
            RuleKind::NoSingleDayOff => self.say("never has a single day off between two shifts"),
            RuleKind::Gap { of, least, most } => self
                .say("has")
                .days_limits(least, most)
                .say("days between two blocks of")
                .codes("Shifts", of),
            RuleKind::Blocks { of, any_other, .. } => {
                self.say("has blocks of")
                    .codes("Shifts", of)
                    .say("at the costs below, and any other costs");
                self.then(|ui, _| form::number(ui, "Any other block", any_other, 0..=1_000_000))
            }
            RuleKind::NotFollowedBy { first, then } => self
                .say("never has")
                .codes("First", first)
                .say("followed the next day by")
                .codes("Then", then),
            RuleKind::ClearBeforeLeave => self.say("has no shift that runs into a day of leave"),
            RuleKind::Rest { hours } => self.rests(hours).say("hours between shifts"),
            RuleKind::WeeklyRest { hours } => {
                self.rests(hours).say("hours without a break in every week")
            }
            RuleKind::RestAfter { of, run, hours } => self.rests(hours).say("hours").after(of, run),
            RuleKind::DaysOffAfter { of, run, days } => self
                .say("has at least")
                .then(|ui, _| form::number(ui, "Days off", days, 1..=100))
                .say("days off")
                .after(of, run),
            RuleKind::Patterns { least, most, from, until, .. } => {
                self.say("has the patterns below").limits(least, most, |ui, name, n| {
                    form::number(ui, name, n, -1_000_000..=1_000_000)
                });
                self.say("times from")
                    .then(|ui, _| form::optional_date(ui, "From", from, "the start", near));
                self.say("to")
                    .then(|ui, _| form::optional_date(ui, "Until", until, "the end", near))
            }
            RuleKind::WholeWeekends => self.say("works all of a weekend or none of it"),
            RuleKind::SameShiftAllWeekend => self.say("keeps the same shift all weekend"),
            RuleKind::NotBeforeFreeWeekend { of } => {
                self.say("never has").codes("Shifts", of).say("on the eve of a free weekend")
            }
            RuleKind::WeekendsWorked { least, most } => {
                self.say("works").days_limits(least, most).say("weekends in the period")
            }
            RuleKind::WeekendsInARow { most } => self
                .say("works at most")
                .then(|ui, _| form::number(ui, "At most", most, 0..=160))
                .say("weekends in a row"),
            RuleKind::NeverTogether { of } => {
                self.say("never has").codes("Shifts", of).say("together with another of them")
            }
            RuleKind::AlwaysTogether { of } => {
                self.say("has").codes("Shifts", of).say("only together with the rest of them")
            }
            RuleKind::OnlyWith { mentors } => self
                .say("is on the ward only with")
                .then(|ui, ward| form::who(ui, "Mentors", ward, mentors, false)),
            RuleKind::FairShare { of } => self.say("has a fair share of").load(of),
            RuleKind::Balance { of, with, within } => {
                self.say("has")
                    .codes("Shifts", of)
                    .say("as often as")
                    .codes("Other shifts", with)
                    .say("give or take");
                self.then(|ui, _| form::number(ui, "Give or take", within, 0..=MOST_DAYS))
            }
            RuleKind::Costs { .. } => self.say("costs this much for each shift"),
        }
    }

    fn say(&mut self, words: &str) -> &mut Self {
        self.ui.label(words);
        self
    }

    fn then(&mut self, blank: impl FnOnce(&mut Ui, &Ward) -> bool) -> &mut Self {
        blank(self.ui, self.ward);
        self
    }

    fn codes(&mut self, name: &str, codes: &mut Codes) -> &mut Self {
        self.then(|ui, ward| form::codes(ui, name, ward, codes))
    }

    fn rests(&mut self, hours: &mut Minutes) -> &mut Self {
        self.say("rests at least").then(|ui, _| form::hours(ui, "Hours of rest", hours))
    }

    fn after(&mut self, of: &mut Codes, run: &mut i32) -> &mut Self {
        self.say("after")
            .then(|ui, _| form::number(ui, "Length of the block", run, 1..=100))
            .say("or more days of")
            .codes("Shifts", of)
    }

    fn days_limits(&mut self, least: &mut Option<u32>, most: &mut Option<u32>) -> &mut Self {
        self.limits(least, most, |ui, name, count| form::number(ui, name, count, 0..=MOST_DAYS))
    }

    /// "at most 5", "at least 2" or "between 2 and 5".
    fn limits<T: Copy>(
        &mut self,
        least: &mut Option<T>,
        most: &mut Option<T>,
        field: impl Fn(&mut Ui, &str, &mut T) -> bool,
    ) -> &mut Self {
        let mut sides = (least.is_some(), most.is_some());
        let kinds =
            [((false, true), "at most"), ((true, false), "at least"), ((true, true), "between")];
        if form::pick(self.ui, "Limit", &mut sides, kinds) {
            (*least, *most) =
                (least.or(*most).filter(|_| sides.0), most.or(*least).filter(|_| sides.1));
        }
        if let Some(least) = least {
            field(self.ui, "At least", least);
        }
        if sides == (true, true) {
            self.say("and");
        }
        if let Some(most) = most {
            field(self.ui, "At most", most);
        }
        self
    }

    fn per(&mut self, per: &mut Per) -> &mut Self {
        let rolling = if matches!(per, Per::Rolling(_)) { *per } else { Per::Rolling(7) };
        form::pick(
            self.ui,
            "Per",
            per,
            [(Per::Period, "in the period"), (Per::Week, "a week"), (rolling, "in any")],
        );
        if let Per::Rolling(days) = per {
            self.then(|ui, _| form::number(ui, "Days in the stretch", days, 1..=MOST_DAYS))
                .say("days");
        }
        self
    }

    fn load(&mut self, load: &mut Load) -> &mut Self {
        let own =
            if matches!(load, Load::Shifts(_)) { load.clone() } else { Load::Shifts(Codes::Work) };
        let loads = [
            (Load::Hours, "hours"),
            (Load::Nights, "nights"),
            (Load::Weekends, "weekends"),
            (Load::Holidays, "holidays"),
            (own, "days of"),
        ];
        form::pick(self.ui, "What is shared", load, loads);
        if let Load::Shifts(codes) = load { self.codes("Shifts", codes) } else { self }
    }
}
