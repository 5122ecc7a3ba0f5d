use std::ops::ControlFlow;

use super::{BreachCost, Encoding, LinearExpr, Programme, ProgrammeBuilder};
use crate::model::{Charge, Model};
use crate::score::{Timeline, day_sum};
use crate::solve::engines::highs::ModelStatus;
use crate::test_support::{Dice, Size, Sketch, lowered, random_roster};
use crate::ward::{Roster, Shape};

const ENCODINGS: [Encoding; 2] = [Encoding::Changes, Encoding::Literals];

/// Each limit of a random ward in a programme of its own, with its cost and its breach in the
/// roster that the programme is written around.
fn each_limit(seed: u64, price: BreachCost, mut check: impl FnMut(&Programme, &LinearExpr, i64)) {
    let (_, model) = lowered(seed, Size { nurses: 2, days: 9, shifts: 3, rules: 6 });
    let dice = &mut Dice::new(seed);
    let roster = random_roster(dice, &model, &model.domains);
    let encoding = dice.pick(&ENCODINGS);
    let builder = || ProgrammeBuilder::new(&model, &model.domains, roster.clone(), encoding);
    for (nurse, terms) in model.rows.iter().enumerate() {
        let line = Timeline::of(&model, &roster, nurse);
        for (term, &limit) in terms.iter().flat_map(|t| t.limits.iter().map(move |l| (&**t, l))) {
            let mut builder = builder();
            let costs = builder.row_limits(nurse, &[(term, limit, price)]);
            check(&builder.programme, &costs[0], limit.breach(line.sum(term)));
        }
    }
    for term in &model.day_terms {
        for &limit in &term.limits {
            let mut builder = builder();
            let cost = builder.day_limit(term, limit, price);
            check(&builder.programme, &cost, limit.breach(day_sum(&model, &roster, term)));
        }
    }
}

/// The first nurse's limits, all of them forbidden.
fn forbidding(model: &Model) -> ProgrammeBuilder<'_> {
    let reference = Roster::all_off(model.nurses(), model.days);
    let mut builder = ProgrammeBuilder::new(model, &model.domains, reference, Encoding::Literals);
    let limits = model.rows[0].iter().flat_map(|term| {
        term.limits.iter().map(move |&limit| (&**term, limit, BreachCost::FORBIDDEN))
    });
    builder.row_limits(0, &limits.collect::<Vec<_>>());
    builder
}

#[test]
fn a_forbidden_limit_shuts_out_just_the_rosters_that_break_it() {
    let (mut kept, mut broken) = (0, 0);
    for seed in 0..150 {
        each_limit(seed, BreachCost::FORBIDDEN, |programme, _, breach| {
            assert_eq!(programme.admits_start(), breach == 0, "ward {seed}");
            assert!(programme.infeasible_row.is_none() || breach > 0, "ward {seed}");
            *(if breach == 0 { &mut kept } else { &mut broken }) += 1;
        });
    }
    assert!(kept > 500 && broken > 500, "{kept} kept and {broken} broken");
}

#[test]
fn a_priced_limit_costs_what_its_shape_charges() {
    for seed in 0..150 {
        let shape = [Shape::PerUnit, Shape::Squared, Shape::Once][seed as usize % 3];
        each_limit(seed, BreachCost::within(1 << 40, 7, shape), |programme, cost, breach| {
            let charged = Charge::Weight(7, shape).penalty(breach);
            assert!(programme.admits_start(), "ward {seed}");
            assert_eq!(cost.at(&programme.start), charged, "ward {seed}");
        });
    }
}

#[test]
fn the_variables_of_the_start_read_back_as_its_roster() {
    for seed in 0..50 {
        each_limit(seed, BreachCost::FORBIDDEN, |programme, _, _| {
            assert_eq!(programme.roster(|at| programme.start[at] == 1), programme.reference);
        });
    }
}

#[test]
fn forbidden_patterns_shorten_each_other() {
    let longest = |rule: &str| {
        let model = Sketch::of(rule).open(1, 7).model;
        let rows = forbidding(&model).programme.rows;
        let limits = rows.iter().filter(|row| !row.is_equation);
        limits.map(|row| row.entries.len()).max()
    };
    // "Off, on, on, off" would have four steps.
    assert_eq!(longest("Run(of: Work, least: 3)"), Some(3));
}

#[test]
fn hours_that_no_shifts_add_up_to_are_refuted_without_branching() {
    let relaxed = |hours: &str| {
        let rule = format!(r#"Hours(least: "{hours}", most: "{hours}")"#);
        let model = Sketch::of(&rule).open(1, 3).model;
        let programme = forbidding(&model).programme;
        let mut highs = programme.relaxation(&vec![0.0; programme.uppers.len()]).unwrap();
        highs.run(|_| ControlFlow::Continue(()))
    };
    // The shifts are paid 7:30 and 10:00.
    assert_eq!(relaxed("17:30"), ModelStatus::Optimal);
    assert_eq!(relaxed("12:00"), ModelStatus::Infeasible);
}
