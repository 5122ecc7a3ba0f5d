//! The errors that the readers of several formats share.

use crate::io::error::FileProblem;
use crate::text::text;

pub fn damaged() -> FileProblem {
    FileProblem::new(text!("book-damaged"))
}

pub fn locked() -> FileProblem {
    FileProblem::new(text!("book-locked"))
}

pub fn not_a_workbook() -> FileProblem {
    FileProblem::new(text!("book-not-a-spreadsheet"))
}

pub fn too_many_cells(most: usize) -> FileProblem {
    FileProblem::new(text!("book-too-many-cells", most))
}
