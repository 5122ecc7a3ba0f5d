//! `wardrota-cli solve`

use std::path::PathBuf;
use std::sync::Arc;
use std::time::{Duration, Instant};

use clap::value_parser;
use crossbeam_channel::RecvTimeoutError;
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use jiff::civil::Date;
use serde_json::json;

use super::{Answer, Failure, parameters, report};
use crate::advice::{Replan, Steadiness};
use crate::io::{self, Opened};
use crate::score::assess;
use crate::solve::{self, Budget, Event, Job, Outcome, Solver, Status, Task};
use crate::ward::words::{counted, listed};
use crate::ward::{Roster, Ward};

const USUAL_TIME: Duration = Duration::from_secs(10);
const MOST_SECONDS: f64 = 1e9;
const MOST_THREADS: i64 = 256;
const BAR_STEPS: u16 = 1000;
const REDRAW: Duration = Duration::from_millis(100);

#[derive(clap::Args)]
#[command(allow_negative_numbers = true)]
pub struct Args {
    /// A ward (.ron) or a benchmark instance (.ros, .xml, .txt)
    file: PathBuf,
    /// The method; `wardrota-cli solvers` lists them
    #[arg(long, value_name = "NAME", value_parser = solver, default_value = solve::all()[0].name())]
    solver: &'static dyn Solver,
    /// Set a parameter of the method; may be repeated
    #[arg(long, value_name = "NAME=VALUE")]
    set: Vec<String>,
    /// The time for the whole run [default: 10, or no limit with --iterations]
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
    /// Start from this roster (.roster, or another ward's .ron) instead of the ward's own
    #[arg(long, value_name = "FILE")]
    roster: Option<PathBuf>,
    /// Keep the roster as it is up to and including this day [default: the ward's benchmark day]
    #[arg(long, value_name = "DATE", value_parser = date)]
    freeze_through: Option<Date>,
    /// How much a change to the starting roster has to gain
    #[arg(long, value_name = "LEVEL", value_enum, default_value_t)]
    steadiness: Steadiness,
    /// Write the ward with its new roster (.ron), or the roster alone (.roster)
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

fn solver(name: &str) -> Result<&'static dyn Solver, String> {
    solve::find(name).ok_or_else(|| {
        format!("use {}", listed(solve::all().iter().map(|solver| solver.name()), "or"))
    })
}

fn seconds(text: &str) -> Result<Duration, String> {
    let seconds = text.parse().ok().filter(|seconds| (0.0..=MOST_SECONDS).contains(seconds));
    let time = seconds.and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    time.ok_or_else(|| format!("give seconds from 0 to {MOST_SECONDS}, as in 60 or 0.5"))
}

fn date(text: &str) -> Result<Date, String> {
    text.parse().map_err(|_| "give a date as in 2027-03-14".to_owned())
}

/// Makes `--freeze-through` the ward's benchmark day.
fn check_replan(args: &Args, ward: &mut Ward) -> Result<(), Failure> {
    let refuse = |flag: &'static str, message: String| Failure::Flag { flag, message };
    let no_roster = || "There is no roster to start from. Give one with --roster.".to_owned();
    if args.steadiness != Steadiness::Free && ward.roster.is_empty() {
        return Err(refuse("--steadiness", no_roster()));
    }
    if let Some(date) = args.freeze_through {
        let checked =
            if ward.roster.is_empty() { Err(no_roster()) } else { ward.check_in_period(date) };
        checked.map_err(|message| refuse("--freeze-through", message))?;
        ward.benchmark_day = Some(date);
    }
    Ok(())
}

