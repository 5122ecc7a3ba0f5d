//! The flags that say how a method is to run, which `solve` and `compare` share.

use std::time::Duration;

use clap::value_parser;

use crate::solve::{self, Budget, Solver, Task, USUAL_TIME};
use crate::text::{Text, text};

const MOST_SECONDS: f64 = 1e9;
const MOST_THREADS: i64 = 256;

#[derive(clap::Args)]
pub struct SearchFlags {
    #[arg(long, value_name = "NAME=VALUE")]
    #[arg(help = text!("help-set").to_string())]
    pub set: Vec<String>,
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    #[arg(help = text!("help-time").to_string())]
    time: Option<Duration>,
    #[arg(long, value_name = "N")]
    #[arg(help = text!("help-iterations").to_string())]
    iterations: Option<u64>,
    #[arg(long, value_name = "N", value_parser = value_parser!(u16).range(1..=MOST_THREADS))]
    #[arg(help = text!("help-threads").to_string())]
    threads: Option<u16>,
    #[arg(long, value_name = "N", default_value_t = 1)]
    #[arg(help = text!("help-seed").to_string())]
    seed: u64,
}

impl SearchFlags {
    /// `reserved` is taken off the time, for the work before and after the search.
    pub fn budget(&self, reserved: Duration) -> Budget {
        let time = self.time.or(self.iterations.is_none().then_some(USUAL_TIME));
        Budget { time: time.map(|time| time.saturating_sub(reserved)), iterations: self.iterations }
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
        text!("cli-unknown-method", known = Text::or(known)).to_string()
    })
}

fn seconds(text: &str) -> Result<Duration, String> {
    let seconds = text.parse().ok().filter(|seconds| (0.0..=MOST_SECONDS).contains(seconds));
    let time = seconds.and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    time.ok_or_else(|| text!("cli-bad-seconds", most = MOST_SECONDS as u64).to_string())
}
