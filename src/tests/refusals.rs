//! Wards that are refused, and odd ones that are not.

use crate::test_support::Sketch;
use crate::ward::Day;

const HUGE: u32 = u32::MAX;

#[track_caller]
fn refused(ward: &Sketch, nurses: usize, days: Day, words: &str) {
    let message = ward.try_open(nurses, days).expect_err(words).to_string();
    assert!(message.contains(words), "{words:?} is not in: {message}");
}

#[test]
fn a_faulty_rule_is_refused() {
    for (kind, words) in [
        ("Hours(per: Week)", "no limit"),
        (r#"Hours(least: "9", most: "8")"#, "The least, 9:00, is above the most, 8:00"),
        (r#"ContractHours(over: "-1")"#, "negative"),
        ("ContractHours()", "Give under, over or both"),
        ("Count(of: Work, most: 1, per: Rolling(0))", "per is 0"),
        (r#"Never(of: Not(Shift("X")))"#, r#"no shift with the code "X""#),
        (r#"Never(of: Group("night"))"#, r#"(perhaps to "nights")"#),
        (r#"Never(of: Work, on: Between("2027-03-02", "2027-03-01"))"#, "earlier date first"),
        (r#"Never(of: Work, on: Repeating(days: [], weeks: 0, from: "2027-03-01"))"#, "0 weeks"),
        ("Run(of: Work, least: 101)", "Give 0 to 100"),
        (r#"Rest(hours: "169")"#, "out of range"),
        ("DaysOffAfter(of: Work, run: -1, days: 1)", "run is -1"),
        (r#"Blocks(of: Shift("N"), costs: [("N E", 1)], any_other: 1)"#, "has E"),
        (r#"Blocks(of: Work, costs: [("N N", 1), ("N  N", 2)], any_other: 1)"#, "two costs"),
        ("Patterns(patterns: [(days: [])], most: 0)", "length is 0"),
        (r#"OnlyWith(mentors: Team("Ash"))"#, r#"no team "Ash""#),
        ("FairShare(of: Shifts(Off))", "shifts on the ward"),
    ] {
        refused(&Sketch::of(kind), 1, 7, words);
    }
}

#[test]
fn a_faulty_entry_is_refused() {
    for (list, entry, words) in [
        ("shifts", r#"(code: "E", paid: "1")"#, "used twice"),
        ("shifts", r#"(code: "-", paid: "1")"#, "cannot be a code"),
        ("shifts", r#"(code: "", paid: "1")"#, "blank"),
        ("shifts", r#"(code: "X", paid: "49")"#, "Give 0:00 to 48:00"),
        ("skill_groups", r#"(name: "Senior", any_of: ["Lead"])"#, r#"no skill or grade "Lead""#),
        ("contracts", r#"(name: "Full", weekly_hours: "169")"#, "A week cannot hold"),
        ("cover", r#"(of: Shift("A"))"#, "never counts as cover"),
        ("cover", "(of: AnyShift, min: (2, Low), max: (1, Low))", "above the maximum"),
        ("cover", "(of: AnyShift, above_ideal: Low)", "no ideal"),
        ("requests", r#"(nurse: "anna", on: Daily, wish: For(Off))"#, r#"(perhaps to "ana")"#),
        ("pins", r#"(nurse: "ana", date: "2027-03-01", until: "9999-01-01", code: "A")"#, "lasts"),
        ("notes", r#"(date: "2027-03-01", text: "a"), (date: "2027-03-01", text: "b")"#, "Join"),
        ("history", r#"("ana", "E"), ("ana", "L")"#, "two rows"),
        ("roster", r#"("ana", "E L")"#, "This row has 2 days and the period has 7"),
    ] {
        refused(&Sketch::new().add(list, entry), 1, 7, words);
    }
}

#[test]
fn entries_that_do_not_fit_together_are_refused() {
    refused(&Sketch::new().pins(0, "E").pins(0, "L"), 1, 7, "both E and L on 2027-03-01");
    refused(&Sketch::new().calendar("weekend: [Sun, Sat]"), 1, 7, "follow each other");
    refused(&Sketch::new().nurse(0, r#"contract: "Full""#), 1, 7, r#"no contract "Full""#);
    let untimed = Sketch::new().default_rules().add("shifts", r#"(code: "X", paid: "8")"#);
    refused(&untimed, 1, 7, "shift X has none");
    refused(&Sketch::new(), 1, 0, "earlier date first");
}

#[test]
fn a_ward_whose_score_could_overflow_is_refused() {
    let squared = format!("Weight({HUGE}), charged: Squared");
    for kind in [
        format!("Count(of: Work, least: {HUGE})"),
        format!(r#"Costs(costs: [("E", {HUGE})])"#),
        format!("Blocks(of: Work, costs: [], any_other: {HUGE})"),
        format!("Patterns(patterns: [(days: [Work], counts: {})], least: 0)", i32::MIN),
        r#"Hours(least: "999999")"#.to_owned(),
    ] {
        refused(&Sketch::new().rule(&kind, &squared), 2, 28, "too large to add up");
    }
    let cover = Sketch::new().add("cover", &format!("(of: AnyShift, min: ({HUGE}, Must))"));
    refused(&cover, 1, 1, "too large to add up");
}

#[test]
fn a_ward_too_large_to_work_on_is_refused() {
    refused(&Sketch::new(), 1, 1101, "the limit is 1100");
    refused(&Sketch::new(), 2001, 1, "the limit is 2000");
    let shifts = |count: usize| {
        let shifts: Vec<_> = (0..count).map(|n| format!(r#"(code: "{n}", paid: "8")"#)).collect();
        Sketch::new().shifts(&shifts.join(","))
    };
    refused(&shifts(128), 1, 1, "the limit is 127");
    refused(&shifts(127), 200, 1100, "days are too many");
    let long_runs = Sketch::new().rule("Run(of: Off, most: 1)", "Low, charged: Squared");
    refused(&long_runs, 10, 1100, "too much to check");
    refused(&Sketch::of("AlwaysTogether(of: Work)"), 500, 1100, "too much to check");
}

#[test]
fn extreme_figures_that_fit_are_scored_exactly() {
    let dear = Sketch::new().rule("Never(of: Work)", &format!("Weight({HUGE}), charged: Squared"));
    assert_eq!(dear.penalty(&["EEE"]), 9 * i64::from(HUGE));
    for kind in [
        format!("Run(of: Work, least: 0, most: {HUGE})"),
        format!("WeekendsInARow(most: {HUGE})"),
        format!("Balance(of: Work, with: Any, within: {HUGE})"),
        "Count(of: Work, most: 7, per: Rolling(1100))".to_owned(),
        "DaysOffAfter(of: Work, run: 100, days: 100)".to_owned(),
        r#"WeeklyRest(hours: "0")"#.to_owned(),
        r#"Never(of: Work, on: Between("0001-01-01", "2027-02-28"))"#.to_owned(),
        "Never(of: Shifts([]))".to_owned(),
        "Patterns(patterns: [], most: 0)".to_owned(),
    ] {
        assert_eq!(Sketch::of(&kind).says(&["EEEEEEE"]), "", "{kind}");
    }
}

#[test]
fn a_ward_with_nobody_to_roster_is_only_short() {
    let ward = Sketch::new().default_rules().add("cover", "(of: AnyShift, min: (1, Must))");
    assert_eq!(ward.solve(0, 3).score.hard_cover, 3);
    assert_eq!(ward.clone().shifts("").solve(2, 3).score.hard_cover, 3);
    for dates in [r#"joins: "9999-12-31""#, r#"leaves: "0001-01-01""#] {
        let absent = ward.clone().nurse(0, &format!(r#"weekly_hours: "40", {dates}"#));
        assert_eq!(absent.check(&["NN|---"]).violations.len(), 3, "{dates}");
    }
}
