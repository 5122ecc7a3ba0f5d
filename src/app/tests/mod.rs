//! Tests that use the window as a user does, finding everything by its label.

mod answers;
mod comparing;
mod editing;
mod files;
mod hours;
mod month;
mod problems;
mod pseudo_language;
mod publishing;
mod recovering;
mod replanning;
mod sentences;
mod setup;
mod spreadsheets;
mod swapping;

use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use egui::{Event, Key, Modifiers, Pos2, Role};
use egui_kittest::kittest::{NodeT, Queryable};
use egui_kittest::{Harness, Node};
use tempfile::TempDir;

use super::command::{Command, Destination};
use super::file_dialog::FileDialog;
use super::{App, theme};
use crate::document::ScoredWard;
use crate::test_support::SMALL_WARD;

/// Far longer than anything takes. It only keeps a broken test from hanging.
const HANG_GUARD: Duration = Duration::from_secs(600);

struct Window {
    harness: Harness<'static, App>,
    folder: TempDir,
}

impl Window {
    fn new() -> Self {
        Self::start_in(TempDir::new().unwrap())
    }

    fn start_in(folder: TempDir) -> Self {
        let settings = Some(folder.path().join("settings.ron"));
        let mut app = App::new(&egui::Context::default(), settings, FileDialog::default());
        // No search ends by the clock: a test waits for what it needs, and then stops it.
        app.settings.seconds = 2 * HANG_GUARD.as_secs() as u32;
        app.settings.run_seconds = app.settings.seconds;
        app.settings.seed = Some(1);
        let frame = |ui: &mut egui::Ui, app: &mut App| {
            app.logic(ui);
            app.ui(ui);
        };
        let builder = Harness::builder().with_size([1700.0, 800.0]).with_step_dt(0.05);
        Self {
            harness: builder.with_context_setup(theme::install).build_ui_state(frame, app),
            folder,
        }
    }

    /// With a roster that keeps every rule.
    fn on_small_ward() -> Self {
        let mut window = Self::new();
        let file = window.write("small.ron", SMALL_WARD);
        window.open(&file);
        window
    }

    fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    fn write(&self, name: &str, text: &str) -> PathBuf {
        std::fs::write(self.path(name), text).unwrap();
        self.path(name)
    }

    fn open(&mut self, file: &Path) {
        self.apply(Command::Leave(Destination::File(file.to_owned())));
    }

    fn apply(&mut self, command: Command) {
        let ctx = self.harness.ctx.clone();
        self.harness.state_mut().apply(&ctx, command);
        self.settle();
    }

    fn scored(&self) -> &ScoredWard {
        self.harness.state().document().unwrap().scored()
    }

    fn row(&self, nurse: usize) -> String {
        let scored = self.scored();
        let codes = scored.roster.row(nurse).iter().map(|&code| scored.ward.code_text(code));
        codes.collect::<Vec<_>>().join(" ")
    }

    fn settle(&mut self) {
        self.harness.run_steps(4);
    }

    fn shows(&self, text: &str) -> bool {
        self.harness.query_all_by_label_contains(text).next().is_some()
    }

    #[track_caller]
    fn expect(&self, text: &str) {
        let labels = || -> Vec<String> {
            let nodes = self.harness.query_all_by(|_| true);
            nodes.filter_map(|node| node.accesskit_node().label()).collect()
        };
        assert!(self.shows(text), "\"{text}\" is not among {:?}", labels());
    }

    /// Of several with one label, the control drawn last: a menu's item, not the toolbar's.
    fn node<'a>(&'a self, label: &'a str) -> Node<'a> {
        let is_control = |node: &Node<'_>| {
            !matches!(node.accesskit_node().role(), Role::RowHeader | Role::Label)
        };
        self.harness.get_all_by_label(label).rfind(is_control).unwrap()
    }

    /// A cell, by the nurse and the day with which its label begins.
    fn cell(&self, start: &str) -> (Pos2, String) {
        let start = format!("{start},");
        let node =
            self.harness.get_by(|node| node.label().is_some_and(|label| label.starts_with(&start)));
        (node.rect().center(), node.accesskit_node().label().unwrap()[start.len() + 1..].to_owned())
    }

    fn says(&self, cell: &str) -> String {
        self.cell(cell).1
    }

    fn click(&mut self, label: &str) {
        self.node(label).click();
        self.settle();
    }

    fn menu(&mut self, menu: &str, item: &str) {
        self.click(menu);
        self.click(item);
    }

    fn select(&mut self, cell: &str) {
        self.drag(cell, cell);
    }

    fn drag(&mut self, from: &str, to: &str) {
        self.hold(from, to);
        self.harness.drop_at(self.cell(to).0);
        // Long enough that the next click is no double click.
        self.harness.run_steps(8);
    }

    /// Drags without letting go.
    fn hold(&mut self, from: &str, to: &str) {
        let (from, to) = (self.cell(from).0, self.cell(to).0);
        self.harness.hover_at(from);
        self.harness.drag_at(from);
        self.harness.hover_at(to);
        self.settle();
    }

    fn right_click(&mut self, label: &str) {
        self.harness.get_all_by_label_contains(label).next().unwrap().click_secondary();
        self.settle();
    }

    fn press(&mut self, modifiers: Modifiers, key: Key) {
        self.harness.key_press_modifiers(modifiers, key);
        self.settle();
    }

    fn send(&mut self, event: Event) {
        self.harness.event(event);
        self.settle();
    }

    fn write_text(&mut self, text: &str) {
        self.send(Event::Text(text.to_owned()));
    }

    /// Answers the file dialog.
    fn choose(&mut self, file: &Path) {
        self.write_text(file.to_str().unwrap());
        self.press(Modifiers::NONE, Key::Enter);
    }

    #[track_caller]
    fn wait_until(&mut self, holds: impl Fn(&Self) -> bool) {
        let began = Instant::now();
        while !holds(self) {
            assert!(began.elapsed() < HANG_GUARD, "it never happened");
            std::thread::sleep(Duration::from_millis(50));
            self.harness.step();
        }
        self.settle();
    }

    fn wait_for_search(&mut self) {
        self.wait_until(|window| window.harness.state().document().unwrap().progress().is_none());
    }
}
