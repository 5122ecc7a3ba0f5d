//! A sheet as the open ward's roster, its history, or its requests and leave.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::{Cells, Draft, history};
use crate::io::import::layout::some_of;
use crate::io::import::{About, Promises, Purpose, Reading};
use crate::ward::words::counted;
use crate::ward::{Cell, Code, Codes, Day, Days, Priority, Request, Roster, Shift, Ward, Wish};

/// What the ward holds now, and what of that is promised.
struct Present {
    roster: Roster,
    pinned: Cells,
    /// The day after the last frozen one.
    thaw: Day,
}

impl Present {
    fn of(ward: &Ward) -> Self {
        Self { roster: ward.grid(), pinned: ward.pinned(), thaw: ward.frozen_days() }
    }

    fn promised(&self, cell: Cell) -> Option<Code> {
        self.pinned
            .get(&cell)
            .copied()
            .or_else(|| (cell.day < self.thaw).then(|| self.roster[cell]))
    }
}

/// Whether an entry goes into a cell, and not into a request or nowhere.
fn is_written(purpose: Purpose, ward: &Ward, day: Day, shift: Option<&Shift>) -> bool {
    match purpose {
        Purpose::Roster => ward.period.days().contains(&day),
        Purpose::Requests => day >= 0 && shift.is_some_and(Shift::needs_pin),
        Purpose::NewWard | Purpose::History => false,
    }
}

pub fn ask_about_promises(ward: &Ward, reading: &mut Reading) {
    if reading.promises.is_some() {
        return;
    }
    let (present, mut clashes) = (Present::of(ward), Vec::new());
    for (seen, nurse) in reading.names.iter().zip(reading.positions(ward)) {
        for (&date, code) in reading.dates.iter().zip(&seen.days) {
            let (Some(nurse), Some(seen)) = (nurse, code.map(|code| &reading.codes[code])) else {
                continue;
            };
            let (cell, Some(text)) = (Cell { nurse, day: ward.period.day(date) }, seen.code())
            else {
                continue;
            };
            let shift = seen.new_shift().or_else(|| ward.shift(ward.code(text)?));
            if is_written(reading.purpose, ward, cell.day, shift)
                && present.promised(cell).is_some_and(|old| ward.code_text(old) != text)
            {
                clashes.push(cell);
            }
        }
    }
    if !clashes.is_empty() {
        let sentence = format!(
            "The sheet differs from what is pinned or frozen in {}: {}.",
            counted(clashes.len(), "cell"),
            places(ward, &clashes)
        );
        reading.ask(About::Promises, None, sentence);
    }
}

pub fn fill(draft: &mut Draft, reading: &Reading, cells: &Cells) {
    if reading.purpose != Purpose::Requests {
        history::write(draft, cells);
    }
    if reading.purpose != Purpose::History {
        let cells = on_the_staff(draft, cells);
        write_cells(draft, reading, &cells);
        if reading.purpose == Purpose::Requests {
            return add_requests(draft, &cells);
        }
    }
    let ward = &draft.ward;
    let has_row = |nurse: usize| {
        cells.range(Cell { nurse, day: Day::MIN }..Cell { nurse, day: Day::MAX }).next().is_some()
    };
    let absent: Vec<String> = (0..ward.nurses.len())
        .filter(|&nurse| !has_row(nurse))
        .map(|nurse| ward.nurses[nurse].name.clone())
        .collect();
    if !absent.is_empty() {
        draft.remarks.push(format!(
            "Nothing changes for those who are not in the sheet: {}.",
            some_of(absent)
        ));
    }
}

/// Without what is new on days of the period before a nurse joins or after she leaves.
fn on_the_staff(draft: &mut Draft, cells: &Cells) -> Cells {
    let (ward, roster) = (&draft.ward, draft.ward.grid());
    let (strangers, rest): (Cells, Cells) = cells.iter().partition(|&(&cell, &code)| {
        ward.period.days().contains(&cell.day)
            && !ward.employed(&ward.nurses[cell.nurse]).contains(&cell.day)
            && code != Code::OFF
            && code != roster[cell]
    });
    if !strangers.is_empty() {
        draft.remarks.push(format!(
            "Entries on days when someone is not on the staff are left out: {}.",
            places(ward, &strangers.into_keys().collect::<Vec<Cell>>())
        ));
    }
    rest
}

