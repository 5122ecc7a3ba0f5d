//! The shift-scheduling text format.

use crate::desk::{Desk, edited};

/// Fourteen days on which no cover matters but the first day's.
fn instance(staff: &str) -> String {
    let cover: String = (1..14).map(|day| format!("{day},E,-0,0,0\n{day},L,0,0,0\n")).collect();
    format!(
        "# A comment, with a comma
SECTION_HORIZON
14

SECTION_SHIFTS
E,480,
L,600,E
SECTION_STAFF
A,{staff}
B,,9999,0,14,1,1,2
SECTION_DAYS_OFF
B,2,3,9
SECTION_SHIFT_ON_REQUESTS
B,4,E,2
B,5,E,2
SECTION_SHIFT_OFF_REQUESTS
B,6,L,3
SECTION_COVER
0,E,0,0,0
0,L,1,50,7
{cover}"
    )
}

const NO_LIMITS: &str = "E=14|L=14,9999,0,14,1,1,2";

#[test]
fn each_limit_on_staff_is_a_must() {
    for (staff, row, hard) in [
        (NO_LIMITS, "A: E L L - E", 0),
        (NO_LIMITS, "A: E L E L E", 2),
        ("E=2|L=0,9999,0,14,1,1,2", "A: E E", 0),
        ("E=2|L=0,9999,0,14,1,1,2", "A: E E E L L", 2),
        (",1080,1080,14,1,1,2", "A: E L", 0),
        (",1079,0,14,1,1,2", "A: E L", 1),
        (",9999,1081,14,1,1,2", "A: E L", 1),
        (",9999,0,2,1,1,2", "A: E E E E - E E", 2),
        (",9999,0,14,3,1,2", "A: E - E E - E E E - - - - - E", 1),
        (",9999,0,14,1,2,2", "A: - E - E - - E E E E E E E -", 1),
        (",9999,0,14,1,1,1", "A: - - - - - E E", 0),
        (",9999,0,14,1,1,1", "A: - - - - - - E - - - - - E", 1),
    ] {
        let score = Desk::with("a.txt", instance(staff)).score("a.txt", &[row, "B: L - - - E E"]);
        assert_eq!(score, (hard, 0), "{staff} {row}");
    }
}

#[test]
fn days_off_are_musts_and_requests_and_cover_are_weighted() {
    let desk = Desk::with("a.txt", instance(NO_LIMITS));
    assert_eq!(desk.score("a.txt", &[]), (0, 50 + 2 + 2));
    assert_eq!(desk.score("a.txt", &["A: L", "B: L - E E E - L - - E"]), (3, 7 + 2 + 3));
}

#[test]
fn the_ward_starts_on_a_monday_and_has_named_rules() {
    let desk = Desk::with("week.txt", instance(NO_LIMITS));
    desk.convert("week.txt a.ron");
    let ward = desk.read("a.ron");
    for expected in [
        r#"name: "week""#,
        r#"first: "2014-01-06""#,
        r#"(rule: NotFollowedBy(first: Shift("L"), then: Shift("E")), priority: Must),"#,
        r#"(nurse: "B", date: "2014-01-08", until: "2014-01-09", code: "-"),"#,
        r#"on: Between("2014-01-10", "2014-01-11"), wish: For(Shift("E"))"#,
    ] {
        assert_eq!(ward.matches(expected).count(), 1, "{expected} in {ward}");
    }
}

#[test]
fn a_spreadsheets_commas_and_spaces_change_nothing() {
    let padded = instance(NO_LIMITS).replace(',', " , ").replace('\n', ",,\r\n");
    assert_eq!(Desk::with("a.txt", padded).score("a.txt", &["A: L E"]), (1, 4));
}

#[test]
fn slips_are_refused_with_their_line() {
    for (old, new, line, phrase) in [
        ("14\n", "0\n", 3, "1 to 1100 days"),
        ("14\n", "99999999999\n", 3, "1 to 1100 days"),
        ("14\n", "14\n28\n", 4, "one number"),
        ("L,600,E", "L,600,X", 7, "no shift \"X\""),
        ("L,600,E", "L,600,E,E", 7, "4 fields and needs 3"),
        ("L,600,E", "L,ten", 7, "\"ten\""),
        ("L,600,E", "L,600\nL,480", 8, "used twice"),
        ("E=14", "E:14", 9, "as in E=14"),
        ("9999,0,14", "9999,-1,14", 9, "\"-1\""),
        ("9999,0,14", "60,120,14", 9, "above the most"),
        ("B,2,3,9", "B,2,14", 12, "outside the period"),
        ("B,4,E,2", "C,4,E,2", 14, "no employee \"C\""),
        ("SECTION_DAYS_OFF", "SECTION_HOLIDAYS", 11, "\"SECTION_HOLIDAYS\""),
        ("0,E,0,0,0", "0,L,0,0,0", 20, "twice"),
    ] {
        let desk = Desk::with("a.txt", edited(&instance(NO_LIMITS), old, new));
        desk.refuses("check a.txt", &[&format!("a.txt, line {line}:"), phrase]);
    }
}

#[test]
fn a_file_cut_off_after_any_line_is_refused() {
    let whole = instance(NO_LIMITS);
    for (cut, _) in whole.trim_end().match_indices('\n') {
        Desk::with("a.txt", &whole[..cut]).refuses("check a.txt", &["cut off"]);
    }
}
