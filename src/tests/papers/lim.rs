//! Lim, Yong, Ng and Song, "Nurse scheduling problem: investigating the principles of operators in
//! evolutionary algorithm for small size population", section 1.
//!
//! Its morning and evening shifts are Early and Late here.

use crate::score::Score;
use crate::test_support::Sketch;
use crate::text::say;

/// Equation 2 charges a kind of rule once for each nurse who breaks it.
const SEMI_HARD: &str = "AlmostMust, charged: Once";
const SOFT: &str = "Low, charged: Once";

fn rules() -> Sketch {
    let unless_asked = format!("{SEMI_HARD}, unless_asked: true");
    Sketch::new()
        .rule("Count(of: Work, most: 6, per: Week)", "Must")
        .rule("Run(of: Work, most: 6)", "Must")
        .rule(r#"Run(of: Shift("N"), most: 3)"#, "Must")
        .rule(r#"DaysOffAfter(of: Shift("N"), run: 3, days: 2)"#, "Must")
        .rule(r#"NotFollowedBy(first: Shift("L"), then: Shift("E"))"#, "Must")
        .rule(r#"NotFollowedBy(first: Shift("N"), then: Shifts(["E", "L"]))"#, "Must")
        .rule("NoSingleDayOff", &unless_asked)
        .rule("NoSingleDayOn", &unless_asked)
        .rule("WeekendsWorked(most: 1)", SEMI_HARD)
        .rule(r#"Balance(of: Shift("E"), with: Shift("L"), within: 2)"#, SOFT)
        .rule("Patterns(patterns: [(days: [Off, Off])], least: 1)", SOFT)
}

#[test]
fn each_hard_rule_is_broken_by_itself() {
    assert_eq!(rules().says(&["EELLN-- EL--NNN"]), "");
    for (row, titles) in [
        ("EEELLLL --EEL--", &["Working days in a row", "Number of shifts"][..]),
        ("--EEELL LL--E--", &["Working days in a row"]),
        ("NNNN--- EELL---", &["Shifts in a row"]),
        ("NNN-EL- -EELL--", &["Days off after a block"]),
        ("LLEE--- EELL---", &["Order of shifts"]),
        ("EENL--- EELL---", &["Order of shifts"]),
    ] {
        let checked = rules().check(&[row]);
        let musts = checked.violations.iter().filter(|v| v.hard > 0);
        assert_eq!(
            musts.map(|v| say::heading(&checked.ward, v.origin).to_string()).collect::<Vec<_>>(),
            titles
        );
    }
}

#[test]
fn semi_hard_and_soft_rules_are_charged_once_a_nurse() {
    for (row, penalty) in [
        ("EE-LL-- EE-LL--", 1000),
        ("--E--L- -EELL--", 1000),
        ("EE--ELL --EELLN", 1000),
        ("EEEEE-- EEEEE--", 1),
        ("EEE-LLL -EE-LLN", 1000 + 1000 + 1),
    ] {
        assert_eq!(rules().check(&[row]).score, Score { penalty, ..Score::ZERO }, "{row}");
        assert_eq!(rules().penalty(&[row, row]), 2 * penalty);
    }
}

#[test]
fn a_requested_day_off_may_stand_alone_and_costs_one_if_refused() {
    let wish = r#"(nurse: "ana", on: Date("2027-03-03"), wish: For(Off), priority: Low)"#;
    let ward = rules().add("requests", wish);
    assert_eq!(ward.penalty(&["EE-LL-- EELL---"]), 0);
    assert_eq!(ward.penalty(&["EELL--- EELL---"]), 1);
}

/// The cardiac ward's nights in Table 1: three to four nurses, one of them senior.
#[test]
fn cover_has_a_minimum_an_ideal_and_a_senior() {
    let ward = Sketch::new().nurse(0, r#"grade: "Senior""#).add(
        "cover",
        r#"(of: Shift("N"), min: (3, Must), ideal: (4, Low)),
           (of: Shift("N"), skill: "Senior", min: (1, Must))"#,
    );
    let checked = ward.check(&["NNN-", "NNNN", "NN-N", "N--N"]);
    assert_eq!(checked.score, Score { hard_nurse: 0, hard_cover: 2, penalty: 1 + 2 + 1 });
}
