//! Where one day, period or kind of day meets the next.

use crate::test_support::Sketch;

/// The default rules, and a strong reason for Ana to work `code` every day.
fn wanting(code: &str) -> Sketch {
    let wish = format!(r#"(nurse: "ana", on: Daily, wish: For(Shift("{code}")), priority: High)"#);
    Sketch::new().default_rules().add("requests", &wish)
}

#[test]
fn a_run_goes_on_from_the_last_period() {
    for (past, second) in [("-EEEEE", "-"), ("-EESEE", "-"), ("EAEEEE", "E")] {
        let solved = wanting("E").history(0, past).pins(0, "E").solve(1, 2);
        assert_eq!(solved.rows[0], format!("E{second}"), "{past}");
    }
}

#[test]
fn a_run_already_too_long_ends_at_once_and_is_not_charged_again() {
    let solved = wanting("E").history(0, "EEEEEEEE").solve(1, 3);
    assert_eq!(solved.rows, ["-EE"]);
    assert!(solved.score.keeps_every_must());
}

#[test]
fn rest_goes_on_from_the_last_periods_night() {
    let first_day = |code: &str| wanting(code).history(0, "N").solve(1, 1).rows[0] == code;
    assert_eq!(["E", "L", "N"].map(first_day), [false, false, true]);
    assert_eq!(
        Sketch::new().default_rules().says(&["N|L"]),
        "Ana has only 6 hours of rest between Night on Sunday 28 February and Late on Monday 1 \
         March. The minimum is 11 hours."
    );
}

#[test]
fn a_night_may_lie_at_the_start_of_its_date() {
    let ward = Sketch::new().default_rules().shifts(
        r#"(code: "D", name: "Day", time: ("08:00", "16:00"), paid: "8"),
           (code: "E", name: "Evening", time: ("16:00", "24:00"), paid: "8"),
           (code: "N", name: "Night", time: ("00:00", "08:00"), paid: "8"),
           (code: "A", kind: Leave, paid: "8")"#,
    );
    let hours_short = |row: &str| ward.check(&[row]).score.hard_nurse;
    assert_eq!(["DN", "EN", "ED", "ND", "NN", "NE"].map(hours_short), [3, 11, 3, 0, 0, 0]);
    assert_eq!(ward.says(&["NAEA"]), "");
}

#[test]
fn no_night_runs_into_leave() {
    let solved = wanting("N").pins(0, "???A?").solve(1, 5);
    assert_eq!(solved.counts("N"), [3]);
    assert!(!solved.rows[0].contains("NA"));
    assert_eq!(
        Sketch::new().default_rules().says(&["LANA"]),
        "Ana's Night on Wednesday 3 March runs into Annual leave the next morning."
    );
}

#[test]
fn no_night_comes_before_a_study_day() {
    let solved = wanting("N").pins(0, "??S?").solve(1, 4);
    assert!(solved.score.keeps_every_must());
    assert_eq!(solved.rows, ["N-SN"]);
    assert_eq!(Sketch::new().default_rules().check(&["LS"]).score.hard_nurse, 1);
}

#[test]
fn required_and_preferred_rest_are_both_honoured() {
    let ward = |priority: &str| {
        let cover = format!("(of: AnyShift, min: (1, {priority}))");
        Sketch::new()
            .rule(r#"RestAfter(of: Group("nights"), hours: "24")"#, "Must")
            .rule(r#"RestAfter(of: Group("nights"), hours: "48")"#, "Normal")
            .rule(r#"Never(of: Shift("N"))"#, "Must")
            .history(0, "N")
            .add("cover", &cover)
    };
    assert_eq!(ward("Low").solve(1, 3).rows, ["--L"]);
    let pressed = ward("Must").solve(1, 2);
    assert_eq!(pressed.rows, ["-L"]);
    assert_eq!((pressed.score.hard_nurse, pressed.score.penalty), (0, 180));
}
