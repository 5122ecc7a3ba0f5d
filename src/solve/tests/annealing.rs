use super::{iterations, task};
use crate::model::{Domains, Model};
use crate::score::{Score, score};
use crate::solve::anneal::Anneal;
use crate::solve::run;
use crate::testing::{Size, random_ward};
use crate::ward::{Cell, Roster};

/// The best score of all rosters that differ from `roster` only in `cells`.
fn brute_force(model: &Model, domains: &Domains, roster: &mut Roster, cells: &[Cell]) -> Score {
    let [cell, rest @ ..] = cells else { return score(model, roster) };
    let best_with = |code| {
        roster[*cell] = code;
        brute_force(model, domains, roster, rest)
    };
    domains[*cell].iter().map(best_with).min().unwrap()
}

#[test]
fn annealing_finds_the_optimum_of_tiny_wards() {
    let shapes = [(1, 9, 2), (2, 7, 1), (3, 3, 2), (2, 3, 4), (7, 1, 3)];
    for (seed, (nurses, days, shifts)) in (0..100).zip(shapes.into_iter().cycle()) {
        let ward = random_ward(seed, Size { nurses, days, shifts, rules: 8 });
        let task = task(&ward, iterations(60_000));
        let cells: Vec<Cell> = task.start.cells().collect();
        let best = brute_force(&task.model, &task.domains, &mut task.start.clone(), &cells);
        assert_eq!(run(&Anneal, &task).score, best, "ward {seed}");
    }
}
