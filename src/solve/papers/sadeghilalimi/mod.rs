//! Sadeghilalimi, Mouhoub and Ben Said, "Evolutionary Techniques for the Nurse Scheduling Problem".
//! Section, equation and table numbers in this folder are that paper's.

pub mod bnb;
pub mod ga;
mod mutation;
pub mod sls;
mod wcsp;
pub mod woa;
