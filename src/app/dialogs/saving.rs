//! What is asked where work could be lost. Each returns whether it is done.

use std::path::Path;

use egui::Ui;
use jiff::Timestamp;
use jiff::tz::TimeZone;

use super::{complain, offer};
use crate::app::chooser::Saved;
use crate::app::command::{Command, Destination};
use crate::app::menu::file_name;
use crate::app::outbox::Outbox;
use crate::document::Sheet;
use crate::io::aside::Abandoned;
use crate::io::backup::backup_of;

pub fn unsaved(ui: &mut Ui, sheet: &Sheet, destination: &Destination, out: &mut Outbox) -> bool {
    ui.heading("Save your changes?");
    ui.label(format!("{} has changes that will be lost unless you save them.", sheet.ward.name));
    if matches!(destination, Destination::NextPeriod(_)) {
        ui.label(
            "The next period goes on from these changes, saved or not. If you do not want them, \
             cancel and undo them first.",
        );
    }
    let choices = [
        ("Save changes", Command::SaveAndLeave(destination.clone())),
        ("Don't save", Command::DiscardAndLeave(destination.clone())),
    ];
    offer(ui, choices, "Cancel", out)
}

pub fn not_saved(ui: &mut Ui, reason: &str, then: &Option<Destination>, out: &mut Outbox) -> bool {
    complain(ui, "The ward could not be saved", reason);
    ui.label("Your changes are still here, and no file has been harmed.");
    offer(ui, [("Save as…", Command::SaveAs(then.clone()))], "Cancel", out)
}

pub fn overtaken(
    ui: &mut Ui,
    file: &Path,
    copy: &Path,
    then: &Option<Destination>,
    out: &mut Outbox,
) -> bool {
    ui.heading("Someone else has changed this file");
    ui.label(format!("{} is no longer as it was when you opened or saved it.", file_name(file)));
    ui.label(format!(
        "Keep both leaves their file alone, and saves yours beside it as {}.",
        file_name(copy)
    ));
    ui.label(format!(
        "Replace theirs keeps their version only until the next save, as {}.",
        file_name(&backup_of(file))
    ));
    let choices = [
        ("Keep both", Command::SaveTo(copy.to_owned(), Saved::Ward { then: then.clone() })),
        ("Replace theirs", Command::Overwrite(file.to_owned(), then.clone())),
    ];
    offer(ui, choices, "Cancel", out)
}

pub fn damaged(ui: &mut Ui, reason: &str, backup: &Path, out: &mut Outbox) -> bool {
    complain(ui, "This file could not be opened", reason);
    ui.label("There is a backup of it, from before it was last saved.");
    let open = Command::Leave(Destination::Backup(backup.to_owned()));
    offer(ui, [("Open the backup", open)], "Cancel", out)
}

pub fn recover(ui: &mut Ui, work: &Abandoned, out: &mut Outbox) -> bool {
    ui.heading("Recover your unsaved work?");
    let written =
        Timestamp::try_from(work.written).unwrap_or_default().to_zoned_datetime(TimeZone::system());
    ui.label(format!(
        "wardrota ended before your changes to {} were saved. It has kept them as they were on {}.",
        file_name(&work.home.source),
        written.strftime("%A %-d %B at %H:%M")
    ));
    let choices = [
        ("Recover", Command::Leave(Destination::Recovered(work.clone()))),
        ("Delete the changes", Command::Forget(work.clone())),
    ];
    offer(ui, choices, "Ask me next time", out)
}
