//! Making a roster.

use std::num::NonZero;
use std::time::Duration;

use super::{Error, Ward};
use crate::solve::{self, Budget, Event, Job, Task};
use crate::text::{Text, text};

pub use crate::solve::Status;

/// How to search. Begin with [`Options::default`] and change what you need.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Options {
    /// One of [`methods`]. The default is `auto`.
    pub method: String,
    /// The search ends sooner if it proves that no better roster exists. The default is 10 s.
    pub time: Duration,
    /// For the random choices. The default is 1.
    pub seed: u64,
    /// With none, the default, there is one for each core.
    pub threads: Option<NonZero<u8>>,
}

/// How a search ended.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Outcome {
    /// What is known of the new roster.
    pub status: Status,
    /// A penalty that no roster can go below, where one is proven.
    pub bound: Option<i64>,
}

impl Default for Options {
    fn default() -> Self {
        let method = solve::all()[0].name().to_owned();
        let time = solve::USUAL_TIME;
        Self { method, time, seed: 1, threads: None }
    }
}

/// The names of the methods, the default first.
pub fn methods() -> Vec<&'static str> {
    solve::all().into_iter().map(|method| method.name()).collect()
}

impl Ward {
    /// Puts in the best roster that a search finds, starting from the ward's own. Pins and frozen
    /// days stay. The roster may break a Must, as [`Outcome::status`] then says.
    pub fn solve(&mut self, options: &Options) -> Result<Outcome, Error> {
        let name = &options.method;
        let method =
            solve::find(name).ok_or_else(|| Error::new(text!("library-no-method", name)))?;
        let budget = Budget { time: Some(options.time), iterations: None };
        let mut task = Task::for_ward(&self.0, self.model()?.into(), budget);
        task.seed = options.seed;
        task.threads = options.threads.map_or(task.threads, |threads| threads.get().into());
        let failed = |reason: Text| text!("library-method-failed", name, reason);
        match Job::start(method, task, || ()).events().iter().last() {
            Some(Event::Finished(solve::Outcome { roster, status, bound, .. })) => {
                self.0.set_grid(&roster);
                Ok(Outcome { status, bound })
            }
            Some(Event::Declined(reason)) => Err(Error::new(reason)),
            Some(Event::Failed(reason)) => Err(Error::new(failed(reason))),
            _ => Err(Error::new(failed(text!("library-ended-early")))),
        }
    }
}
