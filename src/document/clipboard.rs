//! Cells as the tab-separated text that spreadsheets exchange.

use super::{CellRange, ScoredWard};
use crate::io::import::{fold, tidy};
use crate::text::{Text, text};
use crate::ward::{Cell, Code, Day, OFF, Ward};

/// The most codes that a message lists.
const CODES_NAMED: usize = 12;

pub fn copy(scored: &ScoredWard, range: CellRange) -> String {
    let line = |nurse: usize| {
        let codes =
            range.days().map(|day| scored.ward.code_text(scored.roster[Cell { nurse, day }]));
        codes.map(cell_text).collect::<Vec<String>>().join("\t")
    };
    range.nurses().map(line).collect::<Vec<String>>().join("\n")
}

/// A code that a spreadsheet would turn into a formula, a date or another number gets an apostrophe.
fn cell_text(code: &str) -> String {
    let is_formula = code.starts_with(['=', '+', '-', '@']) && code != "-";
    let is_number = code.parse::<u32>().is_ok_and(|number| number.to_string() == code);
    let is_figure = code.starts_with(|c: char| c.is_ascii_digit()) && !is_number;
    if is_formula || is_figure || code.starts_with(['"', '\'']) {
        format!("'{code}")
    } else {
        code.to_owned()
    }
}

/// The cells that pasting `text` would fill, from the top left of `range`. As in a spreadsheet, the
/// text is repeated if it fits the range a whole number of times.
pub fn paste(ward: &Ward, text: &str, range: CellRange) -> Result<Vec<(Cell, Code)>, Text> {
    let mut rows: Vec<Vec<Code>> = Vec::new();
    for (row, line) in text.trim_start_matches('\u{feff}').lines().enumerate() {
        let code = |(column, text): (usize, &str)| {
            read_cell(ward, text).ok_or_else(|| {
                let reason = unknown_cell(ward, text);
                text!("document-paste-unknown", row = row + 1, column = column + 1, reason)
            })
        };
        rows.push(line.split('\t').enumerate().map(code).collect::<Result<_, _>>()?);
    }
    let width = rows.iter().map(Vec::len).max().ok_or(text!("document-paste-nothing"))?;
    let tiled =
        |size: usize, selected: usize| if selected.is_multiple_of(size) { selected } else { size };
    let nurses = tiled(rows.len(), range.nurses().count());
    let days = tiled(width, range.days().count());
    let first = range.first();
    if first.nurse + nurses > ward.nurses.len()
        || first.day as usize + days > ward.period.len() as usize
    {
        return Err(text!("document-paste-no-room", rows = nurses, days));
    }
    let mut codes = Vec::new();
    for (down, row) in rows.iter().cycle().take(nurses).enumerate() {
        for across in 0..days {
            let cell = Cell { nurse: first.nurse + down, day: first.day + across as Day };
            codes.extend(row.get(across % width).map(|&code| (cell, code)));
        }
    }
    Ok(codes)
}

/// Reads a cell that a spreadsheet has copied. Spellings that were learnt from imports count too.
fn read_cell(ward: &Ward, text: &str) -> Option<Code> {
    let text = tidy(text);
    let quoted = text.strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
    let text = quoted.map_or(text.clone(), |inner| inner.replace("\"\"", "\""));
    let remembered = || {
        let mut spellings = ward.spellings.codes.iter();
        ward.code(spellings.find(|(spelt, _)| fold(spelt) == fold(&text))?.1)
    };
    let guarded = text.strip_prefix('\'').and_then(|code| ward.code(code));
    guarded.or_else(|| read_code(ward, &text)).or_else(remembered)
}

fn unknown_cell(ward: &Ward, text: &str) -> Text {
    let key = fold(&tidy(text));
    let is_name = ward.nurses.iter().any(|nurse| fold(&nurse.name) == key);
    if is_name || ["name", "nurse"].contains(&&*key) {
        return text!("document-paste-only-shifts");
    }
    unknown_code(ward, text)
}

/// Reads a typed code. Case is ignored unless two codes differ only by it. Blank is a day off.
pub fn read_code(ward: &Ward, text: &str) -> Option<Code> {
    let text = text.trim();
    let lower = text.to_lowercase();
    let alike = ward.codes_where(|shift| shift.code.to_lowercase() == lower);
    let off = || {
        let is_off = lower.is_empty() || words_for_off().contains(&lower);
        (alike.is_empty() && is_off).then_some(Code::OFF)
    };
    ward.code(text).or(alike.single()).or_else(off)
}

/// What can be typed for a day off, in lower case: the English word, and the one that the grid shows.
pub fn words_for_off() -> [String; 2] {
    ["off".to_owned(), text!("off").to_string().to_lowercase()]
}

pub fn unknown_code(ward: &Ward, text: &str) -> Text {
    let text: String = text.trim().chars().take(20).collect();
    let codes = ward.shifts.iter().take(CODES_NAMED).map(|shift| Text::from(&shift.code));
    let more = (ward.shifts.len() > CODES_NAMED).then_some(text!("document-code-another"));
    let choices = Text::or(codes.chain(more).chain([text!("document-code-for-off", sign = OFF)]));
    text!("document-code-unknown", text, choices)
}
