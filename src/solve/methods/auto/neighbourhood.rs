//! Adaptive large neighbourhood search: frees a part of the roster, and solves it by column
//! generation and a dive.

use std::ops::{Range, RangeInclusive};

use rand::RngExt;
use rand::seq::SliceRandom;

use super::shared_state::SharedState;
use crate::solve::engines::column_generation::{AugmentedLagrangian, Master, dive};
use crate::solve::engines::objective::ScalarObjective;
use crate::solve::engines::worker::Worker;
use crate::solve::framework::Stopped;
use crate::ward::{Code, CodeSet, Roster};

/// The fewest and the most pricing rounds before the dive.
const ROUNDS: RangeInclusive<usize> = 3..=25;
/// The days of a block.
const BLOCK: RangeInclusive<usize> = 8..=28;
/// While day Musts might still be mended, this fraction of the searches ignores the penalty.
const FOR_MUSTS: f64 = 0.3;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NeighbourhoodKind {
    /// A few nurses, for the whole period.
    Nurses,
    /// A few days, for all nurses.
    Days,
    /// Some nurses for some weeks.
    Block,
    /// Relaxation-induced neighbourhood search: the cells in which the roster differs from the
    /// relaxation of the whole ward.
    Rins,
}

impl NeighbourhoodKind {
    pub const ALL: [Self; 4] = [Self::Nurses, Self::Days, Self::Block, Self::Rins];
}

/// Its size adapts. It grows when a search improves the roster or finds that nothing better is
/// there, and shrinks when the relaxation promises a better roster that the dive misses.
pub struct Neighbourhood {
    kind: NeighbourhoodKind,
    /// A number of nurses or of days. For RINS, a cell is held if the relaxation agrees with it by
    /// more than this.
    size: f64,
}

/// For some nurses, what each day may hold. `None` leaves the whole row open.
type OpenCells = Vec<(usize, Option<Vec<CodeSet>>)>;

#[derive(Clone, Copy, Debug)]
enum SubproblemResult {
    Improved,
    NothingBetter,
    TooHard,
}

impl Neighbourhood {
    pub fn new(kind: NeighbourhoodKind) -> Self {
        let size = match kind {
            NeighbourhoodKind::Nurses | NeighbourhoodKind::Days => 5.0,
            NeighbourhoodKind::Block => 12.0,
            NeighbourhoodKind::Rins => 0.5,
        };
        Self { kind, size }
    }

    pub fn search(
        &mut self,
        shared: &SharedState<'_>,
        root: Option<&Master>,
        worker: &mut Worker<'_>,
    ) -> Result<(), Stopped> {
        let latest = shared.latest();
        let mut objective = shared.objective();
        if latest.1.hard_cover > shared.search.lower_bound().hard_cover
            && worker.rng.random_bool(FOR_MUSTS)
        {
            objective = ScalarObjective::COVER_ONLY;
        }
        let mut pricers = Vec::new();
        let open_cells = self.open(shared, &latest.0, root, worker);
        let among = open_cells.len();
        for (nurse, cells) in open_cells {
            let upper_bound = shared.upper_bound(&latest, nurse);
            let pricer = match cells {
                Some(cells) if cells.iter().all(|codes| codes.len() == 1) => continue,
                Some(cells) => {
                    shared.pricer((nurse, &cells), upper_bound, objective, among, worker)?
                }
                None => shared.full_pricer(nurse, upper_bound, objective, worker)?,
            };
            pricers.extend(pricer.map(|pricer| (nurse, pricer)));
        }
        let base = latest.0.clone();
        let value = objective.value(latest.1);
        let mut result = SubproblemResult::TooHard;
        if let Some(mut master) = Master::new(shared.model, objective, latest, pricers, worker)? {
            if objective.with_penalty {
                shared.load_prices(&mut master);
            }
            let roster;
            (result, roster) = solve(&mut master, value, worker)?;
            if self.kind == NeighbourhoodKind::Nurses {
                master
                    .blocks
                    .iter()
                    .for_each(|block| shared.store_pricer(block.nurse, &block.pricer));
            }
            if let Some(roster) = roster.filter(|roster| *roster != base) {
                shared.offer_change(&base, roster, worker)?;
            }
        }
        self.resize(shared, result);
        Ok(())
    }

