//! Looks at parts of a ward file without reading the rest.

use std::fmt;

use ron::error::SpannedError;
use ron::value::RawValue;
use serde::de::{DeserializeSeed, IgnoredAny, MapAccess, Visitor};
use serde::{Deserialize, Deserializer};

use super::{ROOT, options};
use crate::io::error::Location;
use crate::ward::{Format, ValidationError};

/// Finding an entry's line parses the text twice more. In a longer text than this, the error gives
/// only the entry's number.
const LONGEST_SEARCHED: usize = 8 << 20;

/// The file's `format` field. Other fields are skipped unread.
pub fn format(text: &str) -> Result<Format, SpannedError> {
    #[derive(Deserialize)]
    #[serde(rename = "Ward")]
    struct FormatOnly {
        format: Format,
    }
    options().from_str::<FormatOnly>(text).map(|only| only.format)
}

/// The error in the file's `format` field, if it has one.
pub fn unknown_format(text: &str) -> Option<SpannedError> {
    let error = format(text).err()?;
    matches!(error.code, ron::Error::Message(_)).then_some(error)
}

/// The line on which the invalid entry begins.
pub fn location_of(text: &str, error: &ValidationError) -> Location {
    let find = || {
        let text = Some(text).filter(|text| text.len() <= LONGEST_SEARCHED)?;
        let section = options().from_str_seed(text, FieldText(error.section.field())).ok()??;
        let part = match error.entry {
            Some(entry) => *section.into_rust::<Vec<&RawValue>>().ok()?.get(entry)?,
            None => section,
        };
        // Raw values are slices of `text`, so their addresses tell where they stand in it.
        let offset = part.trim().get_ron().as_ptr().addr().checked_sub(text.as_ptr().addr())?;
        text.get(..offset)
    };
    find().map_or(Location::WholeFile, Location::line_after)
}

/// Picks the text of one of the ward's fields.
struct FieldText(&'static str);

impl<'de> DeserializeSeed<'de> for FieldText {
    type Value = Option<&'de RawValue>;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Self::Value, D::Error> {
        deserializer.deserialize_struct(ROOT, &[], self)
    }
}

impl<'de> Visitor<'de> for FieldText {
    type Value = Option<&'de RawValue>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(ROOT)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut fields: A) -> Result<Self::Value, A::Error> {
        #[derive(Deserialize)]
        #[serde(field_identifier)]
        enum FieldName {
            Named(String),
        }
        let mut found = None;
        while let Some(FieldName::Named(name)) = fields.next_key()? {
            if name == self.0 {
                found = Some(fields.next_value()?);
            } else {
                fields.next_value::<IgnoredAny>()?;
            }
        }
        Ok(found)
    }
}
