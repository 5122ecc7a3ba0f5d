//! Situations that people who make rosters have reported against other tools, with the right result.

mod calendar;
mod edges;
mod hours;
mod staffing;
