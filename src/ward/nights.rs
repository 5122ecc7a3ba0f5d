//! Nights that reach into the next day's cell.
//!
//! A night may be written in two cells, which are then one duty: the first is always followed by the
//! second, and the second follows nothing else. Or it is one cell, and the ward says that the day on
//! which it ends is no day off. That day is still written as `-`, but has a code of its own in a
//! [`Roster`], the *morning after*, so that rules can tell it from a day off.

use std::collections::BTreeMap;

use super::{
    Cell, Code, CodeSet, Day, MINUTES_A_DAY, MorningAfter, Roster, Shift, ShiftKind, Ward,
};

const LONG_NIGHT: i64 = 14 * 60;

/// Which codes may follow which.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Nights {
    /// Each second cell, after the codes that it follows.
    pairs: Vec<(CodeSet, Code)>,
    /// The morning after, and before it the nights that it follows.
    morning: Option<(CodeSet, Code)>,
    all: CodeSet,
}

/// A set of codes as a run counts it, in which a night in two cells is one duty.
#[derive(Clone, Copy, Debug)]
pub struct Duties {
    /// Each day of these counts for itself.
    pub singles: CodeSet,
    /// The first cells in the set whose second cells are not, and those second cells.
    pub firsts: CodeSet,
    pub seconds: CodeSet,
}

impl Duties {
    pub fn cells(self) -> CodeSet {
        self.singles | self.firsts | self.seconds
    }

    /// The codes with which a duty begins.
    pub fn beginnings(self) -> CodeSet {
        self.singles | self.firsts
    }

    pub fn is_mixed(self) -> bool {
        !self.singles.is_empty() && !self.firsts.is_empty()
    }

    /// Every way for so many duties to follow each other, as a set of codes for each day.
    pub fn in_a_row(self, count: usize) -> Vec<Vec<CodeSet>> {
        let (single, double) = ([self.singles], [self.firsts, self.seconds]);
        let shapes: &[&[CodeSet]] = match self.firsts.is_empty() {
            true => return vec![vec![self.singles; count]],
            false if self.singles.is_empty() => &[&double],
            false => &[&single, &double],
        };
        (0..count).fold(vec![Vec::new()], |shorter, _| {
            let longer = |steps: &Vec<CodeSet>| -> Vec<Vec<CodeSet>> {
                shapes.iter().map(|shape| [steps, *shape].concat()).collect()
            };
            shorter.iter().flat_map(longer).collect()
        })
    }
}

impl Nights {
    pub fn of(ward: &Ward) -> Self {
        let seconds = ward.second_cells_of(ward.written_codes());
        let firsts = |second: Code| {
            ward.codes_where(|shift| shift.second_cell.as_deref() == Some(ward.code_text(second)))
        };
        let before_morning = ward.codes_where(|shift| ward.has_morning_after(shift));
        Self {
            pairs: seconds.iter().map(|second| (firsts(second), second)).collect(),
            morning: ward.morning_after().map(|morning| (before_morning, morning)),
            all: ward.all_codes(),
        }
    }

    /// Whether any code may follow any other.
    pub fn is_empty(&self) -> bool {
        self.pairs.is_empty() && self.morning.is_none()
    }

    pub fn firsts(&self) -> CodeSet {
        self.pairs.iter().fold(CodeSet::EMPTY, |all, &(firsts, _)| all | firsts)
    }

    pub fn seconds(&self) -> CodeSet {
        self.pairs.iter().map(|&(_, second)| second).collect()
    }

    pub fn mornings(&self) -> CodeSet {
        self.morning.iter().map(|&(_, morning)| morning).collect()
    }

    /// The codes that only finish the night before: second cells and the morning after.
    pub fn tails(&self) -> CodeSet {
        self.seconds() | self.mornings()
    }

