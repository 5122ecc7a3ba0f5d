//! What wards add to a plain grid or list, each of which would otherwise change the roster.

use super::*;
use crate::ward::ShiftKind;

/// Four nurses under the dates of two weeks, and then `rest`.
fn followed_by(rest: &str) -> String {
    plain(0..14) + rest
}

/// A line for each nurse, from the name and the position.
fn each(line: impl Fn(&str, usize) -> String) -> String {
    NAMES.into_iter().enumerate().map(|(nurse, name)| line(name, nurse) + "\n").collect()
}

fn sorted(mut rows: Vec<String>) -> Vec<String> {
    rows.sort();
    rows
}

#[test]
fn a_tick_under_a_shift_is_that_shift() {
    for tick in ["x", "1", "✓", "8"] {
        let ticks = |nurse: usize, day: i32| {
            ["E", "Late", "N"].map(|shift| if code(nurse, day) == &shift[..1] { tick } else { "" })
        };
        let text = format!(
            "Name;{}\n;{}\n{}",
            dates(0..7, "%F;;"),
            joined(0..7, |_| "E;Late;N".to_owned()),
            each(|name, nurse| format!(
                "{name};{}",
                joined(0..7, |day| ticks(nurse, day).join(";"))
            ))
        );
        assert_eq!(rows(&new_ward(&text))[0], "Amara Okafor: E E Late - N N -", "{tick}");
    }
}

#[test]
fn hours_beside_each_shift_are_not_shifts() {
    let day = |nurse, day| format!("{};{}", code(nurse, day), 8 * code(nurse, day).len());
    let body = each(|name, nurse| format!("{name};{}", joined(0..7, |at| day(nurse, at))));
    let parts = joined(0..7, |_| "Shift;Hrs".to_owned());
    assert_reads(&format!("Name;{}\n;{parts}\n{body}", dates(0..7, "%F;")), 0..7);
}

#[test]
fn nights_may_have_a_line_of_their_own() {
    let only = |nurse: usize, is_night: bool| {
        joined(0..14, |day| {
            Some(code(nurse, day)).filter(|&code| (code == "N") == is_night).unwrap_or("").into()
        })
    };
    let body =
        each(|name, at| format!("{name};Day;{}\n;Night;{}", only(at, false), only(at, true)));
    let text = format!("Name;;{}\n{body}", dates(0..14, "%F"));
    assert_reads(&text, 0..14);
    assert_says(&reading(&text).remarks, "read with the nurse before");
}

#[test]
fn a_second_line_may_have_a_label() {
    for second in ["Band 5;7.5;7.5;7.5", "Requests;;off;;AL", "07700 90012{n}"] {
        let body = lines(0..14, &format!("{{name}};{{shifts}}\n{second}"));
        let text = format!("Name;{}\n{body}", dates(0..14, "%F"));
        assert_reads(&text, 0..14);
        assert_says(&reading(&text).remarks, "second lines");
    }
}

#[test]
fn a_grade_may_share_the_names_cell() {
    let text =
        format!("Name;{}\n{}", dates(0..7, "%F"), lines(0..7, "\"{name}\nBand 5\";{shifts}"));
    assert_eq!(assert_reads(&text, 0..7).nurses[0].grade, "Band 5");
}

#[test]
fn names_may_come_again_between_the_days_in_another_order() {
    let body = each(|name, at| {
        format!("{name};{};;{};{}", shifts(at, 0..7), NAMES[3 - at], shifts(3 - at, 7..14))
    });
    let text = format!("Name;{};;Name;{}\n{body}", dates(0..7, "%F"), dates(7..14, "%F"));
    assert_reads(&text, 0..14);
    assert_reads(&turned(&text.replace("Name", "Date")), 0..14);
}

#[test]
fn asides_straight_under_the_nurses_are_not_nurses() {
    let daily = |text: &str| joined(0..14, |_| text.to_owned());
    for aside in [
        "Please do not swap shifts".to_owned(),
        "Page 1 of 2".to_owned(),
        "Vacancy".to_owned(),
        "*****".to_owned(),
        "Bank holiday;;Good Friday".to_owned(),
        format!("Status;{}", daily("OK")),
        format!("Skill mix;{}", daily("3+2")),
        format!("Early;{}", daily(content::NO_VALUE)),
    ] {
        assert_reads(&followed_by(&aside), 0..14);
        assert_says(&reading(&followed_by(&aside)).remarks, "Row 6");
    }
}

