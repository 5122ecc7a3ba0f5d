use std::collections::BTreeMap;
use std::sync::Arc;

use crate::advice::{Fairness, following, next_period};
use crate::model::Model;
use crate::score::{Severity, assess};
use crate::solve::{self, Anneal, Budget, Task};
use crate::testing::{Dice, Size, lowered, random_roster};
use crate::ward::{Cell, Period, Row, Ward};

#[test]
fn six_months_rolled_forward_break_nothing_at_a_join_and_end_even() {
    let first = crate::samples::ALL[0].open().unwrap().ward;
    let (mut ward, mut months) = (first.clone(), Vec::new());
    for _ in 0..6 {
        let model = Arc::new(Model::new(&ward).unwrap());
        let budget = Budget { time: None, iterations: Some(4_000_000) };
        let task = Task { threads: 1, ..Task::new(Arc::clone(&model), ward.grid(), budget) };
        ward.set_grid(&solve::run(&Anneal, &task).roster);
        months.push(ward.clone());
        ward = next_period(&ward, &model, following(ward.period).last);
    }
    assert_eq!(ward.period.first.to_string(), "2027-09-01");

    // Two months scored as one period show what neither would see by itself.
    for pair in months.windows(2) {
        let period = Period { first: pair[0].period.first, last: pair[1].period.last };
        let row = |(one, other): (&Row, &Row)| {
            Row(one.0.clone(), format!("{} {}", one.1, other.1).into())
        };
        let both = Ward {
            period,
            roster: pair[0].roster.iter().zip(&pair[1].roster).map(row).collect(),
            ..pair[0].clone()
        };
        let join = pair[0].period.len();
        for violation in assess(&both, &Model::new(&both).unwrap(), &both.grid()).violations {
            let crosses = violation.days.start < join
                && join < violation.days.end
                && violation.days.len() <= 28;
            assert!(!crosses || violation.severity() == Severity::Wish, "{}", violation.sentence);
        }
    }

    // Nurses with one contract who shared a load in every month end with much the same balance.
    for (load, apart) in [(1, 2.0), (2, 1.0)] {
        let figures: Vec<_> =
            months.iter().map(|m| Fairness::of(m, &Model::new(m).unwrap(), &m.grid())).collect();
        let mut equals: BTreeMap<_, Vec<f64>> = BTreeMap::new();
        for (nurse, entry) in first.nurses.iter().enumerate() {
            let shares: Option<Vec<_>> =
                figures.iter().map(|month| month[nurse].loads[load]).collect();
            let Some(shares) = shares else { continue };
            // Leave in March makes a share smaller, so only those with the same shares are equals.
            let due = shares.iter().map(|share| (share.due * 100.0) as i64).collect::<Vec<_>>();
            let total = shares[0].carried + shares.iter().map(|share| share.had).sum::<f64>();
            equals.entry((&entry.contract, due)).or_default().push(total);
        }
        assert!(equals.values().any(|totals| totals.len() >= 3));
        for totals in equals.values() {
            let spread = totals.iter().copied().fold(f64::MIN, f64::max)
                - totals.iter().copied().fold(f64::MAX, f64::min);
            assert!(spread <= apart, "load {load}: {equals:?}");
        }
    }
}

#[test]
fn any_ward_rolls_forward_to_one_that_opens_with_its_last_days_as_history() {
    for seed in 0..150 {
        let (mut ward, model) = lowered(seed, Size::varied(seed));
        let roster = random_roster(&mut Dice::new(seed), &model, &model.domains);
        ward.set_grid(&roster);
        let next = next_period(&ward, &model, following(ward.period).last);
        let lowered = Model::new(&next).unwrap_or_else(|flaw| panic!("seed {seed}: {flaw}"));
        assert!(next.roster.is_empty() && next.versions.is_empty());
        for (entry, past) in next.nurses.iter().zip(&lowered.past) {
            let nurse = ward.nurse_positions()[&*entry.id];
            assert_eq!(
                past.last(),
                Some(&roster[Cell { nurse, day: model.days - 1 }]),
                "seed {seed}"
            );
        }
    }
}

#[test]
fn a_refusal_makes_her_next_requests_weigh_more() {
    let text = crate::testing::SMALL_WARD.replace(
        "roster: [",
        "requests: [(nurse: \"ann\", on: Every([Mon]), wish: For(Off))], roster: [",
    );
    let opened = crate::io::parse_ward("a.ron".as_ref(), &text).unwrap();
    let mut next = next_period(&opened.ward, &opened.model, following(opened.ward.period).last);
    next.roster = opened.ward.roster.clone();
    let penalty =
        |ward: &Ward| crate::score::score(&Model::new(ward).unwrap(), &ward.grid()).penalty;
    assert_eq!((penalty(&opened.ward), penalty(&next)), (10, 13));
}
