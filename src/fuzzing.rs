//! What `scripts/fuzz` runs: each reader, and what is done with a ward that it accepts.

use std::io::{Cursor, Write};
use std::path::Path;

use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

use crate::io::import::{self, Answers, Book, ImportPurpose};
use crate::io::{self, Opened};
use crate::score::assess;
use crate::ward::Ward;

const OPEN_WARD: &str = include_str!("test_support/small_ward.ron");
/// Larger wards are not checked, since they would only slow the fuzzer.
const MOST_CELLS: usize = 5_000;

/// Writes `bytes` to `file`, whose ending picks the reader, and reads it. For `.ods` they are the
/// XML inside the archive, which would otherwise fail its checksum. Returns whether they were accepted.
pub fn read(file: &Path, bytes: &[u8]) -> bool {
    let ending = file.extension().unwrap_or_default();
    let packed = (ending == "ods").then(|| pack(bytes).expect("memory can be written to"));
    std::fs::write(file, packed.as_deref().unwrap_or(bytes)).expect("the folder is there");
    let open = || io::parse_ward(file, OPEN_WARD).expect("it is a ward");
    let wards = if ending == "roster" {
        let Opened { mut ward, model } = open();
        let roster = io::read_roster(file, &ward).map(|roster| ward.set_grid(&roster));
        roster.map_or(Vec::new(), |()| vec![Opened { ward, model }])
    } else if import::is_spreadsheet(file) {
        Book::open(file, None).map_or(Vec::new(), |book| bring_in(&book, &open().ward))
    } else {
        io::open(file).into_iter().collect()
    };
    wards.iter().for_each(check);
    !wards.is_empty()
}

fn bring_in(book: &Book, open: &Ward) -> Vec<Opened> {
    let bring = |(purpose, ward): (ImportPurpose, Option<&Ward>)| {
        let reading = import::read(book, &Answers { purpose, ..Answers::default() }, ward);
        let imported = reading.apply(ward).ok()?;
        Some(Opened { ward: imported.ward, model: imported.model })
    };
    [(ImportPurpose::NewWard, None), (ImportPurpose::Roster, Some(open))]
        .into_iter()
        .filter_map(bring)
        .collect()
}

/// Asserts that the ward can be scored, and opens again unchanged once it is saved.
fn check(Opened { ward, model }: &Opened) {
    if ward.nurses.len() * ward.period.len() as usize <= MOST_CELLS {
        assert!(assess(model, &ward.grid()).score.hard_cover >= 0);
        let name = Path::new("again.ron");
        let again = io::ward_text(name, ward).and_then(|text| io::parse_ward(name, &text));
        assert_eq!(again.as_ref().map(|opened| &opened.ward), Ok(ward));
    }
}

fn pack(content: &[u8]) -> zip::result::ZipResult<Vec<u8>> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    let stored = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
    archive.start_file("META-INF/manifest.xml", stored)?;
    archive.start_file("content.xml", stored)?;
    archive.write_all(content)?;
    Ok(archive.finish()?.into_inner())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_fuzzers_seeds_are_read_and_its_findings_do_no_harm() {
        let folder = tempfile::tempdir().unwrap();
        for entry in std::fs::read_dir("tests/fuzzed").unwrap() {
            let path = entry.unwrap().path();
            let name = path.file_name().unwrap().to_str().unwrap();
            let is_read = read(&folder.path().join(name), &std::fs::read(&path).unwrap());
            assert!(is_read || !name.starts_with("seed"), "{name}");
        }
    }
}
