//! What tests share: small wards in few words, seeded random wards, and brute force.

mod brute;
mod dice;
mod rules;
mod settings;
mod sketch;
pub mod source;
mod wards;

pub use brute::{every_roster, held_down};
pub use dice::Dice;
pub use sketch::{Checked, Sketch};
pub use wards::{Size, plain_random_ward, random_ward};

use crate::model::{Domains, Model};
use crate::ward::{Code, Roster, Ward};

pub const SMALL_WARD: &str = include_str!("small_ward.ron");

/// A random ward with its model.
pub fn lowered(seed: u64, size: Size) -> (Ward, Model) {
    let ward = random_ward(seed, size);
    let model = Model::new(&ward).unwrap_or_else(|error| panic!("ward {seed} is refused: {error}"));
    (ward, model)
}

/// A roster within `domains`. Codes tend to repeat, so that long patterns are hit too.
pub fn random_roster(dice: &mut Dice, model: &Model, domains: &Domains) -> Roster {
    let mut roster = Roster::all_off(model.nurses(), model.days);
    let repeats = dice.pick(&[0.0, 0.5, 0.9, 0.99]);
    let mut code = Code::OFF;
    for cell in roster.cells() {
        if !domains[cell].contains(code) || !dice.chance(repeats) {
            code = dice.code(domains[cell]);
        }
        roster[cell] = code;
    }
    roster
}
