//! What every output needs to know: which issue this is, and what has changed since the last.

use std::ops::Range;

use jiff::civil::DateTime;

use super::{ExportOptions, Source, row_names};
use crate::model::Model;
use crate::report::CoverTable;
use crate::score::day_sum;
use crate::text::{DateStyle, Text, say, text};
use crate::ward::{Cell, Code, Day, Roster, Times, Timesheet, Ward};

/// More weeks than this across a page could not be read.
const MOST_WEEKS_ACROSS: usize = 6;

pub struct Edition<'a> {
    pub ward: &'a Ward,
    pub model: &'a Model,
    pub options: &'a ExportOptions,
    pub roster: Roster,
    pub timesheet: Timesheet<'a>,
    pub names: Vec<String>,
    /// The number of the newest issue, which is this one unless it is a draft. 0 if there is none.
    pub issue: u32,
    pub is_draft: bool,
    at: DateTime,
    /// The issue before this one.
    before: Option<Roster>,
}

impl<'a> Edition<'a> {
    pub fn of(Source { ward, model, previous, options }: Source<'a>) -> Self {
        let roster = ward.grid();
        let published = ward.published_grid();
        let issued = ward.published.as_deref().filter(|_| published.as_ref() == Some(&roster));
        Self {
            ward,
            model,
            options,
            roster,
            timesheet: Timesheet::of(ward),
            names: row_names(ward),
            issue: ward.published.as_ref().map_or(0, |published| published.issue),
            is_draft: issued.is_none(),
            at: issued.map_or(options.now.datetime(), |issued| issued.at),
            before: if issued.is_some() { previous.cloned() } else { published },
        }
    }

    /// In the language of the output. `to_string` would use that of the thread.
    pub fn word(&self, text: Text) -> String {
        self.options.language.word(&text)
    }

    /// "Issue 2", "Draft".
    pub fn label(&self) -> Text {
        if self.is_draft {
            text!("export-draft")
        } else {
            text!("export-issue", number = self.issue)
        }
    }

    /// "22 February 2027, 14:05".
    pub fn date(&self) -> Text {
        say::moment(self.at, DateStyle::DayMonthYear)
    }

    /// "Issue 2 of 22 February 2027, 14:05".
    pub fn dated_label(&self) -> Text {
        if self.is_draft {
            text!("export-draft-of", time = self.date())
        } else {
            text!("export-issue-of", number = self.issue, time = self.date())
        }
    }

    /// "Medical ward, 1 to 31 March 2027".
    pub fn title(&self) -> Text {
        text!("export-title", ward = &self.ward.name, period = say::period(self.ward.period))
    }

    /// "Changed since issue 1".
    pub fn change_heading(&self) -> Text {
        text!("export-changed-since", number = self.issue.saturating_sub(u32::from(!self.is_draft)))
    }

    /// What the issue before had in a cell, if that was something else.
    pub fn was(&self, cell: Cell) -> Option<Code> {
        Some(self.ward.as_written(self.before.as_ref()?[cell]))
            .filter(|&was| was != self.code(cell))
    }

    /// What is written in a cell.
    pub fn code(&self, cell: Cell) -> Code {
        self.ward.as_written(self.roster[cell])
    }

    /// A cell's times, if they are not those of its shift.
    pub fn own_times(&self, cell: Cell) -> Option<Times> {
        let (code, times) = self.timesheet.own_times(cell)?;
        (code == self.roster[cell]).then_some(times)
    }

    /// The nurses who get a page or a calendar.
    pub fn chosen_nurses(&self) -> Range<usize> {
        self.options.nurse.map_or(0..self.names.len(), |nurse| nurse..nurse + 1)
    }

    pub fn cover(&self) -> CoverTable {
        let terms = self.model.day_terms.iter();
        let sums: Vec<i64> = terms.map(|term| day_sum(self.model, &self.roster, term)).collect();
        CoverTable::of(self.ward, self.model, &sums)
    }

    /// Splits the period into the stretches that each fill a page's width. Up to six weeks are one
    /// stretch. A longer period is split between weeks, into stretches of about equal length.
    pub fn spans(&self) -> Vec<Range<Day>> {
        let days = self.ward.period.days();
        if days.len() <= 7 * MOST_WEEKS_ACROSS {
            return vec![days];
        }
        let weeks = self.ward.weeks(days.clone());
        let parts = weeks.len().div_ceil(MOST_WEEKS_ACROSS);
        let edge = |part: usize| {
            let week = weeks.get((part * weeks.len()).div_ceil(parts));
            week.map_or(days.end, |week| week.start.max(0))
        };
        (0..parts).map(|part| edge(part)..edge(part + 1)).collect()
    }
}

/// A holiday's name, or a word for one that has none.
pub fn holiday_name(name: &str) -> Text {
    if name.is_empty() { text!("export-holiday") } else { name.into() }
}
