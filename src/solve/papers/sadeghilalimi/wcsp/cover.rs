//! The global constraint: the sums that the day terms can still reach.

use crate::model::{Charge, Limit, Model, Side};
use crate::score::{Score, day_sum};
use crate::solve::engines::objective::ScalarObjective;
use crate::ward::{Code, CodeSet, Roster};

/// The lowest and the highest sum.
pub type SumRange = (i64, i64);

/// Adds `weight` to a term if its nurse has one of `codes` on `day`.
#[derive(Clone, Copy)]
pub struct TermLink {
    pub term: usize,
    pub day: usize,
    pub codes: CodeSet,
    pub weight: i64,
    /// Cover by the hour can count a nurse on two days.
    is_first_of_term: bool,
}

impl TermLink {
    pub fn added_by(&self, pattern: &[Code]) -> i64 {
        if self.codes.contains(pattern[self.day]) { self.weight } else { 0 }
    }

    pub fn sum_range(&self, cells: &[CodeSet]) -> SumRange {
        let cell = cells[self.day];
        let if_missed = if cell.is_subset(self.codes) { self.weight } else { 0 };
        let if_hit = if cell.meets(self.codes) { self.weight } else { 0 };
        (if_missed.min(if_hit), if_missed.max(if_hit))
    }
}

pub struct CoverConstraint<'a> {
    model: &'a Model,
    every_code: CodeSet,
    /// For each nurse.
    pub links: Vec<Vec<TermLink>>,
    /// For each nurse, the codes that the remaining patterns may have on each day.
    cells: Vec<Vec<CodeSet>>,
    /// For each day term.
    sum_ranges: Vec<SumRange>,
    least: Score,
}

/// The undo log: nurses with the cells that they had before, latest last.
pub type Trail = Vec<(usize, Vec<CodeSet>)>;

impl<'a> CoverConstraint<'a> {
    /// With every nurse assigned the row in `roster`.
    pub fn new(model: &'a Model, roster: &Roster) -> Self {
        let mut links: Vec<Vec<TermLink>> = vec![Vec::new(); model.nurses()];
        let mut sum_ranges = Vec::new();
        let mut least = Score::ZERO;
        for (term, entry) in model.day_terms.iter().enumerate() {
            for part in entry.parts.iter().filter(|part| (0..model.days).contains(&part.day)) {
                let day = part.day as usize;
                let codes = part.codes;
                let weight = part.weight;
                for &nurse in &*part.nurses {
                    let is_first_of_term = links[nurse].last().is_none_or(|link| link.term != term);
                    links[nurse].push(TermLink { term, day, codes, weight, is_first_of_term });
                }
            }
            let sum = day_sum(model, roster, entry);
            sum_ranges.push((sum, sum));
            least += Score::of_day_sum(&entry.limits, sum);
        }
        let cells = |nurse| roster.row(nurse).iter().map(|&code| code.into()).collect();
        let cells = (0..model.nurses()).map(cells).collect();
        Self { model, every_code: CodeSet::first(model.codes), links, cells, sum_ranges, least }
    }

    pub fn cells(&self, nurse: usize) -> &[CodeSet] {
        &self.cells[nurse]
    }

    pub fn holds(&self, nurse: usize, pattern: &[Code]) -> bool {
        self.cells[nurse].iter().zip(pattern).all(|(&cell, &code)| cell == code.into())
    }

    pub fn sum_ranges(&self) -> &[SumRange] {
        &self.sum_ranges
    }

    /// A lower bound on the day terms' score. It is exact once every nurse is assigned.
    pub fn least(&self) -> Score {
        self.least
    }

    pub fn has_musts(&self) -> bool {
        let mut limits = self.model.day_terms.iter().flat_map(|term| &term.limits);
        limits.any(|limit| limit.charge == Charge::Must)
    }

    pub fn charge(&self, term: usize, sum: i64, objective: ScalarObjective) -> f64 {
        objective.value(Score::of_day_sum(&self.model.day_terms[term].limits, sum))
    }

    /// Sets a nurse's cells, and returns the old ones.
    pub fn set(&mut self, nurse: usize, cells: Vec<CodeSet>) -> Vec<CodeSet> {
        let before = std::mem::replace(&mut self.cells[nurse], cells);
        for link in &self.links[nurse] {
            let (old, new) = (link.sum_range(&before), link.sum_range(&self.cells[nurse]));
            if old != new {
                let limits = self.limits(link.term);
                let was = self.sum_ranges[link.term];
                let is = (was.0 - old.0 + new.0, was.1 - old.1 + new.1);
                self.least += least_within(limits, is) - least_within(limits, was);
                self.sum_ranges[link.term] = is;
            }
        }
        before
    }

