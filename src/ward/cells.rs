//! Writing to cells, and pinning them.

use super::{Cell, Code, Codes, MAX_SHIFTS, Named, Shift, ShiftKind, Ward};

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
    SickCodeAdded(Code),
}

/// Until there is a roster, whatever is entered is a promise, and so is pinned.
pub fn fill(ward: &mut Ward, codes: &[(Cell, Code)], pins: Pins) -> Option<Remark> {
    let (mut roster, mut pinned) = (ward.grid(), ward.pinned());
    let has_roster = !ward.roster.is_empty();
    let meant = codes.iter().all(|(cell, _)| pinned.contains_key(cell));
    let reaches_pins = match pins {
        Pins::Keep => false,
        Pins::Rewrite => meant,
        Pins::Remove => meant || !has_roster,
    };
    let mut kept = 0;
    let mut absent = None;
    for &(cell, code) in codes {
        let pin = pinned.get(&cell).copied();
        if pin.is_some() && !reaches_pins {
            kept += usize::from(pin != Some(code));
        } else if code != Code::OFF && !ward.is_employed(cell) {
            absent = Some(cell);
        } else {
            roster[cell] = code;
            if pins == Pins::Remove {
                pinned.remove(&cell);
            } else if pin.is_some() || !has_roster || needs_pin(ward, code) {
                pinned.insert(cell, code);
            }
        }
    }
    ward.set_pinned(&pinned);
    if has_roster && roster != ward.grid() {
        ward.set_grid(&roster);
    }
    absent.map(Remark::NotEmployed).or((kept > 0).then_some(Remark::PinsKept(kept)))
}

/// Writes codes and pins them.
pub fn promise(ward: &mut Ward, codes: &[(Cell, Code)]) {
    let (mut roster, mut pinned) = (ward.grid(), ward.pinned());
    codes.iter().for_each(|&(cell, code)| roster[cell] = code);
    pinned.extend(codes.iter().copied());
    if !codes.is_empty() {
        ward.set_grid(&roster);
        ward.set_pinned(&pinned);
    }
}

/// An absence whose pin is taken away becomes a day off.
pub fn book(ward: &mut Ward, codes: &[(Cell, Option<Code>)]) {
    let (mut roster, mut pinned) = (ward.grid(), ward.pinned());
    for &(cell, code) in codes {
        match code {
            Some(code) => drop(pinned.insert(cell, code)),
            None => drop(pinned.remove(&cell)),
        }
        if ward.period.days().contains(&cell.day)
            && (code.is_some() || needs_pin(ward, roster[cell]))
        {
            roster[cell] = code.unwrap_or(Code::OFF);
        }
    }
    if !ward.roster.is_empty() {
        ward.set_grid(&roster);
    }
    ward.set_pinned(&pinned);
}

/// A day off stays one, so that it is credited no hours. A ward with no code for sickness gets one,
/// named as `new` is and worth the first shift that is missed. With no room for one, the nurse is
/// marked off.
pub fn mark_absent(ward: &mut Ward, cells: &[Cell], new: Shift) -> Option<Remark> {
    let (roster, work) = (ward.grid(), Codes::Work.resolve(ward));
    let missed = cells.iter().map(|&cell| roster[cell]).find(|&code| work.contains(code));
    let paid = missed.and_then(|code| ward.shift(code)).map(|shift| shift.paid);
    let remark = paid.and_then(|paid| add_sick_code(ward, Shift { paid, ..new }));
    let sick = sick_code(ward).unwrap_or(Code::OFF);
    let code = |cell: Cell| if work.contains(roster[cell]) { sick } else { roster[cell] };
    let cells = cells.iter().filter(|&&cell| ward.is_employed(cell));
    let codes: Vec<(Cell, Code)> = cells.map(|&cell| (cell, code(cell))).collect();
    promise(ward, &codes);
    remark
}

fn sick_code(ward: &Ward) -> Option<Code> {
    ward.codes_where(|shift| shift.kind == ShiftKind::Sick).iter().next()
}

fn add_sick_code(ward: &mut Ward, new: Shift) -> Option<Remark> {
    if sick_code(ward).is_some() || ward.shifts.len() == MAX_SHIFTS {
        return None;
    }
    let code = ward.fresh_name(Named::Code, &new.code);
    ward.shifts.push(Shift { code, kind: ShiftKind::Sick, ..new });
    sick_code(ward).map(Remark::SickCodeAdded)
}

pub fn pin(ward: &mut Ward, cells: &[Cell]) {
    let (roster, mut pinned) = (ward.grid(), ward.pinned());
    let cells = cells.iter().filter(|&&cell| ward.is_employed(cell));
    pinned.extend(cells.map(|&cell| (cell, roster[cell])));
    ward.set_pinned(&pinned);
}

pub fn unpin(ward: &mut Ward, cells: &[Cell]) -> Option<Remark> {
    let mut pinned = ward.pinned();
    let mut kept = None;
    for cell in cells {
        match pinned.get(cell) {
            Some(&code) if needs_pin(ward, code) => kept = Some(code),
            _ => drop(pinned.remove(cell)),
        }
    }
    ward.set_pinned(&pinned);
    kept.map(Remark::AlwaysPinned)
}

fn needs_pin(ward: &Ward, code: Code) -> bool {
    ward.shift(code).is_some_and(|shift| shift.needs_pin())
}
