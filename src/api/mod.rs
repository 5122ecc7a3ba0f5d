//! The library's public interface: a thin front over the layers, which stay free to change.

mod score;
mod solve;
mod ward;

pub use score::{Score, Violation};
pub use solve::{Options, Outcome, Status, methods};
pub use ward::{Nurse, Ward};

/// What is wrong and what to do about it, in words for a person. The wording may change.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{message}")]
pub struct Error {
    message: String,
}

impl Error {
    fn new(message: impl ToString) -> Self {
        Self { message: message.to_string() }
    }
}
