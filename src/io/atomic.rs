//! Replaces a file in one step, so that a crash or a full disk leaves the old one whole.

use std::fs::{self, Permissions};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};
use std::time::Duration;

use tempfile::{NamedTempFile, TempPath};

use super::error::Problem;

/// As many links in a row as Linux follows.
const MOST_LINKS: usize = 40;

const DRAFT: &str = ".wardrota-";
/// No writer takes this long, even by another computer's clock, so such a draft is from a crash.
const STALE: Duration = Duration::from_secs(2 * 24 * 60 * 60);

/// Windows' `ERROR_SHARING_VIOLATION` and `ERROR_LOCK_VIOLATION`, which have no `ErrorKind`.
const HELD_OPEN: [i32; 2] = [32, 33];

const IN_USE: &str = "This file is open in another program, such as Excel. Close it there and try \
                      again, or save under another name.";

/// A file that is whole on the disk, beside the one that it is to replace. Dropping it removes it.
pub struct Staged {
    draft: TempPath,
    target: PathBuf,
}

impl Staged {
    pub fn new(path: &Path, bytes: &[u8]) -> Result<Self, Problem> {
        Self::with_permissions(path, bytes, None)
    }

    /// With none, the file keeps its own, and a new one gets the usual.
    pub fn with_permissions(
        path: &Path,
        bytes: &[u8],
        permissions: Option<Permissions>,
    ) -> Result<Self, Problem> {
        let (mut draft, target) = prepare(path, permissions)?;
        draft.write_all(bytes).map_err(unwritable)?;
        draft.as_file().sync_all().map_err(unwritable)?;
        // Closed, since a large ward has more calendars than a process may have files open.
        Ok(Self { draft: draft.into_temp_path(), target })
    }

    pub fn commit(self) -> Result<(), Problem> {
        self.draft.persist(&self.target).map_err(|failure| match failure.error.kind() {
            // The draft shows that the folder can be written to. Windows refuses like this to
            // replace a file that a viewer has open.
            ErrorKind::PermissionDenied if cfg!(windows) => Problem::new(IN_USE),
            _ => unwritable(failure.error),
        })
    }
}

pub fn write(path: &Path, bytes: &[u8]) -> Result<(), Problem> {
    Staged::new(path, bytes)?.commit()?;
    settle(path);
    Ok(())
}

/// Makes the renaming of a file outlast a power cut, and clears away drafts that crashes have left
/// beside it. Windows and some shared drives cannot sync a folder, and the file is whole regardless.
pub fn settle(path: &Path) {
    let Ok(target) = follow_links(path) else { return };
    let folder = folder_of(&target);
    fs::File::open(folder).and_then(|folder| folder.sync_all()).ok();
    for entry in fs::read_dir(folder).into_iter().flatten().flatten() {
        if entry.file_name().to_string_lossy().starts_with(DRAFT) && is_older(&entry.path(), STALE)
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
pub fn make_folder(path: &Path) -> Result<(), Problem> {
    fs::create_dir_all(path).map_err(|error| match error.kind() {
        ErrorKind::AlreadyExists | ErrorKind::NotADirectory => {
            Problem::new("A file stands where this folder should be. Choose another folder.")
        }
        _ => unwritable(error),
    })
}

/// Does all that `write` does short of writing.
pub fn rehearse(path: &Path) -> Result<(), Problem> {
    prepare(path, None).map(drop)
}

/// An empty draft beside the file that `path` leads to, and that file's own path.
fn prepare(
    path: &Path,
    permissions: Option<Permissions>,
) -> Result<(NamedTempFile, PathBuf), Problem> {
    let target = follow_links(path)?;
    let old = match fs::metadata(&target) {
        Ok(old) if !old.is_file() => {
            return Err(Problem::new("A folder or a device has this name. Choose another."));
        }
        // Renaming would replace it regardless.
        Ok(old) if old.permissions().readonly() => {
            return Err(Problem::new("This file is read-only. Save under another name."));
        }
        Ok(_) if is_in_use(&target) => return Err(Problem::new(IN_USE)),
        Ok(old) => Some(old),
        Err(error) if error.kind() == ErrorKind::NotFound => None,
        Err(error) => return Err(unwritable(error)),
    };
    // Opened by hand, since a temporary file is otherwise private to its owner.
    let draft = tempfile::Builder::new()
        .prefix(DRAFT)
        .make_in(folder_of(&target), |path| fs::File::create_new(path))
        .map_err(unwritable)?;
    if let Some(permissions) = permissions.or(old.map(|old| old.permissions())) {
        // Some shared drives have no permissions to set, which is no reason to lose the work.
        draft.as_file().set_permissions(permissions).ok();
    }
    Ok((draft, target))
}

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// Whether another program keeps the file to itself, as Excel does on Windows.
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
fn follow_links(path: &Path) -> Result<PathBuf, Problem> {
    let mut path = path.to_owned();
    for _ in 0..MOST_LINKS {
        let Ok(next) = fs::read_link(&path) else { return Ok(path) };
        path.pop();
        path.push(next);
    }
    Err(Problem::new("This name is a link that leads in a circle. Save under another name."))
}

pub fn unwritable(error: io::Error) -> Problem {
    Problem::new(match error.kind() {
        _ if is_held_open(&error) => IN_USE.to_owned(),
        ErrorKind::NotFound | ErrorKind::NotADirectory => {
            "Its folder does not exist, or its drive is not connected. Put that right, or save \
             somewhere else."
                .to_owned()
        }
        ErrorKind::PermissionDenied | ErrorKind::ReadOnlyFilesystem => {
            "You are not allowed to write here. Save somewhere else.".to_owned()
        }
        ErrorKind::StorageFull | ErrorKind::QuotaExceeded => {
            "The disk is full. Make room, or save somewhere else.".to_owned()
        }
        ErrorKind::StaleNetworkFileHandle | ErrorKind::NotConnected | ErrorKind::TimedOut => {
            "Its drive does not answer. Connect it again, or save somewhere else.".to_owned()
        }
        _ => format!("The file cannot be written: {error}. Save somewhere else."),
    })
}
