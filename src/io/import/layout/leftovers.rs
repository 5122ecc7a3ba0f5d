//! Whatever in a grid is not read is remarked on or asked about.

use std::collections::BTreeMap;

use rustc_hash::FxHashSet;

use super::Found;
use super::grid::Grid;
use super::lines::{Kind, Look};
use crate::io::import::text::{Word, has_digit};
use crate::io::import::{About, Line, Role};
use crate::ward::words::capitalised;

impl Grid<'_> {
    pub fn ask_about_nameless_lines(&self, found: &mut Found) {
        for look in self.looks.iter().filter(|look| look.kind == Kind::Nameless) {
            let (line, spot) =
                (self.view.line(look.line), self.view.spot(look.line, self.columns.names[0]));
            found.ask(
                About::Line(line),
                spot,
                capitalised(&format!("{line} has shifts but no name.")),
            );
        }
    }

    /// Totals that are headed 1, 2, 3 look like the first days of the next month.
    pub fn ask_about_counts(&self, found: &mut Found) {
        let [header] = &self.headers[..] else { return };
        let has_figure = |look: &Look, day: usize| {
            look.cells.get(day).copied().flatten().is_some_and(|word| word.is_figure)
        };
        let is_count = |&day: &usize| {
            self.view.is_skipped_at(header.days[day].at)
                || self.nurses().all(|look| has_figure(look, day))
        };
        let counts: Vec<usize> = (0..header.days.len()).rev().take_while(is_count).collect();
        let mut rest = 0..header.days.len() - counts.len();
        if rest.len() <= counts.len()
            || rest.any(|day| self.nurses().any(|look| has_figure(look, day)))
        {
            return;
        }
        for day in counts
            .into_iter()
            .rev()
            .map(|day| header.days[day])
            .filter(|day| day.stamp.month.is_none() && !self.view.is_skipped_at(day.at))
        {
            let (line, spot) = (self.view.cross(day.at), self.view.spot(header.line, day.at));
            let sentence =
                format!("{line} is headed as a day, but has figures where the others have codes.");
            found.ask(About::Date(line), spot, capitalised(&sentence));
        }
    }

    pub fn account_for_lines(&self, found: &mut Found) {
        let view = self.view;
        let of = |test: &dyn Fn(&Look) -> bool| -> Vec<(Line, &str)> {
            let text =
                |look: &Look| view.cells(look.line).next().map_or("", |(_, word)| &*word.text);
            self.looks
                .iter()
                .filter(|look| test(look))
                .map(|look| {
                    (view.line(look.line), look.label.map_or(text(look), |word| &*word.text))
                })
                .collect()
        };
        found.remark(
            &of(&|look| look.kind == Kind::Total),
            "is ignored as a total",
            "are ignored as totals",
        );
        found.remark(
            &of(&|look| look.kind == Kind::Other),
            "is not a nurse, and is ignored",
            "are not nurses, and are ignored",
        );
        found.remark(
            &of(&|look| look.kind == Kind::Group),
            "is read as a team's heading",
            "are read as teams' headings",
        );
        for (kind, verdict) in [
            (Kind::Second, "are nurses' second lines, and are ignored"),
            (Kind::Continued, "are read with the nurse before each"),
        ] {
            found.remark(&of(&|look| look.kind == kind), verdict, verdict);
        }
        let is_idle = |look: &Look| {
            look.kind == Kind::Nurse && look.filled().next().is_none() && !view.knows(&look.name)
        };
        if !found.is_sparse() && self.headers.len() == 1 {
            found.remark(
                &of(&is_idle),
                "is read as a nurse with no shifts",
                "are read as nurses with no shifts",
            );
        }
        for look in
            self.looks.iter().filter(|look| matches!(look.kind, Kind::Heading | Kind::Group))
        {
            found.roles.extend(
                view.cells(look.line).map(|(at, _)| (view.spot(look.line, at), Role::Heading)),
            );
        }
    }

    /// What stands beside the days is remarked on, and shifts that lack a date are asked about.
    pub fn account_for_crossing_lines(&self, found: &mut Found) {
        let view = self.view;
        let codes: FxHashSet<&str> = self
            .nurses()
            .flat_map(Look::filled)
            .filter(|word| !word.is_figure)
            .map(|word| &*word.key)
            .collect();
        let mut unread: BTreeMap<usize, Vec<(&Look, &Word)>> = BTreeMap::new();
        for look in self.nurses() {
            let days = &self.headers[look.block].days;
            let is_dated = |at: usize| {
                days[..days.partition_point(|day| day.at <= at)]
                    .last()
                    .is_some_and(|day| at < day.at + day.width)
            };
            for (at, word) in view.cells(look.line).filter(|&(at, _)| {
                !is_dated(at)
                    && !self.columns.uses(at)
                    && !view.is_skipped_at(at)
                    && found.roles.get(&view.spot(look.line, at)) != Some(&Role::Name)
            }) {
                unread.entry(at).or_default().push((look, word));
            }
        }
        let mut ignored = Vec::new();
        for (at, cells) in unread {
            let (line, header) = (view.cross(at), &self.headers[cells[0].0.block]);
            let heading = view.word(header.line, at).or(self.headings.get(&at).copied());
            let is_among_days =
                at + 1 >= header.days[0].at && at <= header.days[header.days.len() - 1].at + 1;
            let could_be_date = heading.is_none_or(|word| {
                word.heading.is_none() && (has_digit(&word.key) || word.key.starts_with('#'))
            });
            if is_among_days
                && could_be_date
                && cells.iter().all(|(_, word)| codes.contains(&*word.key))
            {
                let sentence =
                    capitalised(&format!("{line} has shifts but no date that can be read."));
                found.ask(About::Date(line), view.spot(header.line, at), sentence);
            } else {
                ignored.push((line, heading.map_or("", |word| &*word.text)));
            }
        }
        found.remark(&ignored, "is ignored", "are ignored");
    }
}
