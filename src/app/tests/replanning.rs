//! Re-planning, in which the user and the solver take turns.

use super::*;
use crate::assist;
use crate::text::say;
use crate::ward::{Cell, Roster, Ward};

impl Window {
    /// Runs a search until it has done something and keeps every Must that it can.
    fn search(&mut self, button: &str) {
        let before = self.scored().revision;

        self.click(button);
        let is_over =
            |window: &Self| window.harness.state().document().unwrap().progress().is_none();
        self.wait_until(|w| {
            is_over(w) || (w.scored().revision != before && w.shows("All must-rules met"))
        });
        self.press(Modifiers::SHIFT, Key::F5);
        self.wait_for_search();
    }

    /// Swaps a free Early on a day with the best of the partners, and returns the two cells.
    fn swap_an_early(&mut self, day: i32) -> Vec<Cell> {
        let scored = self.scored();
        let before = self.scored().roster.clone();
        let is_early = |&cell: &Cell| {
            cell.day == day
                && scored.ward.code_text(before[cell]) == "E"
                && !scored.marks.at(cell).pinned
        };
        // The roster is whichever the search had reached when it was stopped.
        let can_be_swapped = |cell: &Cell| {
            let partners =
                assist::partners(&scored.ward, &scored.model, &before, cell.nurse, day..day + 1);
            partners.unwrap().first().is_some_and(|best| !best.difference.breaks_a_must())
        };
        let nurse = before.cells().filter(is_early).filter(can_be_swapped).last().unwrap().nurse;
        self.select(&format!(
            "{}, {}",
            scored.ward.nurses[nurse].name,
            say::day(&scored.ward, day)
        ));
        self.click("Who could take this?");
        self.harness.get_all_by_label_contains("Swap with").next().unwrap().click();
        self.settle();
        before.changes_to(&self.scored().roster).into_iter().map(|(cell, _)| cell).collect()
    }

    fn roster(&self) -> Roster {
        self.scored().roster.clone()
    }

    fn ward(&self) -> Ward {
        self.scored().ward.clone()
    }
}

#[test]
fn two_rounds_of_replanning_are_undone_redone_saved_and_reopened() {
    let mut window = Window::new();
    window.click("Medical ward");
    let mut steps = vec![window.ward()];
    window.search("Make roster");
    steps.push(window.ward());
    window.menu("How much to change", "Best roster");

    for (benchmark, frozen, swap_day) in [("Sunday 7 March", 7, 9), ("Sunday 14 March", 14, 15)] {
        window.click(&format!("Make {benchmark} the benchmark day"));
        assert!(window.says(&format!("Ben Thornton, {benchmark}")).contains("frozen"));
        steps.push(window.ward());
        let swapped = window.swap_an_early(swap_day);
        assert_eq!(swapped.len(), 2);
        steps.push(window.ward());
        // Leaves the search something that it is sure to be able to mend.
        window.select("Helen Whitaker, Saturday 20 March");
        window.write_text("e");
        steps.push(window.ward());

        let before = window.roster();
        let score = window.scored().score;
        window.search("Re-optimise the rest");
        let changes = before.changes_to(&window.roster());
        assert!(window.scored().score < score);
        assert!(changes.iter().all(|(cell, _)| cell.day >= frozen && !swapped.contains(cell)));
        assert!(window.says("Helen Whitaker, Saturday 20 March").ends_with("was Early"));
        window.expect(&format!("{} cell", changes.len()));
        window.click("Keep the changes");
        assert!(!window.shows("was Early"));
        steps.push(window.ward());
    }

    for ward in steps.iter().rev().skip(1) {
        window.press(Modifiers::COMMAND, Key::Z);
        assert_eq!(window.ward(), *ward);
    }
    for ward in &steps[1..] {
        window.press(Modifiers::COMMAND, Key::Y);
        assert_eq!(window.ward(), *ward);
    }
    window.click("Save");
    window.choose(&window.path("loop.ron"));
    let mut window = Window::start_in(window.folder);
    window.click("loop.ron");
    assert_eq!(Some(&window.ward()), steps.last());
    assert!(window.says("Ben Thornton, Sunday 14 March").contains("frozen"));
}

