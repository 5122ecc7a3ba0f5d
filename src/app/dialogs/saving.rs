//! The dialogs that open where work could be lost. Each function returns whether its dialog is
//! done.

use std::path::Path;

use egui::Ui;
use jiff::Timestamp;
use jiff::tz::TimeZone;

use super::{error_heading, offer};
use crate::app::command::{Command, Destination, SaveKind};
use crate::app::outbox::Outbox;
use crate::app::words::file_name;
use crate::document::ScoredWard;
use crate::io::backup::backup_of;
use crate::io::recovery::Abandoned;
use crate::text::{DateStyle, Text, text};

pub fn unsaved(
    ui: &mut Ui,
    scored: &ScoredWard,
    destination: &Destination,
    out: &mut Outbox,
) -> bool {
    ui.heading(text!("saving-unsaved-title"));
    ui.label(text!("saving-unsaved", ward = &scored.ward.name));
    if matches!(destination, Destination::NextPeriod(_)) {
        ui.label(text!("saving-unsaved-next-period"));
    }
    let choices = [
        (text!("saving-save-changes"), Command::SaveAndLeave(destination.clone())),
        (text!("saving-dont-save"), Command::DiscardAndLeave(destination.clone())),
    ];
    offer(ui, choices, text!("window-cancel"), out)
}

pub fn not_saved(ui: &mut Ui, reason: &Text, then: &Option<Destination>, out: &mut Outbox) -> bool {
    error_heading(ui, &text!("saving-failed-title"), reason);
    ui.label(text!("saving-failed"));
    offer(
        ui,
        [(text!("saving-save-as"), Command::SaveAs(then.clone()))],
        text!("window-cancel"),
        out,
    )
}

pub fn changed_on_disk(
    ui: &mut Ui,
    file: &Path,
    copy: &Path,
    then: &Option<Destination>,
    out: &mut Outbox,
) -> bool {
    ui.heading(text!("saving-changed-title"));
    ui.label(text!("saving-changed", file = file_name(file)));
    ui.label(text!("saving-keep-both-about", file = file_name(copy)));
    ui.label(text!("saving-replace-theirs-about", file = file_name(&backup_of(file))));
    let choices = [
        (
            text!("saving-keep-both"),
            Command::SaveTo(copy.to_owned(), SaveKind::Ward { then: then.clone() }),
        ),
        (text!("saving-replace-theirs"), Command::Overwrite(file.to_owned(), then.clone())),
    ];
    offer(ui, choices, text!("window-cancel"), out)
}

pub fn damaged(ui: &mut Ui, reason: &Text, backup: &Path, out: &mut Outbox) -> bool {
    error_heading(ui, &text!("window-not-opened"), reason);
    ui.label(text!("saving-has-backup"));
    let open = Command::Leave(Destination::Backup(backup.to_owned()));
    offer(ui, [(text!("saving-open-the-backup"), open)], text!("window-cancel"), out)
}

pub fn recover(ui: &mut Ui, work: &Abandoned, out: &mut Outbox) -> bool {
    ui.heading(text!("saving-recover-title"));
    let written =
        Timestamp::try_from(work.written).unwrap_or_default().to_zoned_datetime(TimeZone::system());
    ui.label(text!(
        "saving-recover-about",
        file = file_name(&work.binding.source),
        day = Text::date(written.date(), DateStyle::WeekdayDayMonth),
        time = Text::time(written.time())
    ));
    let choices = [
        (text!("saving-recover"), Command::Leave(Destination::Recovered(work.clone()))),
        (text!("saving-delete-the-changes"), Command::Forget(work.clone())),
    ];
    offer(ui, choices, text!("saving-ask-me-next-time"), out)
}
