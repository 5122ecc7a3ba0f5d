use std::collections::{BTreeMap, BTreeSet};

use super::{AWKWARD, Outgoing};
use crate::io::export::calendar::Calendars;
use crate::test_support::Sketch;

type Event = BTreeMap<String, String>;

fn text(outgoing: &Outgoing, nurse: usize) -> String {
    String::from_utf8(Calendars::of(&outgoing.edition()).write(nurse)).unwrap()
}

fn events(outgoing: &Outgoing, nurse: usize) -> Vec<Event> {
    let text = text(outgoing, nurse).replace("\r\n ", "");
    let event = |lines: &str| {
        let properties = lines.split_terminator("\r\n").map(|line| line.split_once(':').unwrap());
        properties.map(|(key, value)| (key.to_owned(), value.to_owned())).collect()
    };
    text.split("\nBEGIN:VEVENT\r\n").skip(1).map(event).collect()
}

fn all<'a>(events: &'a [Event], key: &str) -> Vec<&'a str> {
    events.iter().map(|event| event.get(key).map_or("", String::as_str)).collect()
}

/// Europe's clocks go forward in the night to Sunday 28 March 2027.
#[test]
fn wall_clock_times_are_kept_when_the_clocks_change() {
    let mut outgoing = Outgoing::new(Sketch::new().starting(26).check(&["E N N - - N"]).ward);
    let zone = jiff::tz::TimeZone::posix("GMT0BST,M3.5.0/1,M10.5.0").unwrap();
    outgoing.options.now = outgoing.options.now.with_time_zone(zone);
    let events = events(&outgoing, 0);
    assert_eq!(
        all(&events, "DTSTART"),
        ["20270326T070000", "20270327T210000", "20270328T210000", "20270331T210000"]
    );
    assert_eq!(
        all(&events, "DTEND"),
        ["20270326T150000", "20270328T073000", "20270329T073000", "20270401T073000"]
    );
    assert_eq!(all(&events, "DTSTAMP"), ["20270222T130500Z"; 4]);
}

fn spans(events: &[Event]) -> Vec<String> {
    let timed = events.iter().filter(|event| event.contains_key("DTSTART"));
    timed.map(|event| format!("{} {}", &event["DTSTART"][6..13], &event["DTEND"][6..13])).collect()
}

#[test]
fn a_split_shift_is_two_events_and_a_night_in_two_cells_is_one() {
    let outgoing = Outgoing::with_every_setting();
    let ada = events(&outgoing, 0);
    assert_eq!(
        spans(&ada)[..7],
        [
            "22T0700 22T2100",
            "23T0700 23T1100",
            "24T0700 24T1100",
            "24T1500 24T2000",
            "25T0700 25T1500",
            "27T2100 28T0730",
            "30T1630 31T0900"
        ]
    );
    assert_eq!(BTreeSet::from_iter(all(&ada, "UID")).len(), ada.len());
    // A night across the edge of a period belongs to the one in which it starts.
    assert_eq!(spans(&events(&outgoing, 1))[0], "24T0700 24T1500");
    assert_eq!(spans(&events(&outgoing, 2)).last().unwrap(), "04T1630 05T0900");
}

#[test]
fn the_second_part_of_a_split_shift_is_cancelled_when_the_shift_changes() {
    let mut outgoing = Outgoing::with_every_setting();
    outgoing.publish();
    let second_part =
        events(&outgoing, 2).into_iter().find(|it| it["UID"].contains("-2@")).unwrap();
    outgoing.set(2, 4, "E");
    outgoing.publish();
    let again = events(&outgoing, 2).into_iter().find(|it| it["UID"] == second_part["UID"]);
    assert_eq!(again.unwrap()["STATUS"], "CANCELLED");
}

#[test]
fn absences_and_shifts_without_times_take_the_whole_day() {
    let sketch = Sketch::new().add("shifts", r#"(code: "C", name: "On call", paid: "2:00")"#);
    let events = events(&Outgoing::new(sketch.check(&["C A S"]).ward), 0);
    assert_eq!(all(&events, "DTSTART;VALUE=DATE"), ["20270301", "20270302", "20270303"]);
    assert_eq!(all(&events, "DTEND;VALUE=DATE"), ["20270302", "20270303", "20270304"]);
    assert_eq!(all(&events, "SUMMARY"), ["On call", "Annual leave", "Study day 08:00–16:00"]);
    assert_eq!(all(&events, "CLASS"), ["", "PRIVATE", "PRIVATE"]);
}

#[test]
fn a_new_issue_updates_events_and_cancels_those_withdrawn() {
    let mut outgoing = Outgoing::of(&["E E E -", "L L L L"]);
    let early_draft = events(&outgoing, 0);
    outgoing.publish();
    let first = events(&outgoing, 0);
    outgoing.set(0, 0, "N");
    outgoing.set(0, 1, "-");
    outgoing.ward.name = "Renamed".to_owned();
    let mut outgoing = outgoing.named(&["Ana Married"]);
    let draft = events(&outgoing, 0);
    outgoing.publish();
    let second = events(&outgoing, 0);
    outgoing.publish();
    let third = events(&outgoing, 0);

    for (sequence, events) in [&early_draft, &first, &draft, &second, &third].iter().enumerate() {
        assert_eq!(all(events, "UID"), all(&first, "UID"));
        assert_eq!(all(events, "SEQUENCE"), [["0", "1", "2", "3", "5"][sequence]; 3]);
    }
    assert_eq!(all(&draft, "STATUS"), ["TENTATIVE", "CANCELLED", "TENTATIVE"]);
    assert_eq!(all(&third, "STATUS"), ["CONFIRMED", "CANCELLED", "CONFIRMED"]);
    assert_eq!(second[0]["SUMMARY"], "Night");
    let both = [first, events(&outgoing, 1)].concat();
    assert_eq!(BTreeSet::from_iter(all(&both, "UID")).len(), 7);
}

#[test]
fn ids_stay_as_phones_already_hold_them() {
    assert_eq!(events(&Outgoing::of(&["E"]), 0)[0]["UID"], "20270301-d127938ec1c81b47@wardrota");
}

#[test]
fn a_nurse_without_shifts_gets_a_valid_calendar_that_books_nothing() {
    assert_eq!(all(&events(&Outgoing::of(&["- -"]), 0), "STATUS"), ["CANCELLED"]);
}

#[test]
fn the_users_text_is_escaped_and_never_starts_a_line() {
    let mut outgoing = Outgoing::of(&["E"]).named(&["Ana\rEND:VCALENDAR"]);
    outgoing.ward.shifts[0].name = "A, b; c\\n\r\nBEGIN:VEVENT".to_owned();
    assert_eq!(all(&events(&outgoing, 0), "SUMMARY"), [r"A\, b\; c\\n BEGIN:VEVENT"]);
    assert!(text(&outgoing, 0).contains("\r\nX-WR-CALNAME:Test: Ana END:VCALENDAR\r\n"));
}

#[test]
fn lines_end_in_crlf_and_are_folded_within_75_octets() {
    let mut outgoing = Outgoing::of(&["E"]);
    outgoing.ward.name = AWKWARD.concat();
    for length in 1..160 {
        let name = "x".repeat(length) + &"日é".repeat(length % 7);
        outgoing.ward.shifts[0].name.clone_from(&name);
        for line in text(&outgoing, 0).strip_suffix("\r\n").unwrap().split("\r\n") {
            assert!((2..=75).contains(&line.len()) && !line.contains(['\r', '\n']), "{line:?}");
        }
        assert_eq!(events(&outgoing, 0)[0]["SUMMARY"], name);
    }
}
