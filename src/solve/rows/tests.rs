//! The pricer against every row of small random wards.

use std::sync::Arc;

use super::absorb::absorb;
use super::counter::Toll;
use super::layout::Layout;
use super::{Brief, OWN_MUST, QUICK, RowOptimiser, Scratch};
use crate::score::{Score, row_score};
use crate::solve::effort::Effort;
use crate::solve::meter::Meter;
use crate::solve::tests::ENDLESS;
use crate::test_support::Sketch;
use crate::test_support::{Dice, Size, every_roster, held_down, lowered};
use crate::ward::Code;

/// One nurse's pricer, and each row with its true cost and whether the upper bound admits it.
struct Case {
    rows: RowOptimiser,
    all: Vec<(Vec<Code>, f64, bool)>,
    dice: Dice,
}

fn case(seed: u64) -> Case {
    let mut dice = Dice::new(seed);
    let (days, shifts) = (dice.pick(&[3, 7, 10, 16]), dice.roll(1..=3));
    let (_, model) = lowered(seed, Size { nurses: 2, days, shifts, rules: dice.roll(1..=16) });
    let (roster, domains) = held_down(&mut dice, &model, &[0], 600);
    let rosters = every_roster(&roster, &domains);
    let with_penalty = dice.chance(0.85);
    let counted =
        |score: Score| Score { penalty: score.penalty * i64::from(with_penalty), ..score };
    let scores: Vec<Score> = rosters.iter().map(|r| counted(row_score(&model, r, 0))).collect();
    let least = scores.iter().copied().min().unwrap();
    let some = dice.pick(&scores);
    let ceiling = dice.pick(&[least, some, Score { penalty: i64::MAX, ..least }]);

    let brief =
        Brief { nurse: 0, cells: domains.row(0), ceiling, with_penalty, most_edges: 1 << 20 };
    let rows = RowOptimiser::new(&model, &brief, &mut Effort::new(&Meter::start(ENDLESS))).unwrap();
    let all = rosters.iter().zip(scores).map(|(roster, score)| {
        let cost = (score.hard_nurse - ceiling.hard_nurse) as f64 * OWN_MUST + score.penalty as f64;
        let is_admitted =
            score.hard_nurse <= ceiling.hard_nurse && score.penalty <= ceiling.penalty;
        (roster.row(0)[rows.days.clone()].to_vec(), cost, is_admitted)
    });
    Case { all: all.collect(), rows, dice }
}

impl Case {
    /// Handles each resource in a random way, which must never change an answer.
    fn shuffle_counters(&mut self) {
        let Self { rows, dice, .. } = self;
        let mut lane = None;
        for (number, counter) in rows.counters.iter().enumerate() {
            match dice.roll(0..=3) {
                0 => {
                    let meter = Meter::start(ENDLESS);
                    let effort = &mut Effort::new(&meter);
                    rows.graph =
                        Arc::new(absorb(&rows.graph, number, counter, 1 << 20, effort).unwrap());
                    rows.is_absorbed[number] = true;
                }
                1 if lane.is_none() => lane = Some((number, counter)),
                2 => rows.tolls[number] = Toll::new(counter, dice.roll(-30.0..=30.0)),
                _ => {}
            }
        }
        rows.corridor = None;
        rows.layout = Arc::new(Layout::new(&rows.graph, lane));
    }

    fn check_costs(&self, seed: u64) {
        for (codes, cost, is_admitted) in &self.all {
            let told = self.rows.cost(codes);
            assert!(
                told == Some(*cost) || told.is_none() && !is_admitted,
                "ward {seed}: {codes:?}"
            );
        }
    }

    /// Tells whether the search left a gap between its bound and its row.
    fn check_search(&mut self, seed: u64, widest: usize, scratch: &mut Scratch) -> bool {
        let (codes, scale) = (self.rows.codes, self.dice.pick(&[0.0, 3.0, 300.0]));
        let price = |_| match self.dice.chance(0.02) {
            true => f64::INFINITY,
            false => scale * self.dice.roll(-1.0..=1.0),
        };
        let prices: Vec<f64> = (0..self.rows.days.len() * codes).map(price).collect();
        let value = |(row, cost, _): &(Vec<Code>, f64, bool)| {
            cost + prices.chunks(codes).zip(row).map(|(day, code)| day[code.index()]).sum::<f64>()
        };
        let least = self.all.iter().filter(|row| row.2).map(value).fold(f64::INFINITY, f64::min);
        let below = self.dice.pick(&[f64::INFINITY, f64::INFINITY, least + 1.0, least - 1.0]);
        let meter = Meter::start(ENDLESS);
        let found =
            self.rows.cheapest(&prices, below, widest, scratch, &mut Effort::new(&meter)).unwrap();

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
fn a_wide_search_finds_the_cheapest_row_however_counters_are_dealt_with() {
    let (mut scratch, mut with_counters) = (Scratch::default(), 0);
    for seed in 0..400 {
        let mut case = case(seed);
        for is_shuffled in [false, true] {
            if is_shuffled {
                case = self::case(seed);
                case.shuffle_counters();
            }
            case.check_costs(seed);
            for _ in 0..4 {
                assert!(!case.check_search(seed, 4000, &mut scratch), "ward {seed} left a gap");
            }
        }
        with_counters += usize::from(case.rows.counters.len() > 1);
    }
    assert!(with_counters > 100, "only {with_counters} wards have several counters");
}

#[test]
fn a_narrow_search_still_gives_a_valid_bound() {
    let (mut scratch, mut gaps) = (Scratch::default(), 0);
    for seed in 400..700 {
        let mut case = case(seed);
        for widest in [0, 0, 6, 6] {
            gaps += usize::from(case.check_search(seed, widest, &mut scratch));
        }
    }
    assert!(gaps > 50, "only {gaps} searches were cut short");
}

/// Twenty compulsory lates leave the balance further behind than any row can make up.
#[test]
fn a_sum_that_must_fall_before_it_can_rise_has_a_sound_corridor() {
    let ward = Sketch::new()
        .rule(r#"Balance(of: Shift("E"), with: Shift("L"), within: 2)"#, "Must")
        .rule(r#"Run(of: Shift("E"), most: 1)"#, "Must")
        .asks(r#"For(Shift("L")), priority: Must"#, &Vec::from_iter(1..=20));
    let model = ward.open(1, 42).model;
    let (cells, ceiling) = (model.domains.row(0), Score::ZERO);
    let brief = Brief { nurse: 0, cells, ceiling, with_penalty: true, most_edges: 1 << 20 };
    let meter = Meter::start(ENDLESS);
    let (effort, scratch) = (&mut Effort::new(&meter), &mut Scratch::default());
    let mut rows = RowOptimiser::new(&model, &brief, effort).unwrap();
    let prices = vec![0.0; rows.days.len() * model.codes];
    assert!(rows.cheapest(&prices, f64::INFINITY, QUICK, scratch, effort).unwrap().row.is_none());
}
