//! The nurses of a grid, and what each has on each day.

use rustc_hash::{FxHashMap, FxHashSet};

use super::grid::{Grid, Heads};
use super::lines::{Kind, Look};
use super::{Entry, Found, Staff, joined_times};
use crate::io::import::Role;
use crate::io::import::names::identity;
use crate::io::import::text::{Hints, Word, is_ditto, is_team};
use crate::ward::Nurse;
use crate::ward::words::capitalised;

impl Grid<'_> {
    pub fn add_entries(&self, heads: &Heads, found: &mut Found) {
        self.add_staff(found);
        let known = found.staff.iter().enumerate();
        let mut known: FxHashMap<(usize, String), usize> =
            known.map(|(at, staff)| ((staff.block, identity(&staff.nurse.name)), at)).collect();
        let (view, lists, mut ditto) = (self.view, self.further_names(), None);
        let nurses = self.looks.iter().enumerate().filter(|(_, look)| look.kind == Kind::Nurse);
        for (own, (position, look)) in nurses.enumerate() {
            let header = &self.headers[look.block];
            let continued =
                self.looks.get(position + 1).filter(|next| next.kind == Kind::Continued);
            let lines = [Some(look), continued].into_iter().flatten().map(|look| look.line);
            let (mut staff, mut eve) = (own, String::new());
            let mut lists = lists.iter().peekable();
            for &(day, head) in &heads[look.block] {
                while let Some(&at) = lists.next_if(|&&at| at < day.at) {
                    let (spot, word) = (view.spot(look.line, at), view.word(look.line, at));
                    let name = word.map_or_else(|| self.stand_in(look), |word| word.text.clone());
                    found.roles.insert(spot, Role::Name);
                    let is_unchanged = identity(&name) == identity(&look.name);
                    let is_spare = word.is_none()
                        && header
                            .days
                            .iter()
                            .zip(&look.cells)
                            .all(|(day, cell)| day.at < at || cell.is_none());
                    staff = if is_unchanged || is_spare {
                        own
                    } else {
                        *known.entry((look.block, identity(&name))).or_insert_with(|| {
                            let nurse = Nurse { name, ..Nurse::default() };
                            found.staff.push(Staff { nurse, spot, block: look.block });
                            found.staff.len() - 1
                        })
                    };
                }
                for line in lines.clone() {
                    let places = (day.at..day.at + day.width).filter(|&at| !view.is_skipped_at(at));
                    found.roles.extend(places.map(|at| (view.spot(line, at), Role::Code)));
                }
                let spot = view.spot(look.line, day.at);
                let text = day_text(
                    lines.clone().flat_map(|line| header.words(view, line, day)).collect(),
                );
                if is_ditto(&text) && !eve.is_empty() {
                    ditto.get_or_insert((spot, text));
                } else {
                    eve = text;
                }
                found.entries.push(Entry { staff, head, until: None, text: eve.clone(), spot });
            }
        }
        found.remarks.extend(ditto.map(|(spot, sign)| {
            format!("The sign {sign}, first in cell {spot}, is read as the day before again.")
        }));
    }

    fn add_staff(&self, found: &mut Found) {
        let (view, mut name) = (self.view, "");
        let above = self.headers[0].line.checked_sub(1).and_then(|line| view.cells(line).next());
        let heading =
            above.map(|(_, word)| word).filter(|word| is_team(&word.key) && word.heading.is_none());
        let has_groups = self.looks.iter().any(|look| look.kind == Kind::Group);
        let mut group = team(heading.filter(|_| has_groups));
        for look in &self.looks {
            name = if look.name.is_empty() { name } else { &look.name };
            if look.kind == Kind::Group {
                group = team(look.label);
            }
            if look.kind != Kind::Nurse {
                continue;
            }
            let mut nurse = self.columns.nurse(view, look.line);
            if nurse.name.is_empty() {
                let follows_skipped = view.wanted(look.line - 1) == Some(false) && !name.is_empty();
                nurse.name = if follows_skipped { name.to_owned() } else { self.stand_in(look) };
            }
            if nurse.team.is_empty() {
                group.clone_into(&mut nurse.team);
            }
            self.columns.mark(view, look.line, found);
            let spot = view.spot(look.line, self.columns.names[0]);
            found.staff.push(Staff { nurse, spot, block: look.block });
        }
    }

    /// "Row 14", for someone who has no name.
    fn stand_in(&self, look: &Look) -> String {
        capitalised(&self.view.line(look.line).to_string())
    }

    /// Where the names stand again between the days, as when weeks are side by side. Their order
    /// need not be the same.
    fn further_names(&self) -> Vec<usize> {
        let (view, header) = (self.view, &self.headers[0]);
        let names: FxHashSet<String> = self.nurses().map(|look| identity(&look.name)).collect();
        let heading = |at: usize| view.word(header.line, at).and_then(|word| word.heading);
        let has_names = |&at: &usize| {
            let texts = self.nurses().filter_map(|look| view.word(look.line, at));
            let texts: FxHashSet<String> = texts.map(|word| identity(&word.text)).collect();
            heading(at) == heading(self.columns.names[0])
                && texts.intersection(&names).count() * 2 > names.len()
        };
        let between =
            header.days.windows(2).flat_map(|pair| pair[0].at + pair[0].width..pair[1].at);
        between.filter(has_names).collect()
    }
}

fn team(label: Option<&Word>) -> &str {
    let label = label.filter(|word| Hints::of([&word.text]).months.is_empty());
    label.map_or("", |word| word.text.trim_end_matches(':'))
}

/// One text for a day that has several cells: its times, or its codes without their hours.
fn day_text(mut words: Vec<&Word>) -> String {
    words.dedup_by_key(|word| &word.text);
    let times = words
        .first()
        .zip(words.get(1))
        .and_then(|(from, until)| joined_times(&from.key, &until.key));
    if words.iter().any(|word| !word.is_figure) {
        words.retain(|word| !word.is_figure);
    }
    times.unwrap_or_else(|| words.iter().map(|word| &*word.text).collect::<Vec<&str>>().join("/"))
}
