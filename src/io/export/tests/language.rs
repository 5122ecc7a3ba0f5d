//! Every output in the pseudo-language, written by a thread that speaks English.

use std::fs;
use std::io::{Cursor, Read};
use std::path::Path;

use tempfile::TempDir;

use super::Outgoing;
use crate::io::export::{Output, write_folder};
use crate::io::parse_ward;
use crate::text::Language;
use crate::text::pseudo::{has_bypassed_the_catalogue, respell};
use crate::ward::NIGHTS;

/// It has teams, holidays, notes, absences, a leaver, two months and every kind of rule.
const WARD: &str = include_str!("../../../../tests/formats/format-1.ron");

/// The ward with its own names, codes and notes respelt: as a draft, as an issue with changes that
/// gives reasons, and with no rule to break.
pub fn in_pseudo_language() -> [Outgoing; 3] {
    // The name of the group of nights has a meaning, and a line of cover would show it.
    let text = WARD.replace(r#"(of: Group("nights"), on:"#, r#"(of: Shift("N"), on:"#);
    let text = text.replace(r#"\""#, "").replace(r"\n", " ");
    let piece = |(at, piece): (usize, &str)| {
        let is_own_text = at % 2 == 1 && piece != NIGHTS && !piece.starts_with(['#', '2']);
        if is_own_text { respell(piece).into_owned() } else { piece.to_owned() }
    };
    let text = text.split('"').enumerate().map(piece).collect::<Vec<String>>().join("\"");
    let ward = parse_ward(Path::new("ward.ron"), &text).unwrap().ward;

    let mut issue = Outgoing::new(ward.clone());
    issue.set(4, 5, "-");
    issue.publish();
    issue.options.reasons = true;
    let mut faultless = ward.clone();
    (faultless.cover, faultless.rules, faultless.requests) = Default::default();
    std::sync::Arc::make_mut(&mut faultless.nurses)[4].bank_cost = Default::default();
    [Outgoing::new(ward), issue, Outgoing::new(faultless)].map(|mut outgoing| {
        outgoing.options.language = Language::PSEUDO;
        outgoing
    })
}

/// No text has bypassed the catalogue, and each of the English `phrases` is among them, respelt.
#[track_caller]
pub fn assert_in_pseudo_language(texts: &[String], phrases: &[&str]) {
    let english: Vec<&String> =
        texts.iter().filter(|text| has_bypassed_the_catalogue(text)).collect();
    assert!(english.is_empty(), "{english:#?}");
    for phrase in phrases {
        assert!(texts.iter().any(|text| text.contains(&*respell(phrase))), "nothing says {phrase}");
    }
}

/// Cells, notes, the sheets' names and footers, and the title.
fn workbook_texts(bytes: Vec<u8>) -> Vec<String> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).unwrap();
    let mut texts = Vec::new();
    for index in 0..archive.len() {
        let mut xml = String::new();
        archive.by_index(index).unwrap().read_to_string(&mut xml).unwrap();
        for node in roxmltree::Document::parse(&xml).unwrap().descendants() {
            let text = node.text().unwrap_or_default();
            texts.push(match node.tag_name().name() {
                "t" | "title" => text.to_owned(),
                "sheet" => node.attribute("name").unwrap().to_owned(),
                "oddFooter" => ["&L", "&R", "&P", "&N"]
                    .iter()
                    .fold(text.to_owned(), |text, code| text.replace(code, "")),
                _ => continue,
            });
        }
    }
    texts
}

#[test]
fn the_workbook_is_in_the_chosen_language() {
    let books =
        in_pseudo_language().map(|outgoing| workbook_texts(outgoing.bytes(Output::Workbook)));
    let phrases = [
        "Draft of",
        "Issue 3 of",
        "Page ",
        "Changes",
        "Changed since issue 2",
        "Holiday: Friday",
        "Counted",
        "on duty / wanted",
        "Fire drill",
        "Must",
        "Serious",
        "Wish",
        "Every rule and wish",
        "carried in",
    ];
    assert_in_pseudo_language(&books.concat(), &phrases);
}

#[test]
fn the_csv_file_is_in_the_chosen_language() {
    let files = in_pseudo_language()
        .map(|outgoing| String::from_utf8(outgoing.bytes(Output::Csv)).unwrap());
    assert_in_pseudo_language(&files, &["Nurse,2027-03-24", "Ada Okoro,E"]);
}

#[test]
fn calendars_and_the_names_of_files_are_in_the_chosen_language() {
    let mut texts = Vec::new();
    let [draft, issue, mut unnamed] = in_pseudo_language();
    unnamed.ward.name.clear();
    for outgoing in [draft, issue, unnamed.named(&["?"])] {
        let folder = TempDir::new().unwrap();
        for file in write_folder(folder.path(), &Output::ALL, outgoing.source()).unwrap().files {
            let name = file.strip_prefix(folder.path()).unwrap().with_extension("");
            texts.push(name.display().to_string());
            if Output::for_file(&file) == Some(Output::Calendars) {
                let calendar = fs::read_to_string(&file).unwrap().replace("\r\n ", "");
                let properties = calendar.lines().filter_map(|line| line.split_once(':'));
                let shown = properties
                    .filter(|(key, _)| ["X-WR-CALNAME", "SUMMARY", "DESCRIPTION"].contains(key));
                texts.extend(shown.map(|(_, value)| value.to_owned()));
            }
        }
    }
    let phrases = [
        "Roster 2027-03-24 wall",
        "2027-03-24 nurses",
        "2027-03-24 calendars",
        "Nurse",
        "Format 1: Eve Marsh",
        "Draft of",
        "Issue 3 of",
        "Day off",
        "Study 09:00–17:00",
    ];
    assert_in_pseudo_language(&texts, &phrases);
}
