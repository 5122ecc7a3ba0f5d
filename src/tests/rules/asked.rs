//! Rules that give way where the nurse asked for it.

use crate::model::Origin;
use crate::test_support::Sketch;

const NIGHT: &str = r#"For(Shift("N"))"#;

fn unless_asked(kind: &str) -> Sketch {
    Sketch::new().rule(kind, "Low, unless_asked: true")
}

/// The penalty of the rule alone, whatever requests are refused.
fn charged(ward: &Sketch, rows: &[&str]) -> i64 {
    let found = ward.check(rows).violations;
    found.iter().filter(|v| v.origin == Origin::Rule(0)).map(|v| v.score.penalty).sum()
}

#[test]
fn only_the_incident_that_she_asked_for_is_waived() {
    let ward = unless_asked("NoSingleDayOff").asks("For(Off)", &[2]);
    assert_eq!(ward.check(&["E-E-E", "E-EEE"]).marked(), ["...^.", ".^..."]);
    assert_eq!(Sketch::of("NoSingleDayOff").asks("For(Off)", &[2]).penalty(&["E-E"]), 1);
}

#[test]
fn pinned_leave_counts_as_asked_for_and_a_pinned_shift_does_not() {
    assert_eq!(charged(&unless_asked("NoSingleDayOff"), &["EAE"]), 0);
    assert_eq!(charged(&unless_asked("NoSingleDayOn").pins(0, "?E"), &["-E-"]), 1);
}

#[test]
fn days_off_on_both_sides_ask_for_a_single_working_day() {
    let single =
        |days: &[i8]| charged(&unless_asked("NoSingleDayOn").asks("For(Off)", days), &["-E-"]);
    assert_eq!([single(&[1]), single(&[1, 3]), single(&[1, 2, 3])], [1, 0, 1]);
}

#[test]
fn half_a_weekend_is_waived_only_if_it_is_what_she_asked_for() {
    let split = |days: &[i8]| {
        charged(&unless_asked("WholeWeekends").starting(6).asks("For(Off)", days), &["E-"])
    };
    assert_eq!([split(&[7]), split(&[6]), split(&[6, 7])], [0, 1, 1]);
}

#[test]
fn short_rest_needs_both_shifts_to_be_asked_for() {
    let ward = unless_asked(r#"RestAfter(of: Shift("N"), hours: "38")"#).asks(NIGHT, &[1]);
    assert_eq!(charged(&ward, &["N-N"]), 1);
    assert_eq!(charged(&ward.asks(NIGHT, &[3]), &["N-N"]), 0);
}

#[test]
fn a_limit_moves_just_far_enough_for_her_requests() {
    let nights = unless_asked(r#"Count(of: Shift("N"), most: 2)"#).asks(NIGHT, &[1, 2, 3]);
    assert_eq!(["NNN--", "NNN-N"].map(|row| charged(&nights, &[row])), [0, 1]);
    let hours = unless_asked(r#"Hours(least: "30")"#).asks(r#"For(Shift("-"))"#, &[1, 2]);
    assert_eq!(["--NN", "--N-"].map(|row| charged(&hours, &[row])), [0, 10]);
    let run = unless_asked("Run(of: Work, most: 2)").asks("For(Work)", &[1, 2, 3]);
    assert_eq!(["EEE-", "EEEE"].map(|row| charged(&run, &[row])), [0, 1]);
}

#[test]
fn a_meeting_is_waived_only_if_both_asked_for_it() {
    let ward = unless_asked("NeverTogether(of: Work)").asks(NIGHT, &[1, 2]);
    let ward = ward.add("requests", &format!(r#"(nurse: "ben", on: Every([Mon]), wish: {NIGHT})"#));
    assert_eq!(ward.check(&["NN", "NN"]).marked(), [".^", ".^"]);
}
