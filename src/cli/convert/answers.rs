//! A spreadsheet's questions and their answers, in the command line's words.

use super::refusal;
use crate::cli::Failure;
use crate::io::import::{self, About, Book, Meaning, Person, Question, Reading, fold};
use crate::ward::words::listed;
use crate::ward::{OFF, Shift, ShiftKind, Ward};

pub fn sheet(book: &Book, name: &str) -> Result<usize, Failure> {
    let named = book.tables.iter().position(|table| fold(table.name.trim()) == fold(name.trim()));
    let numbered =
        || name.parse::<usize>().ok()?.checked_sub(1).filter(|&at| at < book.tables.len());
    named.or_else(numbered).ok_or_else(|| {
        let names = listed(
            book.tables
                .iter()
                .zip(1..)
                .map(|(table, number)| format!("{number} (\"{}\")", table.name)),
            "or",
        );
        refusal("--sheet", format!("There is no sheet \"{name}\". Give {names}."))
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
    let key = seen(name).ok_or_else(|| {
        refusal("--name", format!("The sheet has no name \"{name}\". Spell it as it is there."))
    })?;
    let nurses = ward.map_or(&[][..], |ward| &ward.nurses);
    let is_only =
        |name: &str| nurses.iter().filter(|nurse| fold(&nurse.name) == fold(name)).count() == 1;
    let nurse = find(nurses, |nurse| &nurse.id, who)
        .or_else(|| find(nurses, |nurse| &nurse.name, who).filter(|_| is_only(who)));
    let person = match (who, nurse) {
        ("new", _) => Person::New,
        ("skip", _) => Person::LeftOut,
        (_, Some(nurse)) => Person::Nurse(nurse.id.clone()),
        _ => Person::SameAs(seen(who).filter(|other| *other != key).ok_or_else(|| {
            refusal("--name", format!("\"{who}\" is not one nurse of the ward or the sheet. Give an id, a whole name, new or skip."))
        })?),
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
    let seen = seen.ok_or_else(|| {
        refusal("--code", format!("No cell of the roster has \"{text}\". Spell it as it is there."))
    })?;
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
            return Err(refusal(
                "--code",
                format!("\"{times}\" is not a range of times. Write it as 07:00-19:30."),
            ));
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

pub fn remedy(question: &Question, reading: &Reading, book: &Book) -> String {
    match &question.about {
        About::Sheet(sheets) => format!("Choose one, as in --sheet \"{}\".", book.tables[sheets[0]].name),
        About::Layout => "If there is a roster in it, say where with --sheet, --layout, --dates-in and --names-in.".to_owned(),
        About::Line(line) => format!("Give --skip {0} or --include {0}.", line.label()),
        About::Date(line) => format!("Correct the sheet, or give --skip {}.", line.label()),
        About::Start(Some(date)) => format!("Give the first day, as in --start {date}."),
        About::Start(None) => "Give the first day with --start YYYY-MM-DD.".to_owned(),
        About::Order => "Give --date-order day-first or --date-order month-first.".to_owned(),
        About::Period => "Check the files, and the choice of --roster, --history or --requests.".to_owned(),
        About::Code(at) => format!(
            "Give --code \"{}=MEANING\": a code, off, skip, or for a new shift work, study, leave, sick or times such as 07:00-19:30.",
            reading.codes[*at].text
        ),
        About::Name(at) => {
            let seen = &reading.names[*at];
            let choices = seen.suggestions.iter().map(String::as_str).chain(["new", "skip"]);
            format!("Give --name \"{}=WHO\": {}.", seen.key, listed(choices, "or"))
        }
        About::Twin(first, second) => format!(
            "Give --name \"{1}=new\" for two, --name \"{1}={0}\" for one, or --name \"{1}=skip\".",
            reading.names[*first].key, reading.names[*second].key
        ),
        About::Promises => "Give --pinned keep or --pinned replace.".to_owned(),
    }
}
