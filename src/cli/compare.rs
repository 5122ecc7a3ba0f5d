//! `wardrota-cli compare`

use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

use clap::value_parser;
use serde_json::{Value, json};

use super::effort::{self, Effort};
use super::progress::{Progress, REDRAW};
use super::{Answer, Failure, parameters};
use crate::io::{self, Opened};
use crate::score::assess;
use crate::solve::compare::{COLUMNS, Contest, Entrant, Trial};
use crate::solve::{Solver, Task};
use crate::text::Language;

const MOST_RUNS: i64 = 1000;

#[derive(clap::Args)]
#[command(allow_negative_numbers = true)]
pub struct Args {
    /// A ward (.ron) or a benchmark instance (.ros, .xml, .txt)
    file: PathBuf,
    /// The methods; `wardrota-cli solvers` lists them
    #[arg(long, value_name = "A,B", value_parser = effort::solver)]
    #[arg(value_delimiter = ',', required = true)]
    solvers: Vec<&'static dyn Solver>,
    /// The runs of each method, on seeds that count up from --seed
    #[arg(long, value_name = "N", default_value_t = 3)]
    #[arg(value_parser = value_parser!(u16).range(1..=MOST_RUNS))]
    runs: u16,
    #[command(flatten)]
    effort: Effort,
    /// Also write the table (.csv)
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

pub fn run(args: &Args) -> Result<Answer, Failure> {
    let settings =
        parameters::read_for_each(&args.solvers, &args.effort.set).map_err(Failure::Input)?;
    let Opened { ward, model } = io::open(&args.file)?;
    args.out.as_deref().map(io::table::check_savable).transpose()?;

    let model = Arc::new(model);
    let mut task = Task::for_ward(&ward, Arc::clone(&model), args.effort.budget(Duration::ZERO));
    args.effort.tune(&mut task);
    let entrants = args.solvers.iter().zip(settings);
    let entrants = entrants.map(|(&solver, parameters)| Entrant::new(solver, parameters));
    let mut contest = Contest::start(task, entrants.collect(), args.runs.into());
    watch(&mut contest);

    let Some(best) = contest.best() else { return Err(Failure::Declined(excuses(&contest))) };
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
        let excuses = excuses(&contest);
        aligned(&contest.table_in(Language::current()))
            + &excuses
            + if excuses.is_empty() { "" } else { "\n" }
    };
    Ok(Answer { text, is_must_broken: hard(best) > 0 })
}

fn watch(contest: &mut Contest) {
    let progress = Progress::start();
    while let Some((index, _)) = contest.running() {
        progress.say(contest.entrants[index].solver.name().to_owned());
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

fn excuses(contest: &Contest) -> String {
    let line = |entrant: &Entrant| {
        Some(format!("{}: {}", entrant.solver.name(), entrant.excuse.as_ref()?))
    };
    contest.entrants.iter().filter_map(line).collect::<Vec<String>>().join("\n")
}

/// Names to the left and figures to the right.
fn aligned(table: &[[String; COLUMNS.len()]]) -> String {
    let width = |column: usize| table.iter().map(|line| line[column].len()).max().unwrap_or(0);
    let line = |cells: &[String; COLUMNS.len()]| {
        let figures = (1..cells.len()).map(|at| format!("  {:>1$}", cells[at], width(at)));
        let text = format!("{:1$}{2}", cells[0], width(0), figures.collect::<String>());
        text.trim_end().to_owned() + "\n"
    };
    table.iter().map(line).collect()
}
