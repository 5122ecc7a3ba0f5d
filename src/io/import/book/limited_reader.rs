//! A reader of a workbook's bytes that fails once it has read them a few times over.
//!
//! A file can name one large part as each of thousands of sheets. The limit on its unpacked size
//! would count that part only once.

use std::io::{self, Cursor, Read, Seek, SeekFrom};

/// An ordinary workbook is read twice: once for its cells, and once for its merged ranges.
const PASSES: usize = 4;
/// An allowance for finding the archive's directory, which in a small file outweighs the rest.
const SPARE_BYTES: usize = 1 << 17;

pub struct LimitedReader<'a> {
    bytes: Cursor<&'a [u8]>,
    left: usize,
}

impl<'a> LimitedReader<'a> {
    pub fn new(bytes: &'a [u8]) -> Self {
        Self { bytes: Cursor::new(bytes), left: PASSES * bytes.len() + SPARE_BYTES }
    }
}

impl Read for LimitedReader<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.bytes.read(buffer)?;
        self.left = self.left.checked_sub(count).ok_or(io::ErrorKind::InvalidData)?;
        Ok(count)
    }
}

impl Seek for LimitedReader<'_> {
    fn seek(&mut self, position: SeekFrom) -> io::Result<u64> {
        self.bytes.seek(position)
    }
}
