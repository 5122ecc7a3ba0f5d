//! Reads files within the limits on size, and decodes their bytes as text.

use std::fs;
use std::io::{self, ErrorKind};
use std::path::Path;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

use super::error::{FileProblem, Location};
use crate::text::{Text, text};

/// Far above any ward, and low enough that a wrongly chosen file cannot exhaust the memory.
pub const LARGEST_MEGABYTES: u64 = 64;
/// The most values in a ward file or a text benchmark. The largest public benchmark has a twentieth
/// as many.
pub const MOST_VALUES: usize = 2_000_000;

/// A file's text, with every line ending in a plain line feed.
pub fn read(path: &Path) -> Result<String, FileProblem> {
    decode(&bytes(path)?)
}

pub fn bytes(path: &Path) -> Result<Vec<u8>, FileProblem> {
    if size(path)? > LARGEST_MEGABYTES << 20 {
        return Err(FileProblem::new(text!("file-too-large", megabytes = LARGEST_MEGABYTES)));
    }
    fs::read(path).map_err(unreadable)
}

/// Fails unless `path` is an ordinary file. Reading a pipe or a device might never end.
pub fn size(path: &Path) -> Result<u64, FileProblem> {
    let metadata = fs::metadata(path).map_err(unreadable)?;
    if metadata.is_dir() {
        return Err(FileProblem::new(text!("file-is-folder")));
    }
    if !metadata.is_file() {
        return Err(FileProblem::new(text!("file-not-ordinary")));
    }
    Ok(metadata.len())
}

fn unreadable(error: io::Error) -> FileProblem {
    FileProblem::new(match error.kind() {
        ErrorKind::NotFound | ErrorKind::NotADirectory => {
            text!("file-missing")
        }
        ErrorKind::PermissionDenied => {
            text!("file-read-forbidden")
        }
        _ => text!("file-read-failed", reason = Text::verbatim(error)),
    })
}

/// Refuses a text with more than `most` separators, which are the bytes in `marks`. A value takes a
/// parser far more time and memory than its few bytes, so a limit on the file's size is not enough.
pub fn check_values(text: &str, marks: &[u8], most: usize) -> Result<(), FileProblem> {
    if text.bytes().filter(|byte| marks.contains(byte)).count() <= most {
        return Ok(());
    }
    Err(FileProblem::new(text!("file-too-many-values", most)))
}

/// Whether a text is not Unicode and names no encoding, as spreadsheet programs still write it.
pub fn needs_code_page(bytes: &[u8]) -> bool {
    let is_marked = Encoding::for_bom(bytes).is_some() || unmarked(bytes) != UTF_8;
    !is_marked && str::from_utf8(bytes).is_err()
}

fn decode(bytes: &[u8]) -> Result<String, FileProblem> {
    decode_as(bytes, None)
}

/// A byte-order mark overrules `encoding`.
pub fn decode_as(bytes: &[u8], encoding: Option<&'static Encoding>) -> Result<String, FileProblem> {
    let unmarked = || (encoding.unwrap_or_else(|| unmarked(bytes)), 0);
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or_else(unmarked);
    let (text, malformed) = encoding.decode_without_bom_handling(&bytes[mark..]);
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    // Joined files repeat the byte-order mark, and old DOS tools end a file with Ctrl-Z.
    let text = text.trim_start_matches('\u{feff}').trim_end_matches('\u{1a}');
    if text.trim().is_empty() {
        return Err(FileProblem::new(text!("file-empty")));
    }
    if let Some(at) = text.find(|c: char| c.is_ascii_control() && !c.is_whitespace()) {
        return Err(Location::line_after(&text[..at]).problem(text!("file-control-character")));
    }
    match text.find(char::REPLACEMENT_CHARACTER).filter(|_| malformed) {
        Some(at) => Err(Location::line_after(&text[..at])
            .problem(text!("file-bad-encoding", encoding = encoding.name()))),
        None => Ok(text.to_owned()),
    }
}

/// The encoding of a text with no byte-order mark. Every format begins with an ASCII character, so
/// a zero byte beside the first character means UTF-16.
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
