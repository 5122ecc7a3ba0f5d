//! Sentences for cover and for rules on who works with whom.

use super::limit_is;
use crate::model::{DayTerm, Limit, Origin, Side};
use crate::ward::words::counted;
use crate::ward::{Cell, Clock, Cover, Duty, Level, Roster, RuleKind, Ward};

/// `cells` are those that add to the sum, if it is too high.
pub fn of_day(
    ward: &Ward,
    roster: &Roster,
    term: &DayTerm,
    limit: &Limit,
    sum: i64,
    cells: &[Cell],
) -> String {
    let kind = match term.origin {
        Origin::Cover(index) => return of_cover(ward, &ward.cover[index], term, limit, sum),
        Origin::Rule(index) => Some(&ward.rules[index].kind),
        _ => None,
    };
    let nurses: Vec<usize> = cells.iter().map(|cell| cell.nurse).collect();
    let (names, day) = (ward.say_nurses(&nurses, "and"), ward.say_day(term.day));
    let shift = cells.first().map_or("", |&cell| ward.say_code(roster[cell]));
    let wanted = term.parts.last().map_or(&[][..], |part| &part.nurses);
    match kind {
        Some(RuleKind::NeverTogether { .. }) => {
            format!("{names} work together on {day}, but are to be kept apart.")
        }
        _ if wanted.is_empty() || wanted.len() > 3 => {
            format!("{names} works {shift} on {day} without a mentor.")
        }
        _ => format!("{names} works {shift} on {day} without {}.", ward.say_nurses(wanted, "or")),
    }
}

fn of_cover(ward: &Ward, cover: &Cover, term: &DayTerm, limit: &Limit, sum: i64) -> String {
    let nurses = match (&cover.skill, sum) {
        (None, 0) => "nobody".to_owned(),
        (None, _) => counted(sum, "nurse"),
        (Some(skill), 0) => format!("no {skill} nurse"),
        (Some(skill), _) => counted(sum, &format!("{skill} nurse")),
    };
    let duty = match (term.hours, &cover.of) {
        (Some((start, end)), _) => {
            format!("from {} to {}", Clock::after_midnight(start), Clock::after_midnight(end))
        }
        (None, Duty::AnyShift) => "on duty".to_owned(),
        (None, duty) => format!("on {}", ward.say_duty(duty)),
    };
    let outer = if limit.side == Side::AtLeast { cover.min } else { cover.max };
    let is_outer = outer.is_some_and(|Level(count, _)| i64::from(count) == limit.bound);
    let level = if is_outer {
        limit_is(limit.side, limit.bound)
    } else {
        format!("The ideal is {}.", limit.bound)
    };
    format!("{} has {nurses} {duty}. {level}", ward.say_day(term.day))
}
