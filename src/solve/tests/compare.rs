use std::collections::BTreeMap;
use std::time::Duration;

use super::{ENDLESS, imperfect_ward, iterations, task};
use crate::score::Score;
use crate::solve::framework::compare::{Contest, Entrant, Trial};
use crate::solve::{Anneal, Outcome, Panics, ScoreHistory, Search, Solver, Status, Task, all, run};
use crate::text::{Joiner, Language, Text, pseudo};
use crate::ward::{Cell, Roster};

struct Declines;

impl Solver for Declines {
    fn name(&self) -> &'static str {
        "declines"
    }

    fn title(&self) -> Text {
        self.name().into()
    }

    fn about(&self) -> Text {
        self.name().into()
    }

    fn refusal(&self, _: &Task) -> Option<Text> {
        Some("Too large.".into())
    }

    fn solve(&self, _: &Search) {
        unreachable!("it has declined");
    }
}

fn held(task: &Task, solvers: &[&'static dyn Solver], runs: usize) -> Contest {
    let entrants = solvers.iter().map(|&solver| Entrant::new(solver, BTreeMap::new())).collect();
    let mut contest = Contest::start(task.clone(), entrants, runs);
    while !contest.is_over() {
        contest.poll(Duration::from_secs(1));
    }
    contest
}

#[test]
fn each_run_is_the_one_that_its_seed_gives_alone() {
    let task = Task { seed: 7, ..task(&imperfect_ward(), iterations(300)) };
    let contest = held(&task, &[&Anneal, all()[0]], 3);
    for entrant in &contest.entrants {
        assert_eq!(entrant.trials.iter().map(|trial| trial.seed).collect::<Vec<_>>(), [7, 8, 9]);
        for trial in &entrant.trials {
            let alone = Task { seed: trial.seed, ..task.clone() };
            assert_eq!(trial.outcome, run(entrant.solver, &alone));
            assert_eq!(trial.history.steps.last().unwrap().1, trial.outcome.score);
            assert!(trial.history.time_to_best() <= trial.history.length);
        }
    }
}

#[test]
fn no_method_is_credited_with_the_roster_that_was_there() {
    let mut task = task(&imperfect_ward(), iterations(20_000));
    let good = run(all()[0], &task);
    let worked = |&cell: &Cell| good.roster[cell] != Default::default();
    let frozen = good.roster.cells().find(worked).unwrap();
    task.domains[frozen] = good.roster[frozen].into();
    let task = Task { start: good.roster.clone(), budget: iterations(0), ..task };
    let contest = held(&task, &[&Anneal], 1);
    let outcome = &contest.best().unwrap().outcome;
    assert!(outcome.score > good.score);
    assert_eq!(outcome.roster[frozen], good.roster[frozen]);
}

#[test]
fn a_method_that_declines_or_fails_leaves_the_others_to_it() {
    let contest =
        held(&task(&imperfect_ward(), iterations(300)), &[&Declines, &Panics, &Anneal], 2);
    let [declines, panics, anneal] = &contest.entrants[..] else { panic!() };
    assert_eq!(declines.excuse, Some("Too large.".into()));
    assert!(
        panics.excuse.as_ref().unwrap().to_string().contains("seed 1: this method always fails")
    );
    assert_eq!([declines, panics, anneal].map(|entrant| entrant.trials.len()), [0, 0, 2]);
    assert_eq!(contest.table()[1].join(","), "declines,,,,,,,");
}

#[test]
fn the_table_for_a_file_has_the_same_headings_in_any_language() {
    let contest = held(&task(&imperfect_ward(), iterations(1)), &[&Anneal], 1);
    Language::PSEUDO.speak();
    assert_eq!(
        contest.table()[0].join(","),
        "Method,Best,Mean,Deviation,Runs,Valid runs,Seconds to best,Bound"
    );
    let shown = contest.table_in(Language::PSEUDO)[0].join(",");
    assert!(!pseudo::has_bypassed_the_catalogue(&shown), "{shown}");
}

#[test]
fn a_run_that_is_cut_short_is_not_counted() {
    let entrants = vec![Entrant::new(&Anneal, BTreeMap::new())];
    let mut contest = Contest::start(task(&imperfect_ward(), ENDLESS), entrants, 2);
    while contest.running().unwrap().1.steps.is_empty() {
        contest.poll(Duration::from_millis(10));
    }
    contest.stop();
    contest.poll(Duration::ZERO);
    assert!(contest.is_over() && contest.best().is_none());
}

#[test]
fn a_low_penalty_that_breaks_a_must_does_not_flatter_the_figures() {
    let trial = |(day, penalty, seconds)| {
        let score = Score { hard_nurse: 0, hard_cover: day, penalty };
        let roster = Roster::all_off(1, 1);
        let status = Status::Unknown;
        let length = Duration::from_secs(seconds);
        let outcome =
            Outcome { roster, score, bound: None, status, iterations: 0, dropped_offers: 0 };
        Trial { seed: 1, outcome, history: ScoreHistory { steps: vec![(length, score)], length } }
    };
    let mut entrant = Entrant::new(&Anneal, BTreeMap::new());
    entrant.trials = [(4, 1, 9), (1, 3, 5)].map(trial).into();
    assert_eq!(
        Text::list(entrant.figures(), Joiner::Spaces).to_string(),
        "anneal 3 2.0 1.4 2 0 7.00 "
    );
    entrant.trials.extend([(0, 30, 1), (0, 10, 2), (0, 20, 3)].map(trial));
    assert_eq!(
        Text::list(entrant.figures(), Joiner::Spaces).to_string(),
        "anneal 10 20.0 10.0 5 3 2.00 "
    );
}
