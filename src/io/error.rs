//! What is wrong with a file, where, and what to do about it.

use std::fmt;
use std::path::{Path, PathBuf};

/// The most characters of a file's own text that a message repeats.
const LONGEST_QUOTE: usize = 40;

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}{}: {}", path.display(), problem.place, problem.message)]
pub struct Error {
    path: PathBuf,
    problem: Problem,
}

/// An error as a reader sees it, before the file's name is added.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Problem {
    place: Place,
    /// What is wrong, then the remedy.
    message: String,
}

/// Lines and columns count from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    WholeFile,
    Line(usize),
    Column { line: usize, column: usize },
}

impl Problem {
    pub fn new(message: impl Into<String>) -> Self {
        Place::WholeFile.problem(message)
    }

    pub fn in_file(self, path: &Path) -> Error {
        Error { path: path.to_owned(), problem: self }
    }
}

impl Place {
    /// The line on which `before`, the beginning of a text, ends.
    pub fn line_after(before: &str) -> Self {
        Self::Line(before.matches('\n').count() + 1)
    }

    pub fn problem(self, message: impl Into<String>) -> Problem {
        Problem { place: self, message: message.into() }
    }
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::WholeFile => Ok(()),
            Self::Line(line) => write!(f, ", line {line}"),
            Self::Column { line, column } => write!(f, ", line {line}, column {column}"),
        }
    }
}

/// A piece of a file in quotation marks, cut short if it is long.
pub fn quoted(text: &str) -> String {
    match text.char_indices().nth(LONGEST_QUOTE) {
        Some((cut, _)) => format!("\"{}...\"", &text[..cut]),
        None => format!("\"{text}\""),
    }
}
