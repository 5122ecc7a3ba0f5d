use std::sync::Arc;

use super::effort;
use crate::score::score;
use crate::solve::{self, Anneal, Budget, Steadiness, Task};
use crate::test_support::{Dice, Size, lowered, random_roster};
use crate::ward::{Cell, Code, Roster};

fn budget(iterations: u64) -> Budget {
    Budget { time: None, iterations: Some(iterations) }
}

#[test]
fn no_method_changes_a_frozen_or_pinned_cell_or_ends_worse_than_it_began() {
    for solver in solve::all() {
        let mut improved = 0;
        for seed in 0..12 {
            let (ward, model) = lowered(seed, Size { nurses: 5, days: 10, ..Size::SMALL });
            let mut dice = Dice::new(seed);
            let model = Arc::new(model);
            let mut start = random_roster(&mut dice, &model, &model.domains);
            // What really happened on a frozen day may be against a pin.
            start[Cell::default()] = dice.code(ward.all_codes());
            let frozen = dice.roll(1..=7);
            let mut task = Task {
                threads: 1,
                seed,
                ..Task::new(Arc::clone(&model), start.clone(), effort(solver, 9000))
            };
            task.hold(task.start.cells().filter(|cell| cell.day < frozen));
            task.stay_near(&start, Steadiness::ALL[seed as usize % 4]);
            let solve::Outcome { roster: result, dropped_offers, .. } = solve::run(solver, &task);
            assert_eq!(dropped_offers, 0, "{}, seed {seed}", solver.name());

            let name = solver.name();
            let pinned = ward.pinned();
            for (cell, _) in start.changes_to(&result) {
                assert!(
                    cell.day >= frozen && !pinned.contains_key(&cell),
                    "{name}, seed {seed}: {cell:?}"
                );
            }
            assert!(score(&model, &result) <= score(&model, &start), "{name}, seed {seed}");
            improved += usize::from(result != start);
        }
        assert!(improved > 0, "{} never changed anything", solver.name());
    }
}

/// A sample ward's task, starting from a roster that keeps every Must but is far from the best.
fn from_a_fair_roster() -> Task {
    let opened = crate::samples::ALL[0].open().unwrap();
    let mut task = Task::new(Arc::new(opened.model), opened.ward.grid(), budget(50_000));
    task.threads = 1;
    task.start = solve::run(&Anneal, &task).roster;
    assert!(score(&task.model, &task.start).keeps_every_must());
    Task { seed: 2, budget: budget(1_000_000), ..task }
}

#[test]
fn the_steadier_the_setting_the_fewer_cells_change() {
    let start = from_a_fair_roster();
    let changed = Steadiness::ALL.map(|steadiness| {
        let mut task = start.clone();
        task.stay_near(&start.start, steadiness);
        start.start.changes_to(&solve::run(&Anneal, &task).roster).len()
    });
    assert!(changed[0] == 0 && changed.is_sorted() && changed[2] > 0, "{changed:?}");
}

#[test]
fn a_different_roster_keeps_at_most_half_the_shifts_and_every_must() {
    let start = from_a_fair_roster();
    let mut task = start.clone();
    task.stay_away_from(&start.start);
    let other = solve::run(&Anneal, &task).roster;
    let shifts = |test: &dyn Fn(&Roster, Cell) -> bool| {
        let is_shift =
            |&cell: &Cell| start.start[cell] != Code::OFF && start.domains[cell].len() > 1;
        start.start.cells().filter(is_shift).filter(|&cell| test(&other, cell)).count()
    };
    assert!(2 * shifts(&|other, cell| other[cell] == start.start[cell]) <= shifts(&|_, _| true));
    assert!(score(&start.model, &other).keeps_every_must());
}
