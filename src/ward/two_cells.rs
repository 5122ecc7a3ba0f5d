//! Changes a night from one cell to two, and back.

use super::{Clock, Code, MINUTES_A_DAY, Minutes, Nights, Row, Shift, Ward};

impl Ward {
    /// Writes the night `first` in two cells, of which `second` is the second. A night that runs past
    /// midnight is cut there, and its paid time stays the same in all. Wherever an empty day follows
    /// it, that day gets the second code.
    pub fn join_night(&mut self, first: Code, second: Code) {
        let [at, other] = [first, second].map(|code| code.index() - 1);
        let night = self.shifts[at].clone();
        let (code, midnight) = (self.shifts[other].code.clone(), Clock::after_midnight(0));
        if let Some((start, end)) = night.time.filter(|_| runs_past_midnight(&night)) {
            let evening =
                Minutes(MINUTES_A_DAY as i32 - start.until(end).0 as i32).min(night.paid());
            let morning = &mut self.shifts[other];
            morning.time = Some((midnight, end));
            set_paid(morning, Minutes(night.paid().0 - evening.0));
            self.shifts[at].time = Some((start, midnight));
            set_paid(&mut self.shifts[at], evening);
        }
        self.shifts[at].second_cell = Some(code);
        let nights = Nights::of(self);
        self.rewrite_rows(|before, code| {
            before.and_then(|it| nights.second_of(it)).filter(|_| code == Code::OFF).unwrap_or(code)
        });
    }

    /// Writes the night `first` in one cell again, with the times and the pay of both. Its second
    /// cells become empty days.
    pub fn part_night(&mut self, first: Code) {
        let Some(second) = Nights::of(self).second_of(first) else { return };
        let morning = self.shifts[second.index() - 1].clone();
        let night = &mut self.shifts[first.index() - 1];
        let paid = Minutes(night.paid().0 + morning.paid().0);
        night.second_cell = None;
        night.time = night.time.map(|(start, end)| (start, morning.time.map_or(end, |it| it.1)));
        set_paid(night, paid);
        self.rewrite_rows(
            |before, code| if (before, code) == (Some(first), second) { Code::OFF } else { code },
        );
    }

    /// Gives each day of the history, the roster and the pins the code that `next` makes of it and
    /// the day before.
    fn rewrite_rows(&mut self, next: impl Fn(Option<Code>, Code) -> Code) {
        let (mut past, mut roster, mut pinned) = (self.past(), self.grid(), self.pinned());
        for (nurse, history) in past.iter_mut().enumerate() {
            let mut before = None;
            let employed = self.employed(&self.nurses[nurse]).end as usize;
            for code in history.iter_mut().chain(&mut roster.row_mut(nurse)[..employed]) {
                *code = next(before, self.as_written(*code));
                before = Some(*code);
            }
        }
        let days = self.period.days();
        pinned
            .iter_mut()
            .filter(|(cell, _)| days.contains(&cell.day))
            .for_each(|(&cell, code)| *code = roster[cell]);
        let spelt =
            |row: &[Code]| row.iter().map(|&it| self.code_text(it)).collect::<Vec<_>>().join(" ");
        let known = self.nurses.iter().zip(&past).filter(|(_, row)| !row.is_empty());
        self.history = known.map(|(nurse, row)| Row(nurse.id.clone(), spelt(row).into())).collect();
        if !self.roster.is_empty() {
            self.set_grid(&roster);
        }
        self.set_pinned(&pinned);
    }
}

fn runs_past_midnight(shift: &Shift) -> bool {
    shift.second_part.is_none() && shift.span().is_some_and(|(_, end)| end > MINUTES_A_DAY)
}

/// Where it can, it sets the break, so that paid time goes on following the times.
fn set_paid(shift: &mut Shift, paid: Minutes) {
    let unpaid = shift.times().map(|times| times.length() - paid.get()).filter(|&it| it >= 0);
    shift.unpaid_break = Minutes(unpaid.unwrap_or(0) as i32);
    shift.paid = unpaid.is_none().then_some(paid);
}
