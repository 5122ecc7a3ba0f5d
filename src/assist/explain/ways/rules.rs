//! Changes to rules, for only the nurses who need them.

use std::sync::Arc;

use crate::assist::explain::grouping::grouped;
use crate::assist::explain::must::Must;
use crate::model::{Model, Origin, Side};
use crate::score::{Severity, Violation, assess};
use crate::text::{Text, say, text};
use crate::ward::{Minutes, Per, Priority, Roster, Rule, RuleKind, Ward, Who};

const MOST_FIGURES: usize = 2;

/// A rule with a new figure.
#[derive(PartialEq)]
struct Looser {
    kind: RuleKind,
    /// "5 nights instead of 4".
    told: Text,
    /// Whether the figure holds again and again, so that a roster could take it every time.
    recurs: bool,
}

pub fn loosen(ward: &mut Ward, model: &Model, roster: &Roster, broken: &[&Must]) -> Vec<Text> {
    let broken = broken.iter().filter_map(|must| match must.origin() {
        Origin::Rule(index) => Some((index, must.nurse())),
        _ => None,
    });
    let before = ward.clone();
    let violations = assess(model, roster).violations;
    let mut told = Vec::new();
    for (index, nurses) in grouped(broken) {
        let rule = &before.rules[index];
        let title = &say::rule_title(rule);
        let nurses: Option<Vec<usize>> = nurses.into_iter().collect();
        // These rules tie nurses to each other, so they cannot be split.
        let Some(mut nurses) = nurses.filter(|_| !matches!(rule.kind, RuleKind::FairShare { .. }))
        else {
            Arc::make_mut(&mut ward.rules)[index].priority = Priority::AlmostMust;
            told.push(text!("way-soften", title));
            continue;
        };
        nurses.dedup();
        let breaches: Vec<&Violation> = (violations.iter())
            .filter(|v| (v.origin, v.severity()) == (Origin::Rule(index), Severity::Must))
            .filter(|v| v.nurses.iter().all(|nurse| nurses.contains(nurse)))
            .collect();
        for (looser, nurses) in changes(&before, rule, &nurses, &breaches) {
            let names = match nurses.len() {
                4.. if nurses.len() == before.nurses.len() => text!("everyone"),
                _ => say::some_of(nurses.iter().map(|&nurse| say::nurse(&before, nurse))),
            };
            let wish = Rule { priority: Priority::AlmostMust, ..rule.clone() };
            let rules = match looser {
                Some(Looser { kind, told: figure, recurs }) => {
                    told.push(text!("way-allow", names, figure));
                    [Rule { kind, ..rule.clone() }]
                        .into_iter()
                        .chain(recurs.then_some(wish))
                        .collect()
                }
                None => {
                    told.push(text!("way-soften-for", title, names));
                    vec![wish]
                }
            };
            replace(ward, index, &nurses, rules);
        }
    }
    told
}

/// Each nurse gets the figure that they need, unless that makes too many different ones.
fn changes(
    ward: &Ward,
    rule: &Rule,
    nurses: &[usize],
    breaches: &[&Violation],
) -> Vec<(Option<Looser>, Vec<usize>)> {
    let by_figure = |is_levelled: bool| {
        let change = |nurse: usize| {
            let hers = || breaches.iter().filter(|breach| breach.nurses == [nurse]);
            let side = hers().next()?.side;
            let alike =
                breaches.iter().filter(|b| b.side == side && (is_levelled || b.nurses == [nurse]));
            let size = alike.map(|breach| breach.size).max()?;
            looser(ward, rule, nurse, side, size)
                .filter(|_| hers().all(|breach| breach.side == side))
        };
        grouped(nurses.iter().map(|&nurse| (change(nurse), nurse)))
    };
    Some(by_figure(false))
        .filter(|own| own.len() <= MOST_FIGURES)
        .unwrap_or_else(|| by_figure(true))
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

/// None where the rule has no one figure that would allow the nurse a breach of this size. The rule
/// is then softened instead, which suits every kind.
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
        Some((say::duration(new.into()), say::duration(old)))
    };
    let instead = |new: Text, old: Text| text!("figure-instead", new, old);
    let in_stretch = |amount: Text, per: Per| match per {
        Per::Period => (!is_pro_rata).then_some(amount),
        Per::Week => Some(text!("figure-in-a-week", amount)),
        Per::Month => (!is_pro_rata).then(|| text!("figure-in-a-month", amount)),
        Per::Block { weeks, .. } => Some(text!("figure-in-days", amount, count = 7 * weeks)),
        // The breach is of a sum over several weeks, and the figure is for one.
        Per::Average(_) => None,
        Per::Rolling(count) => Some(text!("figure-in-days", amount, count)),
    };
    let amount = |sum: i64| say::amount(ward, &rule.kind, sum);
    let mut kind = rule.kind.clone();
    let (told, recurs) = match &mut kind {
        RuleKind::Count { least, most, per, .. } => {
            let (new, old) = moved(least, most)?;
            (instead(in_stretch(amount(new)?, *per)?, old.into()), *per != Per::Period)
        }
        RuleKind::Hours { least, most, per, .. } => {
            let (new, old) = longer(if side == Side::AtMost { most } else { least }, step)?;
            (instead(in_stretch(new, *per)?, old), *per != Per::Period)
        }
        RuleKind::ContractHours { under, over } => {
            let (hours, old) = longer(if side == Side::AtMost { over } else { under }, size)?;
            (instead(text!("figure-off-contract", hours, side), old), false)
        }
        RuleKind::Run { of, least: least @ None, most } => {
            let (new, old) = moved(least, most)?;
            let amount = say::count(ward, new, of.resolve(ward));
            (instead(text!("figure-in-a-row", amount), old.into()), true)
        }
        RuleKind::WeekendsWorked { least, most } if !is_pro_rata => {
            let (new, old) = moved(least, most)?;
            (instead(amount(new)?, old.into()), false)
        }
        _ => return None,
    };
    Some(Looser { kind, told, recurs })
}
