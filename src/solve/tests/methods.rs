use std::sync::Arc;
use std::thread;
use std::time::Duration;

use super::{ENDLESS, Scripted, effort, imperfect_ward, iterations, sample, task};
use crate::model::Domains;
use crate::score::{Score, score};
use crate::solve::{
    Budget, Deadline, Search, Status, Task, TestClock, all, family_of, find, full_title, run,
};
use crate::test_support::{Dice, Size, random_roster, random_ward};
use crate::text::{Language, pseudo};
use crate::ward::{Cover, Level, Nurse, Priority, Ward};

#[test]
fn methods_are_found_by_name_and_auto_is_first() {
    assert_eq!(all()[0].name(), "auto");
    for solver in all() {
        assert_eq!(find(solver.name()).map(|found| found.title()), Some(solver.title()));
    }
    assert!(find("guess").is_none());
}

#[test]
fn every_title_and_description_comes_from_the_catalogue() {
    for solver in all() {
        let family = family_of(solver);
        let own = [full_title(solver), solver.title(), solver.about(), family.about.clone()];
        let parameters = solver.parameters().iter().flat_map(|each| [&each.title, &each.about]);
        for text in own.iter().chain(parameters) {
            let worded = Language::PSEUDO.word(text);
            assert!(!worded.is_empty() && !pseudo::has_bypassed_the_catalogue(&worded), "{worded}");
        }
    }
}

#[test]
fn pinned_and_held_cells_stay_and_the_result_is_no_worse_than_the_start() {
    for solver in all() {
        let mut improved = 0;
        for seed in 0..40 {
            let ward = random_ward(seed, Size::varied(seed));
            let dice = &mut Dice::new(seed);
            let mut task = task(&ward, effort(solver, 3000));
            task.threads = dice.roll(1..=3);
            task.start = random_roster(dice, &task.model, &task.domains);
            for cell in task.start.cells().filter(|_| dice.chance(0.3)) {
                task.domains[cell] = task.start[cell].into();
            }
            let outcome = run(solver, &task);
            let before = score(&task.model, &task.start);
            let case = format!("{} on ward {seed}", solver.name());
            assert!(task.domains.admit(&outcome.roster), "{case}");
            assert_eq!(outcome.dropped_offers, 0, "{case}");
            assert!(ward.pinned().iter().all(|(&c, &code)| outcome.roster[c] == code), "{case}");
            assert_eq!(outcome.score, score(&task.model, &outcome.roster), "{case}");
            assert!(outcome.score <= before && outcome.iterations <= 3000, "{case}");
            improved += usize::from(outcome.score < before);
        }
        assert!(improved >= 25, "{} improved only {improved} random rosters", solver.name());
    }
}

#[test]
fn one_thread_a_seed_and_an_iteration_budget_give_one_roster() {
    for solver in all() {
        let task = task(&imperfect_ward(), effort(solver, 150_000));
        let first = run(solver, &task);
        assert_eq!(first, run(solver, &task), "{}", solver.name());
        // Given long enough, an exact method comes to the same roster from any seed.
        let seed_matters = [150_000, 15_000, 1500].into_iter().any(|moves| {
            let budget = effort(solver, moves);
            let roster = |seed| run(solver, &Task { seed, budget, ..task.clone() }).roster;
            let first = roster(1);
            (2..5).any(|seed| roster(seed) != first)
        });
        assert!(seed_matters, "{}", solver.name());
    }
}

/// The clock moves on by one tick whenever it is read, so a budget is a number of readings. A method
/// that does not look at its deadline, or goes on after it, makes too many or never ends.
#[test]
fn a_time_budget_ends_a_search() {
    const TICK: Duration = Duration::from_millis(1);
    /// The readings that a method may make on its way out.
    const LATE: u32 = 40;
    // No method can finish with this ward in so few readings.
    let ward = sample("medical_ward.ron", 0);
    for solver in all() {
        for ticks in [0, 30, 300] {
            let clock = TestClock::ticking(TICK);
            let budget = Budget { time: Some(TICK * ticks), iterations: None };
            let outcome =
                run(solver, &Task { budget, outer: Deadline::on(&clock), ..ward.clone() });
            let readings = clock.readings();
            let case =
                format!("{} read the clock {readings} times in {ticks} ticks", solver.name());
            assert!((ticks + 1..=ticks + LATE).contains(&readings), "{case}");
            assert!(ticks > 0 || outcome.iterations == 0, "{case}");
            assert_eq!(outcome.dropped_offers, 0, "{case}");
        }
    }
}

