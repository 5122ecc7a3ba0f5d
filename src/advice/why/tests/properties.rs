//! Answers on random wards, against trying every roster.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::time::Duration;

use super::assert_works;
use crate::advice::why::proof::{Verdict, decide, find, shrink};
use crate::advice::why::{Musts, Patience, Question, early_checks, tell, ways};
use crate::model::Model;
use crate::score::score;
use crate::testing::{Dice, Size, random_ward};
use crate::ward::{Cell, Priority, Roster, Ward};

const TINY: [(usize, i32, usize); 5] = [(2, 3, 2), (3, 4, 1), (2, 6, 1), (1, 7, 2), (4, 3, 1)];

/// A random ward with many more Musts than usual.
fn strict_ward(seed: u64, size: Size) -> (Ward, Model) {
    let (mut ward, mut dice) = (random_ward(seed, size), Dice::new(seed));
    let rules = Arc::make_mut(&mut ward.rules).iter_mut().map(|rule| &mut rule.priority);
    let cover = Arc::make_mut(&mut ward.cover).iter_mut().filter_map(|line| line.min.as_mut());
    for priority in rules.chain(cover.map(|level| &mut level.1)).filter(|_| dice.chance(0.7)) {
        *priority = Priority::Must;
    }
    let model = Model::new(&ward).unwrap();
    (ward, model)
}

fn has_a_roster(model: &Model) -> bool {
    fn fill(model: &Model, roster: &mut Roster, cells: &[Cell]) -> bool {
        let Some((&cell, rest)) = cells.split_first() else {
            return score(model, roster).keeps_every_must();
        };
        model.domains[cell].iter().any(|code| {
            roster[cell] = code;
            fill(model, roster, rest)
        })
    }
    let mut roster = Roster::all_off(model.nurses(), model.days);
    let cells: Vec<Cell> = roster.cells().collect();
    fill(model, &mut roster, &cells)
}

#[test]
fn each_conflict_is_impossible_and_irreducible_and_each_way_out_works() {
    let (mut impossible, mut of_several, mut with_ways) = (0, 0, 0);
    let never = AtomicBool::new(false);
    for seed in 0..300 {
        let (nurses, days, shifts) = TINY[seed as usize % TINY.len()];
        let (ward, model) = strict_ward(seed, Size { nurses, days, shifts, rules: 3 });
        let (musts, patience) =
            (Musts::of(&ward, &model), Patience::new(&never, Duration::from_secs(600)));
        let (shortfalls, mut near) = (early_checks(&ward, &model), musts.start());
        let members = match find(&musts, &shortfalls, &mut near, patience) {
            Verdict::Possible(roster) => {
                assert!(score(&model, &roster).keeps_every_must(), "ward {seed}");
                assert_eq!(shortfalls, [], "ward {seed}");
                continue;
            }
            Verdict::Impossible(members) => members,
            Verdict::Unknown => panic!("ward {seed} is undecided"),
        };
        assert!(!has_a_roster(&model), "ward {seed}");
        let (members, is_smallest) = shrink(&musts, members, &near, patience);
        assert!(is_smallest && !has_a_roster(&musts.model(&members)), "ward {seed}");
        for dropped in &members {
            let rest: Vec<usize> = members.iter().copied().filter(|at| at != dropped).collect();
            assert!(has_a_roster(&musts.model(&rest)), "ward {seed} without {dropped}");
        }
        let told = tell::members(&ward, &musts, &members);
        assert!((1..=members.len()).contains(&told.len()), "ward {seed}");
        let question = Question { ward: &ward, model: &model, wanted: &[] };
        let ways = ways::ways_out(question, &members, &near, patience);
        ways.iter().for_each(assert_works);
        impossible += 1;
        of_several += usize::from(members.len() > 2);
        with_ways += usize::from(!ways.is_empty());
    }
    assert!(impossible >= 100 && of_several >= 10, "{impossible} and {of_several}");
    assert!(with_ways * 100 >= impossible * 95, "{with_ways} of {impossible} have a way out");
}

#[test]
fn no_count_accuses_a_ward_that_has_a_roster() {
    let (never, mut accused) = (AtomicBool::new(false), 0);
    for seed in 0..600 {
        let (ward, model) = strict_ward(seed, Size { nurses: 4, days: 9, shifts: 3, rules: 4 });
        if let Some(finding) = early_checks(&ward, &model).first() {
            let (musts, patience) =
                (Musts::of(&ward, &model), Patience::new(&never, Duration::from_secs(600)));
            let verdict = decide(&musts, &musts.every(), &musts.start(), patience);
            assert!(matches!(verdict, Verdict::Impossible(_)), "ward {seed}: {}", finding.sentence);
            accused += 1;
        }
    }
    assert!(accused >= 100, "{accused}");
}
