//! The toolbar: the search, the brush and the commonest edits.

use egui::{Ui, vec2};

use super::action::{EditAction, FileAction, RosterAction};
use super::command::{Command, Outbox};
use super::theme::{CONTROL_HEIGHT, Icon, space};
use super::widgets;
use crate::document::{Document, Settings};
use crate::solve;
use crate::ward::words::{capitalised, counted};
use crate::ward::{Code, Ward};

const SECONDS: [u32; 8] = [2, 5, 10, 30, 60, 180, 600, 1800];
/// More codes than this go into a list.
const CHIPS_SHOWN: usize = 9;

pub fn show(
    ui: &mut Ui,
    document: &Document,
    brush: Option<Code>,
    settings: &Settings,
    out: &mut Outbox,
) {
    ui.horizontal_wrapped(|ui| {
        ui.spacing_mut().item_spacing = vec2(space::S, space::S);
        search(ui, settings, out);
        divider(ui);
        brushes(ui, &document.sheet().ward, brush, out);
        divider(ui);
        out.tool(ui, EditAction::Pin);
        out.tool(ui, EditAction::Unpin);
        out.tool(ui, EditAction::Request);
        out.tool(ui, EditAction::Note);
        divider(ui);
        out.icon_tool(ui, EditAction::Undo);
        out.icon_tool(ui, EditAction::Redo);
        out.icon_tool(ui, FileAction::Save);
    });
}

fn divider(ui: &mut Ui) {
    let (rect, _) =
        ui.allocate_exact_size(vec2(space::M + 1.0, CONTROL_HEIGHT), egui::Sense::hover());
    let stroke = ui.visuals().widgets.inactive.bg_stroke;
    ui.painter().vline(rect.center().x, rect.y_range().shrink(space::S), stroke);
}

fn search(ui: &mut Ui, settings: &Settings, out: &mut Outbox) {
    let searching = out.allows(RosterAction::Stop);
    let (action, icon, label) = if searching {
        (RosterAction::Stop, Icon::STOP, "Stop")
    } else {
        (RosterAction::Make, Icon::PLAY, "Make roster")
    };
    let button = widgets::primary(ui, Some(icon), label).min_size(vec2(128.0, CONTROL_HEIGHT));
    out.button(ui, action, button).on_hover_text(if searching {
        "Stop, and keep the best roster so far"
    } else {
        "Fill every cell that is not pinned"
    });

    let chosen = settings.solver();
    let method = widgets::combo("method", chosen.title()).show_ui(ui, |ui| {
        super::menu::tighten(ui);
        for solver in solve::all() {
            let item = ui.selectable_label(solver.name() == chosen.name(), solver.title());
            if item.on_hover_text(solver.about()).clicked() {
                out.send(Command::Method(solver.name()));
            }
        }
    });
    method.response.accessible_name("Method").on_hover_text("The method that makes the roster");

    let time = widgets::combo("time", say_seconds(settings.seconds));
    let time = time.show_ui(ui, |ui| {
        ui.spacing_mut().item_spacing.y = 0.0;
        for seconds in SECONDS {
            if ui.selectable_label(seconds == settings.seconds, say_seconds(seconds)).clicked() {
                out.send(Command::Seconds(seconds));
            }
        }
    });
    time.response.accessible_name("Time").on_hover_text("How long to look for a better roster");
}

fn say_seconds(seconds: u32) -> String {
    if seconds.is_multiple_of(60) {
        counted(seconds / 60, "minute")
    } else {
        counted(seconds, "second")
    }
}

fn brushes(ui: &mut Ui, ward: &Ward, brush: Option<Code>, out: &mut Outbox) {
    let select = widgets::flat(Some(Icon::SELECT), "").selected(brush.is_none());
    let select = ui.add(select.frame_when_inactive(brush.is_none())).accessible_name("Select");
    if select.on_hover_text("Select cells (Esc)").clicked() {
        out.send(Command::Brush(None));
    }
    let mut chips = |ui: &mut Ui| {
        for code in ward.all_codes().iter().skip(1).chain([Code::OFF]) {
            let name = format!("Paint {}", ward.say_code(code));
            let chip = ui.add(widgets::chip(ui, ward, code, brush == Some(code)));
            if chip.accessible_name(&name).on_hover_text(name).clicked() {
                out.send(Command::Brush(Some(code).filter(|_| brush != Some(code))));
            }
        }
    };
    if ward.shifts.len() < CHIPS_SHOWN {
        return chips(ui);
    }
    let held = brush.map_or_else(|| "Paint".to_owned(), |code| capitalised(ward.say_code(code)));
    let list = widgets::combo("brush", held).show_ui(ui, |ui| {
        ui.set_width(300.0);
        ui.horizontal_wrapped(chips);
    });
    list.response.accessible_name("Paint");
}
