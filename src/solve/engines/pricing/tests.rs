//! The pricer against every row of small random wards.

use std::sync::Arc;

use super::multiplier::Multiplier;
use super::state_expansion::expand_states;
use super::table_layout::TableLayout;
use super::{HEURISTIC_WIDTH, NURSE_MUST_COST, Pricer, PricingProblem, Scratch};
use crate::score::{Score, row_score};
use crate::solve::framework::{Deadline, WorkCounter};
use crate::test_support::{Dice, Size, Sketch, every_roster, held_down, lowered};
use crate::ward::Code;

/// One nurse's pricer, and each row with its true cost and whether the upper bound admits it.
struct Case {
    pricer: Pricer,
    all: Vec<(Vec<Code>, f64, bool)>,
    dice: Dice,
}

fn case(seed: u64) -> Case {
    let mut dice = Dice::new(seed);
    let days = dice.pick(&[3, 7, 10, 16]);
    let shifts = dice.roll(1..=3);
    let (_, model) = lowered(seed, Size { nurses: 2, days, shifts, rules: dice.roll(1..=16) });
    let (roster, domains) = held_down(&mut dice, &model, &[0], 600);
    let rosters = every_roster(&roster, &domains);
    let with_penalty = dice.chance(0.85);
    let counted =
        |score: Score| Score { penalty: score.penalty * i64::from(with_penalty), ..score };
    let scores: Vec<Score> = rosters.iter().map(|r| counted(row_score(&model, r, 0))).collect();
    let least = scores.iter().copied().min().unwrap();
    let some = dice.pick(&scores);
    let upper_bound = dice.pick(&[least, some, Score { penalty: i64::MAX, ..least }]);

    let problem = PricingProblem {
        nurse: 0,
        cells: domains.row(0),
        upper_bound,
        with_penalty,
        max_edges: 1 << 20,
    };
    let pricer = Pricer::new(&model, &problem, &mut WorkCounter::new(&Deadline::never())).unwrap();
    let all = rosters.iter().zip(scores).map(|(roster, score)| {
        let cost = (score.hard_nurse - upper_bound.hard_nurse) as f64 * NURSE_MUST_COST
            + score.penalty as f64;
        let is_admitted =
            score.hard_nurse <= upper_bound.hard_nurse && score.penalty <= upper_bound.penalty;
        (roster.row(0)[pricer.days.clone()].to_vec(), cost, is_admitted)
    });
    Case { all: all.collect(), pricer, dice }
}

impl Case {
    /// Handles each resource in a random way, which must never change an answer.
    fn shuffle_resources(&mut self) {
        let Self { pricer, dice, .. } = self;
        let mut dp_resource = None;
        for (number, resource) in pricer.resources.iter().enumerate() {
            match dice.roll(0..=3) {
                0 => {
                    let deadline = Deadline::never();
                    let work_counter = &mut WorkCounter::new(&deadline);
                    pricer.graph = Arc::new(
                        expand_states(&pricer.graph, number, resource, 1 << 20, work_counter)
                            .unwrap(),
                    );
                    pricer.is_in_states[number] = true;
                }
                1 if dp_resource.is_none() => dp_resource = Some((number, resource)),
                2 => {
                    pricer.multipliers[number] = Multiplier::new(resource, dice.roll(-30.0..=30.0))
                }
                _ => {}
            }
        }
        pricer.narrow_layout = None;
        pricer.layout = Arc::new(TableLayout::new(&pricer.graph, dp_resource));
    }

    fn check_costs(&self, seed: u64) {
        for (codes, cost, is_admitted) in &self.all {
            let told = self.pricer.cost(codes);
            assert!(
                told == Some(*cost) || told.is_none() && !is_admitted,
                "ward {seed}: {codes:?}"
            );
        }
    }

    /// Returns whether the search left a gap between its bound and its row.
    fn check_search(&mut self, seed: u64, max_width: usize, scratch: &mut Scratch) -> bool {
        let codes = self.pricer.codes;
        let scale = self.dice.pick(&[0.0, 3.0, 300.0]);
        let price = |_| match self.dice.chance(0.02) {
            true => f64::INFINITY,
            false => scale * self.dice.roll(-1.0..=1.0),
        };
        let prices: Vec<f64> = (0..self.pricer.days.len() * codes).map(price).collect();
        let value = |(row, cost, _): &(Vec<Code>, f64, bool)| {
            cost + prices.chunks(codes).zip(row).map(|(day, code)| day[code.index()]).sum::<f64>()
        };
        let least = self.all.iter().filter(|row| row.2).map(value).fold(f64::INFINITY, f64::min);
        let below = self.dice.pick(&[f64::INFINITY, f64::INFINITY, least + 1.0, least - 1.0]);
        let deadline = Deadline::never();
        let found = self
            .pricer
            .cheapest(&prices, below, max_width, scratch, &mut WorkCounter::new(&deadline))
            .unwrap();

        assert!(found.bound <= least, "ward {seed}: bound {} above {least}", found.bound);
        let mut best = below;
        if let Some(row) = found.row {
            let truth = value(self.all.iter().find(|known| known.0 == row.codes).unwrap());
            assert!((row.value - truth).abs() < 0.01 && row.value < below, "ward {seed}");
            best = row.value;
        }
        found.bound < best - 0.5
    }
}

#[test]
fn a_wide_search_finds_the_cheapest_row_however_resources_are_handled() {
    let mut scratch = Scratch::default();
    let mut with_resources = 0;
    for seed in 0..450 {
        let mut case = case(seed);
        for is_shuffled in [false, true] {
            if is_shuffled {
                case = self::case(seed);
                case.shuffle_resources();
            }
            case.check_costs(seed);
            for _ in 0..4 {
                assert!(!case.check_search(seed, 4000, &mut scratch), "ward {seed} left a gap");
            }
        }
        with_resources += usize::from(case.pricer.resources.len() > 1);
    }
    assert!(with_resources > 100, "only {with_resources} wards have several resources");
}

#[test]
fn a_narrow_search_still_gives_a_valid_bound() {
    let mut scratch = Scratch::default();
    let mut gaps = 0;
    for seed in 400..700 {
        let mut case = case(seed);
        for max_width in [0, 0, 6, 6] {
            gaps += usize::from(case.check_search(seed, max_width, &mut scratch));
        }
    }
    assert!(gaps > 50, "only {gaps} searches were cut short");
}

/// Twenty compulsory lates leave the balance further behind than any row can make up.
#[test]
fn a_sum_that_must_fall_before_it_can_rise_has_a_sound_narrow_layout() {
    let ward = Sketch::new()
        .rule(r#"Balance(of: Shift("E"), with: Shift("L"), within: 2)"#, "Must")
        .rule(r#"Run(of: Shift("E"), most: 1)"#, "Must")
        .asks(r#"For(Shift("L")), priority: Must"#, &Vec::from_iter(1..=20));
    let model = ward.open(1, 42).model;
    let cells = model.domains.row(0);
    let upper_bound = Score::ZERO;
    let problem =
        PricingProblem { nurse: 0, cells, upper_bound, with_penalty: true, max_edges: 1 << 20 };
    let deadline = Deadline::never();
    let work_counter = &mut WorkCounter::new(&deadline);
    let scratch = &mut Scratch::default();
    let mut pricer = Pricer::new(&model, &problem, work_counter).unwrap();
    let prices = vec![0.0; pricer.days.len() * model.codes];
    assert!(
        pricer
            .cheapest(&prices, f64::INFINITY, HEURISTIC_WIDTH, scratch, work_counter)
            .unwrap()
            .row
            .is_none()
    );
}
