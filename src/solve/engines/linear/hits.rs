//! Variables for the hits of patterns that the open cells can still make or avoid.
//!
//! The linear relaxation is tighter when a hit has fewer steps and each step has more codes. So
//! hits are merged and widened as far as that changes the score of no roster.

use std::collections::BTreeMap;

use super::{LinearExpr, ProgrammeBuilder};
use crate::model::{Match, RowTerm};
use crate::ward::{Cell, Code, CodeSet, Day};

/// Longer hits, and more than this many of one term on one day, are left as they are: comparing
/// them would take longer than it saves.
const MOST_STEPS: usize = 10;
const MOST_ON_ONE_DAY: usize = 48;

/// A day, and some but not all of the codes that its cell may hold.
pub type OpenStep = (Day, CodeSet);

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LinearHit {
    /// In the order of their days.
    pub steps: Vec<OpenStep>,
    pub weight: i64,
}

/// A row term's sum.
pub struct TermHits {
    /// What the hits add that are sure to happen.
    pub base: i64,
    pub hits: Vec<LinearHit>,
}

/// The 0/1 variable of a hit of several steps. It is tied to the steps only in the directions that
/// could otherwise hide a breach.
pub struct HitVariable {
    variable: LinearExpr,
    is_bound_below: bool,
    is_bound_above: bool,
}

impl TermHits {
    pub fn only_grows(&self) -> bool {
        self.hits.iter().all(|hit| hit.weight > 0)
    }
}

