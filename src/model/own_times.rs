//! Cells with times of their own, as cover by the hour counts them.

use std::collections::BTreeMap;

use super::Part;
use super::scope::Facts;
use crate::ward::{Cell, Code, CodeSet, Day, MINUTES_A_DAY, Times, Ward};

/// The cells on the ward that have times of their own, by day.
pub struct OwnTimes(BTreeMap<Day, Vec<TimedCell>>);

#[derive(Clone, Copy)]
pub struct TimedCell {
    pub cell: Cell,
    code: Code,
    times: Times,
}

impl OwnTimes {
    pub fn of(ward: &Ward, facts: &Facts<'_>) -> Self {
        let mut by_day: BTreeMap<Day, Vec<TimedCell>> = BTreeMap::new();
        for (cell, ..) in ward.adjusted() {
            let own = facts.timesheet.own_times(cell);
            if let Some((code, times)) = own.filter(|own| ward.ward_shifts().contains(own.0)) {
                by_day.entry(cell.day).or_default().push(TimedCell { cell, code, times });
            }
        }
        Self(by_day)
    }

    /// Those of `nurses` that may reach into the hours of a day.
    pub fn near(&self, day: Day, nurses: &[usize]) -> Vec<TimedCell> {
        let cells = self.0.range(day - 1..=day + 1).flat_map(|(_, cells)| cells);
        cells.filter(|it| nurses.binary_search(&it.cell.nurse).is_ok()).copied().collect()
    }
}

impl TimedCell {
    /// Its starts and ends, in minutes from the midnight that begins `day`.
    pub fn edges(self, day: Day) -> impl Iterator<Item = i64> {
        let midnight = i64::from(self.cell.day - day) * MINUTES_A_DAY;
        self.times.parts().flat_map(move |(start, end)| [midnight + start, midnight + end])
    }

    /// Counts the nurse by the cell's own times, in a sum over some hours of `day`.
    pub fn correct(self, parts: &mut Vec<Part>, day: Day, (start, end): (i64, i64)) {
        let Cell { nurse, day: own_day } = self.cell;
        let midnight = i64::from(own_day - day) * MINUTES_A_DAY;
        let mut codes = CodeSet::EMPTY;
        for part in
            parts.iter_mut().filter(|part| part.day == own_day && part.nurses.contains(&nurse))
        {
            codes = part.codes - self.code.into();
            part.nurses = part.nurses.iter().copied().filter(|&other| other != nurse).collect();
        }
        if self.times.cover(start - midnight, end - midnight) {
            codes = codes | self.code.into();
        }
        if !codes.is_empty() {
            parts.push(Part { nurses: [nurse].into(), day: own_day, codes, weight: 1 });
        }
    }
}
