//! What the search for a layout finds, and hands to the later stages.

use rustc_hash::FxHashMap;

use crate::io::error::quoted;
use crate::io::import::content::{PartialDate, TimeRange};
use crate::io::import::wording::some_of;
use crate::io::import::{About, Arrangement, CellRef, ImportQuestion, Layout, Role, SheetLine};
use crate::text::{Text, text};
use crate::ward::Nurse;

/// A roster as it stands in a sheet, before its dates, names and codes have a meaning.
#[derive(Debug)]
pub struct RawRoster {
    pub layout: Layout,
    pub date_cells: Vec<DateCell>,
    /// For each block of days, the texts above it.
    pub titles: Vec<Vec<String>>,
    pub staff: Vec<RawNurse>,
    pub entries: Vec<RawEntry>,
    /// For each code, the times that a list most often gives beside it.
    pub times: FxHashMap<String, TimeRange>,
    pub roles: FxHashMap<CellRef, Role>,
    pub remarks: Vec<Text>,
    pub questions: Vec<ImportQuestion>,
    /// How well the shape fits.
    pub score: usize,
}

/// A cell that gives the date of some entries.
#[derive(Clone, Copy, Debug)]
pub struct DateCell {
    pub partial_date: PartialDate,
    pub cell_ref: CellRef,
    /// The line that it dates.
    pub line: SheetLine,
    /// Which line of dates it is on, counted from the top.
    pub block: usize,
    /// Whether any entry on its day has a text.
    pub is_used: bool,
}

/// A nurse's line in a grid, or a name wherever it stands in a list.
#[derive(Debug)]
pub struct RawNurse {
    pub nurse: Nurse,
    pub cell_ref: CellRef,
    pub block: usize,
}

/// What one nurse has on one day, or in a list perhaps on several.
#[derive(Debug)]
pub struct RawEntry {
    /// A position in `RawRoster::staff`.
    pub staff: usize,
    /// A position in `RawRoster::date_cells`.
    pub date_cell: usize,
    /// The date cell of its last day, where a list gives one.
    pub until: Option<usize>,
    pub text: String,
    pub cell_ref: CellRef,
}

impl RawRoster {
    pub(super) fn new(layout: Layout) -> Self {
        Self {
            layout,
            date_cells: Vec::new(),
            titles: Vec::new(),
            staff: Vec::new(),
            entries: Vec::new(),
            times: FxHashMap::default(),
            roles: FxHashMap::default(),
            remarks: Vec::new(),
            questions: Vec::new(),
            score: 0,
        }
    }

    /// Whether only what is worked is written down, so that a day with no entry is a day off.
    pub fn is_sparse(&self) -> bool {
        !matches!(self.layout.shape, Arrangement::NursesDown | Arrangement::NursesAcross)
    }

    pub fn filled(&self) -> usize {
        self.entries.iter().filter(|entry| !entry.text.is_empty()).count()
    }

    pub(super) fn ask(&mut self, about: About, cell_ref: CellRef, sentence: Text) {
        self.questions.push(ImportQuestion::new(about, Some(cell_ref), sentence));
    }

    /// Adds one remark on all of `lines`, if there are any. Each comes with a text by which the
    /// user can recognise it. `sentence` is given their list and their number.
    pub(super) fn remark(
        &mut self,
        lines: &[(SheetLine, &str)],
        sentence: impl FnOnce(Text, usize) -> Text,
    ) {
        let named = lines.iter().map(|&(line, text)| match text {
            "" => line.into(),
            _ => text!("import-line-with-text", line, text = quoted(text)),
        });
        if !lines.is_empty() {
            self.remarks.push(sentence(some_of(named), lines.len()));
        }
    }
}
