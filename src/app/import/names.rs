//! Whom each name in the sheet stands for.

use egui::Ui;

use super::Form;
use crate::app::{form, widgets};
use crate::io::import::{Person, SeenName};
use crate::ward::Nurse;

const NAME_WIDTH: f32 = 150.0;

impl Form<'_> {
    pub(super) fn names(&mut self, ui: &mut Ui) {
        let names = &self.reading.names;
        form::long_list(ui, 0..names.len(), |ui, index| {
            form::sentence(ui, |ui| {
                widgets::label_of_width(ui, &names[index].nurse.name, NAME_WIDTH);
                self.person(ui, &names[index]);
                self.place(ui, names[index].first);
            });
        });
    }

    /// The likeliest nurses come first.
    pub(super) fn person(&mut self, ui: &mut Ui, name: &SeenName) {
        let mut nurses: Vec<&Nurse> =
            self.ward.iter().flat_map(|ward| ward.nurses.iter()).collect();
        let rank = |nurse: &Nurse| name.suggestions.iter().position(|id| *id == nurse.id);
        nurses.sort_by_key(|nurse| rank(nurse).unwrap_or(usize::MAX));
        let (likely, rest) = nurses.split_at(name.suggestions.len().min(nurses.len()));
        let known = |nurse: &&Nurse| {
            let has_namesake =
                nurses.iter().any(|other| other.name == nurse.name && other.id != nurse.id);
            let id = if has_namesake { format!(" ({})", nurse.id) } else { String::new() };
            (Person::Nurse(nurse.id.clone()), format!("{}{id}", nurse.name))
        };
        let is_twin = |other: &&SeenName| {
            let is_said = name.person == Some(Person::SameAs(other.key.clone()));
            is_said || (other.nurse.name == name.nurse.name && other.first < name.first)
        };
        let twins = self.reading.names.iter().filter(is_twin).map(|other| {
            (Person::SameAs(other.key.clone()), format!("The same as in {}", other.first))
        });
        let plain = [(Person::New, "A new nurse"), (Person::LeftOut, "Leave out")];
        let options = (likely.iter().map(known).chain(twins))
            .chain(plain.map(|(person, words)| (person, words.to_owned())))
            .chain(rest.iter().map(known));
        let mut person = name.person.clone();
        if form::choose(ui, &format!("Who {} is", name.key), "Choose who", &mut person, options) {
            self.answers.people.extend(person.map(|person| (name.key.clone(), person)));
        }
    }
}
