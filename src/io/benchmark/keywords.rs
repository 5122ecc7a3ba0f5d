//! Words of the XML formats that the shared readers look for.

use crate::ward::Weekday;

/// The element that holds a date, and the ending of every other element that does.
pub const DATE: &str = "Date";
/// The element that holds a day's number.
pub const DAY: &str = "Day";

pub const WEEKDAYS: [(&str, Weekday); 7] = [
    ("Monday", Weekday::Mon),
    ("Tuesday", Weekday::Tue),
    ("Wednesday", Weekday::Wed),
    ("Thursday", Weekday::Thu),
    ("Friday", Weekday::Fri),
    ("Saturday", Weekday::Sat),
    ("Sunday", Weekday::Sun),
];
