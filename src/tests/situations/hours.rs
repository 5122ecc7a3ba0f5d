use crate::io::Opened;
use crate::test_support::Checked;
use crate::test_support::Sketch;
use crate::ward::Cell;

const NO_HOURS: &str = r#"Hours(most: "0")"#;

fn with_absences(sketch: Sketch) -> Sketch {
    sketch.shifts(
        r#"(code: "A", kind: Leave, paid: "7:30"), (code: "K", kind: Leave, paid: "0"),
           (code: "S", kind: Leave, paid: "3:45", time: ("09:00", "12:45"), groups: ["days"]),
           (code: "E", time: ("09:00", "17:00"), paid: "8", groups: ["days"])"#,
    )
}

#[test]
fn each_kind_of_absence_credits_its_own_hours() {
    assert_eq!(
        with_absences(Sketch::of(NO_HOURS)).says(&["AKSSS-"]),
        "Ana has 18 h 45 min in this period. The limit is 0 hours."
    );
}

#[test]
fn no_absence_counts_as_cover() {
    for of in ["AnyShift", r#"Group("days")"#, r#"Hours("10:00", "11:00")"#] {
        let ward = with_absences(Sketch::new()).add("cover", &format!("(of: {of}, min: (1, Low))"));
        assert_eq!(ward.penalty(&["AKSE"]), 3, "{of}");
    }
}

#[test]
fn a_night_is_counted_once_on_the_day_that_it_starts() {
    let ward = Sketch::of(NO_HOURS).rule(r#"Count(of: Group("nights"), most: 0)"#, "Low");
    assert_eq!(
        ward.says(&["N|--N"]),
        "Ana has 10 hours in this period. The limit is 0 hours.\n\
         Ana has 1 night in this period. The limit is 0."
    );
    assert_eq!(
        Sketch::of(r#"Hours(most: "0", per: Week)"#).says(&["------N -------"]),
        "Ana has 10 hours from 1 to 7 March. The limit is 0 hours."
    );
    let cover = Sketch::new().add("cover", r#"(of: Shift("N"), max: (0, Low))"#);
    assert_eq!(cover.check(&["N|--N"]).marked(), ["..^"]);
}

#[test]
fn odd_minutes_are_exact_in_every_total() {
    let told = |kind: &str| {
        let ward =
            Sketch::of(kind).shifts(r#"(code: "D", time: ("07:00", "17:43"), paid: "10:43")"#);
        ward.nurse(0, r#"weekly_hours: "32:08""#).says(&["DDD----"])
    };
    assert_eq!(told(r#"Hours(least: "32:09", most: "32:09")"#), "");
    assert_eq!(
        told(r#"Hours(most: "32:08", per: Rolling(7))"#),
        "Ana has 32 h 9 min in this period. The limit is 32 h 8 min."
    );
    assert_eq!(
        told(r#"ContractHours(over: "0")"#),
        "Ana has 32 h 9 min, which is 1 minute over the contract's 32 h 8 min."
    );
    assert_eq!(told(r#"Rest(hours: "13:17")"#), "");
    assert!(told(r#"Rest(hours: "13:18")"#).starts_with("Ana has only 13 h 17 min of rest"));
}

#[test]
fn a_cell_changed_by_hand_is_scored_without_lowering_again() {
    let sketch = Sketch::of(r#"Hours(most: "15")"#).rule(r#"Rest(hours: "11")"#, "Must");
    let sketch = sketch.add("cover", r#"(of: Shift("E"), min: (1, High))"#);
    let Opened { ward, model } = sketch.add("roster", r#"("ana", "E E")"#).open(1, 2);
    let mut roster = ward.grid();
    let mut titles_with = |code: &str| -> Vec<String> {
        roster[Cell { nurse: 0, day: 0 }] = ward.code(code).unwrap();
        let found = Checked::of(ward.clone(), &model, &roster).violations;
        found.iter().map(|v| crate::text::say::heading(&ward, v.origin).to_string()).collect()
    };
    assert_eq!(titles_with("N"), ["Rest between shifts", "Cover", "Hours"]);
    assert_eq!(titles_with("E"), [""; 0]);
}
