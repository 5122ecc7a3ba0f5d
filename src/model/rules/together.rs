//! Rules on who works with whom.

use std::sync::Arc;

use crate::model::{Charge, DayTerm, Domains, Limit, Origin, Part, Side};
use crate::ward::{Cell, Code, CodeSet, Day, Rule, Ward, Who};

/// A rule and its nurses on one day.
pub struct Together<'a> {
    pub ward: &'a Ward,
    pub origin: Origin,
    pub rule: &'a Rule,
    pub nurses: &'a [usize],
    pub day: Day,
}

impl Together<'_> {
    /// At most one of the nurses is on each shift.
    pub fn never(&self, of: CodeSet) -> Vec<DayTerm> {
        let nurses: Arc<[usize]> = self.nurses.into();
        // Two who meet in the second half of a night have met in the first.
        let shifts = (of & self.ward.ward_shifts()) - self.ward.second_cells_of(of);
        let mut groups: Vec<CodeSet> = shifts.iter().map(|code| self.alongside(code)).collect();
        groups.sort_unstable();
        groups.dedup();
        // A group inside another would report the same meeting twice.
        let widest = groups.iter().filter(|&a| groups.iter().all(|b| a == b || !a.is_subset(*b)));
        widest.map(|&codes| self.term(&[(&nurses, codes, 1)], 1)).collect()
    }

    /// Each of the nurses has the same shift as the next, unless either is away.
    pub fn always(&self, of: CodeSet, domains: &Domains) -> Vec<DayTerm> {
        let shifts = self.ward.ward_shifts();
        let present: Vec<Arc<[usize]>> = (self.nurses.iter())
            .filter(|&&nurse| domains[Cell { nurse, day: self.day }].meets(shifts))
            .map(|&nurse| [nurse].into())
            .collect();
        let mut terms = Vec::new();
        for pair in present.windows(2) {
            for codes in ((of & shifts) - self.ward.second_cells_of(of)).iter().map(CodeSet::from) {
                for (one, other) in [(&pair[0], &pair[1]), (&pair[1], &pair[0])] {
                    terms.push(self.term(&[(one, codes, 1), (other, codes, -1)], 0));
                }
            }
        }
        terms
    }

    /// Whenever a trainee is on the ward, so is a mentor. A rule for everyone means everyone but
    /// the mentors; otherwise a nurse who is named as both is a trainee.
    pub fn only_with(&self, mentors: &Who) -> Vec<DayTerm> {
        let mut mentors = self.ward.nurses_where(|nurse| mentors.includes(self.ward, nurse));
        if self.rule.who != Who::Everyone {
            mentors.retain(|mentor| self.nurses.binary_search(mentor).is_err());
        }
        let trainees: Vec<Arc<[usize]>> = (self.nurses.iter())
            .filter(|nurse| mentors.binary_search(nurse).is_err())
            .map(|&nurse| [nurse].into())
            .collect();
        let mentors: Arc<[usize]> = mentors.into();
        let mut terms = Vec::new();
        let shifts = self.ward.ward_shifts();
        for code in (shifts - self.ward.second_cells_of(shifts)).iter() {
            let beside = (&mentors, self.alongside(code), -1);
            let term = |trainee| self.term(&[(trainee, code.into(), 1), beside], 0);
            terms.extend(trainees.iter().map(term));
        }
        terms
    }

    /// A shift, and those that last through the whole of it.
    fn alongside(&self, code: Code) -> CodeSet {
        let Some(times) = self.ward.shift(code).and_then(|shift| shift.times()) else {
            return code.into();
        };
        let spanning = times.parts().map(|(start, end)| self.ward.shifts_spanning(start, end));
        spanning.fold(self.ward.ward_shifts(), |all, codes| all & codes)
    }

    fn term(&self, parts: &[(&Arc<[usize]>, CodeSet, i64)], most: i64) -> DayTerm {
        let day = self.day;
        let part = |&(nurses, codes, weight): &(&Arc<[usize]>, CodeSet, i64)| Part {
            nurses: Arc::clone(nurses),
            day,
            codes,
            weight,
        };
        let charge = Charge::new(self.rule.priority, self.rule.charged.shape());
        DayTerm {
            origin: self.origin,
            day,
            parts: parts.iter().map(part).collect(),
            limits: vec![Limit::new(Side::AtMost, most, charge)],
            hours: None,
        }
    }
}
