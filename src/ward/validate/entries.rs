//! Checks of everything but rules.

use std::collections::{HashMap, HashSet};

use super::names::{self, Names, in_order};
use super::{Check, Fault, MAX_DAYS, MAX_DAYS_ASKED, Section, ValidationError, ensure, hours};
use crate::ward::{Cover, Day, Duty, Level, Nurse, OFF, Period, Region, Row, Shift, Ward, Wish};

pub fn period(period: Period) -> Check {
    in_order(Some(period.first), Some(period.last))?;
    ensure(period.first.year() >= 1900 && period.last.year() < 3000, || {
        Fault::YearOutOfRange(period.first)
    })?;
    ensure(period.len() <= MAX_DAYS, || Fault::PeriodTooLong(period.len()))
}

pub fn calendar(ward: &Ward) -> Check {
    let calendar = &ward.calendar;
    if let Some(zone) = &calendar.zone {
        ensure(ward.zone().is_some(), || Fault::UnknownZone(zone.clone()))?;
    }
    if let Some(region) = &calendar.region {
        ensure(Region::find(region).is_some(), || Fault::UnknownRegion(region.clone()))?;
        for date in [ward.period.first, ward.period.last] {
            ensure(Region::years().contains(&date.year()), || Fault::HolidaysUnknown(date))?;
        }
    }
    let weekend = &calendar.weekend;
    ensure(weekend.len() < 7 && weekend.windows(2).all(|pair| pair[0].plus(1) == pair[1]), || {
        Fault::BrokenWeekend
    })
}

/// Shifts, skill groups, contracts and nurses.
pub fn definitions(names: &Names<'_>) -> Result<(), ValidationError> {
    let ward = names.ward;
    let mut seen = HashSet::new();
    Section::Shifts.each(&ward.shifts, |entry| {
        shift(entry)?;
        hours::shift(names, entry)?;
        unique(&mut seen, &entry.code, "code")
    })?;
    let mut seen = names.skills.clone();
    Section::SkillGroups.each(&ward.skill_groups, |group| {
        group.any_of.iter().try_for_each(|skill| names.skill(skill))?;
        unique(&mut seen, &group.name, "name")
    })?;
    let mut seen = HashSet::new();
    Section::Contracts.each(&ward.contracts, |contract| {
        hours::weekly(contract.weekly_hours)?;
        unique(&mut seen, &contract.name, "name")
    })?;
    let mut seen = HashSet::new();
    Section::Nurses.each(&ward.nurses, |entry| {
        nurse(names, entry)?;
        unique(&mut seen, &entry.id, "id")
    })
}

fn unique<'a>(seen: &mut HashSet<&'a str>, name: &'a str, field: &'static str) -> Check {
    ensure(!name.trim().is_empty(), || Fault::Blank(field))?;
    ensure(seen.insert(name), || Fault::UsedTwice(field, name.to_owned()))
}

fn shift(shift: &Shift) -> Check {
    let code = &shift.code;
    ensure(code != OFF && !code.contains(char::is_whitespace), || Fault::BadCode(code.clone()))
}

fn nurse(names: &Names<'_>, nurse: &Nurse) -> Check {
    nurse.skills.iter().try_for_each(|skill| names.skill(skill))?;
    nurse.contract.iter().try_for_each(|contract| names.contract(contract))?;
    hours::nurse(names.ward, nurse)?;
    in_order(nurse.joins, nurse.leaves)
}

pub fn cover(names: &Names<'_>, cover: &Cover) -> Check {
    let ward = names.ward;
    match &cover.of {
        Duty::AnyShift => {}
        Duty::Shift(code) => {
            names.code(code)?;
            ensure(ward.code(code).is_some_and(|code| ward.ward_shifts().contains(code)), || {
                Fault::NotCover(code.clone())
            })?;
        }
        Duty::Group(group) => names.group(group)?,
        Duty::Hours(..) | Duty::Throughout(..) => {
            super::rules::clock_times(ward, ward.ward_shifts())?;
        }
    }
    cover.skill.iter().try_for_each(|skill| names.skill_or_group(skill))?;
    names::days(&cover.on)?;
    ensure(cover.above_ideal.is_none() || cover.ideal.is_some(), || Fault::AboveIdealWithoutIdeal)?;
    match (cover.min, cover.max) {
        (Some(Level(min, _)), Some(Level(max, _))) if min > max => {
            Err(Fault::MinimumAboveMaximum { min, max })
        }
        _ => Ok(()),
    }
}

