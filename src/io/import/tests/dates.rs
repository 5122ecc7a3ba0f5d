use super::*;
use crate::ward::DateOrder;

fn titled(title: &str, days: std::ops::Range<i32>, format: &str) -> String {
    format!("{title}\nName;{}\n{}", dates(days.clone(), format), lines(days, "{name};{shifts}"))
}

fn starting(start: Date) -> Answers {
    Answers { start: Some(start), ..Answers::default() }
}

#[test]
fn whole_dates_may_be_spelled_in_any_usual_way() {
    let formats = [
        "%F",
        "%Y/%-m/%-d",
        "%Y.%m.%d.",
        "%Y%m%d",
        "%d/%m/%Y",
        "%-m/%-d/%Y",
        "%d.%m.%y",
        "%m-%d-%y",
        "%-d-%b-%y",
        "%d%b%Y",
        "%A, %B %-d, %Y",
        "%a %-dth of %B %Y",
        "%FT00:00:00",
        "%FT00:00:00Z",
        "%-m/%-d/%Y 12:00:00 AM",
        "%d/%m/%Y 00:00",
        "%Y年%-m月%-d日",
        "令和9年%-m月%-d日",
        "116/%m/%d",
        "%Y년 %-m월 %-d일",
        "%-d de marzo de %Y",
        "%-d. März %Y",
        "%-d марта %Y г.",
        "%d/%m/2570",
    ];
    for format in formats {
        assert_reads(&titled("", 0..31, format), 0..31);
        assert_reads(&titled("", 0..7, format), 0..7);
    }
    assert_reads(
        &format!(
            "Name;{}\n{}",
            joined(0..7, |day| (46_447 + day).to_string()),
            lines(0..7, "{name};{shifts}")
        ),
        0..7,
    );
}

#[test]
fn a_title_may_name_the_month_in_any_usual_way() {
    let titles = [
        "Ward 7 March 2027",
        "Ward 7, Mar-27",
        "Dienstplan Station 3 - 03/2027",
        "Planning MARS 2027",
        "Cuadrante marzo de 2027",
        "Grafik marzec 2027",
        "График на март 2027",
        "2027年3月 勤務表",
        ";2027;年;3;月",
        "令和９年３月",
        "116年3月班表",
        "2027년 3월 근무표",
        "Month:;3;Year:;2027",
        "2027-03",
        "2027-03-01",
        "1 March 2027 to 31 March 2027",
        "March 2027;;;Printed 12/01/2027 14:02",
        "Maaliskuu 2027",
        "1 to 31 March 2027;Issue 1 of 24 December 2026",
        "1-31 March 2027 (updated 15 Feb)",
        "R9.3 勤務予定表",
        "مارس ٢٠٢٧",
        "ตารางเวร เดือน มีนาคม 2570",
        "Lịch trực tháng 3 năm 2027",
        "Mart 2027 Nöbet Listesi",
    ];
    for title in titles {
        assert_reads(&titled(title, 0..31, "%-d"), 0..31);
    }
}

#[test]
fn a_day_may_come_with_its_weekday_or_its_month() {
    for format in [
        "%a %-d",
        "%d %a",
        "%-d.",
        "%-d日",
        "%-d %b",
        "%b %-d",
        "%d.%m.",
        "%-m/%-d",
        "%-m月%-d日",
        "\"%a\n%-d\"",
    ] {
        assert_reads(&titled("March 2027", 0..31, format), 0..31);
    }
    for names in [
        "lun mar mié jue vie sáb dom",
        "(月) (火) (水) (木) (金) (土) (日)",
        "Mo Di Mi Do Fr Sa So",
    ] {
        let names: Vec<&str> = names.split(' ').collect();
        let header = joined(35..49, |at| format!("{} {}", day(at).day(), names[at as usize % 7]));
        assert_reads(
            &format!("April 2027\nName;{header}\n{}", lines(35..49, "{name};{shifts}")),
            35..49,
        );
    }
}

#[test]
fn the_days_before_the_titles_month_become_history() {
    for format in ["%-d", "%F"] {
        let ward = assert_reads(&titled("March 2027", -2..31, format), 0..31);
        assert_eq!(&*ward.history[0].1, "- L");
    }
    assert_reads(&titled("27 February to 31 March 2027", -2..31, "%F"), -2..31);
    assert_reads(&titled("", -2..31, "%F"), -2..31);
    assert_is_the_roster(&answered(&titled("", -2..31, "%-d"), &starting(MARCH)), 0..31);
    assert_is_the_roster(&answered(&titled("", -2..31, "%-d"), &starting(day(-2))), -2..31);
}

#[test]
fn a_period_may_cross_a_month_or_a_year() {
    assert_reads(&titled("March 2027", -8..20, "%-d"), -8..20);
    assert_reads(&titled("December 2026 - January 2027", -70..-42, "%-d"), -70..-42);
    assert_reads(&titled("January 2027", -62..-28, "%-d %b"), -59..-28);
    assert_reads(&titled("2027\n;March;;;;;;;;;;April", 21..49, "%-d"), 21..49);
}

