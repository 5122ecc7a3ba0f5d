//! The scorers are held to each other on random wards.

use std::sync::Arc;

use super::{CompiledModel, MustWeights, RosterChange, Score, ScoredRoster, assess, score};
use crate::model::Origin;
use crate::model::{Domains, Model};
use crate::test_support::{Dice, Size, lowered, random_roster};
use crate::text::say;
use crate::ward::{Cell, Roster, Ward};

/// Pins are ignored, since a roster that is edited by hand may break them.
fn any_roster(dice: &mut Dice, ward: &Ward, model: &Model) -> Roster {
    let anything = Domains::uniform(ward, ward.all_codes());
    let domains = if dice.chance(0.5) { &anything } else { &model.domains };
    random_roster(dice, model, domains)
}

/// Cells of up to three nurses, near each other and far apart, and the change that undoes it.
fn change_and_undo(dice: &mut Dice, ward: &Ward, roster: &Roster) -> [RosterChange; 2] {
    let mut cells = Vec::new();
    for _ in 0..dice.roll(1..=3) {
        let nurse = dice.roll(0..=ward.nurses.len() - 1);
        for _ in 0..dice.roll(1..=2) {
            let first = dice.roll(0..=ward.period.len() - 1);
            let days = (first..ward.period.len()).take(dice.pick(&[1, 1, 2, 5]));
            cells.extend(days.map(|day| Cell { nurse, day }));
        }
    }
    cells.sort();
    cells.dedup();
    let [mut change, mut undo] = [RosterChange::default(), RosterChange::default()];
    for cell in cells {
        change.set(cell, dice.code(ward.all_codes()));
        undo.set(cell, roster[cell]);
    }
    [change, undo]
}

/// The first step after which the incremental score is not the plain one, with both.
fn first_difference(seed: u64, ward: &Ward) -> Option<(usize, Score, Score)> {
    let model = Model::new(ward).unwrap();
    let (dice, weights) = (&mut Dice::new(seed), MustWeights::uniform(&model, 1.0, 1.0));
    let tables = CompiledModel::new(&model);
    let mut state = ScoredRoster::new(&tables, any_roster(dice, ward, &model));
    let differs = |step: usize, state: &ScoredRoster<'_>| {
        let plain = score(&model, state.roster());
        let rows = (0..model.nurses()).map(|nurse| state.row_score(nurse));
        let parts = rows.chain((0..model.days as usize).map(|day| state.day_score(day))).sum();
        [state.score(), parts].into_iter().find(|&kept| kept != plain).map(|k| (step, k, plain))
    };
    differs(0, &state).or_else(|| {
        (1..=30).find_map(|step| {
            let [change, undo] = change_and_undo(dice, ward, state.roster());
            // A change that is given up halfway must leave no trace.
            _ = state.stage(&change, &weights, dice.roll(-20.0..=20.0));
            [change, undo].iter().take(dice.roll(0..=2)).find_map(|change| {
                state.stage(change, &weights, f64::INFINITY).unwrap().commit();
                assert!(change.edits().iter().all(|edit| state.roster()[edit.cell] == edit.code));
                differs(step, &state)
            })
        })
    })
}

#[test]
fn the_incremental_score_is_the_plain_one_after_every_move_and_undo() {
    for seed in 0..400 {
        let (ward, _) = lowered(seed, Size::varied(seed));
        let Some((step, kept, plain)) = first_difference(seed, &ward) else { continue };
        let differs_with = |rules: &[_]| {
            let ward = Ward { rules: Arc::new(rules.to_vec()), ..ward.clone() };
            first_difference(seed, &ward).is_some()
        };
        let culprit = match ward.rules.chunks(1).find(|rule| differs_with(rule)) {
            _ if differs_with(&[]) => "cover, requests or pins".to_owned(),
            Some(rule) => format!("{rule:?}"),
            None => "several rules together".to_owned(),
        };
        panic!("ward {seed}, step {step}: {kept:?} should be {plain:?}. At fault: {culprit}");
    }
}

#[test]
fn a_change_is_given_up_only_if_it_exceeds_the_limit() {
    for seed in 0..150 {
        let (ward, model) = lowered(seed, Size::varied(seed));
        let (dice, tables) = (&mut Dice::new(seed), CompiledModel::new(&model));
        let mut weights = MustWeights::uniform(&model, 0.0, 0.0);
        for weight in weights.nurse.iter_mut().chain(&mut weights.day) {
            *weight = dice.roll(0..=500).into();
        }
        let mut state = ScoredRoster::new(&tables, any_roster(dice, &ward, &model));
        for _ in 0..30 {
            let [change, undo] = change_and_undo(dice, &ward, state.roster());
            let rise = state.stage(&change, &weights, f64::INFINITY).unwrap().delta;
            assert!(state.stage(&change, &weights, rise - 0.01).is_none(), "ward {seed}");
            state.stage(&change, &weights, rise).expect("it is within the limit").commit();
            assert_eq!(state.stage(&undo, &weights, -rise).map(|undo| undo.delta), Some(-rise));
        }
    }
}

#[test]
fn without_weights_on_musts_the_rise_is_that_of_the_penalty() {
    for seed in 0..50 {
        let (ward, model) = lowered(seed, Size::varied(seed));
        let (dice, tables) = (&mut Dice::new(seed), CompiledModel::new(&model));
        let mut state = ScoredRoster::new(&tables, any_roster(dice, &ward, &model));
        let [change, _] = change_and_undo(dice, &ward, state.roster());
        let before = state.score().penalty;
        let weights = MustWeights::uniform(&model, 0.0, 0.0);
        let staged = state.stage(&change, &weights, f64::INFINITY).unwrap();
        let rise = staged.delta;
        staged.commit();
        assert_eq!(rise, (state.score().penalty - before) as f64, "ward {seed}");
    }
}

#[test]
fn violations_add_up_to_the_score_and_each_sentence_names_whom_or_what_day_it_is_about() {
    for seed in 0..400 {
        let (ward, model) = lowered(seed, Size::varied(seed));
        let roster = any_roster(&mut Dice::new(seed), &ward, &model);
        let assessment = assess(&model, &roster);
        assert_eq!(assessment.score, score(&model, &roster), "ward {seed}");
        assert_eq!(assessment.hard() == 0, assessment.score.keeps_every_must(), "ward {seed}");
        for violation in &assessment.violations {
            let sentence = say::violation(&ward, violation).to_string();
            let subject = match violation.nurses.first() {
                Some(&nurse) => say::nurse(&ward, nurse),
                None => say::day(&ward, violation.days.start),
            };
            assert!(sentence.starts_with(&subject.to_string()), "ward {seed}: {sentence}");
            let is_labelled =
                matches!(violation.origin, Origin::Rule(at) if !ward.rules[at].label.is_empty());
            let ending = if is_labelled { ". (Local rule)" } else { "." };
            assert!(sentence.ends_with(ending), "ward {seed}: {sentence}");
            // An empty slot leaves a gap, and a plural that is not selected leaves "1 days".
            let slips = [
                "  ",
                " .",
                " ,",
                "{",
                "\n",
                " 1 days",
                " 1 nights",
                " 1 shifts",
                " 1 weekends",
                " 1 hours",
                " 1 times",
            ];
            assert!(!slips.iter().any(|slip| sentence.contains(slip)), "ward {seed}: {sentence}");
        }
    }
}
