//! Runs HiGHS on a thread that nobody has to wait for.
//!
//! Some of its steps heed neither a stop nor the time limit, and take seconds on a large ward.

use std::ops::ControlFlow;
use std::thread;
use std::time::Duration;

use crossbeam_channel::{RecvTimeoutError, TryRecvError};

use super::{CallbackEvent, Highs, ModelStatus};

/// The longest that the caller goes without a chance to give up.
const TICK: Duration = Duration::from_millis(10);
/// Branch and bound recurses, and expects the stack of a main thread.
const STACK: usize = 8 << 20;

enum Message<T> {
    Event(CallbackEvent),
    Ended(Option<T>),
}

/// On another thread, solves the programme that `load` makes, and returns what `read` takes from
/// it afterwards. `None` if either of them fails, or if `listen` breaks off first. HiGHS then ends
/// at its next step.
///
/// `listen` is called on this thread with each event of branch and bound, and with `None` while
/// there is none. HiGHS waits for it to return, so a run is the same every time.
pub fn run_detached<T: Send + 'static>(
    load: impl FnOnce() -> Option<Highs> + Send + 'static,
    read: impl FnOnce(&mut Highs, ModelStatus) -> Option<T> + Send + 'static,
    mut listen: impl FnMut(Option<CallbackEvent>) -> ControlFlow<()>,
) -> Option<T> {
    let (sender, messages) = crossbeam_channel::bounded(1);
    let (resume, resumed) = crossbeam_channel::bounded(1);
    let work = move || {
        let mut highs = load()?;
        let mut is_wanted = true;
        let status = highs.run(|event| {
            is_wanted &= match event {
                // Pivots are too many to wait at each.
                CallbackEvent::Pivots(_) => resumed.try_recv() != Err(TryRecvError::Disconnected),
                event => sender.send(Message::Event(event)).is_ok() && resumed.recv().is_ok(),
            };
            if is_wanted { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        });
        is_wanted.then(|| sender.send(Message::Ended(read(&mut highs, status))).ok())?
    };
    thread::Builder::new().stack_size(STACK).spawn(work).ok()?;
    loop {
        match messages.recv_timeout(TICK) {
            Ok(Message::Event(event)) => {
                listen(Some(event)).continue_value()?;
                resume.send(()).ok()?;
            }
            Ok(Message::Ended(result)) => return result,
            Err(RecvTimeoutError::Timeout) => listen(None).continue_value()?,
            Err(RecvTimeoutError::Disconnected) => return None,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::solve::engines::highs::SparseVectors;

    /// Minimises `x` with `2x >= 3`, in integers.
    fn small_programme() -> Option<Highs> {
        let mut highs = Highs::new()?;
        let mut columns = SparseVectors::default();
        columns.push((0.0, 9.0), std::iter::empty());
        highs.add_columns(&[1.0], &columns)?;
        let mut rows = SparseVectors::default();
        rows.push((3.0, f64::INFINITY), [(0, 2.0)].into_iter());
        highs.add_rows(&rows)?;
        highs.make_integer()?;
        Some(highs)
    }

    #[test]
    fn it_returns_what_is_read_from_the_solved_programme() {
        let read = |highs: &mut Highs, status| Some((status, highs.solution()?.values));
        let result = run_detached(small_programme, read, |_| ControlFlow::Continue(()));
        assert_eq!(result, Some((ModelStatus::Optimal, vec![2.0])));
    }

    #[test]
    fn a_caller_that_gives_up_does_not_wait_for_a_step_that_cannot_be_interrupted() {
        let (_gate, opened) = crossbeam_channel::bounded::<()>(0);
        let stuck = move || {
            opened.recv().ok();
            small_programme()
        };
        assert_eq!(run_detached(stuck, |_, status| Some(status), |_| ControlFlow::Break(())), None);
    }
}
