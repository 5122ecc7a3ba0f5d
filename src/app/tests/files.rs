//! Nothing is lost to a bad file or a hasty click.

use egui::{ViewportCommand, ViewportEvent, ViewportId};

use super::*;

#[test]
fn a_bad_file_is_explained_and_the_open_ward_stays() {
    let mut window = Window::on_small_ward();
    let before = window.scored().ward.clone();
    let files = [
        (window.path("missing.ron"), "missing.ron"),
        (window.write("empty.ron", ""), "empty"),
        (window.write("cut.ron", &SMALL_WARD[..SMALL_WARD.len() / 2]), "line"),
        (
            window.write("new.ron", &SMALL_WARD.replace("format: 2", "format: 99")),
            "Update wardrota",
        ),
        (window.write("nurse.ron", &SMALL_WARD.replace("(\"cal\",", "(\"col\",")), "\"col\""),
        (window.write("shift.ron", &SMALL_WARD.replace("E E E -", "E X E -")), "\"X\""),
    ];
    for (file, words) in files {
        window.press(Modifiers::COMMAND, Key::O);
        window.choose(&file);
        window.expect(file.to_str().unwrap());
        window.expect(words);
        window.click("OK");
        assert_eq!(window.scored().ward, before);
    }
}

#[test]
fn leaving_changes_behind_asks_first() {
    let mut window = Window::on_small_ward();
    window.write_text("n");
    window.menu("File", "Close ward");
    window.click("Cancel");
    assert_eq!(window.row(0), "N E E - - - -");
    window.menu("File", "Close ward");
    window.click("Don't save");
    window.click("small.ron");
    assert_eq!(window.row(0), "E E E - - - -");
    window.write_text("l");
    window.menu("File", "Close ward");
    window.click("Save changes");
    window.click("small.ron");
    assert_eq!(window.row(0), "L E E - - - -");
}

#[test]
fn the_close_button_is_held_back_only_by_unsaved_changes() {
    for (typed, held) in [("n", true), ("e", false)] {
        let mut window = Window::on_small_ward();
        window.write_text(typed);
        let viewport = window.harness.input_mut().viewports.entry(ViewportId::ROOT).or_default();
        viewport.events.push(ViewportEvent::Close);
        window.harness.step();
        let commands = &window.harness.output().viewport_output[&ViewportId::ROOT].commands;
        assert_eq!(commands.contains(&ViewportCommand::CancelClose), held);
    }
}

#[test]
fn a_failed_save_keeps_the_ward_open_and_unsaved() {
    let mut window = Window::new();
    window.click("Short-staffed ward");
    window.press(Modifiers::COMMAND, Key::A);
    window.click("Pin");
    window.menu("File", "Close ward");
    window.click("Save changes");
    window.choose(&window.path("no such folder/ward"));
    window.expect("The ward could not be saved");
    window.click("Cancel");
    window.expect("Unsaved changes");
}

#[test]
fn when_the_drive_is_gone_the_ward_is_saved_elsewhere_and_then_closed() {
    let mut window = Window::new();
    let drive = TempDir::new().unwrap();
    std::fs::write(drive.path().join("a.ron"), SMALL_WARD).unwrap();
    window.open(&drive.path().join("a.ron"));
    window.write_text("n");
    drop(drive);
    window.menu("File", "Close ward");
    window.click("Save changes");
    window.expect("its drive is not connected");
    window.click("Save as…");
    window.choose(&window.path("here.ron"));
    window.click("here.ron");
    assert_eq!(window.row(0), "N E E - - - -");
}

#[test]
fn someone_elses_changes_are_not_overwritten_unasked() {
    let theirs = SMALL_WARD.replace("Small ward", "Their ward");
    for (choice, mine, kept) in [
        ("Keep both", "small (my changes).ron", "small.ron"),
        ("Replace theirs", "small.ron", "small.ron.bak"),
    ] {
        let mut window = Window::on_small_ward();
        window.write_text("l");
        window.press(Modifiers::COMMAND, Key::S);
        window.write_text("n");
        window.write("small.ron", &theirs);
        window.press(Modifiers::COMMAND, Key::S);
        window.expect("Someone else has changed this file");
        window.click(choice);
        assert_eq!(std::fs::read_to_string(window.path(kept)).unwrap(), theirs);
        assert_eq!(crate::io::open(&window.path(mine)).unwrap().ward, window.scored().ward);
        window.press(Modifiers::COMMAND, Key::S);
        assert!(!window.shows("Someone else"));
    }
}

#[test]
fn the_backup_is_offered_for_a_damaged_file_and_in_the_menu() {
    let mut window = Window::on_small_ward();
    window.write_text("n");
    window.press(Modifiers::COMMAND, Key::S);
    window.menu("File", "Open the version before the last save");
    assert_eq!(window.row(0), "E E E - - - -");
    window.menu("File", "Close ward");
    window.open(&window.write("small.ron", "(format: 1,"));
    window.click("Open the backup");
    assert_eq!(window.row(0), "E E E - - - -");
    window.expect("Not saved yet");
}

#[test]
fn save_as_asks_before_it_replaces_a_file() {
    let mut window = Window::on_small_ward();
    let other = window.write("other.ron", "precious");
    window.menu("File", "Save as…");
    window.choose(Path::new("other"));
    assert_eq!(std::fs::read_to_string(&other).unwrap(), "precious");
    window.click("Replace");
    assert_eq!(crate::io::open(&other).unwrap().ward, window.scored().ward);
}
