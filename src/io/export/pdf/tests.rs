use super::canvas::{Area, Canvas, DrawOp, PdfPage};
use super::{nurse, wall};
use crate::io::export::tests::Outgoing;
use crate::io::export::tests::language::{assert_in_pseudo_language, in_pseudo_language};
use crate::io::export::{Output, Paper, style};
use crate::test_support::Size;
use crate::text::pseudo::respell;
use crate::ward::{Colour, Day, Shift};

struct Printed<'a> {
    text: &'a str,
    area: Area,
    size: f32,
    colour: Colour,
}

fn printed(page: &PdfPage) -> Vec<Printed<'_>> {
    let texts = page.ops.iter().filter_map(|op| match *op {
        DrawOp::Text { x, y, size, colour, ref shaped_text, line } => {
            let (width, height) = (shaped_text.lines[line].width * size, 0.7 * size);
            let area = Area { x, y: y - height, width, height };
            Some(Printed { text: &shaped_text.text, area, size, colour })
        }
        _ => None,
    });
    texts.collect()
}

fn count(page: &PdfPage, text: &str) -> usize {
    printed(page).iter().filter(|printed| printed.text == text).count()
}

/// Every text of a page in the order of writing, between bars.
fn words(page: &PdfPage) -> String {
    printed(page).iter().fold("|".to_owned(), |all, printed| all + printed.text + "|")
}

fn frames(page: &PdfPage) -> usize {
    let is_frame = |op: &&DrawOp| matches!(op, DrawOp::Stroke { colour: style::ACCENT, .. });
    page.ops.iter().filter(is_frame).count()
}

fn overlap(a: Area, b: Area) -> bool {
    a.x < b.right() && b.x < a.right() && a.y < b.bottom() && b.y < a.bottom()
}

/// Every text is inside the margins, clear of the others, and large and dark enough in grey.
#[track_caller]
fn assert_legible(canvas: &Canvas) {
    let inside = canvas.paper.inset(24.0, 24.0);
    for page in &canvas.pages {
        let texts = printed(page);
        for (number, &Printed { text, area, size, colour }) in texts.iter().enumerate() {
            assert!(area.x >= inside.x && area.right() <= inside.right(), "{text}: {area:?}");
            assert!(area.y >= inside.y && area.bottom() <= inside.bottom(), "{text}: {area:?}");
            assert!(size * canvas.zoom >= 4.5, "{text}: {size} points");
            if let Some(other) = texts[..number].iter().find(|other| overlap(other.area, area)) {
                panic!("{text} runs into {}", other.text);
            }
            let ground = page.ops.iter().rev().find_map(|op| match *op {
                DrawOp::Fill { area: fill, colour, .. } if overlap(fill, area) => Some(colour),
                _ => None,
            });
            assert!(colour.contrast(ground.unwrap_or(style::PAPER)) >= Colour::READABLE, "{text}");
        }
    }
}

fn sized(nurses: usize, days: Day) -> Outgoing {
    let ward = Outgoing::random(3, Size { nurses, days, ..Size::SMALL }).ward;
    let calendar = crate::ward::Calendar { region: None, ..ward.calendar.clone() };
    Outgoing::new(crate::ward::Ward { adjustments: Default::default(), calendar, ..ward })
}

#[test]
fn six_weeks_are_one_page_wide_with_repeated_headers_and_readable_in_grey() {
    let mut outgoing = sized(50, 42);
    outgoing.ward.shifts[0].colour = Some(Colour([0, 0, 0]));
    for paper in Paper::ALL {
        outgoing.options.paper = paper;
        let canvas = wall::draw(&outgoing.edition());
        assert_legible(&canvas);
        assert!(canvas.pages.len() > 1 || paper == Paper::A3);
        for (number, page) in canvas.pages.iter().enumerate() {
            assert_eq!(["Mo", "Su"].map(|weekday| count(page, weekday)), [6, 6]);
            let place = format!("Page {} of {}", number + 1, canvas.pages.len());
            for text in ["Random", "Draft", "22 February 2027, 14:05", "21:00–07:00", &place] {
                assert_eq!(count(page, text), 1, "{text}");
            }
        }
        for nurse in outgoing.ward.nurses.iter() {
            assert_eq!(canvas.pages.iter().map(|page| count(page, &nurse.name)).sum::<usize>(), 1);
        }
    }
}

