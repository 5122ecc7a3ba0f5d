//! `--roster`, and writing `.roster`.

use crate::desk::{Desk, WARD, edited, roster};

#[test]
fn a_roster_survives_both_formats_whatever_its_names() {
    let ward = WARD.replace("\"bea\"", r#""<b&\"a>""#).replace("\"E\"", "\"E&<\"");
    let desk = Desk::with("a.ron", ward);
    desk.run("solve a.ron --threads 1 --iterations 20000 --out solved.ron");
    desk.convert("solved.ron solved.roster");
    desk.convert("a.ron again.ron --roster solved.roster");
    assert_eq!(desk.check("again.ron"), (0, 0));
    assert_eq!(desk.read("again.ron"), desk.read("solved.ron"));
}

#[test]
fn dates_days_off_and_remarks_are_read() {
    let desk = Desk::with("a.ron", WARD);
    let text = "<Roster><Penalty>99</Penalty><Violations><Cover n='1'>x</Cover></Violations>
        <Employee ID='bea'>
            <Assign><Date>2027-03-02</Date><Shift>E</Shift></Assign>
            <Assign><Shift>-</Shift><Day>0</Day></Assign>
        </Employee></Roster>";
    desk.write("a.roster", text);
    assert_eq!(desk.check("a.ron --roster a.roster"), (2, 10));
}

#[test]
fn a_roster_that_does_not_fit_is_refused_with_its_line() {
    let good = roster(&["ann: E E"]);
    for (old, new, phrases) in [
        ("\"ann\"", "\"cat\"", ["line 2:", "no nurse \"cat\""]),
        (">E<", ">X<", ["line 3:", "no shift \"X\""]),
        (">1<", ">3<", ["line 4:", "Day 3 (2027-03-04) is outside the period"]),
        (">1<", ">0<", ["line 4:", "Ann has two assignments on 2027-03-01"]),
        ("</Assign>", "<Bed>4</Bed></Assign>", ["line 3:", "<Bed> in <Assign>"]),
        ("</Roster>", "", ["line 5:", "cut off"]),
    ] {
        let desk = Desk::with("a.ron", WARD);
        desk.write("a.roster", edited(&good, old, new));
        desk.refuses("check a.ron --roster a.roster", &["a.roster", phrases[0], phrases[1]]);
    }
}

#[test]
fn another_wards_roster_is_matched_by_id_and_must_fit() {
    let nurses = r#"(id: "ann", name: "Ann"), (id: "bea", name: "Bea")"#;
    let other = edited(WARD, nurses, r#"(id: "bea", name: "B"), (id: "ann", name: "A")"#);
    let other =
        edited(&other, "rules: []", r#"roster: [("ann", "E E -"), ("bea", "- - E")], rules: []"#);
    let desk = Desk::with("a.ron", WARD);
    desk.write("b.ron", &other);
    assert_eq!(desk.check("a.ron --roster b.ron"), (0, 0));
    for (text, phrase) in [
        (WARD.to_owned(), "no roster yet"),
        (other.replace("2027", "2028"), "the same period"),
        (other.replace("bea", "cat"), "\"cat\""),
        (other.replace("E\"", "X\"").replace("E E", "X X"), "\"X\""),
    ] {
        desk.write("b.ron", text);
        desk.refuses("check a.ron --roster b.ron", &["b.ron", phrase]);
    }
}
