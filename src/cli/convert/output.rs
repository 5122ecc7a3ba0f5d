//! What `wardrota-cli convert` writes. `docs/publishing.md` is its reference.

use std::path::{Path, PathBuf, is_separator};

use crate::cli::{Failure, help_heading, print_to_stderr};
use crate::io::export::{self, ExportOptions, Output, Paper, Source, Written};
use crate::io::{self, Opened};
use crate::score::assess;
use crate::text::{Text, text};
use crate::ward::Ward;

#[derive(clap::Args)]
#[command(next_help_heading = help_heading(text!("help-heading-writing")))]
#[group(skip)]
pub struct OutputFlags {
    #[arg(long, value_name = "SIZE", value_enum, ignore_case = true, default_value_t)]
    #[arg(help = text!("help-paper").to_string())]
    paper: Paper,
    #[arg(long)]
    #[arg(help = text!("help-reasons").to_string())]
    reasons: bool,
    #[arg(long)]
    #[arg(help = text!("help-pages").to_string())]
    pages: bool,
    #[arg(long, value_name = "NAME")]
    #[arg(help = text!("help-nurse").to_string())]
    nurse: Option<String>,
    #[arg(long, value_name = "WARD")]
    #[arg(help = text!("help-publish").to_string())]
    publish: Option<PathBuf>,
}

/// What the name of the file to write asks for.
#[derive(Clone, Copy, PartialEq, Eq)]
enum OutputTarget {
    /// Every output.
    Folder,
    One(Output),
    /// The ward, or its roster as a benchmark's solution.
    Saved,
}

pub fn write(path: &Path, opened: &Opened, flags: &OutputFlags) -> Result<(), Failure> {
    let destination = flags.destination(path)?;
    let model = &opened.model;
    let options = ExportOptions {
        paper: flags.paper,
        reasons: flags.reasons,
        nurse: flags.nurse.as_deref().map(|name| find_nurse(&opened.ward, name)).transpose()?,
        ..ExportOptions::default()
    };
    let mut ward = opened.ward.clone();
    let mut previous = None;
    if let Some(record) = &flags.publish {
        check_publishable(&ward, record)?;
        previous = ward.published_grid();
        let now = options.now.datetime();
        ward.publish(now.date().at(now.hour(), now.minute(), 0, 0));
    }

    let source = Source { ward: &ward, model, previous: previous.as_ref(), options: &options };
    let mut written = match destination {
        OutputTarget::Folder => export::write_folder(path, &Output::ALL, source)?,
        OutputTarget::One(output) => export::write(path, output, source)?,
        OutputTarget::Saved => export::save(path, &ward, model)?,
    };
    // Last, so that an issue that could not be written is not recorded.
    if let Some(record) = &flags.publish {
        io::save(record, &ward)?;
        if let hard @ 1.. = assess(model, &ward.grid()).hard() {
            written.remarks.push(text!("cli-issue-breaks-musts", count = hard));
        }
    }
    report(path, &written);
    Ok(())
}

/// Prints the warnings. If the files went beside `path` and not to it, as calendars do, it says so
/// too.
pub fn report(path: &Path, Written { files, remarks }: &Written) {
    if let Some(first) = files.first().filter(|file| !file.starts_with(path)) {
        let file = Text::verbatim(first.display());
        print_to_stderr(text!("cli-wrote-calendars", count = files.len(), file));
    }
    for remark in remarks {
        print_to_stderr(text!("cli-warning", message = remark));
    }
}

impl OutputFlags {
    fn destination(&self, path: &Path) -> Result<OutputTarget, Failure> {
        let destination = match Output::for_file(path) {
            _ if path.to_string_lossy().ends_with(is_separator) => OutputTarget::Folder,
            Some(Output::Wall) if self.pages || self.nurse.is_some() => {
                OutputTarget::One(Output::NursePages)
            }
            Some(output) => OutputTarget::One(output),
            None => OutputTarget::Saved,
        };
        match destination {
            OutputTarget::One(Output::NursePages) => Ok(destination),
            _ if self.pages => Err(Failure::of_flag("--pages", text!("cli-pages-need-pdf"))),
            OutputTarget::One(Output::Calendars) => Ok(destination),
            _ if self.nurse.is_some() => {
                Err(Failure::of_flag("--nurse", text!("cli-nurse-needs-pdf-or-ics")))
            }
            _ => Ok(destination),
        }
    }
}

fn check_publishable(ward: &Ward, record: &Path) -> Result<(), Failure> {
    if !io::is_ward_file(record) {
        let message = text!("cli-publish-needs-ward-file");
        return Err(Failure::of_flag("--publish", message));
    }
    if ward.roster.is_empty() {
        let message = text!("cli-nothing-to-publish");
        return Err(Failure::of_flag("--publish", message));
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
        [] => text!("cli-no-such-nurse", name),
        several => {
            let ids = Text::or(several.iter().map(|&nurse| &ward.nurses[nurse].id));
            text!("cli-several-nurses", count = several.len(), name, ids)
        }
    };
    Err(Failure::of_flag("--nurse", message))
}
