//! Importing spreadsheets.

use super::*;

const WEEK: &str =
    "Name,2027-03-01,2027-03-02,2027-03-03,2027-03-04,2027-03-05,2027-03-06,2027-03-07";

impl Window {
    pub(super) fn import(&mut self, file: &Path) {
        self.press(Modifiers::COMMAND, Key::I);
        self.choose(file);
        self.wait_until(|window| !window.shows("Reading the file"));
    }

    /// Presses the preview's button, and closes the remarks if there are any.
    pub(super) fn finish_import(&mut self, button: &str) {
        self.click(button);
        if self.shows("The spreadsheet is imported") {
            self.click("Close");
        }
    }

    fn import_text(&mut self, text: &str) {
        self.import(&self.write("sheet.csv", text));
    }

    fn is_disabled(&self, label: &str) -> bool {
        self.node(label).accesskit_node().is_disabled()
    }

    /// Picks from the first of the blanks with this label.
    fn answer(&mut self, blank: &str, item: &str) {
        self.harness.get_all_by_label_contains(blank).next().unwrap().click();
        self.settle();
        self.click(item);
    }
}

#[test]
fn a_dropped_sheet_becomes_a_new_ward_after_a_preview() {
    let mut window = Window::new();
    let text =
        format!("Ward 9\n{WEEK}\nDee Fox,E,E,L,,,N,N\nEve Hill,L,L,,E,E,,\nTotal,2,2,1,1,1,1,1\n");
    window.open(&window.write("sheet.csv", &text));
    window.wait_until(|window| window.shows("A3: Dee Fox, a name"));
    window.settle();
    for cell in ["B2: 2027-03-01, a date", "D3: L, a shift", "B5: 2, not read"] {
        window.expect(cell);
    }
    assert!(window.harness.state().document().is_none());
    window.finish_import("Make the ward");
    assert_eq!([window.row(0), window.row(1)], ["E E L - - N N", "L L - E E - -"]);
    assert!(window.harness.state().document().unwrap().has_unsaved_changes());
}

#[test]
fn a_misread_line_is_corrected_in_the_preview() {
    let mut window = Window::new();
    window.import_text(&format!(
        "{WEEK}\nDee Fox,E,E,L,,,N,N\nEve Hill,L,L,,E,E,,\nFay Ash,L,,,E,E,,\n"
    ));
    window.menu("row 3", "Skip row 3");
    window.expect("A3: Eve Hill, not read");
    window.finish_import("Make the ward");
    let names: Vec<&str> = window.scored().ward.nurses.iter().map(|nurse| &*nurse.name).collect();
    assert_eq!(names, ["Dee Fox", "Fay Ash"]);
}

#[test]
fn dates_that_could_be_read_either_way_are_asked_about() {
    let mut window = Window::new();
    window.import_text(
        "Name,Date,Shift\nDee Fox,03/04/2027,E\nEve Hill,03/04/2027,L\nFay Ash,03/04/2027,N\n",
    );
    assert!(window.is_disabled("Make the ward"));
    window.harness.get_all_by_label("Month first: March 4").next().unwrap().click();
    window.settle();
    window.finish_import("Make the ward");
    assert_eq!(window.scored().ward.period.first.to_string(), "2027-03-04");
}

#[test]
fn unknown_codes_and_names_are_asked_once_and_the_import_is_one_undo_step() {
    let mut window = Window::on_small_ward();
    let before = window.scored().ward.clone();
    let text = format!("{WEEK}\nAnn,E,E,E,,,,\nBea,,,,E,E,E,E\nZed Quill,,Q7,,,,,\n");
    window.import_text(&text);
    window.expect("2 questions to answer");
    assert!(window.is_disabled("Import the roster"));
    window.answer("Meaning of Q7", "Long day (LD)");
    window.answer("Who Zed Quill is", "Cal");
    window.finish_import("Import the roster");
    assert_eq!(window.row(2), "- LD - - - - -");
    assert!(window.says("Cal, Tuesday 2 March").contains("was "));

    window.import_text(&text.replace(",,Q7,,", ",,,Q7,"));
    window.finish_import("Import the roster");
    assert_eq!(window.row(2), "- - LD - - - -");
    window.click("Undo");
    window.click("Undo");
    assert_eq!(window.scored().ward, before);
}

#[test]
fn a_sheet_of_wishes_becomes_requests_and_leave() {
    let mut window = Window::on_small_ward();
    window.import_text(&format!("{WEEK}\nAnn,,,,,AL,AL,\nBea,N,,,,,,\nCal,,,OFF,,,,\n"));
    window.answer("Use it as: ", "Requests and leave");
    window.finish_import("Import the requests");
    assert_eq!([window.row(0), window.row(1)], ["E E E - AL AL -", "- - - E E E E"]);
    assert!(window.says("Ann, Friday 5 March").contains("pinned"));
    assert_eq!(window.scored().ward.requests.len(), 2);
}

#[test]
fn a_cancelled_or_damaged_import_leaves_the_ward_as_it_was() {
    let mut window = Window::on_small_ward();
    let before = window.scored().ward.clone();
    window.import_text(&format!("{WEEK}\nAnn,N,N,N,,,,\nBea,,,,N,N,N,N\n"));
    window.click("Cancel");
    window.import(&window.write("cut.xlsx", "PK\u{3}\u{4} and no more"));
    window.expect("damaged");
    window.click("OK");
    window.expect("Ann, Monday 1 March");
    assert_eq!(window.scored().ward, before);
}
