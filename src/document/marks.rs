//! What each cell carries besides its code.

use std::collections::HashSet;

use crate::ward::{Cell, Day, Roster, Timesheet, Ward};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct CellMarks {
    pub pinned: bool,
    pub noted: bool,
    /// Whether it was given times or hours of its own.
    pub has_own_hours: bool,
    /// What it counts, if that is worked out for this cell and not simply its code's paid time.
    pub minutes: Option<i16>,
    /// The position and status of a request on the cell. Of several, a refused one comes first.
    pub request: Option<(usize, RequestStatus)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum RequestStatus {
    Granted,
    /// There is no roster yet.
    Open,
    Refused,
}

pub struct Marks {
    days: Day,
    cells: Vec<CellMarks>,
    noted_days: HashSet<Day>,
    /// The number of requests that have a day in the period.
    pub requests: usize,
    /// How many of them are granted on every day.
    pub granted: usize,
}

impl Marks {
    pub(super) fn of(ward: &Ward, roster: &Roster) -> Self {
        let days = ward.period.len();
        let cells = vec![CellMarks::default(); days as usize * ward.nurses.len()];
        let mut marks = Self { days, cells, noted_days: HashSet::new(), requests: 0, granted: 0 };
        for cell in ward.pinned().into_keys() {
            marks.change(cell, |mark| mark.pinned = true);
        }
        for (cell, ..) in ward.adjusted().filter(|(.., entry)| entry.own_hours().is_some()) {
            marks.change(cell, |mark| mark.has_own_hours = true);
        }
        let timesheet = Timesheet::of(ward);
        let has_unusual_hours =
            |nurse: usize| ward.hours.pay_elapsed_time || timesheet.is_personal(nurse);
        for nurse in (0..ward.nurses.len()).filter(|&nurse| has_unusual_hours(nurse)) {
            let cells = ward.period.days().map(|day| Cell { nurse, day });
            for cell in cells.filter(|&cell| timesheet.has_unusual_hours(cell)) {
                let minutes = timesheet.hours(cell, roster[cell]).total();
                let is_shown = marks.at(cell).has_own_hours
                    || ward.is_absence(roster[cell])
                    || minutes != ward.paid(roster[cell]);
                marks.change(cell, |mark| {
                    mark.minutes = minutes.try_into().ok().filter(|_| is_shown)
                });
            }
        }
        let positions = ward.nurse_positions();
        for note in &ward.notes {
            let day = ward.period.day(note.date);
            match note.nurse.as_deref().map(|id| positions[id]) {
                Some(nurse) => marks.change(Cell { nurse, day }, |mark| mark.noted = true),
                None => drop(marks.noted_days.insert(day)),
            }
        }
        for (index, request) in ward.requests.iter().enumerate() {
            let nurse = positions[&*request.nurse];
            let mut worst = None;
            for (day, is_refused) in request.verdicts(ward, roster, nurse) {
                let cell = Cell { nurse, day };
                let status = match is_refused {
                    _ if ward.roster.is_empty() && !marks.at(cell).pinned => RequestStatus::Open,
                    false => RequestStatus::Granted,
                    true => RequestStatus::Refused,
                };
                worst = worst.max(Some(status));
                if marks.at(cell).request.is_none_or(|(_, other)| other < status) {
                    marks.change(cell, |mark| mark.request = Some((index, status)));
                }
            }
            marks.requests += usize::from(worst.is_some());
            marks.granted += usize::from(worst == Some(RequestStatus::Granted));
        }
        marks
    }

    /// Days outside the period have no marks.
    pub fn at(&self, cell: Cell) -> CellMarks {
        self.position(cell).map_or_else(CellMarks::default, |at| self.cells[at])
    }

    pub fn is_day_noted(&self, day: Day) -> bool {
        self.noted_days.contains(&day)
    }

    fn change(&mut self, cell: Cell, change: impl FnOnce(&mut CellMarks)) {
        if let Some(at) = self.position(cell) {
            change(&mut self.cells[at]);
        }
    }

    fn position(&self, Cell { nurse, day }: Cell) -> Option<usize> {
        (0..self.days).contains(&day).then(|| nurse * self.days as usize + day as usize)
    }
}
