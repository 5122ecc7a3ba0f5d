//! The version of a ward file before the last save, which is kept beside it.

use std::fs;
use std::path::{Path, PathBuf};

use super::atomic::{self, StagedFile};
use super::{Error, input, within};

pub const ENDING: &str = "bak";

pub fn backup_of(path: &Path) -> PathBuf {
    path.with_added_extension(ENDING)
}

/// The old file is copied, not renamed, so that there is no moment at which the ward is missing.
/// Saving the same bytes again leaves the backup as it is.
pub(super) fn replace(path: &Path, bytes: &[u8]) -> Result<(), Error> {
    let new = within(path, || StagedFile::new(path, bytes))?;
    if let Some(old) = input::bytes(path).ok().filter(|old| old != bytes && !old.is_empty()) {
        let backup = backup_of(path);
        let permissions = fs::metadata(path).map(|old| old.permissions());
        within(&backup, || {
            StagedFile::with_permissions(&backup, &old, permissions.ok())?.commit()
        })?;
    }
    within(path, || new.commit())?;
    atomic::sync_folder(path);
    Ok(())
}
