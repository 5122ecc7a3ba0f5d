//! Turns pages of drawing operations into a PDF.

use krilla::Document;
use krilla::color::rgb;
use krilla::destination::XyzDestination;
use krilla::geom::{Path, PathBuilder, Point, Transform};
use krilla::metadata::Metadata;
use krilla::outline::{Outline, OutlineNode};
use krilla::page::PageSettings;
use krilla::paint::{Fill, Paint, Stroke};
use krilla::surface::Surface;

use super::canvas::{Area, Canvas, DrawOp};
use crate::io::error::FileProblem;
use crate::io::export::names::one_line;
use crate::text::{Text, text};
use crate::ward::Colour;

/// A rounded corner is a cubic Bézier curve. Its control points lie this many radii from the
/// corner: 1 - 4(√2 - 1) / 3.
const HANDLE: f32 = 0.4477;

pub fn document(canvas: &Canvas, title: &str) -> Result<Vec<u8>, FileProblem> {
    let mut document = Document::new();
    let mut outline = Outline::new();
    let metadata = Metadata::new().title(one_line(title)).creator("wardrota".to_owned());
    document.set_metadata(metadata);
    let settings =
        PageSettings::from_wh(canvas.paper.width * canvas.zoom, canvas.paper.height * canvas.zoom);
    for (number, page) in canvas.pages.iter().enumerate() {
        let mut sheet = document.start_page_with(settings.clone().unwrap_or_default());
        let mut surface = sheet.surface();
        surface.push_transform(&Transform::from_scale(canvas.zoom, canvas.zoom));
        page.ops.iter().for_each(|op| draw(&mut surface, op));
        surface.pop();
        if let Some(bookmark) = &page.bookmark {
            let top = XyzDestination::new(number, Point::from_xy(0.0, 0.0));
            outline.push_child(OutlineNode::new(one_line(bookmark), top));
        }
    }
    document.set_outline(outline);
    document.finish().map_err(|error| {
        FileProblem::new(text!("export-pdf-failed", reason = Text::verbatim(error)))
    })
}

fn draw(surface: &mut Surface<'_>, op: &DrawOp) {
    let paint = |Colour([red, green, blue]): Colour| Paint::from(rgb::Color::new(red, green, blue));
    let (fill, stroke) = match *op {
        DrawOp::Fill { colour, .. } | DrawOp::Text { colour, .. } => {
            (Some(Fill { paint: paint(colour), ..Fill::default() }), None)
        }
        DrawOp::Stroke { width, colour, .. } => {
            (None, Some(Stroke { paint: paint(colour), width, ..Stroke::default() }))
        }
    };
    surface.set_fill(fill);
    surface.set_stroke(stroke);
    match *op {
        DrawOp::Fill { area, radius, .. } | DrawOp::Stroke { area, radius, .. } => {
            if let Some(path) = path(area, radius) {
                surface.draw_path(&path);
            }
        }
        DrawOp::Text { x, y, size, ref shaped_text, line, .. } => {
            for run in &shaped_text.lines[line].runs {
                let start = Point::from_xy(x + run.x * size, y);
                let font = run.font.clone();
                surface.draw_glyphs(start, &run.glyphs, font, &shaped_text.text, size, false);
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
