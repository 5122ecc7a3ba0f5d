//! A spreadsheet file as sheets of text. Its contents decide how it is read, since its ending is
//! often wrong.

mod code_page;
mod delimited;
mod excel;
mod html;
mod limited_reader;
mod open_document;
mod refusals;
mod values;
mod worksheet;

use std::io::{self, Cursor, Read};
use std::path::{Path, PathBuf};

use encoding_rs::Encoding;
use zip::ZipArchive;
use zip::result::ZipError;

use crate::io::error::{Error, FileProblem};
use crate::io::{ending, input};
use crate::text::text;
use refusals::{damaged, locked, not_a_workbook};

pub use code_page::ENCODINGS;
pub use worksheet::Worksheet;

pub const ENDINGS: [&str; 7] = ["xlsx", "xlsm", "xlsb", "xls", "ods", "csv", "tsv"];

const LARGEST_UNPACKED_MEGABYTES: u64 = 256;
const ZIP: &[u8] = b"PK\x03\x04";
const COMPOUND_FILE: &[u8] = b"\xd0\xcf\x11\xe0";

#[derive(Debug)]
pub struct Book {
    pub path: PathBuf,
    /// At least one.
    pub tables: Vec<Worksheet>,
    /// The code page of a text file that did not say which it has.
    pub guessed_encoding: Option<&'static Encoding>,
}

pub fn is_spreadsheet(path: &Path) -> bool {
    ENDINGS.contains(&ending(path).as_str())
}

impl Book {
    /// `encoding` is for a text file. Without it, the encoding is detected.
    pub fn open(path: &Path, encoding: Option<&'static Encoding>) -> Result<Self, Error> {
        let book = input::bytes(path).and_then(|bytes| Self::parse(path, &bytes, encoding));
        book.map_err(|problem| problem.in_file(path))
    }

    pub(super) fn parse(
        path: &Path,
        bytes: &[u8],
        encoding: Option<&'static Encoding>,
    ) -> Result<Self, FileProblem> {
        let mut guessed_encoding = None;
        let tables = if bytes.starts_with(ZIP) {
            from_zip(bytes)?
        } else if bytes.starts_with(COMPOUND_FILE) {
            excel::xls(bytes)?
        } else if bytes.starts_with(b"%PDF") {
            return Err(FileProblem::new(text!("book-is-pdf")));
        } else {
            guessed_encoding = encoding.is_none().then(|| code_page::guess(bytes)).flatten();
            let is_text = bytes.is_empty() || ["csv", "tsv"].contains(&ending(path).as_str());
            let text = input::decode_as(bytes, encoding.or(guessed_encoding));
            from_text(&text.map_err(|problem| if is_text { problem } else { damaged() })?)?
        };
        if tables.iter().all(|table| table.height() == 0) {
            return Err(FileProblem::new(text!("book-empty")));
        }
        Ok(Self { path: path.to_owned(), tables, guessed_encoding })
    }
}

fn from_text(text: &str) -> Result<Vec<Worksheet>, FileProblem> {
    let has = |tag: &str| text.contains(tag) || text.contains(&tag.to_uppercase());
    if !text.trim_start().starts_with('<') || !["<?xml", "<html", "<table"].into_iter().any(has) {
        return Ok(vec![delimited::table(text)?]);
    }
    if text.contains("<Workbook") {
        return Err(FileProblem::new(text!("book-excel-2003")));
    }
    html::tables(text)
}

fn from_zip(bytes: &[u8]) -> Result<Vec<Worksheet>, FileProblem> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(|_| damaged())?;
    check_unpacked_size(&mut archive)?;
    let has = |ending: &str| archive.file_names().flatten().any(|name| name.ends_with(ending));
    if has("workbook.bin") {
        excel::xlsb(bytes)
    } else if has("workbook.xml") {
        excel::xlsx(bytes)
    } else if has("META-INF/manifest.xml") {
        let mut part = |name: &str| io::read_to_string(archive.by_name(name).ok()?).ok();
        if part("META-INF/manifest.xml").is_some_and(|list| list.contains("encryption-data")) {
            return Err(locked());
        }
        open_document::tables(&part("content.xml").ok_or_else(damaged)?)
    } else {
        Err(not_a_workbook())
    }
}

/// Unpacks every part, since the sizes that an archive states need not be true.
fn check_unpacked_size(archive: &mut ZipArchive<Cursor<&[u8]>>) -> Result<(), FileProblem> {
    let mut room = LARGEST_UNPACKED_MEGABYTES << 20;
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(|error| match error {
            ZipError::UnsupportedArchive(ZipError::PASSWORD_REQUIRED) => locked(),
            _ => damaged(),
        })?;
        let size = io::copy(&mut part.take(room + 1), &mut io::sink()).map_err(|_| damaged())?;
        room = room.checked_sub(size).ok_or_else(|| {
            FileProblem::new(text!("book-too-large", megabytes = LARGEST_UNPACKED_MEGABYTES))
        })?;
    }
    Ok(())
}
