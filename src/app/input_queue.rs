//! Holds back input that comes faster than the window can draw.

use std::collections::VecDeque;

use egui::{Event, Key};

use super::action::Action;

/// A command is carried out at the end of its frame. So the keys that follow a shortcut wait for
/// the next frame. That way they reach the dialog or the swap that the shortcut opened, however
/// slow the computer is.
#[derive(Default)]
pub struct InputQueue(VecDeque<Event>);

impl InputQueue {
    /// Leaves only this frame's share in `events`. Returns whether more are waiting.
    pub fn pace(&mut self, events: &mut Vec<Event>) -> bool {
        self.0.extend(events.drain(..));
        let end = self.0.iter().position(may_command).map_or(self.0.len(), |at| at + 1);
        events.extend(self.0.drain(..end));
        !self.0.is_empty()
    }
}

fn may_command(event: &Event) -> bool {
    let Event::Key { key, modifiers, pressed: true, .. } = *event else { return false };
    matches!(key, Key::Enter | Key::Escape) || Action::of_key(key, modifiers).is_some()
}

#[cfg(test)]
mod tests {
    use egui::Modifiers;

    use super::*;

    #[test]
    fn what_follows_a_shortcut_waits_a_frame_and_keeps_its_order() {
        let press = |modifiers, key| Event::Key {
            key,
            physical_key: None,
            pressed: true,
            repeat: false,
            modifiers,
        };
        let [up, down] = [Key::ArrowUp, Key::ArrowDown].map(|key| press(Modifiers::NONE, key));
        let swap = press(Modifiers::COMMAND, Key::E);
        let mut input_queue = InputQueue::default();
        let mut events = vec![up.clone(), swap.clone(), down.clone()];
        assert!(input_queue.pace(&mut events));
        assert_eq!(events, [up.clone(), swap]);
        events = vec![up.clone()];
        assert!(!input_queue.pace(&mut events));
        assert_eq!(events, [down, up]);
    }
}
