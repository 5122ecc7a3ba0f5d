//! Fair shares.
//!
//! A share is fixed before solving, from what cover asks for, so that fairness is a rule on one
//! nurse's row like any other.

mod demand;

use std::ops::Range;

use super::amounts::{self, HOUR};
use super::weekends;
use crate::model::scope::{Scope, Target};
use crate::model::{Domains, RowTerm, gcd};
use crate::ward::{CodeSet, Codes, Day, Days, Load, Ward};
use demand::Demand;

pub fn share(scope: &Scope<'_>, load: &Load) -> Option<RowTerm> {
    let (least, most) = scope.target?;
    let limits = (Some(least), Some(most));
    let codes = shifts(scope.ward, load);
    match load {
        Load::Hours => {
            amounts::whole_period(scope, &amounts::paid(scope.ward, codes), limits, HOUR)
        }
        Load::Nights | Load::Shifts(_) => amounts::whole_period(scope, &[(1, codes)], limits, 1),
        Load::Weekends => scope.total(weekends::worked_in_period(scope), scope.period(), limits, 1),
        Load::Holidays => {
            let holidays = Days::Holidays.within(scope.ward, scope.period());
            scope.total(amounts::on_days(&[(1, codes)], &holidays), scope.period(), limits, 1)
        }
    }
}

/// For each of `nurses`, the amounts that are less than one shift from her share.
pub fn targets(ward: &Ward, load: &Load, nurses: &[usize], domains: &Domains) -> Vec<Target> {
    let demand = Demand::of(ward, domains);
    let codes = shifts(ward, load);
    let days = days_of(ward, load);

    let on_duty =
        |day: Day| -> f64 { codes.iter().map(|code| demand.expected(nurses, day, code)).sum() };
    let count: f64 = match load {
        // Those who work a weekend's busiest day are taken to work its other days too.
        Load::Weekends => {
            let has_begun = ward.has_begun_weekend();
            let begun = nurses.iter().filter(|&&nurse| has_begun[nurse]).count() as f64;
            let newcomers = |weekend: Range<Day>| {
                let counted = if weekend.start < 0 { begun } else { 0.0 };
                let days = weekend.filter(|day| days.contains(day));
                days.map(|day| on_duty(day) - counted).fold(0.0, f64::max)
            };
            ward.weekends(ward.period.days()).into_iter().map(newcomers).sum()
        }
        Load::Hours | Load::Nights | Load::Holidays | Load::Shifts(_) => {
            days.iter().copied().map(on_duty).sum()
        }
    };
    let (total, step) = match load {
        Load::Hours => codes.iter().fold((0.0, 0), |(total, step), code| {
            let shifts: f64 = days.iter().map(|&day| demand.expected(nurses, day, code)).sum();
            let paid = if shifts > 0.0 { ward.paid(code) } else { 0 };
            (total + shifts * paid as f64, gcd(step, paid))
        }),
        Load::Nights | Load::Weekends | Load::Holidays | Load::Shifts(_) => (count, 1),
    };

    let sharing: Vec<(f64, f64)> = (nurses.iter())
        .map(|&nurse| {
            let capacity: f64 = days.iter().map(|&day| demand.capacity(nurse, day, codes)).sum();
            (capacity, if capacity > 0.0 { ward.nurses[nurse].carried.of(load) } else { 0.0 })
        })
        .collect();
    let all: f64 = sharing.iter().map(|&(capacity, _)| capacity).sum();
    // What one nurse is let off, the others must take on.
    let pool = total + sharing.iter().map(|&(_, carried)| carried).sum::<f64>();
    let target = |(capacity, carried): (f64, f64)| {
        (capacity > 0.0 && total > 0.0)
            .then(|| band((pool * capacity / all - carried).max(0.0), total / count, step))
    };
    sharing.into_iter().map(target).collect()
}

/// What each nurse's share of a load is in proportion to.
pub fn capacities(ward: &Ward, load: &Load, domains: &Domains) -> Vec<f64> {
    let (demand, codes, days) =
        (Demand::of(ward, domains), shifts(ward, load), days_of(ward, load));
    let capacity = |nurse: usize| days.iter().map(|&day| demand.capacity(nurse, day, codes)).sum();
    (0..ward.nurses.len()).map(capacity).collect()
}

/// The lowest and highest multiples of `step` that are less than one `shift` from `share`.
fn band(share: f64, shift: f64, step: i64) -> (i64, i64) {
    // Rounding errors must not widen a share that is a whole number of shifts.
    let reach = (shift / step as f64).max(1.0) - 1e-6;
    let share = share / step as f64;
    ((share - reach).ceil() as i64 * step, (share + reach).floor() as i64 * step)
}

fn shifts(ward: &Ward, load: &Load) -> CodeSet {
    let codes = match load {
        Load::Nights => Codes::nights().resolve(ward),
        Load::Shifts(codes) => codes.resolve(ward),
        Load::Hours | Load::Weekends | Load::Holidays => ward.all_codes(),
    };
    codes & ward.ward_shifts()
}

fn days_of(ward: &Ward, load: &Load) -> Vec<Day> {
    let days = match load {
        Load::Weekends => Days::Weekends,
        Load::Holidays => Days::Holidays,
        Load::Hours | Load::Nights | Load::Shifts(_) => Days::Daily,
    };
    days.within(ward, ward.period.days())
}
