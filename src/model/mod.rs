//! A ward lowered to terms. Scorers and solvers know terms, and nothing of the kinds of rule.

mod asked;
mod cover;
mod domains;
mod matching;
mod nights;
mod own_times;
mod requests;
mod rules;
mod scope;
mod shares;
mod size;
mod term;

use std::collections::HashMap;
use std::ops::Range;
use std::sync::Arc;

use crate::ward::{
    Cell, Code, CodeSet, Day, Nights, Roster, Rule, RuleKind, ValidationError, Ward,
};
use asked::Asked;
use scope::{Facts, Scope};
use size::ModelSize;

pub use domains::Domains;
pub use matching::Match;
pub use shares::{Share, Shares};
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
    /// Which codes may follow which. The rows have terms that say the same.
    pub nights: Nights,
    /// The fair share behind a term, by the rule's position and the nurse's.
    pub shares: HashMap<(usize, usize), Share>,
}

/// What lowering a ward works with.
struct Lowering<'a> {
    ward: &'a Ward,
    facts: &'a Facts<'a>,
    asked: Asked,
    shares: Shares<'a>,
    size: ModelSize,
}

impl Model {
    /// Checks a ward and lowers it.
    pub fn new(ward: &Ward) -> Result<Self, ValidationError> {
        ward.validate()?;
        let facts = &Facts::of(ward);
        let domains = Domains::of(ward);
        let mut model = Self {
            days: ward.period.len(),
            codes: ward.all_codes().len(),
            rows: vec![Vec::new(); ward.nurses.len()],
            day_terms: Vec::new(),
            past: ward.past(),
            domains: domains.clone(),
            nights: facts.nights.clone(),
            shares: HashMap::new(),
        };
        let mut size = ModelSize::default();
        for term in cover::terms(ward, facts, &ward.past()) {
            size.add_day_term(&term)?;
            model.day_terms.push(term);
        }
        let shares = Shares::of(ward, &domains);
        let mut lowering = Lowering { ward, facts, asked: Asked::of(ward), shares, size };
        for (index, rule) in ward.rules.iter().enumerate().filter(|(_, rule)| !rule.switched_off) {
            model.add_rule(&mut lowering, index, rule)?;
        }
        let known = |nurse: usize| model.known_days(ward, nurse);
        let nights = nights::terms(ward, &facts.nights, known);
        for (nurse, term) in requests::terms(ward).into_iter().chain(nights) {
            lowering.size.add_row_term(&term, false)?;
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

    /// Makes every night in a roster whole, as far as `domains` allow.
    pub fn rejoin_nights(&self, roster: &mut Roster, domains: &Domains) {
        for nurse in 0..self.nurses() {
            self.nights.rejoin(None, roster.row_mut(nurse), domains.row(nurse));
        }
    }

    /// Tells mornings after from days off again, on and after cells that have changed.
    pub fn mark_mornings(&self, roster: &mut Roster, changed: &[Cell]) {
        for &cell in changed {
            let before = self.code_at(roster, Cell { day: cell.day - 1, ..cell });
            let days = cell.day as usize..self.days.min(cell.day + 2) as usize;
            self.nights.mark_mornings(before, &mut roster.row_mut(cell.nurse)[days]);
        }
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
        lowering: &mut Lowering<'_>,
        index: usize,
        rule: &Rule,
    ) -> Result<(), ValidationError> {
        let Lowering { ward, facts, asked, shares, size } = lowering;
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

        let targets = match &rule.kind {
            RuleKind::FairShare { of } => {
                let each = shares.among(of, &nurses);
                let known = nurses
                    .iter()
                    .zip(&each)
                    .filter_map(|(&it, share)| Some(((index, it), (*share)?)));
                self.shares.extend(known);
                each.into_iter().map(|share| Some(share?.allowed)).collect()
            }
            _ => rules::targets(ward, rule, &nurses),
        };
        let mut lowered: HashMap<_, Vec<Arc<RowTerm>>> = HashMap::new();
        for (nurse, target) in nurses.into_iter().zip(targets) {
            let known = self.known_days(ward, nurse);
            let entry = &ward.nurses[nurse];
            let personal = facts.timesheet.is_personal(nurse);
            let staff = (
                entry.joins,
                entry.leaves,
                entry.hours_owed.or(ward.weekly_hours(entry)).is_some(),
            );
            let key = (known.clone(), target, staff, personal.then_some(nurse));
            let scope = Scope { ward, facts, origin, rule, nurse, known, target };
            let is_shared = !rule.unless_asked && lowered.contains_key(&key);
            let terms = lowered
                .entry(key)
                .or_insert_with(|| rules::row_terms(&scope).into_iter().map(Arc::new).collect());
            for term in terms {
                size.add_row_term(term, is_shared)?;
                let waived = rule.unless_asked.then(|| asked.waive(nurse, rule, term));
                let mut term = waived.map_or_else(|| Arc::clone(term), Arc::new);
                // A pattern rule counts history only where its own dates say so.
                if !matches!(rule.kind, RuleKind::Patterns { .. }) {
                    forgive_history(&mut term, &self.past[nurse]);
                }
                if let Some(share) = self.shares.get(&(index, nurse)) {
                    share.weigh(&mut term);
                }
                self.rows[nurse].push(term);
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

/// Raises an upper limit that history alone has passed, so that only the period's days can break it.
fn forgive_history(term: &mut Arc<RowTerm>, past: &[Code]) {
    if term.days.start >= 0 || term.report != Report::Total {
        return;
    }
    let settled = |pattern: &Pattern| {
        let starts =
            pattern.starts.iter().take_while(|&&day| day + pattern.steps.len() as Day <= 0);
        let from = |day: Day| &past[past.len() - day.unsigned_abs() as usize..];
        pattern.weight * starts.filter(|&&day| pattern.matches(from(day))).count() as i64
    };
    let settled: i64 = term.patterns.iter().map(settled).sum();
    let is_passed = |limit: &Limit| limit.side == Side::AtMost && limit.bound < settled;
    if term.limits.iter().any(is_passed) {
        let limits = Arc::make_mut(term).limits.iter_mut();
        limits.filter(|limit| is_passed(limit)).for_each(|limit| limit.bound = settled);
    }
}

pub fn gcd(a: i64, b: i64) -> i64 {
    if b == 0 { a.abs() } else { gcd(b, a % b) }
}
