//! Finds the hits of all of a nurse's patterns in one pass over the row, by shift-and string
//! matching:
//!
//! ```text
//! state = ((state & inner) << 1 | starts[day]) & accepts[code]
//! ```
//!
//! Each step of each pattern is a bit, which is set when the days so far match the pattern up to
//! that step. A few days after a changed cell the state is what it was before, and the rest of the
//! row need not be read.

mod compile;

use std::ops::ControlFlow;

use super::change::CellChange;
use super::cost::PartCost;
use super::running_sums::Addend;
use crate::ward::{Code, Day};

pub use compile::{OnHit, WatchedPattern};

const BITS: usize = u64::BITS as usize;

/// What the hits that end on one bit on one day do.
#[derive(Default)]
pub struct HitCosts {
    pub cost: PartCost,
    pub addends: Vec<Addend>,
}

/// One word of the masks for one day.
#[derive(Clone, Copy, Default)]
struct Masks {
    /// The first steps of the patterns that may begin.
    starts: u64,
    /// The last steps of the patterns that may end.
    ends: u64,
    /// The steps that another follows.
    inner: u64,
}

pub struct Automaton {
    /// The number of words in a state.
    words: usize,
    /// The days of history that patterns reach.
    history_days: usize,
    /// For each code, the steps that accept it.
    accepts: Vec<u64>,
    /// For each day from the first of the history, where its masks begin. Days with the same
    /// patterns share them.
    mask_offsets: Vec<u32>,
    masks: Vec<Masks>,
    /// For each bit of `masks` that ends a pattern, its position in `effects`.
    effect_of: Vec<u32>,
    effects: Vec<HitCosts>,
}

impl Automaton {
    /// Reads a whole row and reports every hit. Returns the state before each day of the period,
    /// and after the last.
    pub fn read(&self, past: &[Code], row: &[Code], mut hit: impl FnMut(&HitCosts)) -> Vec<u64> {
        let blank = vec![0; self.words];
        let mut state = blank.clone();
        let mut states = Vec::with_capacity((row.len() + 1) * self.words);
        let line = past[past.len() - self.history_days..].iter().chain(row);
        for (&code, day) in line.zip(-(self.history_days as Day)..) {
            if day >= 0 {
                states.extend_from_slice(&state);
            }
            self.step(&mut state, day, code, &blank, |effect, _| hit(effect));
        }
        states.extend_from_slice(&state);
        states
    }

    /// Reports each hit that `edits` would make (1) or unmake (-1), until `hit` breaks off.
    pub fn compare(
        &self,
        states: &[u64],
        row: &[Code],
        mut edits: &[CellChange],
        state: &mut Vec<u64>,
        mut hit: impl FnMut(&HitCosts, i64) -> ControlFlow<()>,
    ) -> ControlFlow<()> {
        while let Some(first) = edits.first() {
            let first = first.cell.day as usize;
            state.clear();
            state.extend_from_slice(self.before(states, first));
            for (day, mut code) in row.iter().copied().enumerate().skip(first) {
                if let [edit, later @ ..] = edits
                    && edit.cell.day as usize == day
                {
                    (code, edits) = (edit.code, later);
                }
                let mut flow = ControlFlow::Continue(());
                let old = self.before(states, day + 1);
                let differs = self.step(state, day as Day, code, old, |effect, sign| {
                    if hit(effect, sign).is_break() {
                        flow = ControlFlow::Break(());
                    }
                });
                flow?;
                if !differs && edits.first().is_none_or(|edit| edit.cell.day as usize > day + 1) {
                    break;
                }
            }
        }
        ControlFlow::Continue(())
    }

    /// Brings the stored states up to date with a row in which `edits` have been made.
    pub fn update_states(
        &self,
        states: &mut [u64],
        row: &[Code],
        edits: &[CellChange],
        state: &mut Vec<u64>,
    ) {
        let mut traced = 0;
        for first in edits.iter().map(|edit| edit.cell.day as usize) {
            if first < traced {
                continue;
            }
            state.clear();
            state.extend_from_slice(self.before(states, first));
            for (day, &code) in row.iter().enumerate().skip(first) {
                let old = &mut states[(day + 1) * self.words..][..self.words];
                let differs = self.step(state, day as Day, code, old, |_, _| {});
                old.copy_from_slice(state);
                traced = day + 1;
                if !differs {
                    break;
                }
            }
        }
    }

    fn before<'t>(&self, states: &'t [u64], day: usize) -> &'t [u64] {
        &states[day * self.words..][..self.words]
    }

    /// Reads one day into `state`, and reports the hits in which it differs from `old`. Tells
    /// whether it also differs in a way that the next day would see.
    #[inline(always)]
    fn step(
        &self,
        state: &mut [u64],
        day: Day,
        code: Code,
        old: &[u64],
        mut hit: impl FnMut(&HitCosts, i64),
    ) -> bool {
        let words = state.len();
        let mask_offset = self.mask_offsets[(day + self.history_days as Day) as usize] as usize;
        let masks = &self.masks[mask_offset..][..words];
        let accepts = &self.accepts[code.index() * words..][..words];
        let old = &old[..words];
        let mut carry = 0;
        let mut differing = 0;
        for word in 0..words {
            let Masks { starts, ends, inner } = masks[word];
            let going_on = state[word] & inner;
            let new = (going_on << 1 | carry | starts) & accepts[word];
            carry = going_on >> (BITS - 1);
            state[word] = new;
            differing |= (new ^ old[word]) & inner;
            let mut hits = (new ^ old[word]) & ends;
            while hits != 0 {
                let bit = hits.trailing_zeros() as usize;
                hits &= hits - 1;
                let effect = self.effect_of[(mask_offset + word) * BITS + bit];
                hit(&self.effects[effect as usize], (new >> bit & 1) as i64 * 2 - 1);
            }
        }
        differing != 0
    }
}
