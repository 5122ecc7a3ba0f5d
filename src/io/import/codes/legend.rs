//! What a workbook says of its own codes: "E = Early 07:00-15:00", in one cell or in several.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::io::import::content::{
    CellContent, CodeKind, TimeRange, clock, code_parts, find_span, fold, has_letter, hours,
    is_error, span,
};
use crate::io::import::{Book, CellRef, Reading, Role, SheetLine, Worksheet};
use crate::ward::Minutes;

/// A sheet with more rows than this is data, not a list of codes.
const LONGEST_SHEET: usize = 200;
const MOST_CELLS: usize = 4;
/// The most rows from a total's heading down to its first figure.
const ABOVE_TOTALS: usize = 4;

#[derive(Clone, Debug, Default)]
pub struct Description {
    pub name: String,
    /// From a column of kinds.
    pub kind: Option<CodeKind>,
    pub time: Option<TimeRange>,
    pub paid: Option<Minutes>,
}

#[derive(Default)]
pub struct Legend(FxHashMap<String, Description>);

impl Legend {
    /// Looks around the roster first, and then in the other sheets.
    pub fn find(book: &Book, reading: &mut Reading) -> Self {
        let texts = reading.codes.iter().map(|seen| &*seen.text);
        let parts = texts.clone().flat_map(code_parts);
        let codes: FxHashSet<String> =
            texts.chain(parts).filter(|text| !text.is_empty()).map(str::to_owned).collect();
        let mut legend = Self::default();
        let table = &book.tables[reading.sheet];
        for row in 0..table.height() {
            let is_free = |column: usize| {
                matches!(reading.role(CellRef { row, column }), Role::Ignored | Role::Heading)
            };
            let has_roster = table.cells(SheetLine::Row(row)).any(|(column, _)| !is_free(column));
            let used = legend.read_row(table, row, &codes, &is_free, has_roster);
            reading
                .roles
                .extend(used.into_iter().map(|column| (CellRef { row, column }, Role::Legend)));
        }
        let others = book.tables.iter().enumerate().filter(|&(sheet, other)| {
            sheet != reading.sheet
                && other.height() <= LONGEST_SHEET
                && other.width() <= 2 * MOST_CELLS
        });
        for (_, other) in others {
            for row in 0..other.height() {
                legend.read_row(other, row, &codes, &|_| true, true);
            }
        }
        legend
    }

    /// With these times for the codes that have none yet.
    pub fn with_times(mut self, times: &FxHashMap<String, TimeRange>) -> Self {
        for (code, &time) in times.iter().filter(|(code, _)| span(&fold(code)).is_none()) {
            self.0.entry(code.clone()).or_default().time.get_or_insert(time);
        }
        self
    }

    pub fn has(&self, code: &str) -> bool {
        self.0.contains_key(code)
    }

    pub fn get(&self, code: &str) -> Option<&Description> {
        self.0.get(code)
    }

    pub fn code_kind(&self, code: &str) -> Option<CodeKind> {
        let description = self.get(code)?;
        let named = CodeKind::of(&fold(&description.name)).filter(|_| description.name.len() > 2);
        match (description.kind, named) {
            (Some(CodeKind::Work), Some(CodeKind::Night | CodeKind::LongDay)) | (None, _) => named,
            (kind, _) => kind,
        }
    }

    /// Reads any legend in a row, and returns the columns that it used. `is_strict` is for rows
    /// that hold other data too: there, a description counts only if it has times or a known word.
    fn read_row(
        &mut self,
        table: &Worksheet,
        row: usize,
        codes: &FxHashSet<String>,
        is_free: &dyn Fn(usize) -> bool,
        is_strict: bool,
    ) -> Vec<usize> {
        let cells: Vec<(usize, &CellContent)> =
            table.cells(SheetLine::Row(row)).filter(|&(column, _)| is_free(column)).collect();
        let mut used = Vec::new();
        for (at, &(column, content)) in cells.iter().enumerate() {
            let code = content.text.trim_end_matches([':', '=', ' ']);
            if !codes.contains(code) {
                let found = inline(content, codes)
                    .into_iter()
                    .filter(|(code, description)| self.add(code, description, false));
                used.extend((found.count() > 0).then_some(column));
                continue;
            }
            if !content.is_figure && heads_totals(table, CellRef { row, column }) {
                continue;
            }
            let rest = cells[at + 1..]
                .iter()
                .take(MOST_CELLS)
                .take_while(|(_, content)| !codes.contains(&content.text) || content.is_figure);
            let contents: Vec<&CellContent> = rest.clone().map(|&(_, content)| content).collect();
            if self.add(code, &described(&contents), is_strict || content.is_figure) {
                used.extend(rest.map(|&(column, _)| column).chain([column]));
            }
        }
        used
    }

