//! The ward file: a `Ward` as RON. `docs/ward-file.md` is its reference.

mod parse_error;
mod partial_parse;

use ron::Options;
use ron::extensions::Extensions;
use ron::ser::PrettyConfig;
use unicode_normalization::char::is_combining_mark;

use super::Opened;
use super::error::FileProblem;
use super::input::{LARGEST_MEGABYTES, MOST_VALUES, check_values};
use crate::model::Model;
use crate::text::{Text, text};
use crate::ward::{FORMAT, Ward};

/// The name of the file's outermost struct.
const ROOT: &str = stringify!(Ward);
/// Lists open on a line of their own, and each entry stays on one line.
const LEVELS_ON_OWN_LINES: usize = 2;
/// Brackets may be nested at least this deep.
const DEEPEST: usize = 128;
/// Against its limit, RON counts two steps for a bracket, and one more for a rule's kind or an
/// optional field.
const RECURSION_LIMIT: usize = 2 * DEEPEST + 8;

pub fn parse(text: &str) -> Result<Opened, FileProblem> {
    // Text from the library's caller may still have its byte-order mark.
    let text = text.trim_start_matches('\u{feff}');
    check_values(text, b",", MOST_VALUES)?;
    let mut ward: Ward = options().from_str(text).map_err(|error| {
        // If the file is of a newer format, that is the error to report, whatever the parser met
        // first.
        parse_error::explain(text, &partial_parse::unknown_format(text).unwrap_or(error))
    })?;
    let model = Model::new(&ward)
        .map_err(|error| partial_parse::location_of(text, &error).problem(error.into()))?;
    ward.migrate();
    Ok(Opened { ward, model })
}

/// The format of a ward file's text, if it is older than the one that is written.
pub fn older_format(text: &str) -> Option<u32> {
    let is_as_written = text.split_whitespace().take(3).eq(["(", "format:", &format!("{FORMAT},")]);
    let format = (!is_as_written).then(|| partial_parse::format(text).ok())??;
    Some(format.into()).filter(|&version| version < FORMAT)
}

pub fn write(ward: &Ward) -> Result<String, FileProblem> {
    let style = PrettyConfig::new().depth_limit(LEVELS_ON_OWN_LINES).new_line("\n");
    match options().to_string_pretty(ward, style) {
        Ok(text) if is_too_large(&text) => Err(FileProblem::new(text!(
            "ward-file-too-large",
            megabytes = LARGEST_MEGABYTES,
            values = MOST_VALUES
        ))),
        Ok(text) => Ok(without_needless_escapes(&text) + "\n"),
        Err(error) => {
            Err(FileProblem::new(text!("ward-file-write-failed", reason = Text::verbatim(error))))
        }
    }
}

/// RON escapes every apostrophe and combining mark. That would leave O'Brien, and most names in
/// Thai or Hindi, hard to read or to search for in an editor.
fn without_needless_escapes(text: &str) -> String {
    let mut plain = String::with_capacity(text.len());
    let mut rest = text;
    while let Some((before, escape)) = rest.split_once('\\') {
        plain.push_str(before);
        let mark = || {
            let (digits, after) = escape.strip_prefix("u{")?.split_once('}')?;
            let letter = char::from_u32(u32::from_str_radix(digits, 16).ok()?)?;
            is_combining_mark(letter).then_some((letter, after))
        };
        if let Some((letter, after)) = escape.strip_prefix('\'').map(|a| ('\'', a)).or_else(mark) {
            plain.push(letter);
            rest = after;
        } else {
            // The escaped character is copied too, since it may be another backslash.
            let mut letters = escape.chars();
            plain.push('\\');
            plain.extend(letters.next());
            rest = letters.as_str();
        }
    }
    plain + rest
}

fn is_too_large(text: &str) -> bool {
    text.len() as u64 >= LARGEST_MEGABYTES << 20 || check_values(text, b",", MOST_VALUES).is_err()
}

fn options() -> Options {
    Options::default()
        .with_default_extension(Extensions::IMPLICIT_SOME)
        .with_recursion_limit(RECURSION_LIMIT)
}

#[cfg(test)]
mod tests;
