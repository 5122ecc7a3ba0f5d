//! Fair shares: of what can really be worked, among those who can work it.
//!
//! A share is fixed before solving, so that fairness is a rule on one nurse's row like any other.
//! It is read off an even spread of the ward's work, in fractions of shifts. The Fairness view and
//! the balances take theirs from here too.

mod openings;
mod spread;

use std::cell::OnceCell;
use std::ops::Range;
use std::sync::Arc;

use super::scope::Facts;
use super::{Charge, Domains, RowTerm, Side, gcd};
use crate::ward::{Cell, Code, CodeSet, Codes, Day, Days, Load, Ward};
use openings::Openings;
use spread::{Aim, Spread};

/// Less than this of a load in the whole period is none.
const NOTHING: f64 = 0.25;
/// Balances that are less than twice this apart count as equal.
const TIE: f64 = 0.2;
/// How many times more a breach weighs if it leaves a debt.
const DEBT: i64 = 5;

/// One nurse's part of a load: a count, or minutes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Share {
    /// For this period alone.
    pub due: f64,
    /// The lowest and highest amounts that are less than one shift from what evens out the
    /// balances carried in.
    pub allowed: (i64, i64),
    /// Whether going below, and above, would leave a balance of a whole shift in a ward that carries
    /// balances.
    leaves_debt: (bool, bool),
}

impl Share {
    /// Makes a limit weigh more where breaking it leaves a debt, so that other rules cannot let one
    /// nurse's balance grow from period to period.
    pub(super) fn weigh(self, term: &mut Arc<RowTerm>) {
        if self.leaves_debt == (false, false) {
            return;
        }
        for limit in &mut Arc::make_mut(term).limits {
            let leaves_debt =
                if limit.side == Side::AtLeast { self.leaves_debt.0 } else { self.leaves_debt.1 };
            if let (true, Charge::Weight(weight, _)) = (leaves_debt, &mut limit.charge) {
                *weight *= DEBT;
            }
        }
    }
}

/// Works out nothing until a share is asked for.
pub struct Shares<'a> {
    ward: &'a Ward,
    domains: &'a Domains,
    basis: OnceCell<(Facts<'a>, Openings)>,
    /// By `Aim`.
    spreads: [OnceCell<Spread>; 2],
}

impl<'a> Shares<'a> {
    pub fn of(ward: &'a Ward, domains: &'a Domains) -> Self {
        Self { ward, domains, basis: OnceCell::new(), spreads: Default::default() }
    }

    /// For each of `nurses`. None for one who can work none of the load, or nothing else.
    pub fn among(&self, load: &Load, nurses: &[usize]) -> Vec<Option<Share>> {
        self.division(load).among(nurses)
    }

    /// What shares of a load would be in proportion to, also where cover asks for none of it.
    pub fn proportions(&self, load: &Load, nurses: &[usize]) -> Vec<f64> {
        let division = self.division(load);
        let cells = division.cells();
        let part = |&nurse: &usize| match division.has_a_share(nurse, &cells) {
            true => division.sum(nurse, &cells, |_| 1.0),
            false => 0.0,
        };
        nurses.iter().map(part).collect()
    }

    fn division<'s>(&'s self, load: &'s Load) -> Division<'s> {
        let (facts, openings) = self.basis.get_or_init(|| {
            let facts = Facts::of(self.ward);
            let openings = Openings::of(self.ward, &facts, self.domains);
            (facts, openings)
        });
        let aim = if *load == Load::Hours { Aim::FullHours } else { Aim::LeastHours };
        let spread = self.spreads[aim as usize]
            .get_or_init(|| Spread::of(self.ward, facts, self.domains, openings, aim));
        Division { ward: self.ward, facts, openings, spread, load }
    }
}

/// The shifts that make up a load.
pub fn codes_of(ward: &Ward, load: &Load) -> CodeSet {
    let codes = match load {
        Load::Nights => Codes::nights().resolve(ward),
        Load::Shifts(codes) => codes.resolve(ward),
        Load::Hours | Load::Weekends | Load::Holidays => ward.all_codes(),
    };
    (codes & ward.ward_shifts()) - ward.second_cells_of(codes)
}

/// The sharing out of one load.
struct Division<'a> {
    ward: &'a Ward,
    facts: &'a Facts<'a>,
    openings: &'a Openings,
    spread: &'a Spread,
    load: &'a Load,
}

