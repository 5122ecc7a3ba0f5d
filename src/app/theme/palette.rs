//! Every colour of the window, by what it is for.

#![expect(clippy::disallowed_methods, reason = "this is where colours get their names")]

use egui::{Color32, Context, Theme};

use crate::score::Severity;
use crate::ward::{Code, Colour, ShiftKind, Ward};

/// For shifts that name no colour: those of Okabe and Ito, then Paul Tol's muted ones. Both sets
/// can be told apart with any common colour blindness.
const SHIFTS: [u32; 12] = [
    0xe69f00, 0x56b4e9, 0x332288, 0x009e73, 0xcc79a7, 0xf0e442, 0x0072b2, 0xd55e00, 0x44aa99,
    0x999933, 0xaa4499, 0x88ccee,
];

pub struct Palette {
    /// Bars and panels.
    pub chrome: Color32,
    /// The grid, dialogs and controls.
    pub surface: Color32,
    pub hover: Color32,
    pub text: Color32,
    pub muted: Color32,
    pub line: Color32,
    pub strong_line: Color32,
    pub accent: Color32,
    pub on_accent: Color32,
    pub accent_tint: Color32,
    pub weekend: Color32,
    pub holiday: Color32,
    /// Days that cannot be edited.
    pub outside: Color32,
    pub good: Color32,
    pub must: Color32,
    pub serious: Color32,
    pub wish: Color32,
    /// The lines of a plot.
    series: [u32; 7],
    /// The background into which a shift's own colour is blended.
    shift_ground: Color32,
}

pub const LIGHT: Palette = Palette {
    chrome: rgb(0xf4f6f9),
    surface: rgb(0xffffff),
    hover: rgb(0xe6ebf1),
    text: rgb(0x18212d),
    muted: rgb(0x566273),
    line: rgb(0xe4e8ee),
    strong_line: rgb(0xbcc5d1),
    accent: rgb(0x0b5f9a),
    on_accent: rgb(0xffffff),
    accent_tint: rgb(0xd9eaf8),
    weekend: rgb(0xedf0f5),
    holiday: rgb(0xfdf1d3),
    outside: rgb(0xe2e6ec),
    good: rgb(0x00704f),
    must: rgb(0xc4162a),
    serious: rgb(0x9c5400),
    wish: rgb(0x6a4c9c),
    series: [0x0072b2, 0xd55e00, 0x009e73, 0xaa4499, 0xb87f00, 0x332288, 0x566273],
    shift_ground: rgb(0xffffff),
};

pub const DARK: Palette = Palette {
    chrome: rgb(0x1d232c),
    surface: rgb(0x141920),
    hover: rgb(0x2c3542),
    text: rgb(0xe8ecf2),
    muted: rgb(0x9eaaba),
    line: rgb(0x262e39),
    strong_line: rgb(0x465262),
    accent: rgb(0x6db8f0),
    on_accent: rgb(0x0b1520),
    accent_tint: rgb(0x1d3b55),
    weekend: rgb(0x202732),
    holiday: rgb(0x3a3220),
    outside: rgb(0x2a313c),
    good: rgb(0x5fd0a8),
    must: rgb(0xff8088),
    serious: rgb(0xf2b24d),
    wish: rgb(0xbfa6f0),
    series: [0x56b4e9, 0xf0874a, 0x5fd0a8, 0xe08fc4, 0xf0e442, 0xa99cf5, 0x9eaaba],
    shift_ground: rgb(0xbfc3c9),
};

impl Palette {
    pub fn of(ctx: &Context) -> &'static Self {
        if ctx.theme() == Theme::Dark { &DARK } else { &LIGHT }
    }

    pub fn severity(&self, severity: Severity) -> Color32 {
        match severity {
            Severity::Must => self.must,
            Severity::Serious => self.serious,
            Severity::Wish => self.wish,
        }
    }

    pub fn series(&self, index: usize) -> Color32 {
        rgb(self.series[index % self.series.len()])
    }

    /// A colour blended into the surface, so that text can be read on it.
    pub fn tint(&self, colour: Color32) -> Color32 {
        self.surface.lerp_to_gamma(colour, 0.14)
    }

    /// A shift's colour at full strength.
    pub fn own_colour(&self, ward: &Ward, code: Code) -> Color32 {
        let Some(shift) = ward.shift(code) else { return self.surface };
        match shift.colour {
            Some(colour) => to_egui(colour),
            None if shift.kind == ShiftKind::Work => rgb(SHIFTS[(code.index() - 1) % SHIFTS.len()]),
            None => self.muted,
        }
    }

    /// The fill of a code's cells. It is pale in both themes, since dark tints look much alike.
    pub fn shift(&self, ward: &Ward, code: Code) -> Color32 {
        if ward.shift(code).is_none() {
            return self.surface;
        }
        let own = LIGHT.own_colour(ward, code);
        let weaker = (0..10).map(|step| SHIFT_STRENGTH * (1.0 - step as f32 / 10.0));
        let mut fills = weaker.map(|strength| self.shift_ground.lerp_to_gamma(own, strength));
        fills.find(|&fill| contrast(fill, LIGHT.text) >= READABLE).unwrap_or(self.shift_ground)
    }

    /// The palette for what is drawn on a code's fill.
    pub fn on(&self, code: Code) -> &Self {
        if code == Code::OFF { self } else { &LIGHT }
    }
}

/// The colours that are offered for a shift.
pub fn shift_colours() -> [Colour; SHIFTS.len()] {
    SHIFTS.map(rgb).map(|colour| Colour([colour.r(), colour.g(), colour.b()]))
}

pub fn to_egui(Colour([red, green, blue]): Colour) -> Color32 {
    Color32::from_rgb(red, green, blue)
}

/// How much of a shift's own colour shows in its cells.
const SHIFT_STRENGTH: f32 = 0.45;

/// The least contrast that WCAG 2 asks of text at level AA.
const READABLE: f32 = 4.5;

fn contrast(a: Color32, b: Color32) -> f32 {
    let [a, b] =
        [a, b].map(egui::Rgba::from).map(|c| 0.2126 * c.r() + 0.7152 * c.g() + 0.0722 * c.b());
    (a.max(b) + 0.05) / (a.min(b) + 0.05)
}

const fn rgb(hex: u32) -> Color32 {
    let [_, red, green, blue] = hex.to_be_bytes();
    Color32::from_rgb(red, green, blue)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_text_colour_is_readable_on_every_background() {
        for p in [&LIGHT, &DARK] {
            for text in [p.text, p.muted, p.accent, p.good, p.must, p.serious, p.wish] {
                for ground in
                    [p.chrome, p.surface, p.weekend, p.holiday, p.accent_tint, p.tint(text)]
                {
                    assert!(contrast(text, ground) >= READABLE, "{text:?} on {ground:?}");
                }
            }
            assert!(contrast(p.on_accent, p.accent) >= READABLE);
        }
    }
}
