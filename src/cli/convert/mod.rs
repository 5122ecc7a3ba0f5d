//! `wardrota-cli convert`

mod answers;
mod input;
mod output;

use std::path::PathBuf;

use super::{CommandOutput, Failure};
use crate::io;
use crate::text::{Text, text};

pub(super) use output::report;

#[derive(clap::Args)]
pub struct ConvertArgs {
    #[arg(value_name = "IN")]
    #[arg(help = text!("help-convert-in").to_string())]
    file: PathBuf,
    #[arg(help = text!("help-convert-out").to_string())]
    out: PathBuf,
    #[command(flatten)]
    reading: input::InputFlags,
    #[command(flatten)]
    writing: output::OutputFlags,
}

pub fn run(args: &ConvertArgs) -> Result<CommandOutput, Failure> {
    if io::import::is_spreadsheet(&args.file) && io::is_same_file(&args.file, &args.out) {
        return Err(Failure(text!(
            "cli-convert-onto-itself",
            file = Text::verbatim(args.out.display())
        )));
    }
    output::write(&args.out, &input::open(&args.file, &args.reading)?, &args.writing)?;
    Ok(CommandOutput { text: String::new(), is_must_broken: false })
}
