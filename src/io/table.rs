//! A table of the program's own figures, as CSV.

use std::path::Path;

use super::error::FileProblem;
use super::{Error, atomic, ending, within};
use crate::text::{Text, text};

pub fn save<const N: usize>(path: &Path, lines: &[[String; N]]) -> Result<(), Error> {
    within(path, || {
        let mut bytes = Vec::new();
        let mut writer = csv::Writer::from_writer(&mut bytes);
        let written = lines.iter().try_for_each(|line| writer.write_record(line));
        drop(writer);
        written.map_err(|error| {
            FileProblem::new(text!("file-table-failed", reason = Text::verbatim(error)))
        })?;
        atomic::write(path, &bytes)
    })
}

/// Finds what would stop `save`, without touching the file.
pub fn check_savable(path: &Path) -> Result<(), Error> {
    within(path, || match ending(path).as_str() {
        "csv" => atomic::check_writable(path),
        _ => Err(FileProblem::new(text!("file-table-is-csv"))),
    })
}
