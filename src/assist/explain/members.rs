//! The members of a conflict as sentences. Members that differ only in nurse or date share one.

use std::ops::Range;

use super::grouping::grouped;
use super::must::{Hold, Must, Subject};
use super::{Finding, Musts};
use crate::model::{DayTerm, Origin, Report, Side};
use crate::text::say::{Claim, RuleDemand, When};
use crate::text::{Joiner, Slots, Text, say, slots, text};
use crate::ward::{Cell, CodeSet, Cover, Day, Rule, Ward};

type Stretches = Vec<Range<Day>>;

/// What was asked for comes first, then cover, then fixed cells, then rules.
pub fn findings(ward: &Ward, musts: &Musts, members: &[usize]) -> Vec<Finding> {
    let mut members: Vec<&Must> = members.iter().map(|&at| &musts.all[at]).collect();
    members.sort_by_key(|must| (must.origin(), must.hold(), must.days().start));
    let dated = members.iter().map(|must| must.days()).filter(|days| days.len() == 1);
    let focus = dated.reduce(|a, b| a.start.min(b.start)..a.end.max(b.end));
    let (wanted, others): (Vec<&Must>, _) =
        members.iter().partition(|must| must.hold() == Some(Hold::Wanted));
    let mut findings = of_nurses(ward, &wanted, None);
    findings.extend(of_cover(ward, &others));
    findings.extend(of_nurses(ward, &others, focus));
    findings
}

/// How a nurse's last period ended, from the day `first` on.
pub fn history(ward: &Ward, musts: &Musts, nurse: usize, first: Day) -> Finding {
    let past = &musts.blank.past[nurse];
    let runs = past[past.len() - first.unsigned_abs() as usize..].chunk_by(|a, b| a == b);
    let runs = runs.map(|run| say::count(ward, run.len() as i64, run[0].into()));
    let ending = runs.reduce(|first, next| text!("history-then", first, next)).unwrap_or_default();
    let sentence = text!("finding-history", name = say::nurse(ward, nurse), ending);
    Finding { sentence, cells: Vec::new(), days: 0..0 }
}

fn of_cover(ward: &Ward, members: &[&Must]) -> Vec<Finding> {
    let lines = members.iter().filter_map(|must| match (&must.subject, must.origin()) {
        (Subject::Day(term), Origin::Cover(line)) => {
            Some(((term.day, must.limit.side), staffing(ward, &ward.cover[line], term, must)))
        }
        _ => None,
    });
    let by_day =
        grouped(lines).into_iter().map(|((day, side), needs)| ((side, Text::and(needs)), day));
    let mut findings = Vec::new();
    for ((side, needs), mut days) in grouped(by_day) {
        days.sort_unstable();
        findings.extend(days.chunk_by(|a, b| b - a <= 1).map(|run| {
            let days = run[0]..run[run.len() - 1] + 1;
            let dates = say::days(ward, days.clone());
            let sentence = text!("finding-cover", days = days.len(), dates, side, needs = &needs);
            Finding { sentence, cells: Vec::new(), days }
        }));
    }
    findings.sort_by_key(|finding| finding.days.start);
    findings
}

/// What a limit of cover asks for, and why that is impossible all by itself, if it plainly is.
fn staffing(ward: &Ward, line: &Cover, term: &DayTerm, must: &Must) -> Text {
    let need = say::staffing(ward, line, term.hours, must.stated);
    match term.extremes().1 {
        most if must.limit.side == Side::AtMost || most >= must.stated => need,
        _ if term.parts.is_empty() => text!("need-no-shift", need),
        _ => text!("need-beyond-the-ward", need, count = term.parts[0].nurses.len()),
    }
}

