//! Replaces a file in one step, so that a crash or a full disk leaves the old one whole.

use std::fs::{self, Permissions};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};
use std::time::Duration;

use tempfile::{NamedTempFile, TempPath};

use super::error::FileProblem;
use crate::text::{Text, text};

/// As many links in a row as Linux follows.
const MOST_LINKS: usize = 40;

const TEMPORARY_PREFIX: &str = ".wardrota-";
/// A temporary file of this age was left by a crash. No save takes so long, even allowing for
/// another computer's clock.
const STALE: Duration = Duration::from_secs(2 * 24 * 60 * 60);

/// Windows' `ERROR_SHARING_VIOLATION` and `ERROR_LOCK_VIOLATION`, which have no `ErrorKind`.
const HELD_OPEN: [i32; 2] = [32, 33];

const IN_USE: Text = text!("file-in-use");

/// A complete temporary file beside the one that it is to replace. Dropping it removes it.
pub struct StagedFile {
    temporary: TempPath,
    target: PathBuf,
}

impl StagedFile {
    pub fn new(path: &Path, bytes: &[u8]) -> Result<Self, FileProblem> {
        Self::with_permissions(path, bytes, None)
    }

    /// Without `permissions`, an existing file keeps its own, and a new file gets the system's
    /// default.
    pub fn with_permissions(
        path: &Path,
        bytes: &[u8],
        permissions: Option<Permissions>,
    ) -> Result<Self, FileProblem> {
        let (mut temporary, target) = prepare(path, permissions)?;
        temporary.write_all(bytes).map_err(unwritable)?;
        temporary.as_file().sync_all().map_err(unwritable)?;
        // The file is closed here, since a large ward has more calendars than a process may have
        // open files.
        Ok(Self { temporary: temporary.into_temp_path(), target })
    }

    pub fn commit(self) -> Result<(), FileProblem> {
        self.temporary.persist(&self.target).map_err(|failure| match failure.error.kind() {
            // The temporary file shows that the folder can be written to. So this is Windows
            // refusing to replace a file that a viewer has open.
            ErrorKind::PermissionDenied if cfg!(windows) => FileProblem::new(IN_USE),
            _ => unwritable(failure.error),
        })
    }
}

pub fn write(path: &Path, bytes: &[u8]) -> Result<(), FileProblem> {
    StagedFile::new(path, bytes)?.commit()?;
    sync_folder(path);
    Ok(())
}

/// Syncs the folder of `path`, so that the rename survives a power cut, and removes temporary files
/// that crashes have left there. Windows and some shared drives cannot sync a folder. That is no
/// error, since the file is complete either way.
pub fn sync_folder(path: &Path) {
    let Ok(target) = follow_links(path) else { return };
    let folder = folder_of(&target);
    fs::File::open(folder).and_then(|folder| folder.sync_all()).ok();
    for entry in fs::read_dir(folder).into_iter().flatten().flatten() {
        if entry.file_name().to_string_lossy().starts_with(TEMPORARY_PREFIX)
            && is_older(&entry.path(), STALE)
        {
            fs::remove_file(entry.path()).ok();
        }
    }
}

pub fn is_older(path: &Path, age: Duration) -> bool {
    let modified = fs::metadata(path).and_then(|metadata| metadata.modified());
    modified.is_ok_and(|time| time.elapsed().is_ok_and(|elapsed| elapsed > age))
}

/// Makes a folder, and those above it, unless it is there.
pub fn make_folder(path: &Path) -> Result<(), FileProblem> {
    fs::create_dir_all(path).map_err(|error| match error.kind() {
        ErrorKind::AlreadyExists | ErrorKind::NotADirectory => {
            FileProblem::new(text!("file-in-place-of-folder"))
        }
        _ => unwritable(error),
    })
}

/// Finds what would stop `write`, without touching the file.
pub fn check_writable(path: &Path) -> Result<(), FileProblem> {
    prepare(path, None).map(drop)
}

/// An empty temporary file beside the file that `path` leads to, and that file's own path.
fn prepare(
    path: &Path,
    permissions: Option<Permissions>,
) -> Result<(NamedTempFile, PathBuf), FileProblem> {
    let target = follow_links(path)?;
    let old = match fs::metadata(&target) {
        Ok(old) if !old.is_file() => {
            return Err(FileProblem::new(text!("file-name-taken")));
        }
        // A rename would replace even a read-only file.
        Ok(old) if old.permissions().readonly() => {
            return Err(FileProblem::new(text!("file-read-only")));
        }
        Ok(_) if is_in_use(&target) => return Err(FileProblem::new(IN_USE)),
        Ok(old) => Some(old),
        Err(error) if error.kind() == ErrorKind::NotFound => None,
        Err(error) => return Err(unwritable(error)),
    };
    // Created with `File`, since `tempfile` would make it readable only by its owner.
    let temporary = tempfile::Builder::new()
        .prefix(TEMPORARY_PREFIX)
        .make_in(folder_of(&target), |path| fs::File::create_new(path))
        .map_err(unwritable)?;
    if let Some(permissions) = permissions.or(old.map(|old| old.permissions())) {
        // Some shared drives have no permissions to set, which is no reason to lose the work.
        temporary.as_file().set_permissions(permissions).ok();
    }
    Ok((temporary, target))
}

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// Whether another program has locked the file, as Excel does on Windows.
fn is_in_use(path: &Path) -> bool {
    match fs::File::options().read(true).write(true).open(path) {
        Ok(file) => matches!(file.try_lock_shared(), Err(fs::TryLockError::WouldBlock)),
        Err(error) => is_held_open(&error),
    }
}

fn is_held_open(error: &io::Error) -> bool {
    cfg!(windows) && error.raw_os_error().is_some_and(|code| HELD_OPEN.contains(&code))
}

/// Unlike `fs::canonicalize`, also follows a link to a file that does not exist yet.
fn follow_links(path: &Path) -> Result<PathBuf, FileProblem> {
    let mut path = path.to_owned();
    for _ in 0..MOST_LINKS {
        let Ok(next) = fs::read_link(&path) else { return Ok(path) };
        path.pop();
        path.push(next);
    }
    Err(FileProblem::new(text!("file-link-circle")))
}

pub fn unwritable(error: io::Error) -> FileProblem {
    FileProblem::new(match error.kind() {
        _ if is_held_open(&error) => IN_USE,
        ErrorKind::NotFound | ErrorKind::NotADirectory => {
            text!("file-no-folder")
        }
        ErrorKind::PermissionDenied | ErrorKind::ReadOnlyFilesystem => {
            text!("file-write-forbidden")
        }
        ErrorKind::StorageFull | ErrorKind::QuotaExceeded => {
            text!("file-disk-full")
        }
        ErrorKind::StaleNetworkFileHandle | ErrorKind::NotConnected | ErrorKind::TimedOut => {
            text!("file-drive-silent")
        }
        _ => text!("file-write-failed", reason = Text::verbatim(error)),
    })
}
