//! From a reading with nothing in question to a ward.

mod history;
mod into_ward;
mod new_ward;

use std::collections::BTreeMap;
use std::path::Path;
use std::sync::Arc;

use super::names::Directory;
use super::text::is_error;
use super::{Answers, Book, Meaning, Person, Promises, Purpose, Reading, SeenCode, codes, read};
use crate::io::error::Problem;
use crate::io::text;
use crate::model::Model;
use crate::text::say;
use crate::ward::{Cell, Code, Day, Nurse, OFF, Roster, Shift, Ward};

pub use into_ward::ask_about_promises;

#[derive(Clone, Debug)]
pub struct Imported {
    pub ward: Ward,
    pub model: Model,
    /// What was done, in sentences.
    pub remarks: Vec<String>,
}

/// An import before it has been checked.
struct Draft {
    ward: Ward,
    remarks: Vec<String>,
}

/// The sheet's entries in the ward's terms, those outside its period too.
type Cells = BTreeMap<Cell, Code>;

impl Reading {
    /// `ward` is the one that was given to `read`.
    pub fn apply(&self, ward: Option<&Ward>) -> Result<Imported, String> {
        if let Some(question) = self.questions.first() {
            return Err(question.sentence.clone());
        }
        let period = self.period.ok_or("The sheet has no dates.")?;
        let open = ward.filter(|_| self.purpose != Purpose::NewWard);
        let mut ward = open.cloned().unwrap_or_else(|| Ward::new(&self.title, period));
        let mut shifts: Vec<_> =
            self.codes.iter().filter_map(SeenCode::new_shift).cloned().collect();
        shifts.sort_by_key(|shift| {
            (shift.kind as u8, shift.by_hand, !shift.groups.is_empty(), shift.time)
        });
        ward.shifts.extend(shifts);
        let nurses = self.add_nurses(&mut ward);
        self.remember(&mut ward, &nurses);
        let cells = self.cells(&ward, &nurses);
        let mut draft = Draft { ward, remarks: Vec::new() };
        match open {
            None => new_ward::fill(&mut draft, &cells),
            Some(_) => into_ward::fill(&mut draft, self, &cells),
        }
        let Draft { ward, remarks } = draft;
        let model = Model::new(&ward).map_err(|error| say::fault(&error).to_string())?;
        Ok(Imported { ward, model, remarks })
    }

    /// Each name's position in the ward, where it has one yet.
    fn positions(&self, ward: &Ward) -> Vec<Option<usize>> {
        let positions = ward.nurse_positions();
        let position = |person: &Option<Person>| match person {
            Some(Person::Nurse(id)) => positions.get(id.as_str()).copied(),
            _ => None,
        };
        self.names.iter().map(|seen| position(&seen.person)).collect()
    }

    /// Each name's position in the ward.
    fn add_nurses(&self, ward: &mut Ward) -> Vec<Option<usize>> {
        let mut positions = self.positions(ward);
        for (seen, position) in self.names.iter().zip(&mut positions) {
            if seen.person == Some(Person::New) {
                *position = Some(ward.nurses.len());
                let Nurse { id, .. } = &seen.nurse;
                if id.is_empty() || ward.nurses.iter().any(|nurse| nurse.id == *id) {
                    ward.add_nurse(seen.nurse.clone());
                } else {
                    Arc::make_mut(&mut ward.nurses).push(seen.nurse.clone());
                }
            }
        }
        super::names::rows(&self.names).into_iter().map(|row| positions[row?]).collect()
    }

    fn cells(&self, ward: &Ward, nurses: &[Option<usize>]) -> Cells {
        let codes: Vec<Option<Code>> =
            self.codes.iter().map(|seen| ward.code(seen.code()?)).collect();
        let days: Vec<Day> = self.dates.iter().map(|&date| ward.period.day(date)).collect();
        let mut cells = Cells::new();
        for (seen, &nurse) in self.names.iter().zip(nurses) {
            let cell = |(&day, &code): (&Day, &Option<usize>)| {
                Some((Cell { nurse: nurse?, day }, codes[code?]?))
            };
            cells.extend(days.iter().zip(&seen.days).filter_map(cell));
        }
        cells
    }

    /// Keeps what could not be found out again next month. An error may then stand for anything.
    fn remember(&self, ward: &mut Ward, nurses: &[Option<usize>]) {
        let mut spellings = ward.spellings.clone();
        for seen in self.codes.iter().filter(|seen| !is_error(&seen.text)) {
            let Some(code) = seen.code() else { continue };
            let is_plain = codes::plain_code(&seen.text, Some(ward)) == Some(code);
            if !is_plain {
                spellings.codes.insert(seen.text.clone(), code.to_owned());
            } else if !seen.text.is_empty() {
                spellings.codes.remove(&seen.text);
            }
        }
        let directory = Directory::of(ward);
        for (seen, &nurse) in self.names.iter().zip(nurses) {
            let Some(id) = nurse.map(|nurse| &ward.nurses[nurse].id) else { continue };
            let is_plain = seen.key == seen.nurse.name && directory.matches(seen) == [id];
            if is_plain || is_error(&seen.nurse.name) {
                spellings.names.remove(&seen.key);
            } else {
                spellings.names.insert(seen.key.clone(), id.clone());
            }
        }
        spellings.dates = self.told_order.or(self.order).or(spellings.dates);
        ward.spellings = spellings;
    }
}

impl SeenCode {
    fn new_shift(&self) -> Option<&Shift> {
        if let Some(Meaning::New(shift)) = &self.meaning { Some(shift) } else { None }
    }

    /// As the ward writes it.
    fn code(&self) -> Option<&str> {
        match self.meaning.as_ref()? {
            Meaning::Off => Some(OFF),
            Meaning::Code(code) => Some(code),
            Meaning::New(shift) => Some(&shift.code),
            Meaning::LeftOut => None,
        }
    }
}

/// The whole roster of `ward`, from a spreadsheet that leaves nothing to ask.
pub fn roster(path: &Path, ward: &Ward) -> Result<Roster, Problem> {
    let book = Book::parse(path, &text::bytes(path)?, None)?;
    let answers = Answers {
        purpose: Purpose::Roster,
        promises: Some(Promises::Replace),
        ..Answers::default()
    };
    let reading = read(&book, &answers, Some(ward));
    let refusal = |reason: String| {
        Problem::new(format!(
            "{reason} Bring the sheet into the ward first: wardrota-cli convert WARD NEW.ron --roster SHEET."
        ))
    };
    if let Some(question) = reading.questions.first() {
        return Err(refusal(question.sentence.clone()));
    }
    let (cells, mut roster) = (reading.cells(ward, &reading.positions(ward)), ward.grid());
    for cell in roster.cells() {
        let missing = || {
            format!(
                "The sheet has no cell for {} on {}.",
                ward.nurses[cell.nurse].name,
                ward.say_day(cell.day)
            )
        };
        roster[cell] = *cells.get(&cell).ok_or_else(|| refusal(missing()))?;
    }
    Ok(roster)
}
