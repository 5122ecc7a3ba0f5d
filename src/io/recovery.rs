//! Unsaved work on the disk, from which it can be recovered after a crash.
//!
//! Each window writes to a slot of its own: a folder with a ward file and a lock file. The system
//! releases a lock however its process ends, so a slot that can be locked belongs to no open
//! window.

use std::cmp::Reverse;
use std::fs::{self, DirBuilder, File, TryLockError};
use std::io::{self, BufRead, BufReader};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::{Duration, SystemTime};

use super::atomic::{self, StagedFile};
use super::{Error, FileBinding, Opened, ward_file, within};
use crate::ward::Ward;

const WARD: &str = "unsaved.ron";
const LOCK: &str = "lock";
/// Begins the first line, on which the ward's `FileBinding` follows. That line is a comment, so the file
/// still opens as an ordinary ward file.
const HEAD: &str = "// Unsaved work on ";
/// An empty slot younger than this is left alone, since a new window may be about to lock it.
const SETTLED: Duration = Duration::from_secs(60);

/// A locked folder. Dropping it releases the lock, and removes the folder unless there is work in
/// it.
#[derive(Debug)]
pub struct Slot {
    folder: PathBuf,
    lock: File,
}

/// Work that a window left behind. No other window is offered it while this value exists.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Abandoned {
    pub slot: Arc<Slot>,
    pub binding: FileBinding,
    pub written: SystemTime,
}

impl Slot {
    pub fn new(root: &Path) -> Result<Self, Error> {
        let make = || {
            let mut builder = DirBuilder::new();
            #[cfg(unix)]
            std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
            builder.recursive(true).create(root)?;
            builder.recursive(false);
            let mut names = tempfile::Builder::new();
            let made = names.prefix("window-").disable_cleanup(true);
            let folder = made.make_in(root, |path| builder.create(path))?;
            atomic::sync_folder(folder.path());
            Self::take(folder.path())
        };
        within(root, || make().map_err(atomic::unwritable))
    }

    fn take(folder: &Path) -> io::Result<Self> {
        let lock =
            File::options().create(true).write(true).truncate(false).open(folder.join(LOCK))?;
        match lock.try_lock() {
            Err(TryLockError::WouldBlock) => Err(io::ErrorKind::WouldBlock.into()),
            // Where the drive has no locks, offering work twice is better than never.
            _ => Ok(Self { folder: folder.to_owned(), lock }),
        }
    }

    pub fn write(&self, ward: &Ward, binding: &FileBinding) -> Result<(), Error> {
        // A path that is not Unicode cannot be written. After recovery, the user is then asked
        // where to save.
        let head = ron::to_string(binding).unwrap_or_default();
        #[cfg(unix)]
        let private = Some(std::os::unix::fs::PermissionsExt::from_mode(0o600));
        #[cfg(not(unix))]
        let private = None;
        let file = self.file();
        within(&file, || {
            let text = format!("{HEAD}{head}\n{}", ward_file::write(ward)?);
            StagedFile::with_permissions(&file, text.as_bytes(), private)?.commit()
        })?;
        atomic::sync_folder(&file);
        Ok(())
    }

    /// A program that tidies the disk may have removed it.
    pub fn exists(&self) -> bool {
        self.folder.is_dir()
    }

    pub fn clear(&self) {
        fs::remove_file(self.file()).ok();
    }

    fn file(&self) -> PathBuf {
        self.folder.join(WARD)
    }
}

impl Drop for Slot {
    fn drop(&mut self) {
        if matches!(self.file().try_exists(), Ok(false)) {
            fs::remove_dir_all(&self.folder).ok();
        }
        // Closing the file would not release the lock while a child process that is starting has a
        // copy of the handle.
        self.lock.unlock().ok();
    }
}

impl PartialEq for Slot {
    fn eq(&self, other: &Self) -> bool {
        self.folder == other.folder
    }
}

impl Eq for Slot {}

impl Abandoned {
    /// All the abandoned work under `root`, the latest first.
    pub fn all(root: &Path) -> Vec<Self> {
        let folders = fs::read_dir(root).into_iter().flatten().flatten().map(|entry| entry.path());
        let slots = folders
            .filter(|folder| folder.join(WARD).exists() || atomic::is_older(folder, SETTLED))
            .filter_map(|folder| Slot::take(&folder).ok());
        let mut all: Vec<Self> = slots.filter_map(|slot| Self::of(slot).ok()).collect();
        all.sort_by_key(|work| Reverse(work.written));
        all
    }

    fn of(slot: Slot) -> io::Result<Self> {
        let file = File::open(slot.file())?;
        let written = file.metadata()?.modified()?;
        let head = BufReader::new(file).lines().next().and_then(Result::ok).unwrap_or_default();
        let binding = head.strip_prefix(HEAD).and_then(|binding| ron::from_str(binding).ok());
        let binding = binding.unwrap_or_else(FileBinding::unknown);
        Ok(Self { slot: Arc::new(slot), binding, written })
    }

    pub fn open(&self) -> Result<Opened, Error> {
        super::open(&self.slot.file())
    }
}
