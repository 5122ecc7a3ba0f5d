//! A row for each shift worked or each absence, as other programs export them.

use std::cmp::Reverse;

use rustc_hash::{FxHashMap, FxHashSet};

use super::columns::{Columns, Headings};
use super::view::View;
use super::{Entry, Found, Head, Staff, joined_times};
use crate::io::error::quoted;
use crate::io::import::names::identity;
use crate::io::import::text::{Heading, Stamp, Word, clock};
use crate::io::import::{About, Layout, Line, Role, Shape};
use crate::ward::words::capitalised;

struct List<'a> {
    view: View<'a>,
    headings: Headings<'a>,
    /// The row after the headings.
    top: usize,
    columns: Columns,
    dates: usize,
    /// The column of last days.
    until: Option<usize>,
    shifts: Option<usize>,
    times: Option<(usize, usize)>,
}

pub fn find(view: View) -> Option<Found> {
    let list = List::new(view)?;
    let shifts = list.shifts.or(list.times.map(|(from, _)| from))?;
    let mut found = Found::new(Layout {
        shape: Shape::List,
        dates: Line::Column(list.dates),
        names: Line::Column(list.columns.names[0]),
        shifts: Some(Line::Column(shifts)),
    });
    list.add_rows(&mut found, shifts);
    let days: FxHashSet<_> =
        found.heads.iter().map(|head| (head.stamp.month, head.stamp.day)).collect();
    // A grid with its dates down the side also has a date and texts in every row.
    let is_sure = list.columns.is_sure || view.answers.shape.is_some();
    found.score = if is_sure {
        4 * found.entries.len()
    } else {
        2 * (found.entries.len() - days.len().min(found.entries.len()))
    };
    (found.score > 0).then_some(found)
}

fn stamp(word: &Word) -> Option<Stamp> {
    word.stamp.filter(|stamp| stamp.month.is_some())
}

impl<'a> List<'a> {
    fn new(view: View<'a>) -> Option<Self> {
        let told = |line: Option<Line>| {
            line.map(|line| view.turned().index(line).ok_or(())).transpose().ok()
        };
        let column = |at: usize| view.turned().cells(at);
        let places: Vec<usize> = (0..view.length()).filter(|&at| !view.is_skipped_at(at)).collect();
        let heading_in = |at: usize, kinds: &[Heading]| {
            column(at)
                .take(10)
                .any(|(_, word)| word.heading.is_some_and(|kind| kinds.contains(&kind)))
        };
        let dated = |at: usize| column(at).filter(|(_, word)| stamp(word).is_some()).count();
        let most = places.iter().map(|&at| dated(at)).max().filter(|&most| most > 0)?;
        let candidates = places.iter().copied().filter(|&at| dated(at) * 10 >= most * 8);
        let best = candidates.max_by_key(|&at| {
            (
                heading_in(at, &[Heading::Date]),
                heading_in(at, &[Heading::From]),
                !heading_in(at, &[Heading::StaffNumber]),
                Reverse(at),
            )
        });
        let dates = told(view.answers.dates)?.or(best)?;
        let is_row =
            |row: usize| view.wanted(row) != Some(false) && view.cells(row).nth(1).is_some();
        let body: Vec<usize> = column(dates)
            .filter(|&(row, word)| stamp(word).is_some() && is_row(row))
            .map(|(row, _)| row)
            .collect();
        let is_headings =
            |&row: &usize| view.cells(row).filter(|(_, word)| word.heading.is_some()).count() > 1;
        let first = *body.first()?;
        let above =
            first.checked_sub(1).filter(|&row| view.word(row, dates).is_some() && is_row(row));
        let heading_row = (0..=first.saturating_add(5))
            .find(is_headings)
            .filter(|row| !body.contains(row))
            .or(above);
        let headings: Headings = heading_row
            .iter()
            .flat_map(|&row| view.cells(row))
            .filter(|&(at, _)| !view.is_skipped_at(at))
            .collect();
        let top = heading_row.map_or(first, |row| row + 1);
        let body: Vec<usize> = body.into_iter().filter(|&row| row >= top).collect();
        let headed = |kind: Heading| {
            headings.iter().filter(move |(_, word)| word.heading == Some(kind)).map(|(&at, _)| at)
        };
        let share = |at: usize, test: &dyn Fn(&Word) -> bool| {
            100 * body
                .iter()
                .filter_map(|&row| view.word(row, at))
                .filter(|word| test(word))
                .count()
                / body.len().max(1)
        };
        let shifts = told(view.answers.shifts)?.or_else(|| {
            headed(Heading::Shift)
                .max_by_key(|&at| (share(at, &|word| word.text.len() <= 4), Reverse(at)))
        });
        let others: Vec<usize> =
            places.into_iter().filter(|&at| at != dates && Some(at) != shifts).collect();
        let columns = Columns::find(view, &headings, &others, &body)?;
        let timed = |kind: Heading| {
            headed(kind).find(|&at| share(at, &|word| clock(&word.key).is_some()) > 30)
        };
        let times = timed(Heading::From).zip(timed(Heading::Until));
        let is_open = |&at: &usize| {
            !columns.uses(at)
                && headings.get(&at).is_none_or(|word| word.heading.is_none())
                && share(at, &|word| {
                    !word.weekdays.is_empty() && word.sense.is_none() && word.key.len() > 1
                }) < 80
        };
        let coded = |at: usize| {
            (
                share(at, &|word| word.is_code() && !word.is_figure),
                share(at, &|word| stamp(word).is_none()),
                Reverse(at),
            )
        };
        let guessed = || {
            others.iter().copied().filter(is_open).max_by_key(|&at| coded(at)).filter(|&at| {
                coded(at).0 > 50 || coded(at).1 > 50 && times.is_none() && others.len() == 2
            })
        };
        // With times of day, an end on the next date is a night's, not a second day.
        let until = headed(Heading::Until).find(|&at| {
            at != dates && times.is_none() && share(at, &|word| stamp(word).is_some()) > 0
        });
        Some(Self {
            shifts: shifts.or_else(guessed),
            view,
            headings,
            top,
            columns,
            dates,
            until,
            times,
        })
    }

