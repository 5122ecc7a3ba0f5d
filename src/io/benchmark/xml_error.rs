//! What can be wrong with well-formed XML as a Nottingham instance or as a roster.

use jiff::civil::Date;

use crate::io::error::quoted;
use crate::text::{Text, text};
use crate::ward::MINUTES_A_DAY;

pub enum XmlError<'a> {
    RosterWithoutWard,
    NotAnInstance {
        root: &'a str,
    },
    NotARoster {
        root: &'a str,
    },
    GroupDeclaredTwice(&'a str),
    SkillDeclaredTwice(&'a str),
    ContractHeldTwice,
    /// The ID is one of the wildcards of patterns.
    ReservedShiftId(&'a str),
    ShiftLength {
        minutes: i64,
    },
    NoTimeUnits {
        shift: &'a str,
    },
    UnknownWeightFunction(&'a str),
    TwoAssignments {
        nurse: &'a str,
        date: Date,
    },
}

impl From<XmlError<'_>> for Text {
    fn from(error: XmlError<'_>) -> Self {
        match error {
            XmlError::RosterWithoutWard => text!("benchmark-roster-without-ward"),
            XmlError::NotAnInstance { root } => text!("benchmark-not-an-instance", root),
            XmlError::NotARoster { root } => text!("benchmark-not-a-roster", root),
            XmlError::GroupDeclaredTwice(id) => text!("benchmark-group-twice", id),
            XmlError::SkillDeclaredTwice(id) => text!("benchmark-skill-twice", id),
            XmlError::ContractHeldTwice => text!("benchmark-contract-twice"),
            XmlError::ReservedShiftId(id) => text!("benchmark-reserved-id", id),
            XmlError::ShiftLength { minutes } => {
                text!("benchmark-shift-length", minutes, most = MINUTES_A_DAY)
            }
            XmlError::NoTimeUnits { shift } => text!("benchmark-no-time-units", shift),
            XmlError::UnknownWeightFunction(name) => {
                text!("benchmark-weight-function", name = quoted(name))
            }
            XmlError::TwoAssignments { nurse, date } => {
                text!("benchmark-two-assignments", nurse, date = Self::verbatim(date))
            }
        }
    }
}
