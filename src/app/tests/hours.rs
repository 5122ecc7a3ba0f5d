//! Hours, nights and holidays, set and corrected in the window.

use super::*;

use crate::ward::{Cell, Minutes, NightsOf};

const OLD_WARD: &str = include_str!("../../tests/situations/wards/leave-credit.ron");
const MONDAY: &str = "Ann, Monday 1 March";

impl Window {
    fn on_sample(file: &str) -> Self {
        let mut window = Self::new();
        let sample = crate::samples::ALL.iter().position(|sample| sample.file == file).unwrap();
        window.apply(Command::Leave(Destination::Sample(sample)));
        window
    }

    fn hours(&self, nurse: usize) -> String {
        Minutes(self.scored().totals[nurse].minutes as i32).to_string()
    }

    /// Picks from the last list whose name begins so.
    fn pick(&mut self, list: &str, option: &str) {
        self.open_blank(list);
        self.click(option);
    }
}

#[test]
fn staying_late_takes_four_actions_and_makes_no_code() {
    let mut window = Window::on_small_ward();
    let (before, shifts) = (window.scored().totals[0].minutes, window.scored().ward.shifts.clone());
    window.right_click(MONDAY);
    window.click("Times and hours…");
    window.write_text("1700");
    window.press(Modifiers::NONE, Key::Enter);

    assert_eq!(window.scored().totals[0].minutes, before + 120);
    assert_eq!(window.scored().ward.shifts, shifts);
    assert!(
        window.says(MONDAY).contains("pinned, 07:00–17:00, counts 9 h 30 min"),
        "{}",
        window.says(MONDAY)
    );

    window.press(Modifiers::COMMAND, Key::U);
    window.click("Back to the usual");
    assert_eq!(window.scored().totals[0].minutes, before);
    assert!(window.scored().ward.adjustments.is_empty());
}

#[test]
fn half_a_day_of_leave_takes_four_actions() {
    let mut window = Window::on_small_ward();
    let before = window.hours(0);
    window.right_click(MONDAY);
    window.click("Times and hours…");
    window.click("Second half on leave");
    window.click("Keep");
    assert_eq!(window.hours(0), before);
    let said = window.says(MONDAY);
    assert!(said.contains("07:00–11:00") && said.contains("3 h 45 min is Leave"), "{said}");
}

#[test]
fn a_time_that_cannot_be_read_keeps_the_dialog_open() {
    let mut window = Window::on_small_ward();
    window.select(MONDAY);
    window.press(Modifiers::COMMAND, Key::U);
    window.write_text("17:99");
    window.press(Modifiers::NONE, Key::Enter);
    window.expect("Second half on leave");
    assert!(window.scored().ward.adjustments.is_empty());
}

#[test]
fn paid_hours_follow_the_times_and_the_break_until_they_are_typed() {
    let mut window = Window::on_small_ward();
    let paid = |window: &Window| window.scored().ward.shifts[0].paid().to_string();
    window.click("Shifts view");
    window.fill("Break of shift 1", "45");
    assert_eq!(paid(&window), "7:15");
    window.fill("End of shift 1", "1600");
    assert_eq!(paid(&window), "8:15");
    window.fill("Paid hours of shift 1", "7,5");
    window.fill("End of shift 1", "1500");
    assert_eq!(paid(&window), "7:30");
}

#[test]
fn a_night_becomes_two_cells_and_one_again_with_the_same_hours() {
    let mut window = Window::on_small_ward();
    let nurses = 0..window.scored().ward.nurses.len();
    let state = |window: &Window| {
        nurses.clone().map(|nurse| (window.row(nurse), window.hours(nurse))).collect::<Vec<_>>()
    };
    let mut ward = window.scored().ward.clone();
    let mut roster = ward.grid();
    roster.row_mut(0).fill(crate::ward::Code::OFF);
    roster[Cell { nurse: 0, day: 1 }] = ward.code("N").unwrap();
    for nurse in nurses.clone().skip(1) {
        roster.row_mut(nurse).fill(crate::ward::Code::OFF);
    }
    ward.set_grid(&roster);
    ward.set_pinned(&Default::default());
    window.apply(Command::Edit(
        crate::document::Edit::Replace(Box::new(ward), Default::default()),
        None,
    ));
    let before = state(&window);

    window.click("Shifts view");
    window.click("More about Night");
    window.click("In two cells, with a new code for the morning");
    assert!(window.row(0).starts_with("- N M -"), "{}", window.row(0));
    assert_eq!(window.hours(0), before[0].1);
    window.click("Written in one cell");
    assert_eq!(state(&window), before);
}

#[test]
fn a_region_brings_its_holidays_and_they_come_off_the_hours_owed() {
    let mut window = Window::on_sample("medical_ward.ron");
    let owed = |window: &Window| window.scored().totals[0].owed.unwrap();
    let mut ward = window.scored().ward.clone();
    (ward.calendar.region, ward.calendar.holidays) = (None, Vec::new());
    ward.hours.owed = crate::ward::Owed::WorkingDays;
    window.apply(Command::Edit(
        crate::document::Edit::Replace(Box::new(ward), Default::default()),
        None,
    ));
    let before = owed(&window);

    window.click("Ward view");
    window.open_blank("Country or region");
    window.write_text("bayern");
    window.press(Modifiers::NONE, Key::Enter);
    assert_eq!(window.scored().ward.calendar.region.as_deref(), Some("DE-BY"));
    assert_eq!(owed(&window), before - 2 * 450);
    window.click("The year's holidays");
    window.harness.run_steps(10);
    window.click("Fri, 26 Mar 2027: Good Friday");
    assert_eq!(owed(&window), before - 450);
    window.click("The year's holidays");
    window.harness.run_steps(10);
    window.pick("The weekend's nights", "Friday, Saturday and Sunday night");
    assert_eq!(window.scored().ward.calendar.weekend_nights, NightsOf::Both);
}

#[test]
fn an_old_ward_is_offered_the_newer_settings_once_and_its_file_is_kept() {
    let mut window = Window::new();
    let file = window.write("old.ron", OLD_WARD);
    window.open(&file);
    assert_eq!([window.hours(0), window.hours(1)], ["105:00", "105:00"]);
    window.click("See what would change");
    window.expect("from 105 hours to 37 h 30 min");
    window.click("Use the ticked ones");
    assert_eq!([window.hours(0), window.hours(1)], ["75:00", "37:30"]);

    window.press(Modifiers::COMMAND, Key::S);
    window.expect("old (format 1).ron");
    assert_eq!(std::fs::read_to_string(window.path("old (format 1).ron")).unwrap(), OLD_WARD);
    window.open(&file);
    assert!(!window.shows("See what would change"));
}

#[test]
fn declining_the_newer_settings_changes_nothing_else() {
    let mut window = Window::new();
    let file = window.write("old.ron", OLD_WARD);
    window.open(&file);
    let before = window.scored().ward.clone();
    window.click("Keep as it is");
    assert!(before.same_problem(&window.scored().ward));
    assert!(!window.shows("See what would change"));
}

#[test]
fn selecting_half_a_night_for_a_swap_takes_both() {
    let mut window = Window::new();
    let file = window.write("two.ron", include_str!("../../../tests/formats/format-2.ron"));
    window.open(&file);
    window.select("Ada, Wednesday 31 March");
    window.press(Modifiers::COMMAND, Key::E);
    window.press(Modifiers::NONE, Key::ArrowDown);
    window.press(Modifiers::NONE, Key::ArrowDown);
    window.expect("Ada and Cai, 30 to 31 March");
}
