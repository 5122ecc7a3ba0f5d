//! What is kept while a programme is written.

use rustc_hash::FxHashMap;

use super::hits::{Mark, Step};
use super::{Encoding, Programme, Sum};
use crate::model::{Domains, Model};
use crate::ward::Roster;

pub struct Writer<'a> {
    pub programme: Programme,
    /// Goes on each row that states a limit.
    pub tag: Option<usize>,
    /// Read only for its history.
    pub(super) model: &'a Model,
    pub(super) domains: &'a Domains,
    pub(super) encoding: Encoding,
    /// By nurse and steps.
    pub(super) marks: FxHashMap<(usize, Vec<Step>), Mark>,
}

impl<'a> Writer<'a> {
    /// `near` lies within `domains`. Cells that no limit reads stay as they are in it.
    pub fn new(model: &'a Model, domains: &'a Domains, near: Roster, encoding: Encoding) -> Self {
        let (programme, marks) = (Programme::around(near), FxHashMap::default());
        Self { programme, tag: None, model, domains, encoding, marks }
    }

    pub fn not_positive(&mut self, sum: Sum) {
        self.programme.not_positive(sum, self.tag);
    }

    /// A new variable from 0 to `upper`, which is `start` in the roster at hand.
    pub fn variable(&mut self, upper: i64, start: i64) -> Sum {
        self.programme.variable(upper, start)
    }

    /// What a sum is in the roster at hand.
    pub fn at_start(&self, sum: &Sum) -> i64 {
        sum.at(&self.programme.start)
    }
}
