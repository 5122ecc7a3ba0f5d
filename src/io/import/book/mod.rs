//! A spreadsheet file as tables of text. Its contents decide how it is read, since endings lie.

mod code_page;
mod delimited;
mod excel;
mod html;
mod open_document;
mod rationed;
mod table;
mod values;

use std::fmt;
use std::io::{self, Cursor, Read};
use std::path::{Path, PathBuf};

use encoding_rs::Encoding;
use zip::ZipArchive;
use zip::result::ZipError;

use crate::io::error::{Error, Problem};
use crate::io::{ending, text};

pub use table::Table;

pub const ENDINGS: [&str; 7] = ["xlsx", "xlsm", "xlsb", "xls", "ods", "csv", "tsv"];

/// The code pages to offer when names come out garbled.
pub static ENCODINGS: [(&str, &Encoding); 13] = [
    ("Western European", encoding_rs::WINDOWS_1252),
    ("Central European", encoding_rs::WINDOWS_1250),
    ("Baltic", encoding_rs::WINDOWS_1257),
    ("Turkish", encoding_rs::WINDOWS_1254),
    ("Cyrillic", encoding_rs::WINDOWS_1251),
    ("Greek", encoding_rs::WINDOWS_1253),
    ("Hebrew", encoding_rs::WINDOWS_1255),
    ("Arabic", encoding_rs::WINDOWS_1256),
    ("Thai", encoding_rs::WINDOWS_874),
    ("Japanese", encoding_rs::SHIFT_JIS),
    ("Korean", encoding_rs::EUC_KR),
    ("Simplified Chinese", encoding_rs::GBK),
    ("Traditional Chinese", encoding_rs::BIG5),
];

const LARGEST_UNPACKED_MEGABYTES: u64 = 256;
const ZIP: &[u8] = b"PK\x03\x04";
const COMPOUND_FILE: &[u8] = b"\xd0\xcf\x11\xe0";

#[derive(Debug)]
pub struct Book {
    pub path: PathBuf,
    /// At least one.
    pub tables: Vec<Table>,
    /// The code page of a text file that did not say which it has.
    pub guessed_encoding: Option<&'static Encoding>,
}

pub fn is_spreadsheet(path: &Path) -> bool {
    ENDINGS.contains(&ending(path).as_str())
}

impl Book {
    /// `encoding` is that of a text file. Without it, it is found out.
    pub fn open(path: &Path, encoding: Option<&'static Encoding>) -> Result<Self, Error> {
        let book = text::bytes(path).and_then(|bytes| Self::parse(path, &bytes, encoding));
        book.map_err(|problem| problem.in_file(path))
    }

    pub(super) fn parse(
        path: &Path,
        bytes: &[u8],
        encoding: Option<&'static Encoding>,
    ) -> Result<Self, Problem> {
        let mut guessed_encoding = None;
        let tables = if bytes.starts_with(ZIP) {
            packed(bytes)?
        } else if bytes.starts_with(COMPOUND_FILE) {
            excel::xls(bytes)?
        } else if bytes.starts_with(b"%PDF") {
            return Err(Problem::new("This is a PDF. Choose the spreadsheet it was made from."));
        } else {
            guessed_encoding = encoding.is_none().then(|| code_page::guess(bytes)).flatten();
            let is_text = bytes.is_empty() || ["csv", "tsv"].contains(&ending(path).as_str());
            let text = text::decode_as(bytes, encoding.or(guessed_encoding));
            written(&text.map_err(|problem| if is_text { problem } else { damaged() })?)?
        };
        if tables.iter().all(|table| table.height() == 0) {
            return Err(Problem::new(
                "There is no roster here: every cell is empty. Choose another file.",
            ));
        }
        Ok(Self { path: path.to_owned(), tables, guessed_encoding })
    }
}

fn written(text: &str) -> Result<Vec<Table>, Problem> {
    let has = |tag: &str| text.contains(tag) || text.contains(&tag.to_uppercase());
    if !text.trim_start().starts_with('<') || !["<?xml", "<html", "<table"].into_iter().any(has) {
        return Ok(vec![delimited::table(text)?]);
    }
    if text.contains("<Workbook") {
        return Err(Problem::new(
            "This workbook is in the XML format of Excel 2003. Open it and save it as .xlsx.",
        ));
    }
    html::tables(text)
}

fn packed(bytes: &[u8]) -> Result<Vec<Table>, Problem> {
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
fn check_unpacked_size(archive: &mut ZipArchive<Cursor<&[u8]>>) -> Result<(), Problem> {
    let mut room = LARGEST_UNPACKED_MEGABYTES << 20;
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(|error| match error {
            ZipError::UnsupportedArchive(ZipError::PASSWORD_REQUIRED) => locked(),
            _ => damaged(),
        })?;
        let size = io::copy(&mut part.take(room + 1), &mut io::sink()).map_err(|_| damaged())?;
        room = room.checked_sub(size).ok_or_else(|| {
            too_large(format_args!("{LARGEST_UNPACKED_MEGABYTES} MB when unpacked"))
        })?;
    }
    Ok(())
}

fn damaged() -> Problem {
    Problem::new(
        "This workbook is damaged. Restore it from a copy, or see whether Excel or LibreOffice \
         can repair it.",
    )
}

fn locked() -> Problem {
    Problem::new("This workbook is protected by a password. Open it and save a copy without one.")
}

fn too_large(limit: fmt::Arguments<'_>) -> Problem {
    Problem::new(format!(
        "This holds far more than a roster: over {limit}. Copy the roster's cells into a new workbook."
    ))
}

fn not_a_workbook() -> Problem {
    Problem::new(
        "This is another kind of file than a spreadsheet. Save the roster as .xlsx or .csv.",
    )
}
