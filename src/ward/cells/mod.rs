//! Writing to cells, and pinning them. No edit parts a night that is written in two cells.

mod whole_nights;

use std::collections::BTreeMap;

use super::{Cell, Code, Credit, MAX_SHIFTS, Named, OwnHours, Roster, Shift, ShiftKind, Ward};
use whole_nights::Completion;

pub use whole_nights::with_other_halves;

/// What writing does to cells that are all pinned. Pins among unpinned cells are always kept, so
/// that filling a row never wipes out leave.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Pins {
    Keep,
    Rewrite,
    Remove,
}

/// How an edit did less or more than the user may expect.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Remark {
    /// The nurse is not on the staff that day, so the cell stayed a day off.
    NotEmployed(Cell),
    /// So many pinned cells were passed over.
    PinsKept(usize),
    /// A pin stayed, since this code may stand only in a pinned cell.
    AlwaysPinned(Code),
    /// A pin stayed, since the cell has times or hours of its own.
    HasOwnHours(Cell),
    SickCodeAdded(Code),
    /// Half a night was not written in this cell, since its other half has no room.
    NoRoomForNight(Cell),
    /// So many cells got another code than was given, so that each night is whole.
    NightsCompleted(usize),
}

/// A ward's roster and pins while they are being changed.
struct Cells {
    roster: Roster,
    pinned: BTreeMap<Cell, Code>,
    has_roster: bool,
    /// Absences that take the place of what was planned, which they then remember.
    replaced: Vec<(Cell, Code)>,
}

impl Cells {
    fn of(ward: &Ward) -> Self {
        let has_roster = !ward.roster.is_empty();
        Self { roster: ward.grid(), pinned: ward.pinned(), has_roster, replaced: Vec::new() }
    }

    fn write(&mut self, ward: &Ward, cell: Cell, code: Code, is_pinned: bool) {
        let old = std::mem::replace(&mut self.roster[cell], code);
        let remembers = |it: &Shift| it.credit == Credit::Planned || it.kind == ShiftKind::Sick;
        if self.has_roster && old != code && ward.shift(code).is_some_and(remembers) {
            let was_away = ward.shift(old).is_some_and(|shift| !shift.kind.is_working());
            let planned = if was_away { ward.replaced(cell) } else { Some(old) };
            self.replaced.extend(planned.map(|planned| (cell, planned)));
        }
        if is_pinned {
            self.pinned.insert(cell, code);
        } else {
            self.pinned.remove(&cell);
        }
    }

    fn pin(&mut self, ward: &Ward, cells: &[Cell]) {
        ward.mark_mornings(&mut self.roster);
        let cells = with_other_halves(ward, &self.roster, cells);
        // A pinned day off is a whole day off, unless the night before it is pinned too.
        let is_morning =
            |cell: &&Cell| cell.day > 0 && Some(self.roster[**cell]) == ward.morning_after();
        let nights =
            cells.iter().filter(is_morning).map(|&cell| Cell { day: cell.day - 1, ..cell });
        let cells = nights.chain(cells.iter().copied()).filter(|&cell| ward.is_employed(cell));
        self.pinned.extend(cells.map(|cell| (cell, self.roster[cell])).collect::<Vec<_>>());
    }

    fn store(mut self, ward: &mut Ward) {
        ward.mark_mornings(&mut self.roster);
        ward.set_pinned(&self.pinned);
        if self.has_roster && self.roster != ward.grid() {
            ward.set_grid(&self.roster);
        }
        for (cell, planned) in self.replaced {
            ward.set_replaced(cell, self.roster[cell], planned);
        }
    }
}

/// Until there is a roster, whatever is entered is a promise, and so is pinned.
pub fn fill(ward: &mut Ward, codes: &[(Cell, Code)], pins: Pins) -> Option<Remark> {
    let mut cells = Cells::of(ward);
    let meant = codes.iter().all(|(cell, _)| cells.pinned.contains_key(cell));
    let reaches_pins = match pins {
        Pins::Keep => false,
        Pins::Rewrite => meant,
        Pins::Remove => meant || !cells.has_roster,
    };
    let mut kept = 0;
    let mut absent = None;
    let mut writable = Vec::new();
    for &(cell, code) in codes {
        match cells.pinned.get(&cell) {
            Some(&pin) if !reaches_pins => kept += usize::from(ward.as_written(pin) != code),
            _ if ward.shift(code).is_some() && !ward.is_employed(cell) => absent = Some(cell),
            _ => writable.push((cell, ward.as_written(code))),
        }
    }
    let whole =
        Completion::of(ward, &cells.roster, &writable, |cell| cells.pinned.contains_key(&cell));
    for &(cell, code) in &whole.codes {
        let is_promised = cells.pinned.contains_key(&cell) || !cells.has_roster;
        let is_pinned = (is_promised || needs_pin(ward, cell, code)) && pins != Pins::Remove;
        cells.write(ward, cell, code, is_pinned);
    }
    whole.cleared.iter().for_each(|&cell| cells.write(ward, cell, Code::OFF, false));
    cells.store(ward);
    let remark = absent.map(Remark::NotEmployed).or(whole.remark());
    remark.or((kept > 0).then_some(Remark::PinsKept(kept)))
}

