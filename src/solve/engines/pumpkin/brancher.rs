//! Pumpkin's branching: VSIDS with solution-based phase saving (Demirović, Chu and Stuckey), and
//! probing on the objective.
//!
//! It takes the variable seen most often in recent conflicts, and gives it its value in the best
//! solution so far. Pumpkin's own brancher cannot start from a roster, and lowers the objective by
//! only one step at a time.

use std::fmt;

use pumpkin_core::branching::{Brancher, BrancherEvent, SelectionContext};
use pumpkin_core::containers::{KeyValueHeap, StorageKey};
use pumpkin_core::predicates::{Predicate, PredicateConstructor};
use pumpkin_core::variables::DomainId;
use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};

use super::load::{PumpkinModel, is};
use crate::solve::engines::exact::{Attempt, Formulation, count_steps};
use crate::solve::framework::Deadline;

const DECAY: f64 = 0.95;
const MOST_ACTIVITY: f64 = 1e100;
/// After this many conflicts, the probe is cut to a quarter.
const TRIES: u64 = 100;

#[derive(Clone, Copy, PartialEq, Eq)]
enum VariableKind {
    /// Left to propagation.
    Number,
    /// Tried at its lower bound, which usually means that a rule is kept.
    Breach,
    Cell {
        is_set: bool,
    },
}

pub struct PhaseSavingBrancher<'a> {
    /// By Pumpkin's number for the variable.
    kinds: Vec<VariableKind>,
    cells: Vec<DomainId>,
    activities: KeyValueHeap<DomainId, f64>,
    bump: f64,
    /// Until there is a solution to follow, each cell is tried as it last was.
    has_solution: bool,
    steps: DomainId,
    /// The highest objective that improves on the best, and how far below that to probe first.
    most: i32,
    probe: i32,
    conflicts: u64,
    deadline: &'a Deadline,
}

impl<'a> PhaseSavingBrancher<'a> {
    pub fn new(formulation: &Formulation, loaded: &PumpkinModel, attempt: &Attempt<'a>) -> Self {
        let Formulation { programme, objective } = formulation;
        let count = loaded.steps.index() + 1;
        let (mut kinds, mut firsts) = (vec![VariableKind::Number; count], vec![0.0; count]);
        for (variable, _) in loaded.variables.iter().zip(&loaded.uppers).filter(|pair| *pair.1 == 1)
        {
            kinds[variable.index()] = VariableKind::Breach;
        }
        for &(at, _) in objective.entries.iter().filter(|cost| cost.1 > 0) {
            kinds[loaded.variables[at].index()] = VariableKind::Breach;
        }
        // Before any conflict the days come in order, and the seed orders each day's cells.
        let mut rng = Xoshiro256PlusPlus::seed_from_u64(attempt.seed());
        let mut cells = Vec::new();
        for (at, cell) in programme.choices() {
            let variable = loaded.variables[at];
            kinds[variable.index()] = VariableKind::Cell { is_set: programme.start[at] == 1 };
            firsts[variable.index()] = 1e-3 / (1.0 + f64::from(cell.day) + rng.random::<f64>());
            cells.push(variable);
        }
        let mut activities = KeyValueHeap::default();
        for (index, first) in firsts.into_iter().enumerate() {
            activities.grow(DomainId::create_from_index(index), first);
        }
        Self {
            kinds,
            cells,
            activities,
            bump: 1.0,
            has_solution: programme.admits_start(),
            steps: loaded.steps,
            most: 0,
            probe: 0,
            conflicts: 0,
            deadline: attempt.deadline(),
        }
    }

    /// Begins the search for the next solution. Each conflict is counted against `deadline`.
    pub fn aim_below(&mut self, most: i32, deadline: &'a Deadline) {
        let probe =
            if self.conflicts < TRIES { self.probe.saturating_mul(4).max(1) } else { self.probe };
        self.probe = if self.has_solution { probe.min(most / 2).max(0) } else { 0 };
        (self.most, self.conflicts, self.deadline) = (most, 0, deadline);
    }

    /// The decision that the objective falls by the whole probe, unless that is decided already.
    fn probe(&mut self, context: &SelectionContext<'_>) -> Option<Predicate> {
        while self.probe > 0 && context.lower_bound(self.steps) > self.most - self.probe {
            self.probe /= 2;
        }
        let probe = self.steps.upper_bound_predicate(self.most - self.probe);
        (!context.is_predicate_assigned(probe)).then_some(probe)
    }
}

impl Brancher for PhaseSavingBrancher<'_> {
    fn next_decision(&mut self, context: &mut SelectionContext<'_>) -> Option<Predicate> {
        if let Some(probe) = self.probe(context) {
            return Some(probe);
        }
        while let Some(variable) = self.activities.pop_max() {
            match self.kinds[variable.index()] {
                _ if context.is_integer_fixed(variable) => {}
                VariableKind::Number => {}
                VariableKind::Breach => {
                    return Some(variable.upper_bound_predicate(context.lower_bound(variable)));
                }
                VariableKind::Cell { is_set } => return Some(is(variable, is_set)),
            }
        }
        self.has_solution = true;
        for &cell in &self.cells {
            self.kinds[cell.index()] =
                VariableKind::Cell { is_set: context.lower_bound(cell) == 1 };
        }
        None
    }

    fn on_conflict(&mut self) {
        count_steps(self.deadline, 1);
        self.conflicts += 1;
        if self.conflicts.is_multiple_of(TRIES) {
            self.probe /= 4;
        }
        self.bump /= DECAY;
        if self.bump > MOST_ACTIVITY {
            self.activities.divide_values(MOST_ACTIVITY);
            self.bump /= MOST_ACTIVITY;
        }
    }

    fn on_appearance_in_conflict_predicate(&mut self, predicate: Predicate) {
        self.activities.increment(predicate.get_domain(), self.bump);
    }

    fn on_unassign_integer(&mut self, variable: DomainId, value: i32) {
        self.activities.restore_key(variable);
        if let (VariableKind::Cell { is_set }, false) =
            (&mut self.kinds[variable.index()], self.has_solution)
        {
            *is_set = value == 1;
        }
    }

    fn is_restart_pointless(&mut self) -> bool {
        false
    }

    fn subscribe_to_events(&self) -> Vec<BrancherEvent> {
        use BrancherEvent::{AppearanceInConflictPredicate, Conflict, UnassignInteger};
        vec![Conflict, AppearanceInConflictPredicate, UnassignInteger]
    }
}

impl fmt::Debug for PhaseSavingBrancher<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct(stringify!(PhaseSavingBrancher)).finish_non_exhaustive()
    }
}
