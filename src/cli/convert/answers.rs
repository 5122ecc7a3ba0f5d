//! Turns `--sheet`, `--name` and `--code` into answers for the importer, and says which flag
//! answers each of its questions.

use crate::cli::Failure;
use crate::io::import::{self, About, Book, ImportQuestion, Meaning, Person, Reading, fold};
use crate::text::{Text, text};
use crate::ward::{OFF, Shift, ShiftKind, Ward};

pub fn sheet(book: &Book, name: &str) -> Result<usize, Failure> {
    let named = book.tables.iter().position(|table| fold(table.name.trim()) == fold(name.trim()));
    let numbered =
        || name.parse::<usize>().ok()?.checked_sub(1).filter(|&at| at < book.tables.len());
    named.or_else(numbered).ok_or_else(|| {
        let sheets = book.tables.iter().zip(1_usize..);
        let names = Text::or(
            sheets.map(|(table, number)| text!("cli-numbered-sheet", number, name = &table.name)),
        );
        Failure::of_flag("--sheet", text!("cli-no-such-sheet", name, names))
    })
}

/// The exact spelling, or else any that differs only in case and accents.
fn find<'a, T>(items: &'a [T], text: impl Fn(&T) -> &str, wanted: &str) -> Option<&'a T> {
    let alike = || items.iter().find(|item| fold(text(item)) == fold(wanted));
    items.iter().find(|item| text(item) == wanted).or_else(alike)
}

pub fn person(
    reading: &Reading,
    ward: Option<&Ward>,
    name: &str,
    who: &str,
) -> Result<(String, Person), Failure> {
    let seen =
        |name: &str| find(&reading.names, |seen| &seen.key, name).map(|seen| seen.key.clone());
    let key =
        seen(name).ok_or_else(|| Failure::of_flag("--name", text!("cli-no-such-name", name)))?;
    let nurses = ward.map_or(&[][..], |ward| &ward.nurses);
    let is_only =
        |name: &str| nurses.iter().filter(|nurse| fold(&nurse.name) == fold(name)).count() == 1;
    let nurse = find(nurses, |nurse| &nurse.id, who)
        .or_else(|| find(nurses, |nurse| &nurse.name, who).filter(|_| is_only(who)));
    let person = match (who, nurse) {
        ("new", _) => Person::New,
        ("skip", _) => Person::LeftOut,
        (_, Some(nurse)) => Person::Nurse(nurse.id.clone()),
        _ => Person::SameAs(
            seen(who)
                .filter(|other| *other != key)
                .ok_or_else(|| Failure::of_flag("--name", text!("cli-no-such-person", who)))?,
        ),
    };
    Ok((key, person))
}

pub fn meaning(
    reading: &Reading,
    ward: Option<&Ward>,
    text: &str,
    said: &str,
) -> Result<(String, Meaning), Failure> {
    let seen = find(&reading.codes, |seen| &seen.text, text);
    let seen = seen.ok_or_else(|| Failure::of_flag("--code", text!("cli-no-such-code", text)))?;
    let (word, rest) = said.split_once(' ').unwrap_or((said, ""));
    let (kind, times) = match word {
        "new" => (Some(seen.as_new.kind), rest),
        "work" => (Some(ShiftKind::Work), rest),
        "study" => (Some(ShiftKind::Study), rest),
        "leave" => (Some(ShiftKind::Leave), rest),
        "sick" => (Some(ShiftKind::Sick), rest),
        _ => (None, said),
    };
    let is_code = ward.is_some_and(|ward| ward.code(said).is_some());
    let meaning = match (kind, import::span(&fold(times))) {
        _ if said == "off" || said == OFF => Meaning::Off,
        _ if said.eq_ignore_ascii_case("off") && !is_code => Meaning::Off,
        _ if said == "skip" => Meaning::LeftOut,
        (Some(_), None) if !times.is_empty() => {
            return Err(Failure::of_flag("--code", text!("cli-bad-times", times)));
        }
        (None, time) if is_code || time.is_none() => Meaning::Code(said.to_owned()),
        (kind, time) => {
            let kind = kind.unwrap_or_default();
            let groups =
                if kind == ShiftKind::Work { seen.as_new.groups.clone() } else { Vec::new() };
            let shift = Shift { kind, groups, ..seen.as_new.clone() };
            Meaning::New(time.map_or(shift.clone(), |time| import::timed(shift, time)))
        }
    };
    Ok((seen.text.clone(), meaning))
}

pub fn remedy(question: &ImportQuestion, reading: &Reading, book: &Book) -> Text {
    match &question.about {
        About::Sheet(sheets) => text!("cli-answer-sheet", name = &book.tables[sheets[0]].name),
        About::Layout => text!("cli-answer-layout"),
        About::Line(line) => text!("cli-answer-line", line = line.label()),
        About::Date(line) => text!("cli-answer-date", line = line.label()),
        About::Start(Some(date)) => text!("cli-answer-likely-start", date = Text::verbatim(date)),
        About::Start(None) => text!("cli-answer-start"),
        About::Order => text!("cli-answer-order"),
        About::Period => text!("cli-answer-period"),
        About::Code(at) => text!("cli-answer-code", text = &reading.codes[*at].text),
        About::Name(at) => {
            let seen = &reading.names[*at];
            let choices = seen.suggestions.iter().map(String::as_str).chain(["new", "skip"]);
            text!("cli-answer-name", name = &seen.key, choices = Text::or(choices))
        }
        About::Twin(first, second) => {
            let [first, second] = [first, second].map(|&at| &reading.names[at].key);
            text!("cli-answer-same-name", first, second)
        }
        About::PinPolicy => text!("cli-answer-pinned"),
    }
}
