//! Work that runs on another thread, and whose result the window polls for.

use crate::text::{Language, Text, text};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use crossbeam_channel::{Receiver, TryRecvError};

/// Dropping it cancels the work.
pub struct Background<T> {
    channel: Receiver<T>,
    answer: Option<T>,
    cancelled: Arc<AtomicBool>,
}

pub enum BackgroundState<'a, T> {
    Working,
    Done(&'a T),
    /// The work panicked.
    Failed,
}

#[derive(Debug)]
pub struct Panicked;

impl From<Panicked> for Text {
    fn from(_: Panicked) -> Self {
        text!("document-panicked")
    }
}

impl<T: Send + 'static> Background<T> {
    /// Runs `work` on a new thread that speaks the caller's language. Its flag is set on cancelling.
    pub fn start(work: impl FnOnce(&Arc<AtomicBool>) -> T + Send + 'static) -> Self {
        let (sender, channel) = crossbeam_channel::bounded(1);
        let cancelled = Arc::new(AtomicBool::new(false));
        let flag = Arc::clone(&cancelled);
        let language = Language::current();
        std::thread::spawn(move || {
            language.speak();
            sender.send(work(&flag)).ok()
        });
        Self { channel, answer: None, cancelled }
    }

    pub fn poll(&mut self) -> BackgroundState<'_, T> {
        let otherwise = match self.channel.try_recv() {
            Ok(answer) => return BackgroundState::Done(self.answer.insert(answer)),
            Err(TryRecvError::Empty) => BackgroundState::Working,
            Err(TryRecvError::Disconnected) => BackgroundState::Failed,
        };
        self.answer.as_ref().map_or(otherwise, BackgroundState::Done)
    }

    /// Takes the result, once the work has ended.
    pub fn take(&mut self) -> Option<Result<T, Panicked>> {
        match self.poll() {
            BackgroundState::Working => None,
            _ => Some(self.answer.take().ok_or(Panicked)),
        }
    }
}

impl<T> Drop for Background<T> {
    fn drop(&mut self) {
        self.cancelled.store(true, Ordering::Relaxed);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_work_speaks_the_language_of_the_thread_that_started_it() {
        Language::PSEUDO.speak();
        let work = Background::start(|_| Language::current());
        assert_eq!(work.channel.recv(), Ok(Language::PSEUDO));
    }
}
