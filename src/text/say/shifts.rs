//! Codes, sets of codes, and so many of them.

use crate::text::{Joiner, Text, text};
use crate::ward::{Code, CodeSet, Codes, Credit, OFF, Ward, Wish};

/// "Early", "a day off".
pub fn code(ward: &Ward, code: Code) -> Text {
    match ward.shift(code) {
        Some(shift) => shift.title().into(),
        None if code == Code::OFF => text!("a-day-off"),
        None => text!("morning-after"),
    }
}

/// "E", "off".
pub fn code_briefly(ward: &Ward, code: Code) -> Text {
    match ward.shift(code) {
        Some(shift) => (&shift.code).into(),
        None if code == Code::OFF => text!("off"),
        None => OFF.into(),
    }
}

/// "N N off E".
pub fn spelling(ward: &Ward, codes: impl IntoIterator<Item = Code>) -> Text {
    Text::list(codes.into_iter().map(|code| code_briefly(ward, code)), Joiner::Spaces)
}

/// "a shift", "Early or Late", "anything but Night".
pub fn codes(ward: &Ward, codes: CodeSet) -> Text {
    let rest = ward.all_codes() - codes;
    if codes == Codes::Off.resolve(ward) {
        text!("a-day-off")
    } else if codes.len() > 1 && codes == Codes::Work.resolve(ward) {
        text!("a-shift")
    } else if rest.is_empty() {
        text!("anything")
    } else if codes.is_empty() {
        text!("nothing")
    } else if rest.len() < codes.len() && codes.len() > 2 {
        text!("anything-but", codes = any_of(ward, rest))
    } else {
        any_of(ward, codes)
    }
}

fn any_of(ward: &Ward, codes: CodeSet) -> Text {
    Text::or(codes.iter().map(|each| code(ward, each)))
}

/// How a count of 0 or 1 is put.
#[derive(Clone, Copy)]
pub enum Quantity {
    /// "0 nights", "1 night".
    Figure,
    /// "no nights", "1 night".
    OrNone,
    /// "a single night".
    OrSingle,
}

impl Quantity {
    pub fn of(self, count: i64) -> Text {
        match (self, count) {
            (Self::OrNone, 0) => text!("quantity-none"),
            (Self::OrSingle, 1) => text!("quantity-single"),
            _ => count.into(),
        }
    }
}

/// "3 working days", "2 days off", "4 nights", "1 Early shift".
pub fn count(ward: &Ward, count: i64, of: CodeSet) -> Text {
    quantity(ward, count, of, Quantity::Figure)
}

pub fn quantity(ward: &Ward, count: i64, of: CodeSet, form: Quantity) -> Text {
    let number = form.of(count);
    let other_shifts = ward.ward_shifts() - of;
    if of == Codes::Off.resolve(ward) || of == Code::OFF.into() {
        text!("count-days-off", count, number)
    } else if of == Codes::Work.resolve(ward) {
        text!("count-working-days", count, number)
    } else if of == Codes::nights().resolve(ward) {
        text!("count-nights", count, number)
    } else if of == ward.all_codes() - Code::OFF.into() {
        text!("count-days-of-work-or-leave", count, number)
    } else if of.is_empty() || !of.is_subset(ward.ward_shifts()) {
        text!("count-days-of", count, number, codes = codes(ward, of))
    } else if other_shifts.is_empty() {
        text!("count-shifts", count, number)
    } else if of.len() > other_shifts.len().max(2) {
        text!("count-shifts-other-than", count, number, codes = any_of(ward, other_shifts))
    } else {
        text!("count-shifts-of", count, number, codes = any_of(ward, of))
    }
}

/// "for a day off", "not to have Night": what follows "asked".
pub fn wish(ward: &Ward, wish: &Wish) -> Text {
    match wish {
        Wish::For(Codes::Work) => text!("wish-to-work"),
        Wish::Against(Codes::Work) => text!("wish-not-to-work"),
        Wish::For(of) => text!("wish-for", codes = codes(ward, of.resolve(ward))),
        Wish::Against(of) => text!("wish-against", codes = codes(ward, of.resolve(ward))),
    }
}

/// What a day of an absence counts, unless that is a fixed figure.
pub fn credit(credit: Credit) -> Option<Text> {
    match credit {
        Credit::Fixed => None,
        Credit::Contract => Some(text!("credit-contract")),
        Credit::Planned => Some(text!("credit-planned")),
    }
}
