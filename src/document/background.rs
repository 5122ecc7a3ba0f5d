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

impl<T: Send + 'static> Background<T> {
    pub fn start(work: impl FnOnce(&AtomicBool) -> T + Send + 'static) -> Self {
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
}

impl<T> Drop for Background<T> {
    fn drop(&mut self) {
        self.cancelled.store(true, Ordering::Relaxed);
    }
}
