//! Minimums that a nurse cannot reach even by working on every open day.

use super::Openings;
use super::daily_sum::DailySum;
use crate::assist::explain::Finding;
use crate::assist::explain::must::Must;
use crate::model::{Origin, Side};
use crate::text::{say, text};
use crate::ward::{Cell, Ward};

pub fn out_of_reach(ward: &Ward, openings: &Openings<'_>) -> Vec<Finding> {
    let lower = openings.musts.all.iter().filter(|must| must.limit.side == Side::AtLeast);
    lower.filter_map(|must| check(ward, openings, must)).collect()
}

fn check(ward: &Ward, openings: &Openings<'_>, must: &Must) -> Option<Finding> {
    let (daily_sum, Origin::Rule(rule)) = (DailySum::of(must)?, must.origin()) else { return None };
    let cells = daily_sum.days().map(|day| Cell { nurse: daily_sum.nurse, day });
    let mut most = 0;
    for cell in cells.clone() {
        most += daily_sum.adds(cell.day, openings.get(cell)).end();
        if most >= must.limit.bound {
            return None;
        }
    }
    let needed = say::amount(ward, &ward.rules[rule].kind, must.stated)?;
    let sentence = text!(
        "finding-out-of-reach",
        name = say::nurse(ward, daily_sum.nurse),
        needed,
        when = say::during(ward, &must.days()),
        title = say::heading(ward, must.origin()),
        reached = if must.limit.unit == 1 { most.into() } else { say::duration(most) },
    );
    let fixed = cells.filter(|&cell| cell.day >= 0 && openings.get(cell).len() == 1);
    let days = must.days().start.max(0)..must.days().end;
    (most < must.limit.bound).then(|| Finding { sentence, cells: fixed.collect(), days })
}
