//! How much of each shift each nurse would work if cover were spread evenly, in fractions.

use crate::model::{DayTerm, Domains, Side, cover};
use crate::ward::{Cell, Code, CodeSet, Codes, Day, Nurse, Priority, RuleKind, Ward};

pub struct Demand {
    /// What each nurse may work on each day; empty where she cannot.
    open: Domains,
    /// Each nurse's contract as a part of the fullest. Bank and supernumerary staff have none.
    size: Vec<f64>,
    /// By day, code and nurse, the order in which they are read.
    shares: Vec<f64>,
    codes: usize,
}

impl Demand {
    pub fn of(ward: &Ward, domains: &Domains) -> Self {
        let (days, codes) = (ward.period.len() as usize, ward.shifts.len() + 1);
        let shares = vec![0.0; ward.nurses.len() * days * codes];
        let mut demand = Self { open: open(ward, domains), size: sizes(ward), shares, codes };
        // Narrow needs go first, since whoever meets them counts towards the wider ones too.
        let mut terms: Vec<DayTerm> = cover::terms(ward, &[]).collect();
        terms.sort_by_key(|term| {
            term.parts.iter().map(|part| part.nurses.len() * part.codes.len()).sum::<usize>()
        });
        terms.iter().for_each(|term| demand.meet(term));
        demand
    }

    /// How much of a full-timer a nurse is for these shifts on this day. She is spread over the
    /// shifts that she may work, so one who works only nights takes more of them.
    pub fn capacity(&self, nurse: usize, day: Day, codes: CodeSet) -> f64 {
        let open = self.open[Cell { nurse, day }];
        self.size[nurse] * (open & codes).len() as f64 / open.len().max(1) as f64
    }

    /// How many of `nurses` are expected on a shift.
    pub fn expected(&self, nurses: &[usize], day: Day, code: Code) -> f64 {
        nurses.iter().map(|&nurse| self.shares[self.at(nurse, day, code)]).sum()
    }

    fn at(&self, nurse: usize, day: Day, code: Code) -> usize {
        (day as usize * self.codes + code.index()) * self.size.len() + nurse
    }

    fn meet(&mut self, term: &DayTerm) {
        let wanted = term.limits.iter().filter(|limit| limit.side == Side::AtLeast);
        let wanted = wanted.map(|limit| limit.bound).max().unwrap_or(0) as f64;
        let mut places: Vec<(usize, f64)> = Vec::new();
        for part in &term.parts {
            for &nurse in part.nurses.iter() {
                for code in part.codes.iter() {
                    let capacity = self.capacity(nurse, part.day, code.into());
                    places.push((self.at(nurse, part.day, code), capacity));
                }
            }
        }
        let missing = wanted - places.iter().map(|&(at, _)| self.shares[at]).sum::<f64>();
        let all: f64 = places.iter().map(|&(_, capacity)| capacity).sum();
        if missing > 0.0 && all > 0.0 {
            places.iter().for_each(|&(at, capacity)| self.shares[at] += missing * capacity / all);
        }
    }
}

/// An absence takes a nurse's days out of her share, with the days off that are pinned next to
/// it, and so does a Must that bars her from a shift. Any other pin only settles when she works.
fn open(ward: &Ward, domains: &Domains) -> Domains {
    let shifts = ward.ward_shifts();
    let (off, usual) = (Codes::Off.resolve(ward), shifts | Code::OFF.into());
    let mut open = Domains::uniform(ward, CodeSet::EMPTY);
    for (nurse, entry) in ward.nurses.iter().enumerate() {
        let cells: Vec<Cell> = ward.employed(entry).map(|day| Cell { nurse, day }).collect();
        for stretch in cells.chunk_by(|&a, &b| (domains[a] | domains[b]).is_subset(off)) {
            if stretch.iter().all(|&cell| domains[cell].meets(usual)) {
                stretch.iter().for_each(|&cell| open[cell] = shifts);
            }
        }
    }
    let musts =
        ward.rules.iter().filter(|rule| rule.priority == Priority::Must && !rule.switched_off);
    for rule in musts {
        let (RuleKind::Never { of, on } | RuleKind::Count { of, on, most: Some(0), .. }) =
            &rule.kind
        else {
            continue;
        };
        let (barred, days) = (of.resolve(ward), on.within(ward, ward.period.days()));
        for nurse in rule.nurses(ward) {
            for cell in days.iter().map(|&day| Cell { nurse, day }) {
                open[cell] = open[cell] - barred;
            }
        }
    }
    open
}

fn sizes(ward: &Ward) -> Vec<f64> {
    let hours = || ward.nurses.iter().map(|nurse| ward.weekly_hours(nurse));
    let fullest = hours().flatten().map(|hours| hours.get()).max().unwrap_or(0).max(1) as f64;
    let sizes = hours().map(|hours| hours.map_or(1.0, |hours| hours.get() as f64 / fullest));
    let shares_the_load = |nurse: &Nurse| nurse.bank_cost.is_none() && !nurse.supernumerary;
    (ward.nurses.iter().zip(sizes))
        .map(|(nurse, size)| if shares_the_load(nurse) { size } else { 0.0 })
        .collect()
}
