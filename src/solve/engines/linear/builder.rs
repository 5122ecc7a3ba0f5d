//! Builds a [`Programme`]. The files beside this one add cells, hits and limits to it.

use rustc_hash::FxHashMap;

use super::hits::{HitVariable, OpenStep};
use super::{Encoding, LinearExpr, Programme};
use crate::model::{Domains, Model};
use crate::ward::Roster;

pub struct ProgrammeBuilder<'a> {
    pub programme: Programme,
    /// Goes on each row that states a limit.
    pub tag: Option<usize>,
    /// Read only for its history.
    pub(super) model: &'a Model,
    pub(super) domains: &'a Domains,
    pub(super) encoding: Encoding,
    /// By nurse and steps.
    pub(super) hit_variables: FxHashMap<(usize, Vec<OpenStep>), HitVariable>,
}

impl<'a> ProgrammeBuilder<'a> {
    /// `reference` lies within `domains`. Cells that no limit reads keep their codes from it.
    pub fn new(
        model: &'a Model,
        domains: &'a Domains,
        reference: Roster,
        encoding: Encoding,
    ) -> Self {
        let programme = Programme::around(reference);
        let hit_variables = FxHashMap::default();
        Self { programme, tag: None, model, domains, encoding, hit_variables }
    }

    pub fn require_non_positive(&mut self, sum: LinearExpr) {
        self.programme.require_non_positive(sum, self.tag);
    }

    /// A new variable from 0 to `upper`, whose value in the reference roster is `start`.
    pub fn variable(&mut self, upper: i64, start: i64) -> LinearExpr {
        self.programme.variable(upper, start)
    }

    /// The value of an expression in the reference roster.
    pub fn at_start(&self, sum: &LinearExpr) -> i64 {
        sum.at(&self.programme.start)
    }
}
