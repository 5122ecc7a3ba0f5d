//! Looking for cover in the background.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use crossbeam_channel::{Receiver, TryRecvError};

use crate::advice::{Absence, Offers};

/// Dropping it ends the search.
pub struct CoverSearch {
    answer: Receiver<Offers>,
    offers: Option<Offers>,
    cancelled: Arc<AtomicBool>,
}

pub enum Standing<'a> {
    Looking,
    Found(&'a Offers),
    Failed,
}

impl CoverSearch {
    pub fn start(absence: Absence) -> Self {
        let (sender, answer) = crossbeam_channel::bounded(1);
        let cancelled = Arc::new(AtomicBool::new(false));
        let flag = Arc::clone(&cancelled);
        std::thread::spawn(move || sender.send(absence.offers(&flag)).ok());
        Self { answer, offers: None, cancelled }
    }

    pub fn poll(&mut self) -> Standing<'_> {
        let otherwise = match self.answer.try_recv() {
            Ok(offers) => return Standing::Found(self.offers.insert(offers)),
            Err(TryRecvError::Empty) => Standing::Looking,
            Err(TryRecvError::Disconnected) => Standing::Failed,
        };
        self.offers.as_ref().map_or(otherwise, Standing::Found)
    }
}

impl Drop for CoverSearch {
    fn drop(&mut self) {
        self.cancelled.store(true, Ordering::Relaxed);
    }
}
