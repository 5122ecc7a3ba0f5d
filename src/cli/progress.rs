//! A progress bar on standard error, drawn only if that is a terminal.

use std::time::Duration;

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use crate::text::Text;

pub const REDRAW: Duration = Duration::from_millis(100);
const STEPS: u16 = 1000;

pub struct Progress(ProgressBar);

impl Progress {
    pub fn start() -> Self {
        let style = ProgressStyle::with_template("{bar:30} {percent:>3}% {wide_msg}");
        let bar = ProgressBar::new(STEPS.into())
            .with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()));
        Self(bar.with_finish(ProgressFinish::AndClear))
    }

    /// For when something else writes to standard error.
    pub fn hidden() -> Self {
        Self(ProgressBar::hidden())
    }

    /// `share` is from 0 to 1.
    pub fn reach(&self, share: f32) {
        self.0.set_position((share * f32::from(STEPS)) as u64);
    }

    pub fn say(&self, message: Text) {
        self.0.set_message(message.to_string());
    }
}
