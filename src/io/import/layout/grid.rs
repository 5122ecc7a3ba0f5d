//! A line for each nurse under a line of dates.

use rustc_hash::FxHashSet;

use super::columns::{Columns, Headings};
use super::header::{self, Day, Header, NEAR};
use super::lines::{self, Kind, Look};
use super::view::View;
use super::{Found, Head, by_shift};
use crate::io::import::text::{Heading, Word};
use crate::io::import::{Layout, Role, Shape};

/// Lines times days. The largest ward for three years has about half as many.
const LARGEST: usize = 4_000_000;

pub struct Grid<'a> {
    pub view: View<'a>,
    pub headers: Vec<Header>,
    pub columns: Columns,
    pub looks: Vec<Look<'a>>,
    pub headings: Headings<'a>,
}

pub fn find(view: View) -> Option<Found> {
    let mut grid = Grid::new(view)?;
    let is_by_shift = match view.answers.shape {
        Some(shape) => matches!(shape, Shape::ShiftsDown | Shape::ShiftsAcross),
        None => by_shift::fits(&grid),
    };
    let shape = match (is_by_shift, view.is_turned) {
        (false, false) => Shape::NursesDown,
        (false, true) => Shape::NursesAcross,
        (true, false) => Shape::ShiftsDown,
        (true, true) => Shape::ShiftsAcross,
    };
    if is_by_shift {
        by_shift::sort(&mut grid);
    }
    let first = grid.looks.iter().find(|look| look.kind == Kind::Nurse)?.block;
    let (dates, names) = (view.line(grid.headers[first].line), view.cross(grid.columns.names[0]));
    let mut found = Found::new(Layout { shape, dates, names, shifts: None });
    let heads = grid.add_heads(&mut found);
    if is_by_shift {
        by_shift::add_entries(&grid, &heads, &mut found);
    } else {
        grid.add_entries(&heads, &mut found);
        grid.ask_about_nameless_lines(&mut found);
        grid.ask_about_counts(&mut found);
    }
    for entry in found.entries.iter().filter(|entry| !entry.text.is_empty()) {
        found.heads[entry.head].is_used = true;
    }
    grid.account_for_lines(&mut found);
    grid.account_for_crossing_lines(&mut found);
    found.score = if is_by_shift { found.filled() } else { grid.score(&found) };
    (found.score > 0).then_some(found)
}

/// For each header, its days with their positions in `Found::heads`.
pub type Heads = Vec<Vec<(Day, usize)>>;

impl<'a> Grid<'a> {
    fn new(view: View<'a>) -> Option<Self> {
        let told = view.answers.dates.map(|line| view.index(line).ok_or(())).transpose().ok()?;
        let headers = header::find(view, told);
        let top = headers.first()?.line;
        let widest = headers.iter().map(|header| header.days.len()).max()?;
        let body: Vec<usize> = (top + 1..view.lines())
            .filter(|&line| headers.binary_search_by_key(&line, |header| header.line).is_err())
            .filter(|&line| view.wanted(line) != Some(false) && view.cells(line).next().is_some())
            .collect();
        if body.len() * widest > LARGEST {
            return None;
        }
        let first = headers.iter().map(|header| header.days[0].at).min()?;
        let days: FxHashSet<usize> = headers
            .iter()
            .flat_map(|header| &header.days)
            .flat_map(|day| day.at..day.at + day.width)
            .collect();
        let mut headings = Headings::new();
        for line in (0..=NEAR).flat_map(|distance| [top + distance, top.saturating_sub(distance)]) {
            // Below the dates, a line with a nurse's name in it has no headings.
            let is_nurse = line > top
                && view.cells(line).any(|(at, word)| at < first && word.is_name())
                && !view.cells(line).any(|(_, word)| word.heading == Some(Heading::Name));
            for (at, word) in view.cells(line).filter(|(at, _)| !days.contains(at) && !is_nurse) {
                let known = headings.entry(at).or_insert(word);
                if known.heading.is_none_or(|kind| kind == Heading::Date) && word.heading.is_some()
                {
                    *known = word;
                }
            }
        }
        headings.retain(|&at, _| !view.is_skipped_at(at));
        let places: Vec<usize> = (0..first).filter(|&at| !view.is_skipped_at(at)).collect();
        let columns = Columns::find(view, &headings, &places, &body)?;
        let looks = lines::sort(view, &headers, &columns);
        Some(Self { view, headers, columns, looks, headings })
    }

