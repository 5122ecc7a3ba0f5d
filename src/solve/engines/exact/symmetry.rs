//! Symmetry breaking: nurses whose rows can change places without changing the score have them in
//! lexicographic order.

use std::collections::BTreeSet;

use crate::model::RowTerm;
use crate::solve::engines::linear::{LinearExpr, ProgrammeBuilder};
use crate::solve::framework::Task;
use crate::ward::{Cell, Code, Day, Roster};

/// Groups of two or more nurses. The default has none.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct SymmetryGroups(pub Vec<Vec<usize>>);

impl SymmetryGroups {
    /// Those with the same open codes, history and terms, and whom every day term counts alike.
    pub fn of(task: &Task) -> Self {
        let model = &*task.model;
        let parts = model.day_terms.iter().flat_map(|term| &term.parts);
        let counted: BTreeSet<&[usize]> = parts.map(|part| &*part.nurses).collect();
        // Two nurses' requests have different origins, however much alike they are.
        let same = |a: &RowTerm, b: &RowTerm| (&a.patterns, &a.limits) == (&b.patterns, &b.limits);
        let are_alike = |a: usize, b: usize| {
            [&task.domains, &model.domains].iter().all(|domains| domains.row(a) == domains.row(b))
                && model.past[a] == model.past[b]
                && model.rows[a].len() == model.rows[b].len()
                && model.rows[a].iter().zip(&model.rows[b]).all(|(a, b)| same(a, b))
                && counted.iter().all(|nurses| nurses.contains(&a) == nurses.contains(&b))
        };
        let mut groups: Vec<Vec<usize>> = Vec::new();
        for nurse in 0..model.nurses() {
            match groups.iter_mut().find(|group| are_alike(group[0], nurse)) {
                Some(group) => group.push(nurse),
                None => groups.push(vec![nurse]),
            }
        }
        groups.retain(|group| group.len() > 1);
        Self(groups)
    }

    /// Puts each group's rows in dictionary order.
    pub fn sort(&self, roster: &mut Roster) {
        for group in &self.0 {
            let mut rows: Vec<Vec<Code>> = group.iter().map(|&n| roster.row(n).to_vec()).collect();
            rows.sort_unstable();
            for (&nurse, row) in group.iter().zip(rows) {
                roster.row_mut(nurse).copy_from_slice(&row);
            }
        }
    }

    /// Adds constraints that exclude every roster that `sort` would change.
    pub(super) fn keep_in_order(&self, builder: &mut ProgrammeBuilder<'_>, days: Day) {
        for pair in self.0.iter().flat_map(|group| group.windows(2)) {
            let mut tied = LinearExpr::constant(1);
            for day in 0..days {
                let [first, second] = [pair[0], pair[1]]
                    .map(|nurse| builder.value(Cell { nurse, day }, |code| code.0.into()));
                let lead = first.plus(-1, &second);
                if lead.entries.is_empty() {
                    continue;
                }
                let is_tied = builder.at_start(&tied) == 1 && builder.at_start(&lead) == 0;
                let still_tied = builder.variable(1, is_tied.into());
                let slack = lead.highest + 1;
                // While the rows are tied, the first one's code is lower or else they stay tied.
                let excess = lead.plus(1, &LinearExpr::constant(1 - slack)).plus(slack, &tied);
                builder.require_non_positive(excess.plus(-1, &still_tied));
                tied = still_tied;
            }
        }
    }
}
