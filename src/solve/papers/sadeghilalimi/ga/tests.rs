use std::collections::BTreeSet;

use super::roulette::RouletteWheel;
use super::{FAMILY, Ga, one_point};
use crate::solve::engines::population::tests::{rng, sketched, spelt, with_evaluator};
use crate::solve::engines::population::{Individual, Population, RepairOperator};
use crate::solve::papers::sadeghilalimi::mutation::Mutation;
use crate::solve::run;
use crate::solve::tests::sample;
use crate::test_support::Sketch;

/// The exact methods prove it, in `solve/tests/proofs.rs`.
const OPTIMUM_OF_FIVE: i64 = 603;

#[test]
fn a_roster_that_costs_half_as_much_is_drawn_twice_as_often() {
    let wheel = RouletteWheel::new([2000.0, 1000.0, 4000.0].into_iter());
    let rng = &mut rng();
    let mut drawn = [0_i32; 3];
    (0..70_000).for_each(|_| drawn[wheel.spin(rng)] += 1);
    for (count, expected) in drawn.into_iter().zip([20_000, 40_000, 10_000]) {
        assert!((count - expected).abs() < 600, "{drawn:?}");
    }
}

#[test]
fn the_one_point_lies_between_two_days_and_is_the_same_for_all() {
    let [a, b] = [["EEEE"; 2], ["NNNN"; 2]].map(|rows| sketched(&Sketch::new(), &rows).start);
    let rng = &mut rng();
    let children = |_| one_point([&a, &b], 4, rng).map(|child| spelt(&child).join(" ")).join(", ");
    let expected = ["EEEN EEEN, NNNE NNNE", "EENN EENN, NNEE NNEE", "ENNN ENNN, NEEE NEEE"];
    assert_eq!((0..50).map(children).collect::<BTreeSet<_>>(), expected.map(String::from).into());
}

/// The first population of the ward of ten, and its children at these rates.
fn generation(crossover: u32, mutation: u32) -> [Vec<Individual>; 2] {
    let mut task = sample("cost_10.ron", 0);
    let rng = &mut rng();
    task.parameters.insert("crossover-rate".into(), crossover);
    task.parameters.insert("mutation-rate".into(), mutation);
    let repair = RepairOperator::new(&task.model);
    with_evaluator(&task, |evaluator| {
        let first = Population::first(evaluator, 200, rng, |b, rng| repair.rows_and_days(b, rng));
        let members = first.unwrap().members;
        [Ga(Mutation::Reset).offspring(&members, evaluator, &repair, rng), members]
    })
}

#[test]
fn operators_apply_at_their_rates_and_every_child_is_repaired() {
    for (crossover, mutation, new) in [(0, 0, 0..=0), (80, 0, 140..=180), (0, 50, 70..=115)] {
        let [children, parents] = generation(crossover, mutation);
        assert_eq!(children.len(), parents.len());
        assert!(children.iter().all(|child| child.score.keeps_every_must()));
        let count = children.iter().filter(|child| !parents.contains(child)).count();
        assert!(new.contains(&count), "{count} at {crossover} and {mutation}");
    }
}

#[test]
fn each_variant_improves_on_its_first_population_in_its_own_way() {
    let mut rosters = BTreeSet::new();
    for &method in FAMILY.methods {
        let [first, last] = [0, 100].map(|count| run(method, &sample("cost_5.ron", count)));
        assert!(first.score.keeps_every_must() && last.score.keeps_every_must());
        let closer = OPTIMUM_OF_FIVE..(OPTIMUM_OF_FIVE + first.score.penalty) / 2;
        assert!(closer.contains(&last.score.penalty), "{}: {:?}", method.name(), last.score);
        assert_eq!(last.iterations, 100);
        rosters.insert(spelt(&last.roster));
    }
    assert_eq!(rosters.len(), FAMILY.methods.len());
}
