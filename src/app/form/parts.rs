//! Blanks for the things that rules, cover and requests have in common: who, what, when, how much.

use egui::Ui;

use super::choices::{one_of, ticks};
use super::{blank, date, number, optional_date, pick, several, with_blanks};
use crate::text::{Joiner, Text, say, text};
use crate::ward::{Codes, Days, MAX_DAYS, Named, OFF, Period, Priority, Ward, Weekday, Who};

/// How a group of nurses is spoken of.
#[derive(Clone, Copy)]
pub enum Quantifier {
    /// "everyone in team Red"
    Every,
    /// "anyone in team Red"
    Any,
    /// As `Any`, but everyone reads "any other nurse".
    Other,
}

pub fn who(ui: &mut Ui, name: Text, ward: &Ward, value: &mut Who, quantifier: Quantifier) -> bool {
    let say = |who: &Who| say_who(ward, who, quantifier);
    blank(ui, name, say(value), |ui| {
        let named = |kind: Named, make: fn(String) -> Who| ward.names(kind).into_iter().map(make);
        let groups = [Who::Everyone].into_iter().chain(named(Named::Contract, Who::Contract));
        let groups =
            groups.chain(named(Named::Team, Who::Team)).chain(named(Named::Skill, Who::Skill));
        let changed = one_of(ui, value, groups.map(|who| (who.clone(), say(&who))));
        ui.separator();
        let mut ids = if let Who::Nurses(ids) = value { ids.clone() } else { Vec::new() };
        let ticked = ticks(ui, &mut ids, &nurse_options(ward));
        if ticked {
            *value = Who::Nurses(ids);
        }
        changed || ticked
    })
}

/// Each nurse's id with their name.
pub fn nurse_options(ward: &Ward) -> Vec<(String, Text)> {
    ward.nurses.iter().map(|nurse| (nurse.id.clone(), Text::from(&nurse.name))).collect()
}

fn say_who(ward: &Ward, who: &Who, quantifier: Quantifier) -> Text {
    let is_every = matches!(quantifier, Quantifier::Every);
    match who {
        Who::Everyone if matches!(quantifier, Quantifier::Other) => text!("form-who-other"),
        Who::Everyone => text!("form-who-all", is_every),
        Who::Contract(name) => text!("form-who-contract", is_every, name),
        Who::Team(name) => text!("form-who-team", is_every, name),
        Who::Skill(name) => text!("form-who-skill", is_every, name),
        Who::Nurses(ids) => match &ward.nurses_where(|nurse| ids.contains(&nurse.id))[..] {
            [] => text!("form-who-nobody"),
            some => say::nurses(ward, some, if is_every { Joiner::And } else { Joiner::Or }),
        },
    }
}

pub fn codes(ui: &mut Ui, name: impl Into<Text>, ward: &Ward, value: &mut Codes) -> bool {
    blank(ui, name, say_codes(ward, value), |ui| {
        let (mut inner, mut is_negated) = match value.clone() {
            Codes::Not(inner) => (*inner, true),
            plain => (plain, false),
        };
        let kinds = [Codes::Work, Codes::Off, Codes::Leave, Codes::Any].into_iter();
        let kinds = kinds.chain(ward.names(Named::Group).into_iter().map(Codes::Group));
        let mut changed =
            one_of(ui, &mut inner, kinds.map(|codes| (codes.clone(), say_codes(ward, &codes))));
        ui.separator();
        let mut chosen = match &inner {
            Codes::Shift(code) => vec![code.clone()],
            Codes::Shifts(codes) => codes.clone(),
            _ => Vec::new(),
        };
        let each = ward.names(Named::Code).into_iter().chain([OFF.to_owned()]);
        let each: Vec<(String, Text)> =
            each.map(|code| (code.clone(), say_code(ward, &code))).collect();
        if ticks(ui, &mut chosen, &each) {
            inner = if let [one] = &chosen[..] {
                Codes::Shift(one.clone())
            } else {
                Codes::Shifts(chosen)
            };
            changed = true;
        }
        ui.separator();
        changed |= ui.checkbox(&mut is_negated, text!("form-codes-negated")).changed();
        if changed {
            *value = if is_negated { inner.negated() } else { inner };
        }
        changed
    })
}

fn say_codes(ward: &Ward, codes: &Codes) -> Text {
    match codes {
        Codes::Any => text!("anything"),
        Codes::Work => text!("a-shift"),
        Codes::Off => text!("a-day-off"),
        Codes::Leave => text!("form-codes-leave"),
        Codes::Shift(code) => say_code(ward, code),
        Codes::Shifts(codes) if codes.is_empty() => text!("nothing"),
        Codes::Shifts(codes) => Text::or(codes.iter().map(|code| say_code(ward, code))),
        Codes::Group(group) => say::group(group),
        Codes::Not(codes) => text!("anything-but", codes = say_codes(ward, codes)),
    }
}

