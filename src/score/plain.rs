//! The plain scorer: counts everything afresh. It is the reference for every other score.

use std::collections::BTreeSet;
use std::ops::Range;
use std::sync::Arc;

use super::{Detail, Hit, Score, Timeline, Violation};
use crate::model::{Charge, DayTerm, Limit, Model, Origin, Part, Report, RowTerm, Side};
use crate::ward::{Cell, Day, Roster};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Assessment {
    pub score: Score,
    /// The gravest first, then by date.
    pub violations: Vec<Violation>,
    /// The sum of each of the model's day terms.
    pub day_sums: Vec<i64>,
}

impl Assessment {
    /// The number of broken Must limits. It is for reports; rosters compare by `score`.
    pub fn hard(&self) -> usize {
        self.violations.iter().map(|violation| violation.hard).sum()
    }
}

/// The score alone, where nobody will read the violations.
pub fn score(model: &Model, roster: &Roster) -> Score {
    let rows: Score = (0..model.nurses()).map(|nurse| row_score(model, roster, nurse)).sum();
    let days = model.day_terms.iter();
    rows + days.map(|term| Score::of_day_sum(&term.limits, day_sum(model, roster, term))).sum()
}

/// What one nurse's own terms and domains add to the score.
pub fn row_score(model: &Model, roster: &Roster, nurse: usize) -> Score {
    let cells = (0..model.days).map(|day| Cell { nurse, day });
    let misplaced =
        cells.filter(|&cell| !model.domains[cell].contains(roster[cell])).count() as i64;
    let timeline = Timeline::of(model, roster, nurse);
    let terms =
        model.rows[nurse].iter().map(|term| Score::of_row_sum(&term.limits, timeline.sum(term)));
    Score { hard_nurse: misplaced, ..Score::ZERO } + terms.sum()
}

/// Scores a roster and says what is broken.
pub fn assess(model: &Model, roster: &Roster) -> Assessment {
    let mut violations: Vec<Violation> =
        outside_domains(model, roster).map(|cell| misplaced(model, roster, cell)).collect();
    for nurse in 0..model.nurses() {
        nurse_violations(model, roster, nurse, &mut violations);
    }
    let day_sums: Vec<i64> = model.day_terms.iter().map(|t| day_sum(model, roster, t)).collect();
    for (term, &sum) in model.day_terms.iter().zip(&day_sums) {
        violations.extend(day_violations(model, roster, term, sum));
    }
    violations.sort_by_cached_key(|v| (v.severity(), v.is_total, v.days.start));
    let score = violations.iter().map(|violation| violation.score).sum();
    Assessment { score, violations, day_sums }
}

/// The violations of the terms that read any of `cells`. Pins are left out.
pub fn violations_near(model: &Model, roster: &Roster, cells: &[Cell]) -> Vec<Violation> {
    let nurses: BTreeSet<usize> = cells.iter().map(|cell| cell.nurse).collect();
    let days: BTreeSet<Day> = cells.iter().map(|cell| cell.day).collect();
    let mut violations = Vec::new();
    for nurse in nurses {
        nurse_violations(model, roster, nurse, &mut violations);
    }
    for term in
        model.day_terms.iter().filter(|term| term.parts.iter().any(|part| days.contains(&part.day)))
    {
        violations.extend(day_violations(model, roster, term, day_sum(model, roster, term)));
    }
    violations
}

fn outside_domains(model: &Model, roster: &Roster) -> impl Iterator<Item = Cell> {
    roster.cells().filter(|&cell| !model.domains[cell].contains(roster[cell]))
}

fn broken(limits: &[Limit], sum: i64) -> impl Iterator<Item = &Limit> {
    let charged = |limit: &Limit| !matches!(limit.charge, Charge::Weight(0, _));
    limits.iter().filter(move |limit| limit.breach(sum) > 0 && charged(limit))
}

fn misplaced(model: &Model, roster: &Roster, cell: Cell) -> Violation {
    Violation {
        origin: Origin::Domain,
        charge: Charge::Must,
        side: Side::AtMost,
        nurses: vec![cell.nurse],
        days: cell.day..cell.day + 1,
        cells: vec![cell],
        is_total: false,
        size: 1,
        score: Score::of_row_breach(Charge::Must, 1),
        hard: 1,
        sum: 1,
        bound: 0,
        detail: Detail::Misplaced { code: roster[cell], domain: model.domains[cell] },
    }
}

fn nurse_violations(model: &Model, roster: &Roster, nurse: usize, violations: &mut Vec<Violation>) {
    let timeline = Arc::new(Timeline::of(model, roster, nurse));
    model.rows[nurse].iter().for_each(|term| row_violations(model, &timeline, term, violations));
}

