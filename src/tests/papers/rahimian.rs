//! Rahimian, Akartunalı and Levine's hybrid of constraint and integer programming, sections 2 and 3.
//!
//! Each rule must forbid exactly the rows that the paper's inequality forbids. Its first family,
//! one shift a day, is the shape of a roster.

use crate::io::Opened;
use crate::score;
use crate::test_support::Sketch;
use crate::ward::{Cell, Roster};

/// Tries every row of Early, Night and days off on `free` days, with the others off. The test
/// gets the paper's variables: whether she works each day, and whether that is a night.
fn forbids_alike(ward: Sketch, free: &[i32], allowed: impl Fn(&[i32], &[i32]) -> bool) {
    let days = free[free.len() - 1] + 1;
    let Opened { ward, model } = ward.open(1, days);
    let mut seen = [false; 2];
    for mut number in 0..3_usize.pow(free.len() as u32) {
        let mut roster = Roster::all_off(1, days);
        let (mut works, mut night) = (vec![0; days as usize], vec![0; days as usize]);
        for &day in free {
            let choice = number % 3;
            number /= 3;
            roster[Cell { nurse: 0, day }] = ward.code(["-", "E", "N"][choice]).unwrap();
            (works[day as usize], night[day as usize]) = ((choice > 0).into(), (choice > 1).into());
        }
        let kept = score::score(&model, &roster).keeps_every_must();
        assert_eq!(kept, allowed(&works, &night), "{:?}: {works:?} {night:?}", ward.rules);
        seen[usize::from(kept)] = true;
    }
    assert_eq!(seen, [true; 2]);
}

const WEEK: [i32; 7] = [0, 1, 2, 3, 4, 5, 6];
const TWO_PART_WEEKS: [i32; 7] = [0, 5, 6, 7, 8, 12, 13];
const THREE_WEEKENDS: [i32; 6] = [5, 6, 12, 13, 19, 20];

fn must(kind: &str) -> Sketch {
    Sketch::new().rule(kind, "Must")
}

fn sum(values: &[i32]) -> i32 {
    values.iter().sum()
}

fn weekends(works: &[i32]) -> Vec<i32> {
    works.chunks(7).map(|week| week[5].max(week[6])).collect()
}

/// Runs of two or three, as (3b) and (3f) have them.
fn two_or_three(x: &[i32]) -> bool {
    x.windows(4).all(|days| sum(days) <= 3) && x.windows(3).all(|d| d[1] <= d[0] + d[2])
}

#[test]
fn family_2_cover() {
    let ward = Sketch::new().add("cover", "(of: AnyShift, min: (1, Must), max: (2, Must))");
    assert_eq!(ward.check(&["-EEE", "--NN", "---L"]).marked(), ["...^"; 3]);
    assert_eq!(ward.check(&["-EEE", "--NN", "---L"]).score.hard_cover, 2);
}

#[test]
fn family_3_least_and_most() {
    let hours = |p: &[i32], n: &[i32]| (15 * 60..=25 * 60).contains(&(450 * sum(p) + 150 * sum(n)));
    let each_week = |p: &[i32], n: &[i32]| p.chunks(7).zip(n.chunks(7)).all(|(p, n)| hours(p, n));
    forbids_alike(must("Count(of: Work, least: 2, most: 4)"), &WEEK, |p, _| {
        (2..=4).contains(&sum(p))
    });
    forbids_alike(must("Run(of: Work, least: 2, most: 3)"), &WEEK, |p, _| two_or_three(p));
    forbids_alike(must(r#"Hours(least: "15", most: "25")"#), &WEEK, hours);
    forbids_alike(must(r#"Hours(least: "15", most: "25", per: Week)"#), &TWO_PART_WEEKS, each_week);
    forbids_alike(
        must("Count(of: Work, least: 1, most: 2, per: Week)"),
        &TWO_PART_WEEKS,
        |p, _| p.chunks(7).all(|week| (1..=2).contains(&sum(week))),
    );
    forbids_alike(must("WeekendsWorked(least: 1, most: 2)"), &THREE_WEEKENDS, |p, _| {
        (1..=2).contains(&sum(&weekends(p)))
    });
    forbids_alike(must(r#"Run(of: Shift("N"), least: 2, most: 3)"#), &WEEK, |_, n| two_or_three(n));
}

#[test]
fn family_4_days_off_after_nights() {
    forbids_alike(must(r#"DaysOffAfter(of: Shift("N"), days: 2)"#), &WEEK, |p, n| {
        (0..6).all(|d| n[d] <= n[d + 1] + 1 - p[d + 1])
            && (0..5).all(|d| n[d] - p[d + 1] <= 1 - p[d + 2])
    });
}

#[test]
fn families_5_to_7_weekends() {
    forbids_alike(must("WholeWeekends"), &TWO_PART_WEEKS, |p, _| p[5] == p[6] && p[12] == p[13]);
    let eve = must(r#"NotBeforeFreeWeekend(of: Shift("N"))"#);
    forbids_alike(eve, &WEEK, |p, n| n[4] <= p[5] + p[6]);
    forbids_alike(must("WeekendsInARow(most: 1)"), &THREE_WEEKENDS, |p, _| {
        weekends(p).windows(2).all(|two| sum(two) <= 1)
    });
}

#[test]
fn families_8_and_9_requests_and_successions() {
    let requests = Sketch::new().add(
        "requests",
        r#"(nurse: "ana", on: Date("2027-03-02"), wish: For(Shift("N")), priority: Must),
           (nurse: "ana", on: Date("2027-03-04"), wish: Against(Work), priority: Must)"#,
    );
    forbids_alike(requests, &WEEK, |p, n| n[1] == 1 && p[3] == 0);
    forbids_alike(must(r#"NotFollowedBy(first: Shift("N"), then: Shift("E"))"#), &WEEK, |p, n| {
        (0..6).all(|d| n[d] + (p[d + 1] - n[d + 1]) <= 1)
    });
}
