//! Which of the lines under the dates are nurses, and what the others are.

use super::columns::Columns;
use super::header::{Header, NEAR};
use super::usage::Usage;
use super::view::View;
use super::{joined_times, seconds};
use crate::io::import::text::{Heading, Hints, Word, find_span, has_letter, is_grade, is_team};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Blank,
    /// She has said so.
    Skipped,
    Heading,
    Nurse,
    /// A heading for the nurses below it.
    Group,
    /// Shifts with no name beside them.
    Nameless,
    /// It belongs to the nurse above, and holds her hours, grade or the like.
    Second,
    /// It holds more of the shifts of the nurse above.
    Continued,
    Total,
    Other,
}

pub struct Look<'a> {
    pub line: usize,
    pub block: usize,
    pub kind: Kind,
    pub name: String,
    /// The name's cell, or else the first before the days.
    pub label: Option<&'a Word>,
    /// One for each day.
    pub cells: Vec<Option<&'a Word>>,
    /// It has a grade, a staff number or the like, or the open ward knows its name.
    pub is_vouched_for: bool,
    /// Its days have a start and an end.
    has_times: bool,
}

/// Every line from the first header down, but the headers.
pub fn sort<'a>(view: View<'a>, headers: &[Header], columns: &Columns) -> Vec<Look<'a>> {
    let mut looks = Vec::new();
    for (block, header) in headers.iter().enumerate() {
        let end = headers.get(block + 1).map_or(view.lines(), |next| next.line);
        looks.extend(
            (header.line + 1..end).map(|line| Look::new(view, header, columns, line, block)),
        );
    }
    let usage = Usage::of(&looks);
    for block in looks.chunk_by_mut(|a, b| a.block == b.block) {
        for at in 0..block.len() {
            if block[at].kind == Kind::Other && block[at].filled().next().is_some() {
                block[at].kind = usage.kind(&block[at], &block[..at]);
            }
        }
        sort_empty_lines(block, block[0].block + 1 < headers.len());
    }
    seconds::sort(view, &mut looks);
    looks
}

impl<'a> Look<'a> {
    fn new(view: View<'a>, header: &Header, columns: &Columns, line: usize, block: usize) -> Self {
        let first = header.days[0].at;
        let mut look = Self {
            line,
            block,
            kind: Kind::Blank,
            name: String::new(),
            label: None,
            cells: Vec::new(),
            is_vouched_for: false,
            has_times: false,
        };
        if view.cells(line).next().is_none() {
            return look;
        }
        look.name = columns.name(view, line);
        let named = columns.names.iter().find_map(|&at| view.word(line, at));
        look.label =
            named.or(view.cells(line).next().filter(|&(at, _)| at < first).map(|(_, word)| word));
        for &day in &header.days {
            let words = header.words(view, line, day);
            look.has_times |= matches!(words[..], [from, until, ..] if joined_times(&from.key, &until.key).is_some());
            look.cells.push(words.iter().find(|word| !word.is_figure).or(words.first()).copied());
        }
        look.is_vouched_for =
            named.is_some() && (view.knows(&look.name) || columns.has_details(view, line));
        let is_near = line <= header.line + NEAR;
        let has_no_name = named.is_none_or(|word| !word.is_name());
        let is_unlabelled = named.is_none_or(|word| word.heading.is_some());
        let is_weekdays = (is_near && (is_unlabelled || has_no_name && header.days.len() > 2)
            || header.days.len() > 6)
            && header.weekdays_in(view, line).is_some();
        let is_headed = matches!(
            named.and_then(|word| word.heading),
            Some(Heading::Name | Heading::GivenName | Heading::FamilyName)
        );
        let is_subheading = is_near
            && has_no_name
            && look.filled().next().is_some()
            && look.filled().all(|word| word.heading.is_some() && word.key.len() > 2);
        let is_subheading = is_subheading || header.parts == Some(line) || view.counts_places(line);
        look.kind = match view.wanted(line) {
            Some(true) => Kind::Nurse,
            Some(false) => Kind::Skipped,
            None if is_weekdays || is_subheading || is_headed && !view.knows(&look.name) => {
                Kind::Heading
            }
            None => Kind::Other,
        };
        look
    }

