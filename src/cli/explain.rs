//! `wardrota-cli explain`

use std::collections::BTreeSet;
use std::path::PathBuf;
use std::sync::Arc;

use serde_json::{Value, json};

use super::{Answer, Failure};
use crate::assist::{self, Conflict, Finding, broken_by_pins, prechecks, why_no_roster};
use crate::io::{self, Opened};
use crate::solve::{Deadline, Status};
use crate::ward::Ward;

#[derive(clap::Args)]
pub struct Args {
    /// A ward (.ron) or a benchmark instance (.ros, .xml, .txt)
    file: PathBuf,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

pub fn run(args: &Args) -> Result<Answer, Failure> {
    let Opened { ward, model } = io::open(&args.file)?;
    let findings = [broken_by_pins(&ward, &model), prechecks(&ward, &model)].concat();
    let (status, conflict) = match why_no_roster(&ward, &Arc::new(model), &Deadline::never()) {
        assist::Answer::Possible(_) => (Status::Feasible, None),
        assist::Answer::Impossible(conflict) => (Status::Infeasible, Some(conflict)),
        assist::Answer::Undecided => (Status::Unknown, None),
    };
    let show = if args.json { as_json } else { as_text };
    let text = show(&ward, status, &findings, conflict.as_ref());
    Ok(Answer { text, is_must_broken: status != Status::Feasible })
}

fn as_text(
    ward: &Ward,
    status: Status,
    findings: &[Finding],
    conflict: Option<&Conflict>,
) -> String {
    let mut text = format!("{}, {}\n\n", ward.name, ward.say_period());
    text += &section("Found by counting", findings.iter().map(|finding| &finding.sentence));
    if let Some(Conflict { members, is_smallest, ways_out }) = conflict {
        let heading = match is_smallest {
            true => "These cannot all hold",
            false => "These cannot all hold, and perhaps fewer of them cannot",
        };
        text += &section(heading, members.iter().map(|member| &member.sentence));
        text += &section("Ways out, each checked by solving", ways_out.iter().map(|w| &w.sentence));
    }
    text + match status {
        Status::Optimal | Status::Feasible => "A roster exists that keeps every Must.\n",
        Status::Infeasible => "No roster keeps every Must.\n",
        Status::Unknown => "No roster that keeps every Must has been found yet. One may exist.\n",
    }
}

fn section<'a>(heading: &str, sentences: impl Iterator<Item = &'a crate::text::Text>) -> String {
    let lines: String = sentences.map(|sentence| format!("  {sentence}\n")).collect();
    if lines.is_empty() { lines } else { format!("{heading}\n{lines}\n") }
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
