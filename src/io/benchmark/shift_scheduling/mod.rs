//! The text format of Curtois and Qu's shift-scheduling instances.

mod sections;

use std::collections::HashSet;

use jiff::civil::Date;

use super::builder::{Offset, WardBuilder, any_of};
use super::value::{self, minutes, number, weight};
use crate::io::Opened;
use crate::io::error::{FileProblem, quoted};
use crate::text::{Text, text};
use crate::ward::{
    Codes, Cover, Day, Days, Duty, Level, MAX_DAYS, Nurse, OFF, Per, Period, Priority, Rule,
    RuleKind, Shift, Wish,
};
use sections::{Record, SectionName, SectionedText, parts};

/// The format has no dates. The XML forms of the same instances begin on this Monday.
const FIRST_DAY: Date = Date::constant(2014, 1, 6);

pub fn parse(name: &str, text: &str) -> Result<Opened, FileProblem> {
    let sections = SectionedText::of(text)?;
    let horizon = sections.first(SectionName::Horizon)?;
    if let Some(second) = sections.lines(SectionName::Horizon).nth(1) {
        return Err(second.location.problem(text!("sections-second-horizon")));
    }
    let builder = period(horizon).and_then(|period| WardBuilder::new(text, name, period));
    let mut builder = builder.map_err(|error| horizon.location.problem(error))?;
    for needed in [SectionName::Shifts, SectionName::Staff, SectionName::Cover] {
        sections.first(needed)?;
    }

    sections.each(SectionName::Shifts, |line| shift(&mut builder, line))?;
    builder.check_so_far()?;
    let successions = successions(&builder, &sections)?;
    sections.each(SectionName::Staff, |line| nurse(&mut builder, line, &successions))?;
    builder.check_so_far()?;
    sections.each(SectionName::DaysOff, |line| days_off(&mut builder, line))?;
    sections.each(SectionName::ShiftOnRequests, |line| request(&mut builder, line, Wish::For))?;
    sections
        .each(SectionName::ShiftOffRequests, |line| request(&mut builder, line, Wish::Against))?;
    sections.each(SectionName::Cover, |line| cover(&mut builder, line))?;
    let opened = builder.finish()?;
    check_nothing_is_cut_off(&opened)?;
    Ok(opened)
}

fn period(line: &Record<'_>) -> Result<Period, Text> {
    let [days] = line.exactly(text!("sections-horizon-fields"))?;
    match value::up_to(days, MAX_DAYS.unsigned_abs()) {
        Ok(days @ 1..) => Ok(Period::starting(FIRST_DAY, days as Day)),
        _ => Err(text!("sections-bad-horizon", text = quoted(days), most = MAX_DAYS)),
    }
}

fn shift(builder: &mut WardBuilder<'_>, line: &Record<'_>) -> Result<(), Text> {
    let [code, length, _] = match line.fields[..] {
        [code, length] => [code, length, ""],
        _ => line.exactly(text!("sections-shift-fields"))?,
    };
    let shift = Shift { code: code.to_owned(), paid: Some(minutes(length)?), ..Shift::default() };
    builder.add_shift(line.offset, shift);
    Ok(())
}

/// One rule for each set of shifts that cannot follow, however many shifts forbid it.
fn successions(
    builder: &WardBuilder<'_>,
    sections: &SectionedText<'_>,
) -> Result<Vec<(Offset, Rule)>, FileProblem> {
    let mut bans: Vec<(Offset, Vec<String>, Vec<String>)> = Vec::new();
    sections.each(SectionName::Shifts, |line| {
        let [code, _, banned] = line.fields[..] else { return Ok(()) };
        let banned = parts(banned).map(|code| builder.shift(code)).collect::<Result<_, _>>()?;
        match bans.iter_mut().find(|(_, _, then)| *then == banned) {
            Some((_, first, _)) => first.push(code.to_owned()),
            None => bans.push((line.offset, vec![code.to_owned()], banned)),
        }
        Ok(())
    })?;
    let rule = |(at, first, then)| {
        let kind = RuleKind::NotFollowedBy { first: any_of(first), then: any_of(then) };
        (at, Rule::new(kind, Priority::Must))
    };
    Ok(bans.into_iter().map(rule).collect())
}