    fn add(&mut self, code: &str, description: &Description, is_strict: bool) -> bool {
        let is_known =
            description.name.len() > 2 && CodeKind::of(&fold(&description.name)).is_some();
        let says_something = description.time.is_some()
            || description.kind.is_some()
            || is_known
            || !is_strict && description.name.len() > 2;
        let is_better =
            self.get(code).is_none_or(|old| old.time.is_none() && description.time.is_some());
        if says_something && is_better {
            self.0.insert(code.to_owned(), description.clone());
        }
        says_something
    }
}

/// Whether a cell heads a column of totals. In the headings "D | E | N | OFF" above each nurse's
/// counts, OFF is not what N means.
fn heads_totals(table: &Worksheet, cell_ref: CellRef) -> bool {
    let below = (cell_ref.row + 1..=cell_ref.row + ABOVE_TOTALS)
        .filter_map(|row| table.content(CellRef { row, ..cell_ref }));
    let mut below = below.peekable();
    below.peek().is_some() && below.all(|content| content.is_figure || is_error(&content.text))
}

/// From the cells after a code: its name, its start and end, its hours.
fn described(contents: &[&CellContent]) -> Description {
    let named = contents.iter().filter(|content| {
        !content.is_figure
            && content.key != "work"
            && content.heading.is_none_or(|_| content.code_kind.is_some())
    });
    let mut texts = named.map(|content| parse(&content.text));
    let mut description = texts.next().unwrap_or_default();
    description.time = description.time.or_else(|| texts.find_map(|other| other.time));
    description.kind = contents.iter().rev().find_map(|content| match &*content.key {
        "work" => Some(CodeKind::Work),
        "study" | "leave" | "sick" => content.code_kind,
        _ => None,
    });
    let mut figures =
        contents.iter().filter(|content| content.is_figure).map(|content| &*content.key).peekable();
    if description.time.is_none()
        && figures.peek().is_some_and(|first| first.contains(':'))
        && figures.clone().count() > 1
    {
        description.time = figures.next().and_then(clock).zip(figures.next().and_then(clock));
    }
    let follows_name = contents.first().is_some_and(|content| !content.is_figure)
        && contents.len() <= 3
        && figures.clone().count() == 1;
    description.paid =
        figures.next().filter(|_| description.time.is_some() || follows_name).and_then(hours);
    let least = Minutes::hours(if description.kind.is_some() { 0 } else { 2 });
    description.paid.take_if(|paid| !(least..=Minutes::hours(24)).contains(paid));
    description
}

/// "Early (07:00-15:00)".
fn parse(text: &str) -> Description {
    let key = fold(text);
    let found = find_span(&key);
    // Folding keeps the order of the characters and nearly always their number.
    let around = found
        .as_ref()
        .map(|(_, place)| (key[..place.start].chars().count(), key[..place.end].chars().count()));
    let name = match around {
        Some((start, _)) if has_letter(&text.chars().take(start).collect::<String>()) => {
            text.chars().take(start).collect()
        }
        Some((_, end)) => text.chars().skip(end).collect(),
        None => text.to_owned(),
    };
    let name = name.trim_matches(|c: char| !c.is_alphanumeric());
    Description {
        name: if has_letter(name) { name.to_owned() } else { String::new() },
        time: found.map(|(span, _)| span),
        ..Description::default()
    }
}

/// "Key: E = Early, L = Late", "E: Early; L: Late", "E Early 07:00-15:00".
fn inline(content: &CellContent, codes: &FxHashSet<String>) -> Vec<(String, Description)> {
    let text =
        if content.lines.is_empty() { content.text.clone() } else { content.lines.join(";") };
    let is_clock = |at: usize| {
        text[..at].ends_with(|c: char| c.is_ascii_digit())
            && text[at + 1..].starts_with(|c: char| c.is_ascii_digit())
    };
    let spaced: String = (text.char_indices())
        .map(|(at, c)| match c {
            ':' if is_clock(at) => c.to_string(),
            '=' | ':' => " = ".to_owned(),
            ',' | ';' | '|' | '、' | '·' | '•' => " ; ".to_owned(),
            _ => c.to_string(),
        })
        .collect();
    let words: Vec<&str> = spaced.split_whitespace().collect();
    let is_joined = |at: usize| {
        words
            .get(at + 1)
            .is_some_and(|next| *next == "=" || ["-", "–"].contains(next) && has_letter(words[at]))
    };
    let opens = |&at: &usize| {
        is_joined(at) && (words[at].len() <= 4 || codes.contains(words[at]))
            || codes.contains(words[at])
                && (at == 0 || [";", "="].contains(&words[at - 1]) && words[at].len() <= 3)
    };
    let starts: Vec<usize> = (0..words.len()).filter(opens).chain([words.len()]).collect();
    let entry = |pair: &[usize]| {
        let code = words[pair[0]];
        let description = parse(&words[pair[0] + 1..pair[1]].join(" ").replace(" ;", ","));
        let is_sure = is_joined(pair[0])
            || description.time.is_some()
            || description.name.len() > 2 && CodeKind::of(&fold(&description.name)).is_some();
        (codes.contains(code) && is_sure).then(|| (code.to_owned(), description))
    };
    starts.windows(2).filter_map(entry).collect()
}
