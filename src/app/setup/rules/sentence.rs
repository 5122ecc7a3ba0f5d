//! A rule as a sentence with blanks. The message for its kind gives the order of words and fields.

use egui::Ui;

use super::tables;
use crate::app::form::{self, Quantifier};
use crate::text::{Text, say, text};
use crate::ward::{Codes, Field, LONGEST_RUN, Load, MAX_DAYS, MOST_WEEKS, Per, Rule, Ward};

const MOST_DAYS: u32 = MAX_DAYS as u32;
/// The upper limit of a field whose number the ward file does not limit.
const LARGEST: u32 = 1_000_000;

pub fn show(ui: &mut Ui, ward: &Ward, rule: &mut Rule) {
    let sentence = say::rule_editor(&rule.kind);
    let mut fields = rule.kind.fields();
    form::sentence(ui, |ui| {
        form::with_blanks(ui, &sentence, |ui, blank| match blank {
            "everyone" => form::who(ui, text!("form-who"), ward, &mut rule.who, Quantifier::Every),
            "anyone" => form::who(ui, text!("form-who"), ward, &mut rule.who, Quantifier::Any),
            _ => {
                let found = fields.iter_mut().find(|(name, _)| *name == blank);
                found.is_some_and(|(name, value)| field(ui, ward, say::rule_blank(name), value))
            }
        });
        ui.weak("—");
        form::priority(ui, text!("form-priority"), &mut rule.priority);
    });
    fields.iter_mut().for_each(|(_, field)| tables::show(ui, ward, field));
}

