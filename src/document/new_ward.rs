//! A new ward, from the answers in the New ward dialog.

use std::sync::Arc;

use super::{Preset, staff_list};
use crate::model::Model;
use crate::text::{Text, text};
use crate::ward::{
    Clock, Code, Codes, Colour, Contract, Cover, Days, Duty, Level, Load, Minutes, NIGHTS, Nurse,
};
use crate::ward::{Period, Priority, Rule, RuleKind, Shift, ShiftKind, Ward};

/// The share of the contracts' hours that the suggested cover uses. The rest allows for leave.
const STAFFED: f64 = 0.85;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ShiftSystem {
    ThreeShifts,
    TwelveHours,
    /// A day shift, and a night of 16 hours that is written in two cells.
    LongNight,
    DaysOnly,
}

struct ShiftTemplate {
    code: Text,
    name: Text,
    /// The start and the end, in minutes after midnight.
    time: (i64, i64),
    paid: i32,
    colour: u32,
    /// Its weight when cover is shared out among the shifts.
    part: f64,
}

impl ShiftSystem {
    pub const ALL: [Self; 4] =
        [Self::ThreeShifts, Self::TwelveHours, Self::LongNight, Self::DaysOnly];

    pub fn title(self) -> Text {
        match self {
            Self::ThreeShifts => text!("document-three-shifts"),
            Self::TwelveHours => text!("document-twelve-hour-shifts"),
            Self::LongNight => text!("document-long-night"),
            Self::DaysOnly => text!("document-days-only"),
        }
    }

    /// Each night is still in one cell here.
    pub fn shifts(self) -> Vec<Shift> {
        let shift =
            |ShiftTemplate { code, name, time: (start, end), paid, colour, .. }: ShiftTemplate| {
                let (from, to) = (Clock::after_midnight(start), Clock::after_midnight(end));
                Shift {
                    time: Some((from, to)),
                    unpaid_break: Minutes((from.until(to).1 - start) as i32 - paid),
                    groups: if end < start { vec![NIGHTS.to_owned()] } else { Vec::new() },
                    ..plain_shift(code, name, ShiftKind::Work, None, colour)
                }
            };
        self.templates().into_iter().map(shift).collect()
    }

