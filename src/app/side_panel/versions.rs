//! Keeping versions, comparing two and going back to one.

use egui::{Align, Button, Key, Layout, TextEdit, Ui};

use super::changes;
use crate::app::action::ReplanAction;
use crate::app::outbox::Outbox;
use crate::app::theme::{self, Icon, space};
use crate::app::widgets;
use crate::document::{Edit, RosterComparison, ScoredWard};
use crate::text::{Text, text};
use crate::ward::Ward;

const ON_SCREEN: Text = text!("versions-current");

/// A version's name, or `None` for the current roster.
type VersionName = Option<String>;

#[derive(Default)]
pub struct VersionsPanel {
    name: String,
    /// What is compared. The grid shows the second.
    pair: Option<[VersionName; 2]>,
    compared: Option<ComparedPair>,
}

struct ComparedPair {
    pair: [VersionName; 2],
    revision: u64,
    comparison: RosterComparison,
    /// The second of the pair, if it is a version.
    shown: Option<ScoredWard>,
}

impl VersionsPanel {
    /// The version that the grid shows in place of the current roster, with its name.
    pub fn shown(&self) -> Option<(&str, &ScoredWard)> {
        let compared = self.compared.as_ref()?;
        compared.pair[1].as_deref().zip(compared.shown.as_ref())
    }

    pub fn comparison(&self) -> Option<&RosterComparison> {
        self.compared.as_ref().map(|compared| &compared.comparison)
    }

    pub(super) fn follow(&mut self, scored: &ScoredWard) {
        let is_current = |known: &ComparedPair| {
            known.revision == scored.revision && self.pair.as_ref() == Some(&known.pair)
        };
        if !self.compared.as_ref().is_some_and(is_current) {
            self.compared = self.pair.clone().and_then(|pair| compare(scored, pair));
            self.pair = self.compared.as_ref().map(|compared| compared.pair.clone());
        }
    }

    pub(super) fn show(&mut self, ui: &mut Ui, scored: &ScoredWard, out: &mut Outbox) {
        let pair = self.pair.clone();
        if self.compared.is_some() {
            self.comparing(ui, &scored.ward, out);
        } else {
            self.listing(ui, scored, out);
        }
        if pair != self.pair {
            ui.request_repaint();
        }
    }

    fn listing(&mut self, ui: &mut Ui, scored: &ScoredWard, out: &mut Outbox) {
        let ward = &scored.ward;
        ui.add_enabled_ui(scored.has_roster(), |ui| self.keeping(ui, out));
        let different =
            Button::new((Icon::DIFFERENT.text(), text!("action-make-a-different-roster")));
        out.button(ui, ReplanAction::Different, different)
            .on_hover_text(text!("versions-different-hint"));
        if ward.versions.is_empty() {
            ui.weak(text!("versions-none"));
        }
        for (index, version) in ward.versions.iter().enumerate().rev() {
            let name = &version.name;
            widgets::card(ui, |ui| {
                ui.label(theme::strong(name));
                if version.roster == ward.roster {
                    ui.weak(text!("versions-same"));
                }
                ui.horizontal(|ui| {
                    if ui
                        .button(text!("versions-compare"))
                        .accessible_name(text!("versions-compare-named", name))
                        .clicked()
                    {
                        self.pair = Some([Some(name.clone()), None]);
                    }
                    if ui
                        .button(text!("versions-go-back"))
                        .accessible_name(text!("versions-go-back-to", name))
                        .clicked()
                    {
                        out.edit(Edit::GoBack(index));
                    }
                    let remove = ui
                        .add(widgets::icon_button(Icon::REMOVE))
                        .accessible_name(text!("window-remove-named", name));
                    if remove.on_hover_text(text!("versions-remove-this-version")).clicked() {
                        out.edit(Edit::RemoveVersion(index));
                    }
                });
            });
        }
    }

    fn keeping(&mut self, ui: &mut Ui, out: &mut Outbox) {
        ui.horizontal(|ui| {
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                let pressed =
                    ui.add(widgets::primary(ui, None, text!("versions-keep-version"))).clicked();
                let field = TextEdit::singleline(&mut self.name)
                    .hint_text(text!("versions-name"))
                    .desired_width(f32::INFINITY);
                let field = ui
                    .add(field.margin(theme::margin(space::M, space::S)))
                    .accessible_name(text!("versions-name-of-the-version"));
                if pressed
                    || (field.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter)))
                {
                    out.edit(Edit::KeepVersion(std::mem::take(&mut self.name)));
                }
            });
        });
    }

    fn comparing(&mut self, ui: &mut Ui, ward: &Ward, out: &mut Outbox) {
        let (Some(pair), Some(compared)) = (&mut self.pair, &self.compared) else { return };
        let mut is_done = ui.link(text!("versions-all-versions")).clicked();
        ui.columns_const(|columns: &mut [Ui; 2]| {
            for ((ui, which), role) in columns
                .iter_mut()
                .zip(pair.iter_mut())
                .zip([text!("versions-compared-with"), text!("versions-on-the-grid")])
            {
                ui.spacing_mut().item_spacing.y = space::S;
                ui.weak(&role);
                pick(ui, ward, &role, which);
                let version =
                    ward.versions.iter().position(|version| which.as_ref() == Some(&version.name));
                if let Some(index) = version
                    && ui
                        .button(text!("versions-go-back"))
                        .accessible_name(text!("versions-go-back-to", name = title(which)))
                        .clicked()
                {
                    out.edit(Edit::GoBack(index));
                    is_done = true;
                }
            }
        });
        if ui
            .button((Icon::SWAP.text(), text!("versions-show-the-other")))
            .accessible_name(text!("versions-show-the-other"))
            .clicked()
        {
            pair.reverse();
        }
        changes::show(ui, ward, &compared.comparison, compared.pair.each_ref().map(title), out);
        if is_done {
            self.pair = None;
        }
    }
}

fn title(which: &VersionName) -> Text {
    which.as_ref().map_or(ON_SCREEN, Text::from)
}

fn pick(ui: &mut Ui, ward: &Ward, role: &Text, which: &mut VersionName) {
    let list = widgets::combo(role, title(which)).width(ui.available_width()).truncate();
    let list = list.show_ui(ui, |ui| {
        ui.spacing_mut().item_spacing.y = 0.0;
        ui.selectable_value(which, None, ON_SCREEN);
        for version in ward.versions.iter() {
            ui.selectable_value(which, Some(version.name.clone()), &version.name);
        }
    });
    list.response.accessible_name(role);
}

/// `None` if one of the two versions no longer exists.
fn compare(scored: &ScoredWard, pair: [VersionName; 2]) -> Option<ComparedPair> {
    let open = |which: &VersionName| {
        which.as_ref().map_or(Some(None), |name| scored.of_version(name).map(Some))
    };
    let (other, shown) = (open(&pair[0])?, open(&pair[1])?);
    let comparison = RosterComparison::between(
        other.as_ref().unwrap_or(scored),
        shown.as_ref().unwrap_or(scored),
    );
    Some(ComparedPair { pair, revision: scored.revision, comparison, shown })
}
