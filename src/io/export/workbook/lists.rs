//! The sheets after the roster: its legend, changes, problems and fairness.

use rust_xlsxwriter::{Format, FormatAlign, Worksheet};

use super::look::{self, colour};
use super::{Done, sums};
use crate::io::export::edition::{Edition, times};
use crate::io::export::style;
use crate::report::{Fairness, LOADS};
use crate::score::{Severity, assess};
use crate::text::say;
use crate::ward::{Load, ShiftKind};

const HEADINGS: u32 = 3;
const FIRST: u32 = HEADINGS + 1;
const DATE: &str = "ddd d mmm yyyy";

/// Every list is a snapshot, unlike the totals beside the roster.
const AS_WRITTEN: &str = "This sheet does not follow edits made in the workbook.";

/// Begins a sheet whose columns have these titles and widths.
fn begin(
    sheet: &mut Worksheet,
    edition: &Edition<'_>,
    [name, title, remark]: [&str; 3],
    columns: &[(impl AsRef<str>, f64)],
) -> Done {
    look::begin(sheet, edition, name, title)?;
    sheet.write_string_with_format(2, 0, remark, &look::muted())?;
    for ((heading, width), at) in columns.iter().zip(0..) {
        sheet.write_string_with_format(HEADINGS, at, heading.as_ref(), &look::heading())?;
        sheet.set_column_width(at, *width)?;
    }
    sheet.set_freeze_panes(FIRST, 0)?.set_repeat_rows(HEADINGS, HEADINGS)?;
    Ok(())
}

fn number(digits: &str) -> Format {
    look::boxed(look::plain()).set_num_format(digits)
}

fn name_width(edition: &Edition<'_>) -> f64 {
    look::width(&edition.names, 20.0, 40.0)
}

pub fn legend(sheet: &mut Worksheet, edition: &Edition<'_>) -> Done {
    let ward = edition.ward;
    let columns =
        [("Code", 10.0), ("Meaning", 30.0), ("Kind", 10.0), ("Times", 14.0), ("Hours", 9.0)];
    let remark = "An empty cell is a day off. A total in italics does not follow edits.";
    begin(sheet, edition, ["Legend", "Legend", remark], &columns)?;
    sheet.set_portrait();
    let (text, hours) = (look::text().set_text_wrap(), number("0.00"));
    for ((shift, code), at) in
        ward.shifts.iter().zip(ward.codes_where(|_| true).iter()).zip(FIRST..)
    {
        let kind = match shift.kind {
            ShiftKind::Work => "Work",
            ShiftKind::Study => "Study",
            ShiftKind::Leave => "Leave",
            ShiftKind::Sick => "Sick",
        };
        sheet
            .write_string_with_format(at, 0, &shift.code, &look::chip(style::fill(ward, code)))?
            .write_string_with_format(at, 1, shift.title(), &text)?
            .write_string_with_format(at, 2, kind, &text)?
            .write_string_with_format(at, 3, times(shift).unwrap_or_default(), &text)?
            .write_number_with_format(at, 4, sums::hours(shift.paid.get()), &hours)?;
    }
    let changed = (edition.roster.cells().any(|cell| edition.was(cell).is_some()))
        .then(|| (look::changed(look::text()), edition.change_heading()));
    let holidays = ward.period.days().filter_map(|day| {
        let name = Some(&*ward.holiday(day)?.name).filter(|name| !name.is_empty());
        let meaning = format!("{}: {}", name.unwrap_or("Holiday"), ward.say_day(day));
        Some((look::chip(style::HOLIDAY), meaning))
    });
    let below = FIRST + ward.shifts.len() as u32 + 1;
    for ((sign, meaning), at) in changed.into_iter().chain(holidays).zip(below..) {
        sheet.write_blank(at, 0, &sign)?.write_string_with_format(
            at,
            1,
            meaning,
            &look::plain(),
        )?;
    }
    Ok(())
}

