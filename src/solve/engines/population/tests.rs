//! The shared operators, one by one.

use std::collections::BTreeSet;

use rand::SeedableRng;

use super::{Evaluator, Individual, Population, RepairOperator, Rng, cross, refusal};
use crate::io::Opened;
use crate::score::{Score, score};
use crate::solve::tests::{iterations, sample};
use crate::solve::{Search, Task};
use crate::test_support::{Dice, Size, Sketch, lowered, random_roster};
use crate::ward::{Cell, Code, Day, Roster};

pub fn rng() -> Rng {
    Rng::seed_from_u64(1)
}

pub fn with_evaluator<T>(task: &Task, work: impl FnOnce(&mut Evaluator<'_>) -> T) -> T {
    Evaluator::run(&Search::start(task.clone()), work)
}

/// A task on one thread that starts from these rows, one letter a day.
pub fn sketched(sketch: &Sketch, rows: &[&str]) -> Task {
    let Opened { ward, model } = sketch.open(rows.len(), rows[0].len() as Day);
    let mut start = ward.grid();
    for cell in start.cells() {
        start[cell] = ward.code(&rows[cell.nurse][cell.day as usize..][..1]).unwrap();
    }
    Task { threads: 1, ..Task::new(model.into(), start, iterations(0)) }
}

/// The rows of a sketched ward.
pub fn spelt(roster: &Roster) -> Vec<String> {
    let letters = |row: &[Code]| row.iter().map(|code| b"-ELN"[code.index()] as char).collect();
    (0..roster.cells().last().unwrap().nurse + 1).map(|nurse| letters(roster.row(nurse))).collect()
}

/// A random ward that starts from a random roster, of which some cells are held.
pub fn random_task(seed: u64) -> Task {
    let dice = &mut Dice::new(seed);
    let (_, model) = lowered(seed, Size::varied(seed));
    let start = random_roster(dice, &model, &model.domains);
    let mut task = Task::new(model.into(), start, iterations(0));
    for cell in task.start.cells().filter(|_| dice.chance(0.2)) {
        task.domains[cell] = task.start[cell].into();
    }
    task
}

#[test]
fn crossover_exchanges_the_area_and_nothing_else() {
    let [a, b] = [["EEE"; 2], ["NNN"; 2]].map(|rows| sketched(&Sketch::new(), &rows).start);
    let children = cross([&a, &b], |cell| cell.nurse == 1 && cell.day > 0);
    assert_eq!(children.each_ref().map(spelt), [["EEE", "ENN"], ["NNN", "NEE"]]);
}

#[test]
fn a_child_replaces_the_worst_unless_it_is_worse_or_a_copy() {
    let one = |penalty: i64, row: &str| Individual {
        score: Score { penalty, ..Score::ZERO },
        roster: sketched(&Sketch::new(), &[row]).start,
    };
    let mut population = Population { members: vec![one(1, "E"), one(5, "L"), one(9, "N")] };
    for (child, after) in [
        (one(10, "-"), "ELN"),
        (one(5, "L"), "ELN"),
        (one(5, "-"), "E-L"),
        (one(0, "N"), "NE-"),
        (one(5, "L"), "NEL"),
    ] {
        population.admit(child);
        let rows = population.members.iter().flat_map(|member| spelt(&member.roster));
        assert_eq!(rows.collect::<String>(), after);
    }
}

#[test]
fn the_first_population_is_ranked_and_holds_the_start_unless_that_is_blank() {
    for (row, copies) in [("ELNELNELNELN", 1), ("------------", 0)] {
        let task = sketched(&Sketch::of("Count(of: Work, most: 0)"), &[row]);
        let first = with_evaluator(&task, |evaluator| {
            Population::first(evaluator, 20, &mut rng(), |_, _| {})
        });
        let members = first.unwrap().members;
        assert!(members.len() == 20 && members.is_sorted_by_key(|member| member.score));
        assert_eq!(members.iter().filter(|member| member.roster == task.start).count(), copies);
    }
}

#[test]
fn a_search_that_is_stopped_makes_no_more_members() {
    let search = Search::start(sample("medical_ward.ron", 10));
    let mut made = 0;
    let first = Evaluator::run(&search, |evaluator| {
        Population::first(evaluator, 20, &mut rng(), |_, _| {
            made += 1;
            search.deadline.stop();
        })
    });
    assert!(first.is_none() && made == 1);
}

#[test]
fn only_a_population_that_would_not_fit_is_declined() {
    let task = sample("medical_ward.ron", 0);
    assert_eq!(refusal(&task, 2000), None);
    let said = refusal(&task, 3_000_000).unwrap().to_string();
    assert!(said.contains("24 nurses and 31 days") && said.contains("auto"), "{said}");
}

#[test]
fn repair_makes_random_rosters_of_the_papers_wards_keep_every_must() {
    for file in ["cost_5.ron", "cost_15.ron", "ea_24.ron"] {
        let task = sample(file, 0);
        let rng = &mut rng();
        let repair = RepairOperator::new(&task.model);
        let first = with_evaluator(&task, |evaluator| {
            Population::first(evaluator, 10, rng, |evaluator, rng| {
                repair.rows_and_days(evaluator, rng)
            })
        });
        for member in first.unwrap().members {
            assert!(member.score.keeps_every_must(), "{file}: {:?}", member.score);
        }
    }
}

#[test]
fn repair_flips_only_what_is_at_fault_and_ignores_the_penalty() {
    let ward = Sketch::of("Count(of: Work, most: 0)")
        .rule(r#"Count(of: Shift("N"), most: 2)"#, "Must")
        .add("cover", "(of: AnyShift, min: (1, Must))");
    let task = sketched(&ward, &["NNNEE-", "LLLLL-"]);
    let rng = &mut rng();
    let repair = RepairOperator::new(&task.model);
    let mut flipped = BTreeSet::new();
    for _ in 0..50 {
        let mended =
            with_evaluator(&task, |evaluator| repair.repaired(evaluator, &task.start, rng));
        let changes = task.start.changes_to(&mended.roster);
        assert!(mended.score.keeps_every_must() && changes.len() == 2, "{changes:?}");
        flipped.extend(changes.into_iter().map(|(Cell { nurse, day }, _)| (nurse, day)));
    }
    assert_eq!(flipped, [(0, 0), (0, 1), (0, 2), (0, 5), (1, 5)].into());
}

#[test]
fn a_nurse_with_no_shift_to_spare_gives_one_up_to_fill_a_gap() {
    let ward = Sketch::new()
        .rule("Count(of: Work, most: 2)", "Must")
        .add("cover", "(of: AnyShift, min: (1, Must))");
    let task = sketched(&ward, &["EE--", "EE--"]);
    let repair = RepairOperator::new(&task.model);
    let mended =
        with_evaluator(&task, |evaluator| repair.repaired(evaluator, &task.start, &mut rng()));
    assert_eq!(mended.score, Score::ZERO);
}

#[test]
fn on_any_ward_repair_scores_truly_keeps_to_the_domains_and_adds_to_no_musts() {
    let mut mended = 0;
    for seed in 0..60 {
        let task = random_task(seed);
        let rng = &mut rng();
        let repair = RepairOperator::new(&task.model);
        let (before, after) = with_evaluator(&task, |evaluator| {
            let before = evaluator.finish();
            (before.score, repair.repaired(evaluator, &before.roster, rng))
        });
        assert_eq!(after.score, score(&task.model, &after.roster), "ward {seed}");
        assert!(task.domains.admit(&after.roster), "ward {seed}");
        assert!(
            (after.score.hard_nurse, after.score.hard_cover)
                <= (before.hard_nurse, before.hard_cover),
            "ward {seed}"
        );
        mended += usize::from(after.score < before);
    }
    assert!(mended >= 20, "{mended}");
}
