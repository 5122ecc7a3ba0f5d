//! A workbook's bytes, which can be read only a few times over.
//!
//! A file can name one large part as each of thousands of sheets, and the limit on its unpacked
//! size counts that part once.

use std::io::{self, Cursor, Read, Seek, SeekFrom};

/// A sound workbook takes two: one for its cells, and one for those that are merged.
const PASSES: usize = 4;
/// For the search for the archive's directory, which matters in a small file.
const SPARE_BYTES: usize = 1 << 17;

pub struct Rationed<'a> {
    bytes: Cursor<&'a [u8]>,
    left: usize,
}

impl<'a> Rationed<'a> {
    pub fn new(bytes: &'a [u8]) -> Self {
        Self { bytes: Cursor::new(bytes), left: PASSES * bytes.len() + SPARE_BYTES }
    }
}

impl Read for Rationed<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.bytes.read(buffer)?;
        self.left = self.left.checked_sub(count).ok_or(io::ErrorKind::InvalidData)?;
        Ok(count)
    }
}

impl Seek for Rationed<'_> {
    fn seek(&mut self, position: SeekFrom) -> io::Result<u64> {
        self.bytes.seek(position)
    }
}
