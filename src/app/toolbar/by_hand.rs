//! The pointer's tools, and the commonest edits.

use egui::Ui;

use super::{divider, list};
use crate::app::action::{EditAction, FileAction, ReplanAction};
use crate::app::command::{Command, Tool};
use crate::app::outbox::Outbox;
use crate::app::theme::{Icon, space};
use crate::app::{widgets, words};
use crate::text::{say, text};
use crate::ward::{Code, Ward};

/// A ward with this many shifts or more gets a list in place of the row of codes.
const CHIPS_SHOWN: usize = 9;

pub fn show(ui: &mut Ui, ward: &Ward, held: Tool, out: &mut Outbox) {
    let first = ward.ward_shifts().iter().next().unwrap_or(Code::OFF);
    let brush = if matches!(held, Tool::Paint(_)) { held } else { Tool::Paint(first) };
    let pointers = [
        (Tool::Select, Icon::SELECT, text!("toolbar-select"), text!("toolbar-select-hint")),
        (Tool::Swap, Icon::GRAB, text!("toolbar-drag-to-swap"), text!("toolbar-swap-hint")),
        (brush, Icon::BRUSH, text!("toolbar-brush"), text!("toolbar-brush-hint")),
    ];
    for (tool, icon, name, hint) in pointers {
        let button =
            widgets::icon_button(icon).selected(held == tool).frame_when_inactive(held == tool);
        if ui.add(button).accessible_name(name).on_hover_text(hint).clicked() {
            out.send(Command::Tool(tool));
        }
    }
    codes(ui, ward, held, out);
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

/// A button for each code. It fills the selection or, with the brush, picks the code to paint.
fn codes(ui: &mut Ui, ward: &Ward, held: Tool, out: &mut Outbox) {
    let is_painting = matches!(held, Tool::Paint(_));
    let mut chips = |ui: &mut Ui| {
        for code in ward.written_codes().iter().skip(1).chain([Code::OFF]) {
            let name = match is_painting {
                true => text!("toolbar-paint-code", code = say::code(ward, code)),
                false => text!("toolbar-enter-code", code = say::code(ward, code)),
            };
            let chip = ui.add(widgets::chip(ui, ward, code, held == Tool::Paint(code)));
            if chip.accessible_name(&name).on_hover_text(name).clicked() {
                out.send(if is_painting {
                    Command::Tool(Tool::Paint(code))
                } else {
                    Command::Enter(code)
                });
            }
        }
    };
    if ward.shifts.len() < CHIPS_SHOWN {
        return chips(ui);
    }
    let shown = match held {
        Tool::Paint(code) => words::code_title(ward, code),
        Tool::Select | Tool::Swap => text!("toolbar-codes"),
    };
    list(ui, text!("toolbar-codes"), shown, true, |ui| {
        ui.set_width(300.0);
        ui.spacing_mut().item_spacing = egui::Vec2::splat(space::S);
        ui.horizontal_wrapped(chips);
    });
}
