//! The flags that say how a method is to run, which `solve` and `compare` share.

use std::time::Duration;

use clap::value_parser;

use crate::solve::{self, Budget, Solver, Task, USUAL_TIME};
use crate::ward::words::listed;

const MOST_SECONDS: f64 = 1e9;
const MOST_THREADS: i64 = 256;

#[derive(clap::Args)]
pub struct Effort {
    /// Set a parameter of the method; may be repeated
    #[arg(long, value_name = "NAME=VALUE")]
    pub set: Vec<String>,
    /// The time for a whole run [default: 10, or no limit with --iterations]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    time: Option<Duration>,
    /// Stop after this many of the method's steps
    #[arg(long, value_name = "N")]
    iterations: Option<u64>,
    /// The number of threads [default: one for each core]
    #[arg(long, value_name = "N", value_parser = value_parser!(u16).range(1..=MOST_THREADS))]
    threads: Option<u16>,
    /// The seed of the random choices
    #[arg(long, value_name = "N", default_value_t = 1)]
    seed: u64,
}

impl Effort {
    /// `kept` is taken off the time, for what is done before and after the search.
    pub fn budget(&self, kept: Duration) -> Budget {
        let time = self.time.or(self.iterations.is_none().then_some(USUAL_TIME));
        Budget { time: time.map(|time| time.saturating_sub(kept)), iterations: self.iterations }
    }

    pub fn tune(&self, task: &mut Task) {
        task.seed = self.seed;
        task.threads = self.threads.map_or(task.threads, usize::from);
    }
}

pub fn solver(name: &str) -> Result<&'static dyn Solver, String> {
    solve::find(name.trim()).ok_or_else(|| {
        let family = name.split(':').next().and_then(solve::find).map(solve::family_of);
        let known: Vec<&str> = match family {
            Some(family) => family.methods.iter().map(|method| method.name()).collect(),
            None => solve::FAMILIES.iter().map(|family| family.methods[0].name()).collect(),
        };
        format!("use {}; `wardrota-cli solvers` lists every variant", listed(known, "or"))
    })
}

fn seconds(text: &str) -> Result<Duration, String> {
    let seconds = text.parse().ok().filter(|seconds| (0.0..=MOST_SECONDS).contains(seconds));
    let time = seconds.and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    time.ok_or_else(|| format!("give seconds from 0 to {MOST_SECONDS}, as in 60 or 0.5"))
}
