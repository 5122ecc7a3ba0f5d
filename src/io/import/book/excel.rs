//! Excel's three formats. A formula gives the value that was saved with it.

use std::io::Cursor;
use std::panic::{UnwindSafe, catch_unwind};

use calamine::{Data, DataRef, Dimensions, ExcelDateTime, Reader, Sheet, SheetType, SheetVisible};
use calamine::{Xls, XlsError, XlsOptions, Xlsb, Xlsx, XlsxError};

use super::limited_reader::LimitedReader;
use super::refusals::{damaged, locked, not_a_workbook, too_many_cells};
use super::values::{clock_text, iso_text, number_text};
use super::worksheet::{BookBuilder, Worksheet};
use crate::io::error::FileProblem;
use crate::io::import::CellRef;
use crate::io::import::content::NO_VALUE;
use crate::ward::MINUTES_A_DAY;

/// The most cells in an `.xls` workbook. Empty ones count, since `calamine` allocates memory for
/// them too.
const XLS_CELLS: usize = 8_000_000;

pub fn xlsx(bytes: &[u8]) -> Result<Vec<Worksheet>, FileProblem> {
    catching_panics(|builder| {
        let mut book = Xlsx::new(LimitedReader::new(bytes)).map_err(|_| damaged())?;
        for sheet in worksheets(book.sheets_metadata()) {
            let mut cells = book.worksheet_cells_reader(&sheet.name).map_err(|_| damaged())?;
            while let Some(cell) = cells.next_cell_with_formula_metadata().map_err(|_| damaged())? {
                let lacks_result = cell.value == DataRef::Empty && cell.formula.is_some();
                let text =
                    if lacks_result { NO_VALUE.to_owned() } else { text(&cell.value.into()) };
                builder.put(cell_ref(cell.pos), &text)?;
            }
            drop(cells);
            let merged = book.merge_cells_by_sheet_name(&sheet.name).map_err(|_| damaged())?;
            end_sheet(builder, &sheet, &merged)?;
        }
        Ok(())
    })
}

pub fn xlsb(bytes: &[u8]) -> Result<Vec<Worksheet>, FileProblem> {
    catching_panics(|builder| {
        let mut book = Xlsb::new(LimitedReader::new(bytes)).map_err(|_| damaged())?;
        for sheet in worksheets(book.sheets_metadata()) {
            let mut cells = book.worksheet_cells_reader(&sheet.name).map_err(|_| damaged())?;
            while let Some(cell) = cells.next_cell().map_err(|_| damaged())? {
                builder
                    .put(cell_ref(cell.get_position()), &text(&cell.get_value().clone().into()))?;
            }
            drop(cells);
            let merged = book.merge_cells_by_sheet_name(&sheet.name).map_err(|_| damaged())?;
            end_sheet(builder, &sheet, &merged)?;
        }
        Ok(())
    })
}

/// An `.xlsx` or `.xlsb` workbook with a password is wrapped in this format's container.
pub fn xls(bytes: &[u8]) -> Result<Vec<Worksheet>, FileProblem> {
    catching_panics(|builder| {
        if matches!(Xlsx::new(Cursor::new(bytes)), Err(XlsxError::Password)) {
            return Err(locked());
        }
        let mut options = XlsOptions::default();
        options.max_cells = XLS_CELLS;
        let mut book = Xls::new_with_options(Cursor::new(bytes), options).map_err(refusal)?;
        for sheet in worksheets(book.sheets_metadata()) {
            let range = book.worksheet_range(&sheet.name).map_err(refusal)?;
            let corner = cell_ref(range.start().unwrap_or_default());
            for (down, across, value) in range.used_cells() {
                let cell_ref = CellRef { row: corner.row + down, column: corner.column + across };
                builder.put(cell_ref, &text(value))?;
            }
            let merged = book.merge_cells_by_sheet_name(&sheet.name).map_err(refusal)?;
            end_sheet(builder, &sheet, &merged)?;
        }
        Ok(())
    })
}

fn refusal(error: XlsError) -> FileProblem {
    match error {
        XlsError::Password => locked(),
        XlsError::CellLimitExceeded { .. } => too_many_cells(XLS_CELLS),
        XlsError::Cfb(error) if error.to_string().contains("Workbook") => not_a_workbook(),
        _ => damaged(),
    }
}

/// Runs a parser. If it panics on a damaged file, that must not end the program and lose the open
/// ward.
fn catching_panics(
    fill: impl FnOnce(&mut BookBuilder) -> Result<(), FileProblem> + UnwindSafe,
) -> Result<Vec<Worksheet>, FileProblem> {
    let tables = catch_unwind(|| {
        let mut builder = BookBuilder::default();
        fill(&mut builder).map(|()| builder.tables)
    });
    tables.unwrap_or_else(|_| Err(damaged()))
}

fn worksheets(sheets: &[Sheet]) -> Vec<Sheet> {
    sheets.iter().filter(|sheet| sheet.typ == SheetType::WorkSheet).cloned().collect()
}

fn end_sheet(
    builder: &mut BookBuilder,
    sheet: &Sheet,
    merged: &[Dimensions],
) -> Result<(), FileProblem> {
    merged.iter().try_for_each(|area| builder.merge(cell_ref(area.start), cell_ref(area.end)))?;
    builder.end_table(&sheet.name, sheet.visible != SheetVisible::Visible)
}

fn cell_ref((row, column): (u32, u32)) -> CellRef {
    CellRef { row: row as usize, column: column as usize }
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
    // A time between 24:00 and 48:00 is the end of a night, worked out as its start plus its
    // length.
    if (1.0..2.0).contains(&days) && minutes % MINUTES_A_DAY != 0 {
        return clock_text(minutes % MINUTES_A_DAY);
    }
    // Outside this range it is no real date, but a plain number, such as a day of the month, in a
    // cell that is formatted as a date.
    if !(32.0..400_000.0).contains(&days) {
        return number_text(days);
    }
    let (year, month, day, ..) = moment.to_ymd_hms_milli();
    match minutes % MINUTES_A_DAY {
        0 => format!("{year}-{month:02}-{day:02}"),
        time => format!("{year}-{month:02}-{day:02} {}", clock_text(time)),
    }
}
