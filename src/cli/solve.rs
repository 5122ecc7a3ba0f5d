//! `wardrota-cli solve`

use std::path::PathBuf;
use std::sync::Arc;
use std::time::Instant;

use crossbeam_channel::RecvTimeoutError;
use jiff::civil::Date;
use serde_json::json;

use super::effort::{self, Effort};
use super::progress::{Progress, REDRAW};
use super::{Answer, Failure, log, parameters, report};
use crate::io::{Opened, export};
use crate::score::assess;
use crate::solve::Steadiness;
use crate::solve::{self, Event, Job, Outcome, Solver, Status, Task};
use crate::text::say;
use crate::ward::words::counted;
use crate::ward::{Roster, Ward};

#[derive(clap::Args)]
#[command(allow_negative_numbers = true)]
pub struct Args {
    /// A ward (.ron) or a benchmark instance (.ros, .xml, .txt)
    file: PathBuf,
    /// The method; `wardrota-cli solvers` lists them
    #[arg(long, value_name = "NAME", value_parser = effort::solver)]
    #[arg(default_value = solve::all()[0].name())]
    solver: &'static dyn Solver,
    #[command(flatten)]
    effort: Effort,
    /// Start from this roster (a spreadsheet, a .roster, or another ward's .ron)
    #[arg(long, value_name = "FILE")]
    roster: Option<PathBuf>,
    /// Keep the roster as it is up to and including this day [default: the ward's benchmark day]
    #[arg(long, value_name = "DATE", value_parser = date)]
    freeze_through: Option<Date>,
    /// How much a change to the starting roster has to gain
    #[arg(long, value_name = "LEVEL", value_enum, default_value_t)]
    steadiness: Steadiness,
    /// Write the ward with its new roster (.ron), or the roster alone (.roster, .xlsx, .csv, .pdf,
    /// .ics)
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
    /// Print what each part of the method spends and gains, to standard error
    #[arg(long)]
    log: bool,
}

fn date(text: &str) -> Result<Date, String> {
    text.parse().map_err(|_| "give a date as in 2027-03-14".to_owned())
}

/// Refuses flags that need a roster without one, and makes `--freeze-through` the ward's benchmark day.
fn prepare_replan(args: &Args, ward: &mut Ward) -> Result<(), Failure> {
    let refuse = |flag: &'static str, message: String| Failure::Flag { flag, message };
    let no_roster = || "There is no roster to start from. Give one with --roster.".to_owned();
    if args.steadiness != Steadiness::Free && ward.roster.is_empty() {
        return Err(refuse("--steadiness", no_roster()));
    }
    if let Some(date) = args.freeze_through {
        let checked = if ward.roster.is_empty() {
            Err(no_roster())
        } else if ward.period.contains(date) {
            Ok(())
        } else {
            Err(say::outside_period(date, ward.period).to_string())
        };
        checked.map_err(|message| refuse("--freeze-through", message))?;
        ward.benchmark_day = Some(date);
    }
    Ok(())
}

pub fn run(args: &Args, started: Instant) -> Result<Answer, Failure> {
    let parameters = parameters::read(args.solver, &args.effort.set).map_err(Failure::Input)?;
    let Opened { mut ward, model } = super::open(&args.file, args.roster.as_deref())?;
    args.out.as_deref().map(export::check_savable).transpose()?;

    prepare_replan(args, &mut ward)?;

    let model = Arc::new(model);
    let mut best = ward.grid();

    // Opening is spent. Scoring and saving the result grow with the ward as it does, and take up
    // to twice as long.
    let budget = args.effort.budget(3 * started.elapsed());
    let mut task = Task::for_ward(&ward, Arc::clone(&model), budget);
    task.domains.conform(&mut best);
    task.stay_near(&best, args.steadiness);
    task.parameters = parameters;
    args.effort.tune(&mut task);
    let progress = if args.log {
        log::start();
        Progress::hidden()
    } else {
        Progress::start()
    };
    let ending = match watch(args.solver, task, progress, &mut best) {
        Err(declined @ Failure::Declined(_)) => return Err(declined),
        ending => ending,
    };

    // Saved before a failure is reported, so that what the search had found is not lost.
    ward.set_grid(&best);
    if let Some(out) = &args.out {
        super::convert::report(out, &export::save(out, &ward, &model)?);
    }
    let mut outcome = ending?;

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

    let assessment = assess(&model, &best);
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

/// Runs the method, shows its progress, and keeps its latest roster in `best`.
fn watch(
    solver: &'static dyn Solver,
    task: Task,
    progress: Progress,
    best: &mut Roster,
) -> Result<Outcome, Failure> {
    let job = Job::start(solver, task, || ());
    let failed = |reason: String| Failure::Solver { name: solver.name(), reason };
    loop {
        match job.events().recv_timeout(REDRAW) {
            Ok(Event::Improved { roster, score }) => {
                *best = roster;
                let musts = if score.keeps_every_must() { "No Must" } else { "Musts" };
                progress.say(format!("{musts} broken. Penalty {}.", score.penalty));
            }
            Ok(Event::Finished(outcome)) => {
                best.clone_from(&outcome.roster);
                return Ok(outcome);
            }
            Ok(Event::Declined(reason)) => return Err(Failure::Declined(reason.to_string())),
            Ok(Event::Failed(reason)) => return Err(failed(reason.to_string())),
            Err(RecvTimeoutError::Disconnected) => return Err(failed("it ended early".to_owned())),
            Ok(Event::Bound(_)) | Err(RecvTimeoutError::Timeout) => {}
        }
        progress.reach(job.progress());
    }
}

fn summary(outcome: &Outcome, seconds: f64) -> String {
    let standing = match (outcome.status, outcome.bound) {
        (Status::Optimal, _) => "No better roster exists.".to_owned(),
        (Status::Infeasible, _) => "No roster can keep every Must.".to_owned(),
        (Status::Unknown, _) => {
            "This method found no roster that keeps every Must, though one may exist.".to_owned()
        }
        (_, Some(bound @ 1..)) => format!("No roster can have a penalty under {bound}."),
        _ => "A better roster may exist.".to_owned(),
    };
    format!("{standing} {} in {seconds:.1} s.\n", counted(outcome.iterations, "iteration"))
}
