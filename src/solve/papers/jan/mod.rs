//! Jan, Yamamoto and Ohuchi, "Evolutionary Algorithms for Nurse Scheduling Problem", 2000. Section,
//! table and figure numbers in this folder are that paper's.

pub mod ants;
pub mod cga;
mod start;
