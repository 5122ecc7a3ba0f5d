//! Gives each input to the reader for the file that `FUZZED_FILE` names.

#![no_main]

use std::path::PathBuf;
use std::sync::LazyLock;

static FILE: LazyLock<PathBuf> =
    LazyLock::new(|| std::env::var_os("FUZZED_FILE").expect("scripts/fuzz sets it").into());

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    wardrota::fuzzing::read(&FILE, bytes);
});
