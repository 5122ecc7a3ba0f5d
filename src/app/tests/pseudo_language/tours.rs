//! The tours. Between them they open every view, panel, menu and dialog.

use std::sync::Arc;

use super::*;
use crate::document::{Edit, SearchPlan};
use crate::solve::Panics;
use crate::text::Text;
use crate::ward::{Rule, Ward};

const DATES: &str = "2027-03-01,2027-03-02,2027-03-03,2027-03-04,2027-03-05,2027-03-06,2027-03-07";

impl Tour {
    fn change_ward(&mut self, change: impl FnOnce(&mut Ward)) {
        let mut ward = self.window.scored().ward.clone();
        change(&mut ward);
        let edit = Edit::Replace(Box::new(ward), Text::default());
        self.step("a changed ward", |window| window.apply(Command::Edit(edit, None)));
    }

    fn choose_file(&mut self, name: &str) {
        self.step(name, |window| window.choose(&window.path(&own(name))));
    }

    fn stop_search(&mut self) {
        self.window.press(Modifiers::SHIFT, Key::F5);
        self.step("the end of a search", Window::wait_for_search);
    }

    fn import(&mut self, text: &str) {
        self.step("a spreadsheet", |window| {
            window.import(&window.write(&own("«sheet».csv"), &own(text)))
        });
        self.look_everywhere();
    }
}

#[test]
fn the_welcome_page_the_menus_and_help() {
    let mut tour = Tour::on_ward();
    tour.enter("«Cal», Monday 1 March", "«L»");
    tour.press(Modifiers::COMMAND, Key::Z);
    for menu in ["File", "Edit", "View", "Roster", "Re-plan", "Help"] {
        tour.click(&[menu]);
        tour.escape();
    }
    for page in ["Legend", "Keyboard and mouse", "About wardrota"] {
        tour.click(&["Help", page]);
        tour.look_everywhere();
        tour.click(&["Close"]);
    }
    tour.click(&["Help", "Guide"]);
    tour.wait_for("No program opened it");
    tour.click(&["OK", "File", "Close ward"]);
    for submenu in ["Open recent", "Open a sample"] {
        tour.click(&["File"]);
        tour.step(submenu, |window| {
            window.harness.get_by_label_contains(submenu).click();
            window.settle();
        });
        tour.escape();
    }
    tour.finish();
}

#[test]
fn the_grid_its_tooltips_and_its_dialogs() {
    let mut tour = Tour::on_ward();
    tour.look_everywhere();
    for part in [
        "«Ann»",
        "«Dee»",
        "«Ann», Tuesday 2",
        "«Bea», Monday 1",
        "«Cal», Tuesday 2",
        "Wednesday 3 March",
        "«Ann», 22 h",
    ] {
        tour.hover(part);
    }
    tour.step("a right click", |window| window.right_click(&own("«Ann», Tuesday 2 March")));
    tour.click(&["Note…", "Remove note"]);
    tour.select("«Ann», Monday 1 March", "«Dee», Sunday 7 March");
    tour.click(&["Request…", "Cancel"]);
    tour.select("«Cal», Monday 1 March", "«Dee», Sunday 7 March");
    tour.click(&["Request…", "Add request", "Brush"]);
    tour.look_everywhere();
    tour.click(&["Select"]);

    tour.enter("«Cal», Monday 1 March", "«N»");
    tour.hover("«Cal», Monday 1");
    for refused in ["«Q»", "«Ann»", "-\t-\t-\t-\t-\t-\t-\t-"] {
        tour.paste(refused);
    }
    tour.enter("«Ann», Monday 1 March", "«AL\tAL\tAL\tAL\tAL\tAL\tAL»");
    tour.click(&["Undo", "Make Tuesday 2 March the benchmark day"]);
    tour.enter("«Ann», Monday 1 March", "-");
    tour.click(&["Record the change", "Filter by rule", "Cover", "Filter by nurse", "«Cal»"]);
    for size in [egui::vec2(720.0, SCREEN.y), SCREEN] {
        tour.window.harness.set_size(size);
        tour.look("another width");
    }
    tour.click(&["Show all", "Roster", "Clear the roster, keep the pins", "Undo", "Undo"]);

    tour.open("«empty».ron", include_str!("ward.ron"));
    tour.click(&["Don't save", "Roster", "Clear the roster, keep the pins"]);
    tour.hover("«Ann», Tuesday 2");
    tour.enter("«Ann», Monday 1 March", "«N\tE»");
    tour.change_ward(|ward| *ward = Ward::new(&own("«Empty»"), ward.period));
    for view in ["Requests view", "Staff view", "Rules view", "Fairness view"] {
        tour.click(&[view]);
    }
    tour.finish();
}

