use std::collections::BTreeSet;

use super::FAMILY;
use super::crossover::{Crossover, CutLines};
use super::mutation::{mutate, swap_days, swap_nurses};
use super::selection::ParentSelection;
use crate::score::score;
use crate::solve::engines::population::Flip;
use crate::solve::engines::population::tests::{random_task, rng, sketched, spelt, with_evaluator};
use crate::solve::tests::sample;
use crate::solve::{Task, all, run};
use crate::test_support::Sketch;
use crate::ward::{Cell, Code};

const WARDS: [&str; 3] = ["ea_24.ron", "ea_34.ron", "ea_39.ron"];

fn draws(selection: ParentSelection, fitness: &[f64]) -> Vec<[usize; 2]> {
    let rng = &mut rng();
    (0..6000).map(|_| selection.parents(fitness, 0.4, rng)).collect()
}

fn pairs(selection: ParentSelection, fitness: &[f64]) -> BTreeSet<[usize; 2]> {
    draws(selection, fitness).into_iter().collect()
}

#[test]
fn rank_takes_the_two_best() {
    assert_eq!(pairs(ParentSelection::Rank, &[1.0; 12]), [[0, 1]].into());
}

/// Of the six pairs among four, the best is in three, the next wins two and the third wins one.
#[test]
fn a_tournament_takes_the_better_of_two_and_no_one_twice() {
    let draws = draws(ParentSelection::Tournament, &[1.0; 4]);
    for (rank, expected) in [3000, 2000, 1000].into_iter().enumerate() {
        let wins = draws.iter().filter(|pair| pair[0] == rank).count();
        assert!(wins.abs_diff(expected) < 150, "{rank} wins {wins}");
    }
    let pairs: BTreeSet<_> = draws.into_iter().collect();
    assert_eq!(pairs, [[0, 1], [0, 2], [1, 0], [1, 2], [2, 0], [2, 1]].into());
}

/// Of six out of twelve, two rank between the parents and two below the second.
#[test]
fn mx_takes_the_best_of_each_half_of_a_random_half() {
    let possible = (0..10).flat_map(|first| (first + 3..10).map(move |second| [first, second]));
    assert_eq!(pairs(ParentSelection::Mx, &[1.0; 12]), possible.collect());
}

#[test]
fn discovery_takes_any_two_that_differ_enough_and_ends_where_none_do() {
    let far = [[0, 2], [0, 3], [1, 3], [2, 0], [3, 0], [3, 1]];
    assert_eq!(pairs(ParentSelection::Discovery, &[50.0, 80.0, 100.0, 150.0]), far.into());
    assert_eq!(
        pairs(ParentSelection::Discovery, &[90.0, 91.0, 92.0, 93.0]),
        [[0, 3], [3, 0]].into()
    );
    assert_eq!(pairs(ParentSelection::Discovery, &[0.0; 4]).len(), 12);
}

/// Every first child of a roster of earlies and one of nights, for four nurses.
fn first_children(crossover: Crossover, ward: &Sketch, days: usize) -> Vec<String> {
    let [a, b] = ["E", "N"].map(|code| sketched(ward, &[code.repeat(days).as_str(); 4]));
    let cut_lines = CutLines::of(&a.model);
    let rng = &mut rng();
    let child = |_| spelt(&crossover.children([&a.start, &b.start], &cut_lines, rng)[0]).join(" ");
    (0..20).map(child).collect::<BTreeSet<_>>().into_iter().collect()
}

