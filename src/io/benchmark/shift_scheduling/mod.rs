//! The text format of Curtois and Qu's shift-scheduling instances.

mod sections;

use std::collections::HashSet;

use jiff::civil::Date;

use super::draft::{Draft, Offset, any_of};
use super::value::{self, minutes, number, weight};
use crate::io::Opened;
use crate::io::error::{Problem, quoted};
use crate::ward::{
    Codes, Cover, Day, Days, Duty, Level, MAX_DAYS, Nurse, OFF, Per, Period, Priority, Rule,
    RuleKind, Shift, Wish,
};
use sections::{Heading, Line, Sections, parts};

/// The format has no dates. This Monday is the one on which the instances' XML twins begin.
const FIRST_DAY: Date = Date::constant(2014, 1, 6);

pub fn parse(name: &str, text: &str) -> Result<Opened, Problem> {
    let sections = Sections::of(text)?;
    let horizon = sections.first(Heading::Horizon)?;
    if let Some(second) = sections.lines(Heading::Horizon).nth(1) {
        return Err(second.place.problem("The horizon is one number. Remove this line."));
    }
    let draft = period(horizon).and_then(|period| Draft::new(text, name, period));
    let mut draft = draft.map_err(|error| horizon.place.problem(error))?;
    for needed in [Heading::Shifts, Heading::Staff, Heading::Cover] {
        sections.first(needed)?;
    }

    sections.each(Heading::Shifts, |line| shift(&mut draft, line))?;
    draft.check_so_far()?;
    let successions = successions(&draft, &sections)?;
    sections.each(Heading::Staff, |line| nurse(&mut draft, line, &successions))?;
    draft.check_so_far()?;
    sections.each(Heading::DaysOff, |line| days_off(&mut draft, line))?;
    sections.each(Heading::ShiftOnRequests, |line| request(&mut draft, line, Wish::For))?;
    sections.each(Heading::ShiftOffRequests, |line| request(&mut draft, line, Wish::Against))?;
    sections.each(Heading::Cover, |line| cover(&mut draft, line))?;
    let opened = draft.finish()?;
    check_nothing_is_cut_off(&opened)?;
    Ok(opened)
}

fn period(line: &Line<'_>) -> Result<Period, String> {
    let [days] = line.exactly(["the number of days"])?;
    match value::up_to(days, MAX_DAYS.unsigned_abs()) {
        Ok(days @ 1..) => Ok(Period::starting(FIRST_DAY, days as Day)),
        _ => Err(format!("{} cannot be the horizon. Give 1 to {MAX_DAYS} days.", quoted(days))),
    }
}

fn shift(draft: &mut Draft<'_>, line: &Line<'_>) -> Result<(), String> {
    let [code, length, _] = match line.fields[..] {
        [code, length] => [code, length, ""],
        _ => line.exactly(["the shift", "its minutes", "the shifts that cannot follow it"])?,
    };
    let shift = Shift { code: code.to_owned(), paid: minutes(length)?, ..Shift::default() };
    draft.add_shift(line.offset, shift);
    Ok(())
}

/// One rule for each set of shifts that cannot follow, however many shifts forbid it.
fn successions(draft: &Draft<'_>, sections: &Sections<'_>) -> Result<Vec<(Offset, Rule)>, Problem> {
    let mut bans: Vec<(Offset, Vec<String>, Vec<String>)> = Vec::new();
    sections.each(Heading::Shifts, |line| {
        let [code, _, banned] = line.fields[..] else { return Ok(()) };
        let banned = parts(banned).map(|code| draft.shift(code)).collect::<Result<_, _>>()?;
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

fn nurse(draft: &mut Draft<'_>, line: &Line<'_>, shared: &[(Offset, Rule)]) -> Result<(), String> {
    let [id, shifts, most, least, longest, shortest, shortest_off, weekends] = line.exactly([
        "the employee",
        "the most of each shift",
        "the most minutes",
        "the fewest minutes",
        "the most shifts in a row",
        "the fewest shifts in a row",
        "the fewest days off in a row",
        "the most weekends",
    ])?;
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
        kinds.extend(most_of_a_shift(draft, limit)?);
    }
    let own = kinds.into_iter().map(|kind| (line.offset, Rule::new(kind, Priority::Must)));
    let nurse = Nurse { id: id.to_owned(), name: id.to_owned(), ..Nurse::default() };
    draft.add_nurse(line.offset, nurse, shared.iter().cloned().chain(own).collect());
    Ok(())
}

fn most_of_a_shift(draft: &Draft<'_>, limit: &str) -> Result<Option<RuleKind>, String> {
    let (code, most) = limit.split_once('=').ok_or_else(|| {
        format!("{} is not a limit. Write the shift and a number, as in E=14.", quoted(limit))
    })?;
    let (of, on) = (Codes::Shift(draft.shift(code.trim())?), Days::Daily);
    Ok(match number(most.trim())? {
        0 => Some(RuleKind::Never { of, on }),
        most if most.cast_signed() >= draft.ward.period.len() => None,
        most => Some(RuleKind::Count { of, least: None, most: Some(most), per: Per::Period, on }),
    })
}

fn date(draft: &Draft<'_>, day: &str) -> Result<Date, String> {
    value::inside(draft.ward.period, value::numbered(draft.ward.period, day)?)
}

fn days_off(draft: &mut Draft<'_>, line: &Line<'_>) -> Result<(), String> {
    let nurse = draft.nurse(line.fields[0])?;
    for day in &line.fields[1..] {
        draft.add_pin(line.offset, &nurse, date(draft, day)?, OFF);
    }
    Ok(())
}

fn request(draft: &mut Draft<'_>, line: &Line<'_>, wish: fn(Codes) -> Wish) -> Result<(), String> {
    let [id, day, code, cost] =
        line.exactly(["the employee", "the day", "the shift", "the weight"])?;
    let (nurse, wish) = (draft.nurse(id)?, wish(Codes::Shift(draft.shift(code)?)));
    draft.add_request(line.offset, &nurse, date(draft, day)?, wish, weight(cost)?);
    Ok(())
}

fn cover(draft: &mut Draft<'_>, line: &Line<'_>) -> Result<(), String> {
    let [day, code, wanted, under, over] = line.exactly([
        "the day",
        "the shift",
        "the number wanted",
        "the weight for too few",
        "the weight for too many",
    ])?;
    let cover = Cover {
        of: Duty::Shift(draft.shift(code)?),
        on: Days::Date(date(draft, day)?),
        ideal: Some(Level(number(wanted)?, weight(under)?)),
        above_ideal: Some(weight(over)?),
        ..Cover::default()
    };
    draft.add_cover(line.offset, cover)
}

/// Nothing marks the end of a file, but it closes with the cover of every shift on every day.
fn check_nothing_is_cut_off(Opened { ward, .. }: &Opened) -> Result<(), Problem> {
    let given: HashSet<(&Days, &Duty)> = ward.cover.iter().map(|c| (&c.on, &c.of)).collect();
    for day in ward.period.days() {
        for Shift { code, .. } in &ward.shifts {
            if !given.contains(&(&Days::Date(ward.period.date(day)), &Duty::Shift(code.clone()))) {
                return Err(Problem::new(format!(
                    "SECTION_COVER has no line for shift {code} on day {day}. If the file was cut \
                     off, restore it from a copy; otherwise add {day},{code},0,0,0."
                )));
            }
        }
    }
    Ok(())
}
