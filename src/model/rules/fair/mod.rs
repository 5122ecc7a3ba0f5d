//! Fair shares.
//!
//! A share is fixed before solving, from what cover asks for, so that fairness is a rule on one
//! nurse's row like any other.

mod demand;

use super::amounts::{self, HOUR};
use super::weekends;
use crate::model::scope::{Scope, Target};
use crate::model::{Domains, RowTerm};
use crate::ward::{CodeSet, Codes, Day, Days, Load, Nurse, Ward};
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

/// For each of `nurses`, the whole amounts on either side of her share.
pub fn targets(ward: &Ward, load: &Load, nurses: &[usize], domains: &Domains) -> Vec<Target> {
    let demand = Demand::of(ward, domains);
    let codes = shifts(ward, load);
    let days: Vec<Day> = match load {
        Load::Weekends => Days::Weekends,
        Load::Holidays => Days::Holidays,
        _ => Days::Daily,
    }
    .within(ward, ward.period.days());

    let expected = |day: Day| -> f64 {
        let value = |code| if *load == Load::Hours { ward.paid(code) as f64 } else { 1.0 };
        codes.iter().map(|code| value(code) * demand.expected(nurses, day, code)).sum()
    };
    let total: f64 = match load {
        // Those who work a weekend's busiest day are taken to work its other days too.
        Load::Weekends => (ward.weekends(ward.period.days()).into_iter())
            .map(|weekend| {
                weekend.filter(|day| days.contains(day)).map(expected).fold(0.0, f64::max)
            })
            .sum(),
        _ => days.iter().map(|&day| expected(day)).sum(),
    };
    let capacity: Vec<f64> = (nurses.iter())
        .map(|&nurse| days.iter().map(|&day| demand.capacity(nurse, day, codes)).sum())
        .collect();
    let all: f64 = capacity.iter().sum();

    let target = |(&nurse, capacity): (&usize, f64)| {
        let share = (total * capacity / all - carried(&ward.nurses[nurse], load)).max(0.0);
        // Rounding errors must not widen a share that is a whole number.
        let slack = match load {
            Load::Hours => codes.iter().map(|code| ward.paid(code)).max().unwrap_or(0) as f64 / 2.0,
            _ => -1e-6,
        };
        let band = ((share - slack).floor() as i64, (share + slack).ceil() as i64);
        (capacity > 0.0 && total > 0.0).then_some(band)
    };
    nurses.iter().zip(capacity.iter().copied()).map(target).collect()
}

fn shifts(ward: &Ward, load: &Load) -> CodeSet {
    let codes = match load {
        Load::Nights => Codes::nights().resolve(ward),
        Load::Shifts(codes) => codes.resolve(ward),
        Load::Hours | Load::Weekends | Load::Holidays => ward.all_codes(),
    };
    codes & ward.ward_shifts()
}

fn carried(nurse: &Nurse, load: &Load) -> f64 {
    match load {
        Load::Hours => nurse.carried.hours.0.into(),
        Load::Nights => nurse.carried.nights.into(),
        Load::Weekends => nurse.carried.weekends.into(),
        Load::Holidays => nurse.carried.holidays.into(),
        Load::Shifts(_) => 0.0,
    }
}
