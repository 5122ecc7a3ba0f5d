//! The formats and the print set-up that the sheets share.

use rust_xlsxwriter::{
    Color, ExcelDateTime, Format, FormatAlign, FormatBorder, Worksheet, XlsxError,
};

use super::SheetResult;
use crate::io::export::edition::Edition;
use crate::io::export::{Paper, style};
use crate::text::{Text, text};
use crate::ward::{Colour, Day, Ward};

pub fn colour(Colour([red, green, blue]): Colour) -> Color {
    Color::RGB(u32::from_be_bytes([0, red, green, blue]))
}

pub fn plain() -> Format {
    Format::new().set_font_color(colour(style::INK)).set_align(FormatAlign::VerticalCenter)
}

pub fn muted() -> Format {
    plain().set_font_size(9).set_font_color(colour(style::MUTED))
}

pub fn boxed(format: Format) -> Format {
    format.set_border(FormatBorder::Thin).set_border_color(colour(style::LINE))
}

/// For names and codes. Excel keeps such a cell as text even after it is edited.
pub fn text() -> Format {
    boxed(plain()).set_num_format("@")
}

/// A code on its colour.
pub fn chip(fill: Colour) -> Format {
    text().set_bold().set_align(FormatAlign::Center).set_shrink().set_background_color(colour(fill))
}

pub fn changed(format: Format) -> Format {
    format
        .set_border(FormatBorder::Medium)
        .set_border_color(colour(style::ACCENT))
        .set_underline(rust_xlsxwriter::FormatUnderline::Single)
}

/// Adds a darker line on the left if a week begins on this day.
pub fn with_week_line(ward: &Ward, day: Day, format: Format) -> Format {
    if ward.period.weekday(day) != ward.calendar.week_starts {
        return format;
    }
    format.set_border_left(FormatBorder::Thin).set_border_left_color(colour(style::STRONG_LINE))
}

pub fn heading() -> Format {
    boxed(plain()).set_bold().set_text_wrap().set_background_color(colour(style::CHROME))
}

pub fn date(ward: &Ward, day: Day) -> Result<ExcelDateTime, XlsxError> {
    let date = ward.period.date(day);
    ExcelDateTime::from_ymd(date.year() as u16, date.month() as u8, date.day() as u8)
}

/// Names a sheet, fills its first two rows and makes it print one page wide.
pub fn begin(sheet: &mut Worksheet, edition: &Edition<'_>, name: Text, title: Text) -> SheetResult {
    // The numbers that the file format gives these papers.
    let paper = match edition.options.paper {
        Paper::A4 => 9,
        Paper::A3 => 8,
        Paper::Letter => 1,
    };
    let issue = edition.word(edition.dated_label());
    // In a footer, & begins a code: &L and &R align, &8 is the size, &P and &N count pages.
    let page = edition.word(text!("export-page", page = "&P", count = "&N"));
    let footer = format!("&L&8{}&R&8{page}", issue.replace('&', "&&"));
    sheet
        .set_name(edition.word(name))?
        .set_screen_gridlines(false)
        .set_paper_size(paper)
        .set_landscape()
        .set_margins(0.4, 0.4, 0.4, 0.6, 0.2, 0.3)
        .set_print_fit_to_pages(1, 0)
        .set_footer(footer)
        .set_row_height(0, 26)?
        .write_string_with_format(0, 0, edition.word(title), &plain().set_bold().set_font_size(15))?
        .write_string_with_format(1, 0, issue, &muted())?;
    Ok(())
}

/// The width of a column that holds these texts, in Excel's unit.
pub fn width<'a>(texts: impl IntoIterator<Item = &'a String>, least: f64, most: f64) -> f64 {
    // Most scripts beyond the Latin, Greek and Cyrillic take about twice the room.
    let of = |letter: char| if letter < '\u{1100}' { 1.05 } else { 2.0 };
    let widths = texts.into_iter().map(|text| text.chars().map(of).sum::<f64>() + 2.0);
    widths.fold(least, f64::max).min(most)
}
