//! What cover demands of a group of nurses, added up over shifts.

use std::sync::Arc;

use crate::assist::explain::grouping::grouped;
use crate::assist::explain::must::Subject;
use crate::assist::explain::musts::Musts;
use crate::model::{DayTerm, Origin, Part, Side};
use crate::ward::{CodeSet, Codes, Cover, Day, Ward};

/// A minimum of cover that is a Must.
pub struct Need<'a> {
    pub line: &'a Cover,
    pub term: &'a DayTerm,
    pub count: i64,
}

/// Some nurses and some shifts.
pub struct Pool<'a> {
    pub nurses: &'a Arc<[usize]>,
    pub skill: Option<&'a str>,
    pub codes: CodeSet,
    /// For each day of the period, the least of these shifts that these nurses must work.
    pub shifts: Vec<i64>,
    /// The same in paid minutes.
    pub minutes: Vec<i64>,
}

impl<'a> Need<'a> {
    pub fn all(ward: &'a Ward, musts: &'a Musts) -> Vec<Self> {
        let lower = musts.all.iter().filter(|m| m.limit.side == Side::AtLeast && m.limit.bound > 0);
        let needs = lower.filter_map(|must| match (&must.subject, must.origin()) {
            (Subject::Day(term), Origin::Cover(line)) => {
                Some(Self { line: &ward.cover[line], term, count: must.limit.bound })
            }
            _ => None,
        });
        needs.collect()
    }

    /// None if shifts that begin on different days can meet it.
    fn part(&self) -> Option<&'a Part> {
        if let [part] = &self.term.parts[..] { Some(part) } else { None }
    }
}

impl<'a> Pool<'a> {
    /// Each group that cover counts, with each of its sets of shifts, with nights and with all
    /// shifts. The narrowest come first.
    pub fn all(ward: &Ward, needs: &[Need<'a>]) -> Vec<Self> {
        let parts = needs.iter().filter_map(|need| Some((need, need.part()?)));
        let parts = parts.filter(|(_, part)| part.day >= 0 && !part.codes.is_empty());
        let groups = grouped(parts.map(|(need, part)| {
            ((need.line.skill.as_deref(), &part.nurses), (part.day, part.codes, need.count))
        }));
        let mut pools = Vec::new();
        for &((skill, nurses), _) in &groups {
            let is_within = |other: &[usize]| other.iter().all(|n| nurses.binary_search(n).is_ok());
            let within = groups.iter().filter(|((_, other), _)| is_within(other));
            let mut needs: Vec<_> = within.flat_map(|(_, needs)| needs).copied().collect();
            needs.sort_by_key(|&(day, codes, count)| (day, codes.len(), -count));
            let widest = [Codes::nights().resolve(ward), ward.ward_shifts()].map(|outer| {
                let inner = needs.iter().map(|need| need.1).filter(|codes| codes.is_subset(outer));
                inner.fold(CodeSet::EMPTY, |all, codes| all | codes)
            });
            let mut sets: Vec<CodeSet> = needs.iter().map(|need| need.1).chain(widest).collect();
            sets.sort_unstable();
            sets.dedup();
            pools.extend(sets.into_iter().filter(|codes| !codes.is_empty()).map(|codes| {
                let shortest = |set: CodeSet| set.iter().map(|c| ward.paid(c)).min().unwrap_or(0);
                let shifts = least(ward, &needs, codes, |_| 1);
                Self { nurses, skill, codes, shifts, minutes: least(ward, &needs, codes, shortest) }
            }));
        }
        pools.sort_by_key(|pool| (pool.codes.len(), pool.nurses.len()));
        pools
    }

    pub fn is_within(&self, other: &Self) -> bool {
        self.codes.is_subset(other.codes)
            && self.nurses.iter().all(|nurse| other.nurses.binary_search(nurse).is_ok())
    }
}

/// For each day, what the needs within `codes` add up to. Needs that share a shift could be met by
/// the same nurses, so only one of them counts.
fn least(
    ward: &Ward,
    needs: &[(Day, CodeSet, i64)],
    codes: CodeSet,
    each: impl Fn(CodeSet) -> i64,
) -> Vec<i64> {
    let mut least = vec![0; ward.period.len() as usize];
    for needs in needs.chunk_by(|a, b| a.0 == b.0) {
        let (mut taken, mut sum, mut largest) = (CodeSet::EMPTY, 0, 0);
        for &(_, shifts, count) in needs.iter().filter(|need| need.1.is_subset(codes)) {
            let amount = count * each(shifts);
            largest = largest.max(amount);
            if !taken.meets(shifts) {
                (taken, sum) = (taken | shifts, sum + amount);
            }
        }
        least[needs[0].0 as usize] = sum.max(largest);
    }
    least
}
