//! A nurse's domain: the node consistent patterns. A month has too many to list, so they are held
//! as the paths of a pricer's graph, and only searched.

use rand::RngExt;

use super::Wcsp;
use crate::model::Model;
use crate::score::Score;
use crate::solve::effort::Over;
use crate::solve::rows::{
    Brief, Found, QUICK, Refusal, Row, RowOptimiser, cheapest_codes, forced_breach,
};
use crate::solve::worker::Worker;
use crate::ward::{Code, CodeSet};

/// The edges that all the nurses' graphs may have together, and that any one may.
const EDGES_IN_ALL: usize = 20_000_000;
const EDGES_OF_ONE: usize = 600_000;
/// If a graph is too large, it is tried with only this many codes a day. After these, each
/// narrowing halves the open days.
const FEW: [usize; 2] = [5, 2];
/// The beam width of a search for a bound.
const WIDE: usize = 150;

pub struct Domain<'a> {
    model: &'a Model,
    nurse: usize,
    /// The codes that its patterns may have on each day.
    pub cells: Vec<CodeSet>,
    /// The `hard_nurse` of its patterns, and the proven minimum for any row of this nurse.
    pub own: i64,
    pub forced: i64,
    /// Whether it has every row whose `hard_nurse` is minimal.
    pub is_whole: bool,
    /// How often its cells had to be narrowed before the graph was small enough.
    pub narrowing: usize,
    with_penalty: RowOptimiser,
    /// Made when it is first needed.
    without_penalty: Option<RowOptimiser>,
    most_edges: usize,
}

/// Which patterns to search. A pattern's value is its prices, and its penalty if that counts.
#[derive(Clone, Copy)]
pub struct Query<'a> {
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
    ) -> Result<Domain<'a>, Over> {
        let prices = self.prices(nurse, self.goal, None, i64::MAX)?;
        loop {
            let cells = self.cells_after(narrowing, nurse, &prices);
            match self.domain_within(nurse, cells, narrowing, &prices) {
                Ok(domain) => return Ok(domain),
                Err(Refusal::Over) => return Err(Over),
                // This ends: once no cell is open, the graph is a single path.
                Err(Refusal::TooLarge) => narrowing += 1,
            }
        }
    }

    fn cells_after(&mut self, narrowing: usize, nurse: usize, prices: &[f64]) -> Vec<CodeSet> {
        if narrowing == 0 {
            return self.search.task.domains.row(nurse).to_vec();
        }
        let (row, few) = (self.roster.row(nurse), FEW[narrowing.min(FEW.len()) - 1]);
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
    ) -> Result<Domain<'a>, Refusal> {
        let (model, most_edges) = (self.model, EDGES_OF_ONE.min(EDGES_IN_ALL / self.free.len()));
        let build = |own, with_penalty, worker: &mut Worker<'_>| {
            let brief =
                Brief { nurse, cells: &cells, ceiling: ceiling(own), with_penalty, most_edges };
            RowOptimiser::new(model, &brief, &mut worker.effort)
        };
        let (mut row, before) = (self.roster.row(nurse).to_vec(), self.row_score(nurse).hard_nurse);
        // An upper bound of 0 admits the breaches that fixed cells force by themselves. Usually no
        // more are needed.
        let mut with_penalty = build(0, true, &mut self.worker)?;
        let mut least = None;
        if before > 0 && !with_penalty.take_cheapest(&mut row, prices, &mut self.worker)?.0 {
            let mut musts = build(before, false, &mut self.worker)?;
            let unpriced = vec![0.0; prices.len()];
            let (_, bound) = musts.take_cheapest(&mut row, &unpriced, &mut self.worker)?;
            least = Some(forced_breach(before, bound));
        }
        self.assign(nurse, &row)?;
        let own = self.row_score(nurse).hard_nurse;
        if least.is_some() {
            with_penalty = build(own, true, &mut self.worker)?;
        }
        for (at, day) in with_penalty.days.clone().enumerate() {
            cells[day] = with_penalty.codes_on(at);
        }
        let forced = if narrowing == 0 { least.unwrap_or(own) } else { 0 };
        Ok(Domain {
            model,
            nurse,
            cells,
            own,
            forced,
            is_whole: narrowing == 0 && forced == own,
            narrowing,
            with_penalty,
            without_penalty: None,
            most_edges,
        })
    }
}

impl Domain<'_> {
    /// The pattern of the least value, for the whole period. The bound holds only for a domain that
    /// [is complete](Self::is_complete). For any other it is the value of what was found.
    pub fn cheapest(&mut self, query: &Query<'_>, worker: &mut Worker<'_>) -> Result<Found, Over> {
        if !query.with_penalty && self.without_penalty.is_none() {
            self.without_penalty = Some(self.musts_alone(worker)?);
        }
        let rows = match &mut self.without_penalty {
            Some(rows) if !query.with_penalty => rows,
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
        let fixed_days = (0..rows.days.start).chain(rows.days.end..codes.len());
        let fixed: f64 = fixed_days.map(|day| prices[day * count + codes[day].index()]).sum();
        worker.effort.spend(1000 + 8 * prices.len())?;
        if fixed == f64::INFINITY {
            return Ok(Found { row: None, bound: fixed });
        }

        let prices = &prices[rows.days.start * count..rows.days.end * count];
        let widest = if query.wants_bound && self.is_whole { WIDE } else { QUICK };
        let Worker { scratch, effort, .. } = worker;
        let found = rows.cheapest(prices, query.below - fixed, widest, scratch, effort)?;
        let row = found.row.map(|row| {
            codes[rows.days.clone()].copy_from_slice(&row.codes);
            Row { codes, value: row.value + fixed }
        });
        let bound = match &row {
            _ if self.is_whole => found.bound + fixed,
            Some(row) => row.value,
            None => query.below,
        };
        Ok(Found { row, bound })
    }

    fn musts_alone(&mut self, worker: &mut Worker<'_>) -> Result<RowOptimiser, Over> {
        let Self { nurse, most_edges, .. } = *self;
        let (cells, ceiling) = (&self.cells, ceiling(self.own));
        let brief = Brief { nurse, cells, ceiling, with_penalty: false, most_edges };
        match RowOptimiser::new(self.model, &brief, &mut worker.effort) {
            Ok(rows) => Ok(rows),
            Err(Refusal::Over) => Err(Over),
            // The pricer with the penalty has the same patterns, but its values would make false
            // bounds.
            Err(Refusal::TooLarge) => {
                self.is_whole = false;
                Ok(self.with_penalty.clone())
            }
        }
    }
}

/// The upper bound that admits rows with this `hard_nurse`, at any penalty.
fn ceiling(own: i64) -> Score {
    Score { hard_nurse: own, hard_cover: 0, penalty: i64::MAX }
}
