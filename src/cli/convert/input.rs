//! What `wardrota-cli convert` reads. `docs/spreadsheets.md` is its reference.

use std::io::Write;
use std::path::{Path, PathBuf};

use encoding_rs::Encoding;
use jiff::civil::Date;

use super::answers::{meaning, person, remedy, sheet};
use super::refusal;
use crate::cli::{self, Failure};
use crate::io::Opened;
use crate::io::import::{self, Answers, Book, Line, Promises, Purpose, Question, Shape, tidy};
use crate::ward::{DateOrder, Ward};

/// The most questions that one run prints.
const SHOWN: usize = 20;

#[derive(clap::Args)]
#[group(skip)]
pub struct Flags {
    /// Put in this roster (a spreadsheet, a .roster, or another ward's .ron)
    #[arg(long, value_name = "FILE", group = "addition")]
    roster: Option<PathBuf>,
    /// Put in this spreadsheet as the days before the period
    #[arg(long, value_name = "SHEET", group = "addition")]
    history: Option<PathBuf>,
    /// Put in this spreadsheet as requests and leave
    #[arg(long, value_name = "SHEET", group = "addition")]
    requests: Option<PathBuf>,
    #[command(flatten)]
    told: Told,
}

#[derive(Default, PartialEq, clap::Args)]
#[command(next_help_heading = "Reading a spreadsheet")]
#[group(skip)]
struct Told {
    /// The roster's first day, as 2027-03-01
    #[arg(long, value_name = "DATE")]
    start: Option<Date>,
    /// How to read 03/04/2027
    #[arg(long, value_name = "ORDER")]
    date_order: Option<DateOrder>,
    /// The sheet of the workbook, by name or number
    #[arg(long, value_name = "NAME")]
    sheet: Option<String>,
    /// What a cell's text means: a code, off, skip, or a new shift as work, study, leave or sick
    /// and its times
    #[arg(long, value_name = "TEXT=MEANING", value_parser = pair)]
    code: Vec<(String, String)>,
    /// Who a name is: a nurse's id or name, new or skip
    #[arg(long, value_name = "NAME=WHO", value_parser = pair)]
    name: Vec<(String, String)>,
    /// Who wins where the sheet differs from a pin or a frozen day
    #[arg(long, value_name = "CHOICE")]
    pinned: Option<Promises>,
    /// Rows and columns to leave out, as 14,15,C
    #[arg(long, value_name = "LINES", value_delimiter = ',')]
    skip: Vec<Line>,
    /// Rows or columns to read as nurses, whatever they look like
    #[arg(long, value_name = "LINES", value_delimiter = ',')]
    include: Vec<Line>,
    /// How the sheet is laid out
    #[arg(long, value_name = "SHAPE")]
    layout: Option<Shape>,
    /// The row or column with the dates
    #[arg(long, value_name = "LINE")]
    dates_in: Option<Line>,
    /// The row or column with the names
    #[arg(long, value_name = "LINE")]
    names_in: Option<Line>,
    /// A list's column with the shifts
    #[arg(long, value_name = "LINE")]
    shifts_in: Option<Line>,
    /// A text file's encoding, as windows-1250
    #[arg(long, value_name = "NAME", value_parser = encoding)]
    encoding: Option<&'static Encoding>,
}

pub fn open(file: &Path, flags: &Flags) -> Result<Opened, Failure> {
    let additions = [
        ("--roster", &flags.roster, Purpose::Roster),
        ("--history", &flags.history, Purpose::History),
        ("--requests", &flags.requests, Purpose::Requests),
    ];
    let addition = additions
        .into_iter()
        .find_map(|(flag, path, purpose)| Some((flag, path.as_deref()?, purpose)));
    match addition {
        None if import::is_spreadsheet(file) => flags.told.import(file, Purpose::NewWard, None),
        Some((_, sheet, purpose)) if import::is_spreadsheet(sheet) => {
            flags.told.import(sheet, purpose, Some(&crate::io::open(file)?.ward))
        }
        Some((flag, _, Purpose::History | Purpose::Requests)) => {
            Err(refusal(flag, "Give a spreadsheet (.xlsx, .xls, .ods, .csv or .tsv).".to_owned()))
        }
        _ if flags.told != Told::default() => Err(Failure::Input(
            "No spreadsheet is being read. Leave out --start and the other flags for one."
                .to_owned(),
        )),
        _ => cli::open(file, flags.roster.as_deref()),
    }
}

impl Told {
    fn import(
        &self,
        path: &Path,
        purpose: Purpose,
        ward: Option<&Ward>,
    ) -> Result<Opened, Failure> {
        let book = Book::open(path, self.encoding)?;
        let mut answers = self.answers(&book, purpose)?;
        let mut reading = import::read(&book, &answers, ward);
        // Names and codes can be looked up only once they have been found, and joining two names
        // may make a code.
        if reading.layout.is_some() && !self.name.is_empty() {
            answers.people = self
                .name
                .iter()
                .map(|(name, who)| person(&reading, ward, name, who))
                .collect::<Result<_, _>>()?;
            reading = import::read(&book, &answers, ward);
        }
        if reading.layout.is_some() && !self.code.is_empty() {
            answers.meanings = self
                .code
                .iter()
                .map(|(text, said)| meaning(&reading, ward, text, said))
                .collect::<Result<_, _>>()?;
            reading = import::read(&book, &answers, ward);
        }
        let failure = |message: String| Failure::Input(format!("{}: {message}", path.display()));
        if !reading.questions.is_empty() {
            let worded = |question: &Question| {
                format!("{} {}", question.sentence, remedy(question, &reading, &book))
            };
            let mut lines: Vec<String> = reading.questions.iter().take(SHOWN).map(worded).collect();
            lines.extend(
                reading
                    .questions
                    .get(SHOWN..)
                    .filter(|rest| !rest.is_empty())
                    .map(|rest| format!("And {} more.", rest.len())),
            );
            return Err(failure(lines.join("\n  ")));
        }
        let imported = reading.apply(ward).map_err(failure)?;
        let mut stderr = std::io::stderr().lock();
        for remark in reading.remarks.iter().chain(&imported.remarks) {
            writeln!(stderr, "note: {remark}").ok();
        }
        Ok(Opened { ward: imported.ward, model: imported.model })
    }

    fn answers(&self, book: &Book, purpose: Purpose) -> Result<Answers, Failure> {
        let lines = self
            .skip
            .iter()
            .map(|&line| (line, false))
            .chain(self.include.iter().map(|&line| (line, true)));
        Ok(Answers {
            purpose,
            sheet: self.sheet.as_deref().map(|name| sheet(book, name)).transpose()?,
            shape: self.layout,
            dates: self.dates_in,
            names: self.names_in,
            shifts: self.shifts_in,
            lines: lines.collect(),
            start: self.start,
            order: self.date_order,
            promises: self.pinned,
            ..Answers::default()
        })
    }
}

fn pair(text: &str) -> Result<(String, String), &'static str> {
    let (left, right) =
        text.rsplit_once('=').ok_or("Write an equals sign between the two, as in LD=L.")?;
    Ok((tidy(left), tidy(right)))
}

fn encoding(label: &str) -> Result<&'static Encoding, &'static str> {
    Encoding::for_label_no_replacement(label.as_bytes())
        .ok_or("Give a name such as utf-8, windows-1250 or shift_jis.")
}
