use crate::assist::{Swap, partners};
use crate::report::Difference;
use crate::score::assess;
use crate::test_support::{Dice, Size, lowered, random_roster};
use crate::text::say;
use crate::ward::Cell;

#[test]
fn a_preview_is_what_a_full_count_would_find() {
    let mut weighed = 0;
    for seed in 0..150 {
        let (ward, mut model) = lowered(seed, Size::SMALL);
        let mut dice = Dice::new(seed);
        let mut before = random_roster(&mut dice, &model, &model.domains);
        ward.mark_mornings(&mut before);
        // A swap takes its pins along, so they are no problem of its making.
        model.domains = crate::model::Domains::uniform(&ward, ward.all_codes());
        let (nurse, first) = (dice.roll(0..=5), dice.roll(0..=13));
        let target = Cell {
            nurse: if dice.chance(0.3) { nurse } else { dice.roll(0..=5) },
            day: dice.roll(0..=16),
        };
        let swap = Swap::towards(nurse, first..first + dice.roll(1..=3), target);
        let Ok(preview) = swap.weigh(&ward, &model, &before) else { continue };
        weighed += 1;

        let mut after = before.clone();
        preview.codes.iter().for_each(|&(cell, code)| after[cell] = code);
        ward.mark_mornings(&mut after);
        for [one, other] in preview.swap.pairs() {
            let written = |codes: [crate::ward::Code; 2]| codes.map(|code| ward.as_written(code));
            assert_eq!(
                written([after[one], after[other]]),
                written([before[other], before[one]]),
                "seed {seed}"
            );
        }
        let [before, after] = [before, after].map(|roster| assess(&model, &roster));
        let full = Difference::between(&before.violations, &after.violations);
        assert_eq!(preview.difference.change, after.score - before.score, "seed {seed}");
        let sentences = |difference: &Difference| {
            [&difference.worse, &difference.eased, &difference.gone].map(|list| {
                let mut sentences: Vec<String> =
                    list.iter().map(|v| say::violation(&ward, v).to_string()).collect();
                sentences.sort();
                sentences
            })
        };
        assert_eq!(sentences(&preview.difference), sentences(&full), "seed {seed}");
    }
    assert!(weighed > 40, "{weighed}");
}

#[test]
fn partners_who_keep_the_musts_come_first_and_none_gives_up_a_pin() {
    let mut ranked = 0;
    for seed in 0..40 {
        let (ward, model) = lowered(seed, Size::SMALL);
        let roster = random_roster(&mut Dice::new(seed), &model, &model.domains);
        let Ok(partners) = partners(&ward, &model, &roster, 0, 8..9) else { continue };
        assert!(partners.is_sorted_by_key(|p| (p.difference.breaks_a_must(), p.difference.change)));
        for (cell, _) in partners.iter().flat_map(|partner| &partner.codes) {
            assert!(cell.nurse == 0 || !ward.pinned().contains_key(cell), "seed {seed}");
        }
        ranked += partners.len();
    }
    assert!(ranked > 40, "{ranked}");
}
