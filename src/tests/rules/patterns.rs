use super::naive::{Rows, outside};
use crate::test_support::Sketch;

const LATE_EARLY: &str = r#"days: [Shift("L"), Shift("E")]"#;

#[test]
fn patterns_agree_with_a_naive_count() {
    let rule = r#"Patterns(least: 1, most: 2, patterns: [
        (days: [Shift("E"), Any, Off], counts: 2),
        (days: [Not(Shift("E")), Shift("L")], starts: Every([Mon, Tue, Fri]), counts: -1)])"#;
    let ward = Sketch::new().rule(rule, "Low, charged: Squared");
    Rows { letters: "-EL", days: 7, history: 2 }.each(&ward, |past, row, score| {
        let known = [past, row].concat().into_bytes();
        let up = (0..5).filter(|&at| known[at] == b'E' && known[at + 2] == b'-').count();
        let down = [0, 1, 4].into_iter().filter(|&at| at + 1 >= past.len());
        let down = down.filter(|&at| known[at] != b'E' && known[at + 1] == b'L').count();
        assert_eq!(score.penalty, outside(2 * up, 1 + down, 2 + down).pow(2), "{past}|{row}");
    });
}

#[test]
fn a_hit_lies_wholly_within_the_dates() {
    let dates = r#"from: "2027-03-03", until: "2027-03-06""#;
    let ward = Sketch::of(&format!("Patterns(patterns: [({LATE_EARLY})], most: 0, {dates})"));
    assert_eq!(ward.penalty(&["LELELELE"]), 2);
    assert_eq!(ward.penalty(&["-LELELE-"]), 1);
}

#[test]
fn history_counts_in_full_only_where_the_dates_reach_into_it() {
    let penalty = |dates: &str| {
        let rule = format!("Patterns(patterns: [({LATE_EARLY})], most: 0, {dates})");
        Sketch::of(&rule).penalty(&["LEL|ELE"])
    };
    assert_eq!(["", r#"from: "2027-02-01""#, r#"from: "2027-04-01""#].map(penalty), [2, 3, 0]);
}

#[test]
fn a_pattern_can_be_tied_to_a_date() {
    let rule =
        format!(r#"Patterns(patterns: [({LATE_EARLY}, starts: Date("2027-03-03"))], most: 0)"#);
    assert_eq!(Sketch::of(&rule).check(&["LELELE"]).marked(), ["..^^.."]);
}

#[test]
fn patterns_are_spelt_out() {
    let told = |limit: &str, priority: &str, row: &str| {
        let rule = format!("Patterns(patterns: [({LATE_EARLY})], {limit})");
        Sketch::new().rule(&rule, priority).says(&[row])
    };
    for priority in ["Low", "Must"] {
        let sentence = "Ana has L E, 2 to 3 March, which is to be avoided.";
        assert_eq!(told("most: 0", priority, "-LE"), sentence);
    }
    assert_eq!(
        told("most: 1", "Low", "LELE"),
        "Ana has L E 2 times in this period. The limit is 1."
    );
    assert_eq!(
        told("least: 1", "Low", "EL"),
        "Ana never has the pattern that is asked for in this period. The minimum is 1."
    );
}
