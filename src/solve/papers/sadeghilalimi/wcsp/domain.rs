//! A nurse's domain: the node consistent patterns. A month has too many to list, so they are held
//! as the paths of a pricer's graph, and only searched.

use rand::RngExt;

use super::Wcsp;
use crate::model::Model;
use crate::score::Score;
use crate::solve::engines::pricing::{
    BuildError, HEURISTIC_WIDTH, PricedRow, Pricer, PricingProblem, PricingResult, cheapest_codes,
    forced_breach,
};
use crate::solve::engines::worker::Worker;
use crate::solve::framework::Stopped;
use crate::ward::{Code, CodeSet};

/// The edges that all the nurses' graphs may have together, and that any one may.
const EDGES_IN_ALL: usize = 20_000_000;
const EDGES_OF_ONE: usize = 600_000;
/// If a graph is too large, it is tried with only this many codes a day. After these, each
/// narrowing halves the open days.
const FEW: [usize; 2] = [5, 2];
/// The beam width of a search for a bound.
const WIDE: usize = 150;

pub struct PatternDomain<'a> {
    model: &'a Model,
    nurse: usize,
    /// The codes that its patterns may have on each day.
    pub cells: Vec<CodeSet>,
    /// The `hard_nurse` of its patterns, and the proven minimum for any row of this nurse.
    pub hard_nurse: i64,
    pub forced: i64,
    /// Whether it has every row whose `hard_nurse` is minimal.
    pub is_complete: bool,
    /// How often its cells had to be narrowed before the graph was small enough.
    pub narrowing: usize,
    with_penalty: Pricer,
    /// Made when it is first needed.
    without_penalty: Option<Pricer>,
    max_edges: usize,
}

/// Which patterns to search. A pattern's value is its prices, and its penalty if that counts.
#[derive(Clone, Copy)]
pub struct PatternQuery<'a> {
    pub cells: &'a [CodeSet],
    /// For each code of each day.
    pub prices: &'a [f64],
    pub with_penalty: bool,
    /// Patterns of this value or more are of no interest.
    pub below: f64,
    /// Without it the search is quicker, and its bound may be of no use.
    pub wants_bound: bool,
}

impl<'a> Wcsp<'a> {
    /// Builds a nurse's domain. If the nurse's row is not in it, the nurse is assigned a pattern
    /// that is.
    pub(super) fn domain_of(
        &mut self,
        nurse: usize,
        mut narrowing: usize,
    ) -> Result<PatternDomain<'a>, Stopped> {
        let prices = self.prices(nurse, self.objective, None, i64::MAX)?;
        loop {
            let cells = self.cells_after(narrowing, nurse, &prices);
            match self.domain_within(nurse, cells, narrowing, &prices) {
                Ok(domain) => return Ok(domain),
                Err(BuildError::Stopped) => return Err(Stopped),
                // This ends: once no cell is open, the graph is a single path.
                Err(BuildError::TooLarge) => narrowing += 1,
            }
        }
    }

    fn cells_after(&mut self, narrowing: usize, nurse: usize, prices: &[f64]) -> Vec<CodeSet> {
        if narrowing == 0 {
            return self.search.task.domains.row(nurse).to_vec();
        }
        let row = self.roster.row(nurse);
        let few = FEW[narrowing.min(FEW.len()) - 1];
        let cheapest = cheapest_codes(self.narrowed.row(nurse), row, prices, few);
        let length = row.len() >> narrowing.saturating_sub(FEW.len());
        // Drawn past both ends, or the first and last days would seldom be open.
        let end = self.worker.rng.random_range(length / 2..=row.len() + length / 2);
        let end = end.clamp(length, row.len());
        let open =
            |day| if (end - length..end).contains(&day) { cheapest[day] } else { CodeSet::EMPTY };
        row.iter().enumerate().map(|(day, &code)| open(day) | code.into()).collect()
    }

    fn domain_within(
        &mut self,
        nurse: usize,
        mut cells: Vec<CodeSet>,
        narrowing: usize,
        prices: &[f64],
    ) -> Result<PatternDomain<'a>, BuildError> {
        let model = self.model;
        let max_edges = EDGES_OF_ONE.min(EDGES_IN_ALL / self.free.len());
        let build = |hard_nurse, with_penalty, worker: &mut Worker<'_>| {
            let problem = PricingProblem {
                nurse,
                cells: &cells,
                upper_bound: upper_bound(hard_nurse),
                with_penalty,
                max_edges,
            };
            Pricer::new(model, &problem, &mut worker.work)
        };
        let mut row = self.roster.row(nurse).to_vec();
        let before = self.row_score(nurse).hard_nurse;
        // An upper bound of 0 admits the breaches that fixed cells force by themselves. Usually no
        // more are needed.
        let mut with_penalty = build(0, true, &mut self.worker)?;
        let mut least = None;
        if before > 0 && !with_penalty.improve_row(&mut row, prices, &mut self.worker)?.0 {
            let mut musts = build(before, false, &mut self.worker)?;
            let unpriced = vec![0.0; prices.len()];
            let (_, bound) = musts.improve_row(&mut row, &unpriced, &mut self.worker)?;
            least = Some(forced_breach(before, bound));
        }
        self.assign(nurse, &row)?;
        let hard_nurse = self.row_score(nurse).hard_nurse;
        if least.is_some() {
            with_penalty = build(hard_nurse, true, &mut self.worker)?;
        }
        for (at, day) in with_penalty.days.clone().enumerate() {
            cells[day] = with_penalty.codes_on(at);
        }
        let forced = if narrowing == 0 { least.unwrap_or(hard_nurse) } else { 0 };
        Ok(PatternDomain {
            model,
            nurse,
            cells,
            hard_nurse,
            forced,
            is_complete: narrowing == 0 && forced == hard_nurse,
            narrowing,
            with_penalty,
            without_penalty: None,
            max_edges,
        })
    }
}

