use super::{at_least, said, with_nights_limited, without_a_senior};
use crate::assist::{Finding, broken_by_pins, prechecks};
use crate::io::Opened;
use crate::test_support::Sketch;
use crate::ward::Cell;

fn checks(sketch: &Sketch, nurses: usize, days: i32) -> Vec<Finding> {
    let Opened { ward, model } = sketch.open(nurses, days);
    prechecks(&ward, &model)
}

#[test]
fn a_night_without_a_senior_names_the_day_the_rule_and_both_absences() {
    let findings = checks(&without_a_senior(), 4, 7);
    assert_eq!(
        said(&findings),
        [
            "Wednesday 3 March needs 1 of the Senior staff on Night, but nobody is available: Ana and Ben \
          have Annual leave."
        ]
    );
    assert_eq!(findings[0].cells, [0, 1].map(|nurse| Cell { nurse, day: 2 }));
    assert_eq!(findings[0].days, 2..3);
}

#[test]
fn more_nights_are_needed_than_can_be_given() {
    assert_eq!(
        said(&checks(&with_nights_limited(4, 2), 10, 28)),
        ["In this period, 56 nights are needed and 40 can be given under “Number of shifts”."]
    );
    assert_eq!(checks(&with_nights_limited(4, 2), 14, 28), []);
}

#[test]
fn pins_over_a_nurses_hours_are_reported_and_the_rest_is_still_solved() {
    let sketch = Sketch::new().rule(r#"Hours(most: "20:00")"#, "Must").pins(0, "EEE");
    let sketch = sketch.add("cover", &at_least("E", 1));
    let Opened { ward, model } = sketch.open(3, 7);
    let findings = broken_by_pins(&ward, &model);
    let sentence = "Ana has 22 h 30 min in this period. The limit is 20 hours.";
    assert_eq!(said(&findings), [sentence]);
    assert_eq!(findings[0].cells, [0, 1, 2].map(|day| Cell { nurse: 0, day }));
    assert_eq!(prechecks(&ward, &model), []);
    assert_eq!(sketch.solve(3, 7).said(), sentence);
}

#[test]
fn rest_after_last_periods_night_counts_as_an_absence() {
    let sketch = Sketch::new().default_rules().history(0, "N").nurse(1, r#"joins: "2027-03-02""#);
    assert_eq!(
        said(&checks(&sketch.add("cover", &at_least("E", 2)), 3, 3)),
        [
            "Monday 1 March needs 2 nurses on Early, but only Cleo is available: Ana is ruled out by \
          “Rest between shifts” and Ben is not on the staff then."
        ]
    );
}

#[test]
fn the_shifts_of_a_day_are_added_up_and_like_days_are_told_once() {
    let sketch = Sketch::new().add("cover", &at_least("E", 2)).add("cover", &at_least("L", 2));
    assert_eq!(
        said(&checks(&sketch.pins(3, "?KKK"), 4, 7)),
        ["Each day from 2 to 4 March needs 4 nurses on Early or Late, but only Ana, Ben and Cleo \
          are available: Dev has Sick leave."]
    );
}

#[test]
fn hours_and_runs_limit_what_can_be_given() {
    let round_the_clock = Sketch::new().add("cover", &at_least("E", 1));
    let round_the_clock = round_the_clock.add("cover", &at_least("L", 1));
    let round_the_clock = round_the_clock.add("cover", &at_least("N", 1));
    let hours = round_the_clock.clone().rule(r#"Hours(most: "40:00", per: Week)"#, "Must");
    assert_eq!(
        said(&checks(&hours, 4, 7)),
        ["In this period, 21 shifts are needed and 20 can be given under “Hours”."]
    );
    let hours = round_the_clock.clone().rule(r#"Hours(most: "32:00", per: Week)"#, "Must");
    assert_eq!(checks(&hours, 6, 7), []);
    let hours = round_the_clock.clone().rule(r#"Hours(most: "23:00", per: Week)"#, "Must");
    assert_eq!(
        said(&checks(&hours, 7, 7)),
        ["In this period, 175 hours are needed and 161 hours can be given under “Hours”."]
    );
    assert_eq!(
        said(&checks(&round_the_clock.rule("Run(of: Work, most: 6)", "Must"), 3, 7)),
        ["In this period, 21 shifts are needed and 18 can be given under “Working days in a row”."]
    );
}

#[test]
fn a_minimum_that_pins_put_out_of_reach_is_named() {
    let sketch = Sketch::new().rule("Count(of: Work, least: 5)", "Must").pins(1, "--A");
    assert_eq!(
        said(&checks(&sketch, 2, 7)),
        ["Ben must have at least 5 working days in this period under “Number of shifts”, but can \
          have only 4."]
    );
}

#[test]
fn a_frozen_day_that_was_short_is_not_raised_again() {
    let Opened { mut ward, model } = without_a_senior().open(4, 7);
    ward.set_grid(&ward.grid());
    ward.benchmark_day = Some(ward.period.date(2));
    assert_eq!(prechecks(&ward, &model), []);
}

#[test]
fn only_the_short_staffed_sample_is_short() {
    for sample in crate::samples::ALL {
        let Opened { ward, model } = sample.open().unwrap();
        let findings = prechecks(&ward, &model);
        assert_eq!(!findings.is_empty(), sample.file.starts_with("short_staffed"), "{findings:?}");
    }
}
