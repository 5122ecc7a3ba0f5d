//! Writes the roster for the wall, for Excel and for phones. `docs/publishing.md` describes each
//! output.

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
use crate::text::{Language, Text, text};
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

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Paper {
    #[default]
    A4,
    A3,
    Letter,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ExportOptions {
    /// The language of every output, whichever thread writes it.
    pub language: Language,
    pub paper: Paper,
    /// Whether the wall and the nurses' pages say why someone is away. Notes may give a reason too,
    /// so they are written only if this is set.
    pub reasons: bool,
    /// The one nurse, by position, for whom pages and calendars are wanted.
    pub nurse: Option<usize>,
    /// The time shown on a draft, and the time stamp of calendar events. An issue shows the time in
    /// `Ward::published` instead.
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
    pub options: &'a ExportOptions,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Written {
    pub files: Vec<PathBuf>,
    /// Warnings for the user, such as letters that no font can print.
    pub remarks: Vec<Text>,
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

    pub fn name(self) -> Text {
        match self {
            Self::A4 => text!("paper-a4"),
            Self::A3 => text!("paper-a3"),
            Self::Letter => text!("paper-letter"),
        }
    }
}

impl Default for ExportOptions {
    fn default() -> Self {
        Self {
            language: Language::current(),
            paper: Paper::default(),
            reasons: false,
            nurse: None,
            now: ZonedDateTime::now(),
        }
    }
}
