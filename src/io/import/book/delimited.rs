//! Text with commas, semicolons, tabs or bars between its cells.

use csv::{Reader, ReaderBuilder, StringRecord};

use super::worksheet::{BookBuilder, Worksheet};
use crate::io::error::{FileProblem, Location};
use crate::io::import::CellRef;
use crate::io::input::check_values;
use crate::text::{Text, text};

/// If two separators occur equally often, the later one wins. Commas also stand in names and
/// numbers, so they come first.
const SEPARATORS: [u8; 4] = *b",|;\t";
const ROWS_SAMPLED: usize = 200;
/// The most cells, counting empty ones, of which Excel can write 16,384 in a row.
const MOST_CELLS: usize = 10_000_000;

pub fn table(text: &str) -> Result<Worksheet, FileProblem> {
    let declared = declared(text);
    let marks = declared.as_ref().map_or(&SEPARATORS[..], |(mark, _)| std::slice::from_ref(mark));
    check_values(text, marks, MOST_CELLS)?;
    let (separator, text) = declared.unwrap_or_else(|| (commonest(text), text));
    let mut reader = reader(text, separator);
    let mut record = StringRecord::new();
    let mut builder = BookBuilder::default();
    let mut row = 0;
    let mut start = 0;
    while reader
        .read_record(&mut record)
        .map_err(|error| FileProblem::new(Text::verbatim(error)))?
    {
        let end = reader.position().byte() as usize;
        let source = text[start..end].trim_start_matches('\n');
        // The reader skips empty lines. They are counted here, since they separate a roster from
        // its totals.
        row += end - start - source.len();
        let is_open = |cell: &str| cell.contains('\n') && cell.contains(char::from(separator));
        if source.matches('"').count() % 2 == 1 && record.iter().any(is_open) {
            return Err(
                Location::line_after(&text[..end - source.len()]).problem(text!("book-open-quote"))
            );
        }
        for (column, cell) in record.iter().enumerate() {
            builder.put(CellRef { row, column }, unguarded(cell))?;
        }
        (row, start) = (row + 1, end);
    }
    builder.end_table("", false)?;
    Ok(builder.tables.pop().unwrap_or_default())
}

/// The separator that a first line such as `sep=;` declares, and the text after that line. Excel
/// does not count it as a row.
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

/// Removes the `'` or the `="…"` that stops a spreadsheet program from reading a text as a formula
/// or a number.
fn unguarded(cell: &str) -> &str {
    let is_guarded = cell.trim_start_matches('\'').starts_with(['=', '+', '-', '@', '\t', '\n']);
    let quoted = || cell.strip_prefix("=\"")?.strip_suffix('"');
    cell.strip_prefix('\'').filter(|_| is_guarded).or_else(quoted).unwrap_or(cell)
}
