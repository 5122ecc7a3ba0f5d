//! Loading, editing and saving.

use std::path::{Path, PathBuf};

use jiff::civil::Date;

use super::Error;
use crate::io;
use crate::model::Model;
use crate::text::{Text, say, text};
use crate::ward::cells::{self, Pins};
use crate::ward::{self, Cell, Code};

/// What errors call a ward that is only text.
fn name_of_text() -> PathBuf {
    text!("library-ward-text").to_string().into()
}

/// A ward for one period: staff, shifts, cover, rules, requests, pins and the roster.
///
/// Nurses are named by their ids and shifts by their codes. A day off is `"-"`. A call that fails
/// leaves the ward as it was.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Ward(pub(super) ward::Ward);

/// One of a ward's staff.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Nurse {
    /// Unique within the ward.
    pub id: String,
    /// The name that the roster shows.
    pub name: String,
}

impl Ward {
    /// Reads a ward file (`.ron`) or a benchmark instance (`.ros`, `.xml`, `.txt`).
    pub fn open(path: impl AsRef<Path>) -> Result<Self, Error> {
        Ok(Self(io::open(path.as_ref()).map_err(Error::new)?.ward))
    }

    /// Reads the text of a ward file. Its staff, cover and rules are set up and changed as text.
    pub fn from_text(text: &str) -> Result<Self, Error> {
        Ok(Self(io::parse_ward(&name_of_text(), text).map_err(Error::new)?.ward))
    }

    /// The text of its ward file.
    pub fn to_text(&self) -> Result<String, Error> {
        io::ward_text(&name_of_text(), &self.0).map_err(Error::new)
    }

    /// Writes a ward file (`.ron`), or the roster alone (`.roster`), whole or not at all. A ward
    /// file that was there is kept, with `.bak` added to its name.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<(), Error> {
        self.model()?;
        io::save(path.as_ref(), &self.0).map(drop).map_err(Error::new)
    }

    /// The ward's name.
    pub fn name(&self) -> &str {
        &self.0.name
    }

    /// The days of its period, in order.
    pub fn dates(&self) -> Vec<Date> {
        self.0.period.days().map(|day| self.0.period.date(day)).collect()
    }

    /// Its staff, in the roster's order.
    pub fn nurses(&self) -> Vec<Nurse> {
        let nurse = |nurse: &ward::Nurse| Nurse { id: nurse.id.clone(), name: nurse.name.clone() };
        self.0.nurses.iter().map(nurse).collect()
    }

    /// What a cell can hold, the day off first.
    pub fn codes(&self) -> Vec<&str> {
        self.0.written_codes().iter().map(|code| self.0.code_text(code)).collect()
    }

    /// A nurse's code on each of [`dates`](Self::dates). Until there is a roster, every day without
    /// a pin is a day off.
    pub fn row(&self, nurse: &str) -> Result<Vec<&str>, Error> {
        let nurse = self.position(nurse)?;
        let roster = self.0.grid();
        Ok(roster.row(nurse).iter().map(|&code| self.0.code_text(code)).collect())
    }

    /// Writes a cell that has no pin. A search may change it again, unless it is frozen. An absence
    /// or a `by_hand` shift is always pinned. On a day when the nurse is not on the staff, this and
    /// [`pin`](Self::pin) accept only a day off.
    pub fn set(&mut self, nurse: &str, date: Date, code: &str) -> Result<(), Error> {
        let cell = self.cell(nurse, date)?;
        let code = self.code(code)?;
        if self.0.pinned().get(&cell).is_some_and(|&pinned| self.0.as_written(pinned) != code) {
            return Err(Error::new(text!("library-pinned", nurse, date = Text::verbatim(date))));
        }
        self.change(|ward| {
            ward.set_grid(&ward.grid());
            cells::fill(ward, &[(cell, code)], Pins::Keep)
        })
    }

    /// Writes a cell, and keeps every search from changing it.
    pub fn pin(&mut self, nurse: &str, date: Date, code: &str) -> Result<(), Error> {
        let cell = self.cell(nurse, date)?;
        let code = self.code(code)?;
        if code != Code::OFF && !self.0.is_employed(cell) {
            return Err(Error::new(say::not_employed(&self.0, cell)));
        }
        self.book(cell, Some(code))
    }

    /// Takes a pin away, if there is one. An absence or a `by_hand` shift then becomes a day off.
    pub fn unpin(&mut self, nurse: &str, date: Date) -> Result<(), Error> {
        self.book(self.cell(nurse, date)?, None)
    }

    /// Keeps every search from changing the roster up to and including `date`, the benchmark day.
    /// `None` frees all days.
    pub fn freeze_through(&mut self, date: Option<Date>) -> Result<(), Error> {
        if date.is_some() && self.0.roster.is_empty() {
            return Err(Error::new(text!("library-nothing-to-freeze")));
        }
        self.change(|ward| {
            ward.benchmark_day = date;
            None
        })
    }

    pub(super) fn model(&self) -> Result<Model, Error> {
        Model::new(&self.0).map_err(Error::new)
    }

    fn book(&mut self, cell: Cell, code: Option<Code>) -> Result<(), Error> {
        self.change(|ward| {
            cells::book(ward, &[(cell, code)]);
            None
        })
    }

    /// Applies `edit` to a copy, and keeps the copy if it is valid. `edit` returns a remark if it
    /// could not do what was asked.
    fn change(
        &mut self,
        edit: impl FnOnce(&mut ward::Ward) -> Option<cells::Remark>,
    ) -> Result<(), Error> {
        let mut ward = self.0.clone();
        if let Some(reason) = edit(&mut ward) {
            return Err(Error::new(say::remark(&ward, reason)));
        }
        ward.validate().map_err(|error| Error::new(say::fault(&error)))?;
        self.0 = ward;
        Ok(())
    }

    fn position(&self, id: &str) -> Result<usize, Error> {
        self.0
            .nurses
            .iter()
            .position(|nurse| nurse.id == id)
            .ok_or_else(|| Error::new(text!("library-no-nurse", id)))
    }

    fn cell(&self, nurse: &str, date: Date) -> Result<Cell, Error> {
        if !self.0.period.contains(date) {
            return Err(Error::new(say::outside_period(date, self.0.period)));
        }
        Ok(Cell { nurse: self.position(nurse)?, day: self.0.period.day(date) })
    }

    fn code(&self, text: &str) -> Result<Code, Error> {
        self.0.code(text).ok_or_else(|| {
            Error::new(text!("library-no-code", code = text, codes = Text::or(self.codes())))
        })
    }
}
