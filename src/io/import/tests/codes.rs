use super::*;
use crate::model::Model;
use crate::score::assess;
use crate::ward::{Days, Duty, Level, Priority, RuleKind, Shift, ShiftKind};

fn one_row(cells: &str) -> String {
    format!("Name;{}\nAnn;{cells}\n", dates(0..cells.split(';').count() as i32, "%F"))
}

/// Such as "N Work 21:00-07:00 10:00 nights".
fn shift(ward: &Ward, code: &str) -> String {
    let shift = ward.shift(ward.code(code).unwrap()).unwrap();
    let time = shift.time.map_or("untimed".to_owned(), |(start, end)| format!("{start}-{end}"));
    format!("{} {:?} {time} {} {}", shift.title(), shift.kind, shift.paid(), shift.groups.concat())
        .trim()
        .to_owned()
}

#[test]
fn case_spaces_and_width_do_not_make_a_new_code() {
    let ward = new_ward(&one_row("e; E ;Ｅ;\u{a0}e\u{200b};Off;-;–;休;/;al;AL"));
    assert_eq!(rows(&ward), ["Ann: E E E E - - - - - AL AL"]);
    assert_eq!(
        rows(&new_ward(&(one_row("n;N;U;Ü") + "\nn = short night, N = long night"))),
        ["Ann: n N U Ü"]
    );
}

#[test]
fn a_letter_is_the_day_off_only_where_nothing_else_is() {
    let crossed = format!("Name;{}\n{}", dates(0..31, "%F"), lines(0..31, "{name};{shifts};"));
    assert_reads(&crossed.replace(";;", ";X;").replace(";;", ";X;"), 0..31);
    assert!(new_ward(&plain(0..31).replace(";L", ";X")).code("X").is_some());
}

#[test]
fn a_letter_is_no_day_off_against_the_legend_or_the_users_answer() {
    let filled = |nurse, day| Some(code(nurse, day)).filter(|code| !code.is_empty()).unwrap_or("Z");
    let line = |nurse: usize| {
        format!("{};{}\n", NAMES[nurse], joined(0..31, |day| filled(nurse, day).to_owned()))
    };
    let text = format!("Name;{}\n{}", dates(0..31, "%F"), [0, 1, 2, 3].map(line).concat());
    assert_reads(&format!("{text}\nZ = frei"), 0..31);
    assert!(new_ward(&format!("{text}\nL = Late")).code("L").is_some());
    let told = Answers { meanings: [("Z".to_owned(), Meaning::Off)].into(), ..Answers::default() };
    assert_is_the_roster(&answered(&text, &told), 0..31);
}

#[test]
fn an_empty_cell_can_be_a_shift() {
    let text = one_row(";;休;夜;");
    assert_says(&reading(&text).remarks, "an empty cell and \"休\" as a day off");
    let answers = Answers {
        meanings: [(String::new(), Meaning::Code("日".to_owned()))].into(),
        ..Answers::default()
    };
    let ward = answered(&text, &answers);
    assert_eq!(rows(&ward), ["Ann: 日 日 - 夜 日"]);
    let again = |text: &str| {
        let answers = Answers { purpose: ImportPurpose::Roster, ..Answers::default() };
        rows(&read(&book(text), &answers, Some(&ward)).apply(Some(&ward)).unwrap().ward)
    };
    assert_eq!(again(&one_row("休;;;;夜")), ["Ann: - 日 日 日 夜"]);
    assert_eq!(again(&one_row("日;;;日;夜")), ["Ann: 日 - - 日 夜"]);
}

#[test]
fn usual_words_give_kinds_and_absences_are_pinned() {
    let ward = new_ward(&one_row("E;N;A/L;Urlaub;Sick leave;SD;年;Maternity leave"));
    assert_eq!(rows(&ward), ["Ann: E N A/L Urlaub SL SD 年 ML"]);
    let kinds: Vec<ShiftKind> =
        ward.grid().row(0).iter().map(|&code| ward.shift(code).unwrap().kind).collect();
    let [work, leave] = [ShiftKind::Work, ShiftKind::Leave];
    assert_eq!(kinds, [work, work, leave, leave, ShiftKind::Sick, ShiftKind::Study, leave, leave]);
    assert_eq!(
        (ward.pinned().len(), shift(&ward, "N")),
        (6, "N Work untimed 7:30 nights".to_owned())
    );
    let colours: std::collections::BTreeSet<[u8; 3]> =
        ward.shifts.iter().map(|shift| shift.colour.unwrap().0).collect();
    assert_eq!(colours.len(), 8);
}

