//! Renaming, removing and moving the period, on random wards.

use std::sync::Arc;

use crate::model::Model;
use crate::score::score;
use crate::test_support::{Dice, Size, lowered, random_roster};
use crate::ward::{Cell, Named, Period, Ward};

fn rostered(seed: u64) -> (Ward, Model) {
    let (mut ward, model) = lowered(seed, Size { rules: 25, ..Size::SMALL });
    ward.set_grid(&random_roster(&mut Dice::new(seed), &model, &model.domains));
    (ward, model)
}

#[test]
fn renaming_every_code_and_nurse_changes_no_score() {
    for seed in 0..60 {
        let (mut ward, model) = rostered(seed);
        let before = score(&model, &ward.grid());
        for (at, old) in ward.names(Named::Code).into_iter().enumerate() {
            ward.shifts[at].code = format!("new{old}");
            ward.follow_renaming(Named::Code, &old, &format!("new{old}"));
        }
        for (at, old) in ward.names(Named::Nurse).into_iter().enumerate() {
            Arc::make_mut(&mut ward.nurses)[at].id = format!("new{old}");
            ward.follow_renaming(Named::Nurse, &old, &format!("new{old}"));
        }
        assert_eq!(score(&Model::new(&ward).unwrap(), &ward.grid()), before, "seed {seed}");
    }
}

#[test]
fn a_whole_ward_has_no_loose_ends_and_a_removal_leaves_none() {
    for seed in 0..100 {
        let (ward, _) = rostered(seed);
        let mut after = ward.clone();
        after.drop_loose_ends();
        assert_eq!(after, ward, "seed {seed}");
        match seed % 4 {
            0 => drop(Arc::make_mut(&mut after.nurses).remove(1)),
            1 => drop(after.shifts.remove(seed as usize % after.shifts.len())),
            2 => after.contracts.clear(),
            _ => after.skills.clear(),
        }
        after.drop_loose_ends();
        after.keep_full_time_of(&ward);
        after.validate().unwrap_or_else(|error| panic!("seed {seed}: {error}"));
        let rules = ward
            .losses(&after)
            .into_iter()
            .filter(|loss| matches!(loss, crate::ward::Loss::Rule(_)));
        assert_eq!(rules.count(), ward.rules.len() - after.rules.len(), "seed {seed}");
    }
}

#[test]
fn each_cell_keeps_its_date_when_the_period_moves() {
    let (ward, model) = rostered(3);
    for (shift, days) in [(-40, 20), (-3, 30), (0, 5), (0, 40), (4, 17), (17, 7), (18, 7)] {
        let mut moved = ward.clone();
        moved.set_period(Period::starting(ward.period.date(shift), days));
        let (lowered, roster) = (Model::new(&moved).unwrap(), moved.grid());
        for cell in ward.grid().cells() {
            let now = lowered.code_at(&roster, Cell { day: cell.day - shift, ..cell });
            let is_known = shift <= model.days && cell.day < shift + days;
            assert_eq!(now, is_known.then(|| ward.grid()[cell]), "{shift}, {days}: {cell:?}");
        }
    }
}
