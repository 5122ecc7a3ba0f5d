//! Minimums that a nurse cannot reach even if she works whenever she can.

use super::Openings;
use super::tally::Tally;
use crate::assist::explain::Finding;
use crate::assist::explain::must::Must;
use crate::model::{Origin, Side};
use crate::ward::words::{duration, on_counted_days};
use crate::ward::{Cell, RuleKind, Ward};

pub fn out_of_reach(ward: &Ward, openings: &Openings<'_>) -> Vec<Finding> {
    let lower = openings.musts.all.iter().filter(|must| must.limit.side == Side::AtLeast);
    lower.filter_map(|must| check(ward, openings, must)).collect()
}

fn check(ward: &Ward, openings: &Openings<'_>, must: &Must) -> Option<Finding> {
    let (tally, Origin::Rule(rule)) = (Tally::of(must)?, must.origin()) else { return None };
    let counted = match &ward.rules[rule].kind {
        RuleKind::Hours { .. } | RuleKind::ContractHours { .. } => None,
        RuleKind::Count { of, on, .. } => Some((of, on)),
        _ => return None,
    };
    let cells = tally.days().map(|day| Cell { nurse: tally.nurse, day });
    let mut most = 0;
    for cell in cells.clone() {
        most += tally.adds(cell.day, openings.get(cell)).end();
        if most >= must.limit.bound {
            return None;
        }
    }
    let (needed, reached) = match counted {
        Some((of, on)) => {
            (ward.say_count(must.stated, of.resolve(ward)) + &on_counted_days(on), most.to_string())
        }
        None => (duration(must.stated), duration(most)),
    };
    let sentence = format!(
        "{} must have at least {needed} {} under “{}”, but can have only {reached}.",
        ward.nurses[tally.nurse].name,
        ward.say_during(&must.days()),
        must.origin().title(ward),
    );
    let fixed = cells.filter(|&cell| cell.day >= 0 && openings.get(cell).len() == 1);
    let days = must.days().start.max(0)..must.days().end;
    (most < must.limit.bound).then(|| Finding { sentence, cells: fixed.collect(), days })
}
