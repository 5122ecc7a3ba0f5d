//! The RON parser's errors in plain words.

use ron::Error;
use ron::error::{Position, SpannedError};

use super::{DEEPEST, ROOT};
use crate::io::error::{FileProblem, Location, quoted};
use crate::text::{Text, text};

const CUT_OFF: Text = text!("ward-file-cut-off");

pub fn explain(text: &str, error: &SpannedError) -> FileProblem {
    let rest = after(text, error.span.end);
    if is_cut_off(&error.code, rest) {
        return Location::line_after(text.trim_end()).problem(CUT_OFF);
    }
    // The span covers the last token that was read. For these errors that is the wrong token
    // itself, and for the others it is the token before.
    let Position { line, col } = match error.code {
        Error::NoSuchEnumVariant { .. }
        | Error::NoSuchStructField { .. }
        | Error::DuplicateStructField { .. } => error.span.start,
        _ => error.span.end,
    };
    Location::Column { line, column: col }.problem(in_words(&error.code, rest))
}

fn after(text: &str, Position { line, col }: Position) -> &str {
    let start: usize = text.split_inclusive('\n').take(line - 1).map(str::len).sum();
    let rest = &text[start..];
    rest.char_indices().nth(col - 1).map_or("", |(at, _)| &rest[at..])
}

/// A ward ends in a bracket. So if no bracket follows the error, the end of the file is missing.
fn is_cut_off(error: &Error, rest: &str) -> bool {
    match error {
        Error::Eof | Error::ExpectedStringEnd | Error::UnclosedBlockComment => true,
        Error::TrailingCharacters
        | Error::MissingStructField { .. }
        | Error::Message(_)
        | Error::ExceededRecursionLimit => false,
        code => !is_no_ward(code) && !rest.contains(')'),
    }
}

fn is_no_ward(error: &Error) -> bool {
    matches!(
        error,
        Error::ExpectedNamedStructLike(ROOT)
            | Error::ExpectedDifferentStructName { expected: ROOT, .. }
    )
}

/// `rest` is the text that was not read.
fn in_words(error: &Error, rest: &str) -> Text {
    match error {
        _ if is_no_ward(error) => {
            text!("ward-file-not-a-ward")
        }
        // Serde passes on only the words of an error. Those from the ward's own types are whole
        // sentences with a remedy. Those from the date library begin in lower case, and are
        // replaced.
        Error::Message(message) if message.starts_with(char::is_lowercase) => {
            text!("ward-file-not-a-date")
        }
        Error::Message(message) => message.into(),
        Error::NoSuchStructField { expected, found, .. } => {
            text!("ward-file-unknown-field", name = quoted(found), remedy = remedy(found, expected))
        }
        Error::NoSuchEnumVariant { expected, found, .. } => {
            text!(
                "ward-file-unknown-choice",
                name = quoted(found),
                remedy = remedy(found, expected)
            )
        }
        Error::MissingStructField { field, .. } => {
            text!("ward-file-field-missing", field = *field)
        }
        Error::DuplicateStructField { field, .. } => {
            text!("ward-file-field-twice", field = *field)
        }
        Error::ExceededRecursionLimit => {
            text!("ward-file-too-deep", most = DEEPEST)
        }
        Error::TrailingCharacters => {
            text!("ward-file-text-after-end")
        }
        // A whole number is read up to the point, which RON then takes for a missing comma.
        Error::ExpectedComma | Error::ExpectedStructLikeEnd
            if matches!(rest.as_bytes(), [b'.', b'0'..=b'9', ..]) =>
        {
            text!("ward-file-decimals")
        }
        Error::ExpectedComma | Error::ExpectedArrayEnd | Error::ExpectedStructLikeEnd => {
            text!("ward-file-comma-missing")
        }
        Error::IntegerOutOfBounds => {
            text!("ward-file-number-range")
        }
        Error::ExpectedDifferentLength { found, .. } => {
            text!("ward-file-values-missing", count = *found)
        }
        Error::InvalidEscape(_) => text!("ward-file-backslash"),
        Error::ExpectedInteger | Error::InvalidIntegerDigit { .. } => {
            text!("ward-file-expected-integer")
        }
        Error::ExpectedFloat => text!("ward-file-expected-number"),
        Error::ExpectedMap => text!("ward-file-expected-map"),
        Error::ExpectedString => text!("ward-file-expected-string"),
        Error::ExpectedBoolean => text!("ward-file-expected-boolean"),
        Error::ExpectedArray => text!("ward-file-expected-list"),
        Error::ExpectedMapColon => text!("ward-file-expected-colon"),
        Error::ExpectedIdentifier | Error::SuggestRawIdentifier(_) => {
            text!("ward-file-expected-name")
        }
        Error::ExpectedStructLike
        | Error::ExpectedNamedStructLike(_)
        | Error::ExpectedDifferentStructName { .. } => text!("ward-file-expected-bracket"),
        _ => text!("ward-file-other-error", reason = Text::verbatim(error)),
    }
}

/// Suggests the known name that is most like `found`, or lists them all if none is close.
fn remedy(found: &str, known: &[&str]) -> Text {
    let likeness = |name: &str| strsim::jaro(&name.to_lowercase(), &found.to_lowercase());
    let nearest = known.iter().max_by(|a, b| likeness(a).total_cmp(&likeness(b)));
    match nearest {
        Some(&name) if likeness(name) > 0.85 => text!("ward-file-perhaps", name),
        _ => text!("ward-file-use-one-of", names = Text::or(known.iter().copied())),
    }
}
