//! What the importer's questions and remarks put in their slots.

use jiff::civil::Date;

use crate::text::{DateStyle, Text, say, text};
use crate::ward::{Cell, Period, Ward};

/// The most items that a list spells out before "and 12 more".
const MOST_NAMED: usize = 8;

/// "A, B and C", or the first few "and 12 more".
pub fn some_of<T: Into<Text>>(items: impl IntoIterator<Item = T>) -> Text {
    let mut items: Vec<Text> = items.into_iter().map(Into::into).collect();
    if items.len() > MOST_NAMED + 1 {
        let count = items.split_off(MOST_NAMED).len();
        items.push(text!("list-more", count));
    }
    Text::and(items)
}

/// "1 March 2027".
pub fn say_date(date: Date) -> Text {
    Text::date(date, DateStyle::DayMonthYear)
}

/// "1 to 31 March 2027", or the one date.
pub fn say_range(first: Date, last: Date) -> Text {
    if first == last { say_date(first) } else { say::period(Period { first, last }) }
}

/// "Amara Okafor on 12 to 14 March and Ben Osei on Tuesday 2 March". The cells are in order.
pub fn say_cells(ward: &Ward, cells: &[Cell]) -> Text {
    let run = |run: &[Cell]| {
        let days = say::days(ward, run[0].day..run[run.len() - 1].day + 1);
        text!("import-nurse-on-days", name = say::nurse(ward, run[0].nurse), days)
    };
    some_of(cells.chunk_by(|a, b| a.is_eve_of(*b)).map(run))
}
