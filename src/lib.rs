//! A roster editor for head nurses.
//!
//! The library exists for the two programs built on it and has no public interface of its own.
//! `docs/architecture.md` describes its layers.

#![cfg_attr(
    not(feature = "gui"),
    allow(dead_code, unused_imports, reason = "the lower layers also serve the window")
)]

mod ward;

mod model;

mod score;

mod solve;

mod advice;

mod io;

mod samples;

#[cfg(feature = "gui")]
mod document;

#[cfg(feature = "gui")]
mod app;
#[cfg(feature = "gui")]
#[doc(hidden)]
pub use app::{run_window, time_window};

mod cli;
#[doc(hidden)]
pub use cli::run_command_line;

#[cfg(test)]
mod cases;
#[cfg(test)]
mod testing;
