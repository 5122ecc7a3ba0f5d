//! Hands a programme to HiGHS, once.

use std::ops::ControlFlow;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::thread;
use std::time::Duration;

use crate::assist::explain::Patience;
use crate::solve::highs::{Answer, STACK, Setting};
use crate::solve::linear::Programme;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    /// The linear relaxation, with as little change as can be.
    Fractional,
    /// Any solution in whole numbers.
    Whole,
}

pub enum Reply {
    Values(Vec<f64>),
    /// With a weight for each row that shows it, or none.
    Infeasible(Vec<f64>),
    Unknown,
}

/// HiGHS cannot be interrupted everywhere, so it runs on a thread that nobody has to wait for.
pub fn solve(programme: &Arc<Programme>, kind: Kind, patience: Patience<'_>) -> Reply {
    if patience.is_over() {
        return Reply::Unknown;
    }
    let (programme, time) = (Arc::clone(programme), patience.left());
    let (stop, (sender, replies)) =
        (Arc::new(AtomicBool::new(false)), crossbeam_channel::bounded(1));
    let stopped = Arc::clone(&stop);
    let work = move || {
        sender.send(run(&programme, kind, time, &stopped)).ok();
    };
    let thread = thread::Builder::new().stack_size(STACK).spawn(work);
    let reply = thread.ok().and_then(|_| patience.wait(&replies)?);
    stop.store(true, Ordering::Relaxed);
    reply.unwrap_or(Reply::Unknown)
}

fn run(programme: &Programme, kind: Kind, time: Duration, stop: &AtomicBool) -> Option<Reply> {
    let cost = if kind == Kind::Fractional { 1.0 } else { 0.0 };
    let mut highs = programme.relaxation(&vec![cost; programme.uppers.len()])?;
    highs.set(c"time_limit", Setting::Real(time.as_secs_f64()));
    match kind {
        // Presolve would find the programme infeasible without leaving a ray.
        Kind::Fractional => highs.set(c"presolve", Setting::Word(c"off")),
        Kind::Whole => highs.make_whole()?,
    }
    let answer = highs.run(|_| {
        if stop.load(Ordering::Relaxed) {
            ControlFlow::Break(())
        } else {
            ControlFlow::Continue(())
        }
    });
    match answer {
        Answer::Optimal => Some(Reply::Values(highs.solution()?.values)),
        Answer::Infeasible => {
            let ray = (kind == Kind::Fractional).then(|| highs.ray()).flatten();
            Some(Reply::Infeasible(ray.unwrap_or_default()))
        }
        Answer::Unknown => None,
    }
}
