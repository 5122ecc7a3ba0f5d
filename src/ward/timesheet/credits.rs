//! What each day of leave or sickness credits, where its code goes by the nurse or by the roster.
//!
//! By contract, a week away is the nurse's weekly hours however it is entered:
//!
//! - Seven days or more without a gap credit just what those days owe.
//! - Otherwise each day credits a fifth of the week, and seven days from the first never credit more
//!   than a week.
//! - Fewer days also make a whole week if they lie in seven days away, with pinned days off, and a
//!   week's hours could be worked in so few of the ward's shifts.

use std::collections::BTreeMap;

use crate::ward::{Cell, Code, Credit, Day, Owed, Ward};

const WEEK: Day = 7;
const USUAL_WORKING_DAYS: usize = 5;
/// Three shifts of 11:30 are a week for a nurse on 37:30.
const NEARLY: f64 = 0.9;

/// Each such cell with its code and its minutes, in history and beyond the period too.
pub fn of(ward: &Ward) -> Vec<(Cell, Code, i64)> {
    let by_nurse = ward.codes_where(|shift| shift.credit != Credit::Fixed);
    if by_nurse.is_empty() {
        return Vec::new();
    }
    let planned: BTreeMap<Cell, Code> = (ward.adjusted())
        .filter(|(_, code, _)| ward.shift(*code).is_some_and(|it| it.credit == Credit::Planned))
        .filter_map(|(cell, _, entry)| Some((cell, ward.code(entry.instead_of.as_ref()?)?)))
        .collect();
    let mut credits = Vec::new();
    for (nurse, fixed) in fixed_days(ward).iter().enumerate() {
        let mut by_contract = Vec::new();
        for (&day, &code) in fixed.iter().filter(|(_, code)| by_nurse.contains(**code)) {
            let cell = Cell { nurse, day };
            match planned.get(&cell) {
                Some(&missed) => credits.push((cell, code, ward.paid(missed))),
                None => by_contract.push(day),
            }
        }
        // A nurse with no hours a week gets the code's fixed time.
        let Some(weekly) = ward.weekly_minutes(&ward.nurses[nurse]) else { continue };
        let away = Away { ward, fixed, weekly };
        let days = away.credits(&by_contract).into_iter();
        credits.extend(days.map(|(day, minutes)| (Cell { nurse, day }, fixed[&day], minutes)));
    }
    credits
}

/// For each nurse, history and the pins.
fn fixed_days(ward: &Ward) -> Vec<BTreeMap<Day, Code>> {
    let mut fixed = vec![BTreeMap::new(); ward.nurses.len()];
    for (cell, code) in ward.pinned() {
        fixed[cell.nurse].insert(cell.day, code);
    }
    for (days, past) in fixed.iter_mut().zip(ward.past()) {
        days.extend((-(past.len() as Day)..0).zip(past));
    }
    fixed
}

/// One nurse's absences.
struct Away<'a> {
    ward: &'a Ward,
    fixed: &'a BTreeMap<Day, Code>,
    weekly: f64,
}

impl Away<'_> {
    /// `days` are in order.
    fn credits(&self, days: &[Day]) -> Vec<(Day, i64)> {
        let mut credits = Vec::new();
        let mut scattered = Vec::new();
        for run in days.chunk_by(|a, b| a + 1 == *b) {
            if run.len() < WEEK as usize {
                scattered.extend(run);
                continue;
            }
            credits.extend(self.shared_out(run, |day| self.ward.weeks_owed(day..day + 1)));
        }
        let mut rest = &scattered[..];
        let mut earliest = Day::MIN;
        while let Some(&first) = rest.first() {
            let week;
            (week, rest) = rest.split_at(rest.partition_point(|&day| day < first + WEEK));
            let days_a_week = match self.is_whole_week(week, earliest) {
                true => week.len(),
                false => week.len().max(self.working_days()),
            };
            let share = |day: Day| f64::from(!self.is_free_holiday(day)) / days_a_week as f64;
            credits.extend(self.shared_out(week, share));
            earliest = self.away_from(first, earliest) + WEEK;
        }
        credits
    }

    /// Each day's minutes, from its share of a week. The running sum is rounded, so none is lost.
    fn shared_out(&self, days: &[Day], share: impl Fn(Day) -> f64) -> Vec<(Day, i64)> {
        let mut so_far = 0.0_f64;
        let credit = |&day: &Day| {
            let before = so_far.round();
            so_far += self.weekly * share(day);
            (day, (so_far.round() - before) as i64)
        };
        days.iter().map(credit).collect()
    }

    fn working_days(&self) -> usize {
        let outside_the_weekend = WEEK as usize - self.ward.calendar.weekend.len();
        if self.ward.calendar.weekend.is_empty() { USUAL_WORKING_DAYS } else { outside_the_weekend }
    }

    /// A holiday that has already been taken off the hours owed.
    fn is_free_holiday(&self, day: Day) -> bool {
        let ward = self.ward;
        ward.hours.owed == Owed::WorkingDays && !ward.is_weekend(day) && ward.holiday(day).is_some()
    }

    fn is_away(&self, day: Day) -> bool {
        let is_working =
            |&code: &Code| self.ward.shift(code).is_some_and(|it| it.kind.is_working());
        self.fixed.get(&day).is_some_and(|code| !is_working(code))
    }

    /// The first of the days away that lead up to `day`, going back no further than `earliest`.
    fn away_from(&self, day: Day, earliest: Day) -> Day {
        day - (earliest.max(day - WEEK)..day).rev().take_while(|&it| self.is_away(it)).count()
            as Day
    }

    /// Days before `earliest` belong to the week before.
    fn is_whole_week(&self, days: &[Day], earliest: Day) -> bool {
        let ward = self.ward;
        let first = days[0];
        let start = self.away_from(first, earliest);
        let end = first + (first..first + WEEK).take_while(|&it| self.is_away(it)).count() as Day;
        let longest = ward.ward_shifts().iter().map(|code| ward.paid(code)).max().unwrap_or(0);
        let could_be_worked = (days.len() as i64 * longest) as f64 >= NEARLY * self.weekly;
        end - start >= WEEK && days[days.len() - 1] < end && could_be_worked
    }
}
