//! The command line. `docs/command-line.md` is its reference.

mod check;
mod compare;
mod convert;
mod explain;
mod log;
mod next;
mod parameters;
mod progress;
mod report;
mod search;
mod solve;
mod solvers;
mod values;

use std::io::{ErrorKind, Write};
use std::path::Path;
use std::process::ExitCode;
use std::time::Instant;

use clap::Parser;

use crate::io::{self, Opened};
use crate::text::{Text, text};

const MUST_BROKEN: u8 = 1;
/// `clap` exits with the same status on a usage error.
const FAILED: u8 = 2;

#[derive(Parser)]
#[command(name = "wardrota-cli", version)]
#[command(about = text!("help-program").to_string())]
#[command(after_help = text!("help-exit-status").to_string())]
enum Subcommand {
    #[command(about = text!("help-solve").to_string())]
    Solve(solve::SolveArgs),
    #[command(about = text!("help-check").to_string())]
    Check(check::CheckArgs),
    #[command(about = text!("help-explain").to_string())]
    Explain(explain::ExplainArgs),
    #[command(about = text!("help-compare").to_string())]
    Compare(compare::CompareArgs),
    #[command(about = text!("help-convert").to_string())]
    Convert(convert::ConvertArgs),
    #[command(about = text!("help-next").to_string())]
    Next(next::NextArgs),
    #[command(about = text!("help-solvers").to_string())]
    Solvers,
}

/// What a subcommand has to say on standard output.
struct CommandOutput {
    text: String,
    is_must_broken: bool,
}

/// Why a subcommand ends with the status `FAILED`: what is wrong, then the remedy.
struct Failure(Text);

impl Failure {
    fn of_flag(flag: &str, message: Text) -> Self {
        Self(text!("cli-flag-error", flag, message))
    }
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        Self(error.into())
    }
}

/// The program `wardrota-cli`.
pub fn run_command_line() -> ExitCode {
    let started = Instant::now();
    let output = match Subcommand::parse() {
        Subcommand::Solve(args) => solve::run(&args, started),
        Subcommand::Check(args) => check::run(&args),
        Subcommand::Explain(args) => explain::run(&args),
        Subcommand::Compare(args) => compare::run(&args),
        Subcommand::Convert(args) => convert::run(&args),
        Subcommand::Next(args) => next::run(&args),
        Subcommand::Solvers => Ok(solvers::run()),
    };
    match output.and_then(|output| print(&output.text).map(|()| output.is_must_broken)) {
        Ok(false) => ExitCode::SUCCESS,
        Ok(true) => ExitCode::from(MUST_BROKEN),
        Err(Failure(message)) => {
            print_to_stderr(text!("cli-error", message));
            ExitCode::from(FAILED)
        }
    }
}

fn print(text: &str) -> Result<(), Failure> {
    let mut stdout = std::io::stdout().lock();
    match stdout.write_all(text.as_bytes()).and_then(|()| stdout.flush()) {
        // A reader such as `head` may leave once it has seen enough.
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            Err(Failure(text!("cli-output-failed", reason = Text::verbatim(error))))
        }
        _ => Ok(()),
    }
}

/// Unlike `eprintln!`, does not panic if standard error is closed.
fn print_to_stderr(line: Text) {
    writeln!(std::io::stderr(), "{line}").ok();
}

/// A heading in the help. `clap` takes only text that lives as long as the program.
fn help_heading(heading: Text) -> &'static str {
    heading.to_string().leak()
}

/// Opens a ward, with the roster from another file in place of its own if one is named.
fn open(file: &Path, roster: Option<&Path>) -> Result<Opened, Failure> {
    let mut opened = io::open(file)?;
    if let Some(roster) = roster {
        opened.ward.set_grid(&io::read_roster(roster, &opened.ward)?);
    }
    Ok(opened)
}
