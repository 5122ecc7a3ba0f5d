//! Each of the six parts by itself.

use std::collections::BTreeSet;

use super::hierarchy::{Csp, CspResult, Hierarchy};
use super::weeks::{weeks, within};
use super::{Hybrid, balancer, decomposer, presolver};
use crate::score::{Score, score};
use crate::solve::engines::exact::tests::{PLENTY, penalty, search_for_penalty, task};
use crate::solve::engines::exact::{
    Formulation, LevelProblem, ScoreLevel, SoftConstraint, SymmetryGroups, minimise,
};
use crate::solve::engines::highs::BranchAndCut;
use crate::solve::engines::pumpkin::Pumpkin;
use crate::solve::tests::proofs::small_task;
use crate::solve::tests::{iterations, sample};
use crate::solve::{Search, Solver, Task, run};
use crate::test_support::{Dice, Size, Sketch, every_roster, lowered, random_roster};
use crate::ward::{Cell, Code};

const ONE_SHIFT: &str = r#"(code: "E", time: ("07:00", "15:00"), paid: "7:30")"#;
const PAPERS: Hierarchy = Hierarchy { threshold: 10, solutions: 500, gap: 0.05 };

fn one_shift() -> Sketch {
    Sketch::new().shifts(ONE_SHIFT)
}

fn climb(hierarchy: &Hierarchy, search: &Search) -> Vec<(i64, CspResult)> {
    let levels = hierarchy.climb(&penalty(search), &search.deadline);
    levels.iter().map(|csp| (csp.lightest, csp.verdict)).collect()
}

/// One nurse cannot both cover every day (100) and keep to two shifts (20), and would rather not
/// work at all (1). The best roster covers all three days, for 23.
fn torn() -> Task {
    let ward = one_shift()
        .add("cover", "(of: AnyShift, min: (1, High))")
        .rule("Count(of: Work, most: 2)", "Weight(20)")
        .rule("Never(of: Work)", "Low");
    task(ward.open(1, 3))
}

