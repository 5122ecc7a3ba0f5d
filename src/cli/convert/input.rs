//! What `wardrota-cli convert` reads. `docs/spreadsheets.md` is its reference.

use std::path::{Path, PathBuf};

use encoding_rs::Encoding;
use jiff::civil::Date;

use super::answers::{meaning, person, remedy, sheet};
use crate::cli::{self, Failure, help_heading, print_to_stderr};
use crate::io::Opened;
use crate::io::import::{
    self, Answers, Arrangement, Book, ImportPurpose, ImportQuestion, PinPolicy, Reading, SheetLine,
    tidy,
};
use crate::text::{Joiner, Text, text};
use crate::ward::{DateOrder, Ward};

/// The most questions that one run prints.
const SHOWN: usize = 20;

#[derive(clap::Args)]
#[group(skip)]
pub struct InputFlags {
    #[arg(long, value_name = "FILE", group = "addition")]
    #[arg(help = text!("help-convert-roster").to_string())]
    roster: Option<PathBuf>,
    #[arg(long, value_name = "SHEET", group = "addition")]
    #[arg(help = text!("help-history").to_string())]
    history: Option<PathBuf>,
    #[arg(long, value_name = "SHEET", group = "addition")]
    #[arg(help = text!("help-requests").to_string())]
    requests: Option<PathBuf>,
    #[command(flatten)]
    sheet_flags: SheetFlags,
}

#[derive(Default, PartialEq, clap::Args)]
#[command(next_help_heading = help_heading(text!("help-heading-reading")))]
#[group(skip)]
struct SheetFlags {
    #[arg(long, value_name = "DATE")]
    #[arg(help = text!("help-start").to_string())]
    start: Option<Date>,
    #[arg(long, value_name = "ORDER")]
    #[arg(help = text!("help-date-order").to_string())]
    date_order: Option<DateOrder>,
    #[arg(long, value_name = "NAME")]
    #[arg(help = text!("help-sheet").to_string())]
    sheet: Option<String>,
    #[arg(long, value_name = "TEXT=MEANING", value_parser = pair)]
    #[arg(help = text!("help-code").to_string())]
    code: Vec<(String, String)>,
    #[arg(long, value_name = "NAME=WHO", value_parser = pair)]
    #[arg(help = text!("help-name").to_string())]
    name: Vec<(String, String)>,
    #[arg(long, value_name = "CHOICE")]
    #[arg(help = text!("help-pinned").to_string())]
    pinned: Option<PinPolicy>,
    #[arg(long, value_name = "LINES", value_parser = line, value_delimiter = ',')]
    #[arg(help = text!("help-skip").to_string())]
    skip: Vec<SheetLine>,
    #[arg(long, value_name = "LINES", value_parser = line, value_delimiter = ',')]
    #[arg(help = text!("help-include").to_string())]
    include: Vec<SheetLine>,
    #[arg(long, value_name = "SHAPE")]
    #[arg(help = text!("help-layout").to_string())]
    layout: Option<Arrangement>,
    #[arg(long, value_name = "LINE", value_parser = line)]
    #[arg(help = text!("help-dates-in").to_string())]
    dates_in: Option<SheetLine>,
    #[arg(long, value_name = "LINE", value_parser = line)]
    #[arg(help = text!("help-names-in").to_string())]
    names_in: Option<SheetLine>,
    #[arg(long, value_name = "LINE", value_parser = line)]
    #[arg(help = text!("help-shifts-in").to_string())]
    shifts_in: Option<SheetLine>,
    #[arg(long, value_name = "NAME", value_parser = encoding)]
    #[arg(help = text!("help-encoding").to_string())]
    encoding: Option<&'static Encoding>,
}

pub fn open(file: &Path, flags: &InputFlags) -> Result<Opened, Failure> {
    let additions = [
        ("--roster", &flags.roster, ImportPurpose::Roster),
        ("--history", &flags.history, ImportPurpose::History),
        ("--requests", &flags.requests, ImportPurpose::Requests),
    ];
    let addition = additions
        .into_iter()
        .find_map(|(flag, path, purpose)| Some((flag, path.as_deref()?, purpose)));
    match addition {
        None if import::is_spreadsheet(file) => {
            flags.sheet_flags.import(file, ImportPurpose::NewWard, None)
        }
        Some((_, sheet, purpose)) if import::is_spreadsheet(sheet) => {
            flags.sheet_flags.import(sheet, purpose, Some(&crate::io::open(file)?.ward))
        }
        Some((flag, _, ImportPurpose::History | ImportPurpose::Requests)) => {
            Err(Failure::of_flag(flag, text!("cli-needs-spreadsheet")))
        }
        _ if flags.sheet_flags != SheetFlags::default() => {
            Err(Failure(text!("cli-no-spreadsheet")))
        }
        _ => cli::open(file, flags.roster.as_deref()),
    }
}

impl SheetFlags {
    fn import(
        &self,
        path: &Path,
        purpose: ImportPurpose,
        ward: Option<&Ward>,
    ) -> Result<Opened, Failure> {
        let book = Book::open(path, self.encoding)?;
        let mut answers = self.answers(&book, purpose)?;
        let mut reading = import::read(&book, &answers, ward);
        // `--name` and `--code` refer to what a first reading finds. Names come first, since
        // joining two names' lines can make a new combined code.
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
        let failure = |message: Text| {
            Failure(text!("file-error", file = Text::verbatim(path.display()), message))
        };
        if !reading.questions.is_empty() {
            return Err(failure(questions_with_remedies(&reading, &book)));
        }
        let imported = reading.apply(ward).map_err(failure)?;

        for remark in reading.remarks.iter().chain(&imported.remarks) {
            print_to_stderr(text!("cli-note", message = remark));
        }
        Ok(Opened { ward: imported.ward, model: imported.model })
    }

    fn answers(&self, book: &Book, purpose: ImportPurpose) -> Result<Answers, Failure> {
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

/// One question a line, the later ones indented under the first.
fn questions_with_remedies(reading: &Reading, book: &Book) -> Text {
    let with_remedy = |question: &ImportQuestion| {
        Text::sentences([question.sentence.clone(), remedy(question, reading, book)])
    };
    let unshown = reading.questions.len().saturating_sub(SHOWN);
    let more = (unshown > 0).then(|| text!("cli-more-questions", count = unshown));
    let mut lines = reading.questions.iter().take(SHOWN).map(with_remedy).chain(more);
    let first = lines.next();
    let indented = lines.map(|line| text!("cli-next-question", line));
    Text::list(first.into_iter().chain(indented), Joiner::Lines)
}

fn pair(text: &str) -> Result<(String, String), String> {
    let (left, right) = text.rsplit_once('=').ok_or_else(|| text!("cli-bad-pair").to_string())?;
    Ok((tidy(left), tidy(right)))
}

fn line(label: &str) -> Result<SheetLine, String> {
    SheetLine::from_label(label).ok_or_else(|| text!("cli-bad-line").to_string())
}

fn encoding(label: &str) -> Result<&'static Encoding, String> {
    Encoding::for_label_no_replacement(label.as_bytes())
        .ok_or_else(|| text!("cli-bad-encoding").to_string())
}