impl ProgrammeBuilder<'_> {
    pub(super) fn count(&self, nurse: usize, term: &RowTerm) -> TermHits {
        let mut by_start: BTreeMap<Day, Vec<LinearHit>> = BTreeMap::new();
        for pattern in term.patterns.iter().filter(|pattern| pattern.weight != 0) {
            for &start in &pattern.starts {
                let domain = |day: Day| self.domain(Cell { nurse, day });
                if pattern.against(start, domain) == Match::Impossible {
                    continue;
                }
                let steps =
                    (start..).zip(&pattern.steps).map(|(day, &codes)| (day, codes & domain(day)));
                let mut steps: Vec<OpenStep> = steps.collect();
                self.drop_certain(nurse, &mut steps);
                by_start
                    .entry(start)
                    .or_default()
                    .push(LinearHit { steps, weight: pattern.weight });
            }
        }
        let all = by_start.into_values().flat_map(|same_start| self.merged(nurse, same_start));
        let (sure, hits): (Vec<LinearHit>, _) = all.partition(|hit| hit.steps.is_empty());
        TermHits { base: sure.iter().map(|hit| hit.weight).sum(), hits }
    }

    /// Makes one hit of two that weigh the same, exclude each other and differ in just one step.
    /// A worked weekend, say, is then "Saturday" or "Sunday but not Saturday".
    fn merged(&self, nurse: usize, same_start: Vec<LinearHit>) -> Vec<LinearHit> {
        if same_start.len() > MOST_ON_ONE_DAY {
            return same_start;
        }
        let mut merged: Vec<LinearHit> = Vec::new();
        for mut hit in same_start {
            while let Some((at, step)) = merged
                .iter()
                .enumerate()
                .find_map(|(at, other)| Some((at, sole_difference(&hit, other)?)))
            {
                hit.steps[step].1 = hit.steps[step].1 | merged.remove(at).steps[step].1;
                self.drop_certain(nurse, &mut hit.steps);
            }
            merged.push(hit);
        }
        merged
    }

    /// Widens each forbidden hit by the others, and drops those that the others rule out. From "no
    /// single day on" and "no two days on" it makes "nobody who starts is off two days later".
    pub(super) fn strengthen(&self, nurse: usize, forbidden: &mut Vec<Vec<OpenStep>>) {
        forbidden.sort_by_key(|steps| (steps[0].0, steps.len()));
        for at in 0..forbidden.len() {
            let first = forbidden[at][0];
            let steps = forbidden[at].clone();
            let widened = self.widened(nurse, steps, forbidden, Some(at));
            match widened {
                // The list has to stay in order, and a hit of no steps has no place in it.
                Some(steps) if steps.first().is_some_and(|step| step.0 == first.0) => {
                    forbidden[at] = steps;
                }
                Some(_) => {}
                None => forbidden[at] = vec![(first.0, CodeSet::EMPTY)],
            }
        }
        forbidden.retain(|steps| !steps[0].1.is_empty());
    }

    /// Widens steps so that they still match the same rosters, among those with no forbidden hit.
    /// `None` if they match none of those. `forbidden` is sorted by first day, and the one at `own`
    /// is skipped.
    pub(super) fn widened(
        &self,
        nurse: usize,
        mut steps: Vec<OpenStep>,
        forbidden: &[Vec<OpenStep>],
        own: Option<usize>,
    ) -> Option<Vec<OpenStep>> {
        if steps.len() > MOST_STEPS {
            return Some(steps);
        }
        let (first, last) = (steps[0].0, steps[steps.len() - 1].0);
        let nearby = forbidden.partition_point(|other| other[0].0 < first)
            ..forbidden.partition_point(|other| other[0].0 <= last);
        for other in nearby.filter(|&at| Some(at) != own).map(|at| &forbidden[at]) {
            let position = |day: Day| steps.iter().position(|step| step.0 == day);
            let mut unmatched = other.iter().filter(|&&(day, codes)| {
                position(day).is_none_or(|at| !steps[at].1.is_subset(codes))
            });
            let &(day, codes) = unmatched.next()?;
            // Widening by a code that is forbidden outright would only add a variable for a new set
            // of codes.
            if let (None, Some(at), 2..) = (unmatched.next(), position(day), other.len()) {
                steps[at].1 = steps[at].1 | codes;
                self.drop_certain(nurse, &mut steps);
            }
        }
        Some(steps)
    }

    fn drop_certain(&self, nurse: usize, steps: &mut Vec<OpenStep>) {
        steps.retain(|&(day, codes)| codes != self.domain(Cell { nurse, day }));
    }

    pub(super) fn literals(&mut self, nurse: usize, steps: &[OpenStep]) -> Vec<LinearExpr> {
        steps.iter().map(|&(day, codes)| self.holds(Cell { nurse, day }, codes)).collect()
    }

    /// `sign` times the term's sum. Its variables can overstate that, but never understate it.
    pub(super) fn total(&mut self, nurse: usize, count: &TermHits, sign: i64) -> LinearExpr {
        let mut total = LinearExpr::constant(sign * count.base);
        let mut by_day: BTreeMap<Day, Vec<(CodeSet, i64)>> = BTreeMap::new();
        for hit in &count.hits {
            let factor = sign * hit.weight;
            match hit.steps[..] {
                [] => total.add(factor, &LinearExpr::constant(1)),
                [(day, codes)] => by_day.entry(day).or_default().push((codes, factor)),
                _ => total.add(factor, &self.hit_variable(nurse, &hit.steps, factor > 0)),
            }
        }
        for (day, adds) in by_day {
            let value = |code: Code| -> i64 {
                adds.iter().filter(|add| add.0.contains(code)).map(|add| add.1).sum()
            };
            total.add(1, &self.value(Cell { nurse, day }, value));
        }
        total
    }

    fn hit_variable(&mut self, nurse: usize, steps: &[OpenStep], does_harm: bool) -> LinearExpr {
        let literals = self.literals(nurse, steps);
        let key = (nurse, steps.to_vec());
        let all = LinearExpr::all_of(&literals);
        let mut known = self.hit_variables.remove(&key).unwrap_or_else(|| HitVariable {
            variable: self.variable(1, self.at_start(&all)),
            is_bound_below: false,
            is_bound_above: false,
        });
        let variable = known.variable.clone();
        if does_harm && !std::mem::replace(&mut known.is_bound_below, true) {
            self.programme.require_non_positive(all.plus(-1, &variable), None);
        }
        if !does_harm && !std::mem::replace(&mut known.is_bound_above, true) {
            for literal in &literals {
                self.programme.require_non_positive(variable.clone().plus(-1, literal), None);
            }
        }
        self.hit_variables.insert(key, known);
        variable
    }
}

/// The only step in which two hits of one weight differ, if no code matches both there.
fn sole_difference(a: &LinearHit, b: &LinearHit) -> Option<usize> {
    if a.weight != b.weight || a.steps.len() != b.steps.len() {
        return None;
    }
    let mut differing = (0..a.steps.len()).filter(|&at| a.steps[at] != b.steps[at]);
    let at = differing.next().filter(|_| differing.next().is_none())?;
    (a.steps[at].0 == b.steps[at].0 && !a.steps[at].1.meets(b.steps[at].1)).then_some(at)
}
