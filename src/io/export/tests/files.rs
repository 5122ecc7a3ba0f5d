use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use tempfile::TempDir;

use super::Outgoing;
use crate::io::export::names::{distinct_file_names, safe_file_name};
use crate::io::export::{Output, file_name, row_names, write_folder};
use crate::test_support::Size;
use crate::ward::Ward;

fn listing(folder: &Path) -> BTreeSet<String> {
    let entries = fs::read_dir(folder).unwrap();
    entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect()
}

#[test]
fn nurses_who_share_a_name_or_have_none_get_their_ids() {
    let outgoing = Outgoing::of(&["E"; 4]).named(&["Zoë Lee", "zoe\u{308}  lee", " ", "Zoe Lee"]);
    let names = ["Zoë Lee (ana)", "zoe\u{308}  lee (ben)", "(cleo)", "Zoe Lee"];
    assert_eq!(row_names(&outgoing.ward), names);
}

#[test]
fn file_names_are_safe_on_every_system() {
    for (text, name) in [
        ("../../up", "up"),
        ("C:\\Windows\\x", "C Windows x"),
        ("/", "Nurse"),
        ("..", "Nurse"),
        ("-Ann.", "Ann"),
        ("a\0b\nc?", "a b c"),
        ("nul", "_nul"),
        ("COM¹ .x", "_COM¹ .x"),
        ("Connie", "Connie"),
        ("Ann\u{202e}fdp", "Ann fdp"),
        (&"花".repeat(100), &"花".repeat(26)),
    ] {
        assert_eq!(safe_file_name(text, "Nurse"), name);
    }
    let alike = ["Ann?", "ANN", "Ann 2", "Zoë", "Zoe\u{308}"].map(str::to_owned);
    assert_eq!(distinct_file_names(&alike, "Nurse"), ["Ann", "ANN 2", "Ann 2 2", "Zoë", "Zoë 2"]);
}

#[test]
fn a_folder_gets_each_output_and_no_name_leads_out_of_it() {
    let mut outgoing = Outgoing::of(&["E", "L"]).named(&["../../Ana", "/Ben"]);
    outgoing.ward.name = "../Ward 4/B".to_owned();
    let desk = TempDir::new().unwrap();
    let folder = desk.path().join("March");
    let written = write_folder(&folder, &Output::ALL, outgoing.source()).unwrap();
    let names = [" wall.pdf", " nurses.pdf", ".xlsx", " calendars", ".csv"]
        .map(|rest| format!("Ward 4 B 2027-03-01{rest}"));
    assert_eq!(listing(desk.path()), ["March".to_owned()].into());
    assert_eq!(listing(&folder.join(&names[3])), ["Ana.ics", "Ben.ics"].map(str::to_owned).into());
    assert_eq!(listing(&folder), names.into());
    assert_eq!(written.files.iter().filter(|file| file.is_file()).count(), 6);
    assert_eq!(written.remarks, []);
}

#[test]
fn one_locked_file_leaves_every_old_file_as_it_was() {
    let (mut outgoing, folder) = (Outgoing::of(&["E"]), TempDir::new().unwrap());
    let files = write_folder(folder.path(), &Output::ALL, outgoing.source()).unwrap().files;
    let contents = || files.iter().map(|file| fs::read(file).unwrap()).collect::<Vec<_>>();
    let (before, names) = (contents(), listing(folder.path()));

    let name = file_name(&outgoing.ward, Output::Workbook);
    let held = fs::File::open(folder.path().join(&name)).unwrap();
    held.lock().unwrap();
    outgoing.set(0, 0, "L");
    let error = write_folder(folder.path(), &Output::ALL, outgoing.source()).unwrap_err();
    held.unlock().unwrap();
    assert!(error.to_string().contains(&format!("{name}: This file is open in another program")));
    assert_eq!((contents(), listing(folder.path())), (before, names));
}

#[test]
fn a_file_in_place_of_the_folder_is_named() {
    let desk = TempDir::new().unwrap();
    let folder = desk.path().join("March");
    fs::write(&folder, "mine").unwrap();
    let error = write_folder(&folder, &[Output::Csv], Outgoing::of(&["E"]).source()).unwrap_err();
    assert!(error.to_string().contains("March: A file stands where"), "{error}");
}

#[test]
fn a_ward_with_nothing_in_it_is_written_or_refused_in_words() {
    let period = Outgoing::random(1, Size::SMALL).ward.period;
    let (outgoing, folder) = (Outgoing::new(Ward::new("", period)), TempDir::new().unwrap());
    let write = |outputs: &[Output]| write_folder(folder.path(), outputs, outgoing.source());
    assert_eq!(write(&[Output::Wall, Output::Workbook, Output::Csv]).unwrap().files.len(), 3);
    for output in [Output::NursePages, Output::Calendars] {
        assert!(write(&[output]).unwrap_err().to_string().contains("no nurses"));
    }
}
