//! Blanks for the things that rules, cover and requests have in common: who, what, when, how much.

use egui::Ui;

use super::choices::{one_of, ticks};
use super::{blank, date, number, optional_date, pick, several};
use crate::ward::words::listed;
use crate::ward::{Codes, Days, MAX_DAYS, Named, OFF, Period, Priority, Ward, Weekday, Who};

/// `as_subject` words it as "Each nurse on…", and otherwise as "a nurse on…".
pub fn who(ui: &mut Ui, name: &str, ward: &Ward, value: &mut Who, as_subject: bool) -> bool {
    let say = |who: &Who| say_who(ward, who, as_subject);
    blank(ui, name, &say(value), |ui| {
        let named = |kind: Named, make: fn(String) -> Who| ward.names(kind).into_iter().map(make);
        let groups = [Who::Everyone].into_iter().chain(named(Named::Contract, Who::Contract));
        let groups =
            groups.chain(named(Named::Team, Who::Team)).chain(named(Named::Skill, Who::Skill));
        let changed = one_of(ui, value, groups.map(|who| (who.clone(), say(&who))));
        ui.separator();
        let mut ids = if let Who::Nurses(ids) = value { ids.clone() } else { Vec::new() };
        let nurses: Vec<(String, String)> =
            ward.nurses.iter().map(|n| (n.id.clone(), n.name.clone())).collect();
        let ticked = ticks(ui, &mut ids, &nurses);
        if ticked {
            *value = Who::Nurses(ids);
        }
        changed || ticked
    })
}

fn say_who(ward: &Ward, who: &Who, as_subject: bool) -> String {
    let each = if as_subject { "Each" } else { "any" };
    match who {
        Who::Everyone => if as_subject { "Everyone" } else { "any other nurse" }.to_owned(),
        Who::Contract(name) => format!("{each} nurse on {name}"),
        Who::Team(name) => format!("{each} nurse in team {name}"),
        Who::Skill(name) => format!("{each} {name} nurse"),
        Who::Nurses(ids) => match &ward.nurses_where(|nurse| ids.contains(&nurse.id))[..] {
            [] => if as_subject { "Nobody" } else { "nobody" }.to_owned(),
            [one] => ward.nurses[*one].name.clone(),
            many => format!("{each} of {}", ward.say_nurses(many, "and")),
        },
    }
}

pub fn codes(ui: &mut Ui, name: &str, ward: &Ward, value: &mut Codes) -> bool {
    blank(ui, name, &say_codes(ward, value), |ui| {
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
        let each: Vec<(String, String)> =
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
        changed |= ui.checkbox(&mut is_negated, "Anything but that").changed();
        if changed {
            *value = if is_negated { inner.negated() } else { inner };
        }
        changed
    })
}

fn say_codes(ward: &Ward, codes: &Codes) -> String {
    match codes {
        Codes::Any => "anything".to_owned(),
        Codes::Work => "any shift".to_owned(),
        Codes::Off => "a day off".to_owned(),
        Codes::Leave => "leave".to_owned(),
        Codes::Shift(code) => say_code(ward, code),
        Codes::Shifts(codes) if codes.is_empty() => "nothing".to_owned(),
        Codes::Shifts(codes) => listed(codes.iter().map(|code| say_code(ward, code)), "or"),
        Codes::Group(group) => group.clone(),
        Codes::Not(codes) => format!("anything but {}", say_codes(ward, codes)),
    }
}

fn say_code(ward: &Ward, code: &str) -> String {
    ward.code(code)
        .and_then(|code| ward.shift(code))
        .map_or("an empty day", |shift| shift.title())
        .to_owned()
}

/// A blank for the kind of days, and after it those that the kind needs.
pub fn days(ui: &mut Ui, ward: &Ward, value: &mut Days) -> bool {
    let (first, monday) = (ward.period.first, vec![Weekday::Mon]);
    let kinds = [
        (Days::Daily, "every day"),
        (Days::Every(monday.clone()), "every week on"),
        (Days::Weekends, "at weekends"),
        (Days::Holidays, "on holidays"),
        (Days::Date(first), "on the date"),
        (Days::Between(first, ward.period.last), "between"),
        (
            Days::Repeating { days: monday, weeks: 2, from: first, until: None },
            "every few weeks on",
        ),
    ];
    let is_kind = |kind: &Days| std::mem::discriminant(kind) == std::mem::discriminant(value);
    let kinds =
        kinds.map(|(kind, words)| (if is_kind(&kind) { value.clone() } else { kind }, words));
    let mut changed = pick(ui, "Days", value, kinds);
    let weekdays = |ui: &mut Ui, days: &mut Vec<Weekday>| {
        several(
            ui,
            "Weekdays",
            "no day",
            days,
            &Weekday::ALL.map(|day| (day, day.name().to_owned())),
        )
    };
    match value {
        Days::Daily | Days::Weekends | Days::Holidays => {}
        Days::Every(days) => changed |= weekdays(ui, days),
        Days::Date(day) => changed |= date(ui, "Date", day),
        Days::Between(first, last) => changed |= date_range(ui, first, last),
        Days::Repeating { days, weeks, from, until } => {
            changed |= weekdays(ui, days);
            ui.label("once in");
            changed |= number(ui, "Weeks", weeks, 1..=52);
            ui.label("weeks from");
            changed |= date(ui, "From", from);
            ui.label("until");
            changed |= optional_date(ui, "Until", until, "further notice", *from);
        }
    }
    changed
}

/// Moving the first day past the last keeps the length, in months if it is a whole one.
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
    let moved_first = date(ui, "First day", first);
    if moved_first {
        *last = (*last).max(*first);
    }
    ui.label("and");
    let moved_last = date(ui, "Last day", last);
    if moved_last {
        *first = (*first).min(*last);
    }
    moved_first || moved_last
}

pub fn priority(ui: &mut Ui, name: &str, value: &mut Priority) -> bool {
    let named = Priority::NAMED.into_iter().rev().map(|priority| (priority, priority.name()));
    let own = (Priority::Weight(value.weight().unwrap_or(1000)), "Weight".to_owned());
    let changed = pick(ui, name, value, named.chain([own]));
    changed
        | if let Priority::Weight(weight) = value {
            number(ui, &format!("{name} as a weight"), weight, 0..=1_000_000_000)
        } else {
            false
        }
}
