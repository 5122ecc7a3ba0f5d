//! Hours owed, and what leave and sickness credit.

use super::{check, open, with};
use crate::model::Model;
use crate::report::{Totals, following, next_period};
use crate::test_support::{Checked, Sketch};
use crate::ward::cells::{self, Pins};
use crate::ward::{Cell, Minutes, Shift, Ward, Workload};

const BY_CONTRACT: &str = r#"
    (code: "E", time: ("07:00", "15:00"), paid: "7:30"),
    (code: "D", time: ("07:00", "19:30"), paid: "11:30"),
    (code: "A", kind: Leave, paid: "7:30", credit: Contract),
    (code: "K", kind: Sick, paid: "7:30", credit: Planned)"#;

fn hours(ward: &Ward) -> Vec<String> {
    let totals = Totals::of(ward, &ward.grid());
    totals.iter().map(|it| Minutes(it.minutes as i32).to_string()).collect()
}

fn owed(ward: &Ward) -> Vec<String> {
    let owed = |nurse| Minutes(ward.minutes_owed(nurse).unwrap() as i32).to_string();
    ward.nurses.iter().map(owed).collect()
}

/// What a row of pins credits a nurse with these weekly hours.
fn credited(weekly: &str, pins: &str) -> String {
    let sketch =
        Sketch::new().shifts(BY_CONTRACT).nurse(0, &format!(r#"weekly_hours: "{weekly}""#));
    hours(&sketch.pins(0, pins).open(1, 28).ward).remove(0)
}

#[test]
fn hours_owed_are_the_working_days_less_holidays() {
    let working_days = with("hours: (owed: WorkingDays)");
    assert_eq!(owed(&open("holidays-cut-hours", &[]).ward), ["177:09"]);
    let may = check("holidays-cut-hours", &[working_days]);
    assert_eq!((owed(&may.ward), may.said()), (vec!["152:00".to_owned()], String::new()));
    assert_eq!(owed(&open("german-january", &[]).ward)[0], "170:30");
    let mut january = open("german-january", &[working_days]).ward;
    assert_eq!(owed(&january)[0], "146:18");

    january.calendar.holidays.clear();
    january.calendar.region = Some("DE-BY".to_owned());
    assert_eq!(owed(&january)[0], "146:18");
    january.calendar.not_holidays.push("2027-01-06".parse().unwrap());
    assert_eq!(owed(&january)[0], "154:00");
}

#[test]
fn a_typed_figure_is_for_a_full_timer_and_for_one_period() {
    let sketch = Sketch::new()
        .field(r#"hours: (full_time: "38:30", typed: "160")"#)
        .nurse(0, "percent: 100")
        .nurse(1, "percent: 75")
        .nurse(2, r#"percent: 100, joins: "2027-03-15""#)
        .nurse(3, r#"percent: 100, hours_owed: "99""#);
    let opened = sketch.open(4, 28);
    assert_eq!(owed(&opened.ward), ["160:00", "120:00", "80:00", "99:00"]);
    let next = next_period(&opened.ward, &opened.model, following(opened.ward.period).last);
    assert_eq!(owed(&next), ["154:00", "115:30", "154:00", "154:00"]);
}

#[test]
fn hours_a_week_are_understood_however_they_are_typed() {
    let read = |text: &str| Workload::read(text, Some(Minutes(2310))).map(|it| it.to_string()).ok();
    for (text, meant) in [
        ("30.8", "30:48"),
        ("30,8", "30:48"),
        ("30:48", "30:48"),
        ("19.25", "19:15"),
        ("28.875", "75%"),
        ("75%", "75%"),
        ("62,5 %", "62.5%"),
        ("７５％", "75%"),
    ] {
        assert_eq!(read(text).as_deref(), Some(meant), "{text}");
    }
    for text in ["37.30", "0%", "750%", "%", "3 7", "1e2", "NaN%"] {
        assert_eq!(read(text), None, "{text}");
    }
}

#[test]
fn a_fortnight_of_leave_credits_each_nurse_a_fortnight_of_their_own() {
    assert_eq!(hours(&open("leave-credit", &[]).ward), ["105:00", "105:00"]);
    let opened = open("leave-credit", &[("kind: Leave,", "kind: Leave, credit: Contract,")]);
    assert_eq!(hours(&opened.ward), ["75:00", "37:30"]);
    let solved = Checked::solved(opened, 200_000);
    assert_eq!(solved.counts("D"), [10, 5], "{}", solved.said());
}

#[test]
fn a_week_of_leave_is_a_week_however_it_is_entered() {
    for pins in
        ["AAAAAAA", "AAAAA", "AAAAA--", "??AAAAAAA", "??AAA??AA", "AAAAAA", "AAA----", "----AAA"]
    {
        assert_eq!(credited("37:30", pins), "37:30", "{pins}");
        assert_eq!(credited("28:01", pins), "28:01", "{pins}");
    }
    assert_eq!(credited("37:30", "AAAAA??AAAAA"), "75:00");
    assert_eq!(credited("37:30", "??AAA--AAAAA"), "60:00");
    assert_eq!(credited("37:30", "AAA----AAA----"), "75:00");
    assert_eq!(credited("37:30", "A"), "7:30");
    assert_eq!(credited("18:45", "A"), "3:45");
    assert_eq!(credited("37:30", "A------"), "7:30");
    assert_eq!(credited("37:30", "AAA"), "22:30");
}

#[test]
fn a_week_of_leave_across_two_periods_is_credited_once() {
    let sketch = Sketch::new().shifts(BY_CONTRACT).nurse(0, r#"weekly_hours: "35""#);
    let mut ward = sketch.pins(0, "????AAAAAAA").open(1, 7).ward;
    ward.set_grid(&ward.grid());
    let next = next_period(&ward, &Model::new(&ward).unwrap(), following(ward.period).last);
    assert_eq!([hours(&ward), hours(&next)].concat(), ["15:00", "20:00"]);
}

#[test]
fn leave_on_a_holiday_that_owes_nothing_credits_nothing() {
    let sketch = (Sketch::new().shifts(BY_CONTRACT).nurse(0, r#"weekly_hours: "40""#))
        .field("hours: (owed: WorkingDays)")
        .calendar(r#"holidays: [(date: "2027-03-04")]"#);
    for pins in ["AAAAAAA", "AAAAA"] {
        let ward = sketch.clone().pins(0, pins).open(1, 7).ward;
        assert_eq!([hours(&ward), owed(&ward)].concat(), ["32:00"; 2], "{pins}");
    }
}

#[test]
fn three_missed_long_days_credit_what_they_would_have_and_are_not_worked_off() {
    let planned = ("kind: Sick,", "kind: Sick, credit: Planned,");
    let opened = open("sick-credit", &[planned]);
    assert_eq!(hours(&opened.ward), ["34:30"]);
    assert_eq!(Checked::solved(opened, 200_000).counts("D"), [9]);
    assert_eq!(Checked::solved(open("sick-credit", &[]), 200_000).counts("D"), [10]);
}

#[test]
fn sickness_credits_the_very_shift_that_was_missed_however_it_is_entered() {
    let sketch = Sketch::new().shifts(BY_CONTRACT).nurse(0, r#"weekly_hours: "37:30""#);
    let ward = sketch.check(&["DE-D"]).ward;
    let days: Vec<Cell> = (0..3).map(|day| Cell { nurse: 0, day }).collect();
    let sick = ward.code("K").unwrap();
    let mut wards = [ward.clone(), ward.clone(), ward.clone()];
    cells::mark_absent(&mut wards[0], &days, Shift::default());
    cells::fill(
        &mut wards[1],
        &days.iter().map(|&it| (it, sick)).collect::<Vec<_>>(),
        Pins::Rewrite,
    );
    cells::book(&mut wards[2], &days.iter().map(|&it| (it, Some(sick))).collect::<Vec<_>>());
    for mut absent in wards {
        assert_eq!(hours(&absent), hours(&ward));
        cells::book(&mut absent, &days.iter().map(|&it| (it, None)).collect::<Vec<_>>());
        assert!(absent.adjustments.is_empty());
    }
}

#[test]
fn limits_hold_in_fixed_fortnights_that_go_on_in_the_next_period() {
    assert!(!check("fixed-fortnight", &[]).violations.is_empty());
    let fortnights = ("Rolling(14)", r#"Block(weeks: 2, from: "2027-03-01")"#);
    assert_eq!(check("fixed-fortnight", &[fortnights]).said(), "");

    let rule = Sketch::of(r#"Count(of: Work, most: 3, per: Block(weeks: 2, from: "2026-12-07"))"#);
    assert_eq!(
        rule.starting(8).says(&["EE-----|-----EE EEE----"]),
        "Ana has 4 working days from 1 to 14 March. The limit is 3."
    );
}

#[test]
fn nine_days_off_a_month_is_a_plain_rule() {
    let rule = Sketch::of("Count(of: Off, least: 9, most: 9, per: Month)");
    let month = |off: usize, days: usize| format!("{:E<days$}", "-".repeat(off));
    assert_eq!(rule.penalty(&[&(month(9, 31) + &month(9, 30))]), 0);
    assert_eq!(
        rule.says(&[&(month(10, 31) + &month(8, 30))]),
        "Ana has 10 days off from 1 to 31 March. The limit is 9.\n\
         Ana has 8 days off from 1 to 30 April. The minimum is 9."
    );
    // The last three days of March lie in the next period, and could all be off.
    assert_eq!([6, 5].map(|off| rule.penalty(&[&month(off, 28)])), [0, 1]);
    let joiner = rule.nurse(0, r#"joins: "2027-03-17""#);
    assert_eq!([20, 22].map(|off| joiner.penalty(&[&month(off, 31)])), [0, 1]);
}

#[test]
fn an_average_lets_one_week_make_up_for_another() {
    let rule = Sketch::of(r#"Hours(most: "30", per: Average(2))"#);
    assert_eq!(rule.penalty(&["EEEEEE- EE----- EEEEEE-"]), 0);
    assert_eq!(
        rule.says(&["EEEEEE- EEE---- -------"]),
        "Ana has 67 h 30 min from 1 to 14 March. The limit is 30 hours a week on average, which is \
         60 hours for these days."
    );
    // With fewer weeks on record than it asks for, it is the average of those that there are.
    let long = Sketch::of(r#"Hours(most: "30", per: Average(17))"#);
    assert_eq!(["EEEEEE- EE-----", "EEEEEE- EEE----"].map(|row| long.penalty(&[row])), [0, 8]);
}
