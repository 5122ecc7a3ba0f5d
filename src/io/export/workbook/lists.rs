//! The sheets after the roster: its legend, changes, problems and fairness.

use rust_xlsxwriter::{Format, FormatAlign, Worksheet};

use super::formats::{self, colour};
use super::formulas::LONG_DATE;
use super::{SheetResult, sums};
use crate::io::export::edition::{Edition, holiday_name};
use crate::io::export::style;
use crate::report::{Fairness, LOADS};
use crate::score::{Severity, assess};
use crate::text::{Text, say, text};
use crate::ward::{Load, ShiftKind};

const HEADINGS: u32 = 3;
const FIRST: u32 = HEADINGS + 1;

/// Begins a sheet whose columns have these titles and widths.
fn begin(
    sheet: &mut Worksheet,
    edition: &Edition<'_>,
    [name, title, remark]: [Text; 3],
    columns: impl IntoIterator<Item = (Text, f64)>,
) -> SheetResult {
    formats::begin(sheet, edition, name, title)?;
    sheet.write_string_with_format(2, 0, edition.word(remark), &formats::muted())?;
    for ((heading, width), at) in columns.into_iter().zip(0..) {
        sheet.write_string_with_format(HEADINGS, at, edition.word(heading), &formats::heading())?;
        sheet.set_column_width(at, width)?;
    }
    sheet.set_freeze_panes(FIRST, 0)?.set_repeat_rows(HEADINGS, HEADINGS)?;
    Ok(())
}

fn number(digits: &str) -> Format {
    formats::boxed(formats::plain()).set_num_format(digits)
}

fn name_width(edition: &Edition<'_>) -> f64 {
    formats::width(&edition.names, 20.0, 40.0)
}

pub fn legend(sheet: &mut Worksheet, edition: &Edition<'_>) -> SheetResult {
    let ward = edition.ward;
    let columns = [
        (text!("workbook-code"), 10.0),
        (text!("workbook-meaning"), 30.0),
        (text!("workbook-kind"), 10.0),
        (text!("workbook-times"), 14.0),
        (text!("workbook-hours"), 9.0),
    ];
    let name = text!("workbook-legend");
    begin(sheet, edition, [name.clone(), name, text!("workbook-legend-remark")], columns)?;
    sheet.set_portrait();
    let text = formats::text().set_text_wrap();
    let hours = number("0.00");
    for ((shift, code), at) in
        ward.shifts.iter().zip(ward.codes_where(|_| true).iter()).zip(FIRST..)
    {
        let kind = match shift.kind {
            ShiftKind::Work => text!("workbook-kind-work"),
            ShiftKind::Study => text!("workbook-kind-study"),
            ShiftKind::Leave => text!("workbook-kind-leave"),
            ShiftKind::Sick => text!("workbook-kind-sick"),
        };
        sheet
            .write_string_with_format(at, 0, &shift.code, &formats::chip(style::fill(ward, code)))?
            .write_string_with_format(at, 1, shift.title(), &text)?
            .write_string_with_format(at, 2, edition.word(kind), &text)?
            .write_string_with_format(
                at,
                3,
                edition.word(shift.times().map(say::times_briefly).unwrap_or_default()),
                &text,
            )?
            .write_number_with_format(at, 4, sums::hours(shift.paid().get()), &hours)?;
        if let Some(credit) = say::credit(shift.credit) {
            sheet.set_column_width(5, 30)?;
            sheet.write_string_with_format(at, 5, edition.word(credit), &formats::muted())?;
        }
    }
    let changed = (edition.roster.cells().any(|cell| edition.was(cell).is_some()))
        .then(|| (formats::changed(formats::text()), edition.change_heading()));
    let holidays = ward.period.days().filter_map(|day| {
        let name = holiday_name(&ward.holiday(day)?.name);
        let meaning = text!("workbook-holiday", name, day = say::day(ward, day));
        Some((formats::chip(style::HOLIDAY), meaning))
    });
    let below = FIRST + ward.shifts.len() as u32 + 1;
    for ((sign, meaning), at) in changed.into_iter().chain(holidays).zip(below..) {
        sheet.write_blank(at, 0, &sign)?.write_string_with_format(
            at,
            1,
            edition.word(meaning),
            &formats::plain(),
        )?;
    }
    Ok(())
}

pub fn changes(sheet: &mut Worksheet, edition: &Edition<'_>) -> SheetResult {
    let ward = edition.ward;
    let columns = [
        (text!("export-nurse"), name_width(edition)),
        (text!("workbook-date"), 18.0),
        (text!("workbook-was"), 10.0),
        (text!("workbook-now"), 10.0),
    ];
    let titles =
        [text!("workbook-changes"), edition.change_heading(), text!("workbook-as-written")];
    begin(sheet, edition, titles, columns)?;
    sheet.set_portrait();
    let text = formats::text();
    let date = number(LONG_DATE).set_align(FormatAlign::Left);
    let chips: Vec<Format> =
        ward.all_codes().iter().map(|code| formats::chip(style::fill(ward, code))).collect();
    let changes = edition.roster.cells().filter_map(|cell| Some((cell, edition.was(cell)?)));
    for ((cell, was), at) in changes.zip(FIRST..) {
        sheet
            .write_string_with_format(at, 0, &edition.names[cell.nurse], &text)?
            .write_datetime_with_format(at, 1, formats::date(ward, cell.day)?, &date)?;
        for (code, column) in [was, edition.code(cell)].into_iter().zip(2..) {
            let format = &chips[code.index()];
            let code = edition.word(say::code_briefly(ward, code));
            sheet.write_string_with_format(at, column, code, format)?;
        }
    }
    Ok(())
}

