//! One sheet. Only filled cells take room, however far apart they are.

use rustc_hash::{FxHashMap, FxHashSet};

use super::too_large;
use crate::io::error::Problem;
use crate::io::import::text::Word;
use crate::io::import::{Line, Spot};

/// Room for a list of 600 nurses for a year, and for a column a nurse in the largest ward.
const ROWS: usize = 250_000;
const COLUMNS: usize = 2_500;
/// In one file, merged cells included. Finding the layout takes about two seconds for this many.
const CELLS: usize = 1_000_000;
/// No name, code or legend is longer.
const LONGEST_TEXT: usize = 1_000;

/// A line's filled cells in order: each one's position along it, and in `Table::words`.
type Cells = Vec<(u32, u32)>;

#[derive(Debug, Default)]
pub struct Table {
    /// Empty for a text file.
    pub name: String,
    pub is_hidden: bool,
    /// The first filled cell that lies too far out to be read.
    pub(in crate::io::import) beyond: Option<Spot>,
    words: Vec<Word>,
    rows: Vec<Cells>,
    columns: Vec<Cells>,
    /// The cells that a merged cell covers, each with the one that holds the text.
    covered: FxHashMap<Spot, Spot>,
}

impl Table {
    pub fn height(&self) -> usize {
        self.rows.len()
    }

    pub fn width(&self) -> usize {
        self.columns.len()
    }

    /// On one line. A date cell is written as 2027-03-01.
    pub fn text(&self, spot: Spot) -> &str {
        self.word(spot).map_or("", |word| &word.text)
    }

    pub(in crate::io::import) fn word(&self, spot: Spot) -> Option<&Word> {
        let row = self.rows.get(spot.row)?;
        let at = row.binary_search_by_key(&spot.column, |&(column, _)| column as usize).ok()?;
        Some(&self.words[row[at].1 as usize])
    }

    /// The cell whose text shows at `spot`.
    pub(in crate::io::import) fn origin(&self, spot: Spot) -> Spot {
        self.covered.get(&spot).copied().filter(|_| self.word(spot).is_none()).unwrap_or(spot)
    }

    pub(in crate::io::import) fn cells(&self, line: Line) -> impl Iterator<Item = (usize, &Word)> {
        let cells = match line {
            Line::Row(row) => self.rows.get(row),
            Line::Column(column) => self.columns.get(column),
        };
        cells.into_iter().flatten().map(|&(at, word)| (at as usize, &self.words[word as usize]))
    }

    /// Lays merged cells over the rows, as far as those are filled. A cell may keep its old text
    /// under one, where nobody sees it.
    fn cover(&mut self, merged: &[(Spot, Spot)]) {
        let ends = self.rows.iter().filter_map(|cells| cells.last());
        let width = ends.map(|&(column, _)| column as usize + 1).max().unwrap_or(0);
        let mut unseen = FxHashSet::default();
        for &(first, last) in merged {
            for row in (first.row..=last.row).take_while(|&row| row < self.rows.len()) {
                let columns = (first.column..=last.column).take_while(|&column| column < width);
                for spot in columns.map(|column| Spot { row, column }) {
                    self.covered.insert(spot, first);
                    if self.word(spot).is_some_and(|word| word.text != self.text(first)) {
                        unseen.insert(spot);
                    }
                }
            }
        }
        for (row, cells) in self.rows.iter_mut().enumerate() {
            cells.retain(|&(column, _)| !unseen.contains(&Spot { row, column: column as usize }));
        }
    }
}

/// Collects a file's tables, one after the other.
#[derive(Default)]
pub struct Builder {
    pub tables: Vec<Table>,
    table: Table,
    known: FxHashMap<String, u32>,
    /// The corners of the table's merged cells.
    merged: Vec<(Spot, Spot)>,
    cells: usize,
}

impl Builder {
    pub fn put(&mut self, spot: Spot, text: &str) -> Result<(), Problem> {
        if text.is_empty() {
            return Ok(());
        }
        self.spend(1)?;
        let text = &text[..text.floor_char_boundary(LONGEST_TEXT)];
        let table = &mut self.table;
        let word = self.known.get(text).copied().unwrap_or_else(|| {
            table.words.push(Word::new(text));
            self.known.insert(text.to_owned(), table.words.len() as u32 - 1);
            table.words.len() as u32 - 1
        });
        if table.words[word as usize].text.is_empty() {
            return Ok(());
        }
        if spot.row >= ROWS || spot.column >= COLUMNS {
            table.beyond.get_or_insert(spot);
        } else {
            table.rows.resize_with(table.rows.len().max(spot.row + 1), Vec::new);
            table.rows[spot.row].push((spot.column as u32, word));
        }
        Ok(())
    }

    /// Both corners are part of it.
    pub fn merge(&mut self, first: Spot, last: Spot) -> Result<(), Problem> {
        // What is merged across a whole sheet is a banner, and the rest of it adds nothing.
        const REACH: usize = 400;
        let last = Spot {
            row: last.row.min(first.row.saturating_add(REACH)),
            column: last.column.min(first.column.saturating_add(REACH)),
        };
        let size = (first.row..=last.row).count() * (first.column..=last.column).count();
        if size > 1 {
            self.spend(size - 1)?;
            self.merged.push((first, last));
        }
        Ok(())
    }

    pub fn end_table(&mut self, name: &str, is_hidden: bool) -> Result<(), Problem> {
        let mut table =
            Table { name: name.to_owned(), is_hidden, ..std::mem::take(&mut self.table) };
        self.known.clear();
        for cells in &mut table.rows {
            cells.sort_by_key(|&(column, _)| column);
            cells.dedup_by_key(|&mut (column, _)| column);
        }
        table.cover(&std::mem::take(&mut self.merged));
        for (row, cells) in table.rows.iter().enumerate() {
            for &(column, word) in cells {
                let column = column as usize;
                table.columns.resize_with(table.columns.len().max(column + 1), Vec::new);
                table.columns[column].push((row as u32, word));
            }
        }
        self.spend(table.rows.len() + 1)?;
        self.tables.push(table);
        Ok(())
    }

    fn spend(&mut self, cells: usize) -> Result<(), Problem> {
        self.cells += cells;
        if self.cells > CELLS { Err(too_large(format_args!("{CELLS} cells"))) } else { Ok(()) }
    }
}
