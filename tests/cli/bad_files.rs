//! Files that cannot be used, whatever their format.

use crate::desk::{Desk, WARD, edited, roster};

const ENDINGS: [&str; 4] = ["ron", "ros", "xml", "txt"];

#[test]
fn missing_empty_and_binary_files_and_folders_are_named() {
    let desk = Desk::with("a.ron", WARD);
    for ending in ENDINGS.into_iter().chain(["roster"]) {
        desk.write(&format!("empty.{ending}"), "\u{feff} \r\n");
        desk.write(&format!("binary.{ending}"), b"PK\x03\x04\x14\x00\xff\xfe\x00");
        std::fs::create_dir(desk.path(&format!("folder.{ending}"))).unwrap();
        let command = if ending == "roster" { "check a.ron --roster" } else { "check" };
        for (name, phrase) in [
            ("missing", "no such file"),
            ("empty", "is empty"),
            ("binary", "not a text file"),
            ("folder", "is a folder"),
        ] {
            let file = format!("{name}.{ending}");
            desk.refuses(&format!("{command} {file}"), &[&file, phrase]);
        }
    }
}

#[test]
fn a_wrong_ending_is_named() {
    let desk = Desk::with("ward.doc", WARD);
    desk.refuses("check ward.doc", &["ward.doc", "Choose a ward (.ron)"]);
    desk.refuses("check .", &["is a folder"]);
    for ending in ENDINGS {
        desk.write(&format!("letter.{ending}"), "Dear Ann,\nhere is the roster.");
        desk.refuses(&format!("check letter.{ending}"), &["letter.", "the right file"]);
    }
    for name in ["a.roster", "a.xml"] {
        desk.write(name, roster(&["ann: E"]));
        desk.refuses(&format!("check {name}"), &["a roster but not its ward"]);
    }
}

#[test]
fn an_ending_may_be_in_capitals() {
    assert_eq!(Desk::with("A.RON", WARD).check("A.RON"), (3, 0));
}

#[test]
fn a_bad_ward_stops_every_subcommand_and_nothing_is_written() {
    let unknown_nurse = edited(WARD, r#"nurse: "ann""#, r#"nurse: "anne""#);
    let unknown_shift = edited(WARD, r#"Shift("E")"#, r#"Shift("X")"#);
    for (text, phrases) in [
        (&WARD[..200], ["a.ron, line 6", "cut off"]),
        (&edited(WARD, "format: 2", "beds: 9, format: 3"), ["a.ron, line 2", "Update wardrota"]),
        (&unknown_nurse, ["a.ron, line 10", "(perhaps to \"ann\")"]),
        (&unknown_shift, ["a.ron, line 7", "no shift with the code \"X\""]),
    ] {
        let desk = Desk::with("a.ron", text);
        for command in ["check a.ron --json", "solve a.ron --out b.ron", "convert a.ron b.ron"] {
            desk.refuses(command, &phrases);
        }
        assert!(!desk.path("b.ron").exists());
    }
}