    /// The tails that follow any of `nights`.
    pub fn tails_of(&self, nights: CodeSet) -> CodeSet {
        let all = self.pairs.iter().chain(&self.morning);
        all.filter(|(firsts, _)| firsts.meets(nights)).map(|&(_, tail)| tail).collect()
    }

    pub fn second_of(&self, first: Code) -> Option<Code> {
        self.pairs.iter().find(|(firsts, _)| firsts.contains(first)).map(|&(_, second)| second)
    }

    pub fn firsts_of(&self, second: Code) -> CodeSet {
        self.pairs.iter().find(|pair| pair.1 == second).map_or(CodeSet::EMPTY, |pair| pair.0)
    }

    pub fn duties(&self, of: CodeSet) -> Duties {
        let pairs =
            self.pairs.iter().filter(|(firsts, second)| firsts.meets(of) && !of.contains(*second));
        let firsts = pairs.clone().fold(CodeSet::EMPTY, |all, &(firsts, _)| all | firsts) & of;
        Duties { singles: of - firsts, firsts, seconds: pairs.map(|pair| pair.1).collect() }
    }

    /// The codes that may come the day after `code`.
    pub fn after(&self, code: Code) -> CodeSet {
        match (self.second_of(code), self.morning) {
            (Some(second), _) => second.into(),
            (None, Some((nights, _))) if nights.contains(code) => {
                self.all - self.seconds() - Code::OFF.into()
            }
            (None, _) => self.all - self.tails(),
        }
    }

    /// Each set of codes with those that may not come the day after it.
    pub fn forbidden(&self) -> Vec<(CodeSet, CodeSet)> {
        let mut by_followers: BTreeMap<CodeSet, CodeSet> = BTreeMap::new();
        for code in self.all.iter() {
            let alike = by_followers.entry(self.all - self.after(code)).or_default();
            *alike = *alike | code.into();
        }
        let pairs = by_followers.into_iter().map(|(then, first)| (first, then));
        pairs.filter(|(_, then)| !then.is_empty()).collect()
    }

    /// Makes each empty day of a row a day off or a morning after, as the day before it calls for.
    pub fn mark_mornings(&self, mut before: Option<Code>, row: &mut [Code]) {
        let Some((nights, morning)) = self.morning else { return };
        for code in row {
            if *code == Code::OFF || *code == morning {
                let follows = before.is_some_and(|before| nights.contains(before));
                *code = if follows { morning } else { Code::OFF };
            }
            before = Some(*code);
        }
    }

    /// Changes as little of a row as it takes to make every night in it whole, within `domains`.
    ///
    /// A backward pass keeps for each day the codes from which the rest of the row can still be
    /// finished. A forward pass then keeps each cell if it may, so the first half of a night wins
    /// over what follows it. A night that the domains themselves part stays parted.
    pub fn rejoin(&self, before: Option<Code>, row: &mut [Code], domains: &[CodeSet]) {
        let follows = |before: Option<Code>| before.map_or(self.all, |code| self.after(code));
        let partings = |row: &[Code]| {
            let befores = [before].into_iter().chain(row.iter().copied().map(Some));
            befores.zip(row).filter(|&(before, &code)| !follows(before).contains(code)).count()
        };
        let parted = if self.is_empty() { 0 } else { partings(row) };
        if parted == 0 {
            return;
        }
        let original = row.to_vec();
        let mut viable = domains.to_vec();
        for day in (1..viable.len()).rev() {
            let leads_on = |&code: &Code| self.after(code).meets(viable[day]);
            let leading: CodeSet = viable[day - 1].iter().filter(leads_on).collect();
            if !leading.is_empty() {
                viable[day - 1] = leading;
            }
        }
        let mut before = before;
        for (code, viable) in row.iter_mut().zip(viable) {
            let choices =
                Some(viable & follows(before)).filter(|it| !it.is_empty()).unwrap_or(viable);
            let emptiest = [(*code).into(), Code::OFF.into(), self.tails(), choices];
            *code =
                emptiest.into_iter().find_map(|it| (it & choices).iter().next()).unwrap_or(*code);
            before = Some(*code);
        }
        if partings(row) >= parted {
            row.copy_from_slice(&original);
        }
    }
}