/// Requests, pins, notes, history and the roster.
pub fn cells(names: &Names<'_>) -> Result<(), ValidationError> {
    let ward = names.ward;
    let mut asked = 0;
    let mut ask = |days: usize| {
        asked += days;
        ensure(asked <= MAX_DAYS_ASKED, || Fault::TooManyDaysAsked { limit: MAX_DAYS_ASKED })
    };
    Section::Requests.each(&ward.requests, |request| {
        names.nurse(&request.nurse)?;
        let (Wish::For(codes) | Wish::Against(codes)) = &request.wish;
        names.codes(codes)?;
        names::days(&request.on)?;
        ask(request.days(ward).len())
    })?;
    let mut pinned = HashMap::new();
    Section::Pins.each(&ward.pins, |pin| {
        names.nurse(&pin.nurse)?;
        names.code(&pin.code)?;
        in_order(Some(pin.date), pin.until)?;
        let days = ward.pin_days(pin);
        ensure(days.end() - days.start() < MAX_DAYS, || Fault::PinTooLong)?;
        ask(days.clone().count())?;
        days.into_iter().try_for_each(|day| {
            let other = pinned.insert((&pin.nurse, day), &pin.code).unwrap_or(&pin.code);
            ensure(*other == pin.code, || {
                let codes = [other.clone(), pin.code.clone()];
                Fault::TwoPins { nurse: pin.nurse.clone(), codes, date: ward.period.date(day) }
            })
        })
    })?;
    let mut noted = HashSet::new();
    Section::Notes.each(&ward.notes, |note| {
        note.nurse.iter().try_for_each(|nurse| names.nurse(nurse))?;
        ensure(noted.insert((&note.nurse, note.date)), || Fault::TwoNotes(note.date))
    })?;
    rows(names, Section::History, &ward.history, |days| {
        ensure(days <= MAX_DAYS, || Fault::HistoryTooLong)
    })?;
    whole_rows(names, &ward.roster)
}

fn whole_rows(names: &Names<'_>, roster: &[Row]) -> Result<(), ValidationError> {
    let ward = names.ward;
    rows(names, Section::Roster, roster, |days| {
        ensure(days == ward.period.len(), || Fault::RowLength { days, period: ward.period.len() })
    })
}

pub fn versions(names: &Names<'_>) -> Result<(), ValidationError> {
    let (requests, notes, adjustments) = Default::default();
    let ward = Ward { requests, notes, adjustments, ..names.ward.clone() };
    let mut seen = HashSet::new();
    Section::Versions.each(&names.ward.versions, |version| {
        unique(&mut seen, &version.name, "name")?;
        ensure(!version.roster.is_empty(), || Fault::EmptyVersion)?;
        cells(&Names::of(&ward.as_of(version))).map_err(|error| Fault::Within(error.into()))
    })
}

pub fn published(names: &Names<'_>) -> Check {
    let Some(published) = &names.ward.published else { return Ok(()) };
    ensure(published.issue > 0, || Fault::IssueZero)?;
    whole_rows(names, &published.roster).map_err(|error| Fault::Within(error.into()))?;
    published.withdrawn.iter().try_for_each(|(id, date)| {
        names.nurse(id)?;
        names.ward.check_in_period(*date)
    })
}

pub fn spellings(names: &Names<'_>) -> Check {
    let spellings = &names.ward.spellings;
    spellings.codes.values().try_for_each(|code| names.code(code))?;
    spellings.names.values().try_for_each(|id| names.nurse(id))
}

fn rows(
    names: &Names<'_>,
    section: Section,
    rows: &[Row],
    length: impl Fn(Day) -> Check,
) -> Result<(), ValidationError> {
    let mut seen = HashSet::new();
    section.each(rows, |Row(id, codes)| {
        names.nurse(id)?;
        ensure(seen.insert(id), || Fault::TwoRows(id.clone()))?;
        codes.split_whitespace().try_for_each(|code| names.code(code))?;
        length(codes.split_whitespace().count() as Day)
    })
}
