//! A folded text as its numbers and words.

use super::normalise::is_east_asian;

#[derive(Clone, Copy, Debug)]
pub struct DateToken<'a> {
    pub text: &'a str,
    pub number: Option<i32>,
    /// The signs and spaces since the token before.
    pub gap: &'a str,
}

/// Each East Asian character is a word of its own.
pub fn tokens(key: &str) -> Vec<DateToken<'_>> {
    let mut tokens = Vec::new();
    let mut rest = key;
    while let Some((start, first)) = rest.char_indices().find(|(_, c)| c.is_alphanumeric()) {
        let goes_on = |c: char| match first {
            '0'..='9' => c.is_ascii_digit(),
            _ => c.is_alphabetic() && !is_east_asian(first) && !is_east_asian(c),
        };
        let second = start + first.len_utf8();
        let end = rest[second..].find(|c| !goes_on(c)).map_or(rest.len(), |length| second + length);
        let text = &rest[start..end];
        tokens.push(DateToken { text, number: text.parse().ok(), gap: &rest[..start] });
        rest = &rest[end..];
    }
    tokens
}
