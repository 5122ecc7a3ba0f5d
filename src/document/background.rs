//! A question that is worked out on another thread.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use crossbeam_channel::{Receiver, TryRecvError};

/// Dropping it cancels the work.
pub struct Background<T> {
    channel: Receiver<T>,
    answer: Option<T>,
    cancelled: Arc<AtomicBool>,
}

pub enum Standing<'a, T> {
    Working,
    Done(&'a T),
    /// The work panicked.
    Failed,
}

#[derive(Debug, thiserror::Error)]
#[error("This stopped unexpectedly. Your ward is unharmed.")]
pub struct Panicked;

impl<T: Send + 'static> Background<T> {
    pub fn start(work: impl FnOnce(&Arc<AtomicBool>) -> T + Send + 'static) -> Self {
        let (sender, channel) = crossbeam_channel::bounded(1);
        let cancelled = Arc::new(AtomicBool::new(false));
        let flag = Arc::clone(&cancelled);
        std::thread::spawn(move || sender.send(work(&flag)).ok());
        Self { channel, answer: None, cancelled }
    }

    pub fn poll(&mut self) -> Standing<'_, T> {
        let otherwise = match self.channel.try_recv() {
            Ok(answer) => return Standing::Done(self.answer.insert(answer)),
            Err(TryRecvError::Empty) => Standing::Working,
            Err(TryRecvError::Disconnected) => Standing::Failed,
        };
        self.answer.as_ref().map_or(otherwise, Standing::Done)
    }

    /// Gives up the answer, once there is one.
    pub fn take(&mut self) -> Option<Result<T, Panicked>> {
        match self.poll() {
            Standing::Working => None,
            _ => Some(self.answer.take().ok_or(Panicked)),
        }
    }
}

impl<T> Drop for Background<T> {
    fn drop(&mut self) {
        self.cancelled.store(true, Ordering::Relaxed);
    }
}
