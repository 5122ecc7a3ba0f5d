//! Column generation on the Dantzig-Wolfe decomposition by nurse. A column is a whole row, found by
//! [`pricing`](super::pricing), and the day terms are the linking rows.
//!
//! [`Master`] is the restricted master problem. [`AugmentedLagrangian`] solves its relaxation
//! approximately, and [`dive`] turns that solution into a roster. [`SimplexMaster`] solves it
//! exactly, at the nodes of [`BranchAndPrice`].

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
