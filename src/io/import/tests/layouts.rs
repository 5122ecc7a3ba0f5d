use super::*;

fn count(wanted: &str, days: std::ops::Range<i32>) -> String {
    joined(days, |day| (0..4).filter(|&nurse| code(nurse, day) == wanted).count().to_string())
}

fn dressed() -> String {
    format!(
        "St Mary's, Ward 7, March 2027\n\nNo.;Staff no;Name;Band;Contract hours;{};E;L;N;Hours\n;;;;;{}\n{}\n;;Early;;;{}\n;;N;;;{}\n\nKey: E = Early 07:00-15:00, L = Late 13:00-21:00\nApproved by:;;;;;Date:",
        dates(0..31, "%-d"),
        dates(0..31, "%a"),
        lines(0..31, "{n};100{n};{name};Band 5;37,5;{shifts};7;7;6;150"),
        count("E", 0..31),
        count("N", 0..31),
    )
}

#[test]
fn numbering_details_totals_and_notes_are_told_from_the_roster() {
    let ward = assert_reads(&dressed(), 0..31);
    let nurse = &ward.nurses[1];
    assert_eq!(
        (&*nurse.id, &*nurse.grade, nurse.weekly_hours.unwrap().0),
        ("1002", "Band 5", 2250)
    );
    assert_eq!(ward.name, "St Mary's, Ward 7");
    let reading = reading(&dressed());
    let roles = [(0, 0), (2, 5), (3, 5), (4, 2), (4, 3), (4, 8), (4, 37), (9, 5), (12, 0)];
    let expected = [
        Role::Heading,
        Role::Date,
        Role::Heading,
        Role::Name,
        Role::Detail,
        Role::Code,
        Role::Ignored,
        Role::Ignored,
        Role::Legend,
    ];
    assert_eq!(roles.map(|(row, column)| reading.role(CellRef { row, column })), expected);
    assert_says(&reading.remarks, "Row 10 (\"Early\") and row 11 (\"N\") are ignored as totals");
    assert_says(&reading.remarks, "column AN (\"Hours\")");
}

#[test]
fn nurses_may_run_across() {
    assert_reads(&turned(&plain(0..31)), 0..31);
    assert_reads(&turned(&dressed()), 0..31);
    let body = format!(
        "Day;{}\nDate;{}\n{}",
        dates(0..31, "%A"),
        dates(0..31, "%-d"),
        lines(0..31, "{name};{shifts}")
    );
    assert_reads(&format!("Rota for March 2027\n\n{}", turned(&body)), 0..31);
}

#[test]
fn headings_may_be_missing_or_in_another_line() {
    let (numbers, weekdays) = (dates(0..31, "%-d"), dates(0..31, "%a"));
    assert_reads(&format!("March 2027;;{numbers}\n{}", lines(0..31, "{n};{name};{shifts}")), 0..31);
    assert_reads(
        &format!(
            "March 2027\n;;{numbers}\nGrade;Name;{weekdays}\n{}",
            lines(0..31, "RN;{name};{shifts}")
        ),
        0..31,
    );
    let ward = assert_reads(
        &format!("March 2027\n;;{weekdays}\n;;{numbers}\n{}", lines(0..31, "{name};HCA;{shifts}")),
        0..31,
    );
    assert_eq!(ward.nurses[0].grade, "HCA");
    let twice = dates(0..31, "%F");
    assert_reads(
        &format!("Name;{twice}\n;{twice}\n{};{twice}", lines(0..31, "{name};{shifts}")),
        0..31,
    );
}

#[test]
fn a_name_may_be_in_two_columns() {
    for headings in ["Surname;First name", "Name;Vorname", "Nom;Prénom", "Apellidos;Nombre"] {
        let line = |(nurse, name): (usize, &str)| {
            let (given, family) = name.split_once(' ').unwrap();
            format!("{family};{given};{}\n", shifts(nurse, 0..7))
        };
        let body: String = NAMES.into_iter().enumerate().map(line).collect();
        assert_reads(&format!("{headings};{}\n{body}", dates(0..7, "%F")), 0..7);
    }
    assert_eq!(new_ward("姓,名,2027/3/1,2027/3/2\n山田,花子,日,夜").nurses[0].name, "山田 花子");
}

#[test]
fn weeks_may_be_stacked() {
    for format in ["%-d", "%d/%m", "%a %-d %b", "%F"] {
        let week = |first: i32| {
            let days = first..(first + 7).min(31);
            format!(
                "Week {}\n;{}\nName;{}\n{}\n",
                first / 7 + 1,
                dates(days.clone(), "%a"),
                dates(days.clone(), format),
                lines(days, "{name};{shifts}")
            )
        };
        assert_reads(&format!("March 2027\n{}", [0, 7, 14, 21, 28].map(week).concat()), 0..31);
    }
}

