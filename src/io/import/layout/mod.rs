//! Finds where a sheet keeps its roster. Every shape is tried, and the one that accounts for the
//! most cells wins.

mod columns;
mod grid;
mod list;
mod oriented;
mod raw_roster;

use rustc_hash::FxHashSet;

use super::content::likeness;
use super::{Answers, Arrangement, Worksheet};
use crate::ward::Ward;
use oriented::OrientedSheet;

pub use raw_roster::{DateCell, RawEntry, RawRoster};

pub fn find(table: &Worksheet, answers: &Answers, ward: Option<&Ward>) -> Option<RawRoster> {
    let known = ward.iter().flat_map(|ward| ward.nurses.iter());
    let known: FxHashSet<String> = known.map(|nurse| likeness(&nurse.name)).collect();
    let sheet =
        |is_transposed: bool| OrientedSheet { table, answers, known: &known, is_transposed };
    let allows = |shapes: &[Arrangement]| answers.shape.is_none_or(|shape| shapes.contains(&shape));
    let down = allows(&[Arrangement::NursesDown, Arrangement::ShiftsDown])
        .then(|| grid::find(sheet(false)));
    let across = allows(&[Arrangement::NursesAcross, Arrangement::ShiftsAcross])
        .then(|| grid::find(sheet(true)));
    let list = allows(&[Arrangement::List]).then(|| list::find(sheet(false)));
    // `max_by_key` takes the last of equals.
    [across, list, down].into_iter().flatten().flatten().max_by_key(|raw| raw.score)
}
