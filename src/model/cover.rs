//! Cover as day terms.

use std::collections::HashMap;
use std::sync::Arc;

use super::{Charge, DayTerm, Limit, Origin, Part, Side};
use crate::ward::{Code, CodeSet, Codes, Cover, Day, Duty, Level, MINUTES_A_DAY, Shape, Ward};

/// One sum that a line of cover asks for.
struct Headcount {
    hours: Option<(i64, i64)>,
    /// The shifts that count, and how many days after the line's day they begin.
    shifts: Vec<(Day, CodeSet)>,
}

pub fn terms(ward: &Ward, past: &[Vec<Code>]) -> impl Iterator<Item = DayTerm> {
    let has_history = past.iter().any(|row| !row.is_empty());
    let known = -Day::from(has_history)..ward.period.len();
    let mut subjects: HashMap<_, (Arc<[usize]>, Vec<Headcount>)> = HashMap::new();
    ward.cover_in_force().into_iter().flat_map(move |(index, day)| {
        let line = &ward.cover[index];
        let (nurses, counts) = subjects
            .entry(line.subject())
            .or_insert_with(|| (counted_nurses(ward, line), counts(ward, &line.of)));
        let term = |count: &Headcount| {
            let parts: Vec<Part> = (count.shifts.iter())
                .map(|&(offset, codes)| (day + offset, codes))
                .filter(|(day, _)| known.contains(day))
                .map(|(day, codes)| Part { nurses: Arc::clone(nurses), day, codes, weight: 1 })
                .collect();
            let mut limits = limits(line);
            // A shift on an unknown day may well provide the cover.
            if parts.len() < count.shifts.len() && matches!(line.of, Duty::Hours(..)) {
                limits.retain(|limit| limit.side == Side::AtMost);
            }
            DayTerm { origin: Origin::Cover(index), day, parts, limits, hours: count.hours }
        };
        counts.iter().map(term).collect::<Vec<_>>()
    })
}

fn counted_nurses(ward: &Ward, line: &Cover) -> Arc<[usize]> {
    let nurses = ward.nurses_where(|nurse| {
        !nurse.supernumerary && line.skill.as_ref().is_none_or(|skill| ward.has_skill(nurse, skill))
    });
    nurses.into()
}

fn limits(line: &Cover) -> Vec<Limit> {
    let above_ideal =
        line.ideal.map(|Level(n, priority)| Level(n, line.above_ideal.unwrap_or(priority)));
    let levels = [
        (Side::AtLeast, line.min),
        (Side::AtLeast, line.ideal),
        (Side::AtMost, line.max),
        (Side::AtMost, above_ideal),
    ];
    let limit = |(side, level): (Side, Option<Level>)| {
        let Level(count, priority) = level.filter(|level| level.1.weight() != Some(0))?;
        Some(Limit::new(side, count.into(), Charge::new(priority, Shape::PerUnit)))
    };
    levels.into_iter().filter_map(limit).collect()
}

fn counts(ward: &Ward, duty: &Duty) -> Vec<Headcount> {
    let by_shift = |codes: Codes| {
        vec![Headcount { hours: None, shifts: vec![(0, codes.resolve(ward) & ward.ward_shifts())] }]
    };
    match duty {
        Duty::AnyShift => by_shift(Codes::Work),
        Duty::Shift(code) => by_shift(Codes::Shift(code.clone())),
        Duty::Group(group) => by_shift(Codes::Group(group.clone())),
        Duty::Throughout(start, end) => vec![spanning(ward, start.until(*end))],
        Duty::Hours(start, end) => {
            let (start, end) = start.until(*end);
            // Who is on duty changes only where a shift begins or ends.
            let spans = ward.ward_shifts().iter().filter_map(|code| ward.shift(code)?.span());
            let mut cuts: Vec<i64> = spans
                .flat_map(|(begins, ends)| [begins, ends])
                .flat_map(|minute| [-1, 0, 1].map(|days| minute + days * MINUTES_A_DAY))
                .filter(|minute| (start..end).contains(minute))
                .chain([start, end])
                .collect();
            cuts.sort_unstable();
            cuts.dedup();
            cuts.windows(2).map(|cut| spanning(ward, (cut[0], cut[1]))).collect()
        }
    }
}

fn spanning(ward: &Ward, (start, end): (i64, i64)) -> Headcount {
    let shifts = (-1..=1).map(|offset: Day| {
        let midnight = i64::from(offset) * MINUTES_A_DAY;
        (offset, ward.shifts_spanning(start - midnight, end - midnight))
    });
    Headcount { hours: Some((start, end)), shifts: shifts.filter(|(_, c)| !c.is_empty()).collect() }
}