#[test]
fn months_may_be_stacked() {
    let month = |title: &str, days: std::ops::Range<i32>| {
        format!(
            "{title}\nName;{}\n{}\n",
            dates(days.clone(), "%-d"),
            lines(days, "{name};{shifts}")
        )
    };
    assert_reads(
        &(month("February 2027", -28..0)
            + &month("March 2027", 0..31)
            + &month("April 2027", 31..61)),
        -28..61,
    );
}

#[test]
fn teams_may_have_headings_or_dates_of_their_own() {
    let header = format!("Name;{}\n", dates(0..31, "%-d"));
    let body = lines(0..31, "{name};{shifts}");
    let (first, second) = body.split_at(body.find("José").unwrap());
    let forms = [
        format!("March 2027\n{header}Team A\n{first}Team B\n{second}"),
        format!("March 2027\n{header}Team A\n{first}\nTeam B\n{header}{second}"),
    ];
    for text in forms {
        let ward = assert_reads(&text, 0..31);
        assert_eq!((&*ward.nurses[1].team, &*ward.nurses[2].team), ("Team A", "Team B"));
    }
    let ward = assert_reads(&format!("March 2027\n{header}Oak\n{first}\nAsh\n{second}"), 0..31);
    assert_eq!((&*ward.nurses[0].team, &*ward.nurses[3].team), ("Oak", "Ash"));
}

#[test]
fn weekly_totals_may_stand_between_the_days() {
    let line = |(nurse, name): (usize, &str)| {
        format!("{name};{};37.5;;{};30\n", shifts(nurse, 0..7), shifts(nurse, 7..14))
    };
    let body: String = NAMES.into_iter().enumerate().map(line).collect();
    assert_reads(
        &format!(
            "March 2027\nName;{};Hrs;;{};Hrs\n{body}",
            dates(0..7, "%-d"),
            dates(7..14, "%-d")
        ),
        0..14,
    );
}

#[test]
fn a_nurse_may_have_a_second_line_or_a_day_two_columns() {
    let header = format!("Name;{}\n", dates(0..9, "%F"));
    assert_reads(
        &(header.clone() + &lines(0..9, "{name};{shifts}\n;7.5;7.5;7.5;;10;10;;;7.5")),
        0..9,
    );
    let text = header + &lines(0..9, "{name};{shifts}\n;E;E;E;;L;L;;;N");
    assert_reads(&text, 0..9);
    assert_says(&reading(&text).remarks, "second lines");
    let ward = new_ward(
        "Name;2027-03-01;;2027-03-02;;2027-03-03\n;Start;End;Start;End;Start;End\nAnn;7:00;15:00;;;21:00;7:00\nBea;OFF;;7:00;15:00;AL",
    );
    assert_eq!(rows(&ward), ["Ann: 07:00-15:00 - 21:00-07:00", "Bea: - 07:00-15:00 AL"]);
}

#[test]
fn lines_of_events_and_of_who_is_in_charge_are_not_nurses() {
    let text = format!(
        "Name;{}\n;;Audit;;Fire drill\n{}In charge;Amara;Ciara;Amara;Josefa;Amara;Ciara;Josefa\nNotes;;short\nBesetzung FD;2;1;2;1;1;1;2\n",
        dates(0..7, "%F"),
        lines(0..7, "{name};{shifts}")
    );
    assert_reads(&text, 0..7);
}

#[test]
fn a_nurse_with_no_shifts_is_kept_and_remarked_on() {
    let text = "Name,2027-03-01,2027-03-02\nAnn,,\nBea,E,L\nCy,,\n\nDiana Prince\n";
    assert_eq!(rows(&new_ward(text)), ["Ann: - -", "Bea: E L", "Cy: - -"]);
    assert_says(&reading(text).remarks, "nurses with no shifts");
    assert_says(&reading(text).remarks, "Row 6 (\"Diana Prince\") is not a nurse");
    let answers = Answers {
        lines: [(SheetLine::Row(5), true), (SheetLine::Row(1), false)].into(),
        ..Answers::default()
    };
    assert_eq!(rows(&answered(text, &answers)), ["Bea: E L", "Cy: - -", "Diana Prince: - -"]);
}

