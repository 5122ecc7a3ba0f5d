//! Which files an output makes, and putting them in place.

use std::path::{Path, PathBuf};

use super::calendar::Calendars;
use super::edition::Edition;
use super::names::{distinct_file_names, safe_file_name};
use super::{ExportOptions, Output, Source, Written, csv, pdf, workbook};
use crate::io::atomic::{self, StagedFile};
use crate::io::error::FileProblem;
use crate::io::{self, Error, within};
use crate::model::Model;
use crate::text::{Language, Text, text};
use crate::ward::Ward;

/// Writes one output. The calendars of a whole ward go beside `path`: for `march.ics` they are
/// `march - Amara Okafor.ics` and so on.
pub fn write(path: &Path, output: Output, source: Source<'_>) -> Result<Written, Error> {
    let edition = Edition::of(source);
    let mut batch = Batch::default();
    let stem = path.file_stem().unwrap_or_default().to_string_lossy();
    batch.add(&edition, output, path, |nurse| match source.options.nurse {
        Some(_) => path.to_owned(),
        None => path.with_file_name(format!("{stem} - {nurse}.ics")),
    })?;
    batch.put_in_place()
}

/// Writes outputs under their `file_name`s, and makes the folder if need be.
pub fn write_folder(
    folder: &Path,
    outputs: &[Output],
    source: Source<'_>,
) -> Result<Written, Error> {
    let edition = Edition::of(source);
    let mut batch = Batch::default();
    let mut folders = vec![folder.to_owned()];
    for output in Output::ALL.into_iter().filter(|output| outputs.contains(output)) {
        let path = folder.join(file_name_in(source.options.language, source.ward, output));
        batch.add(&edition, output, &path, |nurse| path.join(format!("{nurse}.ics")))?;
        if output == Output::Calendars {
            folders.push(path);
        }
    }
    folders.iter().try_for_each(|folder| within(folder, || atomic::make_folder(folder)))?;
    batch.put_in_place()
}

/// Such as `Medical ward 2027-03-01 wall.pdf`; for calendars, the name of their folder. It is the
/// same for every issue, so that a new one leaves no stale file beside it.
pub fn file_name(ward: &Ward, output: Output) -> String {
    file_name_in(Language::current(), ward, output)
}

fn file_name_in(language: Language, ward: &Ward, output: Output) -> String {
    let date = Text::verbatim(ward.period.first);
    let ward = safe_file_name(&ward.name, &language.word(&text!("export-file-unnamed-ward")));
    let stem = language.word(&match output {
        Output::Wall => text!("export-file-wall", ward, date),
        Output::NursePages => text!("export-file-nurse-pages", ward, date),
        Output::Calendars => text!("export-file-calendars", ward, date),
        Output::Workbook | Output::Csv => text!("export-file", ward, date),
    });
    if output == Output::Calendars { stem } else { format!("{stem}.{}", output.ending()) }
}

/// Writes the format that the ending asks for, which may be a ward file, with the default options.
pub fn save(path: &Path, ward: &Ward, model: &Model) -> Result<Written, Error> {
    let Some(output) = output_for(path)? else {
        io::save(path, ward)?;
        return Ok(Written { files: vec![path.to_owned()], remarks: Vec::new() });
    };
    write(path, output, Source { ward, model, previous: None, options: &ExportOptions::default() })
}

/// Finds what would stop `save`, without touching the file.
pub fn check_savable(path: &Path) -> Result<(), Error> {
    output_for(path)?;
    within(path, || atomic::check_writable(path))
}

/// None for the kinds of file that `io::save` writes.
fn output_for(path: &Path) -> Result<Option<Output>, Error> {
    match Output::for_file(path) {
        None if io::serialiser(path).is_err() => {
            Err(FileProblem::new(text!("export-unknown-kind")).in_file(path))
        }
        output => Ok(output),
    }
}

/// Files that are complete in memory.
#[derive(Default)]
struct Batch {
    files: Vec<(PathBuf, Vec<u8>)>,
    remarks: Vec<Text>,
}

impl Batch {
    /// `calendar_path` is given a nurse's name, made safe.
    fn add(
        &mut self,
        edition: &Edition<'_>,
        output: Output,
        path: &Path,
        calendar_path: impl Fn(&str) -> PathBuf,
    ) -> Result<(), Error> {
        let bytes = match output {
            Output::NursePages | Output::Calendars if edition.names.is_empty() => {
                Err(FileProblem::new(text!("export-no-nurses")))
            }
            Output::Wall => pdf::wall(edition, &mut self.remarks),
            Output::NursePages => pdf::nurse_pages(edition, &mut self.remarks),
            Output::Workbook => workbook::write(edition),
            Output::Csv => csv::write(edition),
            Output::Calendars => {
                let calendars = Calendars::of(edition);
                let unnamed = edition.word(text!("export-file-unnamed-nurse"));
                let names = distinct_file_names(&edition.names, &unnamed);
                let file = |nurse: usize| (calendar_path(&names[nurse]), calendars.write(nurse));
                self.files.extend(edition.chosen_nurses().map(file));
                return Ok(());
            }
        };
        self.files.push((path.to_owned(), within(path, || bytes)?));
        Ok(())
    }

    /// No old file is replaced until every new one is on the disk, so that a locked file or a full
    /// disk does not leave two issues side by side.
    fn put_in_place(mut self) -> Result<Written, Error> {
        let stage =
            |(path, bytes): &(PathBuf, Vec<u8>)| within(path, || StagedFile::new(path, bytes));
        let staged: Vec<StagedFile> = self.files.iter().map(stage).collect::<Result<_, _>>()?;
        for (staged, (path, _)) in staged.into_iter().zip(&self.files) {
            within(path, || staged.commit())?;
        }
        let by_folder = self.files.chunk_by(|a, b| a.0.parent() == b.0.parent());
        by_folder.for_each(|files| atomic::sync_folder(&files[0].0));
        self.remarks.sort();
        self.remarks.dedup();
        let files = self.files.into_iter().map(|(path, _)| path).collect();
        Ok(Written { files, remarks: self.remarks })
    }
}
