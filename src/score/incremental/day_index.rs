//! For a code in a cell, the day terms that count it.

use std::collections::HashMap;

use super::running_sums::Addend;
use crate::model::{Model, Part};
use crate::ward::{Cell, Code};

pub struct DayIndex {
    codes: usize,
    /// For each nurse, the first slot. Nurses whom the same parts count share their slots.
    first_slots: Vec<usize>,
    /// For each slot, which is a day and a code, where its addends begin.
    offsets: Vec<u32>,
    addends: Vec<Addend>,
}

impl DayIndex {
    pub fn new(model: &Model) -> Self {
        let mut groups: Vec<Vec<(u32, &Part)>> = Vec::new();
        let mut memberships = vec![Vec::new(); model.nurses()];
        let mut known_groups: HashMap<&[usize], usize> = HashMap::new();
        for (term, index) in model.day_terms.iter().zip(0..) {
            for part in term.parts.iter().filter(|part| (0..model.days).contains(&part.day)) {
                let group = *known_groups.entry(&part.nurses).or_insert_with(|| {
                    part.nurses.iter().for_each(|&nurse| memberships[nurse].push(groups.len()));
                    groups.push(Vec::new());
                    groups.len() - 1
                });
                groups[group].push((index, part));
            }
        }

        let codes = model.codes;
        let mut index =
            Self { codes, first_slots: Vec::new(), offsets: vec![0], addends: Vec::new() };
        let mut slots = vec![Vec::new(); model.days as usize * codes];
        let mut classes: HashMap<&[usize], usize> = HashMap::new();
        for membership in &memberships {
            let first_slot = *classes.entry(membership).or_insert_with(|| {
                for &(index, part) in membership.iter().flat_map(|&group| &groups[group]) {
                    for code in part.codes.iter() {
                        let addend = Addend { index, amount: part.weight };
                        slots[part.day as usize * codes + code.index()].push(addend);
                    }
                }
                index.append(&mut slots)
            });
            index.first_slots.push(first_slot);
        }
        index
    }

    #[inline]
    pub fn of(&self, cell: Cell, code: Code) -> &[Addend] {
        let slot = self.first_slots[cell.nurse] + cell.day as usize * self.codes + code.index();
        &self.addends[self.offsets[slot] as usize..self.offsets[slot + 1] as usize]
    }

    /// Empties `slots` into the index, and gives the number of the first.
    fn append(&mut self, slots: &mut [Vec<Addend>]) -> usize {
        let first = self.offsets.len() - 1;
        for slot in slots {
            self.addends.append(slot);
            self.offsets.push(self.addends.len() as u32);
        }
        first
    }
}
