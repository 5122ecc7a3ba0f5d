//! How flags spell the choices that other layers define.

use clap::ValueEnum;
use clap::builder::PossibleValue;

use crate::io::export::Paper;
use crate::io::import::{Arrangement, PinPolicy};
use crate::solve::Steadiness;
use crate::text::{Text, text};
use crate::ward::DateOrder;

fn explained(name: &'static str, help: Text) -> PossibleValue {
    PossibleValue::new(name).help(help.to_string())
}

impl ValueEnum for DateOrder {
    fn value_variants<'a>() -> &'a [Self] {
        &[Self::DayFirst, Self::MonthFirst]
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        Some(match self {
            Self::DayFirst => explained("day-first", text!("help-day-first")),
            Self::MonthFirst => explained("month-first", text!("help-month-first")),
        })
    }
}

impl ValueEnum for Paper {
    fn value_variants<'a>() -> &'a [Self] {
        &Self::ALL
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        Some(PossibleValue::new(match self {
            Self::A4 => "a4",
            Self::A3 => "a3",
            Self::Letter => "letter",
        }))
    }
}

impl ValueEnum for Arrangement {
    fn value_variants<'a>() -> &'a [Self] {
        &Self::ALL
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        Some(match self {
            Self::NursesDown => explained("nurses-down", text!("help-nurses-down")),
            Self::NursesAcross => explained("nurses-across", text!("help-nurses-across")),
            Self::ShiftsDown => explained("shifts-down", text!("help-shifts-down")),
            Self::ShiftsAcross => explained("shifts-across", text!("help-shifts-across")),
            Self::List => explained("list", text!("help-list")),
        })
    }
}

impl ValueEnum for PinPolicy {
    fn value_variants<'a>() -> &'a [Self] {
        &[Self::Keep, Self::Replace]
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        Some(match self {
            Self::Keep => explained("keep", text!("help-keep")),
            Self::Replace => explained("replace", text!("help-replace")),
        })
    }
}

impl ValueEnum for Steadiness {
    fn value_variants<'a>() -> &'a [Self] {
        &Self::ALL
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        Some(match self {
            Self::Strict => explained("strict", text!("help-strict")),
            Self::Firm => explained("firm", text!("help-firm")),
            Self::Light => explained("light", text!("help-light")),
            Self::Free => explained("free", text!("help-free")),
        })
    }
}

pub fn date(text: &str) -> Result<jiff::civil::Date, String> {
    text.parse().map_err(|_| text!("cli-bad-date").to_string())
}
