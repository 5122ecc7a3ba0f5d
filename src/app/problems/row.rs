//! One row of the list.

use std::sync::Arc;

use egui::{Align2, Color32, Galley, Response, Role, Sense, StrokeKind, Ui, WidgetInfo, vec2};

use crate::app::theme::{self, Icon, Palette, size, space};
use crate::app::widgets;
use crate::document::{Heading, Sheet};
use crate::score::{Severity, Violation};
use crate::text::say;

const HEADING_HEIGHT: f32 = 30.0;
const PADDING: f32 = 6.0;
const INDENT: f32 = 28.0;
const FOOTNOTE_HEIGHT: f32 = 16.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Row {
    /// With the number of problems under it.
    Heading(Heading, usize),
    /// By position.
    Problem(usize),
}

impl Row {
    pub fn height(self, ui: &Ui, sheet: &Sheet, width: f32) -> f32 {
        match self {
            Self::Heading(..) => HEADING_HEIGHT,
            Self::Problem(index) => {
                let text = sentence(ui, &sheet.ward, &sheet.problems.all[index], width).size().y;
                text + FOOTNOTE_HEIGHT + 2.0 * PADDING + space::S
            }
        }
    }
}

pub fn heading(ui: &mut Ui, heading: Heading, count: usize) {
    let palette = Palette::of(ui);
    let (name, colour) = match heading {
        Heading::Open(Severity::Must) => ("Must-rules", palette.must),
        Heading::Open(Severity::Serious) => ("Serious", palette.serious),
        Heading::Open(Severity::Wish) => ("Wishes", palette.wish),
        Heading::Frozen => ("In frozen days", palette.muted),
    };
    ui.add_space(space::M + space::XS);
    ui.label(theme::strong(format!("{name} ({count})")).color(colour));
}

pub fn problem(
    ui: &mut Ui,
    sheet: &Sheet,
    violation: &Violation,
    width: f32,
    is_lit: bool,
) -> Response {
    let (palette, severity) = (Palette::of(ui), violation.severity());
    let text = sentence(ui, &sheet.ward, violation, width);
    let size = vec2(width, text.size().y + FOOTNOTE_HEIGHT + 2.0 * PADDING);
    let (rect, response) = ui.allocate_exact_size(size, Sense::click());
    response.widget_info(|| {
        WidgetInfo::selected(Role::ListItem, true, is_lit, say::violation(&sheet.ward, violation))
    });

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

    let (foot, font) = (rect.shrink(PADDING), theme::regular(size::SMALL));
    let penalty =
        (severity != Severity::Must).then(|| format!("penalty {}", violation.score.penalty));
    let penalty = painter.text(
        foot.max,
        Align2::RIGHT_BOTTOM,
        penalty.unwrap_or_default(),
        font.clone(),
        palette.muted,
    );
    let room = penalty.left() - rect.left() - INDENT - space::M;
    let rule = widgets::one_line(
        painter,
        &say::heading(&sheet.ward, violation.origin).to_string(),
        font,
        room,
    );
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
    let link = egui::Link::new(egui::RichText::new("Why not?").small());
    ui.place(foot.shrink2(vec2(foot.width() / 2.0 - 30.0, 0.0)), link)
        .accessible_name("Why not grant it?")
        .clicked()
}

fn sentence(ui: &Ui, ward: &crate::ward::Ward, violation: &Violation, width: f32) -> Arc<Galley> {
    let font = theme::regular(size::GRID);
    ui.painter().layout(
        say::violation(ward, violation).to_string(),
        font,
        Color32::PLACEHOLDER,
        width - INDENT - PADDING,
    )
}
