//! Results as text for a person to read.

use std::fmt::Display;

use crate::score::{Assessment, Severity, Violation};
use crate::text::{Text, say, text};
use crate::ward::Ward;

/// The ward's name and period, and an empty line.
pub fn title(ward: &Ward) -> String {
    format!("{}\n\n", text!("cli-title", ward = &ward.name, period = say::period(ward.period)))
}

/// A heading, its items indented, and an empty line. With no items it is empty.
pub fn section(heading: Text, items: impl IntoIterator<Item = impl Display>) -> String {
    let lines: String = items.into_iter().map(|item| format!("  {item}\n")).collect();
    if lines.is_empty() { lines } else { format!("{heading}\n{lines}\n") }
}

/// The violations under three headings, gravest first, each with what it costs.
pub fn violations(ward: &Ward, assessment: &Assessment) -> String {
    let line = |violation: &Violation| {
        let sentence = say::violation(ward, violation);
        match violation.severity() {
            Severity::Must => sentence.to_string(),
            Severity::Serious | Severity::Wish => {
                format!("{sentence} [{}]", violation.score.penalty)
            }
        }
    };
    let group = |alike: &[Violation]| {
        let heading = match alike[0].severity() {
            Severity::Must => text!("cli-heading-musts"),
            Severity::Serious => text!("cli-heading-serious"),
            Severity::Wish => text!("cli-heading-wishes"),
        };
        section(heading, alike.iter().map(line))
    };
    assessment.violations.chunk_by(|a, b| a.severity() == b.severity()).map(group).collect()
}

pub fn verdict(assessment: &Assessment) -> String {
    // Fluent holds a number as a float, which would round a very large penalty.
    let penalty = Text::verbatim(assessment.score.penalty);
    format!("{}\n", text!("cli-verdict", musts = assessment.hard(), penalty))
}

/// One line a nurse, with the days in columns.
pub fn roster(ward: &Ward) -> String {
    let length = |text: &str| text.chars().count();
    let names = ward.nurses.iter().map(|nurse| length(&nurse.name)).max().unwrap_or(0);
    let cells = ward.shifts.iter().map(|shift| length(&shift.code)).fold(2, usize::max);
    let line = |name: &str, days: Vec<String>| {
        let days = days.iter().map(|day| " ".repeat(cells + 1 - length(day)) + day);
        name.to_owned() + &" ".repeat(names - length(name)) + &days.collect::<String>() + "\n"
    };
    let dates = ward.period.days().map(|day| ward.period.date(day).day().to_string());
    let mut text = line("", dates.collect());
    let roster = ward.grid();
    for (position, nurse) in ward.nurses.iter().enumerate() {
        let codes = roster.row(position).iter().map(|&code| ward.code_text(code).to_owned());
        text += &line(&nurse.name, codes.collect());
    }
    text + "\n"
}