#[test]
fn times_may_be_the_codes() {
    let ward = new_ward(&one_row("7-15;07:00 – 15:00;7h-15h;0700-1500;7a-3p;9-5;19.30-7.30;3-11"));
    assert_eq!(rows(&ward), ["Ann: 7-15 7-15 7-15 7-15 7-15 9-5 19.30-7.30 3-11"]);
    let shifts = ["9-5", "19.30-7.30", "3-11"].map(|code| shift(&ward, code));
    assert_eq!(
        shifts,
        [
            "9-5 Work 09:00-17:00 8:00",
            "19.30-7.30 Work 19:30-07:30 12:00 nights",
            "3-11 Work untimed 7:30"
        ]
    );
}

#[test]
fn one_am_or_pm_settles_both_times() {
    for (text, times) in [
        ("3-11pm", "15:00-23:00"),
        ("11-7am", "23:00-07:00"),
        ("7am-3", "07:00-15:00"),
        ("7p-7", "19:00-07:00"),
        ("12-8pm", "12:00-20:00"),
        ("9-5pm", "09:00-17:00"),
        ("7-7:30pm", "07:00-19:30"),
    ] {
        assert_eq!(span(text).map(|(start, end)| format!("{start}-{end}")).unwrap(), times);
    }
}

#[test]
fn a_legend_gives_names_times_and_kinds() {
    let legends = [
        "\"F = Früh 06:00-14:00; X = Nacht (21:30 - 06:30); Z = Urlaub; W = frei\"",
        "F: Früh 6.00-14.00 Uhr;X: Nacht 21.30-6.30 Uhr\nZ: Urlaub;W: frei",
        "F;Früh;06:00;14:00\nX;Nacht;21:30;06:30\nZ;Urlaub\nW;frei",
        "Legende;F;Früh;6:00-14:00;X;Nacht;21:30-6:30\n;Z;Urlaub;;W;frei",
    ];
    for legend in legends {
        let ward = new_ward(&format!("{}\n{legend}", one_row("F;X;Z;W;;F;F")));
        assert_eq!(rows(&ward), ["Ann: F X Z - - F F"], "{legend}");
        let shifts = ["F", "X", "Z"].map(|code| shift(&ward, code));
        assert_eq!(
            shifts,
            [
                "Früh Work 06:00-14:00 8:00",
                "Nacht Work 21:30-06:30 9:00 nights",
                "Urlaub Leave untimed 7:30"
            ],
            "{legend}"
        );
    }
}

#[test]
fn a_combined_code_has_the_hours_of_its_parts() {
    let ward = new_ward(&(one_row("E;E / L;AL;E+AL") + "\nE = 07:00-14:00, L = 14:00-21:30"));
    assert_eq!(
        [shift(&ward, "E/L"), shift(&ward, "E+AL")],
        ["E/L Work 07:00-21:30 14:30", "E+AL Work 07:00-14:00 7:15"]
    );
    assert_eq!(ward.pinned().len(), 3);
}

#[test]
fn an_error_or_a_taken_code_is_asked_about() {
    assert_eq!(asked(&reading(&one_row("E;#REF!;L"))), [About::Code(1)]);
    let twice = Meaning::New(Shift { code: "E".to_owned(), ..Shift::default() });
    let answers = Answers { meanings: [("L".to_owned(), twice)].into(), ..Answers::default() };
    assert_eq!(asked(&read(&book(&one_row("E;L")), &answers, None)), [About::Code(1)]);
}

#[test]
fn cover_and_rules_follow_what_was_worked() {
    let line = |name: &str, cycle: &str| {
        format!(
            "{name};{}\n",
            joined(0..28, |day| cycle.split(';').nth(day as usize % 7).unwrap().to_owned())
        )
    };
    let text = format!(
        "Name;{}\n{}{}{}",
        dates(0..28, "%F"),
        line("Ann", "D;D;D;D;D;;"),
        line("Bea", "D;D;D;D;D;D;D"),
        line("Cy", "N;N;;;;;")
    );
    let imported = reading(&text).apply(None).unwrap();
    let ward = &imported.ward;
    let least = |on: Days| {
        ward.cover
            .iter()
            .find(|line| line.of == Duty::Shift("D".to_owned()) && line.on == on)
            .unwrap()
            .min
    };
    assert_eq!(
        [least(Days::Daily), least(Days::Weekends)],
        [2, 1].map(|count| Some(Level(count, Priority::Must)))
    );
    let run = ward.rules.iter().find(|rule| matches!(rule.kind, RuleKind::Run { .. })).unwrap();
    assert!(run.switched_off || run.priority != Priority::Must);
    assert_says(&imported.remarks, "Working days in a row");
    assert_eq!(assess(&Model::new(ward).unwrap(), &ward.grid()).hard(), 0);
}