#[test]
fn the_views_that_set_up_a_ward() {
    let mut tour = Tour::on_ward();
    for view in ["Requests", "Shifts", "Cover", "Fairness", "Ward", "Staff"] {
        tour.click(&[&format!("{view} view")]);
        tour.look_everywhere();
    }
    tour.click(&["Choose «Dee»"]);
    tour.look_everywhere();
    tour.fill("Last days", "«Q»");
    tour.fill("Nights", "?");
    tour.fill("Own hours a week", "?");
    tour.click(&["Choose everyone", "Remove from the staff", "Cancel", "Paste names…"]);
    for names in ["«Eve», 1", "«Eve\nEve»", "\t30", "«Eve\tFay»\t30"] {
        tour.window.press(Modifiers::COMMAND, Key::A);
        tour.paste(names);
    }
    tour.click(&["Cancel"]);
    tour.naming(|tour| {
        tour.click(&["Add a nurse", "Shifts view", "Add a shift", "Ward view"]);
        tour.click(&["Add a contract", "Add a skill", "Add a group", "Add a holiday"]);
    });
    tour.click(&["First day: Mon, 1 Mar 2027", "Wed, 3 Mar 2027", "Cancel"]);
    tour.escape();
    tour.click(&["Shifts view", "Remove «Early»", "Cancel"]);
    for code in ["«L»", "-", " "] {
        tour.fill("Code of shift 1", code);
    }
    tour.fill("Start of shift 1", "?");
    tour.click(&["Cover view"]);
    tour.fill("At most", "?");
    tour.fill("At least", "9");
    tour.click(&["Take it back", "Requests view", "Enter", "Add a request"]);
    tour.finish();
}

#[test]
fn every_kind_of_rule() {
    let mut tour = Tour::on_ward();
    tour.click(&["Rules view"]);
    tour.look_everywhere();
    tour.click(&["More about «Short runs»"]);
    tour.look_everywhere();
    tour.fill("Search the rules", "?");
    for rules in Rule::examples(&tour.window.scored().ward).chunks(10) {
        tour.change_ward(|ward| ward.rules = Arc::new(rules.to_vec()));
        tour.look_everywhere();
        if tour.window.shows("Add a block") {
            tour.click(&["Add a block"]);
        }
        tour.click(&["Roster view", "Rules view"]);
    }
    tour.finish();
}

#[test]
fn the_dialog_for_a_new_ward() {
    let mut tour = Tour::new();
    tour.naming(|tour| {
        tour.click(&["New ward…"]);
        tour.look_everywhere();
        tour.click(&["Next"]);
        tour.paste("«Ada\nBen\nCai\nDee\nEli», 20");
        tour.click(&["Next"]);
        tour.fill("Early on weekdays", "9");
        tour.click(&["Next", "Make the roster"]);
        tour.stop_search();
    });
    tour.look("the new ward");
    tour.finish();
}

#[test]
fn swaps_absences_and_versions() {
    let mut tour = Tour::on_ward();
    tour.enter("«Bea», Monday 1 March", "«N»");
    tour.select("«Ann», Tuesday 2 March", "«Ann», Tuesday 2 March");
    tour.click(&["Who could take this?", "Swap with «Bea»", "Cancel", "Close the panel", "Swap…"]);
    for key in [Key::ArrowDown, Key::ArrowDown, Key::ArrowDown, Key::Escape] {
        tour.press(Modifiers::NONE, key);
    }
    let [from, to] = ["«Ann», Tuesday 2 March", "«Cal», Tuesday 2 March"].map(own);
    tour.step("a drag", |window| window.hold(&from, &to));
    tour.step("a drop", |window| window.drag(&to, &to));
    tour.escape();
    tour.select("«Cal», Friday 5 March", "«Dee», Saturday 6 March");
    tour.click(&["Someone is sick", "Who could take this?"]);

    tour.click(&["Versions"]);
    tour.naming(|tour| tour.click(&["Keep version"]));
    tour.look_everywhere();
    tour.click(&["Compare «Version 1»", "← All versions"]);
    tour.enter("«Bea», Tuesday 2 March", "«E»");
    tour.click(&["Pin", "Compare «Version 1»"]);
    tour.look_everywhere();
    tour.click(&["Show the other"]);
    tour.step("typing", |window| window.write_text("-"));
    tour.click(&["Go back to «Version 1»", "Close the panel"]);

    tour.select("«Bea», Friday 5 March", "«Bea», Friday 5 March");
    tour.naming(|tour| tour.click(&["Someone is sick"]));
    tour.wait_for("Use way 1");
    tour.click(&["Use way 1"]);
    tour.select("«Ann», Sunday 7 March", "«Cal», Sunday 7 March");
    tour.click(&["Someone is sick"]);
    tour.wait_for("Use way 1");
    tour.finish();
}

