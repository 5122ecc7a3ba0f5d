//! What a cell's text might be, taken alone: a date, a weekday, a heading, a time, a figure.

mod calendar;
mod lexicon;
mod normalise;
mod partial_date;
mod person_name;
mod times;
mod title;
mod tokens;

pub use calendar::Weekdays;
pub use lexicon::{
    CodeKind, HeadingKind, NO_VALUE, is_cancellation, is_ditto, is_error, is_grade, is_team,
    is_tick,
};
pub use normalise::{fold, has_digit, has_letter, is_east_asian, tidy};
pub use partial_date::PartialDate;
pub use person_name::{identity, likeness, name_words};
pub use times::{TimeRange, clock, find_span, hours, joined_times, span};
pub use title::DateHints;

/// A cell's text, with everything that it might be. Cells with the same text share one, so each
/// text is analysed once.
#[derive(Debug)]
pub struct CellContent {
    pub text: String,
    /// The text after `fold`, for comparing.
    pub key: String,
    /// The text's lines, if it has several.
    pub lines: Vec<String>,
    pub partial_date: Option<PartialDate>,
    pub weekdays: Weekdays,
    pub heading: Option<HeadingKind>,
    pub code_kind: Option<CodeKind>,
    /// A count or an amount: "3", "7,5", "3/4", "37:30", "80%".
    pub is_figure: bool,
}

impl CellContent {
    pub fn new(raw: &str) -> Self {
        let text = tidy(raw);
        let key = fold(&text);
        let is_amount = |c: char| c.is_ascii_digit() || ".,:/% ".contains(c);
        let amount = key.trim_start_matches(['+', '-']).trim_end_matches('h');
        let lines = raw.lines().filter(|_| raw.contains('\n')).map(tidy);
        Self {
            lines: lines.filter(|line| !line.is_empty()).collect(),
            partial_date: PartialDate::parse(&key),
            weekdays: Weekdays::named(&key),
            heading: HeadingKind::of(&key),
            code_kind: CodeKind::of(&key),
            is_figure: has_digit(amount) && amount.chars().all(is_amount),
            text,
            key,
        }
    }

    /// Whether it could be someone's name, and is not obviously something else.
    pub fn is_name(&self) -> bool {
        let is_date = self
            .partial_date
            .is_some_and(|partial_date| partial_date.month.is_some() || self.key.contains(' '));
        has_letter(&self.key) && !is_date && self.heading.is_none()
    }

    /// Whether it is written as a given and a family name are.
    pub fn is_full_name(&self) -> bool {
        let words: Vec<&str> = self.text.split(' ').collect();
        let is_capitalised = |word: &&str| word.starts_with(char::is_uppercase);
        (2..=4).contains(&words.len())
            && [words[0], words[words.len() - 1]].iter().all(is_capitalised)
            && !has_digit(&self.key)
    }

    /// "Page 1 of 2", "Please do not swap shifts".
    pub fn is_sentence(&self) -> bool {
        let words = self.text.split(' ');
        let (all, small) = (
            words.clone().count(),
            words.filter(|word| word.starts_with(char::is_lowercase)).count(),
        );
        all > 2 && !self.text.contains('(') && (has_digit(&self.key) || all > 3 && small * 2 > all)
    }

    /// Whether it looks like a shift without the rest of the sheet to go by.
    pub fn is_code(&self) -> bool {
        self.is_short() || self.code_kind.is_some() || find_span(&self.key).is_some()
    }

    /// The names in a cell that may hold several, split at everything but commas.
    pub fn name_parts(&self) -> impl Iterator<Item = &str> {
        let lines =
            if self.lines.is_empty() { std::slice::from_ref(&self.text) } else { &self.lines };
        lines.iter().flat_map(|line| line.split([';', '/', '&', '+', '、'])).map(str::trim)
    }

    pub fn is_short(&self) -> bool {
        self.text.len() <= 4 || self.text.chars().count() <= 2
    }
}

/// The parts of a combined code such as "E/L". A plain code has none.
pub fn code_parts(text: &str) -> Vec<&str> {
    let parts: Vec<&str> = text.split(['/', '+', '&', ',']).map(str::trim).collect();
    if parts.len() > 1 && !parts.contains(&"") { parts } else { Vec::new() }
}
