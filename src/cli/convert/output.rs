//! What `wardrota-cli convert` writes. `docs/publishing.md` is its reference.

use std::io::Write;
use std::path::{Path, PathBuf, is_separator};

use super::refusal;
use crate::cli::Failure;
use crate::io::export::{self, Options, Output, Paper, Source, Written};
use crate::io::{self, Opened};
use crate::score::assess;
use crate::ward::Ward;
use crate::ward::words::{counted, listed};

#[derive(clap::Args)]
#[command(next_help_heading = "Writing")]
#[group(skip)]
pub struct Flags {
    /// The paper for a PDF or a workbook
    #[arg(long, value_name = "SIZE", value_enum, ignore_case = true, default_value_t)]
    paper: Paper,
    /// Say in a PDF why each nurse is away, and let the ward's notes go out
    #[arg(long)]
    reasons: bool,
    /// Make the PDF a page for each nurse instead of the wall roster
    #[arg(long)]
    pages: bool,
    /// Write only this nurse's page (.pdf) or calendar (.ics); give her name or id
    #[arg(long, value_name = "NAME")]
    nurse: Option<String>,
    /// Make this the next issue, and save the ward with that record here (.ron)
    #[arg(long, value_name = "WARD")]
    publish: Option<PathBuf>,
}

/// What the name of the file to write asks for.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Target {
    /// Every output.
    Folder,
    One(Output),
    /// The ward, or its roster as a benchmark's solution.
    Saved,
}

pub fn write(path: &Path, opened: &Opened, flags: &Flags) -> Result<(), Failure> {
    let (target, model) = (flags.target(path)?, &opened.model);
    let options = Options {
        paper: flags.paper,
        reasons: flags.reasons,
        nurse: flags.nurse.as_deref().map(|name| find_nurse(&opened.ward, name)).transpose()?,
        ..Options::default()
    };
    let (mut ward, mut previous) = (opened.ward.clone(), None);
    if let Some(record) = &flags.publish {
        check_publishable(&ward, record)?;
        previous = ward.published_grid();
        let now = options.now.datetime();
        ward.publish(now.date().at(now.hour(), now.minute(), 0, 0));
    }

    let source = Source { ward: &ward, model, previous: previous.as_ref(), options: &options };
    let mut written = match target {
        Target::Folder => export::write_folder(path, &Output::ALL, source)?,
        Target::One(output) => export::write(path, output, source)?,
        Target::Saved => export::save(path, &ward, model)?,
    };
    // Last, so that an issue that could not be written is not recorded.
    if let Some(record) = &flags.publish {
        io::save(record, &ward)?;
        if let hard @ 1.. = assess(model, &ward.grid()).hard() {
            let musts = counted(hard, "Must");
            let warning = format!("This issue breaks {musts}. `wardrota-cli check` says which.");
            written.remarks.push(warning);
        }
    }
    report(path, &written);
    Ok(())
}

/// Tells standard error what she would not expect of having asked for `path`.
pub fn report(path: &Path, Written { files, remarks }: &Written) {
    let mut stderr = std::io::stderr().lock();
    if let Some(first) = files.first().filter(|file| !file.starts_with(path)) {
        let (calendars, first) = (counted(files.len(), "calendar"), first.display());
        writeln!(stderr, "Wrote {calendars}, one for each nurse, such as \"{first}\".").ok();
    }
    for remark in remarks {
        writeln!(stderr, "warning: {remark}").ok();
    }
}

impl Flags {
    fn target(&self, path: &Path) -> Result<Target, Failure> {
        let target = match Output::for_file(path) {
            _ if path.to_string_lossy().ends_with(is_separator) => Target::Folder,
            Some(Output::Wall) if self.pages || self.nurse.is_some() => {
                Target::One(Output::NursePages)
            }
            Some(output) => Target::One(output),
            None => Target::Saved,
        };
        match target {
            Target::One(Output::NursePages) => Ok(target),
            _ if self.pages => Err(refusal("--pages", "Pages are a PDF. End the name in .pdf.")),
            Target::One(Output::Calendars) => Ok(target),
            _ if self.nurse.is_some() => Err(refusal(
                "--nurse",
                "One nurse gets a page or a calendar. End the name in .pdf or .ics.",
            )),
            _ => Ok(target),
        }
    }
}

fn check_publishable(ward: &Ward, record: &Path) -> Result<(), Failure> {
    if !io::is_ward_file(record) {
        let message = "An issue is recorded in a ward file. End the name in .ron.";
        return Err(refusal("--publish", message));
    }
    if ward.roster.is_empty() {
        let message = "There is no roster to publish. Make one with `wardrota-cli solve`.";
        return Err(refusal("--publish", message));
    }
    Ok(io::check_savable(record)?)
}

fn find_nurse(ward: &Ward, name: &str) -> Result<usize, Failure> {
    if let Some(&nurse) = ward.nurse_positions().get(name) {
        return Ok(nurse);
    }
    let wanted = name.trim().to_lowercase();
    let message = match &ward.nurses_where(|nurse| nurse.name.trim().to_lowercase() == wanted)[..] {
        [nurse] => return Ok(*nurse),
        [] => format!("This ward has no nurse called \"{name}\". Give her whole name or her id."),
        several => {
            let ids = listed(several.iter().map(|&nurse| &ward.nurses[nurse].id), "or");
            format!("{} nurses are called \"{name}\". Give her id: {ids}.", several.len())
        }
    };
    Err(refusal("--nurse", message))
}
