//! Pages as lists of drawing operations. Lengths are in points on A4 or Letter, from the top left.
//! A3 is laid out as A4 and then enlarged.

use std::collections::BTreeSet;
use std::rc::Rc;

use super::fit::{Fitted, Fitting, LEADING};
use super::typesetter::{ShapedText, Typesetter, Wrap};
use crate::io::error::quoted;
use crate::io::export::names::one_line;
use crate::io::export::{ExportOptions, Paper, style};
use crate::text::{Language, Text, text};
use crate::ward::{Colour, Ward};

/// The height of Inter's capitals, in ems.
const CAPITALS: f32 = 0.727;

/// The most examples that a remark gives.
const EXAMPLES: usize = 5;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Area {
    pub x: f32,
    pub y: f32,
    pub width: f32,
    pub height: f32,
}

pub enum DrawOp {
    Fill {
        area: Area,
        radius: f32,
        colour: Colour,
    },
    /// An area with no width or no height makes a straight line.
    Stroke {
        area: Area,
        radius: f32,
        width: f32,
        colour: Colour,
    },
    /// One line of a text, with `y` on its baseline.
    Text {
        x: f32,
        y: f32,
        size: f32,
        colour: Colour,
        shaped_text: Rc<ShapedText>,
        line: usize,
    },
}

#[derive(Default)]
pub struct PdfPage {
    pub ops: Vec<DrawOp>,
    pub bookmark: Option<String>,
}

#[derive(Clone, Copy)]
pub struct TextStyle {
    size: f32,
    is_bold: bool,
    colour: Colour,
    /// The share of the spare width that goes on the left: 0 aligns left, 0.5 centres and 1 aligns
    /// right.
    align: f32,
}

pub struct Canvas {
    language: Language,
    pub pages: Vec<PdfPage>,
    pub paper: Area,
    pub zoom: f32,
    /// The page being drawn on.
    pub at: usize,
    typesetter: Typesetter,
    cut: BTreeSet<String>,
}

impl Area {
    pub fn right(self) -> f32 {
        self.x + self.width
    }

    pub fn bottom(self) -> f32 {
        self.y + self.height
    }

    pub fn inset(self, x: f32, y: f32) -> Self {
        let (width, height) = (self.width - 2.0 * x, self.height - 2.0 * y);
        Self { x: self.x + x, y: self.y + y, width, height }
    }

    /// Cuts a strip off the top of this area, and returns it. The next three do so on the other
    /// sides.
    pub fn take_top(&mut self, height: f32) -> Self {
        let strip = Self { height, ..*self };
        (self.y, self.height) = (self.y + height, self.height - height);
        strip
    }

    pub fn take_bottom(&mut self, height: f32) -> Self {
        self.height -= height;
        Self { y: self.bottom(), height, ..*self }
    }

    pub fn take_left(&mut self, width: f32) -> Self {
        let strip = Self { width, ..*self };
        (self.x, self.width) = (self.x + width, self.width - width);
        strip
    }

    pub fn take_right(&mut self, width: f32) -> Self {
        self.width -= width;
        Self { x: self.right(), width, ..*self }
    }
}

impl TextStyle {
    pub const fn of(size: f32) -> Self {
        Self { size, is_bold: false, colour: style::INK, align: 0.0 }
    }

    pub const fn bold(self) -> Self {
        Self { is_bold: true, ..self }
    }

    pub const fn coloured(self, colour: Colour) -> Self {
        Self { colour, ..self }
    }

    pub const fn muted(self) -> Self {
        self.coloured(style::MUTED)
    }

    pub const fn centred(self) -> Self {
        Self { align: 0.5, ..self }
    }

    pub const fn right(self) -> Self {
        Self { align: 1.0, ..self }
    }
}

