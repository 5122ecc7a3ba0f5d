//! The window.

#![windows_subsystem = "windows"]

fn main() -> std::process::ExitCode {
    wardrota::run_window()
}
