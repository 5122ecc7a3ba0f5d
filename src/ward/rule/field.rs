//! The types of field that rules are made of.

use std::ops::RangeInclusive;

use jiff::civil::Date;

use super::{DayPattern, Load, Per};
use crate::ward::{Codes, Days, Minutes, Who};

/// One field of a rule, open to reading and changing. Limits are a least and a most.
pub enum Field<'a> {
    Codes(&'a mut Codes),
    /// Codes among which is a shift on the ward.
    WardShifts(&'a mut Codes),
    Days(&'a mut Days),
    Who(&'a mut Who),
    Per(&'a mut Per),
    Load(&'a mut Load),
    /// With the values that it may take.
    Number(&'a mut u32, RangeInclusive<u32>),
    /// The days in a row that make a block.
    RunLength(&'a mut i32),
    /// Clock time between two shifts.
    Rest(&'a mut Minutes),
    /// How far hours may be off. A rule that has such fields needs a value in one of them.
    Tolerance(&'a mut Option<Minutes>),
    WorkedOnly(&'a mut bool),
    CountLimits(&'a mut Option<u32>, &'a mut Option<u32>),
    /// Limits on days in a row.
    RunLimits(&'a mut Option<u32>, &'a mut Option<u32>),
    HourLimits(&'a mut Option<Minutes>, &'a mut Option<Minutes>),
    /// Limits on a sum that may be negative.
    SumLimits(&'a mut Option<i32>, &'a mut Option<i32>),
    From(&'a mut Option<Date>),
    Until(&'a mut Option<Date>),
    Patterns(&'a mut Vec<DayPattern>),
    /// A cost for each spelling of a block, and the codes that blocks are made of.
    BlockCosts(&'a mut Vec<(String, u32)>, Codes),
    /// A cost for each code.
    ShiftCosts(&'a mut Vec<(String, u32)>),
}

impl Field<'_> {
    /// The date after which it leaves its rule without effect, if there is one.
    pub(super) fn last_date(&self) -> Option<Date> {
        match self {
            Self::Days(days) => days.last(),
            Self::Until(date) => **date,
            _ => None,
        }
    }
}
