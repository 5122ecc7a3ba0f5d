//! Files: the ward file, spreadsheets, what is published and the benchmarks' formats. The ending of
//! a file's name picks its format.

mod atomic;
pub mod backup;
mod benchmark;
mod binding;
mod error;
pub mod export;
pub mod import;
mod input;
mod other_ward;
pub mod recovery;
pub mod table;
mod ward_file;

use std::path::Path;

use crate::model::Model;
use crate::text::{Text, text};
use crate::ward::{Roster, Ward};
use error::FileProblem;

pub use binding::{FileBinding, Fingerprint, is_same_file, name_for_copy};
pub use error::Error;

/// A ward that has passed validation, with its model.
#[derive(Debug)]
pub struct Opened {
    pub ward: Ward,
    pub model: Model,
}

type Serialiser = fn(&Ward) -> Result<String, FileProblem>;

/// Reads a ward file or a benchmark instance.
pub fn open(path: &Path) -> Result<Opened, Error> {
    let name = path.file_stem().unwrap_or_default().to_string_lossy();
    within(path, || {
        let parse = match ending(path).as_str() {
            "ron" | backup::ENDING => |_: &str, text: &str| ward_file::parse(text),
            "ros" | "xml" => benchmark::nottingham::parse,
            "txt" => benchmark::shift_scheduling::parse,
            "roster" => {
                return Err(FileProblem::new(benchmark::XmlError::RosterWithoutWard.into()));
            }
            _ if import::is_spreadsheet(path) && path.is_file() => {
                return Err(FileProblem::new(text!("file-is-spreadsheet")));
            }
            _ => return Err(unknown_kind(path, text!("file-cannot-open-kind"))),
        };
        parse(&name, &input::read(path)?)
    })
}

/// Reads the text of a ward file. `path` only names it in errors.
pub fn parse_ward(path: &Path, text: &str) -> Result<Opened, Error> {
    within(path, || ward_file::parse(text))
}

pub fn is_ward_file(path: &Path) -> bool {
    ending(path) == "ron"
}

/// Reads a roster for `ward` from a benchmark's solution, another ward file or a spreadsheet.
pub fn read_roster(path: &Path, ward: &Ward) -> Result<Roster, Error> {
    within(path, || match ending(path).as_str() {
        "ron" => other_ward::roster(&ward_file::parse(&input::read(path)?)?.ward, ward),
        "roster" | "xml" => benchmark::roster::parse(&input::read(path)?, ward),
        _ if import::is_spreadsheet(path) => import::roster(path, ward),
        _ => Err(unknown_kind(path, text!("file-cannot-take-roster-kind"))),
    })
}

/// Writes the whole file or leaves the old one as it was. An old ward file becomes the backup.
pub fn save(path: &Path, ward: &Ward) -> Result<Fingerprint, Error> {
    let bytes = within(path, || serialiser(path)?(ward))?.into_bytes();
    if is_ward_file(path) {
        backup::replace(path, &bytes)?;
    } else {
        within(path, || atomic::write(path, &bytes))?;
    }
    Ok(Fingerprint::of(&bytes))
}

/// The text of a ward file. `path` only names it in errors.
pub fn ward_text(path: &Path, ward: &Ward) -> Result<String, Error> {
    within(path, || ward_file::write(ward))
}

/// Finds what would stop `save`, without touching the file.
pub fn check_savable(path: &Path) -> Result<(), Error> {
    within(path, || serialiser(path).and_then(|_| atomic::check_writable(path)))
}

fn serialiser(path: &Path) -> Result<Serialiser, FileProblem> {
    match ending(path).as_str() {
        "ron" => Ok(ward_file::write),
        "roster" => Ok(|ward| Ok(benchmark::roster::write(ward))),
        _ => Err(FileProblem::new(text!("file-cannot-save-kind"))),
    }
}

fn ending(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_ascii_lowercase()
}

/// The error for a wrong ending. If the file is missing or is a folder, that is reported instead.
fn unknown_kind(path: &Path, message: Text) -> FileProblem {
    input::size(path).err().unwrap_or(FileProblem::new(message))
}

/// Adds the file's name to any error of `work`.
fn within<T>(path: &Path, work: impl FnOnce() -> Result<T, FileProblem>) -> Result<T, Error> {
    work().map_err(|problem| problem.in_file(path))
}
