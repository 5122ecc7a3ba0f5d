use super::lower_bound::{BoundNode, LagrangianBound};
use super::tree::DepthFirstSearch;
use super::upper_bound::UpperBound;
use super::{Bnb, Consistency};
use crate::score::{Score, row_score};
use crate::solve::papers::sadeghilalimi::wcsp::tests::with_problem;
use crate::solve::tests::proofs::{check_claims, small_task};
use crate::solve::tests::{iterations, sample};
use crate::solve::{Task, find, run};
use crate::test_support::{Dice, Size, lowered};

const BOTH: [Consistency; 2] = [Consistency::NodeAndArc, Consistency::Node];

#[test]
fn every_small_ward_is_solved_with_a_true_proof() {
    let mut short_of_cover = 0;
    let mut forced = 0;
    for seed in 0..300 {
        let (task, scores) = small_task(seed);
        let task = Task { budget: iterations(5_000_000), ..task };
        for consistency in BOTH {
            assert!(check_claims(&Bnb(consistency), &task, &scores), "ward {seed}");
        }
        let best = scores.iter().min().unwrap();
        short_of_cover += usize::from(best.hard_cover > 0);
        forced += usize::from(best.hard_nurse > 0);
    }
    assert!(short_of_cover > 30 && forced > 30, "the wards are too much alike");
}

#[test]
fn a_search_that_is_cut_short_claims_only_what_is_true() {
    let mut unproven = 0;
    for seed in 1000..1100 {
        let (task, scores) = small_task(seed);
        for count in [300, 1000, 3000] {
            let task = Task { budget: iterations(count), ..task.clone() };
            unproven += usize::from(!check_claims(&Bnb(BOTH[0]), &task, &scores));
        }
    }
    assert!(unproven > 30, "only {unproven} searches were cut short");
}

/// Too large to try every roster, so the claims are held against the default method's.
#[test]
fn its_bounds_and_those_of_auto_hold_for_each_others_rosters() {
    let mut bounded = 0;
    for seed in 0..30 {
        let (ward, model) = lowered(seed, Size { days: 9, ..Size::varied(seed) });
        let task = Task::new(model.into(), ward.grid(), iterations(200_000));
        let task = Task { threads: 1, seed, ..task };
        let [ours, other] = ["bnb", "auto"].map(|name| run(find(name).unwrap(), &task));
        for (prover, rival) in [(&ours, &other), (&other, &ours)] {
            let lower_bound = prover.bound.map(|penalty| Score { penalty, ..prover.score });
            assert!(lower_bound <= Some(rival.score), "ward {seed}");
        }
        bounded += usize::from(ours.bound.is_some());
    }
    assert!(bounded > 15, "only {bounded} wards got a bound");
}

/// Without the local search and the subtrees, which mostly find the best roster first.
#[test]
fn the_tree_alone_finds_the_best_roster_at_any_prices() {
    let mut improved = 0;
    for seed in 0..200 {
        let (task, scores) = small_task(seed);
        let dice = &mut Dice::new(seed);
        with_problem(&task, |wcsp| {
            let first = wcsp.search.best_score();
            let nurses = wcsp.free.clone();
            for upper_bound in [UpperBound::for_cover, UpperBound::for_penalty] {
                let upper_bound = upper_bound(wcsp);
                let terms = task.model.day_terms.len();
                nurses.iter().for_each(|&nurse| wcsp.unassign(nurse));
                let prices = dice.several(terms..=terms, |dice| dice.roll(-50.0..=50.0));
                let lagrangian = LagrangianBound::new(wcsp, upper_bound.objective, &nurses, prices);
                let consistency = dice.pick(&BOTH);
                let nurses = nurses.clone();
                DepthFirstSearch { upper_bound, consistency, nurses, lagrangian }
                    .search(wcsp, u64::MAX)
                    .unwrap();
            }
            assert_eq!(Some(&wcsp.search.best_score()), scores.iter().min(), "ward {seed}");
            improved += usize::from(wcsp.search.best_score() < first);
        });
    }
    assert!(improved > 100, "only {improved} trees had a better roster");
}

#[test]
fn the_bound_is_the_papers_without_prices_and_rises_with_them() {
    let mut task = sample("cost_5.ron", 0);
    let best = run(&Bnb(BOTH[0]), &Task { budget: iterations(10_000_000), ..task.clone() });
    task.start = best.roster;
    with_problem(&task, |wcsp| {
        let open = [2, 3, 4];
        let objective = UpperBound::for_penalty(wcsp).objective;
        open.iter().for_each(|&nurse| wcsp.unassign(nurse));
        let node = BoundNode::new(wcsp, objective, &open).unwrap();
        let mut lagrangian = LagrangianBound::new(wcsp, objective, &open, vec![0.0; 21]);
        // Each open nurse's cheapest pattern is the week off.
        let assigned: i64 = (0..2).map(|n| row_score(&task.model, &task.start, n).penalty).sum();
        assert_eq!(
            objective.round_up(lagrangian.bound(wcsp, &node, None).unwrap()),
            assigned as f64
        );
        lagrangian.improve(wcsp, &node, 1000).unwrap();
        assert!((590.0..=603.0).contains(&lagrangian.bound(wcsp, &node, None).unwrap()));
    });
}

#[test]
fn a_month_gets_a_roster_that_keeps_every_must_and_beats_the_local_search() {
    // Early on, the bound at the root takes most of the work, and the local search is ahead.
    let task = sample("medical_ward.ron", 20_000_000);
    let [ours, local] = ["bnb", "sls"].map(|name| run(find(name).unwrap(), &task).score);
    assert!(ours.keeps_every_must() && ours < local, "{ours:?} against {local:?}");
}
