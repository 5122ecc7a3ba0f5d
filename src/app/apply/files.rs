//! Opening, saving and leaving a ward.

use std::path::{Path, PathBuf};

use egui::{Context, ViewportCommand};

use crate::advice::following;
use crate::app::action::FileAction;
use crate::app::chooser::{Answer, Purpose};
use crate::app::command::Destination;
use crate::app::desk::Desk;
use crate::app::dialogs::{Browser, Dialog};
use crate::app::{App, menu};
use crate::document::{Aim, Document};
use crate::{io, samples};

impl App {
    pub(super) fn file_action(&mut self, ctx: &Context, action: FileAction) {
        match action {
            FileAction::New => self.dialogs.push(Dialog::NewWard(Box::default())),
            FileAction::NextPeriod => {
                let next = self.document().map(|document| following(document.sheet().ward.period));
                self.dialogs.extend(next.map(|period| Dialog::NextPeriod(period.last)));
            }
            FileAction::Open => self.choose(ctx, Purpose::Open { folder: self.folder() }),
            FileAction::Save => self.save(ctx, None),
            FileAction::SaveAs => self.save_as(ctx, None),
            FileAction::Close => self.leave(ctx, Destination::Start),
            FileAction::Quit => self.leave(ctx, Destination::Quit),
        }
    }

    pub(in crate::app) fn follow_chooser(&mut self, ctx: &Context) {
        let answer = self.chooser.poll();
        self.take_answer(ctx, answer);
    }

    pub(super) fn leave(&mut self, ctx: &Context, destination: Destination) {
        if self.document().is_some_and(Document::has_unsaved_changes) {
            self.dialogs.retain(|dialog| !matches!(dialog, Dialog::Unsaved(_)));
            self.dialogs.push(Dialog::Unsaved(destination));
        } else {
            self.go_to(ctx, destination);
        }
    }

    /// The open ward stays if its successor cannot be read.
    pub(super) fn go_to(&mut self, ctx: &Context, destination: Destination) {
        let opened = match destination {
            Destination::File(file) => Document::open(&file).inspect(|document| {
                self.settings.remember(document.source());
            }),
            Destination::Sample(index) => {
                let sample = &samples::ALL[index];
                sample.open().map(|opened| Document::unsaved(opened, Path::new(sample.file)))
            }
            Destination::New { ward, makes_roster } => {
                return match Document::new(*ward) {
                    Ok(document) => {
                        self.desk = Some(Desk::new(document));
                        if makes_roster {
                            self.search(Aim::Best);
                        }
                    }
                    Err(flaw) => self.report("This ward could not be made", flaw),
                };
            }
            Destination::Start => return self.desk = None,
            Destination::Quit => {
                self.may_quit = true;
                return ctx.send_viewport_cmd(ViewportCommand::Close);
            }
        };
        match opened {
            Ok(document) => self.desk = Some(Desk::new(document)),
            Err(error) => self.report("This file could not be opened", error),
        }
    }

    pub(super) fn save(&mut self, ctx: &Context, then: Option<Destination>) {
        match self.document().and_then(Document::file).map(Path::to_owned) {
            Some(file) => self.save_to(ctx, &file, then),
            None => self.save_as(ctx, then),
        }
    }

    pub(super) fn save_to(&mut self, ctx: &Context, file: &Path, then: Option<Destination>) {
        let Some(desk) = &mut self.desk else { return };
        if let Err(error) = desk.document.save(file) {
            return self.report("The ward could not be saved", error);
        }
        self.settings.remember(file);
        then.into_iter().for_each(|destination| self.go_to(ctx, destination));
    }

    fn save_as(&mut self, ctx: &Context, then: Option<Destination>) {
        let Some(document) = self.document() else { return };
        let suggestion =
            self.folder().join(menu::file_name(document.source())).with_extension("ron");
        self.choose(ctx, Purpose::Save { suggestion, then });
    }

    fn choose(&mut self, ctx: &Context, purpose: Purpose) {
        let answer = self.chooser.ask(ctx, purpose);
        self.take_answer(ctx, answer);
    }

    fn take_answer(&mut self, ctx: &Context, answer: Option<Answer>) {
        match answer {
            // The system has not asked about replacing a file whose ending we have yet to add.
            Some(Answer::Chosen(Purpose::Save { then, .. }, file)) if !io::is_ward_file(&file) => {
                let suggestion = file.with_added_extension("ron");
                if suggestion.exists() {
                    self.choose(ctx, Purpose::Save { suggestion, then });
                } else {
                    self.save_to(ctx, &suggestion, then);
                }
            }
            Some(Answer::Chosen(purpose, file)) => self.apply(ctx, purpose.command(file)),
            Some(Answer::Unavailable(purpose)) => {
                self.dialogs.push(Dialog::Browser(Browser::new(purpose)))
            }
            None => {}
        }
    }

    /// Where she last was, or failing that her documents.
    fn folder(&self) -> PathBuf {
        let files = self.document().and_then(Document::file).into_iter();
        let files = files.chain(self.settings.recent.iter().map(PathBuf::as_path));
        let user = directories::UserDirs::new();
        let own =
            user.iter().flat_map(|user| user.document_dir().into_iter().chain([user.home_dir()]));
        let found = files.filter_map(Path::parent).chain(own).find(|folder| folder.is_dir());
        found.map_or_else(|| std::env::current_dir().unwrap_or_default(), Path::to_owned)
    }
}
