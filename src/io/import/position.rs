//! Cells, rows and columns of a sheet. They count from 0, and are shown as a spreadsheet program
//! shows them.

use std::fmt;

use crate::text::{Text, text};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct CellRef {
    pub row: usize,
    pub column: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum SheetLine {
    Row(usize),
    Column(usize),
}

impl SheetLine {
    /// From a row's number or a column's letters.
    pub fn from_label(label: &str) -> Option<Self> {
        let label = label.trim().to_ascii_uppercase();
        if (1..=3).contains(&label.len()) && label.bytes().all(|byte| byte.is_ascii_uppercase()) {
            let number = label.bytes().fold(0, |sum, byte| sum * 26 + usize::from(byte - b'A') + 1);
            return Some(Self::Column(number - 1));
        }
        label.parse::<usize>().ok()?.checked_sub(1).map(Self::Row)
    }

    /// "14", "AB".
    pub fn label(self) -> String {
        match self {
            Self::Row(row) => (row + 1).to_string(),
            Self::Column(column) => {
                let before = (column / 26).checked_sub(1).map(|rest| Self::Column(rest).label());
                format!("{}{}", before.unwrap_or_default(), char::from(b'A' + (column % 26) as u8))
            }
        }
    }
}

/// "B14".
impl fmt::Display for CellRef {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", SheetLine::Column(self.column).label(), self.row + 1)
    }
}

impl From<CellRef> for Text {
    fn from(cell_ref: CellRef) -> Self {
        Self::verbatim(cell_ref)
    }
}

/// "row 14", "column B".
impl From<SheetLine> for Text {
    fn from(line: SheetLine) -> Self {
        match line {
            SheetLine::Row(row) => text!("import-row", number = row + 1),
            SheetLine::Column(_) => text!("import-column", letters = line.label()),
        }
    }
}

impl fmt::Display for SheetLine {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Text::from(*self).fmt(f)
    }
}
