//! Changes to rules, for only the nurses who need them.

use std::sync::Arc;

use crate::assist::explain::must::Must;
use crate::assist::explain::phrases::{gathered, names};
use crate::model::{Model, Origin, Side};
use crate::score::{Severity, Violation, assess};
use crate::ward::words::{counted, duration, on_counted_days};
use crate::ward::{Minutes, Per, Priority, Roster, Rule, RuleKind, Ward, Who};

const MOST_FIGURES: usize = 2;

/// A rule with a new figure.
#[derive(PartialEq)]
struct Looser {
    kind: RuleKind,
    /// "5 nights instead of 4".
    told: String,
    /// Whether the figure holds again and again, so that a roster could take it every time.
    recurs: bool,
}

pub fn loosen(ward: &mut Ward, model: &Model, roster: &Roster, broken: &[&Must]) -> Vec<String> {
    let broken = broken.iter().filter_map(|must| match must.origin() {
        Origin::Rule(index) => Some((index, must.nurse())),
        _ => None,
    });
    let before = ward.clone();
    let violations = assess(&before, model, roster).violations;
    let mut told = Vec::new();
    for (index, nurses) in gathered(broken) {
        let (rule, title) = (&before.rules[index], before.rule_title(&before.rules[index]));
        let nurses: Option<Vec<usize>> = nurses.into_iter().collect();
        // These rules tie nurses to each other, so they cannot be split.
        let Some(mut nurses) = nurses.filter(|_| !matches!(rule.kind, RuleKind::FairShare { .. }))
        else {
            Arc::make_mut(&mut ward.rules)[index].priority = Priority::AlmostMust;
            told.push(format!("make “{title}” almost a must"));
            continue;
        };
        nurses.dedup();
        let breaches: Vec<&Violation> = (violations.iter())
            .filter(|v| (v.origin, v.severity()) == (Origin::Rule(index), Severity::Must))
            .filter(|v| v.nurses.iter().all(|nurse| nurses.contains(nurse)))
            .collect();
        for (looser, nurses) in changes(&before, rule, &nurses, &breaches) {
            let names = match nurses.len() {
                4.. if nurses.len() == before.nurses.len() => "everyone".to_owned(),
                _ => names(&before, &nurses),
            };
            let wish = Rule { priority: Priority::AlmostMust, ..rule.clone() };
            let rules = match looser {
                Some(Looser { kind, told: figure, recurs }) => {
                    told.push(format!("allow {names} {figure}"));
                    [Rule { kind, ..rule.clone() }]
                        .into_iter()
                        .chain(recurs.then_some(wish))
                        .collect()
                }
                None => {
                    told.push(format!("make “{title}” almost a must for {names}"));
                    vec![wish]
                }
            };
            replace(ward, index, &nurses, rules);
        }
    }
    told
}

/// Each nurse gets the figure that she needs, unless that makes too many different ones.
fn changes(
    ward: &Ward,
    rule: &Rule,
    nurses: &[usize],
    breaches: &[&Violation],
) -> Vec<(Option<Looser>, Vec<usize>)> {
    let grouped = |is_levelled: bool| {
        let change = |nurse: usize| {
            let hers = || breaches.iter().filter(|breach| breach.nurses == [nurse]);
            let side = hers().next()?.side;
            let alike =
                breaches.iter().filter(|b| b.side == side && (is_levelled || b.nurses == [nurse]));
            let size = alike.map(|breach| breach.size).max()?;
            looser(ward, rule, nurse, side, size)
                .filter(|_| hers().all(|breach| breach.side == side))
        };
        gathered(nurses.iter().map(|&nurse| (change(nurse), nurse)))
    };
    Some(grouped(false)).filter(|own| own.len() <= MOST_FIGURES).unwrap_or_else(|| grouped(true))
}

/// Gives some nurses new rules in place of one. Other rules keep their positions.
fn replace(ward: &mut Ward, index: usize, nurses: &[usize], new: Vec<Rule>) {
    let ids: Vec<String> = nurses.iter().map(|&nurse| ward.nurses[nurse].id.clone()).collect();
    let is_for_all = ward.rules[index].nurses(ward) == nurses;
    let rules = Arc::make_mut(&mut ward.rules);
    let (who, except) = match is_for_all {
        true => (rules[index].who.clone(), rules[index].except.clone()),
        false => (Who::Nurses(ids.clone()), Vec::new()),
    };
    let mut new =
        new.into_iter().map(|rule| Rule { who: who.clone(), except: except.clone(), ..rule });
    match is_for_all.then(|| new.next()).flatten() {
        Some(first) => rules[index] = first,
        None => rules[index].except.extend(ids),
    }
    rules.extend(new);
}

/// None where the rule has no one figure that would allow her a breach of this size.
fn looser(ward: &Ward, rule: &Rule, nurse: usize, side: Side, size: i64) -> Option<Looser> {
    if rule.unless_asked {
        return None;
    }
    let is_pro_rata = ward.employed(&ward.nurses[nurse]) != ward.period.days();
    let step = if side == Side::AtMost { size } else { -size };
    let moved = |least: &mut Option<u32>, most: &mut Option<u32>| {
        let figure = if side == Side::AtMost { most } else { least }.as_mut()?;
        let old = i64::from(*figure);
        *figure = u32::try_from(old + step).ok()?;
        Some((old + step, old))
    };
    let longer = |figure: &mut Option<Minutes>, hours: i64| {
        let old = (*figure)?.get();
        let new = i32::try_from((old + hours * 60).max(0)).ok()?;
        *figure = Some(Minutes(new));
        Some((duration(new.into()), duration(old)))
    };
    let stretch = |per: Per| match per {
        Per::Period => (!is_pro_rata).then(String::new),
        Per::Week => Some(" in a week".to_owned()),
        Per::Rolling(days) => Some(format!(" in {}", counted(days, "day"))),
    };
    let mut kind = rule.kind.clone();
    let (told, recurs) = match &mut kind {
        RuleKind::Count { of, least, most, per, on } => {
            let (new, old) = moved(least, most)?;
            let new = ward.say_count(new, of.resolve(ward)) + &on_counted_days(on);
            (format!("{new}{} instead of {old}", stretch(*per)?), *per != Per::Period)
        }
        RuleKind::Hours { least, most, per, .. } => {
            let (new, old) = longer(if side == Side::AtMost { most } else { least }, step)?;
            (format!("{new}{} instead of {old}", stretch(*per)?), *per != Per::Period)
        }
        RuleKind::ContractHours { under, over } => {
            let (figure, way) =
                if side == Side::AtMost { (over, "over") } else { (under, "under") };
            let (new, old) = longer(figure, size)?;
            (format!("{new} {way} contract instead of {old}"), false)
        }
        RuleKind::Run { of, least: least @ None, most } => {
            let (new, old) = moved(least, most)?;
            (format!("{} in a row instead of {old}", ward.say_count(new, of.resolve(ward))), true)
        }
        RuleKind::WeekendsWorked { least, most } if !is_pro_rata => {
            let (new, old) = moved(least, most)?;
            (format!("{} instead of {old}", counted(new, "working weekend")), false)
        }
        _ => return None,
    };
    Some(Looser { kind, told, recurs })
}
