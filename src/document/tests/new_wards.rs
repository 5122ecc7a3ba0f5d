//! New wards, the catalogue and pasted names.

use std::collections::HashSet;

use super::*;
use crate::score::score;
use crate::solve::{Anneal, Budget, Task};
use crate::ward::{Minutes, Period};

#[test]
fn every_pattern_and_preset_gives_a_roster_with_no_more_typing() {
    let period = Period::starting(jiff::civil::date(2027, 1, 1), 31);
    for (pattern, nurses) in
        Pattern::ALL.into_iter().flat_map(|pattern| [(pattern, 7), (pattern, 12), (pattern, 30)])
    {
        for preset in [None].into_iter().chain(Preset::ALL.map(Some)) {
            let staff = (0..nurses).map(|number| format!("Nurse {number}\n")).collect();
            let mut blueprint = Blueprint { pattern, preset, staff, ..Blueprint::new(period) };
            blueprint.suggest_cover();
            assert!(blueprint.cover.iter().all(|&[weekday, _]| weekday > 0));
            let sheet = Document::new(blueprint.ward().unwrap()).unwrap().sheet;
            let budget = Budget { time: None, iterations: Some(150_000) };
            let task =
                Task { threads: 1, ..Task::new(sheet.model.clone(), sheet.roster.clone(), budget) };
            let best = score(&sheet.model, &solve::run(&Anneal, &task).roster);
            assert!(best.keeps_every_must(), "{pattern:?}, {nurses} nurses, {preset:?}: {best:?}");
        }
    }
}

#[test]
fn the_catalogue_has_every_kind_of_rule_and_the_manual_has_every_entry() {
    let ward = sample(0).sheet.ward.clone();
    let offered: HashSet<_> = catalogue::ENTRIES
        .iter()
        .map(|entry| std::mem::discriminant(&entry.rule(&ward).kind))
        .collect();
    let every_kind =
        io::parse_ward(Path::new("a.ron"), include_str!("../../../tests/formats/format-1.ron"))
            .unwrap();
    for rule in every_kind.ward.rules.iter() {
        assert!(offered.contains(&std::mem::discriminant(&rule.kind)), "{rule:?}");
    }
    for entry in catalogue::ENTRIES {
        assert!(
            include_str!("../../../docs/rules.md").contains(&format!("| {} |", entry.title)),
            "{}",
            entry.title
        );
    }
}

#[test]
fn pasted_hours_are_read_only_where_they_can_mean_one_thing() {
    for (text, minutes) in
        [("37.5", 2250), ("37,5", 2250), ("37:30", 2250), (" 30 ", 1800), ("18.75", 1125)]
    {
        assert_eq!(
            staff_list::read(&format!("Ann\t{text}")).unwrap()[0].weekly_hours,
            Some(Minutes(minutes))
        );
    }
    let read = |text: &str| {
        staff_list::read(text)
            .unwrap()
            .into_iter()
            .map(|n| (n.name, n.weekly_hours.map(|h| h.0)))
            .next()
            .unwrap()
    };
    assert_eq!(read("Ray, Bo, 30"), ("Ray, Bo".to_owned(), Some(1800)));
    assert_eq!(read("Cy Fox 22.5"), ("Cy Fox".to_owned(), Some(1350)));
    assert_eq!(read("Nurse 12"), ("Nurse 12".to_owned(), None));
    for (text, words) in [
        ("Ann\t37.30", "Line 1"),
        ("Ann\n\nBen\t0.75", "Line 3"),
        ("Ann\tLee\t30", "two columns"),
        ("\t30", "no name"),
    ] {
        assert!(staff_list::read(text).unwrap_err().contains(words), "{text}");
    }
}
