//! The hours and the times of each cell. Every total and every rule reads them here.
//!
//! Most cells have their shift's own. A cell differs if it has been adjusted, if it is leave or
//! sickness that goes by the nurse, or if the clocks change during it and pay follows them.

mod credits;

use std::collections::BTreeMap;

use super::{Cell, ClockChanges, Code, Day, MINUTES_A_DAY, OwnHours, Shift, Times, Ward};

/// No break is taken off a day that lasts no longer than this.
const LONGEST_WITHOUT_A_BREAK: i64 = 6 * 60;

/// In minutes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct CellHours {
    /// On the ward or at a study day.
    pub worked: i64,
    /// For leave and sickness.
    pub credited: i64,
}

impl CellHours {
    pub fn total(self) -> i64 {
        self.worked + self.credited
    }
}

pub struct Timesheet<'a> {
    ward: &'a Ward,
    pub clocks: ClockChanges,
    /// For each nurse, the days that differ from their shift, while they hold that code.
    own: Vec<BTreeMap<Day, OwnCell>>,
}

#[derive(Clone, Copy)]
struct OwnCell {
    code: Code,
    times: Option<Times>,
    hours: CellHours,
}

impl<'a> Timesheet<'a> {
    pub fn of(ward: &'a Ward) -> Self {
        let own = vec![BTreeMap::new(); ward.nurses.len()];
        let mut sheet = Self { ward, clocks: ClockChanges::of(ward), own };
        for (cell, code, credited) in credits::of(ward) {
            let hours = CellHours { worked: 0, credited };
            sheet.own[cell.nurse].insert(cell.day, OwnCell { code, times: None, hours });
        }
        for (cell, code, entry) in ward.adjusted() {
            if let Some(own) = entry.own_hours() {
                let hours = sheet.with_own_hours(cell, code, &own);
                sheet.own[cell.nurse].insert(cell.day, OwnCell { code, times: own.times, hours });
            }
        }
        sheet
    }

    pub fn hours(&self, cell: Cell, code: Code) -> CellHours {
        self.own_cell(cell, code).map_or_else(|| self.usual_hours(cell.day, code), |own| own.hours)
    }

    /// What a nurse's row of the period adds up to.
    pub fn sum(&self, nurse: usize, row: &[Code]) -> CellHours {
        let each = row.iter().zip(0..).map(|(&code, day)| self.hours(Cell { nurse, day }, code));
        each.fold(CellHours::default(), |sum, hours| CellHours {
            worked: sum.worked + hours.worked,
            credited: sum.credited + hours.credited,
        })
    }

    pub fn times(&self, cell: Cell, code: Code) -> Option<Times> {
        let own = self.own_cell(cell, code).and_then(|own| own.times);
        own.or_else(|| self.ward.shift(code)?.times())
    }

    /// Whether any of a nurse's cells differs from its shift. Nurses for whom none does are alike.
    pub fn is_personal(&self, nurse: usize) -> bool {
        !self.own[nurse].is_empty()
    }

    /// False where every code has its shift's paid time.
    pub fn has_unusual_hours(&self, cell: Cell) -> bool {
        self.own[cell.nurse].contains_key(&cell.day)
            || (self.ward.hours.pay_elapsed_time && self.clocks.fall_on(cell.day..cell.day + 2))
    }

    /// The code with which a cell has times of its own, and those times.
    pub fn own_times(&self, cell: Cell) -> Option<(Code, Times)> {
        let own = self.own[cell.nurse].get(&cell.day)?;
        Some((own.code, own.times?))
    }

    /// What a cell would count with these times or hours of its own.
    ///
    /// Time that is added or cut is paid minute for minute, so the shift's break still comes off.
    pub fn with_own_hours(&self, cell: Cell, code: Code, own: &OwnHours) -> CellHours {
        let Some(shift) = self.ward.shift(code) else { return CellHours::default() };
        let by_the_clock = |times: Times| {
            let unpaid = shift.times().map_or(0, |usual| usual.length() - shift.paid().get());
            let length = times.length() + self.clock_change(cell.day, times);
            let least = if unpaid > 0 { length.min(LONGEST_WITHOUT_A_BREAK) } else { 0 };
            (length - unpaid).max(least)
        };
        let own_times = own.times.filter(|&times| Some(times) != shift.times());
        let paid = own.paid.map(|paid| paid.get()).or(own_times.map(by_the_clock));
        let mut hours = paid.map_or_else(|| self.hours(cell, code), |paid| split(shift, paid));
        hours.credited += own.absence.as_ref().map_or(0, |(_, credit)| credit.get());
        hours
    }

    fn own_cell(&self, cell: Cell, code: Code) -> Option<&OwnCell> {
        self.own[cell.nurse].get(&cell.day).filter(|own| own.code == code)
    }

    fn usual_hours(&self, day: Day, code: Code) -> CellHours {
        let Some(shift) = self.ward.shift(code) else { return CellHours::default() };
        let times = shift.times().filter(|_| shift.kind.is_working());
        let change = times.map_or(0, |times| self.clock_change(day, times));
        split(shift, (shift.paid().get() + change).max(0))
    }

    /// What the clocks add to the pay for these times.
    fn clock_change(&self, day: Day, times: Times) -> i64 {
        if !self.ward.hours.pay_elapsed_time {
            return 0;
        }
        let midnight = i64::from(day) * MINUTES_A_DAY;
        let real =
            times.parts().map(|(start, end)| self.clocks.elapsed(midnight + start, midnight + end));
        real.sum::<i64>() - times.length()
    }
}

fn split(shift: &Shift, paid: i64) -> CellHours {
    match shift.kind.is_working() {
        true => CellHours { worked: paid, credited: 0 },
        false => CellHours { worked: 0, credited: paid },
    }
}
