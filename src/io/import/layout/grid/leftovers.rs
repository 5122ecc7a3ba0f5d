//! Remarks on, or asks about, whatever in a grid is not read.

use std::collections::BTreeMap;

use rustc_hash::FxHashSet;

use super::line::{GridLine, LineKind};
use super::structure::GridLayout;
use crate::io::import::content::{CellContent, has_digit};
use crate::io::import::layout::raw_roster::RawRoster;
use crate::io::import::{About, Role, SheetLine};
use crate::text::text;

impl GridLayout<'_> {
    pub fn ask_about_nameless_lines(&self, raw: &mut RawRoster) {
        for grid_line in
            self.grid_lines.iter().filter(|grid_line| grid_line.kind == LineKind::Nameless)
        {
            let line = self.sheet.line(grid_line.line);
            let cell_ref = self.sheet.cell_ref(grid_line.line, self.columns.names[0]);
            raw.ask(About::Line(line), cell_ref, text!("import-line-without-name", line));
        }
    }

    /// Asks about columns of figures at the end of the days. Totals that are headed 1, 2, 3 look
    /// like the first days of the next month.
    pub fn ask_about_counts(&self, raw: &mut RawRoster) {
        let [date_line] = &self.date_lines[..] else { return };
        let has_figure = |grid_line: &GridLine, day: usize| {
            grid_line.cells.get(day).copied().flatten().is_some_and(|content| content.is_figure)
        };
        let is_count = |&day: &usize| {
            self.sheet.is_skipped_at(date_line.days[day].at)
                || self.nurses().all(|grid_line| has_figure(grid_line, day))
        };
        let counts: Vec<usize> = (0..date_line.days.len()).rev().take_while(is_count).collect();
        let mut rest = 0..date_line.days.len() - counts.len();
        if rest.len() <= counts.len()
            || rest.any(|day| self.nurses().any(|grid_line| has_figure(grid_line, day)))
        {
            return;
        }
        for day in counts
            .into_iter()
            .rev()
            .map(|day| date_line.days[day])
            .filter(|day| day.partial_date.month.is_none() && !self.sheet.is_skipped_at(day.at))
        {
            let line = self.sheet.cross(day.at);
            let cell_ref = self.sheet.cell_ref(date_line.line, day.at);
            let sentence = text!("import-line-of-figures", line);
            raw.ask(About::Date(line), cell_ref, sentence);
        }
    }

    pub fn account_for_lines(&self, raw: &mut RawRoster) {
        let sheet = self.sheet;
        let of = |test: &dyn Fn(&GridLine) -> bool| -> Vec<(SheetLine, &str)> {
            let text = |grid_line: &GridLine| {
                sheet.cells(grid_line.line).next().map_or("", |(_, content)| &*content.text)
            };
            self.grid_lines
                .iter()
                .filter(|grid_line| test(grid_line))
                .map(|grid_line| {
                    (
                        sheet.line(grid_line.line),
                        grid_line.label.map_or(text(grid_line), |content| &*content.text),
                    )
                })
                .collect()
        };
        raw.remark(&of(&|grid_line| grid_line.kind == LineKind::Total), |lines, count| {
            text!("import-lines-totals", lines, count)
        });
        raw.remark(&of(&|grid_line| grid_line.kind == LineKind::Other), |lines, count| {
            text!("import-lines-not-nurses", lines, count)
        });
        raw.remark(&of(&|grid_line| grid_line.kind == LineKind::Group), |lines, count| {
            text!("import-lines-teams", lines, count)
        });
        raw.remark(&of(&|grid_line| grid_line.kind == LineKind::Second), |lines, count| {
            text!("import-lines-second", lines, count)
        });
        raw.remark(&of(&|grid_line| grid_line.kind == LineKind::Continued), |lines, count| {
            text!("import-lines-continued", lines, count)
        });
        let is_idle = |grid_line: &GridLine| {
            grid_line.kind == LineKind::Nurse
                && grid_line.filled().next().is_none()
                && !sheet.knows(&grid_line.name)
        };
        if !raw.is_sparse() && self.date_lines.len() == 1 {
            raw.remark(&of(&is_idle), |lines, count| text!("import-lines-no-shifts", lines, count));
        }
        for grid_line in self
            .grid_lines
            .iter()
            .filter(|grid_line| matches!(grid_line.kind, LineKind::Heading | LineKind::Group))
        {
            raw.roles.extend(
                sheet
                    .cells(grid_line.line)
                    .map(|(at, _)| (sheet.cell_ref(grid_line.line, at), Role::Heading)),
            );
        }
    }

    /// What stands beside the days is remarked on, and shifts that lack a date are asked about.
    pub fn account_for_crossing_lines(&self, raw: &mut RawRoster) {
        let sheet = self.sheet;
        let codes: FxHashSet<&str> = self
            .nurses()
            .flat_map(GridLine::filled)
            .filter(|content| !content.is_figure)
            .map(|content| &*content.key)
            .collect();
        let mut unread: BTreeMap<usize, Vec<(&GridLine, &CellContent)>> = BTreeMap::new();
        for grid_line in self.nurses() {
            let days = &self.date_lines[grid_line.block].days;
            let is_dated = |at: usize| {
                days[..days.partition_point(|day| day.at <= at)]
                    .last()
                    .is_some_and(|day| at < day.at + day.width)
            };
            for (at, content) in sheet.cells(grid_line.line).filter(|&(at, _)| {
                !is_dated(at)
                    && !self.columns.uses(at)
                    && !sheet.is_skipped_at(at)
                    && raw.roles.get(&sheet.cell_ref(grid_line.line, at)) != Some(&Role::Name)
            }) {
                unread.entry(at).or_default().push((grid_line, content));
            }
        }
        let mut ignored = Vec::new();
        for (at, cells) in unread {
            let line = sheet.cross(at);
            let date_line = &self.date_lines[cells[0].0.block];
            let heading = sheet.content(date_line.line, at).or(self.headings.get(&at).copied());
            let is_among_days = at + 1 >= date_line.days[0].at
                && at <= date_line.days[date_line.days.len() - 1].at + 1;
            let could_be_date = heading.is_none_or(|content| {
                content.heading.is_none()
                    && (has_digit(&content.key) || content.key.starts_with('#'))
            });
            if is_among_days
                && could_be_date
                && cells.iter().all(|(_, content)| codes.contains(&*content.key))
            {
                let sentence = text!("import-line-without-date", line);
                raw.ask(About::Date(line), sheet.cell_ref(date_line.line, at), sentence);
            } else {
                ignored.push((line, heading.map_or("", |content| &*content.text)));
            }
        }
        raw.remark(&ignored, |lines, count| text!("import-lines-ignored", lines, count));
    }
}
