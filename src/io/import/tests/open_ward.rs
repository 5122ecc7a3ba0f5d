use super::*;
use crate::ward::{Clock, Codes, Days, Wish};

/// 1 to 4 March. Amara is on leave on the 4th.
fn ward() -> Ward {
    new_ward(
        &(sheet(0..4, "Amara Okafor;E;E;L;AL\nZoë Müller;L;L;;N")
            + "\n\nE = Early 07:00-15:00, L = Late 13:00-21:00, N = Night 21:00-07:00"),
    )
}

fn sheet(days: std::ops::Range<i32>, lines: &str) -> String {
    format!("Name;{}\n{lines}", dates(days, "%F"))
}

fn meant_as(purpose: ImportPurpose) -> Answers {
    Answers { purpose, ..Answers::default() }
}

fn bring(ward: &Ward, text: &str, answers: &Answers) -> Imported {
    read(&book(text), answers, Some(ward)).apply(Some(ward)).unwrap()
}

#[test]
fn names_and_codes_are_matched_however_they_are_written() {
    let text = sheet(0..4, "MULLER, Zoe;early;13:00-21:00;off;n");
    let imported = bring(&ward(), &text, &meant_as(ImportPurpose::Roster));
    assert_eq!(rows(&imported.ward), ["Amara Okafor: E E L AL", "Zoë Müller: E L - N"]);
    assert_says(&imported.remarks, "changes 1 cell of the roster");
    assert_says(&imported.remarks, "not in the sheet: Amara Okafor");
}

#[test]
fn unknown_names_and_codes_are_asked_about_once() {
    let (ward, text) =
        (ward(), sheet(0..3, "A. Okafor;E;Spät;LD\nBen Osei;LD;;Spät\nA Visitor;Q;Q;Q"));
    let mut answers = meant_as(ImportPurpose::Roster);
    answers.people.insert("A Visitor".to_owned(), Person::LeftOut);
    let reading = read(&book(&text), &answers, Some(&ward));
    assert_eq!(asked(&reading), [About::Name(0), About::Name(1), About::Code(1), About::Code(2)]);
    assert_eq!(
        (&reading.names[0].suggestions[..], reading.codes[2].count),
        (&["amara".to_owned()][..], 2)
    );
    assert!(
        reading.questions[3]
            .sentence
            .to_string()
            .starts_with("Cell D2 and 1 more have the code \"LD\"")
    );
    assert!(reading.apply(Some(&ward)).is_err());

    answers.people.extend([
        ("A. Okafor".to_owned(), Person::Nurse("amara".to_owned())),
        ("Ben Osei".to_owned(), Person::New),
    ]);
    let long_day = reading.codes[2].as_new.clone();
    answers.meanings.extend([
        ("Spät".to_owned(), Meaning::Code("L".to_owned())),
        ("LD".to_owned(), Meaning::New(long_day.clone())),
    ]);
    assert_eq!(
        asked(&read(&book(&text), &answers, Some(&ward))),
        [About::Code(2)],
        "the rule on rest needs times"
    );
    let times = (Clock::after_midnight(420), Clock::after_midnight(1170));
    answers.meanings.insert("LD".to_owned(), Meaning::New(timed(long_day, times)));
    let after = bring(&ward, &text, &answers).ward;
    assert_eq!(
        rows(&after),
        ["Amara Okafor: E L LD AL", "Zoë Müller: L L - N", "Ben Osei: LD - L -"]
    );

    let next = bring(&after, &sheet(0..2, "A. Okafor;Spät;LD"), &meant_as(ImportPurpose::Roster));
    assert_eq!(rows(&next.ward)[0], "Amara Okafor: L LD LD AL");
}

#[test]
fn what_an_error_stood_for_is_not_remembered() {
    let text = sheet(0..2, "#REF!;E;#N/A\nZoë Müller;L;L");
    let answers = Answers {
        people: [("#REF!".to_owned(), Person::Nurse("amara".to_owned()))].into(),
        meanings: [("#N/A".to_owned(), Meaning::Off)].into(),
        ..meant_as(ImportPurpose::Roster)
    };
    let after = bring(&ward(), &text, &answers).ward;
    let again = read(&book(&text), &meant_as(ImportPurpose::Roster), Some(&after));
    assert_eq!(asked(&again), [About::Name(0), About::Code(1)]);
}

#[test]
fn pins_and_frozen_days_give_way_only_if_the_user_says_so() {
    let ward = Ward { benchmark_day: Some(MARCH), ..ward() };
    let text = sheet(0..4, "Amara Okafor;L;AL;L;E");
    assert_eq!(
        asked(&read(&book(&text), &meant_as(ImportPurpose::Roster), Some(&ward))),
        [About::PinPolicy]
    );
    let with = |promises| {
        bring(
            &ward,
            &text,
            &Answers { promises: Some(promises), ..meant_as(ImportPurpose::Roster) },
        )
    };
    let (kept, replaced) = (with(PinPolicy::Keep), with(PinPolicy::Replace));
    assert_eq!((&*rows(&kept.ward)[0], kept.ward.pinned().len()), ("Amara Okafor: E AL L AL", 2));
    assert_eq!(
        (&*rows(&replaced.ward)[0], replaced.ward.pinned().len()),
        ("Amara Okafor: L AL L E", 1)
    );
    assert_says(
        &kept.remarks,
        "stays as it was: Amara Okafor on Monday 1 March and Amara Okafor on Thursday 4 March",
    );
}

