//! How her spreadsheets write things, remembered from one import to the next.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::is_default;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Spellings {
    /// A cell's text, and the code that it means. The empty text is an empty cell.
    #[serde(skip_serializing_if = "is_default")]
    pub codes: BTreeMap<String, String>,
    /// A name in a sheet, and that nurse's id.
    #[serde(skip_serializing_if = "is_default")]
    pub names: BTreeMap<String, String>,
    /// How to read a date such as 03/04/2027.
    #[serde(skip_serializing_if = "is_default")]
    pub dates: Option<DateOrder>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, clap::ValueEnum)]
pub enum DateOrder {
    /// 03/04/2027 is 3 April
    DayFirst,
    /// 03/04/2027 is March 4
    MonthFirst,
}
