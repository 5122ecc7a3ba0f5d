//! Publishing, printing and exporting.

use std::fs;

use super::*;

impl Window {
    fn publish(&mut self, button: &str) {
        self.press(Modifiers::COMMAND | Modifiers::SHIFT, Key::P);
        self.click(button);
        self.wait_until(|window| window.harness.state().export_job.is_none());
    }

    fn files(&self, folder: &str, ending: &str) -> Vec<PathBuf> {
        let mut found = Vec::new();
        let mut folders = vec![self.path(folder)];
        while let Some(folder) = folders.pop() {
            for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
                if path.is_dir() {
                    folders.push(path);
                } else if path.extension().is_some_and(|found| found == ending) {
                    found.push(path);
                }
            }
        }
        found
    }
}

#[test]
fn changes_after_publishing_are_listed_and_published_again() {
    let mut window = Window::on_small_ward();
    window.click("Publish…");
    window.click("Change the folder");
    window.choose(Path::new("For the staff"));
    window.click("CSV");
    window.click("Publish");
    window.wait_until(|window| window.shows("The roster is published"));
    window.click("Done");
    let counts = |window: &Window| {
        ["pdf", "xlsx", "csv", "ics"].map(|ending| window.files("For the staff", ending).len())
    };
    assert_eq!(counts(&window), [1, 1, 1, 3]);

    window.select("Cal, Tuesday 2 March");
    window.send(Event::Paste("N\tAL".to_owned()));
    assert!(window.says("Cal, Tuesday 2 March").contains("was "));
    window.click("2 changes since publishing");
    window.node("Copy the list").click();
    window.harness.step();
    let message =
        window.scored().last_issue.as_ref().unwrap().message(&window.scored().ward).to_string();
    assert!(
        message.contains("\nCal: Tue 2 Mar Night (was ") && message.contains("Wed 3 Mar away"),
        "{message}"
    );
    assert!(!message.contains("Leave") && !message.contains("Ann"), "{message}");

    window.publish("Publish");
    window.click("Done");
    assert_eq!(counts(&window), [1, 1, 1, 3]);
    assert_eq!(window.scored().ward.published.as_ref().unwrap().issue, 2);
    assert!(!window.says("Cal, Tuesday 2 March").contains("was "));
    assert!(
        fs::read_to_string(&window.files("For the staff", "csv")[0]).unwrap().contains("Cal,,N,AL")
    );
}

#[test]
fn a_broken_must_is_named_before_it_is_published() {
    let mut window = Window::on_small_ward();
    window.write_text("n");
    window.click("Publish…");
    window.expect("This roster breaks 2 must-rules");
    window.expect("Publish anyway");
    window.click("Cancel");
    assert!(window.scored().ward.published.is_none() && window.files("", "pdf").is_empty());
}

#[test]
fn a_file_that_cannot_be_written_leaves_the_issue_unrecorded_and_the_form_open() {
    let mut window = Window::on_small_ward();
    window.publish("Publish");
    window.click("Done");
    let workbook = window.files("", "xlsx").remove(0);
    let old = fs::read(&workbook).unwrap();
    let mut permissions = workbook.metadata().unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(&workbook, permissions).unwrap();
    window.publish("Publish");
    window.expect("read-only");
    window.click("OK");
    window.expect("Publish again");
    assert_eq!(window.scored().ward.published.as_ref().unwrap().issue, 1);
    assert_eq!(fs::read(&workbook).unwrap(), old);
}

#[test]
fn an_exported_workbook_comes_back_with_its_differences_marked() {
    let mut window = Window::on_small_ward();
    window.menu("File", "Export…");
    window.press(Modifiers::NONE, Key::Enter);
    window.choose(&window.path("march"));
    window.wait_until(|window| window.shows("The roster is exported"));
    window.click("Done");
    assert!(window.scored().ward.published.is_none());

    window.select("Cal, Friday 5 March");
    window.write_text("n");
    window.import(&window.path("march.xlsx"));
    window.finish_import("Import the roster");
    window.expect("1 cell of 1 nurse changed");
    assert!(window.says("Cal, Friday 5 March").contains("was Night"));
}

#[test]
fn with_no_pdf_program_the_printout_is_named_and_is_deleted_with_the_window() {
    let mut window = Window::on_small_ward();
    window.press(Modifiers::COMMAND, Key::P);
    window.click("Open to print");
    window.wait_until(|window| window.shows("No program opened it"));
    let told =
        window.harness.get_by_label_contains("no program set up").accesskit_node().value().unwrap();
    let file =
        PathBuf::from(&told[told.find(" for ").unwrap() + 5..told.rfind(".pdf").unwrap() + 4]);
    assert!(fs::read(&file).unwrap().starts_with(b"%PDF"));
    drop(window);
    assert!(!file.exists());
}

#[test]
fn a_step_that_departs_from_what_is_published_says_so() {
    let mut window = Window::on_small_ward();
    window.publish("Publish");
    window.click("Done");
    window.press(Modifiers::COMMAND, Key::Z);
    window.expect("takes back the record of publishing");
    window.press(Modifiers::COMMAND, Key::Y);

    window.write_text("l");
    window.menu("File", "Start next period…");
    window.expect("1 cell of 1 nurse changed since publishing");
    window.click("Start it");
    window.expect("goes on from these changes, saved or not");
    window.click("Cancel");

    window.click("Shifts view");
    window.click("Remove Early");
    window.expect("7 shifts in the record of publishing");
}
