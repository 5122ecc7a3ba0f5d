//! Handing a file or a folder to the program that the system opens it with.

use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

use crossbeam_channel::Receiver;
use egui::Context;
use tempfile::TempDir;

/// Opens files in other programs. The default value, which tests use, fails to open any.
#[derive(Default)]
pub struct Viewer {
    asks_system: bool,
    /// Receives the path if it could not be opened. Some systems answer only when the program
    /// closes.
    refused: Option<Receiver<PathBuf>>,
    /// Folders of printouts. They hold staff data, so they are deleted when the window closes.
    scratch: Vec<TempDir>,
}

impl Viewer {
    pub fn system() -> Self {
        Self { asks_system: true, ..Self::default() }
    }

    /// A new folder, since a program may still have an earlier printout locked.
    pub fn scratch_folder(&mut self) -> io::Result<PathBuf> {
        let mut builder = tempfile::Builder::new();
        #[cfg(unix)]
        builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o700));
        Ok(self.scratch.push_mut(builder.prefix("wardrota-").tempdir()?).path().to_owned())
    }

    pub fn open(&mut self, ctx: &Context, path: &Path) {
        let (sender, refused) = crossbeam_channel::bounded(1);
        let ctx = ctx.clone();
        let path = path.to_owned();
        let asks_system = self.asks_system;
        std::thread::spawn(move || {
            let opened = if asks_system { open::that(&path) } else { Err(ErrorKind::Other.into()) };
            if opened.is_err() && sender.send(path).is_ok() {
                ctx.request_repaint();
            }
        });
        self.refused = Some(refused);
    }

    pub fn poll_refusal(&self) -> Option<PathBuf> {
        self.refused.as_ref()?.try_recv().ok()
    }
}
