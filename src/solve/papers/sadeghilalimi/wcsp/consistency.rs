//! Generalised arc consistency on the global constraint (section 5.1).
//!
//! A pattern has no support if one of its cells would break cover whatever the other nurses'
//! patterns are. So patterns are removed by taking codes out of their nurse's cells.

use super::{PatternQuery, Trail, Wcsp};
use crate::solve::framework::Stopped;
use crate::ward::CodeSet;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Consistency {
    Node,
    NodeAndArc,
}

impl Wcsp<'_> {
    /// Removes the patterns of the `open` nurses that cannot keep `hard_cover` within
    /// `max_hard_cover`, before a search. Returns whether each nurse has some left.
    pub fn preprocess(
        &mut self,
        consistency: Consistency,
        open: &[usize],
        max_hard_cover: i64,
    ) -> Result<bool, Stopped> {
        let mut revised = vec![Vec::new(); open.len()];
        while self.propagate(consistency, open, max_hard_cover, &mut Trail::new())? {
            let mut is_stable = true;
            for (&nurse, revised) in open.iter().zip(&mut revised) {
                if self.uses_arc_consistency(consistency) && self.cover.cells(nurse) != revised {
                    *revised = self.codes_in_use(nurse)?;
                    if revised.iter().any(|cell| cell.is_empty()) {
                        return Ok(false);
                    }
                    is_stable &= self.cover.set(nurse, revised.clone()) == *revised;
                }
            }
            if is_stable {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// The cheap part of [`Self::preprocess`], for each node of a search: it assumes that every
    /// code left in a cell is in some pattern. With node consistency alone it only checks cover.
    pub fn propagate(
        &mut self,
        consistency: Consistency,
        open: &[usize],
        max_hard_cover: i64,
        trail: &mut Trail,
    ) -> Result<bool, Stopped> {
        let mut is_stable = !self.uses_arc_consistency(consistency);
        while !is_stable && self.cover.least().hard_cover <= max_hard_cover {
            is_stable = true;
            for &nurse in open {
                let cells = self.cover.supported(nurse, max_hard_cover);
                self.worker.work.spend(100 + 30 * self.cover.links[nurse].len())?;
                if cells.iter().any(|cell| cell.is_empty()) {
                    return Ok(false);
                }
                if cells != self.cover.cells(nurse) {
                    trail.push((nurse, self.cover.set(nurse, cells)));
                    is_stable = false;
                }
            }
        }
        Ok(self.cover.least().hard_cover <= max_hard_cover)
    }

    fn uses_arc_consistency(&self, consistency: Consistency) -> bool {
        consistency == Consistency::NodeAndArc && self.cover.has_musts()
    }

    /// What a nurse's remaining patterns have on each day. Each search is for the pattern with the
    /// most codes not yet seen, so a few settle them all.
    fn codes_in_use(&mut self, nurse: usize) -> Result<Vec<CodeSet>, Stopped> {
        let cells = self.cover.cells(nurse);
        let mut seen = vec![CodeSet::EMPTY; cells.len()];
        let mut prices = vec![-1.0; cells.len() * self.model.codes];
        while seen != cells {
            let query = PatternQuery {
                cells,
                prices: &prices,
                with_penalty: false,
                below: -0.5,
                wants_bound: true,
            };
            let found = self.domains[nurse].cheapest(&query, &mut self.worker)?;
            let Some(row) = found.row else {
                return Ok(if found.bound > -1.0 { seen } else { cells.to_vec() });
            };
            let mut is_new = false;
            for (day, code) in row.codes.into_iter().enumerate() {
                is_new |= !seen[day].contains(code);
                seen[day] = seen[day] | code.into();
                prices[day * self.model.codes + code.index()] = 0.0;
            }
            // A row with less `hard_nurse` than the domain's is cheapest whatever it holds, so no
            // more can be learnt.
            if !is_new {
                break;
            }
        }
        Ok(cells.to_vec())
    }
}
