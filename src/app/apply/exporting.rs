//! Publishing, printing and exporting. The files are written in the background.

use std::path::{Path, PathBuf};

use egui::Context;

use super::REFRESH;
use crate::app::App;
use crate::app::action::OutputAction;
use crate::app::command::SaveKind;
use crate::app::dialogs::{CopyForm, Dialog, PublishForm};
use crate::app::file_dialog::FileRequest;
use crate::app::side_panel::SidePanel;
use crate::document::{Document, Exported, PendingExport};
use crate::io::export::{self, ExportOptions, Output};
use crate::text::{Text, text};

/// Files that are being written.
pub struct ExportJob {
    pending: PendingExport,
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
            OutputAction::Changes => self
                .workspace
                .iter_mut()
                .for_each(|workspace| workspace.toggle(SidePanel::LastIssue)),
        }
    }

    pub(super) fn publish_in(&mut self, folder: PathBuf) {
        if let Some(form) = self.publish_form() {
            form.chosen.folder = Some(folder.clone());
            form.folder = folder;
        }
    }

    pub(super) fn publish(&mut self) {
        let Some(PublishForm { chosen, folder, reasons }) = self.publish_form() else { return };
        let chosen = chosen.clone();
        let folder = folder.clone();
        let options =
            ExportOptions { paper: chosen.paper, reasons: *reasons, ..ExportOptions::default() };
        let outputs = chosen.outputs.iter().copied().collect();
        self.settings.remember_publishing(chosen);
        self.start_export(false, |document| document.publish(folder, outputs, options));
    }

    pub(super) fn print(&mut self, output: Output, options: ExportOptions) {
        let Some(name) = self.name_for(output, &options) else { return };
        match self.viewer.scratch_folder() {
            Ok(folder) => self
                .start_export(true, |document| document.export(folder.join(name), output, options)),
            Err(error) => self.report(
                text!("window-not-printed"),
                text!("window-not-printed-reason", reason = Text::verbatim(error)),
            ),
        }
    }

    pub(super) fn ask_to_export(&mut self, ctx: &Context, output: Output, options: ExportOptions) {
        let Some(name) = self.name_for(output, &options) else { return };
        let suggestion = self.folder().join(name);
        self.choose(ctx, FileRequest::Save { suggestion, what: SaveKind::Export(output, options) });
    }

    pub(super) fn export(&mut self, file: &Path, output: Output, options: ExportOptions) {
        self.start_export(false, |document| document.export(file.to_owned(), output, options));
    }

    pub(in crate::app) fn poll_export(&mut self, ctx: &Context) {
        if let Some(path) = self.viewer.poll_refusal() {
            self.report(
                text!("window-no-program"),
                text!("window-no-program-reason", path = Text::verbatim(path.display())),
            );
        }
        let Some(export_job) = &mut self.export_job else { return };
        let Some(ending) = export_job.pending.take() else {
            return ctx.request_repaint_after(REFRESH);
        };
        let is_for_printing =
            self.export_job.take().is_some_and(|export_job| export_job.is_for_printing);
        match ending {
            Ok(Ok(sent)) => self.finish_export(ctx, sent, is_for_printing),
            Ok(Err(error)) => self.report(text!("window-not-written"), error),
            Err(failed) => self.report(text!("window-not-written"), failed),
        }
    }

    fn finish_export(
        &mut self,
        ctx: &Context,
        Exported { written, published }: Exported,
        is_for_printing: bool,
    ) {
        if is_for_printing {
            written.files.iter().for_each(|file| self.viewer.open(ctx, file));
            let opening = text!("window-printing");
            let remarks = written.remarks;
            return self.notice.post(ctx, Text::sentences([opening].into_iter().chain(remarks)));
        }
        self.dialogs.retain(|dialog| !matches!(dialog, Dialog::Publish(_)));
        self.dialogs.push(Dialog::Written { written, is_issue: published.is_some() });
        if let Some((workspace, published)) = self.workspace.as_mut().zip(published) {
            let recorded = workspace.document.record_issue(published);
            self.report_flaw(recorded.err());
        }
    }

    fn start_export(
        &mut self,
        is_for_printing: bool,
        begin: impl FnOnce(&Document) -> PendingExport,
    ) {
        if self.export_job.is_none() {
            self.export_job =
                self.document().map(begin).map(|pending| ExportJob { pending, is_for_printing });
        }
    }

    /// The file name for an output. Also remembers the chosen paper size.
    fn name_for(&mut self, output: Output, options: &ExportOptions) -> Option<String> {
        self.settings.publishing.paper = options.paper;
        Some(export::file_name(&self.document()?.scored().ward, output))
    }

    fn publish_form(&mut self) -> Option<&mut PublishForm> {
        self.dialogs.iter_mut().find_map(|dialog| match dialog {
            Dialog::Publish(form) => Some(form),
            _ => None,
        })
    }
}
