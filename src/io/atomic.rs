//! Replaces a file in one step, so that a crash or a full disk leaves the old one whole.

use std::fs;
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

use super::error::Problem;

/// As many links in a row as Linux follows.
const MOST_LINKS: usize = 40;

pub fn write(path: &Path, bytes: &[u8]) -> Result<(), Problem> {
    let (mut draft, target) = prepare(path)?;
    draft.write_all(bytes).map_err(unwritable)?;
    draft.as_file().sync_all().map_err(unwritable)?;
    draft.persist(target).map_err(|failure| unwritable(failure.error))?;
    Ok(())
}

/// Does all that `write` does short of writing.
pub fn rehearse(path: &Path) -> Result<(), Problem> {
    prepare(path).map(drop)
}

/// An empty draft beside the file that `path` leads to, and that file's own path.
fn prepare(path: &Path) -> Result<(NamedTempFile, PathBuf), Problem> {
    let target = follow_links(path)?;
    let old = match fs::metadata(&target) {
        Ok(old) if !old.is_file() => {
            return Err(Problem::new("A folder or a device has this name. Choose another."));
        }
        // Renaming would replace it regardless.
        Ok(old) if old.permissions().readonly() => {
            return Err(Problem::new("This file is read-only. Save under another name."));
        }
        Ok(old) => Some(old),
        Err(error) if error.kind() == ErrorKind::NotFound => None,
        Err(error) => return Err(unwritable(error)),
    };
    let folder = target.parent().filter(|folder| !folder.as_os_str().is_empty());
    // Opened by hand, since a temporary file is otherwise private to its owner.
    let draft = tempfile::Builder::new()
        .prefix(".wardrota-")
        .make_in(folder.unwrap_or(Path::new(".")), |path| fs::File::create_new(path))
        .map_err(unwritable)?;
    if let Some(old) = old {
        // Some shared drives have no permissions to set, which is no reason to lose the work.
        draft.as_file().set_permissions(old.permissions()).ok();
    }
    Ok((draft, target))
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

fn unwritable(error: io::Error) -> Problem {
    Problem::new(match error.kind() {
        ErrorKind::NotFound | ErrorKind::NotADirectory => {
            "Its folder does not exist. Create the folder, or save somewhere else.".to_owned()
        }
        ErrorKind::PermissionDenied | ErrorKind::ReadOnlyFilesystem => {
            "You are not allowed to write here. Save somewhere else.".to_owned()
        }
        ErrorKind::StorageFull | ErrorKind::QuotaExceeded => {
            "The disk is full. Make room, or save somewhere else.".to_owned()
        }
        _ => format!("The file cannot be written: {error}. Save somewhere else."),
    })
}
