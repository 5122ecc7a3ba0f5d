//! `wardrota-cli explain`

use serde_json::json;

use crate::desk::{Desk, WARD, edited};

/// Ann is pinned off on the last day, on which Bea is no longer on the staff.
fn impossible() -> Desk {
    Desk::with("ward.ron", edited(WARD, r#"name: "Bea""#, r#"name: "Bea", leaves: "2027-03-02""#))
}

#[test]
fn a_possible_ward_has_nothing_to_explain() {
    let desk = Desk::with("ward.ron", WARD);
    let run = desk.run("explain ward.ron");
    assert!(
        run.code == 0 && run.out.ends_with("A roster exists that keeps every Must.\n"),
        "{run:?}"
    );
    assert_eq!(
        desk.run("explain ward.ron --json").json(),
        json!({ "status": "feasible", "findings": [], "conflict": null })
    );
}

#[test]
fn an_impossible_ward_gets_its_conflict_and_ways_out() {
    let run = impossible().run("explain ward.ron");
    assert_eq!(run.code, 1);
    assert_eq!(
        run.out,
        "Small ward, 1 to 3 March 2027

Found by counting
  Wednesday 3 March needs 1 nurse on Early, but nobody is available: Ann is pinned to a day off \
and Bea is not on the staff then.

These cannot all hold
  Wednesday 3 March needs 1 nurse on Early.
  Ann is pinned to a day off on Wednesday 3 March.
  Bea is not on the staff on Wednesday 3 March.

Ways out, each checked by solving
  Book 1 agency nurse for Early on Wednesday 3 March
  Lower the cover to 0 nurses on Early on Wednesday 3 March
  Release Ann's day off on Wednesday 3 March

No roster keeps every Must.
"
    );
}

#[test]
fn json_gives_each_member_its_nurses_and_dates() {
    let run = impossible().run("explain ward.ron --json");
    let json = run.json();
    assert_eq!((run.code, &json["status"]), (1, &json!("infeasible")));
    assert_eq!(json["findings"][0]["nurses"], json!(["ann", "bea"]));
    assert_eq!(json["conflict"]["smallest"], true);
    assert_eq!(json["conflict"]["ways_out"].as_array().unwrap().len(), 3);
    assert_eq!(
        json["conflict"]["members"][1],
        json!({
            "nurses": ["ann"],
            "first": "2027-03-03",
            "last": "2027-03-03",
            "text": "Ann is pinned to a day off on Wednesday 3 March.",
        })
    );
}

#[test]
fn only_the_nurse_at_fault_in_an_instance_is_named() {
    // Six shifts are due in a week, but no more than two may be worked in a row.
    let instance = "SECTION_HORIZON\n7\nSECTION_SHIFTS\nD,480,\nSECTION_STAFF\n\
                    Ann,,3360,0,7,1,1,1\nBea,,3360,2880,2,1,1,1\nSECTION_DAYS_OFF\n\
                    SECTION_SHIFT_ON_REQUESTS\nSECTION_SHIFT_OFF_REQUESTS\nSECTION_COVER\n";
    let cover: String = (0..7).map(|day| format!("{day},D,1,100,1\n")).collect();
    let run = Desk::with("week.txt", instance.to_owned() + &cover).run("explain week.txt");
    assert_eq!(run.code, 1, "{run:?}");
    assert!(run.out.contains("Bea must have at least 48 hours in this period."), "{run:?}");
    assert!(run.out.contains("Bea may have at most 2 working days in a row."), "{run:?}");
    assert!(!run.out.contains("Ann"), "{run:?}");
}

#[test]
fn a_missing_file_is_refused() {
    impossible().refuses("explain absent.ron", &["absent.ron"]);
}
