//! The workbook: the roster with live totals, and sheets that explain it.

mod formulas;
mod grid;
mod lists;
mod look;
mod sums;

use rust_xlsxwriter::{DocProperties, Workbook, XlsxError};

use super::edition::Edition;
use super::names::one_line;
use crate::io::error::Problem;

type Done = Result<(), XlsxError>;

pub fn write(edition: &Edition<'_>) -> Result<Vec<u8>, Problem> {
    book(edition).map_err(|error| {
        Problem::new(format!("Excel cannot hold this ward: {error} Write a CSV file instead."))
    })
}

fn book(edition: &Edition<'_>) -> Result<Vec<u8>, XlsxError> {
    let mut book = Workbook::new();
    book.set_properties(&DocProperties::new().set_title(one_line(&edition.title())));
    grid::write(book.add_worksheet(), edition)?;
    lists::legend(book.add_worksheet(), edition)?;
    if edition.roster.cells().any(|cell| edition.was(cell).is_some()) {
        lists::changes(book.add_worksheet(), edition)?;
    }
    lists::problems(book.add_worksheet(), edition)?;
    lists::fairness(book.add_worksheet(), edition)?;
    book.save_to_buffer()
}