    fn resize(&mut self, shared: &SharedState<'_>, result: SubproblemResult) {
        let most = match self.kind {
            NeighbourhoodKind::Nurses | NeighbourhoodKind::Block => shared.free.len() as f64,
            NeighbourhoodKind::Days => shared.open_days.len() as f64,
            NeighbourhoodKind::Rins => 1.0,
        };
        let factor = match result {
            SubproblemResult::Improved => 1.03,
            SubproblemResult::NothingBetter => 1.05,
            SubproblemResult::TooHard => 0.96,
        };
        let least = if self.kind == NeighbourhoodKind::Rins { 0.05 } else { 2.0 };
        self.size = (self.size * factor).min(most).max(least);
    }

    fn open(
        &self,
        shared: &SharedState<'_>,
        roster: &Roster,
        root: Option<&Master>,
        worker: &mut Worker<'_>,
    ) -> OpenCells {
        let size = self.size * worker.rng.random_range(0.8..1.25);
        let mut nurses = shared.free.clone();
        nurses.shuffle(&mut worker.rng);
        let length = match self.kind {
            NeighbourhoodKind::Nurses => {
                return nurses
                    .into_iter()
                    .take(size.round() as usize)
                    .map(|nurse| (nurse, None))
                    .collect();
            }
            NeighbourhoodKind::Rins => {
                return root.map_or_else(Vec::new, |root| rins(shared, roster, root, size, worker));
            }
            NeighbourhoodKind::Days => size.round() as usize,
            NeighbourhoodKind::Block => {
                let length =
                    worker.rng.random_range(BLOCK).min(shared.open_days.len() * 3 / 4).max(1);
                nurses.truncate((size * (14.0 / length as f64).sqrt()).round() as usize);
                length
            }
        };
        let days = window(&shared.open_days, length, worker);
        let cells = |nurse: usize| {
            let cells =
                shared.search.task.domains.row(nurse).iter().zip(roster.row(nurse)).enumerate();
            cells
                .map(|(day, (&open, &now))| if days.contains(&day) { open } else { now.into() })
                .collect()
        };
        nurses.into_iter().map(|nurse| (nurse, Some(cells(nurse)))).collect()
    }
}

/// A random run of days. It is drawn past both ends and then moved inside, or the first and last
/// days would seldom be in it.
fn window(days: &Range<usize>, length: usize, worker: &mut Worker<'_>) -> Range<usize> {
    let length = length.clamp(1, days.len());
    let end = worker.rng.random_range(days.start + length.div_ceil(2)..=days.end + length / 2);
    let end = end.clamp(days.start + length, days.end);
    end - length..end
}

/// Holds most of the cells on which the relaxation agrees with the roster.
fn rins(
    shared: &SharedState<'_>,
    roster: &Roster,
    root: &Master,
    size: f64,
    worker: &mut Worker<'_>,
) -> OpenCells {
    let open_cells = root.blocks.iter().map(|block| {
        let mut cells = shared.search.task.domains.row(block.nurse).to_vec();
        let row: &[Code] = roster.row(block.nurse);
        let limit = size * worker.rng.random_range(0.5..1.5);
        for (at, day) in block.pricer.days.clone().enumerate() {
            let agreed =
                block.cell(at).iter().find(|cell| cell.0 == row[day]).map_or(0.0, |cell| cell.1);
            if agreed > limit {
                cells[day] = row[day].into();
            }
        }
        (block.nurse, Some(cells))
    });
    open_cells.collect()
}

/// Looks for a roster whose objective value is at most `value`. An equal one is accepted, to cross
/// plateaus.
fn solve(
    master: &mut Master,
    value: f64,
    worker: &mut Worker<'_>,
) -> Result<(SubproblemResult, Option<Roster>), Stopped> {
    let weight_gcd = master.objective.weight_gcd;
    if !AugmentedLagrangian::new(master).relax(master, value + weight_gcd, ROUNDS, worker)? {
        return Ok((SubproblemResult::NothingBetter, None));
    }
    if !dive(master, value + weight_gcd, 1.0, worker)? || master.value() > value + weight_gcd / 2.0
    {
        return Ok((SubproblemResult::TooHard, None));
    }
    let is_better = master.value() < value - weight_gcd / 2.0;
    Ok((
        if is_better { SubproblemResult::Improved } else { SubproblemResult::NothingBetter },
        Some(master.roster()),
    ))
}
