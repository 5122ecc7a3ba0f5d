//! A new ward's roster, with the cover and the rules that it suggests.

use std::sync::Arc;

use super::{ImportedCells, PendingImport, history};
use crate::io::import::wording::some_of;
use crate::model::{Model, Origin};
use crate::score::assess;
use crate::text::{Text, say, text};
use crate::ward::{Cell, Code, Codes, Cover, Day, Days, Duty, Level, Load, Priority, Roster};
use crate::ward::{Rule, RuleKind, Shift, ShiftKind, Ward};

pub fn fill(pending: &mut PendingImport, cells: &ImportedCells) {
    history::write(pending, cells);
    let ward = &mut pending.ward;
    let mut roster = ward.grid();
    let mut pinned = ImportedCells::new();
    for (&cell, &code) in cells.iter().filter(|(cell, _)| cell.day >= 0) {
        roster[cell] = code;
        pinned.extend(ward.shift(code).is_some_and(Shift::needs_pin).then_some((cell, code)));
    }
    ward.set_pinned(&pinned);
    // An empty form gives a ward with its staff and its leave, and no roster yet.
    if roster.cells().any(|cell| roster[cell] != Code::OFF && !pinned.contains_key(&cell)) {
        ward.set_grid(&roster);
    }
    ward.cover = Arc::new(cover(ward, &roster));
    ward.rules = Arc::new(rules(ward));
    let remarks = &mut pending.remarks;
    let untimed =
        ward.shifts.iter().filter(|shift| shift.kind.is_working() && shift.time.is_none());
    let untimed: Vec<String> = untimed.map(|shift| shift.code.clone()).collect();
    if !untimed.is_empty() {
        remarks.push(text!("import-no-times", codes = some_of(untimed)));
    }
    remarks.extend((!ward.cover.is_empty()).then(|| text!("import-cover-suggested")));
    remarks.extend(relax_broken_rules(ward, &roster));
}

/// For each shift, on weekdays and at weekends: from the fewest who worked it to the most, and
/// ideally the usual number.
fn cover(ward: &Ward, roster: &Roster) -> Vec<Cover> {
    let on = |day: Day, test: &dyn Fn(Code) -> bool| {
        (0..ward.nurses.len()).filter(|&nurse| test(roster[Cell { nurse, day }])).count() as u32
    };
    let work = ward.ward_shifts();
    // Days on which nobody works have not been filled in yet.
    let staffed: Vec<Day> =
        ward.period.days().filter(|&day| on(day, &|code| work.contains(code)) > 0).collect();
    let is_shut_at_weekends =
        staffed.len() >= 8 && !staffed.iter().any(|&day| ward.is_weekend(day));
    let mut lines = Vec::new();
    for code in ward.codes_where(|shift| !shift.needs_pin()).iter() {
        let line = |days: Days| {
            let meant =
                staffed.iter().filter(|&&day| ward.is_weekend(day) == (days == Days::Weekends));
            let mut counts: Vec<u32> = meant.map(|&day| on(day, &|other| other == code)).collect();
            counts.extend((days == Days::Weekends && is_shut_at_weekends).then_some(0));
            counts.sort_unstable();
            let (least, usual, most) =
                (*counts.first()?, counts[counts.len() / 2], *counts.last()?);
            Some(Cover {
                of: Duty::Shift(ward.code_text(code).to_owned()),
                on: days,
                min: (least > 0).then_some(Level(least, Priority::Must)),
                ideal: (least < most).then_some(Level(usual, Priority::Normal)),
                above_ideal: (least < most).then_some(Priority::Low),
                max: Some(Level(most, Priority::High)),
                ..Cover::default()
            })
        };
        let (daily, weekends) = (line(Days::Daily), line(Days::Weekends));
        let differs =
            |weekends: &Cover| daily != Some(Cover { on: Days::Daily, ..weekends.clone() });
        let weekends = weekends.filter(differs);
        lines.extend(daily.into_iter().chain(weekends));
    }
    lines
}

/// The usual rules, as far as the sheet tells enough for them.
fn rules(ward: &Ward) -> Vec<Rule> {
    let is_timed = ward.shifts.iter().all(|shift| shift.time.is_some() || !shift.kind.is_working());
    let has_nights = !Codes::nights().resolve(ward).is_empty();
    let has_contracts = ward.nurses.iter().any(|nurse| nurse.weekly_hours.is_some());
    let mut rules = Arc::unwrap_or_clone(Rule::defaults());
    rules.retain(|rule| match rule.kind {
        RuleKind::Rest { .. } => is_timed,
        RuleKind::FairShare { of: Load::Nights } => has_nights,
        RuleKind::FairShare { of: Load::Hours } => !has_contracts,
        _ => true,
    });
    let by_day =
        ward.shifts.iter().filter(|shift| shift.kind == ShiftKind::Work && shift.groups.is_empty());
    let by_day: Vec<String> = by_day.map(|shift| shift.code.clone()).collect();
    if !is_timed && has_nights && !by_day.is_empty() {
        let kind = RuleKind::NotFollowedBy { first: Codes::nights(), then: Codes::Shifts(by_day) };
        rules.insert(0, Rule::new(kind, Priority::Must));
    }
    rules
}

/// Fits the default rules to the imported roster. A Must that it breaks becomes High. A rule that
/// it breaks more than once for every two nurses is switched off. Returns remarks on both.
fn relax_broken_rules(ward: &mut Ward, roster: &Roster) -> Vec<Text> {
    let Ok(model) = Model::new(ward) else { return Vec::new() };
    let violations = assess(&model, roster).violations;
    let (mut lowered, mut dropped) = (Vec::new(), Vec::new());
    let mut rules = Vec::clone(&ward.rules);
    for (index, rule) in rules
        .iter_mut()
        .enumerate()
        .filter(|(_, rule)| !matches!(rule.kind, RuleKind::FairShare { .. }))
    {
        let breaches =
            violations.iter().filter(|violation| violation.origin == Origin::Rule(index)).count();
        let mention = text!("import-rule-broken", title = say::rule_title(rule), count = breaches);
        if breaches * 2 > ward.nurses.len().max(2) && !ward.roster.is_empty() {
            rule.switched_off = true;
            dropped.push(mention);
        } else if breaches > 0 && rule.priority == Priority::Must {
            rule.priority = Priority::High;
            lowered.push(mention);
        }
    }
    ward.rules = Arc::new(rules);
    let mut remarks = Vec::new();
    if let count @ 1.. = lowered.len() {
        remarks.push(text!("import-rules-lowered", rules = Text::and(lowered), count));
    }
    if let count @ 1.. = dropped.len() {
        remarks.push(text!("import-rules-switched-off", rules = Text::and(dropped), count));
    }
    remarks
}
