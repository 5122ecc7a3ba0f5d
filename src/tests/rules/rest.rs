use super::naive::{Rows, works};
use crate::test_support::Sketch;

const ROWS: Rows = Rows { letters: "-ELN", days: 6, history: 2 };

/// Each pair of shifts with none between them: their days, and the minutes of rest.
fn rests(row: &[u8]) -> Vec<(usize, usize, i64)> {
    let clock = |day: usize| match row[day] {
        b'E' => (420, 900),
        b'L' => (810, 1290),
        _ => (1260, 1890),
    };
    let shifts: Vec<usize> = (0..row.len()).filter(|&day| works(row[day])).collect();
    let rest = |a: usize, b: usize| (a, b, (b - a) as i64 * 1440 + clock(b).0 - clock(a).1);
    shifts.windows(2).map(|pair| rest(pair[0], pair[1])).collect()
}

fn hours_short(rest: i64, hours: i64) -> i64 {
    ((hours * 60 - rest).max(0) as f64 / 60.0).ceil() as i64
}

/// Whether a block of at least two nights ends on `day`.
fn ends_two_nights(row: &[u8], day: usize) -> bool {
    row[..=day].ends_with(b"NN") && row[day + 1] != b'N'
}

#[test]
fn rest_in_hours_agrees_with_the_clock() {
    for hours in [0, 11, 24, 50] {
        ROWS.agree(&Sketch::new(), &format!(r#"Rest(hours: "{hours}")"#), |row| {
            rests(row).iter().map(|&(_, _, rest)| hours_short(rest, hours)).collect()
        });
    }
}

#[test]
fn rest_after_a_block_agrees_with_a_naive_count() {
    let after_nights = |row: &[u8]| -> Vec<_> {
        rests(row).into_iter().filter(|&(last, ..)| ends_two_nights(row, last)).collect()
    };
    ROWS.agree(&Sketch::new(), r#"RestAfter(of: Shift("N"), run: 2, hours: "48")"#, |row| {
        after_nights(row).iter().map(|&(_, _, rest)| hours_short(rest, 48)).collect()
    });
    ROWS.agree(&Sketch::new(), r#"DaysOffAfter(of: Shift("N"), run: 2, days: 3)"#, |row| {
        after_nights(row).iter().map(|&(last, next, _)| (4 - (next - last) as i64).max(0)).collect()
    });
}

#[test]
fn successions_agree_with_a_naive_count() {
    let pairs = |row: &[u8], banned: &[&[u8]]| -> Vec<i64> {
        row.windows(2).map(|pair| banned.contains(&pair).into()).collect()
    };
    let rule = r#"NotFollowedBy(first: Shifts(["L", "N"]), then: Shift("E"))"#;
    ROWS.agree(&Sketch::new(), rule, |row| pairs(row, &[b"LE", b"NE"]));
    let rows = Rows { letters: "-LNAK", days: 4, history: 1 };
    rows.agree(&Sketch::new(), "ClearBeforeLeave", |row| pairs(row, &[b"NA"]));
}

#[test]
fn weekly_rest_agrees_with_the_clock() {
    let rows = Rows { letters: "-EN", days: 8, history: 1 };
    for hours in [24, 35, 60] {
        let ward = Sketch::new().calendar("week_starts: Tue");
        let ward = ward.rule(&format!(r#"WeeklyRest(hours: "{hours}")"#), "Low");
        // The week is all but the first day. Days off at either end may go on for ever.
        rows.each(&ward, |past, row, score| {
            let row = [past, row].concat();
            let long = |&(last, next, rest): &(usize, usize, i64)| {
                rest >= hours * 60 && next > last.max(1)
            };
            let rested = row.starts_with("--")
                || row.ends_with('-')
                || rests(row.as_bytes()).iter().any(long);
            assert_eq!(score.penalty, i64::from(!rested), "{hours} hours in {row}");
        });
    }
}

#[test]
fn days_off_after_leave_are_counted_from_its_last_day() {
    assert_eq!(Sketch::of("DaysOffAfter(of: Leave, days: 3)").penalty(&["AA-E"]), 2);
}

#[test]
fn short_rest_names_both_shifts() {
    let checked = Sketch::of(r#"Rest(hours: "11")"#).check(&["-LE-NE"]);
    assert_eq!(
        checked.said(),
        "Ana has only 9 h 30 min of rest between Late on Tuesday 2 March and Early on Wednesday 3 \
         March. The minimum is 11 hours.\n\
         Ana has no rest between Night on Friday 5 March and Early on Saturday 6 March. The \
         minimum is 11 hours."
    );
    assert_eq!(checked.marked(), [".^^.^^"]);
}

#[test]
fn what_follows_a_shift_is_told() {
    let after = Sketch::of(r#"DaysOffAfter(of: Shift("N"), run: 2, days: 2)"#);
    assert_eq!(
        after.says(&["NN-ENNL"]),
        "Ana has 1 day off after Night on Tuesday 2 March. The minimum is 2.\n\
         Ana has no days off after Night on Saturday 6 March. The minimum is 2."
    );
    assert_eq!(after.check(&["NN-E-"]).marked(), [".^^^."]);
    assert_eq!(
        Sketch::of(r#"NotFollowedBy(first: Shift("L"), then: Shift("E"))"#).says(&["LE"]),
        "Ana has Late on Monday 1 March, which is not to be followed by Early."
    );
    assert_eq!(
        Sketch::of(r#"WeeklyRest(hours: "35")"#).says(&["EEN-EEE"]),
        "Ana has no unbroken rest of 35 hours in this period."
    );
}
