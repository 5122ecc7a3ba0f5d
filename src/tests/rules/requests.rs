//! Requests, pins and bank staff.

use crate::io::Opened;
use crate::test_support::Checked;
use crate::test_support::Sketch;
use crate::ward::Cell;

#[test]
fn each_refused_day_is_charged_and_told() {
    let ward = Sketch::new()
        .asks("For(Off)", &[1, 2])
        .asks(r#"For(Shifts(["E", "L"]))"#, &[3])
        .asks(r#"Against(Group("nights"))"#, &[4, 5])
        .asks("Against(Work)", &[6]);
    let checked = ward.check(&["AL-NES"]);
    assert_eq!(
        checked.said(),
        "Ana asked for a day off on Tuesday 2 March, but has Late.\n\
         Ana asked for Early or Late on Wednesday 3 March, but has a day off.\n\
         Ana asked not to have Night on Thursday 4 March, but has Night.\n\
         Ana asked not to work on Saturday 6 March, but has Study day."
    );
    assert_eq!((checked.score.penalty, checked.marked()), (40, vec![".^^^.^".into()]));
}

#[test]
fn requests_outside_the_period_or_her_employment_are_not_charged() {
    let ward = Sketch::new().starting(2).nurse(0, r#"leaves: "2027-03-03""#);
    assert_eq!(ward.asks("For(Work)", &[1, 3, 4, 9]).check(&["---"]).marked(), [".^."]);
}

#[test]
fn a_bank_nurse_costs_her_price_for_each_shift() {
    let checked = Sketch::new().nurse(0, "bank_cost: 20").check(&["E-NS"]);
    assert_eq!(checked.said(), "Ana is booked from the bank for 2 shifts.");
    assert_eq!(checked.score.penalty, 40);
}

#[test]
fn bank_staff_are_used_only_where_the_ward_runs_out() {
    let ward = Sketch::new().nurse(0, "bank_cost: 20").pins(1, "??A??");
    assert_eq!(
        ward.add("cover", r#"(of: Shift("E"), min: (1, Must))"#).solve(2, 5).rows[0],
        "--E--"
    );
}

#[test]
fn a_cell_against_its_pin_or_dates_or_kind_breaks_a_must() {
    let sketch = Sketch::new().nurse(0, r#"leaves: "2027-03-02""#).pins(0, "E");
    let Opened { ward, model } = sketch.open(1, 3);
    let mut roster = ward.grid();
    for (code, day) in ["L", "A", "N"].into_iter().zip(0..) {
        roster[Cell { nurse: 0, day }] = ward.code(code).unwrap();
    }
    let checked = Checked::of(ward, &model, &roster);
    assert_eq!(
        checked.said(),
        "Ana has Late on Monday 1 March, but is pinned to Early.\n\
         Ana has Annual leave on Tuesday 2 March, which is only given by pinning it.\n\
         Ana has Night on Wednesday 3 March, but is not on the staff then."
    );
    assert_eq!(checked.score.hard_nurse, 3);
}
