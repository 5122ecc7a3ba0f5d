//! What has changed since the roster was published, nurse by nurse.

use egui::{Button, Ui};

use super::changes;
use crate::app::action::OutputAction;
use crate::app::command::Command;
use crate::app::outbox::Outbox;
use crate::app::theme::{Icon, space};
use crate::app::widgets;
use crate::document::{ScoredWard, count_changes};
use crate::text::text;

pub fn show(ui: &mut Ui, scored: &ScoredWard, out: &mut Outbox) {
    let Some(last_issue) = &scored.last_issue else { return };
    if last_issue.changes.is_empty() {
        ui.label(text!("window-unchanged-since-issue", issue = &last_issue.title));
        return;
    }
    ui.label(text!(
        "panel-changed-since-issue",
        changes = count_changes(&last_issue.changes),
        issue = &last_issue.title
    ));
    ui.horizontal_wrapped(|ui| {
        let again = widgets::primary(ui, Some(Icon::PUBLISH), text!("panel-publish-again"));
        out.button(ui, OutputAction::Publish, again);
        let copy = ui.add(Button::new((Icon::COPY.text(), text!("panel-copy-the-list"))));
        let copy = copy.accessible_name(text!("panel-copy-the-list"));
        if copy.on_hover_text(text!("panel-copy-hint")).clicked() {
            ui.copy_text(last_issue.message(&scored.ward).to_string());
            out.send(Command::Notify(text!("panel-copied")));
        }
    });
    ui.spacing_mut().item_spacing.y = space::M;
    changes::by_nurse(ui, &scored.ward, &last_issue.roster, &last_issue.changes, out);
}
