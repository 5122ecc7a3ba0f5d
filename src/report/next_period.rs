//! Rolling a ward forward.

use std::sync::Arc;

use jiff::civil::Date;

use super::{Account, Fairness, LOADS};
use crate::model::Model;
use crate::ward::{Carried, Day, Days, Load, Minutes, Named, Nurse, Period, Tenths, Ward};

/// The next calendar month after a calendar month, and otherwise as many days again.
pub fn following(period: Period) -> Period {
    let first = period.date(period.len());
    if period.is_month() {
        Period { first, last: first.last_of_month() }
    } else {
        Period::starting(first, period.len())
    }
}

/// The ward from the day after its period until `last`: its staff and rules, what is already
/// asked and promised for then, its last days as history, and each nurse's balances.
pub fn next_period(ward: &Ward, model: &Model, last: Date) -> Ward {
    let (mut next, first) = (ward.clone(), following(ward.period).first);
    if !ward.roster.is_empty() {
        let mut figures = Fairness::of(ward, model, &ward.grid());
        level(ward, &mut figures);
        for (nurse, fairness) in Arc::make_mut(&mut next.nurses).iter_mut().zip(figures) {
            nurse.carried = carry(nurse.carried, &fairness);
        }
    }
    next.set_period(Period { first, last });

    let is_over = |days: &Days| days.last().is_some_and(|last| last < first);
    Arc::make_mut(&mut next.nurses)
        .retain(|nurse| nurse.leaves.is_none_or(|leaves| leaves >= first));
    Arc::make_mut(&mut next.cover).retain(|line| !is_over(&line.on));
    Arc::make_mut(&mut next.rules).retain(|rule| !rule.ends_before(first));
    Arc::make_mut(&mut next.requests).retain_mut(|request| {
        request.except.retain(|&date| date >= first);
        !is_over(&request.on)
    });
    // A nurse who has left still has entries, which go before the others are read.
    keep_vacant_grades(ward, &mut next);
    next.drop_loose_ends();
    let mut pinned = next.pinned();
    pinned.retain(|cell, _| cell.day >= 0);
    next.set_pinned(&pinned);
    let earliest = -(next.past().iter().map(Vec::len).max().unwrap_or(0) as Day);
    next.retain_adjustments(|cell, _| cell.day >= earliest);
    next.notes.retain(|note| note.date >= first);
    let since = ward.period.first.min(next.period.date(earliest));
    next.calendar.holidays.retain(|holiday| holiday.date >= since);
    next.calendar.not_holidays.retain(|&date| date >= since);
    next
}

/// A grade exists only while somebody has it. When the last of them leaves it becomes a skill, so
/// that the cover and rules which ask for it stay.
fn keep_vacant_grades(ward: &Ward, next: &mut Ward) {
    let left = next.names(Named::Skill);
    let mut vacant = ward.names(Named::Skill);
    vacant.retain(|grade| !left.contains(grade) && next.mentions(Named::Skill, grade));
    next.skills.extend(vacant);
}

/// Where the ward as a whole worked more or less than was shared out, that is nobody's debt. It is
/// added to the shares in proportion, so that the balances add up to nothing. Hours that are owed
/// under a contract stay as they are.
fn level(ward: &Ward, figures: &mut [Fairness]) {
    for (position, load) in LOADS.iter().enumerate() {
        let is_shared = |nurse: &Nurse| *load != Load::Hours || ward.minutes_owed(nurse).is_none();
        let shared = figures.iter_mut().zip(&*ward.nurses).filter(|(_, nurse)| is_shared(nurse));
        let accounts: Vec<&mut Account> =
            shared.filter_map(|(it, _)| it.loads[position].as_mut()).collect();
        let surplus: f64 = accounts.iter().map(|account| account.balance()).sum();
        let due: f64 = accounts.iter().map(|account| account.due).sum();
        for account in accounts.into_iter().filter(|_| due > 0.0) {
            account.due += surplus * account.due / due;
        }
    }
}

fn carry(old: Carried, fairness: &Fairness) -> Carried {
    let [hours, nights, weekends, holidays] =
        fairness.loads.map(|share| share.map(Account::balance));
    let count = |balance: Option<f64>, old: Tenths| balance.map_or(old, Tenths::nearest);
    let refused = u16::try_from(fairness.requests - fairness.granted).unwrap_or(u16::MAX);
    Carried {
        hours: hours.map_or(old.hours, |minutes| Minutes(minutes.round() as i32)),
        nights: count(nights, old.nights),
        weekends: count(weekends, old.weekends),
        holidays: count(holidays, old.holidays),
        // Older refusals fade, so that one bad month does not put a nurse first for ever.
        refused: refused.saturating_add(old.refused / 2),
    }
}