#[test]
fn formulas_without_results_after_a_gap_are_totals_whatever_their_label() {
    let unworked = joined(0..14, |_| content::NO_VALUE.to_owned());
    assert_reads(
        &followed_by(&format!(";\nNight: Senior;{unworked}\nRN on nights;{unworked}")),
        0..14,
    );
}

#[test]
fn a_nurse_who_is_away_throughout_is_kept_after_a_gap() {
    let text =
        followed_by(&format!("\nIvy Stone;{}", joined(0..14, |_| "Career break".to_owned())));
    assert_eq!(new_ward(&text).nurses[4].name, "Ivy Stone");
}

#[test]
fn a_ditto_mark_repeats_the_day_before() {
    let text = format!("Name;{}\nAnn;AL;→;〃;;E", dates(0..5, "%F"));
    assert_eq!(rows(&new_ward(&text)), ["Ann: AL AL AL - E"]);
    assert_says(&reading(&text).remarks, "first in cell C2");
}

#[test]
fn the_headings_of_totals_are_no_legend() {
    let body = lines(0..14, "{name};{shifts};3;3;3;5");
    assert_reads(&format!("Name;{};E;L;N;OFF\n{body}", dates(0..14, "%F")), 0..14);
}

#[test]
fn a_form_may_number_its_columns() {
    let places = joined(1..34, |place| place.to_string());
    let body = lines(0..31, "{n};{name};{shifts}");
    assert_reads(&format!("март 2027\n№;Ф.И.О.;{}\n{places}\n{body}", dates(0..31, "%-d")), 0..31);
}

#[test]
fn what_excel_has_spoiled_is_asked_about() {
    let dated = plain(0..7).replacen(";L", ";2027-07-03", 1);
    assert_says(&[reading(&dated).apply(None).unwrap_err()], "Cell D2 has the code \"2027-07-03\"");
    assert_eq!(asked(&reading(&plain(0..7).replace("José Peña", "#REF!"))), [About::Name(2)]);
}

#[test]
fn a_legend_outweighs_what_a_code_usually_means() {
    let text =
        "Nome;2027-03-01;2027-03-02;2027-03-03\nAna;SD;W/O;N\n\nSD = Serviço diurno; N = nappal";
    let ward = new_ward(text);
    assert_eq!(rows(&ward), ["Ana: SD - N"]);
    assert!(
        ward.shifts.iter().all(|shift| shift.kind == ShiftKind::Work && shift.groups.is_empty())
    );
}

#[test]
fn a_list_may_be_grouped_by_date_or_name_several_in_a_row() {
    let on = |day: i32, shift: &str| -> Vec<&str> {
        (0..4).filter(|&nurse| code(nurse, day) == shift).map(|nurse| NAMES[nurse]).collect()
    };
    let list = |form: &dyn Fn(Date, &str, Vec<&str>) -> String, opening: &str| -> String {
        let of_day = |at: i32| {
            let staffed = ["E", "L", "N"].into_iter().filter(|shift| !on(at, shift).is_empty());
            let entries: String =
                staffed.map(|shift| form(day(at), shift, on(at, shift))).collect();
            day(at).strftime(opening).to_string() + &entries
        };
        (0..14).map(of_day).collect()
    };
    let own_rows = |_, shift: &str, names: Vec<&str>| -> String {
        names.iter().map(|name| format!(";{shift};{name}\n")).collect()
    };
    let texts = [
        format!("Date;Shift;Name\n{}", list(&own_rows, "%F\n")),
        format!(
            "Date;Shift;Staff\n{}",
            list(&|date, shift, names| format!("{date};{shift};{}\n", names.join(", ")), "")
        ),
        format!(
            "Date;Shift;Nurse 1;Nurse 2\n{}",
            list(&|date, shift, names| format!("{date};{shift};{}\n", names.join(";")), "")
        ),
    ];
    for text in texts {
        assert_eq!(
            sorted(rows(&new_ward(&text))),
            sorted(rows(&new_ward(&plain(0..14)))),
            "{text}"
        );
    }
}

#[test]
fn a_list_gives_times_and_its_cancelled_entries_are_left_out() {
    let text = "Surname;Forenames;Date;Shift;Start;End;Status\nLee;Ann;2027-03-01;X;21:00;07:00;Done\n\
                Lee;Ann;2027-03-02;E;07:00;15:00;Cancelled\nLee;Ann;2027-03-03;X;21:00;07:00;Done";
    let ward = new_ward(text);
    assert_eq!(rows(&ward), ["Ann Lee: X - X"]);
    assert_eq!(ward.shifts[0].span(), Some((21 * 60, 31 * 60)));
    assert_says(&reading(text).remarks, "Row 3 (\"Cancelled\") is left out");
}

