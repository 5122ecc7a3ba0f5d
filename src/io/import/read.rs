//! From a book and her answers to a reading.

use super::dates::{self, Context};
use super::layout::Found;
use super::text::{Hints, Word, has_letter};
use super::{About, Answers, Book, Purpose, Reading, apply, cells, codes, names, period, sheets};
use crate::ward::{MAX_NURSES, Ward};

/// `ward` is the open ward. Without one, the sheet can only become a new ward.
pub fn read(book: &Book, answers: &Answers, ward: Option<&Ward>) -> Reading {
    let ward = ward.filter(|_| answers.purpose != Purpose::NewWard);
    let purpose = ward.map_or(Purpose::NewWard, |_| answers.purpose);
    let file_name = book.path.file_stem().unwrap_or_default().to_string_lossy();
    let context =
        |sheet: usize| Context { table: &book.tables[sheet], file_name: &file_name, answers, ward };
    let mut reading = Reading {
        purpose,
        promises: answers.promises,
        told_order: answers.order,
        ..Reading::default()
    };
    if let Some(encoding) = book.guessed_encoding {
        reading.remarks.push(format!("The file does not name its encoding, and is read as {}. Check the letters in the names.", encoding.name()));
    }
    let Some(mut found) = sheets::choose(book, &context, &mut reading) else {
        let sentence = "No roster was found: no sheet has a line of dates with names beside it, or a list of names, dates and shifts.";
        reading.ask(About::Layout, None, sentence.to_owned());
        return reading;
    };
    let context = context(reading.sheet);
    reading.layout = Some(found.layout);
    reading.title = title(&found).unwrap_or_else(|| file_name.to_string());
    reading.roles = std::mem::take(&mut found.roles);
    reading.remarks.append(&mut found.remarks);
    reading.questions.append(&mut found.questions);
    reading.remarks.extend(
        context
            .table
            .beyond
            .map(|spot| format!("Cell {spot} and any beyond it lie too far out to be read.")),
    );

    let dated = dates::resolve(&found, &context, &mut reading);
    let positions = names::gather(&found, dated.as_ref(), &mut reading);
    if reading.names.len() > MAX_NURSES {
        let sentence = format!(
            "{} names were found, and a ward has at most {MAX_NURSES}.",
            reading.names.len()
        );
        reading.names.clear();
        reading.ask(About::Layout, None, sentence);
        return reading;
    }
    names::identify(&found, answers, ward, &mut reading);
    cells::fill(&found, dated.as_ref(), &positions, answers, &mut reading);
    codes::interpret(book, &found.times, answers, ward, &mut reading);
    match (dated, ward) {
        (Some(dated), None) => period::settle_new(&dated, &mut reading),
        (Some(_), Some(ward)) => period::fit_to_ward(ward, &mut reading),
        (None, _) if reading.questions.is_empty() => {
            reading.ask(About::Layout, None, "None of the dates can be read.".to_owned())
        }
        (None, _) => {}
    }
    if let Some(ward) = ward {
        reading.period = Some(ward.period);
        apply::ask_about_promises(ward, &mut reading);
    }
    reading
}

/// The first title, up to where it turns to the month.
fn title(found: &Found) -> Option<String> {
    let is_date = |part: &&str| Hints::of([part]) != Hints::default();
    let title = found.titles.first()?.first()?.split([':', '·', '–', '—', '|']).next()?;
    let parts: Vec<&str> = title.split(',').collect();
    let kept =
        parts.iter().take_while(|part| !is_date(part)).copied().collect::<Vec<&str>>().join(",");
    let words =
        || parts[0].split(' ').take_while(|word| !is_date(word)).collect::<Vec<&str>>().join(" ");
    let name = if kept.is_empty() { words() } else { kept };
    let name = name.trim_matches([' ', '-']);
    let is_heading = Word::new(name).heading.is_some();
    (has_letter(name) && !is_heading && name.chars().count() <= 60).then(|| name.to_owned())
}
