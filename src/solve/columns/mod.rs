//! Column generation: a roster as a mix of rows for each nurse, tied together by the day terms.
//!
//! A [`Master`] holds the mixes. [`Glide`] solves its relaxation roughly and [`Simplex`] exactly.
//! A [`dive`] makes a roster of the one, and a [`Tree`] makes a proof of the other.

mod curve;
mod dive;
mod glide;
mod goal;
mod lp;
mod master;
mod member;
mod simplex;
mod ties;
mod tree;

pub use curve::Curve;
pub use dive::dive;
pub use glide::Glide;
pub use goal::Goal;
pub use master::{Master, Snapshot};
pub use simplex::Simplex;
pub use tree::Tree;
