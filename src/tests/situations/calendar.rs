use crate::test_support::Sketch;

const WEEKDAYS_AND_SUNDAYS: &str = r#"
    (of: Shift("E"), on: Every([Mon, Tue, Wed, Thu, Fri, Sat]), ideal: (3, High)),
    (of: Shift("E"), on: Every([Sun]), ideal: (1, High))"#;

#[test]
fn a_holiday_is_staffed_like_a_sunday() {
    let ward = Sketch::new().add("cover", WEEKDAYS_AND_SUNDAYS);
    let holiday = r#"holidays: [(date: "2027-03-03")]"#;
    for ward in [
        ward.clone().calendar(r#"holidays: [(date: "2027-03-03", staffed_as: Sun)]"#),
        ward.clone()
            .calendar(holiday)
            .add("cover", r#"(of: Shift("E"), on: Holidays, ideal: (1, High))"#),
        ward.add("cover", r#"(of: Shift("E"), on: Date("2027-03-03"), ideal: (1, High))"#),
    ] {
        let solved = ward.solve(3, 7);
        assert_eq!(solved.on_duty(b'E'), [3, 3, 1, 3, 3, 3, 1]);
        assert_eq!(solved.said(), "");
    }
}

#[test]
fn one_entry_keeps_every_wednesday_free() {
    let fortnightly = r#"Repeating(days: [Wed], weeks: 2, from: "2027-02-22")"#;
    let ending = r#"Repeating(days: [Wed], weeks: 1, from: "2027-03-04", until: "2027-03-17")"#;
    for (on, free) in [
        ("Every([Wed])", &[2, 9, 16, 23][..]),
        (r#"Every([Wed]), except: ["2027-03-10"]"#, &[2, 16, 23]),
        (fortnightly, &[9, 23]),
        (ending, &[9, 16]),
    ] {
        let solved = Sketch::new()
            .add("cover", "(of: AnyShift, min: (1, Low))")
            .add(
                "requests",
                &format!(r#"(nurse: "ana", wish: For(Off), priority: Must, on: {on})"#),
            )
            .solve(1, 28);
        let off: Vec<usize> = solved.rows[0].match_indices('-').map(|(day, _)| day).collect();
        assert_eq!(off, free, "{on}");
    }
}

/// Starts on Wednesday 3 March. Weeks begin on Sunday, after a weekend of Friday and Saturday.
fn gulf(kind: &str) -> Sketch {
    Sketch::of(kind).starting(3).calendar("week_starts: Sun, weekend: [Fri, Sat]")
}

#[test]
fn weeks_follow_the_wards_calendar_part_weeks_too() {
    assert_eq!(
        gulf("Count(of: Work, most: 3, per: Week)").says(&["EEEE E--EE-- EEEE"]),
        "Ana has 4 working days from 3 to 6 March. The limit is 3.\n\
         Ana has 4 working days from 14 to 17 March. The limit is 3."
    );
    assert_eq!(
        gulf(r#"WeeklyRest(hours: "35")"#).says(&["EEEE EEEEEEE EEEE"]),
        "Ana has no unbroken rest of 35 hours from 7 to 13 March."
    );
}

#[test]
fn weekends_follow_the_wards_calendar_part_weekends_too() {
    assert_eq!(gulf("WholeWeekends").check(&["--EE ------E E"]).marked(), [".........^^."]);
    assert_eq!(gulf("WeekendsWorked(most: 0)").penalty(&["---- E----E"]), 1);
    assert_eq!(gulf("WeekendsInARow(most: 1)").penalty(&["---E -----E"]), 1);
    assert_eq!(gulf("Never(of: Work, on: Weekends)").check(&["EEEEE"]).marked(), ["..^^."]);
    let cover = gulf("WholeWeekends").add("cover", "(of: AnyShift, on: Weekends, min: (1, Must))");
    assert!(!cover.solve(1, 5).rows[0][2..4].contains('-'));
}
