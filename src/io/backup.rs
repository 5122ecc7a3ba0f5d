//! The version of a ward file before the last save, which is kept beside it.

use std::fs;
use std::path::{Path, PathBuf};

use super::atomic::{self, StagedFile};
use super::{Error, input, ward_file, within};
use crate::text::text;

pub const ENDING: &str = "bak";

pub fn backup_of(path: &Path) -> PathBuf {
    path.with_added_extension(ENDING)
}

/// Where saving over `path` would keep the file that is there, because it is of an older format. A
/// colleague may still have the program that reads only that.
pub fn older_format_copy(path: &Path) -> Option<PathBuf> {
    let version = ward_file::older_format(&input::read(path).ok()?)?;
    let stem = path.file_stem()?.to_string_lossy();
    let old = input::bytes(path).ok()?;
    let mut names = (1..u32::MAX).map(|number| {
        let name = text!("file-name-older-format", name = &*stem, version, number);
        path.with_file_name(format!("{name}.ron"))
    });
    names.find(|name| !name.exists() || input::bytes(name).is_ok_and(|kept| kept == old))
}

/// The old file is copied, not renamed, so that there is no moment at which the ward is missing.
/// Saving the same bytes again leaves the backup as it is.
pub(super) fn replace(path: &Path, bytes: &[u8]) -> Result<(), Error> {
    let new = within(path, || StagedFile::new(path, bytes))?;
    if let Some(old) = input::bytes(path).ok().filter(|old| old != bytes && !old.is_empty()) {
        let permissions = fs::metadata(path).map(|old| old.permissions()).ok();
        for copy in older_format_copy(path).into_iter().chain([backup_of(path)]) {
            within(&copy, || {
                StagedFile::with_permissions(&copy, &old, permissions.clone())?.commit()
            })?;
        }
    }
    within(path, || new.commit())?;
    atomic::sync_folder(path);
    Ok(())
}
