//! An open ward, with the views on it and where they stand.

use egui::{CentralPanel, FocusDirection, Frame, Key, Modifiers, Panel, Ui};
use jiff::civil::Date;

use super::action::Tab;
use super::grid::{Grid, Overlay};
use super::outbox::Outbox;
use super::problems::ProblemList;
use super::setup::Setup;
use super::side::{Proposal, Side, Versions};
use super::theme::{self, Palette, space};
use super::{compare, review, status, toolbar};
use crate::document::{Document, Held, Settings, Sheet};
use crate::text::text;
use crate::ward::Ward;

const NARROWEST_SIDE: f32 = 280.0;

pub struct Desk {
    pub document: Document,
    pub tab: Tab,
    pub setup: Setup,
    pub grid: Grid,
    pub list: ProblemList,
    pub side: Option<Side>,
    /// The latest comparison of methods.
    pub held: Option<Held>,
    /// The benchmark day before which she has chosen to edit without being asked.
    pub recording_up_to: Option<Date>,
    /// Whether she has been told that a search may change what she types.
    pub knows_of_pins: bool,
    /// The ward that `grid` and `list` have their positions from.
    laid_out: Ward,
}

impl Desk {
    pub fn new(document: Document) -> Self {
        Self {
            tab: Tab::Roster,
            setup: Setup::new(document.sheet()),
            laid_out: document.sheet().ward.clone(),
            document,
            grid: Grid::default(),
            list: ProblemList::default(),
            side: None,
            held: None,
            recording_up_to: None,
            knows_of_pins: false,
        }
    }

    /// Opens a panel, or closes it if it is the one that is open.
    pub fn toggle(&mut self, side: Side) {
        let is_open =
            self.side.as_ref().map(std::mem::discriminant) == Some(std::mem::discriminant(&side));
        self.tab = Tab::Roster;
        self.side = (!is_open).then_some(side);
    }

    /// The name of the version that the grid shows in place of the current roster.
    pub fn version_shown(&self) -> Option<&str> {
        Some(versions(&self.side)?.shown()?.0)
    }

    /// Forgets positions that no longer mean the same nurse, day or shift.
    pub fn follow(&mut self) {
        let (old, new) = (&self.laid_out, &self.document.sheet().ward);
        let same_staff =
            old.nurses.iter().map(|nurse| &nurse.id).eq(new.nurses.iter().map(|nurse| &nurse.id));
        if !same_staff || old.period != new.period || old.shifts.len() != new.shifts.len() {
            self.grid = Grid::default();
            self.list = ProblemList::default();
            self.laid_out = new.clone();
        }
        self.side.take_if(|side| !side.follow(&self.document));
    }

    /// `is_blocked` says that a dialog has the keyboard.
    pub fn show(&mut self, ui: &mut Ui, settings: &Settings, is_blocked: bool, out: &mut Outbox) {
        self.follow();
        let (document, palette) = (&self.document, Palette::of(ui));
        let bar = |down: f32| {
            Frame::new().fill(palette.chrome).inner_margin(theme::margin(space::M, down))
        };
        Panel::bottom("status").frame(bar(0.0)).show(ui, |ui| status::show(ui, document, out));
        if self.tab == Tab::Compare {
            return compare::show(ui, self.held.as_ref(), document.sheet(), settings, out);
        }
        if self.tab != Tab::Roster {
            let page = CentralPanel::no_frame().frame(Frame::new().fill(palette.chrome));
            page.show(ui, |ui| self.setup.show(ui, self.tab, document.sheet(), out));
            return;
        }
        Panel::top("toolbar")
            .frame(bar(space::S))
            .show(ui, |ui| toolbar::show(ui, document, self.grid.tool, settings, out));

        let banner = || Panel::bottom("banner").frame(bar(space::S).fill(palette.accent_tint));
        if let Some(name) = self.version_shown() {
            banner().show(ui, |ui| ui.label(text!("window-version-on-grid", name)));
        } else if let Some(comparison) = &document.findings().review {
            banner().show(ui, |ui| review::show(ui, comparison, out));
        }

        let (mut problem, mut proposal) = (None, Proposal::new());
        if self.side.is_some() || settings.show_problems {
            if !is_blocked && ui.input_mut(|input| input.consume_key(Modifiers::SHIFT, Key::F6)) {
                // With nothing in focus, the next control to be drawn takes it.
                ui.memory_mut(|memory| {
                    memory.stop_text_input();
                    memory.move_focus(FocusDirection::Next);
                });
            }
            let widest = (ui.available_width() / 2.0).max(NARROWEST_SIDE);
            let panel = Panel::right("side").frame(bar(space::M)).default_size(320.0);
            panel.size_range(NARROWEST_SIDE..=widest).show(ui, |ui| match &mut self.side {
                Some(side) => proposal = side.show(ui, document, settings, out),
                None => problem = self.list.show(ui, document.sheet(), &self.grid, out),
            });
        }

        let versions = versions(&self.side);
        let compared =
            versions.and_then(Versions::comparison).map(|comparison| &comparison.earlier);
        let partners = match &self.side {
            Some(Side::Partners(partners)) => &partners.ranked[..],
            _ => &[],
        };
        let issued = document.sheet().issued.as_ref().filter(|issued| !issued.changes.is_empty());
        let searched =
            document.roster_before_search().filter(|_| !matches!(self.side, Some(Side::Issued)));
        let earlier = compared.or(searched).or(issued.map(|issued| &issued.roster));
        let conflict = match &self.side {
            Some(Side::Question(question)) => &question.marked[..],
            _ => &[],
        };
        let overlay = Overlay { problem, earlier, proposal: &proposal, partners, conflict };
        let sheet: &Sheet =
            versions.and_then(Versions::shown).map_or(document.sheet(), |(_, sheet)| sheet);
        CentralPanel::no_frame()
            .frame(Frame::new().fill(palette.surface))
            .show(ui, |ui| self.grid.show(ui, sheet, overlay, is_blocked, out));
    }
}

fn versions(side: &Option<Side>) -> Option<&Versions> {
    match side {
        Some(Side::Versions(versions)) => Some(versions),
        _ => None,
    }
}
