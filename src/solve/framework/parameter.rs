//! The settings of a method that its user may change.

use std::ops::RangeInclusive;

use super::Task;
use crate::text::Text;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Parameter {
    /// What the command line and `Task::parameters` call it.
    pub name: &'static str,
    /// What the window calls it.
    pub title: Text,
    pub about: Text,
    pub default: u32,
    pub range: RangeInclusive<u32>,
}

impl Parameter {
    pub const fn with_default(mut self, default: u32) -> Self {
        self.default = default;
        self
    }

    pub const fn with_range(mut self, range: RangeInclusive<u32>) -> Self {
        self.range = range;
        self
    }

    /// What the task sets it to, brought within its range, or else the default.
    pub fn value(&self, task: &Task) -> u32 {
        let within = |&value: &u32| value.clamp(*self.range.start(), *self.range.end());
        task.parameters.get(self.name).map_or(self.default, within)
    }
}
