//! One line under a grid's dates: what it holds, and what kind of line it is.

use super::date_line::{DateLine, NEAR};
use crate::io::import::content::{CellContent, HeadingKind, find_span, joined_times};
use crate::io::import::layout::columns::StaffColumns;
use crate::io::import::layout::oriented::OrientedSheet;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LineKind {
    Blank,
    /// The user has said to skip it.
    Skipped,
    Heading,
    Nurse,
    /// A heading for the nurses below it.
    Group,
    /// Shifts with no name beside them.
    Nameless,
    /// It belongs to the nurse above, and holds hours, a grade or the like.
    Second,
    /// It holds more of the shifts of the nurse above.
    Continued,
    Total,
    Other,
}

pub struct GridLine<'a> {
    pub line: usize,
    pub block: usize,
    pub kind: LineKind,
    pub name: String,
    /// The name's cell, or else the first before the days.
    pub label: Option<&'a CellContent>,
    /// One for each day.
    pub cells: Vec<Option<&'a CellContent>>,
    /// It is surely a nurse: it has a grade, a staff number or the like, or the open ward knows its
    /// name.
    pub has_nurse_details: bool,
    /// Its days have a start and an end.
    has_times: bool,
}

impl<'a> GridLine<'a> {
    pub fn new(
        sheet: OrientedSheet<'a>,
        date_line: &DateLine,
        columns: &StaffColumns,
        line: usize,
        block: usize,
    ) -> Self {
        let first = date_line.days[0].at;
        let mut grid_line = Self {
            line,
            block,
            kind: LineKind::Blank,
            name: String::new(),
            label: None,
            cells: Vec::new(),
            has_nurse_details: false,
            has_times: false,
        };
        if sheet.cells(line).next().is_none() {
            return grid_line;
        }
        grid_line.name = columns.name(sheet, line);
        let named = columns.names.iter().find_map(|&at| sheet.content(line, at));
        grid_line.label = named.or(sheet
            .cells(line)
            .next()
            .filter(|&(at, _)| at < first)
            .map(|(_, content)| content));
        for &day in &date_line.days {
            let contents = date_line.contents(sheet, line, day);
            if let [from, until, ..] = contents[..] {
                grid_line.has_times |= joined_times(&from.key, &until.key).is_some();
            }
            grid_line.cells.push(
                contents.iter().find(|content| !content.is_figure).or(contents.first()).copied(),
            );
        }
        grid_line.has_nurse_details =
            named.is_some() && (sheet.knows(&grid_line.name) || columns.has_details(sheet, line));
        let is_near = line <= date_line.line + NEAR;
        let has_no_name = named.is_none_or(|content| !content.is_name());
        let is_unlabelled = named.is_none_or(|content| content.heading.is_some());
        let is_weekdays = (is_near && (is_unlabelled || has_no_name && date_line.days.len() > 2)
            || date_line.days.len() > 6)
            && date_line.weekdays_in(sheet, line).is_some();
        let is_headed = matches!(
            named.and_then(|content| content.heading),
            Some(HeadingKind::Name | HeadingKind::GivenName | HeadingKind::FamilyName)
        );
        let is_subheading = is_near
            && has_no_name
            && grid_line.filled().next().is_some()
            && grid_line.filled().all(|content| content.heading.is_some() && content.key.len() > 2);
        let is_subheading =
            is_subheading || date_line.parts == Some(line) || sheet.counts_places(line);
        grid_line.kind = match sheet.wanted(line) {
            Some(true) => LineKind::Nurse,
            Some(false) => LineKind::Skipped,
            None if is_weekdays || is_subheading || is_headed && !sheet.knows(&grid_line.name) => {
                LineKind::Heading
            }
            None => LineKind::Other,
        };
        grid_line
    }

    pub fn filled(&self) -> impl Iterator<Item = &'a CellContent> {
        self.cells.iter().copied().flatten()
    }

    /// The percentage of its filled cells that pass the test.
    pub fn share(&self, test: impl Fn(&CellContent) -> bool) -> usize {
        100 * self.filled().filter(|content| test(content)).count() / self.filled().count().max(1)
    }

    pub fn is_figures(&self) -> bool {
        !self.has_times && self.share(|content| content.is_figure) > 50
    }

    pub fn heading(&self) -> Option<HeadingKind> {
        self.label?.heading
    }

    pub fn has_label_of_total(&self) -> bool {
        let is_shift = |content: &CellContent| {
            content.code_kind.is_some() && !content.key.contains(' ')
                || find_span(&content.key).is_some()
        };
        self.heading().is_some() || self.label.is_some_and(is_shift)
    }

    /// A signature line, a legend or a sentence.
    pub fn is_remark(&self) -> bool {
        let is_worded = |content: &CellContent| {
            content.text.get(1..).is_some_and(|rest| rest.contains([':', '=']))
                || content.text.split(' ').count() > 6
                || !content.text.contains(char::is_alphanumeric)
                || find_span(&content.key).is_some()
        };
        matches!(self.heading(), Some(HeadingKind::Notes | HeadingKind::Total))
            || self.label.is_some_and(is_worded)
    }
}