#[test]
fn a_frozen_cell_asks_first_and_its_problems_stand_apart() {
    let mut window = Window::on_small_ward();
    window.right_click("Wednesday 3 March");
    window.click("Make this the benchmark day");
    window.select("Ann, Tuesday 2 March");
    window.write_text("-");
    window.click("Cancel");
    assert_eq!(window.row(0), "E E E - - - -");
    window.write_text("-");
    window.click("Record the change");
    assert_eq!(window.row(0), "E - E - - - -");
    window.expect("In frozen days (1)");
    window.expect("All must-rules met after the benchmark day");
    window.click("The benchmark day: drag to move it, or click to clear it");
    window.expect("1 must-rule broken");
}

#[test]
fn only_the_selection_is_re_optimised_and_the_result_can_be_discarded() {
    let mut window = Window::on_small_ward();
    window.drag("Bea, Thursday 4 March", "Bea, Sunday 7 March");
    window.press(Modifiers::NONE, Key::Delete);
    let before = window.ward();
    window.drag("Cal, Saturday 6 March", "Cal, Sunday 7 March");

    window.press(Modifiers::SHIFT, Key::F9);
    window.wait_until(|window| window.row(2) == "- - - - - E E");
    window.press(Modifiers::SHIFT, Key::F5);
    window.wait_for_search();
    assert_eq!(window.row(1), "- - - - - - -");
    window.expect("Better: Cover.");
    window.click("What changed?");
    window.expect("4 broken");
    window.click("Discard the changes");
    assert_eq!(window.ward(), before);
}

#[test]
fn an_absence_is_covered_with_one_click_or_found_to_be_beyond_help() {
    let mut window = Window::on_small_ward();
    window.select("Bea, Friday 5 March");
    window.click("Someone is sick");
    window.wait_until(|window| window.shows("Way 2: 1 nurse, 1 cell"));
    window.click("Use way 2");
    assert_eq!([window.row(1), window.row(2)], ["- - - E SK E E", "- - - - E - -"]);
    window.expect("All must-rules met");

    window.drag("Ann, Sunday 7 March", "Cal, Sunday 7 March");
    window.click("Someone is sick");
    window.wait_until(|window| window.shows("No way keeps every must-rule"));
    window.expect("Way 1: change nobody");
}

#[test]
fn versions_are_kept_compared_and_gone_back_to() {
    let mut window = Window::on_small_ward();
    window.click("Versions");
    window.click("Name of the version");
    window.write_text("First");
    window.click("Keep version");
    window.select("Ann, Monday 1 March");
    window.write_text("l");
    window.select("Cal, Sunday 7 March");
    window.write_text("al");

    window.click("Compare First");
    window.expect("2 cells of 2 nurses");
    window.expect("1 broken");
    assert_eq!(window.says("Ann, Monday 1 March"), "Late, was Early");
    window.click("Show the other");
    assert_eq!(window.says("Ann, Monday 1 March"), "Early, was Late");
    window.write_text("n");
    window.expect("A version cannot be edited");

    window.click("Go back to First");
    assert_eq!([window.row(0), window.row(2)], ["E E E - - - -", "- - - - - - AL"]);
    window.click("Save");
    assert_eq!(crate::io::open(&window.path("small.ron")).unwrap().ward.versions[0].name, "First");
}

#[test]
fn a_different_roster_keeps_the_old_one_as_a_version() {
    let mut window = Window::on_small_ward();
    let before = window.ward();
    window.click("Versions");
    window.search("Make a different roster");
    assert_eq!(window.ward().versions[0].roster, before.roster);
    assert_ne!(window.ward().roster, before.roster);
    window.click("Undo");
    assert_eq!(window.ward(), before);
}

#[test]
fn the_cooperative_ga_has_its_settings_and_a_live_plot() {
    let mut window = Window::new();
    window.click(
        &crate::samples::ALL.iter().find(|sample| sample.from_paper).unwrap().title.to_string(),
    );
    let cga = crate::solve::find("cga").unwrap();
    window.menu("Method", &crate::solve::family_of(cga).title.to_string());
    window.click("Settings of the method");
    let mates = cga.parameters().iter().find(|parameter| parameter.name == "mates").unwrap();
    window.fill(&mates.title.to_string(), &(mates.default + 1).to_string());
    assert_eq!(window.harness.state().settings.parameters["cga"]["mates"], mates.default + 1);
    window.click("Make roster");
    window
        .wait_until(|window| window.shows("Plot: Mean fitness") && window.shows("Plot: Deviation"));
}
