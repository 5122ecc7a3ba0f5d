//! Files: the ward file, spreadsheets and the benchmarks' formats. The ending of a name picks the format.

pub mod aside;
mod atomic;
pub mod backup;
mod benchmark;
mod borrowed;
mod error;
pub mod export;
mod home;
pub mod import;
pub mod table;
mod text;
mod ward_file;

use std::path::Path;

use crate::model::Model;
use crate::ward::{Roster, Ward};
use error::Problem;

pub use error::Error;
pub use home::{Fingerprint, Home, is_same_file, name_for_copy};

/// A ward that has been checked and lowered.
#[derive(Debug)]
pub struct Opened {
    pub ward: Ward,
    pub model: Model,
}

type Writer = fn(&Ward) -> Result<String, Problem>;

/// Reads a ward file or a benchmark instance.
pub fn open(path: &Path) -> Result<Opened, Error> {
    let name = path.file_stem().unwrap_or_default().to_string_lossy();
    within(path, || {
        let parse = match ending(path).as_str() {
            "ron" | backup::ENDING => |_: &str, text: &str| ward_file::parse(text),
            "ros" | "xml" => benchmark::nottingham::parse,
            "txt" => benchmark::shift_scheduling::parse,
            "roster" => return Err(Problem::new(benchmark::roster::NOT_A_WARD)),
            _ if import::is_spreadsheet(path) && path.is_file() => {
                return Err(Problem::new(
                    "This is a spreadsheet. Make a ward of it first: wardrota-cli convert SHEET \
                     WARD.ron.",
                ));
            }
            _ => return Err(unknown_kind(path, "a ward (.ron) or a benchmark (.ros, .xml, .txt)")),
        };
        parse(&name, &text::read(path)?)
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
        "ron" => borrowed::roster(&ward_file::parse(&text::read(path)?)?.ward, ward),
        "roster" | "xml" => benchmark::roster::parse(&text::read(path)?, ward),
        _ if import::is_spreadsheet(path) => import::roster(path, ward),
        _ => Err(unknown_kind(
            path,
            "a roster (.roster), a ward that has one (.ron) or a spreadsheet",
        )),
    })
}

/// Writes the whole file or leaves the old one as it was. An old ward file becomes the backup.
pub fn save(path: &Path, ward: &Ward) -> Result<Fingerprint, Error> {
    let bytes = within(path, || writer(path)?(ward))?.into_bytes();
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
    within(path, || writer(path).and_then(|_| atomic::rehearse(path)))
}

fn writer(path: &Path) -> Result<Writer, Problem> {
    match ending(path).as_str() {
        "ron" => Ok(ward_file::write),
        "roster" => Ok(|ward| Ok(benchmark::roster::write(ward))),
        _ => Err(Problem::new(
            "wardrota cannot write this kind of file. End the name in .ron for the whole ward, \
             or in .roster for the roster alone.",
        )),
    }
}

fn ending(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_ascii_lowercase()
}

/// That a name is a folder's or nothing's is more useful to know than that its ending is wrong.
fn unknown_kind(path: &Path, wanted: &str) -> Problem {
    text::size(path).err().unwrap_or_else(|| {
        Problem::new(format!("wardrota cannot use a file with this ending. Choose {wanted}."))
    })
}

fn within<T>(path: &Path, work: impl FnOnce() -> Result<T, Problem>) -> Result<T, Error> {
    work().map_err(|problem| problem.in_file(path))
}
