//! One sheet. Only filled cells take room, however far apart they are.

use rustc_hash::{FxHashMap, FxHashSet};

use super::refusals::too_many_cells;
use crate::io::error::FileProblem;
use crate::io::import::content::CellContent;
use crate::io::import::{CellRef, SheetLine};

/// Room for a list of 600 nurses for a year, and for a column a nurse in the largest ward.
const ROWS: usize = 250_000;
const COLUMNS: usize = 2_500;
/// The most cells in one file, merged ones included. It bounds the time that finding the layout
/// takes.
const CELLS: usize = 1_000_000;
/// A longer text is cut short, since no name, code or legend is this long.
const LONGEST_TEXT: usize = 1_000;

/// A line's filled cells in order: each one's position along it, and in `Worksheet::contents`.
type FilledCells = Vec<(u32, u32)>;

#[derive(Debug, Default)]
pub struct Worksheet {
    /// Empty for a text file.
    pub name: String,
    pub is_hidden: bool,
    /// The first filled cell that lies too far out to be read.
    pub(in crate::io::import) beyond: Option<CellRef>,
    contents: Vec<CellContent>,
    rows: Vec<FilledCells>,
    columns: Vec<FilledCells>,
    /// The cells that a merged cell covers, each with the one that holds the text.
    covered: FxHashMap<CellRef, CellRef>,
}

impl Worksheet {
    pub fn height(&self) -> usize {
        self.rows.len()
    }

    pub fn width(&self) -> usize {
        self.columns.len()
    }

    /// A cell's text, on one line. A date cell is written as 2027-03-01.
    pub fn text(&self, cell_ref: CellRef) -> &str {
        self.content(cell_ref).map_or("", |content| &content.text)
    }

    pub(in crate::io::import) fn content(&self, cell_ref: CellRef) -> Option<&CellContent> {
        let row = self.rows.get(cell_ref.row)?;
        let at = row.binary_search_by_key(&cell_ref.column, |&(column, _)| column as usize).ok()?;
        Some(&self.contents[row[at].1 as usize])
    }

    /// The cell whose text shows at `cell_ref`.
    pub(in crate::io::import) fn origin(&self, cell_ref: CellRef) -> CellRef {
        self.covered
            .get(&cell_ref)
            .copied()
            .filter(|_| self.content(cell_ref).is_none())
            .unwrap_or(cell_ref)
    }

    pub(in crate::io::import) fn cells(
        &self,
        line: SheetLine,
    ) -> impl Iterator<Item = (usize, &CellContent)> {
        let cells = match line {
            SheetLine::Row(row) => self.rows.get(row),
            SheetLine::Column(column) => self.columns.get(column),
        };
        cells
            .into_iter()
            .flatten()
            .map(|&(at, content)| (at as usize, &self.contents[content as usize]))
    }

    /// Records which cells each merged range covers, within the filled part of the sheet. A covered
    /// cell may still hold an old text that nobody sees, and that text is dropped.
    fn cover(&mut self, merged: &[(CellRef, CellRef)]) {
        let ends = self.rows.iter().filter_map(|cells| cells.last());
        let width = ends.map(|&(column, _)| column as usize + 1).max().unwrap_or(0);
        let mut unseen = FxHashSet::default();
        for &(first, last) in merged {
            for row in (first.row..=last.row).take_while(|&row| row < self.rows.len()) {
                let columns = (first.column..=last.column).take_while(|&column| column < width);
                for cell_ref in columns.map(|column| CellRef { row, column }) {
                    self.covered.insert(cell_ref, first);
                    if self
                        .content(cell_ref)
                        .is_some_and(|content| content.text != self.text(first))
                    {
                        unseen.insert(cell_ref);
                    }
                }
            }
        }
        for (row, cells) in self.rows.iter_mut().enumerate() {
            cells
                .retain(|&(column, _)| !unseen.contains(&CellRef { row, column: column as usize }));
        }
    }
}

/// Collects a file's tables, one after the other.
#[derive(Default)]
pub struct BookBuilder {
    pub tables: Vec<Worksheet>,
    table: Worksheet,
    known: FxHashMap<String, u32>,
    /// The corners of the table's merged cells.
    merged: Vec<(CellRef, CellRef)>,
    cells: usize,
}

impl BookBuilder {
    pub fn put(&mut self, cell_ref: CellRef, text: &str) -> Result<(), FileProblem> {
        if text.is_empty() {
            return Ok(());
        }
        self.count_cells(1)?;
        let text = &text[..text.floor_char_boundary(LONGEST_TEXT)];
        let table = &mut self.table;
        let content = self.known.get(text).copied().unwrap_or_else(|| {
            table.contents.push(CellContent::new(text));
            self.known.insert(text.to_owned(), table.contents.len() as u32 - 1);
            table.contents.len() as u32 - 1
        });
        if table.contents[content as usize].text.is_empty() {
            return Ok(());
        }
        if cell_ref.row >= ROWS || cell_ref.column >= COLUMNS {
            table.beyond.get_or_insert(cell_ref);
        } else {
            table.rows.resize_with(table.rows.len().max(cell_ref.row + 1), Vec::new);
            table.rows[cell_ref.row].push((cell_ref.column as u32, content));
        }
        Ok(())
    }

    /// Merges the range between two corners, both included.
    pub fn merge(&mut self, first: CellRef, last: CellRef) -> Result<(), FileProblem> {
        // A range that is merged across a whole sheet is a title, so only its first rows and
        // columns are recorded.
        const REACH: usize = 400;
        let last = CellRef {
            row: last.row.min(first.row.saturating_add(REACH)),
            column: last.column.min(first.column.saturating_add(REACH)),
        };
        let size = (first.row..=last.row).count() * (first.column..=last.column).count();
        if size > 1 {
            self.count_cells(size - 1)?;
            self.merged.push((first, last));
        }
        Ok(())
    }

    pub fn end_table(&mut self, name: &str, is_hidden: bool) -> Result<(), FileProblem> {
        let mut table =
            Worksheet { name: name.to_owned(), is_hidden, ..std::mem::take(&mut self.table) };
        self.known.clear();
        for cells in &mut table.rows {
            cells.sort_by_key(|&(column, _)| column);
            cells.dedup_by_key(|&mut (column, _)| column);
        }
        table.cover(&std::mem::take(&mut self.merged));
        for (row, cells) in table.rows.iter().enumerate() {
            for &(column, content) in cells {
                let column = column as usize;
                table.columns.resize_with(table.columns.len().max(column + 1), Vec::new);
                table.columns[column].push((row as u32, content));
            }
        }
        self.count_cells(table.rows.len() + 1)?;
        self.tables.push(table);
        Ok(())
    }

    fn count_cells(&mut self, cells: usize) -> Result<(), FileProblem> {
        self.cells += cells;
        if self.cells > CELLS { Err(too_many_cells(CELLS)) } else { Ok(()) }
    }
}
