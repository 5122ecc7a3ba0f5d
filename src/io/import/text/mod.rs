//! What a cell's text might be, taken alone: a date, a weekday, a heading, a time, a figure.

mod calendar;
mod lexicon;
mod stamp;
mod times;
mod title;
mod tokens;

use unicode_normalization::UnicodeNormalization;

pub use calendar::Weekdays;
pub use lexicon::{Heading, Sense, is_cancellation, is_ditto, is_grade, is_team, is_tick};
pub use stamp::Stamp;
pub use times::{Span, clock, find_span, hours, span};
pub use title::Hints;

/// Stands for a formula that was saved without its result.
pub const NO_VALUE: &str = "#FORMULA!";

/// A distinct text of a sheet, looked at once.
#[derive(Debug)]
pub struct Word {
    pub text: String,
    pub key: String,
    /// The text's lines, if it has several.
    pub lines: Vec<String>,
    pub stamp: Option<Stamp>,
    pub weekdays: Weekdays,
    pub heading: Option<Heading>,
    pub sense: Option<Sense>,
    /// A count or an amount: "3", "7,5", "3/4", "37:30", "80%".
    pub is_figure: bool,
}

impl Word {
    pub fn new(raw: &str) -> Self {
        let text = tidy(raw);
        let key = fold(&text);
        let is_amount = |c: char| c.is_ascii_digit() || ".,:/% ".contains(c);
        let amount = key.trim_start_matches(['+', '-']).trim_end_matches('h');
        let lines = raw.lines().filter(|_| raw.contains('\n')).map(tidy);
        Self {
            lines: lines.filter(|line| !line.is_empty()).collect(),
            stamp: Stamp::parse(&key),
            weekdays: Weekdays::named(&key),
            heading: Heading::of(&key),
            sense: Sense::of(&key),
            is_figure: has_digit(amount) && amount.chars().all(is_amount),
            text,
            key,
        }
    }

    /// Whether it could be someone's name, and is not obviously something else.
    pub fn is_name(&self) -> bool {
        let is_date =
            self.stamp.is_some_and(|stamp| stamp.month.is_some() || self.key.contains(' '));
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
        self.is_short() || self.sense.is_some() || find_span(&self.key).is_some()
    }

    pub fn is_short(&self) -> bool {
        self.text.len() <= 4 || self.text.chars().count() <= 2
    }
}

/// A text without what cannot be seen, or is only a matter of the keyboard.
pub fn tidy(text: &str) -> String {
    let plain = text.nfc().filter_map(|c| match c {
        '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{2060}' | '\u{feff}' | '\u{ad}' => None,
        // Full-width letters, digits and signs.
        '\u{ff01}'..='\u{ff5e}' => char::from_u32(u32::from(c) - 0xfee0),
        _ if c.is_control() => Some(' '),
        _ => Some(c),
    });
    plain.collect::<String>().split_whitespace().collect::<Vec<&str>>().join(" ")
}

/// A text for comparing: in small letters, without accents, with one kind of dash and digit.
pub fn fold(text: &str) -> String {
    if text.is_ascii() {
        return text.to_ascii_lowercase();
    }
    let plain = text.nfkd().flat_map(char::to_lowercase).filter_map(|c| match c {
        '\u{300}'..='\u{36f}' => None,
        '\u{2010}'..='\u{2015}' | '\u{2212}' => Some('-'),
        '\u{2019}' => Some('\''),
        'ı' => Some('i'),
        // The digits of Arabic, Persian and Thai, whose last four bits are their value.
        '\u{660}'..='\u{669}' | '\u{6f0}'..='\u{6f9}' | '\u{e50}'..='\u{e59}' => {
            char::from_digit(u32::from(c) & 0xf, 10)
        }
        _ => Some(c),
    });
    plain.nfc().collect()
}

pub fn has_letter(text: &str) -> bool {
    text.contains(char::is_alphabetic)
}

pub fn has_digit(text: &str) -> bool {
    text.contains(|c: char| c.is_ascii_digit())
}

/// Chinese, Japanese and Korean, in which one character says as much as a word.
pub fn is_east_asian(c: char) -> bool {
    matches!(c, '\u{3040}'..='\u{9fff}' | '\u{ac00}'..='\u{d7af}')
}

/// Whether a cell shows a spreadsheet's error, such as #REF! or LibreOffice's Err:502.
pub fn is_error(text: &str) -> bool {
    let is_marked = text.ends_with(['!', '?']) || text.starts_with("#N") || text.starts_with("##");
    text.starts_with('#') && is_marked
        || text.strip_prefix("Err:").is_some_and(|number| number.parse::<u16>().is_ok())
}
