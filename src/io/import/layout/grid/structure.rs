//! The parts of a grid: its lines of dates, its columns of names and details, and the lines under
//! the dates.

use rustc_hash::FxHashSet;

use super::classify::classify;
use super::date_line::{self, DateLine, DayColumn, NEAR};
use super::line::{GridLine, LineKind};
use crate::io::import::Role;
use crate::io::import::content::{CellContent, HeadingKind};
use crate::io::import::layout::columns::{Headings, StaffColumns};
use crate::io::import::layout::oriented::OrientedSheet;
use crate::io::import::layout::raw_roster::{DateCell, RawRoster};

/// The most cells, as lines times days. The largest ward for three years has about half as many.
const LARGEST: usize = 4_000_000;

pub struct GridLayout<'a> {
    pub sheet: OrientedSheet<'a>,
    pub date_lines: Vec<DateLine>,
    pub columns: StaffColumns,
    pub grid_lines: Vec<GridLine<'a>>,
    pub headings: Headings<'a>,
}

/// For each line of dates, its days with their positions in `RawRoster::date_cells`.
pub type DaysByBlock = Vec<Vec<(DayColumn, usize)>>;

impl<'a> GridLayout<'a> {
    pub fn new(sheet: OrientedSheet<'a>) -> Option<Self> {
        let specified =
            sheet.answers.dates.map(|line| sheet.index(line).ok_or(())).transpose().ok()?;
        let date_lines = date_line::find(sheet, specified);
        let top = date_lines.first()?.line;
        let widest = date_lines.iter().map(|date_line| date_line.days.len()).max()?;
        let body: Vec<usize> = (top + 1..sheet.lines())
            .filter(|&line| {
                date_lines.binary_search_by_key(&line, |date_line| date_line.line).is_err()
            })
            .filter(|&line| sheet.wanted(line) != Some(false) && sheet.cells(line).next().is_some())
            .collect();
        if body.len() * widest > LARGEST {
            return None;
        }
        let first = date_lines.iter().map(|date_line| date_line.days[0].at).min()?;
        let days: FxHashSet<usize> = date_lines
            .iter()
            .flat_map(|date_line| &date_line.days)
            .flat_map(|day| day.at..day.at + day.width)
            .collect();
        let mut headings = Headings::new();
        for line in (0..=NEAR).flat_map(|distance| [top + distance, top.saturating_sub(distance)]) {
            // Below the dates, a line with a nurse's name in it has no headings.
            let is_nurse = line > top
                && sheet.cells(line).any(|(at, content)| at < first && content.is_name())
                && !sheet
                    .cells(line)
                    .any(|(_, content)| content.heading == Some(HeadingKind::Name));
            for (at, content) in sheet.cells(line).filter(|(at, _)| !days.contains(at) && !is_nurse)
            {
                let known = headings.entry(at).or_insert(content);
                if known.heading.is_none_or(|kind| kind == HeadingKind::Date)
                    && content.heading.is_some()
                {
                    *known = content;
                }
            }
        }
        headings.retain(|&at, _| !sheet.is_skipped_at(at));
        let places: Vec<usize> = (0..first).filter(|&at| !sheet.is_skipped_at(at)).collect();
        let columns = StaffColumns::find(sheet, &headings, &places, &body)?;
        let grid_lines = classify(sheet, &date_lines, &columns);
        Some(Self { sheet, date_lines, columns, grid_lines, headings })
    }

