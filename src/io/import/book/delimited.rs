//! Text with commas, semicolons, tabs or bars between its cells.

use csv::{Reader, ReaderBuilder, StringRecord};

use super::table::{Builder, Table};
use crate::io::error::{Place, Problem};
use crate::io::import::Spot;
use crate::io::text::check_values;

/// Where counts tie, the last wins. Commas also stand in names and numbers, so they come first.
const SEPARATORS: [u8; 4] = *b",|;\t";
const ROWS_SAMPLED: usize = 200;
/// Empty ones too, of which Excel can write 16,384 a row.
const MOST_CELLS: usize = 10_000_000;

pub fn table(text: &str) -> Result<Table, Problem> {
    let declared = declared(text);
    let marks = declared.as_ref().map_or(&SEPARATORS[..], |(mark, _)| std::slice::from_ref(mark));
    check_values(text, marks, MOST_CELLS)?;
    let (separator, text) = declared.unwrap_or_else(|| (commonest(text), text));
    let (mut reader, mut record) = (reader(text, separator), StringRecord::new());
    let (mut builder, mut row, mut start) = (Builder::default(), 0, 0);
    while reader.read_record(&mut record).map_err(|error| Problem::new(error.to_string()))? {
        let end = reader.position().byte() as usize;
        let source = text[start..end].trim_start_matches('\n');
        // The reader passes over empty lines, which part a roster from its totals.
        row += end - start - source.len();
        let is_open = |cell: &str| cell.contains('\n') && cell.contains(char::from(separator));
        if source.matches('"').count() % 2 == 1 && record.iter().any(is_open) {
            return Err(Place::line_after(&text[..end - source.len()])
                .problem("A quotation mark here is never closed. Close it or remove it."));
        }
        for (column, cell) in record.iter().enumerate() {
            builder.put(Spot { row, column }, unguarded(cell))?;
        }
        (row, start) = (row + 1, end);
    }
    builder.end_table("", false)?;
    Ok(builder.tables.pop().unwrap_or_default())
}

/// Excel's `sep=;`, which it does not count as a row.
fn declared(text: &str) -> Option<(u8, &str)> {
    let (line, rest) = text.split_once('\n')?;
    let separator = *line.trim_start_matches('"').strip_prefix("sep=")?.as_bytes().first()?;
    separator.is_ascii().then_some((separator, rest))
}

fn commonest(text: &str) -> u8 {
    let cells = |&separator: &u8| -> usize {
        let records = reader(text, separator).into_byte_records().take(ROWS_SAMPLED).flatten();
        records.map(|record| record.len().saturating_sub(1)).sum()
    };
    SEPARATORS.into_iter().max_by_key(cells).unwrap_or(b',')
}

fn reader(text: &str, separator: u8) -> Reader<&[u8]> {
    let mut builder = ReaderBuilder::new();
    builder.has_headers(false).flexible(true).delimiter(separator).from_reader(text.as_bytes())
}

/// Takes off what keeps a spreadsheet program from making a formula or a number of a text.
fn unguarded(cell: &str) -> &str {
    let is_guarded = cell.trim_start_matches('\'').starts_with(['=', '+', '-', '@', '\t', '\n']);
    let quoted = || cell.strip_prefix("=\"")?.strip_suffix('"');
    cell.strip_prefix('\'').filter(|_| is_guarded).or_else(quoted).unwrap_or(cell)
}
