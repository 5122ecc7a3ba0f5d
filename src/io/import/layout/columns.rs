//! Which cells of a line give a nurse's name, and what else is said of her.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use rustc_hash::FxHashSet;

use super::Found;
use super::view::View;
use crate::io::import::Role;
use crate::io::import::text::{Heading, Word, fold, has_digit, hours, is_east_asian, is_grade};
use crate::ward::{Minutes, Nurse};

pub type Headings<'a> = BTreeMap<usize, &'a Word>;

#[derive(Debug)]
pub struct Columns {
    /// Given name before family name. At least one.
    pub names: Vec<usize>,
    /// Whether a heading, or she herself, says that these are the names.
    pub is_sure: bool,
    number: Option<usize>,
    grade: Option<usize>,
    team: Option<usize>,
    hours: Option<usize>,
}

impl Columns {
    /// The names are in one of `places`, on the lines of `body`.
    pub fn find(view: View, headings: &Headings, places: &[usize], body: &[usize]) -> Option<Self> {
        let words = |at: usize| body.iter().filter_map(move |&line| view.word(line, at));
        let heading = |at: usize| headings.get(&at).and_then(|word| word.heading);
        let headed = |kind: Heading| headings.keys().copied().find(|&at| heading(at) == Some(kind));
        let best = |test: &dyn Fn(usize) -> bool| {
            let scored = places
                .iter()
                .filter(|&&at| test(at))
                .map(|&at| (variety(view, words(at)), Reverse(at)));
            scored.max().filter(|&(score, _)| score > 0).map(|(_, Reverse(at))| at)
        };
        let named = best(&|at| heading(at) == Some(Heading::Name));
        let family = headed(Heading::FamilyName);
        let parts = match (headed(Heading::GivenName), family) {
            (None, Some(_)) => [named, family],
            (given, _) => [given, family.or(named)],
        };
        let mut names: Vec<usize> = parts.into_iter().flatten().collect();
        if let Some(told) = view.answers.names {
            let told = view.turned().index(told).filter(|&at| at < view.length())?;
            if !names.contains(&told) {
                names = vec![told];
            }
        }
        let is_sure = !names.is_empty();
        if !is_sure {
            let is_open = |at: usize| {
                heading(at).is_none_or(|kind| {
                    matches!(kind, Heading::Shift | Heading::Date | Heading::Notes | Heading::Team)
                })
            };
            let numbers = || headed(Heading::Name).or(headed(Heading::StaffNumber));
            names.push(best(&is_open).or_else(numbers).filter(|at| places.contains(at))?);
        }
        if let ([at], None) = (&names[..], view.answers.names) {
            let is_half = |&at: &usize| are_single_names(view, at, body);
            let beside = [at + 1, at.wrapping_sub(1)]
                .into_iter()
                .filter(|at| places.contains(at) && !headings.contains_key(at));
            let half = beside.into_iter().find(is_half).filter(|_| is_half(at));
            names.extend(half);
            names.sort_unstable();
        }
        let other = |at: &usize| !names.contains(at);
        let is_of_grades = |&at: &usize| {
            words(at).filter(|word| is_grade(&word.key)).count() * 2 > words(at).count()
        };
        let are_hours = |&at: &usize| {
            words(at).filter(|word| weekly_hours(word).is_some()).count() * 5
                >= words(at).count() * 4
        };
        let hours =
            headed(Heading::Contract).or(headed(Heading::Hours).filter(|at| places.contains(at)));
        Some(Self {
            number: headed(Heading::StaffNumber).filter(other),
            grade: headed(Heading::Grade)
                .or_else(|| places.iter().copied().filter(other).find(is_of_grades))
                .filter(other),
            team: headed(Heading::Team).filter(other),
            hours: hours.filter(other).filter(are_hours),
            is_sure,
            names,
        })
    }

    /// Empty if the line has none.
    pub fn name(&self, view: View, line: usize) -> String {
        let mut parts: Vec<&str> = self
            .names
            .iter()
            .filter_map(|&at| Some(name_and_grade(view.word(line, at)?).0))
            .collect();
        if parts.iter().all(|part| part.starts_with(is_east_asian)) {
            parts.reverse();
        }
        parts.join(" ")
    }

    pub fn has_details(&self, view: View, line: usize) -> bool {
        [self.number, self.grade, self.hours]
            .into_iter()
            .flatten()
            .any(|at| view.word(line, at).is_some())
    }

    pub fn nurse(&self, view: View, line: usize) -> Nurse {
        let word = |at: Option<usize>| view.shown(line, at?, 0);
        let text = |at: Option<usize>| word(at).map(|word| word.text.clone()).unwrap_or_default();
        let beneath = view.word(line, self.names[0]).map_or("", |word| name_and_grade(word).1);
        Nurse {
            id: text(self.number),
            name: self.name(view, line),
            grade: word(self.grade).map_or(beneath, |word| &word.text).to_owned(),
            team: text(self.team),
            weekly_hours: word(self.hours).and_then(weekly_hours),
            ..Nurse::default()
        }
    }

    pub fn mark(&self, view: View, line: usize, found: &mut Found) {
        found.roles.extend(self.names.iter().map(|&at| (view.spot(line, at), Role::Name)));
        found.roles.extend(self.details().map(|at| (view.spot(line, at), Role::Detail)));
    }

    pub fn uses(&self, at: usize) -> bool {
        self.names.contains(&at) || self.details().any(|own| own == at)
    }

    fn details(&self) -> impl Iterator<Item = usize> {
        [self.number, self.grade, self.team, self.hours].into_iter().flatten()
    }
}

/// Names differ from each other, and are longer than grades and freer of digits than numbers.
fn variety<'a>(view: View, words: impl Iterator<Item = &'a Word>) -> usize {
    let mut seen = FxHashSet::default();
    let worth = |word: &Word| {
        let is_long = word.key.contains(' ') || word.key.len() > 4;
        let is_plain = !has_digit(&word.key) && !is_grade(&word.key) && word.sense.is_none();
        1 + usize::from(is_long)
            + 2 * usize::from(is_plain)
            + 8 * usize::from(view.knows(&word.text))
    };
    words.filter(|word| word.is_name() && seen.insert(&word.key)).map(worth).sum()
}

/// Whether nearly every line has a word of its own there, as given or family names are.
fn are_single_names(view: View, at: usize, body: &[usize]) -> bool {
    let words = body.iter().filter_map(|&line| view.word(line, at));
    let is_single = |word: &&Word| {
        word.is_name()
            && word.text.chars().all(char::is_alphabetic)
            && word.text.contains(char::is_lowercase)
            && !is_grade(&word.key)
    };
    let singles: FxHashSet<&str> = words.filter(is_single).map(|word| &*word.key).collect();
    singles.len() > 2 && singles.len() * 3 > body.len() * 2
}

/// A grade may stand on a line of its own in the name's cell.
fn name_and_grade(word: &Word) -> (&str, &str) {
    match &word.lines[..] {
        [name, grade] if is_grade(&fold(grade)) => (name, grade),
        _ => (&word.text, ""),
    }
}

fn weekly_hours(word: &Word) -> Option<Minutes> {
    hours(&word.key).filter(|hours| (Minutes::hours(2)..=Minutes::hours(60)).contains(hours))
}
