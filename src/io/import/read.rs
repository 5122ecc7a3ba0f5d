//! Runs the stages in turn, from a book and the user's answers to a reading.

use super::content::{CellContent, DateHints, has_letter};
use super::dates::{self, DateContext};
use super::layout::RawRoster;
use super::{
    About, Answers, Book, ImportPurpose, Reading, cells, codes, names, period, pins, sheets,
};
use crate::text::text;
use crate::ward::{MAX_NURSES, Ward};

/// `ward` is the open ward. Without one, the sheet can only become a new ward.
pub fn read(book: &Book, answers: &Answers, ward: Option<&Ward>) -> Reading {
    let ward = ward.filter(|_| answers.purpose != ImportPurpose::NewWard);
    let purpose = ward.map_or(ImportPurpose::NewWard, |_| answers.purpose);
    let file_name = book.path.file_stem().unwrap_or_default().to_string_lossy();
    let context = |sheet: usize| DateContext {
        table: &book.tables[sheet],
        file_name: &file_name,
        answers,
        ward,
    };
    let mut reading = Reading {
        purpose,
        promises: answers.promises,
        specified_order: answers.order,
        ..Reading::default()
    };
    if let Some(encoding) = book.guessed_encoding {
        reading.remarks.push(text!("import-encoding-guessed", encoding = encoding.name()));
    }
    let Some(mut raw) = sheets::choose(book, &context, &mut reading) else {
        reading.ask(About::Layout, None, text!("import-no-roster"));
        return reading;
    };
    let context = context(reading.sheet);
    reading.layout = Some(raw.layout);
    reading.title = title(&raw).unwrap_or_else(|| file_name.to_string());
    reading.roles = std::mem::take(&mut raw.roles);
    reading.remarks.append(&mut raw.remarks);
    reading.questions.append(&mut raw.questions);
    reading
        .remarks
        .extend(context.table.beyond.map(|cell_ref| text!("import-too-far-out", cell = cell_ref)));

    let dated = dates::resolve(&raw, &context, &mut reading);
    let positions = names::gather(&raw, dated.as_ref(), &mut reading);
    if reading.names.len() > MAX_NURSES {
        let sentence =
            text!("import-too-many-names", count = reading.names.len(), most = MAX_NURSES);
        reading.names.clear();
        reading.ask(About::Layout, None, sentence);
        return reading;
    }
    names::identify(&raw, answers, ward, &mut reading);
    cells::fill(&raw, dated.as_ref(), &positions, answers, &mut reading);
    codes::interpret(book, &raw.times, answers, ward, &mut reading);
    match (dated, ward) {
        (Some(dated), None) => period::settle_new(&dated, &mut reading),
        (Some(_), Some(ward)) => period::fit_to_ward(ward, &mut reading),
        (None, _) if reading.questions.is_empty() => {
            reading.ask(About::Layout, None, text!("import-no-readable-date"))
        }
        (None, _) => {}
    }
    if let Some(ward) = ward {
        reading.period = Some(ward.period);
        pins::ask_about_clashes(ward, &mut reading);
    }
    reading
}

/// A name for a new ward: the sheet's first title, up to where it names a month or a date.
fn title(raw: &RawRoster) -> Option<String> {
    let is_date = |part: &&str| DateHints::of([part]) != DateHints::default();
    let title = raw.titles.first()?.first()?.split([':', '·', '–', '—', '|']).next()?;
    let parts: Vec<&str> = title.split(',').collect();
    let kept =
        parts.iter().take_while(|part| !is_date(part)).copied().collect::<Vec<&str>>().join(",");
    let words =
        || parts[0].split(' ').take_while(|word| !is_date(word)).collect::<Vec<&str>>().join(" ");
    let name = if kept.is_empty() { words() } else { kept };
    let name = name.trim_matches([' ', '-']);
    let is_heading = CellContent::new(name).heading.is_some();
    (has_letter(name) && !is_heading && name.chars().count() <= 60).then(|| name.to_owned())
}
