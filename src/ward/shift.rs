//! What a cell can hold besides a day off.

use serde::{Deserialize, Serialize};

use super::{Clock, Minutes, ValueError, is_default};

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Shift {
    pub code: String,
    #[serde(default, skip_serializing_if = "is_default")]
    pub name: String,
    #[serde(default, skip_serializing_if = "is_default")]
    pub kind: ShiftKind,
    /// Start and end. A shift belongs to the date on which it starts.
    #[serde(default, skip_serializing_if = "is_default")]
    pub time: Option<(Clock, Clock)>,
    /// Paid or credited time, which need not match the clock.
    pub paid: Minutes,
    #[serde(default, skip_serializing_if = "is_default")]
    pub colour: Option<Colour>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub groups: Vec<String>,
    /// A working shift that no solver may hand out.
    #[serde(default, skip_serializing_if = "is_default")]
    pub by_hand: bool,
}

impl Shift {
    pub fn title(&self) -> &str {
        if self.name.is_empty() { &self.code } else { &self.name }
    }

    pub fn is_absence(&self) -> bool {
        self.kind != ShiftKind::Work
    }

    /// Whether it may stand only in a pinned cell.
    pub fn needs_pin(&self) -> bool {
        self.by_hand || self.is_absence()
    }

    /// Start and end in minutes from the midnight that begins its date.
    pub fn span(&self) -> Option<(i64, i64)> {
        self.time.map(|(start, end)| start.until(end))
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum ShiftKind {
    /// On the ward. Only this kind counts as cover.
    #[default]
    Work,
    /// A working day away from the ward.
    Study,
    Leave,
    Sick,
}

impl ShiftKind {
    pub fn is_working(self) -> bool {
        matches!(self, Self::Work | Self::Study)
    }
}

/// Red, green and blue. Read as any CSS colour and written as `"#rrggbb"`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Colour(pub [u8; 3]);

impl From<Colour> for String {
    fn from(Colour([red, green, blue]): Colour) -> Self {
        format!("#{red:02x}{green:02x}{blue:02x}")
    }
}

impl TryFrom<String> for Colour {
    type Error = ValueError;

    fn try_from(text: String) -> Result<Self, ValueError> {
        let colour = csscolorparser::parse(&text).map_err(|_| ValueError::Colour(text))?;
        let [red, green, blue, _] = colour.to_rgba8();
        Ok(Self([red, green, blue]))
    }
}
