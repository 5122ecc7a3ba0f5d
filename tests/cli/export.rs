//! Writing for the wall, for Excel and for phones.

use std::fs;

use crate::desk::{Desk, WARD, edited, roster};

/// `a.ron` has a roster that breaks nothing.
fn desk() -> Desk {
    let desk = Desk::with("empty.ron", WARD);
    desk.write("good.roster", roster(&["ann: E E -", "bea: - - E"]));
    desk.convert("empty.ron a.ron --roster good.roster");
    desk
}

fn has(desk: &Desk, name: &str, text: &str) -> bool {
    String::from_utf8_lossy(&fs::read(desk.path(name)).unwrap()).contains(text)
}

#[test]
fn the_ending_picks_the_format() {
    let desk = desk();
    for (name, text) in
        [("b.csv", "Ann,E,E,\r\n"), ("b.XLSX", "xl/workbook.xml"), ("b.pdf", "%PDF")]
    {
        desk.convert(&format!("a.ron {name}"));
        assert!(has(&desk, name, text), "{name}");
    }
    desk.refuses("convert a.ron b.docx", &["b.docx", ".xlsx, .pdf, .ics, .csv"]);
    desk.refuses("convert a.ron nowhere/b.pdf", &["b.pdf", "folder does not exist"]);
}

#[test]
fn solve_writes_by_ending_too() {
    let desk = desk();
    for (out, name, text) in [
        ("b.csv", "b.csv", "Ann,E,E,\r\n"),
        ("b.xlsx", "b.xlsx", "xl/workbook.xml"),
        ("b.pdf", "b.pdf", "%PDF"),
        ("b.ics", "b - Bea.ics", "BEGIN:VEVENT"),
    ] {
        let run = desk.run(&format!("solve a.ron --iterations 100 --out {out}"));
        assert!(run.code == 0 && has(&desk, name, text), "{out}: {run:?}");
        assert_eq!(run.err.contains("2 calendars"), out != name, "{run:?}");
    }
}

#[test]
fn flags_choose_the_paper_and_the_pages() {
    let desk = desk();
    for (flags, text) in [
        ("--paper letter", "[0 0 792 612]"),
        ("--paper Letter --pages", "[0 0 612 792]"),
        ("--pages", "(Ann)"),
        ("--nurse Bea", "(Bea)"),
    ] {
        desk.convert(&format!("a.ron b.pdf {flags}"));
        assert!(has(&desk, "b.pdf", text), "{flags}");
    }
    assert!(!has(&desk, "b.pdf", "(Ann)"));
}

#[test]
fn a_wards_calendars_go_beside_the_name_and_one_nurses_under_it() {
    let desk = desk();
    let run = desk.run("convert a.ron march.ics");
    assert!(run.code == 0 && run.err.contains("2 calendars"), "{run:?}");
    let events = |name: &str| desk.read(name).matches("BEGIN:VEVENT").count();
    assert_eq!(["march - Ann.ics", "march - Bea.ics"].map(events), [2, 1]);
    assert!(!desk.path("march.ics").exists());
    desk.convert("a.ron own.ics --nurse BEA");
    assert_eq!(events("own.ics"), 1);
}

#[test]
fn flags_that_cannot_apply_are_refused() {
    let desk = desk();
    desk.write("twins.ron", edited(WARD, "\"Bea\"", "\"Ann\""));
    for (arguments, phrase) in [
        ("a.ron b.csv --pages", "--pages: "),
        ("a.ron b.xlsx --nurse ann", "--nurse: One nurse"),
        ("a.ron b.pdf --nurse Cleo", "no nurse called \"Cleo\""),
        ("twins.ron b.pdf --nurse Ann", "ann or bea"),
        ("a.ron b.pdf --publish b.csv", "End the name in .ron"),
        ("a.ron b.pdf --publish nowhere/b.ron", "folder does not exist"),
        ("empty.ron b.pdf --publish a.ron", "no roster to publish"),
    ] {
        desk.refuses(&format!("convert {arguments}"), &[phrase]);
    }
    assert!(!desk.path("b.pdf").exists());
}

#[test]
fn publishing_fills_a_folder_records_the_issue_and_warns_of_broken_musts() {
    let desk = desk();
    let calendar = || desk.read("march/Small ward 2027-03-01 calendars/Ann.ics");
    desk.convert("a.ron march/ --publish a.ron");
    assert_eq!(fs::read_dir(desk.path("march")).unwrap().count(), 5);
    assert!(desk.read("a.ron").contains("issue: 1") && !calendar().contains("CANCELLED"));

    desk.write("short.roster", roster(&["ann: E - -", "bea: - - E"]));
    let run = desk.run("convert a.ron march/ --roster short.roster --publish a.ron");
    assert!(run.code == 0 && run.err.contains("warning: This issue breaks 1 Must"), "{run:?}");
    assert!(desk.read("a.ron").contains("issue: 2") && calendar().contains("STATUS:CANCELLED"));
    assert!(has(&desk, "march/Small ward 2027-03-01 wall.pdf", "Changed since issue 1"));
}

#[test]
fn an_issue_that_cannot_be_written_is_not_recorded() {
    let desk = desk();
    desk.write("b.xlsx", "old");
    let (ward, held) = (desk.read("a.ron"), fs::File::open(desk.path("b.xlsx")).unwrap());
    held.lock().unwrap();
    desk.refuses("convert a.ron b.xlsx --publish a.ron", &["b.xlsx", "open in another program"]);
    held.unlock().unwrap();
    assert_eq!((desk.read("a.ron"), desk.read("b.xlsx")), (ward, "old".to_owned()));
}