fn write_cells(draft: &mut Draft, reading: &Reading, cells: &Cells) {
    let ward = &mut draft.ward;
    let present = Present::of(ward);
    let (mut roster, mut pinned) = (present.roster.clone(), present.pinned.clone());
    let mut clashes = Vec::new();
    let replaces = reading.promises == Some(Promises::Replace);
    for (&cell, &code) in cells
        .iter()
        .filter(|&(cell, &code)| is_written(reading.purpose, ward, cell.day, ward.shift(code)))
    {
        let (promised, is_in_period) = (present.promised(cell), cell.day < ward.period.len());
        if promised.is_some_and(|old| old != code) {
            clashes.push(cell);
            if !replaces {
                continue;
            }
            pinned.remove(&cell);
        }
        if ward.shift(code).is_some_and(Shift::needs_pin) {
            pinned.insert(cell, code);
        }
        if is_in_period {
            roster[cell] = code;
        }
    }
    let changed = present.roster.changes_to(&roster).len();
    let booked =
        pinned.iter().filter(|&(cell, code)| present.pinned.get(cell) != Some(code)).count();
    ward.set_pinned(&pinned);
    let is_roster = reading.purpose == Purpose::Roster;
    let has_news = if ward.roster.is_empty() { is_roster } else { changed > 0 };
    if has_news {
        ward.set_grid(&roster);
    }
    let remarks = &mut draft.remarks;
    remarks.extend(
        is_roster.then(|| format!("The sheet changes {} of the roster.", counted(changed, "cell"))),
    );
    remarks.extend((booked > 0).then(|| {
        format!("It pins {} of absence or of shifts given by hand.", counted(booked, "day"))
    }));
    if !clashes.is_empty() {
        let verdict = if replaces { "gives way to the sheet" } else { "stays as it was" };
        remarks.push(format!("What was pinned or frozen {verdict}: {}.", places(ward, &clashes)));
    }
}

/// A request that she has already made stays as it is, and one for the opposite is withdrawn.
fn add_requests(draft: &mut Draft, cells: &Cells) {
    let ward = &mut draft.ward;
    let is_wish = |&(cell, &code): &(&Cell, &Code)| {
        cell.day >= 0 && !ward.shift(code).is_some_and(Shift::needs_pin)
    };
    let mut by_code: BTreeMap<Code, Vec<Cell>> = BTreeMap::new();
    cells
        .iter()
        .filter(is_wish)
        .for_each(|(&cell, &code)| by_code.entry(code).or_default().push(cell));
    let (mut added, mut opposed) = (0, Vec::new());
    for (code, mut cells) in by_code {
        let before = ward.clone();
        let wish = Wish::For(if code == Code::OFF {
            Codes::Off
        } else {
            Codes::Shift(ward.code_text(code).to_owned())
        });
        let granted = wish.granted_by(ward);
        let is_opposite = |other: &Wish| !other.granted_by(&before).meets(granted);
        let asks = |cell: Cell, test: &dyn Fn(&Wish) -> bool| {
            let hers = before.requests.iter().filter(|request| {
                request.nurse == before.nurses[cell.nurse].id && test(&request.wish)
            });
            hers.into_iter().any(|request| {
                !request.on.within(&before, cell.day..cell.day + 1).is_empty()
                    && !request.except.contains(&before.period.date(cell.day))
            })
        };
        opposed.extend(
            cells
                .iter()
                .filter(|&&cell| cell.day < before.period.len() && asks(cell, &is_opposite)),
        );
        ward.withdraw_requests(&cells, is_opposite);
        cells.retain(|&cell| !asks(cell, &|other| other.granted_by(&before) == granted));
        added += cells.len();
        let request = |run: &[Cell]| {
            let on = Days::span(
                before.period.date(run[0].day),
                before.period.date(run[run.len() - 1].day),
            );
            Request::new(&before.nurses[run[0].nurse].id, on, wish.clone(), Priority::Normal)
        };
        Arc::make_mut(&mut ward.requests)
            .extend(cells.chunk_by(|a, b| a.is_eve_of(*b)).map(request));
    }
    draft.remarks.push(format!("The sheet adds requests for {}.", counted(added, "day")));
    if !opposed.is_empty() {
        opposed.sort_unstable();
        draft.remarks.push(format!(
            "Earlier requests for the opposite are withdrawn: {}.",
            places(ward, &opposed)
        ));
    }
}

/// "Amara Okafor on 12 to 14 March and Ben Osei on Tuesday 2 March".
fn places(ward: &Ward, cells: &[Cell]) -> String {
    let run = |run: &[Cell]| {
        format!(
            "{} on {}",
            ward.nurses[run[0].nurse].name,
            ward.say_days(run[0].day..run[run.len() - 1].day + 1)
        )
    };
    some_of(cells.chunk_by(|a, b| a.is_eve_of(*b)).map(run))
}
