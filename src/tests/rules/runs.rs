use super::naive::{Rows, outside, runs, works};
use crate::test_support::Sketch;

const ROWS: Rows = Rows { letters: "-EN", days: 7, history: 3 };

fn lengths(row: &[u8], test: fn(u8) -> bool, least: usize, most: usize) -> Vec<i64> {
    (runs(row, test).iter())
        .map(|run| {
            let is_cut = run.cut_before || run.cut_after;
            outside(run.days.len(), if is_cut { 0 } else { least }, most)
        })
        .collect()
}

#[test]
fn runs_and_gaps_agree_with_a_naive_count() {
    let ward = Sketch::new();
    ROWS.agree(&ward, "Run(of: Work, least: 3, most: 4)", |row| lengths(row, works, 3, 4));
    ROWS.agree(&ward, r#"Run(of: Shift("N"), most: 1)"#, |row| lengths(row, |c| c == b'N', 0, 1));
    ROWS.agree(&ward, "Run(of: Work, most: 0)", |row| lengths(row, works, 0, 0));
    ROWS.agree(&ward, r#"Gap(of: Group("nights"), least: 3, most: 3)"#, |row| {
        lengths(row, |c| c != b'N', 3, 3)
    });
}

#[test]
fn leave_is_a_day_off_and_a_study_day_is_work() {
    let (ward, rows) = (Sketch::new(), Rows { letters: "-EAS", days: 5, history: 2 });
    rows.agree(&ward, "NoSingleDayOn", |row| lengths(row, works, 2, 9));
    rows.agree(&ward, "NoSingleDayOff", |row| lengths(row, |c| !works(c), 2, 9));
    rows.agree(&ward, "Run(of: Off, most: 2)", |row| lengths(row, |c| !works(c), 0, 2));
}

#[test]
fn a_long_run_is_one_violation_with_all_its_days() {
    let checked = Sketch::new().rule("Run(of: Work, most: 6)", "Must").check(&["-EEEELLNN-"]);
    assert_eq!(checked.said(), "Ana works 8 days in a row, 2 to 9 March. The limit is 6.");
    assert_eq!(checked.marked(), [".^^^^^^^^."]);
    assert_eq!((checked.violations[0].size, checked.violations[0].hard), (2, 2));
}

#[test]
fn a_squared_run_keeps_its_size_in_days() {
    let ward = Sketch::new().rule("Run(of: Work, most: 2)", "Normal, charged: Squared");
    let found = ward.check(&["EEEEE-EEE"]).violations;
    let found: Vec<_> = found.iter().map(|v| (v.size, v.score.penalty)).collect();
    assert_eq!(found, [(3, 90), (1, 10)]);
}

#[test]
fn a_short_run_marks_only_its_own_days() {
    let ward = Sketch::of(r#"Run(of: Group("nights"), least: 3)"#);
    let checked = ward.check(&["-N-NN-"]);
    assert_eq!(
        checked.said(),
        "Ana has a single night, Tuesday 2 March. The minimum is 3 in a row.\n\
         Ana has 2 nights in a row, 4 to 5 March. The minimum is 3 in a row."
    );
    assert_eq!(checked.marked(), [".^.^^."]);
}

#[test]
fn single_days_and_gaps_are_told() {
    assert_eq!(
        Sketch::of("NoSingleDayOn").rule("NoSingleDayOff", "Low").says(&["--E-LL"]),
        "Ana works a single day, Wednesday 3 March.\nAna has a single day off, Thursday 4 March."
    );
    assert_eq!(
        Sketch::of(r#"Gap(of: Group("nights"), least: 7)"#).says(&["NN--ENN"]),
        "Ana has a gap of 3 days without Night, 3 to 5 March. The minimum is 7."
    );
}

#[test]
fn a_run_is_told_from_where_it_began_in_history() {
    assert_eq!(
        Sketch::of("Run(of: Work, most: 2)").says(&["-EEEEE|E-"]),
        "Ana works 6 days in a row, 24 February to 1 March. The limit is 2."
    );
}

#[test]
fn days_before_joining_and_after_leaving_are_not_days_off() {
    let ward = Sketch::of("Run(of: Off, most: 2)");
    let ward = ward.nurse(0, r#"joins: "2027-03-04", leaves: "2027-03-06""#);
    assert_eq!(
        ward.says(&["---------"]),
        "Ana has 3 days off in a row, 4 to 6 March. The limit is 2."
    );
}
