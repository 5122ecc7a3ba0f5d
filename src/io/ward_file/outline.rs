//! Looks at parts of a ward file without reading the rest, in order to explain an error.

use std::fmt;

use ron::error::SpannedError;
use ron::value::RawValue;
use serde::de::{DeserializeSeed, IgnoredAny, MapAccess, Visitor};
use serde::{Deserialize, Deserializer};

use super::options;
use crate::io::error::Place;
use crate::ward::{Format, ValidationError};

/// Finding a line reads the text twice more. Past this length, the entry's number has to do.
const LONGEST_SEARCHED: usize = 8 << 20;

/// The error about the file's `format`, wherever that stands and whatever surrounds it.
pub fn unknown_format(text: &str) -> Option<SpannedError> {
    #[derive(Deserialize)]
    #[serde(rename = "Ward")]
    struct Head {
        #[serde(rename = "format")]
        _format: Format,
    }
    let error = options().from_str::<Head>(text).err()?;
    matches!(error.code, ron::Error::Message(_)).then_some(error)
}

/// The line on which the flawed entry begins.
pub fn place_of(text: &str, error: &ValidationError) -> Place {
    let find = || {
        let text = Some(text).filter(|text| text.len() <= LONGEST_SEARCHED)?;
        let section = options().from_str_seed(text, Field(error.section.field())).ok()??;
        let part = match error.entry {
            Some(entry) => *section.into_rust::<Vec<&RawValue>>().ok()?.get(entry)?,
            None => section,
        };
        // Raw values are slices of `text`, so their addresses tell where they stand in it.
        let offset = part.trim().get_ron().as_ptr().addr().checked_sub(text.as_ptr().addr())?;
        text.get(..offset)
    };
    find().map_or(Place::WholeFile, Place::line_after)
}

/// Picks the text of one of the ward's fields.
struct Field(&'static str);

impl<'de> DeserializeSeed<'de> for Field {
    type Value = Option<&'de RawValue>;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Self::Value, D::Error> {
        deserializer.deserialize_struct("Ward", &[], self)
    }
}

impl<'de> Visitor<'de> for Field {
    type Value = Option<&'de RawValue>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a ward")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut fields: A) -> Result<Self::Value, A::Error> {
        #[derive(Deserialize)]
        #[serde(field_identifier)]
        enum Key {
            Named(String),
        }
        let mut found = None;
        while let Some(Key::Named(name)) = fields.next_key()? {
            if name == self.0 {
                found = Some(fields.next_value()?);
            } else {
                fields.next_value::<IgnoredAny>()?;
            }
        }
        Ok(found)
    }
}
