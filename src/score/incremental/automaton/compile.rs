//! Compiles patterns into the automaton: a bit for each step, and the masks and effects of each
//! day.

use std::collections::{BTreeSet, HashMap};

use super::{Automaton, BITS, HitCosts, Masks};
use crate::score::incremental::cost::PartCost;
use crate::score::incremental::running_sums::Addend;
use crate::ward::{CodeSet, Day};

/// A pattern to look out for. Nurses with the same list of these share an automaton.
#[derive(PartialEq, Eq, Hash)]
pub struct WatchedPattern<'a> {
    pub steps: &'a [CodeSet],
    pub starts: &'a [Day],
    pub on_hit: OnHit,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum OnHit {
    Costs(PartCost),
    Adds(Addend),
}

/// The patterns, by index, that may begin and that may end on one day.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
struct PatternsOfDay {
    beginning: Vec<u32>,
    ending: Vec<u32>,
}

impl Automaton {
    pub fn new(patterns: &[WatchedPattern<'_>], days: Day, codes: usize) -> Self {
        let layout = BitLayout::of(patterns);
        let words = layout.steps.len().div_ceil(BITS);
        let earliest = patterns.iter().filter_map(|pattern| pattern.starts.first().copied()).min();
        let history_days = -earliest.unwrap_or(0).min(0);

        let mut accepts = vec![0; codes * words];
        let mut blank = vec![Masks::default(); words];
        for (bit, &(step, is_inner)) in layout.steps.iter().enumerate() {
            for code in step.iter() {
                accepts[code.index() * words + bit / BITS] |= 1 << (bit % BITS);
            }
            blank[bit / BITS].inner |= u64::from(is_inner) << (bit % BITS);
        }

        let mut automaton = Self {
            words,
            history_days: history_days as usize,
            accepts,
            mask_offsets: Vec::new(),
            masks: Vec::new(),
            effect_of: Vec::new(),
            effects: Vec::new(),
        };
        let mut mask_offsets = HashMap::new();
        let mut effects = HashMap::new();
        for today in patterns_by_day(patterns, history_days, days) {
            let mask_offset = *mask_offsets.entry(today).or_insert_with_key(|today| {
                let mask_offset = automaton.masks.len();
                automaton.masks.extend_from_slice(&blank);
                automaton.fill(mask_offset, today, patterns, &layout, &mut effects);
                mask_offset as u32
            });
            automaton.mask_offsets.push(mask_offset);
        }
        automaton
    }

    /// Sets the masks and effects of a new kind of day, whose masks begin at `mask_offset`. `known`
    /// has the index of each effect, by its patterns.
    fn fill(
        &mut self,
        mask_offset: usize,
        today: &PatternsOfDay,
        patterns: &[WatchedPattern<'_>],
        layout: &BitLayout,
        known: &mut HashMap<Vec<u32>, u32>,
    ) {
        let first_bit = |index: u32| layout.first_bits[index as usize];
        let last_bit = |index: u32| first_bit(index) + patterns[index as usize].steps.len() - 1;
        for bit in today.beginning.iter().map(|&index| first_bit(index)) {
            self.masks[mask_offset + bit / BITS].starts |= 1 << (bit % BITS);
        }
        self.effect_of.resize(self.masks.len() * BITS, 0);
        let mut ending = today.ending.clone();
        ending.sort_by_key(|&index| last_bit(index));
        for alike in ending.chunk_by(|&a, &b| last_bit(a) == last_bit(b)) {
            let bit = last_bit(alike[0]);
            self.masks[mask_offset + bit / BITS].ends |= 1 << (bit % BITS);
            self.effect_of[mask_offset * BITS + bit] =
                *known.entry(alike.to_vec()).or_insert_with(|| {
                    self.effects.push(effect(patterns, alike));
                    self.effects.len() as u32 - 1
                });
        }
    }
}

fn patterns_by_day(
    patterns: &[WatchedPattern<'_>],
    history_days: Day,
    days: Day,
) -> Vec<PatternsOfDay> {
    let mut patterns_by_day = vec![PatternsOfDay::default(); (history_days + days) as usize];
    for (pattern, number) in patterns.iter().zip(0..) {
        for start in pattern.starts.iter().map(|start| (start + history_days) as usize) {
            patterns_by_day[start].beginning.push(number);
            patterns_by_day[start + pattern.steps.len() - 1].ending.push(number);
        }
    }
    patterns_by_day
}

fn effect(patterns: &[WatchedPattern<'_>], which: &[u32]) -> HitCosts {
    let mut effect = HitCosts::default();
    for &index in which {
        match patterns[index as usize].on_hit {
            OnHit::Costs(cost) => effect.cost += cost,
            OnHit::Adds(addend) => effect.addends.push(addend),
        }
    }
    effect
}

struct BitLayout {
    /// For each bit, its step and whether another follows it.
    steps: Vec<(CodeSet, bool)>,
    /// For each pattern, the bit of its first step.
    first_bits: Vec<usize>,
}

impl BitLayout {
    /// A pattern that is a prefix of another shares its bits. A squared limit on runs has a pattern
    /// of every length, and so takes a linear number of bits, not a quadratic one.
    fn of(patterns: &[WatchedPattern<'_>]) -> Self {
        let distinct: BTreeSet<&[CodeSet]> = patterns.iter().map(|pattern| pattern.steps).collect();
        let mut steps = Vec::new();
        let mut placed = HashMap::new();
        let mut longest: &[CodeSet] = &[];
        for pattern in distinct.into_iter().rev() {
            if !longest.starts_with(pattern) {
                longest = pattern;
                steps.extend(pattern.iter().zip(1..).map(|(&step, n)| (step, n < pattern.len())));
            }
            placed.insert(pattern, steps.len() - longest.len());
        }
        Self { steps, first_bits: patterns.iter().map(|pattern| placed[pattern.steps]).collect() }
    }
}
