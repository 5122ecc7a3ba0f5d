//! Making rosters. `docs/architecture.md` has a map of this folder, and `docs/solvers.md` explains
//! the methods. This file lists them.

pub mod engines;
mod framework;
mod methods;
mod papers;
#[cfg(test)]
pub(crate) mod tests;

use crate::text::{Text, text};
use methods::{anneal, auto};
use papers::{jan, lim, rahimian, sadeghilalimi};

#[cfg(test)]
pub use framework::Search;
#[cfg(test)]
pub use framework::TestClock;
pub use framework::{
    Budget, Deadline, Event, Family, Fitness, Job, Outcome, Parameter, ScoreHistory, Solver,
    Status, Steadiness, Task, USUAL_TIME, compare, run,
};
pub use methods::anneal::Anneal;
#[cfg(test)]
pub use tests::Panics;

/// The default first.
pub const FAMILIES: &[Family] = &[
    auto::FAMILY,
    anneal::FAMILY,
    jan::cga::FAMILY,
    jan::ants::FAMILY,
    sadeghilalimi::ga::FAMILY,
    sadeghilalimi::woa::FAMILY,
    sadeghilalimi::sls::FAMILY,
    sadeghilalimi::bnb::FAMILY,
    lim::FAMILY,
    rahimian::hybrid::FAMILY,
    rahimian::ip::FAMILY,
    rahimian::cp::FAMILY,
];

/// Every method, the default first.
pub fn all() -> Vec<&'static dyn Solver> {
    FAMILIES.iter().flat_map(|family| family.methods).copied().collect()
}

/// A name with no variant, such as `ea`, finds the usual one of its family.
pub fn find(name: &str) -> Option<&'static dyn Solver> {
    let is_of_family = |solver: &&dyn Solver| solver.name().split(':').next() == Some(name);
    let exact = all().into_iter().find(|solver| solver.name() == name);
    exact.or_else(|| all().into_iter().find(is_of_family))
}

pub fn family_of(solver: &dyn Solver) -> &'static Family {
    FAMILIES.iter().find(|family| family.has(solver)).unwrap_or(&FAMILIES[0])
}

/// What the window calls a method away from its family: "Cooperative GA: With escape".
pub fn full_title(solver: &dyn Solver) -> Text {
    let family = family_of(solver);
    match family.methods {
        [_] => family.title.clone(),
        _ => text!("method-full-title", family = &family.title, variant = solver.title()),
    }
}
