//! Makes a text fit its area: by shrinking it a little, or else by wrapping it, or else by cutting
//! it short.

use std::rc::Rc;

use super::typesetter::{ShapedText, Typesetter, Wrap};

/// From one baseline to the next, in ems.
pub const LEADING: f32 = 1.12;

/// In points. Smaller type does not survive an office printer.
const SMALLEST: f32 = 4.5;

/// Text that is shrunk to no less than this share of its size still looks like its neighbours.
const SLIGHT_SHRINK: f32 = 0.82;

pub struct Fitted {
    pub shaped_text: Rc<ShapedText>,
    pub size: f32,
    pub is_cut: bool,
}

/// A text, and the room that it has.
#[derive(Clone, Copy)]
pub struct Fitting<'a> {
    pub text: &'a str,
    pub is_bold: bool,
    pub size: f32,
    pub width: f32,
    pub height: f32,
}

impl Fitting<'_> {
    pub fn fit(self, typesetter: &mut Typesetter) -> Fitted {
        let shaped_text = typesetter.set(self.text, self.is_bold, Wrap::Never);
        let size = self.size.min(self.width / shaped_text.width.max(f32::EPSILON));
        let shrunk = Fitted { shaped_text, size, is_cut: false };
        if size >= SLIGHT_SHRINK * self.size {
            return shrunk;
        }
        (self.wrapped(typesetter, Wrap::BetweenWords).filter(|wrapped| wrapped.size > size))
            .or((size >= SMALLEST).then_some(shrunk))
            .or_else(|| self.wrapped(typesetter, Wrap::Anywhere))
            .unwrap_or_else(|| self.cut(typesetter))
    }

    /// In the largest type at which its lines fit.
    fn wrapped(self, typesetter: &mut Typesetter, wrap: fn(u32) -> Wrap) -> Option<Fitted> {
        let largest = (SLIGHT_SHRINK * self.size).min(self.height / (2.0 * LEADING));
        let sizes = std::iter::successors(Some(largest), |size| Some(size * 0.92));
        sizes.take_while(|&size| size >= SMALLEST).find_map(|size| {
            let wrap = wrap((10.0 * self.width / size) as u32);
            let shaped_text = typesetter.set(self.text, self.is_bold, wrap);
            let lines = (self.height / (size * LEADING) + 0.01) as usize;
            let fits = shaped_text.width * size <= self.width && shaped_text.lines.len() <= lines;
            fits.then_some(Fitted { shaped_text, size, is_cut: false })
        })
    }

    /// Leaves out the middle of the text, since names that begin alike are told apart by how they
    /// end.
    fn cut(self, typesetter: &mut Typesetter) -> Fitted {
        let letters: Vec<char> = self.text.chars().collect();
        let size = (0.7 * self.size).max(SMALLEST).min(self.size);
        let mut kept = letters.len();
        loop {
            kept = kept * 9 / 10;
            let (head, tail) = (&letters[..kept - kept / 3], &letters[letters.len() - kept / 3..]);
            let text: String = head.iter().chain(&['…']).chain(tail).collect();
            let shaped_text = typesetter.set(&text, self.is_bold, Wrap::Never);
            if shaped_text.width * size <= self.width || kept == 0 {
                return Fitted { shaped_text, size, is_cut: true };
            }
        }
    }
}