#[test]
fn the_presolver_chooses_ip_only_if_its_bound_beats_the_relaxations() {
    let choice = |ward: &Sketch| {
        // Dev's Must is not yet proven to be forced, so no proof ends the search.
        let ward = ward.clone().rule("Count(of: Work, least: 2)", r#"Must, who: Nurses(["dev"])"#);
        let search = Search::start(task(ward.pins(3, "-").open(4, 1)));
        presolver::choose(|| penalty(&search), 10_000, &search.deadline)
    };
    let wishing = one_shift().rule("Count(of: Work, least: 1)", "Low");
    let apart = |ward: Sketch, pair: &str| {
        ward.rule("NeverTogether(of: Work)", &format!("Must, who: Nurses([{pair}])"))
    };
    let two = apart(wishing.clone(), r#""ana", "ben""#);
    // Fractions let each of three nurses who may not meet work half the day.
    let three = apart(apart(two.clone(), r#""ben", "cleo""#), r#""ana", "cleo""#);
    assert_eq!([&wishing, &two, &three].map(choice), [None, None, Some(BranchAndCut::Proof)]);
}

#[test]
fn the_threshold_rises_past_a_level_that_is_infeasible() {
    let search = Search::start(torn());
    let levels = climb(&PAPERS, &search);
    assert_eq!(levels[..2], [(20, CspResult::Infeasible), (100, CspResult::Feasible(23))]);
    assert_eq!(search.best_score().penalty, 23);
    assert_eq!(climb(&Hierarchy { threshold: 20, ..PAPERS }, &Search::start(torn()))[0].0, 100);
}

#[test]
fn the_threshold_stops_rising_once_a_level_is_worse_by_the_gap() {
    let ward = one_shift()
        .add("cover", "(of: AnyShift, min: (1, High))")
        .rule("Count(of: Work, least: 6)", "Weight(50)")
        .rule("Count(of: Work, least: 7)", "Weight(20)")
        .rule("Never(of: Work)", "Normal");
    let levels = |gap: f64| {
        let search = Search::start(task(ward.open(2, 7)));
        climb(&Hierarchy { solutions: 1, gap, ..PAPERS }, &search)
    };
    // With one roster a level, each is only as good as its hard constraints make it.
    let (strict, lax) = (levels(0.05), levels(1.0));
    let [(20, CspResult::Feasible(140)), (50, CspResult::Feasible(worse))] = strict[..] else {
        panic!("{strict:?}");
    };
    assert!(worse > 140 && lax.len() == 4, "{strict:?} and {lax:?}");
}

#[test]
fn the_ip_solver_starts_from_the_best_roster_and_ends_at_the_decomposers_bound() {
    let cold = sample("cost_10.ron", 10_000_000);
    let warm = Task { start: run(&Hybrid::Full, &cold).roster, ..cold };
    for setting in [BranchAndCut::Proof, BranchAndCut::Heuristic] {
        // Too little for HiGHS to come by any roster of its own.
        let brief = Search::start(Task { budget: iterations(1), ..warm.clone() });
        let result = minimise(penalty(&brief), &setting, &brief.deadline);
        assert_eq!((result.best, result.to_beat), (Some(warm.start.clone()), 450));
    }
    // With a bound that the start meets, there is nothing left to do.
    let work = |bound: i64| {
        let search = Search::start(warm.clone());
        penalty(&search).prove(bound);
        assert_eq!(minimise(penalty(&search), &BranchAndCut::Proof, &search.deadline).bound, 450);
        search.deadline.iterations()
    };
    assert!(work(0) > 0 && work(450) == 0);
}

#[test]
fn only_nurses_alike_in_rules_skills_requests_pins_and_history_are_symmetric() {
    let ward = Sketch::of("Run(of: Work, most: 3)").add("skills", r#""senior""#).add(
        "cover",
        r#"(of: AnyShift, min: (1, Low)), (of: AnyShift, skill: "senior", min: (1, Low))"#,
    );
    let groups = |ward: Sketch| SymmetryGroups::of(&task(ward.open(3, 7))).0;
    assert_eq!(groups(ward.clone()), [[0, 1, 2]]);
    for different in [
        ward.clone().rule("NoSingleDayOn", r#"Low, who: Nurses(["ana"])"#),
        ward.clone().nurse(0, r#"skills: ["senior"]"#),
        ward.clone().asks("For(Off)", &[2]),
        ward.clone().pins(0, "?E"),
        ward.clone().history(0, "EE").history(1, "E-").history(2, "E-"),
    ] {
        assert_eq!(groups(different), [[1, 2]]);
    }
    let mut held = task(ward.open(3, 7));
    held.domains[Cell { nurse: 1, day: 4 }] = Code::OFF.into();
    assert_eq!(SymmetryGroups::of(&held).0, [[0, 2]]);
}

#[test]
fn the_symmetry_breaker_leaves_one_of_each_set_of_rosters_that_differ_only_in_order() {
    let task = task(Sketch::new().add("cover", "(of: AnyShift, min: (4, Low))").open(3, 2));
    let symmetry = SymmetryGroups::of(&task);
    let search = Search::start(task.clone());
    let mut admitted = 0;
    for roster in every_roster(&task.start, &task.domains) {
        let mut problem = LevelProblem::new(&search, ScoreLevel::Penalty, &symmetry);
        problem.reference = roster.clone();
        let programme = Formulation::of(&problem, &search.deadline).unwrap().programme;
        assert_eq!(programme.admits_start(), (0..3).map(|nurse| roster.row(nurse)).is_sorted());
        admitted += usize::from(programme.admits_start());
    }
    // Three of 16 rows, with repeats.
    assert_eq!(admitted, 18 * 17 * 16 / 6);
}

#[test]
fn the_symmetry_breaker_shortens_a_proof() {
    let ward = one_shift()
        .rule("Count(of: Work, most: 1)", "Must")
        .add("cover", "(of: AnyShift, min: (1, Low))");
    let work = |symmetry: &SymmetryGroups| {
        let search = Search::start(task(ward.open(6, 7)));
        minimise(
            LevelProblem::new(&search, ScoreLevel::Penalty, symmetry),
            &Pumpkin,
            &search.deadline,
        );
        assert_eq!(search.penalty_bound(), Some(1));
        search.deadline.iterations()
    };
    let (with, without) =
        (work(&SymmetryGroups::of(&task(ward.open(6, 7)))), work(&SymmetryGroups::default()));
    assert!(2 * with < without, "{with} against {without}");
}

#[test]
fn the_balancer_hardens_easy_constraints_and_undoes_what_leaves_no_roster() {
    let hardened = |verdicts: [CspResult; 2]| {
        let search = Search::start(torn());
        let levels = [20, 100].into_iter().zip(verdicts);
        let levels: Vec<Csp> =
            levels.map(|(lightest, verdict)| Csp { lightest, verdict }).collect();
        let hardened = balancer::harden(|| penalty(&search), &levels, &search.deadline);
        let broken = SoftConstraint::broken(&search.task.model, &search.best().0);
        assert!(hardened.is_disjoint(&broken), "the warm start is lost");
        hardened.iter().map(|constraint| constraint.weight).collect::<Vec<_>>()
    };
    assert_eq!(hardened([CspResult::Undecided, CspResult::Undecided]), [0; 0]);
    assert_eq!(hardened([CspResult::Undecided, CspResult::Feasible(23)]), [100]);
    // The start keeps to two shifts, and then cover cannot be hardened as well.
    assert_eq!(hardened([CspResult::Infeasible, CspResult::Feasible(23)]), [20]);
}

#[test]
fn the_weeks_penalties_add_up_to_no_more_than_the_wards() {
    let mut of_weeks = 0;
    let mut of_wards = 0;
    for seed in 0..200 {
        let (_, model) = lowered(seed, Size { nurses: 2, ..Size::varied(seed) });
        let roster = random_roster(&mut Dice::new(seed), &model, &model.domains);
        let whole = score(&model, &roster);
        let weeks = weeks(&model);
        let parts: Vec<Score> =
            weeks.iter().map(|week| score(&within(&model, week), &roster)).collect();
        let sum: i64 = parts.iter().map(|part| part.penalty).sum();
        assert!(sum <= whole.penalty, "ward {seed}");
        assert!(
            parts
                .iter()
                .all(|part| part.hard_nurse <= whole.hard_nurse
                    && part.hard_cover <= whole.hard_cover),
            "ward {seed}"
        );
        of_weeks += usize::from(sum > 0);
        of_wards += usize::from(whole.penalty > 0);
    }
    assert!(of_weeks > of_wards * 3 / 4, "{of_weeks} of {of_wards}");
}

#[test]
fn the_decomposer_finds_each_weeks_conflicts_in_a_row_and_in_cover() {
    // Ana asks for a night and then an early in each of two weeks.
    let requests = Sketch::new()
        .rule(r#"NotFollowedBy(first: Shift("N"), then: Shift("E"))"#, "Must")
        .rule("Count(of: Work, most: 5, per: Week)", "Must")
        .asks(r#"For(Shift("N"))"#, &[2, 9])
        .asks(r#"For(Shift("E"))"#, &[3, 10]);
    let search = search_for_penalty(task(requests.open(1, 14)));
    let whole = penalty(&search);
    let one_request = search.best_score().penalty / 4;
    for week in weeks(whole.model) {
        let model = within(whole.model, &week);
        assert_eq!(decomposer::inevitable(&whole.relaxed(&model), 0, &week), Some(one_request));
    }
    // Five shifts leave two days of each week without cover, which no row shows by itself.
    let short = requests.add("cover", "(of: AnyShift, min: (1, Weight(1000)))");
    let search = search_for_penalty(task(short.open(1, 14)));
    assert_eq!(decomposer::bound(&search, &search.deadline), 4000 + 2 * one_request);
}

#[test]
fn the_decomposers_bound_is_never_above_the_best_roster() {
    let mut above_zero = 0;
    for seed in 2000..2100 {
        let (task, scores) = small_task(seed);
        let search = Search::start(Task { budget: PLENTY, ..task });
        let start = search.best_score();
        let rivals = scores.iter().filter(|each| {
            each.hard_nurse == start.hard_nurse && each.hard_cover <= start.hard_cover
        });
        let least = rivals.map(|each| each.penalty).min();
        // With a breach to spare, the rivals would also be those that move it to another nurse.
        if scores.iter().all(|each| each.hard_nurse >= start.hard_nurse) {
            let bound = decomposer::bound(&search, &search.deadline);
            assert!(Some(bound) <= least, "ward {seed}");
            above_zero += usize::from(bound > 0);
        }
    }
    assert!(above_zero > 15, "only {above_zero} wards got a bound");
}

#[test]
fn the_parameters_are_the_papers() {
    let defaults: BTreeSet<_> =
        Hybrid::Full.parameters().iter().map(|each| (each.name, each.default)).collect();
    let papers = [("threshold", 10), ("solutions", 500), ("gap", 5), ("size", 10_000)];
    let shares = [("presolver-share", 10), ("cp-share", 30)];
    assert_eq!(defaults, papers.into_iter().chain(shares).collect());
}
