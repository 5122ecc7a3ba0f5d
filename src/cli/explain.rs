//! `wardrota-cli explain`

use std::collections::BTreeSet;
use std::path::PathBuf;
use std::sync::Arc;

use serde_json::{Value, json};

use super::{CommandOutput, Failure, report};
use crate::assist::{self, Conflict, Finding, broken_by_pins, prechecks, why_no_roster};
use crate::io::{self, Opened};
use crate::solve::{Deadline, Status};
use crate::text::text;
use crate::ward::Ward;

#[derive(clap::Args)]
pub struct ExplainArgs {
    #[arg(help = text!("help-ward-file").to_string())]
    file: PathBuf,
    #[arg(long)]
    #[arg(help = text!("help-json").to_string())]
    json: bool,
}

pub fn run(args: &ExplainArgs) -> Result<CommandOutput, Failure> {
    let Opened { ward, model } = io::open(&args.file)?;
    let findings = [broken_by_pins(&ward, &model), prechecks(&ward, &model)].concat();
    let (status, conflict) = match why_no_roster(&ward, &Arc::new(model), &Deadline::never()) {
        assist::Answer::Possible(_) => (Status::Feasible, None),
        assist::Answer::Impossible(conflict) => (Status::Infeasible, Some(conflict)),
        assist::Answer::Undecided => (Status::Unknown, None),
    };
    let show = if args.json { as_json } else { as_text };
    let text = show(&ward, status, &findings, conflict.as_ref());
    Ok(CommandOutput { text, is_must_broken: status != Status::Feasible })
}

fn as_text(
    ward: &Ward,
    status: Status,
    findings: &[Finding],
    conflict: Option<&Conflict>,
) -> String {
    let mut text = report::title(ward);
    text += &report::section(
        text!("cli-heading-findings"),
        findings.iter().map(|finding| &finding.sentence),
    );
    if let Some(Conflict { members, is_smallest, ways_out }) = conflict {
        let heading = match is_smallest {
            true => text!("cli-heading-conflict"),
            false => text!("cli-heading-conflict-unproven"),
        };
        text += &report::section(heading, members.iter().map(|member| &member.sentence));
        text +=
            &report::section(text!("cli-heading-ways-out"), ways_out.iter().map(|w| &w.sentence));
    }
    let verdict = match status {
        Status::Optimal | Status::Feasible => text!("cli-explain-feasible"),
        Status::Infeasible => text!("cli-explain-infeasible"),
        Status::Unknown => text!("cli-explain-unknown"),
    };
    format!("{text}{verdict}\n")
}

fn as_json(
    ward: &Ward,
    status: Status,
    findings: &[Finding],
    conflict: Option<&Conflict>,
) -> String {
    let list =
        |findings: &[Finding]| -> Value { findings.iter().map(|f| entry(ward, f)).collect() };
    let conflict = conflict.map(|Conflict { members, is_smallest, ways_out }| {
        let ways_out: Value =
            ways_out.iter().map(|way| json!({ "text": way.sentence.to_string() })).collect();
        json!({ "members": list(members), "smallest": is_smallest, "ways_out": ways_out })
    });
    let findings = list(findings);
    format!("{}\n", json!({ "status": status.name(), "findings": findings, "conflict": conflict }))
}

fn entry(ward: &Ward, finding: &Finding) -> Value {
    let nurses: BTreeSet<usize> = finding.cells.iter().map(|cell| cell.nurse).collect();
    let nurses: Vec<&str> = nurses.into_iter().map(|nurse| &*ward.nurses[nurse].id).collect();
    let days = finding.cells.iter().map(|cell| cell.day).chain(finding.days.clone());
    let [first, last] = [days.clone().min(), days.max()].map(|day| Some(ward.period.date(day?)));
    json!({ "nurses": nurses, "first": first, "last": last, "text": finding.sentence.to_string() })
}
