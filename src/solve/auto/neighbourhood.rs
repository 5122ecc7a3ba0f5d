//! Adaptive large neighbourhood search: frees a part of the roster, and solves it by column
//! generation and a dive.

use std::ops::{Range, RangeInclusive};

use rand::RngExt;
use rand::seq::SliceRandom;

use super::board::Board;
use crate::solve::columns::{Glide, Goal, Master, dive};
use crate::solve::effort::Over;
use crate::solve::worker::Worker;
use crate::ward::{Code, CodeSet, Roster};

/// The fewest and the most pricing rounds before the dive.
const ROUNDS: RangeInclusive<usize> = 3..=25;
/// The days of a block.
const BLOCK: RangeInclusive<usize> = 8..=28;
/// While day Musts might still be mended, this fraction of the searches ignores the penalty.
const FOR_MUSTS: f64 = 0.3;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    /// A few nurses, for the whole period.
    Nurses,
    /// A few days, for all nurses.
    Days,
    /// Some nurses for some weeks.
    Block,
    /// Relaxation-induced neighbourhood search: the cells in which the roster differs from the
    /// relaxation of the whole ward.
    Disputed,
}

impl Shape {
    pub const ALL: [Self; 4] = [Self::Nurses, Self::Days, Self::Block, Self::Disputed];
}

/// Its size adapts. It grows when a search improves the roster or finds that nothing better is
/// there, and shrinks when the relaxation promises a better roster that the dive misses.
pub struct Neighbourhood {
    shape: Shape,
    /// A number of nurses or of days. For RINS, a cell is held if the relaxation agrees with it by
    /// more than this.
    size: f64,
}

/// For some nurses, what each day may hold. `None` leaves the whole row open.
type Opening = Vec<(usize, Option<Vec<CodeSet>>)>;

#[derive(Clone, Copy, Debug)]
enum Verdict {
    Improved,
    NothingBetter,
    TooHard,
}

impl Neighbourhood {
    pub fn new(shape: Shape) -> Self {
        let size = match shape {
            Shape::Nurses | Shape::Days => 5.0,
            Shape::Block => 12.0,
            Shape::Disputed => 0.5,
        };
        Self { shape, size }
    }

    pub fn search(
        &mut self,
        board: &Board<'_>,
        root: Option<&Master>,
        worker: &mut Worker<'_>,
    ) -> Result<(), Over> {
        let latest = board.latest();
        let mut goal = board.goal();
        if latest.1.hard_cover > board.search.floor().hard_cover
            && worker.rng.random_bool(FOR_MUSTS)
        {
            goal = Goal::MUSTS;
        }
        let mut rows = Vec::new();
        let opening = self.open(board, &latest.0, root, worker);
        let among = opening.len();
        for (nurse, cells) in opening {
            let ceiling = board.ceiling(&latest, nurse);
            let optimiser = match cells {
                Some(cells) if cells.iter().all(|codes| codes.len() == 1) => continue,
                Some(cells) => board.optimiser((nurse, &cells), ceiling, goal, among, worker)?,
                None => board.whole_row(nurse, ceiling, goal, worker)?,
            };
            rows.extend(optimiser.map(|optimiser| (nurse, optimiser)));
        }
        let (base, value) = (latest.0.clone(), goal.value(latest.1));
        let mut verdict = Verdict::TooHard;
        if let Some(mut master) = Master::new(board.model, goal, latest, rows, worker)? {
            if goal.with_penalty {
                board.lend_prices(&mut master);
            }
            let roster;
            (verdict, roster) = solve(&mut master, value, worker)?;
            if self.shape == Shape::Nurses {
                master
                    .members
                    .iter()
                    .for_each(|member| board.hand_back(member.nurse, &member.rows));
            }
            if let Some(roster) = roster.filter(|roster| *roster != base) {
                board.offer_change(&base, roster, worker)?;
            }
        }
        self.resize(board, verdict);
        Ok(())
    }

    fn resize(&mut self, board: &Board<'_>, verdict: Verdict) {
        let most = match self.shape {
            Shape::Nurses | Shape::Block => board.free.len() as f64,
            Shape::Days => board.open_days.len() as f64,
            Shape::Disputed => 1.0,
        };
        let factor = match verdict {
            Verdict::Improved => 1.03,
            Verdict::NothingBetter => 1.05,
            Verdict::TooHard => 0.96,
        };
        let least = if self.shape == Shape::Disputed { 0.05 } else { 2.0 };
        self.size = (self.size * factor).min(most).max(least);
    }

    fn open(
        &self,
        board: &Board<'_>,
        roster: &Roster,
        root: Option<&Master>,
        worker: &mut Worker<'_>,
    ) -> Opening {
        let size = self.size * worker.rng.random_range(0.8..1.25);
        let mut nurses = board.free.clone();
        nurses.shuffle(&mut worker.rng);
        let length = match self.shape {
            Shape::Nurses => {
                return nurses
                    .into_iter()
                    .take(size.round() as usize)
                    .map(|nurse| (nurse, None))
                    .collect();
            }
            Shape::Disputed => {
                return root
                    .map_or_else(Vec::new, |root| disputed(board, roster, root, size, worker));
            }
            Shape::Days => size.round() as usize,
            Shape::Block => {
                let length =
                    worker.rng.random_range(BLOCK).min(board.open_days.len() * 3 / 4).max(1);
                nurses.truncate((size * (14.0 / length as f64).sqrt()).round() as usize);
                length
            }
        };
        let days = window(&board.open_days, length, worker);
        let cells = |nurse: usize| {
            let cells =
                board.search.task.domains.row(nurse).iter().zip(roster.row(nurse)).enumerate();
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
fn disputed(
    board: &Board<'_>,
    roster: &Roster,
    root: &Master,
    size: f64,
    worker: &mut Worker<'_>,
) -> Opening {
    let opening = root.members.iter().map(|member| {
        let mut cells = board.search.task.domains.row(member.nurse).to_vec();
        let row: &[Code] = roster.row(member.nurse);
        let limit = size * worker.rng.random_range(0.5..1.5);
        for (at, day) in member.rows.days.clone().enumerate() {
            let agreed =
                member.cell(at).iter().find(|cell| cell.0 == row[day]).map_or(0.0, |cell| cell.1);
            if agreed > limit {
                cells[day] = row[day].into();
            }
        }
        (member.nurse, Some(cells))
    });
    opening.collect()
}

/// Looks for a roster whose objective value is at most `value`. An equal one is accepted, to cross
/// plateaus.
fn solve(
    master: &mut Master,
    value: f64,
    worker: &mut Worker<'_>,
) -> Result<(Verdict, Option<Roster>), Over> {
    let grain = master.goal.grain;
    if !Glide::new(master).relax(master, value + grain, ROUNDS, worker)? {
        return Ok((Verdict::NothingBetter, None));
    }
    if !dive(master, value + grain, 1.0, worker)? || master.value() > value + grain / 2.0 {
        return Ok((Verdict::TooHard, None));
    }
    let is_better = master.value() < value - grain / 2.0;
    Ok((if is_better { Verdict::Improved } else { Verdict::NothingBetter }, Some(master.roster())))
}
