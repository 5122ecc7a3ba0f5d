//! Builds a [`Programme`]. The files beside this one add cells, hits and limits to it.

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
    /// `reference` lies within `domains`. Cells that no limit reads keep their codes from it.
    pub fn new(model: &'a Model, domains: &'a Domains, near: Roster, encoding: Encoding) -> Self {
        let (programme, marks) = (Programme::around(near), FxHashMap::default());
        Self { programme, tag: None, model, domains, encoding, marks }
    }

    pub fn not_positive(&mut self, sum: Sum) {
        self.programme.not_positive(sum, self.tag);
    }

    /// A new variable from 0 to `upper`, whose value in the reference roster is `start`.
    pub fn variable(&mut self, upper: i64, start: i64) -> Sum {
        self.programme.variable(upper, start)
    }

    /// The value of an expression in the reference roster.
    pub fn at_start(&self, sum: &Sum) -> i64 {
        sum.at(&self.programme.start)
    }
}
