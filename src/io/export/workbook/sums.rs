//! The totals to the right of the grid, and the cover below it.

use std::collections::BTreeMap;

use rust_xlsxwriter::utility::row_col_to_cell;
use rust_xlsxwriter::{
    ConditionalFormatCell, ConditionalFormatCellRule, Format, FormatAlign, Formula, Worksheet,
};

use super::SheetResult;
use super::formats::{self, colour};
use super::formulas::{self, Formulas};
use super::positions::{DATES, WEEKDAYS, column, row};
use crate::io::export::edition::Edition;
use crate::io::export::style;
use crate::model::{DayTerm, Part};
use crate::report::{CoverTable, TotalColumn, Totals};
use crate::score::day_sum;
use crate::text::{say, text};
use crate::ward::Day;

/// Returns the first column that is still free.
pub fn totals(
    sheet: &mut Worksheet,
    edition: &Edition<'_>,
    formulas: Option<&Formulas<'_>>,
) -> Result<u16, rust_xlsxwriter::XlsxError> {
    let ward = edition.ward;
    let first = column(ward.period.len());
    let totals = Totals::of(ward, &edition.roster);
    let mut at = first;
    for total in TotalColumn::of(ward) {
        let title = &edition.word(say::total_heading(total, false));
        let digits = match total {
            TotalColumn::Hours | TotalColumn::Owed => "0.00",
            TotalColumn::Balance => "+0.00;-0.00;0",
            TotalColumn::Nights | TotalColumn::Weekends => "0",
        };
        let heading = formats::heading().set_font_size(9).set_align(FormatAlign::Right);
        sheet.set_column_width(at, 9.5)?.merge_range(DATES, at, WEEKDAYS, at, title, &heading)?;
        let format = formats::boxed(formats::plain()).set_num_format(digits);
        for (nurse, totals) in totals.iter().enumerate() {
            let (value, formula) = match (total, totals.balance) {
                (TotalColumn::Hours, _) => {
                    (hours(totals.minutes), formulas.map(|f| f.hours(nurse)))
                }
                (TotalColumn::Balance, Some(balance)) => {
                    let had = row_col_to_cell(row(nurse), first);
                    let due = totals.minutes - balance;
                    (hours(balance), formulas.map(|_| format!("{had}-{due}/60")))
                }
                (TotalColumn::Owed, Some(_)) => {
                    let owed = hours(totals.owed.unwrap_or(0));
                    sheet.write_number_with_format(row(nurse), at, owed, &format)?;
                    continue;
                }
                (TotalColumn::Balance | TotalColumn::Owed, None) => {
                    sheet.write_blank(row(nurse), at, &format)?;
                    continue;
                }
                (TotalColumn::Nights, _) => {
                    (totals.nights as f64, formulas.map(|f| f.nights(nurse)))
                }
                (TotalColumn::Weekends, _) => {
                    (totals.weekends as f64, formulas.map(|f| f.weekends(nurse)))
                }
            };
            figure(sheet, (row(nurse), at), value, formula, &format)?;
        }
        at += 1;
    }
    Ok(at)
}