#[test]
fn shifts_without_a_name_or_a_date_are_asked_about() {
    let nameless = plain(0..7).replace("José Peña", "");
    assert_eq!(asked(&reading(&nameless)), [About::Line(SheetLine::Row(3))]);
    for (old, new) in [("2027-03-03", ""), ("2027-03-07", "2027-03-00"), ("2027-03-01", "#REF!")] {
        let found = asked(&reading(&plain(0..7).replace(old, new)));
        assert!(matches!(found[..], [About::Date(SheetLine::Column(_))]), "{new}: {found:?}");
    }
}

#[test]
fn numbers_may_be_shifts_beside_numbers_that_are_totals() {
    let numbered = |text: String| text.replace(";E", ";1").replace(";L", ";2").replace(";N", ";3");
    let body = numbered(lines(0..31, "{n};{name};{shifts};21"));
    let text = format!(
        "Maart 2027\n;;{}\n{body};Ochtend;{}\n;Totaal;{}",
        dates(0..31, "%-d"),
        count("E", 0..31),
        count("L", 0..31)
    );
    let expected: Vec<String> = rows(&new_ward(&plain(0..31)))
        .iter()
        .map(|row| row.replace(" E", " 1").replace(" L", " 2").replace(" N", " 3"))
        .collect();
    assert_eq!(rows(&new_ward(&text)), expected);
}

fn listed(form: &str) -> String {
    let entries = (0..4).flat_map(|nurse| (0..31).map(move |day| (nurse, day)));
    let entry = |(nurse, at): (usize, i32)| {
        day(at)
            .strftime(form)
            .to_string()
            .replace("{name}", NAMES[nurse])
            .replace("{shift}", code(nurse, at))
            + "\n"
    };
    entries.filter(|&(nurse, day)| !code(nurse, day).is_empty()).map(entry).collect()
}

#[test]
fn a_list_may_have_any_columns_in_any_order() {
    assert_reads(&format!("Name,Date,Shift\n{}", listed("{name},%d/%m/%Y,{shift}")), 0..31);
    assert_reads(&listed("%m/%d/%y;{shift};{name}"), 0..31);
    assert_reads(&format!("Kdo;Kdy;Co\n{}", listed("{name};%-d. %-m. %Y;{shift}")), 0..31);
    let export = listed("W7;%A;%F 00:00:00;{name};Band 5;{shift};7.5");
    assert_reads(
        &format!(
            "Duties\nPrinted;2027-02-11\n\nWard;Day;Date;Employee;Grade;Duty;Hours\n{export}Total;;;;;;620"
        ),
        0..31,
    );
}

#[test]
fn a_list_may_give_times_or_two_shifts_on_a_day() {
    let ward = new_ward(
        "Name,Start,End\nAnn,2027-03-01 21:00,2027-03-02 07:00\nBea,2027-03-02 07:00,2027-03-02 15:00",
    );
    assert_eq!(rows(&ward), ["Ann: 21:00-07:00 -", "Bea: - 07:00-15:00"]);
    let text =
        "Name,Date,Shift\nAnn,2027-03-01,E\nAnn,2027-03-01,L\nAnn,2027-03-02,L\nBea,2027-03-02,E";
    assert_eq!(rows(&new_ward(text)), ["Ann: E/L L", "Bea: - E"]);
    assert_says(&reading(text).remarks, "Ann on 1 March 2027");
    assert_eq!(asked(&reading(&format!("{text}\nAnn,2027-03-02,N"))), [About::Name(0)]);
    assert_eq!(
        asked(&reading(&format!("{text}\nBea,tomorrow,N"))),
        [About::Date(SheetLine::Row(5))]
    );
    assert_eq!(
        asked(&reading(&format!("{text}\nBea,2072-03-01,N"))),
        [About::Date(SheetLine::Row(5))]
    );
}

#[test]
fn a_lists_entry_without_two_plain_times_is_no_day_off() {
    let midnights = "Name,Start,End\nAnn,2027-03-01 16:00,2027-03-02\n\
                     Bea,2027-03-01,2027-03-01 08:00\nCy,2027-03-01 08:00,2027-03-01 16:00";
    let expected = ["Ann: 16:00-00:00", "Bea: 00:00-08:00", "Cy: 08:00-16:00"];
    assert_eq!(rows(&new_ward(midnights)), expected);
    let worded = "Name,Date,Start,End\nAnn,2027-03-01,07:00,15:00\nAnn,2027-03-02,AL,\n\
                  Ann,2027-03-03,7.00,15.00\nAnn,2027-03-04,,\nAnn,2027-03-05,07:00,15:00";
    assert_eq!(rows(&new_ward(worded)), ["Ann: 07:00-15:00 AL 07:00-15:00 - 07:00-15:00"]);
}

