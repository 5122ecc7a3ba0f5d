//! The list and the grid, linked both ways.

use super::*;
use crate::text::say;
use crate::ward::Cell;

const SHORT: &str = "Sunday 7 March has nobody on Early. The minimum is 1.";

fn with_two_problems() -> Window {
    let mut window = Window::on_small_ward();
    window.select("Bea, Sunday 7 March");
    window.write_text("-");
    window.select("Cal, Tuesday 2 March");
    window.send(Event::Paste("N\tL".to_owned()));
    window.press(Modifiers::COMMAND, Key::Home);
    window
}

fn lit(window: &Window) -> Option<String> {
    let focus = window.harness.state().desk.as_ref()?.grid.focus(window.sheet())?;
    Some(say::violation(&window.sheet().ward, &window.sheet().problems.all[focus]).to_string())
}

#[test]
fn a_click_in_the_list_goes_to_the_cell_and_a_click_on_the_cell_lights_the_list() {
    let mut window = with_two_problems();
    let rest =
        say::violation(&window.sheet().ward, window.sheet().problems.of_nurse(2).next().unwrap().1)
            .to_string();
    window.click(&rest);
    let cursor = window.harness.state().desk.as_ref().unwrap().grid.selection.cursor();
    assert_eq!(cursor, Cell { nurse: 2, day: 1 });
    window.select("Ann, Monday 1 March");
    assert_eq!(lit(&window), None);
    window.select("Cal, Wednesday 3 March");
    assert_eq!(lit(&window), Some(rest));
    window.select("Early, Sunday 7 March");
    assert_eq!(lit(&window).as_deref(), Some(SHORT));
}

#[test]
fn the_list_filters_by_nurse_day_and_rule() {
    let mut window = with_two_problems();
    for (filter, value, short) in
        [("nurse", "Cal", false), ("day", "Sun 7 Mar", true), ("rule", "Cover", true)]
    {
        window.menu(&format!("Filter by {filter}"), value);
        assert_eq!(
            (window.shows(SHORT), window.shows("Cal has no rest")),
            (short, !short),
            "{filter}"
        );
        window.click("Show all");
    }
    assert!(window.shows(SHORT) && window.shows("Cal has no rest"));
}

#[test]
fn going_to_a_problem_scrolls_to_it() {
    let mut window = Window::new();
    window.harness.set_size(egui::vec2(900.0, 600.0));
    window.settle();
    window.click("Medical ward");
    window.press(Modifiers::COMMAND, Key::End);
    window.press(Modifiers::NONE, Key::ArrowLeft);
    window.press(Modifiers::NONE, Key::ArrowLeft);
    window.send(Event::Paste("N\tE".to_owned()));
    window.press(Modifiers::COMMAND, Key::Home);
    assert!(!window.shows("Sam Whitlock, Monday 29 March"));
    window.press(Modifiers::NONE, Key::F8);
    window.expect("Sam Whitlock, Monday 29 March, Night, pinned");
    window.expect("broken by pins");
}

#[test]
fn the_keyboard_goes_to_the_side_panel_and_back() {
    let mut window = Window::on_small_ward();
    window.press(Modifiers::SHIFT, Key::F6);
    window.press(Modifiers::NONE, Key::Enter);
    assert!(!window.harness.state().settings.show_problems, "its first control closes it");
    window.press(Modifiers::COMMAND, Key::J);
    window.press(Modifiers::SHIFT, Key::F6);
    window.press(Modifiers::NONE, Key::Escape);
    window.write_text("n");
    assert_eq!(window.row(0), "N E E - - - -");
}
