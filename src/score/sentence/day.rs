//! Sentences for cover and for rules on who works with whom.

use super::{labelled, limit_is};
use crate::model::{Charge, DayTerm, Limit, Origin, Side};
use crate::ward::words::counted;
use crate::ward::{Cell, Cover, Level, Roster, RuleKind, Shape, Ward};

/// `cells` are those that add to the sum, if it is too high.
pub fn of_day(
    ward: &Ward,
    roster: &Roster,
    term: &DayTerm,
    limit: &Limit,
    sum: i64,
    cells: &[Cell],
) -> String {
    let rule = match term.origin {
        Origin::Cover(index) => return of_cover(ward, &ward.cover[index], term, limit, sum),
        Origin::Rule(index) => &ward.rules[index],
        Origin::Domain | Origin::Request(_) | Origin::BankCost | Origin::Replan => {
            return String::new();
        }
    };
    let nurses: Vec<usize> = cells.iter().map(|cell| cell.nurse).collect();
    let (names, day) = (ward.say_nurses(&nurses, "and"), ward.say_day(term.day));
    let shift = cells.first().map_or("", |&cell| ward.say_code(roster[cell]));
    let wanted = term.parts.last().map_or(&[][..], |part| &part.nurses);
    let told = match rule.kind {
        RuleKind::NeverTogether { .. } => {
            format!("{names} work together on {day}, but are to be kept apart.")
        }
        _ if wanted.is_empty() || wanted.len() > 3 => {
            format!("{names} works {shift} on {day} without a mentor.")
        }
        _ => format!("{names} works {shift} on {day} without {}.", ward.say_nurses(wanted, "or")),
    };
    labelled(rule, told)
}

fn of_cover(ward: &Ward, cover: &Cover, term: &DayTerm, limit: &Limit, sum: i64) -> String {
    let nurses = match (&cover.skill, sum) {
        (None, 0) => "nobody".to_owned(),
        (None, _) => counted(sum, "nurse"),
        (Some(skill), 0) => format!("no {skill} nurse"),
        (Some(skill), _) => counted(sum, &format!("{skill} nurse")),
    };
    let duty = ward.say_on_duty(&cover.of, term.hours);
    let outer = if limit.side == Side::AtLeast { cover.min } else { cover.max };
    let is_outer = outer.is_some_and(|Level(count, priority)| {
        (count.into(), Charge::new(priority, Shape::PerUnit)) == (limit.bound, limit.charge)
    });
    let level = if is_outer {
        limit_is(limit.side, limit.bound)
    } else {
        format!("The ideal is {}.", limit.bound)
    };
    format!("{} has {nurses} {duty}. {level}", ward.say_day(term.day))
}
