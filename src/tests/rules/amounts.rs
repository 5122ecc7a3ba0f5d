use super::naive::{Rows, outside, works};
use crate::test_support::Sketch;

const ROWS: Rows = Rows { letters: "-ENA", days: 5, history: 0 };

fn count(row: &[u8], letter: u8) -> usize {
    row.iter().filter(|&&other| other == letter).count()
}

/// Judges whole rows, since a total says nothing of an empty history.
fn total(breach: impl Fn(&[u8]) -> i64) -> impl Fn(&[u8]) -> Vec<i64> {
    move |row| if row.is_empty() { Vec::new() } else { vec![breach(row)] }
}

fn hours_outside(row: &[u8], leave: usize, least: usize, most: usize) -> i64 {
    let minutes = 450 * count(row, b'E') + 600 * count(row, b'N') + leave * count(row, b'A');
    (outside(minutes, least, most) as f64 / 60.0).ceil() as i64
}

#[test]
fn hours_are_charged_by_the_started_hour() {
    let ward = Sketch::new().nurse(0, r#"weekly_hours: "35""#);
    let rule = r#"Hours(least: "15:01", most: "30")"#;
    ROWS.agree(&ward, rule, total(|row| hours_outside(row, 450, 901, 1800)));
    let rule = r#"Hours(most: "20", worked_only: true)"#;
    ROWS.agree(&ward, rule, total(|row| hours_outside(row, 0, 0, 1200)));
    // Five days of a 35-hour week are 25 hours.
    let rule = r#"ContractHours(under: "2:30", over: "5")"#;
    ROWS.agree(&ward, rule, total(|row| hours_outside(row, 450, 1350, 1800)));
}

#[test]
fn counts_agree_with_a_naive_count() {
    let ward = Sketch::new();
    let rule = r#"Count(of: Shift("N"), least: 2, most: 3)"#;
    ROWS.agree(&ward, rule, total(|row| outside(count(row, b'N'), 2, 3)));
    let rule = "Never(of: Work, on: Every([Tue, Thu]))";
    ROWS.agree(&ward, rule, total(|row| i64::from(works(row[1])) + i64::from(works(row[3]))));
    let rule = r#"Balance(of: Shift("E"), with: Shift("N"), within: 1)"#;
    ROWS.agree(
        &ward,
        rule,
        total(|row| outside(count(row, b'E').abs_diff(count(row, b'N')), 0, 1)),
    );
    let rule = r#"Costs(costs: [("E", 2), ("N", 5)])"#;
    ROWS.agree(&ward, rule, total(|row| (2 * count(row, b'E') + 5 * count(row, b'N')) as i64));
}

#[test]
fn rolling_windows_reach_into_history() {
    let rows = Rows { letters: "-EN", days: 7, history: 4 };
    rows.agree(&Sketch::new(), r#"Hours(least: "10", most: "20", per: Rolling(3))"#, |row| {
        row.windows(3).map(|window| hours_outside(window, 0, 600, 1200)).collect()
    });
}

#[test]
fn a_window_longer_than_the_known_days_still_holds() {
    let ward = Sketch::of("Count(of: Work, least: 6, most: 6, per: Rolling(9))");
    assert_eq!(["EEEEEEE", "EEEE---", "EEE----"].map(|row| ward.penalty(&[row])), [1, 0, 1]);
}

#[test]
fn a_week_takes_in_its_days_of_history() {
    let ward = Sketch::of("Count(of: Work, most: 4, per: Week)").starting(4);
    assert_eq!(
        ward.says(&["EEEE|EE-- EEEE"]),
        "Ana has 5 working days from 1 to 7 March. The limit is 4."
    );
}

#[test]
fn a_part_week_is_short_only_of_what_its_other_days_cannot_make_up() {
    let ward = Sketch::of("Count(of: Work, least: 4, per: Week)");
    assert_eq!(ward.penalty(&["EEEE--- ---"]), 0);
    assert_eq!(ward.penalty(&["EEEE--- E----"]), 1);
}

#[test]
fn too_many_marks_the_shifts_and_too_few_the_days_that_could_count() {
    let many = Sketch::of(r#"Count(of: Group("nights"), most: 1)"#).check(&["EN-N---"]);
    assert_eq!(many.said(), "Ana has 2 nights in this period. The limit is 1.");
    assert_eq!(many.marked(), [".^.^..."]);
    let few =
        Sketch::of("Count(of: Work, least: 2, on: Every([Fri, Sat, Sun]))").check(&["E----E-"]);
    assert_eq!(
        few.said(),
        "Ana has 1 working day on Fridays, Saturdays or Sundays in this period. The minimum is 2."
    );
    assert_eq!(few.marked(), ["....^.^"]);
}

#[test]
fn totals_are_told() {
    let told =
        |kind: &str, row: &str| Sketch::of(kind).nurse(0, r#"weekly_hours: "37:30""#).says(&[row]);
    for (kind, row, sentence) in [
        (
            r#"Hours(most: "15")"#,
            "EN",
            "Ana has 17 h 30 min in this period. The limit is 15 hours.",
        ),
        (
            r#"Hours(most: "8", per: Week, worked_only: true)"#,
            "A------N",
            "Ana works 10 hours on Monday 8 March. The limit is 8 hours.",
        ),
        (
            r#"ContractHours(under: "0")"#,
            "EEEE---",
            "Ana has 30 hours, which is 7 h 30 min under the contract's 37 h 30 min.",
        ),
        (
            r#"Count(of: Shift("L"), least: 1)"#,
            "E",
            "Ana has no Late shifts in this period. The minimum is 1.",
        ),
        (
            r#"Count(of: Shift("-"), most: 1)"#,
            "A--",
            "Ana has 2 days off in this period. The limit is 1.",
        ),
        (
            r#"Count(of: Not(Shift("-")), most: 1)"#,
            "AE-",
            "Ana has 2 days of work or leave in this period. The limit is 1.",
        ),
        (
            "Never(of: Work, on: Weekends)",
            "E----L-",
            "Ana has Late on Saturday 6 March, which is not allowed.",
        ),
        (
            r#"Never(of: Shift("N"))"#,
            "NNNNN",
            "Ana has Night on Monday 1 March, Tuesday 2 March, Wednesday 3 March and 2 more days, \
             which is not allowed.",
        ),
        (
            r#"Balance(of: Shift("E"), with: Shift("L"), within: 1)"#,
            "LL",
            "Ana has no Early shifts and 2 Late shifts. They should differ by at most 1.",
        ),
        (r#"Costs(costs: [("E", 4)])"#, "EEL", "Ana's shifts cost 8."),
    ] {
        assert_eq!(told(kind, row), sentence);
    }
}

#[test]
fn a_nurse_without_contract_hours_owes_none() {
    let ward = Sketch::of(r#"ContractHours(under: "0", over: "0")"#)
        .add("contracts", r#"(name: "Half", weekly_hours: "15")"#)
        .nurse(1, r#"contract: "Half""#)
        .nurse(2, r#"contract: "Half", weekly_hours: "10""#);
    assert_eq!(ward.penalty(&["EEEEEEE", "EE-----", "N------"]), 0);
    assert_eq!(ward.penalty(&["-------", "N------", "EE-----"]), 5 + 5);
}
