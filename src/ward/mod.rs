//! What the head nurse edits. These types are also the ward file, field for field.
//!
//! Everything refers to nurses by id and to shifts by code, never by position, so that lists can
//! be reordered freely.

mod adjustment;
mod calendar;
pub mod cells;
mod clocks;
mod codes;
mod colours;
mod cover;
mod days;
mod holidays;
mod hours;
mod nights;
mod note;
mod pin;
mod priority;
mod published;
mod references;
mod request;
mod reshape;
mod roster;
mod rule;
mod shift;
mod spellings;
mod staff;
mod tenths;
mod time;
mod timesheet;
mod two_cells;
mod upgrade;
mod validate;
mod version;
mod weekends;

use std::collections::HashMap;
use std::sync::Arc;

use jiff::civil::Date;
use serde::{Deserialize, Serialize};

pub use adjustment::{Adjustment, OwnHours};
pub use calendar::{Calendar, Day, Holiday, MorningAfter, NightsOf, Period, Weekday};
pub use clocks::{ClockChanges, system_zone, zones};
pub use codes::{Code, CodeSet, Codes, NIGHTS, OFF};
pub use cover::{Cover, Duty, Level};
pub use days::Days;
pub use holidays::Region;
pub use hours::{HourSettings, Owed, Percent, Workload};
pub use nights::{Duties, Nights};
pub use note::Note;
pub use pin::Pin;
pub use priority::{Charged, Priority, Shape};
pub use published::Published;
pub use references::Named;
pub use request::{Request, Wish};
pub use reshape::Loss;
pub use roster::{Cell, Roster, Row};
pub use rule::{DayPattern, Field, LONGEST_RUN, Load, MOST_WEEKS, Per, Rule, RuleKind, RuleName};
pub use shift::{Colour, Credit, Shift, ShiftKind};
pub use spellings::{DateOrder, Spellings};
pub use staff::{Carried, Contract, Nurse, SkillGroup, Who};
pub use tenths::Tenths;
pub use time::{Clock, MINUTES_A_DAY, Minutes, Times};
pub use timesheet::Timesheet;
pub use upgrade::Upgrade;
pub use validate::{
    Fault, Figure, MAX_DAYS, MAX_NURSES, MAX_SHIFTS, Section, ValidationError, ValueError,
};
pub use version::Version;
pub use weekends::Weekends;

/// The newest version of the ward file, and the one that is written.
pub const FORMAT: u32 = 2;

/// A ward for one period. The long lists are shared, so a copy for undo is cheap.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Ward {
    /// First in the file, so that a newer file is named as such before its fields are met.
    pub format: Format,
    pub name: String,
    #[serde(default, skip_serializing_if = "is_default")]
    pub about: String,
    pub period: Period,
    #[serde(default)]
    pub calendar: Calendar,
    #[serde(default, skip_serializing_if = "is_default")]
    pub hours: HourSettings,
    pub shifts: Vec<Shift>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub skills: Vec<String>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub skill_groups: Vec<SkillGroup>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub contracts: Vec<Contract>,
    pub nurses: Arc<Vec<Nurse>>,
    #[serde(default)]
    pub cover: Arc<Vec<Cover>>,
    #[serde(default = "Rule::defaults")]
    pub rules: Arc<Vec<Rule>>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub requests: Arc<Vec<Request>>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub pins: Arc<Vec<Pin>>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub adjustments: Arc<Vec<Adjustment>>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub notes: Vec<Note>,
    /// The days just before the period. Each row ends on the eve of the period.
    #[serde(default, skip_serializing_if = "is_default")]
    pub history: Vec<Row>,
    /// Empty until a roster has been made. A nurse without a row has only pins.
    #[serde(default, skip_serializing_if = "is_default")]
    pub roster: Vec<Row>,
    /// The last frozen day. No method changes the roster up to and including it.
    #[serde(default, skip_serializing_if = "is_default")]
    pub benchmark_day: Option<Date>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub versions: Arc<Vec<Version>>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub published: Option<Arc<Published>>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub spellings: Spellings,
    /// Whether it came from format 1, and the user has yet to be offered the newer settings.
    #[serde(default, skip_serializing_if = "is_default")]
    pub offer_upgrade: bool,
}

impl Ward {
    /// A ward with no shifts, staff or rules.
    pub fn new(name: &str, period: Period) -> Self {
        Self {
            format: Format(FORMAT),
            hours: HourSettings::default(),
            adjustments: Arc::default(),
            offer_upgrade: false,
            name: name.to_owned(),
            about: String::new(),
            period,
            calendar: Calendar::default(),
            shifts: Vec::new(),
            skills: Vec::new(),
            skill_groups: Vec::new(),
            contracts: Vec::new(),
            nurses: Arc::default(),
            cover: Arc::default(),
            rules: Arc::default(),
            requests: Arc::default(),
            pins: Arc::default(),
            notes: Vec::new(),
            history: Vec::new(),
            roster: Vec::new(),
            benchmark_day: None,
            versions: Arc::default(),
            published: None,
            spellings: Spellings::default(),
        }
    }

    /// Each nurse's position, by id.
    pub fn nurse_positions(&self) -> HashMap<&str, usize> {
        let ids = self.nurses.iter().map(|nurse| nurse.id.as_str());
        ids.zip(0..).collect()
    }

    /// Whether the two would score every roster alike.
    pub fn same_problem(&self, other: &Self) -> bool {
        let problem = |ward: &Self| Self {
            notes: Vec::new(),
            roster: Vec::new(),
            benchmark_day: None,
            versions: Arc::default(),
            published: None,
            spellings: Spellings::default(),
            offer_upgrade: false,
            ..ward.clone()
        };
        problem(self) == problem(other)
    }
}

/// The version mark of a ward file. Reading any version but a known one fails.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "u32", into = "u32")]
pub struct Format(u32);

impl From<Format> for u32 {
    fn from(Format(version): Format) -> Self {
        version
    }
}

impl TryFrom<u32> for Format {
    type Error = ValueError;

    fn try_from(version: u32) -> Result<Self, ValueError> {
        let is_known = (1..=FORMAT).contains(&version);
        if is_known { Ok(Self(version)) } else { Err(ValueError::Format(version)) }
    }
}

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}
