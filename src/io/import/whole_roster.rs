//! A spreadsheet as a ward's whole roster, for callers that cannot ask questions.

use std::path::Path;

use super::{Answers, Book, ImportPurpose, PinPolicy, read};
use crate::io::error::FileProblem;
use crate::io::input;
use crate::text::{Text, say, text};
use crate::ward::{Roster, Ward};

/// The whole roster of `ward`, from a spreadsheet that leaves nothing to ask.
pub fn roster(path: &Path, ward: &Ward) -> Result<Roster, FileProblem> {
    let book = Book::parse(path, &input::bytes(path)?, None)?;
    let answers = Answers {
        purpose: ImportPurpose::Roster,
        promises: Some(PinPolicy::Replace),
        ..Answers::default()
    };
    let reading = read(&book, &answers, Some(ward));
    let refusal = |reason: Text| FileProblem::new(text!("import-convert-first", reason));
    if let Some(question) = reading.questions.first() {
        return Err(refusal(question.sentence.clone()));
    }
    let cells = reading.cells(ward, &reading.positions(ward));
    let mut roster = ward.grid();
    for cell in roster.cells() {
        let missing = || {
            text!(
                "import-cell-missing",
                name = say::nurse(ward, cell.nurse),
                day = say::day(ward, cell.day)
            )
        };
        roster[cell] = *cells.get(&cell).ok_or_else(|| refusal(missing()))?;
    }
    Ok(roster)
}