/// A rule is marked only on the days of `focus`, where it reaches them.
fn of_nurses(ward: &Ward, members: &[&Must], focus: Option<Range<Day>>) -> Vec<Finding> {
    let claims = members.iter().filter_map(|must| {
        let (nurses, claim, rule) = claim(ward, must)?;
        let days = if claim.when == When::Always { ward.period.days() } else { must.days() };
        Some((
            (nurses, (claim, rule.map(|rule| &rule.label).filter(|label| !label.is_empty()))),
            days,
        ))
    });
    let by_nurse = grouped(claims).into_iter();
    // What is said of two groups, such as that each is kept apart, is not true of their union.
    let alike = by_nurse.map(|((nurses, claim), stretches)| {
        ((claim, stretches, (nurses.len() > 1).then(|| nurses.clone())), nurses)
    });
    let finding = |(key, nurses): (_, Vec<Vec<usize>>)| {
        let ((claim, label), stretches, _): ((Claim, Option<&String>), Stretches, _) = key;
        let mut nurses = nurses.concat();
        nurses.sort_unstable();
        let mut days: Vec<Day> = stretches.iter().cloned().flatten().filter(|&d| d >= 0).collect();
        days.sort_unstable();
        days.dedup();
        let when = match claim.when {
            When::Always => Text::default(),
            When::OnDates => say::dates(ward, &days),
            When::During => Text::and(stretches.iter().map(|days| say::during(ward, days))),
        };
        if let Some(focus) = focus.as_ref().filter(|focus| days.iter().any(|d| focus.contains(d))) {
            days.retain(|day| focus.contains(day));
        }
        let who = match nurses.len() {
            4.. if nurses.len() == ward.nurses.len() => text!("all-nurses"),
            _ => say::nurses(ward, &nurses, Joiner::And),
        };
        let cells =
            nurses.iter().flat_map(|&nurse| days.iter().map(move |&day| Cell { nurse, day }));
        let sentence = claim.sentence.with(slots!(who, nurses = nurses.len(), when));
        let sentence = say::labelled(label.map_or("", String::as_str), sentence);
        Finding { sentence, cells: cells.collect(), days: 0..0 }
    };
    grouped(alike).into_iter().map(finding).collect()
}

/// Whom a Must is about, what it asks of them, and the rule that it comes from. None for cover.
fn claim<'a>(ward: &'a Ward, must: &Must) -> Option<(Vec<usize>, Claim, Option<&'a Rule>)> {
    let limit = RuleDemand {
        side: must.limit.side,
        bound: must.stated,
        codes: CodeSet::EMPTY,
        partners: &[],
        report: Report::Total,
    };
    let of_rule = |nurses: Vec<usize>, rule: &'a Rule, demand: RuleDemand<'_>| {
        (nurses, say::demand(ward, &rule.kind, &demand), Some(rule))
    };
    Some(match (&must.subject, must.origin()) {
        (Subject::Cell(cell, codes, hold), _) => {
            (vec![cell.nurse], of_cell(ward, *codes, *hold), None)
        }
        (Subject::Row(nurse, _), Origin::Request(index)) => {
            let wish = say::wish(ward, &ward.requests[index].wish);
            (vec![*nurse], on_dates("request", slots!(wish)), None)
        }
        (Subject::Row(nurse, _), Origin::WholeNight) => {
            let sentence = Text::attribute("claim", "whole-night", Slots::new());
            (vec![*nurse], Claim { sentence, when: When::Always }, None)
        }
        (Subject::Row(nurse, term), Origin::Rule(index)) => {
            of_rule(vec![*nurse], &ward.rules[index], RuleDemand { report: term.report, ..limit })
        }
        (Subject::Day(term), Origin::Rule(index)) => {
            let first = term.parts.first()?;
            let partners = term.parts.get(1).map_or(&[][..], |part| &part.nurses);
            let demand = RuleDemand { codes: first.codes, partners, ..limit };
            of_rule(first.nurses.to_vec(), &ward.rules[index], demand)
        }
        _ => return None,
    })
}

fn of_cell(ward: &Ward, codes: CodeSet, hold: Hold) -> Claim {
    let code = codes.single();
    let shift = code.map_or_else(|| say::codes(ward, codes), |code| say::code(ward, code));
    let attribute = match hold {
        Hold::Wanted => "wanted",
        Hold::Pinned if code.is_some_and(|code| ward.is_absence(code)) => "absent",
        Hold::Pinned => "pinned",
        Hold::Away => "away",
        Hold::Frozen => "frozen",
    };
    on_dates(attribute, slots!(shift))
}

fn on_dates(attribute: &'static str, slots: Slots) -> Claim {
    Claim { sentence: Text::attribute("claim", attribute, slots), when: When::OnDates }
}
