//! A web page's tables, which is what many hospital systems mean by "export to Excel".

use super::not_a_workbook;
use super::table::{Builder, Table};
use crate::io::error::Problem;
use crate::io::import::Spot;

const WIDEST_SPAN: usize = 1_000;
/// The names of the characters from U+00C0 on.
const LATIN: &str = "Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml \
    Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute \
    Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute \
    ecirc euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash \
    ugrave uacute ucirc uuml yacute thorn yuml";

/// The whole page becomes one sheet, with a row for each heading or paragraph between its tables.
pub fn tables(page: &str) -> Result<Vec<Table>, Problem> {
    let (mut sheet, mut has_cells) = (Page::default(), false);
    for piece in without_comments(page).split('<').skip(1) {
        let (tag, text) = piece.split_once('>').unwrap_or((piece, ""));
        let tag = tag.to_ascii_lowercase();
        match tag.split_whitespace().next().unwrap_or_default().trim_end_matches('/') {
            "td" | "th" => {
                sheet.begin_cell(span(&tag, "rowspan"), span(&tag, "colspan"))?;
                has_cells = true;
            }
            "tr" => {
                sheet.end_row()?;
                sheet.is_in_row = true;
            }
            "/table" => sheet.end_row()?,
            "/h1" | "/h2" | "/h3" | "/p" | "/caption" if !sheet.is_in_cell => sheet.end_row()?,
            "br" | "/p" | "/div" => sheet.text.push('\n'),
            "style" | "script" | "title" => continue,
            _ => {}
        }
        sheet.text += &unescaped(&text.replace('\n', " "));
    }
    sheet.end_row()?;
    sheet.builder.end_table("", false)?;
    if has_cells { Ok(sheet.builder.tables) } else { Err(not_a_workbook()) }
}

#[derive(Default)]
struct Page {
    builder: Builder,
    spot: Spot,
    text: String,
    is_in_row: bool,
    is_in_cell: bool,
    /// For each column, the first row that no cell so far reaches.
    free_from: Vec<usize>,
}

impl Page {
    fn begin_cell(&mut self, rows: usize, columns: usize) -> Result<(), Problem> {
        self.builder.put(self.spot, &std::mem::take(&mut self.text))?;
        while self.free_from.get(self.spot.column).is_some_and(|&row| row > self.spot.row) {
            self.spot.column += 1;
        }
        let Spot { row, column } = self.spot;
        self.free_from.resize(self.free_from.len().max(column + columns), 0);
        for free in &mut self.free_from[column..column + columns] {
            *free = (row + rows).max(*free);
        }
        self.is_in_cell = true;
        self.builder.merge(self.spot, Spot { row: row + rows - 1, column: column + columns - 1 })
    }

    fn end_row(&mut self) -> Result<(), Problem> {
        let text = std::mem::take(&mut self.text);
        // A row has no cells of its own where those above reach into it.
        if self.is_in_row || self.is_in_cell || !text.trim().is_empty() {
            (self.is_in_row, self.is_in_cell) = (false, false);
            self.builder.put(self.spot, &text)?;
            self.spot = Spot { row: self.spot.row + 1, column: 0 };
        }
        Ok(())
    }
}

/// Excel's own pages have their author and the date of saving in a comment.
fn without_comments(page: &str) -> String {
    let mut pieces = page.split("<!--");
    let first = pieces.next();
    first.into_iter().chain(pieces.filter_map(|piece| Some(piece.split_once("-->")?.1))).collect()
}

fn span(tag: &str, name: &str) -> usize {
    let rest = tag.split_once(name).map_or("", |(_, rest)| rest);
    let digits =
        rest.trim_start_matches(['=', '"', '\'', ' ']).split(|c: char| !c.is_ascii_digit());
    digits.take(1).find_map(|digits| digits.parse().ok()).unwrap_or(1).clamp(1, WIDEST_SPAN)
}

fn unescaped(text: &str) -> String {
    let mut pieces = text.split('&');
    let mut plain = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let known = piece.split_once(';').and_then(|(name, rest)| Some((character(name)?, rest)));
        let (first, rest) = known.unwrap_or(('&', piece));
        plain.push(first);
        plain += rest;
    }
    plain
}

fn character(name: &str) -> Option<char> {
    let number = match name {
        "amp" => '&'.into(),
        "lt" => '<'.into(),
        "gt" => '>'.into(),
        "quot" => '"'.into(),
        "apos" | "rsquo" => '\''.into(),
        "nbsp" => ' '.into(),
        "ndash" | "mdash" => '-'.into(),
        _ if name.starts_with("#x") => u32::from_str_radix(&name[2..], 16).ok()?,
        _ if name.starts_with('#') => name[1..].parse().ok()?,
        _ => 0xc0 + LATIN.split(' ').position(|known| known == name)? as u32,
    };
    char::from_u32(number)
}