impl Canvas {
    pub fn portrait(ward: &Ward, options: &ExportOptions) -> Self {
        let (width, height, zoom) = match options.paper {
            Paper::A4 => (595.28, 841.89, 1.0),
            Paper::A3 => (595.28, 841.89, std::f32::consts::SQRT_2),
            Paper::Letter => (612.0, 792.0, 1.0),
        };
        let names = ward.nurses.iter().map(|nurse| &*nurse.name);
        Self {
            language: options.language,
            pages: Vec::new(),
            paper: Area { x: 0.0, y: 0.0, width, height },
            zoom,
            at: 0,
            typesetter: Typesetter::new(&names.chain([&*ward.name]).collect::<String>()),
            cut: BTreeSet::new(),
        }
    }

    pub fn landscape(ward: &Ward, options: &ExportOptions) -> Self {
        let mut canvas = Self::portrait(ward, options);
        std::mem::swap(&mut canvas.paper.width, &mut canvas.paper.height);
        canvas
    }

    pub fn new_page(&mut self, bookmark: Option<Text>) {
        let bookmark = bookmark.map(|bookmark| self.language.word(&bookmark));
        self.at = self.pages.len();
        self.pages.push(PdfPage { ops: Vec::new(), bookmark });
    }

    pub fn fill(&mut self, area: Area, radius: f32, colour: Colour) {
        self.pages[self.at].ops.push(DrawOp::Fill { area, radius, colour });
    }

    pub fn outline(&mut self, area: Area, radius: f32, (width, colour): (f32, Colour)) {
        self.pages[self.at].ops.push(DrawOp::Stroke { area, radius, width, colour });
    }

    pub fn line_above(&mut self, area: Area, stroke: (f32, Colour)) {
        self.outline(Area { height: 0.0, ..area }, 0.0, stroke);
    }

    pub fn line_left_of(&mut self, area: Area, stroke: (f32, Colour)) {
        self.outline(Area { width: 0.0, ..area }, 0.0, stroke);
    }

    /// A text's width on one line, at its full size.
    pub fn measure(&mut self, text: impl Into<Text>, face: TextStyle) -> f32 {
        let text = self.language.word(&text.into());
        self.typesetter.set(&text, face.is_bold, Wrap::Never).width * face.size
    }

    /// Writes a text centred vertically in an area, fitted so that it stays inside.
    pub fn write(&mut self, text: impl Into<Text>, area: Area, face: TextStyle) {
        let text = &self.language.word(&text.into());
        let TextStyle { size, is_bold, colour, align } = face;
        let fitting = Fitting { text, is_bold, size, width: area.width, height: area.height };
        let Fitted { shaped_text, size, is_cut } = fitting.fit(&mut self.typesetter);
        if is_cut {
            self.cut.insert(one_line(text));
        }
        let middle = (shaped_text.lines.len() as f32 - 1.0) / 2.0;
        for (line, set) in shaped_text.lines.iter().enumerate() {
            let x = area.x + align * (area.width - set.width * size);
            let below_middle = CAPITALS / 2.0 + (line as f32 - middle) * LEADING;
            let y = area.y + area.height / 2.0 + below_middle * size;
            let shaped_text = Rc::clone(&shaped_text);
            self.pages[self.at].ops.push(DrawOp::Text { x, y, size, colour, shaped_text, line });
        }
    }

    /// As `write`, for a text that may be cut short without a warning.
    pub fn write_what_fits(&mut self, text: &str, area: Area, face: TextStyle) {
        let cut = std::mem::take(&mut self.cut);
        self.write(text, area, face);
        self.cut = cut;
    }

    /// Warnings about what could not be printed in full.
    pub fn remarks(&self) -> Vec<Text> {
        let mut remarks = Vec::new();
        if !self.typesetter.missing.is_empty() {
            let letters = self.typesetter.missing.iter().map(|letter| quoted(&letter.to_string()));
            remarks.push(text!("pdf-letters-missing", letters = examples(letters)));
        }
        if !self.cut.is_empty() {
            remarks.push(text!(
                "pdf-text-cut",
                texts = examples(self.cut.iter().map(|text| quoted(text)))
            ));
        }
        remarks
    }
}

fn examples(all: impl ExactSizeIterator<Item = Text>) -> Text {
    let more = (all.len() > EXAMPLES).then(|| text!("list-more", count = all.len() - EXAMPLES));
    Text::and(all.take(EXAMPLES).chain(more))
}
