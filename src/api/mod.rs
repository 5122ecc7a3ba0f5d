//! The library's public interface: a thin front over the layers, which stay free to change.

mod score;
mod solve;
mod ward;

use std::fmt;

use crate::text::Text;

pub use score::{Score, Violation};
pub use solve::{Options, Outcome, Status, methods};
pub use ward::{Nurse, Ward};

/// What is wrong and what to do about it, in words for a person. The wording may change.
#[derive(Clone, thiserror::Error)]
#[error("{message}")]
pub struct Error {
    message: Text,
}

impl Error {
    fn new(message: impl Into<Text>) -> Self {
        Self { message: message.into() }
    }
}

/// Shows the words, since this is what `unwrap` and a failing `main` print.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct(stringify!(Error)).field("message", &self.message.to_string()).finish()
    }
}