pub fn changes(sheet: &mut Worksheet, edition: &Edition<'_>) -> Done {
    let ward = edition.ward;
    let columns = [("Nurse", name_width(edition)), ("Date", 18.0), ("Was", 10.0), ("Now", 10.0)];
    begin(sheet, edition, ["Changes", &edition.change_heading(), AS_WRITTEN], &columns)?;
    sheet.set_portrait();
    let (text, date) = (look::text(), number(DATE).set_align(FormatAlign::Left));
    let chips: Vec<Format> =
        ward.all_codes().iter().map(|code| look::chip(style::fill(ward, code))).collect();
    let changes = edition.roster.cells().filter_map(|cell| Some((cell, edition.was(cell)?)));
    for ((cell, was), at) in changes.zip(FIRST..) {
        sheet
            .write_string_with_format(at, 0, &edition.names[cell.nurse], &text)?
            .write_datetime_with_format(at, 1, look::date(ward, cell.day)?, &date)?;
        for (code, column) in [was, edition.roster[cell]].into_iter().zip(2..) {
            let format = &chips[code.index()];
            sheet.write_string_with_format(at, column, ward.say_code_briefly(code), format)?;
        }
    }
    Ok(())
}

pub fn problems(sheet: &mut Worksheet, edition: &Edition<'_>) -> Done {
    let ward = edition.ward;
    let columns = [("Level", 10.0), ("Rule", 28.0), ("What is wrong", 100.0), ("Penalty", 10.0)];
    begin(sheet, edition, ["Problems", "Problems", AS_WRITTEN], &columns)?;
    let violations = assess(edition.model, &edition.roster).violations;
    if violations.is_empty() {
        sheet.write_string_with_format(FIRST, 0, "Every rule and wish is met.", &look::plain())?;
        return Ok(());
    }
    let (text, penalty) = (look::boxed(look::plain()).set_text_wrap(), number("0"));
    let level = |ink| look::text().set_bold().set_font_color(colour(ink));
    let [must, serious, wish] = [style::MUST, style::SERIOUS, style::MUTED].map(level);
    for (violation, at) in violations.iter().zip(FIRST..) {
        let (level, format) = match violation.severity() {
            Severity::Must => ("Must", &must),
            Severity::Serious => ("Serious", &serious),
            Severity::Wish => ("Wish", &wish),
        };
        sheet
            .write_string_with_format(at, 0, level, format)?
            .write_string_with_format(
                at,
                1,
                say::heading(ward, violation.origin).to_string(),
                &text,
            )?
            .write_string_with_format(at, 2, say::violation(ward, violation).to_string(), &text)?;
        match violation.severity() {
            Severity::Must => sheet.write_blank(at, 3, &penalty)?,
            _ => sheet.write_number_with_format(at, 3, violation.score.penalty as f64, &penalty)?,
        };
    }
    sheet.autofilter(HEADINGS, 0, HEADINGS + violations.len() as u32, 3)?;
    Ok(())
}

pub fn fairness(sheet: &mut Worksheet, edition: &Edition<'_>) -> Done {
    let all = Fairness::of(edition.ward, edition.model, &edition.roster);
    let is_used = |&load: &usize| {
        let mut shares = all.iter().filter_map(|nurse| nurse.loads[load]);
        shares.any(|share| share.due > 0.0 || share.carried != 0.0)
    };
    let loads: Vec<usize> = (0..LOADS.len()).filter(is_used).collect();
    let titles = loads.iter().flat_map(|&load| {
        let title = match LOADS[load] {
            Load::Hours => "Hours",
            Load::Nights | Load::Shifts(_) => "Nights",
            Load::Weekends => "Weekends",
            Load::Holidays => "Holidays",
        };
        ["worked", "share", "carried in", "balance"].map(|figure| format!("{title}\n{figure}"))
    });
    let titles = titles.chain(["Requests\nmade", "Requests\ngranted"].map(str::to_owned));
    let columns: Vec<(String, f64)> = std::iter::once(("Nurse".to_owned(), name_width(edition)))
        .chain(titles.map(|title| (title, 11.0)))
        .collect();
    let remark = format!("A balance above 0 is more than her share. {AS_WRITTEN}");
    begin(sheet, edition, ["Fairness", "Fairness", &remark], &columns)?;
    sheet.set_row_height(HEADINGS, 32)?.set_freeze_panes(FIRST, 1)?;

    let (text, count, amount) = (look::text(), number("0"), number("0.0"));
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
