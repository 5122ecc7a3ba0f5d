//! Undo and redo, by whole copies of the ward. Copies share whatever did not change.

use std::collections::VecDeque;

use super::Gesture;
use crate::text::Text;
use crate::ward::Ward;

const STEPS_KEPT: usize = 1000;

/// Consecutive changes of the same group make one undo step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum UndoGroup {
    Gesture(Gesture),
    /// A search, identified by the revision from which it started.
    Search(u64),
}

struct UndoStep {
    ward: Ward,
    title: Text,
}

#[derive(Default)]
pub struct UndoHistory {
    past: VecDeque<UndoStep>,
    future: VecDeque<UndoStep>,
    open_group: Option<UndoGroup>,
}

impl UndoHistory {
    pub fn record(&mut self, before: Ward, title: Text, group: Option<UndoGroup>) {
        self.future.clear();
        if group.is_none() || group != self.open_group {
            self.past.push_back(UndoStep { ward: before, title });
        }
        if self.past.len() > STEPS_KEPT {
            self.past.pop_front();
        }
        self.open_group = group;
    }

    pub fn undo_title(&self) -> Option<&Text> {
        self.past.back().map(|step| &step.title)
    }

    pub fn redo_title(&self) -> Option<&Text> {
        self.future.back().map(|step| &step.title)
    }

    pub fn undo(&mut self, now: &Ward) -> Option<Ward> {
        self.open_group = None;
        shift(&mut self.past, &mut self.future, now)
    }

    pub fn redo(&mut self, now: &Ward) -> Option<Ward> {
        shift(&mut self.future, &mut self.past, now)
    }
}

fn shift(from: &mut VecDeque<UndoStep>, to: &mut VecDeque<UndoStep>, now: &Ward) -> Option<Ward> {
    let UndoStep { ward, title } = from.pop_back()?;
    to.push_back(UndoStep { ward: now.clone(), title });
    Some(ward)
}
