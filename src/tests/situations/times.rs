//! Split shifts, changes of the clocks, cells with times of their own, and ways of charging.

use super::{check, with};
use crate::model::Model;
use crate::report::{Totals, following, next_period};
use crate::test_support::{Checked, Sketch};
use crate::ward::cells::{self, Pins, Remark};
use crate::ward::{Cell, Clock, Minutes, OwnHours, Times, Ward};

const FIRST: Cell = Cell { nurse: 0, day: 0 };

fn at(start: &str, end: &str) -> OwnHours {
    let [start, end] = [start, end].map(|time| Clock::try_from(time.to_owned()).unwrap());
    OwnHours { times: Some(Times { first: (start, end), second: None }), ..OwnHours::default() }
}

fn scored(ward: &Ward) -> Checked {
    Checked::of(ward.clone(), &Model::new(ward).unwrap(), &ward.grid())
}

fn hours(ward: &Ward, nurse: usize) -> String {
    Minutes(Totals::of(ward, &ward.grid())[nurse].minutes as i32).to_string()
}

fn adjusted(sketch: &Sketch, rows: &[&str], own: &OwnHours) -> Ward {
    let mut ward = sketch.check(rows).ward;
    cells::set_own_hours(&mut ward, &[FIRST], own);
    ward
}

#[test]
fn nobody_is_on_duty_in_the_gap_of_a_split_shift() {
    let split = (
        r#"("07:00", "20:00"), paid: "8""#,
        r#"("07:00", "11:00"), second_part: ("16:00", "20:00")"#,
    );
    let checked = check("split-shift", &[split]);
    assert_eq!(checked.said(), "Monday 1 March has nobody from 11:00 to 16:00. The minimum is 1.");
    assert_eq!(hours(&checked.ward, 0), "8:00");
}