impl Division<'_> {
    fn among(&self, nurses: &[usize]) -> Vec<Option<Share>> {
        let cells = self.cells();
        let sharing: Vec<usize> =
            nurses.iter().copied().filter(|&it| self.has_a_share(it, &cells)).collect();
        let counts: Vec<f64> = match self.load {
            Load::Weekends => self.weekends(&sharing),
            _ => sharing.iter().map(|&nurse| self.sum(nurse, &cells, |_| 1.0)).collect(),
        };
        let count: f64 = counts.iter().sum();
        if count < NOTHING {
            return vec![None; nurses.len()];
        }
        let is_hours = *self.load == Load::Hours;
        let minutes = |&nurse: &usize| self.sum(nurse, &cells, |code| self.spread.minutes(code));
        let amounts: Vec<f64> =
            if is_hours { sharing.iter().map(minutes).collect() } else { counts };
        let total: f64 = amounts.iter().sum();
        let step = if is_hours { self.step(&sharing, &cells) } else { 1 };
        let carried = |nurse: usize| self.ward.nurses[nurse].carried.of(self.load);
        // What one nurse is let off, the others must take on. Hours against a contract are each
        // nurse's own.
        let is_own = is_hours && self.openings.has_contracts;
        let let_off: f64 = sharing.iter().filter(|_| !is_own).map(|&nurse| carried(nurse)).sum();
        let evening_out = |at: usize| {
            (amounts[at] + let_off * amounts[at] / total - carried(sharing[at])).max(0.0)
        };
        let has_balances = !is_hours && sharing.iter().any(|&nurse| carried(nurse) != 0.0);
        let threshold =
            has_balances.then(|| rounding_threshold((0..sharing.len()).map(evening_out).collect()));
        let share = |&nurse: &usize| {
            let at = sharing.binary_search(&nurse).ok()?;
            let due = amounts[at];
            let (least, most) = match threshold {
                Some(threshold) => apportioned(evening_out(at), threshold),
                None => band(evening_out(at), total / count, step),
            };
            let has_contract = self.ward.minutes_owed(&self.ward.nurses[nurse]).is_some();
            let away = if is_hours && has_contract { self.openings.minutes_away[nurse] } else { 0 };
            let widest = threshold.map(|_| band(evening_out(at), 1.0, 1));
            let leaves_debt = widest.map_or((false, false), |it| (it.0 == least, it.1 == most));
            Some(Share {
                due: due + away as f64,
                allowed: (least + away, most + away),
                leaves_debt,
            })
        };
        nurses.iter().map(share).collect()
    }

    /// The days of the load, each with the shifts that belong to it.
    fn cells(&self) -> Vec<(Day, CodeSet)> {
        let on = match self.load {
            Load::Weekends => Days::Weekends,
            Load::Holidays => Days::Holidays,
            Load::Hours | Load::Nights | Load::Shifts(_) => Days::Daily,
        };
        self.ward.counted_on(&on, codes_of(self.ward, self.load), self.ward.period.days())
    }

    /// A nurse whose contract has to be met from this load alone has no choice in how much of it to
    /// work. It comes off what the others share.
    fn has_a_share(&self, nurse: usize, cells: &[(Day, CodeSet)]) -> bool {
        let open = |day: Day| self.openings.open[Cell { nurse, day }];
        let inside: usize = cells.iter().map(|&(day, codes)| (open(day) & codes).len()).sum();
        let all: usize = self.ward.period.days().map(|day| open(day).len()).sum();
        let has_no_choice = inside == all && self.openings.is_held_to_hours[nurse];
        inside > 0 && (*self.load == Load::Hours || !has_no_choice)
    }

    fn sum(&self, nurse: usize, cells: &[(Day, CodeSet)], weight: impl Fn(Code) -> f64) -> f64 {
        let each = cells.iter().flat_map(|&(day, codes)| codes.iter().map(move |code| (day, code)));
        each.map(|(day, code)| self.spread.get(Cell { nurse, day }, code) * weight(code)).sum()
    }

    /// Those who work a weekend's busiest day are taken to work its other days too. Whoever began a
    /// weekend in the last period has had it counted there.
    fn weekends(&self, nurses: &[usize]) -> Vec<f64> {
        let (ward, weekends) = (self.ward, &self.facts.weekends);
        let past = ward.past();
        let mut shares = vec![0.0; nurses.len()];
        for weekend in weekends.touching(ward.period.days()) {
            let has_begun = |nurse: usize| {
                let code = |day: Day| {
                    past[nurse].iter().rev().nth(usize::try_from(-1 - day).ok()?).copied()
                };
                weekends.first_worked(&weekend, code).is_some()
            };
            let days = self.weekend_days(&weekend);
            let loads: Vec<Vec<f64>> = (days.iter())
                .map(|cells| nurses.iter().map(|&nurse| self.sum(nurse, cells, |_| 1.0)).collect())
                .collect();
            let busiest = loads.iter().map(|day| day.iter().sum()).fold(0.0, f64::max);
            let begun = nurses.iter().filter(|&&nurse| has_begun(nurse)).count() as f64;
            let parts: Vec<f64> =
                (0..nurses.len()).map(|at| loads.iter().map(|day| day[at]).sum()).collect();
            let all: f64 = parts.iter().sum();
            for (share, part) in shares.iter_mut().zip(parts).filter(|_| all > 0.0) {
                *share += (busiest - begun).max(0.0) * part / all;
            }
        }
        shares
    }

    /// For each day of a weekend, the shifts whose nurses cannot be the same. The night before is
    /// among them, since nobody goes from a night to a day shift, nor from a night in two cells to
    /// any shift.
    fn weekend_days(&self, weekend: &Range<Day>) -> Vec<Vec<(Day, CodeSet)>> {
        let weekends = &self.facts.weekends;
        let shifts = codes_of(self.ward, self.load);
        let mut days: Vec<(Day, CodeSet)> =
            weekend.clone().zip(weekends.counted.iter().map(|&it| it & shifts)).collect();
        days.retain(|(day, _)| self.ward.period.days().contains(day));
        let mut apart: Vec<Vec<(Day, CodeSet)>> = days.iter().map(|&day| vec![day]).collect();
        for pair in days.windows(2) {
            let [(eve, before), (day, codes)] = [pair[0], pair[1]];
            apart.push(vec![(eve, before & self.facts.nights.firsts()), (day, codes)]);
            apart.push(vec![(eve, before & weekends.nights), (day, codes - weekends.nights)]);
        }
        apart
    }

    /// Every sum of the shifts that are worked is a multiple of this.
    fn step(&self, nurses: &[usize], cells: &[(Day, CodeSet)]) -> i64 {
        let is_worked = |code| {
            let count = |&nurse: &usize| self.sum(nurse, cells, |other| f64::from(other == code));
            nurses.iter().map(count).sum::<f64>() >= NOTHING
        };
        let worked = codes_of(self.ward, self.load).iter().filter(|&code| is_worked(code));
        worked.fold(0, |step, code| gcd(step, self.spread.minutes(code) as i64)).max(1)
    }
}

