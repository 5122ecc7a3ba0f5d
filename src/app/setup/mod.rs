//! The views in which the ward itself is set up.
//!
//! They edit a draft. Each change to it goes into the ward at once if it makes sense, and otherwise
//! waits in the draft with the reason shown beside it.

mod calendar;
mod cover;
mod fairness;
mod leave;
mod nurse;
mod requests;
mod rules;
mod shifts;
mod staff;
mod ward;

use std::sync::Arc;

use egui::{Align, Frame, Layout, Panel, ScrollArea, Ui};

use super::action::{EditAction, FileAction, Tab};
use super::command::Command;
use super::dialogs::Removal;
use super::outbox::Outbox;
use super::theme::{self, Icon, Palette, SCROLL_BAR, space};
use super::widgets;
use crate::document::Sheet;
use crate::score::Severity;
use crate::text::say;
use crate::ward::{Named, Section, ValidationError, Ward};

#[cfg(test)]
pub use rules::sentence::show as rule_sentence;

const WIDEST_PAGE: f32 = 1180.0;

pub struct Setup {
    draft: Ward,
    /// The revision of the sheet that the draft was made from.
    revision: u64,
    /// Why the draft is not the ward.
    pub error: Option<ValidationError>,
    staff: staff::Staff,
    catalogue: rules::Catalogue,
    leave: leave::LeaveForm,
}

/// What the pages share.
struct Page<'a> {
    ward: &'a mut Ward,
    sheet: &'a Sheet,
    error: Option<&'a ValidationError>,
    out: &'a mut Outbox,
}

impl Setup {
    pub fn new(sheet: &Sheet) -> Self {
        Self {
            draft: sheet.ward.clone(),
            revision: sheet.revision,
            error: None,
            staff: staff::Staff::default(),
            catalogue: rules::Catalogue::default(),
            leave: leave::LeaveForm::new(&sheet.ward),
        }
    }

    pub fn show(&mut self, ui: &mut Ui, tab: Tab, sheet: &Sheet, out: &mut Outbox) {
        if self.revision != sheet.revision || self.banner(ui) {
            (self.draft, self.revision, self.error) = (sheet.ward.clone(), sheet.revision, None);
        }
        let before = self.draft.clone();
        let mut page = Page { ward: &mut self.draft, sheet, error: self.error.as_ref(), out };
        ui.push_id(tab, |ui| match tab {
            Tab::Roster | Tab::Compare => {}
            Tab::Staff => self.staff.show(ui, &mut page),
            Tab::Shifts => shifts::show(ui, &mut page),
            Tab::Cover => cover::show(ui, &mut page),
            Tab::Rules => rules::show(ui, &mut page, &mut self.catalogue),
            Tab::Requests => requests::show(ui, &mut page, &mut self.leave),
            Tab::Fairness => fairness::show(ui, &mut page),
            Tab::Ward => ward::show(ui, &mut page),
        });
        if self.draft != before {
            // All that is typed into one field is one undo step.
            let field = ui.memory(|memory| memory.focused()).filter(|_| ui.text_edit_focused());
            let gesture = field.or(ui.dragged_id()).map(|id| id.value());
            out.send(Command::Draft(Box::new(self.draft.clone()), tab.change(), gesture));
        }
    }

    /// Returns whether she takes the change back.
    fn banner(&self, ui: &mut Ui) -> bool {
        let (Some(error), palette) = (&self.error, Palette::of(ui)) else { return false };
        let frame = Frame::new()
            .fill(palette.tint(palette.must))
            .inner_margin(theme::margin(space::L, space::M));
        let banner = Panel::bottom("error").frame(frame).show(ui, |ui| {
            ui.horizontal(|ui| {
                let is_taken_back = ui.button("Take it back").clicked();
                ui.add(
                    egui::Label::new(format!(
                        "Your change is not in the ward yet. {}",
                        say::fault(error)
                    ))
                    .wrap(),
                );
                is_taken_back
            })
        });
        banner.inner.inner
    }
}