fn row_violations(
    model: &Model,
    timeline: &Arc<Timeline>,
    term: &Arc<RowTerm>,
    violations: &mut Vec<Violation>,
) {
    let sum = timeline.sum(term);
    for limit in broken(&term.limits, sum) {
        let mut hits: Vec<Hit<'_>> = timeline.hits(term).collect();
        hits.sort_by_key(|hit| hit.start);
        let share = match term.origin {
            Origin::Rule(rule) => model.shares.get(&(rule, timeline.nurse)),
            _ => None,
        };
        let share = share.map(|share| (share.due * 10.0).round() as i64);
        let mut report = |hits: &[Hit<'_>], days: Range<Day>, size: i64, score: Score| {
            let is_total = term.report == Report::Total;
            let limits = if is_total { 1 } else { hits.len() };
            let at_fault = days_at_fault(term, limit.side, hits);
            violations.push(Violation {
                origin: term.origin,
                charge: limit.charge,
                side: limit.side,
                nurses: vec![timeline.nurse],
                sum,
                bound: limit.bound,
                detail: Detail::Row {
                    timeline: Arc::clone(timeline),
                    term: Arc::clone(term),
                    share,
                },
                cells: at_fault
                    .into_iter()
                    .map(|day| Cell { nurse: timeline.nurse, day })
                    .collect(),
                days,
                is_total,
                size,
                score,
                hard: if limit.charge == Charge::Must { limits } else { 0 },
            });
        };
        let charged = |sum: i64| Score::of_row_breach(limit.charge, limit.breach(sum));
        let reach: fn(&Hit<'_>) -> Day = match term.report {
            Report::Total => {
                report(&hits, term.days.clone(), limit.breach(sum), charged(sum));
                continue;
            }
            Report::EachStart => |_| 0,
            Report::EachRun => |hit| (hit.pattern.core.len() as Day - 1).max(1),
        };
        // Each incident is charged what it adds to those before it.
        let mut so_far = 0;
        for incident in hits.chunk_by(|a, b| b.start - a.start <= reach(a)) {
            let before = charged(so_far);
            so_far += incident.iter().map(|hit| hit.pattern.weight).sum::<i64>();
            let days = incident.iter().map(Hit::days_at_fault);
            let days = days.reduce(|a, b| a.start.min(b.start)..a.end.max(b.end)).unwrap_or(0..0);
            let size = incident.iter().map(|hit| hit.pattern.size).sum();
            report(incident, days, size, charged(so_far) - before);
        }
    }
}

/// Too much is the fault of the hits that add. Too little is the fault of the hits that subtract
/// or, where none does, of the days that could add something and do not.
fn days_at_fault(term: &RowTerm, side: Side, hits: &[Hit<'_>]) -> Vec<Day> {
    let adding = covered(hits.iter().copied().filter(|hit| hit.pattern.weight > 0));
    if side == Side::AtMost {
        return adding;
    }
    let subtracting = covered(hits.iter().copied().filter(|hit| hit.pattern.weight < 0));
    if !subtracting.is_empty() {
        return subtracting;
    }
    let mut could_add = covered(
        (term.patterns.iter().filter(|pattern| pattern.weight > 0))
            .flat_map(|pattern| pattern.starts.iter().map(move |&start| Hit { pattern, start })),
    );
    could_add.retain(|day| term.days.contains(day) && adding.binary_search(day).is_err());
    could_add
}

/// The days at fault in some of `hits`, in order. Long hits overlap a great deal, so each day is
/// visited only once.
fn covered<'a>(hits: impl Iterator<Item = Hit<'a>>) -> Vec<Day> {
    let mut spans: Vec<Range<Day>> = Vec::new();
    for span in hits.map(|hit| hit.days_at_fault()) {
        match spans.last_mut() {
            Some(last) if (last.start..=last.end).contains(&span.start) => {
                last.end = last.end.max(span.end);
            }
            _ => spans.push(span),
        }
    }
    spans.sort_unstable_by_key(|span| span.start);
    let mut days: Vec<Day> = Vec::new();
    for span in spans {
        let first = days.last().map_or(span.start, |last| span.start.max(last + 1));
        days.extend(first..span.end);
    }
    days
}

fn counted(model: &Model, roster: &Roster, part: &Part) -> impl Iterator<Item = Cell> {
    let cells = part.nurses.iter().map(|&nurse| Cell { nurse, day: part.day });
    cells.filter(|&cell| model.code_at(roster, cell).is_some_and(|code| part.codes.contains(code)))
}

pub fn day_sum(model: &Model, roster: &Roster, term: &DayTerm) -> i64 {
    term.parts.iter().map(|part| part.weight * counted(model, roster, part).count() as i64).sum()
}

fn day_violations(
    model: &Model,
    roster: &Roster,
    term: &DayTerm,
    sum: i64,
) -> impl Iterator<Item = Violation> {
    broken(&term.limits, sum).map(move |limit| day_violation(model, roster, term, limit, sum))
}

fn day_violation(
    model: &Model,
    roster: &Roster,
    term: &DayTerm,
    limit: &Limit,
    sum: i64,
) -> Violation {
    let adding = term.parts.iter().filter(|part| part.weight > 0 && limit.side == Side::AtMost);
    let mut cells: Vec<Cell> = adding.flat_map(|part| counted(model, roster, part)).collect();
    let shift = cells.first().and_then(|&cell| model.code_at(roster, cell)).unwrap_or_default();
    let partners = term.parts.iter().find(|part| part.weight < 0);
    let partners = partners.map(|part| Arc::clone(&part.nurses)).unwrap_or_default();
    // Where one nurse in particular is missing, that nurse's cell is at fault too.
    let missing = term.parts.iter().filter(|part| part.weight < 0 && part.nurses.len() == 1);
    cells.extend(missing.map(|part| Cell { nurse: part.nurses[0], day: part.day }));
    let is_cover = matches!(term.origin, Origin::Cover(_));
    Violation {
        origin: term.origin,
        charge: limit.charge,
        side: limit.side,
        nurses: cells.iter().filter(|_| !is_cover).map(|cell| cell.nurse).collect(),
        days: term.day..term.day + 1,
        cells,
        is_total: false,
        size: limit.breach(sum),
        score: Score::of_day_breach(limit.charge, limit.breach(sum)),
        hard: usize::from(limit.charge == Charge::Must),
        sum,
        bound: limit.bound,
        detail: Detail::Day { shift, hours: term.hours, partners },
    }
}
