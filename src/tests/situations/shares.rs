//! A fair share is of what can really be worked, among those who can work it.

use super::open;
use crate::io::Opened;
use crate::model::Shares;
use crate::report::{Fairness, following, next_period};
use crate::test_support::{Checked, Dice, Sketch};
use crate::ward::{Codes, Load};

const NIGHTS: usize = 1;
const WEEKENDS: usize = 2;

/// To a tenth, as the Fairness view shows them.
fn dues(Opened { ward, model }: &Opened, load: usize) -> Vec<Option<f64>> {
    let due = |it: &Fairness| it.loads[load].map(|it| (it.due * 10.0).round() / 10.0);
    Fairness::of(ward, model, &ward.grid()).iter().map(due).collect()
}

/// Two on Early and one at night, for four weeks of full-timers.
fn staffed(nurses: usize) -> Sketch {
    let sketch = Sketch::new()
        .rule(r#"ContractHours(under: "8", over: "8")"#, "High")
        .rule("FairShare(of: Nights)", "Normal, charged: Squared")
        .rule("FairShare(of: Weekends)", "Normal, charged: Squared")
        .add(
            "cover",
            r#"(of: Shift("E"), min: (2, Must)), (of: Shift("N"), min: (1, Must), max: (1, Must))"#,
        );
    (0..nurses).fold(sketch, |sketch, nurse| sketch.nurse(nurse, r#"weekly_hours: "37:30""#))
}

#[test]
fn a_share_heeds_the_most_that_cover_allows() {
    let opened = open("share-of-nights", &[]);
    assert_eq!(dues(&opened, NIGHTS), [Some(2.0); 7]);
    let solved = Checked::solved(opened, 500_000);
    assert_eq!((solved.counts("N"), solved.score.penalty), (vec![2; 7], 0), "{}", solved.said());
}

#[test]
fn half_timers_get_their_half_of_the_nights() {
    let hours = |name: &str, hours: u32| {
        (format!(r#"name: "{name}""#), format!(r#"name: "{name}", weekly_hours: "{hours}""#))
    };
    let changes = ["Ada", "Ben", "Cai", "Dee", "Eli", "Fay", "Gus"]
        .map(|it| hours(it, if it < "F" { 56 } else { 28 }));
    let changes: Vec<(&str, &str)> = changes.iter().map(|(old, new)| (&**old, &**new)).collect();
    let solved = Checked::solved(open("share-of-nights", &changes), 500_000);
    assert!(
        solved.counts("N")[5..].iter().all(|nights| (1..=2).contains(nights)),
        "{:?}",
        solved.rows
    );
}

#[test]
fn two_who_share_a_post_get_half_each_with_no_penalty() {
    let solved = Checked::solved(open("share-of-a-post", &[]), 500_000);
    assert_eq!(
        (solved.counts("c"), solved.score.penalty),
        (vec![7, 7, 0, 0], 0),
        "{}",
        solved.said()
    );
}

#[test]
fn the_problems_and_the_fairness_view_agree_once_agency_staff_are_booked() {
    let sketch = staffed(6).nurse(6, "bank_cost: 0").pins(6, "NNNNNNN");
    assert_eq!(dues(&sketch.open(7, 28), NIGHTS)[..6], [Some(3.5); 6]);
    let mut rows = vec!["-".repeat(28); 7];
    rows[0].replace_range(7..12, "NNNNN");
    rows[6].replace_range(..7, "NNNNNNN");
    let said = sketch.says(&rows.iter().map(String::as_str).collect::<Vec<_>>());
    assert!(said.contains("Ana has 5 nights. A fair share is 3.5."), "{said}");
}

#[test]
fn a_nurse_on_nights_alone_is_never_told_of_too_many_and_leaves_the_rest_to_share() {
    let sketch =
        staffed(6).rule(r#"Never(of: Shifts(["E", "L"]))"#, r#"Must, who: Nurses(["ana"])"#);
    let shares = dues(&sketch.open(6, 28), NIGHTS);
    // Her 150 hours are 15 nights, of which she has to work at least 14.2.
    assert_eq!(shares, [None, Some(2.8), Some(2.8), Some(2.8), Some(2.8), Some(2.8)]);
    let solved = Checked::solved(sketch.open(6, 28), 2_000_000);
    assert!(solved.counts("N")[0] >= 15 && !solved.said().contains("nights"), "{}", solved.said());
}

#[test]
fn a_manager_who_never_works_weekends_carries_no_debt_of_them() {
    let ana = r#"who: Nurses(["ana"])"#;
    for sketch in [
        staffed(6).rule("Never(of: Work, on: Weekends)", &format!("High, {ana}")),
        staffed(6).rule("WeekendsWorked(most: 0)", &format!("Must, {ana}")),
        staffed(6).rule("Never(of: Work, on: Every([Sat, Sun]))", &format!("Must, {ana}")),
        staffed(6)
            .add("requests", r#"(nurse: "ana", on: Weekends, wish: For(Off), priority: High)"#),
        staffed(6).pins(0, &"?????--".repeat(4)),
    ] {
        let Opened { mut ward, model } = sketch.open(6, 28);
        ward.set_grid(&ward.grid());
        let next = next_period(&ward, &model, following(ward.period).last);
        assert_eq!(f64::from(next.nurses[0].carried.weekends), 0.0);
        assert_eq!(dues(&Opened { ward, model }, WEEKENDS)[..2], [None, Some(2.4)]);
    }
}

#[test]
fn a_limit_on_one_nurse_passes_the_rest_to_the_others() {
    let sketch =
        staffed(7).rule(r#"Count(of: Group("nights"), most: 1)"#, r#"Must, who: Nurses(["ana"])"#);
    assert_eq!(dues(&sketch.open(7, 28), NIGHTS)[..2], [Some(1.0), Some(4.5)]);
    // Where the staff cannot give what cover asks, a share is of what they can.
    let short = staffed(7).rule(r#"Count(of: Group("nights"), most: 3)"#, "Must");
    assert_eq!(dues(&short.open(7, 28), NIGHTS), [Some(3.0); 7]);
}

#[test]
fn shares_add_up_to_what_cover_leaves_for_those_who_share() {
    for seed in 0..150 {
        let dice = &mut Dice::new(seed);
        let (nurses, days) = (dice.roll(12..=20), dice.roll(7..=31));
        let needs = [dice.roll(1..=3), dice.roll(1..=2), dice.roll(1..=2)];
        let line = |of: &str, count: u32| {
            format!("(of: {of}, min: ({count}, Must), max: ({count}, Must))")
        };
        let mut sketch = Sketch::new()
            .starting(dice.roll(1..=7))
            .add("cover", &line(r#"Shift("E")"#, needs[0]))
            .add("cover", &line(r#"Shift("N")"#, needs[2]))
            .add("cover", &line("AnyShift", needs.iter().sum()))
            .add("cover", r#"(of: Shift("N"), skill: "Senior", min: (1, Must))"#)
            .rule(r#"Never(of: Shift("N"))"#, r#"Must, who: Nurses(["ben"])"#)
            .rule("Never(of: Work, on: Weekends)", r#"High, who: Nurses(["cleo"])"#);
        if dice.chance(0.5) {
            sketch = sketch.rule(r#"ContractHours(under: "8", over: "8")"#, "High");
        }
        for nurse in 1..nurses {
            let grade = if nurse % 2 == 0 { "Senior" } else { "Junior" };
            let fields = format!(r#"weekly_hours: "{}", grade: "{grade}""#, dice.roll(15..=40));
            let leave =
                format!("{}{}", "?".repeat(dice.roll(0..=30)), "A".repeat(dice.roll(0..=3)));
            sketch = sketch.nurse(nurse, &fields).pins(nurse, &leave);
        }
        let booked = dice.roll(0..=3);
        let Opened { ward, model } = sketch
            .nurse(0, r#"bank_cost: 0, grade: "Senior""#)
            .pins(0, &"N".repeat(booked))
            .open(nurses, days);
        let everyone: Vec<usize> = (0..nurses).collect();
        let shares = Shares::of(&ward, &model.domains);
        let sum = |load: Load| {
            shares.among(&load, &everyone).iter().flatten().map(|it| it.due).sum::<f64>()
        };
        let total = |count: u32| f64::from(count) * f64::from(days);
        let wanted = [total(needs[2]) - booked as f64, total(needs[0]), total(needs[1])];
        let [early, late] = ["E", "L"].map(|code| Load::Shifts(Codes::Shift(code.to_owned())));
        for (found, wanted) in [Load::Nights, early, late].map(sum).into_iter().zip(wanted) {
            assert!((found - wanted).abs() < 0.05, "ward {seed}: {found} for {wanted}");
        }
    }
}
