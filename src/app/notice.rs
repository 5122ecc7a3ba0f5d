//! A short message that needs no answer and goes away by itself.

use std::time::Duration;

use egui::{Align2, Area, Context, Frame, Id, Order, RichText, vec2};

use super::theme::{self, Palette, space};
use crate::text::Text;

const SECONDS_SHOWN: f64 = 6.0;

#[derive(Default)]
pub struct Notice {
    text: Text,
    /// When it disappears, on egui's clock.
    until: f64,
}

impl Notice {
    pub fn post(&mut self, ctx: &Context, text: Text) {
        *self = Self { text, until: ctx.time() + SECONDS_SHOWN };
        ctx.request_repaint();
    }

    pub fn show(&self, ctx: &Context) {
        let left = self.until - ctx.time();
        if left <= 0.0 {
            return;
        }
        ctx.request_repaint_after(Duration::from_secs_f64(left));
        let palette = Palette::of(ctx);
        let area =
            Area::new(Id::unique(("notice", &self.text))).order(Order::Tooltip).interactable(false);
        area.anchor(Align2::CENTER_BOTTOM, vec2(0.0, -2.0 * space::XL)).show(ctx, |ui| {
            let frame = Frame::popup(ui.style()).fill(palette.text);
            frame.inner_margin(theme::margin(space::L, space::M)).show(ui, |ui| {
                ui.set_max_width(ctx.content_rect().width() * 0.7);
                let label = ui.label(RichText::new(&self.text).color(palette.surface));
                ctx.accesskit_node_builder(label.id, |node| {
                    node.set_live(egui::accesskit::Live::Polite)
                });
            });
        });
    }
}
