use std::path::Path;

use crate::io::parse_ward;

const WARD: &str = r#"(
    format: 1,
    name: "Ward 3 (east)",
    period: (first: "2027-03-01", last: "2027-03-03"),
    shifts: [
        (code: "E", time: ("07:00", "15:00"), paid: "7:30", by_hand: false),
    ],
    nurses: [
        (id: "ann", name: "Ann"),
        (id: "bea", name: "Bea"),
    ],
    requests: [
        (nurse: "ann", on: Daily, wish: For(Off)),
        // Asked in January.
        (nurse: "bea", on: Date("2027-03-02"), wish: For(Shift("E")), priority: Weight(5)),
    ],
    roster: [
        ("ann", "E E -"),
    ],
)"#;

fn error(text: &str) -> String {
    parse_ward(Path::new("a.ron"), text).unwrap_err().to_string()
}

#[test]
fn a_ward_is_written_one_entry_a_line_and_reads_back() {
    let ward = super::parse(WARD).unwrap().ward;
    let text = super::write(&ward).unwrap();
    assert!(text.lines().any(|line| line.trim() == r#"(id: "bea", name: "Bea"),"#), "{text}");
    assert!(!text.contains("Some("), "{text}");
    assert_eq!(super::parse(&text).unwrap().ward, ward);
}

#[test]
fn a_file_cut_off_anywhere_is_named_as_such() {
    for cut in 1..WARD.len() {
        let error = error(&WARD[..cut]);
        assert!(error.contains("cut off"), "{}\n{error}", &WARD[..cut]);
    }
}

#[test]
fn a_slip_is_named_with_its_place_and_remedy() {
    let slips = [
        (r#"nurse: "bea""#, r#"nurse: "bee""#, "line 15:", "no nurse with the id \"bee\""),
        (r#"Shift("E")"#, r#"Shift("X")"#, "line 15:", "no shift with the code \"X\""),
        ("E E -", "E E", "line 18:", "This row has 2 days"),
        ("2027-03-03", "2027-02-03", "line 4:", "earlier date first"),
        ("2027-03-02", "2/3/2027", "line 15,", "This is not a date"),
        ("2027-03-02", "2027-02-30", "line 15,", "This is not a date"),
        (r#"name: "Bea""#, r#"nmae: "Bea""#, "line 10, column 21:", "Perhaps you mean \"name\""),
        (r#", name: "Bea""#, "", "line 10,", "`name` is missing"),
        (r#""Ann"),"#, r#""Ann")"#, "line 10,", "A comma"),
        ("Daily", "Sometimes", "line 13, column 28:", "Use Daily, Every,"),
        ("7:30", "7.30", "line 6,", "as in \"7:30\""),
        ("Weight(5)", "Weight(-5)", "line 15,", "negative or too large"),
        ("Weight(5)", "Weight(99999999999)", "line 15,", "negative or too large"),
        ("Weight(5)", "Weight(2.5)", "line 15,", "cannot have decimals"),
        (r#""Ann""#, r#""Änn", bank_cost: 2.5"#, "line 9,", "cannot have decimals"),
        (r#""Ann""#, r#""Ann", carried: (nights: "2")"#, "line 9,", "without quotation marks"),
        (r#""Ann""#, r#""Ann", carried: (nights: inf)"#, "line 9,", "Give -3000 to 3000"),
        (r#""Ann""#, r#""Ann", carried: (nights: 3001)"#, "line 9,", "Give -3000 to 3000"),
        ("roster:", "spellings: (codes: []), roster:", "line 17,", "curly brackets"),
        (r#""Ann""#, "“Ann”", "line 9,", "straight double quotation marks"),
    ];
    for (right, wrong, place, words) in slips {
        let error = error(&WARD.replace(right, wrong));
        assert!(error.starts_with(&format!("a.ron, {place}")) && error.contains(words), "{error}");
    }
}

#[test]
fn a_newer_file_is_named_as_such_whatever_it_holds() {
    for text in [
        WARD.replace("format: 1,", "format: 3, beds: 30,"),
        WARD.replace("format: 1,", "beds: {1: Bay(4)}, format: 3,"),
        WARD.replace("format: 1,", "").replace("roster:", "rota: [], format: 7, roster:"),
        "(format: 3, @ a new syntax".to_owned(),
    ] {
        assert!(error(&text).contains("Update wardrota"), "{}", error(&text));
    }
}

#[test]
fn other_text_is_not_taken_for_a_ward() {
    for text in ["Dear Ann,", "<?xml version=\"1.0\"?>", "{\"format\": 1}", "[1, 2]"] {
        assert!(error(text).contains("not a ward file"), "{}", error(text));
    }
}

#[test]
fn deep_nesting_is_refused() {
    let deep = format!("{}Off{}", "Not(".repeat(100_000), ")".repeat(100_000));
    assert!(error(&WARD.replace("Off", &deep)).contains("nested too deeply"));
}

#[test]
fn nesting_up_to_the_stated_limit_is_read_and_written() {
    // The ward, its requests, the request and its wish take four levels.
    let levels = super::DEEPEST - 4;
    let deep = format!("{}Off{}", "Not(".repeat(levels), ")".repeat(levels));
    let ward = super::parse(&WARD.replace("Off", &deep)).unwrap().ward;
    assert_eq!(super::parse(&super::write(&ward).unwrap()).unwrap().ward, ward);
}

#[test]
fn names_are_written_as_they_are_spelt_and_any_text_reads_back() {
    let mut ward = super::parse(WARD).unwrap().ward;
    ward.name = "O'Brien, กิ่ง, कुसुम".to_owned();
    ward.about = "\\' \\\\' \\u{301} \\\u{301} \"\u{301} \r\n\t\0\u{1a}\u{200b} \\".to_owned();
    let text = super::write(&ward).unwrap();
    assert!(text.contains(&ward.name), "{text}");
    assert!(!text.contains(|letter: char| letter.is_control() && letter != '\n'), "{text}");
    assert_eq!(super::parse(&text).unwrap().ward, ward);
}

#[test]
fn text_may_begin_with_a_byte_order_mark() {
    assert!(super::parse(&format!("\u{feff}{WARD}")).is_ok());
}

#[test]
fn a_spelling_cannot_have_two_meanings() {
    let twice = r#"spellings: (codes: {"x": "E", "x": "-"}), roster:"#;
    let error = error(&WARD.replace("roster:", twice));
    assert!(error.contains("line 17,") && error.contains("\"x\" is given twice"), "{error}");
}
