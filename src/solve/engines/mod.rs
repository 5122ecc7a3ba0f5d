//! The algorithms that methods are built from. They use the framework and each other, and know no
//! method.

pub mod annealing;
pub mod best_seen;
pub mod column_generation;
pub mod cost_scale;
pub mod exact;
pub mod highs;
pub mod linear;
pub mod objective;
pub mod population;
pub mod pricing;
pub mod pumpkin;
pub mod worker;
