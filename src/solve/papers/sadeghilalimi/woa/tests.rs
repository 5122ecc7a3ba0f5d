use super::motion::{Motion, swim};
use super::{FAMILY, Woa};
use crate::solve::engines::population::Genes;
use crate::solve::engines::population::tests::{rng, sketched, with_evaluator};
use crate::solve::papers::sadeghilalimi::mutation::Mutation;
use crate::solve::run;
use crate::solve::tests::sample;
use crate::test_support::Sketch;

#[test]
fn a_whale_ends_at_its_distance_times_the_factor_by_the_shortest_way() {
    let task = sketched(&Sketch::new(), &["EEEEEEEEEE", "----------"]);
    let prey = sketched(&Sketch::new(), &["NNNNNNNNEE", "----------"]).start;
    for (factor, distance) in [(0.0, 0), (0.3, 2), (0.75, 6), (1.0, 8), (1.5, 12), (2.7, 20)] {
        let mut whale = task.start.clone();
        swim(&mut whale, &prey, factor, &Genes::of(&task), &mut rng());
        assert_eq!(whale.changes_to(&prey).len(), distance);
        assert_eq!(whale.changes_to(&task.start).len(), distance.abs_diff(8));
    }
}

/// Half of all motions encircle, and `|A|` is at least 1 in (1 - ln 2) / 2 of those.
#[test]
fn motions_follow_equation_19() {
    let rng = &mut rng();
    let mut explored = 0;
    let mut max_width = 0.0_f64;
    for _ in 0..100_000 {
        match Motion::draw(rng) {
            Motion::Attack(factor) => max_width = max_width.max(factor),
            Motion::Explore(factor) => {
                assert!((1.0..=2.0).contains(&factor));
                explored += 1;
            }
        }
    }
    assert!((7400..7950).contains(&explored), "{explored}");
    assert!((2.7..=std::f64::consts::E).contains(&max_width), "{max_width}");
}

#[test]
fn only_a_mutation_takes_a_whale_off_its_prey() {
    let task = sketched(&Sketch::new(), &["-ELN-ELN"]);
    let rng = &mut rng();
    for (method, moves) in [(Woa(None), 0..=0), (Woa(Some(Mutation::Reset)), 50..=105)] {
        let count = with_evaluator(&task, |evaluator| {
            let pod = [evaluator.finish(), evaluator.finish()];
            let moved =
                |_: &i32| method.moved(&pod, 0, &task.start, evaluator.genes, rng) != task.start;
            (0..1000).filter(moved).count()
        });
        assert!(moves.contains(&count), "{method:?}: {count}");
    }
}

#[test]
fn every_pod_improves_and_the_one_without_mutation_ends_once_it_has_gathered() {
    for &method in FAMILY.methods {
        let [first, last] = [0, 300].map(|count| run(method, &sample("cost_10.ron", count)));
        assert!(last.score.keeps_every_must() && last.score < first.score, "{}", method.name());
        assert_eq!(last.iterations < 300, method.name() == "woa");
    }
}