#[test]
fn paid_hours_follow_the_times_and_the_break_unless_they_are_typed() {
    let paid = |fields: &str| {
        let shift = format!(r#"(code: "D", time: ("0700", "19.30"), {fields})"#);
        hours(&Sketch::new().shifts(&shift).check(&["D"]).ward, 0)
    };
    assert_eq!(
        ["", r#"unpaid_break: "1""#, r#"unpaid_break: "1", paid: "12""#].map(paid),
        ["12:30", "11:30", "12:00"]
    );
}

#[test]
fn rest_is_an_hour_shorter_when_the_clocks_go_forward() {
    let musts = |checked: Checked| {
        checked.sentences().into_iter().filter(|it| it.contains("rest")).collect::<Vec<_>>()
    };
    assert_eq!(musts(check("clocks-change", &[])), [""; 0]);
    assert_eq!(
        musts(check("clocks-change", &[with(r#"calendar: (zone: "Europe/London")"#)])),
        ["Ann has only 10 hours of rest between L on Saturday 27 March and E on Sunday 28 March. \
          The minimum is 11 hours. The clocks go forward in between."]
    );
    // In the south they go back on 4 April, which gives 10 h 30 min the hour that it lacked.
    let south =
        Sketch::of(r#"Rest(hours: "10:30")"#).calendar(r#"zone: "Australia/Sydney""#).starting(31);
    assert_eq!(["---LE", "--LE-"].map(|row| south.penalty(&[row])), [0, 1]);
}

#[test]
fn the_ward_chooses_whether_pay_follows_the_clocks() {
    let night = |fields: &str| hours(&check("clocks-change", &[with(fields)]).ward, 1);
    let zone = r#"calendar: (zone: "Europe/London")"#;
    assert_eq!(night(zone), "10:30");
    let both = format!("{zone}, hours: (pay_elapsed_time: true)");
    assert_eq!(night(&both), "9:30");
    assert!(check("clocks-change", &[with(&both)]).said().contains("Ben has 9 h 30 min"));
}

#[test]
fn staying_late_adds_hours_and_takes_rest_but_no_code() {
    let sketch = Sketch::of(r#"Rest(hours: "15")"#).rule(r#"Hours(most: "16")"#, "Low");
    let ward = adjusted(&sketch, &["EE", "EE"], &at("07:00", "17:00"));
    assert_eq!(
        scored(&ward).said(),
        "Ana has only 14 hours of rest between Early on Monday 1 March and Early on Tuesday 2 March. \
         The minimum is 15 hours.\nAna has 17 hours in this period. The limit is 16 hours."
    );
    assert_eq!([hours(&ward, 0), hours(&ward, 1)], ["17:00", "15:00"]);
    assert_eq!(Model::new(&ward).unwrap().codes, sketch.open(2, 2).model.codes);
}

#[test]
fn every_rule_on_rest_sees_a_cells_own_times() {
    for (kind, row, before, after) in [
        ("ClearBeforeLeave", "LA", 0, 1),
        (r#"RestAfter(of: Shift("L"), hours: "33")"#, "L-E", 0, 3),
        (r#"WeeklyRest(hours: "33")"#, "L-EEEEE", 0, 1),
    ] {
        let sketch = Sketch::of(kind);
        let ward = adjusted(&sketch, &[row], &at("13:30", "00:30"));
        assert_eq!(
            [sketch.penalty(&[row]), scored(&ward).score.penalty],
            [before, after],
            "{kind}"
        );
    }
}

#[test]
fn half_a_day_of_leave_is_credited_but_neither_worked_nor_on_duty() {
    let sketch = Sketch::of(r#"Hours(most: "4", worked_only: true)"#)
        .add("cover", r#"(of: Hours("08:00", "15:00"), min: (1, Low))"#);
    let own = OwnHours { absence: Some(("A".to_owned(), Minutes(210))), ..at("07:00", "11:00") };
    let ward = adjusted(&sketch, &["E"], &own);
    assert_eq!(hours(&ward, 0), "7:30");
    let said = scored(&ward).sentences();
    assert!(
        said[0].contains("nobody from 11:00") && said.iter().all(|it| it.contains("nobody")),
        "{said:?}"
    );
}

#[test]
fn own_times_stay_through_a_search_and_into_history_and_go_with_their_code() {
    let sketch = Sketch::new()
        .rule(r#"Rest(hours: "11")"#, "Must")
        .add("cover", r#"(of: Shift("E"), min: (1, Low))"#);
    let mut ward = adjusted(&sketch, &["E"], &at("07:00", "22:00"));
    assert_eq!(cells::unpin(&mut ward, &[FIRST]), Some(Remark::HasOwnHours(FIRST)));

    let next = next_period(&ward, &Model::new(&ward).unwrap(), following(ward.period).last);
    let model = Model::new(&next).unwrap();
    assert_ne!(Checked::solved(crate::io::Opened { ward: next, model }, 10_000).rows, ["E"]);

    let late = ward.code("L").unwrap();
    cells::fill(&mut ward, &[(FIRST, late)], Pins::Rewrite);
    assert_eq!((hours(&ward, 0), ward.adjustments.len()), ("7:30".to_owned(), 0));
}

#[test]
fn what_lies_wholly_in_history_is_not_broken() {
    assert_eq!(check("weekend-in-history", &[]).said(), "");
    let week = Sketch::of(r#"Hours(most: "20", per: Week)"#).starting(4);
    assert_eq!(week.says(&["EEE|----"]), "");
    assert_eq!(
        week.says(&["EEE|E---"]),
        "Ana has 30 hours from 1 to 7 March. The limit is 20 hours."
    );
}

#[test]
fn a_long_day_is_together_with_the_early_that_it_spans() {
    assert_eq!(
        check("together-long-day", &[]).said(),
        "Ann and Ben work together on Monday 1 March, but are to be kept apart."
    );
}

#[test]
fn each_incident_can_be_charged_once_and_no_way_of_charging_is_ignored() {
    let penalty = |runs: &str, weekends: &str| {
        let runs = format!("High, charged: {runs}");
        let weekends = format!("Low, charged: {weekends}");
        check("once", &[("High, charged: Once", &runs), ("Low, charged: Squared", &weekends)])
            .score
            .penalty
    };
    // Three runs are each a day too long, and one streak is two weekends too long.
    assert_eq!(penalty("Once", "Squared"), 100 + 4);
    assert_eq!(penalty("EachOnce", "PerUnit"), 300 + 2);
    assert_eq!(penalty("EachOnce", "EachOnce"), 300 + 1);
    assert_eq!(penalty("Once", "Once"), 100 + 1);

    let each_once =
        |kind: &str, row: &str| Sketch::new().rule(kind, "Low, charged: EachOnce").penalty(&[row]);
    assert_eq!(each_once("Run(of: Work, most: 2)", "EEEEE-EEE-EE"), 2);
    assert_eq!(each_once("Run(of: Work, most: 2)", "EEEE|EE-"), 1);
    assert_eq!(each_once("Run(of: Work, most: 2)", "EEEE|-"), 0);
    assert_eq!(each_once("Run(of: Work, least: 3)", "-E-E-"), 2);
    assert_eq!(each_once(r#"Rest(hours: "16")"#, "LE-LE"), 2);
    assert_eq!(each_once(r#"Never(of: Shift("N"))"#, "NN-"), 2);
    assert_eq!(
        each_once("Patterns(patterns: [(days: [Work, Off], counts: 5)], most: 0)", "E-E-"),
        2
    );
    assert_eq!(each_once("Count(of: Work, most: 1, per: Week)", "EEEE--- EEE----"), 2);
}