    pub fn filled(&self) -> impl Iterator<Item = &'a Word> {
        self.cells.iter().copied().flatten()
    }

    /// In per cent of its filled cells.
    pub fn share(&self, test: impl Fn(&Word) -> bool) -> usize {
        100 * self.filled().filter(|word| test(word)).count() / self.filled().count().max(1)
    }

    pub fn is_figures(&self) -> bool {
        !self.has_times && self.share(|word| word.is_figure) > 50
    }

    pub fn heading(&self) -> Option<Heading> {
        self.label?.heading
    }

    pub fn has_label_of_total(&self) -> bool {
        let is_shift = |word: &Word| {
            word.sense.is_some() && !word.key.contains(' ') || find_span(&word.key).is_some()
        };
        self.heading().is_some() || self.label.is_some_and(is_shift)
    }

    /// A signature line, a legend or a sentence.
    pub fn is_remark(&self) -> bool {
        let is_worded = |word: &Word| {
            word.text.get(1..).is_some_and(|rest| rest.contains([':', '=']))
                || word.text.split(' ').count() > 6
                || !word.text.contains(char::is_alphanumeric)
                || find_span(&word.key).is_some()
        };
        matches!(self.heading(), Some(Heading::Notes | Heading::Total))
            || self.label.is_some_and(is_worded)
    }
}

/// A label with nothing under the dates is a nurse who has no shifts, a team's heading or an aside.
/// `is_followed` by another block, whose heading its last lines may be.
fn sort_empty_lines(block: &mut [Look], is_followed: bool) {
    let is_empty = |look: &Look| look.kind == Kind::Other && look.filled().next().is_none();
    let is_heading = |block: &[Look], at: usize| {
        at > 0
            && block[at - 1].kind == Kind::Blank
            && block.get(at + 1).is_some_and(|next| next.kind == Kind::Nurse)
    };
    let has_headings = (0..block.len())
        .any(|at| is_empty(&block[at]) && is_heading(block, at) && !block[at].is_vouched_for);
    for at in 0..block.len() {
        let (look, above) = (&block[at], &block[..at]);
        let Some(label) = look.label.filter(|_| is_empty(look)) else { continue };
        let is_top = !above.iter().any(|look| matches!(look.kind, Kind::Nurse | Kind::Group));
        let before = above.iter().rev().map(|look| look.kind).find(|&kind| kind != Kind::Skipped);
        let is_among_nurses =
            is_top || matches!(before, Some(Kind::Nurse | Kind::Nameless | Kind::Group));
        let heads_next = is_followed && at + NEAR >= block.len();
        let has_nurses_below = block[at..].iter().any(|look| look.kind == Kind::Nurse)
            || heads_next && is_team(&label.key);
        let is_title = heads_next && {
            let Hints { months, years, .. } = Hints::of([&label.text]);
            !months.is_empty() && (!years.is_empty() || before == Some(Kind::Blank))
        };
        let is_group = is_team(&label.key)
            || is_grade(&label.key) && !label.key.contains(['(', ','])
            || label.sense.is_some() && label.key.len() > 3 && !label.key.contains(' ')
            || label.text.ends_with(':')
            || look.name.is_empty()
            || is_heading(block, at)
            || is_top && has_headings;
        block[at].kind = if look.is_vouched_for && look.heading().is_none() {
            Kind::Nurse
        } else if is_title {
            Kind::Heading
        } else if is_group && has_nurses_below && has_letter(&label.key) && look.heading().is_none()
        {
            Kind::Group
        } else if is_among_nurses && !is_group && !look.is_remark() && !label.is_sentence() {
            Kind::Nurse
        } else {
            Kind::Other
        };
    }
}
