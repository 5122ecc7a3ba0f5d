use super::naive::{Rows, outside, works};
use crate::test_support::Sketch;

/// With a weekend early in the week, short rows hold the cases that matter.
fn ward(weekend: &str) -> Sketch {
    Sketch::new().calendar(&format!("weekend: [{weekend}]"))
}

#[test]
fn rules_within_a_weekend_agree_with_a_naive_count() {
    let (ward, rows) = (ward("Tue, Wed, Thu"), Rows { letters: "-ELA", days: 5, history: 2 });
    let pairs = |row: &[u8], test: fn(u8, u8) -> bool| -> Vec<i64> {
        row.windows(2).skip(1).take(2).map(|pair| test(pair[0], pair[1]).into()).collect()
    };
    rows.agree(&ward, "WholeWeekends", |row| pairs(row, |a, b| works(a) != works(b)));
    rows.agree(&ward, "SameShiftAllWeekend", |row| {
        pairs(row, |a, b| works(a) && works(b) && a != b)
    });
    rows.agree(&ward, r#"NotBeforeFreeWeekend(of: Shift("L"))"#, |row| {
        let free = row.len() >= 4 && !row[1..4].iter().any(|&day| works(day));
        vec![(free && row[0] == b'L').into()]
    });
}

#[test]
fn a_weekend_is_counted_once_in_the_period_of_its_first_shift() {
    let rows = Rows { letters: "-E", days: 9, history: 1 };
    let ward = ward("Mon, Tue").rule("WeekendsWorked(least: 1, most: 1)", "Low");
    rows.each(&ward, |past, row, score| {
        let known = [past, row].concat();
        let first = known[..2].contains('E') && past != "E";
        let worked = usize::from(first) + usize::from(known[7..].contains('E'));
        assert_eq!(score.penalty, outside(worked, 1, 1), "{past}|{row}");
    });
}

#[test]
fn weekends_in_a_row_count_each_one_too_many() {
    let ward = Sketch::of("WeekendsInARow(most: 2)").starting(6);
    assert_eq!(ward.penalty(&["E------ -E----- ------- EE"]), 0);
    assert_eq!(ward.penalty(&["E------ -E----- EE----- E-"]), 2);
    assert_eq!(
        ward.says(&["-E-----|E------ EE"]),
        "Ana works 3 weekends in a row, 27 February to 14 March. The limit is 2."
    );
    assert_eq!(ward.penalty(&["E------ E------ E------|--"]), 0);
}

#[test]
fn a_ward_without_weekends_breaks_no_weekend_rule() {
    let kinds = ["WholeWeekends", "WeekendsInARow(most: 0)", "WeekendsWorked(most: 0)"];
    let ward = kinds.iter().fold(ward(""), |ward, kind| ward.rule(kind, "Low"));
    assert_eq!(ward.rule("NotBeforeFreeWeekend(of: Work)", "Low").says(&["EEEEEE-"]), "");
}

#[test]
fn weekends_are_told() {
    for (kind, row, sentence, marks) in [
        (
            "WholeWeekends",
            "-----E-",
            "Ana works only part of the weekend, 6 to 7 March.",
            ".....^^",
        ),
        (
            "SameShiftAllWeekend",
            "-----EL",
            "Ana changes from Early to Late within the weekend, 6 to 7 March.",
            ".....^^",
        ),
        (
            r#"NotBeforeFreeWeekend(of: Shift("N"))"#,
            "----N--",
            "Ana has Night on Friday 5 March, just before a free weekend.",
            "....^^^",
        ),
        (
            "WeekendsWorked(least: 1)",
            "EEE----",
            "Ana works no weekends in this period. The minimum is 1.",
            ".....^^",
        ),
    ] {
        let checked = Sketch::of(kind).check(&[row]);
        assert_eq!((checked.said(), checked.marked()), (sentence.into(), vec![marks.into()]));
    }
}
