//! `escape` of Figure 2 (section 7.3).

use rand::RngExt;

use super::Rng;
use super::schedule::Schedule;

/// The paper draws until it finds a legal block. A ward may have none.
const DRAWS: usize = 50;

/// Two random nurses exchange a random block of days, whatever that does to their fitness.
pub fn escape(schedule: &mut Schedule<'_>, rng: &mut Rng) {
    let pair = schedule.random_pair(rng);
    for _ in 0..DRAWS {
        let [a, b] = [(); 2].map(|()| rng.random_range(0..schedule.days()));
        let block = schedule.exchangeable(pair, a.min(b)..=a.max(b));
        if schedule.exchange_if_feasible(&block) {
            return;
        }
    }
}
