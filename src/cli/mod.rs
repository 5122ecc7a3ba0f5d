//! The command line. `docs/command-line.md` is its reference.

mod check;
mod compare;
mod convert;
mod effort;
mod explain;
mod log;
mod parameters;
mod progress;
mod report;
mod solve;
mod solvers;
mod values;

use std::io::{ErrorKind, Write};
use std::path::Path;
use std::process::ExitCode;
use std::time::Instant;

use clap::Parser;

use crate::io::{self, Opened};

const MUST_BROKEN: u8 = 1;
/// Also what `clap` ends with on a usage error.
const FAILED: u8 = 2;

/// Makes, checks and converts nurse rosters
#[derive(Parser)]
#[command(name = "wardrota-cli", version)]
#[command(after_help = "Exit status: 0 no Must broken, 1 some broken, 2 bad input or usage.")]
enum Command {
    /// Make a roster
    Solve(solve::Args),
    /// Score a roster and list what it breaks
    Check(check::Args),
    /// Say why no roster keeps every Must, and what would help
    Explain(explain::Args),
    /// Run several methods on one ward, over several seeds
    Compare(compare::Args),
    /// Save a ward or its roster in another format
    Convert(convert::Args),
    /// List the methods that make rosters
    Solvers,
}

/// What a subcommand has to say on standard output.
struct Answer {
    text: String,
    is_must_broken: bool,
}

#[derive(Debug, thiserror::Error)]
enum Failure {
    #[error(transparent)]
    File(#[from] io::Error),
    #[error("{0}")]
    Input(String),
    #[error("{0}")]
    Declined(String),
    #[error("The method {name} failed: {reason}. Try another --solver or --seed.")]
    Solver { name: &'static str, reason: String },
    #[error("{flag}: {message}")]
    Flag { flag: &'static str, message: String },
    #[error("The result cannot be printed: {0}. Send the output somewhere else.")]
    Output(std::io::Error),
}

/// The program `wardrota-cli`.
pub fn run_command_line() -> ExitCode {
    let started = Instant::now();
    let answer = match Command::parse() {
        Command::Solve(args) => solve::run(&args, started),
        Command::Check(args) => check::run(&args),
        Command::Explain(args) => explain::run(&args),
        Command::Compare(args) => compare::run(&args),
        Command::Convert(args) => convert::run(&args),
        Command::Solvers => Ok(solvers::run()),
    };
    match answer.and_then(|answer| print(&answer.text).map(|()| answer.is_must_broken)) {
        Ok(false) => ExitCode::SUCCESS,
        Ok(true) => ExitCode::from(MUST_BROKEN),
        Err(failure) => {
            writeln!(std::io::stderr(), "error: {failure}").ok();
            ExitCode::from(FAILED)
        }
    }
}

fn print(text: &str) -> Result<(), Failure> {
    let mut stdout = std::io::stdout().lock();
    match stdout.write_all(text.as_bytes()).and_then(|()| stdout.flush()) {
        // A reader such as `head` may leave once it has seen enough.
        Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(Failure::Output(error)),
        _ => Ok(()),
    }
}

/// Opens a ward, with the roster from another file in place of its own if one is named.
fn open(file: &Path, roster: Option<&Path>) -> Result<Opened, Failure> {
    let mut opened = io::open(file)?;
    if let Some(roster) = roster {
        opened.ward.set_grid(&io::read_roster(roster, &opened.ward)?);
    }
    Ok(opened)
}