    fn templates(self) -> Vec<ShiftTemplate> {
        let early = (text!("document-new-early-code"), text!("document-new-early"));
        let late = (text!("document-new-late-code"), text!("document-new-late"));
        let night = (text!("document-new-night-code"), text!("document-new-night"));
        let day = (text!("document-new-day-code"), text!("document-new-day"));
        let template = |(code, name), time, paid, colour, part| ShiftTemplate {
            code,
            name,
            time,
            paid,
            colour,
            part,
        };
        match self {
            Self::ThreeShifts => vec![
                template(early, (420, 900), 450, 0xf0e442, 1.4),
                template(late, (810, 1290), 450, 0xe69f00, 1.1),
                template(night, (1260, 450), 600, 0x0072b2, 1.0),
            ],
            Self::TwelveHours => vec![
                template(day, (420, 1170), 690, 0xf0e442, 1.3),
                template(night, (1140, 450), 690, 0x0072b2, 1.0),
            ],
            Self::LongNight => vec![
                template(day, (510, 1035), 465, 0xf0e442, 2.6),
                template(night, (990, 540), 930, 0x0072b2, 1.0),
            ],
            Self::DaysOnly => vec![template(day, (480, 960), 450, 0xf0e442, 1.0)],
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NewWardSpec {
    pub name: String,
    pub period: Period,
    pub shift_system: ShiftSystem,
    pub full_time: Minutes,
    /// The code of the country or region whose public holidays the ward keeps.
    pub region: Option<String>,
    /// As `staff_list` reads it.
    pub staff: String,
    /// For each shift, the nurses needed on a weekday and at the weekend.
    pub cover: Vec<[u32; 2]>,
    pub preset: Option<Preset>,
}

impl NewWardSpec {
    pub fn new(period: Period) -> Self {
        Self {
            name: String::new(),
            period,
            shift_system: ShiftSystem::ThreeShifts,
            full_time: Minutes(37 * 60 + 30),
            region: None,
            staff: String::new(),
            cover: Vec::new(),
            preset: None,
        }
    }

    /// Sets cover that the staff can give. It adds one nurse at a time to the shift that is
    /// furthest below its weight, until the hours are used up.
    pub fn suggest_cover(&mut self) {
        let templates = self.shift_system.templates();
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
        let needs = self.shift_system.templates().into_iter().zip(&self.cover);
        let needed = needs.map(|(template, [weekday, weekend])| {
            f64::from(template.paid) * f64::from(5 * weekday + 2 * weekend)
        });
        (needed.sum(), self.minutes_a_week())
    }

    /// Builds the ward and validates it, so that the dialog can stay open with its answers if it is
    /// refused.
    pub fn ward(&self) -> Result<Ward, Text> {
        let name = match self.name.trim() {
            "" => text!("document-new-ward-name").to_string(),
            name => name.to_owned(),
        };
        let mut ward = Ward::new(&name, self.period);
        let day = Some(Minutes(self.full_time.0 / 5));
        let study = Some((Clock::after_midnight(540), Clock::after_midnight(1020)));
        ward.shifts = self.shift_system.shifts();
        if self.shift_system == ShiftSystem::LongNight {
            let (code, name) =
                (text!("document-new-night-end-code"), text!("document-new-night-end"));
            ward.shifts.push(plain_shift(code, name, ShiftKind::Work, None, 0x56b4e9));
            let end = ward.shifts.len() as u8;
            ward.join_night(Code(end - 1), Code(end));
        }
        ward.shifts.extend([
            plain_shift(
                text!("document-new-leave-code"),
                text!("document-new-leave"),
                ShiftKind::Leave,
                day,
                0x009e73,
            ),
            Shift {
                time: study,
                ..plain_shift(
                    text!("document-new-study-code"),
                    text!("document-new-study"),
                    ShiftKind::Study,
                    day,
                    0x56b4e9,
                )
            },
            plain_shift(
                text!("new-sick-code"),
                text!("new-sick-name"),
                ShiftKind::Sick,
                day,
                0xcc79a7,
            ),
        ]);
        let full_time = text!("document-new-full-time").to_string();
        let part_time = text!("document-new-part-time").to_string();
        ward.contracts
            .push(Contract { name: full_time.clone(), weekly_hours: Some(self.full_time) });
        let three_days = Some(Minutes(3 * self.full_time.0 / 5));
        ward.contracts.push(Contract { name: part_time.clone(), weekly_hours: three_days });
        ward.hours.full_time = Some(self.full_time);
        for nurse in staff_list::read(&self.staff, Some(self.full_time))? {
            let weekly_hours = nurse.weekly_hours.filter(|&hours| hours != self.full_time);
            let contract = if self.minutes_of(&nurse) < f64::from(self.full_time.0) {
                &part_time
            } else {
                &full_time
            };
            ward.add_nurse(Nurse { contract: Some(contract.clone()), weekly_hours, ..nurse });
        }
        ward.take_usual_settings();
        ward.calendar.region.clone_from(&self.region);
        ward.calendar.holidays_staffed_as =
            self.region.as_ref().and(ward.calendar.weekend.last().copied());
        ward.cover = Arc::new(self.cover_lines());
        ward.rules = Arc::new(self.rules());
        self.preset.into_iter().for_each(|preset| preset.add_to(&mut ward));
        Model::new(&ward)?;
        Ok(ward)
    }

    fn minutes_a_week(&self) -> f64 {
        let nurses = staff_list::read(&self.staff, Some(self.full_time)).unwrap_or_default();
        nurses.iter().map(|nurse| self.minutes_of(nurse)).sum()
    }

    fn minutes_of(&self, nurse: &Nurse) -> f64 {
        let share = nurse.percent.map_or(1.0, |percent| f64::from(percent) / 100.0);
        share * f64::from(nurse.weekly_hours.unwrap_or(self.full_time).0)
    }

    /// Each line's maximum leaves room for the spare contract hours, spread evenly over the day
    /// shifts of weekdays.
    fn cover_lines(&self) -> Vec<Cover> {
        let shifts = self.shift_system.shifts();
        let (needed, given) = self.weekly_minutes();
        let by_day: f64 = shifts
            .iter()
            .filter(|shift| shift.groups.is_empty())
            .map(|shift| f64::from(shift.paid().0))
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
        // The rule on contract hours makes a fair share of hours needless.
        rules.retain(|rule| rule.kind != RuleKind::FairShare { of: Load::Hours });
        let run =
            |of: Codes, least: Option<u32>, most: Option<u32>| RuleKind::Run { of, least, most };
        let mut more = vec![(RuleKind::WholeWeekends, Priority::Normal)];
        if self.shift_system == ShiftSystem::TwelveHours {
            more.push((run(Codes::Work, None, Some(4)), Priority::High));
        } else {
            more.push((RuleKind::NoSingleDayOn, Priority::Low));
        }
        if self.shift_system == ShiftSystem::DaysOnly {
            rules.retain(|rule| rule.kind != RuleKind::FairShare { of: Load::Nights });
        } else if self.shift_system == ShiftSystem::LongNight {
            more.push((
                RuleKind::DaysOffAfter { of: Codes::nights(), run: 1, days: 1 },
                Priority::Must,
            ));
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

fn plain_shift(
    code: Text,
    name: Text,
    kind: ShiftKind,
    paid: Option<Minutes>,
    colour: u32,
) -> Shift {
    let [_, red, green, blue] = colour.to_be_bytes();
    Shift {
        code: code.to_string(),
        name: name.to_string(),
        kind,
        paid,
        colour: Some(Colour([red, green, blue])),
        ..Shift::default()
    }
}
