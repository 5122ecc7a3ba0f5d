//! [`Text`]: something to say, before it has a language.

use std::fmt;
use std::sync::Arc;

use jiff::civil::{Date, DateTime, Time};

use super::Language;

/// A message of the catalogue with its slots filled, or something that fills a slot.
///
/// It can be stored, compared and sent to another thread. `Display` words it in the language of the
/// current thread, and [`Language::word`] in any other.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Text(pub(super) Node);

pub type Slots = Vec<(&'static str, Text)>;

#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(super) enum Node {
    /// The same in every language: a name, a code, a path, or a key that picks a variant.
    Verbatim(Arc<str>),
    Integer(i64),
    /// `digits` times ten to the power of minus `places`.
    Decimal {
        digits: i64,
        places: u8,
    },
    Date(DateTime, DateStyle),
    List(Vec<Text>, Joiner),
    Message {
        id: &'static str,
        attribute: Option<&'static str>,
        slots: Slots,
    },
}

/// Which parts of a date are shown. The examples are English.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum DateStyle {
    /// "2 March"
    DayMonth,
    /// "2 Mar"
    ShortDayMonth,
    /// "2 March 2027"
    DayMonthYear,
    /// "Tuesday 2 March"
    WeekdayDayMonth,
    /// "Tue 2 Mar"
    ShortWeekdayDayMonth,
    /// "Tuesday, 2 March 2027"
    Full,
    /// "Tue, 2 Mar 2027"
    ShortFull,
    /// "March"
    Month,
    /// "Mar"
    ShortMonth,
    /// "March 2027"
    MonthYear,
    /// "14:05"
    TimeOfDay,
}

/// How the items of a list are joined. The examples are English.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Joiner {
    /// "A, B and C"
    And,
    /// "A, B or C"
    Or,
    /// "A, B, C"
    Commas,
    /// "A; B; C", for items that have commas of their own.
    Semicolons,
    /// Whole sentences, one after the other.
    Sentences,
    /// "A · B", for facts on one line that make no sentence.
    Dots,
    /// Codes in a row: "N N off".
    Spaces,
    /// One item a line.
    Lines,
}

impl Text {
    /// What [`text!`](super::text) expands to. `id` may end in `.attribute`.
    pub const fn message(id: &'static str, slots: Slots) -> Self {
        Self(Node::Message { id, attribute: None, slots })
    }

    /// For messages that come in families, such as one for each kind of rule.
    pub const fn attribute(id: &'static str, attribute: &'static str, slots: Slots) -> Self {
        Self(Node::Message { id, attribute: Some(attribute), slots })
    }

    /// Fills more slots of a message.
    pub fn with(mut self, more: Slots) -> Self {
        if let Node::Message { slots, .. } = &mut self.0 {
            slots.extend(more);
        }
        self
    }

    pub fn date(date: Date, style: DateStyle) -> Self {
        Self(Node::Date(date.at(0, 0, 0, 0), style))
    }

    pub fn time(time: Time) -> Self {
        Self(Node::Date(Date::ZERO.to_datetime(time), DateStyle::TimeOfDay))
    }

    /// Rounded to so many decimal places, all of which are shown.
    pub fn decimal(number: f64, places: u8) -> Self {
        let digits = (number * 10_f64.powi(places.into())).round() as i64;
        Self(Node::Decimal { digits, places })
    }

    pub fn list<T: Into<Self>>(items: impl IntoIterator<Item = T>, joiner: Joiner) -> Self {
        Self(Node::List(items.into_iter().map(Into::into).collect(), joiner))
    }

    /// "A, B and C"
    pub fn and<T: Into<Self>>(items: impl IntoIterator<Item = T>) -> Self {
        Self::list(items, Joiner::And)
    }

    /// "A, B or C"
    pub fn or<T: Into<Self>>(items: impl IntoIterator<Item = T>) -> Self {
        Self::list(items, Joiner::Or)
    }

    pub fn sentences<T: Into<Self>>(items: impl IntoIterator<Item = T>) -> Self {
        Self::list(items, Joiner::Sentences)
    }

    /// For what reads the same in every language, such as a date as files spell it.
    pub fn verbatim(value: impl fmt::Display) -> Self {
        value.to_string().into()
    }
}

/// Says nothing.
impl Default for Text {
    fn default() -> Self {
        Self(Node::List(Vec::new(), Joiner::Spaces))
    }
}

impl fmt::Display for Text {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&Language::current().word(self))
    }
}

impl From<&Self> for Text {
    fn from(text: &Self) -> Self {
        text.clone()
    }
}

impl From<&str> for Text {
    fn from(text: &str) -> Self {
        Self(Node::Verbatim(text.into()))
    }
}

impl From<&String> for Text {
    fn from(text: &String) -> Self {
        text.as_str().into()
    }
}

impl From<String> for Text {
    fn from(text: String) -> Self {
        text.as_str().into()
    }
}

/// Picks the variant `[yes]` or `[no]`.
impl From<bool> for Text {
    fn from(holds: bool) -> Self {
        if holds { "yes" } else { "no" }.into()
    }
}

macro_rules! from_integers {
    ($($integer:ty),*) => {$(
        impl From<$integer> for Text {
            fn from(number: $integer) -> Self {
                let number = i64::try_from(number as i128);
                Self(Node::Integer(number.unwrap_or(i64::MAX)))
            }
        }
    )*};
}

from_integers!(i8, i16, i32, i64, u8, u16, u32, u64, usize);