/// Writes codes and pins them.
pub fn promise(ward: &mut Ward, codes: &[(Cell, Code)]) {
    if codes.is_empty() {
        return;
    }
    ward.set_grid(&ward.grid());
    let codes: Vec<_> = codes.iter().map(|&(cell, code)| (cell, Some(code))).collect();
    book(ward, &codes);
}

/// Pins codes, or with none takes pins away. The cells may lie outside the period. An absence whose
/// pin is taken away becomes a day off.
pub fn book(ward: &mut Ward, codes: &[(Cell, Option<Code>)]) -> Option<Remark> {
    let mut cells = Cells::of(ward);
    let mut promised = Vec::new();
    let mut released = Vec::new();
    for &(cell, code) in codes {
        match (ward.period.days().contains(&cell.day), code) {
            (true, Some(code)) => promised.push((cell, ward.as_written(code))),
            (true, None) => released.push(cell),
            (false, Some(code)) => drop(cells.pinned.insert(cell, code)),
            (false, None) => drop(cells.pinned.remove(&cell)),
        }
    }
    for cell in with_other_halves(ward, &cells.roster, &released) {
        let code = cells.roster[cell];
        cells.write(ward, cell, if needs_pin(ward, cell, code) { Code::OFF } else { code }, false);
    }
    let whole =
        Completion::of(ward, &cells.roster, &promised, |cell| ward.is_absence(cells.roster[cell]));
    whole.codes.iter().for_each(|&(cell, code)| cells.write(ward, cell, code, true));
    whole.cleared.iter().for_each(|&cell| cells.write(ward, cell, Code::OFF, false));
    cells.pin(ward, &whole.codes.iter().map(|&(cell, _)| cell).collect::<Vec<_>>());
    cells.store(ward);
    whole.remark()
}

/// A day off stays one, so that it is credited no hours. A ward with no code for sickness gets one
/// that is named as `new` is. With no room for one, the nurse is marked off.
pub fn mark_absent(ward: &mut Ward, cells: &[Cell], new: Shift) -> Option<Remark> {
    let work = ward.codes_where(|shift| shift.kind.is_working());
    let planned = ward.grid();
    let is_missed = cells.iter().any(|&cell| work.contains(planned[cell]));
    let remark = is_missed.then(|| add_sick_code(ward, new)).flatten();
    let (roster, sick) = (ward.grid(), sick_code(ward).unwrap_or(Code::OFF));
    let code = |cell: Cell| if work.contains(roster[cell]) { sick } else { roster[cell] };
    let cells = with_other_halves(ward, &roster, cells).into_iter();
    let codes: Vec<(Cell, Code)> =
        cells.filter(|&cell| ward.is_employed(cell)).map(|cell| (cell, code(cell))).collect();
    promise(ward, &codes);
    remark
}

fn sick_code(ward: &Ward) -> Option<Code> {
    ward.codes_where(|shift| shift.kind == ShiftKind::Sick).iter().next()
}

fn add_sick_code(ward: &mut Ward, new: Shift) -> Option<Remark> {
    if sick_code(ward).is_some() || ward.all_codes().len() > MAX_SHIFTS {
        return None;
    }
    let code = ward.fresh_name(Named::Code, &new.code);
    ward.shifts.push(Shift { code, kind: ShiftKind::Sick, credit: Credit::Planned, ..new });
    sick_code(ward).map(Remark::SickCodeAdded)
}

pub fn pin(ward: &mut Ward, chosen: &[Cell]) {
    let mut cells = Cells::of(ward);
    cells.pin(ward, chosen);
    cells.store(ward);
}

pub fn unpin(ward: &mut Ward, cells: &[Cell]) -> Option<Remark> {
    let mut pinned = ward.pinned();
    let mut remark = None;
    for cell in with_other_halves(ward, &ward.grid(), cells) {
        match pinned.get(&cell) {
            Some(&code) if needs_pin(ward, cell, code) => remark = Some(Remark::AlwaysPinned(code)),
            Some(&code) if ward.own_hours(cell, code).is_some() => {
                remark = Some(Remark::HasOwnHours(cell))
            }
            _ => drop(pinned.remove(&cell)),
        }
    }
    ward.set_pinned(&pinned);
    remark
}

/// Gives each of the cells that holds a shift or an absence times or hours of its own, and pins it.
/// With none, it has its shift's again.
pub fn set_own_hours(ward: &mut Ward, cells: &[Cell], own: &OwnHours) {
    let roster = ward.grid();
    let cells: Vec<Cell> =
        cells.iter().copied().filter(|&cell| ward.shift(roster[cell]).is_some()).collect();
    pin(ward, &cells);
    cells.into_iter().for_each(|cell| ward.set_own_hours(cell, roster[cell], own));
}

/// Whether a code may stand in this cell only if it is pinned. The second cell of a night needs a
/// pin on the first day, if the night itself is not on record.
pub fn needs_pin(ward: &Ward, cell: Cell, code: Code) -> bool {
    let is_unexplained = || {
        cell.day == ward.employed(&ward.nurses[cell.nurse]).start
            && ward.second_cells_of(ward.written_codes()).contains(code)
            && !(cell.day == 0
                && ward.past()[cell.nurse]
                    .last()
                    .is_some_and(|&last| ward.second_cells_of(last.into()).contains(code)))
    };
    ward.shift(code).is_some_and(|shift| shift.needs_pin() || is_unexplained())
}
