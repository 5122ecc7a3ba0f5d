//! The stochastic local search of section 5.2. `docs/methods/sls-and-bnb.md` lists our readings and
//! departures.

mod depth_first;
mod descent;
mod random;
#[cfg(test)]
mod tests;

use super::effort::Over;
use super::patterns::{self, Consistency, Wcsp};
use super::{Family, Parameter, Search, Solver, Task};
use crate::ward::Code;

pub use descent::descend;

const STARTS: Parameter = Parameter {
    name: "starts",
    title: "Starts",
    about: "The first rosters to make and improve. With 0, it goes on until the time is up.",
    default: 0,
    range: 0..=1_000_000,
};

pub const FAMILY: Family = Family {
    title: "Row by row",
    about: "Quickly gives each nurse in turn her best row, but never trades shifts between nurses.",
    methods: &[&Sls::Random, &Sls::DepthFirst, &Sls::Propagated],
};

/// By how the first roster is made.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sls {
    Random,
    DepthFirst,
    Propagated,
}

impl Solver for Sls {
    fn name(&self) -> &'static str {
        match self {
            Self::Random => "sls",
            Self::DepthFirst => "sls:dfs",
            Self::Propagated => "sls:dfs-gac",
        }
    }

    fn title(&self) -> &'static str {
        match self {
            Self::Random => "From a random start",
            Self::DepthFirst => "From a depth-first start",
            Self::Propagated => "From a propagated start",
        }
    }

    fn about(&self) -> &'static str {
        match self {
            Self::Random => {
                "Draws a row for each nurse, then replaces whole rows with better ones."
            }
            Self::DepthFirst => "Meets cover nurse by nurse, then replaces rows with better ones.",
            Self::Propagated => "As the depth-first start, but rules out hopeless rows beforehand.",
        }
    }

    fn parameters(&self) -> &'static [Parameter] {
        &[STARTS]
    }

    fn refusal(&self, task: &Task) -> Option<String> {
        patterns::refusal(task)
    }

    fn solve(&self, search: &Search) {
        Wcsp::solve(search, |wcsp| self.search(wcsp));
    }
}

impl Sls {
    fn search(self, wcsp: &mut Wcsp<'_>) -> Result<(), Over> {
        let task = &wcsp.search.task;
        let is_given = |cell| task.domains[cell].len() > 1 && task.start[cell] != Code::OFF;
        if task.start.cells().any(is_given) {
            descend(wcsp)?;
        }
        let (starts, mut made) = (u64::from(STARTS.value(task)), 0);
        while starts == 0 || made < starts {
            self.start(wcsp)?;
            descend(wcsp)?;
            made += 1;
        }
        Ok(())
    }

    fn start(self, wcsp: &mut Wcsp<'_>) -> Result<(), Over> {
        match self {
            Self::Random => random::start(wcsp),
            Self::DepthFirst => depth_first::start(wcsp, Consistency::Node),
            Self::Propagated => depth_first::start(wcsp, Consistency::NodeAndArc),
        }
    }
}
