//! Compiles patterns into the automaton: a bit for each step, and the masks and effects of each
//! day.

use std::collections::{BTreeSet, HashMap};

use super::{Automaton, BITS, Effect, Masks};
use crate::score::incremental::cost::Cost;
use crate::score::incremental::tallies::Addend;
use crate::ward::{CodeSet, Day};

/// A pattern to look out for. Nurses with the same list of these share an automaton.
#[derive(PartialEq, Eq, Hash)]
pub struct Watch<'a> {
    pub steps: &'a [CodeSet],
    pub starts: &'a [Day],
    pub outcome: Outcome,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Outcome {
    Costs(Cost),
    Adds(Addend),
}

/// The patterns, by index, that may begin and that may end on one day.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
struct Agenda {
    beginning: Vec<u32>,
    ending: Vec<u32>,
}

impl Automaton {
    pub fn new(watches: &[Watch<'_>], days: Day, codes: usize) -> Self {
        let layout = Layout::of(watches);
        let words = layout.steps.len().div_ceil(BITS);
        let earliest = watches.iter().filter_map(|watch| watch.starts.first().copied()).min();
        let lead = -earliest.unwrap_or(0).min(0);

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
            lead: lead as usize,
            accepts,
            profiles: Vec::new(),
            masks: Vec::new(),
            effect_of: Vec::new(),
            effects: Vec::new(),
        };
        let mut profiles = HashMap::new();
        let mut effects = HashMap::new();
        for agenda in agendas(watches, lead, days) {
            let profile = *profiles.entry(agenda).or_insert_with_key(|agenda| {
                let profile = automaton.masks.len();
                automaton.masks.extend_from_slice(&blank);
                automaton.fill(profile, agenda, watches, &layout, &mut effects);
                profile as u32
            });
            automaton.profiles.push(profile);
        }
        automaton
    }

    /// Sets the masks and effects of a new kind of day, whose masks begin at `mask_offset`. `known`
    /// has the index of each effect, by its patterns.
    fn fill(
        &mut self,
        profile: usize,
        agenda: &Agenda,
        watches: &[Watch<'_>],
        layout: &Layout,
        known: &mut HashMap<Vec<u32>, u32>,
    ) {
        let first_bit = |watch: u32| layout.first_bits[watch as usize];
        let last_bit = |watch: u32| first_bit(watch) + watches[watch as usize].steps.len() - 1;
        for bit in agenda.beginning.iter().map(|&watch| first_bit(watch)) {
            self.masks[profile + bit / BITS].starts |= 1 << (bit % BITS);
        }
        self.effect_of.resize(self.masks.len() * BITS, 0);
        let mut ending = agenda.ending.clone();
        ending.sort_by_key(|&watch| last_bit(watch));
        for alike in ending.chunk_by(|&a, &b| last_bit(a) == last_bit(b)) {
            let bit = last_bit(alike[0]);
            self.masks[profile + bit / BITS].ends |= 1 << (bit % BITS);
            self.effect_of[profile * BITS + bit] =
                *known.entry(alike.to_vec()).or_insert_with(|| {
                    self.effects.push(effect(watches, alike));
                    self.effects.len() as u32 - 1
                });
        }
    }
}

fn agendas(watches: &[Watch<'_>], lead: Day, days: Day) -> Vec<Agenda> {
    let mut agendas = vec![Agenda::default(); (lead + days) as usize];
    for (watch, number) in watches.iter().zip(0..) {
        for start in watch.starts.iter().map(|start| (start + lead) as usize) {
            agendas[start].beginning.push(number);
            agendas[start + watch.steps.len() - 1].ending.push(number);
        }
    }
    agendas
}

fn effect(watches: &[Watch<'_>], which: &[u32]) -> Effect {
    let mut effect = Effect::default();
    for &watch in which {
        match watches[watch as usize].outcome {
            Outcome::Costs(cost) => effect.cost += cost,
            Outcome::Adds(addend) => effect.addends.push(addend),
        }
    }
    effect
}

struct Layout {
    /// For each bit, its step and whether another follows it.
    steps: Vec<(CodeSet, bool)>,
    /// For each pattern, the bit of its first step.
    first_bits: Vec<usize>,
}

impl Layout {
    /// A pattern that is a prefix of another shares its bits. A squared limit on runs has a pattern
    /// of every length, and so takes a linear number of bits, not a quadratic one.
    fn of(watches: &[Watch<'_>]) -> Self {
        let distinct: BTreeSet<&[CodeSet]> = watches.iter().map(|watch| watch.steps).collect();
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
        Self { steps, first_bits: watches.iter().map(|watch| placed[watch.steps]).collect() }
    }
}
