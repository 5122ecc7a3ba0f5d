//! Reads a roster out of a spreadsheet as it really is.
