//! Publishing, printing and exporting. The files are written in the background.

use std::path::{Path, PathBuf};

use egui::Context;

use super::searching::REFRESH;
use crate::app::App;
use crate::app::action::OutputAction;
use crate::app::chooser::{Purpose, Saved};
use crate::app::dialogs::{CopyForm, Dialog, PublishForm};
use crate::app::side::Side;
use crate::document::{Document, Sending, Sent};
use crate::io::export::{self, Options, Output};

/// Files that are being written.
pub struct Errand {
    sending: Sending,
    is_for_printing: bool,
}

impl App {
    pub(super) fn output_action(&mut self, action: OutputAction) {
        let chosen = self.settings.publishing.clone();
        match action {
            OutputAction::Publish => {
                let folder = chosen.folder.clone().filter(|folder| folder.is_dir());
                let folder = folder.unwrap_or_else(|| self.folder());
                self.dialogs.push(Dialog::Publish(PublishForm { chosen, folder, reasons: false }));
            }
            OutputAction::Print | OutputAction::Export => {
                let form = CopyForm::new(action == OutputAction::Print, chosen.paper);
                self.dialogs.push(Dialog::Copy(form));
            }
            OutputAction::Changes => {
                self.desk.iter_mut().for_each(|desk| desk.toggle(Side::Issued))
            }
        }
    }

    pub(super) fn publish_in(&mut self, folder: PathBuf) {
        if let Some(form) = self.publish_form() {
            (form.chosen.folder, form.folder) = (Some(folder.clone()), folder);
        }
    }

    pub(super) fn publish(&mut self) {
        let Some(PublishForm { chosen, folder, reasons }) = self.publish_form() else { return };
        let (chosen, folder) = (chosen.clone(), folder.clone());
        let options = Options { paper: chosen.paper, reasons: *reasons, ..Options::default() };
        let outputs = chosen.outputs.iter().copied().collect();
        self.settings.remember_publishing(chosen);
        self.send(false, |document| document.publish(folder, outputs, options));
    }

    pub(super) fn print(&mut self, output: Output, options: Options) {
        let Some(name) = self.name_for(output, &options) else { return };
        match self.viewer.scratch_folder() {
            Ok(folder) => {
                self.send(true, |document| document.export(folder.join(name), output, options))
            }
            Err(error) => self.report(
                "The roster could not be printed",
                format!(
                    "There is nowhere to put the printout: {error}. Export it as a PDF instead."
                ),
            ),
        }
    }

    pub(super) fn ask_to_export(&mut self, ctx: &Context, output: Output, options: Options) {
        let Some(name) = self.name_for(output, &options) else { return };
        let suggestion = self.folder().join(name);
        self.choose(ctx, Purpose::Save { suggestion, what: Saved::Export(output, options) });
    }

    pub(super) fn export(&mut self, file: &Path, output: Output, options: Options) {
        self.send(false, |document| document.export(file.to_owned(), output, options));
    }

    pub(in crate::app) fn follow_errand(&mut self, ctx: &Context) {
        if let Some(path) = self.viewer.poll_refusal() {
            self.report(
                "No program opened it",
                format!(
                    "This computer has no program set up for {}. Open it yourself from there.",
                    path.display()
                ),
            );
        }
        let Some(errand) = &mut self.errand else { return };
        let Some(ending) = errand.sending.take() else { return ctx.request_repaint_after(REFRESH) };
        let is_for_printing = self.errand.take().is_some_and(|errand| errand.is_for_printing);
        match ending {
            Ok(Ok(sent)) => self.conclude(ctx, sent, is_for_printing),
            Ok(Err(error)) => self.report("The roster could not be written", error),
            Err(failed) => self.report("The roster could not be written", failed),
        }
    }

    fn conclude(
        &mut self,
        ctx: &Context,
        Sent { written, published }: Sent,
        is_for_printing: bool,
    ) {
        if is_for_printing {
            written.files.iter().for_each(|file| self.viewer.open(ctx, file));
            let opening = "The roster is opening in your PDF program. Print it from there.";
            let remarks = written.remarks.iter().map(ToString::to_string);
            let told: Vec<String> = [opening.to_owned()].into_iter().chain(remarks).collect();
            return self.notice.tell(ctx, told.join(" "));
        }
        self.dialogs.retain(|dialog| !matches!(dialog, Dialog::Publish(_)));
        self.dialogs.push(Dialog::Written { written, is_issue: published.is_some() });
        if let Some((desk, published)) = self.desk.as_mut().zip(published) {
            let recorded = desk.document.record_issue(published);
            self.report_flaw(recorded.err());
        }
    }

    fn send(&mut self, is_for_printing: bool, begin: impl FnOnce(&Document) -> Sending) {
        if self.errand.is_none() {
            self.errand =
                self.document().map(begin).map(|sending| Errand { sending, is_for_printing });
        }
    }

    /// It also remembers her paper.
    fn name_for(&mut self, output: Output, options: &Options) -> Option<String> {
        self.settings.publishing.paper = options.paper;
        Some(export::file_name(&self.document()?.sheet().ward, output))
    }

    fn publish_form(&mut self) -> Option<&mut PublishForm> {
        self.dialogs.iter_mut().find_map(|dialog| match dialog {
            Dialog::Publish(form) => Some(form),
            _ => None,
        })
    }
}
