//! Pages as lists of marks. Lengths are points on A4 or Letter, from the top left; A3 is A4 enlarged.

use std::collections::BTreeSet;
use std::rc::Rc;

use super::fit::{Fitted, Fitting, LEADING};
use super::typesetter::{Lettering, Typesetter, Wrap};
use crate::io::error::quoted;
use crate::io::export::names::one_line;
use crate::io::export::{Paper, style};
use crate::ward::words::listed;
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

pub enum Mark {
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
        lettering: Rc<Lettering>,
        line: usize,
    },
}

#[derive(Default)]
pub struct Page {
    pub marks: Vec<Mark>,
    pub bookmark: Option<String>,
}

#[derive(Clone, Copy)]
pub struct Type {
    size: f32,
    is_bold: bool,
    colour: Colour,
    /// The part of the spare width that goes on the left.
    lead: f32,
}

pub struct Pen {
    pub pages: Vec<Page>,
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

    /// Takes a strip off this area. So do the three that follow.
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

impl Type {
    pub const fn of(size: f32) -> Self {
        Self { size, is_bold: false, colour: style::INK, lead: 0.0 }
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
        Self { lead: 0.5, ..self }
    }

    pub const fn right(self) -> Self {
        Self { lead: 1.0, ..self }
    }
}

impl Pen {
    pub fn portrait(ward: &Ward, paper: Paper) -> Self {
        let (width, height, zoom) = match paper {
            Paper::A4 => (595.28, 841.89, 1.0),
            Paper::A3 => (595.28, 841.89, std::f32::consts::SQRT_2),
            Paper::Letter => (612.0, 792.0, 1.0),
        };
        let names = ward.nurses.iter().map(|nurse| &*nurse.name);
        Self {
            pages: Vec::new(),
            paper: Area { x: 0.0, y: 0.0, width, height },
            zoom,
            at: 0,
            typesetter: Typesetter::new(&names.chain([&*ward.name]).collect::<String>()),
            cut: BTreeSet::new(),
        }
    }

    pub fn landscape(ward: &Ward, paper: Paper) -> Self {
        let mut pen = Self::portrait(ward, paper);
        std::mem::swap(&mut pen.paper.width, &mut pen.paper.height);
        pen
    }

    pub fn new_page(&mut self, bookmark: Option<String>) {
        self.at = self.pages.len();
        self.pages.push(Page { marks: Vec::new(), bookmark });
    }

    pub fn fill(&mut self, area: Area, radius: f32, colour: Colour) {
        self.pages[self.at].marks.push(Mark::Fill { area, radius, colour });
    }

    pub fn outline(&mut self, area: Area, radius: f32, (width, colour): (f32, Colour)) {
        self.pages[self.at].marks.push(Mark::Stroke { area, radius, width, colour });
    }

    pub fn line_above(&mut self, area: Area, stroke: (f32, Colour)) {
        self.outline(Area { height: 0.0, ..area }, 0.0, stroke);
    }

    pub fn line_left_of(&mut self, area: Area, stroke: (f32, Colour)) {
        self.outline(Area { width: 0.0, ..area }, 0.0, stroke);
    }

    /// How wide a text is when nothing squeezes it.
    pub fn measure(&mut self, text: &str, face: Type) -> f32 {
        self.typesetter.set(text, face.is_bold, Wrap::Never).width * face.size
    }

    /// Writes halfway down an area, and never outside it.
    pub fn write(&mut self, text: &str, area: Area, face: Type) {
        let Type { size, is_bold, colour, lead } = face;
        let fitting = Fitting { text, is_bold, size, width: area.width, height: area.height };
        let Fitted { lettering, size, is_cut } = fitting.fit(&mut self.typesetter);
        if is_cut {
            self.cut.insert(one_line(text));
        }
        let middle = (lettering.lines.len() as f32 - 1.0) / 2.0;
        for (line, set) in lettering.lines.iter().enumerate() {
            let x = area.x + lead * (area.width - set.width * size);
            let below_middle = CAPITALS / 2.0 + (line as f32 - middle) * LEADING;
            let y = area.y + area.height / 2.0 + below_middle * size;
            let lettering = Rc::clone(&lettering);
            self.pages[self.at].marks.push(Mark::Text { x, y, size, colour, lettering, line });
        }
    }

    /// What could not be printed as she wrote it.
    pub fn remarks(&self) -> Vec<String> {
        let mut remarks = Vec::new();
        if !self.typesetter.missing.is_empty() {
            let letters = self.typesetter.missing.iter().map(|letter| format!("\"{letter}\""));
            remarks.push(format!(
                "No font on this computer can print {}, so the PDF has boxes there. Install a \
                 font for that script, such as one of the Noto fonts, and write the PDF again.",
                examples(letters)
            ));
        }
        if !self.cut.is_empty() {
            remarks.push(format!(
                "The PDF has no room for the whole of {}, and leaves out the middle. A shorter \
                 wording would print in full.",
                examples(self.cut.iter().map(|text| quoted(text)))
            ));
        }
        remarks
    }
}

fn examples(all: impl ExactSizeIterator<Item = String>) -> String {
    let more = (all.len() > EXAMPLES).then(|| format!("{} more", all.len() - EXAMPLES));
    listed(all.take(EXAMPLES).chain(more), "and")
}
