//! The sheet with the roster itself.

use rust_xlsxwriter::utility::row_col_to_cell;
use rust_xlsxwriter::{
    ConditionalFormatFormula, Format, FormatAlign, IgnoreError, Note, Worksheet,
};

use super::formats::{self, colour};
use super::formulas::{Formulas, literal};
use super::positions::{DATES, MONTHS, WEEKDAYS, column, row};
use super::{SheetResult, sums};
use crate::io::export::edition::Edition;
use crate::io::export::style;
use crate::text::{DateStyle, Joiner, Text, say, text};
use crate::ward::{Cell, Code, Ward};

pub fn write(sheet: &mut Worksheet, edition: &Edition<'_>) -> SheetResult {
    let ward = edition.ward;
    let cover = edition.cover();
    let formulas = Formulas::of(edition);
    formats::begin(sheet, edition, text!("workbook-roster"), edition.title())?;
    header(sheet, edition)?;
    cells(sheet, edition)?;
    let spare = sums::totals(sheet, edition, formulas.as_ref())?;
    sums::cover(sheet, edition, &cover, formulas.as_ref(), spare)?;
    if formulas.is_some() {
        follow_edits(sheet, ward)?;
    }
    if edition.options.reasons {
        notes(sheet, edition)?;
    }

    let titles: Vec<String> =
        say::cover_rows(ward, &cover).into_iter().map(|title| edition.word(title)).collect();
    let names = formats::width(edition.names.iter().chain(&titles), 28.0, 40.0);
    let days = formats::width(ward.shifts.iter().map(|shift| &shift.code), 4.6, 10.0);
    let spans = edition.spans();
    sheet
        .set_column_width(0, names)?
        .set_column_range_width(column(0), column(ward.period.len() - 1), days)?
        .set_freeze_panes(row(0), column(0))?
        .set_repeat_rows(0, WEEKDAYS)?
        .set_repeat_columns(0, 0)?
        .set_print_fit_to_pages(spans.len() as u16, 0);
    Ok(())
}

fn header(sheet: &mut Worksheet, edition: &Edition<'_>) -> SheetResult {
    let ward = edition.ward;
    sheet.write_string_with_format(
        DATES,
        0,
        edition.word(text!("export-nurse")),
        &formats::heading(),
    )?;
    sheet.write_blank(WEEKDAYS, 0, &formats::heading())?;
    for day in ward.period.days() {
        let date = ward.period.date(day);
        let at = column(day);
        // A month's name runs on over the next columns, so it needs a few to itself.
        if date.day() == 1 || (day == 0 && date.days_in_month() - date.day() > 1) {
            let month = edition.word(Text::date(date, DateStyle::Month));
            sheet.write_string_with_format(MONTHS, at, month, &formats::muted())?;
        }
        let ground = colour(style::tint(ward, day).unwrap_or(style::CHROME));
        let format = |format: Format| {
            let format = formats::boxed(format).set_align(FormatAlign::Center);
            formats::with_week_line(ward, day, format.set_background_color(ground))
        };
        let number = format(formats::plain().set_bold().set_num_format("d"));
        sheet.write_datetime_with_format(DATES, at, formats::date(ward, day)?, &number)?;
        let weekday = edition.word(say::weekday_briefly(ward.period.weekday(day)));
        sheet.write_string_with_format(WEEKDAYS, at, weekday, &format(formats::muted()))?;
    }
    Ok(())
}

fn cells(sheet: &mut Worksheet, edition: &Edition<'_>) -> SheetResult {
    let ward = edition.ward;
    let name = formats::text().set_shrink();
    for (nurse, text) in edition.names.iter().enumerate() {
        sheet.set_row_height(row(nurse), 18)?.write_string_with_format(
            row(nurse),
            0,
            text,
            &name,
        )?;
    }
    let has_note =
        |cell: Cell| edition.options.reasons && ward.note(Some(cell.nurse), cell.day).is_some();
    let fills: Vec<_> = ward.all_codes().iter().map(|code| style::fill(ward, code)).collect();
    for day in ward.period.days() {
        let mut formats: Vec<Option<Format>> = vec![None; fills.len()];
        for cell in (0..edition.names.len()).map(|nurse| Cell { nurse, day }) {
            let code = edition.code(cell);
            let format = formats[code.index()].get_or_insert_with(|| {
                let ground = ward.is_weekend(day).then_some(style::WEEKEND);
                let fill = ground.filter(|_| code == Code::OFF).unwrap_or(fills[code.index()]);
                formats::with_week_line(ward, day, formats::chip(fill))
            });
            let marked = edition.was(cell).map(|_| formats::changed(format.clone()));
            if let Some(times) = edition.own_times(cell).filter(|_| !has_note(cell)) {
                let note =
                    Note::new(edition.word(say::times_briefly(times))).add_author_prefix(false);
                sheet.insert_note(row(cell.nurse), column(day), &note)?;
            }
            let text = ward.shift(code).map_or("", |shift| &shift.code);
            let format = marked.as_ref().unwrap_or(format);
            sheet.write_string_with_format(row(cell.nurse), column(day), text, format)?;
        }
    }
    Ok(())
}

/// Adds conditional formats that recolour a cell when another code is typed. Each cell also has a
/// fixed colour, for viewers on phones that ignore conditional formats.
fn follow_edits(sheet: &mut Worksheet, ward: &Ward) -> SheetResult {
    let (top, left) = (row(0), column(0));
    let (bottom, right) = (row(ward.nurses.len() - 1), column(ward.period.len() - 1));
    let corner = row_col_to_cell(top, left);
    let shifts = ward.codes_where(|_| true).iter().map(|code| {
        (format!("{corner}={}", literal(ward.code_text(code))), style::fill(ward, code))
    });
    let weekend = ward.calendar.weekend.iter().map(|&weekday| {
        (format!("WEEKDAY(B${},2)={}", DATES + 1, weekday as u8 + 1), style::WEEKEND)
    });
    for (rule, fill) in shifts.chain(weekend).chain([("1=1".to_owned(), style::PAPER)]) {
        let format = ConditionalFormatFormula::new()
            .set_rule(rule.as_str())
            .set_format(Format::new().set_background_color(colour(fill)))
            .set_stop_if_true(true);
        sheet.add_conditional_format(top, left, bottom, right, &format)?;
    }
    sheet.ignore_error_range(top, 0, bottom, right, IgnoreError::NumberStoredAsText)?;
    Ok(())
}

/// A cell has room for one note, so its own times go into the same.
fn notes(sheet: &mut Worksheet, edition: &Edition<'_>) -> SheetResult {
    let ward = edition.ward;
    let positions = ward.nurse_positions();
    for note in &ward.notes {
        let day = ward.period.day(note.date);
        if ward.period.days().contains(&day) {
            let nurse = note.nurse.as_deref().map(|id| positions[id]);
            let times = nurse.and_then(|nurse| edition.own_times(Cell { nurse, day }));
            let lines = times.map(say::times_briefly).into_iter().chain([Text::from(&note.text)]);
            let text =
                Note::new(edition.word(Text::list(lines, Joiner::Lines))).add_author_prefix(false);
            sheet.insert_note(nurse.map_or(DATES, row), column(day), &text)?;
        }
    }
    Ok(())
}
