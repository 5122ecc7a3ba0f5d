//! The sheet with the roster itself.

use rust_xlsxwriter::utility::row_col_to_cell;
use rust_xlsxwriter::{
    ConditionalFormatFormula, Format, FormatAlign, FormatBorder, IgnoreError, Note, Worksheet,
};

use super::formulas::{Formulas, literal};
use super::look::{self, colour};
use super::{Done, sums};
use crate::io::export::edition::Edition;
use crate::io::export::style;
use crate::text::say;
use crate::ward::{Cell, Code, Day, Ward};

const MONTHS: u32 = 1;
pub const DATES: u32 = 2;
pub const WEEKDAYS: u32 = 3;

pub fn row(nurse: usize) -> u32 {
    WEEKDAYS + 1 + nurse as u32
}

pub fn column(day: Day) -> u16 {
    1 + day as u16
}

pub fn write(sheet: &mut Worksheet, edition: &Edition<'_>) -> Done {
    let (ward, cover) = (edition.ward, edition.cover());
    let formulas = Formulas::of(ward);
    look::begin(sheet, edition, "Roster", &edition.title())?;
    header(sheet, ward)?;
    cells(sheet, edition)?;
    let spare = sums::totals(sheet, edition, formulas.as_ref())?;
    sums::cover(sheet, edition, &cover, formulas.as_ref(), spare)?;
    if formulas.is_some() {
        follow_edits(sheet, ward)?;
    }
    if edition.options.reasons {
        notes(sheet, ward)?;
    }

    let titles: Vec<String> =
        say::cover_rows(ward, &cover).iter().map(ToString::to_string).collect();
    let names = look::width(edition.names.iter().chain(&titles), 28.0, 40.0);
    let days = look::width(ward.shifts.iter().map(|shift| &shift.code), 4.6, 10.0);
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

fn header(sheet: &mut Worksheet, ward: &Ward) -> Done {
    sheet.write_string_with_format(DATES, 0, "Nurse", &look::heading())?;
    sheet.write_blank(WEEKDAYS, 0, &look::heading())?;
    for day in ward.period.days() {
        let (date, at) = (ward.period.date(day), column(day));
        // A month's name runs on over the next columns, so it needs a few to itself.
        if date.day() == 1 || (day == 0 && date.days_in_month() - date.day() > 1) {
            let month = date.strftime("%B").to_string();
            sheet.write_string_with_format(MONTHS, at, month, &look::muted())?;
        }
        let ground = colour(style::tint(ward, day).unwrap_or(style::CHROME));
        let format = |format: Format| {
            let format = look::boxed(format).set_align(FormatAlign::Center);
            ruled(ward, day, format.set_background_color(ground))
        };
        let number = format(look::plain().set_bold().set_num_format("d"));
        sheet.write_datetime_with_format(DATES, at, look::date(ward, day)?, &number)?;
        let weekday = &ward.period.weekday(day).name()[..3];
        sheet.write_string_with_format(WEEKDAYS, at, weekday, &format(look::muted()))?;
    }
    Ok(())
}

/// With a darker line where a week begins.
pub fn ruled(ward: &Ward, day: Day, format: Format) -> Format {
    if ward.period.weekday(day) != ward.calendar.week_starts {
        return format;
    }
    format.set_border_left(FormatBorder::Thin).set_border_left_color(colour(style::STRONG_LINE))
}

fn cells(sheet: &mut Worksheet, edition: &Edition<'_>) -> Done {
    let ward = edition.ward;
    let name = look::text().set_shrink();
    for (nurse, text) in edition.names.iter().enumerate() {
        sheet.set_row_height(row(nurse), 18)?.write_string_with_format(
            row(nurse),
            0,
            text,
            &name,
        )?;
    }
    let fills: Vec<_> = ward.all_codes().iter().map(|code| style::fill(ward, code)).collect();
    for day in ward.period.days() {
        let mut formats: Vec<Option<Format>> = vec![None; fills.len()];
        for cell in (0..edition.names.len()).map(|nurse| Cell { nurse, day }) {
            let code = edition.roster[cell];
            let format = formats[code.index()].get_or_insert_with(|| {
                let ground = ward.is_weekend(day).then_some(style::WEEKEND);
                let fill = ground.filter(|_| code == Code::OFF).unwrap_or(fills[code.index()]);
                ruled(ward, day, look::chip(fill))
            });
            let marked = edition.was(cell).map(|_| look::changed(format.clone()));
            let text = ward.shift(code).map_or("", |shift| &shift.code);
            let format = marked.as_ref().unwrap_or(format);
            sheet.write_string_with_format(row(cell.nurse), column(day), text, format)?;
        }
    }
    Ok(())
}

/// Recolours a cell when she types another code. Each cell also has its colour outright, for the
/// viewers on phones that know nothing of conditional formats.
fn follow_edits(sheet: &mut Worksheet, ward: &Ward) -> Done {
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

fn notes(sheet: &mut Worksheet, ward: &Ward) -> Done {
    let positions = ward.nurse_positions();
    for note in &ward.notes {
        let day = ward.period.day(note.date);
        if ward.period.days().contains(&day) {
            let at = note.nurse.as_deref().map_or(DATES, |id| row(positions[id]));
            sheet.insert_note(at, column(day), &Note::new(&note.text).add_author_prefix(false))?;
        }
    }
    Ok(())
}
