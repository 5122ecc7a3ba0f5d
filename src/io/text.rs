//! The one place where bytes become text.

use std::fs;
use std::io::{self, ErrorKind};
use std::path::Path;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

use super::error::{Place, Problem};

/// Far above any ward, and low enough that a wrongly chosen file cannot exhaust the memory.
pub const LARGEST_MEGABYTES: u64 = 64;
/// In a ward file or a benchmark. The largest public benchmark has a twentieth of these.
pub const MOST_VALUES: usize = 2_000_000;

/// A file's text, with every line ending in a plain line feed.
pub fn read(path: &Path) -> Result<String, Problem> {
    decode(&bytes(path)?)
}

pub fn bytes(path: &Path) -> Result<Vec<u8>, Problem> {
    if size(path)? > LARGEST_MEGABYTES << 20 {
        return Err(Problem::new(format!(
            "The file is over {LARGEST_MEGABYTES} MB, too large for a ward. Check that it is the \
             right one."
        )));
    }
    fs::read(path).map_err(unreadable)
}

/// Fails unless `path` is an ordinary file. Reading a pipe or a device might never end.
pub fn size(path: &Path) -> Result<u64, Problem> {
    let metadata = fs::metadata(path).map_err(unreadable)?;
    if metadata.is_dir() {
        return Err(Problem::new("This is a folder. Choose a file in it."));
    }
    if !metadata.is_file() {
        return Err(Problem::new("This is not an ordinary file. Save its contents in one."));
    }
    Ok(metadata.len())
}

fn unreadable(error: io::Error) -> Problem {
    Problem::new(match error.kind() {
        ErrorKind::NotFound | ErrorKind::NotADirectory => {
            "There is no such file. Check the name, and whether the file has been moved.".to_owned()
        }
        ErrorKind::PermissionDenied => {
            "You are not allowed to read this file. Ask its owner for access or a copy.".to_owned()
        }
        _ => format!("The file cannot be read: {error}. Check the drive and try again."),
    })
}

/// Refuses a text with more than `most` of the `marks` that part its values. A value takes a parser
/// far more time and room than its few bytes, so the size of the file is not limit enough.
pub fn check_values(text: &str, marks: &[u8], most: usize) -> Result<(), Problem> {
    if text.bytes().filter(|byte| marks.contains(byte)).count() <= most {
        return Ok(());
    }
    Err(Problem::new(format!(
        "The file has over {most} values, too many for a ward. Check that it is the right one."
    )))
}

/// Whether a text is not Unicode and names no encoding, as spreadsheet programs still write it.
pub fn needs_code_page(bytes: &[u8]) -> bool {
    let is_marked = Encoding::for_bom(bytes).is_some() || unmarked(bytes) != UTF_8;
    !is_marked && str::from_utf8(bytes).is_err()
}

fn decode(bytes: &[u8]) -> Result<String, Problem> {
    decode_as(bytes, None)
}

/// A byte-order mark overrules `encoding`.
pub fn decode_as(bytes: &[u8], encoding: Option<&'static Encoding>) -> Result<String, Problem> {
    let unmarked = || (encoding.unwrap_or_else(|| unmarked(bytes)), 0);
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or_else(unmarked);
    let (text, malformed) = encoding.decode_without_bom_handling(&bytes[mark..]);
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    // Joined files repeat the byte-order mark, and old DOS tools end a file with Ctrl-Z.
    let text = text.trim_start_matches('\u{feff}').trim_end_matches('\u{1a}');
    if text.trim().is_empty() {
        return Err(Problem::new("The file is empty. Choose another, or restore it from a copy."));
    }
    if let Some(at) = text.find(|c: char| c.is_ascii_control() && !c.is_whitespace()) {
        return Err(Place::line_after(&text[..at]).problem(
            "There is a control character here, so this is not a text file or it is damaged. \
             Check that it is the right one, or restore it from a copy.",
        ));
    }
    match text.find(char::REPLACEMENT_CHARACTER).filter(|_| malformed) {
        Some(at) => Err(Place::line_after(&text[..at]).problem(format!(
            "A character here is not valid {}. Save the file in the UTF-8 encoding.",
            encoding.name()
        ))),
        None => Ok(text.to_owned()),
    }
}

/// Every format begins with an ASCII character, which gives UTF-16 away by its zero byte.
fn unmarked(bytes: &[u8]) -> &'static Encoding {
    match bytes {
        [1..=127, 0, ..] => UTF_16LE,
        [0, 1..=127, ..] => UTF_16BE,
        _ => declared(bytes).unwrap_or(UTF_8),
    }
}

/// The encoding that an XML declaration names.
fn declared(bytes: &[u8]) -> Option<&'static Encoding> {
    let declaration = bytes.strip_prefix(b"<?xml")?.split(|&byte| byte == b'>').next()?;
    let (_, rest) = str::from_utf8(declaration).ok()?.split_once("encoding")?;
    let label = rest.split(['"', '\'']).nth(1)?;
    // A declaration that can be read byte by byte is not in UTF-16, whatever it says.
    Encoding::for_label(label.as_bytes()).map(Encoding::output_encoding)
}

#[cfg(test)]
mod tests {
    use super::*;

    const TEXT: &str = "(name: \"Zoë\",\n)\n";

    #[test]
    fn marks_encodings_and_line_endings_read_alike() {
        let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| -> Vec<u8> {
            text.encode_utf16().flat_map(bytes).collect()
        };
        let marked = format!("\u{feff}{TEXT}");
        let spellings = [
            marked.clone().into_bytes(),
            TEXT.replace('\n', "\r\n").into_bytes(),
            TEXT.replace('\n', "\r").into_bytes(),
            format!("{TEXT}\u{1a}").into_bytes(),
            utf16(&marked, u16::to_le_bytes),
            utf16(&marked, u16::to_be_bytes),
            utf16(TEXT, u16::to_le_bytes),
            utf16(TEXT, u16::to_be_bytes),
        ];
        for bytes in spellings {
            assert_eq!(decode(&bytes).as_deref(), Ok(TEXT), "{bytes:?}");
        }
    }

    #[test]
    fn a_code_page_is_read_only_where_it_is_declared() {
        let declared = decode(b"<?xml version='1.0' encoding='ISO-8859-1'?>\n<a>Zo\xeb</a>");
        assert!(declared.unwrap().contains("Zoë"));
        let error = decode(b"(\nname: \"Zo\xeb\")").unwrap_err().in_file(Path::new("a.ron"));
        assert!(error.to_string().starts_with("a.ron, line 2: A character"), "{error}");
    }
}
