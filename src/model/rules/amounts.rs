//! Rules that add up single days: hours, counts, shares, balance and costs.

use std::collections::BTreeMap;
use std::ops::Range;

use super::weekends;
use crate::model::scope::{Scope, by_figure, merged};
use crate::model::shares::codes_of;
use crate::model::{Pattern, RowTerm};
use crate::ward::{CodeSet, Day, Days, Load, Minutes, Per};

pub const HOUR: i64 = 60;

/// A least and a most.
type Limits = (Option<i64>, Option<i64>);

/// What a rule adds up.
#[derive(Clone, Copy)]
enum Amount<'a> {
    /// The minutes of these codes, with or without what is credited for absence.
    Minutes {
        codes: CodeSet,
        with_credits: bool,
    },
    Days {
        codes: CodeSet,
        on: &'a Days,
    },
}

impl Amount<'_> {
    fn all_minutes(scope: &Scope<'_>) -> Self {
        Self::Minutes { codes: scope.ward.all_codes(), with_credits: true }
    }

    fn patterns(self, scope: &Scope<'_>, days: Range<Day>) -> Vec<Pattern> {
        match self {
            Self::Minutes { codes, with_credits } => minutes(scope, codes, with_credits, days),
            Self::Days { codes, on } => {
                let days = scope.ward.counted_on(on, codes, days).into_iter();
                merged(days.map(|(day, codes)| Pattern::new(vec![codes], 1, vec![day])))
            }
        }
    }

    /// The most that some days could add.
    fn most(self, scope: &Scope<'_>, days: Range<Day>) -> i64 {
        match self {
            Self::Minutes { codes, .. } => {
                let fullest = codes.iter().map(|code| scope.ward.paid(code)).max().unwrap_or(0);
                fullest * days.len() as i64
            }
            Self::Days { codes, on } => scope.ward.counted_on(on, codes, days).len() as i64,
        }
    }

    /// A breach is charged by the started unit.
    fn unit(self) -> i64 {
        match self {
            Self::Minutes { .. } => HOUR,
            Self::Days { .. } => 1,
        }
    }

    fn over_the_period(self, scope: &Scope<'_>, limits: Limits) -> Option<RowTerm> {
        scope.total(self.patterns(scope, scope.period()), scope.period(), limits, self.unit())
    }
}

/// One pattern for each length of shift, and more for the cells that differ from their shifts.
fn minutes(
    scope: &Scope<'_>,
    codes: CodeSet,
    with_credits: bool,
    days: Range<Day>,
) -> Vec<Pattern> {
    let timesheet = &scope.facts.timesheet;
    let (unusual, usual): (Vec<Day>, Vec<Day>) =
        days.partition(|&day| timesheet.has_unusual_hours(scope.cell(day)));
    let values = by_figure(codes, |code| Some(scope.ward.paid(code)));
    let mut starts: BTreeMap<(i64, CodeSet), Vec<Day>> =
        values.into_iter().map(|value| (value, usual.clone())).collect();
    for day in unusual {
        let values = by_figure(codes, |code| {
            let hours = timesheet.hours(scope.cell(day), code);
            Some(if with_credits { hours.total() } else { hours.worked })
        });
        for value in values {
            let days = starts.entry(value).or_default();
            days.insert(days.partition_point(|&other| other < day), day);
        }
    }
    starts
        .into_iter()
        .map(|((value, codes), days)| Pattern::new(vec![codes], value, days))
        .collect()
}

pub fn hours(
    scope: &Scope<'_>,
    least: Option<Minutes>,
    most: Option<Minutes>,
    per: Per,
    worked_only: bool,
) -> Vec<RowTerm> {
    let amount = match worked_only {
        true => Amount::Minutes { codes: scope.work(), with_credits: false },
        false => Amount::all_minutes(scope),
    };
    summed(scope, amount, (least.map(Minutes::get), most.map(Minutes::get)), per)
}

pub fn contract(
    scope: &Scope<'_>,
    under: Option<Minutes>,
    over: Option<Minutes>,
) -> Option<RowTerm> {
    let (due, _) = scope.target?;
    let limits = (under.map(|under| due - under.get()), over.map(|over| due + over.get()));
    Amount::all_minutes(scope).over_the_period(scope, limits)
}

pub fn count(
    scope: &Scope<'_>,
    codes: CodeSet,
    least: Option<u32>,
    most: Option<u32>,
    per: Per,
    on: &Days,
) -> Vec<RowTerm> {
    summed(scope, Amount::Days { codes, on }, (least.map(i64::from), most.map(i64::from)), per)
}

pub fn never(scope: &Scope<'_>, codes: CodeSet, on: &Days) -> Option<RowTerm> {
    let mut term = count(scope, codes, None, Some(0), Per::Period, on).pop()?;
    if scope.is_each_once() {
        term.limits = scope.forbid(term.patterns.clone())?.limits;
    }
    Some(term)
}