impl Ward {
    /// The code of the morning after a night, in a ward where that is no day off.
    pub fn morning_after(&self) -> Option<Code> {
        let is_needed = self.calendar.morning_after != MorningAfter::DayOff
            && self.shifts.iter().any(|shift| self.has_morning_after(shift));
        is_needed.then(|| Code(self.shifts.len() as u8 + 1))
    }

    /// The code as a person writes it. The morning after is written as a day off is.
    pub fn as_written(&self, code: Code) -> Code {
        if self.shift(code).is_some() { code } else { Code::OFF }
    }

    /// The second cells of those of `firsts` that are written in two cells.
    pub fn second_cells_of(&self, firsts: CodeSet) -> CodeSet {
        firsts
            .iter()
            .filter_map(|code| self.code(self.shift(code)?.second_cell.as_ref()?))
            .collect()
    }

    /// The nights that end on the next day, whether they are written in one cell or in two.
    pub fn overnight_shifts(&self) -> CodeSet {
        self.codes_where(|shift| shift.second_cell.is_some() || is_overnight(shift))
    }

    fn has_morning_after(&self, shift: &Shift) -> bool {
        let is_wanted = match self.calendar.morning_after {
            MorningAfter::DayOff => false,
            MorningAfter::NoDayOff => true,
            MorningAfter::NoDayOffAfterLongNights => {
                shift.times().is_some_and(|times| times.length() >= LONG_NIGHT)
            }
        };
        is_wanted && shift.second_cell.is_none() && is_overnight(shift)
    }

    /// Tells mornings after from days off, on the days on which each nurse is on the staff.
    pub fn mark_mornings(&self, roster: &mut Roster) {
        if self.morning_after().is_none() {
            return;
        }
        let nights = Nights::of(self);
        for (nurse, past) in self.past().iter().enumerate() {
            let days = self.employed(&self.nurses[nurse]);
            let before = past.last().copied().filter(|_| self.is_known(nurse, days.start - 1));
            nights.mark_mornings(
                before,
                &mut roster.row_mut(nurse)[days.start as usize..days.end as usize],
            );
        }
    }

    /// A pinned day off is a morning after only where the night before it is certain too. Elsewhere
    /// it is a promise of a whole day off.
    pub(super) fn mark_pinned_mornings(&self, pinned: &mut BTreeMap<Cell, Code>) {
        let Some((nights, morning)) = self.morning_after().and_then(|_| Nights::of(self).morning)
        else {
            return;
        };
        let past = self.past();
        let follows_a_night = |cell: Cell| {
            let eve = Cell { day: cell.day - 1, ..cell };
            let before = if cell.day == 0 { past[cell.nurse].last() } else { pinned.get(&eve) };
            before.is_some_and(|&code| nights.contains(code))
                && self.is_employed(cell)
                && self.is_known(cell.nurse, eve.day)
        };
        let days_off = pinned.iter().filter(|(_, code)| **code == Code::OFF).map(|(&cell, _)| cell);
        let mornings: Vec<Cell> = days_off.filter(|&cell| follows_a_night(cell)).collect();
        pinned.extend(mornings.into_iter().map(|cell| (cell, morning)));
    }

    /// Whether a nurse had joined by this day.
    fn is_known(&self, nurse: usize, day: Day) -> bool {
        self.nurses[nurse].joins.is_none_or(|date| self.period.day(date) <= day)
    }
}

fn is_overnight(shift: &Shift) -> bool {
    let runs_past_midnight = shift.span().is_some_and(|(_, end)| end > MINUTES_A_DAY);
    shift.kind == ShiftKind::Work && shift.is_night() && runs_past_midnight
}
