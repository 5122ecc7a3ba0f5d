use std::sync::Arc;

use super::{at_least, conflict, offered, said, unhurried};
use crate::assist::{Answer, why_not};
use crate::model::Model;
use crate::score::score;
use crate::test_support::Sketch;
use crate::ward::{Cell, Code, Day, Ward};

fn wish(ward: &Ward, nurse: usize, day: Day, code: &str) -> Answer {
    let wanted = [(Cell { nurse, day }, ward.code(code).unwrap().into())];
    why_not(ward, &Arc::new(Model::new(ward).unwrap()), &wanted, &unhurried())
}

fn one_on_early() -> Sketch {
    Sketch::new().add("cover", &at_least("E", 1))
}

#[test]
fn a_day_off_is_granted_with_one_other_change() {
    let ward = one_on_early().check(&["EEEE---", "----EEE"]).ward;
    let Answer::Possible(roster) = wish(&ward, 0, 1, "-") else { panic!("refused") };
    let changes = [(Cell { nurse: 0, day: 1 }, Code::OFF), (Cell { nurse: 1, day: 1 }, Code(1))];
    assert_eq!(ward.grid().changes_to(&roster), changes);
}

#[test]
fn a_refusal_names_what_would_have_to_give() {
    let conflict = conflict(wish(&one_on_early().check(&["EEEE---", "-A--EEE"]).ward, 0, 1, "-"));
    assert_eq!(
        said(&conflict.members),
        [
            "Ana is to have a day off on Tuesday 2 March.",
            "Tuesday 2 March needs 1 nurse on Early.",
            "Ben has Annual leave on Tuesday 2 March.",
        ]
    );
    assert_eq!(conflict.ways_out.len(), 3);
    for way in &conflict.ways_out {
        assert_eq!(way.ward.grid()[Cell { nurse: 0, day: 1 }], Code::OFF, "{}", way.sentence);
    }
}

#[test]
fn a_pinned_or_frozen_cell_is_itself_the_conflict() {
    let mut ward = one_on_early().pins(0, "?E").check(&["EEEE---", "----EEE"]).ward;
    let pinned = conflict(wish(&ward, 0, 1, "-"));
    assert_eq!(said(&pinned.members)[1..], ["Ana is pinned to Early on Tuesday 2 March."]);
    assert_eq!(offered(&pinned), ["Release Ana's Early on Tuesday 2 March"]);
    ward.benchmark_day = Some(ward.period.date(2));
    let frozen = conflict(wish(&ward, 0, 2, "-"));
    assert_eq!(
        said(&frozen.members)[1..],
        ["Ana has Early on Wednesday 3 March, which is frozen."]
    );
}

#[test]
fn a_shortage_elsewhere_is_no_reason_to_refuse() {
    let ward = one_on_early().check(&["EEEE--A", "----EEA"]).ward;
    let Answer::Possible(roster) = wish(&ward, 0, 1, "-") else { panic!("refused") };
    let model = Model::new(&ward).unwrap();
    assert_eq!(roster[Cell { nurse: 0, day: 1 }], Code::OFF);
    assert_eq!(score(&model, &roster), score(&model, &ward.grid()));
}

#[test]
fn leave_takes_a_pin() {
    let conflict = conflict(wish(&one_on_early().check(&["EEEE---", "----EEE"]).ward, 0, 1, "A"));
    assert_eq!(offered(&conflict), ["Pin Ana's Annual leave on Tuesday 2 March"]);
}

#[test]
fn the_last_period_is_named_only_where_it_is_the_cause() {
    let ward = Sketch::new().default_rules().pins(0, "???E").check(&["NN|---E---"]).ward;
    let rest = "Ana must have 11 hours of rest between shifts.";
    assert_eq!(
        said(&conflict(wish(&ward, 0, 0, "E")).members)[1..],
        [rest, "Ana ended the last period with 1 night."]
    );
    assert_eq!(
        said(&conflict(wish(&ward, 0, 2, "N")).members)[1..],
        ["Ana is pinned to Early on Thursday 4 March.", rest]
    );
}