pub fn share(scope: &Scope<'_>, load: &Load) -> Option<RowTerm> {
    let (least, most) = scope.target?;
    let limits = (Some(least), Some(most));
    let codes = codes_of(scope.ward, load);
    let amount = match load {
        Load::Hours if scope.ward.minutes_owed(&scope.ward.nurses[scope.nurse]).is_some() => {
            Amount::all_minutes(scope)
        }
        Load::Hours => Amount::Minutes { codes: scope.ward.ward_shifts(), with_credits: false },
        Load::Nights | Load::Shifts(_) => Amount::Days { codes, on: &Days::Daily },
        Load::Holidays => Amount::Days { codes, on: &Days::Holidays },
        Load::Weekends => {
            return scope.total(weekends::worked_in_period(scope), scope.period(), limits, 1);
        }
    };
    amount.over_the_period(scope, limits)
}

pub fn balance(scope: &Scope<'_>, of: CodeSet, with: CodeSet, within: u32) -> Option<RowTerm> {
    let within = i64::from(within);
    weighted(scope, &[(1, of), (-1, with)], (Some(-within), Some(within)))
}

pub fn costs(scope: &Scope<'_>, costs: &[(String, u32)]) -> Option<RowTerm> {
    let value =
        |(code, cost): &(String, u32)| Some((i64::from(*cost), scope.ward.code(code)?.into()));
    let values: Vec<(i64, CodeSet)> = costs.iter().filter_map(value).collect();
    weighted(scope, &values, (None, Some(0)))
}

/// Adds a value for each day of the period that holds one of its codes.
fn weighted(scope: &Scope<'_>, values: &[(i64, CodeSet)], limits: Limits) -> Option<RowTerm> {
    let pattern = |&(value, codes)| Pattern::new(vec![codes], value, scope.period().collect());
    scope.total(values.iter().map(pattern).collect(), scope.period(), limits, 1)
}

/// Limits for the period, scaled for a nurse who joins or leaves in it.
pub fn pro_rata(scope: &Scope<'_>, limits: Limits) -> Limits {
    scaled(limits, scope.period().len(), scope.ward.period.len() as usize)
}

/// Rounding widens them.
fn scaled((least, most): Limits, part: usize, whole: usize) -> Limits {
    let (part, whole) = (part as i64, whole as i64);
    (least.map(|least| least * part / whole), most.map(|most| (most * part + whole - 1) / whole))
}

fn summed(scope: &Scope<'_>, amount: Amount<'_>, limits: Limits, per: Per) -> Vec<RowTerm> {
    let ward = scope.ward;
    let each = |windows: Vec<Range<Day>>| windows.into_iter().map(|it| (it, limits)).collect();
    let windows: Vec<(Range<Day>, Limits)> = match per {
        Per::Period => vec![(scope.period(), pro_rata(scope, limits))],
        Per::Week => each(ward.weeks(scope.period())),
        Per::Rolling(length) => each(rolling(scope, length as Day)),
        Per::Block { weeks, from } => each(ward.blocks(weeks, from, scope.period())),
        Per::Month => (ward.months(scope.period()).into_iter())
            .map(|month| (while_employed(scope, &month), month.len()))
            .map(|(days, whole)| (days.clone(), scaled(limits, days.len(), whole)))
            .collect(),
        Per::Average(weeks) => (averaged(scope, 7 * weeks as Day).into_iter())
            .map(|days| (days.clone(), scaled(limits, days.len(), 7)))
            .collect(),
    };
    let term = |(window, (least, most)): (Range<Day>, Limits)| {
        let known = scope.clip(&window);
        // A part week is short only of what its unknown days could not make up.
        let unknown = || amount.most(scope, window.clone()) - amount.most(scope, known.clone());
        let least = least.map(|least| least - unknown());
        scope.total(amount.patterns(scope, known.clone()), known, (least, most), amount.unit())
    };
    windows.into_iter().filter_map(term).collect()
}

/// Every wholly known window that ends in the period, or one part window if there is none.
fn rolling(scope: &Scope<'_>, length: Day) -> Vec<Range<Day>> {
    let starts = scope.starts(length as usize);
    (starts.start..starts.end.max(starts.start + 1)).map(|day| day..day + length).collect()
}

/// The wholly known windows that end with a week of the period, and the one that ends with the
/// period itself. That last one is cut down to the known days if there are fewer.
fn averaged(scope: &Scope<'_>, length: Day) -> Vec<Range<Day>> {
    let end = scope.known.end;
    let week_ends = scope.ward.weeks(scope.period()).into_iter().map(|week| week.end);
    let whole = week_ends.filter(|&day| day < end && day - length >= scope.known.start);
    whole.chain([end]).map(|end| scope.clip(&(end - length..end))).collect()
}

fn while_employed(scope: &Scope<'_>, days: &Range<Day>) -> Range<Day> {
    let (period, nurse) = (scope.ward.period, &scope.ward.nurses[scope.nurse]);
    let first = nurse.joins.map_or(days.start, |date| period.day(date).max(days.start));
    first..nurse.leaves.map_or(days.end, |date| (period.day(date) + 1).min(days.end))
}
