//! The Phosphor icons in use, by what they mean here.

use egui::{FontFamily, FontId, RichText};

use crate::score::Severity;

pub(super) const OUTLINED: &str = "icons";
pub(super) const FILLED: &str = "filled-icons";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Icon {
    pub glyph: char,
    family: &'static str,
}

impl Icon {
    pub const PIN: Self = Self::new('\u{e3e2}');
    pub const UNPIN: Self = Self::new('\u{e3e4}');
    pub const REQUEST: Self = Self::new('\u{e2a8}');
    pub const REFUSED: Self = Self::new('\u{e4f8}').filled();
    pub const NOTE: Self = Self::new('\u{e34c}');
    pub const CLOCK: Self = Self::new('\u{e19a}');
    pub const UNDO: Self = Self::new('\u{e038}');
    pub const REDO: Self = Self::new('\u{e036}');
    pub const PLAY: Self = Self::new('\u{e3d0}').filled();
    pub const STOP: Self = Self::new('\u{e46c}').filled();
    pub const SELECT: Self = Self::new('\u{e1dc}');
    pub const DONE: Self = Self::new('\u{e184}').filled();
    pub const CLOSE: Self = Self::new('\u{e4f6}');
    pub const OPEN: Self = Self::new('\u{e256}');
    pub const SAVE: Self = Self::new('\u{e248}');
    pub const PROBLEMS: Self = Self::new('\u{eadc}');
    pub const HELP: Self = Self::new('\u{e3e8}');
    pub const CALENDAR: Self = Self::new('\u{e10a}');
    pub const FILE: Self = Self::new('\u{e23a}');
    pub const FOLDER: Self = Self::new('\u{e24a}');
    pub const MORE: Self = Self::new('\u{e136}');
    pub const TICK: Self = Self::new('\u{e182}');
    pub const SWAP: Self = Self::new('\u{e0a0}');
    pub const GRAB: Self = Self::new('\u{e57c}');
    pub const PARTNERS: Self = Self::new('\u{e68e}');
    pub const SICK: Self = Self::new('\u{e570}');
    pub const VERSIONS: Self = Self::new('\u{e466}');
    pub const DIFFERENT: Self = Self::new('\u{e422}');
    pub const IMPROVE: Self = Self::new('\u{e6b6}');
    pub const SETTINGS: Self = Self::new('\u{e434}');
    pub const REMOVE: Self = Self::new('\u{e4a6}');
    pub const FROZEN: Self = Self::new('\u{e2fa}');
    pub const ADD: Self = Self::new('\u{e3d4}');
    pub const BACKSPACE: Self = Self::new('\u{e0ae}');
    pub const BRUSH: Self = Self::new('\u{e6f0}');
    pub const UP: Self = Self::new('\u{e08e}');
    pub const SPREADSHEET: Self = Self::new('\u{e476}');
    pub const PUBLISH: Self = Self::new('\u{e398}');
    pub const PRINT: Self = Self::new('\u{e3dc}');
    pub const EXPORT: Self = Self::new('\u{eaf0}');
    pub const COPY: Self = Self::new('\u{e1ca}');

    const fn new(glyph: char) -> Self {
        Self { glyph, family: OUTLINED }
    }

    pub const fn filled(self) -> Self {
        Self { family: FILLED, ..self }
    }

    /// An octagon, a triangle or a circle, so that severity can be told without colour.
    pub fn of(severity: Severity) -> Self {
        match severity {
            Severity::Must => Self::new('\u{e4e4}').filled(),
            Severity::Serious => Self::new('\u{e4e0}').filled(),
            Severity::Wish => Self::new('\u{e2ce}'),
        }
    }

    pub fn font(self, size: f32) -> FontId {
        FontId::new(size, FontFamily::Name(self.family.into()))
    }

    pub fn text(self) -> RichText {
        RichText::new(self.glyph).font(self.font(super::size::ICON))
    }
}
