//! Bounds and claims, against every roster of small random wards and against known optima.

use std::sync::{Arc, Barrier, LazyLock};
use std::time::Duration;

use super::{Scripted, imperfect_ward, iterations, sample, task};
use crate::score::{Score, score};
use crate::solve::{
    Anneal, Budget, Deadline, Event, Job, Solver, Status, Task, TestClock, all, find, run,
};
use crate::test_support::{Dice, Size, every_roster, held_down, lowered};

/// A task with few rosters, and their scores.
pub fn small_task(seed: u64) -> (Task, Vec<Score>) {
    let dice = &mut Dice::new(seed);
    let nurses = dice.roll(2..=5);
    let days = dice.pick(&[1, 2, 4, 8, 15]);
    let (_, model) =
        lowered(seed, Size { nurses, days, shifts: dice.roll(1..=3), rules: dice.roll(1..=12) });
    let (start, domains) = held_down(dice, &model, &Vec::from_iter(0..nurses), 1500);
    let scores =
        every_roster(&start, &domains).iter().map(|roster| score(&model, roster)).collect();
    let task = Task::new(Arc::new(model), start, iterations(400_000));
    (Task { domains, seed, threads: dice.pick(&[1, 1, 1, 3]), ..task }, scores)
}

/// Returns whether the run proved its roster the best.
pub fn check_claims(solver: &dyn Solver, task: &Task, scores: &[Score]) -> bool {
    let outcome = run(solver, task);
    let seed = task.seed;
    let (found, best) = (outcome.score, scores.iter().copied().min().unwrap());
    assert_eq!(outcome.dropped_offers, 0, "ward {seed}");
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
    let mut unproven = Vec::new();
    let mut short_of_cover = 0;
    let mut forced = 0;
    for seed in 0..wards {
        let (task, scores) = small_task(seed);
        // How threads divide the iterations is up to the system, so only one thread has to finish its proof.
        if task.threads > 1 {
            check_claims(all()[0], &task, &scores);
        }
        if !check_claims(all()[0], &Task { threads: 1, ..task }, &scores) {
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
    let wards = 40;
    let mut bounded = 0;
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
    static CLOCK: LazyLock<Arc<TestClock>> = LazyLock::new(TestClock::stopped);
    static RECEIVED: Barrier = Barrier::new(2);
    static PROVER: Scripted = Scripted(|search| {
        let best = search.best_score();
        let prove = |gap: i64| {
            search.prove(Score { penalty: best.penalty - gap, ..best });
            assert!(!search.deadline.is_stopped());
        };
        prove(2);
        RECEIVED.wait();
        prove(3);
        // The job reads the clock before each look, so two readings have a whole look between them.
        CLOCK.wait_for_readings(2);
        prove(1);
        RECEIVED.wait();
        search.prove(best);
        assert!(search.deadline.is_stopped());
    });
    let budget = Budget { time: Some(Duration::from_secs(1)), iterations: None };
    let task = Task { outer: Deadline::on(&CLOCK), ..task(&imperfect_ward(), budget) };
    let penalty = score(&task.model, &task.start).penalty;
    let job = Job::start(&PROVER, task, || {});
    let next = || job.events().recv_timeout(Duration::from_secs(60)).unwrap();
    for expected in [penalty - 2, penalty - 1] {
        let event = next();
        assert!(matches!(event, Event::Bound(bound) if bound == expected), "{event:?}");
        RECEIVED.wait();
    }
    let event = next();
    assert!(matches!(&event, Event::Finished(end) if end.bound == Some(penalty)), "{event:?}");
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
