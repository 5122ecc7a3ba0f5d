//! Which cells of a line give a nurse's name, staff number, grade, team and hours.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use rustc_hash::FxHashSet;

use super::oriented::OrientedSheet;
use super::raw_roster::RawRoster;
use crate::io::import::Role;
use crate::io::import::content::{
    CellContent, HeadingKind, fold, has_digit, hours, is_east_asian, is_grade,
};
use crate::ward::{Minutes, Nurse};

pub type Headings<'a> = BTreeMap<usize, &'a CellContent>;

#[derive(Debug)]
pub struct StaffColumns {
    /// Given name before family name. At least one.
    pub names: Vec<usize>,
    /// Whether a heading, or the user, says that these are the names.
    pub is_sure: bool,
    number: Option<usize>,
    grade: Option<usize>,
    team: Option<usize>,
    hours: Option<usize>,
}

impl StaffColumns {
    /// Looks for the names in the columns `places`, judging by the lines of `body`.
    pub fn find(
        sheet: OrientedSheet,
        headings: &Headings,
        places: &[usize],
        body: &[usize],
    ) -> Option<Self> {
        let contents = |at: usize| body.iter().filter_map(move |&line| sheet.content(line, at));
        let heading = |at: usize| headings.get(&at).and_then(|content| content.heading);
        let headed =
            |kind: HeadingKind| headings.keys().copied().find(|&at| heading(at) == Some(kind));
        let best = |test: &dyn Fn(usize) -> bool| {
            let scored = places
                .iter()
                .filter(|&&at| test(at))
                .map(|&at| (name_score(sheet, contents(at)), Reverse(at)));
            scored.max().filter(|&(score, _)| score > 0).map(|(_, Reverse(at))| at)
        };
        let named = best(&|at| heading(at) == Some(HeadingKind::Name));
        let family = headed(HeadingKind::FamilyName);
        let parts = match (headed(HeadingKind::GivenName), family) {
            (None, Some(_)) => [named, family],
            (given, _) => [given, family.or(named)],
        };
        let mut names: Vec<usize> = parts.into_iter().flatten().collect();
        if let Some(specified) = sheet.answers.names {
            let specified =
                sheet.transposed().index(specified).filter(|&at| at < sheet.length())?;
            if !names.contains(&specified) {
                names = vec![specified];
            }
        }
        let is_sure = !names.is_empty();
        if !is_sure {
            let is_open = |at: usize| {
                heading(at).is_none_or(|kind| {
                    matches!(
                        kind,
                        HeadingKind::Shift
                            | HeadingKind::Date
                            | HeadingKind::Notes
                            | HeadingKind::Team
                    )
                })
            };
            let numbers = || headed(HeadingKind::Name).or(headed(HeadingKind::StaffNumber));
            names.push(best(&is_open).or_else(numbers).filter(|at| places.contains(at))?);
        }
        if let ([at], None) = (&names[..], sheet.answers.names) {
            let is_half = |&at: &usize| are_single_names(sheet, at, body);
            let beside = [at + 1, at.wrapping_sub(1)]
                .into_iter()
                .filter(|at| places.contains(at) && !headings.contains_key(at));
            let half = beside.into_iter().find(is_half).filter(|_| is_half(at));
            names.extend(half);
            names.sort_unstable();
        }
        let other = |at: &usize| !names.contains(at);
        let is_of_grades = |&at: &usize| {
            contents(at).filter(|content| is_grade(&content.key)).count() * 2 > contents(at).count()
        };
        let are_hours = |&at: &usize| {
            contents(at).filter(|content| weekly_hours(content).is_some()).count() * 5
                >= contents(at).count() * 4
        };
        let hours = headed(HeadingKind::Contract)
            .or(headed(HeadingKind::Hours).filter(|at| places.contains(at)));
        Some(Self {
            number: headed(HeadingKind::StaffNumber).filter(other),
            grade: headed(HeadingKind::Grade)
                .or_else(|| places.iter().copied().filter(other).find(is_of_grades))
                .filter(other),
            team: headed(HeadingKind::Team).filter(other),
            hours: hours.filter(other).filter(are_hours),
            is_sure,
            names,
        })
    }

