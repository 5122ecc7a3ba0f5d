//! Rahimian, Akartunalı and Levine, "A Hybrid Constraint and Integer Programming Approach to Solve
//! Nurse Rostering Problems". Section and table numbers in this folder are that paper's.

pub mod cp;
pub mod hybrid;
pub mod ip;
