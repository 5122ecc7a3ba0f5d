//! The roster as plain rows: a header of ISO dates, and a row for each nurse.

use super::edition::Edition;
use crate::io::error::FileProblem;
use crate::text::{Text, text};

/// Without it Excel reads the file in the machine's own code page.
const BYTE_ORDER_MARK: &str = "\u{feff}";

pub fn write(edition: &Edition<'_>) -> Result<Vec<u8>, FileProblem> {
    rows(edition).map_err(|error| {
        FileProblem::new(text!("export-csv-failed", reason = Text::verbatim(error)))
    })
}

fn rows(edition: &Edition<'_>) -> csv::Result<Vec<u8>> {
    let ward = edition.ward;
    let mut writer = csv::WriterBuilder::new()
        .terminator(csv::Terminator::CRLF)
        .from_writer(Vec::from(BYTE_ORDER_MARK));
    writer.write_field(edition.word(text!("export-nurse")))?;
    writer.write_record(ward.period.days().map(|day| ward.period.date(day).to_string()))?;
    let codes: Vec<String> = (ward.all_codes().iter())
        .map(|code| ward.shift(code).map(|shift| as_text(&shift.code)).unwrap_or_default())
        .collect();
    for (nurse, name) in edition.names.iter().enumerate() {
        writer.write_field(as_text(name))?;
        writer.write_record(edition.roster.row(nurse).iter().map(|code| &codes[code.index()]))?;
    }
    Ok(writer.into_inner().map_err(|error| error.into_error())?)
}

/// Puts an apostrophe before a text that a spreadsheet would run as a formula. If such a text
/// already begins with apostrophes it gets one more, so that a reader can always take exactly one
/// off.
fn as_text(text: &str) -> String {
    let is_formula = text.trim_start_matches('\'').starts_with(['=', '+', '-', '@', '\t', '\r']);
    if is_formula { format!("'{text}") } else { text.to_owned() }
}