    /// Empty if the line has none.
    pub fn name(&self, sheet: OrientedSheet, line: usize) -> String {
        let mut parts: Vec<&str> = self
            .names
            .iter()
            .filter_map(|&at| Some(name_and_grade(sheet.content(line, at)?).0))
            .collect();
        if parts.iter().all(|part| part.starts_with(is_east_asian)) {
            parts.reverse();
        }
        parts.join(" ")
    }

    pub fn has_details(&self, sheet: OrientedSheet, line: usize) -> bool {
        [self.number, self.grade, self.hours]
            .into_iter()
            .flatten()
            .any(|at| sheet.content(line, at).is_some())
    }

    pub fn nurse(&self, sheet: OrientedSheet, line: usize) -> Nurse {
        let content = |at: Option<usize>| sheet.shown(line, at?, 0);
        let text =
            |at: Option<usize>| content(at).map(|content| content.text.clone()).unwrap_or_default();
        let beneath =
            sheet.content(line, self.names[0]).map_or("", |content| name_and_grade(content).1);
        Nurse {
            id: text(self.number),
            name: self.name(sheet, line),
            grade: content(self.grade).map_or(beneath, |content| &content.text).to_owned(),
            team: text(self.team),
            weekly_hours: content(self.hours).and_then(weekly_hours),
            ..Nurse::default()
        }
    }

    pub fn mark(&self, sheet: OrientedSheet, line: usize, raw: &mut RawRoster) {
        raw.roles.extend(self.names.iter().map(|&at| (sheet.cell_ref(line, at), Role::Name)));
        raw.roles.extend(self.details().map(|at| (sheet.cell_ref(line, at), Role::Detail)));
    }

    pub fn uses(&self, at: usize) -> bool {
        self.names.contains(&at) || self.details().any(|own| own == at)
    }

    fn details(&self) -> impl Iterator<Item = usize> {
        [self.number, self.grade, self.team, self.hours].into_iter().flatten()
    }
}

/// How much a column looks like names. Names differ from each other, are longer than grades, and
/// have fewer digits than staff numbers.
fn name_score<'a>(sheet: OrientedSheet, contents: impl Iterator<Item = &'a CellContent>) -> usize {
    let mut seen = FxHashSet::default();
    let worth = |content: &CellContent| {
        let is_long = content.key.contains(' ') || content.key.len() > 4;
        let is_plain =
            !has_digit(&content.key) && !is_grade(&content.key) && content.code_kind.is_none();
        1 + usize::from(is_long)
            + 2 * usize::from(is_plain)
            + 8 * usize::from(sheet.knows(&content.text))
    };
    contents.filter(|content| content.is_name() && seen.insert(&content.key)).map(worth).sum()
}

/// Whether nearly every line has a word of its own there, as given or family names are.
fn are_single_names(sheet: OrientedSheet, at: usize, body: &[usize]) -> bool {
    let contents = body.iter().filter_map(|&line| sheet.content(line, at));
    let is_single = |content: &&CellContent| {
        content.is_name()
            && content.text.chars().all(char::is_alphabetic)
            && content.text.contains(char::is_lowercase)
            && !is_grade(&content.key)
    };
    let singles: FxHashSet<&str> =
        contents.filter(is_single).map(|content| &*content.key).collect();
    singles.len() > 2 && singles.len() * 3 > body.len() * 2
}

/// A grade may stand on a line of its own in the name's cell.
fn name_and_grade(content: &CellContent) -> (&str, &str) {
    match &content.lines[..] {
        [name, grade] if is_grade(&fold(grade)) => (name, grade),
        _ => (&content.text, ""),
    }
}

fn weekly_hours(content: &CellContent) -> Option<Minutes> {
    hours(&content.key).filter(|hours| (Minutes::hours(2)..=Minutes::hours(60)).contains(hours))
}
