//! The version of a ward file before the last save, which is kept beside it.

use std::fs;
use std::path::{Path, PathBuf};

use super::atomic::{self, Staged};
use super::{Error, text, within};

pub const ENDING: &str = "bak";

pub fn backup_of(path: &Path) -> PathBuf {
    path.with_added_extension(ENDING)
}

/// The old file is copied, not renamed, so that there is no moment at which the ward is missing.
/// Saving the same bytes again leaves the backup as it is.
pub(super) fn replace(path: &Path, bytes: &[u8]) -> Result<(), Error> {
    let new = within(path, || Staged::new(path, bytes))?;
    if let Some(old) = text::bytes(path).ok().filter(|old| old != bytes && !old.is_empty()) {
        let (backup, permissions) =
            (backup_of(path), fs::metadata(path).map(|old| old.permissions()));
        within(&backup, || Staged::with_permissions(&backup, &old, permissions.ok())?.commit())?;
    }
    within(path, || new.commit())?;
    atomic::settle(path);
    Ok(())
}
