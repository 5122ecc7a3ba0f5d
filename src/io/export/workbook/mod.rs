//! The workbook: the roster with live totals, and sheets that explain it.

mod formats;
mod formulas;
mod grid;
mod lists;
mod positions;
mod sums;

use rust_xlsxwriter::{DocProperties, Workbook, XlsxError};

use super::edition::Edition;
use super::names::one_line;
use crate::io::error::FileProblem;
use crate::text::{Text, text};

type SheetResult = Result<(), XlsxError>;

pub fn write(edition: &Edition<'_>) -> Result<Vec<u8>, FileProblem> {
    book(edition).map_err(|error| {
        FileProblem::new(text!("export-workbook-failed", reason = Text::verbatim(error)))
    })
}

fn book(edition: &Edition<'_>) -> Result<Vec<u8>, XlsxError> {
    let mut book = Workbook::new();
    book.set_properties(&DocProperties::new().set_title(one_line(&edition.word(edition.title()))));
    grid::write(book.add_worksheet(), edition)?;
    lists::legend(book.add_worksheet(), edition)?;
    if edition.roster.cells().any(|cell| edition.was(cell).is_some()) {
        lists::changes(book.add_worksheet(), edition)?;
    }
    lists::problems(book.add_worksheet(), edition)?;
    lists::fairness(book.add_worksheet(), edition)?;
    book.save_to_buffer()
}
