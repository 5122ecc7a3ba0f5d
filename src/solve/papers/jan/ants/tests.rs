use std::collections::BTreeSet;

use rand::SeedableRng;

use super::pheromone::Pheromone;
use super::rollback::{Rollback, STALL_ROUNDS};
use super::{Ants, Rng, improve, slide, swap};
use crate::score::{CompiledModel, MustWeights, ScoredRoster};
use crate::solve::run;
use crate::solve::tests::sample;
use crate::ward::{Cell, Code};

/// Every row that an operator makes of four days, each with its own code.
fn results(operator: fn(&mut [Code], &mut Rng)) -> String {
    let rng = &mut Rng::seed_from_u64(1);
    let result = |_| {
        let mut row = [b'a', b'b', b'c', b'd'].map(Code);
        operator(&mut row, rng);
        row.iter().map(|code| char::from(code.0)).collect()
    };
    Vec::from_iter((0..500).map(result).collect::<BTreeSet<String>>()).join(" ")
}

#[test]
fn a_swap_exchanges_any_two_days() {
    assert_eq!(results(swap::swap), "abcd abdc acbd adcb bacd cbad dbca");
}

#[test]
fn a_slide_moves_any_run_by_one_day() {
    let slid = results(|row, rng| slide::slide(row, 1, rng));
    let (refilled, kept): (Vec<&str>, Vec<&str>) =
        slid.split(' ').partition(|row| row.contains('\0'));
    assert_eq!(kept.join(" "), "aabc aabd aacd abbc abbd abcc abdd accd acdd bbcd bccd bcdd");
    assert_eq!(
        refilled.join(" ").replace('\0', "-"),
        "-abc -abd -acd a-bc a-bd ab-c abd- ac-d acd- b-cd bc-d bcd-"
    );
}

#[test]
fn pheromone_gathers_on_a_conflict_until_someone_mends_it() {
    let task = sample("cga_15x30.ron", 1);
    let compiled = CompiledModel::new(&task.model);
    let domains = task.model.narrowed(&task.domains);
    let mut roster = run(&Ants, &task).roster;
    let day_shift = Code(1);
    let mut cells = (0..15).map(|nurse| Cell { nurse, day: 9 });
    let night = cells.find(|&cell| roster[cell] != day_shift).unwrap();
    roster[night] = day_shift;
    let mut state = ScoredRoster::new(&compiled, roster);
    assert!(state.day_score(9).hard_cover > 0 && state.day_score(20).hard_cover == 0);

    let mut pheromone = Pheromone::new(&task.model);
    let before = pheromone.weights.day[9];
    (0..400).for_each(|_| pheromone.update(&state));
    assert!(pheromone.weights.day[9] > before && pheromone.weights.day[20] < before);

    let rng = &mut Rng::seed_from_u64(1);
    let mut gap_after_rounds = |weights: &MustWeights| {
        for nurse in (0..15).cycle().take(300) {
            improve(&mut state, nurse, &domains, weights, rng);
        }
        state.day_score(9).hard_cover
    };
    assert!(gap_after_rounds(&MustWeights::uniform(&task.model, 0.0, 0.0)) > 0);
    assert_eq!(gap_after_rounds(&pheromone.weights), 0);
}

#[test]
fn a_conflict_that_lasts_sends_everyone_back_to_the_last_roster_without_one() {
    let task = sample("cga_15x30.ron", 1);
    let compiled = CompiledModel::new(&task.model);
    let sound = ScoredRoster::new(&compiled, run(&Ants, &task).roster);
    let short = ScoredRoster::new(&compiled, task.start.clone());
    let mut rollback = Rollback::new(&short);
    assert!((0..2 * STALL_ROUNDS).all(|_| rollback.if_due(&sound).is_none()));
    assert!((1..STALL_ROUNDS).all(|_| rollback.if_due(&short).is_none()));
    assert_eq!(rollback.if_due(&short).as_ref(), Some(sound.roster()));
}

#[test]
fn ants_keep_every_must_and_lose_most_of_the_penalty() {
    for file in ["cga_15x30.ron", "medical_ward.ron"] {
        let [start, end] = [1, 50_000].map(|steps| run(&Ants, &sample(file, steps)).score);
        assert!(end.keeps_every_must() && end.penalty < start.penalty / 4, "{start:?} {end:?}");
    }
}
