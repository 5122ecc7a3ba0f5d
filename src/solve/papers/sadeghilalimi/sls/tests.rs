use std::collections::BTreeSet;

use super::{Sls, descend};
use crate::score::score;
use crate::solve::papers::sadeghilalimi::wcsp::tests::{sketched, with_problem};
use crate::solve::tests::proofs::small_task;
use crate::solve::tests::sample;
use crate::solve::{Task, find, run};
use crate::test_support::{Sketch, every_roster};
use crate::ward::Roster;

const ALL: [Sls; 3] = [Sls::Random, Sls::DepthFirst, Sls::Propagated];

fn start(method: Sls, task: &Task) -> Roster {
    let mut roster = task.start.clone();
    with_problem(task, |wcsp| {
        method.start(wcsp).unwrap();
        assert_eq!(wcsp.score(), score(&task.model, &wcsp.roster));
        roster = wcsp.roster.clone();
    });
    roster
}

#[test]
fn the_descent_ends_where_no_one_nurse_has_a_better_pattern() {
    let mut improved = 0;
    for seed in 0..150 {
        let task = small_task(seed).0;
        // Cover by the hour can count two cells of one nurse, and then the prices are not exact.
        if task.model.day_terms.iter().any(|term| term.hours.is_some()) {
            continue;
        }
        with_problem(&task, |wcsp| {
            let before = wcsp.score();
            descend(wcsp).unwrap();
            let end = &wcsp.roster;
            let after = score(&task.model, &wcsp.roster);
            for roster in every_roster(&task.start, &task.domains) {
                let changed =
                    wcsp.free.iter().filter(|&&nurse| roster.row(nurse) != end.row(nurse));
                assert!(changed.count() > 1 || score(&task.model, &roster) >= after, "ward {seed}");
            }
            improved += usize::from(after < before);
        });
    }
    assert!(improved > 30, "only {improved} rosters were improved");
}

#[test]
fn every_start_is_feasible_and_blind_to_costs() {
    for method in ALL {
        let task = sample("cost_10.ron", 0);
        let scores = (0..5).map(|seed| start(method, &Task { seed, ..task.clone() }));
        let scores: BTreeSet<_> = scores.map(|roster| score(&task.model, &roster)).collect();
        assert_eq!(scores.len(), 5, "{method:?}");
        for score in scores {
            assert!(score.keeps_every_must() && score.penalty > 3 * 450, "{method:?}: {score:?}");
        }
    }
}

/// Whoever is taken first must leave the nights to the one nurse who can do nothing else.
#[test]
fn a_depth_first_start_backs_out_of_a_dead_end() {
    let sketch = ["E", "L", "N"].iter().fold(Sketch::new(), |sketch, code| {
        sketch.add("cover", &format!(r#"(of: Shift("{code}"), min: (1, Must))"#))
    });
    let sketch = sketch
        .rule(r#"Never(of: Shifts(["E", "L"]))"#, r#"Must, who: Nurses(["ana"])"#)
        .rule(r#"Count(of: Shift("E"), most: 0)"#, r#"Must, who: Nurses(["ben"])"#)
        .rule("Count(of: Work, most: 0)", "Low");
    for method in [Sls::DepthFirst, Sls::Propagated] {
        for seed in 0..12 {
            let task = Task { seed, ..sketched(&sketch, 3, 2) };
            assert!(score(&task.model, &start(method, &task)).keeps_every_must(), "{method:?}");
        }
    }
}

/// Only one assignment of shifts to nurses meets cover, which plain search finds only by trial.
#[test]
fn propagation_finds_a_start_where_plain_search_gives_up() {
    let sketch = ["E", "L", "N"].iter().fold(Sketch::new(), |sketch, code| {
        sketch.add("cover", &format!(r#"(of: Shift("{code}"), min: (1, Must))"#))
    });
    let sketch = sketch
        .rule(r#"Never(of: Shifts(["E", "L"]))"#, r#"Must, who: Nurses(["ana"])"#)
        .rule(r#"Never(of: Shift("E"))"#, r#"Must, who: Nurses(["ben"])"#)
        .rule("Count(of: Work, most: 0)", "Low");
    let feasible = |method| {
        let task = |seed| Task { seed, ..sketched(&sketch, 3, 21) };
        let tasks = (0..12).map(task);
        tasks.filter(|task| score(&task.model, &start(method, task)).keeps_every_must()).count()
    };
    assert_eq!(feasible(Sls::Propagated), 12);
    assert!(feasible(Sls::DepthFirst) < 12);
}

#[test]
fn one_start_ends_by_itself_and_more_do_better() {
    let with = |starts: u32| {
        let mut task = sample("cost_10.ron", u64::MAX);
        task.parameters.insert("starts".to_owned(), starts);
        run(find("sls").unwrap(), &task).score
    };
    assert!(with(1).keeps_every_must());
    assert!(with(30) < with(1));
}

#[test]
fn a_given_roster_is_improved_before_any_other_is_made() {
    let mut task = sample("cost_10.ron", 10_000_000);
    let best = run(find("bnb").unwrap(), &task);
    task.start = best.roster;
    let spare =
        task.start.cells().find(|cell| task.start.row(cell.nurse) == [Default::default(); 7]);
    task.start[spare.unwrap()] = crate::ward::Code(1);
    task.parameters.insert("starts".to_owned(), 1);
    assert!(score(&task.model, &task.start) > best.score);
    // One of the two who now work that shift gives it up.
    let improved = run(find("sls").unwrap(), &task);
    assert!(improved.score < score(&task.model, &task.start));
    assert_eq!(task.start.changes_to(&improved.roster).len(), 1);
}
