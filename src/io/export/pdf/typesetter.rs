//! Text as glyphs: in Inter, and in the machine's own fonts for the scripts that Inter lacks.

use std::collections::{BTreeSet, HashMap};
use std::ops::Range;
use std::rc::Rc;
use std::sync::Arc;

use fontique::{Blob, Collection, CollectionOptions, FontInfoOverride, QueryStatus, SourceCache};
use krilla::text::{Font, GlyphId, KrillaGlyph, Tag};
use parley::{
    FontContext, FontFamily, FontFamilyName, FontWeight, Language, Layout, LayoutContext,
    OverflowWrap, StyleProperty,
};

use crate::io::export::names::one_line;

const INTER: &str = "wardrota Inter";
const FACES: [&[u8]; 2] = [
    include_bytes!("../../../../assets/fonts/Inter-Regular.otf"),
    include_bytes!("../../../../assets/fonts/Inter-SemiBold.otf"),
];

/// Text is shaped once, at this size, and scaled to each size at which it is drawn.
const EM: f32 = 100.0;

/// A shaped text. Its lengths are in ems.
pub struct ShapedText {
    pub text: String,
    pub lines: Vec<TextLine>,
    pub width: f32,
}

#[derive(Default)]
pub struct TextLine {
    /// From left to right, whichever way the script runs.
    pub runs: Vec<GlyphRun>,
    pub width: f32,
}

pub struct GlyphRun {
    pub x: f32,
    pub font: Font,
    pub glyphs: Vec<KrillaGlyph>,
}

/// Where lines may break, with the width to fill in tenths of an em.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Wrap {
    Never,
    BetweenWords(u32),
    Anywhere(u32),
}

pub struct Typesetter {
    fonts: FontContext,
    layouts: LayoutContext<()>,
    /// Inter, then each system font that was added because it has a letter that the others lack.
    families: Vec<FontFamilyName<'static>>,
    han_language: Option<Language>,
    embedded: HashMap<(u64, u32, Vec<i16>), Option<Font>>,
    shaped: HashMap<(String, bool, Wrap), Rc<ShapedText>>,
    searched_for: BTreeSet<char>,
    /// The letters that no font has.
    pub missing: BTreeSet<char>,
}

impl Typesetter {
    /// `sample` is text of the ward's. Japanese, Korean and Chinese draw some of their common
    /// characters differently, and any kana or hangul in it tells which is meant.
    pub fn new(sample: &str) -> Self {
        let mut collection =
            Collection::new(CollectionOptions { shared: false, system_fonts: false });
        for face in FACES {
            let named = FontInfoOverride { family_name: Some(INTER), ..Default::default() };
            collection.register_fonts(Blob::new(Arc::new(face)), Some(named));
        }
        let language = sample.chars().find_map(|letter| match letter {
            '\u{3041}'..='\u{30fa}' => Some("ja"),
            '\u{ac00}'..='\u{d7a3}' => Some("ko"),
            _ => None,
        });
        Self {
            fonts: FontContext { collection, source_cache: SourceCache::default() },
            layouts: LayoutContext::new(),
            families: vec![FontFamilyName::Named(INTER.into())],
            han_language: language.and_then(|tag| Language::parse(tag).ok()),
            embedded: HashMap::new(),
            shaped: HashMap::new(),
            searched_for: BTreeSet::new(),
            missing: BTreeSet::new(),
        }
    }

    pub fn set(&mut self, text: &str, is_bold: bool, wrap: Wrap) -> Rc<ShapedText> {
        let key = (text.to_owned(), is_bold, wrap);
        if let Some(shaped_text) = self.shaped.get(&key) {
            return Rc::clone(shaped_text);
        }
        let text = one_line(text);
        let mut layout = self.lay_out(&text, is_bold, wrap);
        // Listing the machine's fonts takes a while, and most wards need none of them.
        if !unprintable(&layout, &text).is_empty() {
            self.fonts.collection.load_system_fonts();
            layout = self.lay_out(&text, is_bold, wrap);
        }
        for letter in unprintable(&layout, &text) {
            if self.searched_for.insert(letter) && self.find_font_with(letter) {
                layout = self.lay_out(&text, is_bold, wrap);
            }
        }
        self.missing.extend(unprintable(&layout, &text));
        let lines: Vec<TextLine> = layout.lines().map(|line| self.line(&line, &text)).collect();
        let width = lines.iter().map(|line| line.width).fold(0.0, f32::max);
        let shaped_text = Rc::new(ShapedText { text, lines, width });
        self.shaped.insert(key, Rc::clone(&shaped_text));
        shaped_text
    }

