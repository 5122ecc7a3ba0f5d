//! Tests that write a ward as text and check what it scores, says and solves to.

mod samples;
