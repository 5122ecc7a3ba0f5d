//! The views in which the ward itself is set up.
//!
//! They edit a draft of the ward. Each change is committed at once if the draft is valid. Otherwise
//! it stays in the draft, and the error is shown beside its entry.

mod calendar;
mod cover;
mod fairness;
mod holidays;
mod hours;
mod leave;
mod nights;
mod nurse;
mod requests;
mod rules;
mod shift_details;
mod shifts;
mod staff;
mod ward;

use std::sync::Arc;

use egui::{Align, Frame, Layout, Panel, ScrollArea, Ui};

use super::action::{EditAction, FileAction, Tab};
use super::command::{Command, Removal};
use super::outbox::Outbox;
use super::theme::{self, Icon, Palette, SCROLL_BAR, space};
use super::{form, widgets};
use crate::document::ScoredWard;
use crate::score::Severity;
use crate::text::{Text, say, text};
use crate::ward::{Named, Section, ValidationError, Ward};

#[cfg(test)]
pub use rules::sentence::show as rule_sentence;

const WIDEST_PAGE: f32 = 1180.0;

pub struct Setup {
    draft: Ward,
    /// The revision of the ward that the draft was made from.
    revision: u64,
    /// Why the draft could not be committed.
    pub error: Option<ValidationError>,
    staff: staff::StaffPage,
    picker: rules::RulePicker,
    leave: leave::LeaveForm,
}

/// What the pages share.
struct SetupPage<'a> {
    ward: &'a mut Ward,
    scored: &'a ScoredWard,
    error: Option<&'a ValidationError>,
    out: &'a mut Outbox,
}

impl Setup {
    pub fn new(scored: &ScoredWard) -> Self {
        Self {
            draft: scored.ward.clone(),
            revision: scored.revision,
            error: None,
            staff: staff::StaffPage::default(),
            picker: rules::RulePicker::default(),
            leave: leave::LeaveForm::new(&scored.ward),
        }
    }

    pub fn show(&mut self, ui: &mut Ui, tab: Tab, scored: &ScoredWard, out: &mut Outbox) {
        if self.revision != scored.revision || self.banner(ui) {
            self.draft = scored.ward.clone();
            self.revision = scored.revision;
            self.error = None;
        }
        let before = self.draft.clone();
        let mut page = SetupPage { ward: &mut self.draft, scored, error: self.error.as_ref(), out };
        ui.push_id(tab, |ui| match tab {
            Tab::Roster | Tab::Compare => {}
            Tab::Staff => self.staff.show(ui, &mut page),
            Tab::Shifts => shifts::show(ui, &mut page),
            Tab::Cover => cover::show(ui, &mut page),
            Tab::Rules => rules::show(ui, &mut page, &mut self.picker),
            Tab::Requests => requests::show(ui, &mut page, &mut self.leave),
            Tab::Fairness => fairness::show(ui, &mut page),
            Tab::Ward => ward::show(ui, &mut page),
        });
        if self.draft != before {
            // All that is typed into one field is one undo step.
            let field = ui.memory(|memory| memory.focused()).filter(|_| ui.text_edit_focused());
            let gesture = field.or(ui.dragged_id()).map(|id| id.value());
            out.send(Command::Draft(Box::new(self.draft.clone()), tab.undo_title(), gesture));
        }
    }

    /// Shows the draft's error, if it has one. Returns whether the user chose to drop the change.
    fn banner(&self, ui: &mut Ui) -> bool {
        let Some(error) = &self.error else { return false };
        let palette = Palette::of(ui);
        let frame = Frame::new()
            .fill(palette.tint(palette.must))
            .inner_margin(theme::margin(space::L, space::M));
        let banner = Panel::bottom("error").frame(frame).show(ui, |ui| {
            ui.horizontal(|ui| {
                let is_taken_back = ui.button(text!("setup-take-it-back")).clicked();
                ui.add(
                    egui::Label::new(text!("setup-draft-refused", reason = say::fault(error)))
                        .wrap(),
                );
                is_taken_back
            })
        });
        banner.inner.inner
    }
}

impl SetupPage<'_> {
    /// A title and a hint, with `body` scrolling below them.
    fn frame(
        &mut self,
        ui: &mut Ui,
        title: Text,
        hint: Text,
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

    fn heading(&mut self, ui: &mut Ui, title: Text, hint: Text) {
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

    /// Removes something, asking first if anything else would be lost with it.
    fn remove(&mut self, name: impl Into<Text>, removal: impl FnOnce(&mut Ward)) {
        let mut after = self.ward.clone();
        removal(&mut after);
        after.drop_loose_ends();
        after.keep_full_time_of(self.ward);
        self.change_or_ask(after, text!("setup-remove-question", name = name.into()));
    }

    /// Makes `after` the draft if nothing else is lost by that, and otherwise asks `question` first.
    fn change_or_ask(&mut self, after: Ward, question: Text) {
        let losses = self.ward.losses(&after).into_iter();
        let losses: Vec<Text> = losses.map(|loss| say::loss(self.ward, loss)).collect();
        if losses.is_empty() {
            *self.ward = after;
        } else {
            self.out.send(Command::AskToRemove(Box::new(Removal { question, losses, after })));
        }
    }

    /// A field for the name of something that the rest of the ward refers to.
    fn name_field(
        &mut self,
        ui: &mut Ui,
        field: Text,
        width: f32,
        kind: Named,
        name: &mut String,
    ) -> bool {
        let old = name.clone();
        let taken = self.ward.names(kind);
        let read = |text: &str| match text.trim() {
            "" => Err(text!("setup-name-blank")),
            text if text != old && taken.iter().any(|name| name == text) => {
                Err(text!("setup-name-taken", name = text))
            }
            text if kind == Named::Code
                && (text == crate::ward::OFF || text.contains(char::is_whitespace)) =>
            {
                Err(text!("setup-bad-code"))
            }
            text => Ok(text.to_owned()),
        };
        let changed = form::parsed(ui, field, width, name, String::clone, read);
        if changed {
            self.ward.follow_renaming(kind, &old, name);
        }
        changed
    }
}

/// Writes an entry back, or removes it if it is `None`. An unchanged list is not copied.
fn put<T: Clone + PartialEq>(list: &mut Arc<Vec<T>>, index: usize, entry: Option<T>) {
    match entry {
        Some(entry) if list.get(index).is_none_or(|old| *old == entry) => {}
        Some(entry) => Arc::make_mut(list)[index] = entry,
        None => drop(Arc::make_mut(list).remove(index)),
    }
}

fn add_button(ui: &mut Ui, label: Text) -> bool {
    ui.add(egui::Button::new((Icon::ADD.text(), &label))).accessible_name(label).clicked()
}

fn remove_button(ui: &mut Ui, name: Text) -> bool {
    ui.add(widgets::icon_button(Icon::REMOVE)).accessible_name(&name).on_hover_text(name).clicked()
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

/// A subheading, and a row for each entry of a list that the rows themselves may shorten.
fn entry_rows(
    ui: &mut Ui,
    page: &mut SetupPage<'_>,
    title: Text,
    count: fn(&SetupPage<'_>) -> usize,
    row: fn(&mut Ui, &mut SetupPage<'_>, usize),
) {
    subheading(ui, title.clone());
    let mut index = 0;
    while index < count(page) {
        ui.push_id((&title, index), |ui| form::sentence(ui, |ui| row(ui, page, index)));
        index += 1;
    }
}

fn subheading(ui: &mut Ui, title: Text) {
    ui.add_space(space::M);
    ui.label(theme::strong(title));
}
