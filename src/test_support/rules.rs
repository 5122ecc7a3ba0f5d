//! A random rule of any kind.

use std::collections::BTreeMap;

use strum::IntoEnumIterator;

use super::Dice;
use super::wards::{codes, date_range, days, priority, who};
use crate::ward::{
    Charged, CodeSet, Codes, DayPattern, Field, Load, Minutes, Per, Rule, RuleKind, RuleName, Ward,
};

pub fn rule(dice: &mut Dice, ward: &Ward) -> Rule {
    Rule {
        charged: dice.pick(&[
            Charged::PerUnit,
            Charged::PerUnit,
            Charged::Squared,
            Charged::Once,
            Charged::EachOnce,
        ]),
        who: who(dice, ward),
        except: dice.maybe(0.1, |dice| dice.pick(&ward.nurses).id).into_iter().collect(),
        unless_asked: dice.chance(0.2),
        label: dice.maybe(0.1, |_| "Local rule".to_owned()).unwrap_or_default(),
        switched_off: dice.chance(0.03),
        ..Rule::new(kind(dice, ward), priority(dice))
    }
}

/// Any kind, each as likely as the others, with every field drawn afresh.
fn kind(dice: &mut Dice, ward: &Ward) -> RuleKind {
    let name = dice.pick(&RuleName::iter().collect::<Vec<_>>());
    let mut kind = name.examples(ward).swap_remove(0).kind;
    let (first, last) = date_range(dice, ward);
    let mut latest_codes = CodeSet::EMPTY;
    let mut has_tolerance = false;
    let time = |shifts: Option<u32>| shifts.map(|shifts| Minutes(shifts as i32 * 500));
    for (_, field) in kind.fields() {
        match field {
            Field::Codes(of) => {
                *of = codes(dice, ward);
                latest_codes = of.resolve(ward);
            }
            Field::WardShifts(of) => *of = ward_shifts(dice, ward),
            Field::Days(on) => *on = days(dice, ward),
            Field::Who(mentors) => *mentors = who(dice, ward),
            Field::Per(per) => {
                let rolling = Per::Rolling(dice.roll(1..=10));
                let block = Per::Block { weeks: dice.roll(1..=3), from: first };
                let average = Per::Average(dice.roll(1..=3));
                *per = dice.pick(&[
                    Per::Period,
                    Per::Period,
                    Per::Week,
                    rolling,
                    Per::Month,
                    block,
                    average,
                ]);
            }
            Field::Load(load) => {
                let shifts = Load::Shifts(ward_shifts(dice, ward));
                *load =
                    dice.pick(&[Load::Hours, Load::Nights, Load::Weekends, Load::Holidays, shifts]);
            }
            Field::Number(number, range) => *number = range.start() + dice.roll(0..=2),
            Field::RunLength(run) => *run = dice.roll(1..=3),
            Field::Rest(hours) => {
                *hours = Minutes(dice.roll(4 * 60..=2 * hours.0.min(30 * 60) + 8 * 60))
            }
            Field::Tolerance(hours) => {
                let shifts = dice.roll(0..=6);
                *hours = time(Some(shifts).filter(|_| !has_tolerance || dice.chance(0.5)));
                has_tolerance = true;
            }
            Field::WorkedOnly(is) => *is = dice.chance(0.5),
            Field::CountLimits(least, most) => {
                let highest = dice.pick(&[3, 6]);
                (*least, *most) = dice.limits(0..=highest);
            }
            Field::RunLimits(least, most) => (*least, *most) = dice.limits(0..=6),
            Field::HourLimits(least, most) => {
                let shifts = dice.limits(0..=6);
                (*least, *most) = (time(shifts.0), time(shifts.1));
            }
            Field::SumLimits(least, most) => {
                let sums = dice.limits(0..=6);
                *least = sums.0.map(|least| least as i32 - 2);
                *most = sums.1.map(|most| (most as i32 - 2).max(0));
            }
            Field::From(from) => *from = dice.maybe(0.4, |_| first),
            Field::Until(until) => *until = dice.maybe(0.3, |_| last),
            Field::Patterns(patterns) => {
                *patterns = dice.several(1..=4, |dice| pattern(dice, ward))
            }
            Field::BlockCosts(listed, _) => {
                *listed = costs(dice, ward, latest_codes & ward.written_codes(), 4)
            }
            Field::ShiftCosts(listed) => *listed = costs(dice, ward, ward.all_codes(), 1),
        }
    }
    kind
}

fn ward_shifts(dice: &mut Dice, ward: &Ward) -> Codes {
    let drawn = Some(codes(dice, ward));
    drawn.filter(|codes| codes.resolve(ward).meets(ward.ward_shifts())).unwrap_or(Codes::Work)
}

fn pattern(dice: &mut Dice, ward: &Ward) -> DayPattern {
    DayPattern {
        days: dice.several(1..=4, |dice| codes(dice, ward)),
        starts: days(dice, ward),
        counts: dice.pick(&[1, 1, 1, 1, 3, 0, -1]),
    }
}

/// Costs for a few blocks of `codes`, each of up to `longest` days.
fn costs(dice: &mut Dice, ward: &Ward, codes: CodeSet, longest: usize) -> Vec<(String, u32)> {
    let most = if codes.is_empty() { 0 } else { 4 };
    let listed = dice.several(0..=most, |dice| {
        let block = dice.several(1..=longest, |dice| ward.code_text(dice.code(codes)));
        (block.join(" "), dice.roll(0..=9))
    });
    BTreeMap::from_iter(listed).into_iter().collect()
}
