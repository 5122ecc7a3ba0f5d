//! Files: the ward file and the benchmarks' formats. The ending of a name picks the format.

mod atomic;
mod error;
mod text;
mod ward_file;

use std::path::Path;

use crate::model::Model;
use crate::ward::Ward;
use error::Problem;

pub use error::Error;

/// A ward that has been checked and lowered.
#[derive(Debug)]
pub struct Opened {
    pub ward: Ward,
    pub model: Model,
}

pub fn open(path: &Path) -> Result<Opened, Error> {
    let text = text::read(path).map_err(|problem| problem.in_file(path))?;
    if !is_ward_file(path) {
        let message = "This is not a kind of file that wardrota opens. Choose a ward (.ron).";
        return Err(Problem::new(message).in_file(path));
    }
    parse_ward(path, &text)
}

/// Reads the text of a ward file. `path` only names it in errors.
pub fn parse_ward(path: &Path, text: &str) -> Result<Opened, Error> {
    ward_file::parse(text).map_err(|problem| problem.in_file(path))
}

pub fn is_ward_file(path: &Path) -> bool {
    path.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("ron"))
}

/// Writes the whole file or leaves the old one as it was.
pub fn save(path: &Path, ward: &Ward) -> Result<(), Error> {
    if !is_ward_file(path) {
        let message = "wardrota cannot write this kind of file. End the name in .ron.";
        return Err(Problem::new(message).in_file(path));
    }
    let saved = ward_file::write(ward).and_then(|text| atomic::write(path, &text));
    saved.map_err(|problem| problem.in_file(path))
}
