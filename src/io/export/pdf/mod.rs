//! The wall roster and the nurses' pages. Each is first laid out as a list of drawing operations,
//! which tests can inspect, and then rendered as a PDF.

mod canvas;
mod changes;
mod fit;
mod frame;
mod legend;
mod nurse;
mod printed;
mod render;
#[cfg(test)]
mod tests;
mod typesetter;
mod wall;

use super::edition::Edition;
use crate::io::error::FileProblem;
use crate::text::Text;

pub fn wall(edition: &Edition<'_>, remarks: &mut Vec<Text>) -> Result<Vec<u8>, FileProblem> {
    finish(&wall::draw(edition), edition, remarks)
}

pub fn nurse_pages(edition: &Edition<'_>, remarks: &mut Vec<Text>) -> Result<Vec<u8>, FileProblem> {
    finish(&nurse::draw(edition), edition, remarks)
}

fn finish(
    canvas: &canvas::Canvas,
    edition: &Edition<'_>,
    remarks: &mut Vec<Text>,
) -> Result<Vec<u8>, FileProblem> {
    remarks.extend(canvas.remarks());
    render::document(canvas, &edition.word(edition.title()))
}
