//! Each nurse's load against her share.

use std::cell::LazyCell;

use super::Totals;
use crate::model::{self, Model};
use crate::ward::{Cell, Codes, Day, Load, Nurse, Priority, Roster, RuleKind, Ward};

/// What is shared out, in the order of `Fairness::loads`.
pub const LOADS: [Load; 4] = [Load::Hours, Load::Nights, Load::Weekends, Load::Holidays];

/// In minutes for hours, and otherwise a count.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Share {
    /// Hours of absence count only against a contract.
    pub had: f64,
    /// Her contract's hours, or her part of what was in fact worked.
    pub due: f64,
    /// How far above her share she began.
    pub carried: f64,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Fairness {
    /// None where she has no share, as bank staff have none.
    pub loads: [Option<Share>; 4],
    pub requests: usize,
    pub granted: usize,
}

impl Share {
    /// How far above her share she ends.
    pub fn balance(self) -> f64 {
        self.carried + self.had - self.due
    }
}

impl Fairness {
    /// One for each nurse.
    pub fn of(ward: &Ward, model: &Model, roster: &Roster) -> Vec<Self> {
        let loads = LOADS.map(|load| shares(ward, model, roster, &load));
        let of = |nurse: usize| Self {
            loads: loads.each_ref().map(|shares| shares[nurse]),
            requests: 0,
            granted: 0,
        };
        let mut all: Vec<Self> = (0..ward.nurses.len()).map(of).collect();
        let positions = ward.nurse_positions();
        for request in ward.requests.iter() {
            let nurse = positions[&*request.nurse];
            if let (1.., refused) = request.tally(ward, roster, nurse) {
                all[nurse].requests += 1;
                all[nurse].granted += usize::from(refused == 0);
            }
        }
        all
    }
}

fn shares(ward: &Ward, model: &Model, roster: &Roster, load: &Load) -> Vec<Option<Share>> {
    let (totals, on_ward) = (Totals::of(ward, roster), ward.ward_shifts());
    let (work, has_begun) = (Codes::Work.resolve(ward), LazyCell::new(|| ward.has_begun_weekend()));
    let holidays: Vec<Day> =
        ward.period.days().filter(|&day| ward.holiday(day).is_some()).collect();
    // An absence is taken out of a share, so what it is credited must not count towards it.
    let worked = |nurse: usize| match load {
        Load::Hours => {
            let shifts = roster.row(nurse).iter().filter(|&&code| on_ward.contains(code));
            shifts.map(|&code| ward.paid(code)).sum::<i64>() as f64
        }
        Load::Weekends => {
            let works = |day: Day| work.contains(roster[Cell { nurse, day }]);
            let mut rest = ward.period.days().take_while(|&day| ward.is_weekend(day));
            let is_carried = has_begun[nurse] && rest.any(works);
            (totals[nurse].weekends - usize::from(is_carried)) as f64
        }
        Load::Holidays => {
            holidays.iter().filter(|&&day| on_ward.contains(roster[Cell { nurse, day }])).count()
                as f64
        }
        Load::Nights | Load::Shifts(_) => totals[nurse].nights as f64,
    };
    let mut capacities = model::capacities(ward, load, &model.domains);
    // Those whom the ward's own rules on this load leave out have no share of it.
    let rules = ward.rules.iter().filter(|rule| {
        rule.kind == RuleKind::FairShare { of: load.clone() }
            && !rule.switched_off
            && rule.priority != Priority::Weight(0)
    });
    let sharing: Vec<usize> = rules.flat_map(|rule| rule.nurses(ward)).collect();
    for (nurse, capacity) in capacities.iter_mut().enumerate() {
        if !sharing.is_empty() && !sharing.contains(&nurse) {
            *capacity = 0.0;
        }
    }
    let total: f64 =
        (0..capacities.len()).filter(|&nurse| capacities[nurse] > 0.0).map(worked).sum();
    let all: f64 = capacities.iter().sum();
    let share = |(nurse, entry): (usize, &Nurse)| {
        let (had, due) = match ward.contract_minutes(entry).filter(|_| *load == Load::Hours) {
            Some(due) => (totals[nurse].minutes as f64, due as f64),
            None if capacities[nurse] > 0.0 => (worked(nurse), total * capacities[nurse] / all),
            None => return None,
        };
        Some(Share { had, due, carried: entry.carried.of(load) })
    };
    ward.nurses.iter().enumerate().map(share).collect()
}