#[test]
fn leave_may_last_for_days_in_a_list_of_timed_shifts() {
    let text = "Name,Start,End,Type\nAnn,2027-03-01 21:00,2027-03-02 07:00,N\n\
                Ann,2027-03-03,2027-03-05,AL\nBea,2027-03-02 07:00,2027-03-02 15:00,E";
    assert_eq!(rows(&new_ward(text)), ["Ann: N - AL AL AL", "Bea: - E - - -"]);
    let timed = text.replace("03,2027-03-05", "03 09:00,2027-03-05 17:00");
    assert_eq!(asked(&reading(&timed)), [About::Date(SheetLine::Row(2))]);
}

#[test]
fn names_may_fill_a_grid_of_shifts() {
    let text = "Shift;2027-03-01;2027-03-02;2027-03-03\nEarly;Ann, Bea;Ann;Okafor, Cy\n;Dee;;\nNight;Okafor, Cy;Bea & Dee;Dee";
    let expected = [
        "Ann: Early Early -",
        "Bea: Early Night -",
        "Okafor, Cy: Night - Early",
        "Dee: Early Night Night",
    ];
    assert_eq!(rows(&new_ward(text)), expected);
    assert_eq!(rows(&new_ward(&turned(text))), expected);
    assert_eq!(reading(&turned(text)).layout.unwrap().shape, Arrangement::ShiftsAcross);
    assert_says(&reading(text).remarks, "never seen apart: \"Okafor, Cy\".");
}

#[test]
fn a_name_that_a_list_spells_two_ways_is_asked_about() {
    let text = "Name;Date;Shift\nZoë Lee;2027-03-01;E\nBea;2027-03-01;L\nLee, Zoe;2027-03-02;N";
    assert_eq!(asked(&reading(text)), [About::Twin(0, 2)]);
    let people = [("Lee, Zoe".to_owned(), Person::SameAs("Zoë Lee".to_owned()))].into();
    let ward = answered(text, &Answers { people, ..Answers::default() });
    assert_eq!(rows(&ward), ["Zoë Lee: E N", "Bea: L -"]);
}

#[test]
fn two_lines_with_one_name_are_asked_about() {
    let text = "Name;2027-03-01;2027-03-02\nAnn Lee;E;\nBea;L;L\nann lee;;N";
    assert_eq!(asked(&reading(text)), [About::Twin(0, 2)]);
    let with = |person: Person| {
        rows(&answered(
            text,
            &Answers { people: [("ann lee#2".to_owned(), person)].into(), ..Answers::default() },
        ))
    };
    assert_eq!(with(Person::New), ["Ann Lee: E -", "Bea: L L", "ann lee: - N"]);
    assert_eq!(with(Person::SameAs("Ann Lee".to_owned())), ["Ann Lee: E N", "Bea: L L"]);
    assert_eq!(with(Person::LeftOut), ["Ann Lee: E -", "Bea: L L"]);
    assert_eq!(new_ward("ID;Name;2027-03-01\n17;Ann Lee;E\n23;Ann Lee;L").nurses.len(), 2);
}

#[test]
fn the_user_can_say_where_the_names_are() {
    let text = format!(
        "Mentor;Learner;{}\n{}",
        dates(0..7, "%F"),
        lines(0..7, "Mentor {n};{name};{shifts}")
    );
    let answers = Answers {
        names: Some(SheetLine::Column(0)),
        dates: Some(SheetLine::Row(0)),
        ..Answers::default()
    };
    assert_eq!(answered(&text, &answers).nurses[0].name, "Mentor 1");

    let lines = [(SheetLine::Column(1), true)].into();
    let far = Answers { names: Some(SheetLine::Row(usize::MAX - 1)), lines, ..Answers::default() };
    assert_eq!(asked(&read(&book(&turned(&plain(0..7))), &far, None)), [About::Layout]);
}

#[test]
fn other_tables_are_not_taken_for_rosters() {
    let staff = format!("No;Name;Grade;Phone\n{}", lines(0..0, "{n};{name};RN;0770090012{n}"));
    let budget = "Item;Jan;Feb;Mar\nGloves;120;80;95\nGowns;300;310;280";
    let stock = "#;Item;Count\n1;Gloves;12\n2;Gowns;40\n3;Masks;7\n4;Aprons;19\n5;Swabs;250\n6;Tape;3\n7;Gauze;66";
    for text in [&staff, budget, stock, "Dear all, the rota follows."] {
        assert_eq!(asked(&reading(text)), [About::Layout], "{text}");
    }
}
