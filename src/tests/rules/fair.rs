use std::ops::RangeInclusive;

use crate::test_support::Sketch;
use crate::text::say;

const NIGHTS: &str = "FairShare(of: Nights)";

fn one_a_night(kind: &str) -> Sketch {
    Sketch::of(kind).add("cover", r#"(of: Shift("N"), ideal: (1, High))"#)
}

/// The numbers of nights, out of twelve, that each nurse may work without a complaint.
fn fair_nights(ward: &Sketch, nurses: usize) -> Vec<RangeInclusive<usize>> {
    let complaints = |nights: usize| {
        let row = format!("{:-<12}", "N".repeat(nights));
        let checked = ward.check(&vec![row.as_str(); nurses]);
        let ward = checked.ward;
        let unfair = checked
            .violations
            .into_iter()
            .filter(|v| say::violation(&ward, v).to_string().contains("fair share"));
        unfair.map(|v| v.nurses[0]).collect::<Vec<_>>()
    };
    let complaints: Vec<_> = (0..=12).map(complaints).collect();
    let range = |nurse: usize| {
        let fair = |those: &Vec<usize>| !those.contains(&nurse);
        complaints.iter().position(fair).unwrap()..=complaints.iter().rposition(fair).unwrap()
    };
    (0..nurses).map(range).collect()
}

#[test]
fn a_share_is_the_whole_numbers_on_either_side() {
    assert_eq!(fair_nights(&one_a_night(NIGHTS), 3), vec![4..=4; 3]);
    assert_eq!(fair_nights(&one_a_night(NIGHTS), 5), vec![2..=3; 5]);
}

#[test]
fn hours_are_fair_within_a_shift() {
    let hours = one_a_night("FairShare(of: Hours)");
    assert_eq!(fair_nights(&hours, 3), vec![4..=4; 3]);
    assert_eq!(fair_nights(&hours, 5), vec![2..=3; 5]);
}

#[test]
fn shares_follow_contracts_and_leave() {
    let part_time = one_a_night(NIGHTS).nurse(0, r#"weekly_hours: "20""#);
    assert_eq!(fair_nights(&part_time.nurse(1, r#"weekly_hours: "40""#), 2), [4..=4, 8..=8]);
    assert_eq!(fair_nights(&one_a_night(NIGHTS).pins(0, "????AAAAKKKK"), 2), [3..=3, 9..=9]);
    assert_eq!(fair_nights(&one_a_night(NIGHTS).pins(0, "????----NNNN"), 2), [6..=6, 6..=6]);
}

#[test]
fn days_off_pinned_next_to_leave_are_part_of_it() {
    assert_eq!(fair_nights(&one_a_night(NIGHTS).pins(0, "?-?--AA--AA-"), 2)[0], 2..=3);
}

#[test]
fn what_one_nurse_carries_the_others_make_up() {
    let ward = one_a_night(NIGHTS).nurse(0, "carried: (nights: 3)");
    assert_eq!(fair_nights(&ward, 3), [2..=2, 5..=5, 5..=5]);
    assert_eq!(fair_nights(&ward.nurse(1, "carried: (nights: -3)"), 3), [1..=1, 7..=7, 4..=4]);
}

#[test]
fn bank_staff_trainees_and_those_excused_take_no_share() {
    let ward = one_a_night(NIGHTS)
        .rule(r#"Never(of: Shift("N"))"#, r#"Must, who: Nurses(["cleo"])"#)
        .nurse(0, "bank_cost: 1")
        .nurse(1, "supernumerary: true");
    assert_eq!(fair_nights(&ward, 5), [0..=12, 0..=12, 0..=12, 6..=6, 6..=6]);
}

#[test]
fn a_nurse_who_works_only_nights_takes_more_of_them() {
    let ward = one_a_night(NIGHTS)
        .rule(r#"Never(of: Shifts(["E", "L"]))"#, r#"Must, who: Nurses(["ana"])"#);
    // 12 Earlies and 12 nights are 210 hours, of which a third is 7 nights.
    let ward = ward.add("cover", r#"(of: Shift("E"), min: (1, Must))"#);
    assert_eq!(fair_nights(&ward, 3), [7..=7, 2..=3, 2..=3]);
}

#[test]
fn seniors_share_the_nights_that_only_they_can_cover() {
    let ward = Sketch::new()
        .rule(NIGHTS, r#"Low, who: Skill("Senior")"#)
        .add("cover", r#"(of: Shift("N"), skill: "Senior", min: (1, Low))"#)
        .add("cover", r#"(of: Shift("N"), min: (1, Low))"#);
    let ward = ward.nurse(0, r#"grade: "Senior""#).nurse(1, r#"grade: "Senior""#);
    assert_eq!(fair_nights(&ward, 4)[..2], [6..=6, 6..=6]);
}

#[test]
fn every_load_is_told() {
    let holidays = r#"holidays: [(date: "2027-03-08"), (date: "2027-03-09")]"#;
    for (load, all, none, fair) in [
        ("Hours", "90 hours", "no hours", "45 hours"),
        ("Nights", "9 nights", "no nights", "4.5"),
        (r#"Shifts(Shift("N"))"#, "9 nights", "no nights", "4.5"),
        ("Weekends", "2 weekends", "no weekends", "1"),
        ("Holidays", "2 holidays", "no holidays", "1"),
    ] {
        let ward = one_a_night(&format!("FairShare(of: {load})")).starting(6).calendar(holidays);

        assert_eq!(
            ward.says(&["NNNNNNNNN", "---------"]),
            format!(
                "Ana has {all}. A fair share is {fair}.\nBen has {none}. A fair share is {fair}."
            )
        );
    }
}