impl Page<'_> {
    /// A title and a hint, with `tools` under them and `body` scrolling below.
    fn frame(
        &mut self,
        ui: &mut Ui,
        title: &str,
        hint: &str,
        body: impl FnOnce(&mut Self, &mut Ui),
    ) {
        Frame::new().inner_margin(theme::margin(space::L, space::M)).show(ui, |ui| {
            self.heading(ui, title, hint);
            ScrollArea::both().auto_shrink(false).show(ui, |ui| {
                ui.set_max_width((ui.available_width() - SCROLL_BAR).min(WIDEST_PAGE));
                body(self, ui);
                ui.add_space(space::L);
            });
        });
    }

    fn heading(&mut self, ui: &mut Ui, title: &str, hint: &str) {
        ui.horizontal(|ui| {
            ui.heading(title);
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                ui.spacing_mut().item_spacing.x = space::S;
                self.out.icon_tool(ui, FileAction::Save);
                self.out.icon_tool(ui, EditAction::Redo);
                self.out.icon_tool(ui, EditAction::Undo);
            });
        });
        ui.weak(hint);
    }

    /// Says what is wrong with an entry, if anything is.
    fn error_at(&self, ui: &mut Ui, section: Section, entry: Option<usize>) {
        if let Some(error) =
            self.error.filter(|error| (error.section, error.entry) == (section, entry))
        {
            let colour = Palette::of(ui).must;
            widgets::remark(
                ui,
                Icon::of(Severity::Must),
                colour,
                egui::RichText::new(say::fault(error)).color(colour),
            );
        }
    }

    /// Removes something, asking first if more goes with it.
    fn remove(&mut self, what: &str, removal: impl FnOnce(&mut Ward)) {
        let mut after = self.ward.clone();
        removal(&mut after);
        after.drop_loose_ends();
        match self.ward.losses(&after) {
            losses if losses.is_empty() => *self.ward = after,
            losses => self.out.send(Command::AskToRemove(Box::new(Removal {
                what: what.to_owned(),
                losses: losses
                    .into_iter()
                    .map(|loss| say::loss(self.ward, loss).to_string())
                    .collect(),
                after,
            }))),
        }
    }

    /// A field for the name of something that the rest of the ward refers to.
    fn name_field(
        &mut self,
        ui: &mut Ui,
        field: &str,
        width: f32,
        kind: Named,
        name: &mut String,
    ) -> bool {
        let (old, taken) = (name.clone(), self.ward.names(kind));
        let read = |text: &str| match text.trim() {
            "" => Err("This cannot be blank.".to_owned()),
            text if text != old && taken.iter().any(|name| name == text) => {
                Err(format!("\"{text}\" is in use already."))
            }
            text if kind == Named::Code
                && (text == crate::ward::OFF || text.contains(char::is_whitespace)) =>
            {
                Err("A code has no spaces, and \"-\" is kept for a day off.".to_owned())
            }
            text => Ok(text.to_owned()),
        };
        let changed = super::form::parsed(ui, field, width, name, String::clone, read);
        if changed {
            self.ward.follow_renaming(kind, &old, name);
        }
        changed
    }
}

/// Writes an entry back, or with none removes it. An untouched list stays shared.
fn put<T: Clone + PartialEq>(list: &mut Arc<Vec<T>>, index: usize, entry: Option<T>) {
    match entry {
        Some(entry) if list.get(index).is_none_or(|old| *old == entry) => {}
        Some(entry) => Arc::make_mut(list)[index] = entry,
        None => drop(Arc::make_mut(list).remove(index)),
    }
}

fn add_button(ui: &mut Ui, label: &str) -> bool {
    ui.add(egui::Button::new((Icon::ADD.text(), label))).accessible_name(label).clicked()
}

fn remove_button(ui: &mut Ui, name: &str) -> bool {
    ui.add(widgets::flat(Some(Icon::REMOVE), ""))
        .accessible_name(name)
        .on_hover_text(name)
        .clicked()
}

/// A card with `tools` at its top right and `body` beside them.
fn entry_card(ui: &mut Ui, tools: impl FnOnce(&mut Ui), body: impl FnOnce(&mut Ui)) {
    widgets::card(ui, |ui| {
        ui.with_layout(Layout::right_to_left(Align::Min), |ui| {
            ui.spacing_mut().item_spacing.x = space::S;
            ui.horizontal(tools);
            ui.with_layout(Layout::top_down(Align::Min), body);
        });
    });
}

fn subheading(ui: &mut Ui, title: &str) {
    ui.add_space(space::M);
    ui.label(theme::strong(title));
}
