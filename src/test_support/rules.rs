//! A random rule of any kind.

use std::collections::BTreeMap;

use super::Dice;
use super::wards::{codes, date_range, days, priority, who};
use crate::ward::{CodeSet, Codes, DayPattern, Load, Minutes, Per, Rule, RuleKind, Shape, Ward};

pub fn rule(dice: &mut Dice, ward: &Ward) -> Rule {
    Rule {
        charged: dice.pick(&[Shape::PerUnit, Shape::PerUnit, Shape::Squared, Shape::Once]),
        who: who(dice, ward),
        except: dice.maybe(0.1, |dice| dice.pick(&ward.nurses).id).into_iter().collect(),
        unless_asked: dice.chance(0.2),
        label: dice.maybe(0.1, |_| "Local rule".to_owned()).unwrap_or_default(),
        switched_off: dice.chance(0.03),
        ..Rule::new(kind(dice, ward), priority(dice))
    }
}

fn kind(dice: &mut Dice, ward: &Ward) -> RuleKind {
    let kinds = every_kind(dice, ward);
    dice.pick(&kinds)
}

fn every_kind(dice: &mut Dice, ward: &Ward) -> Vec<RuleKind> {
    let (of, other) = (codes(dice, ward), codes(dice, ward));
    let of = || of.clone();
    let on_ward = || if of().resolve(ward).meets(ward.ward_shifts()) { of() } else { Codes::Work };
    let (least, most) = dice.limits(0..=6);
    let time = |shifts: Option<u32>| shifts.map(|shifts| Minutes(shifts as i32 * 500));
    let rolling = Per::Rolling(dice.roll(1..=10));
    let per = dice.pick(&[Per::Period, Per::Week, rolling]);
    let (run, hours) = (dice.roll(1..=3), Minutes(dice.roll(8 * 60..=60 * 60)));
    let (from, until) = date_range(dice, ward);
    let loads =
        [Load::Hours, Load::Nights, Load::Weekends, Load::Holidays, Load::Shifts(on_ward())];
    vec![
        RuleKind::Hours {
            least: time(least),
            most: time(most),
            per,
            worked_only: dice.chance(0.5),
        },
        RuleKind::ContractHours { under: time(least), over: time(most) },
        RuleKind::Count { of: of(), least, most, per, on: days(dice, ward) },
        RuleKind::Never { of: of(), on: days(dice, ward) },
        RuleKind::Run { of: of(), least, most },
        RuleKind::NoSingleDayOn,
        RuleKind::NoSingleDayOff,
        RuleKind::Gap { of: of(), least, most },
        RuleKind::Blocks {
            of: of(),
            costs: costs(dice, ward, of().resolve(ward), 4),
            any_other: dice.roll(0..=9),
        },
        RuleKind::NotFollowedBy { first: of(), then: other.clone() },
        RuleKind::ClearBeforeLeave,
        RuleKind::Rest { hours: Minutes(hours.0 / 2) },
        RuleKind::WeeklyRest { hours },
        RuleKind::RestAfter { of: of(), run, hours },
        RuleKind::DaysOffAfter { of: of(), run, days: dice.roll(1..=3) },
        RuleKind::Patterns {
            patterns: dice.several(1..=4, |dice| pattern(dice, ward)),
            least: least.map(|least| least as i32 - 2),
            most: most.map(|most| (most as i32 - 2).max(0)),
            from: dice.maybe(0.4, |_| from),
            until: dice.maybe(0.3, |_| until),
        },
        RuleKind::WholeWeekends,
        RuleKind::SameShiftAllWeekend,
        RuleKind::NotBeforeFreeWeekend { of: of() },
        RuleKind::WeekendsWorked { least: least.map(|n| n / 2), most: most.map(|n| n / 2) },
        RuleKind::WeekendsInARow { most: dice.roll(0..=2) },
        RuleKind::NeverTogether { of: on_ward() },
        RuleKind::AlwaysTogether { of: on_ward() },
        RuleKind::OnlyWith { mentors: who(dice, ward) },
        RuleKind::FairShare { of: dice.pick(&loads) },
        RuleKind::Balance { of: of(), with: other, within: dice.roll(0..=2) },
        RuleKind::Costs { costs: costs(dice, ward, ward.all_codes(), 1) },
    ]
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

#[test]
fn every_kind_of_rule_is_drawn() {
    // The reader's message for an unknown name is the one list of kinds that cannot fall behind.
    let Err(ron::error::SpannedError {
        code: ron::Error::NoSuchEnumVariant { expected, .. }, ..
    }) = ron::from_str::<RuleKind>("Unknown")
    else {
        panic!("an unknown kind of rule was not refused by name");
    };
    let ward = super::random_ward(0, super::Size::SMALL);
    let drawn: Vec<String> =
        every_kind(&mut Dice::new(0), &ward).iter().map(|kind| format!("{kind:?}")).collect();
    for name in expected {
        let is_named = |kind: &String| kind.split(' ').next() == Some(name);
        assert!(drawn.iter().any(is_named), "random wards never use {name}");
    }
}
