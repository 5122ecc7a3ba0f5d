use std::collections::BTreeMap;
use std::sync::Arc;

use crate::model::Model;
use crate::report::{Fairness, Totals, following, next_period};
use crate::score::{Severity, assess};
use crate::solve::{self, Anneal, Budget, Task};
use crate::test_support::Sketch;
use crate::test_support::{Dice, Size, lowered, random_roster};
use crate::text::say;
use crate::ward::{Cell, Period, Row, Ward};

/// Gives three nurses leave from Monday to Friday of each week, in turn, as a ward would.
fn enter_leave(ward: &mut Ward, turn: &mut usize) {
    let (leave, mut pinned) = (ward.code("AL").unwrap(), ward.pinned());
    let staff = ward.nurses_where(|nurse| nurse.bank_cost.is_none());
    for week in ward.weeks(ward.period.days()).into_iter().filter(|week| week.start >= 0) {
        for _ in 0..3 {
            let nurse = staff[*turn * 7 % staff.len()];
            let days = ward.weekly_hours(&ward.nurses[nurse]).unwrap().0 / 450;
            pinned.extend((week.start..week.start + days).map(|day| (Cell { nurse, day }, leave)));
            *turn += 1;
        }
    }
    ward.set_pinned(&pinned);
}

fn six_months(has_leave: bool) -> Vec<Ward> {
    let (mut ward, mut months, mut turn) =
        (crate::samples::ALL[0].open().unwrap().ward, Vec::new(), 0);
    for _ in 0..6 {
        let model = Arc::new(Model::new(&ward).unwrap());
        let budget = Budget { time: None, iterations: Some(4_000_000) };
        let task = Task { threads: 1, ..Task::new(Arc::clone(&model), ward.grid(), budget) };
        ward.set_grid(&solve::run(&Anneal, &task).roster);

        months.push(ward.clone());
        ward = next_period(&ward, &model, following(ward.period).last);
        if has_leave {
            enter_leave(&mut ward, &mut turn);
        }
    }
    months
}

/// Two months scored as one period show what neither would see by itself.
fn assert_no_rule_breaks_between(one: &Ward, next: &Ward) {
    let period = Period { first: one.period.first, last: next.period.last };
    let row = |(a, b): (&Row, &Row)| Row(a.0.clone(), format!("{} {}", a.1, b.1).into());
    let both = Ward {
        period,
        roster: one.roster.iter().zip(&next.roster).map(row).collect(),
        ..one.clone()
    };
    for violation in assess(&Model::new(&both).unwrap(), &both.grid()).violations {
        let (days, join) = (&violation.days, one.period.len());
        let crosses = days.start < join && join < days.end && days.len() <= 28;
        assert!(
            !crosses || violation.severity() == Severity::Wish,
            "{}",
            say::violation(&both, &violation)
        );
    }
}

#[test]
fn six_months_with_leave_break_nothing_at_a_join_and_end_even() {
    let months = six_months(true);
    months.windows(2).for_each(|pair| assert_no_rule_breaks_between(&pair[0], &pair[1]));
    assert_even(&months);
}

/// With no leave this ward has more hours than its cover needs, and those rules weigh more.
#[test]
fn six_months_without_leave_end_even() {
    assert_even(&six_months(false));
}