#[test]
fn a_grid_of_shifts_may_hold_initials_or_shared_family_names() {
    let initials = "Date;Early;Night\n2027-03-01;AO;BO\n2027-03-02;BO;CD\n2027-03-03;AO;CD";
    assert_eq!(rows(&new_ward(initials))[0], "AO: Early - Early");
    let family = "Date;Shift A;Shift B\n2027-03-01;Lee, Ann;Lee, Bea\n2027-03-02;Lee, Bea;Lee, Ann";
    assert_eq!(rows(&new_ward(family)), ["Lee, Ann: SA SB", "Lee, Bea: SB SA"]);
}

#[test]
fn hours_with_a_decimal_point_are_not_a_lists_dates() {
    let body = lines(0..2, "{name};{shifts};7.5");
    assert_reads(&format!("Name;{};Paid\n{body}", dates(0..2, "%F")), 0..2);
}

#[test]
fn other_tables_below_may_name_the_nurses_again() {
    for table in ["{name};3;4;5;150", "{name};07700 90012{n};Band 5"] {
        assert_reads(&followed_by(&format!("\nSummary\n{}", lines(0..0, table))), 0..14);
    }
}

#[test]
fn times_and_slots_are_not_part_of_a_code() {
    let timed = "Name;2027-03-01;2027-03-02\nAnn;\"LD\n07:00-19:30\";L 13:00-21:00";
    assert_eq!(rows(&new_ward(timed)), ["Ann: LD L"]);
    let slots = "Shift;2027-03-01;2027-03-02\nEarly 1;Ann;Bea\nEarly 2;Bea;Ann";
    assert_eq!(rows(&new_ward(slots)), ["Ann: Early Early", "Bea: Early Early"]);
}

#[test]
fn two_columns_without_headings_may_make_a_name() {
    let body = each(|name, nurse| format!("{};{}", name.replace(' ', ";"), shifts(nurse, 0..7)));
    assert_reads(&format!(";;{}\n{body}", dates(0..7, "%F")), 0..7);
}

#[test]
fn every_other_nurse_is_not_a_second_line() {
    let names = ["Ann Lee", "Bea Roy", "Cy Fox", "Di Orr", "Ed Poe", "Flo Ray"];
    let body: String =
        names.chunks(2).map(|pair| format!("{};E;L\n{}\n", pair[0], pair[1])).collect();
    assert_eq!(new_ward(&format!("Name;{}\n{body}", dates(0..2, "%F"))).nurses.len(), 6);
}

#[test]
fn someone_with_hours_in_place_of_codes_is_not_a_total() {
    assert_eq!(new_ward(&followed_by("\nPat Lowe;6;6;6;;;;;6;6;6")).nurses[4].name, "Pat Lowe");
    let first = followed_by("\nPat Lowe;6;6;6").replacen('\n', "\nJo Marsh;7.5;7.5\n\n", 1);
    assert_eq!(new_ward(&first).nurses.len(), 6);
}

#[test]
fn totals_with_numbers_for_headings_are_not_the_next_month() {
    let body = lines(0..31, "{name};{shifts};5;6");
    let text = format!("March 2027\nName;{}\n{body}", dates(0..33, "%-d"));
    let columns = [32, 33].map(SheetLine::Column);
    assert_eq!(asked(&reading(&text)), columns.map(About::Date));
    let answers = Answers { lines: columns.map(|line| (line, false)).into(), ..Answers::default() };
    assert_is_the_roster(&answered(&text, &answers), 0..31);
}

#[test]
fn a_wall_calendar_is_not_taken_for_a_grid() {
    let week = |first: i32| {
        let row = |text: &str| joined(0..7, |_| text.to_owned());
        format!("{}\n{}\n{}\n", dates(first..first + 7, "%-d"), row("Ann E"), row("Bea N"))
    };
    assert_eq!(asked(&reading(&format!("March 2027\n{}{}", week(7), week(14)))), [About::Layout]);
}

#[test]
fn an_apostrophes_shape_does_not_make_another_nurse() {
    let text = "Name,Date,Shift\nJo O'Neill,2027-03-01,E\nJo O’Neill,2027-03-02,L";
    assert_eq!(rows(&new_ward(text)), ["Jo O'Neill: E L"]);
}
