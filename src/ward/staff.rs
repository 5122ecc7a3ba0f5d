//! Nurses, their contracts and skills, and the ways to name some of them.

use std::ops::Range;

use jiff::civil::Date;
use serde::{Deserialize, Serialize};

use super::{Cell, Day, Load, Minutes, Percent, Priority, Tenths, Ward, is_default};

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Nurse {
    /// What the rest of the ward calls this nurse. It stays when the name changes.
    pub id: String,
    pub name: String,
    #[serde(default, skip_serializing_if = "is_default")]
    pub team: String,
    /// Counts as one more skill.
    #[serde(default, skip_serializing_if = "is_default")]
    pub grade: String,
    #[serde(default, skip_serializing_if = "is_default")]
    pub skills: Vec<String>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub contract: Option<String>,
    /// Hours a week, where they differ from the contract's.
    #[serde(default, skip_serializing_if = "is_default")]
    pub weekly_hours: Option<Minutes>,
    /// The share of full time that the nurse works, in place of any hours a week.
    #[serde(default, skip_serializing_if = "is_default")]
    pub percent: Option<Percent>,
    /// The hours owed in this period, where they are typed for this nurse.
    #[serde(default, skip_serializing_if = "is_default")]
    pub hours_owed: Option<Minutes>,
    /// The first day on the staff.
    #[serde(default, skip_serializing_if = "is_default")]
    pub joins: Option<Date>,
    /// The last day on the staff.
    #[serde(default, skip_serializing_if = "is_default")]
    pub leaves: Option<Date>,
    /// Marks bank or agency staff: the penalty for each shift that they are given.
    #[serde(default, skip_serializing_if = "is_default")]
    pub bank_cost: Option<u32>,
    /// Works shifts but is not counted as cover, as a trainee is.
    #[serde(default, skip_serializing_if = "is_default")]
    pub supernumerary: bool,
    #[serde(default, skip_serializing_if = "is_default")]
    pub carried: Carried,
}

/// How far above a fair share a nurse stood when the period began.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Carried {
    #[serde(skip_serializing_if = "is_default")]
    pub hours: Minutes,
    #[serde(skip_serializing_if = "is_default")]
    pub nights: Tenths,
    #[serde(skip_serializing_if = "is_default")]
    pub weekends: Tenths,
    #[serde(skip_serializing_if = "is_default")]
    pub holidays: Tenths,
    /// Requests lately refused. Each makes the nurse's requests weigh a quarter more, up to three times.
    #[serde(skip_serializing_if = "is_default")]
    pub refused: u16,
}

impl Carried {
    /// In minutes for hours.
    pub fn of(self, load: &Load) -> f64 {
        match load {
            Load::Hours => self.hours.0.into(),
            Load::Nights => self.nights.into(),
            Load::Weekends => self.weekends.into(),
            Load::Holidays => self.holidays.into(),
            Load::Shifts(_) => 0.0,
        }
    }

    /// What one of the nurse's requests weighs.
    pub fn raise(self, priority: Priority) -> Priority {
        let quarters = 4 + u64::from(self.refused.min(8));
        let raised = |weight: u32| {
            u32::try_from((u64::from(weight) * quarters).div_ceil(4)).unwrap_or(u32::MAX)
        };
        priority.weight().map_or(priority, |weight| Priority::Weight(raised(weight)))
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Contract {
    pub name: String,
    #[serde(default, skip_serializing_if = "is_default")]
    pub weekly_hours: Option<Minutes>,
}

/// A name for "any of these skills or grades".
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct SkillGroup {
    pub name: String,
    pub any_of: Vec<String>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Who {
    #[default]
    Everyone,
    Contract(String),
    Team(String),
    /// A skill, a grade or a skill group.
    Skill(String),
    Nurses(Vec<String>),
}

impl Who {
    pub fn includes(&self, ward: &Ward, nurse: &Nurse) -> bool {
        match self {
            Self::Everyone => true,
            Self::Contract(name) => nurse.contract.as_ref() == Some(name),
            Self::Team(name) => nurse.team == *name,
            Self::Skill(name) => ward.has_skill(nurse, name),
            Self::Nurses(ids) => ids.contains(&nurse.id),
        }
    }
}

impl Ward {
    /// Whether a nurse has a skill, a grade or any member of a skill group.
    pub fn has_skill(&self, nurse: &Nurse, name: &str) -> bool {
        let has = |skill: &str| nurse.grade == skill || nurse.skills.iter().any(|own| own == skill);
        match self.skill_groups.iter().find(|group| group.name == name) {
            Some(group) => group.any_of.iter().any(|skill| has(skill)),
            None => has(name),
        }
    }

    /// The positions of the nurses who pass a test.
    pub fn nurses_where(&self, test: impl Fn(&Nurse) -> bool) -> Vec<usize> {
        (0..self.nurses.len()).filter(|&nurse| test(&self.nurses[nurse])).collect()
    }

    /// The days of the period on which a nurse is on the staff.
    pub fn employed(&self, nurse: &Nurse) -> Range<Day> {
        let clamp = |day: Day| day.clamp(0, self.period.len());
        let first = nurse.joins.map_or(0, |date| self.period.day(date));
        let end = nurse.leaves.map_or(Day::MAX, |date| self.period.day(date) + 1);
        clamp(first)..clamp(end.max(first))
    }

    pub fn is_employed(&self, cell: Cell) -> bool {
        self.employed(&self.nurses[cell.nurse]).contains(&cell.day)
    }
}
