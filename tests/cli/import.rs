//! Spreadsheets on their way in.

use std::fs;
use std::path::Path;

use crate::desk::{Desk, WARD};

const SHEET: &str = "Name,2027-03-01,2027-03-02,2027-03-03\nAnn,E,E,\nBea,,,E\n";

/// The rows of what a command makes, and its notes.
#[track_caller]
fn converted(desk: &Desk, arguments: &str) -> (Vec<String>, String) {
    let run = desk.run(&format!("convert {arguments}"));
    assert_eq!((run.code, &*run.out), (0, ""), "{run:?}");
    desk.convert("new.ron out.csv");
    (lines(&desk.read("out.csv")), run.err)
}

fn lines(text: &str) -> Vec<String> {
    text.trim_start_matches('\u{feff}').lines().map(str::to_owned).collect()
}

#[test]
fn a_sheet_becomes_a_ward_and_notes_say_how() {
    let desk = Desk::with("a.csv", format!("{SHEET}Total,1,1,1\n"));
    let (rows, notes) = converted(&desk, "a.csv new.ron");
    assert_eq!(rows[1..], ["Ann,E,E,", "Bea,,,E"]);
    assert!(notes.contains("note: Row 4 (\"Total\") is ignored as a total."), "{notes}");
    assert_eq!(desk.check("new.ron").0, 0);
}

#[test]
fn a_sheet_is_not_converted_onto_itself() {
    let desk = Desk::with("a.csv", SHEET);
    let run = desk.run("convert a.csv ./a.csv");
    assert!(run.code == 2 && run.err.contains("another name"), "{run:?}");
    assert_eq!(desk.read("a.csv"), SHEET);
}

#[test]
fn each_question_names_its_place_and_the_flag_that_answers_it() {
    let cases = [
        ("Name,1,2,3\nAnn,E,,E", "cell B1", "--start", "--start 2027-03-01", "Ann,E,,E"),
        (
            "Name,Date,Shift\nAnn,03/04/2027,E",
            "Cell B2",
            "--date-order",
            "--date-order day-first",
            "Ann,E",
        ),
        (
            "Name,2027-03-01,2027-03-02\nAnn,E,\nAnn,,L",
            "cell A3",
            "--name \"Ann#2=Ann\"",
            "--name Ann#2=Ann",
            "Ann,E,L",
        ),
        ("Name,2027-03-01,2027-03-02\nAnn,E,L\n,L,E", "Row 3", "--skip 3", "--skip 3", "Ann,E,L"),
        (
            "Name,2027-03-01,2027-03-02\nAnn,E,#N/A",
            "Cell C2",
            "--code",
            "--code #N/A=off",
            "Ann,E,",
        ),
    ];
    for (text, place, flag, answer, row) in cases {
        let desk = Desk::with("a.csv", text);
        desk.refuses("convert a.csv new.ron", &["a.csv", place, flag]);
        assert!(!desk.path("new.ron").exists());
        assert_eq!(converted(&desk, &format!("a.csv new.ron {answer}")).0[1..], [row]);
    }
}

#[test]
fn off_in_capitals_is_not_a_new_shift() {
    let desk = Desk::with("a.csv", SHEET.replace("Ann,E", "Ann,Q"));
    assert_eq!(converted(&desk, "a.csv new.ron --code Q=OFF").0[1], "Ann,,E,");
}

#[test]
fn a_sheet_goes_into_a_ward_which_remembers_the_answers() {
    let desk = Desk::with("a.ron", WARD);
    desk.write("a.csv", "Name,2027-03-01,2027-03-02,2027-03-03\nAnnie,Früh,,Früh\nCy,LD,,\n");
    let phrases = ["Cell A2", "\"Annie=WHO\": ann, new or skip", "--code \"LD=MEANING\""];
    desk.refuses("convert a.ron new.ron --roster a.csv", &phrases);
    let told = "a.ron new.ron --roster a.csv --name Annie=ann --name Cy=new --code früh=E --code LD=7:00-19:30";
    desk.refuses(&format!("convert {told}"), &["Ann on Wednesday 3 March", "--pinned keep"]);
    assert_eq!(
        converted(&desk, &format!("{told} --pinned keep")).0[1..],
        ["Ann,E,,", "Bea,,,", "Cy,LD,,"]
    );
    assert!(desk.read("new.ron").contains("time: (\"07:00\", \"19:30\")"));
    assert_eq!(
        converted(&desk, "new.ron new.ron --roster a.csv --pinned replace").0[1],
        "Ann,E,,E"
    );
}

