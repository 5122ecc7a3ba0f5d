//! What has changed since the roster was published, nurse by nurse.

use egui::{Button, Ui};

use super::changes;
use crate::app::action::OutputAction;
use crate::app::command::Command;
use crate::app::outbox::Outbox;
use crate::app::theme::{Icon, space};
use crate::app::widgets;
use crate::document::{Sheet, count_changes};
use crate::text::text;

pub fn show(ui: &mut Ui, sheet: &Sheet, out: &mut Outbox) {
    let Some(issued) = &sheet.issued else { return };
    if issued.changes.is_empty() {
        ui.label(text!("window-unchanged-since-issue", issue = &issued.title));
        return;
    }
    ui.label(text!(
        "panel-changed-since-issue",
        changes = count_changes(&issued.changes),
        issue = &issued.title
    ));
    ui.horizontal_wrapped(|ui| {
        let again = widgets::primary(ui, Some(Icon::PUBLISH), text!("panel-publish-again"));
        out.button(ui, OutputAction::Publish, again);
        let copy = ui.add(Button::new((Icon::COPY.text(), text!("panel-copy-the-list"))));
        let copy = copy.accessible_name(text!("panel-copy-the-list"));
        if copy.on_hover_text(text!("panel-copy-hint")).clicked() {
            ui.copy_text(issued.message(&sheet.ward).to_string());
            out.send(Command::Tell(text!("panel-copied")));
        }
    });
    ui.spacing_mut().item_spacing.y = space::M;
    changes::by_nurse(ui, &sheet.ward, &issued.roster, &issued.changes, out);
}