/// Writes the rows of cover. Hidden columns, from the column `spare` on, say who counts towards
/// which cover. Unlike a list of nurses inside the formula, they stay right when the rows are
/// sorted.
pub fn cover(
    sheet: &mut Worksheet,
    edition: &Edition<'_>,
    table: &CoverTable,
    formulas: Option<&Formulas<'_>>,
    spare: u16,
) -> SheetResult {
    let ward = edition.ward;
    let top = row(edition.names.len()) + 1;
    let mut terms: BTreeMap<(usize, Day), Vec<&DayTerm>> = BTreeMap::new();
    for term in &edition.model.day_terms {
        if let Some(line) = table.row_of(term.origin) {
            terms.entry((line, term.day)).or_default().push(term);
        }
    }
    let mut cover_formulas = CoverFormulas { edition, spare, groups: Vec::new() };
    let plain =
        formats::boxed(formats::muted()).set_background_color(colour(style::CHROME)).set_shrink();
    for (line, title) in say::cover_rows(ward, table).into_iter().enumerate() {
        let at = top + line as u32;
        sheet.write_string_with_format(
            at,
            0,
            edition.word(title),
            &plain.clone().set_num_format("@"),
        )?;
        for day in ward.period.days() {
            let format =
                formats::with_week_line(ward, day, plain.clone().set_align(FormatAlign::Center));
            let Some(count) = table.count(line, day) else {
                sheet.write_blank(at, column(day), &format)?;
                continue;
            };
            // Shows as "4/5" and is still the number 4.
            let digits = count.want.map_or("0".to_owned(), |want| format!("0\"/{want}\""));
            let formula = formulas
                .map(|formulas| cover_formulas.lowest_count(formulas, &terms[&(line, day)]));
            let format = format.set_num_format(digits);
            figure(sheet, (at, column(day)), count.have as f64, formula, &format)?;
        }
        mark_shortages(sheet, at, ward.period.days().map(|day| table.count(line, day)?.want))?;
    }
    if !table.lines.is_empty() {
        let key = formats::muted().set_indent(1);
        sheet.write_string_with_format(
            top,
            column(ward.period.len()),
            edition.word(text!("workbook-cover-key")),
            &key,
        )?;
    }
    for (group, at) in cover_formulas.groups.into_iter().zip(spare..) {
        sheet.set_column_hidden(at)?.write_string(
            DATES,
            at,
            edition.word(text!("workbook-counted")),
        )?;
        for nurse in 0..edition.names.len() {
            sheet.write_number(row(nurse), at, u8::from(group.contains(&nurse)))?;
        }
    }
    Ok(())
}

/// Writes day terms as formulas, and gathers the groups of nurses that they count.
struct CoverFormulas<'a> {
    edition: &'a Edition<'a>,
    spare: u16,
    groups: Vec<&'a [usize]>,
}

impl<'a> CoverFormulas<'a> {
    /// Cover by the hour has a term for each part of the day, and the lowest count is shown.
    fn lowest_count(&mut self, formulas: &Formulas<'_>, terms: &[&'a DayTerm]) -> String {
        let sums = terms.iter().map(|term| {
            formulas::sum(term.parts.iter().map(|part| self.part(formulas, term, part)).collect())
        });
        match &sums.collect::<Vec<_>>()[..] {
            [only] => only.clone(),
            several => format!("MIN({})", several.join(",")),
        }
    }

    fn part(&mut self, formulas: &Formulas<'_>, term: &DayTerm, part: &'a Part) -> String {
        let Edition { model, roster, names, .. } = self.edition;
        // The night before the period is not on the sheet, and cannot change.
        if part.day < 0 {
            let alone = DayTerm { parts: vec![part.clone()], ..term.clone() };
            return day_sum(model, roster, &alone).to_string();
        }
        let marks = (part.nurses.len() < names.len()).then(|| {
            let known = self.groups.iter().position(|&group| *group == *part.nurses);
            let group = known.unwrap_or_else(|| {
                self.groups.push(&part.nurses);
                self.groups.len() - 1
            });
            self.spare + group as u16
        });
        formulas.on_duty(part.day, part.codes, marks)
    }
}

fn mark_shortages(
    sheet: &mut Worksheet,
    at: u32,
    wanted: impl Iterator<Item = Option<i64>>,
) -> SheetResult {
    let wanted: Vec<(Option<i64>, Day)> = wanted.zip(0..).collect();
    for run in wanted.chunk_by(|a, b| a.0 == b.0) {
        let (Some(want), first) = run[0] else { continue };
        let short = ConditionalFormatCell::new()
            .set_rule(ConditionalFormatCellRule::LessThan(want as f64))
            .set_format(Format::new().set_bold().set_font_color(colour(style::MUST)));
        sheet.add_conditional_format(
            at,
            column(first),
            at,
            column(run[run.len() - 1].1),
            &short,
        )?;
    }
    Ok(())
}

/// A formula carries its value, for programs that do not work it out. A figure that cannot have
/// one is in italics.
fn figure(
    sheet: &mut Worksheet,
    (row, column): (u32, u16),
    value: f64,
    formula: Option<String>,
    format: &Format,
) -> SheetResult {
    match formula.filter(|formula| formulas::fits(formula)) {
        Some(formula) => {
            let formula = Formula::new(formula).set_result(value.to_string());
            sheet.write_formula_with_format(row, column, formula, format)?
        }
        None => sheet.write_number_with_format(row, column, value, &format.clone().set_italic())?,
    };
    Ok(())
}

pub fn hours(minutes: i64) -> f64 {
    minutes as f64 / 60.0
}
