//! The look of the window: fonts, spacing and colours.

mod icon;
mod palette;

use crate::text::Text;
use std::sync::Arc;

use egui::style::{ScrollStyle, WidgetVisuals};
use egui::{
    Context, CornerRadius, FontData, FontDefinitions, FontFamily, FontId, Margin, RichText, Stroke,
    Style, TextStyle, Theme, vec2,
};

pub use icon::Icon;
pub use palette::{Palette, shift_colours, to_egui};

/// The spacing scale.
pub mod space {
    pub const XS: f32 = 2.0;
    pub const S: f32 = 4.0;
    pub const M: f32 = 8.0;
    pub const L: f32 = 16.0;
    pub const XL: f32 = 32.0;
}

/// Font sizes.
pub mod size {
    pub const SMALL: f32 = 11.0;
    pub const GRID: f32 = 12.0;
    pub const BODY: f32 = 13.0;
    pub const ICON: f32 = 15.0;
    pub const HEADING: f32 = 17.0;
    pub const TITLE: f32 = 30.0;
}

pub const RADIUS: u8 = 5;
pub const CONTROL_HEIGHT: f32 = 26.0;
pub const SCROLL_BAR: f32 = 10.0;

/// The program's icon, as a PNG file.
pub const LOGO: &[u8] = include_bytes!("../../../assets/icon.png");

const BOLD: &str = "bold";

pub fn regular(size: f32) -> FontId {
    FontId::proportional(size)
}

pub fn bold(size: f32) -> FontId {
    FontId::new(size, FontFamily::Name(BOLD.into()))
}

pub fn strong(text: impl Into<Text>) -> RichText {
    RichText::new(text.into()).font(bold(size::BODY))
}

pub fn margin(across: f32, down: f32) -> Margin {
    Margin::symmetric(across as i8, down as i8)
}

pub fn install(ctx: &Context) {
    ctx.set_fonts(fonts());
    ctx.style_mut_of(Theme::Light, |style| restyle(style, &palette::LIGHT));
    ctx.style_mut_of(Theme::Dark, |style| restyle(style, &palette::DARK));
}

fn fonts() -> FontDefinitions {
    let named = |name: &str| FontFamily::Name(name.into());
    let files: [(FontFamily, &[u8]); 4] = [
        (FontFamily::Proportional, include_bytes!("../../../assets/fonts/Inter-Regular.otf")),
        (named(BOLD), include_bytes!("../../../assets/fonts/Inter-SemiBold.otf")),
        (named(icon::OUTLINED), include_bytes!("../../../assets/fonts/Phosphor.ttf")),
        (named(icon::FILLED), include_bytes!("../../../assets/fonts/Phosphor-Fill.ttf")),
    ];
    let mut fonts = FontDefinitions::default();
    let fallbacks = fonts.families.get(&FontFamily::Proportional).cloned().unwrap_or_default();
    for (family, file) in files {
        fonts.font_data.insert(family.to_string(), Arc::new(FontData::from_static(file)));
        let members = [family.to_string()].into_iter().chain(fallbacks.clone()).collect();
        fonts.families.insert(family, members);
    }
    fonts
}

fn restyle(style: &mut Style, palette: &Palette) {
    style.text_styles.extend([
        (TextStyle::Small, regular(size::SMALL)),
        (TextStyle::Body, regular(size::BODY)),
        (TextStyle::Button, regular(size::BODY)),
        (TextStyle::Heading, bold(size::HEADING)),
    ]);
    style.interaction.selectable_labels = false;
    style.interaction.tooltip_delay = 0.3;

    let spacing = &mut style.spacing;
    spacing.item_spacing = vec2(space::M, space::M);
    spacing.button_padding = vec2(space::M, space::S);
    spacing.interact_size = vec2(CONTROL_HEIGHT, CONTROL_HEIGHT);
    spacing.menu_margin = margin(space::M, space::M);
    spacing.tooltip_width = 380.0;
    spacing.combo_height = 420.0;
    spacing.scroll = ScrollStyle {
        bar_width: SCROLL_BAR - space::XS,
        floating_width: SCROLL_BAR - space::S,
        dormant_handle_opacity: 0.3,
        active_handle_opacity: 0.35,
        interact_handle_opacity: 0.6,
        active_background_opacity: 0.0,
        ..ScrollStyle::floating()
    };
    spacing.scroll.fade.strength = 0.0;

    let visuals = &mut style.visuals;
    let line = |colour| Stroke::new(1.0, colour);
    let widget = |fill, border| WidgetVisuals {
        bg_fill: fill,
        weak_bg_fill: fill,
        bg_stroke: line(border),
        corner_radius: CornerRadius::same(RADIUS),
        fg_stroke: line(palette.text),
        expansion: 0.0,
    };
    visuals.widgets.noninteractive = widget(palette.chrome, palette.line);
    visuals.widgets.inactive = widget(palette.surface, palette.strong_line);
    visuals.widgets.hovered = widget(palette.hover, palette.muted);
    visuals.widgets.active = widget(palette.accent_tint, palette.accent);
    visuals.widgets.open = widget(palette.hover, palette.strong_line);
    visuals.selection.bg_fill = palette.accent_tint;
    visuals.selection.stroke = line(palette.accent);
    visuals.weak_text_color = Some(palette.muted);
    visuals.hyperlink_color = palette.accent;
    visuals.panel_fill = palette.chrome;
    visuals.window_fill = palette.surface;
    visuals.window_stroke = line(palette.strong_line);
    visuals.extreme_bg_color = palette.surface;
    visuals.faint_bg_color = palette.chrome;
    visuals.menu_corner_radius = CornerRadius::same(RADIUS + 2);
    visuals.popup_shadow.offset = [0, 3];
}