#[test]
fn a_sheet_may_be_history_or_requests() {
    let desk = Desk::with("a.ron", WARD);
    desk.write("last.csv", "Name,2027-02-27,2027-02-28\nAnn,,E\n");
    desk.write("asked.csv", "Name,Date,Request\nAnn,2027-03-02,off\n");
    converted(&desk, "a.ron new.ron --history last.csv");
    converted(&desk, "new.ron new.ron --requests asked.csv");
    let ward = desk.read("new.ron");
    assert!(
        ward.contains("(\"ann\", \"- E\")")
            && ward.contains("nurse: \"ann\", on: Date(\"2027-03-02\")"),
        "{ward}"
    );
    desk.refuses(
        "convert a.ron new.ron --roster last.csv",
        &["27 to 28 February 2027", "--history"],
    );
}

#[test]
fn other_commands_take_a_sheet_that_leaves_nothing_to_ask() {
    let desk = Desk::with("a.ron", WARD);
    desk.write("a.csv", SHEET);
    assert_eq!(desk.check("a.ron --roster a.csv"), (0, 0));
    desk.refuses("check a.csv", &["spreadsheet", "convert"]);
    desk.write("b.csv", SHEET.replace("Ann,E", "Ann,Q"));
    desk.refuses("check a.ron --roster b.csv", &["Cell B2", "convert"]);
    desk.write("c.csv", SHEET.replace("Bea,,,E\n", ""));
    desk.refuses("check a.ron --roster c.csv", &["no cell for Bea"]);
}

#[test]
fn a_flag_that_fits_nothing_is_refused() {
    let desk = Desk::with("a.csv", SHEET);
    desk.write("a.ron", WARD);
    desk.refuses("convert a.csv new.ron --code Q=off", &["--code", "\"Q\""]);
    desk.refuses("convert a.csv new.ron --name Zed=new", &["--name", "\"Zed\""]);
    desk.refuses("convert a.csv new.ron --sheet May", &["--sheet", "\"May\""]);
    desk.refuses(
        "convert a.csv new.ron --start 2027-05-01",
        &["1 to 3 March 2027", "--start 2027-03-01"],
    );
    desk.refuses("convert a.csv new.ron --dates-in 3", &["No roster", "--dates-in"]);
    desk.refuses("convert a.ron new.ron --start 2027-03-01", &["No spreadsheet"]);
    desk.refuses("convert a.ron new.ron --history a.ron", &["--history", "spreadsheet"]);
}

#[test]
#[ignore = "needs the sample spreadsheets in ../shared"]
fn the_sample_spreadsheets_give_their_rosters() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared/spreadsheets");
    let samples = [
        ("title-teams-totals.xlsx", "", "latin"),
        ("semicolons-cp1252.csv", "", "latin"),
        ("tabs-utf16.tsv", "", "latin"),
        ("day-numbers-with-last-month.xlsx", "", "latin"),
        ("one-row-per-shift.csv", "", "latin"),
        ("shift-jis.csv", "", "japanese"),
        ("no-month.csv", "--start 2027-03-01", "latin"),
    ];
    for (name, flags, script) in samples {
        let desk = Desk::with(name, fs::read(folder.join(name)).unwrap());
        let expected = fs::read_to_string(folder.join(format!("expected-{script}.csv"))).unwrap();
        assert_eq!(
            converted(&desk, &format!("{name} new.ron {flags}")).0,
            lines(&expected),
            "{name}"
        );
        assert_eq!(desk.read("new.ron").contains("history"), name.contains("last-month"), "{name}");
        if !flags.is_empty() {
            desk.refuses(&format!("convert {name} other.ron"), &["month", "--start"]);
        }
    }
}
