//! Answers on random wards, against trying every roster.

use std::sync::Arc;

use super::{assert_works, unhurried};
use crate::assist::explain::proof::{Feasibility, decide, find, shrink};
use crate::assist::explain::{Answer, Finding, Musts, Question, members, prechecks, ways, why_not};
use crate::model::Model;
use crate::score::score;
use crate::test_support::{Dice, Size, random_roster, random_ward};
use crate::ward::{
    Cell, Code, Codes, Cover, Days, Duty, Level, Minutes, Per, Priority, Roster, Rule, RuleKind,
    Shift, Ward,
};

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

/// A random ward with everyday cover and rules, whose conflicts have more members.
fn tight_ward(seed: u64, size: Size) -> (Ward, Model) {
    let (mut ward, mut dice) = (random_ward(seed, size), Dice::new(seed));
    let daily = |shift: &Shift| Cover {
        of: Duty::Shift(shift.code.clone()),
        min: Some(Level((size.nurses / 4 + 1) as u32, Priority::Must)),
        ..Cover::default()
    };
    ward.cover = Arc::new(ward.shifts[..size.shifts].iter().map(daily).collect());
    ward.requests = Arc::default();
    let (most, hours) = (Some(dice.roll(1..=2)), Some(Minutes(dice.roll(500..=1300))));
    let mut kinds = vec![
        RuleKind::Count {
            of: Codes::nights(),
            least: None,
            most,
            per: Per::Period,
            on: Days::Daily,
        },
        RuleKind::Hours { least: None, most: hours, per: Per::Week, worked_only: true },
        RuleKind::Hours { least: hours, most: None, per: Per::Period, worked_only: false },
        RuleKind::Run { of: Codes::Work, least: None, most },
        RuleKind::Rest { hours: Minutes::hours(11) },
        RuleKind::NoSingleDayOff,
        RuleKind::WeekendsWorked { least: None, most: Some(0) },
    ];
    kinds.retain(|_| dice.chance(0.4));
    ward.rules = Arc::new(kinds.into_iter().map(|kind| Rule::new(kind, Priority::Must)).collect());
    let model = Model::new(&ward).unwrap();
    (ward, model)
}

/// The two kinds take turns.
fn hard_ward(seed: u64, size: Size) -> (Ward, Model) {
    if seed.is_multiple_of(2) { strict_ward(seed, size) } else { tight_ward(seed, size) }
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

    for seed in 0..300 {
        let (nurses, days, shifts) = TINY[seed as usize % TINY.len()];
        let (ward, model) = hard_ward(seed, Size { nurses, days, shifts, rules: 3 });
        let musts = Musts::of(&ward, &model);
        let deadline = &unhurried();
        let (shortfalls, mut near) = (prechecks(&ward, &model), musts.start());
        let members = match find(&musts, &shortfalls, &mut near, deadline) {
            Feasibility::Possible(roster) => {
                assert!(score(&model, &roster).keeps_every_must(), "ward {seed}");
                assert_eq!(shortfalls, [], "ward {seed}");
                continue;
            }
            Feasibility::Impossible(members) => members,
            Feasibility::Unknown => panic!("ward {seed} is undecided"),
        };
        assert!(!has_a_roster(&model), "ward {seed}");
        let (members, is_smallest) = shrink(&musts, members, &near, deadline);
        assert!(is_smallest && !has_a_roster(&musts.model(&members)), "ward {seed}");
        for dropped in &members {
            let rest: Vec<usize> = members.iter().copied().filter(|at| at != dropped).collect();
            assert!(has_a_roster(&musts.model(&rest)), "ward {seed} without {dropped}");
        }
        let told = members::findings(&ward, &musts, &members);
        assert!((1..=members.len()).contains(&told.len()), "ward {seed}");
        let question = Question { ward: &ward, model: &model, wanted: &[] };
        let ways = ways::ways_out(question, &members, &near, deadline);
        ways.iter().for_each(assert_works);
        impossible += 1;
        of_several += usize::from(members.len() > 2);
        with_ways += usize::from(!ways.is_empty());
    }
    assert!(impossible >= 100 && of_several >= 40, "{impossible} and {of_several}");
    assert!(with_ways * 100 >= impossible * 95, "{with_ways} of {impossible} have a way out");
}

#[test]
fn no_count_accuses_a_ward_that_has_a_roster() {
    let mut accused = 0;
    for seed in 0..600 {
        let (ward, model) = hard_ward(seed, Size { nurses: 4, days: 9, shifts: 3, rules: 4 });
        if let Some(finding) = prechecks(&ward, &model).first() {
            let musts = Musts::of(&ward, &model);
            let deadline = &unhurried();
            let feasibility = decide(&musts, &musts.every(), &musts.start(), deadline);
            assert!(
                matches!(feasibility, Feasibility::Impossible(_)),
                "ward {seed}: {}",
                finding.sentence
            );
            accused += 1;
        }
    }
    assert!(accused >= 100, "{accused}");
}

#[test]
fn a_wish_is_granted_or_explained_and_frozen_days_stay() {
    let (mut granted, mut refused) = (0, 0);
    for seed in 0..150 {
        let (mut ward, model) = hard_ward(seed, Size { nurses: 4, days: 10, shifts: 2, rules: 5 });
        let dice = &mut Dice::new(!seed);
        let own = random_roster(dice, &model, &model.domains);
        ward.set_grid(&own);
        let own = ward.grid();
        ward.benchmark_day = dice.maybe(0.6, |dice| ward.period.date(dice.roll(0..=5)));
        let cell = Cell { nurse: dice.roll(0..=3), day: dice.roll(3..=9) };
        let (code, model) = (Code(dice.roll(0..=3)), Arc::new(model));
        let assert_granted = |roster: &Roster| {
            let mut frozen = own.cells().filter(|cell| cell.day < ward.frozen_days());
            assert!(roster[cell] == code && frozen.all(|at| roster[at] == own[at]), "ward {seed}");
        };
        match why_not(&ward, &model, &[(cell, code.into())], &unhurried()) {
            Answer::Possible(roster) => {
                assert_granted(&roster);
                let (new, old) = (score(&model, &roster), score(&model, &own));
                assert!(
                    new.hard_nurse <= old.hard_nurse && new.hard_cover <= old.hard_cover,
                    "ward {seed}"
                );
                granted += 1;
            }
            Answer::Impossible(conflict) => {
                let is_named = |member: &Finding| member.cells.contains(&cell);
                assert!(conflict.members.iter().any(is_named), "ward {seed}");
                conflict.ways_out.iter().for_each(|way| assert_granted(&way.ward.grid()));
                refused += 1;
            }
            Answer::Undecided => panic!("ward {seed} is undecided"),
        }
    }
    assert!(granted >= 30 && refused >= 30, "{granted} and {refused}");
}