#[test]
fn longer_periods_are_split_evenly_between_weeks() {
    for days in [43, 49, 56, 91, 365] {
        let outgoing = sized(2, days);
        let (ward, spans) = (&outgoing.ward, outgoing.edition().spans());
        assert!(spans.iter().cloned().flatten().eq(ward.period.days()));
        assert!(spans.iter().all(|span| (15..=42).contains(&span.len())), "{spans:?}");
        let starts_a_week = |day: Day| ward.period.weekday(day) == ward.calendar.week_starts;
        assert!(spans[1..].iter().all(|span| starts_a_week(span.start)));
        assert_eq!(wall::draw(&outgoing.edition()).pages.len(), spans.len());
        assert_eq!(nurse::draw(&outgoing.edition()).pages.len(), 2 * spans.len());
    }
}

#[test]
fn any_ward_prints_legibly_however_much_has_changed() {
    for seed in 0..12 {
        let mut outgoing = Outgoing::random(seed, Size::varied(seed));
        outgoing.publish();
        for cell in outgoing.ward.grid().cells().filter(|cell| cell.nurse < 2) {
            outgoing.set(cell.nurse, cell.day, "X");
        }
        outgoing.options.paper = Paper::ALL[seed as usize % 3];
        outgoing.options.reasons = seed % 2 == 0;
        for canvas in [wall::draw(&outgoing.edition()), nurse::draw(&outgoing.edition())] {
            assert_legible(&canvas);
            assert_eq!(canvas.remarks(), [], "ward {seed}");
        }
    }
}

#[test]
fn nothing_in_a_shared_pdf_depends_on_why_someone_is_away() {
    let twins =
        [("A A E S", "A", "Holiday"), ("K S E A", "A", "Migraine")].map(|(row, then, note)| {
            let mut outgoing = Outgoing::of(&[row, "E E E E"]);
            outgoing.ward.shifts[5].paid = None;
            outgoing.publish();
            outgoing.set(0, 0, then);
            outgoing.set(1, 2, &row[..1]);
            outgoing.publish();
            outgoing.ward.set_note(Some(0), 0, note);
            outgoing.ward.set_note(None, 0, note);
            outgoing
        });
    let [first, mut second] = twins;
    for output in [Output::Wall, Output::NursePages] {
        assert!(first.bytes(output) == second.bytes(output), "{output:?}");
    }
    assert!(words(&wall::draw(&second.edition()).pages[0]).contains("|Ana|Away|E|Away|7:30|"));

    second.options.nurse = Some(0);
    assert!(words(&nurse::draw(&second.edition()).pages[0]).contains("|Study day|"));
    second.options.reasons = true;
    let page = words(&wall::draw(&second.edition()).pages[0]);
    for text in ["|Ana|A|S|E|A|30:00|", "|Sick leave|", "|Migraine|"] {
        assert!(page.contains(text), "{text} in {page}");
    }
}

#[test]
fn changes_are_framed_and_listed_by_nurse() {
    let mut outgoing = Outgoing::of(&["E E -", "L L L", "N N N"]);
    outgoing.publish();
    let canvas = wall::draw(&outgoing.edition());
    assert_eq!(
        (canvas.pages.len(), frames(&canvas.pages[0]), count(&canvas.pages[0], "Issue 1")),
        (1, 0, 1)
    );

    outgoing.set(0, 2, "L");
    outgoing.set(2, 0, "-");
    for label in ["|Draft|22 February 2027, 14:05|", "|Issue 2|20 February 2027, 09:30|"] {
        let canvas = wall::draw(&outgoing.edition());
        assert_eq!(frames(&canvas.pages[0]), 3, "two cells and the legend");
        let list = words(&canvas.pages[1]);
        assert!(list.starts_with("|Changed since issue 1|") && list.contains(label), "{list}");
        assert!(list.contains("|Ana|Wed 3 Mar|Off|→|L|Cleo|Mon 1 Mar|N|→|Off|"), "{list}");
        let pages = nurse::draw(&outgoing.edition()).pages;
        assert_eq!(pages.iter().map(frames).collect::<Vec<_>>(), [1, 0, 1]);
        assert!(words(&pages[2]).contains("|Changed since issue 1|Mon 1 Mar|N|→|Off|"));
        outgoing.publish();
    }
}

