//! What a cell can hold besides a day off.

use serde::{Deserialize, Serialize};

use super::{Clock, Minutes, NIGHTS, Times, ValueError, is_default};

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
    /// The start and end of the second part of a split shift.
    #[serde(default, skip_serializing_if = "is_default")]
    pub second_part: Option<(Clock, Clock)>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub unpaid_break: Minutes,
    /// Paid or credited time, where it does not follow from the times and the break.
    #[serde(default, skip_serializing_if = "is_default")]
    pub paid: Option<Minutes>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub credit: Credit,
    /// For a night that is written in two cells, the code of the second. They are one duty.
    #[serde(default, skip_serializing_if = "is_default")]
    pub second_cell: Option<String>,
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

    pub fn times(&self) -> Option<Times> {
        self.time.map(|first| Times { first, second: self.second_part })
    }

    /// From the first start to the last end, in minutes from the midnight that begins its date.
    pub fn span(&self) -> Option<(i64, i64)> {
        self.times().map(Times::span)
    }

    /// The time that is typed for it, or else its length less the unpaid break.
    pub fn paid(&self) -> Minutes {
        self.paid.unwrap_or_else(|| self.paid_by_the_clock())
    }

    pub fn paid_by_the_clock(&self) -> Minutes {
        let length = self.times().map_or(0, Times::length);
        Minutes((length - self.unpaid_break.get()).max(0) as i32)
    }

    pub fn is_night(&self) -> bool {
        self.groups.iter().any(|group| group == NIGHTS)
    }
}

/// What a day of leave or sickness adds to a nurse's hours.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Credit {
    /// The code's own paid time, whoever has it.
    #[default]
    Fixed,
    /// The nurse's own hours, so that a week away is a week's hours.
    Contract,
    /// The shift that it took the place of. Where none was planned yet, as `Contract`.
    Planned,
}

impl Credit {
    /// What a new code of this kind gets.
    pub fn usual(kind: ShiftKind) -> Self {
        match kind {
            ShiftKind::Work | ShiftKind::Study => Self::Fixed,
            ShiftKind::Leave => Self::Contract,
            ShiftKind::Sick => Self::Planned,
        }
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
