//! `mutation` of Figure 2 (section 7.3).

use rand::RngExt;

use super::Rng;
use super::schedule::Schedule;
use crate::ward::Cell;

/// Two random nurses exchange the cells of one random day each, whatever that does to their
/// fitness. The days mostly differ, so as printed it could break cover; that is refused.
pub fn mutate(schedule: &mut Schedule<'_>, rng: &mut Rng) {
    let pair = schedule.random_pair(rng);
    let cells = pair.map(|nurse| Cell { nurse, day: rng.random_range(0..schedule.days()) });
    if schedule.can_exchange(cells) {
        schedule.exchange_if_feasible(&[cells]);
    }
}
