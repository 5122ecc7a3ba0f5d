//! Pasting a list of nurses.

use egui::{ScrollArea, TextEdit, Ui};

use crate::app::outbox::Outbox;
use crate::app::theme::{self, Palette, space};
use crate::app::widgets;
use crate::document::{Edit, staff_list};
use crate::ward::words::counted;
use crate::ward::{Nurse, Ward};

pub fn show(ui: &mut Ui, ward: &Ward, text: &mut String, out: &mut Outbox) -> bool {
    ui.heading("Add nurses");
    let mut nurses = None;
    super::body(ui, |ui| nurses = field(ui, text));
    widgets::footer(ui, |ui| {
        let is_added =
            ui.add_enabled_ui(nurses.is_some(), |ui| super::confirm(ui, "Add them")).inner;
        if is_added {
            let (mut ward, contract) =
                (ward.clone(), ward.contracts.first().map(|contract| contract.name.clone()));
            nurses
                .into_iter()
                .flatten()
                .for_each(|nurse| ward.add_nurse(Nurse { contract: contract.clone(), ..nurse }));
            out.edit(Edit::Replace(Box::new(ward), "adding nurses"));
        }
        ui.button("Cancel").clicked() || is_added
    })
}

/// Returns the nurses, if there are any and all can be read.
pub fn field(ui: &mut Ui, text: &mut String) -> Option<Vec<Nurse>> {
    ui.label("Paste the names from your spreadsheet, or type one a line. For a part-timer, give her hours a week in a second column or after a comma.");
    ScrollArea::vertical().id_salt("names").max_height(230.0).show(ui, |ui| {
        let field = TextEdit::multiline(text)
            .hint_text("Ann Lee\nBo Ray, 22.5")
            .desired_rows(13)
            .desired_width(f32::INFINITY);
        let field =
            ui.add(field.margin(theme::margin(space::M, space::S))).accessible_name("Names");
        if ui.memory(|memory| memory.focused().is_none())
            && !ui.input(|input| input.pointer.any_down())
        {
            field.request_focus();
        }
    });
    match staff_list::read(text) {
        Ok(nurses) => {
            let own = nurses.iter().filter(|nurse| nurse.weekly_hours.is_some()).count();
            ui.weak(format!("{}, {own} with hours given.", counted(nurses.len(), "nurse")));
            let mut seen = std::collections::HashSet::new();
            if let Some(twin) = nurses.iter().find(|nurse| !seen.insert(&nurse.name)) {
                ui.colored_label(
                    Palette::of(ui).serious,
                    format!(
                        "{} is there twice. If they are two people, add an initial.",
                        twin.name
                    ),
                );
            }
            Some(nurses).filter(|nurses| !nurses.is_empty())
        }
        Err(reason) => {
            ui.colored_label(Palette::of(ui).must, reason);
            None
        }
    }
}
