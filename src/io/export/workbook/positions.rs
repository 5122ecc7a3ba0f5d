//! Where the roster's sheet has its dates, nurses and days. Rows and columns count from 0.

use crate::ward::Day;

pub const MONTHS: u32 = 1;
pub const DATES: u32 = 2;
pub const WEEKDAYS: u32 = 3;

pub fn row(nurse: usize) -> u32 {
    WEEKDAYS + 1 + nurse as u32
}

pub fn column(day: Day) -> u16 {
    1 + day as u16
}
