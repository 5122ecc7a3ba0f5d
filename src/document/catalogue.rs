//! The rules that can be added, each with figures to start from. `docs/rules.md` lists them.

use crate::ward::{
    Codes, DayPattern, Days, Load, Minutes, Per, Priority, Rule, RuleKind, Shape, Ward, Who,
};

pub struct Entry {
    pub title: &'static str,
    pub about: &'static str,
    priority: Priority,
    kind: fn(&Ward) -> RuleKind,
}

impl Entry {
    pub fn rule(&self, ward: &Ward) -> Rule {
        let mut rule = Rule::new((self.kind)(ward), self.priority);
        let first = |count: usize| {
            Who::Nurses(ward.nurses.iter().take(count).map(|n| n.id.clone()).collect())
        };
        match rule.kind {
            RuleKind::FairShare { .. } => rule.charged = Shape::Squared,
            // Said of everyone, these would break every roster before she could choose whom.
            RuleKind::NeverTogether { .. } | RuleKind::AlwaysTogether { .. } => rule.who = first(2),
            RuleKind::Never { .. } | RuleKind::OnlyWith { .. } => rule.who = first(1),
            _ => {}
        }
        rule
    }

    /// Whether each word of a search is in its title or description.
    pub fn matches(&self, search: &str) -> bool {
        let text = format!("{} {}", self.title, self.about).to_lowercase();
        search.to_lowercase().split_whitespace().all(|word| text.contains(word))
    }
}

/// The ward's nights, or failing that its last shift.
pub fn nights(ward: &Ward) -> Codes {
    if Codes::nights().resolve(ward).is_empty() { shift(ward, usize::MAX) } else { Codes::nights() }
}

fn shift(ward: &Ward, position: usize) -> Codes {
    let code = ward.ward_shifts().iter().take(position.saturating_add(1)).last();
    code.map_or(Codes::Work, |code| Codes::Shift(ward.code_text(code).to_owned()))
}

const fn entry(
    title: &'static str,
    about: &'static str,
    priority: Priority,
    kind: fn(&Ward) -> RuleKind,
) -> Entry {
    Entry { title, about, priority, kind }
}

const fn hours(hours: i32) -> Minutes {
    Minutes::hours(hours)
}

pub const ENTRIES: &[Entry] = {
    use Priority::{High, Low, Must, Normal};
    use RuleKind as K;
    &[
        entry(
            "Rest between shifts",
            "The least time from the end of one shift to the start of the next",
            Must,
            |_| K::Rest { hours: hours(11) },
        ),
        entry("Weekly rest", "One long unbroken break in every week", Must, |_| K::WeeklyRest {
            hours: hours(35),
        }),
        entry(
            "Rest after nights",
            "Hours of recovery once a block of shifts has ended",
            High,
            |ward| K::RestAfter { of: nights(ward), run: 1, hours: hours(46) },
        ),
        entry(
            "Days off after nights",
            "Whole days off once a block of shifts has ended",
            High,
            |ward| K::DaysOffAfter { of: nights(ward), run: 2, days: 2 },
        ),
        entry(
            "No night before leave",
            "No shift that runs into the morning of a day of leave or holiday",
            High,
            |_| K::ClearBeforeLeave,
        ),
        entry(
            "Order of shifts",
            "One shift is never followed by another the next day, such as a late then an early",
            High,
            |ward| K::NotFollowedBy { first: shift(ward, 1), then: shift(ward, 0) },
        ),
        entry(
            "Days in a row",
            "The longest or shortest consecutive run of work, of nights or of days off",
            Must,
            |_| K::Run { of: Codes::Work, least: None, most: Some(5) },
        ),
        entry("No single working day", "No lone shift between two days off", Low, |_| {
            K::NoSingleDayOn
        }),
        entry("No single day off", "Days off come at least two together", Low, |_| {
            K::NoSingleDayOff
        }),
        entry(
            "Gap between blocks",
            "The days between two blocks of nights or other shifts",
            Normal,
            |ward| K::Gap { of: nights(ward), least: Some(7), most: None },
        ),
        entry(
            "Shape of blocks",
            "A table of costs for blocks of nights or other shifts",
            Low,
            |ward| K::Blocks { of: nights(ward), costs: Vec::new(), any_other: 10 },
        ),
        entry(
            "Contract hours",
            "How much overtime or undertime against the contract is allowed",
            High,
            |_| K::ContractHours { under: Some(hours(8)), over: Some(hours(8)) },
        ),
        entry(
            "Hours",
            "The maximum or minimum hours in a week, a period or any stretch of days",
            High,
            |_| K::Hours { least: None, most: Some(hours(48)), per: Per::Week, worked_only: true },
        ),
        entry(
            "Number of shifts",
            "The maximum or minimum count of nights, other shifts or days off",
            High,
            |ward| K::Count {
                of: nights(ward),
                least: None,
                most: Some(8),
                per: Per::Period,
                on: Days::Daily,
            },
        ),
        entry(
            "Shifts not to be worked",
            "Someone is excused from nights, weekends or any other shift or day",
            Must,
            |ward| K::Never { of: nights(ward), on: Days::Daily },
        ),
        entry("Whole weekends", "A weekend is all worked or all free, never split", Normal, |_| {
            K::WholeWeekends
        }),
        entry("Same shift all weekend", "No change of shift within a weekend", Low, |_| {
            K::SameShiftAllWeekend
        }),
        entry(
            "Eve of a free weekend",
            "No night on the Friday before a weekend off",
            Normal,
            |ward| K::NotBeforeFreeWeekend { of: nights(ward) },
        ),
        entry(
            "Weekends worked",
            "The maximum or minimum number of weekends in the period",
            High,
            |_| K::WeekendsWorked { least: None, most: Some(3) },
        ),
        entry("Weekends in a row", "The most consecutive weekends worked", High, |_| {
            K::WeekendsInARow { most: 2 }
        }),
        entry("Never together", "Some nurses are kept apart, on different shifts", High, |_| {
            K::NeverTogether { of: Codes::Work }
        }),
        entry(
            "Always together",
            "Some nurses are paired on the same shifts, as for sharing a car",
            Normal,
            |_| K::AlwaysTogether { of: Codes::Work },
        ),
        entry(
            "Only with a mentor",
            "A trainee or student works only under supervision",
            Must,
            |_| K::OnlyWith { mentors: Who::Everyone },
        ),
        entry(
            "Fair share",
            "Hours, nights, weekends or holidays are spread evenly, pro rata",
            Normal,
            |_| K::FairShare { of: Load::Nights },
        ),
        entry(
            "Balance of shifts",
            "About as many of one shift as of another, such as earlies and lates",
            Low,
            |ward| K::Balance { of: shift(ward, 0), with: shift(ward, 1), within: 3 },
        ),
        entry("Costs", "A price for each shift that a nurse works", Low, |_| K::Costs {
            costs: Vec::new(),
        }),
        entry(
            "Pattern",
            "Any sequence of shifts and days off that the other rules cannot say",
            Normal,
            |ward| {
                let pattern = DayPattern {
                    days: vec![nights(ward), Codes::Off, nights(ward)],
                    starts: Days::Daily,
                    counts: 1,
                };
                K::Patterns {
                    patterns: vec![pattern],
                    least: None,
                    most: Some(0),
                    from: None,
                    until: None,
                }
            },
        ),
    ]
};
