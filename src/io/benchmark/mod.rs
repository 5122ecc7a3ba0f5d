//! The formats of the public benchmarks. `docs/benchmark-files.md` gives the mapping.

mod builder;
mod keywords;
pub mod nottingham;
pub mod roster;
pub mod shift_scheduling;
mod value;
mod xml;
mod xml_error;

pub use xml_error::XmlError;
