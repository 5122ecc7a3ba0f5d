use super::{iterations, sample, task};
use crate::score::{Score, score};
use crate::solve::methods::anneal::Anneal;
use crate::solve::{Task, run};
use crate::test_support::{Size, every_roster, random_ward};
use crate::ward::Ward;

#[test]
fn annealing_finds_the_optimum_of_tiny_wards() {
    let shapes = [(1, 9, 2), (2, 7, 1), (3, 3, 2), (2, 3, 4), (7, 1, 3)];
    let mut missed = Vec::new();
    for (seed, (nurses, days, shifts)) in (0..100).zip(shapes.into_iter().cycle()) {
        let ward = random_ward(seed, Size { nurses, days, shifts, rules: 8 });
        let task = task(&ward, iterations(100_000));
        let mut start = task.start.clone();
        task.domains.conform(&mut start);
        let rosters = every_roster(&start, &task.domains);
        let best = rosters.iter().map(|roster| score(&task.model, roster)).min().unwrap();
        let found = run(&Anneal, &task).score;
        assert_eq!(
            (found.hard_nurse, found.hard_cover),
            (best.hard_nurse, best.hard_cover),
            "ward {seed}"
        );
        missed.extend((found != best).then_some((seed, found, best)));
    }
    // Annealing promises no optimum, and misses the least penalty on about one ward in a hundred.
    assert!(missed.len() <= 3, "{missed:?}");
}

/// Four nurses for a fortnight, with cover and rules as a ward file gives them.
fn fortnight(cover: &str, rules: &str, pins: &str) -> Ward {
    let nurses = ["a", "b", "c", "d"].map(|id| format!("(id: {id:?}, name: {id:?})")).join(",");
    let text = format!(
        r#"(format: 1, name: "Fortnight", period: (first: "2027-03-01", last: "2027-03-14"),
            shifts: [(code: "D", paid: "8:00")], nurses: [{nurses}],
            cover: [{cover}], rules: [{rules}], pins: [{pins}])"#
    );
    crate::io::parse_ward("fortnight.ron".as_ref(), &text).unwrap().ward
}

#[test]
fn impossible_cover_is_left_short_evenly_and_no_nurse_pays_for_it() {
    let rules = "(rule: Count(of: Work, most: 7), priority: Must),
                 (rule: NoSingleDayOn, priority: Normal)";
    let ward = fortnight("(of: AnyShift, min: (4, Must))", rules, "");
    let outcome = run(&Anneal, &task(&ward, iterations(100_000)));
    // 28 shifts over 14 days leave each day two short.
    assert_eq!(outcome.score, Score { hard_nurse: 0, hard_cover: 14 * 2 * 2, penalty: 0 });
}

#[test]
fn a_breach_that_pins_force_does_not_hold_up_the_rest() {
    let rules = "(rule: Run(of: Work, least: 2, most: 3), priority: Must),
                 (rule: Count(of: Work, least: 7, most: 7), priority: Normal)";
    let pins = r#"(nurse: "a", date: "2027-03-01", until: "2027-03-05", code: "D")"#;
    let ward = fortnight("(of: AnyShift, min: (2, Must))", rules, pins);
    let outcome = run(&Anneal, &task(&ward, iterations(100_000)));
    assert_eq!(outcome.score, Score { hard_nurse: 2, hard_cover: 0, penalty: 0 });
}

#[test]
fn the_medical_ward_keeps_every_must_within_a_few_moves() {
    let task = sample("medical_ward.ron", 100_000);
    for seed in 1..=5 {
        let outcome = run(&Anneal, &Task { seed, ..task.clone() });
        assert!(outcome.score.keeps_every_must(), "seed {seed}: {:?}", outcome.score);
    }
}
