//! Early warnings, "Why is there no roster?" and "Why not?"

use super::*;

#[test]
fn a_day_that_cannot_be_covered_is_named_while_typing_and_has_a_way_out() {
    let mut window = Window::on_small_ward();
    window.menu("Roster", "Clear the roster, keep the pins");
    window.drag("Ann, Friday 5 March", "Bea, Friday 5 March");
    window.write_text("al");
    assert!(!window.shows("Cannot be met"));
    window.select("Cal, Friday 5 March");
    window.write_text("al");
    window.expect("Cannot be met");
    window.expect("Ann, Bea and Cal");

    window.click("Why is there no roster?");
    window.wait_until(|window| window.shows("No roster exists"));
    window.click("Take way out 1");
    window.expect("All must-rules met");
    window.click("Undo");
    window.expect("Cannot be met");
}

#[test]
fn a_refused_request_is_granted_with_what_has_to_give() {
    let mut window = Window::on_small_ward();
    window.select("Ann, Tuesday 2 March");
    window.menu("Edit", "Request day off");
    window.select("Cal, Sunday 7 March");
    window.click("Why not grant it?");
    window.wait_until(|window| window.shows("It can be done."));
    window.expect("2 cells of 2 nurses would change");
    window.click("Accept this roster");
    assert_eq!(window.says("Ann, Tuesday 2 March"), "day off, pinned, request granted");
    window.expect("All must-rules met");
}

#[test]
fn any_cell_can_be_asked_about_and_an_impossible_wish_names_what_is_in_the_way() {
    let mut window = Window::on_small_ward();
    window.select("Cal, Wednesday 3 March");
    window.write_text("e");
    window.click("Pin");
    window.select("Cal, Tuesday 2 March");
    window.menu("Re-plan", "Why not?");
    window.click("Why not Night?");
    window.wait_until(|window| window.shows("No roster exists"));
    window.expect("9 hours");
}
