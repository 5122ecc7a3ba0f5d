use super::{NO_SYMMETRY, PLENTY, penalty, task};
use crate::solve::engines::exact::{
    Backend, Formulation, LevelProblem, ScoreLevel, SoftConstraint, minimise,
};
use crate::solve::engines::highs::BranchAndCut;
use crate::solve::engines::pumpkin::Pumpkin;
use crate::solve::{Search, Task};
use crate::test_support::{Dice, Size, Sketch, lowered, random_roster};

#[test]
fn the_objective_is_the_plain_scorers_value_at_each_level() {
    for seed in 0..120 {
        let (_, model) = lowered(seed, Size { nurses: 3, days: 15, ..Size::varied(seed) });
        let start = random_roster(&mut Dice::new(seed), &model, &model.domains);
        let search = Search::start(Task::new(model.into(), start, PLENTY));
        let best = search.best_score();
        for level in [ScoreLevel::Nurse(0), ScoreLevel::Cover, ScoreLevel::Penalty] {
            let problem = LevelProblem::new(&search, level, &NO_SYMMETRY);
            let value = match level {
                ScoreLevel::Nurse(nurse) => problem.hard_nurse(nurse),
                ScoreLevel::Cover => best.hard_cover,
                ScoreLevel::Penalty => best.penalty,
            };
            let Formulation { programme, objective } =
                Formulation::of(&problem, &search.deadline).unwrap();
            assert!(programme.admits_start() && programme.infeasible_row.is_none(), "ward {seed}");
            assert_eq!(objective.at(&programme.start), value, "ward {seed}, {level:?}");
        }
    }
}

/// Keeping the rule of weight 20 costs 45 in cover, so the best roster breaks it.
#[test]
fn a_bound_found_with_a_rule_hardened_is_never_reported() {
    let ward = Sketch::new()
        .rule("Never(of: Work)", "Weight(20), charged: Once")
        .add("cover", "(of: AnyShift, min: (1, Weight(15)))");
    for backend in [&Pumpkin as &dyn Backend, &BranchAndCut::Proof] {
        let search = Search::start(task(ward.open(1, 3)));
        let mut problem = penalty(&search);
        problem.hardened = SoftConstraint::all(problem.model);
        problem.hardened.retain(|constraint| constraint.weight == 20);
        let result = minimise(problem, backend, &search.deadline);
        assert_eq!((result.bound, result.is_complete()), (45, true));
        assert_eq!(search.penalty_bound(), None);

        minimise(penalty(&search), backend, &search.deadline);
        assert_eq!((search.best_score().penalty, search.penalty_bound()), (20, Some(20)));
    }
}

#[test]
fn no_bound_on_the_penalty_is_reported_while_the_musts_might_be_kept_better() {
    let ward = Sketch::new()
        .rule("Count(of: Work, least: 4)", "Low")
        .add("cover", r#"(of: Shift("E"), min: (2, Must))"#);
    let search = Search::start(task(ward.open(1, 3)));
    assert!(minimise(penalty(&search), &BranchAndCut::Proof, &search.deadline).bound > 0);
    assert_eq!(search.lower_bound().penalty, 0);
}
