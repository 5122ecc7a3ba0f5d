use crate::score::Score;
use crate::test_support::Sketch;

fn cover(lines: &str) -> Sketch {
    Sketch::new().add("cover", lines)
}

#[test]
fn each_level_has_its_own_priority() {
    let ward = cover(
        r#"(of: Shift("E"), min: (2, Must), ideal: (3, Normal), above_ideal: Low, max: (4, High))"#,
    );
    let score = |on: usize| ward.check(&[["E"].repeat(on), ["L"].repeat(6 - on)].concat()).score;
    let expected = [(4, 30), (1, 20), (0, 10), (0, 0), (0, 1), (0, 102), (0, 203)];
    for (on, (day, penalty)) in expected.into_iter().enumerate() {
        assert_eq!(score(on), Score { hard_nurse: 0, hard_cover: day, penalty }, "{on} on duty");
    }
}

#[test]
fn a_shortage_marks_nobody_and_an_excess_marks_those_on_duty() {
    let ward = cover(r#"(of: Shift("E"), min: (1, Must), ideal: (1, Low), max: (1, High))"#);
    let checked = ward.check(&["-E", "LE", "--"]);
    assert_eq!(
        checked.said(),
        "Monday 1 March has nobody on Early. The minimum is 1.\n\
         Tuesday 2 March has 2 nurses on Early. The limit is 1.\n\
         Monday 1 March has nobody on Early. The ideal is 1.\n\
         Tuesday 2 March has 2 nurses on Early. The ideal is 1."
    );
    assert_eq!(checked.marked(), [".^", ".^", ".."]);
}

#[test]
fn groups_and_skills_count_whom_they_name() {
    let told = |of: &str| {
        cover(&format!("(of: {of}, min: (9, Low))"))
            .add("skills", r#""Lead""#)
            .add("skill_groups", r#"(name: "Senior", any_of: ["Lead", "Band 6"])"#)
            .nurse(0, r#"grade: "Band 6", skills: ["Lead"]"#)
            .nurse(1, r#"skills: ["Lead"]"#)
            .says(&["N", "E", "N", "S"])
    };
    for (of, has) in [
        ("AnyShift", "3 nurses on duty"),
        (r#"Group("nights")"#, "2 nurses on Nights"),
        (r#"AnyShift, skill: "Senior""#, "2 of the Senior staff on duty"),
        (r#"Shift("E"), skill: "Band 6""#, "none of the Band 6 staff on Early"),
    ] {
        assert_eq!(told(of), format!("Monday 1 March has {has}. The minimum is 9."));
    }
}

#[test]
fn cover_by_the_hour_is_met_by_any_shifts_that_fill_it() {
    let ward = cover(r#"(of: Hours("08:00", "20:00"), min: (1, Must))"#);
    assert_eq!(ward.says(&["E", "L"]), "");
    assert_eq!(
        ward.says(&["E", "E"]),
        "Monday 1 March has nobody from 15:00 to 20:00. The minimum is 1."
    );
    let one_shift = cover(r#"(of: Throughout("08:00", "14:00"), min: (2, Must))"#);
    assert_eq!(
        one_shift.says(&["E", "L"]),
        "Monday 1 March has 1 nurse from 08:00 to 14:00. The minimum is 2."
    );
}

#[test]
fn the_small_hours_are_covered_by_the_night_before() {
    let ward = cover(r#"(of: Hours("02:00", "05:00"), min: (1, Low))"#);
    let short = |row: &str| -> Vec<_> {
        ward.check(&[row]).violations.iter().map(|v| v.days.start).collect()
    };
    assert_eq!(short("N|-N-"), [1]);
    assert_eq!(short("-|N-N"), [0, 2]);
    // Without history, nothing is known of the first morning.
    assert_eq!(short("NN-"), [0; 0]);
}

#[test]
fn cover_at_all_hours_runs_on_into_the_next_morning() {
    let ward = cover(r#"(of: Hours("08:00", "08:00"), min: (1, Low))"#);
    assert_eq!(ward.says(&["EE", "LL", "NN"]), "");
    assert_eq!(
        ward.says(&["EE", "LL", "-N"]),
        "Monday 1 March has nobody from 21:30 to 07:00. The minimum is 1."
    );
}

#[test]
fn the_most_specific_line_holds_whatever_the_order() {
    let mut lines = [
        "Daily, min: (1, Low)",
        "Every([Tue, Wed, Thu, Fri, Sat]), min: (2, Low)",
        r#"Repeating(days: [Wed, Thu, Fri, Sat], weeks: 2, from: "2027-03-01"), min: (3, Low)"#,
        "Holidays, min: (4, Low)",
        r#"Between("2027-03-05", "2027-03-06"), min: (5, Low)"#,
        r#"Date("2027-03-06"), min: (6, Low)"#,
        r#"Date("2027-03-07")"#,
    ]
    .map(|line| format!(r#"(of: Shift("E"), on: {line})"#));
    for _ in 0..2 {
        let holidays = r#"holidays: [(date: "2027-03-04"), (date: "2027-03-05")]"#;
        let found = cover(&lines.join(",")).calendar(holidays).check(&["-------"]).violations;
        assert_eq!(found.iter().map(|v| v.size).collect::<Vec<_>>(), [1, 2, 3, 4, 5, 6]);
        lines.reverse();
    }
}

#[test]
fn a_dated_line_leaves_other_subjects_alone() {
    let ward = cover(
        r#"(of: Shift("E"), skill: "Senior", min: (1, High)), (of: Shift("L"), min: (1, Normal)),
           (of: Shift("E"), on: Date("2027-03-01"), min: (1, Low))"#,
    );
    assert_eq!(ward.nurse(0, r#"grade: "Senior""#).penalty(&["-"]), 111);
}
