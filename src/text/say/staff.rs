//! Nurses, their cells, and the cover that they give.

use std::collections::BTreeSet;

use super::{code, days, times};
use crate::report::{CoverTable, TotalColumn};
use crate::text::{Joiner, Text, text};
use crate::ward::{Cell, Clock, Cover, Day, Duty, Priority, Ward};

/// The most things that [`some_of`] spells out.
const MOST_NAMED: usize = 6;

pub fn nurse(ward: &Ward, nurse: usize) -> Text {
    (&ward.nurses[nurse].name).into()
}

pub fn nurses(ward: &Ward, nurses: &[usize], joiner: Joiner) -> Text {
    Text::list(nurses.iter().map(|&each| nurse(ward, each)), joiner)
}

/// "A, B, C, D, E and 4 more".
pub fn some_of(items: impl IntoIterator<Item = Text>) -> Text {
    let mut items: Vec<Text> = items.into_iter().collect();
    if items.len() > MOST_NAMED {
        let count = items.split_off(MOST_NAMED - 1).len();
        items.push(text!("list-more", count));
    }
    Text::and(items)
}

/// "Amara Okafor, 12 to 19 March", "5 nurses, 3 days". The cells are in order.
pub fn cells(ward: &Ward, cells: &[Cell]) -> Text {
    let mut rows: Vec<usize> = cells.iter().map(|cell| cell.nurse).collect();
    rows.dedup();
    let who = match rows.len() {
        ..=2 => nurses(ward, &rows, Joiner::And),
        count => text!("nurses", count),
    };
    let dates: BTreeSet<Day> = cells.iter().map(|cell| cell.day).collect();
    let span = dates.first().map_or(0, |&day| day)..dates.last().map_or(0, |&day| day + 1);
    let when = match dates.len() {
        count if count == span.len() => days(ward, span),
        count => text!("days", count),
    };
    text!("cells-who-when", who, when)
}

/// "2 nurses", "2 of the Senior staff".
pub fn headcount(count: i64, skill: Option<&str>) -> Text {
    match skill {
        Some(skill) => text!("headcount-with-skill", count, skill),
        None => text!("nurses", count),
    }
}

/// The name of a group of shifts. That of the nights is a keyword of the ward file.
pub fn group(name: &str) -> Text {
    if name == crate::ward::NIGHTS { text!("nights-group") } else { name.into() }
}

/// "Early", "Nights", "07:00 to 19:00".
pub fn duty(ward: &Ward, duty: &Duty) -> Text {
    match duty {
        Duty::AnyShift => text!("duty-any"),
        Duty::Shift(shift) => code(ward, ward.code(shift).unwrap_or_default()),
        Duty::Group(name) => text!("duty-group", group = group(name)),
        Duty::Hours(start, end) if start == end => text!("duty-all-hours"),
        Duty::Hours(start, end) | Duty::Throughout(start, end) => times(*start, *end),
    }
}

/// "2 of the Senior staff on Night". `hours` are minutes from midnight, for cover by the hour.
pub fn staffing(ward: &Ward, line: &Cover, hours: Option<(i64, i64)>, count: i64) -> Text {
    on_duty(ward, line, hours, headcount(count, line.skill.as_deref()))
}

/// As [`staffing`] for those who are in fact there, who may be "nobody".
pub fn present(ward: &Ward, line: &Cover, hours: Option<(i64, i64)>, count: i64) -> Text {
    match (count, &line.skill) {
        (0, Some(skill)) => on_duty(ward, line, hours, text!("nobody-with-skill", skill)),
        (0, None) => on_duty(ward, line, hours, text!("nobody")),
        _ => staffing(ward, line, hours, count),
    }
}

fn on_duty(ward: &Ward, line: &Cover, hours: Option<(i64, i64)>, nurses: Text) -> Text {
    match (hours, &line.of) {
        (Some((start, end)), _) => {
            let times = times(Clock::after_midnight(start), Clock::after_midnight(end));
            text!("staffing-by-the-hour", nurses, times)
        }
        (None, Duty::AnyShift) => text!("staffing-on-duty", nurses),
        (None, of) => text!("staffing-on-shift", nurses, shift = duty(ward, of)),
    }
}

/// The title of each row of a table of cover.
pub fn cover_rows(ward: &Ward, table: &CoverTable) -> Vec<Text> {
    table.lines.iter().map(|&line| cover(ward, &ward.cover[line])).collect()
}

/// "Night", "Night: Senior".
pub fn cover(ward: &Ward, cover: &Cover) -> Text {
    match &cover.skill {
        Some(skill) => text!("cover-with-skill", duty = duty(ward, &cover.of), skill),
        None => duty(ward, &cover.of),
    }
}

/// The heading of a column of totals. A narrow one may have a line break.
pub fn total_heading(column: TotalColumn, is_narrow: bool) -> Text {
    match column {
        TotalColumn::Hours => text!("total-hours"),
        TotalColumn::Owed => text!("total-owed"),
        TotalColumn::Balance => text!("total-balance", is_narrow),
        TotalColumn::Nights => text!("total-nights"),
        TotalColumn::Weekends => text!("total-weekends", is_narrow),
    }
}

pub fn priority(priority: Priority) -> Text {
    match priority {
        Priority::Must => text!("priority-must"),
        Priority::AlmostMust => text!("priority-almost-must"),
        Priority::High => text!("priority-high"),
        Priority::Normal => text!("priority-normal"),
        Priority::Low => text!("priority-low"),
        Priority::Weight(weight) => text!("priority-weight", weight),
    }
}
