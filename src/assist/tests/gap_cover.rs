use std::collections::BTreeSet;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use crate::assist::{Absence, Offers, Verdict};
use crate::model::{Charge, Limit, Model};
use crate::score::{Timeline, day_sum};
use crate::solve::{self, Anneal, Budget, Task};
use crate::test_support::{Dice, Size, every_roster, random_ward};
use crate::ward::{Cell, Code, Cover, Days, Duty, Level, Priority, Roster, Ward};

fn solved(ward: &Ward, iterations: u64) -> Roster {
    let budget = Budget { time: None, iterations: Some(iterations) };
    let task = Task::new(Arc::new(Model::new(ward).unwrap()), ward.grid(), budget);
    solve::run(&Anneal, &Task { threads: 1, ..task }).roster
}

fn absent(mut ward: Ward, before: &Roster, cells: &[Cell]) -> Absence {
    let (mut roster, mut pinned) = (before.clone(), ward.pinned());
    for &cell in cells {
        roster[cell] = Code::OFF;
        pinned.insert(cell, Code::OFF);
    }
    ward.set_grid(&roster);
    ward.set_pinned(&pinned);
    Absence { model: Arc::new(Model::new(&ward).unwrap()), ward, before: before.clone(), from: 0 }
}

fn offers(absence: &Absence) -> Offers {
    absence.offers(&AtomicBool::new(false))
}

/// The breach of each of the model's Must limits.
fn breaches(model: &Model, roster: &Roster) -> Vec<i64> {
    let mut breaches = Vec::new();
    let mut note = |limits: &[Limit], sum: i64| {
        breaches.extend(limits.iter().filter(|l| l.charge == Charge::Must).map(|l| l.breach(sum)));
    };
    for (nurse, terms) in model.rows.iter().enumerate() {
        let line = Timeline::of(model, roster, nurse);
        terms.iter().for_each(|term| note(&term.limits, line.sum(term)));
    }
    model.day_terms.iter().for_each(|term| note(&term.limits, day_sum(model, roster, term)));
    breaches
}

fn disturbance(codes: &[(Cell, Code)]) -> (usize, usize) {
    (codes.iter().map(|(cell, _)| cell.nurse).collect::<BTreeSet<_>>().len(), codes.len())
}

/// A ward whose cover is exactly what a good roster gives, and an absence from that roster.
fn tight_absence(seed: u64) -> Option<Absence> {
    let mut dice = Dice::new(seed);
    let (nurses, days) = dice.pick(&[(3, 3), (4, 2), (5, 2)]);
    let mut ward = random_ward(seed, Size { nurses, days, shifts: 2, rules: 6 });
    let rules = Arc::make_mut(&mut ward.rules);
    rules.iter_mut().for_each(|rule| rule.priority = Priority::Must);
    let wish = Cover { min: Some(Level(nurses as u32 - 1, Priority::High)), ..Cover::default() };
    ward.cover = Arc::new(vec![wish]);
    let before = solved(&ward, 3000);
    let mut cover = Vec::new();
    for (day, code) in
        ward.period.days().flat_map(|day| ward.ward_shifts().iter().map(move |c| (day, c)))
    {
        let count = before.cells().filter(|&cell| cell.day == day && before[cell] == code).count();
        let (of, on) =
            (Duty::Shift(ward.code_text(code).to_owned()), Days::Date(ward.period.date(day)));
        cover.push(Cover {
            of,
            on,
            min: Some(Level(count as u32, Priority::Must)),
            ..Cover::default()
        });
    }
    ward.cover = Arc::new(cover);
    let nurse = dice.roll(0..=nurses - 1);
    let shifts = before
        .cells()
        .filter(|&cell| cell.nurse == nurse && ward.ward_shifts().contains(before[cell]));
    let cells: Vec<Cell> = shifts.take(dice.roll(1..=2)).collect();
    (!cells.is_empty()).then(|| absent(ward, &before, &cells))
}

#[test]
fn the_first_offer_is_the_least_disturbing_that_brute_force_finds() {
    let mut seen = BTreeSet::new();
    for (seed, absence) in (0..150).filter_map(|seed| Some((seed, tight_absence(seed)?))) {
        let (model, roster) = (&absence.model, absence.ward.grid());
        let allowed = breaches(model, &absence.before);
        let keeps_musts = |tried: &Roster| {
            breaches(model, tried).iter().zip(&allowed).all(|(now, was)| now <= was)
        };
        let sound = every_roster(&roster, &model.domains).into_iter().filter(keeps_musts);
        let least = sound.map(|tried| disturbance(&roster.changes_to(&tried))).min();
        seen.insert(least);

        let Offers { ways, verdict } = offers(&absence);
        assert_eq!(
            verdict,
            if least.is_some() { Verdict::Covered } else { Verdict::Impossible },
            "seed {seed}"
        );
        if verdict == Verdict::Covered {
            assert_eq!(Some(disturbance(&ways[0].codes)), least, "seed {seed}");
            assert!(ways.is_sorted_by_key(|way| disturbance(&way.codes)), "seed {seed}");
            for way in ways {
                let mut covered = roster.clone();
                way.codes.iter().for_each(|&(cell, code)| covered[cell] = code);
                assert!(keeps_musts(&covered) && model.domains.admit(&covered), "seed {seed}");
            }
        }
    }
    let has_a_chain = seen.iter().flatten().any(|&(people, _)| people > 1);
    assert!(seen.contains(&None) && seen.contains(&Some((1, 1))) && has_a_chain, "{seen:?}");
}

#[test]
fn a_run_of_nights_on_a_real_ward_is_covered_in_several_ways_after_the_benchmark_day() {
    let mut ward = crate::samples::ALL[0].open().unwrap().ward;
    let before = solved(&ward, 500_000);
    ward.benchmark_day = Some(ward.period.date(13));
    let night = ward.code("N").unwrap();
    let nights = |cell: Cell| [cell, Cell { day: cell.day + 1, ..cell }];
    let is_run = |&cell: &Cell| {
        (14..25).contains(&cell.day) && nights(cell).iter().all(|&c| before[c] == night)
    };
    let absence = absent(ward, &before, &nights(before.cells().find(is_run).unwrap()));
    let Offers { ways, verdict } = offers(&absence);
    assert_eq!(verdict, Verdict::Covered);
    assert!(ways.iter().map(|way| way.nurses()).collect::<BTreeSet<_>>().len() >= 3);
    for way in &ways {
        assert!(!way.difference.breaks_a_must() && way.codes.iter().all(|(cell, _)| cell.day > 13));
    }
}
