mod conflicts;
mod prechecks;
mod properties;
mod wishes;

use std::sync::Arc;

use super::{Answer, Conflict, Finding, WayOut, why_no_roster};
use crate::io::Opened;
use crate::model::Model;
use crate::score::score;
use crate::solve::{Deadline, TestClock};
use crate::test_support::Sketch;

/// Its clock stands still, so no time limit is ever reached and the answer is the same on any
/// machine. Each search ends by its iterations or by a proof.
fn unhurried() -> Deadline {
    Deadline::on(&TestClock::stopped())
}

fn said(findings: &[Finding]) -> Vec<String> {
    findings.iter().map(|finding| finding.sentence.to_string()).collect()
}

fn at_least(code: &str, nurses: u32) -> String {
    format!(r#"(of: Shift("{code}"), min: ({nurses}, Must))"#)
}

/// Ana and Ben are its seniors, and both are on leave on Wednesday.
fn without_a_senior() -> Sketch {
    (Sketch::new().nurse(0, r#"grade: "Senior""#).nurse(1, r#"grade: "Senior""#))
        .add("cover", r#"(of: Shift("N"), skill: "Senior", min: (1, Must))"#)
        .pins(0, "??A")
        .pins(1, "?AAA")
}

fn with_nights_limited(most: u32, a_night: u32) -> Sketch {
    Sketch::new()
        .rule(&format!(r#"Count(of: Group("nights"), most: {most})"#), "Must")
        .add("cover", &at_least("N", a_night))
}

fn sample(file: &str) -> Opened {
    crate::samples::ALL.iter().find(|sample| sample.file.starts_with(file)).unwrap().open().unwrap()
}

fn ask(Opened { ward, model }: &Opened) -> Answer {
    why_no_roster(ward, &Arc::new(model.clone()), &unhurried())
}

/// Also checks each way out.
#[track_caller]
fn conflict(answer: Answer) -> Conflict {
    let Answer::Impossible(conflict) = answer else { panic!("no conflict: {answer:?}") };
    conflict.ways_out.iter().for_each(assert_works);
    conflict
}

fn assert_works(way: &WayOut) {
    let model = Model::new(&way.ward).unwrap();
    assert!(score(&model, &way.ward.grid()).keeps_every_must(), "{}", way.sentence);
}

fn offered(conflict: &Conflict) -> Vec<String> {
    conflict.ways_out.iter().map(|way| way.sentence.to_string()).collect()
}