impl PatternDomain<'_> {
    /// The pattern of the least value, for the whole period. The bound holds only for a domain that
    /// [is complete](Self::is_complete). For any other it is the value of what was found.
    pub fn cheapest(
        &mut self,
        query: &PatternQuery<'_>,
        worker: &mut Worker<'_>,
    ) -> Result<PricingResult, Stopped> {
        if !query.with_penalty && self.without_penalty.is_none() {
            self.without_penalty = Some(self.musts_alone(worker)?);
        }
        let pricer = match &mut self.without_penalty {
            Some(pricer) if !query.with_penalty => pricer,
            _ => &mut self.with_penalty,
        };
        let count = self.model.codes;
        let mut prices = vec![f64::INFINITY; query.prices.len()];
        for (day, (&asked, &open)) in query.cells.iter().zip(&self.cells).enumerate() {
            for at in (asked & open).iter().map(|code| day * count + code.index()) {
                prices[at] = query.prices[at];
            }
        }
        let first = |cell: &CodeSet| cell.iter().next().unwrap_or_default();
        let mut codes: Vec<Code> = self.cells.iter().map(first).collect();
        let fixed_days = (0..pricer.days.start).chain(pricer.days.end..codes.len());
        let fixed: f64 = fixed_days.map(|day| prices[day * count + codes[day].index()]).sum();
        worker.work.spend(1000 + 8 * prices.len())?;
        if fixed == f64::INFINITY {
            return Ok(PricingResult { row: None, bound: fixed });
        }

        let prices = &prices[pricer.days.start * count..pricer.days.end * count];
        let max_width = if query.wants_bound && self.is_complete { WIDE } else { HEURISTIC_WIDTH };
        let Worker { scratch, work, .. } = worker;
        let found = pricer.cheapest(prices, query.below - fixed, max_width, scratch, work)?;
        let row = found.row.map(|row| {
            codes[pricer.days.clone()].copy_from_slice(&row.codes);
            PricedRow { codes, value: row.value + fixed }
        });
        let bound = match &row {
            _ if self.is_complete => found.bound + fixed,
            Some(row) => row.value,
            None => query.below,
        };
        Ok(PricingResult { row, bound })
    }

    fn musts_alone(&mut self, worker: &mut Worker<'_>) -> Result<Pricer, Stopped> {
        let Self { nurse, max_edges, .. } = *self;
        let cells = &self.cells;
        let upper_bound = upper_bound(self.hard_nurse);
        let problem = PricingProblem { nurse, cells, upper_bound, with_penalty: false, max_edges };
        match Pricer::new(self.model, &problem, &mut worker.work) {
            Ok(pricer) => Ok(pricer),
            Err(BuildError::Stopped) => Err(Stopped),
            // The pricer with the penalty has the same patterns, but its values would make false
            // bounds.
            Err(BuildError::TooLarge) => {
                self.is_complete = false;
                Ok(self.with_penalty.clone())
            }
        }
    }
}

/// The upper bound that admits rows with this `hard_nurse`, at any penalty.
fn upper_bound(hard_nurse: i64) -> Score {
    Score { hard_nurse, hard_cover: 0, penalty: i64::MAX }
}
