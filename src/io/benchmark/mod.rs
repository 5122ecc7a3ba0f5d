//! The formats of the public benchmarks. `docs/benchmark-files.md` gives the mapping.

mod draft;
pub mod nottingham;
pub mod roster;
pub mod shift_scheduling;
mod value;
mod xml;
