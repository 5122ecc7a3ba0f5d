//! Brings texts that people take for the same into one form.

use unicode_normalization::UnicodeNormalization;

/// The text as it is shown and stored: without invisible characters or extra spaces, and with
/// full-width characters as ASCII.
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
