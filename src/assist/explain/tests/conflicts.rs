use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::time::Duration;

use super::{
    ask, at_least, conflict, offered, said, sample, with_nights_limited, without_a_senior,
};
use crate::assist::{Answer, prechecks, why_no_roster};
use crate::io::Opened;
use crate::score::score;
use crate::solve::{Deadline, TestClock};
use crate::test_support::Sketch;
use crate::ward::Cell;

#[test]
fn a_night_without_a_senior_has_four_ways_out() {
    let conflict = conflict(ask(&without_a_senior().default_rules().open(4, 7)));
    assert_eq!(
        said(&conflict.members),
        [
            "Wednesday 3 March needs 1 of the Senior staff on Night.",
            "Ana and Ben have Annual leave on Wednesday 3 March."
        ]
    );
    assert_eq!(conflict.members[0].days, 2..3);
    assert_eq!(conflict.members[1].cells, [0, 1].map(|nurse| Cell { nurse, day: 2 }));
    assert_eq!(
        offered(&conflict),
        [
            "Book 1 agency worker (Senior) for Night on Wednesday 3 March",
            "Lower the cover to 0 of the Senior staff on Night on Wednesday 3 March",
            "Release Ana's Annual leave on Wednesday 3 March",
            "Release Ben's Annual leave on Wednesday 3 March",
        ]
    );
}

#[test]
fn one_night_too_few_is_mended_by_any_one_nurse() {
    let conflict = conflict(ask(&with_nights_limited(2, 1).open(3, 7)));
    assert_eq!(
        said(&conflict.members),
        [
            "Each day from 1 to 7 March needs 1 nurse on Night.",
            "Ana, Ben and Cleo may each have at most 2 nights in this period."
        ]
    );
    for name in ["Ana", "Ben", "Cleo"] {
        let way = format!("Allow {name} 3 nights instead of 2");
        assert!(offered(&conflict).contains(&way), "{:?}", offered(&conflict));
    }
}

#[test]
fn a_large_shortage_is_cut_down_to_the_days_that_prove_it() {
    let conflict = conflict(ask(&with_nights_limited(4, 2).open(10, 28)));
    assert!(conflict.is_smallest);
    assert_eq!(conflict.members.iter().map(|member| member.days.len()).sum::<usize>(), 21);
    assert!(offered(&conflict)[0].starts_with("Book agency nurses for 16 shifts on "));
}

#[test]
fn a_conflict_that_no_count_finds_is_proven() {
    let sketch = Sketch::new().default_rules().pins(1, "?A").pins(1, "A");
    let cover = r#"(of: Shift("L"), on: Date("2027-03-01"), min: (1, Must)),
                   (of: Shift("E"), on: Date("2027-03-02"), min: (1, Must))"#;
    let opened = sketch.add("cover", cover).open(2, 7);
    assert_eq!(prechecks(&opened.ward, &opened.model), []);
    assert_eq!(
        said(&conflict(ask(&opened)).members),
        [
            "Monday 1 March needs 1 nurse on Late.",
            "Tuesday 2 March needs 1 nurse on Early.",
            "Ben has Annual leave on 1 to 2 March.",
            "Ana must have 11 hours of rest between shifts.",
        ]
    );
}