fn say_code(ward: &Ward, code: &str) -> Text {
    let shift = ward.code(code).and_then(|code| ward.shift(code));
    shift.map_or(text!("form-codes-empty-day"), |shift| shift.title().into())
}

/// A field for the kind of days, with the further fields that this kind needs.
pub fn days(ui: &mut Ui, ward: &Ward, value: &mut Days) -> bool {
    days_saying(ui, ward, value, text!("form-days-daily"))
}

/// As `days`, for the days on which a rule counts. `Days::Daily` then reads "on any day".
pub fn days_of_a_rule(ui: &mut Ui, ward: &Ward, value: &mut Days) -> bool {
    days_saying(ui, ward, value, text!("form-days-any"))
}

fn days_saying(ui: &mut Ui, ward: &Ward, value: &mut Days, daily: Text) -> bool {
    let first = ward.period.first;
    let monday = vec![Weekday::Mon];
    let kinds = [
        (Days::Daily, daily),
        (Days::Every(monday.clone()), text!("form-days-weekly")),
        (Days::Weekends, text!("form-days-weekends")),
        (Days::Holidays, text!("form-days-holidays")),
        (Days::Date(first), text!("form-days-date")),
        (Days::Between(first, ward.period.last), text!("form-days-between")),
        (
            Days::Repeating { days: monday, weeks: 2, from: first, until: None },
            text!("form-days-repeating"),
        ),
    ];
    let is_kind = |kind: &Days| std::mem::discriminant(kind) == std::mem::discriminant(value);
    let kinds =
        kinds.map(|(kind, words)| (if is_kind(&kind) { value.clone() } else { kind }, words));
    let sentence = match value {
        Days::Daily | Days::Weekends | Days::Holidays => text!("form-kind-alone"),
        Days::Every(_) => text!("form-days-with-weekdays"),
        Days::Date(_) | Days::Between(..) => text!("form-days-with-dates"),
        Days::Repeating { weeks, .. } => text!("form-days-with-repeat", weeks = *weeks),
    };
    with_blanks(ui, &sentence, |ui, blank| match (blank, &mut *value) {
        ("kind", value) => pick(ui, text!("form-days"), value, kinds.clone()),
        ("weekdays", Days::Every(days) | Days::Repeating { days, .. }) => {
            let all = Weekday::ALL.map(|day| (day, say::weekday(day)));
            several(ui, text!("form-weekdays"), text!("form-no-day"), days, &all)
        }
        ("dates", Days::Date(day)) => date(ui, text!("form-date"), day),
        ("dates", Days::Between(first, last)) => date_range(ui, first, last),
        ("weeks", Days::Repeating { weeks, .. }) => number(ui, text!("form-weeks"), weeks, 1..=52),
        ("from", Days::Repeating { from, .. }) => date(ui, text!("form-from"), from),
        ("until", Days::Repeating { from, until, .. }) => {
            optional_date(ui, text!("form-until"), until, text!("form-no-end"), *from)
        }
        _ => false,
    })
}

/// The dates of a period. If the first is moved past the last, the period keeps its length, and a
/// whole month stays a whole month.
pub fn period(ui: &mut Ui, period: &mut Period) -> bool {
    let Period { mut first, mut last } = *period;
    let changed = date_range(ui, &mut first, &mut last);
    let days = match first > period.last {
        true if period.is_month() && first.day() == 1 => first.days_in_month().into(),
        true => period.len(),
        false => Period { first, last }.len().min(MAX_DAYS),
    };
    *period = Period::starting(first, days);
    changed
}

/// Moving one end past the other takes the other along.
pub fn date_range(
    ui: &mut Ui,
    first: &mut jiff::civil::Date,
    last: &mut jiff::civil::Date,
) -> bool {
    with_blanks(ui, &text!("form-date-range"), |ui, blank| {
        if blank == "first" {
            let is_moved = date(ui, text!("form-first-day"), first);
            *last = if is_moved { (*last).max(*first) } else { *last };
            return is_moved;
        }
        let is_moved = date(ui, text!("form-last-day"), last);
        *first = if is_moved { (*first).min(*last) } else { *first };
        is_moved
    })
}

pub fn priority(ui: &mut Ui, name: impl Into<Text>, value: &mut Priority) -> bool {
    let name: Text = name.into();
    let named =
        Priority::NAMED.into_iter().rev().map(|priority| (priority, say::priority(priority)));
    let own = (Priority::Weight(value.weight().unwrap_or(1000)), text!("form-weight"));
    let changed = pick(ui, &name, value, named.chain([own]));
    changed
        | if let Priority::Weight(weight) = value {
            number(ui, text!("form-as-a-weight", name), weight, 0..=1_000_000_000)
        } else {
            false
        }
}
