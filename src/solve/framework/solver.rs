//! What a method implements.

use super::{Parameter, Search, Task};
use crate::text::Text;

/// A method of making rosters.
pub trait Solver: Sync {
    /// What the command line calls it.
    fn name(&self) -> &'static str;

    /// What the window calls it, within its family.
    fn title(&self) -> Text;

    fn about(&self) -> Text;

    fn parameters(&self) -> &'static [Parameter] {
        &[]
    }

    /// Whether it records the nurses' fitness for `Job::fitness`.
    fn tracks_fitness(&self) -> bool {
        false
    }

    /// Why it cannot take a task on, such as a ward too large for it, with the remedy. It is asked
    /// before every run and must answer at once.
    fn refusal(&self, _task: &Task) -> Option<Text> {
        None
    }

    /// Offers rosters to `search` until its deadline. At least one cell is free.
    fn solve(&self, search: &Search);
}
