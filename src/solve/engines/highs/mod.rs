//! HiGHS, the solver of linear and integer programmes.

mod branch_and_cut;
mod detached;
mod ffi;

pub use branch_and_cut::{BranchAndCut, presolved_size, relaxed_bound};
pub use detached::run_detached;
pub use ffi::{CallbackEvent, Highs, ModelStatus, OptionValue, Solution, SparseVectors};
