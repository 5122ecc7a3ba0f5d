use super::{PLENTY, task};
use crate::score::Score;
use crate::solve::tests::iterations;
use crate::solve::tests::proofs::{check_claims, small_task};
use crate::solve::{Solver, Task, find, run};
use crate::test_support::{Size, Sketch, lowered};

const ALONE_AND_TOGETHER: [&str; 3] = ["ip", "cp", "hybrid"];
const ABLATIONS: [&str; 2] = ["hybrid:no-symmetry", "hybrid:no-balancer"];

fn method(name: &str) -> &'static dyn Solver {
    find(name).filter(|solver| solver.name() == name).unwrap()
}

#[test]
fn every_small_ward_is_solved_with_a_true_proof() {
    let mut short_of_cover = 0;
    let mut forced = 0;
    for seed in 0..200 {
        let (task, scores) = small_task(seed);
        let task = Task { budget: PLENTY, ..task };
        let best = *scores.iter().min().unwrap();
        for name in ALONE_AND_TOGETHER.into_iter().chain([ABLATIONS[seed as usize % 2]]) {
            let outcome = run(method(name), &task);
            let found = (outcome.score, outcome.bound);
            assert_eq!(found, (best, Some(best.penalty)), "{name} on ward {seed}");
        }
        short_of_cover += usize::from(best.hard_cover > 0);
        forced += usize::from(best.hard_nurse > 0);
    }
    assert!(short_of_cover > 20 && forced > 20, "the wards are too much alike");
}

#[test]
fn a_search_that_is_cut_short_claims_only_what_is_true() {
    let mut unproven = 0;
    for seed in 1000..1060 {
        let (task, scores) = small_task(seed);
        for (name, count) in ALONE_AND_TOGETHER.iter().flat_map(|name| [(name, 50), (name, 250)]) {
            let task = Task { budget: iterations(count), ..task.clone() };
            unproven += usize::from(!check_claims(method(name), &task, &scores));
        }
    }
    assert!(unproven > 30, "only {unproven} searches were cut short");
}

/// Too large to try every roster, so each method's claims are held against the others' rosters.
#[test]
fn no_method_gets_below_anothers_bound() {
    let mut bounded = 0;
    for seed in 0..16 {
        let (ward, model) = lowered(seed, Size { nurses: 3, days: 9, shifts: 2, rules: 8 });
        let task = Task::new(model.into(), ward.grid(), iterations(30_000));
        let task = Task { threads: 1, seed, ..task };
        let outcomes = ["ip", "cp", "hybrid", "auto"].map(|name| run(method(name), &task));
        let best = outcomes.iter().map(|outcome| outcome.score).min();
        for outcome in &outcomes {
            let lower_bound = outcome.bound.map(|penalty| Score { penalty, ..outcome.score });
            assert!(lower_bound <= best, "ward {seed}");
        }
        bounded += outcomes[..3].iter().filter(|outcome| outcome.bound.is_some()).count();
    }
    assert!(bounded > 30, "only {bounded} runs got a bound");
}

#[test]
fn a_ward_too_large_for_memory_is_declined_unless_little_of_it_is_open() {
    let mut task = task(
        Sketch::new().default_rules().add("cover", "(of: AnyShift, min: (9, Must))").open(150, 364),
    );
    for name in ALONE_AND_TOGETHER.into_iter().chain(ABLATIONS) {
        let reason = method(name).refusal(&task).unwrap().to_string();
        assert!(reason.contains("150 nurses for 364 days") && reason.contains("auto"), "{reason}");
    }
    task.hold(task.start.cells().filter(|cell| cell.day < 360));
    assert_eq!(method("hybrid").refusal(&task), None);
}

#[test]
fn weights_beyond_32_bits_are_solved_by_highs_and_declined_by_pumpkin() {
    let ward = |weight: u32| {
        let cover = format!("(of: AnyShift, min: (1, Weight({weight})))");
        task(Sketch::of("Count(of: Work, most: 4)").add("cover", &cover).open(1, 7))
    };
    assert_eq!(run(method("ip"), &ward(1_000_000_000)).bound, Some(3));
    for name in ["cp", "hybrid"] {
        assert!(method(name).refusal(&ward(1_000_000_000)).unwrap().to_string().contains("auto"));
        // The start's penalty does not fit in 32 bits either, but that of a fair roster does.
        assert_eq!(run(method(name), &ward(400_000_000)).bound, Some(3));
    }
}

#[test]
fn a_squared_breach_too_large_to_write_out_is_declined() {
    let cover =
        |level: u32| Sketch::new().add("cover", &format!("(of: AnyShift, min: ({level}, Must))"));
    let count = |least: u32| {
        let rule = format!("Count(of: Work, least: {least})");
        Sketch::new().rule(&rule, "Low, charged: Squared").pins(0, "-------")
    };
    for ward in [cover, count] {
        let refusal = |number| method("ip").refusal(&task(ward(number).open(1, 7)));
        assert!(refusal(100).is_none() && refusal(10_000_000).is_some());
    }
}
