//! Constraint programming with lazy clause generation, on Pumpkin. It finds one better solution
//! after another until it proves that there is none.

mod brancher;
mod load;

use pumpkin_conflict_resolvers::resolvers::ResolutionResolver;
use pumpkin_core::Solver;
use pumpkin_core::options::{RestartOptions, SequenceGeneratorType, SolverOptions};
use pumpkin_core::predicates::PredicateConstructor;
use pumpkin_core::results::SatisfactionResult;
use pumpkin_core::termination::TerminationCondition;

use brancher::PhaseSavingBrancher;
use load::PumpkinModel;

use crate::solve::engines::exact::{Attempt, Backend, Formulation, count_steps};
pub use load::HIGHEST;

/// The conflicts in the shortest run between two restarts.
const RUN: u64 = 50;

pub struct Pumpkin;

impl Backend for Pumpkin {
    fn highest(&self) -> i64 {
        HIGHEST / 2
    }

    fn solve(&self, formulation: &Formulation, attempt: &mut Attempt<'_>) {
        let mut solver = Solver::with_options(options());
        let Some(loaded) = PumpkinModel::new(&mut solver, formulation, attempt) else { return };
        let mut brancher = PhaseSavingBrancher::new(formulation, &loaded, attempt);
        let mut resolver = ResolutionResolver::default();
        while !attempt.is_over() {
            let most = loaded.steps_below(attempt.to_beat());
            let tag = solver.new_constraint_tag();
            if !solver.is_inconsistent() {
                solver.add_clause([loaded.steps.upper_bound_predicate(most)], tag);
            }
            brancher.aim_below(most, attempt.deadline());
            match solver.satisfy(&mut brancher, &mut Termination(attempt), &mut resolver) {
                // Other variables may still be unassigned. Propagation has bounded each by what the
                // cells imply, so the roster satisfies every constraint.
                SatisfactionResult::Satisfiable(found) => {
                    attempt.found(|at| found.solver().lower_bound(&loaded.variables[at]) == 1);
                    count_steps(attempt.deadline(), 1);
                }
                SatisfactionResult::Unsatisfiable(..) => return attempt.prove(i64::MAX),
                // The attempt is over. Pumpkin can panic if it is run again after a timeout.
                SatisfactionResult::Unknown(..) => {}
            }
            attempt.prove(loaded.value(solver.lower_bound(&loaded.steps)));
        }
    }
}

/// Restarts by Luby's sequence alone. Pumpkin's own settings wait for 10,000 conflicts, and then
/// put a restart off while the learnt clauses are good or a solution seems near.
fn options() -> SolverOptions {
    let restart_options = RestartOptions {
        sequence_generator_type: SequenceGeneratorType::Luby,
        base_interval: RUN,
        min_num_conflicts_before_first_restart: RUN,
        lbd_coef: 0.0,
        num_assigned_coef: f64::INFINITY,
        ..RestartOptions::default()
    };
    SolverOptions { restart_options, memory_preallocated: 1, ..SolverOptions::default() }
}

struct Termination<'a, 'b>(&'a Attempt<'b>);

impl TerminationCondition for Termination<'_, '_> {
    fn should_stop(&mut self) -> bool {
        self.0.is_over()
    }
}
