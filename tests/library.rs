//! The public interface, as a program uses it.

#![cfg(test)]

use std::time::Duration;

use wardrota::{Date, Options, Status, Ward, methods};

const WARD: &str = r#"(
    format: 1,
    name: "Small ward",
    period: (first: "2027-03-01", last: "2027-03-03"),
    shifts: [(code: "E", paid: "7:30"), (code: "AL", kind: Leave, paid: "7:30")],
    nurses: [(id: "ann", name: "Ann"), (id: "bea", name: "Bea")],
    cover: [(of: Shift("E"), min: (1, Must), max: (1, Must))],
    rules: [],
    requests: [(nurse: "bea", on: Daily, wish: For(Off), priority: Weight(3))],
)"#;

fn day(day: i8) -> Date {
    Date::new(2027, 3, day).unwrap()
}

fn patient() -> Options {
    let mut options = Options::default();
    options.time = Duration::MAX;
    options
}

#[test]
fn a_ward_is_edited_solved_scored_and_saved() {
    let mut ward = Ward::from_text(WARD).unwrap();
    assert_eq!((ward.name(), ward.codes()), ("Small ward", vec!["-", "E", "AL"]));
    assert_eq!(ward.dates(), [day(1), day(2), day(3)]);
    assert_eq!(ward.score().unwrap().hard, 3);

    ward.pin("ann", day(2), "AL").unwrap();
    let outcome = ward.solve(&patient()).unwrap();
    assert_eq!((outcome.status, outcome.bound), (Status::Optimal, Some(3)));
    assert_eq!(ward.row("ann").unwrap(), ["E", "AL", "E"]);
    let score = ward.score().unwrap();
    let refused = &score.violations[0];
    assert_eq!((score.hard, score.penalty, refused.first), (0, 3, day(2)));
    assert_eq!(refused.nurses, [ward.nurses()[1].id.clone()]);

    let folder = tempfile::tempdir().unwrap();
    ward.save(folder.path().join("a.ron")).unwrap();
    assert_eq!(Ward::open(folder.path().join("a.ron")).unwrap(), ward);
    assert_eq!(Ward::from_text(&ward.to_text().unwrap()).unwrap(), ward);
}

#[test]
fn a_search_changes_what_is_set_unless_it_is_frozen() {
    let mut ward = Ward::from_text(WARD).unwrap();
    for date in ward.dates() {
        ward.set("bea", date, "E").unwrap();
    }
    ward.pin("bea", day(3), "E").unwrap();
    ward.unpin("bea", day(3)).unwrap();
    ward.freeze_through(Some(day(1))).unwrap();
    ward.solve(&patient()).unwrap();
    assert_eq!(ward.row("bea").unwrap(), ["E", "-", "-"]);
}

#[test]
fn a_mistake_is_named_and_changes_nothing() {
    let mut ward = Ward::from_text(WARD).unwrap();
    ward.pin("ann", day(1), "-").unwrap();
    let (before, mut guess) = (ward.clone(), Options::default());
    assert_eq!(guess.method, methods()[0]);
    guess.method = "guess".to_owned();
    for (result, words) in [
        (ward.set("cal", day(2), "E"), "no nurse with the id \"cal\""),
        (ward.set("ann", day(4), "E"), "outside the period"),
        (ward.pin("ann", day(2), "N"), "Use -, E or AL"),
        (ward.set("ann", day(1), "E"), "Unpin it first"),
        (ward.freeze_through(Some(day(1))), "no roster to freeze"),
        (ward.solve(&guess).map(drop), "no method \"guess\""),
        (ward.save("a.doc"), "End the name in .ron"),
        (Ward::from_text(&WARD.replace("rules", "rulez")).map(drop), "line 8"),
    ] {
        let error = result.unwrap_err().to_string();
        assert!(error.contains(words), "{error}");
    }
    assert_eq!(ward, before);
}

#[test]
fn a_nurse_who_has_left_gets_no_shift() {
    let text = WARD.replace(r#""Bea""#, r#""Bea", leaves: "2027-03-02""#);
    let mut ward = Ward::from_text(&text).unwrap();
    for result in [ward.set("bea", day(3), "E"), ward.pin("bea", day(3), "E")] {
        assert!(result.unwrap_err().to_string().contains("not on the staff"));
    }
    ward.pin("bea", day(3), "-").unwrap();
}

#[test]
fn what_is_handed_out_can_go_to_another_thread() {
    fn is_shareable<T: Send + Sync + 'static>() {}
    is_shareable::<(Ward, Options, wardrota::Outcome, wardrota::Score, wardrota::Error)>();
}
