//! Opening and leaving a ward, and choosing files.

use std::path::{Path, PathBuf};

use egui::{Context, ViewportCommand};

use crate::app::App;
use crate::app::action::FileAction;
use crate::app::command::{Command, Destination};
use crate::app::dialogs::{Dialog, FileBrowser};
use crate::app::file_dialog::{FileChoice, FileRequest};
use crate::app::workspace::Workspace;
use crate::document::{Document, SearchGoal};
use crate::io::backup::backup_of;
use crate::report::following;
use crate::text::text;
use crate::ward::Ward;
use crate::{io, samples};

impl App {
    pub(super) fn file_action(&mut self, ctx: &Context, action: FileAction) {
        match action {
            FileAction::New => self.dialogs.push(Dialog::NewWard(Box::default())),
            FileAction::NextPeriod => {
                let next = self.document().map(|document| following(document.scored().ward.period));
                self.dialogs.extend(next.map(|period| Dialog::NextPeriod(period.last)));
            }
            FileAction::Open => self.choose(ctx, FileRequest::Open { folder: self.folder() }),
            FileAction::Import => self.choose(ctx, FileRequest::Import { folder: self.folder() }),
            FileAction::OpenBackup => self.open_backup(ctx),
            FileAction::Save => self.save(ctx, None),
            FileAction::SaveAs => self.save_as(ctx, None),
            FileAction::Close => self.leave(ctx, Destination::Start),
            FileAction::Quit => self.leave(ctx, Destination::Quit),
        }
    }

    pub(in crate::app) fn poll_file_dialog(&mut self, ctx: &Context) {
        let answer = self.file_dialog.poll();
        self.take_file_choice(ctx, answer);
    }

    pub(super) fn leave(&mut self, ctx: &Context, destination: Destination) {
        if let Destination::File(file) = &destination
            && io::import::is_spreadsheet(file)
        {
            // The open ward stays for now. The preview asks whether the sheet is to replace it.
            self.begin_import(ctx, file.clone());
        } else if self.document().is_some_and(Document::has_unsaved_changes) {
            self.dialogs.retain(|dialog| !matches!(dialog, Dialog::Unsaved(_)));
            self.dialogs.push(Dialog::Unsaved(destination));
        } else {
            self.go_to(ctx, destination);
        }
    }

    /// Replaces the open ward without asking. If the new one cannot be read, the old one stays.
    pub(super) fn go_to(&mut self, ctx: &Context, destination: Destination) {
        let opened = match destination {
            Destination::File(file) => match (Document::open(&file), backup_of(&file)) {
                (Err(error), backup) if backup.is_file() => {
                    return self.dialogs.push(Dialog::Damaged { reason: error.into(), backup });
                }
                (opened, _) => opened.inspect(|it| self.settings.remember(&it.binding().source)),
            },
            Destination::Backup(file) => Document::open(&file).inspect(|_| {
                let text = text!("window-backup-opened");
                self.notice.post(ctx, text);
            }),
            Destination::Recovered(work) => self.recover(&work),
            Destination::Sample(index) => {
                let sample = &samples::ALL[index];
                sample.open().map(|opened| Document::unsaved(opened, Path::new(sample.file)))
            }
            Destination::New(ward) => {
                if self.begin(*ward) {
                    self.search(SearchGoal::Best);
                }
                return;
            }
            Destination::NextPeriod(ward) => {
                self.begin(*ward);
                return;
            }
            Destination::Imported(ward, remarks) => {
                if self.begin(*ward) {
                    self.show_import_remarks(remarks);
                }
                return;
            }
            Destination::Start => return self.show_document(None),
            Destination::Quit => {
                self.may_quit = true;
                self.remember_size(ctx);
                return ctx.send_viewport_cmd(ViewportCommand::Close);
            }
        };
        match opened {
            Ok(document) => self.show_document(Some(document)),
            Err(error) => self.report(text!("window-not-opened"), error),
        }
    }

    fn open_backup(&mut self, ctx: &Context) {
        match self.file().map(backup_of).filter(|backup| backup.is_file()) {
            Some(backup) => self.leave(ctx, Destination::Backup(backup)),
            None => self.report(text!("window-no-backup"), text!("window-no-backup-reason")),
        }
    }

    /// Opens a ward that has no file yet. Returns whether it is valid.
    fn begin(&mut self, ward: Ward) -> bool {
        let made = Document::new(ward).map(|document| self.show_document(Some(document)));
        made.map_err(|error| self.report(text!("window-ward-not-made"), error)).is_ok()
    }

    fn show_document(&mut self, document: Option<Document>) {
        self.workspace = document.map(Workspace::new);
        self.import = None;
    }

    pub(super) fn choose(&mut self, ctx: &Context, request: FileRequest) {
        let answer = self.file_dialog.ask(ctx, request);
        self.take_file_choice(ctx, answer);
    }

    fn take_file_choice(&mut self, ctx: &Context, answer: Option<FileChoice>) {
        match answer {
            // The dialog asked nothing about the name with our ending added. If that file exists,
            // ask again.
            Some(FileChoice::Chosen(FileRequest::Save { what, .. }, file)) => {
                let suggestion = what.complete(&file);
                if suggestion != file && suggestion.exists() {
                    self.choose(ctx, FileRequest::Save { suggestion, what });
                } else {
                    self.apply(ctx, Command::SaveTo(suggestion, what));
                }
            }
            Some(FileChoice::Chosen(request, file)) => self.apply(ctx, request.command(file)),
            Some(FileChoice::Unavailable(request)) => {
                self.dialogs.push(Dialog::FileBrowser(FileBrowser::new(request)))
            }
            None => {}
        }
    }

    /// Where file dialogs start: beside the open or a recent ward, or else in the user's documents.
    pub(super) fn folder(&self) -> PathBuf {
        let files = self.file().into_iter();
        let files = files.chain(self.settings.recent.iter().map(PathBuf::as_path));
        let user = directories::UserDirs::new();
        let own =
            user.iter().flat_map(|user| user.document_dir().into_iter().chain([user.home_dir()]));
        let found = files.filter_map(Path::parent).chain(own).find(|folder| folder.is_dir());
        found.map_or_else(|| std::env::current_dir().unwrap_or_default(), Path::to_owned)
    }
}
