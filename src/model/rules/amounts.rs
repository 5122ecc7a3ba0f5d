//! Rules that add up single days: hours, counts, balance and costs.

use std::collections::BTreeMap;
use std::ops::Range;

use crate::model::scope::Scope;
use crate::model::{Pattern, RowTerm};
use crate::ward::{CodeSet, Day, Days, Minutes, Per, Ward};

pub const HOUR: i64 = 60;

/// What each code adds to a sum, with codes that add the same together.
pub type Values = Vec<(i64, CodeSet)>;

pub fn paid(ward: &Ward, codes: CodeSet) -> Values {
    let mut values: BTreeMap<i64, CodeSet> = BTreeMap::new();
    for code in codes.iter() {
        let alike = values.entry(ward.paid(code)).or_default();
        *alike = *alike | code.into();
    }
    values.into_iter().collect()
}

pub fn on_days(values: &[(i64, CodeSet)], days: &[Day]) -> Vec<Pattern> {
    values.iter().map(|&(value, codes)| Pattern::new(vec![codes], value, days.to_vec())).collect()
}

pub fn hours(
    scope: &Scope<'_>,
    least: Option<Minutes>,
    most: Option<Minutes>,
    per: Per,
    worked_only: bool,
) -> Vec<RowTerm> {
    let codes = if worked_only { scope.work() } else { scope.ward.all_codes() };
    let limits = (least.map(Minutes::get), most.map(Minutes::get));
    summed(scope, &paid(scope.ward, codes), limits, per, &Days::Daily, HOUR)
}

pub fn contract(
    scope: &Scope<'_>,
    under: Option<Minutes>,
    over: Option<Minutes>,
) -> Option<RowTerm> {
    let (due, _) = scope.target?;
    let limits = (under.map(|under| due - under.get()), over.map(|over| due + over.get()));
    whole_period(scope, &paid(scope.ward, scope.ward.all_codes()), limits, HOUR)
}

pub fn count(
    scope: &Scope<'_>,
    codes: CodeSet,
    least: Option<u32>,
    most: Option<u32>,
    per: Per,
    on: &Days,
) -> Vec<RowTerm> {
    summed(scope, &[(1, codes)], (least.map(i64::from), most.map(i64::from)), per, on, 1)
}

pub fn never(scope: &Scope<'_>, codes: CodeSet, on: &Days) -> Option<RowTerm> {
    count(scope, codes, None, Some(0), Per::Period, on).pop()
}

pub fn balance(scope: &Scope<'_>, of: CodeSet, with: CodeSet, within: u32) -> Option<RowTerm> {
    let within = i64::from(within);
    whole_period(scope, &[(1, of), (-1, with)], (Some(-within), Some(within)), 1)
}

pub fn costs(scope: &Scope<'_>, costs: &[(String, u32)]) -> Option<RowTerm> {
    let value =
        |(code, cost): &(String, u32)| Some((i64::from(*cost), scope.ward.code(code)?.into()));
    let values: Values = costs.iter().filter_map(value).collect();
    whole_period(scope, &values, (None, Some(0)), 1)
}

pub fn whole_period(
    scope: &Scope<'_>,
    values: &[(i64, CodeSet)],
    limits: (Option<i64>, Option<i64>),
    unit: i64,
) -> Option<RowTerm> {
    let days: Vec<Day> = scope.period().collect();
    scope.total(on_days(values, &days), scope.period(), limits, unit)
}

/// Limits for the period, scaled for a nurse who joins or leaves in it. Rounding widens them.
pub fn pro_rata(
    scope: &Scope<'_>,
    (least, most): (Option<i64>, Option<i64>),
) -> (Option<i64>, Option<i64>) {
    let (part, whole) = (scope.period().len() as i64, i64::from(scope.ward.period.len()));
    (least.map(|least| least * part / whole), most.map(|most| (most * part + whole - 1) / whole))
}

fn summed(
    scope: &Scope<'_>,
    values: &[(i64, CodeSet)],
    (least, most): (Option<i64>, Option<i64>),
    per: Per,
    on: &Days,
    unit: i64,
) -> Vec<RowTerm> {
    let (windows, (least, most)) = match per {
        Per::Period => (vec![scope.period()], pro_rata(scope, (least, most))),
        Per::Week => (scope.ward.weeks(scope.period()), (least, most)),
        Per::Rolling(length) => (rolling(scope, length as Day), (least, most)),
    };
    let fullest_day = values.iter().map(|&(value, _)| value).max().unwrap_or(0);
    let term = |window: Range<Day>| {
        let known = scope.clip(&window);
        let days = on.within(scope.ward, known.clone());
        // A part week is short only of what its unknown days could not make up.
        let unknown = (on.within(scope.ward, window).len() - days.len()) as i64;
        let least = least.map(|least| least - unknown * fullest_day);
        scope.total(on_days(values, &days), known, (least, most), unit)
    };
    windows.into_iter().filter_map(term).collect()
}

/// Every wholly known window that ends in the period, or one part window if there is none.
fn rolling(scope: &Scope<'_>, length: Day) -> Vec<Range<Day>> {
    let starts = scope.starts(length as usize);
    (starts.start..starts.end.max(starts.start + 1)).map(|day| day..day + length).collect()
}
