//! Situations that people who make rosters have reported against other tools, with the right result.

mod calendar;
mod credits;
mod edges;
mod hours;
mod nights;
mod shares;
mod staffing;
mod times;

use crate::io::{self, Opened};
use crate::test_support::Checked;

/// A ward of `wards/`, with each text replaced by the one after it.
fn open(name: &str, changes: &[(&str, &str)]) -> Opened {
    let path = format!("{}/src/tests/situations/wards/{name}.ron", env!("CARGO_MANIFEST_DIR"));
    let mut text = std::fs::read_to_string(&path).unwrap();
    for (old, new) in changes {
        assert!(text.contains(old), "{name} has no {old}");
        text = text.replace(old, new);
    }
    io::parse_ward(path.as_ref(), &text).unwrap_or_else(|error| panic!("{error}"))
}

/// The same with its own roster scored.
fn check(name: &str, changes: &[(&str, &str)]) -> Checked {
    let Opened { ward, model } = open(name, changes);
    let roster = ward.grid();
    Checked::of(ward, &model, &roster)
}

/// The change that gives a ward more fields.
fn with(fields: &str) -> (&'static str, &'static str) {
    ("format: 1,", format!("format: 2, {fields},").leak())
}
