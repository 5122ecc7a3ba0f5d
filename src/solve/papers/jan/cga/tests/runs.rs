use super::{DAYS_OFF, MEDICAL, PAPER, cycle, differences};
use crate::score::{Score, score};
use crate::solve::papers::jan::cga::Cga;
use crate::solve::tests::sample;
use crate::solve::{Event, Job, Search, Task, all, run};
use crate::ward::{Cell, Code};

fn set(mut task: Task, name: &str, value: u32) -> Task {
    task.parameters.insert(name.to_owned(), value);
    task
}

#[test]
fn the_fifteen_day_cycle_scores_nothing() {
    let task = sample(PAPER, 0);
    assert_eq!(score(&task.model, &cycle(&task)), Score::ZERO);
}

#[test]
fn cover_holds_and_days_off_stay_in_every_generation() {
    for (file, days_off) in [(PAPER, 0), (DAYS_OFF, 60)] {
        for method in [Cga::Escape, Cga::Plain, Cga::Mutation] {
            let task = set(sample(file, 600), "mutation", 2);
            let search = Search::start(task.clone());
            let mut seen = 0;
            method.evolve(&search, |generation, state| {
                let roster = state.roster();
                for day in 0..30 {
                    let on = |code| (0..15).filter(|&n| roster.row(n)[day] == Code(code)).count();
                    assert!(on(1) >= 9 && (on(2), on(3)) == (2, 2), "{method:?} {generation}");
                }
                assert_eq!(roster.cells().filter(|&c| roster[c] == Code::OFF).count(), days_off);
                assert!(task.domains.admit(roster));
                seen += 1;
            });
            assert_eq!(seen, 601);
        }
    }
}

#[test]
fn escape_beats_the_plain_search_on_each_of_five_seeds() {
    for seed in 1..=5 {
        let task = Task { seed, ..sample(PAPER, 2000) };
        let [escape, plain] = [Cga::Escape, Cga::Plain].map(|method| run(&method, &task).score);
        assert!(escape < plain, "seed {seed}: {escape:?} against {plain:?}");
    }
}

#[test]
fn a_real_ward_keeps_every_must_and_loses_most_of_its_penalty() {
    let [start, end] = [1, 3000].map(|count| run(&Cga::Escape, &sample(MEDICAL, count)).score);
    assert!(end.keeps_every_must() && end.penalty < start.penalty / 10, "{start:?} {end:?}");
}

#[test]
fn a_cost_that_held_cells_force_on_one_nurse_does_not_stall_the_rest() {
    let mut task = sample(PAPER, 4000);
    // Thirty late nights in a row, which cost far more than any other row can.
    for day in 0..30 {
        task.domains[Cell { nurse: 0, day }] = Code(3).into();
    }
    let search = Search::start(task.clone());
    let mut others = Vec::new();
    Cga::Escape.evolve(&search, |_, state| {
        others.push((1..15).map(|nurse| state.row_score(nurse).penalty).sum::<i64>());
    });
    assert!(search.best_score().keeps_every_must());
    assert!(others.iter().any(|&penalty| penalty < others[0] / 4));
}

#[test]
fn parameters_take_effect_within_their_ranges_and_unknown_ones_are_ignored() {
    let task = sample(MEDICAL, 60);
    let with = |method: Cga, name, value| run(&method, &set(task.clone(), name, value)).roster;
    let plain = run(&Cga::Plain, &task).roster;
    assert_eq!(with(Cga::Plain, "colour", 3), plain);
    assert_eq!(with(Cga::Plain, "mates", 0), plain);
    assert_eq!(with(Cga::Escape, "escape", 61), plain);
    assert_eq!(with(Cga::Mutation, "escape", 2), plain);
    for (method, name) in
        [(Cga::Plain, "mates"), (Cga::Escape, "escape"), (Cga::Mutation, "mutation")]
    {
        assert!(!differences(&with(method, name, 4), &plain).is_empty(), "{name}");
    }
    let parameters = all().into_iter().flat_map(|solver| solver.parameters());
    parameters.for_each(|each| assert!(each.range.contains(&each.default), "{}", each.name));
}

#[test]
fn a_finished_job_shows_a_plain_search_never_losing_on_either_objective() {
    let job = Job::start(&Cga::Plain, sample(PAPER, 300), || {});
    let Some(Event::Finished(outcome)) = job.events().iter().last() else { panic!() };
    let fitness = job.fitness();
    assert!(fitness.iter().map(|point| point.generation).eq(0..=300));
    for pair in fitness.windows(2) {
        assert!(pair[1].mean >= pair[0].mean && pair[1].deviation <= pair[0].deviation + 1e-9);
    }
    assert!(fitness[300].mean > fitness[0].mean);
    assert_eq!(fitness[300].mean, -outcome.score.penalty as f64 / 15.0);
}

#[test]
fn stop_reaches_the_search_for_a_start() {
    let search = Search::start(sample(MEDICAL, 100));
    search.deadline.stop();
    let mut scores = Vec::new();
    Cga::Escape.evolve(&search, |_, state| scores.push(state.score()));
    assert!(matches!(scores[..], [start] if !start.keeps_every_must()), "{scores:?}");
}
