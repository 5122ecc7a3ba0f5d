//! The rules that a ward can have. `docs/ward-file.md` says what each one means.

use std::sync::Arc;

use jiff::civil::Date;
use serde::{Deserialize, Serialize};

use super::{Codes, Days, Minutes, Priority, Shape, Ward, Who, is_default};

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Rule {
    #[serde(rename = "rule")]
    pub kind: RuleKind,
    pub priority: Priority,
    #[serde(default, skip_serializing_if = "is_default")]
    pub charged: Shape,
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

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub enum RuleKind {
    Hours {
        #[serde(default, skip_serializing_if = "is_default")]
        least: Option<Minutes>,
        #[serde(default, skip_serializing_if = "is_default")]
        most: Option<Minutes>,
        #[serde(default, skip_serializing_if = "is_default")]
        per: Per,
        /// Leaves out the time credited for leave and sickness.
        #[serde(default, skip_serializing_if = "is_default")]
        worked_only: bool,
    },
    /// How far the period's hours may be from the nurse's contract.
    ContractHours {
        #[serde(default, skip_serializing_if = "is_default")]
        under: Option<Minutes>,
        #[serde(default, skip_serializing_if = "is_default")]
        over: Option<Minutes>,
    },
    Count {
        of: Codes,
        #[serde(default, skip_serializing_if = "is_default")]
        least: Option<u32>,
        #[serde(default, skip_serializing_if = "is_default")]
        most: Option<u32>,
        #[serde(default, skip_serializing_if = "is_default")]
        per: Per,
        #[serde(default, skip_serializing_if = "is_default")]
        on: Days,
    },
    Never {
        of: Codes,
        #[serde(default, skip_serializing_if = "is_default")]
        on: Days,
    },
    Run {
        of: Codes,
        #[serde(default, skip_serializing_if = "is_default")]
        least: Option<u32>,
        #[serde(default, skip_serializing_if = "is_default")]
        most: Option<u32>,
    },
    NoSingleDayOn,
    NoSingleDayOff,
    /// The days between two blocks of `of`.
    Gap {
        of: Codes,
        #[serde(default, skip_serializing_if = "is_default")]
        least: Option<u32>,
        #[serde(default, skip_serializing_if = "is_default")]
        most: Option<u32>,
    },
    /// A cost for each unbroken block of `of`, by its spelling.
    Blocks {
        of: Codes,
        costs: Vec<(String, u32)>,
        any_other: u32,
    },
    NotFollowedBy {
        first: Codes,
        then: Codes,
    },
    /// No shift that runs past midnight into a day of leave.
    ClearBeforeLeave,
    Rest {
        hours: Minutes,
    },
    WeeklyRest {
        hours: Minutes,
    },
    /// Rest once a block of at least `run` of `of` has ended.
    RestAfter {
        of: Codes,
        #[serde(default = "one", skip_serializing_if = "is_one")]
        run: i32,
        hours: Minutes,
    },
    DaysOffAfter {
        of: Codes,
        #[serde(default = "one", skip_serializing_if = "is_one")]
        run: i32,
        days: u32,
    },
    Patterns {
        patterns: Vec<DayPattern>,
        #[serde(default, skip_serializing_if = "is_default")]
        least: Option<i32>,
        #[serde(default, skip_serializing_if = "is_default")]
        most: Option<i32>,
        #[serde(default, skip_serializing_if = "is_default")]
        from: Option<Date>,
        #[serde(default, skip_serializing_if = "is_default")]
        until: Option<Date>,
    },
    WholeWeekends,
    SameShiftAllWeekend,
    NotBeforeFreeWeekend {
        of: Codes,
    },
    WeekendsWorked {
        #[serde(default, skip_serializing_if = "is_default")]
        least: Option<u32>,
        #[serde(default, skip_serializing_if = "is_default")]
        most: Option<u32>,
    },
    WeekendsInARow {
        most: u32,
    },
    NeverTogether {
        of: Codes,
    },
    AlwaysTogether {
        of: Codes,
    },
    /// The rule's nurses are the trainees.
    OnlyWith {
        mentors: Who,
    },
    FairShare {
        of: Load,
    },
    Balance {
        of: Codes,
        with: Codes,
        within: u32,
    },
    /// A cost for each shift worked, by code.
    Costs {
        costs: Vec<(String, u32)>,
    },
}

/// The stretch of days over which hours or shifts are added up.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Per {
    #[default]
    Period,
    Week,
    /// Any so many days in a row.
    Rolling(u32),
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
            charged: Shape::PerUnit,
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
            charged: Shape::Squared,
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

    /// The positions of the nurses to whom it applies.
    pub fn nurses(&self, ward: &Ward) -> Vec<usize> {
        ward.nurses_where(|nurse| {
            self.who.includes(ward, nurse) && !self.except.contains(&nurse.id)
        })
    }
}

impl RuleKind {
    /// At least as many days in a row as it judges at once, where its figures can make that more
    /// than a month.
    pub(super) fn longest_stretch(&self) -> i64 {
        match self {
            Self::Hours { per: Per::Rolling(days), .. }
            | Self::Count { per: Per::Rolling(days), .. } => (*days).into(),
            Self::Run { least, most, .. } | Self::Gap { least, most, .. } => {
                i64::from(least.max(most).unwrap_or(0)) + 1
            }
            // The longest rest that a rule may ask for is a week.
            Self::RestAfter { run, .. } => i64::from(*run) + 9,
            Self::DaysOffAfter { run, days, .. } => i64::from(*run) + i64::from(*days),
            Self::WeekendsInARow { most } => 7 * (i64::from(*most) + 1),
            Self::Patterns { patterns, .. } => {
                patterns.iter().map(|pattern| pattern.days.len() as i64).max().unwrap_or(0)
            }
            _ => 0,
        }
    }
}

fn one() -> i32 {
    1
}

fn is_one(value: &i32) -> bool {
    *value == 1
}
