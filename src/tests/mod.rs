//! Tests that write a ward as text and check what it scores, says and solves to.

mod editing;
mod papers;
mod refusals;
mod reshaping;
mod rules;
mod samples;
mod situations;
