//! Choosing a method, and comparing several.

use super::*;
use crate::solve::{self, FAMILIES};
use crate::text::Text;

impl Window {
    /// On the small ward, with a wish that its roster refuses.
    fn after_a_comparison() -> Self {
        let mut window = Self::new();
        let wish = "requests: [(nurse: \"ann\", on: Daily, wish: For(Off))],\nroster: [";
        let file = window.write("small.ron", &SMALL_WARD.replace("roster: [", wish));
        window.open(&file);
        window.menu("Method", "Compare");
        window.click("Cooperative GA");
        window.fill("Runs of each method", "2");
        window.click("Run the comparison");
        window.wait_until(|window| window.shows("Export the table…"));
        window
    }
}

#[test]
fn the_picker_has_one_entry_a_family_with_variants_and_checked_settings_behind_it() {
    let mut window = Window::on_small_ward();
    window.click("Method");
    let top = |title: &Text| window.node(&title.to_string()).rect().top();
    assert!(FAMILIES.windows(2).all(|pair| top(&pair[0].title) < top(&pair[1].title)));
    let usual = solve::find("cga").unwrap();
    let variant = solve::find("cga:plain").unwrap();
    assert!(!window.shows(&variant.title().to_string()));
    window.click("Cooperative GA");
    window.click("Settings of the method");
    window.menu(&format!("Variant: {}", usual.title()), &variant.title().to_string());
    let mates = &variant.parameters()[0];
    window.fill(&mates.title.to_string(), "5");
    window.fill(&mates.title.to_string(), "999");
    window.expect("Give a whole number from 2 to 20");
    window.fill("Seed", "42");
    let settings = &window.harness.state().settings;
    assert_eq!((settings.solver().name(), settings.seed), ("cga:plain", Some(42)));
    assert_eq!(settings.parameters_of(variant)[mates.name], 5);
}

#[test]
fn a_comparison_leaves_the_ward_alone_until_a_result_is_used() {
    let mut window = Window::after_a_comparison();
    window.expect("Plot: penalty against time");
    for figure in ["auto, Best: 0", "auto, Runs: 2", "anneal, Valid runs: 2"] {
        window.expect(figure);
    }
    assert_eq!(window.row(0), "E E E - - - -");
    window.menu("anneal: Use", "Penalty 0, proven best (seed 2)");
    assert_eq!(window.row(0), "- - - - - - -");
    assert!(window.says("Ann, Monday 1 March").contains("was Early"));
    window.click("Discard the changes");
    assert_eq!(window.row(0), "E E E - - - -");
}

#[test]
fn the_table_is_exported_as_it_is_shown() {
    let mut window = Window::after_a_comparison();
    window.click("Export the table…");
    window.choose(&window.path("table"));
    let text = std::fs::read_to_string(window.path("table.csv")).unwrap();
    let lines: Vec<&str> = text.lines().collect();
    assert_eq!(lines[0], "Method,Best,Mean,Deviation,Runs,Valid runs,Seconds to best,Bound");
    assert!(lines.len() == 3 && lines[2].starts_with("anneal,0,0.0,0.0,2,2,"), "{text}");
}

#[test]
fn a_result_cannot_overwrite_a_pin_made_since() {
    let mut window = Window::after_a_comparison();
    window.click("Roster view");
    window.select("Ann, Monday 1 March");
    window.click("Pin");
    window.click("Compare view");
    window.expect("The ward has changed since");
    assert!(window.node("auto: Use").accesskit_node().is_disabled());
}
