//! Keys by which to compare people's names.

use super::normalise::{fold, is_east_asian, tidy};

/// Equal for names that differ only in case, spaces and the shape of an apostrophe.
pub fn identity(name: &str) -> String {
    name.to_lowercase().replace('’', "'").split_whitespace().collect()
}

/// Looser than `identity`: also equal for names that differ in accents, punctuation and the order
/// of their words.
pub fn likeness(name: &str) -> String {
    let mut words = name_words(name);
    if !name.starts_with(is_east_asian) {
        words.sort_unstable();
    }
    if words.is_empty() { tidy(name) } else { words.concat() }
}

pub fn name_words(name: &str) -> Vec<String> {
    let key = fold(name).replace('\'', "");
    key.split(|c: char| !c.is_alphanumeric())
        .filter(|word| !word.is_empty())
        .map(str::to_owned)
        .collect()
}
