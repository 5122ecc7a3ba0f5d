//! `solve` from a roster that people already know.

use crate::desk::{Desk, WARD, roster};

const SOLVE: &str = "solve a.ron --roster a.roster --iterations 20000 --threads 1 --out b.ron";

/// Bea works the two days that were asked to be free.
fn desk() -> Desk {
    let desk = Desk::with("a.ron", WARD);
    desk.write("a.roster", roster(&["ann: - - -", "bea: E E E"]));
    desk
}

#[test]
fn frozen_days_stay_and_the_benchmark_day_is_saved() {
    let desk = desk();
    assert_eq!(desk.run(&format!("{SOLVE} --freeze-through 2027-03-01")).code, 0);
    let saved = desk.read("b.ron");
    assert!(
        saved.contains("\"E - E\"") && saved.contains("benchmark_day: \"2027-03-01\""),
        "{saved}"
    );
    let again = desk.run("solve b.ron --threads 1 --iterations 20000 --json").json();
    assert_eq!(again["penalty"], 10);
}

#[test]
fn steadiness_weighs_each_changed_cell_and_proves_nothing_of_the_penalty() {
    let desk = desk();
    for (level, penalty) in [("strict", 20), ("firm", 20), ("light", 0), ("free", 0)] {
        let json = desk.run(&format!("{SOLVE} --steadiness {level} --json")).json();
        assert_eq!(json["penalty"], penalty, "{level}");
        assert_eq!(json["bound"].is_null(), level != "free", "{level}");
    }
}

#[test]
fn a_day_that_cannot_be_frozen_is_refused() {
    let desk = desk();
    desk.refuses(
        &format!("{SOLVE} --freeze-through 2027-04-01"),
        &["outside the period", "2027-03-03"],
    );
    desk.refuses(&format!("{SOLVE} --freeze-through 1/3/27"), &["2027-03-14"]);
    desk.refuses("solve a.ron --freeze-through 2027-03-01", &["no roster", "--roster"]);
    desk.refuses("solve a.ron --steadiness firm", &["no roster", "--roster"]);
}