pub fn problems(sheet: &mut Worksheet, edition: &Edition<'_>) -> SheetResult {
    let ward = edition.ward;
    let columns = [
        (text!("workbook-level"), 10.0),
        (text!("workbook-rule"), 28.0),
        (text!("workbook-what-is-wrong"), 100.0),
        (text!("workbook-penalty"), 10.0),
    ];
    let name = text!("workbook-problems");
    begin(sheet, edition, [name.clone(), name, text!("workbook-as-written")], columns)?;
    let violations = assess(edition.model, &edition.roster).violations;
    if violations.is_empty() {
        let all_met = edition.word(text!("workbook-no-problems"));
        sheet.write_string_with_format(FIRST, 0, all_met, &formats::plain())?;
        return Ok(());
    }
    let text = formats::boxed(formats::plain()).set_text_wrap();
    let penalty = number("0");
    let level = |ink| formats::text().set_bold().set_font_color(colour(ink));
    let [must, serious, wish] = [style::MUST, style::SERIOUS, style::MUTED].map(level);
    for (violation, at) in violations.iter().zip(FIRST..) {
        let (level, format) = match violation.severity() {
            Severity::Must => (text!("workbook-level-must"), &must),
            Severity::Serious => (text!("workbook-level-serious"), &serious),
            Severity::Wish => (text!("workbook-level-wish"), &wish),
        };
        let rule = say::heading(ward, violation.origin);
        let sentence = say::violation(ward, violation);
        sheet
            .write_string_with_format(at, 0, edition.word(level), format)?
            .write_string_with_format(at, 1, edition.word(rule), &text)?
            .write_string_with_format(at, 2, edition.word(sentence), &text)?;
        match violation.severity() {
            Severity::Must => sheet.write_blank(at, 3, &penalty)?,
            _ => sheet.write_number_with_format(at, 3, violation.score.penalty as f64, &penalty)?,
        };
    }
    sheet.autofilter(HEADINGS, 0, HEADINGS + violations.len() as u32, 3)?;
    Ok(())
}

pub fn fairness(sheet: &mut Worksheet, edition: &Edition<'_>) -> SheetResult {
    let all = Fairness::of(edition.ward, edition.model, &edition.roster);
    let is_used = |&load: &usize| {
        let mut shares = all.iter().filter_map(|nurse| nurse.loads[load]);
        shares.any(|share| share.due > 0.0 || share.carried != 0.0)
    };
    let loads: Vec<usize> = (0..LOADS.len()).filter(is_used).collect();
    let titles = loads.iter().flat_map(|&load| {
        let load = match LOADS[load] {
            Load::Hours => text!("workbook-load-hours"),
            Load::Nights | Load::Shifts(_) => text!("workbook-load-nights"),
            Load::Weekends => text!("workbook-load-weekends"),
            Load::Holidays => text!("workbook-load-holidays"),
        };
        [
            text!("workbook-load-worked", load = &load),
            text!("workbook-load-share", load = &load),
            text!("workbook-load-carried", load = &load),
            text!("workbook-load-balance", load),
        ]
    });
    let titles =
        titles.chain([text!("workbook-requests-made"), text!("workbook-requests-granted")]);
    let columns = std::iter::once((text!("export-nurse"), name_width(edition)))
        .chain(titles.map(|title| (title, 11.0)));
    let name = text!("workbook-fairness");
    begin(sheet, edition, [name.clone(), name, text!("workbook-fairness-remark")], columns)?;
    sheet.set_row_height(HEADINGS, 32)?.set_freeze_panes(FIRST, 1)?;

    let text = formats::text();
    let count = number("0");
    let amount = number("0.0");
    let carried = number("+0.0;-0.0;0");
    let balance = carried.clone().set_bold().set_background_color(colour(style::CHROME));
    for ((name, fairness), at) in edition.names.iter().zip(&all).zip(FIRST..) {
        sheet.write_string_with_format(at, 0, name, &text)?;
        let shares = loads.iter().flat_map(|&load| {
            let (unit, had) =
                if LOADS[load] == Load::Hours { (60.0, &amount) } else { (1.0, &count) };
            let figures = fairness.loads[load].map(|s| [s.had, s.due, s.carried, s.balance()]);
            let formats = [had, &amount, &carried, &balance].into_iter().enumerate();
            formats.map(move |(which, format)| (figures.map(|all| all[which] / unit), format))
        });
        let requests = [fairness.requests, fairness.granted].map(|n| (Some(n as f64), &count));
        for ((value, format), column) in shares.chain(requests).zip(1..) {
            match value {
                Some(value) => sheet.write_number_with_format(at, column, value, format)?,
                None => sheet.write_blank(at, column, format)?,
            };
        }
    }
    Ok(())
}