#[test]
fn days_outside_the_period_or_a_nurses_employment_are_accounted_for() {
    let mut ward = ward();
    std::sync::Arc::make_mut(&mut ward.nurses)[1].leaves = Some(day(1));
    let reading = read(
        &book(&sheet(-2..6, "Zoë Müller;N;N;;E;E;;L;L")),
        &meant_as(ImportPurpose::Roster),
        Some(&ward),
    );
    assert_says(&reading.remarks, "5 to 6 March 2027 are after the period, and left out");
    let imported = reading.apply(Some(&ward)).unwrap();
    assert_eq!(
        (&*imported.ward.history[0].1, &*rows(&imported.ward)[1]),
        ("N N", "Zoë Müller: - E - -")
    );
    assert_says(
        &imported.remarks,
        "not on the staff are left out: Zoë Müller on Wednesday 3 March",
    );
    let elsewhere = read(
        &book(&sheet(40..42, "Zoë Müller;N;N")),
        &meant_as(ImportPurpose::Roster),
        Some(&ward),
    );
    assert_eq!(asked(&elsewhere), [About::Period]);
}

#[test]
fn nobody_asks_for_a_shift_after_leaving() {
    let mut ward = ward();
    std::sync::Arc::make_mut(&mut ward.nurses)[1].leaves = Some(day(1));
    let imported = bring(&ward, &sheet(1..3, "Zoë Müller;E;E"), &meant_as(ImportPurpose::Requests));
    assert_eq!(imported.ward.requests[0].on, Days::Date(day(1)));
    assert_says(&imported.remarks, "left out: Zoë Müller on Wednesday 3 March");
}

#[test]
fn history_has_to_reach_the_period() {
    let (ward, answers) = (ward(), meant_as(ImportPurpose::History));
    let earlier = sheet(-4..-2, "Amara Okafor;L;L");
    assert_eq!(asked(&read(&book(&earlier), &answers, Some(&ward))), [About::Period]);
    let after = bring(&ward, &sheet(-2..1, "Amara Okafor;N;;N"), &answers).ward;
    assert_eq!(after.roster, ward.roster);
    assert_eq!(&*bring(&after, &earlier, &answers).ward.history[0].1, "L L N -");
}

#[test]
fn absences_become_pins_and_the_rest_requests() {
    let (ward, answers) =
        (Ward { roster: Vec::new(), ..ward() }, meant_as(ImportPurpose::Requests));
    let text = sheet(0..6, "Amara Okafor;off;off;;;;E\nZoë Müller;;AL;;;AL;");
    let after = bring(&ward, &text, &answers).ward;
    let wishes: Vec<_> =
        after.requests.iter().map(|request| (request.on.clone(), request.wish.clone())).collect();
    assert_eq!(
        wishes,
        [
            (Days::Between(day(0), day(1)), Wish::For(Codes::Off)),
            (Days::Date(day(5)), Wish::For(Codes::Shift("E".to_owned())))
        ]
    );
    assert_eq!((after.pinned().len(), after.roster.len()), (3, 0));
    assert_eq!(bring(&after, &text, &answers).ward, after);
    let turned = bring(
        &after,
        "Name,From,To,Type\nAmara Okafor,2027-03-02,2027-03-03,N\nZoë Müller,2027-08-02,2027-08-06,AL",
        &answers,
    );
    assert_says(&turned.remarks, "withdrawn: Amara Okafor on Tuesday 2 March");
    assert_eq!((turned.ward.requests[0].days(&after), turned.ward.pinned().len()), (vec![0], 8));
}

#[test]
fn a_short_list_cannot_ask_for_endless_days() {
    let entry = |at: i32| format!("Nurse {at},{},{},AL\n", day(4 * at), day(4 * at + 3));
    let text = format!("Name,From,To,Type\n{}", (0..1100).map(entry).collect::<String>());
    let reading = read(&book(&text), &meant_as(ImportPurpose::Requests), Some(&ward()));
    assert_eq!((reading.dates.len(), asked(&reading).pop()), (0, Some(About::Layout)));
}

#[test]
fn the_ward_supplies_the_year_but_not_the_month() {
    let (ward, answers) = (ward(), meant_as(ImportPurpose::Roster));
    let reading = |title: &str| {
        read(&book(&format!("{title}\nName;1;2;3;4\nZoë Müller;E;E;E;E")), &answers, Some(&ward))
    };
    assert_eq!((reading("March").dates[0], asked(&reading("March"))), (MARCH, vec![]));
    assert_eq!(asked(&reading("")), [About::Start(Some(MARCH))]);
}
