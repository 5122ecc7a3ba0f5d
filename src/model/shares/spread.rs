//! How much of each shift each nurse would work if the ward's work were spread evenly, in fractions.
//!
//! It is found by iterative proportional fitting. Each constraint bounds a sum of the fractions: a
//! line of cover, a nurse's hours, a quota. In turn each scales its fractions by the one factor that
//! brings the sum within its bounds, and remembers the product of its factors so that it can let go
//! again (Bregman's method for inequalities). The limit is the spread of most entropy, in which
//! nurses who are alike get the same.

use std::sync::Arc;

use super::openings::Openings;
use crate::model::scope::Facts;
use crate::model::{Charge, DayTerm, Domains, Side, cover};
use crate::ward::{Cell, Code, CodeSet, Day, Days, Priority, Ward};

/// What a fraction starts from where only cover may raise it.
const UNASKED: f64 = 1e-30;
/// Hours to spare go to weekday day shifts. Nights, weekends and holidays start this much lower.
const UNSOCIAL: f64 = 1e-5;
/// It ends sooner once no sum is this far out.
const TOLERANCE: f64 = 1e-5;
const MOST_ROUNDS: usize = 200;
const FEWEST_ROUNDS: usize = 4;
/// The fractions times the rounds, which keeps a large ward quick to edit.
const WORK: usize = 3_000_000;

/// How much of their contracts the nurses are taken to work.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Aim {
    /// As little as the rules allow, so that nobody's share has a night that is not needed.
    LeastHours,
    FullHours,
}

pub struct Spread {
    /// By day, code and nurse.
    fractions: Vec<f64>,
    nurses: usize,
    /// By code. A night in two cells has those of both.
    minutes: Vec<f64>,
}

struct Constraint {
    cells: Vec<(Arc<[usize]>, Day, CodeSet)>,
    /// Whether each fraction counts for its minutes.
    is_timed: bool,
    least: f64,
    most: f64,
    factor: f64,
}

impl Spread {
    pub fn of(
        ward: &Ward,
        facts: &Facts<'_>,
        domains: &Domains,
        openings: &Openings,
        aim: Aim,
    ) -> Self {
        let mut spread = Self::start(ward, facts, openings);
        let mut cover = cover_constraints(ward, facts, domains, openings);
        // The narrowest come last, so that they are the ones that hold exactly.
        cover.sort_by_key(|it| std::cmp::Reverse(it.size()));
        let row = |nurse: usize, cells: &[(Day, CodeSet)]| {
            let alone: Arc<[usize]> = [nurse].into();
            let open = |&(day, codes): &(Day, CodeSet)| {
                (Arc::clone(&alone), day, codes & openings.open[Cell { nurse, day }])
            };
            Constraint::new(cells.iter().map(open).collect(), 0.0, f64::INFINITY)
        };
        let everything: Vec<_> = ward.period.days().map(|day| (day, ward.all_codes())).collect();
        let mut hours: Vec<Constraint> = (0..spread.nurses)
            .map(|nurse| Constraint { is_timed: true, ..row(nurse, &everything) })
            .collect();
        let mut quotas: Vec<Constraint> = (openings.quotas.iter())
            .map(|it| Constraint { least: it.least, most: it.most, ..row(it.nurse, &it.cells) })
            .collect();

        let rounds = (WORK / spread.fractions.len().max(1)).clamp(FEWEST_ROUNDS, MOST_ROUNDS);
        for round in 0..rounds {
            let part = match (openings.has_contracts, aim) {
                (true, Aim::FullHours) => 1.0,
                (true, Aim::LeastHours) => openings.least_part,
                (false, _) => spread.part_worked(&hours, &openings.minutes),
            };
            let mut error: f64 = 0.0;
            for (constraint, minutes) in hours.iter_mut().zip(&openings.minutes) {
                (constraint.least, constraint.most, constraint.factor) =
                    (part * minutes, part * minutes, 1.0);
                error = error.max(spread.fit(constraint));
            }
            spread.hold_to_one_shift_a_day();
            for constraint in quotas.iter_mut().chain(&mut cover) {
                error = error.max(spread.fit(constraint));
            }
            if error < TOLERANCE && round > 0 {
                break;
            }
        }
        // The shares have to add up to what cover asks for, however slowly the rest settles.
        for _ in 0..rounds {
            spread.hold_to_one_shift_a_day();
            let exact = cover.iter_mut().filter(|constraint| constraint.least == constraint.most);
            let errors = exact.map(|constraint| spread.fit(constraint));
            if errors.fold(0.0, f64::max) < TOLERANCE {
                break;
            }
        }
        // Where cover asks for more than the staff can give, their own limits have the last word.
        spread.hold_to_one_shift_a_day();
        for (constraint, _) in quotas.iter_mut().zip(&openings.quotas).filter(|it| it.1.is_must) {
            (constraint.least, constraint.factor) = (0.0, 1.0);
            spread.fit(constraint);
        }
        spread
    }

