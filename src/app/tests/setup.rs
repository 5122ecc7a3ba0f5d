//! Setting up a ward with nothing but the window.

use super::*;

use crate::text::say;
use crate::ward::{Clock, Codes, Duty, Level, Priority, RuleKind};

const NAMES: &str = "Name\tHours\r\nAda\t37.5\r\nBen\r\nCai\t30\r\nDee\r\nEli\r\nFay\t22,5\r\nGus\r\nHal\r\nIvy\r\nJon\r\nKim\r\nLou\r\n";

impl Window {
    /// Types over the last field of this name.
    pub(super) fn fill(&mut self, field: &str, text: &str) {
        self.click(field);
        self.press(Modifiers::COMMAND, Key::A);
        self.write_text(text);
    }

    /// Opens the last blank whose label begins so.
    pub(super) fn open_blank(&mut self, start: &str) {
        self.harness.get_all_by_label_contains(start).last().unwrap().click();
        self.settle();
    }
}

#[test]
fn eleven_actions_lead_from_nothing_to_a_saved_roster() {
    let mut window = Window::new();
    window.click("New ward…");
    window.click("Name of the ward");
    window.write_text("Ward 7");
    window.click("Next");
    window.send(Event::Paste(NAMES.to_owned()));
    window.expect("12 nurses, 3 with hours given.");
    window.click("Next");
    window.click("Next");
    window.click("Those, and: EU working time directive");

    window.click("Make the roster");
    window.wait_until(|window| window.shows("All must-rules met"));
    window.press(Modifiers::SHIFT, Key::F5);
    window.wait_for_search();
    window.click("Save");
    window.choose(&window.path("seven.ron"));

    let opened = crate::io::open(&window.path("seven.ron")).unwrap();
    assert_eq!((&*opened.ward.name, opened.ward.nurses.len()), ("Ward 7", 12));
    assert!(!opened.ward.cover.is_empty());
    assert!(crate::score::score(&opened.model, &opened.ward.grid()).keeps_every_must());
}

#[test]
fn a_new_ward_that_is_refused_keeps_what_was_typed() {
    let mut window = Window::new();
    window.click("New ward…");
    window.fill("Full-time hours", "0");
    window.expect("not a likely number of hours");
    window.fill("Full-time hours", "37,5");
    window.click("Next");
    window.send(Event::Paste((0..=2000).map(|number| format!("Nurse {number}\n")).collect()));
    for button in ["Next", "Next", "Make the roster", "Back", "Back"] {
        window.click(button);
    }
    window.expect("2001 nurses, 0 with hours given.");
    assert!(window.harness.state().workspace.is_none());
}

#[test]
fn a_period_that_is_moved_past_its_end_keeps_its_length() {
    let mut window = Window::on_small_ward();
    window.click("Ward view");
    window.menu("First day: Mon, 1 Mar 2027", "Mon, 15 Mar 2027");
    window.click("Remove it all");
    assert_eq!(say::period(window.scored().ward.period).to_string(), "15 to 21 March 2027");
}

#[test]
fn each_kind_of_rule_is_found_added_edited_switched_off_and_removed() {
    let mut window = Window::on_small_ward();
    window.click("Rules view");
    window.click("Remove Rest between shifts");
    for example in crate::ward::Rule::examples(&window.scored().ward) {
        window.fill("Search the rules", &say::rule_about(&example.kind).to_string());
        window.click(&format!("Add {}", say::rule_title(&example)));
        let rule = |window: &Window| window.scored().ward.rules[0].clone();
        let added = rule(&window);

        match &added.kind {
            RuleKind::Blocks { .. } => window.click("Add a block"),
            RuleKind::Costs { .. } => window.fill("Cost of N", "3"),
            RuleKind::Patterns { .. } => window.click("Then Late"),
            RuleKind::FairShare { of } => {
                let shared = format!("{of:?}").to_lowercase();
                window.menu(&format!("What is shared: {shared}"), "the shifts");
            }
            RuleKind::OnlyWith { .. } => window.menu("Mentors: any other nurse", "Bea"),
            RuleKind::NotFollowedBy { .. } => window.menu("Then: Early", "nights"),
            RuleKind::ContractHours { .. } => window.fill("Hours over", "4"),
            RuleKind::Gap { .. } => window.fill("At least", "4"),
            _ if window.shows("Hours of rest") => window.fill("Hours of rest", "12:30"),
            _ if window.harness.query_by_label("At most").is_some() => window.fill("At most", "4"),
            _ if window.shows("Shifts: ") => {
                window.open_blank("Shifts: ");
                window.click("Long day");
            }
            _ => {
                window.open_blank("Who: ");
                window.click("Cal");
            }
        }
        window.press(Modifiers::NONE, Key::Escape);
        assert_ne!(rule(&window), added, "{}", say::rule_title(&example));

        let title = say::rule_title(&rule(&window));
        window.open_blank("Priority: ");
        window.click("Almost a must");
        window.click(&format!("{title} is on"));
        assert_eq!(
            (rule(&window).priority.weight(), rule(&window).switched_off),
            (Some(1000), true),
            "{title}"
        );
        window.click(&format!("Remove {title}"));
    }
    assert!(window.scored().ward.rules.is_empty());
}

