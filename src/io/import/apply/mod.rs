//! Makes a ward from a reading that has no questions left.

mod history;
mod into_ward;
mod new_ward;

use std::collections::BTreeMap;

use std::sync::Arc;

use super::content::is_error;
use super::names::StaffDirectory;
use super::{ImportPurpose, Person, Reading, SeenCode, codes};
use crate::model::Model;
use crate::text::{Text, say, text};
use crate::ward::{Cell, Code, Day, Nurse, Ward};

#[derive(Clone, Debug)]
pub struct Imported {
    pub ward: Ward,
    pub model: Model,
    /// What was done, in sentences.
    pub remarks: Vec<Text>,
}

/// An import before it has been checked.
struct PendingImport {
    ward: Ward,
    remarks: Vec<Text>,
}

/// The sheet's entries in the ward's terms, those outside its period too.
type ImportedCells = BTreeMap<Cell, Code>;

impl Reading {
    /// `ward` is the one that was given to `read`.
    pub fn apply(&self, ward: Option<&Ward>) -> Result<Imported, Text> {
        if let Some(question) = self.questions.first() {
            return Err(question.sentence.clone());
        }
        let period = self.period.ok_or(text!("import-no-dates"))?;
        let open = ward.filter(|_| self.purpose != ImportPurpose::NewWard);
        let mut ward = open.cloned().unwrap_or_else(|| Ward::new(&self.title, period));
        let mut shifts: Vec<_> =
            self.codes.iter().filter_map(SeenCode::new_shift).cloned().collect();
        shifts.sort_by_key(|shift| {
            (shift.kind as u8, shift.by_hand, !shift.groups.is_empty(), shift.time)
        });
        ward.shifts.extend(shifts);
        if open.is_none() {
            ward.take_usual_settings();
        }
        let nurses = self.add_nurses(&mut ward);
        self.remember(&mut ward, &nurses);
        let cells = self.cells(&ward, &nurses);
        let mut pending = PendingImport { ward, remarks: Vec::new() };
        match open {
            None => new_ward::fill(&mut pending, &cells),
            Some(_) => into_ward::fill(&mut pending, self, &cells),
        }
        let PendingImport { ward, remarks } = pending;
        let model = Model::new(&ward).map_err(|error| say::fault(&error))?;
        Ok(Imported { ward, model, remarks })
    }

    /// Adds the new nurses, and returns each name's position in the ward.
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

    pub(super) fn cells(&self, ward: &Ward, nurses: &[Option<usize>]) -> ImportedCells {
        let codes: Vec<Option<Code>> =
            self.codes.iter().map(|seen| ward.code(seen.code()?)).collect();
        let days: Vec<Day> = self.dates.iter().map(|&date| ward.period.day(date)).collect();
        let mut cells = ImportedCells::new();
        for (seen, &nurse) in self.names.iter().zip(nurses) {
            let cell = |(&day, &code): (&Day, &Option<usize>)| {
                Some((Cell { nurse: nurse?, day }, codes[code?]?))
            };
            cells.extend(days.iter().zip(&seen.days).filter_map(cell));
        }
        cells
    }

    /// Stores in the ward's `spellings` the answers that could not be worked out again next month.
    /// What a formula's error stood for is not stored, since it may then stand for something else.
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
        let directory = StaffDirectory::of(ward);
        for (seen, &nurse) in self.names.iter().zip(nurses) {
            let Some(id) = nurse.map(|nurse| &ward.nurses[nurse].id) else { continue };
            let is_plain = seen.key == seen.nurse.name && directory.matches(seen) == [id];
            if is_plain || is_error(&seen.nurse.name) {
                spellings.names.remove(&seen.key);
            } else {
                spellings.names.insert(seen.key.clone(), id.clone());
            }
        }
        spellings.dates = self.specified_order.or(self.order).or(spellings.dates);
        ward.spellings = spellings;
    }
}
