//! What each thread keeps to itself, in the methods that use a pricer.

use rand::rngs::Xoshiro256PlusPlus;

use crate::solve::engines::pricing::Scratch;
use crate::solve::framework::{Search, WorkCounter};

pub struct Worker<'a> {
    pub work: WorkCounter<'a>,
    pub scratch: Scratch,
    pub rng: Xoshiro256PlusPlus,
    /// How much its offers have improved the best roster, since this was last cleared.
    pub gain: f64,
}

impl<'a> Worker<'a> {
    pub fn new(search: &'a Search, thread: usize) -> Self {
        let rng = search.task.rng(thread);
        Self {
            work: WorkCounter::new(&search.deadline),
            scratch: Scratch::default(),
            rng,
            gain: 0.0,
        }
    }
}
