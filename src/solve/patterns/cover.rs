//! The global constraint: the sums that the day terms can still reach.

use crate::model::{Charge, Limit, Model, Side};
use crate::score::{Score, day_sum};
use crate::solve::columns::Goal;
use crate::ward::{Code, CodeSet, Roster};

/// The lowest and the highest sum.
pub type Reach = (i64, i64);

/// Adds `weight` to a term if its nurse has one of `codes` on `day`.
#[derive(Clone, Copy)]
pub struct Tie {
    pub term: usize,
    pub day: usize,
    pub codes: CodeSet,
    pub weight: i64,
    /// Cover by the hour can count a nurse on two days.
    is_first_of_term: bool,
}

impl Tie {
    pub fn added_by(&self, pattern: &[Code]) -> i64 {
        if self.codes.contains(pattern[self.day]) { self.weight } else { 0 }
    }

    pub fn reach(&self, cells: &[CodeSet]) -> Reach {
        let cell = cells[self.day];
        let if_missed = if cell.is_subset(self.codes) { self.weight } else { 0 };
        let if_hit = if cell.meets(self.codes) { self.weight } else { 0 };
        (if_missed.min(if_hit), if_missed.max(if_hit))
    }
}

pub struct Cover<'a> {
    model: &'a Model,
    every_code: CodeSet,
    /// For each nurse.
    pub ties: Vec<Vec<Tie>>,
    /// For each nurse, the codes that the remaining patterns may have on each day.
    cells: Vec<Vec<CodeSet>>,
    /// For each day term.
    reaches: Vec<Reach>,
    least: Score,
}

/// The undo log: nurses with the cells that they had before, latest last.
pub type Trail = Vec<(usize, Vec<CodeSet>)>;

impl<'a> Cover<'a> {
    /// With every nurse assigned the row in `roster`.
    pub fn new(model: &'a Model, roster: &Roster) -> Self {
        let mut ties: Vec<Vec<Tie>> = vec![Vec::new(); model.nurses()];
        let (mut reaches, mut least) = (Vec::new(), Score::ZERO);
        for (term, entry) in model.day_terms.iter().enumerate() {
            for part in entry.parts.iter().filter(|part| (0..model.days).contains(&part.day)) {
                let (day, codes, weight) = (part.day as usize, part.codes, part.weight);
                for &nurse in &*part.nurses {
                    let is_first_of_term = ties[nurse].last().is_none_or(|tie| tie.term != term);
                    ties[nurse].push(Tie { term, day, codes, weight, is_first_of_term });
                }
            }
            let sum = day_sum(model, roster, entry);
            reaches.push((sum, sum));
            least += Score::of_day_sum(&entry.limits, sum);
        }
        let cells = |nurse| roster.row(nurse).iter().map(|&code| code.into()).collect();
        let cells = (0..model.nurses()).map(cells).collect();
        Self { model, every_code: CodeSet::first(model.codes), ties, cells, reaches, least }
    }

    pub fn cells(&self, nurse: usize) -> &[CodeSet] {
        &self.cells[nurse]
    }

    pub fn holds(&self, nurse: usize, pattern: &[Code]) -> bool {
        self.cells[nurse].iter().zip(pattern).all(|(&cell, &code)| cell == code.into())
    }

    pub fn reaches(&self) -> &[Reach] {
        &self.reaches
    }

    /// A lower bound on the day terms' score. It is exact once every nurse is assigned.
    pub fn least(&self) -> Score {
        self.least
    }

    pub fn has_musts(&self) -> bool {
        let mut limits = self.model.day_terms.iter().flat_map(|term| &term.limits);
        limits.any(|limit| limit.charge == Charge::Must)
    }

    pub fn charge(&self, term: usize, sum: i64, goal: Goal) -> f64 {
        goal.value(Score::of_day_sum(&self.model.day_terms[term].limits, sum))
    }

    /// Sets a nurse's cells, and returns the old ones.
    pub fn set(&mut self, nurse: usize, cells: Vec<CodeSet>) -> Vec<CodeSet> {
        let before = std::mem::replace(&mut self.cells[nurse], cells);
        for tie in &self.ties[nurse] {
            let (old, new) = (tie.reach(&before), tie.reach(&self.cells[nurse]));
            if old != new {
                let (limits, was) = (self.limits(tie.term), self.reaches[tie.term]);
                let is = (was.0 - old.0 + new.0, was.1 - old.1 + new.1);
                self.least += least_within(limits, is) - least_within(limits, was);
                self.reaches[tie.term] = is;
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
    pub fn supported(&self, nurse: usize, most_day: i64) -> Vec<CodeSet> {
        let mut cells = self.cells[nurse].clone();
        for tie in &self.ties[nurse] {
            let cell = self.cells[nurse][tie.day];
            if cell.meets(tie.codes) && !cell.is_subset(tie.codes) {
                for (codes, reach) in self.sides(nurse, tie) {
                    if self.day_with(tie.term, reach) > most_day {
                        cells[tie.day] = cells[tie.day] - codes;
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
        goal: Goal,
        term_prices: Option<&[f64]>,
        most_day: i64,
    ) -> (Vec<f64>, usize) {
        let count = self.model.codes;
        let (mut prices, mut work) = (vec![0.0; self.model.days as usize * count], 0);
        for tie in &self.ties[nurse] {
            let price = term_prices.map_or(0.0, |prices| prices[tie.term]);
            let net = |sum: i64| self.charge(tie.term, sum, goal) - price * sum as f64;
            let least = |(low, high): Reach| (low..=high).map(net).fold(f64::INFINITY, f64::min);
            let whole = self.reaches[tie.term];
            let now = least(whole);
            // Two open cells in one term could each be charged for the same rise, so only the first
            // is.
            let is_blamed = tie.is_first_of_term || self.cells[nurse][tie.day].len() == 1;
            for ((codes, reach), added) in self.sides(nurse, tie).into_iter().zip([0, tie.weight]) {
                let rise = match is_blamed {
                    _ if self.day_with(tie.term, reach) > most_day => f64::INFINITY,
                    true => least(reach) - now,
                    false => 0.0,
                };
                let total = rise + price * added as f64;
                if total != 0.0 {
                    codes.iter().for_each(|code| prices[tie.day * count + code.index()] += total);
                }
            }
            work += 60 + count + 15 * (whole.1 - whole.0) as usize;
        }
        (prices, work)
    }

    /// The codes that a link does not count and those that it does, each with the term's range in
    /// that case.
    fn sides(&self, nurse: usize, tie: &Tie) -> [(CodeSet, Reach); 2] {
        let (whole, hers) = (self.reaches[tie.term], tie.reach(&self.cells[nurse]));
        let (low, high) = (whole.0 - hers.0, whole.1 - hers.1);
        let missing = self.every_code - tie.codes;
        [(missing, (low, high)), (tie.codes, (low + tie.weight, high + tie.weight))]
    }

    /// The lower bound on `hard_cover` if one term had another range.
    fn day_with(&self, term: usize, reach: Reach) -> i64 {
        let day = |reach| least_within(self.limits(term), reach).hard_cover;
        self.least.hard_cover - day(self.reaches[term]) + day(reach)
    }

    fn limits(&self, term: usize) -> &'a [Limit] {
        &self.model.day_terms[term].limits
    }
}

fn least_within(limits: &[Limit], (low, high): Reach) -> Score {
    let kindest = |limit: &Limit| if limit.side == Side::AtLeast { high } else { low };
    let breaches = limits.iter().map(|limit| (limit.charge, limit.breach(kindest(limit))));
    breaches.map(|(charge, size)| Score::of_day_breach(charge, size)).sum()
}
