//! Pasting a list of nurses.

use egui::{ScrollArea, TextEdit, Ui};

use crate::app::outbox::Outbox;
use crate::app::theme::{self, Palette, space};
use crate::app::widgets;
use crate::document::{Edit, staff_list};
use crate::text::text;
use crate::ward::{Minutes, Nurse, Ward};

pub fn show(ui: &mut Ui, ward: &Ward, text: &mut String, out: &mut Outbox) -> bool {
    ui.heading(text!("names-add-nurses"));
    let mut nurses = None;
    super::body(ui, |ui| nurses = field(ui, text, ward.full_time()));
    widgets::footer(ui, |ui| {
        let is_added = ui
            .add_enabled_ui(nurses.is_some(), |ui| super::confirm(ui, text!("names-add-them")))
            .inner;
        if is_added {
            let mut ward = ward.clone();
            let contract = ward.contracts.first().map(|contract| contract.name.clone());
            nurses
                .into_iter()
                .flatten()
                .for_each(|nurse| ward.add_nurse(Nurse { contract: contract.clone(), ..nurse }));
            out.edit(Edit::Replace(Box::new(ward), text!("undo-adding-nurses")));
        }
        ui.button(text!("window-cancel")).clicked() || is_added
    })
}

/// Returns the nurses, if there are any and all can be read.
pub fn field(ui: &mut Ui, text: &mut String, full_time: Option<Minutes>) -> Option<Vec<Nurse>> {
    ui.label(text!("names-instructions"));
    ScrollArea::vertical().id_salt("names").max_height(230.0).show(ui, |ui| {
        let field = TextEdit::multiline(text)
            .hint_text(text!("names-example"))
            .desired_rows(13)
            .desired_width(f32::INFINITY);
        let field = ui
            .add(field.margin(theme::margin(space::M, space::S)))
            .accessible_name(text!("names-field"));
        if ui.memory(|memory| memory.focused().is_none())
            && !ui.input(|input| input.pointer.any_down())
        {
            field.request_focus();
        }
    });
    match staff_list::read(text, full_time) {
        Ok(nurses) => {
            let own = nurses.iter().filter(|nurse| nurse.workload().is_some()).count();
            ui.weak(text!("names-count", count = nurses.len(), with_hours = own));
            let mut seen = std::collections::HashSet::new();
            if let Some(twin) = nurses.iter().find(|nurse| !seen.insert(&nurse.name)) {
                ui.colored_label(Palette::of(ui).serious, text!("names-twice", name = &twin.name));
            }
            Some(nurses).filter(|nurses| !nurses.is_empty())
        }
        Err(reason) => {
            ui.colored_label(Palette::of(ui).must, reason);
            None
        }
    }
}
