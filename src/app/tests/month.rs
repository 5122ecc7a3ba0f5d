//! The main job, from start to end.

use super::*;
use crate::document::SearchPlan;
use crate::solve::Panics;

#[test]
fn a_month_is_pinned_requested_rostered_saved_and_reopened() {
    let mut window = Window::new();
    window.click("Medical ward");
    window.expect("No roster yet");

    let pinned = "Daniel Adeyemi, Wednesday 10 March";
    let asked = "Lucy Harper, Friday 19 March";
    window.drag("Daniel Adeyemi, Tuesday 9 March", pinned);
    window.click("Pin");
    window.select(asked);
    window.click("Request…");
    window.click("Late");
    window.click("Must");
    window.click("Add request");
    assert_eq!(window.says(pinned), "day off, pinned");
    assert_eq!(window.says(asked), "empty, request");

    // The default method may prove its roster best before Stop can be pressed.
    window.menu("Method", "Annealing");
    window.click("Time");
    window.click("30 minutes");
    window.click("Make roster");
    window.wait_until(|window| window.scored().has_roster());
    window.expect("Improving the roster");
    window.wait_until(|window| window.shows("All must-rules met"));
    window.click("Stop");
    window.wait_for_search();
    assert!(window.says(pinned).starts_with("day off, pinned"));
    assert!(window.says(asked).starts_with("Late, request granted"));

    let manager = "Helen Whitaker, Saturday 13 March";
    window.select(manager);
    window.write_text("e");
    window.expect("Helen Whitaker has Early on Saturday 13 March, which is not allowed");
    assert!(window.says(manager).contains("problem"));

    let file = window.path("march.ron");
    let ward = window.scored().ward.clone();
    window.expect("Unsaved changes");
    window.press(Modifiers::COMMAND, Key::S);
    window.choose(&file);
    assert!(!window.shows("Unsaved changes"));

    let mut window = Window::start_in(window.folder);
    window.click("march.ron");
    assert_eq!(window.scored().ward, ward);
    assert!(window.says(pinned).starts_with("day off, pinned"));
    window.expect("Helen Whitaker has Early on Saturday 13 March, which is not allowed");
}

#[test]
fn a_month_for_24_nurses_fits_a_small_screen() {
    let mut window = Window::new();
    window.harness.set_size(egui::vec2(1366.0, 768.0));
    window.settle();
    window.click("Medical ward");
    window.click("Hide the problems");
    let screen = window.harness.ctx.content_rect();
    for cell in [
        "Helen Whitaker, Monday 1 March",
        "Sam Whitlock, Wednesday 31 March",
        "Night: Senior, Wednesday 31 March",
    ] {
        assert!(screen.contains(window.cell(cell).0), "{cell}");
    }
}

#[test]
fn a_method_that_panics_leaves_the_window_and_the_ward() {
    let mut window = Window::new();
    window.click("Short-staffed ward");
    let before = window.scored().ward.clone();
    let workspace = window.harness.state_mut().workspace.as_mut().unwrap();
    workspace.document.start(SearchPlan::new(&Panics, HANG_GUARD));
    window.wait_for_search();
    window.expect("this method always fails");
    window.click("OK");
    assert!(window.scored().has_roster());
    window.click("Undo");
    assert_eq!(window.scored().ward, before);
}

#[test]
fn every_page_of_help_opens_and_closes() {
    let mut window = Window::on_small_ward();
    window.menu("View", "Dark theme");
    assert_eq!(window.harness.ctx.theme(), egui::Theme::Dark);
    for (page, text) in
        [("Legend", "Request refused"), ("Keyboard and mouse", "Ctrl+Z"), ("About wardrota", "MIT")]
    {
        window.menu("Help", page);
        window.expect(text);
        window.press(Modifiers::NONE, Key::Escape);
        assert!(!window.shows(text));
    }
}
