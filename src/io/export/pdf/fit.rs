//! Makes a text fit its room: by shrinking it a little, then by wrapping it, and last by cutting.

use std::rc::Rc;

use super::typesetter::{Lettering, Typesetter, Wrap};

/// From one baseline to the next, in ems.
pub const LEADING: f32 = 1.12;

/// In points. Smaller type does not survive an office printer.
const SMALLEST: f32 = 4.5;

/// Type that shrinks no further than this still looks like its neighbours.
const SLIGHTLY: f32 = 0.82;

pub struct Fitted {
    pub lettering: Rc<Lettering>,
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
        let lettering = typesetter.set(self.text, self.is_bold, Wrap::Never);
        let size = self.size.min(self.width / lettering.width.max(f32::EPSILON));
        let shrunk = Fitted { lettering, size, is_cut: false };
        if size >= SLIGHTLY * self.size {
            return shrunk;
        }
        (self.wrapped(typesetter, Wrap::BetweenWords).filter(|wrapped| wrapped.size > size))
            .or((size >= SMALLEST).then_some(shrunk))
            .or_else(|| self.wrapped(typesetter, Wrap::Anywhere))
            .unwrap_or_else(|| self.cut(typesetter))
    }

    /// In the largest type at which its lines fit.
    fn wrapped(self, typesetter: &mut Typesetter, wrap: fn(u32) -> Wrap) -> Option<Fitted> {
        let largest = (SLIGHTLY * self.size).min(self.height / (2.0 * LEADING));
        let sizes = std::iter::successors(Some(largest), |size| Some(size * 0.92));
        sizes.take_while(|&size| size >= SMALLEST).find_map(|size| {
            let wrap = wrap((10.0 * self.width / size) as u32);
            let lettering = typesetter.set(self.text, self.is_bold, wrap);
            let lines = (self.height / (size * LEADING) + 0.01) as usize;
            let fits = lettering.width * size <= self.width && lettering.lines.len() <= lines;
            fits.then_some(Fitted { lettering, size, is_cut: false })
        })
    }

    /// Without its middle, since names that begin alike are told apart by how they end.
    fn cut(self, typesetter: &mut Typesetter) -> Fitted {
        let letters: Vec<char> = self.text.chars().collect();
        let size = (0.7 * self.size).max(SMALLEST).min(self.size);
        let mut kept = letters.len();
        loop {
            kept = kept * 9 / 10;
            let (head, tail) = (&letters[..kept - kept / 3], &letters[letters.len() - kept / 3..]);
            let text: String = head.iter().chain(&['…']).chain(tail).collect();
            let lettering = typesetter.set(&text, self.is_bold, Wrap::Never);
            if lettering.width * size <= self.width || kept == 0 {
                return Fitted { lettering, size, is_cut: true };
            }
        }
    }
}