#[test]
fn spare_columns_of_a_form_are_dropped() {
    let april = |cell: &str| {
        format!(
            "April 2027\nName;{}\n{}",
            dates(0..31, "%-d"),
            lines(31..61, &format!("{{name}};{{shifts}};{cell}"))
        )
    };
    assert_reads(&april(""), 31..61);
    assert_eq!(asked(&reading(&april("E"))), [About::Start(None)]);
    assert_reads(
        &format!("April 2027\nName;{}\n{}", dates(31..62, "%F"), lines(31..61, "{name};{shifts}")),
        31..61,
    );
}

#[test]
fn a_month_that_is_not_certain_is_asked_for() {
    let stale =
        format!("January 2027\n;{}\n{}", dates(0..31, "%a"), titled("", 0..31, "%-d").trim_start());
    let doubtful = [
        titled("", 0..31, "%-d"),
        titled("March", 0..31, "%-d"),
        titled("", 0..31, "%-d %b"),
        titled("", 0..7, "%A"),
        stale,
    ];
    for text in doubtful {
        assert_eq!(asked(&reading(&text)), [About::Start(None)], "{text}");
        assert_eq!(answered(&text, &starting(MARCH)).period.first, MARCH);
    }
    assert_eq!(asked(&reading(&titled("January 2027", -44..-13, "%-d"))), [About::Start(None)]);
}

#[test]
fn weekdays_settle_what_the_title_leaves_open() {
    assert_reads(&titled("January 2027", -44..-13, "%a %-d"), -44..-13);
    assert_reads(&titled("Week commencing;1 March 2027", 0..7, "%A"), 0..7);
    assert_reads(&titled("Week ending 07/03/2027", 0..7, "%a"), 0..7);
}

#[test]
fn the_name_of_the_file_may_give_the_month() {
    let book =
        Book::parse(Path::new("rota_2027-03.csv"), titled("", 0..31, "%-d").as_bytes(), None)
            .unwrap();
    let reading = read(&book, &Answers::default(), None);
    assert_says(&reading.remarks, "taken to be 1 March 2027");
    assert_is_the_roster(&reading.apply(None).unwrap().ward, 0..31);
}

#[test]
fn day_and_month_in_either_order_are_asked_about() {
    let text = "Name,Date,Shift\nAnn,03/04/2027,E\nBea,03/05/2027,L";
    assert_eq!(asked(&reading(text)), [About::Order]);
    let first =
        |order| answered(text, &Answers { order: Some(order), ..Answers::default() }).period.first;
    assert_eq!(
        (first(DateOrder::DayFirst), first(DateOrder::MonthFirst)),
        (date(2027, 4, 3), date(2027, 3, 4))
    );
}

#[test]
fn a_mistyped_date_is_asked_about_and_can_be_skipped() {
    let slips = [
        ("03-15", "02-15", 15),
        ("03-15", "03-14", 15),
        ("03-31", "02-31", 31),
        ("2027-03-01", "2026-03-01", 1),
        ("03-15", "03-18", 15),
    ];
    for (old, new, column) in slips {
        let text = plain(0..31).replace(old, new);
        assert_eq!(asked(&reading(&text)), [About::Date(SheetLine::Column(column))], "{new}");
        let answers =
            Answers { lines: [(SheetLine::Column(column), false)].into(), ..Answers::default() };
        assert_eq!(read(&book(&text), &answers, None).dates.len(), 30);
    }
}

#[test]
fn missing_weekends_are_days_off() {
    let text = format!(
        "March 2027\nName;{};{}\nAnn;D;D;D;D;D;D;D;D;D;D",
        dates(0..5, "%-d"),
        dates(7..12, "%-d")
    );
    assert_eq!(rows(&new_ward(&text)), ["Ann: D D D D D - - D D D D D"]);
    assert_says(&reading(&text).remarks, "lacks 2 days of the period: 6 to 7 March 2027");
}

#[test]
fn the_date_of_printing_does_not_name_the_month() {
    let text = titled("Ward 7;Updated 25 February 2027", 0..28, "%-d");
    assert_eq!(asked(&reading(&text)), [About::Start(None)]);
}

#[test]
fn each_block_is_dated_by_its_own_title() {
    let week = |first: i32| {
        let title = day(first).strftime("Week commencing %-d %B %Y").to_string();
        titled(&title, first..first + 7, "%a")
    };
    assert_reads(&[14, 7, 0].map(week).join("\n"), 0..21);
    let days = |text: String| reading(&text).dates;
    let spanned = |spans: [std::ops::Range<i32>; 2]| -> Vec<Date> {
        spans.into_iter().flatten().map(day).collect()
    };
    assert_eq!(days([0, 14].map(week).join("\n")), spanned([0..7, 14..21]));
    let months = titled("March 2027", 0..31, "%-d") + &titled("January 2027", -59..-28, "%-d");
    assert_eq!(days(months), spanned([-59..-28, 0..31]));
}

#[test]
fn one_date_may_stand_for_each_week() {
    let weekly = |shift: i32| {
        let weeks = joined(0..4, |week| format!("{};;;;;;", day(7 * week + shift)));
        format!(";{weeks}\nName;{}\n{}", dates(0..28, "%a"), lines(0..28, "{name};{shifts}"))
    };
    assert_reads(&weekly(0), 0..28);
    assert!(reading(&weekly(6)).apply(None).is_err(), "a Sunday's date above a Monday");
}
