//! Jan, Yamamoto and Ohuchi, "Evolutionary Algorithms for Nurse Scheduling Problem", 2000.

use crate::test_support::Sketch;

const NIGHTS: &str = r#"Group("nights")"#;

/// Table 1.
fn ward() -> Sketch {
    Sketch::new().shifts(
        r#"(code: "d", time: ("08:00", "16:00"), paid: "8"),
           (code: "n", time: ("16:00", "24:00"), paid: "8", groups: ["nights"]),
           (code: "l", time: ("00:00", "08:00"), paid: "8", groups: ["nights"]),
           (code: "A", kind: Leave, paid: "0"), (code: "K", kind: Sick, paid: "0")"#,
    )
}

/// Table 3, and equations 5 and 6.
fn fitness() -> Sketch {
    let costs = r#"[("l l n n", 0), ("l l n", 40), ("l n n", 40), ("l n", 60)]"#;
    ward()
        .rule(&format!("Blocks(of: {NIGHTS}, costs: {costs}, any_other: 120)"), "Low")
        .rule(&format!("Run(of: {NIGHTS}, most: 4)"), "High")
        .rule(&format!("Gap(of: {NIGHTS}, least: 11, most: 11)"), "Low, charged: Squared")
}

/// Equations 2 to 4, which are also items 5 to 7 of Table 2.
const COVER: &str = r#"(of: Shift("d"), min: (9, Must)),
    (of: Shift("n"), min: (2, Must), max: (2, Must)),
    (of: Shift("l"), min: (2, Must), max: (2, Must))"#;

#[test]
fn blocks_of_nights_cost_what_the_paper_says() {
    let cost = |block: &str| fitness().penalty(&[&format!("d{block}d")]);
    assert_eq!(["llnn", "lln", "lnn", "ln", "nl", "n"].map(cost), [0, 40, 40, 60, 120, 120]);
    assert_eq!(["lllnn", "lllnnn"].map(cost), [120 + 100, 120 + 200]);
}

#[test]
fn a_gap_costs_its_squared_distance_from_eleven_days() {
    for gap in 1..20 {
        let row = format!("dllnn|A{}llnnd", "d".repeat(gap - 1));
        assert_eq!(fitness().penalty(&[&row]), (gap as i64 - 11).pow(2), "{gap}");
    }
}

#[test]
fn a_block_or_gap_that_is_cut_off_pays_only_what_it_cannot_avoid() {
    let rows = ["nnddl", "ddln", "ddn", "ldd", "dddddddddddddll"];
    assert_eq!(rows.map(|row| fitness().penalty(&[row])), [81, 40, 120, 120, 4]);
}

#[test]
fn the_fifteen_day_cycle_is_a_perfect_roster() {
    let cycle = "llnnddddddddddd".repeat(4);
    let row = |nurse: usize| format!("{}|{}", &cycle[nurse..][..15], &cycle[nurse + 15..][..30]);
    let rows: Vec<String> = (0..15).map(row).collect();
    let mut rows: Vec<&str> = rows.iter().map(String::as_str).collect();
    let ward = fitness().add("cover", COVER);
    assert_eq!(ward.says(&rows), "");
    // Each of her two blocks leaves four shifts one short.
    rows.pop();
    assert_eq!(ward.check(&rows).score.hard_cover, 8);
}

/// Each item of Table 2, with a roster that keeps it and one that breaks it. Item 4, one shift a
/// day, is the shape of a roster.
#[test]
fn every_restriction_of_table_2_can_be_written() {
    let must = |kind: &str| ward().rule(kind, "Must");
    let skilled = |line: &str| ward().nurse(0, r#"grade: "Skilled""#).add("cover", line);
    let then =
        |first: &str, then: &str| must(&format!("NotFollowedBy(first: {first}, then: {then})"));
    let (day, night, late) = (r#"Shift("d")"#, r#"Shift("n")"#, r#"Shift("l")"#);
    let chief = ward().rule(&format!("Never(of: {NIGHTS})"), r#"Must, who: Nurses(["ana"])"#);
    let exactly_one =
        |of: &str| ward().add("cover", &format!("(of: {of}, min: (1, Must), max: (1, Must))"));
    let day_off = r#"(nurse: "ana", on: Daily, wish: For(Off), priority: Must)"#;
    let items = [
        (1, chief, ["d", "n"], ["l", "d"]),
        (2, ward().pins(0, "AK"), ["AK", "nn"], ["An", "nn"]),
        (
            3,
            skilled(r#"(of: Shift("n"), skill: "Skilled", min: (1, Must))"#),
            ["n", "n"],
            ["d", "n"],
        ),
        (5, ward().add("cover", r#"(of: Shift("d"), min: (1, Must))"#), ["d", "d"], ["n", "l"]),
        (6, exactly_one(night), ["n", "d"], ["n", "n"]),
        (7, exactly_one(late), ["l", "d"], ["d", "d"]),
        (
            8,
            skilled(r#"(of: Shift("l"), skill: "Skilled", min: (1, Must), max: (1, Must))"#),
            ["l", "l"],
            ["d", "l"],
        ),
        (9, must(&format!("NeverTogether(of: {late})")), ["ld", "nd"], ["ld", "ld"]),
        (10, must("Count(of: Off, least: 1, most: 1)"), ["d-", "Ad"], ["d-", "dd"]),
        (11, then(night, day), ["dn", "n-"], ["dn", "nd"]),
        (12, then(day, late), ["ld", "-l"], ["ld", "dl"]),
        (13, must(&format!("Gap(of: {NIGHTS}, least: 7)")), ["ndddddddl"; 2], ["nddddddll"; 2]),
        (14, then("Leave", NIGHTS), ["Ad", "nn"], ["Al", "nn"]),
        (15, ward().pins(0, "n").asks("For(Off)", &[1]), ["n", "d"], ["-", "d"]),
        (16, ward().add("requests", day_off), ["-", "d"], ["d", "-"]),
        (17, must(&format!("AlwaysTogether(of: {NIGHTS})")), ["nd", "n-"], ["nd", "l-"]),
    ];
    for (item, ward, kept, broken) in items {
        assert!(ward.check(&kept).score.keeps_every_must(), "item {item}");
        assert!(!ward.check(&broken).score.keeps_every_must(), "item {item}");
    }
}
