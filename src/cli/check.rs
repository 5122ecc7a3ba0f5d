//! `wardrota-cli check`

use std::path::PathBuf;

use serde_json::{Value, json};

use super::{Answer, Failure, report};
use crate::api::Violation;
use crate::io::Opened;
use crate::score::assess;

#[derive(clap::Args)]
pub struct Args {
    /// A ward (.ron) or a benchmark instance (.ros, .xml, .txt)
    file: PathBuf,
    /// Check this roster (a spreadsheet, a .roster, or another ward's .ron) instead of the ward's own
    #[arg(long, value_name = "FILE")]
    roster: Option<PathBuf>,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

pub fn run(args: &Args) -> Result<Answer, Failure> {
    let Opened { ward, model } = super::open(&args.file, args.roster.as_deref())?;
    let assessment = assess(&model, &ward.grid());
    let text = if args.json {
        let violations: Vec<Value> =
            assessment.violations.iter().map(|each| object(Violation::of(&ward, each))).collect();
        let (hard, penalty) = (assessment.hard(), assessment.score.penalty);
        format!("{}\n", json!({ "hard": hard, "penalty": penalty, "violations": violations }))
    } else {
        let caveat = "There is no roster yet, so every day that is not pinned counts as off.\n";
        let caveat = if ward.roster.is_empty() { caveat } else { "" };
        report::violations(&ward, &assessment) + caveat + &report::verdict(&assessment)
    };
    Ok(Answer { text, is_must_broken: assessment.hard() > 0 })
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
