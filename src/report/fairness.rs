//! Each nurse's load against a fair share, which is the one that the rules use.

use super::Totals;
use crate::model::{Model, Shares};
use crate::ward::{Cell, Days, Load, Priority, Roster, RuleKind, Timesheet, Ward};

/// What is shared out, in the order of `Fairness::loads`.
pub const LOADS: [Load; 4] = [Load::Hours, Load::Nights, Load::Weekends, Load::Holidays];

/// One nurse's account of one load: in minutes for hours, and otherwise a count.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Account {
    /// Hours of absence count only against a contract.
    pub had: f64,
    /// The hours owed, or else the fair share.
    pub due: f64,
    /// How far above that the nurse began.
    pub carried: f64,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Fairness {
    /// None where the nurse has no share, as bank staff have none.
    pub loads: [Option<Account>; 4],
    pub requests: usize,
    pub granted: usize,
}

impl Account {
    /// How far above the share the nurse ends.
    pub fn balance(self) -> f64 {
        self.carried + self.had - self.due
    }
}

impl Fairness {
    /// One for each nurse.
    pub fn of(ward: &Ward, model: &Model, roster: &Roster) -> Vec<Self> {
        let shares = Shares::of(ward, &model.domains);
        let totals = Totals::of(ward, roster);
        let loads = LOADS.map(|load| accounts(ward, &shares, roster, &totals, &load));
        let of = |nurse: usize| Self {
            loads: loads.each_ref().map(|accounts| accounts[nurse]),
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

fn accounts(
    ward: &Ward,
    shares: &Shares<'_>,
    roster: &Roster,
    totals: &[Totals],
    load: &Load,
) -> Vec<Option<Account>> {
    let on_ward = ward.ward_shifts();
    let timesheet = Timesheet::of(ward);
    let holidays = ward.counted_on(&Days::Holidays, on_ward, ward.period.days());
    let had = |nurse: usize| match load {
        Load::Hours => {
            let shifts =
                roster.row(nurse).iter().zip(0..).filter(|(code, _)| on_ward.contains(**code));
            shifts
                .map(|(&code, day)| timesheet.hours(Cell { nurse, day }, code).worked)
                .sum::<i64>() as f64
        }
        Load::Weekends => totals[nurse].weekends as f64,
        Load::Holidays => holidays
            .iter()
            .filter(|&&(day, codes)| codes.contains(roster[Cell { nurse, day }]))
            .count() as f64,
        Load::Nights | Load::Shifts(_) => totals[nurse].nights as f64,
    };
    let due = dues(ward, shares, load, had);
    let account = |nurse: usize| {
        let entry = &ward.nurses[nurse];
        let (had, due) = match ward.minutes_owed(entry).filter(|_| *load == Load::Hours) {
            Some(owed) => (totals[nurse].minutes as f64, owed as f64),
            None => (had(nurse), due[nurse]?),
        };
        Some(Account { had, due, carried: entry.carried.of(load) })
    };
    (0..ward.nurses.len()).map(account).collect()
}

/// Each nurse's share under the first of the ward's rules on this load that applies to them. A ward
/// with no such rule shares it among everyone. Where cover asks for none of the load, so that no rule
/// has a figure, what the nurses in fact `had` is shared out.
fn dues(
    ward: &Ward,
    shares: &Shares<'_>,
    load: &Load,
    had: impl Fn(usize) -> f64,
) -> Vec<Option<f64>> {
    let rules = ward.rules.iter().filter(|rule| {
        rule.kind == RuleKind::FairShare { of: load.clone() }
            && !rule.switched_off
            && rule.priority != Priority::Weight(0)
    });
    let mut groups: Vec<Vec<usize>> = rules.map(|rule| rule.nurses(ward)).collect();
    if groups.is_empty() {
        groups
            .push(ward.nurses_where(|it| *load != Load::Hours || ward.minutes_owed(it).is_none()));
    }
    let mut dues = vec![None; ward.nurses.len()];
    for nurses in groups.iter().filter(|nurses| !nurses.is_empty()) {
        let mut each: Vec<Option<f64>> =
            shares.among(load, nurses).iter().map(|it| Some(it.as_ref()?.due)).collect();
        if each.iter().all(Option::is_none) {
            let parts = shares.proportions(load, nurses);
            let sharing = nurses.iter().zip(&parts).filter(|(_, part)| **part > 0.0);
            let each_part =
                sharing.map(|(&nurse, _)| had(nurse)).sum::<f64>() / parts.iter().sum::<f64>();
            each = parts.iter().map(|&part| (part > 0.0).then_some(part * each_part)).collect();
        }
        nurses.iter().zip(each).for_each(|(&nurse, due)| dues[nurse] = dues[nurse].or(due));
    }
    dues
}