    fn add_rows(&self, found: &mut Found, shifts: usize) {
        let view = self.view;
        let above = 0..self.top - usize::from(!self.headings.is_empty());
        found
            .titles
            .push(above.map(|row| view.text(row)).filter(|text| !text.is_empty()).collect());
        for row in 0..self.top {
            found.roles.extend(view.cells(row).map(|(at, _)| (view.spot(row, at), Role::Heading)));
        }
        let (mut positions, mut ignored) = (FxHashMap::default(), Vec::new());
        // A list that is sorted by name or by date may give each only once.
        let (mut named, mut dated) = (None, None);
        for row in (self.top..view.lines()).filter(|&row| view.wanted(row) != Some(false)) {
            let Some((_, opening)) = view.cells(row).next() else { continue };
            let (line, text, date) = (Line::Row(row), self.text(row), view.word(row, self.dates));
            let has_name = !self.columns.name(view, row).is_empty();
            let is_aside = view.cells(row).any(|(at, word)| {
                word.heading.is_some_and(|kind| {
                    kind == Heading::Total
                        || self.headings.get(&at).is_some_and(|own| own.key == word.key)
                })
            });
            if date.and_then(stamp).is_none() && (is_aside || text.is_empty()) {
                named = if has_name && !is_aside { Some(row) } else { named };
                ignored.push((line, &*opening.text));
                continue;
            }
            named = if has_name {
                Some(row)
            } else {
                named.filter(|_| self.is_grouped_by(self.columns.names[0]))
            };
            dated = if date.is_some() {
                Some(row)
            } else {
                dated.filter(|_| self.is_grouped_by(self.dates))
            };
            let Some(head) = dated.and_then(|dated| self.add_head(found, dated, self.dates, line))
            else {
                let what = date.map_or("no date".to_owned(), |word| {
                    format!("{} where its date should be", quoted(&word.text))
                });
                found.ask(
                    About::Date(line),
                    view.spot(row, self.dates),
                    capitalised(&format!("{line} has {what}.")),
                );
                continue;
            };
            let until = self
                .until
                .filter(|&at| view.word(row, at).is_some())
                .map(|at| self.add_head(found, row, at, line).ok_or(at));
            let (Some(named), Ok(until)) = (named, until.transpose()) else {
                let lack =
                    if named.is_none() { "no name" } else { "a last day that cannot be read" };
                found.ask(
                    About::Date(line),
                    view.spot(row, self.dates),
                    capitalised(&format!("{line} has {lack}.")),
                );
                continue;
            };
            let nurse = self.columns.nurse(view, named);
            let staff =
                *positions.entry((identity(&nurse.name), nurse.id.clone())).or_insert_with(|| {
                    found.staff.push(Staff {
                        nurse,
                        spot: view.spot(named, self.columns.names[0]),
                        block: 0,
                    });
                    found.staff.len() - 1
                });
            self.columns.mark(view, row, found);
            found.roles.insert(view.spot(row, shifts), Role::Code);
            found.entries.push(Entry { staff, head, until, text, spot: view.spot(row, shifts) });
        }
        found.remark(&ignored, "is ignored", "are ignored");
        let is_read = |at: usize| {
            self.columns.uses(at)
                || [
                    Some(self.dates),
                    self.until,
                    Some(shifts),
                    self.times.map(|(_, until)| until).filter(|_| self.shifts.is_none()),
                ]
                .contains(&Some(at))
        };
        let unread = (0..view.length()).filter(|&at| {
            !is_read(at)
                && !view.is_skipped_at(at)
                && view.turned().cells(at).any(|(row, _)| row >= self.top)
        });
        let unread: Vec<(Line, &str)> = unread
            .map(|at| (Line::Column(at), self.headings.get(&at).map_or("", |word| &*word.text)))
            .collect();
        found.remark(&unread, "is ignored", "are ignored");
    }

    fn is_grouped_by(&self, at: usize) -> bool {
        self.view.turned().cells(at).nth((self.view.lines() - self.top) * 2 / 3 + 1).is_none()
    }

    fn add_head(&self, found: &mut Found, row: usize, at: usize, line: Line) -> Option<usize> {
        let (stamp, spot) = (stamp(self.view.word(row, at)?)?, self.view.spot(row, at));
        found.roles.insert(spot, Role::Date);
        found.heads.push(Head { stamp, spot, line, block: 0, is_used: true });
        Some(found.heads.len() - 1)
    }

    fn text(&self, row: usize) -> String {
        let word = |at: usize| self.view.shown(row, at, 0);
        let times = || {
            self.times.and_then(|(from, until)| joined_times(&word(from)?.key, &word(until)?.key))
        };
        self.shifts.and_then(word).map(|word| word.text.clone()).or_else(times).unwrap_or_default()
    }
}
