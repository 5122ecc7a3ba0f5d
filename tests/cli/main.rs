//! Tests that run `wardrota-cli` as a user does.

#![allow(clippy::unwrap_used, reason = "a test's helpers may panic as the test itself may")]

mod bad_files;
mod commands;
mod compare;
mod desk;
mod explain;
mod export;
mod import;
mod limits;
mod log;
mod published;
mod replanning;
mod roster_files;
mod saving;
mod text_format;
mod ward_files;
mod xml_refusals;
mod xml_rules;
