//! The status bar: how good the roster is, how far the search has come, and whether it is saved.

use egui::{Align, Color32, Label, Layout, ProgressBar, RichText, Ui};

use super::action::{OutputAction, RosterAction};
use super::outbox::Outbox;
use super::theme::{self, Icon, Palette, space};
use super::widgets;
use crate::document::{Document, ProblemGroup, ScoredWard};
use crate::score::{Severity, Violation};
use crate::text::{Joiner, Text, text};

pub fn show(ui: &mut Ui, document: &Document, out: &mut Outbox) {
    let palette = Palette::of(ui);
    ui.horizontal(|ui| {
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            ui.weak(saving(document));
            publishing(ui, document.scored(), out);
            let findings = document.search_summary();
            let may_gain = findings.bound.is_some() && !findings.is_best;
            if may_gain
                && out.allows(RosterAction::Make)
                && ui.link(text!("status-keep-looking")).clicked()
            {
                out.ask(RosterAction::Make);
            }
            if let Some((spent, allowed)) = document.progress() {
                ui.add_space(space::M);
                let bar =
                    ProgressBar::new(spent.div_duration_f32(allowed).min(1.0)).fill(palette.accent);
                ui.add(bar.desired_width(140.0).desired_height(space::M))
                    .accessible_name(text!("window-progress"));
                let left = (allowed - spent).as_secs_f32().ceil() as u32;
                let left = format!("{}:{:02}", left / 60, left % 60);
                ui.label(text!("status-searching", left));
            }
            ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
                let (icon, colour, verdict) = verdict(document.scored(), palette);
                widgets::icon(ui, icon, colour);
                ui.label(theme::strong(verdict).color(colour));
                let details = ui.add(Label::new(RichText::new(details(document))).truncate());
                if document.scored().has_roster() {
                    details.on_hover_text(text!("status-penalty-hint"));
                }
            });
        });
    });
}

fn publishing(ui: &mut Ui, scored: &ScoredWard, out: &mut Outbox) {
    let Some(last_issue) = scored.last_issue.as_ref().filter(|_| scored.has_roster()) else {
        return;
    };
    if last_issue.changes.is_empty() {
        ui.weak(Text::list([text!("status-published"), Text::default()], Joiner::Dots))
            .on_hover_text(text!("window-this-is-issue", issue = &last_issue.title));
    } else if ui.link(text!("status-changes", count = last_issue.changes.len())).clicked() {
        out.ask(OutputAction::Changes);
    }
}

fn verdict(scored: &ScoredWard, palette: &Palette) -> (Icon, Color32, Text) {
    let is_must = |violation: &Violation| violation.severity() == Severity::Must;
    match scored.problems.under(ProblemGroup::Open(Severity::Must)).len() {
        0 if scored.problems.under(ProblemGroup::Frozen).iter().any(is_must) => {
            (Icon::DONE, palette.good, text!("status-musts-met-after-frozen"))
        }
        0 if scored.has_roster() => (Icon::DONE, palette.good, text!("status-musts-met")),
        0 if !scored.shortfalls.is_empty() => {
            (Icon::of(Severity::Must), palette.must, text!("status-impossible"))
        }
        0 => (Icon::CALENDAR, palette.text, text!("status-no-roster-yet")),
        broken => {
            let text = match scored.has_roster() {
                true => text!("status-musts-broken", count = broken),
                false => text!("status-musts-broken-by-pins", count = broken),
            };
            (Icon::of(Severity::Must), palette.must, text)
        }
    }
}

fn details(document: &Document) -> Text {
    let scored = document.scored();
    if !scored.has_roster() {
        let next = text!("status-next-step");
        return scored.shortfalls.first().map_or(next, |finding| finding.sentence.clone());
    }
    let findings = document.search_summary();
    let (granted, requests) = (scored.marks.granted, scored.marks.requests);
    let parts = [
        (requests > 0).then(|| text!("status-requests", granted, count = requests)),
        Some(text!("status-penalty", penalty = scored.score.penalty)),
        match findings.bound.map(|bound| scored.score.penalty - bound) {
            _ if findings.is_best => Some(text!("status-optimal")),
            Some(gap @ 1..) if gap < scored.score.penalty && scored.score.keeps_every_must() => {
                Some(text!("status-gap", gap))
            }
            _ => None,
        },
    ];
    Text::list(parts.into_iter().flatten(), Joiner::Dots)
}

fn saving(document: &Document) -> Text {
    match document.saved_at() {
        _ if document.has_unsaved_changes() => text!("status-unsaved-changes"),
        Some(time) => text!("status-saved-at", time = Text::time(time.time())),
        None if document.binding().file().is_some() => text!("status-saved"),
        None => text!("status-not-saved-yet"),
    }
}
