//! The pseudo-language, with which tests find words that bypass the catalogue.

use std::borrow::Cow;

/// One accented letter for each of A to Z. The built-in typeface has them all.
const CAPITALS: &str = "ÅḂÇÐÉḞĜĤÎĴĶĹṀÑÖṔɊŔŠŢÛṼŴẊÝŽ";
const SMALL: &str = "åḃçðéḟĝĥîĵķĺṁñöṕɋŕšţûṽŵẋýž";

/// Puts an accent on every ASCII letter. Tests also respell a ward's own names with it.
pub fn respell(text: &str) -> Cow<'_, str> {
    let respelt = |letter: char| match letter {
        'A'..='Z' => CAPITALS.chars().nth(letter as usize - 'A' as usize),
        'a'..='z' => SMALL.chars().nth(letter as usize - 'a' as usize),
        other => Some(other),
    };
    text.chars().filter_map(respelt).collect()
}

/// Whether some of a text in the pseudo-language has come from elsewhere than the catalogue.
pub fn has_bypassed_the_catalogue(text: &str) -> bool {
    text.contains(|letter: char| letter.is_ascii_alphabetic())
}
