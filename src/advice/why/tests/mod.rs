mod early;

use super::Finding;
use crate::cases::Sketch;

fn said(findings: &[Finding]) -> Vec<&str> {
    findings.iter().map(|finding| finding.sentence.as_str()).collect()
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
