//! Hands a programme to HiGHS, once.

#![expect(unsafe_code, reason = "HiGHS is called through its C interface")]

use std::ffi::{c_char, c_int, c_void};
use std::ptr::{self, NonNull};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::thread;
use std::time::Duration;

use highs_sys::{self as highs, HighsInt};

use super::Programme;
use crate::advice::why::Patience;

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
        let reply = Highs::new().and_then(|highs| highs.run(&programme, kind, time, &stopped));
        sender.send(reply).ok();
    };
    let reply = thread::Builder::new().spawn(work).ok().and_then(|_| patience.wait(&replies)?);
    stop.store(true, Ordering::Relaxed);
    reply.unwrap_or(Reply::Unknown)
}

struct Highs(NonNull<c_void>);

impl Highs {
    fn new() -> Option<Self> {
        // SAFETY: it takes nothing, and what it gives is destroyed once, on drop.
        NonNull::new(unsafe { highs::Highs_create() }).map(Self)
    }

    fn run(
        self,
        programme: &Programme,
        kind: Kind,
        time: Duration,
        stop: &AtomicBool,
    ) -> Option<Reply> {
        let raw = self.0.as_ptr();
        // SAFETY: the strings end in a zero, and `stop` outlives the instance, which ends here.
        unsafe {
            highs::Highs_setBoolOptionValue(raw, c"output_flag".as_ptr(), 0);
            highs::Highs_setIntOptionValue(raw, c"threads".as_ptr(), 1);
            highs::Highs_setDoubleOptionValue(raw, c"time_limit".as_ptr(), time.as_secs_f64());
            if kind == Kind::Fractional {
                // Presolve would find the programme infeasible without leaving a ray.
                highs::Highs_setStringOptionValue(raw, c"presolve".as_ptr(), c"off".as_ptr());
            }
            highs::Highs_setCallback(raw, Some(interrupt), ptr::from_ref(stop).cast_mut().cast());
            highs::Highs_startCallback(raw, highs::kHighsCallbackSimplexInterrupt);
            highs::Highs_startCallback(raw, highs::kHighsCallbackMipInterrupt);
        }
        self.load(programme, kind)?;
        let (mut values, mut ray) = (vec![0.0; programme.columns], vec![0.0; programme.rows.len()]);
        let (mut has_ray, none) = (0, ptr::null_mut());
        // SAFETY: the arrays have room for each column and each row, and null ones are skipped.
        unsafe {
            highs::Highs_run(raw);
            match highs::Highs_getModelStatus(raw) {
                highs::MODEL_STATUS_OPTIMAL => {
                    highs::Highs_getSolution(raw, values.as_mut_ptr(), none, none, none);
                    Some(Reply::Values(values))
                }
                highs::MODEL_STATUS_INFEASIBLE => {
                    if kind == Kind::Fractional {
                        highs::Highs_getDualRay(raw, &raw mut has_ray, ray.as_mut_ptr());
                    }
                    Some(Reply::Infeasible(if has_ray == 0 { Vec::new() } else { ray }))
                }
                _ => None,
            }
        }
    }

    fn load(&self, programme: &Programme, kind: Kind) -> Option<()> {
        let (columns, rows) = (programme.columns, &programme.rows);
        let (mut starts, mut indices, mut factors) = (Vec::new(), Vec::new(), Vec::new());
        for row in rows {
            starts.push(indices.len() as HighsInt);
            indices.extend(row.entries.iter().map(|entry| entry.0 as HighsInt));
            factors.extend(row.entries.iter().map(|entry| entry.1 as f64));
        }
        let (zeros, ones) = (vec![0.0; columns], vec![1.0; columns]);
        let lowest = vec![f64::NEG_INFINITY; rows.len()];
        let highest: Vec<f64> = rows.iter().map(|row| row.most as f64).collect();
        let (costs, kinds) = match kind {
            Kind::Fractional => (&ones, vec![highs::VAR_TYPE_CONTINUOUS; columns]),
            Kind::Whole => (&zeros, vec![highs::VAR_TYPE_INTEGER; columns]),
        };
        // SAFETY: each array is as long as the count that goes with it, and all are copied.
        let status = unsafe {
            highs::Highs_passMip(
                self.0.as_ptr(),
                columns as HighsInt,
                rows.len() as HighsInt,
                indices.len() as HighsInt,
                highs::MATRIX_FORMAT_ROW_WISE,
                highs::OBJECTIVE_SENSE_MINIMIZE,
                0.0,
                costs.as_ptr(),
                zeros.as_ptr(),
                ones.as_ptr(),
                lowest.as_ptr(),
                highest.as_ptr(),
                starts.as_ptr(),
                indices.as_ptr(),
                factors.as_ptr(),
                kinds.as_ptr(),
            )
        };
        (status != highs::STATUS_ERROR).then_some(())
    }
}

impl Drop for Highs {
    fn drop(&mut self) {
        // SAFETY: nothing else points to the instance.
        unsafe { highs::Highs_destroy(self.0.as_ptr()) };
    }
}

unsafe extern "C" fn interrupt(
    _: c_int,
    _: *const c_char,
    _: *const highs::HighsCallbackDataOut,
    reply: *mut highs::HighsCallbackDataIn,
    stop: *mut c_void,
) {
    // SAFETY: `stop` is the flag that `run` registered, and HiGHS owns `reply` for this call.
    if let (Some(reply), stop) = unsafe { (reply.as_mut(), &*stop.cast::<AtomicBool>()) } {
        reply.user_interrupt = stop.load(Ordering::Relaxed).into();
    }
}
