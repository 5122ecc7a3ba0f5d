//! `wardrota-cli next`

use std::path::PathBuf;

use jiff::civil::Date;

use super::{CommandOutput, Failure, report, values};
use crate::io::{self, Opened};
use crate::report::{following, next_period};
use crate::text::{Text, text};

#[derive(clap::Args)]
pub struct NextArgs {
    #[arg(help = text!("help-next-ward").to_string())]
    ward: PathBuf,
    #[arg(long, value_name = "DATE", value_parser = values::date)]
    #[arg(help = text!("help-next-until").to_string())]
    until: Option<Date>,
    #[arg(long, value_name = "FILE")]
    #[arg(help = text!("help-next-out").to_string())]
    out: PathBuf,
}

pub fn run(args: &NextArgs) -> Result<CommandOutput, Failure> {
    let Opened { ward, model } = io::open(&args.ward)?;
    let usual = following(ward.period);
    let last = args.until.unwrap_or(usual.last);
    if last < usual.first || usual.day(last) >= crate::ward::MAX_DAYS {
        let message = text!(
            "cli-next-until",
            first = Text::verbatim(usual.first),
            most = crate::ward::MAX_DAYS
        );
        return Err(Failure::of_flag("--until", message));
    }
    let next = next_period(&ward, &model, last);
    crate::model::Model::new(&next).map_err(|error| Failure(error.into()))?;
    io::save(&args.out, &next)?;
    Ok(CommandOutput { text: report::title(&next), is_must_broken: false })
}
