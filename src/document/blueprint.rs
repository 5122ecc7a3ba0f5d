//! A new ward, from the few things that the guided start asks.

use std::sync::Arc;

use super::{Preset, staff_list};
use crate::model::Model;
use crate::ward::{
    Clock, Codes, Colour, Contract, Cover, Days, Duty, Level, Load, Minutes, NIGHTS, Nurse,
};
use crate::ward::{Period, Priority, Rule, RuleKind, Shift, ShiftKind, Ward};

/// The share of the contracts' hours that the suggested cover uses. The rest allows for leave.
const STAFFED: f64 = 0.85;
const PART_TIME: &str = "Part time";
const FULL_TIME: &str = "Full time";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pattern {
    ThreeShifts,
    TwelveHours,
    DaysOnly,
}

struct Template {
    code: &'static str,
    name: &'static str,
    /// The start and the end, in minutes after midnight.
    time: (i64, i64),
    paid: i32,
    colour: u32,
    /// Its part of the cover, against the other shifts'.
    part: f64,
}

impl Pattern {
    pub const ALL: [Self; 3] = [Self::ThreeShifts, Self::TwelveHours, Self::DaysOnly];

    pub fn title(self) -> &'static str {
        match self {
            Self::ThreeShifts => "Three shifts",
            Self::TwelveHours => "Two 12-hour shifts",
            Self::DaysOnly => "Days only",
        }
    }

    pub fn shifts(self) -> Vec<Shift> {
        let shift =
            |&Template { code, name, time: (start, end), paid, colour, .. }: &Template| Shift {
                time: Some((Clock::after_midnight(start), Clock::after_midnight(end))),
                groups: if end < start { vec![NIGHTS.to_owned()] } else { Vec::new() },
                ..plain_shift(code, name, ShiftKind::Work, Minutes(paid), colour)
            };
        self.templates().iter().map(shift).collect()
    }

    #[rustfmt::skip]
    fn templates(self) -> &'static [Template] {
        match self {
            Self::ThreeShifts => &[
                Template { code: "E", name: "Early", time: (420, 900), paid: 450, colour: 0xf0e442, part: 1.4 },
                Template { code: "L", name: "Late", time: (810, 1290), paid: 450, colour: 0xe69f00, part: 1.1 },
                Template { code: "N", name: "Night", time: (1260, 450), paid: 600, colour: 0x0072b2, part: 1.0 },
            ],
            Self::TwelveHours => &[
                Template { code: "D", name: "Day", time: (420, 1170), paid: 690, colour: 0xf0e442, part: 1.3 },
                Template { code: "N", name: "Night", time: (1140, 450), paid: 690, colour: 0x0072b2, part: 1.0 },
            ],
            Self::DaysOnly => &[Template { code: "D", name: "Day", time: (480, 960), paid: 450, colour: 0xf0e442, part: 1.0 }],
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Blueprint {
    pub name: String,
    pub period: Period,
    pub pattern: Pattern,
    pub full_time: Minutes,
    /// As `staff_list` reads it.
    pub staff: String,
    /// For each of the pattern's shifts, the nurses needed on a weekday and at the weekend.
    pub cover: Vec<[u32; 2]>,
    pub preset: Option<Preset>,
}

impl Blueprint {
    pub fn new(period: Period) -> Self {
        let (pattern, full_time) = (Pattern::ThreeShifts, Minutes(37 * 60 + 30));
        Self {
            name: String::new(),
            period,
            pattern,
            full_time,
            staff: String::new(),
            cover: Vec::new(),
            preset: None,
        }
    }

    /// Cover that the staff can give, built up a nurse at a time where it is thinnest.
    pub fn suggest_cover(&mut self) {
        let templates = self.pattern.templates();
        let mut left = STAFFED * self.minutes_a_week() / 7.0;
        self.cover = vec![[0, 0]; templates.len()];
        loop {
            let thinness = |&at: &usize| (f64::from(self.cover[at][0]) + 0.5) / templates[at].part;
            let at = (0..templates.len())
                .min_by(|a, b| thinness(a).total_cmp(&thinness(b)))
                .unwrap_or(0);
            left -= f64::from(templates[at].paid);
            if left < 0.0 {
                return;
            }
            self.cover[at] = self.cover[at].map(|count| count + 1);
        }
    }

    /// What the cover needs in a week, and what the contracts give.
    pub fn weekly_minutes(&self) -> (f64, f64) {
        let needs = self.pattern.templates().iter().zip(&self.cover);
        let needed = needs.map(|(template, [weekday, weekend])| {
            f64::from(template.paid) * f64::from(5 * weekday + 2 * weekend)
        });
        (needed.sum(), self.minutes_a_week())
    }

    /// The ward is checked, so that what she has typed is not gone by the time that it is refused.
    pub fn ward(&self) -> Result<Ward, String> {
        let name = if self.name.trim().is_empty() { "My ward" } else { self.name.trim() };
        let mut ward = Ward::new(name, self.period);
        let day = Minutes(self.full_time.0 / 5);
        let study = Some((Clock::after_midnight(540), Clock::after_midnight(1020)));
        ward.shifts = self.pattern.shifts();
        ward.shifts.extend([
            plain_shift("AL", "Annual leave", ShiftKind::Leave, day, 0x009e73),
            Shift {
                time: study,
                ..plain_shift("SD", "Study day", ShiftKind::Study, day, 0x56b4e9)
            },
            plain_shift("SK", "Sick leave", ShiftKind::Sick, day, 0xcc79a7),
        ]);
        ward.contracts
            .push(Contract { name: FULL_TIME.to_owned(), weekly_hours: Some(self.full_time) });
        let three_days = Some(Minutes(3 * day.0));
        ward.contracts.push(Contract { name: PART_TIME.to_owned(), weekly_hours: three_days });
        for nurse in staff_list::read(&self.staff)? {
            let weekly_hours = nurse.weekly_hours.filter(|&hours| hours != self.full_time);
            let contract = if weekly_hours.is_some_and(|hours| hours < self.full_time) {
                PART_TIME
            } else {
                FULL_TIME
            };
            ward.add_nurse(Nurse { contract: Some(contract.to_owned()), weekly_hours, ..nurse });
        }
        ward.cover = Arc::new(self.cover_lines());
        ward.rules = Arc::new(self.rules());
        self.preset.into_iter().for_each(|preset| preset.add_to(&mut ward));
        Model::new(&ward).map_err(|error| error.to_string())?;
        Ok(ward)
    }

    fn minutes_a_week(&self) -> f64 {
        let nurses = staff_list::read(&self.staff).unwrap_or_default();
        nurses.iter().map(|nurse| f64::from(nurse.weekly_hours.unwrap_or(self.full_time).0)).sum()
    }

    /// Hours to spare go to weekday day shifts, evenly.
    fn cover_lines(&self) -> Vec<Cover> {
        let (shifts, (needed, given)) = (self.pattern.shifts(), self.weekly_minutes());
        let by_day: f64 = shifts
            .iter()
            .filter(|shift| shift.groups.is_empty())
            .map(|shift| f64::from(shift.paid.0))
            .sum();
        let spare = ((given - needed) / 5.0 / by_day).ceil() as u32;
        let mut lines = Vec::new();
        for (shift, &[weekday, weekend]) in shifts.iter().zip(&self.cover) {
            let line = |on: Days, least: u32, spare: u32| Cover {
                of: Duty::Shift(shift.code.clone()),
                on,
                min: Some(Level(least, Priority::Must)),
                max: Some(Level(least + spare, Priority::High)),
                ..Cover::default()
            };
            let spare = if shift.groups.is_empty() { spare } else { 0 };
            lines.push(line(Days::Daily, weekday, spare));
            lines.extend(
                (weekend != weekday || spare > 0).then(|| line(Days::Weekends, weekend, 0)),
            );
        }
        lines
    }

    fn rules(&self) -> Vec<Rule> {
        let mut rules = Arc::unwrap_or_clone(Rule::defaults());
        // Contracts say what fair hours are.
        rules.retain(|rule| rule.kind != RuleKind::FairShare { of: Load::Hours });
        let run =
            |of: Codes, least: Option<u32>, most: Option<u32>| RuleKind::Run { of, least, most };
        let mut more = vec![(RuleKind::WholeWeekends, Priority::Normal)];
        if self.pattern == Pattern::TwelveHours {
            more.push((run(Codes::Work, None, Some(4)), Priority::High));
        } else {
            more.push((RuleKind::NoSingleDayOn, Priority::Low));
        }
        if self.pattern == Pattern::DaysOnly {
            rules.retain(|rule| rule.kind != RuleKind::FairShare { of: Load::Nights });
        } else {
            more.push((
                RuleKind::RestAfter { of: Codes::nights(), run: 1, hours: Minutes::hours(46) },
                Priority::High,
            ));
            more.push((run(Codes::nights(), Some(2), Some(4)), Priority::Normal));
        }
        rules.extend(more.into_iter().map(|(kind, priority)| Rule::new(kind, priority)));
        rules
    }
}

fn plain_shift(code: &str, name: &str, kind: ShiftKind, paid: Minutes, colour: u32) -> Shift {
    let [_, red, green, blue] = colour.to_be_bytes();
    Shift {
        code: code.to_owned(),
        name: name.to_owned(),
        kind,
        paid,
        colour: Some(Colour([red, green, blue])),
        ..Shift::default()
    }
}