#[test]
fn a_rule_shows_how_often_it_is_broken_and_a_mistake_stays_out_of_the_ward() {
    let mut window = Window::on_small_ward();
    window.click("Rules view");
    window.fill("Search the rules", "consecutive run");
    window.click("Add Working days in a row");
    window.fill("At most", "2");
    window.expect("Broken 2 times");
    window.fill("At most", "two");
    window.expect("Give a whole number");
    window.fill("At most", "3");
    window.menu("Limit: at most", "between");
    window.fill("At least", "5");
    window.expect("The least, 5, is above the most, 3.");
    let run = RuleKind::Run { of: Codes::Work, least: Some(3), most: Some(3) };
    assert_eq!(window.scored().ward.rules[1].kind, run);
    window.click("Take it back");
    window.click("Broken once");
    window.expect("Bea works 4 days in a row");
}

#[test]
fn removing_a_nurse_says_what_else_goes_and_one_undo_brings_it_back() {
    let mut window = Window::new();
    window.click("Medical ward");
    window.select("Joseph Mathew, Tuesday 9 March");
    window.write_text("e");
    window.press(Modifiers::COMMAND, Key::End);
    let before = window.scored().ward.clone();
    window.click("Staff view");
    window.click("Choose Joseph Mathew");
    window.click("Remove from the staff");
    for loss in ["in the last period", "pinned day", "request", "The rule \"Childcare\""] {
        window.expect(loss);
    }
    window.click("Remove it all");
    window.click("Roster view");
    assert!(!window.shows("Joseph Mathew"));
    window.click("Undo");
    assert_eq!(window.scored().ward, before);
}

#[test]
fn several_nurses_are_edited_at_once_and_a_new_code_follows_through_the_ward() {
    let mut window = Window::on_small_ward();
    window.click("Staff view");
    window.click("Choose Ann");
    window.click("Choose Cal");
    window.fill("Team", "Red");
    let teams: Vec<&str> = window.scored().ward.nurses.iter().map(|nurse| &*nurse.team).collect();
    assert_eq!(teams, ["Red", "", "Red"]);

    window.click("Shifts view");
    window.fill("Code of shift 1", "L");
    window.expect("\"L\" is in use already.");
    window.fill("Code of shift 1", "M");
    assert_eq!(window.row(0), "M M M - - - -");
    window.expect("All must-rules met");
    window.click("Remove Early");
    window.expect("7 shifts in the roster");
    window.expect("1 line of cover");
    window.click("Cancel");

    window.click("Cover view");
    window.fill("At least", "2");
    window.expect("7 must-rules broken");
}

#[test]
fn a_request_for_the_next_period_is_kept_and_applies_when_that_starts() {
    let mut window = Window::on_small_ward();
    window.click("Requests view");
    window.click("Add a request");
    window.expect("Refused");
    window.menu("First day: Mon, 1 Mar 2027", "Tue, 9 Mar 2027");
    window.expect("Not in this period");
    window.menu("First day: Mon, 1 Mar 2027", "Fri, 5 Mar 2027");
    window.menu("Last day: Fri, 5 Mar 2027", "Mon, 8 Mar 2027");
    window.click("Enter");
    assert_eq!(window.row(0), "E E E - AL - -");
    window.click("Fairness view");
    window.expect("Bea, Weekends: 1 of 0.5");

    window.menu("File", "Start next period…");
    window.click("Start it");
    window.click("Save changes");
    assert_eq!(window.says("Ann, Tuesday 9 March"), "empty, request");
    assert_eq!(window.says("Ann, Monday 8 March"), "Leave, pinned");
    assert_eq!(window.says("Bea, Sunday 7 March"), "Early");
    window.expect("Unsaved changes");
    assert_eq!(crate::io::open(&window.path("small.ron")).unwrap().ward.requests.len(), 1);
}

#[test]
fn a_shifts_colour_is_picked_from_swatches_or_mixed() {
    let mut window = Window::on_small_ward();
    window.click("Shifts view");
    window.menu("Colour of shift 1", "Colour 2");
    let colour = |window: &Window| window.scored().ward.shifts[0].colour.unwrap().0;
    assert_eq!(colour(&window), [0x56, 0xb4, 0xe9]);

    window.menu("Colour of shift 1", "Blue");
    let [red, green, blue] = colour(&window);
    assert!([red, green] == [0x56, 0xb4] && (120..136).contains(&blue), "{blue}");
}

#[test]
fn a_line_of_cover_has_fields_for_its_times_and_its_levels() {
    let mut window = Window::on_small_ward();
    window.click("Cover view");
    window.menu("Shift: Early", "At every moment from");
    window.fill("End", "12:00");
    window.fill("Ideally", "2");
    window.menu("Priority of not exceeding the ideal: Normal", "Low");
    let line = |window: &Window| window.scored().ward.cover[0].clone();
    let [start, end] = [7, 12].map(|hour| Clock::after_midnight(60 * hour));
    assert_eq!(line(&window).of, Duty::Hours(start, end));
    assert_eq!(line(&window).ideal, Some(Level(2, Priority::Normal)));
    assert_eq!(line(&window).above_ideal, Some(Priority::Low));

    window.fill("Ideally", " ");
    assert_eq!((line(&window).ideal, line(&window).above_ideal), (None, None));
}
