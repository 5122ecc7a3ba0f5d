//! A random ward: everything but its rules.

use std::collections::BTreeMap;
use std::sync::Arc;

use jiff::civil::{Date, date};

use super::{Dice, rules, settings};
use crate::ward::{
    Calendar, Cell, Clock, Codes, Contract, Cover, Day, Days, Duty, Holiday, Level, Minutes,
    NIGHTS, Nurse, Period, Priority, Request, Row, Shift, ShiftKind, SkillGroup, Tenths, Ward,
    Weekday, Who, Wish,
};

const SKILLS: [&str; 3] = ["senior", "iv", "either"];

#[derive(Clone, Copy, Debug)]
pub struct Size {
    pub nurses: usize,
    pub days: Day,
    /// The shifts that a solver may hand out, up to 5.
    pub shifts: usize,
    pub rules: usize,
}

impl Size {
    pub const SMALL: Self = Self { nurses: 6, days: 17, shifts: 3, rules: 10 };

    /// From one cell to a period that is longer than a machine word.
    pub fn varied(seed: u64) -> Self {
        let mut dice = Dice::new(!seed);
        Self {
            nurses: dice.roll(1..=7),
            days: dice.pick(&[1, 2, 6, 9, 14, 23, 31, 75]),
            shifts: dice.roll(1..=5),
            rules: dice.roll(1..=30),
        }
    }
}

pub fn random_ward(seed: u64, size: Size) -> Ward {
    drawn(seed, size, true)
}

/// With none of the settings that format 2 added.
pub fn plain_random_ward(seed: u64, size: Size) -> Ward {
    drawn(seed, size, false)
}

fn drawn(seed: u64, size: Size, has_settings: bool) -> Ward {
    let dice = &mut Dice::new(seed);
    let period = Period::starting(date(2027, 3, dice.roll(1..=7)), size.days);
    let mut ward = Ward::new("Random", period);
    ward.calendar = calendar(dice, &ward);
    ward.shifts = shifts(size.shifts);
    ward.skills = SKILLS[..2].iter().map(|&skill| skill.to_owned()).collect();
    ward.skill_groups = vec![SkillGroup { name: SKILLS[2].into(), any_of: ward.skills.clone() }];
    ward.contracts = [("full", Some(Minutes(2250))), ("casual", None)]
        .map(|(name, weekly_hours)| Contract { name: name.into(), weekly_hours })
        .into();
    ward.nurses = Arc::new((0..size.nurses).map(|number| nurse(dice, &ward, number)).collect());
    if has_settings {
        settings::draw(dice, &mut ward, size.shifts);
    }
    ward.cover = Arc::new(dice.several(1..=5, |dice| cover(dice, &ward)));
    ward.rules = Arc::new((0..size.rules).map(|_| rules::rule(dice, &ward)).collect());
    ward.requests = Arc::new(dice.several(0..=2 * size.nurses, |dice| request(dice, &ward)));
    ward.history = history(dice, &ward);
    let pins = dice.several(0..=size.nurses * size.days as usize / 6, |dice| {
        let cell =
            Cell { nurse: dice.roll(0..=size.nurses - 1), day: dice.roll(0..=size.days - 1) };
        (cell, dice.code(ward.written_codes()))
    });
    ward.set_pinned(&BTreeMap::from_iter(pins));
    if has_settings {
        settings::adjust(dice, &mut ward);
    }
    ward
}

fn calendar(dice: &mut Dice, ward: &Ward) -> Calendar {
    let first = dice.pick(&[Weekday::Fri, Weekday::Sat, Weekday::Sat]);
    let holiday = |dice: &mut Dice| Holiday {
        date: some_date(dice, ward),
        name: String::new(),
        staffed_as: dice.maybe(0.5, |_| Weekday::Sun),
    };
    Calendar {
        week_starts: dice.pick(&Weekday::ALL),
        weekend: (0..dice.pick(&[0, 1, 2, 2, 2, 3])).map(|days| first.plus(days)).collect(),
        holidays: dice.several(0..=2, holiday),
        ..Calendar::default()
    }
}

fn shifts(working: usize) -> Vec<Shift> {
    let shift = |code: &str, kind: ShiftKind, hours: Option<(i64, i64)>, paid: i32| Shift {
        code: code.to_owned(),
        kind,
        time: hours.map(|(start, end)| (clock(start), clock(end))),
        paid: Some(Minutes(paid)),
        groups: if code == "N" { vec![NIGHTS.to_owned()] } else { Vec::new() },
        ..Shift::default()
    };
    let on_ward = [
        ("N", 21, 7, 570),
        ("E", 7, 15, 450),
        ("L", 13, 21, 465),
        ("D", 7, 20, 720),
        ("T", 18, 0, 360),
    ];
    let on_ward = (on_ward.into_iter().take(working))
        .map(|(code, start, end, paid)| shift(code, ShiftKind::Work, Some((start, end)), paid));
    let pinned_only = [
        Shift { by_hand: true, ..shift("X", ShiftKind::Work, Some((9, 17)), 480) },
        shift("SD", ShiftKind::Study, Some((9, 16)), 420),
        shift("AL", ShiftKind::Leave, None, 450),
        shift("S", ShiftKind::Sick, None, 0),
    ];
    on_ward.chain(pinned_only).collect()
}

fn clock(hour: i64) -> Clock {
    Clock::after_midnight(hour * 60)
}

