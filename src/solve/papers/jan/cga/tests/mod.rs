//! The operators one by one, and whole runs on the paper's wards.

mod operators;
mod runs;

use crate::solve::Task;
use crate::ward::{Cell, Roster};

const PAPER: &str = "cga_15x30.ron";
const DAYS_OFF: &str = "cga_15x30_days_off.ron";
const MEDICAL: &str = "medical_ward.ron";

/// On the paper's ward, the roster in which each nurse repeats the 15 days of history.
fn cycle(task: &Task) -> Roster {
    let mut roster = task.start.clone();
    for cell in roster.cells() {
        roster[cell] = task.model.past[cell.nurse][cell.day as usize % 15];
    }
    roster
}

fn differences(a: &Roster, b: &Roster) -> Vec<Cell> {
    a.cells().filter(|&cell| a[cell] != b[cell]).collect()
}
