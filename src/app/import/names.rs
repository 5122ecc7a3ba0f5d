//! Whom each name in the sheet stands for.

use egui::Ui;

use super::PreviewForm;
use crate::app::{form, widgets};
use crate::io::import::{Person, SeenName};
use crate::text::{Text, text};
use crate::ward::Nurse;

const NAME_WIDTH: f32 = 150.0;

impl PreviewForm<'_> {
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

    /// A list from which to choose who a name is. The likeliest nurses come first.
    pub(super) fn person(&mut self, ui: &mut Ui, name: &SeenName) {
        let mut nurses: Vec<&Nurse> =
            self.ward.iter().flat_map(|ward| ward.nurses.iter()).collect();
        let rank = |nurse: &Nurse| name.suggestions.iter().position(|id| *id == nurse.id);
        nurses.sort_by_key(|nurse| rank(nurse).unwrap_or(usize::MAX));
        let (likely, rest) = nurses.split_at(name.suggestions.len().min(nurses.len()));
        let known = |nurse: &&Nurse| {
            let has_namesake =
                nurses.iter().any(|other| other.name == nurse.name && other.id != nurse.id);
            let name = Text::from(&nurse.name);
            let name = if has_namesake {
                text!("preview-name-and-id", name, id = &nurse.id)
            } else {
                name
            };
            (Person::Nurse(nurse.id.clone()), name)
        };
        let is_twin = |other: &&SeenName| {
            let is_said = name.person == Some(Person::SameAs(other.key.clone()));
            is_said || (other.nurse.name == name.nurse.name && other.first < name.first)
        };
        let twins = self.reading.names.iter().filter(is_twin).map(|other| {
            (Person::SameAs(other.key.clone()), text!("preview-same-as", cell = other.first))
        });
        let plain = [
            (Person::New, text!("preview-a-new-nurse")),
            (Person::LeftOut, text!("preview-leave-out")),
        ];
        let options =
            (likely.iter().map(known).chain(twins)).chain(plain).chain(rest.iter().map(known));
        let mut person = name.person.clone();
        if form::choose(
            ui,
            text!("preview-who-is", name = &name.key),
            text!("preview-choose-who"),
            &mut person,
            options,
        ) {
            self.answers.people.extend(person.map(|person| (name.key.clone(), person)));
        }
    }
}