    fn lay_out(&mut self, text: &str, is_bold: bool, wrap: Wrap) -> Layout<()> {
        let mut builder = self.layouts.ranged_builder(&mut self.fonts, text, 1.0, false);
        builder.push_default(StyleProperty::FontFamily(FontFamily::List(self.families[..].into())));
        builder.push_default(StyleProperty::FontSize(EM));
        if is_bold {
            builder.push_default(StyleProperty::FontWeight(FontWeight::SEMI_BOLD));
        }
        if text.contains(|letter| matches!(letter, '\u{3400}'..='\u{9fff}')) {
            builder.push_default(StyleProperty::Locale(self.han_language));
        }
        if let Wrap::Anywhere(_) = wrap {
            builder.push_default(StyleProperty::OverflowWrap(OverflowWrap::Anywhere));
        }
        let mut layout = builder.build(text);
        layout.break_all_lines(match wrap {
            Wrap::Never => None,
            Wrap::BetweenWords(tenths) | Wrap::Anywhere(tenths) => Some(tenths as f32 * EM / 10.0),
        });
        layout
    }

    /// The system offers one font for each script, which may lack a rare letter or a symbol. This
    /// looks through all the others, and says whether one has it.
    fn find_font_with(&mut self, letter: char) -> bool {
        let FontContext { collection, source_cache } = &mut self.fonts;
        // macOS has a font that answers every letter with a box.
        let names = collection.family_names().filter(|name| !name.contains("LastResort"));
        let names: BTreeSet<String> = names.map(str::to_owned).collect();
        let has_it = |name: &String| {
            let mut query = collection.query(source_cache);
            let mut glyph = None;
            query.set_families([name.as_str()]);
            query.matches_with(|font| {
                glyph = font.charmap().and_then(|charmap| charmap.map(letter));
                QueryStatus::Stop
            });
            glyph.is_some_and(|glyph| glyph != 0)
        };
        let found = names.into_iter().find(has_it);
        found.map(|name| self.families.push(FontFamilyName::Named(name.into()))).is_some()
    }

    fn line(&mut self, line: &parley::Line<'_, ()>, text: &str) -> TextLine {
        let mut set = TextLine::default();
        for run in line.runs() {
            let glyphs = glyphs(&run);
            let x = set.width;
            set.width += glyphs.iter().map(|glyph| glyph.x_advance).sum::<f32>();
            match self.embeddable(&run) {
                Some(font) => set.runs.push(GlyphRun { x, font, glyphs }),
                None => self.missing.extend(text[run.text_range()].chars()),
            }
        }
        set.width -= line.metrics().trailing_whitespace / EM;
        set
    }

    fn embeddable(&mut self, run: &parley::Run<'_, ()>) -> Option<Font> {
        let font = run.font();
        let key = (font.data.id(), font.index, run.normalized_coords().to_vec());
        let load = || {
            let axes: Vec<(Tag, f32)> = (run.synthesis().variation_settings().iter())
                .map(|(axis, value)| (Tag::new(&axis.to_be_bytes()), *value))
                .collect();
            Font::new_variable(font.data.clone().into_raw_parts().0.into(), font.index, &axes)
        };
        self.embedded.entry(key).or_insert_with(load).clone()
    }
}

/// Each glyph keeps the text that it stands for, so that the PDF can be searched.
fn glyphs(run: &parley::Run<'_, ()>) -> Vec<KrillaGlyph> {
    let mut clusters: Vec<(Range<usize>, Vec<parley::Glyph>)> = Vec::new();
    for cluster in run.visual_clusters() {
        let range = cluster.text_range();
        match clusters.last_mut().filter(|_| cluster.is_ligature_continuation()) {
            Some((whole, _)) => *whole = whole.start.min(range.start)..whole.end.max(range.end),
            None => clusters.push((range, cluster.glyphs().collect())),
        }
    }
    let placed = clusters.into_iter().flat_map(|(range, glyphs)| {
        glyphs.into_iter().map(move |glyph| {
            // parley counts downwards, and a PDF upwards.
            let [advance, x, y] = [glyph.advance, glyph.x, -glyph.y].map(|length| length / EM);
            KrillaGlyph::new(GlyphId::new(glyph.id), advance, x, y, 0.0, range.clone(), None)
        })
    });
    placed.collect()
}

/// The letters that came out as a font's empty box.
fn unprintable(layout: &Layout<()>, text: &str) -> Vec<char> {
    let mut letters = Vec::new();
    for run in layout.lines().flat_map(|line| line.runs()) {
        let boxes = glyphs(&run).into_iter().filter(|glyph| glyph.glyph_id == GlyphId::new(0));
        letters.extend(boxes.flat_map(|glyph| text[glyph.text_range].chars()));
    }
    letters
}
