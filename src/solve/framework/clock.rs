//! The time that deadlines go by. Tests use a clock that they control.

#[cfg(test)]
use std::sync::{Arc, Condvar, Mutex};
use std::time::{Duration, Instant};

#[derive(Clone, Debug)]
pub enum SearchClock {
    /// Real time since this moment.
    System(Instant),
    #[cfg(test)]
    Test(Arc<TestClock>),
}

impl SearchClock {
    pub fn system() -> Self {
        Self::System(Instant::now())
    }

    pub fn now(&self) -> Duration {
        match self {
            Self::System(origin) => origin.elapsed(),
            #[cfg(test)]
            Self::Test(clock) => clock.read(),
        }
    }

    pub fn is_real(&self) -> bool {
        matches!(self, Self::System(_))
    }
}

/// Its time is `step` for each reading so far, plus whatever it has been advanced by.
#[cfg(test)]
#[derive(Debug, Default)]
pub struct TestClock {
    step: Duration,
    advanced: Mutex<Duration>,
    readings: Mutex<u32>,
    was_read: Condvar,
}

#[cfg(test)]
impl TestClock {
    /// A clock that moves only when it is advanced.
    pub fn stopped() -> Arc<Self> {
        Arc::default()
    }

    pub fn ticking(step: Duration) -> Arc<Self> {
        Arc::new(Self { step, ..Self::default() })
    }

    pub fn advance(&self, time: Duration) {
        *self.advanced.lock().unwrap() += time;
    }

    pub fn readings(&self) -> u32 {
        *self.readings.lock().unwrap()
    }

    /// Blocks until other threads have read it `count` more times.
    pub fn wait_for_readings(&self, count: u32) {
        let readings = self.readings.lock().unwrap();
        let wanted = *readings + count;
        drop(self.was_read.wait_while(readings, |readings| *readings < wanted));
    }

    fn read(&self) -> Duration {
        let mut readings = self.readings.lock().unwrap();
        let now = *self.advanced.lock().unwrap() + self.step * *readings;
        *readings += 1;
        self.was_read.notify_all();
        now
    }
}