    pub fn get(&self, cell: Cell, code: Code) -> f64 {
        self.fractions[self.first(cell.day, code) + cell.nurse]
    }

    pub fn minutes(&self, code: Code) -> f64 {
        self.minutes[code.index()]
    }

    fn start(ward: &Ward, facts: &Facts<'_>, openings: &Openings) -> Self {
        let paid = |code: Code| {
            ward.paid(code) + facts.nights.second_of(code).map_or(0, |it| ward.paid(it))
        };
        let minutes: Vec<f64> = ward.all_codes().iter().map(|code| paid(code) as f64).collect();
        let nurses = ward.nurses.len();
        let fractions = vec![0.0; ward.period.len() as usize * minutes.len() * nurses];
        let mut spread = Self { fractions, nurses, minutes };
        for (day, unsocial) in ward.period.days().zip(unsocial_shifts(ward, facts)) {
            for nurse in 0..nurses {
                for code in openings.open[Cell { nurse, day }].iter() {
                    let at = spread.first(day, code) + nurse;
                    spread.fractions[at] = match openings.has_contracts {
                        true if unsocial.contains(code) => UNSOCIAL,
                        true => 1.0,
                        false => UNASKED,
                    };
                }
            }
        }
        spread
    }

    /// The position of the first nurse's fraction.
    fn first(&self, day: Day, code: Code) -> usize {
        (day as usize * self.minutes.len() + code.index()) * self.nurses
    }

    fn sum(&self, constraint: &Constraint) -> f64 {
        let mut sum = 0.0;
        for (nurses, day, codes) in &constraint.cells {
            for code in codes.iter() {
                let fractions = &self.fractions[self.first(*day, code)..];
                let count: f64 = nurses.iter().map(|&nurse| fractions[nurse]).sum();
                // A shift that is not paid still has to be shared.
                sum += count * if constraint.is_timed { self.minutes(code).max(1.0) } else { 1.0 };
            }
        }
        sum
    }

    /// Brings one sum within its bounds, and returns by what part it had to change.
    fn fit(&mut self, constraint: &mut Constraint) -> f64 {
        let sum = self.sum(constraint);
        if sum <= 0.0 {
            return 0.0;
        }
        let wanted = (sum / constraint.factor).max(constraint.least).min(constraint.most);
        let change = wanted / sum;
        // Bounds that cannot all hold would drive the factors apart without end.
        constraint.factor = (constraint.factor * change).clamp(1e-100, 1e100);
        for (nurses, day, codes) in constraint.cells.iter().filter(|_| change != 1.0) {
            for code in codes.iter() {
                let first = self.first(*day, code);
                nurses.iter().for_each(|&nurse| self.fractions[first + nurse] *= change);
            }
        }
        (change - 1.0).abs()
    }

    /// The part of their hours that the nurses work in all.
    fn part_worked(&self, hours: &[Constraint], minutes: &[f64]) -> f64 {
        let each = hours.iter().map(|it| self.sum(it)).zip(minutes).filter(|(sum, _)| *sum > 0.0);
        let (worked, all) = each.fold((0.0, 0.0), |(a, b), (sum, minutes)| (a + sum, b + minutes));
        if all > 0.0 { worked / all } else { 0.0 }
    }

