//! New wards, the rules that are offered, and pasted names.

use super::*;
use crate::score::score;
use crate::solve::{Anneal, Budget, Task};
use crate::text::say;
use crate::ward::{Minutes, Period};

#[test]
fn every_shift_system_and_preset_gives_a_roster_with_no_more_typing() {
    let period = Period::starting(jiff::civil::date(2027, 1, 1), 31);
    for (shift_system, nurses) in ShiftSystem::ALL
        .into_iter()
        .flat_map(|shift_system| [(shift_system, 7), (shift_system, 12), (shift_system, 30)])
    {
        for preset in [None].into_iter().chain(Preset::ALL.map(Some)) {
            let staff = (0..nurses).map(|number| format!("Nurse {number}\n")).collect();
            let mut spec = NewWardSpec { shift_system, preset, staff, ..NewWardSpec::new(period) };
            spec.suggest_cover();
            assert!(spec.cover.iter().all(|&[weekday, _]| weekday > 0));
            let scored = Document::new(spec.ward().unwrap()).unwrap().scored;
            let budget = Budget { time: None, iterations: Some(150_000) };
            let task = Task {
                threads: 1,
                ..Task::new(scored.model.clone(), scored.roster.clone(), budget)
            };
            let best = score(&scored.model, &solve::run(&Anneal, &task).roster);
            assert!(
                best.keeps_every_must(),
                "{shift_system:?}, {nurses} nurses, {preset:?}: {best:?}"
            );
        }
    }
}

#[test]
fn the_manual_has_every_rule_that_is_offered_under_its_title_and_its_name_in_the_file() {
    let manual = include_str!("../../../docs/rules.md");
    for rule in crate::ward::Rule::examples(&sample(0).scored.ward) {
        let title = say::rule_title(&rule);
        let name = crate::ward::RuleName::from(&rule.kind);
        let lists_it = |line: &str| {
            line.contains(&title.to_string()) && line.contains(&format!("| `{name:?}"))
        };
        assert!(manual.lines().any(lists_it), "{title}");
    }
}

#[test]
fn pasted_hours_are_read_only_where_they_can_mean_one_thing() {
    for (text, minutes) in
        [("37.5", 2250), ("37,5", 2250), ("37:30", 2250), (" 30 ", 1800), ("18.75", 1125)]
    {
        assert_eq!(
            staff_list::read(&format!("Ann\t{text}"), None).unwrap()[0].weekly_hours,
            Some(Minutes(minutes))
        );
    }
    let read = |text: &str| {
        staff_list::read(text, None)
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
        assert!(staff_list::read(text, None).unwrap_err().to_string().contains(words), "{text}");
    }
}
