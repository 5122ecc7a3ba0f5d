//! Checks that a ward makes sense. Everything past this point may rely on a checked ward.

mod entries;
mod fault;
mod hours;
mod names;
mod rules;

use jiff::civil::Date;

use super::{Day, Ward};
use names::Names;

pub use fault::{Fault, Figure, ValueError};

pub const MAX_DAYS: Day = 1100;
pub const MAX_NURSES: usize = 2000;
/// A set of codes is 128 bits, one of them the day off.
pub const MAX_SHIFTS: usize = 127;
/// Nurses times days times shifts, which is the size of several tables.
const MAX_CHOICES: usize = 20_000_000;
/// In each of cover, rules and requests.
const MAX_ENTRIES: usize = 100_000;
/// The days of all requests and pins together: twice the cells of the largest ward.
const MAX_DAYS_ASKED: usize = 2 * MAX_NURSES * MAX_DAYS as usize;

/// The first thing found wrong with a ward.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ValidationError {
    pub section: Section,
    /// The position in that section's list.
    pub entry: Option<usize>,
    pub fault: Fault,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Section {
    Period,
    Calendar,
    Hours,
    Shifts,
    SkillGroups,
    Contracts,
    Nurses,
    Cover,
    Rules,
    Requests,
    Pins,
    Adjustments,
    Notes,
    History,
    Roster,
    BenchmarkDay,
    Versions,
    Published,
    Spellings,
}

impl Section {
    /// Its name in the ward file.
    pub fn field(self) -> &'static str {
        match self {
            Self::Period => "period",
            Self::Calendar => "calendar",
            Self::Hours => "hours",
            Self::Shifts => "shifts",
            Self::SkillGroups => "skill_groups",
            Self::Contracts => "contracts",
            Self::Nurses => "nurses",
            Self::Cover => "cover",
            Self::Rules => "rules",
            Self::Requests => "requests",
            Self::Pins => "pins",
            Self::Adjustments => "adjustments",
            Self::Notes => "notes",
            Self::History => "history",
            Self::Roster => "roster",
            Self::BenchmarkDay => "benchmark_day",
            Self::Versions => "versions",
            Self::Published => "published",
            Self::Spellings => "spellings",
        }
    }

    fn whole(self, check: Check) -> Result<(), ValidationError> {
        check.map_err(|fault| ValidationError { section: self, entry: None, fault })
    }

    fn each<'a, T>(
        self,
        list: &'a [T],
        mut check: impl FnMut(&'a T) -> Check,
    ) -> Result<(), ValidationError> {
        list.iter().enumerate().try_for_each(|(entry, item)| {
            check(item).map_err(|fault| ValidationError {
                section: self,
                entry: Some(entry),
                fault,
            })
        })
    }
}

type Check = Result<(), Fault>;

fn ensure(holds: bool, fault: impl FnOnce() -> Fault) -> Check {
    if holds { Ok(()) } else { Err(fault()) }
}

fn at_most(count: usize, limit: usize) -> Check {
    ensure(count <= limit, || Fault::TooMany { count, limit })
}

impl Ward {
    pub fn validate(&self) -> Result<(), ValidationError> {
        Section::Period.whole(entries::period(self.period))?;
        Section::Calendar.whole(entries::calendar(self))?;
        Section::Shifts.whole(at_most(self.shifts.len(), MAX_SHIFTS))?;
        Section::Nurses.whole(at_most(self.nurses.len(), MAX_NURSES))?;
        Section::Cover.whole(at_most(self.cover.len(), MAX_ENTRIES))?;
        Section::Rules.whole(at_most(self.rules.len(), MAX_ENTRIES))?;
        Section::Requests.whole(at_most(self.requests.len(), MAX_ENTRIES))?;
        let (nurses, days, shifts) = (self.nurses.len(), self.period.len(), self.shifts.len());
        Section::Period.whole(ensure(nurses * days as usize * shifts <= MAX_CHOICES, || {
            Fault::TooManyChoices { nurses, days, shifts, limit: MAX_CHOICES }
        }))?;
        let has_room = self.shifts.len() < MAX_SHIFTS || self.morning_after().is_none();
        Section::Calendar.whole(ensure(has_room, || Fault::NoRoomForMorningAfter))?;

        let names = Names::of(self);
        Section::Hours.whole(hours::settings(self))?;
        entries::definitions(&names)?;

        Section::Cover.each(&self.cover, |cover| entries::cover(&names, cover))?;
        Section::Rules.each(&self.rules, |rule| rules::rule(&names, rule))?;
        entries::cells(&names)?;
        hours::adjustments(&names)?;
        Section::BenchmarkDay
            .whole(self.benchmark_day.map_or(Ok(()), |date| self.check_in_period(date)))?;
        entries::versions(&names)?;
        Section::Published.whole(entries::published(&names))?;
        Section::Spellings.whole(entries::spellings(&names))
    }

    fn check_in_period(&self, date: Date) -> Check {
        ensure(self.period.contains(date), || Fault::OutsidePeriod(date, self.period))
    }
}
