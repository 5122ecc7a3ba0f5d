//! The colours of shifts, which the window and the paper share.

use super::{Code, Colour, ShiftKind, Ward};

/// For shifts that name no colour: those of Okabe and Ito, then Paul Tol's muted ones. Both sets
/// can be told apart with any common colour blindness.
const SHIFTS: [u32; 12] = [
    0xe69f00, 0x56b4e9, 0x332288, 0x009e73, 0xcc79a7, 0xf0e442, 0x0072b2, 0xd55e00, 0x44aa99,
    0x999933, 0xaa4499, 0x88ccee,
];

/// For absences that name no colour.
const ABSENCE: u32 = 0x566273;

/// How much of a shift's own colour shows in its cells.
const STRENGTH: f32 = 0.45;

impl Ward {
    /// A shift's colour at full strength; none for a day off.
    pub fn colour(&self, code: Code) -> Option<Colour> {
        let shift = self.shift(code)?;
        let usual = match shift.kind {
            ShiftKind::Work => SHIFTS[(code.index() - 1) % SHIFTS.len()],
            _ => ABSENCE,
        };
        Some(shift.colour.unwrap_or(Colour::hex(usual)))
    }
}

impl Colour {
    /// The least contrast that WCAG 2 asks of text at level AA.
    pub const READABLE: f32 = 4.5;

    pub const fn hex(hex: u32) -> Self {
        let [_, red, green, blue] = hex.to_be_bytes();
        Self([red, green, blue])
    }

    /// The fill of a cell: this colour, thinned with `ground` until `ink` can be read on it.
    pub fn thinned(self, ground: Self, ink: Self) -> Self {
        let weaker = (0..10).map(|step| STRENGTH * (1.0 - step as f32 / 10.0));
        let mut fills = weaker.map(|strength| ground.towards(self, strength));
        fills.find(|fill| fill.contrast(ink) >= Self::READABLE).unwrap_or(ground)
    }

    /// As WCAG 2 defines it, from 1 to 21. It goes by lightness alone, so it holds in grey too.
    pub fn contrast(self, other: Self) -> f32 {
        let (a, b) = (self.luminance(), other.luminance());
        (a.max(b) + 0.05) / (a.min(b) + 0.05)
    }

    fn towards(self, other: Self, part: f32) -> Self {
        Self([0, 1, 2].map(|channel| {
            let (from, to) = (f32::from(self.0[channel]), f32::from(other.0[channel]));
            (from + (to - from) * part).round() as u8
        }))
    }

    fn luminance(self) -> f32 {
        let [red, green, blue] = self.0;
        let [red, green, blue, _] =
            csscolorparser::Color::from_rgba8(red, green, blue, u8::MAX).to_linear_rgba();
        0.2126 * red + 0.7152 * green + 0.0722 * blue
    }
}
