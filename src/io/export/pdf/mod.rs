//! The wall roster and the nurses' pages. Each is drawn as a list of marks and then made a PDF.

mod changes;
mod fit;
mod frame;
mod legend;
mod nurse;
mod pen;
mod render;
#[cfg(test)]
mod tests;
mod typesetter;
mod view;
mod wall;

use super::edition::Edition;
use crate::io::error::Problem;

pub fn wall(edition: &Edition<'_>, remarks: &mut Vec<String>) -> Result<Vec<u8>, Problem> {
    finish(&wall::draw(edition), edition, remarks)
}

pub fn nurse_pages(edition: &Edition<'_>, remarks: &mut Vec<String>) -> Result<Vec<u8>, Problem> {
    finish(&nurse::draw(edition), edition, remarks)
}

fn finish(
    pen: &pen::Pen,
    edition: &Edition<'_>,
    remarks: &mut Vec<String>,
) -> Result<Vec<u8>, Problem> {
    remarks.extend(pen.remarks());
    render::document(pen, &edition.title())
}
