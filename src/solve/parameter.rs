//! The settings of a method that its user may change.

use std::ops::RangeInclusive;

use super::Task;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Parameter {
    /// What the command line and `Task::parameters` call it.
    pub name: &'static str,
    /// What the window calls it.
    pub title: &'static str,
    pub about: &'static str,
    pub default: u32,
    pub range: RangeInclusive<u32>,
}

impl Parameter {
    /// What the task sets it to, brought within its range, or else the default.
    pub fn value(&self, task: &Task) -> u32 {
        let within = |&value: &u32| value.clamp(*self.range.start(), *self.range.end());
        task.parameters.get(self.name).map_or(self.default, within)
    }
}
