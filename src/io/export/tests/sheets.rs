//! The workbook and the CSV file, read back by other libraries than those that wrote them.

use std::io::{Cursor, Read};

use calamine::{Data, DataType, Reader, Xlsx};

use super::{AWKWARD, Outgoing};
use crate::io::export::Output;
use crate::report::Totals;
use crate::test_support::Size;
use crate::test_support::Sketch;
use crate::ward::Cell;

const FIRST_NURSE: u32 = 4;

fn book(outgoing: &Outgoing) -> Xlsx<Cursor<Vec<u8>>> {
    Xlsx::new(Cursor::new(outgoing.bytes(Output::Workbook))).unwrap()
}

fn lines(outgoing: &Outgoing, sheet: &str) -> Vec<String> {
    let line = |row: &[Data]| row.iter().map(Data::to_string).collect::<Vec<_>>().join("|");
    book(outgoing).worksheet_range(sheet).unwrap().rows().map(line).collect()
}

/// A file inside the workbook.
fn part(outgoing: &Outgoing, name: &str) -> Option<String> {
    let mut zip = zip::ZipArchive::new(Cursor::new(outgoing.bytes(Output::Workbook))).unwrap();
    let mut text = String::new();
    zip.by_name(name).ok()?.read_to_string(&mut text).unwrap();
    Some(text)
}

#[test]
fn a_csv_file_has_iso_dates_true_codes_and_empty_days_off() {
    let outgoing = Outgoing::of(&["E - K", "- N -"]).named(&["O'Neill, Ciara"]);
    let rows = "Nurse,2027-03-01,2027-03-02,2027-03-03\r\n\"O'Neill, Ciara\",E,,K\r\nBen,,N,\r\n";
    assert_eq!(String::from_utf8(outgoing.bytes(Output::Csv)).unwrap(), format!("\u{feff}{rows}"));
}

#[test]
fn the_users_text_stays_text() {
    let mut outgoing = Outgoing::of(&["E"; AWKWARD.len()]).named(&AWKWARD);
    outgoing.ward.shifts[1].code = "=L".to_owned();
    outgoing.set(0, 0, "=L");

    let bytes = outgoing.bytes(Output::Csv);
    let rows: Vec<_> = csv::Reader::from_reader(&bytes[..]).records().map(Result::unwrap).collect();
    let names: Vec<&str> = rows.iter().map(|row| &row[0]).collect();
    assert_eq!(names[..5], ["'=1+1", "'-Ann", "'+44", "'@home", "''=quoted"]);
    assert_eq!((&names[5..], &rows[0][1]), (&AWKWARD[5..], "'=L"));

    let mut book = book(&outgoing);
    let sheet = book.worksheet_range("Roster").unwrap();
    for (name, row) in AWKWARD.into_iter().zip(FIRST_NURSE..) {
        assert_eq!(sheet.get_value((row, 0)), Some(&Data::String(name.to_owned())));
    }
    let formulas = book.worksheet_formula("Roster").unwrap();
    assert_eq!(formulas.start(), Some((FIRST_NURSE, 2)), "the first formula is a total");
}

#[test]
fn the_workbook_holds_the_roster_and_the_wards_own_figures() {
    for seed in 0..25 {
        let outgoing = Outgoing::random(seed, Size::varied(seed));
        let (ward, edition) = (&outgoing.ward, outgoing.edition());
        let sheet = book(&outgoing).worksheet_range_at(0).unwrap().unwrap();
        let at = |row: usize, day: i32| {
            sheet.get_value((FIRST_NURSE + row as u32, 1 + day as u32)).unwrap_or(&Data::Empty)
        };
        for cell @ Cell { nurse, day } in edition.roster.cells() {
            let code = ward.shift(edition.roster[cell]).map(|shift| &*shift.code);
            assert_eq!(at(nurse, day).get_string(), code, "ward {seed}");
        }
        for (nurse, totals) in Totals::of(ward, &edition.roster).iter().enumerate() {
            assert_eq!(at(nurse, ward.period.len()), &Data::Float(totals.minutes as f64 / 60.0));
        }
        let cover = edition.cover();
        let days = |line: usize| ward.period.days().map(move |day| (line, day));
        for (line, day) in (0..cover.lines.len()).flat_map(days) {
            let have = cover.count(line, day).map(|count| count.have);
            assert_eq!(at(ward.nurses.len() + 1 + line, day).as_i64(), have, "ward {seed}");
        }
        let first = sheet.get_value((2, 1)).unwrap().get_datetime().unwrap().to_ymd_hms_milli();
        assert_eq!((first.0, first.1, first.2 as i8), (2027, 3, ward.period.first.day()));
    }
}