#[test]
fn the_answers_to_why() {
    let mut tour = Tour::on_ward();
    tour.select("«Ann», Tuesday 2 March", "«Ann», Tuesday 2 March");
    tour.click(&["Re-plan", "Why not?"]);
    tour.wait_for("It can be done.");
    tour.look_everywhere();
    tour.click(&["Accept this roster"]);
    tour.select("«Ann», Friday 5 March", "«Cal», Friday 5 March");
    tour.paste("«AL»");
    tour.look_everywhere();
    // A way out may add an agency nurse.
    tour.naming(|tour| tour.click(&["Why is there no roster?"]));
    tour.wait_for("No roster exists");
    tour.click(&["Take way out 1"]);
    tour.finish();
}

#[test]
fn searches_and_the_comparison_of_methods() {
    let mut tour = Tour::on_ward();
    tour.click(&["Method", "Cooperative GA", "Settings of the method"]);
    tour.look_everywhere();
    tour.fill(&solve::find("cga").unwrap().parameters()[0].title.to_string(), "3");
    tour.click(&["Make roster"]);
    tour.wait_for("Plot: Mean fitness");
    tour.stop_search();

    tour.click(&["Method", "Annealing"]);
    tour.select("«Ann», Monday 1 March", "«Dee», Sunday 7 March");
    tour.press(Modifiers::NONE, Key::Delete);
    tour.click(&["Make roster"]);
    tour.wait_for("All must-rules met");
    tour.stop_search();
    tour.click(&["What changed?"]);
    tour.look_everywhere();
    tour.enter("«Cal», Monday 1 March", "«AL»");

    let workspace = tour.window.harness.state_mut().workspace.as_mut().unwrap();
    workspace.document.start(SearchPlan::new(&Panics, HANG_GUARD));
    tour.step("a method that panics", Window::wait_for_search);
    tour.click(&["OK", "Method", "Compare", "Variants of Cooperative GA"]);
    tour.look_everywhere();
    // Without wishes, each run ends as soon as it keeps every Must.
    tour.change_ward(|ward| {
        ward.requests = Arc::default();
        Arc::make_mut(&mut ward.rules).truncate(1);
        Arc::make_mut(&mut ward.cover).truncate(1);
    });
    tour.window.harness.state_mut().settings.compared = ["anneal".to_owned()].into();
    tour.click(&["Run the comparison"]);
    tour.wait_for("Export the table…");
    tour.look_everywhere();
    tour.naming(|tour| tour.click(&["Export the table…"]));
    tour.choose_file("«table»");
    tour.change_ward(|ward| ward.rules = Arc::default());
    tour.finish();
}