fn nurse(
    builder: &mut WardBuilder<'_>,
    line: &Record<'_>,
    shared: &[(Offset, Rule)],
) -> Result<(), Text> {
    let [id, shifts, most, least, longest, shortest, shortest_off, weekends] =
        line.exactly(text!("sections-staff-fields"))?;
    // Every run lasts a day, so a lower limit under 2 says nothing.
    let at_least = |days: &str| number(days).map(|days| Some(days).filter(|&days| days > 1));
    let (least, most) = (Some(minutes(least)?), Some(minutes(most)?));
    let mut kinds = vec![
        RuleKind::Hours { least, most, per: Per::Period, worked_only: false },
        RuleKind::Run { of: Codes::Work, least: at_least(shortest)?, most: Some(number(longest)?) },
        RuleKind::WeekendsWorked { least: None, most: Some(number(weekends)?) },
    ];
    if let least @ Some(_) = at_least(shortest_off)? {
        kinds.push(RuleKind::Run { of: Codes::Off, least, most: None });
    }
    for limit in parts(shifts) {
        kinds.extend(most_of_a_shift(builder, limit)?);
    }
    let own = kinds.into_iter().map(|kind| (line.offset, Rule::new(kind, Priority::Must)));
    let nurse = Nurse { id: id.to_owned(), name: id.to_owned(), ..Nurse::default() };
    builder.add_nurse(line.offset, nurse, shared.iter().cloned().chain(own).collect());
    Ok(())
}

fn most_of_a_shift(builder: &WardBuilder<'_>, limit: &str) -> Result<Option<RuleKind>, Text> {
    let (code, most) =
        limit.split_once('=').ok_or_else(|| text!("sections-bad-limit", text = quoted(limit)))?;
    let of = Codes::Shift(builder.shift(code.trim())?);
    let on = Days::Daily;
    Ok(match number(most.trim())? {
        0 => Some(RuleKind::Never { of, on }),
        most if most.cast_signed() >= builder.ward.period.len() => None,
        most => Some(RuleKind::Count { of, least: None, most: Some(most), per: Per::Period, on }),
    })
}

fn date(builder: &WardBuilder<'_>, day: &str) -> Result<Date, Text> {
    value::inside(builder.ward.period, value::numbered(builder.ward.period, day)?)
}

fn days_off(builder: &mut WardBuilder<'_>, line: &Record<'_>) -> Result<(), Text> {
    let nurse = builder.nurse(line.fields[0])?;
    for day in &line.fields[1..] {
        builder.add_pin(line.offset, &nurse, date(builder, day)?, OFF);
    }
    Ok(())
}

fn request(
    builder: &mut WardBuilder<'_>,
    line: &Record<'_>,
    wish: fn(Codes) -> Wish,
) -> Result<(), Text> {
    let [id, day, code, cost] = line.exactly(text!("sections-request-fields"))?;
    let nurse = builder.nurse(id)?;
    let wish = wish(Codes::Shift(builder.shift(code)?));
    builder.add_request(line.offset, &nurse, date(builder, day)?, wish, weight(cost)?);
    Ok(())
}

fn cover(builder: &mut WardBuilder<'_>, line: &Record<'_>) -> Result<(), Text> {
    let [day, code, wanted, under, over] = line.exactly(text!("sections-cover-fields"))?;
    let cover = Cover {
        of: Duty::Shift(builder.shift(code)?),
        on: Days::Date(date(builder, day)?),
        ideal: Some(Level(number(wanted)?, weight(under)?)),
        above_ideal: Some(weight(over)?),
        ..Cover::default()
    };
    builder.add_cover(line.offset, cover)
}

/// The format has no end mark. But its last section gives cover for every shift on every day, so a
/// missing line shows that the file was cut off.
fn check_nothing_is_cut_off(Opened { ward, .. }: &Opened) -> Result<(), FileProblem> {
    let given: HashSet<(&Days, &Duty)> = ward.cover.iter().map(|c| (&c.on, &c.of)).collect();
    for day in ward.period.days() {
        for Shift { code, .. } in &ward.shifts {
            if !given.contains(&(&Days::Date(ward.period.date(day)), &Duty::Shift(code.clone()))) {
                return Err(FileProblem::new(text!("sections-cover-missing", code, day)));
            }
        }
    }
    Ok(())
}
