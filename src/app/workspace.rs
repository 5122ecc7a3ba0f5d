//! An open ward, with the state of the views on it.

use egui::{CentralPanel, FocusDirection, Frame, IdSalt, Key, Modifiers, Panel, Ui};
use jiff::civil::Date;

use super::action::Tab;
use super::grid::{Overlay, RosterGrid};
use super::outbox::Outbox;
use super::problems::ProblemList;
use super::setup::Setup;
use super::side_panel::{Proposal, SidePanel, VersionsPanel};
use super::theme::{self, Palette, space};
use super::{compare, dialogs, review, status, toolbar};
use crate::document::{Document, MethodComparison, ScoredWard, Settings};
use crate::text::text;
use crate::ward::Ward;

const NARROWEST_SIDE: f32 = 280.0;

pub struct Workspace {
    pub document: Document,
    pub tab: Tab,
    pub setup: Setup,
    pub grid: RosterGrid,
    pub list: ProblemList,
    pub side_panel: Option<SidePanel>,
    /// The latest comparison of methods.
    pub method_comparison: Option<MethodComparison>,
    /// The benchmark day for which the user has chosen to edit frozen days without being asked.
    pub frozen_edits_allowed_for: Option<Date>,
    /// Whether the user has been told that a search may change cells that are not pinned.
    pub was_told_about_pins: bool,
    /// The ward to whose nurses, days and shifts the positions in `grid` and `list` refer.
    laid_out: Ward,
}

impl Workspace {
    pub fn new(document: Document) -> Self {
        Self {
            tab: Tab::Roster,
            setup: Setup::new(document.scored()),
            laid_out: document.scored().ward.clone(),
            document,
            grid: RosterGrid::default(),
            list: ProblemList::default(),
            side_panel: None,
            method_comparison: None,
            frozen_edits_allowed_for: None,
            was_told_about_pins: false,
        }
    }

    /// Opens a panel, or closes it if it is the one that is open.
    pub fn toggle(&mut self, side_panel: SidePanel) {
        let is_open = self.side_panel.as_ref().map(std::mem::discriminant)
            == Some(std::mem::discriminant(&side_panel));
        self.tab = Tab::Roster;
        self.side_panel = (!is_open).then_some(side_panel);
    }

    /// The name of the version that the grid shows in place of the current roster.
    pub fn version_shown(&self) -> Option<&str> {
        Some(versions(&self.side_panel)?.shown()?.0)
    }

    /// Catches up with the document. Resets the grid and the list if their positions no longer mean
    /// the same nurses, days and shifts, and closes a panel that is out of date.
    pub fn follow(&mut self) {
        let (old, new) = (&self.laid_out, &self.document.scored().ward);
        let same_staff =
            old.nurses.iter().map(|nurse| &nurse.id).eq(new.nurses.iter().map(|nurse| &nurse.id));
        if !same_staff || old.period != new.period || old.shifts.len() != new.shifts.len() {
            self.grid = RosterGrid::default();
            self.list = ProblemList::default();
            self.laid_out = new.clone();
        }
        self.side_panel.take_if(|side_panel| !side_panel.follow(&self.document));
    }

    /// `is_blocked` says that a dialog has the keyboard.
    pub fn show(&mut self, ui: &mut Ui, settings: &Settings, is_blocked: bool, out: &mut Outbox) {
        self.follow();
        let document = &self.document;
        let palette = Palette::of(ui);
        let bar = |down: f32| {
            Frame::new().fill(palette.chrome).inner_margin(theme::margin(space::M, down))
        };
        Panel::bottom("status").frame(bar(0.0)).show(ui, |ui| status::show(ui, document, out));
        if self.tab == Tab::Compare {
            return compare::show(
                ui,
                self.method_comparison.as_ref(),
                document.scored(),
                settings,
                out,
            );
        }
        if self.tab != Tab::Roster {
            let page = CentralPanel::no_frame().frame(Frame::new().fill(palette.chrome));
            page.show(ui, |ui| self.setup.show(ui, self.tab, document.scored(), out));
            return;
        }
        Panel::top("toolbar")
            .frame(bar(space::S))
            .show(ui, |ui| toolbar::show(ui, document, self.grid.tool, settings, out));

        let banner = || Panel::bottom("banner").frame(bar(space::S).fill(palette.accent_tint));
        if let Some(name) = self.version_shown() {
            banner().show(ui, |ui| ui.label(text!("window-version-on-grid", name)));
        } else if let Some(comparison) = &document.search_summary().review {
            banner().show(ui, |ui| review::show(ui, comparison, out));
        } else if document.scored().ward.offer_upgrade {
            banner().show(ui, |ui| dialogs::upgrade_banner(ui, &document.scored().ward, out));
        }

        let mut problem = None;
        let mut proposal = Proposal::new();
        if self.side_panel.is_some() || settings.show_problems {
            if !is_blocked && ui.input_mut(|input| input.consume_key(Modifiers::SHIFT, Key::F6)) {
                // With nothing in focus, the next control to be drawn takes it.
                ui.memory_mut(|memory| {
                    memory.stop_text_input();
                    memory.move_focus(FocusDirection::Next);
                });
            }
            let widest = (ui.available_width() / 2.0).max(NARROWEST_SIDE);
            let panel = Panel::right("side").frame(bar(space::M)).default_size(320.0);
            panel.size_range(NARROWEST_SIDE..=widest).show(ui, |ui| match &mut self.side_panel {
                Some(side_panel) => proposal = side_panel.show(ui, document, settings, out),
                None => problem = self.list.show(ui, document.scored(), &self.grid, out),
            });
            // egui names the panel's edge in English, and has no setting for that.
            let edge = ui.scope_id().with_salt(IdSalt::new("side")).with("__resize");
            ui.accesskit_node_builder(edge, |node| {
                node.set_label(text!("window-resize-panel").to_string())
            });
        }

        let versions = versions(&self.side_panel);
        let compared =
            versions.and_then(VersionsPanel::comparison).map(|comparison| &comparison.earlier);
        let partners = match &self.side_panel {
            Some(SidePanel::Partners(partners)) => &partners.ranked[..],
            _ => &[],
        };
        let last_issue = document
            .scored()
            .last_issue
            .as_ref()
            .filter(|last_issue| !last_issue.changes.is_empty());
        let searched = document
            .roster_before_search()
            .filter(|_| !matches!(self.side_panel, Some(SidePanel::LastIssue)));
        let earlier = compared.or(searched).or(last_issue.map(|last_issue| &last_issue.roster));
        let conflict = match &self.side_panel {
            Some(SidePanel::Why(question)) => &question.marked[..],
            _ => &[],
        };
        let overlay = Overlay { problem, earlier, proposal: &proposal, partners, conflict };
        let scored: &ScoredWard =
            versions.and_then(VersionsPanel::shown).map_or(document.scored(), |(_, scored)| scored);
        CentralPanel::no_frame()
            .frame(Frame::new().fill(palette.surface))
            .show(ui, |ui| self.grid.show(ui, scored, overlay, is_blocked, out));
    }
}

fn versions(side_panel: &Option<SidePanel>) -> Option<&VersionsPanel> {
    match side_panel {
        Some(SidePanel::Versions(versions)) => Some(versions),
        _ => None,
    }
}
