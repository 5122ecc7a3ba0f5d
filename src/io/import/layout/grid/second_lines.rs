//! Sheets that give each nurse two lines.

use rustc_hash::FxHashMap;

use super::line::{GridLine, LineKind};
use crate::io::import::content::{CellContent, is_grade};
use crate::io::import::layout::oriented::OrientedSheet;

/// With fewer shifts than this on the second lines, they could fall on the first lines' free days
/// by chance.
const FEWEST_SHIFTS: usize = 5;

/// Finds the second lines, if most nurses have one.
pub fn classify(sheet: OrientedSheet, grid_lines: &mut [GridLine]) {
    let mut repeats: FxHashMap<(usize, String), usize> = FxHashMap::default();
    for (block, label) in
        grid_lines.iter().filter_map(|grid_line| Some((grid_line.block, grid_line.label?)))
    {
        *repeats.entry((block, label.key.clone())).or_default() += 1;
    }
    let is_tagged = |above: &GridLine, grid_line: &GridLine| {
        let is_tag = grid_line.label.zip(above.label).is_some_and(|(label, name)| {
            let count = |content: &CellContent| repeats[&(grid_line.block, content.key.clone())];
            let is_bare = grid_line.filled().next().is_none() && above.filled().next().is_some();
            let is_lesser = is_bare || is_grade(&label.key) && !is_grade(&name.key);
            count(label) > count(name) || is_lesser && !label.is_full_name()
        });
        is_tag
            && !grid_line.has_nurse_details
            && matches!(grid_line.kind, LineKind::Nurse | LineKind::Group | LineKind::Other)
    };
    let mut nameless = Vec::new();
    let mut all = Vec::new();
    for (at, (above, grid_line)) in (1..).zip(grid_lines.iter().zip(grid_lines.iter().skip(1))) {
        let is_open = matches!(above.kind, LineKind::Nurse | LineKind::Skipped)
            && above.line + 1 == grid_line.line
            && sheet.wanted(grid_line.line).is_none()
            && all.last() != Some(&(at - 1));
        if is_open && (grid_line.kind == LineKind::Nameless || is_tagged(above, grid_line)) {
            nameless.extend((grid_line.kind == LineKind::Nameless).then_some(at));
            all.push(at);
        }
    }
    let nurses = grid_lines.iter().filter(|grid_line| grid_line.kind == LineKind::Nurse).count();
    let firsts = nurses - all.iter().filter(|&&at| grid_lines[at].kind == LineKind::Nurse).count();
    let seconds = if all.len() > 2 && all.len() * 10 >= firsts * 9 {
        all
    } else if nameless.len() > 1 && nameless.len() * 2 > nurses {
        nameless
    } else {
        return;
    };
    let kind =
        if only_fill_gaps(grid_lines, &seconds) { LineKind::Continued } else { LineKind::Second };
    seconds.into_iter().for_each(|at| grid_lines[at].kind = kind);
}

/// Whether they have shifts only where the first lines have none, as with a line for nights.
fn only_fill_gaps(grid_lines: &[GridLine], seconds: &[usize]) -> bool {
    let pairs =
        seconds.iter().flat_map(|&at| grid_lines[at - 1].cells.iter().zip(&grid_lines[at].cells));
    let mut filled = pairs.filter_map(|(&first, &second)| Some((first, second?)));
    filled.clone().count() >= FEWEST_SHIFTS
        && filled.all(|(first, second)| first.is_none() && !second.is_figure)
}
