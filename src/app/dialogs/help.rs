//! The pages of the Help menu, other than the legend.

use egui::Ui;

use crate::app::action::{ACTIONS, Action};
use crate::app::theme::{self, space};
use crate::app::{outbox, widgets};
use crate::text::{Text, text};

const GRID: [(Text, Text); 17] = [
    (text!("keys-move"), text!("keys-move-how")),
    (text!("keys-move-far"), text!("keys-move-far-how")),
    (text!("keys-enter-a-shift"), text!("keys-enter-a-shift-how")),
    (text!("keys-enter-a-day-off"), text!("keys-enter-a-day-off-how")),
    (text!("keys-select-a-block"), text!("keys-select-a-block-how")),
    (text!("keys-select-more"), text!("keys-select-more-how")),
    (text!("keys-select-row"), text!("keys-select-row-how")),
    (text!("keys-paint"), text!("keys-paint-how")),
    (text!("keys-stop-painting"), text!("keys-stop-painting-how")),
    (text!("keys-swap"), text!("keys-swap-how")),
    (text!("keys-freeze"), text!("keys-freeze-how")),
    (text!("keys-context-menu"), text!("keys-context-menu-how")),
    (text!("keys-scroll-sideways"), text!("keys-scroll-sideways-how")),
    (text!("keys-go-to-the-menus"), text!("keys-go-to-the-menus-how")),
    (text!("keys-go-to-the-side-panel"), text!("keys-go-to-the-side-panel-how")),
    (text!("keys-go-back-to-the-grid"), text!("keys-go-back-to-the-grid-how")),
    (text!("keys-go-to-a-view"), text!("keys-go-to-a-view-how")),
];

pub fn keys(ui: &mut Ui) {
    ui.columns_const(|[left, right]| {
        table(left, text!("keys-on-the-grid"), GRID.into());
        let keyed = ACTIONS
            .iter()
            .filter(|info| !info.keys.is_empty() && !matches!(info.action, Action::Go(_)));
        let rows = keyed.map(|info| (info.name.clone(), outbox::keys(right, info.action).into()));
        let rows = rows.collect();
        table(right, text!("keys-shortcuts"), rows);
    });
}

fn table(ui: &mut Ui, title: Text, rows: Vec<(Text, Text)>) {
    ui.label(theme::strong(&title));
    egui::Grid::new(title).min_row_height(0.0).spacing([space::L, space::S]).show(ui, |ui| {
        for (what, how) in rows {
            ui.label(what);
            ui.weak(how);
            ui.end_row();
        }
    });
}

pub fn about(ui: &mut Ui) {
    ui.label(text!("dialog-about-version", version = env!("CARGO_PKG_VERSION")));
    ui.label(text!("dialog-about-licence"));
    let licences = [
        (text!("dialog-about-typeface"), include_str!("../../../assets/fonts/LICENSE-Inter.txt")),
        (text!("dialog-about-icons"), include_str!("../../../assets/fonts/LICENSE-Phosphor.txt")),
    ];
    for (title, licence) in licences {
        widgets::collapsing(&title, &title).show(ui, |ui| ui.small(licence));
    }
}
