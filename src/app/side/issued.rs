//! What has changed since the roster was published, nurse by nurse.

use egui::{Button, Ui};

use super::changes;
use crate::app::action::OutputAction;
use crate::app::command::Command;
use crate::app::outbox::Outbox;
use crate::app::theme::{Icon, space};
use crate::app::widgets;
use crate::document::{Sheet, extent};

pub fn show(ui: &mut Ui, sheet: &Sheet, out: &mut Outbox) {
    let Some(issued) = &sheet.issued else { return };
    if issued.changes.is_empty() {
        ui.label(format!("Nothing has changed since {}.", issued.title));
        return;
    }
    ui.label(format!(
        "{} changed since {}. Changes are underlined on the grid.",
        extent(&issued.changes),
        issued.title
    ));
    ui.horizontal_wrapped(|ui| {
        let again = widgets::primary(ui, Some(Icon::PUBLISH), "Publish again…");
        out.button(ui, OutputAction::Publish, again);
        let copy = ui.add(Button::new((Icon::COPY.text(), "Copy the list")));
        let copy = copy.accessible_name("Copy the list");
        if copy
            .on_hover_text("For a message to the staff. It does not say why anyone is away.")
            .clicked()
        {
            ui.copy_text(issued.message(&sheet.ward));
            out.send(Command::Tell("The list is copied. Paste it into a message.".to_owned()));
        }
    });
    ui.spacing_mut().item_spacing.y = space::M;
    changes::by_nurse(ui, &sheet.ward, &issued.roster, &issued.changes, out);
}
