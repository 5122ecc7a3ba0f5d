//! Where a sheet keeps its roster. Every shape is tried, and the one that explains most wins.

mod by_shift;
mod columns;
mod entries;
mod grid;
mod header;
mod leftovers;
mod lines;
mod list;
mod seconds;
mod usage;
mod view;

use rustc_hash::{FxHashMap, FxHashSet};

use super::text::{Span, Stamp, clock};
use super::{About, Answers, Layout, Line, Question, Role, Shape, Spot, Table};
use crate::io::error::quoted;
use crate::ward::words::{capitalised, listed};
use crate::ward::{Nurse, Ward};
use view::View;

/// The most things that one remark lists.
const NAMED: usize = 8;

/// A roster as it stands in a sheet, before its dates, names and codes have a meaning.
#[derive(Debug)]
pub struct Found {
    pub layout: Layout,
    pub heads: Vec<Head>,
    /// For each block of days, the texts above it.
    pub titles: Vec<Vec<String>>,
    pub staff: Vec<Staff>,
    pub entries: Vec<Entry>,
    /// The times that a list gives beside each code, most often.
    pub times: FxHashMap<String, Span>,
    pub roles: FxHashMap<Spot, Role>,
    pub remarks: Vec<String>,
    pub questions: Vec<Question>,
    /// How well the shape fits.
    pub score: usize,
}

/// A cell that dates entries.
#[derive(Clone, Copy, Debug)]
pub struct Head {
    pub stamp: Stamp,
    pub spot: Spot,
    /// The line that it dates.
    pub line: Line,
    pub block: usize,
    pub is_used: bool,
}

/// A nurse's line in a grid, or a name wherever it stands in a list.
#[derive(Debug)]
pub struct Staff {
    pub nurse: Nurse,
    pub spot: Spot,
    pub block: usize,
}

#[derive(Debug)]
pub struct Entry {
    pub staff: usize,
    pub head: usize,
    /// The head of its last day, where a list gives one.
    pub until: Option<usize>,
    pub text: String,
    pub spot: Spot,
}

pub fn find(table: &Table, answers: &Answers, ward: Option<&Ward>) -> Option<Found> {
    let known = ward.iter().flat_map(|ward| ward.nurses.iter());
    let known: FxHashSet<String> = known.map(|nurse| super::names::likeness(&nurse.name)).collect();
    let view = |is_turned: bool| View { table, answers, known: &known, is_turned };
    let allows = |shapes: &[Shape]| answers.shape.is_none_or(|shape| shapes.contains(&shape));
    let down = allows(&[Shape::NursesDown, Shape::ShiftsDown]).then(|| grid::find(view(false)));
    let across =
        allows(&[Shape::NursesAcross, Shape::ShiftsAcross]).then(|| grid::find(view(true)));
    let list = allows(&[Shape::List]).then(|| list::find(view(false)));
    // Of equals, the last is taken.
    [across, list, down].into_iter().flatten().flatten().max_by_key(|found| found.score)
}

impl Found {
    fn new(layout: Layout) -> Self {
        Self {
            layout,
            heads: Vec::new(),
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
        !matches!(self.layout.shape, Shape::NursesDown | Shape::NursesAcross)
    }

    pub fn filled(&self) -> usize {
        self.entries.iter().filter(|entry| !entry.text.is_empty()).count()
    }

    fn ask(&mut self, about: About, spot: Spot, sentence: String) {
        self.questions.push(Question { about, spot: Some(spot), sentence });
    }

    /// Remarks on lines, each with a text to know it by.
    fn remark(&mut self, lines: &[(Line, &str)], one: &str, several: &str) {
        let named = lines.iter().map(|&(line, text)| match text {
            "" => line.to_string(),
            _ => format!("{line} ({})", quoted(text)),
        });
        if !lines.is_empty() {
            let verdict = if lines.len() == 1 { one } else { several };
            self.remarks.push(format!("{} {verdict}.", capitalised(&some_of(named))));
        }
    }
}

/// "A, B and C", or the first few "and 12 more".
pub fn some_of(items: impl IntoIterator<Item = String>) -> String {
    let mut items: Vec<String> = items.into_iter().collect();
    if items.len() > NAMED + 1 {
        let more = items.split_off(NAMED).len();
        items.push(format!("{more} more"));
    }
    listed(items, "and")
}

/// Two cells with a start and an end, as one range of times.
fn joined_times(from: &str, until: &str) -> Option<String> {
    Some(format!("{}-{}", clock(from)?, clock(until)?))
}