/// By the method of largest remainders, the fraction from which shares are rounded up so that they
/// keep their sum.
fn rounding_threshold(shares: Vec<f64>) -> f64 {
    let mut fractions: Vec<f64> = shares.into_iter().map(f64::fract).collect();
    fractions.sort_by(|a, b| b.total_cmp(a));
    let raised = fractions.iter().sum::<f64>().round() as usize;
    let lowest_raised = raised.checked_sub(1).map_or(1.0, |at| fractions[at]);
    f64::midpoint(lowest_raised, fractions.get(raised).copied().unwrap_or(0.0))
}

/// A share rounded down or up, or either way if its fraction is near the threshold. Were all free
/// to go either way, one balance could end near -1 and another near 1.
fn apportioned(share: f64, threshold: f64) -> (i64, i64) {
    let (least, most) = band(share, 1.0, 1);
    match share.fract() - threshold {
        above if above > TIE => (most, most),
        above if above < -TIE => (least, least),
        _ => (least, most),
    }
}

/// The lowest and highest multiples of `step` that are less than one `shift` from `share`.
fn band(share: f64, shift: f64, step: i64) -> (i64, i64) {
    // The spread is found by iteration, and its error must not widen a share that is whole.
    let reach = (shift / step as f64).max(1.0) - 1e-3;
    let share = share / step as f64;
    ((share - reach).ceil() as i64 * step, (share + reach).floor() as i64 * step)
}
