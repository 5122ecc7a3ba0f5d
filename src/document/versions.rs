//! Keeping a roster by name, and going back to one.

use std::sync::Arc;

use crate::text::{Text, text};
use crate::ward::cells::with_other_halves;
use crate::ward::{Cell, Code, Nights, Version, Ward};

/// Keeps the roster as a version. A name that is blank or taken gets a number.
pub fn keep(ward: &mut Ward, name: &str) {
    let name = name.trim();
    let numbered = (1..).map(|number: usize| match (name, number) {
        ("", _) => text!("document-new-version", number = ward.versions.len() + number).to_string(),
        (_, 1) => name.to_owned(),
        _ => text!("document-numbered-version", name, number).to_string(),
    });
    let mut free =
        numbered.filter(|name| ward.versions.iter().all(|version| version.name != *name));
    if let Some(name) = free.next().filter(|_| !ward.roster.is_empty()) {
        let version = Version { name, roster: ward.roster.clone(), pins: Arc::clone(&ward.pins) };
        Arc::make_mut(&mut ward.versions).push(version);
    }
}

/// Keeps the roster unless a version already holds it.
pub fn keep_once(ward: &mut Ward) {
    if ward.versions.iter().all(|version| version.roster != ward.roster) {
        keep(ward, "");
    }
}

/// Restores a version, except on frozen days, absences and cells with hours of their own, which
/// record what happened. A newer pin stays if the version has the same code there.
pub fn go_back(ward: &mut Ward, index: usize) -> Option<Text> {
    let old = ward.as_of(&ward.versions[index]);
    let now = ward.grid();
    let mut roster = old.grid();
    let old_pins = old.pinned();
    let mut pins = ward.pinned();
    let frozen = ward.frozen_days();
    let is_absence = |code: Code| ward.is_absence(code);
    let mut kept = 0;
    let mut unpinned = 0;
    let happened = roster
        .cells()
        .filter(|&cell| cell.day < frozen || is_absence(now[cell]) || is_absence(roster[cell]));
    let adjusted = ward
        .adjusted()
        .map(|(cell, ..)| cell)
        .filter(|cell| ward.period.days().contains(&cell.day));
    let fixed = with_other_halves(ward, &now, &happened.chain(adjusted).collect::<Vec<Cell>>());
    let mut domains = vec![vec![ward.all_codes(); ward.period.len() as usize]; ward.nurses.len()];
    for &cell in &fixed {
        kept += usize::from(ward.as_written(roster[cell]) != ward.as_written(now[cell]));
        roster[cell] = now[cell];
        domains[cell.nurse][cell.day as usize] = now[cell].into();
    }
    let nights = Nights::of(ward);
    for (nurse, domains) in domains.iter().enumerate() {
        nights.rejoin(None, roster.row_mut(nurse), domains);
    }
    for cell in roster.cells().filter(|cell| fixed.binary_search(cell).is_err()) {
        if pins
            .get(&cell)
            .is_some_and(|&code| ward.as_written(code) != ward.as_written(roster[cell]))
        {
            pins.remove(&cell);
            unpinned += 1;
        }
        pins.extend(
            old_pins.get(&cell).filter(|&&code| code == roster[cell]).map(|&code| (cell, code)),
        );
    }
    ward.set_grid(&roster);
    ward.set_pinned(&pins);
    let remarks = [
        (kept > 0).then(|| text!("document-version-cells-kept", count = kept)),
        (unpinned > 0).then(|| text!("document-version-pins-removed", count = unpinned)),
    ];
    (kept > 0 || unpinned > 0).then(|| Text::sentences(remarks.into_iter().flatten()))
}
