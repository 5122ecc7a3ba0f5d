//! `anneal`: simulated annealing alone.

use crate::solve::engines::annealing;
use crate::solve::framework::{Family, Search, Solver};
use crate::text::{Text, text};

pub const FAMILY: Family = Family {
    title: text!("method-family-anneal"),
    about: text!("method-family-anneal.about"),
    methods: &[&Anneal],
};

pub struct Anneal;

impl Solver for Anneal {
    fn name(&self) -> &'static str {
        "anneal"
    }

    fn title(&self) -> Text {
        text!("method-anneal")
    }

    fn about(&self) -> Text {
        text!("method-anneal.about")
    }

    fn solve(&self, search: &Search) {
        annealing::anneal(search);
    }
}
