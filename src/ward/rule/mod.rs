//! A rule: what it asks, of whom, and how much that matters.

mod field;
mod kind;

use std::sync::Arc;

use jiff::civil::Date;
use serde::{Deserialize, Serialize};
use strum::IntoEnumIterator;

use super::{Charged, Codes, Days, Minutes, Priority, Ward, Who, is_default};

pub use field::Field;
pub use kind::{RuleKind, RuleName};

/// Runs and blocks become patterns of their own length, so their size is capped.
pub const LONGEST_RUN: u32 = 100;
/// In a fixed block or an average.
pub const MOST_WEEKS: u32 = 53;

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Rule {
    #[serde(rename = "rule")]
    pub kind: RuleKind,
    pub priority: Priority,
    #[serde(default, skip_serializing_if = "is_default")]
    pub charged: Charged,
    #[serde(default, skip_serializing_if = "is_default")]
    pub who: Who,
    /// Ids of nurses left out of `who`.
    #[serde(default, skip_serializing_if = "is_default")]
    pub except: Vec<String>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub unless_asked: bool,
    /// The ward's own name for the rule.
    #[serde(default, skip_serializing_if = "is_default")]
    pub label: String,
    #[serde(default, skip_serializing_if = "is_default")]
    pub switched_off: bool,
}

/// The stretch of days over which hours or shifts are added up.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub enum Per {
    #[default]
    Period,
    Week,
    /// Any so many days in a row.
    Rolling(u32),
    /// Each calendar month.
    Month,
    /// Fixed blocks of so many weeks, back to back. One of them begins on `from`.
    Block {
        weeks: u32,
        from: Date,
    },
    /// A week, on average over so many weeks.
    Average(u32),
}

/// What is shared out fairly.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Load {
    Hours,
    Nights,
    Weekends,
    Holidays,
    Shifts(Codes),
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct DayPattern {
    pub days: Vec<Codes>,
    /// The days on which it may begin.
    #[serde(default, skip_serializing_if = "is_default")]
    pub starts: Days,
    /// What each hit adds to the count.
    #[serde(default = "one", skip_serializing_if = "is_one")]
    pub counts: i32,
}

impl Rule {
    /// A rule for everyone, charged per unit.
    pub fn new(kind: RuleKind, priority: Priority) -> Self {
        Self {
            kind,
            priority,
            charged: Charged::PerUnit,
            who: Who::Everyone,
            except: Vec::new(),
            unless_asked: false,
            label: String::new(),
            switched_off: false,
        }
    }

    /// The rules of a ward that names none.
    pub fn defaults() -> Arc<Vec<Self>> {
        let fair = |of: Load, priority: Priority| Self {
            charged: Charged::Squared,
            ..Self::new(RuleKind::FairShare { of }, priority)
        };
        let shift = Some(Minutes::hours(8));
        Arc::new(vec![
            Self::new(RuleKind::Rest { hours: Minutes::hours(11) }, Priority::Must),
            Self::new(
                RuleKind::Run { of: Codes::Work, least: None, most: Some(6) },
                Priority::Must,
            ),
            Self::new(RuleKind::ClearBeforeLeave, Priority::AlmostMust),
            Self::new(RuleKind::ContractHours { under: shift, over: shift }, Priority::High),
            fair(Load::Hours, Priority::Low),
            fair(Load::Nights, Priority::Normal),
            fair(Load::Weekends, Priority::Normal),
            fair(Load::Holidays, Priority::Normal),
        ])
    }

    /// One rule or more of every kind, with figures that suit the ward.
    pub fn examples(ward: &Ward) -> Vec<Self> {
        RuleName::iter().flat_map(|name| name.examples(ward)).collect()
    }

    /// Whether its own dates keep it from applying on `date` or later.
    pub fn ends_before(&self, date: Date) -> bool {
        let mut kind = self.kind.clone();
        kind.fields().iter().any(|(_, field)| field.last_date().is_some_and(|last| last < date))
    }

    /// The positions of the nurses to whom it applies.
    pub fn nurses(&self, ward: &Ward) -> Vec<usize> {
        ward.nurses_where(|nurse| {
            self.who.includes(ward, nurse) && !self.except.contains(&nurse.id)
        })
    }
}

impl Per {
    fn look_back(self) -> i64 {
        match self {
            Self::Period | Self::Week | Self::Month => 0,
            Self::Block { weeks, .. } | Self::Average(weeks) => 7 * i64::from(weeks),
            Self::Rolling(days) => days.into(),
        }
    }
}

fn one() -> i32 {
    1
}

fn is_one(value: &i32) -> bool {
    *value == 1
}
