//! Excel's three formats. A formula gives the value that was saved with it.

use std::io::Cursor;
use std::panic::{UnwindSafe, catch_unwind};

use calamine::{Data, DataRef, Dimensions, ExcelDateTime, Reader, Sheet, SheetType, SheetVisible};
use calamine::{Xls, XlsError, XlsOptions, Xlsb, Xlsx, XlsxError};

use super::rationed::Rationed;
use super::table::{Builder, Table};
use super::values::{clock_text, iso_text, number_text};
use super::{damaged, locked, not_a_workbook, too_large};
use crate::io::error::Problem;
use crate::io::import::Spot;
use crate::io::import::text::NO_VALUE;
use crate::ward::MINUTES_A_DAY;

/// `calamine` gives an `.xls` workbook's empty cells room too.
const XLS_CELLS: usize = 8_000_000;

pub fn xlsx(bytes: &[u8]) -> Result<Vec<Table>, Problem> {
    guarded(|builder| {
        let mut book = Xlsx::new(Rationed::new(bytes)).map_err(|_| damaged())?;
        for sheet in worksheets(book.sheets_metadata()) {
            let mut cells = book.worksheet_cells_reader(&sheet.name).map_err(|_| damaged())?;
            while let Some(cell) = cells.next_cell_with_formula_metadata().map_err(|_| damaged())? {
                let is_unworked = cell.value == DataRef::Empty && cell.formula.is_some();
                let text = if is_unworked { NO_VALUE.to_owned() } else { text(&cell.value.into()) };
                builder.put(spot(cell.pos), &text)?;
            }
            drop(cells);
            let merged = book.merge_cells_by_sheet_name(&sheet.name).map_err(|_| damaged())?;
            end_sheet(builder, &sheet, &merged)?;
        }
        Ok(())
    })
}

pub fn xlsb(bytes: &[u8]) -> Result<Vec<Table>, Problem> {
    guarded(|builder| {
        let mut book = Xlsb::new(Rationed::new(bytes)).map_err(|_| damaged())?;
        for sheet in worksheets(book.sheets_metadata()) {
            let mut cells = book.worksheet_cells_reader(&sheet.name).map_err(|_| damaged())?;
            while let Some(cell) = cells.next_cell().map_err(|_| damaged())? {
                builder.put(spot(cell.get_position()), &text(&cell.get_value().clone().into()))?;
            }
            drop(cells);
            let merged = book.merge_cells_by_sheet_name(&sheet.name).map_err(|_| damaged())?;
            end_sheet(builder, &sheet, &merged)?;
        }
        Ok(())
    })
}

/// An `.xlsx` or `.xlsb` workbook with a password is wrapped in this format's container.
pub fn xls(bytes: &[u8]) -> Result<Vec<Table>, Problem> {
    guarded(|builder| {
        if matches!(Xlsx::new(Cursor::new(bytes)), Err(XlsxError::Password)) {
            return Err(locked());
        }
        let mut options = XlsOptions::default();
        options.max_cells = XLS_CELLS;
        let mut book = Xls::new_with_options(Cursor::new(bytes), options).map_err(refusal)?;
        for sheet in worksheets(book.sheets_metadata()) {
            let range = book.worksheet_range(&sheet.name).map_err(refusal)?;
            let corner = spot(range.start().unwrap_or_default());
            for (down, across, value) in range.used_cells() {
                let spot = Spot { row: corner.row + down, column: corner.column + across };
                builder.put(spot, &text(value))?;
            }
            let merged = book.merge_cells_by_sheet_name(&sheet.name).map_err(refusal)?;
            end_sheet(builder, &sheet, &merged)?;
        }
        Ok(())
    })
}

fn refusal(error: XlsError) -> Problem {
    match error {
        XlsError::Password => locked(),
        XlsError::CellLimitExceeded { .. } => too_large(format_args!("{XLS_CELLS} cells")),
        XlsError::Cfb(error) if error.to_string().contains("Workbook") => not_a_workbook(),
        _ => damaged(),
    }
}

/// A panic in the parser of a damaged file must not take the open ward with it.
fn guarded(
    fill: impl FnOnce(&mut Builder) -> Result<(), Problem> + UnwindSafe,
) -> Result<Vec<Table>, Problem> {
    let tables = catch_unwind(|| {
        let mut builder = Builder::default();
        fill(&mut builder).map(|()| builder.tables)
    });
    tables.unwrap_or_else(|_| Err(damaged()))
}

fn worksheets(sheets: &[Sheet]) -> Vec<Sheet> {
    sheets.iter().filter(|sheet| sheet.typ == SheetType::WorkSheet).cloned().collect()
}

fn end_sheet(builder: &mut Builder, sheet: &Sheet, merged: &[Dimensions]) -> Result<(), Problem> {
    merged.iter().try_for_each(|area| builder.merge(spot(area.start), spot(area.end)))?;
    builder.end_table(&sheet.name, sheet.visible != SheetVisible::Visible)
}

fn spot((row, column): (u32, u32)) -> Spot {
    Spot { row: row as usize, column: column as usize }
}

fn text(value: &Data) -> String {
    match value {
        Data::Float(number) => number_text(*number),
        Data::DateTime(moment) => moment_text(moment),
        Data::DateTimeIso(iso) => iso_text(iso).unwrap_or_else(|| iso.clone()),
        other => other.to_string(),
    }
}

fn moment_text(moment: &ExcelDateTime) -> String {
    let days = moment.as_f64();
    let minutes = (days * MINUTES_A_DAY as f64).round() as i64;
    if moment.is_duration() || (0.0..1.0).contains(&days) {
        return clock_text(minutes);
    }
    // The end of a night, worked out as its start plus its length.
    if (1.0..2.0).contains(&days) && minutes % MINUTES_A_DAY != 0 {
        return clock_text(minutes % MINUTES_A_DAY);
    }
    // A day's number in a cell that is formatted as a date, or no date at all.
    if !(32.0..400_000.0).contains(&days) {
        return number_text(days);
    }
    let (year, month, day, ..) = moment.to_ymd_hms_milli();
    match minutes % MINUTES_A_DAY {
        0 => format!("{year}-{month:02}-{day:02}"),
        time => format!("{year}-{month:02}-{day:02} {}", clock_text(time)),
    }
}
