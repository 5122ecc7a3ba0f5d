//! Loads, edits, scores, solves and saves a hospital ward's roster.
//!
//! ```
//! use wardrota::{Options, Status, Ward};
//!
//! let mut ward = Ward::open("sample_wards/cost_5.ron")?;
//! let (nurse, monday) = (ward.nurses()[0].id.clone(), ward.dates()[0]);
//! ward.pin(&nurse, monday, "-")?;
//!
//! let mut options = Options::default();
//! options.time = std::time::Duration::from_secs(60);
//! let outcome = ward.solve(&options)?;
//!
//! let score = ward.score()?;
//! assert_eq!((outcome.status, score.hard), (Status::Optimal, 0));
//! assert_eq!(ward.row(&nurse)?[0], "-");
//! for violation in score.violations {
//!     println!("{} [{}]", violation.text, violation.penalty);
//! }
//! # let folder = tempfile::tempdir()?;
//! ward.save(folder.path().join("week.ron"))?;
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! Depend on it with `default-features = false` to leave out the window. What is documented here
//! keeps working in later releases. Its structs and enums may gain fields and variants. [`Date`] is
//! that of `jiff` 1.

#![warn(missing_docs)]
#![cfg_attr(
    not(feature = "gui"),
    allow(dead_code, unused_imports, reason = "the lower layers also serve the window")
)]

mod ward;

mod model;

mod score;

mod report;

mod text;

mod solve;

mod assist;

mod io;

mod samples;

mod api;
pub use api::{Error, Nurse, Options, Outcome, Score, Status, Violation, Ward, methods};
#[doc(no_inline)]
pub use jiff::civil::Date;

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

#[cfg(any(test, fuzzing))]
#[doc(hidden)]
pub mod fuzzing;
#[cfg(test)]
mod test_support;
#[cfg(test)]
mod tests;
