//! Free text on a cell or on a whole day.

use jiff::civil::Date;
use serde::{Deserialize, Serialize};

use super::{Day, Ward, is_default};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Note {
    /// None for a note on the whole day.
    #[serde(default, skip_serializing_if = "is_default")]
    pub nurse: Option<String>,
    pub date: Date,
    pub text: String,
}

impl Ward {
    pub fn note(&self, nurse: Option<usize>, day: Day) -> Option<&str> {
        Some(&self.notes[self.note_position(nurse, day)?].text)
    }

    /// Writes a note. Blank text removes it.
    pub fn set_note(&mut self, nurse: Option<usize>, day: Day, text: &str) {
        let text = text.trim().to_owned();
        match (self.note_position(nurse, day), text.is_empty()) {
            (Some(position), true) => drop(self.notes.remove(position)),
            (Some(position), false) => self.notes[position].text = text,
            (None, true) => {}
            (None, false) => self.notes.push(Note {
                nurse: nurse.map(|nurse| self.nurses[nurse].id.clone()),
                date: self.period.date(day),
                text,
            }),
        }
    }

    fn note_position(&self, nurse: Option<usize>, day: Day) -> Option<usize> {
        let (id, date) = (nurse.map(|nurse| &self.nurses[nurse].id), self.period.date(day));
        self.notes.iter().position(|note| note.date == date && note.nurse.as_ref() == id)
    }
}
