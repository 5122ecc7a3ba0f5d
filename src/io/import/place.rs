//! Places in a sheet. They count from 0, and are shown as a spreadsheet shows them.

use std::fmt;
use std::str::FromStr;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Spot {
    pub row: usize,
    pub column: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Line {
    Row(usize),
    Column(usize),
}

impl Line {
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
impl fmt::Display for Spot {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", Line::Column(self.column).label(), self.row + 1)
    }
}

/// "row 14", "column B".
impl fmt::Display for Line {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let kind = if matches!(self, Self::Row(_)) { "row" } else { "column" };
        write!(f, "{kind} {}", self.label())
    }
}

impl FromStr for Line {
    type Err = &'static str;

    fn from_str(label: &str) -> Result<Self, Self::Err> {
        let label = label.trim().to_ascii_uppercase();
        if (1..=3).contains(&label.len()) && label.bytes().all(|byte| byte.is_ascii_uppercase()) {
            let number = label.bytes().fold(0, |sum, byte| sum * 26 + usize::from(byte - b'A') + 1);
            return Ok(Self::Column(number - 1));
        }
        let row = label.parse::<usize>().ok().and_then(|number| number.checked_sub(1));
        row.map(Self::Row).ok_or("Give a row's number or a column's letters, as in 14 or B.")
    }
}
