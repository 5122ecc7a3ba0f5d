//! `wardrota-cli convert`

mod output;

use std::path::PathBuf;

use super::{Answer, Failure};

#[derive(clap::Args)]
pub struct Args {
    /// A ward (.ron) or a benchmark instance (.ros, .xml, .txt)
    #[arg(value_name = "IN")]
    file: PathBuf,
    /// The file to write: the whole ward (.ron) or its roster (.roster)
    out: PathBuf,
    /// Put in this roster (.roster, or another ward's .ron)
    #[arg(long, value_name = "FILE")]
    roster: Option<PathBuf>,
    #[command(flatten)]
    output: output::Flags,
}

pub fn run(args: &Args) -> Result<Answer, Failure> {
    output::write(&args.out, &super::open(&args.file, args.roster.as_deref())?, &args.output)?;
    Ok(Answer { text: String::new(), is_must_broken: false })
}
