//! `wardrota-cli solve`

use std::path::PathBuf;
use std::sync::Arc;
use std::time::Instant;

use crossbeam_channel::RecvTimeoutError;
use jiff::civil::Date;
use serde_json::json;

use super::progress::{Progress, REDRAW};
use super::search::{self, SearchFlags};
use super::{CommandOutput, Failure, log, parameters, report};
use crate::io::{Opened, export};
use crate::score::assess;
use crate::solve::Steadiness;
use crate::solve::{self, Event, Job, Outcome, Solver, Status, Task};
use crate::text::{Text, say, text};
use crate::ward::{Roster, Ward};

#[derive(clap::Args)]
#[command(allow_negative_numbers = true)]
pub struct SolveArgs {
    #[arg(help = text!("help-ward-file").to_string())]
    file: PathBuf,
    #[arg(long, value_name = "NAME", value_parser = search::solver)]
    #[arg(default_value = solve::all()[0].name())]
    #[arg(help = text!("help-solver").to_string())]
    solver: &'static dyn Solver,
    #[command(flatten)]
    search: SearchFlags,
    #[arg(long, value_name = "FILE")]
    #[arg(help = text!("help-solve-roster").to_string())]
    roster: Option<PathBuf>,
    #[arg(long, value_name = "DATE", value_parser = super::values::date)]
    #[arg(help = text!("help-freeze-through").to_string())]
    freeze_through: Option<Date>,
    #[arg(long, value_name = "LEVEL", value_enum, default_value_t)]
    #[arg(help = text!("help-steadiness").to_string())]
    steadiness: Steadiness,
    #[arg(long, value_name = "FILE")]
    #[arg(help = text!("help-solve-out").to_string())]
    out: Option<PathBuf>,
    #[arg(long)]
    #[arg(help = text!("help-json").to_string())]
    json: bool,
    #[arg(long)]
    #[arg(help = text!("help-log").to_string())]
    log: bool,
}

/// Refuses `--steadiness` and `--freeze-through` if there is no roster, and makes the latter the
/// ward's benchmark day.
fn prepare_replan(args: &SolveArgs, ward: &mut Ward) -> Result<(), Failure> {
    let no_roster = || text!("cli-no-start");
    if args.steadiness != Steadiness::Free && ward.roster.is_empty() {
        return Err(Failure::of_flag("--steadiness", no_roster()));
    }
    if let Some(date) = args.freeze_through {
        let checked = if ward.roster.is_empty() {
            Err(no_roster())
        } else if ward.period.contains(date) {
            Ok(())
        } else {
            Err(say::outside_period(date, ward.period))
        };
        checked.map_err(|message| Failure::of_flag("--freeze-through", message))?;
        ward.benchmark_day = Some(date);
    }
    Ok(())
}

pub fn run(args: &SolveArgs, started: Instant) -> Result<CommandOutput, Failure> {
    let parameters = parameters::read(args.solver, &args.search.set)?;
    let Opened { mut ward, model } = super::open(&args.file, args.roster.as_deref())?;
    args.out.as_deref().map(export::check_savable).transpose()?;

    prepare_replan(args, &mut ward)?;

    let model = Arc::new(model);
    let mut best = ward.grid();

    // `--time` is for the whole process. Scoring and saving the result take up to twice as long as
    // opening the ward has taken, so three times that is reserved.
    let budget = args.search.budget(3 * started.elapsed());
    let mut task = Task::for_ward(&ward, Arc::clone(&model), budget);
    task.domains.conform(&mut best);
    task.stay_near(&best, args.steadiness);
    task.parameters = parameters;
    args.search.tune(&mut task);
    let progress = if args.log {
        log::start();
        Progress::hidden()
    } else {
        Progress::start()
    };
    let ending = match watch(args.solver, task, progress, &mut best) {
        Ok(outcome) => Ok(outcome),
        Err(NoOutcome::Declined(reason)) => return Err(Failure(reason)),
        Err(NoOutcome::Failed(reason)) => {
            Err(Failure(text!("cli-method-failed", name = args.solver.name(), reason)))
        }
    };

    // Saved before a failure is reported, so that what the search had found is not lost.
    ward.set_grid(&best);
    if let Some(out) = &args.out {
        super::convert::report(out, &export::save(out, &ward, &model)?);
    }
    let mut outcome = ending?;

    if args.steadiness != Steadiness::Free {
        // The search's bound includes the cost of changed cells, so it proves nothing about the
        // penalty alone.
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
    Ok(CommandOutput { text, is_must_broken: assessment.hard() > 0 })
}

enum NoOutcome {
    /// The method cannot take this ward, and has not searched.
    Declined(Text),
    /// The search broke off, perhaps after it had found rosters.
    Failed(Text),
}

/// Runs the method, shows its progress, and keeps its latest roster in `best`.
fn watch(
    solver: &'static dyn Solver,
    task: Task,
    progress: Progress,
    best: &mut Roster,
) -> Result<Outcome, NoOutcome> {
    let job = Job::start(solver, task, || ());

    loop {
        match job.events().recv_timeout(REDRAW) {
            Ok(Event::Improved { roster, score }) => {
                *best = roster;
                let keeps_every_must = score.keeps_every_must();
                progress.say(text!("cli-progress", keeps_every_must, penalty = score.penalty));
            }
            Ok(Event::Finished(outcome)) => {
                best.clone_from(&outcome.roster);
                return Ok(outcome);
            }
            Ok(Event::Declined(reason)) => return Err(NoOutcome::Declined(reason)),
            Ok(Event::Failed(reason)) => return Err(NoOutcome::Failed(reason)),
            Err(RecvTimeoutError::Disconnected) => {
                return Err(NoOutcome::Failed(text!("cli-ended-early")));
            }
            Ok(Event::Bound(_)) | Err(RecvTimeoutError::Timeout) => {}
        }
        progress.reach(job.progress());
    }
}

fn summary(outcome: &Outcome, seconds: f64) -> String {
    let proven = match (outcome.status, outcome.bound) {
        (Status::Optimal, _) => text!("cli-optimal"),
        (Status::Infeasible, _) => text!("cli-infeasible"),
        (Status::Unknown, _) => {
            text!("cli-unknown")
        }
        (_, Some(bound @ 1..)) => text!("cli-bound", bound = Text::verbatim(bound)),
        _ => text!("cli-feasible"),
    };
    let spent = text!("cli-spent", count = outcome.iterations, seconds = Text::decimal(seconds, 1));
    format!("{}\n", Text::sentences([proven, spent]))
}
