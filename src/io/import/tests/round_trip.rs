use std::sync::Arc;

use super::*;
use crate::io::export;
use crate::model::Model;
use crate::test_support::{Dice, Size, random_roster, random_ward};
use crate::text::Language;

const AWKWARD: [&str; 12] = [
    "=1+1",
    "-Ann",
    "'@Bea",
    "O'Neill, Ciara",
    "Jo \"JJ\" Lee",
    "Two\nLines",
    "Ann Lee",
    "Ann Lee",
    "山田 花子",
    "May",
    "Semi;colon",
    "Sam",
];

#[test]
fn a_roster_comes_back_unchanged_from_a_workbook_and_from_csv() {
    let folder = tempfile::tempdir().unwrap();
    for seed in 0..150 {
        let (mut ward, dice) = (random_ward(seed, Size::varied(seed)), &mut Dice::new(seed));
        for nurse in Arc::make_mut(&mut ward.nurses).iter_mut().filter(|_| seed % 2 == 0) {
            nurse.name = dice.pick(&AWKWARD).to_owned();
        }
        let model = Model::new(&ward).unwrap();
        let roster = random_roster(dice, &model, &model.domains);
        ward.set_grid(&roster);
        let blank = Ward { roster: Vec::new(), ..ward.clone() };
        for name in ["out.xlsx", "out.csv"] {
            let path = folder.path().join(name);
            export::save(&path, &ward, &model).unwrap();
            let book = Book::open(&path, None).unwrap();
            let bring = |purpose: ImportPurpose| {
                let reading = read(&book, &Answers { purpose, ..Answers::default() }, Some(&blank));
                reading
                    .apply(Some(&blank))
                    .unwrap_or_else(|error| panic!("{seed}, {name}: {error}"))
                    .ward
            };
            assert_eq!(bring(ImportPurpose::Roster), ward, "{seed}, {name}");

            let (new, mut written) = (bring(ImportPurpose::NewWard), ward.clone());
            for (nurse, name) in
                Arc::make_mut(&mut written.nurses).iter_mut().zip(export::row_names(&ward))
            {
                nurse.name = tidy(&name);
            }
            assert_eq!((new.period, rows(&new)), (ward.period, rows(&written)), "{seed}, {name}");
            for shift in new.shifts.iter().filter(|_| name == "out.xlsx") {
                let own = ward.shift(ward.code(&shift.code).unwrap()).unwrap();
                assert_eq!(
                    (shift.kind, shift.time, shift.paid()),
                    (own.kind, own.time, own.paid()),
                    "{seed}: {}",
                    shift.code
                );
            }
        }
    }
}

#[test]
fn a_workbook_is_recognised_in_the_users_language_and_in_english() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("out.xlsx");
    let mut ward = new_ward(&plain(0..14));
    // The draft then has a sheet of changes, which is a list of names, dates and shifts.
    ward.publish(MARCH.at(9, 0, 0, 0));
    let mut roster = ward.grid();
    for cell in roster.cells() {
        roster[cell] = ward.code(["E", "L", "N"][(cell.nurse + cell.day as usize) % 3]).unwrap();
    }
    ward.set_grid(&roster);
    let model = Model::new(&ward).unwrap();

    Language::PSEUDO.speak();
    for language in [Language::PSEUDO, Language::ENGLISH] {
        let options = export::ExportOptions { language, ..export::ExportOptions::default() };
        let source =
            export::Source { ward: &ward, model: &model, previous: None, options: &options };
        export::write(&path, export::Output::Workbook, source).unwrap();
        let answers = Answers { purpose: ImportPurpose::Requests, ..Answers::default() };
        let reading = read(&Book::open(&path, None).unwrap(), &answers, Some(&ward));
        assert_eq!((reading.sheet, asked(&reading)), (0, vec![]), "{language:?}");
        assert_eq!(crate::io::read_roster(&path, &ward).unwrap(), roster, "{language:?}");
    }
}
