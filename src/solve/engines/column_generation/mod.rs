//! Column generation on the Dantzig-Wolfe decomposition by nurse. A column is a whole row, found by
//! [`pricing`](super::pricing), and the day terms are the linking rows.
//!
//! [`Master`] is the restricted master problem. [`AugmentedLagrangian`] solves its relaxation
//! approximately, and [`dive`] turns that solution into a roster. [`SimplexMaster`] solves it
//! exactly, at the nodes of [`BranchAndPrice`].

mod augmented_lagrangian;
mod branch_and_price;
mod convex_cost;
mod diving;
mod linking_rows;
mod lp;
mod master;
mod nurse_columns;
mod simplex;

pub use augmented_lagrangian::AugmentedLagrangian;
pub use branch_and_price::BranchAndPrice;
pub use convex_cost::ConvexCost;
pub use diving::dive;
pub use master::{Master, MasterSnapshot};
pub use simplex::SimplexMaster;
