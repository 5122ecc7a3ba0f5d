//! Cover as day terms.

use std::collections::HashMap;
use std::sync::Arc;

use super::own_times::OwnTimes;
use super::scope::Facts;
use super::{Charge, DayTerm, Limit, Origin, Part, Side};
use crate::ward::{
    Code, CodeSet, Codes, Cover, Day, Duty, Level, MINUTES_A_DAY, Shape, Times, Ward,
};

/// One sum that a line of cover asks for.
struct Headcount {
    hours: Option<(i64, i64)>,
    /// The shifts that count, and how many days after the line's day they begin.
    shifts: Vec<(Day, CodeSet)>,
}

pub fn terms<'a>(
    ward: &'a Ward,
    facts: &'a Facts<'a>,
    past: &[Vec<Code>],
) -> impl Iterator<Item = DayTerm> + use<'a> {
    let own_times = OwnTimes::of(ward, facts);
    let has_history = past.iter().any(|row| !row.is_empty());
    let known = -Day::from(has_history)..ward.period.len();
    let mut subjects: HashMap<_, (Arc<[usize]>, Vec<Headcount>)> = HashMap::new();
    ward.cover_in_force().into_iter().flat_map(move |(index, day)| {
        let line = &ward.cover[index];
        let (nurses, counts) = subjects
            .entry(line.subject())
            .or_insert_with(|| (counted_nurses(ward, line), counts(ward, &line.of, &[])));
        let near = own_times.near(day, nurses);
        let edges: Vec<i64> = near.iter().flat_map(|cell| cell.edges(day)).collect();
        let recut = (!edges.is_empty()).then(|| self::counts(ward, &line.of, &edges));
        let term = |count: &Headcount| {
            let mut parts: Vec<Part> = (count.shifts.iter())
                .map(|&(offset, codes)| (day + offset, codes))
                .filter(|(day, _)| known.contains(day))
                .map(|(day, codes)| Part { nurses: Arc::clone(nurses), day, codes, weight: 1 })
                .collect();
            let mut limits = limits(line);
            // A shift on an unknown day may well provide the cover.
            if parts.len() < count.shifts.len() && matches!(line.of, Duty::Hours(..)) {
                limits.retain(|limit| limit.side == Side::AtMost);
            }
            if let Some(hours) = count.hours {
                let known = near.iter().filter(|cell| known.contains(&cell.cell.day));
                known.for_each(|cell| cell.correct(&mut parts, day, hours));
            }
            DayTerm { origin: Origin::Cover(index), day, parts, limits, hours: count.hours }
        };
        recut.as_ref().unwrap_or(counts).iter().map(term).collect::<Vec<_>>()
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

/// `edges` are further times at which somebody comes or goes.
fn counts(ward: &Ward, duty: &Duty, edges: &[i64]) -> Vec<Headcount> {
    let by_shift = |codes: Codes| {
        vec![Headcount { hours: None, shifts: vec![(0, codes.resolve(ward) & ward.ward_shifts())] }]
    };
    match duty {
        Duty::AnyShift => {
            // A night in two cells counts on the day on which it begins, as one in one cell does.
            let codes = ward.ward_shifts() - ward.second_cells_of(ward.ward_shifts());
            vec![Headcount { hours: None, shifts: vec![(0, codes)] }]
        }
        Duty::Shift(code) => by_shift(Codes::Shift(code.clone())),
        Duty::Group(group) => by_shift(Codes::Group(group.clone())),
        Duty::Throughout(start, end) => vec![spanning(ward, start.until(*end))],
        Duty::Hours(start, end) => {
            let (start, end) = start.until(*end);
            // Who is on duty changes only where a shift begins or ends.
            let spans = ward.ward_shifts().iter().filter_map(|code| ward.shift(code)?.times());
            let mut cuts: Vec<i64> = spans
                .flat_map(Times::parts)
                .flat_map(|(begins, ends)| [begins, ends])
                .flat_map(|minute| [-1, 0, 1].map(|days| minute + days * MINUTES_A_DAY))
                .chain(edges.iter().copied())
                .filter(|minute| (start..end).contains(minute))
                .chain([start, end])
                .collect();
            cuts.sort_unstable();
            cuts.dedup();
            cuts.windows(2).map(|cut| spanning(ward, (cut[0], cut[1]))).collect()
        }
    }
}

/// The first cells of nights that last through these hours only with both their halves.
fn two_cell_nights_spanning(ward: &Ward, start: i64, end: i64) -> CodeSet {
    ward.codes_where(|shift| {
        let second =
            shift.second_cell.as_ref().and_then(|code| ward.shift(ward.code(code)?)?.span());
        shift.span().zip(second).is_some_and(|(first, (resumes, ends))| {
            let is_unbroken = first.1 == MINUTES_A_DAY + resumes;
            is_unbroken
                && (first.0..first.1).contains(&start)
                && (first.1 + 1..=MINUTES_A_DAY + ends).contains(&end)
        })
    })
}

fn spanning(ward: &Ward, (start, end): (i64, i64)) -> Headcount {
    let shifts = (-1..=1).map(|offset: Day| {
        let midnight = i64::from(offset) * MINUTES_A_DAY;
        let spanning = ward.shifts_spanning(start - midnight, end - midnight);
        (offset, spanning | two_cell_nights_spanning(ward, start - midnight, end - midnight))
    });
    Headcount { hours: Some((start, end)), shifts: shifts.filter(|(_, c)| !c.is_empty()).collect() }
}
