//! Simulated annealing on the incremental score, with restarts from the best roster.
//!
//! It minimises an energy in which broken Musts have [adaptive weights](adaptive_penalties):
//!
//! ```text
//! energy = penalty + sum over nurses and days of weight * broken Musts
//! ```

mod adaptive_penalties;
mod annealer;
mod chain;
mod moves;
mod round;
mod row_repair;
mod temperature;

use crate::score::{CompiledModel, ScoredRoster};
use crate::solve::engines::cost_scale::CostScale;
use crate::solve::framework::Search;
use adaptive_penalties::AdaptivePenalties;
use chain::MarkovChain;
use moves::SearchSpace;
use round::Round;
use row_repair::repair_rows;

pub use annealer::Annealer;
pub use temperature::StartTemperature;

/// The moves between two checks of the deadline.
const BATCH: u64 = 256;

/// Anneals on each of the task's threads until the search is over.
pub fn anneal(search: &Search) {
    let compiled = CompiledModel::new(&search.task.model);
    let scale = CostScale::of(&search.task.model);
    let narrowed = search.task.model.narrowed(&search.task.domains);
    search.on_each_thread(|number| {
        let mut rng = search.task.rng(number);
        let mut start = search.task.start.clone();
        narrowed.conform(&mut start);
        let mut state = ScoredRoster::new(&compiled, start);
        let mut space = SearchSpace::new(&state, narrowed.clone());
        let mut round = Round::first(space.free.len(), state.score());
        loop {
            let mut chain = MarkovChain::new(search, &space, state, &mut rng);
            search.log.operator_on("row_repair", &mut chain, MarkovChain::best_score, |chain| {
                repair_rows(chain, round.moves);
            });
            round.begin(&search.deadline);
            let name = round.start_temperature.name();
            search.log.operator_on(name, &mut chain, MarkovChain::best_score, |chain| {
                cool(chain, round, scale);
            });
            chain.finish();
            let (best, score) = search.best();
            let Some(next) = round.next(&search.deadline, score) else { break };
            round = next;
            state = ScoredRoster::new(&compiled, best);
            space = SearchSpace::widened(&state, &narrowed, &search.task.domains);
        }
    });
}

/// One cooling of the whole ward.
fn cool(chain: &mut MarkovChain<'_>, round: Round, scale: CostScale) {
    let deadline = &chain.search.deadline;
    let before = chain.moves;
    let mut penalties = AdaptivePenalties::new(chain, scale);
    while let progress @ ..1.0 = round.progress(chain.moves - before, deadline)
        && let Some(moves) = chain.take(BATCH)
    {
        let temperature = round.start_temperature.cooled(scale, progress);
        penalties.update(chain, progress, temperature);
        for _ in 0..moves {
            chain.step(moves::propose, &penalties.weights, temperature);
        }
    }
}