#[test]
fn publishing_printing_and_the_next_period() {
    let mut tour = Tour::on_ward();
    tour.enter("«Ann», Monday 1 March", "«N\tE\tN\t\tN\tE»");
    tour.click(&["Publish…"]);
    tour.look_everywhere();
    tour.click(&["Change the folder"]);
    tour.choose_file("«Staff»");
    // The files are given names.
    tour.naming(|tour| {
        tour.click(&["Publish anyway"]);
        tour.wait_for("The roster is published");
    });
    tour.look("what was written");
    tour.click(&["Done", "Undo", "Redo", "File", "Changes since publishing", "Publish…", "Cancel"]);
    tour.look_everywhere();
    tour.enter("«Cal», Monday 1 March", "«AL»");
    tour.hover("«Cal», Monday 1");
    let message =
        tour.window.scored().last_issue.as_ref().unwrap().message(&tour.window.scored().ward);
    tour.step("the copied list", |window| window.apply(Command::Notify(message)));
    tour.click(&["Copy the list", "Publish…", "Cancel", "File", "Export…", "Calendar"]);
    tour.look_everywhere();
    tour.naming(|tour| {
        tour.click(&["Export…"]);
        tour.choose_file("«calendar»");
        tour.wait_for("The roster is exported");
        tour.click(&["Done", "File", "Print…", "Open to print"]);
        tour.wait_for("No program opened it");
    });
    tour.click(&["OK", "File", "Start next period…", "Start it", "Don't save"]);
    tour.click(&["File", "Start next period…"]);
    tour.finish();
}

#[test]
fn saving_opening_and_recovering() {
    let root = TempDir::new().unwrap();
    let mut tour = Tour::on_ward();
    tour.click(&["File", "Open the version before the last save", "OK", "Save"]);
    tour.window.write(&own("«small».ron"), "(");
    tour.enter("«Cal», Monday 1 March", "«L»");
    // A name is made for the copy.
    tour.naming(|tour| tour.click(&["Save"]));
    tour.look("someone else's changes");
    tour.click(&["Cancel", "File", "Save as…"]);
    tour.choose_file("«small»");
    tour.choose_file("«nowhere/ward»");
    tour.click(&["Cancel", "File", "Open…"]);
    tour.choose_file("«small».ron");
    tour.click(&["Don't save", "Open the backup", "Don't save"]);

    tour.window.harness.state_mut().start_autosave(root.path().to_owned());
    tour.enter("«Cal», Monday 1 March", "«N»");
    tour.window = Window::new();
    tour.step("a new start", |window| {
        window.harness.state_mut().start_autosave(root.path().to_owned());
        window.settle();
    });
    tour.click(&["Recover"]);
    tour.finish();
}

/// Two sheets, each of which holds `csv`.
fn write_workbook(file: &Path, csv: &str) {
    let mut workbook = rust_xlsxwriter::Workbook::new();
    for name in ["«First»", "«Second»"] {
        let sheet = workbook.add_worksheet().set_name(own(name)).unwrap();
        for (row, line) in (0..).zip(csv.lines()) {
            sheet.write_row(row, 0, line.split(',')).unwrap();
        }
    }
    workbook.save(file).unwrap();
}

#[test]
fn the_preview_of_a_spreadsheet() {
    let mut tour = Tour::on_ward();
    let known = format!("«Ward»\n,{DATES}\n«Ann,E,E,E,,,,\nBea,,,,E,E,E,E\nDee,,,,,,,\nCal»");
    let sheets = [
        format!("{known}«,,,Q,R,,,\nZed,L,,,,,,\nYan,L,L,,,,,»"),
        format!("{known}«,,,,L,,,\nCal,,,L,,,,»"),
        format!("{known}«,,L,,,,,»"),
    ];
    for sheet in sheets {
        tour.import(&sheet);
        tour.click(&["Cancel"]);
    }
    tour.import(&format!("{known}«,L,,,,,,»"));
    tour.click(&["Use it as: This ward's roster", "The days before this period"]);
    tour.click(&["Use it as: The days before this period", "Requests and leave"]);
    tour.click(&["Use it as: Requests and leave", "This ward's roster", "Import the roster"]);
    if tour.window.shows("The spreadsheet is imported") {
        tour.click(&["Close"]);
    }

    tour.click(&["File", "Close ward", "Don't save"]);
    let file = tour.window.path(&own("«book».xlsx"));
    write_workbook(&file, &own(&format!("{known}«,L,,,,,,»")));
    tour.step("a workbook", |window| window.import(&file));
    tour.look_everywhere();
    tour.click(&["Cancel"]);
    for sheet in [
        "«Name,Date,Shift\nDee»,03/04/2027,«E\nEve»,03/04/2027,«L\nFay»,03/04/2027,«N»\n",
        "«March» 2027\n,1,2,3,4,5,6,7\n«Dee,E,E,L,,,N,N\nEve,L,L,,E,E,,»",
    ] {
        tour.import(sheet);
        tour.click(&["Cancel"]);
    }
    tour.import("«Nothing»");
    tour.finish();
}
