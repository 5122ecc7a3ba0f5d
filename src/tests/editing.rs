//! Changes to a ward's pins, requests, notes and lists.

use std::sync::Arc;

use crate::model::Model;
use crate::test_support::Checked;
use crate::test_support::Sketch;
use crate::ward::{Cell, Wish};

fn ana(day: i32) -> Cell {
    Cell { nurse: 0, day }
}

#[test]
fn reordering_nurses_and_shifts_changes_no_sentence() {
    let before = Sketch::new().default_rules().asks("For(Off)", &[1]).check(&["N|ELA", "E|-NA"]);
    let mut ward = before.ward.clone();
    ward.shifts.reverse();
    Arc::make_mut(&mut ward.nurses).reverse();
    let (model, roster) = (Model::new(&ward).unwrap(), ward.grid());
    let after = Checked::of(ward, &model, &roster);
    assert_eq!(after.rows, ["-NA", "ELA"]);
    assert_eq!((after.violations.len(), after.said()), (3, before.said()));
}

#[test]
fn pins_are_joined_into_ranges_and_kept_outside_the_period() {
    let mut ward = Sketch::new().pins(0, "AAAE?E").open(1, 4).ward;
    let mut cells = ward.pinned();
    cells.remove(&ana(0));
    ward.set_pinned(&cells);
    assert_eq!(ward.pinned(), cells);
    let pins = ward.pins.iter().map(|pin| (pin.date.day(), pin.until.map(|last| last.day())));
    assert_eq!(pins.collect::<Vec<_>>(), [(2, Some(3)), (4, None), (6, None)]);
}

#[test]
fn withdrawing_one_day_keeps_the_rest_of_a_request() {
    let weekly = r#"(nurse: "ana", on: Every([Mon]), wish: For(Off))"#;
    let sketch = Sketch::new().add("requests", weekly).asks("For(Work)", &[1]);
    let mut ward = sketch.asks("Against(Work)", &[1]).open(1, 14).ward;
    ward.withdraw_requests(&[ana(0)], |wish| matches!(wish, Wish::For(_)));
    let days: Vec<_> = ward.requests.iter().map(|request| request.days(&ward)).collect();
    assert_eq!(days, [[7], [0]]);
}

#[test]
fn a_wish_for_shifts_lapses_on_leave_and_in_sickness() {
    let wish = r#"(nurse: "ana", on: Daily, wish: For(Shift("E")), priority: Must)"#;
    let sketch = Sketch::new().add("requests", wish);
    assert!(sketch.check(&["EAKE"]).score.keeps_every_must());
    let checked = sketch.check(&["EAKS-"]);
    assert_eq!(checked.marked(), ["...^^"]);
    assert_eq!(checked.ward.requests[0].tally(&checked.ward, &checked.ward.grid(), 0), (3, 2));
}

#[test]
fn a_note_is_replaced_by_new_text_and_removed_by_none() {
    let mut ward = Sketch::new().open(1, 2).ward;
    ward.set_note(None, 1, "Audit");
    ward.set_note(Some(0), 1, "Dentist");
    ward.set_note(Some(0), 1, " Doctor ");
    assert_eq!((ward.note(None, 1), ward.note(Some(0), 1)), (Some("Audit"), Some("Doctor")));
    ward.set_note(None, 1, " ");
    assert_eq!((ward.note(None, 1), ward.notes.len()), (None, 1));
}
