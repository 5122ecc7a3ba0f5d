//! The members of a conflict as sentences. Members that differ only in nurse or date share one.

mod rules;

use std::ops::Range;

use super::must::{Hold, Must, Subject};
use super::phrases::{agreeing, dates, gathered, staffing};
use super::{Finding, Musts};
use crate::model::{DayTerm, Origin, Side};
use crate::ward::words::listed;
use crate::ward::{Cell, CodeSet, Day, Rule, Ward};
use rules::{incident, together, total};

type Stretches = Vec<Range<Day>>;

/// What is said of some nurses: the words between their names and the dates, and those after.
#[derive(Clone, PartialEq)]
struct Claim {
    /// For one nurse and for several.
    words: [String; 2],
    when: When,
    after: String,
}

#[derive(Clone, Copy, PartialEq)]
enum When {
    Always,
    OnDates,
    /// A total over each stretch of days.
    During,
}

/// What was asked for comes first, then cover, then fixed cells, then rules.
pub fn members(ward: &Ward, musts: &Musts, members: &[usize]) -> Vec<Finding> {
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
    let runs = runs.map(|run| ward.say_count(run.len() as i64, run[0].into()));
    let (name, ending) = (&ward.nurses[nurse].name, runs.collect::<Vec<_>>().join(", then "));
    let sentence = format!("{name} ended the last period with {ending}.");
    Finding { sentence, cells: Vec::new(), days: 0..0 }
}

fn of_cover(ward: &Ward, members: &[&Must]) -> Vec<Finding> {
    let lines = members.iter().filter_map(|must| match (&must.subject, must.origin()) {
        (Subject::Day(term), Origin::Cover(line)) => {
            let nurses = staffing(ward, &ward.cover[line], term, must.stated);
            Some(((term.day, must.limit.side), nurses + &beyond_the_ward(must, term)))
        }
        _ => None,
    });
    let by_day = gathered(lines).into_iter().map(|((day, side), nurses)| {
        let verb = if side == Side::AtLeast { "needs" } else { "may have at most" };
        (format!("{verb} {}", listed(nurses, "and")), day)
    });
    let mut findings = Vec::new();
    for (told, mut days) in gathered(by_day) {
        days.sort_unstable();
        findings.extend(days.chunk_by(|a, b| b - a <= 1).map(|run| {
            let days = run[0]..run[run.len() - 1] + 1;
            let each = if days.len() > 1 { "Each day from " } else { "" };
            let sentence = format!("{each}{} {told}.", ward.say_days(days.clone()));
            Finding { sentence, cells: Vec::new(), days }
        }));
    }
    findings.sort_by_key(|finding| finding.days.start);
    findings
}

/// Why a minimum is impossible all by itself, if it plainly is.
fn beyond_the_ward(must: &Must, term: &DayTerm) -> String {
    match term.extremes().1 {
        most if must.limit.side == Side::AtMost || most >= must.stated => String::new(),
        _ if term.parts.is_empty() => ", which no shift covers".to_owned(),
        _ => format!(", and the ward has {}", term.parts[0].nurses.len()),
    }
}

/// A rule is marked only on the days of `focus`, where it reaches them.
fn of_nurses(ward: &Ward, members: &[&Must], focus: Option<Range<Day>>) -> Vec<Finding> {
    let claims = members.iter().filter_map(|must| {
        let (nurses, claim) = claim(ward, must)?;
        let days = if claim.when == When::Always { ward.period.days() } else { must.days() };
        Some(((nurses, claim), days))
    });
    let by_nurse = gathered(claims).into_iter();
    // What is said of two groups, such as that each is kept apart, is not true of their union.
    let alike = by_nurse.map(|((nurses, claim), stretches)| {
        ((claim, stretches, (nurses.len() > 1).then(|| nurses.clone())), nurses)
    });
    let finding = |((claim, stretches, _), nurses): ((Claim, Stretches, _), Vec<Vec<usize>>)| {
        let mut nurses = nurses.concat();
        nurses.sort_unstable();
        let mut days: Vec<Day> = stretches.iter().cloned().flatten().filter(|&d| d >= 0).collect();
        days.sort_unstable();
        days.dedup();
        let when = match claim.when {
            When::Always => String::new(),
            When::OnDates => format!(" on {}", dates(ward, &days)),
            When::During => {
                format!(" {}", listed(stretches.iter().map(|days| ward.say_during(days)), "and"))
            }
        };
        if let Some(focus) = focus.as_ref().filter(|focus| days.iter().any(|d| focus.contains(d))) {
            days.retain(|day| focus.contains(day));
        }
        let who = match nurses.len() {
            4.. if nurses.len() == ward.nurses.len() => "All nurses".to_owned(),
            _ => ward.say_nurses(&nurses, "and"),
        };
        let words = agreeing(nurses.len(), &claim.words[0], &claim.words[1]);
        let cells =
            nurses.iter().flat_map(|&nurse| days.iter().map(move |&day| Cell { nurse, day }));
        let sentence = format!("{who} {words}{when}{}", claim.after);
        Finding { sentence, cells: cells.collect(), days: 0..0 }
    };
    gathered(alike).into_iter().map(finding).collect()
}

/// None for cover.
fn claim(ward: &Ward, must: &Must) -> Option<(Vec<usize>, Claim)> {
    let rule_claim = |rule: &Rule, words: String, when: When| {
        let after =
            if rule.label.is_empty() { ".".to_owned() } else { format!(". ({})", rule.label) };
        let each = words.replacen(" have at ", " each have at ", 1);
        Claim { words: [words, each], when, after }
    };
    Some(match (&must.subject, must.origin()) {
        (Subject::Cell(cell, codes, hold), _) => (vec![cell.nurse], of_cell(ward, *codes, *hold)),
        (Subject::Row(nurse, _), Origin::Request(index)) => {
            let words = format!("asked {}", ward.say_wish(&ward.requests[index].wish));
            let after = ", which is a Must.".to_owned();
            (vec![*nurse], Claim { words: [words.clone(), words], when: When::OnDates, after })
        }
        (Subject::Row(nurse, term), Origin::Rule(index)) => {
            let rule = &ward.rules[index];
            let claim = match total(ward, &rule.kind, must) {
                Some(words) => rule_claim(rule, words, When::During),
                None => rule_claim(rule, incident(ward, rule, term), When::Always),
            };
            (vec![*nurse], claim)
        }
        (Subject::Day(term), Origin::Rule(index)) => {
            let (rule, nurses) = (&ward.rules[index], term.parts.first()?.nurses.to_vec());
            (nurses, rule_claim(rule, together(ward, term), When::OnDates))
        }
        _ => return None,
    })
}

fn of_cell(ward: &Ward, codes: CodeSet, hold: Hold) -> Claim {
    let code = codes.single();
    let what = code.map_or_else(|| ward.say_codes(codes), |code| ward.say_code(code).to_owned());
    let is_absence = code.is_some_and(|code| ward.is_absence(code));
    let (verbs, rest, after) = match hold {
        Hold::Wanted => (["is", "are"], format!("to have {what}"), "."),
        Hold::Pinned if is_absence => (["has", "have"], what, "."),
        Hold::Pinned => (["is", "are"], format!("pinned to {what}"), "."),
        Hold::Away => (["is", "are"], "not on the staff".to_owned(), "."),
        Hold::Frozen => (["has", "have"], what, ", which is frozen."),
    };
    let words = verbs.map(|verb| format!("{verb} {rest}"));
    Claim { words, when: When::OnDates, after: after.to_owned() }
}
