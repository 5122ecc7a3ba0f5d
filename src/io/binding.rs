//! Which file a ward belongs to, and whether someone else has written to it.

use std::fs;
use std::hash::{DefaultHasher, Hasher};
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::input;
use crate::text::text;

/// A hash of a file's contents. The time of the last change would not do: shared drives round it,
/// and their clocks differ. A new release of Rust may hash differently. The only effect is that
/// saving recovered work then asks first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Fingerprint(u64);

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct FileBinding {
    /// The file that the ward came from or was last saved to. For a new ward, only a name.
    pub source: PathBuf,
    /// What `source` held at that time. None if Save may not write there.
    pub held: Option<Fingerprint>,
}

impl Fingerprint {
    pub(super) fn of(bytes: &[u8]) -> Self {
        let mut hasher = DefaultHasher::new();
        hasher.write(bytes);
        Self(hasher.finish())
    }

    pub fn of_file(path: &Path) -> Option<Self> {
        input::bytes(path).ok().map(|bytes| Self::of(&bytes))
    }
}

impl FileBinding {
    pub fn named(source: &Path) -> Self {
        Self { source: source.to_owned(), held: None }
    }

    /// For recovered work whose file is not known.
    pub(super) fn unknown() -> Self {
        Self::named(Path::new(&format!("{}.ron", text!("file-name-recovered"))))
    }

    /// Where Save writes.
    pub fn file(&self) -> Option<&Path> {
        self.held.map(|_| &*self.source)
    }

    /// Whether `path` is the ward's own file, and has changed since it was last read or saved.
    pub fn is_overtaken(&self, path: &Path) -> bool {
        self.file().is_some_and(|own| is_same_file(own, path))
            && Fingerprint::of_file(path).is_some_and(|now| Some(now) != self.held)
    }
}

/// Whether two names lead to one file that exists.
pub fn is_same_file(one: &Path, other: &Path) -> bool {
    fs::canonicalize(one).is_ok_and(|one| fs::canonicalize(other).is_ok_and(|other| one == other))
}

/// A name beside `path` that no file has.
pub fn name_for_copy(path: &Path) -> PathBuf {
    let name = |number: u32| {
        let stem = path.file_stem().unwrap_or_default().to_string_lossy();
        let stem = text!("file-name-copy", name = &*stem, number);
        path.with_file_name(format!("{stem}.ron"))
    };
    (1..u32::MAX).map(name).find(|name| !name.exists()).unwrap_or_else(|| name(u32::MAX))
}