fn with_cleo_senior() -> Sketch {
    let cover =
        r#"(of: AnyShift, min: (2, Must)), (of: AnyShift, skill: "Senior", min: (1, Must))"#;
    Sketch::new().nurse(2, r#"grade: "Senior""#).add("cover", cover)
}

#[test]
fn row_crossover_exchanges_the_seniors_or_else_the_first_half_of_the_staff() {
    assert_eq!(first_children(Crossover::Row, &with_cleo_senior(), 3), ["EEE EEE NNN EEE"]);
    assert_eq!(first_children(Crossover::Row, &Sketch::new(), 3), ["NNN NNN EEE EEE"]);
}

#[test]
fn block_crossover_exchanges_the_seniors_before_a_weeks_end_and_the_juniors_after_it() {
    let cut = |before: usize, after: usize| {
        let row = |first: &str, then: &str| first.repeat(before) + &then.repeat(after);
        [row("E", "N"), row("E", "N"), row("N", "E"), row("E", "N")].join(" ")
    };
    let children = |days| first_children(Crossover::Block, &with_cleo_senior(), days);
    assert_eq!(children(14), [cut(7, 7)]);
    assert_eq!(children(21), [cut(14, 7), cut(7, 14)]);
    assert_eq!(children(6), [cut(3, 3)]);
}

fn flip(day: i32, code: u8) -> Flip {
    Flip { cell: Cell { nurse: 0, day }, codes: Code(code).into() }
}

/// The paper's second example.
#[test]
fn a_lone_day_off_is_swapped_with_a_lone_working_day() {
    let ward = Sketch::of("NoSingleDayOff").rule("NoSingleDayOn", "Low");
    let task = sketched(&ward, &["EE-EE--E--EE"]);
    let rng = &mut rng();
    for _ in 0..20 {
        with_evaluator(&task, |evaluator| {
            assert!(swap_days(evaluator, flip(2, 1), &[flip(7, 0)], rng));
            assert_eq!(spelt(evaluator.roster()), ["EEEEE-----EE"]);
        });
    }
}

#[test]
fn a_swap_between_nurses_keeps_the_number_on_each_shift() {
    let task = sketched(&Sketch::new(), &["EEEEE", "LLLLL", "NNNNN"]);
    let rng = &mut rng();
    let first_row = |_| {
        with_evaluator(&task, |evaluator| {
            assert!(swap_nurses(evaluator, flip(2, 3), rng));
            let rows = spelt(evaluator.roster());
            assert_eq!(rows[2].replace('N', "n").replace('E', "N").replace('n', "E"), rows[0]);
            rows[0].clone()
        })
    };
    let segments = "EENEE EENNE EENNN ENNEE ENNNE ENNNN NNNEE NNNNE NNNNN";
    assert!((0..300).map(first_row).collect::<BTreeSet<_>>().iter().eq(segments.split(' ')));
}

#[test]
fn mutation_mends_the_rotation_and_leaves_a_sound_row_alone() {
    let rule = r#"NotFollowedBy(first: Shift("N"), then: Shift("E"))"#;
    let task = sketched(&Sketch::new().rule(rule, "Must"), &["NE-----", "LLLLLLL"]);
    with_evaluator(&task, |evaluator| {
        let rng = &mut rng();
        mutate(evaluator, rng);
        let mended = evaluator.finish();
        assert!(mended.score.keeps_every_must(), "{:?}", spelt(&mended.roster));
        mutate(evaluator, rng);
        assert_eq!(evaluator.finish(), mended);
    });
}

#[test]
fn on_any_ward_mutation_scores_truly_keeps_to_the_domains_and_does_no_harm() {
    let mut improved = 0;
    for seed in 0..60 {
        let task = random_task(seed);
        let rng = &mut rng();
        with_evaluator(&task, |evaluator| {
            for _ in 0..5 {
                let before = evaluator.state.score();
                mutate(evaluator, rng);
                let after = evaluator.finish();
                assert_eq!(after.score, score(&task.model, &after.roster), "ward {seed}");
                assert!(after.score <= before && task.domains.admit(&after.roster), "ward {seed}");
                improved += usize::from(after.score < before);
            }
        });
    }
    assert!(improved >= 150, "{improved}");
}

#[test]
fn each_pairing_improves_on_its_first_population_in_its_own_way() {
    let first = run(FAMILY.methods[0], &sample(WARDS[2], 0)).score;
    let mut rosters = BTreeSet::new();
    for &method in FAMILY.methods {
        let last = run(method, &sample(WARDS[2], 100));
        assert!(last.score < first && last.score.penalty < first.penalty / 2, "{}", method.name());
        rosters.insert(spelt(&last.roster));
    }
    assert_eq!(rosters.len(), 8);
}

#[test]
fn the_default_method_breaks_no_must_on_the_papers_wards() {
    for file in WARDS {
        for seed in 1..=3 {
            let score = run(all()[0], &Task { seed, ..sample(file, 300_000) }).score;
            assert!(score.keeps_every_must(), "{file}, seed {seed}: {score:?}");
        }
    }
}