    fn hold_to_one_shift_a_day(&mut self) {
        let nurses = self.nurses.max(1);
        let mut sums = vec![0.0; nurses];
        for day in self.fractions.chunks_mut(nurses * self.minutes.len()) {
            sums.fill(0.0);
            for shift in day.chunks(nurses) {
                sums.iter_mut().zip(shift).for_each(|(sum, fraction)| *sum += fraction);
            }
            for (nurse, sum) in sums.iter().enumerate().filter(|(_, sum)| **sum > 1.0) {
                day[nurse..].iter_mut().step_by(nurses).for_each(|fraction| *fraction /= sum);
            }
        }
    }
}

impl Constraint {
    fn new(cells: Vec<(Arc<[usize]>, Day, CodeSet)>, least: f64, most: f64) -> Self {
        Self { cells, is_timed: false, least, most, factor: 1.0 }
    }

    fn size(&self) -> usize {
        self.cells.iter().map(|(nurses, _, codes)| nurses.len() * codes.len()).sum()
    }
}

/// For each day, the shifts that are a night or belong to a weekend or a holiday.
fn unsocial_shifts(ward: &Ward, facts: &Facts<'_>) -> Vec<CodeSet> {
    let nights = crate::ward::Codes::nights().resolve(ward) | facts.weekends.nights;
    let mut unsocial = vec![nights; ward.period.len() as usize];
    for on in [Days::Weekends, Days::Holidays] {
        for (day, codes) in ward.counted_on(&on, ward.all_codes(), ward.period.days()) {
            unsocial[day as usize] = unsocial[day as usize] | codes;
        }
    }
    unsocial
}

/// What each line of cover leaves for those who share, once agency staff and shifts that are given
/// by hand have done their part.
fn cover_constraints(
    ward: &Ward,
    facts: &Facts<'_>,
    domains: &Domains,
    openings: &Openings,
) -> Vec<Constraint> {
    let unsocial = unsocial_shifts(ward, facts);
    let is_bank: Vec<bool> = ward.nurses.iter().map(|nurse| nurse.bank_cost.is_some()).collect();
    let free = ward.free_codes();
    let constraint = |term: DayTerm| {
        let mut given = 0.0;
        let mut cells = Vec::new();
        for part in &term.parts {
            let is_given = |&&nurse: &&usize| {
                let fixed = domains[Cell { nurse, day: part.day }].single();
                fixed.is_some_and(|code| {
                    part.codes.contains(code) && (is_bank[nurse] || !free.contains(code))
                })
            };
            given += part.nurses.iter().filter(is_given).count() as f64;
            cells.push((Arc::clone(&part.nurses), part.day, part.codes - facts.nights.tails()));
            // A second cell is given by the night before it.
            let firsts =
                part.codes.iter().fold(CodeSet::EMPTY, |all, it| all | facts.nights.firsts_of(it));
            cells.extend((part.day > 0).then(|| (Arc::clone(&part.nurses), part.day - 1, firsts)));
        }
        cells.retain(|(.., codes)| !codes.is_empty());
        let is_unsocial = cells.iter().any(|(_, day, codes)| codes.meets(unsocial[*day as usize]));
        // Hours that have to be worked go over a mild limit by day rather than into a night.
        let holds = |charge: Charge| match charge {
            Charge::Weight(weight, _) if openings.has_contracts && !is_unsocial => {
                Priority::High.weight().is_some_and(|high| weight >= high.into())
            }
            _ => true,
        };
        let bounds = |side: Side| term.limits.iter().filter(move |limit| limit.side == side);
        let least = bounds(Side::AtLeast).map(|limit| limit.bound).max().unwrap_or(0) as f64;
        let most =
            bounds(Side::AtMost).filter(|limit| holds(limit.charge)).map(|it| it.bound).min();
        let most = most.map_or(f64::INFINITY, |most| most as f64);
        Constraint::new(cells, (least - given).max(0.0), (most - given).max(0.0))
    };
    cover::terms(ward, facts, &[]).map(constraint).collect()
}
