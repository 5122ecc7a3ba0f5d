//! How flags spell the choices that other layers define.

use clap::ValueEnum;
use clap::builder::PossibleValue;

use crate::text::text;
use crate::ward::DateOrder;

impl ValueEnum for DateOrder {
    fn value_variants<'a>() -> &'a [Self] {
        &[Self::DayFirst, Self::MonthFirst]
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        let (name, help) = match self {
            Self::DayFirst => ("day-first", text!("help-day-first")),
            Self::MonthFirst => ("month-first", text!("help-month-first")),
        };
        Some(PossibleValue::new(name).help(help.to_string()))
    }
}
