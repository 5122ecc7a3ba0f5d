//! What is wrong with a file, where, and what to do about it.

use std::fmt;
use std::path::{Path, PathBuf};

use crate::text::{Text, text};

/// The most characters of a file's own text that a message repeats.
const LONGEST_QUOTE: usize = 40;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    path: PathBuf,
    problem: FileProblem,
}

/// An error without the file's name, which the code that parses or writes does not know.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FileProblem {
    location: Location,
    /// What is wrong, then the remedy.
    message: Text,
}

/// Lines and columns count from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Location {
    WholeFile,
    Line(usize),
    Column { line: usize, column: usize },
}

impl FileProblem {
    pub fn new(message: Text) -> Self {
        Location::WholeFile.problem(message)
    }

    pub fn in_file(self, path: &Path) -> Error {
        Error { path: path.to_owned(), problem: self }
    }
}

impl Location {
    /// The line on which `before`, the beginning of a text, ends.
    pub fn line_after(before: &str) -> Self {
        Self::Line(before.matches('\n').count() + 1)
    }

    pub fn problem(self, message: Text) -> FileProblem {
        FileProblem { location: self, message }
    }
}

impl From<&Error> for Text {
    fn from(Error { path, problem: FileProblem { location, message } }: &Error) -> Self {
        let file = Self::verbatim(path.display());
        match *location {
            Location::WholeFile => text!("file-error", file, message),
            Location::Line(line) => text!("file-error-at-line", file, line, message),
            Location::Column { line, column } => {
                text!("file-error-at-column", file, line, column, message)
            }
        }
    }
}

impl From<Error> for Text {
    fn from(error: Error) -> Self {
        Self::from(&error)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Text::from(self).fmt(f)
    }
}

impl std::error::Error for Error {}

/// A piece of a file in quotation marks, cut short if it is long.
pub fn quoted(text: &str) -> Text {
    match text.char_indices().nth(LONGEST_QUOTE) {
        Some((cut, _)) => text!("file-quote-cut-short", text = &text[..cut]),
        None => text!("file-quote", text),
    }
}
