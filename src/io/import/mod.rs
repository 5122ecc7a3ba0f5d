//! Reads rosters from spreadsheets as wards keep them. `docs/spreadsheets.md` says what is
//! understood.
//!
//! A [`Book`] is read from the file once. [`read`] makes a [`Reading`] of it, afresh whenever the
//! user's [`Answers`] change. When no question is left, [`Reading::apply`] gives the ward.
//!
//! The work is done in stages. Each uses only those above it, and adds its own questions and
//! remarks to the `Reading`.
//!
//! | Stage | Gives |
//! |---|---|
//! | `book` | Sheets of texts, from the file's bytes |
//! | `layout` | A `RawRoster`: which cells of a sheet hold dates, names and codes |
//! | `dates` | A date for each cell that names a day |
//! | `sheets` | The sheet to read, by trying `layout` and `dates` on each |
//! | `names` | The nurse whom each name stands for |
//! | `cells` | One text for each nurse and date |
//! | `codes` | The shift that each text stands for |
//! | `period` | A new ward's period, or how the dates fit the open ward's |
//! | `pins` | Where the sheet differs from a pin or a frozen day |
//! | `apply` | The ward |
//!
//! They share the plain types of `answers`, `reading` and `position`, and `content`, which says
//! what a single cell's text might be.

mod answers;
mod apply;
mod book;
mod cells;
mod codes;
mod content;
mod dates;
mod layout;
mod names;
mod period;
mod pins;
mod position;
mod read;
mod reading;
mod sheets;
mod whole_roster;
mod wording;

pub use answers::{Answers, Arrangement, ImportPurpose, Meaning, Person, PinPolicy};
pub use apply::Imported;
pub use book::{Book, ENCODINGS, ENDINGS, Worksheet, is_spreadsheet};
pub use codes::timed;
pub use content::{fold, span, tidy};
pub use position::{CellRef, SheetLine};
pub use read::read;
pub use reading::{About, ImportQuestion, Layout, Reading, Role, SeenCode, SeenName};
pub(super) use whole_roster::roster;

#[cfg(test)]
mod tests;
