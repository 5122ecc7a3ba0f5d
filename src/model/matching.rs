//! Whether a pattern can hit, given the codes that its cells may still hold.

use std::ops::Range;

use super::Pattern;
use crate::ward::{CodeSet, Day};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Match {
    /// No row within the domains has the hit.
    Impossible,
    /// Some rows have it and some do not. The range is of steps, from the first that may fail to
    /// the last.
    Possible(Range<usize>),
    /// Every row within the domains has it.
    Certain,
}

impl Pattern {
    /// Tests the hit that would begin on `start`. `domain` gives the codes that a day may hold.
    pub fn against(&self, start: Day, domain: impl Fn(Day) -> CodeSet) -> Match {
        let mut undecided: Option<Range<usize>> = None;
        for (at, &step) in self.steps.iter().enumerate() {
            let codes = domain(start + at as Day);
            if !codes.meets(step) {
                return Match::Impossible;
            }
            if !codes.is_subset(step) {
                undecided = Some(undecided.map_or(at, |steps| steps.start)..at + 1);
            }
        }
        undecided.map_or(Match::Certain, Match::Possible)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ward::Code;

    /// One word a day, of the codes as digits.
    fn sets(days: &str) -> Vec<CodeSet> {
        days.split(' ').map(|day| day.bytes().map(|digit| Code(digit - b'0')).collect()).collect()
    }

    #[test]
    fn a_hit_is_certain_possible_or_impossible() {
        let pattern = Pattern::new(sets("0 12 12 0"), 1, vec![1]);
        for (domains, expected) in [
            ("3 0 1 12 0", Match::Certain),
            ("3 0 01 12 0", Match::Possible(1..2)),
            ("3 0 01 2 03", Match::Possible(1..4)),
            ("3 01 01 03 0", Match::Impossible),
            // Nothing is known of this day.
            ("3 0  1 0", Match::Impossible),
        ] {
            let days = sets(domains);
            assert_eq!(pattern.against(1, |day| days[day as usize]), expected, "{domains}");
        }
    }
}
