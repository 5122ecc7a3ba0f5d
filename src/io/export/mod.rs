//! The roster on its way out: to the wall, to Excel and to phones. `docs/publishing.md` describes
//! each output.

mod calendar;
mod csv;
mod edition;
mod files;
mod names;
mod pdf;
mod style;
#[cfg(test)]
mod tests;
mod workbook;

use std::path::{Path, PathBuf};

use jiff::ZonedDateTime;
use serde::{Deserialize, Serialize};

use crate::model::Model;
use crate::ward::{Roster, Ward};

pub use files::{check_savable, file_name, save, write, write_folder};
pub use names::{row_names, safe_file_name};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub enum Output {
    /// A PDF of the whole roster.
    Wall,
    /// A PDF with a page for each nurse.
    NursePages,
    Workbook,
    /// A file for each nurse.
    Calendars,
    Csv,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, clap::ValueEnum)]
pub enum Paper {
    #[default]
    A4,
    A3,
    Letter,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Options {
    pub paper: Paper,
    /// Whether the wall and the nurses' pages say why someone is away. Her notes may say so too, so
    /// they go out only with this.
    pub reasons: bool,
    /// The one nurse, by position, for whom pages and calendars are wanted.
    pub nurse: Option<usize>,
    /// Dates a draft and stamps calendar events. An issue bears the time of `Ward::published`.
    pub now: ZonedDateTime,
}

/// What is to be written out.
#[derive(Clone, Copy, Debug)]
pub struct Source<'a> {
    pub ward: &'a Ward,
    pub model: &'a Model,
    /// `Ward::published_grid` as it was before `Ward::publish`. A draft needs none: its changes
    /// are marked against the ward's own last issue.
    pub previous: Option<&'a Roster>,
    pub options: &'a Options,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Written {
    pub files: Vec<PathBuf>,
    /// Whole sentences on what she should know, such as letters that no font can print.
    pub remarks: Vec<String>,
}

impl Output {
    pub const ALL: [Self; 5] =
        [Self::Wall, Self::NursePages, Self::Workbook, Self::Calendars, Self::Csv];

    pub fn ending(self) -> &'static str {
        match self {
            Self::Wall | Self::NursePages => "pdf",
            Self::Workbook => "xlsx",
            Self::Calendars => "ics",
            Self::Csv => "csv",
        }
    }

    /// What a file's ending asks for. For a PDF that is the wall roster.
    pub fn for_file(path: &Path) -> Option<Self> {
        let ending = super::ending(path);
        Self::ALL.into_iter().find(|output| output.ending() == ending)
    }
}

impl Paper {
    pub const ALL: [Self; 3] = [Self::A4, Self::A3, Self::Letter];

    pub fn name(self) -> &'static str {
        match self {
            Self::A4 => "A4",
            Self::A3 => "A3",
            Self::Letter => "Letter",
        }
    }
}

impl Default for Options {
    fn default() -> Self {
        Self { paper: Paper::default(), reasons: false, nurse: None, now: ZonedDateTime::now() }
    }
}
