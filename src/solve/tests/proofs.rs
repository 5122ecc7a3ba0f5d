//! Bounds and claims, against every roster of small random wards and against known optima.

use std::sync::Arc;
use std::thread;
use std::time::Duration;

use super::{ENDLESS, Scripted, imperfect_ward, iterations, sample, task};
use crate::score::{Score, score};
use crate::solve::{Anneal, Event, Job, Solver, Status, Task, all, find, run};
use crate::test_support::{Dice, Size, every_roster, held_down, lowered};

/// A task with few rosters, and their scores.
pub fn small_task(seed: u64) -> (Task, Vec<Score>) {
    let dice = &mut Dice::new(seed);
    let (nurses, days) = (dice.roll(2..=5), dice.pick(&[1, 2, 4, 8, 15]));
    let (_, model) =
        lowered(seed, Size { nurses, days, shifts: dice.roll(1..=3), rules: dice.roll(1..=12) });
    let (start, domains) = held_down(dice, &model, &Vec::from_iter(0..nurses), 1500);
    let scores =
        every_roster(&start, &domains).iter().map(|roster| score(&model, roster)).collect();
    let task = Task::new(Arc::new(model), start, iterations(400_000));
    (Task { domains, seed, threads: dice.pick(&[1, 1, 1, 3]), ..task }, scores)
}

/// Tells whether the run proved its roster the best.
pub fn check_claims(solver: &dyn Solver, task: &Task, scores: &[Score]) -> bool {
    let (outcome, seed) = (run(solver, task), task.seed);
    let (found, best) = (outcome.score, scores.iter().copied().min().unwrap());
    if let Some(bound) = outcome.bound {
        assert_eq!(
            (found.hard_nurse, found.hard_cover),
            (best.hard_nurse, best.hard_cover),
            "ward {seed}"
        );
        assert!(bound <= best.penalty, "ward {seed}: bound {bound} is above {best:?}");
    }
    match outcome.status {
        Status::Optimal => assert_eq!(found, best, "ward {seed}"),
        Status::Infeasible => assert!(!best.keeps_every_must(), "ward {seed}"),
        Status::Feasible | Status::Unknown => {}
    }
    outcome.bound == Some(found.penalty)
}

#[test]
fn nearly_every_small_ward_is_solved_with_a_true_proof() {
    let wards = 400;
    let (mut unproven, mut short_of_cover, mut forced) = (Vec::new(), 0, 0);
    for seed in 0..wards {
        let (task, scores) = small_task(seed);
        if !check_claims(all()[0], &task, &scores) {
            unproven.push(seed);
        }
        let best = scores.iter().min().unwrap();
        short_of_cover += u64::from(best.hard_cover > 0);
        forced += u64::from(best.hard_nurse > 0);
    }
    assert!(unproven.len() as u64 <= wards / 50, "no proof for wards {unproven:?}");
    for count in [short_of_cover, forced] {
        assert!((wards / 10..wards * 9 / 10).contains(&count), "the wards are too much alike");
    }
}

#[test]
fn a_search_that_is_cut_short_claims_only_what_is_true() {
    let mut unproven = 0;
    for seed in 1000..1100 {
        let (task, scores) = small_task(seed);
        for count in [300, 3000, 10_000] {
            let task = Task { budget: iterations(count), ..task.clone() };
            unproven += usize::from(!check_claims(all()[0], &task, &scores));
        }
    }
    assert!(unproven > 50, "only {unproven} searches were cut short");
}

/// Too large to try every roster, so the claims are held against what another search finds.
#[test]
fn no_other_search_gets_below_a_bound() {
    let (wards, mut bounded) = (40, 0);
    for seed in 0..wards {
        let (ward, model) = lowered(seed, Size { days: 14, ..Size::varied(seed) });
        let task = Task::new(Arc::new(model), ward.grid(), iterations(300_000));
        let task = Task { threads: 1, seed, ..task };
        let first = run(all()[0], &task);
        let again = Task { start: first.roster, seed: !seed, ..task.clone() };
        let again = run(&Anneal, &Task { budget: iterations(30_000), ..again }).score;
        let other = run(all()[0], &Task { seed: !seed, ..task }).score;
        if let Some(penalty) = first.bound {
            assert!(again.min(other) >= Score { penalty, ..first.score }, "ward {seed}");
            bounded += 1;
        }
    }
    assert!(bounded > wards / 2, "only {bounded} wards got a bound");
}

#[test]
fn a_job_streams_rising_bounds_and_ends_at_one_that_is_reached() {
    static PROVER: Scripted = Scripted(|search| {
        let best = search.best_score();
        for penalty in [best.penalty - 2, best.penalty - 3, best.penalty - 1] {
            search.prove(Score { penalty, ..best });
            assert!(!search.meter.is_cut_off());
            thread::sleep(Duration::from_millis(120));
        }
        search.prove(best);
        assert!(search.meter.is_cut_off());
    });
    let task = task(&imperfect_ward(), ENDLESS);
    let penalty = score(&task.model, &task.start).penalty;
    let job = Job::start(&PROVER, task, || {});
    let mut bounds = Vec::new();
    for event in job.events() {
        match event {
            Event::Bound(bound) => bounds.push(bound),
            Event::Finished(outcome) => assert_eq!(outcome.bound, Some(penalty)),
            _ => panic!("{event:?}"),
        }
    }
    assert!(!bounds.is_empty() && bounds.is_sorted_by(|a, b| a < b), "{bounds:?}");
    assert!(bounds.iter().all(|bound| (penalty - 2..=penalty).contains(bound)), "{bounds:?}");
}

/// Each figure is the optimum that an exact solver proves for the paper's model.
#[test]
fn the_optima_of_the_cost_wards_are_proven() {
    for name in ["auto", "bnb", "bnb:nc", "ip", "hybrid"] {
        for (file, optimum) in [("cost_5.ron", 603), ("cost_10.ron", 450), ("cost_15.ron", 305)] {
            let outcome = run(find(name).unwrap(), &sample(file, 10_000_000));
            let found = (outcome.status, outcome.score, outcome.bound);
            let best = Score { penalty: optimum, ..Score::ZERO };
            assert_eq!(found, (Status::Optimal, best, Some(optimum)), "{name} on {file}");
        }
    }
}
