//! Random edits on random wards.

use super::*;
use crate::assist::Swap;
use crate::test_support::{Dice, Size, lowered};

fn random_edit(dice: &mut Dice, scored: &ScoredWard) -> Option<Edit> {
    let ward = &scored.ward;
    let mut cell = || Cell {
        nurse: dice.roll(0..=ward.nurses.len() - 1),
        day: dice.roll(0..=scored.model.days - 1),
    };
    let (anchor, reach) = (cell(), cell());
    let cells = Selection::of(CellRange { anchor, reach }).cells();
    let code = dice.code(ward.all_codes());
    let version = ward.versions.len().checked_sub(1);
    Some(match dice.roll(0..=16) {
        0 => Edit::Fill(cells.into_iter().map(|cell| (cell, code)).collect()),
        1 => Edit::Paint(cells, code),
        2 => Edit::Clear(cells),
        3 => Edit::Pin(vec![anchor]),
        4 => Edit::Unpin(cells),
        5 => Edit::Request(
            cells,
            RequestTemplate { every_weeks: dice.maybe(0.5, |_| 2), ..RequestTemplate::default() },
        ),
        6 => Edit::WithdrawRequests(cells),
        7 => Edit::Note {
            nurse: dice.maybe(0.5, |_| anchor.nurse),
            day: anchor.day,
            text: "\"a\"\n".to_owned(),
        },
        8 => {
            if scored.has_roster() && dice.chance(0.3) {
                Edit::ClearRoster
            } else {
                Edit::StartByHand
            }
        }
        9 => Edit::Book(vec![(Cell { day: anchor.day + 5, ..anchor }, dice.maybe(0.7, |_| code))]),
        10 => Edit::KeepVersion("Kept".to_owned()),
        11 => Edit::GoBack(version?),
        12 => Edit::RemoveVersion(version?),
        _ if !scored.has_roster() => return None,
        13 => Edit::Benchmark(dice.maybe(0.7, |_| anchor.day)),
        14 => Edit::Absent(vec![anchor]),
        _ => Edit::Swap(
            Swap::towards(anchor.nurse, anchor.day..anchor.day + 1, reach)
                .weigh(ward, &scored.model, &scored.roster)
                .ok()?
                .codes,
        ),
    })
}

#[test]
fn after_any_edits_the_ward_saves_whole_and_undoing_it_all_gives_back_the_start() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("a.ron");
    for seed in 0..40 {
        let save_and_compare = |document: &mut Document| {
            document.save(&file).unwrap();
            assert_eq!(
                Document::open(&file).unwrap().scored.ward,
                document.scored.ward,
                "seed {seed}"
            );
        };
        let (ward, model) = lowered(seed, Size::varied(seed));
        let mut dice = Dice::new(seed);
        let mut document =
            Document::unsaved(io::Opened { ward: ward.clone(), model }, Path::new("a.ron"));
        for _ in 0..60 {
            match random_edit(&mut dice, &document.scored) {
                Some(edit) => drop(document.make(edit)),
                None => document.undo().unwrap(),
            }
            // A search keeps running during the steps that follow. It may end at any of them, and
            // what is checked has to hold wherever it does.
            match dice.roll(0..=19) {
                0 => document.start(SearchPlan::new(solve::all()[0], Duration::from_millis(20))),
                1 => document.finish(),
                2 => document.undo().unwrap(),
                3 => document.redo().unwrap(),
                4 => save_and_compare(&mut document),
                _ => drop(document.poll()),
            }
        }
        document.finish();
        save_and_compare(&mut document);
        while document.undo_title().is_some() {
            document.undo().unwrap();
        }
        assert_eq!(document.scored.ward, ward, "seed {seed}");
    }
}
