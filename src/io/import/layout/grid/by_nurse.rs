//! A grid with a line for each nurse: who they are, and what each has on each day.

use rustc_hash::{FxHashMap, FxHashSet};

use super::line::{GridLine, LineKind};
use super::structure::{DaysByBlock, GridLayout};
use crate::io::import::Role;
use crate::io::import::layout::raw_roster::{RawEntry, RawNurse, RawRoster};

use crate::io::import::content::{
    CellContent, DateHints, identity, is_ditto, is_team, joined_times,
};
use crate::text::text;
use crate::ward::Nurse;

impl GridLayout<'_> {
    pub fn add_entries(&self, date_cells: &DaysByBlock, raw: &mut RawRoster) {
        self.add_staff(raw);
        let known = raw.staff.iter().enumerate();
        let mut known: FxHashMap<(usize, String), usize> =
            known.map(|(at, staff)| ((staff.block, identity(&staff.nurse.name)), at)).collect();
        let sheet = self.sheet;
        let name_columns = self.further_names();
        let mut ditto = None;
        let nurses = self
            .grid_lines
            .iter()
            .enumerate()
            .filter(|(_, grid_line)| grid_line.kind == LineKind::Nurse);
        for (own, (position, grid_line)) in nurses.enumerate() {
            let date_line = &self.date_lines[grid_line.block];
            let continued =
                self.grid_lines.get(position + 1).filter(|next| next.kind == LineKind::Continued);
            let lines =
                [Some(grid_line), continued].into_iter().flatten().map(|grid_line| grid_line.line);
            let mut staff = own;
            let mut day_before = String::new();
            let mut name_columns = name_columns.iter().peekable();
            for &(day, date_cell) in &date_cells[grid_line.block] {
                while let Some(&at) = name_columns.next_if(|&&at| at < day.at) {
                    let cell_ref = sheet.cell_ref(grid_line.line, at);
                    let content = sheet.content(grid_line.line, at);
                    let name = content.map_or_else(
                        || self.placeholder_name(grid_line),
                        |content| content.text.clone(),
                    );
                    raw.roles.insert(cell_ref, Role::Name);
                    let is_unchanged = identity(&name) == identity(&grid_line.name);
                    let is_spare = content.is_none()
                        && date_line
                            .days
                            .iter()
                            .zip(&grid_line.cells)
                            .all(|(day, cell)| day.at < at || cell.is_none());
                    staff = if is_unchanged || is_spare {
                        own
                    } else {
                        *known.entry((grid_line.block, identity(&name))).or_insert_with(|| {
                            let nurse = Nurse { name, ..Nurse::default() };
                            raw.staff.push(RawNurse { nurse, cell_ref, block: grid_line.block });
                            raw.staff.len() - 1
                        })
                    };
                }
                for line in lines.clone() {
                    let places =
                        (day.at..day.at + day.width).filter(|&at| !sheet.is_skipped_at(at));
                    raw.roles.extend(places.map(|at| (sheet.cell_ref(line, at), Role::Code)));
                }
                let cell_ref = sheet.cell_ref(grid_line.line, day.at);
                let text = day_text(
                    lines.clone().flat_map(|line| date_line.contents(sheet, line, day)).collect(),
                );
                if is_ditto(&text) && !day_before.is_empty() {
                    ditto.get_or_insert((cell_ref, text));
                } else {
                    day_before = text;
                }
                raw.entries.push(RawEntry {
                    staff,
                    date_cell,
                    until: None,
                    text: day_before.clone(),
                    cell_ref,
                });
            }
        }
        raw.remarks
            .extend(ditto.map(|(cell_ref, sign)| text!("import-ditto", sign, cell = cell_ref)));
    }

    fn add_staff(&self, raw: &mut RawRoster) {
        let sheet = self.sheet;
        let mut name = "";
        let above =
            self.date_lines[0].line.checked_sub(1).and_then(|line| sheet.cells(line).next());
        let heading = above
            .map(|(_, content)| content)
            .filter(|content| is_team(&content.key) && content.heading.is_none());
        let has_groups = self.grid_lines.iter().any(|grid_line| grid_line.kind == LineKind::Group);
        let mut group = team(heading.filter(|_| has_groups));
        for grid_line in &self.grid_lines {
            name = if grid_line.name.is_empty() { name } else { &grid_line.name };
            if grid_line.kind == LineKind::Group {
                group = team(grid_line.label);
            }
            if grid_line.kind != LineKind::Nurse {
                continue;
            }
            let mut nurse = self.columns.nurse(sheet, grid_line.line);
            if nurse.name.is_empty() {
                let follows_skipped =
                    sheet.wanted(grid_line.line - 1) == Some(false) && !name.is_empty();
                nurse.name = if follows_skipped {
                    name.to_owned()
                } else {
                    self.placeholder_name(grid_line)
                };
            }
            if nurse.team.is_empty() {
                group.clone_into(&mut nurse.team);
            }
            self.columns.mark(sheet, grid_line.line, raw);
            let cell_ref = sheet.cell_ref(grid_line.line, self.columns.names[0]);
            raw.staff.push(RawNurse { nurse, cell_ref, block: grid_line.block });
        }
    }

    /// "Row 14", for someone who has no name.
    fn placeholder_name(&self, grid_line: &GridLine) -> String {
        text!("import-unnamed-nurse", line = self.sheet.line(grid_line.line)).to_string()
    }

    /// The columns between the days in which the names stand again, as when weeks are side by side.
    /// The names need not be in the same order there.
    fn further_names(&self) -> Vec<usize> {
        let sheet = self.sheet;
        let date_line = &self.date_lines[0];
        let names: FxHashSet<String> =
            self.nurses().map(|grid_line| identity(&grid_line.name)).collect();
        let heading =
            |at: usize| sheet.content(date_line.line, at).and_then(|content| content.heading);
        let has_names = |&at: &usize| {
            let texts = self.nurses().filter_map(|grid_line| sheet.content(grid_line.line, at));
            let texts: FxHashSet<String> = texts.map(|content| identity(&content.text)).collect();
            heading(at) == heading(self.columns.names[0])
                && texts.intersection(&names).count() * 2 > names.len()
        };
        let between =
            date_line.days.windows(2).flat_map(|pair| pair[0].at + pair[0].width..pair[1].at);
        between.filter(has_names).collect()
    }
}

fn team(label: Option<&CellContent>) -> &str {
    let label = label.filter(|content| DateHints::of([&content.text]).months.is_empty());
    label.map_or("", |content| content.text.trim_end_matches(':'))
}

/// One text for a day that has several cells: its times, or its codes without their hours.
fn day_text(mut contents: Vec<&CellContent>) -> String {
    contents.dedup_by_key(|content| &content.text);
    let times = contents
        .first()
        .zip(contents.get(1))
        .and_then(|(from, until)| joined_times(&from.key, &until.key));
    if contents.iter().any(|content| !content.is_figure) {
        contents.retain(|content| !content.is_figure);
    }
    times.unwrap_or_else(|| {
        contents.iter().map(|content| &*content.text).collect::<Vec<&str>>().join("/")
    })
}
