//! The grid as a spreadsheet.

use super::*;

#[test]
fn an_edit_is_scored_in_the_frame_that_takes_it() {
    let mut window = Window::on_small_ward();
    window.select("Ann, Wednesday 3 March");
    window.harness.event(Event::Text("n".to_owned()));
    window.harness.step();
    window.expect("Ann, 25 hours, 1 night");
    window.expect("Wednesday 3 March has nobody on Early");
    window.expect("Early, Wednesday 3 March, 0 on duty of 1 wanted");
}

#[test]
fn arrows_move_shift_selects_and_codes_are_typed_in_any_case() {
    let mut window = Window::on_small_ward();
    window.press(Modifiers::NONE, Key::ArrowDown);
    window.press(Modifiers::SHIFT, Key::ArrowRight);
    window.write_text("a");
    assert_eq!(window.row(1), "- - - E E E E");
    window.write_text("L");
    assert_eq!(window.row(1), "AL AL - E E E E");
    assert_eq!(window.says("Bea, Monday 1 March"), "Leave, pinned");
    window.press(Modifiers::NONE, Key::End);
    window.press(Modifiers::NONE, Key::Delete);
    assert_eq!(window.row(1), "AL AL - E E E -");
    window.write_text("x");
    window.expect("This ward has no code \"x\"");
    assert_eq!(window.row(1), "AL AL - E E E -");
}

#[test]
fn a_code_that_grows_into_a_longer_one_is_one_step() {
    let mut window = Window::on_small_ward();
    window.write_text("l");
    assert_eq!(window.row(0), "L E E - - - -");
    window.write_text("d");
    assert_eq!(window.row(0), "LD E E - - - -");
    window.press(Modifiers::COMMAND, Key::Z);
    assert_eq!(window.row(0), "E E E - - - -");
    window.press(Modifiers::COMMAND, Key::Y);
    assert_eq!(window.row(0), "LD E E - - - -");
}

#[test]
fn a_stroke_of_the_brush_passes_over_pins_and_is_one_step() {
    let mut window = Window::on_small_ward();
    window.select("Ann, Friday 5 March");
    window.press(Modifiers::COMMAND, Key::L);
    window.click("Brush");
    window.click("Paint Late");
    window.drag("Ann, Wednesday 3 March", "Ann, Sunday 7 March");
    assert_eq!(window.row(0), "E E L L - L L");
    window.expect("1 cell stayed as pinned");
    window.click("Undo");
    assert_eq!(window.row(0), "E E E - - - -");
    assert_eq!(window.says("Ann, Friday 5 March"), "day off, pinned");
}

#[test]
fn a_code_in_the_toolbar_fills_the_selection_and_leaves_the_pointer_as_it_was() {
    let mut window = Window::on_small_ward();
    window.drag("Cal, Tuesday 2 March", "Cal, Wednesday 3 March");
    window.click("Enter Leave");
    window.select("Cal, Friday 5 March");
    assert_eq!(window.row(2), "- AL AL - - - -");
}

#[test]
fn blocks_are_copied_and_pasted_as_spreadsheet_text() {
    let mut window = Window::on_small_ward();
    window.drag("Ann, Wednesday 3 March", "Bea, Thursday 4 March");
    window.harness.event(Event::Copy);
    window.harness.step();
    let copied = egui::OutputCommand::CopyText("E\t-\n-\tE".to_owned());
    assert!(window.harness.output().platform_output.commands.contains(&copied));
    window.send(Event::Paste("l\t\r\nN\t n \r\n".to_owned()));
    assert_eq!([window.row(0), window.row(1)], ["E E L - - - -", "- - N N E E E"]);
    window.send(Event::Paste("E\tQ".to_owned()));
    window.expect("row 1, column 2");
    assert_eq!(window.row(0), "E E L - - - -");
}

#[test]
fn requests_and_notes_come_and_go_by_the_right_click_menu() {
    let mut window = Window::on_small_ward();
    let cell = "Ann, Tuesday 2 March";
    window.right_click(cell);
    window.click("Request day off");
    assert_eq!(window.says(cell), "Early, request refused, 1 problem");
    window.expect("0 of 1 request granted");
    window.right_click(cell);
    window.click("Remove requests");
    window.right_click(cell);
    window.click("Note…");
    window.write_text("Dentist at 4");
    window.press(Modifiers::NONE, Key::Enter);
    assert_eq!(window.says(cell), "Early, note");
    assert_eq!(window.scored().ward.note(Some(0), 1), Some("Dentist at 4"));
    window.harness.hover_at(window.cell(cell).0);
    window.harness.run_steps(20);
    window.expect("Dentist at 4");
}

#[test]
fn a_shift_may_be_typed_by_its_name_and_a_wrong_word_is_named_whole() {
    let mut window = Window::on_small_ward();
    for (typed, first) in [("late", "L"), ("annual leave", "AL"), ("Early", "E")] {
        window.write_text(typed);
        assert!(window.row(0).starts_with(&format!("{first} ")), "{typed}: {}", window.row(0));
        window.press(Modifiers::NONE, Key::Escape);
    }
    window.write_text("nq");
    window.expect("no code \"nq\"");
}

#[test]
fn a_notice_says_once_that_typed_cells_are_not_pinned() {
    let mut window = Window::on_small_ward();
    window.write_text("l");
    window.expect("To keep it, press Pin");
    window.harness.run_steps(130);
    window.write_text("n");
    assert!(!window.shows("To keep it"));
}
