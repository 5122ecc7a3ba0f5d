//! The project's own methods.

pub mod anneal;
pub mod auto;