/// The test above ends the population methods while they are still making their first population.
#[test]
fn a_time_budget_ends_a_search_that_is_well_under_way() {
    const HOUR: Duration = Duration::from_secs(3600);
    let mut ended_by_the_clock = 0;
    for solver in all() {
        let clock = TestClock::stopped();
        let budget = Budget { time: Some(HOUR), iterations: None };
        let task = Task { outer: Deadline::on(&clock), ..task(&imperfect_ward(), budget) };
        let search = Search::start(task);
        thread::scope(|scope| {
            let method = scope.spawn(|| solver.solve(&search));
            while search.deadline.iterations() < 2 && !method.is_finished() {
                thread::yield_now();
            }
            ended_by_the_clock += usize::from(!method.is_finished());
            clock.advance(HOUR);
        });
        assert!(search.deadline.iterations() >= 2, "{} ended before its time", solver.name());
    }
    // Eight methods can prove a roster of this ward the best, and `woa` can converge.
    assert!(ended_by_the_clock >= all().len() - 9, "{ended_by_the_clock}");
}

#[test]
fn a_perfect_roster_ends_a_search_as_optimal() {
    let mut ward = bare(random_ward(3, Size::SMALL));
    ward.cover = needing(1);
    for solver in all() {
        let outcome = run(solver, &Task { threads: 2, ..task(&ward, ENDLESS) });
        assert_eq!(outcome.score, Score::ZERO);
        assert_eq!((outcome.status, outcome.bound), (Status::Optimal, Some(0)));
    }
}

#[test]
fn nothing_is_claimed_without_proof() {
    let mut ward = bare(random_ward(3, Size::SMALL));
    for (priority, status) in [(Priority::Low, Status::Feasible), (Priority::Must, Status::Unknown)]
    {
        ward.cover = Arc::new(vec![Cover { min: Some(Level(99, priority)), ..Cover::default() }]);
        let outcome = run(all()[0], &task(&ward, iterations(1000)));
        assert_eq!((outcome.status, outcome.bound, outcome.iterations), (status, None, 1000));
    }
}

#[test]
fn a_ward_with_nothing_to_decide_is_settled_at_once() {
    let ward = bare(random_ward(3, Size::SMALL));
    let mut all_pinned = ward.clone();
    all_pinned.set_pinned(&ward.grid().cells().map(|cell| (cell, ward.grid()[cell])).collect());
    let no_nurses = Ward { nurses: Arc::default(), ..ward.clone() };
    let no_shifts = Ward { shifts: Vec::new(), ..ward };
    for mut ward in [all_pinned, no_nurses, no_shifts] {
        for solver in all() {
            ward.cover = Arc::default();
            assert_eq!(run(solver, &task(&ward, ENDLESS)).status, Status::Optimal);
            ward.cover = needing(1);
            assert_eq!(run(solver, &task(&ward, ENDLESS)).status, Status::Infeasible);
        }
    }
}

#[test]
fn a_start_or_domains_that_ignore_the_pins_do_not_move_them() {
    let ward = imperfect_ward();
    let mut task = task(&ward, iterations(2000));
    task.domains = Domains::uniform(&ward, ward.all_codes());
    task.start = random_roster(&mut Dice::new(0), &task.model, &task.domains);
    assert!(!task.model.domains.admit(&task.start));
    assert!(task.model.domains.admit(&run(&Scripted(|_| {}), &task).roster));
    assert!(task.model.domains.admit(&run(all()[0], &task).roster));
}

#[test]
fn offers_that_move_a_held_cell_or_are_worse_are_refused() {
    let mut task = task(&imperfect_ward(), ENDLESS);
    task.start = run(all()[0], &Task { budget: iterations(300), ..task.clone() }).roster;
    for cell in task.start.cells().filter(|cell| cell.day > 0) {
        task.domains[cell] = task.start[cell].into();
    }
    let cheat = Scripted(|search| {
        let model = &search.task.model;
        let free = Task::new(Arc::clone(model), search.task.start.clone(), iterations(50_000));
        let better = run(all()[0], &free);
        assert!(better.score < search.best_score());
        search.offer(&better.roster);
        let dice = &mut Dice::new(0);
        let mut rosters =
            std::iter::repeat_with(|| random_roster(dice, model, &search.task.domains));
        search.offer(&rosters.find(|roster| score(model, roster) > search.best_score()).unwrap());
    });
    let outcome = run(&cheat, &task);
    assert_eq!((outcome.roster, outcome.dropped_offers), (task.start, 1));
}

/// The ward's shifts and staff, with nothing asked of them.
fn bare(ward: Ward) -> Ward {
    let plain = |nurse: &Nurse| Nurse {
        id: nurse.id.clone(),
        name: nurse.name.clone(),
        ..Default::default()
    };
    let nurses = Arc::new(ward.nurses.iter().map(plain).collect());
    Ward { shifts: ward.shifts, nurses, ..Ward::new("Bare", ward.period) }
}

fn needing(nurses: u32) -> Arc<Vec<Cover>> {
    Arc::new(vec![Cover { min: Some(Level(nurses, Priority::Must)), ..Cover::default() }])
}
