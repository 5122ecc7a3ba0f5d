//! A web page's tables, which is what many hospital systems mean by "export to Excel".
//!
//! `html5gum` splits the page into tags and text as a browser does, and decodes its entities. No
//! tree is built: a cell ends where the next cell or row begins, so end tags may be missing.

use html5gum::emitters::callback::{CallbackEmitter, CallbackEvent};
use html5gum::{State, Tokenizer};

use super::refusals::not_a_workbook;
use super::worksheet::{BookBuilder, Worksheet};
use crate::io::error::FileProblem;
use crate::io::import::CellRef;

/// The most rows or columns that one cell spans.
const WIDEST_SPAN: usize = 1_000;

enum Markup {
    Start(StartTag),
    End(Vec<u8>),
    Characters(String),
}

/// Names are in lower case. No other attributes are kept, so that they take no memory.
#[derive(Default)]
struct StartTag {
    name: Vec<u8>,
    is_self_closing: bool,
    rowspan: Option<usize>,
    colspan: Option<usize>,
}

/// The whole page becomes one sheet, with a row for each heading or paragraph between its tables.
pub fn tables(page: &str) -> Result<Vec<Worksheet>, FileProblem> {
    let mut tokenizer = Tokenizer::new_with_emitter(page, CallbackEmitter::new(gather_markup()));
    let mut sheet = PageSheet::default();
    let mut is_in_hidden_element = false;
    while let Some(Ok(markup)) = tokenizer.next() {
        match markup {
            Markup::Start(tag) => {
                if let Some(state) = hidden_content(&tag) {
                    tokenizer.set_state(state);
                    is_in_hidden_element = true;
                }
                sheet.start(&tag)?;
            }
            // In those states, the only tag that the tokenizer finds is the element's own end.
            Markup::End(_) if is_in_hidden_element => is_in_hidden_element = false,
            Markup::End(name) => sheet.end(&name)?,
            Markup::Characters(_) if is_in_hidden_element => {}
            Markup::Characters(text) => sheet.text += &text.replace('\n', " "),
        }
    }
    sheet.finish()
}

/// Puts the tokenizer's events together as whole tags, and drops comments and declarations.
fn gather_markup() -> impl FnMut(CallbackEvent<'_>, html5gum::Span<()>) -> Option<Markup> {
    let mut tag = StartTag::default();
    let mut attribute = Vec::new();
    move |event, _| {
        match event {
            CallbackEvent::OpenStartTag { name } => {
                tag = StartTag { name: name.to_vec(), ..StartTag::default() };
            }
            CallbackEvent::AttributeName { name } => name.clone_into(&mut attribute),
            CallbackEvent::AttributeValue { value } => match &attribute[..] {
                b"rowspan" => tag.rowspan = tag.rowspan.or(span(value)),
                b"colspan" => tag.colspan = tag.colspan.or(span(value)),
                _ => {}
            },
            CallbackEvent::CloseStartTag { self_closing } => {
                tag.is_self_closing = self_closing;
                return Some(Markup::Start(std::mem::take(&mut tag)));
            }
            CallbackEvent::EndTag { name } => return Some(Markup::End(name.to_vec())),
            CallbackEvent::String { value } => {
                return Some(Markup::Characters(String::from_utf8_lossy(value).into_owned()));
            }
            _ => {}
        }
        None
    }
}

/// The number at the start of an attribute's value.
fn span(value: &[u8]) -> Option<usize> {
    let digits = value.trim_ascii_start().split(|byte| !byte.is_ascii_digit()).next()?;
    let span: usize = str::from_utf8(digits).ok()?.parse().ok()?;
    Some(span.clamp(1, WIDEST_SPAN))
}

/// How to tokenize the content of an element that the page does not show. XHTML's `<title/>` has
/// no content and no end tag.
fn hidden_content(tag: &StartTag) -> Option<State> {
    match &tag.name[..] {
        _ if tag.is_self_closing => None,
        b"script" => Some(State::ScriptData),
        b"style" | b"title" => Some(State::RawText),
        _ => None,
    }
}

/// The sheet that a page is becoming.
#[derive(Default)]
struct PageSheet {
    builder: BookBuilder,
    /// The cell that is being read, and its text so far.
    cell_ref: CellRef,
    text: String,
    is_in_row: bool,
    is_in_cell: bool,
    /// For each column, the first row that no cell so far reaches.
    free_from: Vec<usize>,
}

impl PageSheet {
    fn start(&mut self, tag: &StartTag) -> Result<(), FileProblem> {
        match &tag.name[..] {
            b"td" | b"th" => self.begin_cell(tag.rowspan.unwrap_or(1), tag.colspan.unwrap_or(1))?,
            b"tr" => {
                self.end_row()?;
                self.is_in_row = true;
            }
            b"br" => self.text.push('\n'),
            _ => {}
        }
        Ok(())
    }

    fn end(&mut self, name: &[u8]) -> Result<(), FileProblem> {
        match name {
            b"table" => self.end_row()?,
            b"h1" | b"h2" | b"h3" | b"p" | b"caption" if !self.is_in_cell => self.end_row()?,
            b"p" | b"div" => self.text.push('\n'),
            _ => {}
        }
        Ok(())
    }

    fn begin_cell(&mut self, rows: usize, columns: usize) -> Result<(), FileProblem> {
        self.builder.put(self.cell_ref, &std::mem::take(&mut self.text))?;
        while self.free_from.get(self.cell_ref.column).is_some_and(|&row| row > self.cell_ref.row) {
            self.cell_ref.column += 1;
        }
        let CellRef { row, column } = self.cell_ref;
        self.free_from.resize(self.free_from.len().max(column + columns), 0);
        for free in &mut self.free_from[column..column + columns] {
            *free = (row + rows).max(*free);
        }
        self.is_in_cell = true;
        self.builder
            .merge(self.cell_ref, CellRef { row: row + rows - 1, column: column + columns - 1 })
    }

    fn end_row(&mut self) -> Result<(), FileProblem> {
        let text = std::mem::take(&mut self.text);
        // A `<tr>` counts even if it has no cells, since cells from the rows above may span it.
        if self.is_in_row || self.is_in_cell || !text.trim().is_empty() {
            (self.is_in_row, self.is_in_cell) = (false, false);
            self.builder.put(self.cell_ref, &text)?;
            self.cell_ref = CellRef { row: self.cell_ref.row + 1, column: 0 };
        }
        Ok(())
    }

    fn finish(mut self) -> Result<Vec<Worksheet>, FileProblem> {
        self.end_row()?;
        self.builder.end_table("", false)?;
        let has_cells = !self.free_from.is_empty();
        if has_cells { Ok(self.builder.tables) } else { Err(not_a_workbook()) }
    }
}
