//! Choosing a file: with the system's dialog where there is one, and otherwise with our own.

use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use crossbeam_channel::{Receiver, TryRecvError};
use egui::{Context, Id, Modal};
use rfd::AsyncFileDialog;

use super::command::{Command, Destination, SaveKind};
use super::words::file_name;
use crate::io::import;
use crate::text::{Text, text};

/// On Linux without a portal or zenity, `rfd` answers at once as if cancelled. An answer that comes
/// within this time is taken to mean that there is no dialog.
const TOO_QUICK: Duration = Duration::from_millis(600);

const WARDS: [&str; 4] = ["ron", "ros", "xml", "txt"];

#[derive(Clone, Debug)]
pub enum FileRequest {
    Open {
        folder: PathBuf,
    },
    Import {
        folder: PathBuf,
    },
    Save {
        suggestion: PathBuf,
        what: SaveKind,
    },
    /// Where Publish writes.
    Folder {
        folder: PathBuf,
    },
}

impl FileRequest {
    pub fn title(&self) -> Text {
        match self {
            Self::Open { .. } => text!("dialog-file-open"),
            Self::Import { .. } => text!("dialog-file-import"),
            Self::Save { what: SaveKind::Ward { .. }, .. } => text!("dialog-file-save"),
            Self::Save { what: SaveKind::Table, .. } => text!("dialog-file-export-table"),
            Self::Save { what: SaveKind::Export(..), .. } => text!("dialog-export-title"),
            Self::Folder { .. } => text!("dialog-file-publish"),
        }
    }

    pub fn folder(&self) -> &Path {
        match self {
            Self::Open { folder } | Self::Import { folder } | Self::Folder { folder } => folder,
            Self::Save { suggestion, .. } => suggestion.parent().unwrap_or(suggestion),
        }
    }

    /// The endings of the files that the dialog lists.
    pub fn endings(&self) -> Vec<&'static str> {
        match self {
            Self::Open { .. } => WARDS.iter().chain(&import::ENDINGS[..]).copied().collect(),
            Self::Import { .. } => import::ENDINGS.to_vec(),
            Self::Save { what, .. } => vec![what.ending()],
            Self::Folder { .. } => Vec::new(),
        }
    }

    /// The name of that filter in the system's dialog.
    fn kinds(&self) -> Text {
        match self {
            Self::Open { .. } => text!("dialog-file-kind-any"),
            Self::Import { .. } => text!("dialog-file-kind-spreadsheets"),
            Self::Save { what, .. } => {
                text!("dialog-file-kind", ending = what.ending().to_uppercase())
            }
            Self::Folder { .. } => Text::default(),
        }
    }

    pub fn command(&self, file: PathBuf) -> Command {
        match self {
            Self::Open { .. } => Command::Leave(Destination::File(file)),
            Self::Import { .. } => Command::Import(file),
            Self::Save { what, .. } => Command::SaveTo(file, what.clone()),
            Self::Folder { .. } => Command::PublishIn(file),
        }
    }
}

pub enum FileChoice {
    Chosen(FileRequest, PathBuf),
    /// The system has no dialog to show.
    Unavailable(FileRequest),
}

struct Pending {
    request: FileRequest,
    /// The file, and how long the dialog was open.
    answer: Receiver<(Option<PathBuf>, Duration)>,
}

/// The system's file dialog. The default value, which tests use, reports that there is none.
#[derive(Default)]
pub struct FileDialog {
    asks_system: bool,
    pending: Option<Pending>,
}

impl FileDialog {
    pub fn system() -> Self {
        Self { asks_system: true, pending: None }
    }

    pub fn is_open(&self) -> bool {
        self.pending.is_some()
    }

    /// Answers at once, or later through `poll`.
    pub fn ask(&mut self, ctx: &Context, request: FileRequest) -> Option<FileChoice> {
        if !self.asks_system {
            return Some(FileChoice::Unavailable(request));
        }
        let dialog =
            AsyncFileDialog::new().set_title(request.title()).set_directory(request.folder());
        let mut endings: Vec<String> = request.endings().into_iter().map(str::to_owned).collect();
        let kinds = request.kinds();
        // Linux dialogs match endings case-sensitively, and hospital systems write ROSTER.XLS.
        if cfg!(target_os = "linux") {
            endings.extend(request.endings().iter().map(|ending| ending.to_uppercase()));
        }
        let answer = match &request {
            FileRequest::Open { .. } | FileRequest::Import { .. } => {
                wait(ctx, dialog.add_filter(kinds, &endings).pick_file())
            }
            FileRequest::Save { suggestion, .. } => {
                let dialog = dialog.set_file_name(file_name(suggestion));
                wait(ctx, dialog.add_filter(kinds, &endings).save_file())
            }
            FileRequest::Folder { .. } => wait(ctx, dialog.pick_folder()),
        };
        self.pending = Some(Pending { request, answer });
        None
    }

    pub fn poll(&mut self) -> Option<FileChoice> {
        let (file, took) = match self.pending.as_ref()?.answer.try_recv() {
            Ok(answer) => answer,
            Err(TryRecvError::Empty) => return None,
            Err(TryRecvError::Disconnected) => (None, Duration::ZERO),
        };
        let request = self.pending.take()?.request;
        match file {
            Some(file) => Some(FileChoice::Chosen(request, file)),
            None => (took < TOO_QUICK).then_some(FileChoice::Unavailable(request)),
        }
    }

    /// Keeps the window from being used while the system's dialog is open.
    pub fn show(&mut self, ctx: &Context) {
        if self.is_open() {
            let modal = Modal::new(Id::unique("chooser")).show(ctx, |ui| {
                ui.label(text!("dialog-file-in-other-window"));
                ui.link(text!("dialog-file-no-window")).clicked()
            });
            if let Some(pending) = self.pending.as_mut().filter(|_| modal.inner) {
                // `poll` takes a closed channel to mean that the system has no dialog.
                pending.answer = crossbeam_channel::bounded(0).1;
                ctx.request_repaint();
            }
        }
    }
}

fn wait(
    ctx: &Context,
    dialog: impl Future<Output = Option<rfd::FileHandle>> + Send + 'static,
) -> Receiver<(Option<PathBuf>, Duration)> {
    let (sender, receiver) = crossbeam_channel::bounded(1);
    let ctx = ctx.clone();
    let opened = Instant::now();
    std::thread::spawn(move || {
        let file = pollster::block_on(dialog).map(PathBuf::from);
        if sender.send((file, opened.elapsed())).is_ok() {
            ctx.request_repaint();
        }
    });
    receiver
}
