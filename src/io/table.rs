//! A table of the program's own figures, as CSV.

use std::path::Path;

use super::error::Problem;
use super::{Error, atomic, ending, within};

pub fn save<const N: usize>(path: &Path, lines: &[[String; N]]) -> Result<(), Error> {
    within(path, || {
        let mut bytes = Vec::new();
        let mut writer = csv::Writer::from_writer(&mut bytes);
        let written = lines.iter().try_for_each(|line| writer.write_record(line));
        drop(writer);
        written.map_err(|error| Problem::new(format!("The table cannot be made: {error}.")))?;
        atomic::write(path, &bytes)
    })
}

/// Finds what would stop `save`, without touching the file.
pub fn check_savable(path: &Path) -> Result<(), Error> {
    within(path, || match ending(path).as_str() {
        "csv" => atomic::rehearse(path),
        _ => Err(Problem::new("The table is written as CSV. End the name in .csv.")),
    })
}
