//! A ward lowered to terms. Scorers and solvers know terms, and nothing of the kinds of rule.

mod asked;
mod cover;
mod domains;
mod matching;
mod requests;
mod rules;
mod scope;
mod size;
mod term;

use std::collections::HashMap;
use std::ops::Range;
use std::sync::Arc;

use crate::ward::{Cell, Code, CodeSet, Day, Roster, Rule, ValidationError, Ward};
use asked::Asked;
use scope::Scope;
use size::ModelSize;

pub use domains::Domains;
pub use matching::Match;
pub use rules::capacities;
pub use term::{Charge, DayTerm, Limit, Origin, Part, Pattern, Report, RowTerm, Side};

#[derive(Clone, Debug)]
pub struct Model {
    pub days: Day,
    /// The number of codes, the day off included.
    pub codes: usize,
    /// Each nurse's terms. Nurses who are alike share them.
    pub rows: Vec<Vec<Arc<RowTerm>>>,
    pub day_terms: Vec<DayTerm>,
    /// Each nurse's known days before the period, oldest first.
    pub past: Vec<Vec<Code>>,
    /// What pins, dates of employment and by-hand shifts leave open.
    pub domains: Domains,
}

impl Model {
    /// Checks a ward and lowers it.
    pub fn new(ward: &Ward) -> Result<Self, ValidationError> {
        ward.validate()?;
        let mut model = Self {
            days: ward.period.len(),
            codes: ward.shifts.len() + 1,
            rows: vec![Vec::new(); ward.nurses.len()],
            day_terms: Vec::new(),
            past: ward.past(),
            domains: Domains::of(ward),
        };
        let asked = Asked::of(ward);
        let mut size = ModelSize::default();
        for term in cover::terms(ward, &ward.past()) {
            size.add_day_term(&term)?;
            model.day_terms.push(term);
        }
        for (index, rule) in ward.rules.iter().enumerate().filter(|(_, rule)| !rule.switched_off) {
            model.add_rule(ward, index, rule, &asked, &mut size)?;
        }
        for (nurse, term) in requests::terms(ward) {
            size.add_row_term(&term, false)?;
            model.rows[nurse].push(Arc::new(term));
        }
        size::check(&model)?;
        Ok(model)
    }

    pub fn nurses(&self) -> usize {
        self.rows.len()
    }

    /// What a cell holds, reading history for days before the period.
    pub fn code_at(&self, roster: &Roster, cell: Cell) -> Option<Code> {
        if cell.day >= 0 {
            return roster.row(cell.nurse).get(cell.day as usize).copied();
        }
        let past = &self.past[cell.nurse];
        past.len().checked_sub(cell.day.unsigned_abs() as usize).map(|at| past[at])
    }

    /// The domains without the codes that a nurse's own Must forbids outright, wherever that
    /// leaves a choice.
    pub fn narrowed(&self, domains: &Domains) -> Domains {
        let mut narrowed = domains.clone();
        for (nurse, terms) in self.rows.iter().enumerate() {
            let forbidden = terms.iter().filter(|term| term.forbids_every_hit());
            for pattern in forbidden.flat_map(|term| &term.patterns) {
                let [codes] = pattern.steps[..] else { continue };
                for &day in pattern.starts.iter().filter(|&&day| day >= 0) {
                    let left: CodeSet = narrowed[Cell { nurse, day }] - codes;
                    if !left.is_empty() {
                        narrowed[Cell { nurse, day }] = left;
                    }
                }
            }
        }
        narrowed
    }

    fn add_rule(
        &mut self,
        ward: &Ward,
        index: usize,
        rule: &Rule,
        asked: &Asked,
        size: &mut ModelSize,
    ) -> Result<(), ValidationError> {
        let origin = Origin::Rule(index);
        let nurses = rule.nurses(ward);
        for day in ward.period.days() {
            for term in rules::day_terms(ward, origin, rule, &nurses, &self.domains, day) {
                size.add_day_term(&term)?;
                if !(rule.unless_asked && asked.forces_breach(&term)) {
                    self.day_terms.push(term);
                }
            }
        }

        let targets = rules::targets(ward, rule, &nurses, &self.domains);
        let mut lowered: HashMap<_, Vec<Arc<RowTerm>>> = HashMap::new();
        for (nurse, target) in nurses.into_iter().zip(targets) {
            let known = self.known_days(ward, nurse);
            let scope = Scope { ward, origin, rule, known: known.clone(), target };
            let is_shared = !rule.unless_asked && lowered.contains_key(&(known.clone(), target));
            let terms = lowered
                .entry((known, target))
                .or_insert_with(|| rules::row_terms(&scope).into_iter().map(Arc::new).collect());
            for term in terms {
                size.add_row_term(term, is_shared)?;
                let waived = rule.unless_asked.then(|| asked.waive(nurse, rule, term));
                self.rows[nurse].push(waived.map_or_else(|| Arc::clone(term), Arc::new));
            }
        }
        Ok(())
    }

    /// The days that a nurse's rules see: history and the period, while on the staff.
    fn known_days(&self, ward: &Ward, nurse: usize) -> Range<Day> {
        let employed = ward.employed(&ward.nurses[nurse]);
        let joined = ward.nurses[nurse].joins.map_or(Day::MIN, |date| ward.period.day(date));
        let first = joined.max(-(self.past[nurse].len() as Day));
        if employed.is_empty() { 0..0 } else { first..employed.end }
    }
}

pub fn gcd(a: i64, b: i64) -> i64 {
    if b == 0 { a.abs() } else { gcd(b, a % b) }
}
