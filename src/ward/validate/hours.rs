//! Checks of times, paid hours and hours owed.

use std::collections::HashSet;
use std::ops::RangeInclusive;

use super::names::Names;
use super::{Check, Fault, MAX_DAYS, Section, ValidationError, ensure};
use crate::ward::{
    Adjustment, Clock, Credit, MINUTES_A_DAY, Minutes, Nurse, OFF, Shift, ShiftKind, Times, Ward,
};

const IN_A_CELL: RangeInclusive<Minutes> = Minutes(0)..=Minutes::hours(48);
const IN_A_WEEK: RangeInclusive<Minutes> = Minutes(0)..=Minutes::hours(168);
const IN_A_PERIOD: RangeInclusive<Minutes> = Minutes(0)..=Minutes::hours(24 * MAX_DAYS);

pub fn settings(ward: &Ward) -> Check {
    weekly(ward.hours.full_time)?;
    owed(ward.hours.typed)?;
    ensure(ward.hours.typed.is_none() || ward.full_time().is_some(), || Fault::NoFullTime)
}

pub fn weekly(hours: Option<Minutes>) -> Check {
    let hours = hours.unwrap_or_default();
    ensure(IN_A_WEEK.contains(&hours), || Fault::WeeklyHoursOutOfRange(hours))
}

fn owed(hours: Option<Minutes>) -> Check {
    let hours = hours.unwrap_or_default();
    ensure(IN_A_PERIOD.contains(&hours), || Fault::HoursOwedOutOfRange(hours))
}

pub fn nurse(ward: &Ward, nurse: &Nurse) -> Check {
    weekly(nurse.weekly_hours)?;
    owed(nurse.hours_owed)?;
    ensure(nurse.percent.is_none() || nurse.weekly_hours.is_none(), || Fault::PercentAndHours)?;
    ensure(nurse.percent.is_none() || ward.full_time().is_some(), || Fault::NoFullTime)
}

pub fn shift(names: &Names<'_>, shift: &Shift) -> Check {
    let code = &shift.code;
    paid(code, shift.paid)?;
    parts(shift.time, shift.second_part)?;
    let length = shift.times().map_or(0, Times::length);
    let fits = shift.unpaid_break == Minutes(0) || (0..length).contains(&shift.unpaid_break.get());
    ensure(fits, || Fault::BreakOutOfRange(shift.unpaid_break))?;
    let is_credited = shift.credit != Credit::Fixed;
    ensure(!is_credited || !shift.kind.is_working(), || Fault::CreditForWork(code.clone()))?;
    let is_second = names.ward.code(code).is_some_and(|it| names.nights.seconds().contains(it));
    let has_hours = shift.paid.is_some() || shift.time.is_some() || is_credited || is_second;
    ensure(has_hours, || Fault::NoPaidTime(code.clone()))?;
    shift.second_cell.as_ref().map_or(Ok(()), |second| halves(names, shift, second))
}

fn halves(names: &Names<'_>, first: &Shift, second: &str) -> Check {
    names.code(second)?;
    let codes = || (first.code.clone(), second.to_owned());
    let other = names.ward.code(second).and_then(|code| names.ward.shift(code));
    let is_half = |other: &&Shift| {
        other.second_cell.is_none()
            && [first.kind, other.kind] == [ShiftKind::Work; 2]
            && (first.by_hand || !other.by_hand)
    };
    let Some(other) = other.filter(is_half) else {
        let (code, second) = codes();
        return Err(Fault::BadSecondCell { code, second });
    };
    let spans = first.span().zip(other.span());
    ensure(spans.is_none_or(|(first, other)| first.1 <= MINUTES_A_DAY + other.0), || {
        let (code, second) = codes();
        Fault::HalvesOverlap { code, second }
    })
}

fn paid(code: &str, paid: Option<Minutes>) -> Check {
    let paid = paid.unwrap_or_default();
    ensure(IN_A_CELL.contains(&paid), || Fault::PaidOutOfRange { code: code.to_owned(), paid })
}

fn parts(first: Option<(Clock, Clock)>, second: Option<(Clock, Clock)>) -> Check {
    let Some(first) = first else { return ensure(second.is_none(), || Fault::PartWithoutTime) };
    let times = Times { first, second };
    let (start, end) = times.span();
    ensure(end - start <= MINUTES_A_DAY, || Fault::PartsOverlap)
}

pub fn adjustments(names: &Names<'_>) -> Result<(), ValidationError> {
    let ward = names.ward;
    if ward.adjustments.is_empty() {
        return Ok(());
    }
    let pins = Ward { adjustments: Default::default(), ..ward.clone() }.pinned();
    let positions = ward.nurse_positions();
    let mut seen = HashSet::new();
    Section::Adjustments.each(&ward.adjustments, |entry| {
        let Adjustment { nurse, date, code, .. } = entry;
        names.nurse(nurse)?;
        names.code(code)?;
        ensure(code != OFF, || Fault::AdjustedDayOff)?;
        ensure(seen.insert((nurse, date)), || Fault::TwoAdjustments(*date))?;
        entry.instead_of.iter().try_for_each(|code| names.code(code))?;
        parts(entry.time, entry.second_part)?;
        paid(code, entry.paid)?;
        if let Some((absence, hours)) = &entry.absence {
            names.code(absence)?;
            paid(absence, Some(*hours))?;
            let shift = ward.code(absence).and_then(|code| ward.shift(code));
            let is_absence = shift.is_some_and(|shift| !shift.kind.is_working());
            ensure(is_absence, || Fault::NotAnAbsence(absence.clone()))?;
        }
        let cell = crate::ward::Cell { nurse: positions[&**nurse], day: ward.period.day(*date) };
        let other = pins.get(&cell).filter(|_| cell.day >= 0);
        let other = other.map_or(&**code, |&pinned| ward.code_text(pinned));
        ensure(other == code, || Fault::TwoPins {
            nurse: nurse.clone(),
            codes: [other.to_owned(), code.clone()],
            date: *date,
        })
    })
}
