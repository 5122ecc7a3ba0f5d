//! Domains, enumeration, prices and consistency against every roster of small wards.

use std::collections::BTreeSet;

use super::{Consistency, PatternEnumerator, Wcsp, refusal};
use crate::model::{Model, Part};
use crate::score::{Score, row_score, score};
use crate::solve::tests::ENDLESS;
use crate::solve::tests::proofs::small_task;
use crate::solve::{Search, Task};
use crate::test_support::{Dice, Sketch, every_roster};
use crate::ward::{Code, CodeSet, Day, Roster};

/// Calls `test` with a task's node consistent problem, which no proof or budget cuts off.
pub fn with_problem(task: &Task, test: impl FnOnce(&mut Wcsp<'_>)) {
    let search = || Search::start(Task { budget: ENDLESS, ..task.clone() });
    let (search, idle) = (search(), search());
    let mut wcsp = Wcsp::new(&idle);
    wcsp.search = &search;
    wcsp.enforce_node_consistency().unwrap();
    test(&mut wcsp);
}

pub fn sketched(sketch: &Sketch, nurses: usize, days: Day) -> Task {
    let opened = sketch.open(nurses, days);
    Task { threads: 1, ..Task::new(opened.model.into(), opened.ward.grid(), ENDLESS) }
}

/// The rosters whose `hard_nurse` is minimal.
fn node_consistent(task: &Task) -> Vec<Roster> {
    let mut rosters = every_roster(&task.start, &task.domains);
    let hard_nurse = |roster: &Roster| score(&task.model, roster).hard_nurse;
    let least = rosters.iter().map(hard_nurse).min().unwrap();
    rosters.retain(|roster| hard_nurse(roster) == least);
    rosters
}

fn value(prices: &[f64], pattern: &[Code]) -> f64 {
    let days = prices.chunks(prices.len() / pattern.len()).zip(pattern);
    days.map(|(prices, code)| prices[code.index()]).sum()
}

fn list(mut enumerator: PatternEnumerator, below: f64, wcsp: &mut Wcsp<'_>) -> Vec<Vec<Code>> {
    let mut listed = Vec::new();
    while !enumerator.is_exhausted(below) {
        listed.extend(enumerator.step(below, wcsp).unwrap());
    }
    listed
}

#[test]
fn an_enumerator_gives_each_node_consistent_pattern_once_and_the_cheapest_first() {
    let mut patterns = 0;
    for seed in 0..130 {
        let task = small_task(seed).0;
        let dice = &mut Dice::new(seed);
        let rosters = node_consistent(&task);
        with_problem(&task, |wcsp| {
            assert_eq!(wcsp.forced(), score(&task.model, &rosters[0]).hard_nurse, "ward {seed}");
            let nurse = dice.pick(&wcsp.free);
            let cells = task.model.days as usize * task.model.codes;
            let prices = dice.several(cells..=cells, |dice| f64::from(dice.roll(-20..=20)));
            let worth = |pattern: &[Code]| {
                let mut roster = task.start.clone();
                roster.row_mut(nurse).copy_from_slice(pattern);
                row_score(&task.model, &roster, nurse).penalty as f64 + value(&prices, pattern)
            };
            let below = worth(dice.pick(&rosters).row(nurse)) + 0.5;
            let rows = rosters.iter().map(|roster| roster.row(nurse).to_vec());
            let wanted: BTreeSet<Vec<Code>> = rows.filter(|row| worth(row) < below).collect();

            wcsp.unassign(nurse);
            let mut listed =
                list(PatternEnumerator::new(wcsp, nurse, prices.clone(), true), below, wcsp);
            assert!(listed.is_sorted_by_key(|pattern| worth(pattern)), "ward {seed}");
            listed.sort();
            assert_eq!(listed, Vec::from_iter(wanted), "ward {seed}");
            patterns += listed.len();
        });
    }
    assert!(patterns > 500, "only {patterns} patterns were listed");
}

#[test]
fn a_week_of_the_papers_ward_has_as_many_patterns_as_counting_gives() {
    let sketch = Sketch::new()
        .rule("Count(of: Work, most: 5)", "Must")
        .rule(r#"Count(of: Shift("N"), most: 3)"#, "Must")
        .add("cover", "(of: AnyShift, min: (2, Low))");
    with_problem(&sketched(&sketch, 1, 7), |wcsp| {
        wcsp.unassign(0);
        let prices = vec![0.0; 7 * wcsp.model.codes];
        let listed = list(PatternEnumerator::new(wcsp, 0, prices, true), 1.0, wcsp);
        // By shifts worked: the choices of days, times those of shifts without four nights or five.
        let counted = 1 + 7 * 3 + 21 * 9 + 35 * 27 + 35 * (81 - 1) + 21 * (243 - 11);
        assert_eq!((listed.len(), BTreeSet::from_iter(&listed).len()), (counted, counted));
    });
}

#[test]
fn the_prices_of_a_pattern_never_overstate_what_it_does_to_cover() {
    let mut exact = 0;
    for seed in 0..100 {
        let task = small_task(seed).0;
        let rosters = node_consistent(&task);
        with_problem(&task, |wcsp| {
            let nurse = wcsp.free[0];
            let objective = wcsp.objective;
            wcsp.unassign(nurse);
            let (prices, _) = wcsp.cover.prices(nurse, objective, None, i64::MAX);
            let least = |(term, &(low, high)): (usize, &(i64, i64))| {
                (low..=high)
                    .map(|sum| wcsp.cover.charge(term, sum, objective))
                    .fold(f64::MAX, f64::min)
            };
            let least: f64 = wcsp.cover.sum_ranges().iter().enumerate().map(least).sum();
            for pattern in BTreeSet::from_iter(rosters.iter().map(|roster| roster.row(nurse))) {
                wcsp.assign(nurse, pattern).unwrap();
                assert_eq!(wcsp.score(), score(&task.model, &wcsp.roster), "ward {seed}");
                let (told, truth) =
                    (least + value(&prices, pattern), objective.value(wcsp.cover.least()));
                assert!(told <= truth, "ward {seed}: {told} is above {truth}");
                exact += usize::from(told == truth && told > least);
            }
        });
    }
    assert!(exact > 200, "only {exact} prices told the whole rise");
}

#[test]
fn arc_consistency_keeps_every_roster_that_meets_cover() {
    let mut narrowed = 0;
    for seed in 0..200 {
        let task = small_task(seed).0;
        let mut rosters = node_consistent(&task);
        let day = |roster: &Roster| score(&task.model, roster).hard_cover;
        let least = rosters.iter().map(day).min().unwrap();
        rosters.retain(|roster| day(roster) == least);
        with_problem(&task, |wcsp| {
            let nurses = wcsp.free.clone();
            nurses.iter().for_each(|&nurse| wcsp.unassign(nurse));
            assert_eq!(wcsp.preprocess(Consistency::NodeAndArc, &nurses, least), Ok(true));
            for (roster, &nurse) in rosters.iter().flat_map(|r| nurses.iter().map(move |n| (r, n)))
            {
                let mut cells = wcsp.cover.cells(nurse).iter().zip(roster.row(nurse));
                assert!(cells.all(|(cell, &code)| cell.contains(code)), "ward {seed}");
            }
            let is_narrowed = |&nurse: &usize| wcsp.cover.cells(nurse) != wcsp.domains[nurse].cells;
            narrowed += usize::from(nurses.iter().any(is_narrowed));
        });
    }
    assert!(narrowed > 30, "only {narrowed} wards lost a pattern");
}

/// Only Ana can do Monday's night. That is Ana's one shift, which leaves Tuesday's to Ben.
#[test]
fn arc_consistency_follows_a_consequence_from_nurse_to_nurse() {
    let sketch = Sketch::new()
        .rule("Count(of: Work, most: 1)", "Must")
        .add("cover", r#"(of: Shift("N"), min: (1, Must))"#)
        .pins(1, "-?");
    let left = |consistency| {
        let mut cells = Vec::new();
        with_problem(&sketched(&sketch, 2, 2), |wcsp| {
            (0..2).for_each(|nurse| wcsp.unassign(nurse));
            assert_eq!(wcsp.preprocess(consistency, &[0, 1], 0), Ok(true));
            cells = [0, 1].map(|nurse| wcsp.cover.cells(nurse).to_vec()).concat();
        });
        cells
    };
    let off = CodeSet::from(Code::OFF);
    let night = Code(3).into();
    let any = CodeSet::first(4);
    assert_eq!(left(Consistency::NodeAndArc), [night, off, off, night]);
    assert_eq!(left(Consistency::Node), [any, any, off, any]);
}

#[test]
fn a_narrowed_domain_keeps_the_present_pattern_and_gives_no_proof() {
    let sketch = Sketch::new()
        .rule("Count(of: Work, least: 9)", "Must")
        .add("cover", "(of: AnyShift, min: (3, Low))");
    with_problem(&sketched(&sketch, 2, 16), |wcsp| {
        for (narrowing, most_open) in [(1, 16), (3, 8), (5, 2), (7, 0)] {
            wcsp.domains[0] = wcsp.domain_of(0, narrowing).unwrap();
            let cells = &wcsp.domains[0].cells;
            assert!(cells.iter().filter(|cell| cell.len() > 1).count() <= most_open);
            assert!(cells.iter().zip(wcsp.roster.row(0)).all(|(cell, &code)| cell.contains(code)));
            assert_eq!((wcsp.row_score(0), wcsp.is_complete()), (Score::ZERO, false));
        }
    });
}

#[test]
fn a_ward_with_too_much_cover_to_hold_is_refused() {
    let mut task = sketched(&Sketch::new().add("cover", "(of: AnyShift, min: (1, Must))"), 2, 1);
    assert_eq!(refusal(&task), None);
    let mut model = Model::clone(&task.model);
    let parts = &mut model.day_terms[0].parts;
    *parts = vec![Part { nurses: (0..2000).collect(), ..parts[0].clone() }; 20_000];
    task.model = model.into();
    assert!(refusal(&task).is_some_and(|reason| reason.to_string().contains("auto")));
}
