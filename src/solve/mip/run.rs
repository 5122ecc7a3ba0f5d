//! Branch and cut on a thread that nobody has to wait for.
//!
//! Some of its steps heed neither a stop nor the time limit, and take seconds on a large ward.

use std::ops::ControlFlow;
use std::thread;
use std::time::Duration;

use crossbeam_channel::{Receiver, RecvTimeoutError, Sender};

use crate::solve::highs::{Answer, Highs, News, STACK};

/// The longest that the listener is kept from its clock.
const TICK: Duration = Duration::from_millis(10);

pub enum Report {
    News(News),
    /// HiGHS is still at work.
    Nothing,
    /// It has ended with this solution and this bound.
    Optimal(Vec<f64>, f64),
}

/// HiGHS waits after each piece of news until the next is asked for, so the two threads take turns
/// and the run is the same every time. Once this is dropped, HiGHS ends at its next step.
pub struct Run {
    reports: Receiver<Report>,
    go_on: Sender<()>,
    is_waiting: bool,
}

impl Run {
    /// None if the system refuses a thread.
    pub fn start(mut highs: Highs) -> Option<Self> {
        let ((sender, reports), (go_on, goes_on)) =
            (crossbeam_channel::bounded(1), crossbeam_channel::bounded(1));
        let work = move || {
            let mut is_heard = true;
            let answer = highs.run(|news| {
                is_heard &= sender.send(Report::News(news)).is_ok() && goes_on.recv().is_ok();
                if is_heard { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
            });
            if answer == Answer::Optimal
                && let Some(solution) = highs.solution()
                && let Some(bound) = highs.figure(c"mip_dual_bound")
            {
                sender.send(Report::Optimal(solution.values, bound)).ok();
            }
        };
        thread::Builder::new().stack_size(STACK).spawn(work).ok()?;
        Some(Self { reports, go_on, is_waiting: false })
    }
}

impl Iterator for Run {
    type Item = Report;

    fn next(&mut self) -> Option<Report> {
        if self.is_waiting {
            self.go_on.send(()).ok()?;
        }
        let report = match self.reports.recv_timeout(TICK) {
            Ok(report) => report,
            Err(RecvTimeoutError::Timeout) => Report::Nothing,
            Err(RecvTimeoutError::Disconnected) => return None,
        };
        self.is_waiting = matches!(report, Report::News(_));
        Some(report)
    }
}
