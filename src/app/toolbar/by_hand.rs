//! The pointer's tools, and the commonest edits.

use egui::Ui;

use super::{divider, list};
use crate::app::action::{EditAction, FileAction, ReplanAction};
use crate::app::command::{Command, Outbox};
use crate::app::grid::Tool;
use crate::app::theme::Icon;
use crate::app::widgets;
use crate::ward::words::capitalised;
use crate::ward::{Code, Ward};

/// More codes than this go into a list.
const CHIPS_SHOWN: usize = 9;

pub fn show(ui: &mut Ui, ward: &Ward, held: Tool, out: &mut Outbox) {
    let pointers = [
        (
            Tool::Select,
            Icon::SELECT,
            "Select",
            "Select cells (Esc). Drag a selected shift up or down to swap it.",
        ),
        (Tool::Swap, Icon::GRAB, "Drag to swap", "Drag any shift onto another to swap the two"),
    ];
    for (tool, icon, name, hint) in pointers {
        let button =
            widgets::flat(Some(icon), "").selected(held == tool).frame_when_inactive(held == tool);
        if ui.add(button).accessible_name(name).on_hover_text(hint).clicked() {
            out.send(Command::Tool(tool));
        }
    }
    brushes(ui, ward, held, out);
    divider(ui);
    let edits = [EditAction::Pin, EditAction::Unpin, EditAction::Request, EditAction::Note];
    edits.into_iter().for_each(|action| out.tool(ui, action));
    divider(ui);
    let changes = [ReplanAction::Swap, ReplanAction::Partners, ReplanAction::Sick];
    changes.into_iter().for_each(|action| out.tool(ui, action));
    divider(ui);
    out.icon_tool(ui, EditAction::Undo);
    out.icon_tool(ui, EditAction::Redo);
    out.icon_tool(ui, FileAction::Save);
}

fn brushes(ui: &mut Ui, ward: &Ward, held: Tool, out: &mut Outbox) {
    let mut chips = |ui: &mut Ui| {
        for code in ward.all_codes().iter().skip(1).chain([Code::OFF]) {
            let (name, is_held) =
                (format!("Paint {}", ward.say_code(code)), held == Tool::Paint(code));
            if ui
                .add(widgets::chip(ui, ward, code, is_held))
                .accessible_name(&name)
                .on_hover_text(name)
                .clicked()
            {
                out.send(Command::Tool(if is_held { Tool::Select } else { Tool::Paint(code) }));
            }
        }
    };
    if ward.shifts.len() < CHIPS_SHOWN {
        return chips(ui);
    }
    let shown = match held {
        Tool::Paint(code) => capitalised(ward.say_code(code)),
        Tool::Select | Tool::Swap => "Paint".to_owned(),
    };
    list(ui, "Paint", &shown, true, |ui| {
        ui.set_width(300.0);
        ui.spacing_mut().item_spacing = egui::Vec2::splat(crate::app::theme::space::S);
        ui.horizontal_wrapped(chips);
    });
}
