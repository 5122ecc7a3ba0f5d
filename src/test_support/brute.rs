//! Wards that are small enough to try every roster of.

use super::{Dice, random_roster};
use crate::model::{Domains, Model};
use crate::ward::{Cell, Roster};

/// Holds random cells of `nurses`, and all of everyone else's, at their codes in `roster`, until
/// at most `most` rosters are left.
pub fn held_down(
    dice: &mut Dice,
    model: &Model,
    nurses: &[usize],
    most: usize,
) -> (Roster, Domains) {
    let roster = random_roster(dice, model, &model.domains);
    let mut domains = model.domains.clone();
    let mut cells: Vec<Cell> = roster.cells().collect();
    // Half the time the open cells are neighbours, which is where patterns are decided.
    let (middle, spread) = (dice.roll(0..=model.days), dice.pick(&[1, 1000]));
    cells.sort_by_cached_key(|cell| (cell.day - middle).abs() + dice.roll(0..=spread));
    let mut rosters = 1;
    for cell in cells {
        if nurses.contains(&cell.nurse) && rosters * domains[cell].len() <= most {
            rosters *= domains[cell].len();
        } else {
            domains[cell] = roster[cell].into();
        }
    }
    (roster, domains)
}

/// Every roster within `domains`. `roster` is one of them.
pub fn every_roster(roster: &Roster, domains: &Domains) -> Vec<Roster> {
    roster.cells().filter(|&cell| domains[cell].len() > 1).fold(
        vec![roster.clone()],
        |all, cell| {
            let with = |roster: &Roster, code| {
                let mut roster = roster.clone();
                roster[cell] = code;
                roster
            };
            all.iter()
                .flat_map(|roster| domains[cell].iter().map(move |code| with(roster, code)))
                .collect()
        },
    )
}
