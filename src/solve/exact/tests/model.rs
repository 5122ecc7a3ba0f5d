use std::time::Duration;

use super::{NOBODY, PLENTY, penalty, task};
use crate::solve::cp::Pumpkin;
use crate::solve::exact::{Constraint, Engine, Formulation, Level, Problem, Share, minimise};
use crate::solve::mip::Focus;
use crate::solve::tests::{ENDLESS, iterations};
use crate::solve::{Search, Task};
use crate::test_support::Sketch;
use crate::test_support::{Dice, Size, lowered, random_roster};

#[test]
fn the_objective_is_the_plain_scorers_figure_at_each_level() {
    for seed in 0..120 {
        let (_, model) = lowered(seed, Size { nurses: 3, days: 15, ..Size::varied(seed) });
        let start = random_roster(&mut Dice::new(seed), &model, &model.domains);
        let search = Search::start(Task::new(model.into(), start, PLENTY));
        let best = search.best_score();
        for level in [Level::Own(0), Level::Day, Level::Penalty] {
            let problem = Problem::new(&search, level, &NOBODY);
            let figure = match level {
                Level::Own(nurse) => problem.own(nurse),
                Level::Day => best.hard_cover,
                Level::Penalty => best.penalty,
            };
            let Formulation { programme, objective } =
                Formulation::of(&problem, Share::whole(&search)).unwrap();
            assert!(programme.admits_start() && programme.hopeless.is_none(), "ward {seed}");
            assert_eq!(objective.at(&programme.start), figure, "ward {seed}, {level:?}");
        }
    }
}

/// Keeping the rule of weight 20 costs 45 in cover, so the best roster breaks it.
#[test]
fn a_bound_found_with_a_rule_hardened_is_never_reported() {
    let ward = Sketch::new()
        .rule("Never(of: Work)", "Weight(20), charged: Once")
        .add("cover", "(of: AnyShift, min: (1, Weight(15)))");
    for engine in [&Pumpkin as &dyn Engine, &Focus::Proof] {
        let search = Search::start(task(ward.open(1, 3)));
        let mut problem = penalty(&search);
        problem.hardened = Constraint::all(problem.model);
        problem.hardened.retain(|constraint| constraint.weight == 20);
        let finding = minimise(problem, engine, Share::whole(&search));
        assert_eq!((finding.bound, finding.is_complete()), (45, true));
        assert_eq!(search.bound(), None);

        minimise(penalty(&search), engine, Share::whole(&search));
        assert_eq!((search.best_score().penalty, search.bound()), (20, Some(20)));
    }
}

#[test]
fn no_bound_on_the_penalty_is_reported_while_the_musts_might_be_kept_better() {
    let ward = Sketch::new()
        .rule("Count(of: Work, least: 4)", "Low")
        .add("cover", r#"(of: Shift("E"), min: (2, Must))"#);
    let search = Search::start(task(ward.open(1, 3)));
    assert!(minimise(penalty(&search), &Focus::Proof, Share::whole(&search)).bound > 0);
    assert_eq!(search.floor().penalty, 0);
}

#[test]
fn a_share_ends_with_its_own_part_of_the_budget_or_with_the_search() {
    let ward = || task(Sketch::of("Count(of: Work, least: 1)").open(1, 3));
    let counted = Search::start(Task { budget: iterations(1000), ..ward() });
    let (whole, tenth) = (Share::whole(&counted), Share::whole(&counted).part(0.1));
    counted.meter.take(99);
    assert!(!tenth.is_over());
    counted.meter.take(1);
    assert!(tenth.is_over() && !whole.is_over());
    assert_eq!(whole.take(iterations(5000), 0.5).left(), iterations(900));

    let endless = Search::start(Task { budget: ENDLESS, ..ward() });
    let (whole, tenth) = (Share::whole(&endless), Share::whole(&endless).part(0.1));
    assert_eq!(whole.left().time, None);
    assert!(tenth.left().time.is_some_and(|time| time <= Duration::from_secs(60)));
    endless.meter.stop();
    assert!(whole.is_over() && tenth.is_over());
}
