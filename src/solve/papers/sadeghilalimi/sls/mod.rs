//! The stochastic local search of section 5.2. `docs/methods/sls-and-bnb.md` lists our readings and
//! departures.

mod depth_first;
mod descent;
mod random;
#[cfg(test)]
mod tests;

use super::wcsp::{self, Consistency, Wcsp};
use crate::solve::framework::{Family, Parameter, Search, Solver, Stopped, Task};
use crate::text::{Text, text};
use crate::ward::Code;

pub use descent::descend;

const STARTS: Parameter = Parameter {
    name: "starts",
    title: text!("method-parameter-starts"),
    about: text!("method-parameter-starts.about"),
    default: 0,
    range: 0..=1_000_000,
};

pub const FAMILY: Family = Family {
    title: text!("method-family-sls"),
    about: text!("method-family-sls.about"),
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

    fn title(&self) -> Text {
        match self {
            Self::Random => text!("method-sls"),
            Self::DepthFirst => text!("method-sls-dfs"),
            Self::Propagated => text!("method-sls-dfs-gac"),
        }
    }

    fn about(&self) -> Text {
        match self {
            Self::Random => {
                text!("method-sls.about")
            }
            Self::DepthFirst => text!("method-sls-dfs.about"),
            Self::Propagated => text!("method-sls-dfs-gac.about"),
        }
    }

    fn parameters(&self) -> &'static [Parameter] {
        const { &[STARTS] }
    }

    fn refusal(&self, task: &Task) -> Option<Text> {
        wcsp::refusal(task)
    }

    fn solve(&self, search: &Search) {
        Wcsp::solve(search, |wcsp| self.search(wcsp));
    }
}

impl Sls {
    fn search(self, wcsp: &mut Wcsp<'_>) -> Result<(), Stopped> {
        let task = &wcsp.search.task;
        let is_given = |cell| task.domains[cell].len() > 1 && task.start[cell] != Code::OFF;
        if task.start.cells().any(is_given) {
            descend(wcsp)?;
        }
        let starts = u64::from(STARTS.value(task));
        let mut made = 0;
        while starts == 0 || made < starts {
            wcsp.search.log.operator("start", || self.start(wcsp))?;
            descend(wcsp)?;
            made += 1;
        }
        Ok(())
    }

    fn start(self, wcsp: &mut Wcsp<'_>) -> Result<(), Stopped> {
        match self {
            Self::Random => random::start(wcsp),
            Self::DepthFirst => depth_first::start(wcsp, Consistency::Node),
            Self::Propagated => depth_first::start(wcsp, Consistency::NodeAndArc),
        }
    }
}
