//! Her spreadsheets, read as they really are. `docs/spreadsheets.md` says what is understood.
//!
//! A [`Book`] is read from the file once. [`read`] makes a [`Reading`] of it, afresh whenever her
//! [`Answers`] change. When no question is left, [`Reading::apply`] gives the ward.

mod answers;
mod apply;
mod book;
mod cells;
mod codes;
mod dates;
mod layout;
mod names;
mod period;
mod place;
mod read;
mod reading;
mod sheets;
mod text;

pub use answers::{Answers, Meaning, Person, Promises, Purpose, Shape};
pub use apply::Imported;
pub(super) use apply::roster;
pub use book::{Book, ENCODINGS, ENDINGS, Table, is_spreadsheet};
pub use codes::timed;
pub use place::{Line, Spot};
pub use read::read;
pub use reading::{About, Layout, Question, Reading, Role, SeenCode, SeenName};
pub use text::{fold, span, tidy};

#[cfg(test)]
mod tests;
