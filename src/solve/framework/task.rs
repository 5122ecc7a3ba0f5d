//! What a method is asked to do.

use std::collections::BTreeMap;
use std::num::NonZero;
use std::sync::Arc;
use std::thread;

use rand::SeedableRng;
use rand::rngs::Xoshiro256PlusPlus;

use super::{Budget, Deadline};
use crate::model::{Domains, Model};
use crate::ward::{Roster, Ward};

#[derive(Clone, Debug)]
pub struct Task {
    pub model: Arc<Model>,
    /// The model's domains, or narrower ones that hold some cells fixed.
    pub domains: Domains,
    pub start: Roster,
    pub seed: u64,
    pub threads: usize,
    pub budget: Budget,
    /// The deadline of whatever the search is a part of. The search also ends with that, and goes
    /// by its clock.
    pub outer: Deadline,
    /// By name. A method takes its default for one that is missing, and ignores those of others.
    pub parameters: BTreeMap<String, u32>,
}

impl Task {
    /// How the window, the command line and the library all begin: from the ward's own roster,
    /// with its frozen days held. `model` is that of `ward`.
    pub fn for_ward(ward: &Ward, model: Arc<Model>, budget: Budget) -> Self {
        let mut task = Self::new(model, ward.grid(), budget);
        let frozen = ward.frozen_days();
        task.hold(task.start.cells().filter(|cell| cell.day < frozen));
        task
    }

    /// A task on every free cell and every core, for a model that is not simply a ward's.
    pub fn new(model: Arc<Model>, start: Roster, budget: Budget) -> Self {
        let threads = thread::available_parallelism().map_or(1, NonZero::get);
        Self {
            domains: model.domains.clone(),
            model,
            start,
            seed: 1,
            threads,
            budget,
            outer: Deadline::never(),
            parameters: BTreeMap::new(),
        }
    }

    /// Starts the budget.
    pub(super) fn deadline(&self) -> Deadline {
        self.outer.nested(self.budget)
    }

    /// The nurses who have an open cell, in order.
    pub fn free_nurses(&self) -> Vec<usize> {
        let is_free = |&nurse: &usize| self.domains.row(nurse).iter().any(|codes| codes.len() > 1);
        (0..self.model.nurses()).filter(is_free).collect()
    }

    /// The random numbers of one thread. The thread's bits are reversed so that neighbouring seeds
    /// share no stream.
    pub fn rng(&self, thread: usize) -> Xoshiro256PlusPlus {
        Xoshiro256PlusPlus::seed_from_u64(self.seed ^ (thread as u64).reverse_bits())
    }
}
