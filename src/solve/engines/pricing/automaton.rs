//! Unrolls a nurse's patterns into a layered automaton. A state is a bit set of the hits that have
//! matched so far and have not ended.

use rustc_hash::FxHashMap;

use super::graph::{Edge, Layer, Transition};
use super::open_hits::{HitEffect, OpenHit, OpenHits};
use super::{BuildError, cost_within};
use crate::score::Score;
use crate::solve::framework::WorkCounter;
use crate::ward::{Code, CodeSet};

const BITS: usize = u64::BITS as usize;
/// A squared limit on runs has a hit for every stretch of days, which is too many over a year.
const MOST_STEPS: usize = 2_000_000;
/// Keeps every sum of a row far from overflow.
const LARGEST_AMOUNT: i64 = 1 << 16;

/// The layers for the open days' `cells`, without the edges that cost more than `slack`.
pub fn layers(
    hits: &OpenHits<'_>,
    cells: &[CodeSet],
    slack: Score,
    max_edges: usize,
    work_counter: &mut WorkCounter<'_>,
) -> Result<Vec<Layer>, BuildError> {
    if hits.hits.iter().map(|hit| hit.steps.len()).sum::<usize>() > MOST_STEPS {
        return Err(BuildError::TooLarge);
    }
    let (active_hits, words) = active_hits(hits, cells.len());
    let mut states: Vec<u64> = vec![0; words];
    let mut numbers: FxHashMap<Box<[u64]>, u32> = FxHashMap::default();
    let (mut next, mut ending) = (vec![0; words], vec![0; words]);
    let mut layers = Vec::new();
    let mut room = max_edges;
    for (day, (active, &codes)) in active_hits.iter().zip(cells).enumerate() {
        let mut today = LayerBuilder::new(active, day, codes, words, slack);
        let mut layer = Layer::new(Vec::new());
        let mut following = Vec::new();
        numbers.clear();
        for state in states.chunks(words) {
            for choice in 0..today.choices.len() {
                let accepts = &today.choices[choice].accepts;
                for word in 0..words {
                    let matching = (state[word] | today.starts[word]) & accepts[word];
                    ending[word] = matching & today.ends[word];
                    next[word] = matching & !today.ends[word];
                }
                let Some((transition, cost)) = today.effect(choice, &ending)? else { continue };
                let target = numbers.get(&next[..]).copied().unwrap_or_else(|| {
                    following.extend_from_slice(&next);
                    numbers.insert(next[..].into(), numbers.len() as u32);
                    numbers.len() as u32 - 1
                });
                layer.edges.push(Edge { transition, target, cost });
            }
            layer.close_node();
            work_counter.spend(today.choices.len() * (50 + 4 * words))?;
            if layer.edges.len() > room || following.len() > 8 * max_edges {
                return Err(BuildError::TooLarge);
            }
        }
        work_counter.spend(2000 + active.len() * codes.len() * 2)?;
        room -= layer.edges.len();
        layer.transitions = today.transitions;
        layers.push(layer);
        states = following;
    }
    Ok(layers)
}

/// The hits that cover one day. A hit of several days has a bit of the state while it lasts.
type ActiveHits<'a> = Vec<(&'a OpenHit<'a>, Option<usize>)>;

/// Each day's hits, and the number of words in a state.
fn active_hits<'a>(hits: &'a OpenHits<'a>, days: usize) -> (Vec<ActiveHits<'a>>, usize) {
    let mut active_hits: Vec<ActiveHits<'a>> = vec![Vec::new(); days];
    hits.hits.iter().for_each(|hit| active_hits[hit.first].push((hit, None)));
    let mut spare = Vec::new();
    let mut bits = 0;
    for day in 0..days {
        let (today, later) = active_hits[day..].split_at_mut(1);
        for (_, bit) in today[0].iter_mut().filter(|(hit, _)| hit.steps.len() > 1) {
            *bit = bit.or_else(|| spare.pop()).or(Some(bits));
            bits += usize::from(*bit == Some(bits));
        }
        for &(hit, bit) in &today[0] {
            if hit.first + hit.steps.len() > day + 1 {
                later[0].push((hit, bit));
            } else {
                spare.extend(bit);
            }
        }
    }
    (active_hits, bits.div_ceil(BITS).max(1))
}

