//! The status bar: how good the roster is, how far the search has come, and whether it is saved.

use egui::{Align, Color32, Label, Layout, ProgressBar, RichText, Ui};

use super::action::{OutputAction, RosterAction};
use super::outbox::Outbox;
use super::theme::{self, Icon, Palette, space};
use super::widgets;
use crate::document::{Document, Heading, Sheet};
use crate::score::{Severity, Violation};
use crate::ward::words::counted;

pub fn show(ui: &mut Ui, document: &Document, out: &mut Outbox) {
    let palette = Palette::of(ui);
    ui.horizontal(|ui| {
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            ui.weak(saving(document));
            publishing(ui, document.sheet(), out);
            let findings = document.findings();
            let may_gain = findings.bound.is_some() && !findings.is_best;
            if may_gain && out.allows(RosterAction::Make) && ui.link("Keep looking").clicked() {
                out.ask(RosterAction::Make);
            }
            if let Some((spent, allowed)) = document.progress() {
                ui.add_space(space::M);
                let bar =
                    ProgressBar::new(spent.div_duration_f32(allowed).min(1.0)).fill(palette.accent);
                ui.add(bar.desired_width(140.0).desired_height(space::M))
                    .accessible_name("Progress");
                let left = (allowed - spent).as_secs_f32().ceil() as u32;
                ui.label(format!("Improving the roster, {}:{:02} left", left / 60, left % 60));
            }
            ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
                let (icon, colour, verdict) = verdict(document.sheet(), palette);
                widgets::icon(ui, icon, colour);
                ui.label(theme::strong(verdict).color(colour));
                let details = ui.add(Label::new(RichText::new(details(document))).truncate());
                if document.sheet().has_roster() {
                    details.on_hover_text(
                        "The penalty adds up the wishes that are not met, each by its weight. \
                         Lower is better.",
                    );
                }
            });
        });
    });
}

fn publishing(ui: &mut Ui, sheet: &Sheet, out: &mut Outbox) {
    let Some(issued) = sheet.issued.as_ref().filter(|_| sheet.has_roster()) else { return };
    if issued.changes.is_empty() {
        ui.weak("Published  ·").on_hover_text(format!("This is {}.", issued.title));
    } else if ui
        .link(format!("{} since publishing", counted(issued.changes.len(), "change")))
        .clicked()
    {
        out.ask(OutputAction::Changes);
    }
}

fn verdict(sheet: &Sheet, palette: &Palette) -> (Icon, Color32, String) {
    let is_must = |violation: &Violation| violation.severity() == Severity::Must;
    match sheet.problems.under(Heading::Open(Severity::Must)).len() {
        0 if sheet.problems.under(Heading::Frozen).iter().any(is_must) => {
            (Icon::DONE, palette.good, "All must-rules met after the benchmark day".to_owned())
        }
        0 if sheet.has_roster() => (Icon::DONE, palette.good, "All must-rules met".to_owned()),
        0 if !sheet.shortfalls.is_empty() => (
            Icon::of(Severity::Must),
            palette.must,
            "No roster can keep every must-rule".to_owned(),
        ),
        0 => (Icon::CALENDAR, palette.text, "No roster yet".to_owned()),
        broken => {
            let by = if sheet.has_roster() { "" } else { " by pins" };
            let text = format!("{} broken{by}", counted(broken, "must-rule"));
            (Icon::of(Severity::Must), palette.must, text)
        }
    }
}

fn details(document: &Document) -> String {
    let sheet = document.sheet();
    if !sheet.has_roster() {
        let next = "Pin days off and add requests, then press Make roster.";
        return sheet
            .shortfalls
            .first()
            .map_or(next.to_owned(), |finding| finding.sentence.to_string());
    }
    let findings = document.findings();
    let (granted, requests) = (sheet.marks.granted, sheet.marks.requests);
    let parts = [
        (requests > 0).then(|| format!("{granted} of {} granted", counted(requests, "request"))),
        Some(format!("Penalty {}", sheet.score.penalty)),
        match findings.bound.map(|bound| sheet.score.penalty - bound) {
            _ if findings.is_best => Some("No better roster exists under these rules".to_owned()),
            Some(gap @ 1..) if gap < sheet.score.penalty && sheet.score.keeps_every_must() => {
                Some(format!("The best possible is at most {gap} lower"))
            }
            _ => None,
        },
    ];
    parts.into_iter().flatten().collect::<Vec<String>>().join("  ·  ")
}

fn saving(document: &Document) -> String {
    match document.saved_at() {
        _ if document.has_unsaved_changes() => "Unsaved changes".to_owned(),
        Some(time) => time.strftime("Saved %H:%M").to_string(),
        None if document.home().file().is_some() => "Saved".to_owned(),
        None => "Not saved yet".to_owned(),
    }
}
