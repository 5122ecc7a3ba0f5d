//! `wardrota-cli compare`

use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

use clap::value_parser;
use serde_json::{Value, json};

use super::progress::{Progress, REDRAW};
use super::search::{self, SearchFlags};
use super::{CommandOutput, Failure, parameters};
use crate::io::{self, Opened};
use crate::score::assess;
use crate::solve::compare::{COLUMNS, Contest, Entrant, Trial};
use crate::solve::{Solver, Task};
use crate::text::{Joiner, Language, Text, text};

const MOST_RUNS: i64 = 1000;

#[derive(clap::Args)]
#[command(allow_negative_numbers = true)]
pub struct CompareArgs {
    #[arg(help = text!("help-ward-file").to_string())]
    file: PathBuf,
    #[arg(long, value_name = "A,B", value_parser = search::solver)]
    #[arg(value_delimiter = ',', required = true)]
    #[arg(help = text!("help-solvers-flag").to_string())]
    solvers: Vec<&'static dyn Solver>,
    #[arg(long, value_name = "N", default_value_t = 3)]
    #[arg(value_parser = value_parser!(u16).range(1..=MOST_RUNS))]
    #[arg(help = text!("help-runs").to_string())]
    runs: u16,
    #[command(flatten)]
    search: SearchFlags,
    #[arg(long, value_name = "FILE")]
    #[arg(help = text!("help-compare-out").to_string())]
    out: Option<PathBuf>,
    #[arg(long)]
    #[arg(help = text!("help-json").to_string())]
    json: bool,
}

pub fn run(args: &CompareArgs) -> Result<CommandOutput, Failure> {
    let settings = parameters::read_for_each(&args.solvers, &args.search.set)?;
    let Opened { ward, model } = io::open(&args.file)?;
    args.out.as_deref().map(io::table::check_savable).transpose()?;

    let model = Arc::new(model);
    let mut task = Task::for_ward(&ward, Arc::clone(&model), args.search.budget(Duration::ZERO));
    args.search.tune(&mut task);
    let entrants = args.solvers.iter().zip(settings);
    let entrants = entrants.map(|(&solver, parameters)| Entrant::new(solver, parameters));
    let mut contest = Contest::start(task, entrants.collect(), args.runs.into());
    watch(&mut contest);

    let Some(best) = contest.best() else {
        return Err(Failure(Text::list(errors(&contest), Joiner::Lines)));
    };
    args.out.as_deref().map(|out| io::table::save(out, &contest.table())).transpose()?;
    let hard = |trial: &Trial| assess(&model, &trial.outcome.roster).hard();
    let text = if args.json {
        let solvers = contest.entrants.iter().map(|entrant| object(entrant, hard));
        let object = json!({
            "hard": hard(best),
            "penalty": best.outcome.score.penalty,
            "bound": contest.bound(),
            "solvers": solvers.collect::<Vec<Value>>(),
        });
        format!("{object}\n")
    } else {
        let errors: String = errors(&contest).map(|error| format!("{error}\n")).collect();
        aligned(&contest.table_in(Language::current())) + &errors
    };
    Ok(CommandOutput { text, is_must_broken: hard(best) > 0 })
}

fn watch(contest: &mut Contest) {
    let progress = Progress::start();
    while let Some((index, _)) = contest.running() {
        progress.say(contest.entrants[index].solver.name().into());
        progress.reach(contest.progress());
        contest.poll(REDRAW);
    }
}

fn object(entrant: &Entrant, hard: impl Fn(&Trial) -> usize) -> Value {
    let seconds = |time: Duration| time.as_micros() as f64 / 1e6;
    let run = |trial: &Trial| {
        json!({
            "seed": trial.seed,
            "hard": hard(trial),
            "penalty": trial.outcome.score.penalty,
            "bound": trial.outcome.bound,
            "status": trial.outcome.status.name(),
            "seconds": seconds(trial.history.length),
            "seconds_to_best": seconds(trial.history.time_to_best()),
            "iterations": trial.outcome.iterations,
        })
    };
    let summary = entrant.summary();
    json!({
        "solver": entrant.solver.name(),
        "best": summary.map(|summary| summary.best.penalty),
        "mean": summary.map(|summary| summary.mean),
        "deviation": summary.map(|summary| summary.deviation),
        "feasible": summary.map_or(0, |summary| summary.feasible),
        "seconds_to_best": summary.map(|summary| seconds(summary.time_to_best)),
        "bound": entrant.bound(),
        "error": entrant.excuse.as_ref().map(ToString::to_string),
        "runs": entrant.trials.iter().map(run).collect::<Vec<Value>>(),
    })
}

/// A line for each method that declined the ward or failed.
fn errors(contest: &Contest) -> impl Iterator<Item = Text> {
    contest.entrants.iter().filter_map(|entrant| {
        let reason = entrant.excuse.as_ref()?;
        Some(text!("cli-method-error", method = entrant.solver.name(), reason))
    })
}

/// The table as lines of text, with names aligned left and figures right.
fn aligned(table: &[[String; COLUMNS.len()]]) -> String {
    let width =
        |column: usize| table.iter().map(|line| line[column].chars().count()).max().unwrap_or(0);
    let line = |cells: &[String; COLUMNS.len()]| {
        let figures = (1..cells.len()).map(|at| format!("  {:>1$}", cells[at], width(at)));
        let text = format!("{:1$}{2}", cells[0], width(0), figures.collect::<String>());
        text.trim_end().to_owned() + "\n"
    };
    table.iter().map(line).collect()
}
