//! The code page of a text file that does not name its own.

use std::collections::BTreeSet;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, ISO_8859_2, WINDOWS_1250};

use super::ENCODINGS;
use crate::io::import::text::{Heading, Hints, Sense, fold, tidy};
use crate::io::text;

/// The most cells that are looked at.
const SAMPLED: usize = 200;

/// None for Unicode. The detector is made for prose, and a roster is a few names and codes. So the
/// code page in which most cells are a roster's usual words wins, and the detector breaks ties.
pub fn guess(bytes: &[u8]) -> Option<&'static Encoding> {
    if !text::needs_code_page(bytes) {
        return None;
    }
    // No code page uses these bytes inside a character. Each text counts once, however often a
    // code is repeated.
    let mut seen = BTreeSet::new();
    let cells = bytes.split(|byte| b",;\t\r\n\"<>".contains(byte));
    let cells: Vec<&[u8]> =
        cells.filter(|cell| !cell.is_ascii() && seen.insert(*cell)).take(SAMPLED).collect();
    let mut sample = cells.join(&b' ');
    sample.push(b' ');
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&sample, true);
    let is_letter = |c: char| c.is_ascii() || c.is_lowercase() || c.is_uppercase();
    let detected = match detector.guess(None, Utf8Detection::Deny) {
        // A few names can fit both, and spreadsheet programs write the Windows one.
        iso if iso == ISO_8859_2 && WINDOWS_1250.decode(&sample).0.chars().all(is_letter) => {
            WINDOWS_1250
        }
        detected => detected,
    };

    let known_words = |encoding: &&'static Encoding| {
        let text = encoding.decode_without_bom_handling_and_without_replacement(&sample);
        let texts = cells.iter().map(|cell| encoding.decode_without_bom_handling(cell).0);
        text.map(|_| texts.filter(|text| is_known(text)).count())
    };
    // Of equals, the last is taken.
    ENCODINGS.iter().rev().map(|&(_, encoding)| encoding).chain([detected]).max_by_key(known_words)
}

/// Latin letters read alike in every code page, so words with them say nothing.
fn is_known(text: &str) -> bool {
    if text.contains(|letter: char| letter.is_ascii_alphabetic()) {
        return false;
    }
    let key = fold(&tidy(text));
    let is_term = || Heading::of(&key).is_some() || Sense::of(&key).is_some();
    key.contains(|c: char| !c.is_ascii() && c.is_alphabetic())
        && (is_term() || !Hints::of([&key]).months.is_empty())
}