#[test]
fn a_way_out_mends_and_names_a_second_conflict_too() {
    let sketch =
        without_a_senior().rule(r#"Hours(most: "20:00")"#, r#"Must, who: Nurses(["dev"])"#);
    let conflict = conflict(ask(&sketch.pins(3, "EEE").open(4, 7)));
    assert_eq!(
        said(&conflict.members),
        [
            "Dev is pinned to Early on 1 to 3 March.",
            "Dev may have at most 20 hours in this period."
        ]
    );
    let way = "Allow Dev 23 hours instead of 20 hours; and book 1 agency worker (Senior) for Night on \
               Wednesday 3 March";
    assert!(offered(&conflict).contains(&way.to_owned()), "{:?}", offered(&conflict));
}

#[test]
fn what_is_broken_within_frozen_days_does_not_block() {
    let sketch = with_nights_limited(2, 1).rule("Run(of: Work, most: 2)", "Must");
    let mut ward = sketch.check(&["NNN- --", "---- --", "---- --"]).ward;
    ward.benchmark_day = Some(ward.period.date(3));
    let model = crate::model::Model::new(&ward).unwrap();
    let Answer::Possible(roster) = ask(&Opened { ward: ward.clone(), model }) else { panic!() };
    assert_eq!(roster.row(0), ward.grid().row(0));
    assert!(ward.grid().changes_to(&roster).iter().all(|(cell, _)| cell.day >= 4));
}

#[test]
fn the_medical_ward_is_possible() {
    let opened = sample("medical_ward");
    let Answer::Possible(roster) = ask(&opened) else { panic!("no roster") };
    assert!(score(&opened.model, &roster).keeps_every_must());
}

#[test]
fn the_short_staffed_ward_gets_its_simplest_conflict() {
    let conflict = conflict(ask(&sample("short_staffed")));
    assert_eq!(
        said(&conflict.members),
        [
            "Wednesday 17 February needs 1 of the Senior staff on duty.",
            "Maureen Ellis, Kofi Asante and Teresa Aquino have Annual leave on Wednesday 17 February."
        ]
    );
    assert!(offered(&conflict)[0].starts_with("Book agency nurses for "));
}

#[test]
fn a_cancelled_question_claims_nothing() {
    let Opened { ward, model } = Sketch::new().add("cover", &at_least("E", 3)).open(2, 7);
    let cancelled = Deadline::when_set(&Arc::new(AtomicBool::new(true)));
    assert!(matches!(why_no_roster(&ward, &Arc::new(model), &cancelled), Answer::Undecided));
}

#[test]
fn a_question_that_runs_out_of_time_falls_back_on_counting() {
    let Opened { ward, model } = with_nights_limited(2, 1).open(3, 7);
    let hurried = Deadline::on(&TestClock::ticking(Duration::from_secs(60)));
    let conflict = conflict(why_no_roster(&ward, &Arc::new(model.clone()), &hurried));
    assert_eq!(conflict.members, prechecks(&ward, &model));
    assert!(!conflict.is_smallest && conflict.ways_out.is_empty());
}

#[test]
fn cover_that_is_impossible_by_itself_says_why() {
    let told = |cover: &str| {
        let sketch = Sketch::new().shifts(r#"(code: "E", time: ("07:00", "15:00"), paid: "7:30")"#);
        conflict(ask(&sketch.add("cover", cover).open(2, 1))).members.remove(0).sentence.to_string()
    };
    assert_eq!(told(&at_least("E", 3)), "Monday 1 March needs 3 nurses on E, and the ward has 2.");
    assert_eq!(
        told(r#"(of: Hours("07:00", "16:00"), min: (1, Must))"#),
        "Monday 1 March needs 1 nurse from 15:00 to 16:00, which no shift covers."
    );
}

#[test]
fn each_pair_that_is_kept_apart_has_its_own_sentence() {
    let apart = |sketch: Sketch, pair: &str| {
        sketch.rule("NeverTogether(of: Work)", &format!("Must, who: Nurses([{pair}])"))
    };
    let sketch = apart(apart(Sketch::new(), r#""ana", "ben""#), r#""cleo", "dev""#);
    assert_eq!(
        said(&conflict(ask(&sketch.add("cover", &at_least("E", 3)).open(4, 1))).members)[1..],
        [
            "Ana and Ben may not be together on Early on Monday 1 March.",
            "Cleo and Dev may not be together on Early on Monday 1 March."
        ]
    );
}

#[test]
fn a_vast_shortage_is_not_booked_from_an_agency() {
    for nurses in [60, 1_000_000] {
        let conflict =
            conflict(ask(&Sketch::new().add("cover", &at_least("E", nurses)).open(2, 1)));
        assert_eq!(offered(&conflict), ["Lower the cover to 2 nurses on Early on Monday 1 March"]);
    }
}

#[test]
fn a_count_on_some_days_names_them() {
    let sketch = Sketch::new().rule("Count(of: Work, least: 2, on: Weekends)", "Must");
    let opened = sketch.pins(0, "?????A").open(1, 7);
    assert_eq!(
        said(&prechecks(&opened.ward, &opened.model)),
        ["Ana must have at least 2 working days at weekends in this period under “Number of \
          shifts”, but can have only 1."]
    );
    let conflict = conflict(ask(&opened));
    let way = "Allow Ana 1 working day at weekends instead of 2";
    assert!(offered(&conflict).contains(&way.to_owned()), "{:?}", offered(&conflict));
}
