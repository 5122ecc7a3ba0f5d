//! An open ward, with the views on it and where they stand.

use egui::{CentralPanel, Frame, Panel, Ui};

use super::command::Outbox;
use super::grid::Grid;
use super::problems::ProblemList;
use super::theme::{self, Palette, space};
use super::{status, toolbar};
use crate::document::{Document, Settings};

pub struct Desk {
    pub document: Document,
    pub grid: Grid,
    pub list: ProblemList,
}

impl Desk {
    pub fn new(document: Document) -> Self {
        Self { document, grid: Grid::default(), list: ProblemList::default() }
    }

    /// `is_blocked` says that a dialog has the keyboard.
    pub fn show(&mut self, ui: &mut Ui, settings: &Settings, is_blocked: bool, out: &mut Outbox) {
        let (document, palette) = (&self.document, Palette::of(ui));
        let bar = |down: f32| {
            Frame::new().fill(palette.chrome).inner_margin(theme::margin(space::M, down))
        };
        Panel::top("toolbar")
            .frame(bar(space::S))
            .show(ui, |ui| toolbar::show(ui, document, self.grid.brush, settings, out));
        Panel::bottom("status").frame(bar(0.0)).show(ui, |ui| status::show(ui, document));
        self.grid.preview = None;
        if settings.show_problems {
            Panel::right("problems")
                .frame(bar(space::M))
                .default_size(320.0)
                .size_range(260.0..=(ui.available_width() / 2.0).max(260.0))
                .show(ui, |ui| {
                    self.grid.preview = self.list.show(ui, document.sheet(), &self.grid, out)
                });
        }
        CentralPanel::no_frame()
            .frame(Frame::new().fill(palette.surface))
            .show(ui, |ui| self.grid.show(ui, document.sheet(), is_blocked, out));
    }
}
