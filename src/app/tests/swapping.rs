//! Swaps by drag, menu and keyboard, and who could take a shift.

use super::*;

#[test]
fn a_drag_shows_what_would_happen_before_the_drop() {
    let mut window = Window::on_small_ward();
    window.select("Cal, Monday 1 March");
    window.write_text("n");
    window.select("Ann, Tuesday 2 March");
    let target = window.cell("Cal, Tuesday 2 March").0;
    window.hold("Ann, Tuesday 2 March", "Bea, Tuesday 2 March");
    window.expect("No new problem");
    window.harness.hover_at(target);
    window.harness.step();
    window.expect("Breaks a must-rule");
    window.expect("Cal has no rest");
    assert_eq!(window.row(2), "N - - - - - -");

    window.harness.drop_at(target);
    window.settle();
    window.click("Cancel");
    assert_eq!(window.row(2), "N - - - - - -");
    window.drag("Ann, Tuesday 2 March", "Cal, Tuesday 2 March");
    window.click("Swap anyway");
    assert_eq!([window.row(0), window.row(2)], ["E - E - - - -", "N E - - - - -"]);
    assert_eq!(window.says("Ann, Tuesday 2 March"), "day off, pinned");
}

#[test]
fn a_run_of_days_is_swapped_by_drag_and_by_keys() {
    let mut window = Window::on_small_ward();
    window.drag("Ann, Monday 1 March", "Ann, Wednesday 3 March");
    window.drag("Ann, Tuesday 2 March", "Cal, Tuesday 2 March");
    assert_eq!([window.row(0), window.row(2)], ["- - - - - - -", "E E E - - - -"]);
    window.click("Undo");
    window.press(Modifiers::COMMAND, Key::E);
    window.press(Modifiers::NONE, Key::ArrowDown);
    window.expect("Swap Ann and Bea, 1 to 3 March");
    window.press(Modifiers::NONE, Key::Enter);
    assert_eq!([window.row(0), window.row(1)], ["- - - - - - -", "E E E E E E E"]);
}

#[test]
fn one_nurse_swaps_two_days_by_the_menu_and_escape_cancels() {
    let mut window = Window::on_small_ward();
    window.select("Cal, Monday 1 March");
    window.write_text("l");
    for cancels in [true, false] {
        window.right_click("Cal, Monday 1 March");
        window.click("Swap…");
        if cancels {
            window.press(Modifiers::NONE, Key::Escape);
        }
        window.select("Cal, Thursday 4 March");
        assert_eq!(window.row(2), if cancels { "L - - - - - -" } else { "- - - L - - -" });
    }
}

#[test]
fn sideways_a_drag_selects_unless_the_swap_tool_is_held() {
    let mut window = Window::on_small_ward();
    window.select("Cal, Monday 1 March");
    window.write_text("l");
    window.drag("Cal, Monday 1 March", "Cal, Tuesday 2 March");
    window.write_text("l");
    assert_eq!(window.row(2), "L L - - - - -");
    window.click("Drag to swap");
    window.drag("Cal, Tuesday 2 March", "Cal, Saturday 6 March");
    assert_eq!(window.row(2), "- - - - L L -");
}

#[test]
fn leave_is_never_swapped_and_another_nurses_pin_asks_first() {
    let mut window = Window::on_small_ward();
    window.select("Bea, Monday 1 March");
    window.write_text("al");
    window.select("Cal, Monday 1 March");
    window.click("Pin");
    window.click("Drag to swap");
    window.drag("Ann, Monday 1 March", "Bea, Monday 1 March");
    window.expect("Bea has Leave on Monday 1 March, which cannot be swapped.");
    window.drag("Ann, Monday 1 March", "Cal, Monday 1 March");
    window.expect("Cal is pinned on Monday 1 March.");
    assert_eq!(window.row(0), "E E E - - - -");
}

#[test]
fn partners_are_ranked_with_their_consequences() {
    let mut window = Window::on_small_ward();
    window.select("Bea, Monday 1 March");
    window.write_text("n");
    window.select("Ann, Tuesday 2 March");
    window.click("Who could take this?");
    for text in ["1. Cal", "2. Bea", "Bea has no rest"] {
        window.expect(text);
    }
    window.click("Swap with Cal");
    assert_eq!(window.row(2), "- E - - - - -");
    assert!(!window.shows("1. Cal"));
}
