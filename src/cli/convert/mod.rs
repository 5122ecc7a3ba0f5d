//! `wardrota-cli convert`

mod answers;
mod input;
mod output;

use std::path::PathBuf;

use super::{Answer, Failure};
use crate::io;

pub(super) use output::report;

#[derive(clap::Args)]
pub struct Args {
    /// A ward (.ron), a spreadsheet (.xlsx, .xls, .ods, .csv, .tsv) or a benchmark instance (.ros,
    /// .xml, .txt)
    #[arg(value_name = "IN")]
    file: PathBuf,
    /// The file to write (.ron, .roster, .xlsx, .csv, .pdf, .ics), or a folder/ for all that is
    /// published
    out: PathBuf,
    #[command(flatten)]
    reading: input::Flags,
    #[command(flatten)]
    writing: output::Flags,
}

pub fn run(args: &Args) -> Result<Answer, Failure> {
    if io::import::is_spreadsheet(&args.file) && io::is_same_file(&args.file, &args.out) {
        return Err(Failure::Input(format!(
            "{} would be replaced by its roster alone. Give OUT another name.",
            args.out.display()
        )));
    }
    output::write(&args.out, &input::open(&args.file, &args.reading)?, &args.writing)?;
    Ok(Answer { text: String::new(), is_must_broken: false })
}

fn refusal(flag: &'static str, message: impl Into<String>) -> Failure {
    Failure::Flag { flag, message: message.into() }
}
