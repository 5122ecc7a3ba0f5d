//! Advice, held to brute force and to the plain scorer on random wards.

mod next_period;
mod replan;
mod sick;
mod swap;