    pub fn nurses(&self) -> impl Iterator<Item = &Look<'a>> {
        self.looks.iter().filter(|look| look.kind == Kind::Nurse)
    }

    /// A header with no nurse under it only repeats another.
    fn add_heads(&self, found: &mut Found) -> Heads {
        let view = self.view;
        let staffed: FxHashSet<usize> = self.nurses().map(|look| look.block).collect();
        let mut heads = vec![Vec::new(); self.headers.len()];
        for (block, header) in self.headers.iter().enumerate() {
            let days = header.days.iter().filter(|day| !view.is_skipped_at(day.at));
            found.roles.extend(
                view.cells(header.line).map(|(at, _)| (view.spot(header.line, at), Role::Heading)),
            );
            found
                .roles
                .extend(days.clone().map(|day| (view.spot(header.line, day.at), Role::Date)));
            let is_first = found.heads.is_empty();
            found.titles.push(self.titles(header, is_first));
            for &day in days.filter(|_| staffed.contains(&block)) {
                heads[block].push((day, found.heads.len()));
                let (spot, line) = (view.spot(header.line, day.at), view.cross(day.at));
                found.heads.push(Head { stamp: day.stamp, spot, line, block, is_used: false });
            }
        }
        for line in 0..self.headers[0].line {
            found
                .roles
                .extend(view.cells(line).map(|(at, _)| (view.spot(line, at), Role::Heading)));
        }
        heads
    }

    /// The texts round a header that may name its month.
    fn titles(&self, header: &Header, is_first: bool) -> Vec<String> {
        let view = self.view;
        let is_free = |line: usize| {
            let look = self.looks.binary_search_by_key(&line, |look| look.line).ok();
            look.is_none_or(|at| self.looks[at].kind != Kind::Nurse)
                && !self.headers.iter().any(|header| header.line == line)
        };
        let above = if is_first { 0 } else { header.line.saturating_sub(NEAR) }..header.line;
        let mut titles: Vec<String> = above
            .filter(|&line| is_free(line) && header.weekdays_in(view, line).is_none())
            .map(|line| view.text(line))
            .collect();
        let beside = |line: usize| {
            view.cells(line)
                .filter(|&(at, _)| header.days.iter().all(|day| day.at != at))
                .map(|(_, word)| word.text.clone())
        };
        titles.extend(beside(header.line));
        titles.extend(beside(header.line + 1).filter(|_| is_free(header.line + 1)));
        if view.is_turned && is_first {
            // Titles are still at the top, where they end at the names.
            let top = (0..self.columns.names[0]).map(|row| view.turned().text(row));
            titles = top.chain(titles).collect();
        }
        titles.retain(|title| !title.is_empty());
        titles
    }

    /// The filled cells beside real names, if they repeat as shifts do and amounts do not.
    fn score(&self, found: &Found) -> usize {
        let is_told = self.view.answers.dates.is_some();
        let is_named = |look: &&Look| {
            self.columns.is_sure
                || look.label.is_some_and(|word| {
                    word.is_name()
                        || word.is_figure && self.headings.contains_key(&self.columns.names[0])
                })
        };
        let cells: Vec<&Word> = self.nurses().filter(is_named).flat_map(Look::filled).collect();
        let variety = cells
            .iter()
            .filter(|word| word.sense.is_none() && (word.is_figure || !word.is_code()))
            .map(|word| &word.key)
            .collect::<FxHashSet<_>>()
            .len();
        let is_dated = found.heads.iter().all(|head| head.stamp.month.is_some());
        let is_roster = variety <= (cells.len() / 3).max(if is_dated { 8 } else { 2 });
        // A wall calendar has the same texts in its first column as in the others.
        let labels: FxHashSet<&str> =
            self.nurses().filter_map(|look| Some(&*look.label?.key)).collect();
        let echoes = cells.iter().filter(|word| !word.is_short() && labels.contains(&*word.key));
        let is_roster = is_roster && echoes.count() * 2 <= cells.len();
        let is_form = is_told || self.columns.is_sure && (is_dated || found.heads.len() > 6);
        if found.heads.is_empty() || !(is_roster || is_told) {
            0
        } else {
            cells.len() + usize::from(is_form)
        }
    }
}
