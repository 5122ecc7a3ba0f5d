//! What each thread of the exact methods keeps to itself.

use rand::SeedableRng;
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
        // Neighbouring seeds must not share a thread's stream.
        let seed = search.task.seed ^ (thread as u64).reverse_bits();
        let rng = Xoshiro256PlusPlus::seed_from_u64(seed);
        Self { effort: Effort::new(&search.meter), scratch: Scratch::default(), rng, gain: 0.0 }
    }
}