    pub fn undo(&mut self, trail: Trail) {
        for (nurse, cells) in trail.into_iter().rev() {
            self.set(nurse, cells);
        }
    }

    /// A nurse's cells without the codes that would take `hard_cover` past `max_hard_cover`,
    /// whatever the other cells hold.
    pub fn supported(&self, nurse: usize, max_hard_cover: i64) -> Vec<CodeSet> {
        let mut cells = self.cells[nurse].clone();
        for link in &self.links[nurse] {
            let cell = self.cells[nurse][link.day];
            if cell.meets(link.codes) && !cell.is_subset(link.codes) {
                for (codes, sum_range) in self.sides(nurse, link) {
                    if self.hard_cover_with(link.term, sum_range) > max_hard_cover {
                        cells[link.day] = cells[link.day] - codes;
                    }
                }
            }
        }
        cells
    }

    /// For each code of each day of a nurse, what it adds to the lower bound on the day terms, and
    /// the work done. A price is infinite where `hard_cover` would pass `max_hard_cover`.
    /// `term_prices` are Lagrangian multipliers on the day terms.
    ///
    /// For an assigned nurse, each price is the cost of changing that one cell. For any other, the
    /// prices of a pattern add up to at most its true cost.
    pub fn prices(
        &self,
        nurse: usize,
        objective: ScalarObjective,
        term_prices: Option<&[f64]>,
        max_hard_cover: i64,
    ) -> (Vec<f64>, usize) {
        let count = self.model.codes;
        let (mut prices, mut work) = (vec![0.0; self.model.days as usize * count], 0);
        for link in &self.links[nurse] {
            let price = term_prices.map_or(0.0, |prices| prices[link.term]);
            let net = |sum: i64| self.charge(link.term, sum, objective) - price * sum as f64;
            let least = |(low, high): SumRange| (low..=high).map(net).fold(f64::INFINITY, f64::min);
            let whole = self.sum_ranges[link.term];
            let now = least(whole);
            // Two open cells in one term could each be charged for the same rise, so only the first
            // is.
            let is_charged = link.is_first_of_term || self.cells[nurse][link.day].len() == 1;
            for ((codes, sum_range), added) in
                self.sides(nurse, link).into_iter().zip([0, link.weight])
            {
                let delta = match is_charged {
                    _ if self.hard_cover_with(link.term, sum_range) > max_hard_cover => {
                        f64::INFINITY
                    }
                    true => least(sum_range) - now,
                    false => 0.0,
                };
                let total = delta + price * added as f64;
                if total != 0.0 {
                    codes.iter().for_each(|code| prices[link.day * count + code.index()] += total);
                }
            }
            work += 60 + count + 15 * (whole.1 - whole.0) as usize;
        }
        (prices, work)
    }

    /// The codes that a link does not count and those that it does, each with the term's range in
    /// that case.
    fn sides(&self, nurse: usize, link: &TermLink) -> [(CodeSet, SumRange); 2] {
        let whole = self.sum_ranges[link.term];
        let own_part = link.sum_range(&self.cells[nurse]);
        let (low, high) = (whole.0 - own_part.0, whole.1 - own_part.1);
        let missing = self.every_code - link.codes;
        [(missing, (low, high)), (link.codes, (low + link.weight, high + link.weight))]
    }

    /// The lower bound on `hard_cover` if one term had another range.
    fn hard_cover_with(&self, term: usize, sum_range: SumRange) -> i64 {
        let day = |sum_range| least_within(self.limits(term), sum_range).hard_cover;
        self.least.hard_cover - day(self.sum_ranges[term]) + day(sum_range)
    }

    fn limits(&self, term: usize) -> &'a [Limit] {
        &self.model.day_terms[term].limits
    }
}

fn least_within(limits: &[Limit], (low, high): SumRange) -> Score {
    let best_sum = |limit: &Limit| if limit.side == Side::AtLeast { high } else { low };
    let breaches = limits.iter().map(|limit| (limit.charge, limit.breach(best_sum(limit))));
    breaches.map(|(charge, size)| Score::of_day_breach(charge, size)).sum()
}
