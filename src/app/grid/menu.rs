//! The menu that a right click opens.

use egui::Ui;

use crate::app::action::{Action, EditAction, ReplanAction};
use crate::app::command::Command;
use crate::app::outbox::Outbox;
use crate::app::theme::space;
use crate::app::{widgets, words};
use crate::document::{ScoredWard, Selection};
use crate::ward::Code;

const CHIPS_A_ROW: usize = 8;

pub fn show(ui: &mut Ui, scored: &ScoredWard, selection: &Selection, out: &mut Outbox) {
    let ward = &scored.ward;
    let cells = selection.cells();
    widgets::tighten_menu(ui);
    let codes: Vec<Code> = ward.written_codes().iter().skip(1).chain([Code::OFF]).collect();
    for row in codes.chunks(CHIPS_A_ROW) {
        ui.horizontal(|ui| {
            ui.spacing_mut().item_spacing.x = space::S;
            for &code in row {
                let name = words::code_title(ward, code);
                let chip = ui.add(widgets::chip(ui, ward, code, false)).accessible_name(&name);
                if chip.on_hover_text(name).clicked() {
                    out.send(Command::Enter(code));
                }
            }
        });
        ui.add_space(space::S);
    }
    let marks = || cells.iter().map(|&cell| scored.marks.at(cell));
    let is_one_run = selection.runs().len() == 1;
    let is_day = selection.active.nurses().count() == ward.nurses.len();
    let has_shift = cells.iter().any(|&cell| ward.ward_shifts().contains(scored.roster[cell]));
    let has_code = cells.iter().any(|&cell| ward.shift(scored.roster[cell]).is_some());
    let groups: [&[(Action, bool)]; 4] = [
        &[
            (ReplanAction::Swap.into(), !is_day),
            (ReplanAction::Partners.into(), is_one_run),
            (ReplanAction::Sick.into(), has_shift && !is_day),
            (ReplanAction::WhyNot.into(), !is_day),
            (ReplanAction::ReoptimiseSelection.into(), cells.len() > 1),
            (ReplanAction::SetBenchmark.into(), is_day),
            (ReplanAction::ClearBenchmark.into(), is_day),
        ],
        &[
            (EditAction::Pin.into(), marks().any(|mark| !mark.pinned)),
            (EditAction::Unpin.into(), marks().any(|mark| mark.pinned)),
            (EditAction::RequestDayOff.into(), true),
            (EditAction::Request.into(), true),
            (EditAction::WithdrawRequests.into(), marks().any(|mark| mark.request.is_some())),
        ],
        &[
            (EditAction::OwnHours.into(), has_code && !is_day),
            (EditAction::Note.into(), !is_day),
            (EditAction::DayNote.into(), is_day),
        ],
        &[EditAction::Cut, EditAction::Copy, EditAction::Paste, EditAction::Clear]
            .map(|action| (action.into(), true)),
    ];
    for group in groups {
        let apt = group.iter().filter(|&&(action, applies)| applies && out.allows(action));
        let actions: Vec<Action> = apt.map(|&(action, _)| action).collect();
        if !actions.is_empty() {
            ui.separator();
        }
        actions.into_iter().for_each(|action| out.menu_item(ui, action));
    }
}
