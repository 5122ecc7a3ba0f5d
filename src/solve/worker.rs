//! What each thread keeps to itself, in the methods that use a pricer.

use rand::rngs::Xoshiro256PlusPlus;

use super::Search;
use super::effort::Effort;
use super::rows::Scratch;

pub struct Worker<'a> {
    pub effort: Effort<'a>,
    pub scratch: Scratch,
    pub rng: Xoshiro256PlusPlus,
    /// How much its offers have improved the best roster, since this was last cleared.
    pub gain: f64,
}

impl<'a> Worker<'a> {
    pub fn new(search: &'a Search, thread: usize) -> Self {
        let rng = search.task.rng(thread);
        Self { effort: Effort::new(&search.meter), scratch: Scratch::default(), rng, gain: 0.0 }
    }
}