fn field(ui: &mut Ui, ward: &Ward, name: Text, field: &mut Field<'_>) -> bool {
    let near = ward.period.first;
    match field {
        Field::Codes(codes) | Field::WardShifts(codes) => form::codes(ui, name, ward, codes),
        Field::Days(days) => form::days_of_a_rule(ui, ward, days),
        Field::Who(who) => form::who(ui, name, ward, who, Quantifier::Other),
        Field::Per(stretch) => per(ui, ward, name, stretch),
        Field::Load(shared) => load(ui, ward, name, shared),
        Field::Number(number, range) => {
            form::number(ui, name, *number, *range.start()..=LARGEST.min(*range.end()))
        }
        Field::RunLength(days) => form::number(ui, name, *days, 1..=LONGEST_RUN as i32),
        Field::Rest(hours) => form::hours(ui, name, hours),
        Field::Tolerance(hours) => form::optional_hours(ui, name, hours),
        Field::WorkedOnly(is) => {
            let options =
                [(true, text!("rules-without-leave")), (false, text!("rules-with-leave"))];
            form::pick(ui, name, *is, options)
        }
        Field::CountLimits(least, most) | Field::RunLimits(least, most) => {
            limits(ui, name, least, most, |ui, name, n| form::number(ui, name, n, 0..=MOST_DAYS))
        }
        Field::HourLimits(least, most) => limits(ui, name, least, most, form::hours),
        Field::SumLimits(least, most) => limits(ui, name, least, most, |ui, name, sum| {
            form::number(ui, name, sum, -(LARGEST as i32)..=LARGEST as i32)
        }),
        Field::From(date) => form::optional_date(ui, name, date, text!("rules-the-start"), near),
        Field::Until(date) => form::optional_date(ui, name, date, text!("rules-the-end"), near),
        // These are tables under the sentence.
        Field::Patterns(_) | Field::BlockCosts(..) | Field::ShiftCosts(_) => false,
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Bounds {
    AtMost,
    AtLeast,
    Exactly,
    Between,
}

/// "at most 5", "at least 2", "exactly 9" or "between 2 and 5".
fn limits<T: Copy + PartialEq>(
    ui: &mut Ui,
    name: Text,
    least: &mut Option<T>,
    most: &mut Option<T>,
    figure: impl Fn(&mut Ui, Text, &mut T) -> bool,
) -> bool {
    let Some(mut low) = least.or(*most) else { return false };
    let mut high = most.unwrap_or(low);
    // Typing may make the two limits equal for a moment. That must not turn "between" into
    // "exactly".
    let id = ui.make_persistent_id("is-between");
    let was_between = ui.data(|data| data.get_temp(id)).unwrap_or(false);
    let shown = match (*least, *most) {
        (None, _) => Bounds::AtMost,
        (_, None) => Bounds::AtLeast,
        _ if low == high && !was_between => Bounds::Exactly,
        _ => Bounds::Between,
    };
    let kinds = [
        (Bounds::AtMost, text!("rules-at-most")),
        (Bounds::AtLeast, text!("rules-at-least")),
        (Bounds::Exactly, text!("rules-exactly")),
        (Bounds::Between, text!("rules-between")),
    ];
    let sentence = match shown {
        Bounds::AtMost => text!("rules-limit-most"),
        Bounds::AtLeast => text!("rules-limit-least"),
        Bounds::Exactly => text!("rules-limit-exactly"),
        Bounds::Between => text!("rules-limit-between"),
    };
    let mut chosen = shown;
    let changed = form::with_blanks(ui, &sentence, |ui, blank| match blank {
        "kind" => form::pick(ui, &name, &mut chosen, kinds.clone()),
        "least" => figure(ui, text!("rules-least"), &mut low),
        "most" => figure(ui, text!("rules-most"), &mut high),
        _ => figure(ui, text!("rules-exact"), &mut high),
    });
    ui.data_mut(|data| data.insert_temp(id, chosen == Bounds::Between));
    (*least, *most) = match chosen {
        Bounds::AtMost => (None, Some(high)),
        Bounds::AtLeast => (Some(low), None),
        Bounds::Exactly => (Some(high), Some(high)),
        Bounds::Between => (Some(low), Some(high)),
    };
    changed
}

fn per(ui: &mut Ui, ward: &Ward, name: Text, per: &mut Per) -> bool {
    let sentence = match *per {
        Per::Rolling(count) => text!("rules-per-stretch", count),
        Per::Block { weeks, .. } => text!("rules-per-weeks-from", count = weeks),
        Per::Average(count) => text!("rules-per-weeks", count),
        Per::Period | Per::Week | Per::Month => text!("form-kind-alone"),
    };
    let first_week = ward.weeks(0..1).first().map_or(0, |week| week.start);
    let kinds = [
        (Per::Period, text!("rules-per-period")),
        (Per::Week, text!("rules-per-week")),
        (Per::Month, text!("rules-per-month")),
        (Per::Rolling(7), text!("rules-per-rolling")),
        (Per::Block { weeks: 2, from: ward.period.date(first_week) }, text!("rules-per-block")),
        (Per::Average(4), text!("rules-per-average")),
    ];
    let is_chosen = |kind: &Per| std::mem::discriminant(kind) == std::mem::discriminant(per);
    let kinds = kinds.map(|(kind, words)| (if is_chosen(&kind) { *per } else { kind }, words));
    form::with_blanks(ui, &sentence, |ui, blank| match (blank, &mut *per) {
        ("kind", per) => form::pick(ui, &name, per, kinds.clone()),
        ("from", Per::Block { from, .. }) => form::date(ui, text!("form-from"), from),
        (_, Per::Rolling(days)) => form::number(ui, text!("rules-stretch"), days, 1..=MOST_DAYS),
        (_, Per::Block { weeks, .. } | Per::Average(weeks)) => {
            form::number(ui, text!("form-weeks"), weeks, 1..=MOST_WEEKS)
        }
        _ => false,
    })
}

fn load(ui: &mut Ui, ward: &Ward, name: Text, load: &mut Load) -> bool {
    let (sentence, own) = match load {
        Load::Shifts(_) => (text!("rules-load-with-shifts"), load.clone()),
        _ => (text!("form-kind-alone"), Load::Shifts(Codes::Work)),
    };
    let kinds = [
        (Load::Hours, text!("rules-load-hours")),
        (Load::Nights, text!("rules-load-nights")),
        (Load::Weekends, text!("rules-load-weekends")),
        (Load::Holidays, text!("rules-load-holidays")),
        (own, text!("rules-load-shifts")),
    ];
    form::with_blanks(ui, &sentence, |ui, blank| match (blank, &mut *load) {
        ("kind", load) => form::pick(ui, &name, load, kinds.clone()),
        (_, Load::Shifts(codes)) => form::codes(ui, say::rule_blank("of"), ward, codes),
        _ => false,
    })
}
