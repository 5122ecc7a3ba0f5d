//! How many nurses the ward needs, and which line of cover holds on which day.

use std::collections::HashMap;

use serde::{Deserialize, Serialize};

use super::{Clock, Day, Days, Priority, Ward, is_default};

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Cover {
    pub of: Duty,
    /// Counts only nurses with this skill, grade or skill group.
    #[serde(default, skip_serializing_if = "is_default")]
    pub skill: Option<String>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub on: Days,
    #[serde(default, skip_serializing_if = "is_default")]
    pub min: Option<Level>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub ideal: Option<Level>,
    /// The priority of not exceeding the ideal, where it differs from that of reaching it.
    #[serde(default, skip_serializing_if = "is_default")]
    pub above_ideal: Option<Priority>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub max: Option<Level>,
}

/// A number of nurses, and how much it matters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Level(pub u32, pub Priority);

/// Who is counted as on duty.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Duty {
    #[default]
    AnyShift,
    Shift(String),
    Group(String),
    /// The level holds at every moment between two times, whichever shifts provide it.
    Hours(Clock, Clock),
    /// Only nurses whose one shift spans both times are counted.
    Throughout(Clock, Clock),
}

impl Cover {
    /// What is counted. Lines replace each other only within one subject.
    pub fn subject(&self) -> (&Duty, Option<&str>) {
        (&self.of, self.skill.as_deref())
    }

    fn precedence(&self) -> u8 {
        match self.on {
            Days::Daily => 0,
            Days::Every(_) | Days::Weekends => 1,
            Days::Repeating { .. } => 2,
            Days::Holidays => 3,
            Days::Between(..) => 4,
            Days::Date(_) => 5,
        }
    }

    fn days(&self, ward: &Ward) -> Vec<Day> {
        let weekdays = match &self.on {
            Days::Every(weekdays) => weekdays,
            Days::Weekends => &ward.calendar.weekend,
            other => return other.within(ward, ward.period.days()),
        };
        let staffed_as = |day: Day| {
            let borrowed = ward.holiday(day).and_then(|holiday| holiday.staffed_as);
            borrowed.unwrap_or(ward.period.weekday(day))
        };
        ward.period.days().filter(|&day| weekdays.contains(&staffed_as(day))).collect()
    }
}

impl Ward {
    /// Each line of cover, by position, with each day on which no more specific line replaces it.
    pub fn cover_in_force(&self) -> Vec<(usize, Day)> {
        let mut lines: Vec<(usize, Day)> = Vec::new();
        let mut strongest: HashMap<_, u8> = HashMap::new();
        for (index, line) in self.cover.iter().enumerate() {
            for day in line.days(self) {
                lines.push((index, day));
                let rank = strongest.entry((line.subject(), day)).or_default();
                *rank = line.precedence().max(*rank);
            }
        }
        lines.retain(|&(index, day)| {
            let line = &self.cover[index];
            strongest[&(line.subject(), day)] == line.precedence()
        });
        lines
    }
}
