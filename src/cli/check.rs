//! `wardrota-cli check`

use std::path::PathBuf;

use serde_json::{Value, json};

use super::{CommandOutput, Failure, report};
use crate::api::Violation;
use crate::io::Opened;
use crate::score::assess;
use crate::text::text;

#[derive(clap::Args)]
pub struct CheckArgs {
    #[arg(help = text!("help-ward-file").to_string())]
    file: PathBuf,
    #[arg(long, value_name = "FILE")]
    #[arg(help = text!("help-check-roster").to_string())]
    roster: Option<PathBuf>,
    #[arg(long)]
    #[arg(help = text!("help-json").to_string())]
    json: bool,
}

pub fn run(args: &CheckArgs) -> Result<CommandOutput, Failure> {
    let Opened { ward, model } = super::open(&args.file, args.roster.as_deref())?;
    let assessment = assess(&model, &ward.grid());
    let text = if args.json {
        let violations: Vec<Value> =
            assessment.violations.iter().map(|each| object(Violation::of(&ward, each))).collect();
        let (hard, penalty) = (assessment.hard(), assessment.score.penalty);
        format!("{}\n", json!({ "hard": hard, "penalty": penalty, "violations": violations }))
    } else {
        let mut text = report::title(&ward) + &report::violations(&ward, &assessment);
        if ward.roster.is_empty() {
            text += &format!("{}\n", text!("cli-no-roster-yet"));
        }
        text + &report::verdict(&assessment)
    };
    Ok(CommandOutput { text, is_must_broken: assessment.hard() > 0 })
}

fn object(violation: Violation) -> Value {
    json!({
        "rule": violation.rule,
        "nurses": violation.nurses,
        "first": violation.first,
        "last": violation.last,
        "hard": violation.hard,
        "penalty": violation.penalty,
        "text": violation.text,
    })
}