#[test]
fn totals_and_cover_are_formulas_over_the_grid() {
    let sketch = Sketch::new()
        .shifts(
            r#"(code: "E", time: ("07:00", "15:00"), paid: "7:30"),
               (code: "N", time: ("21:00", "08:00"), paid: "10:43", groups: ["nights"])"#,
        )
        .nurse(0, r#"weekly_hours: "35:00""#)
        .nurse(1, "supernumerary: true")
        .add("cover", r#"(of: Hours("07:00", "09:00"), min: (1, Must))"#);
    let outgoing = Outgoing::new(sketch.starting(5).check(&["N | E N", "- | E E"]).ward);
    let sheet = book(&outgoing).worksheet_formula("Roster").unwrap();
    let at = |row, column| sheet.get_value((row, column)).unwrap();
    assert_eq!(at(4, 3), r#"(SUMPRODUCT((B5:C5={"E";"N"})*{450;643}))/60"#);
    assert_eq!(at(4, 4), "D5-600/60");
    assert_eq!(at(4, 5), r#"SUMPRODUCT((B5:C5={"N"})*1)"#);
    assert_eq!(at(4, 6), r#"SIGN(SUMPRODUCT((C5={"E";"N"})*1))"#);
    let on = |cells: &str, code: &str| format!(r#"SUMPRODUCT(({cells}={{"{code}"}})*$H$5:$H$6)"#);
    assert_eq!(*at(7, 1), format!("MIN(1+{0},{0})", on("B5:B6", "E")));
    assert_eq!(*at(7, 2), format!("MIN({}+{1},{1})", on("B5:B6", "N"), on("C5:C6", "E")));
}

#[test]
fn a_cell_with_hours_of_its_own_corrects_the_formula_and_has_a_note() {
    let outgoing = Outgoing::with_every_setting();
    let sheet = book(&outgoing).worksheet_formula("Roster").unwrap();
    let hours = sheet.get_value((4, 15)).unwrap();
    assert!(hours.contains(r#"+(B5="E")*360+"#) && hours.contains(r#"+(G5="N")*-60"#), "{hours}");
    assert!(part(&outgoing, "xl/comments1.xml").unwrap().contains("07:00–21:00"));
    assert!(lines(&outgoing, "Roster")[5].starts_with("Ben|O||E|E|N|||U|"));
}

#[test]
fn codes_that_excel_would_confuse_get_plain_figures() {
    let sketch = Sketch::new().add("shifts", r#"(code: "e", paid: "4:00")"#);
    let outgoing = Outgoing::new(sketch.check(&["E e"]).ward);
    assert!(book(&outgoing).worksheet_formula("Roster").unwrap().is_empty());
    assert!(lines(&outgoing, "Roster")[4].starts_with("Ana|E|e|11.5|"));
}

#[test]
fn further_sheets_list_problems_fairness_and_changes() {
    let sketch = Sketch::new().add("cover", r#"(of: Shift("E"), min: (1, Must))"#);
    let mut outgoing = Outgoing::new(sketch.check(&["E E", "N -"]).ward);
    outgoing.publish();
    assert_eq!(book(&outgoing).sheet_names(), ["Roster", "Legend", "Problems", "Fairness"]);
    assert!(lines(&outgoing, "Roster")[1].starts_with("Issue 1 of 20 February 2027, 09:30|"));
    assert!(lines(&outgoing, "Legend").contains(&"N|Night|Work|21:00–07:30|10".to_owned()));
    assert!(lines(&outgoing, "Problems")[4].starts_with("Every rule and wish is met."));
    assert_eq!(lines(&outgoing, "Fairness")[5], "Ben|10|7.5|0|2.5|1|0.5|0|0.5|0|0");

    outgoing.set(0, 1, "-");
    assert!(lines(&outgoing, "Roster")[1].starts_with("Draft of 22 February 2027, 14:05|"));
    assert_eq!(lines(&outgoing, "Changes")[4..], ["Ana|46448|E|off"]);
    assert!(lines(&outgoing, "Problems")[4].starts_with("Must|Cover|Tuesday 2 March"));
}

#[test]
fn six_weeks_print_one_page_wide_under_repeated_headers() {
    let outgoing = Outgoing::random(1, Size { days: 42, ..Size::SMALL });
    let sheet = part(&outgoing, "xl/worksheets/sheet1.xml").unwrap();
    for setting in [r#"fitToPage="1""#, r#"fitToHeight="0""#, r#"xSplit="1" ySplit="4""#] {
        assert!(sheet.contains(setting), "{setting}");
    }
    assert!(!sheet.contains("fitToWidth"), "it is 1 unless stated");
    assert!(part(&outgoing, "xl/workbook.xml").unwrap().contains("Roster!$A:$A,Roster!$1:$4"));
}

#[test]
fn notes_go_out_only_with_reasons() {
    let mut outgoing = Outgoing::of(&["K"]);
    outgoing.ward.set_note(Some(0), 0, "Migraine");
    assert_eq!(part(&outgoing, "xl/comments1.xml"), None);
    outgoing.options.reasons = true;
    assert!(part(&outgoing, "xl/comments1.xml").unwrap().contains("Migraine"));
}
