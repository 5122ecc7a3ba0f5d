//! The pages of the Help menu, other than the legend.

use egui::Ui;

use crate::app::action::{Action, ENTRIES};
use crate::app::outbox;
use crate::app::theme::{self, space};

const GRID: [(&str, &str); 17] = [
    ("Move", "Arrows, Tab, Enter"),
    ("Move far", "Home, End, Ctrl+arrow"),
    ("Enter a shift", "Type its code or name"),
    ("Enter a day off", "Type -"),
    ("Select a block", "Drag, or hold Shift"),
    ("Select more", "Ctrl+click"),
    ("Select a row or a day", "Click its name or date"),
    ("Paint", "Take the brush, then drag"),
    ("Stop painting", "Esc"),
    ("Swap", "Select, then drag it"),
    ("Freeze the days so far", "Click above a date"),
    ("More to do here", "Right-click"),
    ("Scroll sideways", "Shift+wheel"),
    ("Go to the menus", "F6, then Tab"),
    ("Go to the side panel", "Shift+F6, then Tab"),
    ("Go back to the grid", "Esc"),
    ("Go to a view", "Ctrl+1 to Ctrl+9"),
];

pub fn keys(ui: &mut Ui) {
    ui.columns_const(|[left, right]| {
        table(left, "On the grid", GRID.map(|(what, how)| (what, how.to_owned())).into());
        let keyed = ENTRIES
            .iter()
            .filter(|entry| !entry.keys.is_empty() && !matches!(entry.action, Action::Go(_)));
        let rows = keyed
            .map(|entry| (entry.label.trim_end_matches('…'), outbox::keys(right, entry.action)));
        let rows = rows.collect();
        table(right, "Shortcuts", rows);
    });
}

fn table(ui: &mut Ui, title: &str, rows: Vec<(&str, String)>) {
    ui.label(theme::strong(title));
    egui::Grid::new(title).min_row_height(0.0).spacing([space::L, space::S]).show(ui, |ui| {
        for (what, how) in rows {
            ui.label(what);
            ui.weak(how);
            ui.end_row();
        }
    });
}

pub fn about(ui: &mut Ui) {
    ui.label(format!("Version {}. A roster editor for head nurses.", env!("CARGO_PKG_VERSION")));
    ui.label("Free to use and share under the MIT or the Apache 2.0 licence, as you prefer.");
    let licences = [
        ("The Inter typeface", include_str!("../../../assets/fonts/LICENSE-Inter.txt")),
        ("Phosphor icons", include_str!("../../../assets/fonts/LICENSE-Phosphor.txt")),
    ];
    for (title, licence) in licences {
        ui.collapsing(title, |ui| ui.small(licence));
    }
}