pub fn run(args: &Args, started: Instant) -> Result<Answer, Failure> {
    let parameters = parameters::read(args.solver, &args.set).map_err(Failure::Parameter)?;
    let Opened { mut ward, model } = super::open(&args.file, args.roster.as_deref())?;
    args.out.as_deref().map(io::check_savable).transpose()?;

    check_replan(args, &mut ward)?;

    let model = Arc::new(model);
    let mut best = ward.grid();

    let mut task = Task::new(Arc::clone(&model), best.clone(), budget(args, started.elapsed()));
    task.freeze(ward.frozen_days());
    task.domains.conform(&mut best);
    task.stay_near(&best, args.steadiness);
    task.seed = args.seed;
    task.parameters = parameters;
    task.threads = args.threads.map_or(task.threads, usize::from);
    let ending = watch(&Job::start(args.solver, task, || ()), &mut best);

    // Saved before a failure is reported, so that what the search had found is not lost.
    ward.set_grid(&best);
    args.out.as_deref().map(|out| io::save(out, &ward)).transpose()?;
    let mut outcome =
        ending.map_err(|reason| Failure::Solver { name: args.solver.name(), reason })?;

    if args.steadiness != Steadiness::Free {
        // What was proven counts the changes too, and says nothing of the penalty alone.
        outcome.bound = None;
        if outcome.status == Status::Optimal {
            outcome.status = if outcome.score.keeps_every_must() {
                Status::Feasible
            } else {
                Status::Infeasible
            };
        }
    }

    let assessment = assess(&ward, &model, &best);
    let seconds = started.elapsed().as_millis() as f64 / 1000.0;
    let text = if args.json {
        let object = json!({
            "hard": assessment.hard(),
            "penalty": assessment.score.penalty,
            "bound": outcome.bound,
            "status": outcome.status.name(),
            "seconds": seconds,
            "iterations": outcome.iterations,
        });
        format!("{object}\n")
    } else {
        let roster = if args.out.is_none() { report::roster(&ward) } else { String::new() };
        roster + &report::verdict(&assessment) + &summary(&outcome, seconds)
    };
    Ok(Answer { text, is_must_broken: assessment.hard() > 0 })
}

fn budget(args: &Args, opening: Duration) -> Budget {
    let time = args.time.or(args.iterations.is_none().then_some(USUAL_TIME));
    // Opening is spent. Scoring and saving the result grow with the ward as it does, and take up
    // to twice as long.
    Budget { time: time.map(|time| time.saturating_sub(3 * opening)), iterations: args.iterations }
}

/// Shows the job's progress until it ends, and keeps its latest roster in `best`.
fn watch(job: &Job, best: &mut Roster) -> Result<Outcome, String> {
    let style = ProgressStyle::with_template("{bar:30} {percent:>3}% {wide_msg}");
    // It draws on standard error, and only if that is a terminal.
    let bar = ProgressBar::new(BAR_STEPS.into())
        .with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()))
        .with_finish(ProgressFinish::AndClear);
    loop {
        match job.events().recv_timeout(REDRAW) {
            Ok(Event::Improved { roster, score }) => {
                *best = roster;
                let musts = if score.keeps_every_must() { "No Must" } else { "Musts" };
                bar.set_message(format!("{musts} broken. Penalty {}.", score.penalty));
            }
            Ok(Event::Finished(outcome)) => {
                best.clone_from(&outcome.roster);
                return Ok(outcome);
            }
            Ok(Event::Failed(reason)) => return Err(reason),
            Err(RecvTimeoutError::Disconnected) => return Err("it ended early".to_owned()),
            Ok(Event::Bound(_)) | Err(RecvTimeoutError::Timeout) => {}
        }
        bar.set_position((job.progress() * f32::from(BAR_STEPS)) as u64);
    }
}

fn summary(outcome: &Outcome, seconds: f64) -> String {
    let standing = match (outcome.status, outcome.bound) {
        (Status::Optimal, _) => "No better roster exists.".to_owned(),
        (Status::Infeasible, _) => "No roster can keep every Must.".to_owned(),
        (_, Some(bound @ 1..)) => format!("No roster can have a penalty under {bound}."),
        _ => "A better roster may exist.".to_owned(),
    };
    format!("{standing} {} in {seconds:.1} s.\n", counted(outcome.iterations, "iteration"))
}
