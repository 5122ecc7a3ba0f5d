//! Turns marks into a PDF.

use krilla::Document;
use krilla::color::rgb;
use krilla::destination::XyzDestination;
use krilla::geom::{Path, PathBuilder, Point, Transform};
use krilla::metadata::Metadata;
use krilla::outline::{Outline, OutlineNode};
use krilla::page::PageSettings;
use krilla::paint::{Fill, Paint, Stroke};
use krilla::surface::Surface;

use super::pen::{Area, Mark, Pen};
use crate::io::error::Problem;
use crate::io::export::names::one_line;
use crate::ward::Colour;

/// How far from a corner, in radii, the handles of the Bézier curve nearest a quarter circle lie.
const HANDLE: f32 = 0.4477;

pub fn document(pen: &Pen, title: &str) -> Result<Vec<u8>, Problem> {
    let (mut document, mut outline) = (Document::new(), Outline::new());
    let metadata = Metadata::new().title(one_line(title)).creator("wardrota".to_owned());
    document.set_metadata(metadata);
    let settings = PageSettings::from_wh(pen.paper.width * pen.zoom, pen.paper.height * pen.zoom);
    for (number, page) in pen.pages.iter().enumerate() {
        let mut sheet = document.start_page_with(settings.clone().unwrap_or_default());
        let mut surface = sheet.surface();
        surface.push_transform(&Transform::from_scale(pen.zoom, pen.zoom));
        page.marks.iter().for_each(|mark| draw(&mut surface, mark));
        surface.pop();
        if let Some(bookmark) = &page.bookmark {
            let top = XyzDestination::new(number, Point::from_xy(0.0, 0.0));
            outline.push_child(OutlineNode::new(one_line(bookmark), top));
        }
    }
    document.set_outline(outline);
    document.finish().map_err(|error| {
        Problem::new(format!(
            "The PDF cannot be made, perhaps because of a damaged font on this computer: {error}. \
             Print from the workbook instead."
        ))
    })
}

fn draw(surface: &mut Surface<'_>, mark: &Mark) {
    let paint = |Colour([red, green, blue]): Colour| Paint::from(rgb::Color::new(red, green, blue));
    let (fill, stroke) = match *mark {
        Mark::Fill { colour, .. } | Mark::Text { colour, .. } => {
            (Some(Fill { paint: paint(colour), ..Fill::default() }), None)
        }
        Mark::Stroke { width, colour, .. } => {
            (None, Some(Stroke { paint: paint(colour), width, ..Stroke::default() }))
        }
    };
    surface.set_fill(fill);
    surface.set_stroke(stroke);
    match *mark {
        Mark::Fill { area, radius, .. } | Mark::Stroke { area, radius, .. } => {
            if let Some(path) = path(area, radius) {
                surface.draw_path(&path);
            }
        }
        Mark::Text { x, y, size, ref lettering, line, .. } => {
            for run in &lettering.lines[line].runs {
                let (start, font) = (Point::from_xy(x + run.x * size, y), run.font.clone());
                surface.draw_glyphs(start, &run.glyphs, font, &lettering.text, size, false);
            }
        }
    }
}

fn path(area: Area, radius: f32) -> Option<Path> {
    // A hundredth of a point is finer than any printer, and keeps the numbers in the file short.
    let round = |length: f32| (length * 100.0).round() / 100.0;
    let [left, top, right, bottom] = [area.x, area.y, area.right(), area.bottom()].map(round);
    let mut path = PathBuilder::new();
    if area.width == 0.0 || area.height == 0.0 {
        path.move_to(left, top);
        path.line_to(right, bottom);
        return path.finish();
    }
    let radius = radius.min(area.width / 2.0).min(area.height / 2.0);
    // Clockwise: each corner, and the direction of the side that arrives at it.
    let corners = [
        (right, top, 1.0, 0.0),
        (right, bottom, 0.0, 1.0),
        (left, bottom, -1.0, 0.0),
        (left, top, 0.0, -1.0),
    ];
    path.move_to(round(left + radius), top);
    for (x, y, dx, dy) in corners {
        let before = |length: f32| (round(x - dx * length), round(y - dy * length));
        let after = |length: f32| (round(x - dy * length), round(y + dx * length));
        let (start, end) = (before(radius), after(radius));
        path.line_to(start.0, start.1);
        if radius > 0.0 {
            let (first, second) = (before(HANDLE * radius), after(HANDLE * radius));
            path.cubic_to(first.0, first.1, second.0, second.1, end.0, end.1);
        }
    }
    path.close();
    path.finish()
}