/// The transition and the cost of an edge, or `None` if it costs too much.
type EdgeEffect = Option<(u32, f64)>;

struct LayerBuilder {
    starts: Vec<u64>,
    ends: Vec<u64>,
    /// For each bit of `ends`, what its hit does.
    hit_effects: FxHashMap<usize, HitEffect>,
    choices: Vec<CodeChoice>,
    transitions: Vec<Transition>,
    slack: Score,
}

struct CodeChoice {
    code: Code,
    /// The bits of the hits that this code continues.
    accepts: Vec<u64>,
    /// The effects of the one-day hits that it makes.
    hit_effects: Vec<HitEffect>,
    /// A cache of edges, by the set of longer hits that it completes.
    effects: FxHashMap<Box<[u64]>, EdgeEffect>,
}

impl LayerBuilder {
    fn new(
        active: &ActiveHits<'_>,
        day: usize,
        codes: CodeSet,
        words: usize,
        slack: Score,
    ) -> Self {
        let choice = |code| CodeChoice {
            code,
            accepts: vec![0; words],
            hit_effects: Vec::new(),
            effects: FxHashMap::default(),
        };
        let mut choices: Vec<CodeChoice> = codes.iter().map(choice).collect();
        let (mut starts, mut ends) = (vec![0; words], vec![0; words]);
        let mut hit_effects = FxHashMap::default();
        for &(hit, bit) in active {
            let step = hit.steps[day - hit.first];
            let matching = choices.iter_mut().filter(|choice| step.contains(choice.code));
            let Some(bit) = bit else {
                matching.for_each(|choice| choice.hit_effects.push(hit.on_hit));
                continue;
            };
            let (word, mask) = (bit / BITS, 1 << (bit % BITS));
            matching.for_each(|choice| choice.accepts[word] |= mask);
            if day == hit.first {
                starts[word] |= mask;
            } else if day + 1 == hit.first + hit.steps.len() {
                ends[word] |= mask;
                hit_effects.insert(bit, hit.on_hit);
            }
        }
        let is_ruled_out = |on_hit: &HitEffect| match *on_hit {
            HitEffect::Costs(score) => cost_within(score, slack).is_infinite(),
            HitEffect::Adds { .. } => false,
        };
        choices.retain(|choice| !choice.hit_effects.iter().any(is_ruled_out));
        Self { starts, ends, hit_effects, choices, transitions: Vec::new(), slack }
    }

    fn effect(&mut self, choice: usize, ending: &[u64]) -> Result<EdgeEffect, BuildError> {
        let choice = &mut self.choices[choice];
        if let Some(&effect) = choice.effects.get(ending) {
            return Ok(effect);
        }
        let ended =
            self.hit_effects.iter().filter(|&(bit, _)| ending[bit / BITS] >> (bit % BITS) & 1 > 0);
        let mut score = Score::ZERO;
        let mut adds: Vec<(usize, i32)> = Vec::new();
        for on_hit in ended.map(|(_, on_hit)| on_hit).chain(&choice.hit_effects) {
            match *on_hit {
                HitEffect::Costs(cost) => score += cost,
                HitEffect::Adds { sum, amount } => {
                    let earlier = adds.iter().position(|add| add.0 == sum);
                    let amount = amount + earlier.map_or(0, |at| adds.swap_remove(at).1.into());
                    if amount.abs() > LARGEST_AMOUNT {
                        return Err(BuildError::TooLarge);
                    }
                    adds.push((sum, amount as i32));
                }
            }
        }
        adds.sort_unstable();
        let transition = Transition { code: choice.code, adds };
        let cost = cost_within(score, self.slack);
        let effect = cost.is_finite().then(|| {
            let number =
                self.transitions.iter().position(|known| *known == transition).unwrap_or_else(
                    || {
                        self.transitions.push(transition);
                        self.transitions.len() - 1
                    },
                );
            (number as u32, cost)
        });
        choice.effects.insert(ending.into(), effect);
        Ok(effect)
    }
}
