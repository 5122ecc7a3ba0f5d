//! How the ward's spreadsheets write things, remembered from one import to the next.

use std::collections::BTreeMap;
use std::fmt;

use serde::de::{Error, MapAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize};

use super::{ValueError, is_default};

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Spellings {
    /// A cell's text, and the code that it means. The empty text is an empty cell.
    #[serde(deserialize_with = "each_once", skip_serializing_if = "is_default")]
    pub codes: BTreeMap<String, String>,
    /// A name in a sheet, and that nurse's id.
    #[serde(deserialize_with = "each_once", skip_serializing_if = "is_default")]
    pub names: BTreeMap<String, String>,
    /// How to read a date such as 03/04/2027.
    #[serde(skip_serializing_if = "is_default")]
    pub dates: Option<DateOrder>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum DateOrder {
    /// 03/04/2027 is 3 April
    DayFirst,
    /// 03/04/2027 is March 4
    MonthFirst,
}

/// Serde would keep the last of two meanings, and say nothing.
fn each_once<'de, D: Deserializer<'de>>(from: D) -> Result<BTreeMap<String, String>, D::Error> {
    struct Entries;

    impl<'de> Visitor<'de> for Entries {
        type Value = BTreeMap<String, String>;

        fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            f.write_str("{\"…\": \"…\"}")
        }

        fn visit_map<A: MapAccess<'de>>(self, mut entries: A) -> Result<Self::Value, A::Error> {
            let mut table = BTreeMap::new();
            while let Some(text) = entries.next_key::<String>()? {
                if table.contains_key(&text) {
                    return Err(A::Error::custom(ValueError::SpellingTwice(text)));
                }
                table.insert(text, entries.next_value()?);
            }
            Ok(table)
        }
    }

    from.deserialize_map(Entries)
}
