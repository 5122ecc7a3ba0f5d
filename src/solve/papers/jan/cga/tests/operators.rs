use std::collections::BTreeSet;

use rand::SeedableRng;

use super::{DAYS_OFF, MEDICAL, PAPER, cycle, differences};
use crate::score::{CompiledModel, Score, ScoredRoster, score};
use crate::solve::papers::jan::cga::pareto::{Objectives, ParetoFront};
use crate::solve::papers::jan::cga::schedule::{Pair, Schedule};
use crate::solve::papers::jan::cga::selection::{MateSelection, Mates};
use crate::solve::papers::jan::cga::{Rng, crossover, escape, mutation};
use crate::solve::papers::jan::start;
use crate::solve::tests::sample;
use crate::solve::{Fitness, Search, Task};
use crate::ward::{Cell, Day, Roster};

/// Hands over the schedule that a run would start from.
fn with_schedule(task: Task, test: impl FnOnce(&Search, &mut Schedule<'_>, &mut Rng)) {
    let search = Search::start(task);
    let model = &search.task.model;
    let rng = &mut Rng::seed_from_u64(search.task.seed);
    let compiled = CompiledModel::new(model);
    let domains = model.narrowed(&search.task.domains);
    let state = start::feasible(&search, &compiled, &domains, rng);
    test(&search, &mut Schedule::new(state, &domains), rng);
}

/// Figure 2's `crossover`, cell by cell.
fn crossed(task: &Task, roster: &Roster, pair: Pair, days: impl Iterator<Item = Day>) -> Roster {
    let mut child = roster.clone();
    for [a, b] in days.map(|day| pair.map(|nurse| Cell { nurse, day })) {
        if task.domains[a].len() > 1 && task.domains[b].len() > 1 {
            (child[a], child[b]) = (roster[b], roster[a]);
        }
    }
    child
}

#[test]
fn a_generation_makes_a_non_dominated_child_of_all_two_point_crossovers() {
    with_schedule(sample(DAYS_OFF, 1), |search, schedule, rng| {
        let task = &search.task;
        let compiled = CompiledModel::new(&search.task.model);
        let objectives = |roster: &Roster| {
            let fitness = Fitness::of(0, &ScoredRoster::new(&compiled, roster.clone()));
            [-fitness.mean, fitness.deviation].map(|figure| (figure * 1e6).round() as i64)
        };
        let no_worse = |a: [i64; 2], b: [i64; 2]| a[0] <= b[0] && a[1] <= b[1];
        let mut improved = 0;
        for worst in 0..8 {
            let parent = schedule.state.roster().clone();
            let others = vec![worst + 1, worst + 5];
            let points = (0..30).flat_map(|first| (first..30).map(move |last| first..=last));
            let children = points.flat_map(|days| {
                others
                    .iter()
                    .map(|&o| crossed(task, &parent, [worst, o], days.clone()))
                    .collect::<Vec<_>>()
            });
            let before = objectives(&parent);
            let children: Vec<_> = (children.map(|child| (objectives(&child), child)))
                .filter(|(child, _)| no_worse(*child, before))
                .collect();

            let mates = Mates { worst, others, unavoidable: &[Score::ZERO; 15] };
            crossover::breed(schedule, &mates, &search.deadline, rng);
            let made = objectives(schedule.state.roster());
            improved += usize::from(made != before);
            assert!(children.iter().any(|(_, child)| child == schedule.state.roster()));
            assert!(!children.iter().any(|&(child, _)| child != made && no_worse(child, made)));
        }
        assert!(improved >= 4, "only {improved} generations found a better child");
    });
}

#[test]
fn any_child_of_rank_one_may_be_chosen_and_no_other() {
    let objectives = |own, day, penalty, spread| Objectives {
        score: Score { hard_nurse: own, hard_cover: day, penalty },
        spread,
    };
    let rng = &mut Rng::seed_from_u64(1);
    let mut chosen = |front: &ParetoFront<char>| -> String {
        let seen: BTreeSet<char> = (0..50).filter_map(|_| front.choose(rng).copied()).collect();
        seen.into_iter().collect()
    };
    let mut front = ParetoFront::new(objectives(1, 1, 10, 10));
    front.consider(objectives(1, 1, 0, 11), 'a');
    front.consider(objectives(1, 1, 11, 0), 'b');
    front.consider(objectives(0, 2, 0, 0), 'c');
    assert_eq!(chosen(&front), "");
    for (penalty, spread, child) in [(9, 9, 'd'), (5, 9, 'e'), (9, 5, 'f'), (9, 6, 'g')] {
        front.consider(objectives(1, 1, penalty, spread), child);
    }
    assert_eq!(chosen(&front), "ef");
    front.consider(objectives(0, 1, 99, 99), 'h');
    assert_eq!(chosen(&front), "h");
}

#[test]
fn the_mates_are_the_worst_off_nurse_and_others_at_random() {
    with_schedule(sample(PAPER, 1), |_, schedule, rng| {
        let highest = (0..15).map(|nurse| schedule.state.row_score(nurse)).max();
        for (count, expected) in [(2, 1), (6, 5), (20, 14)] {
            let mut selection = MateSelection::new(schedule, false);
            let mut met = BTreeSet::new();
            for _ in 0..1000 {
                let Mates { worst, others, .. } = selection.mates(schedule, count, rng);
                assert_eq!(Some(schedule.state.row_score(worst)), highest);
                assert!(!others.contains(&worst));
                assert_eq!(BTreeSet::from_iter(&others).len(), expected);
                met.extend(others);
            }
            assert!(met.len() >= 14);
        }
    });
}

#[test]
fn a_nurse_who_cannot_be_helped_gives_way_to_the_next() {
    with_schedule(sample(PAPER, 1), |_, schedule, rng| {
        let mut selection = MateSelection::new(schedule, true);
        let taken = (0..1000).map(|_| selection.mates(schedule, 2, rng).worst);
        assert_eq!(BTreeSet::from_iter(taken).len(), 3);
    });
}

#[test]
fn an_escape_exchanges_one_block_between_two_nurses_even_for_the_worse() {
    with_schedule(sample(DAYS_OFF, 1), |search, schedule, rng| {
        let mut worse = 0;
        let mut longest = 0;
        for _ in 0..100 {
            let before = schedule.state.roster().clone();
            let cost = schedule.state.score();
            escape::escape(schedule, rng);
            let changed = differences(&before, schedule.state.roster());
            let [first, .., last] = changed[..] else { continue };
            let pair = [first.nurse, last.nurse];
            let days = first.day..=last.day;
            assert_eq!(&crossed(&search.task, &before, pair, days), schedule.state.roster());
            worse += usize::from(schedule.state.score() > cost);
            longest = longest.max(last.day - first.day);
        }
        assert!(worse >= 20 && longest >= 15, "{worse} {longest}");
    });
}

#[test]
fn a_mutation_exchanges_two_cells_and_never_breaks_cover() {
    with_schedule(sample(MEDICAL, 1), |_, schedule, rng| {
        let mut across_days = 0;
        for _ in 0..3000 {
            let before = schedule.state.roster().clone();
            mutation::mutate(schedule, rng);
            let after = schedule.state.roster();
            assert!(schedule.state.score().keeps_every_must());
            match differences(&before, after)[..] {
                [] => {}
                [a, b] => {
                    assert!(a.nurse != b.nurse && (after[a], after[b]) == (before[b], before[a]));
                    across_days += usize::from(a.day != b.day);
                }
                _ => panic!("more than two cells changed"),
            }
        }
        assert!(across_days > 0);
    });
}

#[test]
fn with_no_roster_the_start_is_random_and_meets_cover() {
    for file in [PAPER, DAYS_OFF, MEDICAL] {
        let mut starts = Vec::new();
        for seed in [1, 2] {
            with_schedule(Task { seed, ..sample(file, 1) }, |search, schedule, _| {
                let roster = schedule.state.roster();
                let score = score(&search.task.model, roster);
                assert!(score.keeps_every_must() && score.penalty > 5000, "{file}: {score:?}");
                assert!(search.task.domains.admit(roster));
                starts.push(roster.clone());
            });
        }
        assert!(differences(&starts[0], &starts[1]).len() > 100, "{file}");
    }
}

#[test]
fn a_given_roster_is_the_start_once_its_gaps_are_mended() {
    let mut task = sample(PAPER, 1);
    task.start = cycle(&task);
    with_schedule(task.clone(), |_, schedule, _| assert_eq!(schedule.state.roster(), &task.start));

    // This nurse has the late night of the first day, and is held on the day shift instead.
    let cell = Cell::default();
    let day_shift = task.start.row(0)[4];
    (task.start[cell], task.domains[cell]) = (day_shift, day_shift.into());
    with_schedule(task.clone(), |_, schedule, _| {
        assert!(schedule.state.score().keeps_every_must());
        assert_eq!(differences(&task.start, schedule.state.roster()).len(), 1);
    });
}
