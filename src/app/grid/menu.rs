//! The menu that a right click opens.

use egui::Ui;

use crate::app::action::EditAction;
use crate::app::command::Outbox;
use crate::app::theme::space;
use crate::app::{menu, widgets};
use crate::document::{Edit, Selection, Sheet};
use crate::ward::Code;
use crate::ward::words::capitalised;

const CHIPS_A_ROW: usize = 8;

pub fn show(ui: &mut Ui, sheet: &Sheet, selection: &Selection, out: &mut Outbox) {
    let (ward, cells) = (&sheet.ward, selection.cells());
    menu::tighten(ui);
    let codes: Vec<Code> = ward.all_codes().iter().skip(1).chain([Code::OFF]).collect();
    for row in codes.chunks(CHIPS_A_ROW) {
        ui.horizontal(|ui| {
            ui.spacing_mut().item_spacing.x = space::S;
            for &code in row {
                let name = capitalised(ward.say_code(code));
                let chip = ui.add(widgets::chip(ui, ward, code, false)).accessible_name(&name);
                if chip.on_hover_text(name).clicked() {
                    out.edit(Edit::Fill(cells.iter().map(|&cell| (cell, code)).collect()));
                }
            }
        });
        ui.add_space(space::S);
    }
    let marks = || cells.iter().map(|&cell| sheet.marks.at(cell));
    let groups: [&[(EditAction, bool)]; 3] = [
        &[
            (EditAction::Pin, marks().any(|mark| !mark.pinned)),
            (EditAction::Unpin, marks().any(|mark| mark.pinned)),
            (EditAction::RequestDayOff, true),
            (EditAction::Request, true),
            (EditAction::WithdrawRequests, marks().any(|mark| mark.request.is_some())),
        ],
        &[(EditAction::Note, true), (EditAction::DayNote, true)],
        &[EditAction::Cut, EditAction::Copy, EditAction::Paste, EditAction::Clear]
            .map(|a| (a, true)),
    ];
    for group in groups {
        ui.separator();
        group
            .iter()
            .filter(|(_, applies)| *applies)
            .for_each(|&(action, _)| out.menu_item(ui, action));
    }
}
