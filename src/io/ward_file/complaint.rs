//! The RON parser's errors in plain words.

use ron::Error;
use ron::error::{Position, SpannedError};

use super::DEEPEST;
use crate::io::error::{Place, Problem, quoted};
use crate::ward::words::{counted, listed};

const CUT_OFF: &str = "The file ends before the ward does. If it was cut off, restore it from a \
                       copy; otherwise add the missing bracket or quotation mark.";

pub fn about(text: &str, error: &SpannedError) -> Problem {
    let rest = after(text, error.span.end);
    if is_cut_off(&error.code, rest) {
        return Place::line_after(text.trim_end()).problem(CUT_OFF);
    }
    // The span is the last thing that was read: the culprit itself, or what comes before it.
    let Position { line, col } = match error.code {
        Error::NoSuchEnumVariant { .. }
        | Error::NoSuchStructField { .. }
        | Error::DuplicateStructField { .. } => error.span.start,
        _ => error.span.end,
    };
    Place::Column { line, column: col }.problem(in_words(&error.code, rest))
}

fn after(text: &str, Position { line, col }: Position) -> &str {
    let start: usize = text.split_inclusive('\n').take(line - 1).map(str::len).sum();
    let rest = &text[start..];
    rest.char_indices().nth(col - 1).map_or("", |(at, _)| &rest[at..])
}

/// A ward ends in a bracket, so an error with none after it comes of a missing end.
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
        Error::ExpectedNamedStructLike("Ward")
            | Error::ExpectedDifferentStructName { expected: "Ward", .. }
    )
}

/// `rest` is the text that was not read.
fn in_words(error: &Error, rest: &str) -> String {
    let expected = |what: &str| format!("Something else stands where {what} belongs. Correct it.");
    match error {
        _ if is_no_ward(error) => {
            "This is not a ward file, which begins with \"(format: 1,\". Check that it is the \
             right file and has the right ending."
                .to_owned()
        }
        // The ward's own types give a remedy. The date library, which begins in lower case, does not.
        Error::Message(message) if message.starts_with(char::is_lowercase) => {
            "This is not a date. Write year, month and day, as in \"2027-03-01\".".to_owned()
        }
        Error::Message(message) => message.clone(),
        Error::NoSuchStructField { expected, found, .. } => unknown("field", found, expected),
        Error::NoSuchEnumVariant { expected, found, .. } => unknown("choice", found, expected),
        Error::MissingStructField { field, .. } => {
            format!("The field `{field}` is missing from the entry that ends here. Add it.")
        }
        Error::DuplicateStructField { field, .. } => {
            format!("The field `{field}` is given twice. Remove one.")
        }
        Error::ExceededRecursionLimit => {
            format!(
                "The brackets are nested too deeply for a ward: over {DEEPEST} levels. Remove the \
                 needless ones."
            )
        }
        Error::TrailingCharacters => {
            "There is more text after the end of the ward. Remove it, or the bracket that closes \
             the ward too early."
                .to_owned()
        }
        // A whole number is read up to the point, which RON then takes for a missing comma.
        Error::ExpectedComma | Error::ExpectedStructLikeEnd
            if matches!(rest.as_bytes(), [b'.', b'0'..=b'9', ..]) =>
        {
            "This number cannot have decimals. Give a whole number.".to_owned()
        }
        Error::ExpectedComma | Error::ExpectedArrayEnd | Error::ExpectedStructLikeEnd => {
            "A comma or a closing bracket is missing here or just before. Add it.".to_owned()
        }
        Error::IntegerOutOfBounds => {
            "This number is negative or too large. Give one that fits.".to_owned()
        }
        Error::ExpectedDifferentLength { found, .. } => {
            format!("These brackets hold only {}. Add the rest.", counted(*found, "value"))
        }
        Error::InvalidEscape(_) => "A backslash in text must be written twice. Add one.".to_owned(),
        Error::ExpectedInteger | Error::InvalidIntegerDigit { .. } => expected("a whole number"),
        Error::ExpectedFloat => expected("a number without quotation marks"),
        Error::ExpectedMap => expected("a table in curly brackets"),
        Error::ExpectedString => expected("text in straight double quotation marks"),
        Error::ExpectedBoolean => expected("true or false"),
        Error::ExpectedArray => expected("a list in square brackets"),
        Error::ExpectedMapColon => expected("a colon"),
        Error::ExpectedIdentifier | Error::SuggestRawIdentifier(_) => {
            expected("a name without quotation marks")
        }
        Error::ExpectedStructLike
        | Error::ExpectedNamedStructLike(_)
        | Error::ExpectedDifferentStructName { .. } => expected("an opening round bracket"),
        _ => format!("{error}. Correct it, or restore the file from a copy."),
    }
}

fn unknown(what: &str, found: &str, known: &[&str]) -> String {
    let likeness = |name: &str| strsim::jaro(&name.to_lowercase(), &found.to_lowercase());
    let nearest = known.iter().max_by(|a, b| likeness(a).total_cmp(&likeness(b)));
    let remedy = match nearest {
        Some(name) if likeness(name) > 0.85 => format!("Perhaps you mean \"{name}\"."),
        _ => format!("Use {}.", listed(known, "or")),
    };
    format!("There is no {what} {} here. {remedy}", quoted(found))
}