#[test]
fn long_names_and_codes_wrap_and_what_is_cut_is_remarked_on() {
    let (long, endless) =
        ("María del Carmen Fernández-Villaverde y de la Torre", "Na ".repeat(300));
    let mut outgoing = sized(20, 42).named(&[long]);
    outgoing.ward.shifts.push(Shift { code: "LONGDAY".to_owned(), ..Shift::default() });
    outgoing.set(0, 0, "LONGDAY");
    let canvas = wall::draw(&outgoing.edition());
    assert_legible(&canvas);
    assert_eq!((count(&canvas.pages[0], long), canvas.remarks().len()), (2, 0));

    let outgoing = outgoing.named(&[&(endless + "End")]);
    let canvas = wall::draw(&outgoing.edition());
    assert_legible(&canvas);
    assert!(words(&canvas.pages[0]).contains("Na End|"));
    assert!(canvas.remarks()[0].to_string().contains("no room for the whole of \"Na Na"));
}

#[test]
fn a_long_legend_runs_on_to_a_page_of_its_own() {
    let mut outgoing = sized(3, 30);
    for number in 0..90 {
        let (code, name) = (format!("c{number}"), format!("Clinic number {number}"));
        outgoing.ward.shifts.push(Shift { code: code.clone(), name, ..Shift::default() });
        outgoing.set(number / 30, (number % 30) as Day, &code);
    }
    let canvas = wall::draw(&outgoing.edition());
    assert_legible(&canvas);
    let names = canvas.pages.iter().map(|page| words(page).matches("Clinic number").count());
    assert_eq!((canvas.pages.len(), names.sum::<usize>()), (2, 90));
}

#[test]
fn a_letter_that_no_font_has_is_remarked_on() {
    // From Unicode's plane 4, where nothing is assigned.
    let outgoing = Outgoing::of(&["E", "L"]).named(&["Ana \u{4abcd}", "Zoë Łukasiewicz"]);
    let mut remarks = Vec::new();
    assert!(super::wall(&outgoing.edition(), &mut remarks).unwrap().starts_with(b"%PDF"));
    assert_eq!(remarks.len(), 1);
    assert!(
        remarks[0].to_string().starts_with("No font on this computer can print \"\u{4abcd}\", so")
    );
}

#[test]
fn the_legend_explains_the_dash_only_where_there_is_one() {
    let mut outgoing = Outgoing::of(&["E - -"]);
    let keys =
        |outgoing: &Outgoing| count(&wall::draw(&outgoing.edition()).pages[0], "Not on the staff");
    assert_eq!(keys(&outgoing), 0);
    std::sync::Arc::make_mut(&mut outgoing.ward.nurses)[0].leaves =
        Some(outgoing.ward.period.first);
    assert_eq!(keys(&outgoing), 1);
}

#[test]
fn both_pdfs_are_in_the_chosen_language() {
    let mut walls = Vec::new();
    let mut nurse_pages = Vec::new();
    for outgoing in in_pseudo_language() {
        let edition = outgoing.edition();
        for (canvas, texts) in
            [(wall::draw(&edition), &mut walls), (nurse::draw(&edition), &mut nurse_pages)]
        {
            assert_legible(&canvas);
            texts.extend(canvas.pages.iter().map(words));
            texts.extend(canvas.pages.iter().filter_map(|page| page.bookmark.clone()));
        }
        let title = respell("Format 1, 24 March to 6 April 2027");
        let file = outgoing.bytes(Output::Wall);
        assert!(String::from_utf8_lossy(&file).contains(&*title), "the document's title");
    }
    let in_both =
        ["This is a draft", "Issue 3", "Changed since issue 2", "|Away|", "|Off|→|", "Page 1 of"];
    for (texts, own) in [
        (
            walls,
            [
                "No team",
                "On duty",
                "Week 13 · Mar to Apr",
                "|Shift|hours|",
                "Not on the staff",
                "|Holiday|",
                "Fire drill",
            ],
        ),
        (
            nurse_pages,
            [
                "|Sunday|",
                "|Apr|",
                " hours|",
                " hours of shifts|",
                "|1 day|",
                "Not on the ward",
                "Annual leave",
            ],
        ),
    ] {
        assert_in_pseudo_language(&texts, &[&in_both[..], &own].concat());
    }
}
