//! One row of the list.

use std::sync::Arc;

use egui::{Align2, Color32, Galley, Response, Role, Sense, StrokeKind, Ui, WidgetInfo, vec2};

use crate::app::theme::{self, Icon, Palette, size, space};
use crate::app::widgets;
use crate::document::{ProblemGroup, ScoredWard};
use crate::score::{Severity, Violation};
use crate::text::{say, text};
use crate::ward::Ward;

const HEADING_HEIGHT: f32 = 30.0;
/// Between two cards.
pub const GAP: f32 = space::S;
const PADDING: f32 = 6.0;
const INDENT: f32 = 28.0;
const FOOTNOTE_HEIGHT: f32 = 16.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ListRow {
    /// With the number of problems under it.
    Heading(ProblemGroup, usize),
    /// By its position in `Problems::all`.
    Problem(usize),
}

impl ListRow {
    pub fn height(self, ui: &Ui, scored: &ScoredWard, width: f32) -> f32 {
        match self {
            Self::Heading(..) => HEADING_HEIGHT,
            Self::Problem(index) => {
                card_height(&sentence(ui, &scored.ward, &scored.problems.all[index], width)) + GAP
            }
        }
    }
}

/// Returns its height.
pub fn heading(ui: &mut Ui, heading: ProblemGroup, count: usize) -> f32 {
    let palette = Palette::of(ui);
    let (title, colour) = match heading {
        ProblemGroup::Open(Severity::Must) => (text!("problems-group-must", count), palette.must),
        ProblemGroup::Open(Severity::Serious) => {
            (text!("problems-group-serious", count), palette.serious)
        }
        ProblemGroup::Open(Severity::Wish) => (text!("problems-group-wish", count), palette.wish),
        ProblemGroup::Frozen => (text!("problems-group-frozen", count), palette.muted),
    };
    ui.add_space(space::M + space::XS);
    ui.label(theme::strong(title).color(colour));
    HEADING_HEIGHT
}

pub fn problem(
    ui: &mut Ui,
    scored: &ScoredWard,
    violation: &Violation,
    width: f32,
    is_lit: bool,
) -> Response {
    let palette = Palette::of(ui);
    let severity = violation.severity();
    let text = sentence(ui, &scored.ward, violation, width);
    let size = vec2(width, card_height(&text));
    let (rect, response) = ui.allocate_exact_size(size, Sense::click());
    response.widget_info(|| WidgetInfo::selected(Role::ListItem, true, is_lit, text.text()));

    let colour = palette.severity(severity);
    let (fill, border) = match (is_lit, response.hovered() || response.has_focus()) {
        (true, _) => (palette.tint(colour), colour),
        (false, true) => (palette.surface, palette.muted),
        (false, false) => (palette.surface, palette.line),
    };
    let painter = ui.painter();
    painter.rect(rect, theme::RADIUS, fill, (1.0, border), StrokeKind::Inside);
    let badge = rect.min + vec2(INDENT / 2.0 + 1.0, PADDING + size::ICON / 2.0);
    widgets::paint_icon(painter, badge, Icon::of(severity), size::ICON, colour);
    painter.galley(rect.min + vec2(INDENT, PADDING), text, palette.text);

    let foot = rect.shrink(PADDING);
    let font = theme::regular(size::SMALL);
    let penalty = (severity != Severity::Must)
        .then(|| text!("problems-penalty", penalty = violation.score.penalty));
    let penalty = painter.text(
        foot.max,
        Align2::RIGHT_BOTTOM,
        penalty.unwrap_or_default(),
        font.clone(),
        palette.muted,
    );
    let room = penalty.left() - rect.left() - INDENT - space::M;
    let rule = widgets::one_line(painter, say::heading(&scored.ward, violation.origin), font, room);
    painter.galley(
        egui::pos2(rect.left() + INDENT, foot.bottom() - rule.size().y),
        rule,
        palette.muted,
    );
    response.on_hover_cursor(egui::CursorIcon::PointingHand)
}

/// A link in the foot of a card. Returns whether it was clicked.
pub fn why_not(ui: &mut Ui, card: egui::Rect) -> bool {
    let foot = card.shrink(PADDING).with_min_y(card.bottom() - PADDING - FOOTNOTE_HEIGHT + 2.0);
    let link = egui::Link::new(egui::RichText::new(text!("action-why-not")).small());
    ui.place(foot.shrink2(vec2(foot.width() / 2.0 - 30.0, 0.0)), link)
        .accessible_name(text!("problems-why-not-grant-it"))
        .clicked()
}

fn card_height(sentence: &Galley) -> f32 {
    sentence.size().y + FOOTNOTE_HEIGHT + 2.0 * PADDING
}

fn sentence(ui: &Ui, ward: &Ward, violation: &Violation, width: f32) -> Arc<Galley> {
    let font = theme::regular(size::GRID);
    ui.painter().layout(
        say::violation(ward, violation).to_string(),
        font,
        Color32::PLACEHOLDER,
        width - INDENT - PADDING,
    )
}
