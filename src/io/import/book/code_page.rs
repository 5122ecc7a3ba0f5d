//! The code page of a text file that does not name its own.

use std::collections::BTreeSet;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, ISO_8859_2, WINDOWS_1250};

use crate::io::import::content::{CodeKind, DateHints, HeadingKind, fold, tidy};
use crate::io::input;
use crate::text::{Text, text};

/// The code pages to offer when names come out garbled, each with its title.
pub static ENCODINGS: [(Text, &Encoding); 13] = [
    (text!("encoding-western"), encoding_rs::WINDOWS_1252),
    (text!("encoding-central"), WINDOWS_1250),
    (text!("encoding-baltic"), encoding_rs::WINDOWS_1257),
    (text!("encoding-turkish"), encoding_rs::WINDOWS_1254),
    (text!("encoding-cyrillic"), encoding_rs::WINDOWS_1251),
    (text!("encoding-greek"), encoding_rs::WINDOWS_1253),
    (text!("encoding-hebrew"), encoding_rs::WINDOWS_1255),
    (text!("encoding-arabic"), encoding_rs::WINDOWS_1256),
    (text!("encoding-thai"), encoding_rs::WINDOWS_874),
    (text!("encoding-japanese"), encoding_rs::SHIFT_JIS),
    (text!("encoding-korean"), encoding_rs::EUC_KR),
    (text!("encoding-simplified-chinese"), encoding_rs::GBK),
    (text!("encoding-traditional-chinese"), encoding_rs::BIG5),
];
/// The most cells that are looked at.
const SAMPLED: usize = 200;

/// None if the text is Unicode. `chardetng` is made for prose, and a roster has only a few names
/// and codes. So the code page wins in which most cells are words that rosters use, and `chardetng`
/// only breaks ties.
pub fn guess(bytes: &[u8]) -> Option<&'static Encoding> {
    if !input::needs_code_page(bytes) {
        return None;
    }
    // It is safe to split at these bytes, since no code page uses them inside a character. Each
    // text counts once, however often a code is repeated.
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
    // `max_by_key` takes the last of equals: the detected one, or else the first in `ENCODINGS`.
    ENCODINGS.iter().rev().map(|&(_, encoding)| encoding).chain([detected]).max_by_key(known_words)
}

/// Whether a text is a heading, a code or a month that the importer knows. Words with ASCII letters
/// do not count, since those read alike in every code page.
fn is_known(text: &str) -> bool {
    if text.contains(|letter: char| letter.is_ascii_alphabetic()) {
        return false;
    }
    let key = fold(&tidy(text));
    let is_term = || HeadingKind::of(&key).is_some() || CodeKind::of(&key).is_some();
    key.contains(|c: char| !c.is_ascii() && c.is_alphabetic())
        && (is_term() || !DateHints::of([&key]).months.is_empty())
}
