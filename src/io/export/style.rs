//! The colours of paper and of the workbook. They are the window's light theme, with lines and
//! tints a little darker, since an office printer loses the palest greys.

use crate::ward::{Code, Colour, Day, Ward};

pub const PAPER: Colour = Colour::hex(0xffffff);
pub const INK: Colour = Colour::hex(0x18212d);
pub const MUTED: Colour = Colour::hex(0x566273);
pub const LINE: Colour = Colour::hex(0xd5dbe4);
pub const STRONG_LINE: Colour = Colour::hex(0x8e9aab);
pub const ACCENT: Colour = Colour::hex(0x0b5f9a);
/// Headings and the rows of cover.
pub const CHROME: Colour = Colour::hex(0xf4f6f9);
pub const WEEKEND: Colour = Colour::hex(0xe6eaf1);
pub const HOLIDAY: Colour = Colour::hex(0xfcecc4);
/// Every absence whose reason is not shown.
pub const AWAY: Colour = Colour::hex(0xd3d8e0);
pub const MUST: Colour = Colour::hex(0xc4162a);
pub const SERIOUS: Colour = Colour::hex(0x9c5400);

/// The fill of a code's cells.
pub fn fill(ward: &Ward, code: Code) -> Colour {
    ward.colour(code).map_or(PAPER, |colour| colour.thinned(PAPER, INK))
}

/// The tint of a day's column, if it has one.
pub fn tint(ward: &Ward, day: Day) -> Option<Colour> {
    ward.holiday(day).map(|_| HOLIDAY).or(ward.is_weekend(day).then_some(WEEKEND))
}
