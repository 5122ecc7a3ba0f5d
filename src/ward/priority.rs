//! How much a rule, a request or a level of cover matters.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Priority {
    Must,
    AlmostMust,
    High,
    #[default]
    Normal,
    Low,
    Weight(u32),
}

impl Priority {
    /// The priorities that have a name, lightest first.
    pub const NAMED: [Self; 5] =
        [Self::Low, Self::Normal, Self::High, Self::AlmostMust, Self::Must];

    /// The penalty for one unit of a breach; none for a Must.
    pub fn weight(self) -> Option<u32> {
        match self {
            Self::Must => None,
            Self::AlmostMust => Some(1000),
            Self::High => Some(100),
            Self::Normal => Some(10),
            Self::Low => Some(1),
            Self::Weight(weight) => Some(weight),
        }
    }
}

/// How the penalty grows with the size of a breach.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Shape {
    PerUnit,
    Squared,
    Once,
}

/// How a rule counts its breaches.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Charged {
    #[default]
    PerUnit,
    Squared,
    /// Once for each limit that is broken, however often and by however much.
    Once,
    /// Once for each incident, such as a run that is too long, by however much.
    EachOnce,
}

impl Charged {
    /// The shape of the penalty on a total, whose breach is one incident.
    pub fn shape(self) -> Shape {
        match self {
            Self::PerUnit => Shape::PerUnit,
            Self::Squared => Shape::Squared,
            Self::Once | Self::EachOnce => Shape::Once,
        }
    }
}
