//! Results as text for a person to read.

use crate::score::{Assessment, Severity};
use crate::text::say;
use crate::ward::Ward;
use crate::ward::words::counted;

/// The violations under three headings, gravest first, each with what it costs.
pub fn violations(ward: &Ward, assessment: &Assessment) -> String {
    let mut text = format!("{}, {}\n\n", ward.name, ward.say_period());
    for alike in assessment.violations.chunk_by(|a, b| a.severity() == b.severity()) {
        text += match alike[0].severity() {
            Severity::Must => "Musts broken\n",
            Severity::Serious => "Serious\n",
            Severity::Wish => "Wishes not met\n",
        };
        for violation in alike {
            text += &match violation.severity() {
                Severity::Must => format!("  {}\n", say::violation(ward, violation)),
                _ => {
                    format!("  {} [{}]\n", say::violation(ward, violation), violation.score.penalty)
                }
            };
        }
        text += "\n";
    }
    text
}

pub fn verdict(assessment: &Assessment) -> String {
    let musts = match assessment.hard() {
        0 => "No Must".to_owned(),
        hard => counted(hard, "Must"),
    };
    format!("{musts} broken. Penalty {}.\n", assessment.score.penalty)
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