    pub fn nurses(&self) -> impl Iterator<Item = &GridLine<'a>> {
        self.grid_lines.iter().filter(|grid_line| grid_line.kind == LineKind::Nurse)
    }

    /// Adds the date cells. A line of dates with no nurse under it only repeats another, and adds
    /// none.
    pub fn add_date_cells(&self, raw: &mut RawRoster) -> DaysByBlock {
        let sheet = self.sheet;
        let staffed: FxHashSet<usize> = self.nurses().map(|grid_line| grid_line.block).collect();
        let mut date_cells = vec![Vec::new(); self.date_lines.len()];
        for (block, date_line) in self.date_lines.iter().enumerate() {
            let days = date_line.days.iter().filter(|day| !sheet.is_skipped_at(day.at));
            raw.roles.extend(
                sheet
                    .cells(date_line.line)
                    .map(|(at, _)| (sheet.cell_ref(date_line.line, at), Role::Heading)),
            );
            raw.roles.extend(
                days.clone().map(|day| (sheet.cell_ref(date_line.line, day.at), Role::Date)),
            );
            let is_first = raw.date_cells.is_empty();
            raw.titles.push(self.titles(date_line, is_first));
            for &day in days.filter(|_| staffed.contains(&block)) {
                date_cells[block].push((day, raw.date_cells.len()));
                let cell_ref = sheet.cell_ref(date_line.line, day.at);
                let line = sheet.cross(day.at);
                raw.date_cells.push(DateCell {
                    partial_date: day.partial_date,
                    cell_ref,
                    line,
                    block,
                    is_used: false,
                });
            }
        }
        for line in 0..self.date_lines[0].line {
            raw.roles
                .extend(sheet.cells(line).map(|(at, _)| (sheet.cell_ref(line, at), Role::Heading)));
        }
        date_cells
    }

    /// The texts around a line of dates that may name its month.
    fn titles(&self, date_line: &DateLine, is_first: bool) -> Vec<String> {
        let sheet = self.sheet;
        let is_free = |line: usize| {
            let grid_line =
                self.grid_lines.binary_search_by_key(&line, |grid_line| grid_line.line).ok();
            grid_line.is_none_or(|at| self.grid_lines[at].kind != LineKind::Nurse)
                && !self.date_lines.iter().any(|date_line| date_line.line == line)
        };
        let above = if is_first { 0 } else { date_line.line.saturating_sub(NEAR) }..date_line.line;
        let mut titles: Vec<String> = above
            .filter(|&line| is_free(line) && date_line.weekdays_in(sheet, line).is_none())
            .map(|line| sheet.text(line))
            .collect();
        let beside = |line: usize| {
            sheet
                .cells(line)
                .filter(|&(at, _)| date_line.days.iter().all(|day| day.at != at))
                .map(|(_, content)| content.text.clone())
        };
        titles.extend(beside(date_line.line));
        titles.extend(beside(date_line.line + 1).filter(|_| is_free(date_line.line + 1)));
        if sheet.is_transposed && is_first {
            // In a sheet that is read sideways, the titles are still in its top rows, above the
            // names.
            let top = (0..self.columns.names[0]).map(|row| sheet.transposed().text(row));
            titles = top.chain(titles).collect();
        }
        titles.retain(|title| !title.is_empty());
        titles
    }

    /// How much the grid looks like a roster: the number of filled cells beside real names. It is 0
    /// if the cells vary as amounts do, where shifts would repeat.
    pub fn score(&self, raw: &RawRoster) -> usize {
        let is_specified = self.sheet.answers.dates.is_some();
        let is_named = |grid_line: &&GridLine| {
            self.columns.is_sure
                || grid_line.label.is_some_and(|content| {
                    content.is_name()
                        || content.is_figure && self.headings.contains_key(&self.columns.names[0])
                })
        };
        let cells: Vec<&CellContent> =
            self.nurses().filter(is_named).flat_map(GridLine::filled).collect();
        let variety = cells
            .iter()
            .filter(|content| {
                content.code_kind.is_none() && (content.is_figure || !content.is_code())
            })
            .map(|content| &content.key)
            .collect::<FxHashSet<_>>()
            .len();
        let is_dated =
            raw.date_cells.iter().all(|date_cell| date_cell.partial_date.month.is_some());
        let is_roster = variety <= (cells.len() / 3).max(if is_dated { 8 } else { 2 });
        // A wall calendar has the same texts in its first column as in the others.
        let labels: FxHashSet<&str> =
            self.nurses().filter_map(|grid_line| Some(&*grid_line.label?.key)).collect();
        let echoes =
            cells.iter().filter(|content| !content.is_short() && labels.contains(&*content.key));
        let is_roster = is_roster && echoes.count() * 2 <= cells.len();
        let is_form =
            is_specified || self.columns.is_sure && (is_dated || raw.date_cells.len() > 6);
        if raw.date_cells.is_empty() || !(is_roster || is_specified) {
            0
        } else {
            cells.len() + usize::from(is_form)
        }
    }
}