fn assert_even(months: &[Ward]) {
    assert_eq!(months[5].period.last.to_string(), "2027-08-31");

    let figures: Vec<_> =
        months.iter().map(|m| Fairness::of(m, &Model::new(m).unwrap(), &m.grid())).collect();
    for (load, apart) in [(1, 2), (2, 1)] {
        // Equals have one contract, grade and set of skills, and no fixed days off. Each one's total is set against what
        // was due, which differs only by their leave.
        let mut equals: BTreeMap<_, Vec<f64>> = BTreeMap::new();
        for (nurse, entry) in months[0].nurses.iter().enumerate() {
            let shares: Option<Vec<_>> =
                figures.iter().map(|month| month[nurse].loads[load]).collect();
            let has_own_pattern = months[5]
                .requests
                .iter()
                .any(|it| it.nurse == entry.id && it.priority == crate::ward::Priority::High);
            let Some(shares) = shares.filter(|_| !has_own_pattern) else { continue };
            let over =
                shares[0].carried + shares.iter().map(|share| share.had - share.due).sum::<f64>();
            equals.entry((&entry.contract, &entry.grade, &entry.skills)).or_default().push(over);
        }

        assert!(equals.values().any(|totals| totals.len() >= 3));
        for totals in equals.values_mut() {
            totals.sort_by(f64::total_cmp);
            let spread = (totals[totals.len() - 1] - totals[0]).round() as i64;
            assert!(spread <= apart, "load {load}: {totals:?}");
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
        let lowered = Model::new(&next).unwrap_or_else(|error| panic!("seed {seed}: {error}"));
        assert!(next.roster.is_empty() && next.versions.is_empty());
        for (entry, past) in next.nurses.iter().zip(&lowered.past) {
            let nurse = ward.nurse_positions()[&*entry.id];
            assert_eq!(
                past.last().map(|&code| ward.as_written(code)),
                Some(ward.as_written(roster[Cell { nurse, day: model.days - 1 }])),
                "seed {seed}"
            );
        }
    }
}

#[test]
fn a_refusal_makes_her_next_requests_weigh_more() {
    let text = crate::test_support::SMALL_WARD.replace(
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

fn rolled(ward: &Ward) -> Ward {
    next_period(ward, &Model::new(ward).unwrap(), following(ward.period).last)
}

#[test]
fn history_is_kept_as_far_back_as_a_rule_looks() {
    let row = format!("{}|{}", "E-".repeat(50), "E-".repeat(14));
    let kept = |kind: &str| rolled(&Sketch::of(kind).check(&[&row]).ward).past()[0].len();
    assert_eq!(kept(r#"Hours(most: "816", per: Rolling(119))"#), 119);
    assert_eq!(kept("WeekendsInARow(most: 6)"), 49);
    assert_eq!(kept("Gap(of: Work, most: 4000000000)"), 128);
    assert_eq!(kept("NoSingleDayOn"), 35);
}

#[test]
fn cover_still_asks_for_a_grade_whose_last_nurse_has_left() {
    let sketch = Sketch::new()
        .nurse(0, r#"grade: "Senior", leaves: "2027-03-02""#)
        .nurse(1, r#"grade: "Student", leaves: "2027-03-02""#)
        .add("cover", r#"(of: AnyShift, skill: "Senior", min: (1, Must))"#);
    let ward = sketch.check(&["EE", "EE", "EE"]).ward;
    let next = rolled(&ward);
    assert_eq!((next.validate(), &next.cover), (Ok(()), &ward.cover));
    assert_eq!(next.skills, ["Senior"]);
}

#[test]
fn an_absence_is_not_carried_as_work_above_a_share() {
    // Ana is there for half as many days as Ben, and works half as much.
    let holidays =
        r#"holidays: [(date: "2027-03-01"), (date: "2027-03-02"), (date: "2027-03-03")]"#;
    let next = rolled(&Sketch::new().calendar(holidays).check(&["E-SA", "-EE-"]).ward);
    assert_eq!([0, 1].map(|nurse| next.nurses[nurse].carried.hours.get()), [0, 0]);
    // Of the three holidays worked, her share is two fifths.
    assert_eq!(f64::from(next.nurses[0].carried.holidays), -0.2);
}

#[test]
fn the_balance_that_is_shown_is_the_one_that_is_carried() {
    let sketch = Sketch::new().nurse(0, r#"weekly_hours: "10", carried: (hours: "25")"#);
    let ward = sketch.check(&["-------"]).ward;
    assert_eq!(Totals::of(&ward, &ward.grid())[0].balance, Some(15 * 60));
    assert_eq!(rolled(&ward).nurses[0].carried.hours.get(), 15 * 60);
}

#[test]
fn a_weekend_that_two_periods_share_is_carried_once() {
    let sketch = Sketch::new().starting(7).add("cover", r#"(of: Shift("E"), min: (1, Must))"#);
    let ward = sketch.check(&["E|E------", "-|E------"]).ward;
    let fairness = Fairness::of(&ward, &Model::new(&ward).unwrap(), &ward.grid());
    let weekends = fairness.iter().map(|nurse| nurse.loads[2].unwrap().had);
    assert_eq!(weekends.collect::<Vec<_>>(), [0.0, 1.0]);
}