fn nurse(dice: &mut Dice, ward: &Ward, number: usize) -> Nurse {
    let (joins, leaves) = date_range(dice, ward);
    let mut nurse = Nurse {
        id: format!("n{number}"),
        name: format!("Nurse {number}"),
        team: ["red", "blue"][number % 2].to_owned(),
        skills: ward.skills.iter().filter(|_| dice.chance(0.5)).cloned().collect(),
        contract: dice.maybe(0.8, |dice| dice.pick(&ward.contracts).name),
        weekly_hours: dice.maybe(0.2, |dice| Minutes(dice.roll(600..=2400))),
        joins: dice.maybe(0.15, |_| joins),
        leaves: dice.maybe(0.15, |_| leaves),
        bank_cost: dice.maybe(0.15, |dice| dice.roll(0..=50)),
        supernumerary: dice.chance(0.1),
        ..Nurse::default()
    };
    nurse.carried.nights = Tenths::nearest(dice.roll(-1..=1).into());
    nurse.carried.hours = Minutes(dice.roll(-300..=300));
    nurse
}

fn cover(dice: &mut Dice, ward: &Ward) -> Cover {
    let (from, until) = (clock(dice.roll(0..=23)), clock(dice.roll(0..=23)));
    let shift = ward.code_text(dice.code(ward.ward_shifts())).to_owned();
    let duties = [
        Duty::AnyShift,
        Duty::Shift(shift),
        Duty::Group(NIGHTS.to_owned()),
        Duty::Hours(from, until),
        Duty::Throughout(from, until),
    ];
    let mut level = |count: u32| dice.maybe(0.6, |dice| Level(count, priority(dice)));
    let least = (ward.nurses.len() as u32).div_ceil(4);
    let (min, ideal, max) = (level(least), level(least + 1), level(least + 1));
    Cover {
        of: dice.pick(&duties),
        skill: dice.maybe(0.3, |dice| dice.pick(&SKILLS).to_owned()),
        on: days(dice, ward),
        min,
        ideal,
        above_ideal: ideal.and(dice.maybe(0.5, priority)),
        max,
    }
}

fn request(dice: &mut Dice, ward: &Ward) -> Request {
    let on = if dice.chance(0.6) { Days::Date(some_date(dice, ward)) } else { days(dice, ward) };
    let wish = dice.pick(&[Wish::For, Wish::Against])(codes(dice, ward));
    let mut request = Request::new(&dice.pick(&ward.nurses).id, on, wish, priority(dice));
    request.except = dice.several(0..=1, |dice| some_date(dice, ward));
    request
}

fn history(dice: &mut Dice, ward: &Ward) -> Vec<Row> {
    let longest = dice.pick(&[0, 2, 16]);
    let row = |nurse: &Nurse| {
        let codes = dice.several(0..=longest, |dice| ward.code_text(dice.code(ward.all_codes())));
        Row(nurse.id.clone(), codes.join(" ").into())
    };
    ward.nurses.iter().map(row).filter(|row| !row.1.is_empty()).collect()
}

/// A date in the period or just outside it.
fn some_date(dice: &mut Dice, ward: &Ward) -> Date {
    ward.period.date(dice.roll(-4..=ward.period.len() + 1))
}

pub(super) fn date_range(dice: &mut Dice, ward: &Ward) -> (Date, Date) {
    let (a, b) = (some_date(dice, ward), some_date(dice, ward));
    (a.min(b), a.max(b))
}

pub(super) fn days(dice: &mut Dice, ward: &Ward) -> Days {
    let (first, last) = date_range(dice, ward);
    let weekdays = dice.several(1..=3, |dice| dice.pick(&Weekday::ALL));
    match dice.roll(0..=11) {
        0 => Days::Every(weekdays),
        1 => Days::Weekends,
        2 => Days::Holidays,
        3 => Days::Date(first),
        4 => Days::Between(first, last),
        5 => {
            let until = dice.maybe(0.5, |_| last);
            Days::Repeating { days: weekdays, weeks: dice.roll(1..=3), from: first, until }
        }
        _ => Days::Daily,
    }
}

pub(super) fn codes(dice: &mut Dice, ward: &Ward) -> Codes {
    let code = |dice: &mut Dice| ward.code_text(dice.code(ward.all_codes())).to_owned();
    match dice.roll(0..=11) {
        0 => Codes::Any,
        1 => Codes::Leave,
        2 => Codes::Shifts(dice.several(1..=3, code)),
        3 => codes(dice, ward).negated(),
        4 | 5 => Codes::Shift(code(dice)),
        6 | 7 => Codes::nights(),
        8 | 9 => Codes::Off,
        _ => Codes::Work,
    }
}

pub(super) fn priority(dice: &mut Dice) -> Priority {
    if dice.chance(0.2) { Priority::Weight(dice.roll(0..=40)) } else { dice.pick(&Priority::NAMED) }
}

pub(super) fn who(dice: &mut Dice, ward: &Ward) -> Who {
    match dice.roll(0..=7) {
        0 => Who::Contract(dice.pick(&ward.contracts).name),
        1 => Who::Team(dice.pick(&ward.nurses).team),
        2 => Who::Skill(dice.pick(&SKILLS).to_owned()),
        3 => Who::Nurses(dice.several(1..=3, |dice| dice.pick(&ward.nurses).id)),
        _ => Who::Everyone,
    }
}
