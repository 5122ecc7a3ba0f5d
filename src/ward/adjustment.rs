//! What one cell has beyond its code: times or hours of its own, or the shift that it replaced.

use std::sync::Arc;

use jiff::civil::Date;
use serde::{Deserialize, Serialize};

use super::{Cell, Clock, Code, Minutes, Shift, Times, Ward, is_default};

/// In the period it also pins its cell. In history it holds while the cell has its code.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Adjustment {
    pub nurse: String,
    pub date: Date,
    pub code: String,
    #[serde(default, skip_serializing_if = "is_default")]
    pub time: Option<(Clock, Clock)>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub second_part: Option<(Clock, Clock)>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub paid: Option<Minutes>,
    /// Leave or sickness for part of the day: its code, and the time that it credits.
    #[serde(default, skip_serializing_if = "is_default")]
    pub absence: Option<(String, Minutes)>,
    /// For leave or sickness, the code that the roster had there.
    #[serde(default, skip_serializing_if = "is_default")]
    pub instead_of: Option<String>,
}

/// The part of an adjustment that a person enters. Whatever is None is as the shift has it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct OwnHours {
    pub times: Option<Times>,
    pub paid: Option<Minutes>,
    pub absence: Option<(String, Minutes)>,
}

impl OwnHours {
    /// Half of a shift is worked, and the other half is credited as `leave`. Of a split shift, one
    /// part is worked.
    pub fn half_day(shift: &Shift, leave: &Shift, works_first: bool) -> Self {
        let worked = |times: Times| {
            let (start, end) = times.span();
            let middle = Clock::after_midnight(start + (end - start) / 10 * 5);
            let halves = times
                .second
                .map_or(((times.first.0, middle), (middle, times.first.1)), |it| (times.first, it));
            Times { first: if works_first { halves.0 } else { halves.1 }, second: None }
        };
        let (times, whole) = (shift.times().map(worked), shift.paid().0);
        let is_one_part = shift.second_part.is_some();
        let paid =
            times.filter(|_| is_one_part).map_or(whole / 2, |it| whole.min(it.length() as i32));
        Self {
            times,
            paid: Some(Minutes(paid)),
            absence: Some((leave.code.clone(), Minutes(whole - paid))),
        }
    }
}

impl Adjustment {
    pub fn times(&self) -> Option<Times> {
        self.time.map(|first| Times { first, second: self.second_part })
    }

    pub fn own_hours(&self) -> Option<OwnHours> {
        let own = OwnHours { times: self.times(), paid: self.paid, absence: self.absence.clone() };
        (own != OwnHours::default()).then_some(own)
    }
}

impl Ward {
    /// Each adjustment with its cell and its code.
    pub fn adjusted(&self) -> impl Iterator<Item = (Cell, Code, &Adjustment)> {
        let positions = (!self.adjustments.is_empty()).then(|| self.nurse_positions());
        self.adjustments.iter().filter_map(move |entry| {
            let nurse = *positions.as_ref()?.get(&*entry.nurse)?;
            Some((Cell { nurse, day: self.period.day(entry.date) }, self.code(&entry.code)?, entry))
        })
    }

    /// What a cell has of its own while it holds `code`.
    pub fn own_hours(&self, cell: Cell, code: Code) -> Option<OwnHours> {
        let entry = &self.adjustments[self.adjustment_position(cell)?];
        entry.own_hours().filter(|_| entry.code == self.code_text(code))
    }

    /// When a cell is worked while it holds `code`: at its own times, or else at the shift's.
    pub fn times(&self, cell: Cell, code: Code) -> Option<Times> {
        self.own_hours(cell, code).and_then(|own| own.times).or_else(|| self.shift(code)?.times())
    }

    /// The cell has to be pinned to `code`. Times that are the shift's own are not kept.
    pub(super) fn set_own_hours(&mut self, cell: Cell, code: Code, own: &OwnHours) {
        let times = own.times.filter(|&it| self.shift(code).and_then(|s| s.times()) != Some(it));
        self.adjust(cell, code, |entry| {
            entry.time = times.map(|times| times.first);
            entry.second_part = times.and_then(|times| times.second);
            entry.paid = own.paid;
            entry.absence.clone_from(&own.absence);
        });
    }

    /// The code that leave or sickness in this cell took the place of, if that is known.
    pub fn replaced(&self, cell: Cell) -> Option<Code> {
        self.code(self.adjustments[self.adjustment_position(cell)?].instead_of.as_ref()?)
    }

    /// The cell has to be pinned to `code`.
    pub(super) fn set_replaced(&mut self, cell: Cell, code: Code, planned: Code) {
        let planned = self.code_text(planned).to_owned();
        self.adjust(cell, code, |entry| entry.instead_of = Some(planned));
    }

    pub fn retain_adjustments(&mut self, keeps: impl Fn(Cell, Code) -> bool) {
        let kept = self.adjusted().filter(|&(cell, code, _)| keeps(cell, code));
        let kept: Vec<Adjustment> = kept.map(|(.., entry)| entry.clone()).collect();
        if kept.len() != self.adjustments.len() {
            self.adjustments = Arc::new(kept);
        }
    }

    fn adjust(&mut self, cell: Cell, code: Code, change: impl FnOnce(&mut Adjustment)) {
        let blank = Adjustment {
            nurse: self.nurses[cell.nurse].id.clone(),
            date: self.period.date(cell.day),
            code: self.code_text(code).to_owned(),
            time: None,
            second_part: None,
            paid: None,
            absence: None,
            instead_of: None,
        };
        let position = self.adjustment_position(cell);
        let entries = Arc::make_mut(&mut self.adjustments);
        let old = position.map(|position| entries.remove(position));
        let mut entry = old.filter(|old| old.code == blank.code).unwrap_or_else(|| blank.clone());
        change(&mut entry);
        if entry != blank {
            entries.insert(position.unwrap_or(entries.len()), entry);
        }
    }

    fn adjustment_position(&self, cell: Cell) -> Option<usize> {
        if self.adjustments.is_empty() {
            return None;
        }
        let (id, date) = (&self.nurses[cell.nurse].id, self.period.date(cell.day));
        self.adjustments.iter().position(|entry| entry.date == date && entry.nurse == *id)
    }
}
