//! HiGHS behind a safe interface. Every `unsafe` call to it is here.

#![expect(unsafe_code, reason = "HiGHS is called through its C interface")]

use std::any::Any;
use std::ffi::{CStr, c_char, c_int, c_void};
use std::ops::ControlFlow;
use std::panic::{self, AssertUnwindSafe};
use std::ptr::{self, NonNull};

use highs_sys::{self as sys, HighsInt};

use crate::solve::framework::Deadline;

const CALLBACKS: [HighsInt; 4] = [
    sys::kHighsCallbackSimplexInterrupt,
    sys::kHighsCallbackMipInterrupt,
    sys::kHighsCallbackMipImprovingSolution,
    sys::kHighsCallbackCallbackMipUserSolution,
];

/// A programme to be minimised, on the calling thread alone. HiGHS keeps a scheduler for each
/// thread that calls it, so any number of these can run at once.
///
/// `None` from a method means that HiGHS has refused, and the programme is of no more use.
pub struct Highs {
    instance: NonNull<c_void>,
    start: Option<Vec<f64>>,
}

#[derive(Clone, Copy)]
pub enum OptionValue {
    Bool(bool),
    Int(HighsInt),
    Double(f64),
    String(&'static CStr),
}

/// Rows or columns: the bounds and the entries of each.
#[derive(Default)]
pub struct SparseVectors {
    lowers: Vec<f64>,
    uppers: Vec<f64>,
    starts: Vec<HighsInt>,
    indices: Vec<HighsInt>,
    factors: Vec<f64>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ModelStatus {
    Optimal,
    Infeasible,
    Unknown,
}

pub struct Solution {
    pub values: Vec<f64>,
    pub reduced_costs: Vec<f64>,
    pub duals: Vec<f64>,
}

/// What HiGHS reports during a run. Counts are totals so far.
pub enum CallbackEvent {
    /// From the simplex method, in a programme with no integer variables.
    Pivots(u64),
    /// From branch and bound, between its steps. Presolve, each relaxation and each of the smaller
    /// programmes that its heuristics solve are single steps, which only the time limit cuts short.
    /// Nothing cuts short its feasibility jump or its search for the analytic centre.
    Step { pivots: u64, nodes: u64, bound: f64 },
    /// A better solution. A run cannot be ended from here.
    Improved(Vec<f64>),
}

struct CallbackState<'a> {
    callback: &'a mut dyn FnMut(CallbackEvent) -> ControlFlow<()>,
    start: Option<Vec<f64>>,
    /// A panic must not unwind through C++, so it waits here for the run to end.
    panic: Option<Box<dyn Any + Send>>,
}

impl SparseVectors {
    pub fn push(
        &mut self,
        (lower, upper): (f64, f64),
        entries: impl Iterator<Item = (usize, f64)>,
    ) {
        self.lowers.push(lower);
        self.uppers.push(upper);
        self.starts.push(self.indices.len() as HighsInt);
        for (index, factor) in entries {
            self.indices.push(index as HighsInt);
            self.factors.push(factor);
        }
    }
}

impl Highs {
    pub fn new() -> Option<Self> {
        // SAFETY: it takes nothing, and what it gives is destroyed once, on drop.
        let instance = NonNull::new(unsafe { sys::Highs_create() })?;
        let mut highs = Self { instance, start: None };
        highs.set(c"output_flag", OptionValue::Bool(false));
        highs.set(c"threads", OptionValue::Int(1));
        Some(highs)
    }

    pub fn set(&mut self, option: &CStr, setting: OptionValue) {
        let raw = self.raw();
        let name = option.as_ptr();
        // SAFETY: the strings end in a zero.
        let status = unsafe {
            match setting {
                OptionValue::Bool(flag) => sys::Highs_setBoolOptionValue(raw, name, flag.into()),
                OptionValue::Int(number) => sys::Highs_setIntOptionValue(raw, name, number),
                OptionValue::Double(number) => sys::Highs_setDoubleOptionValue(raw, name, number),
                OptionValue::String(word) => {
                    sys::Highs_setStringOptionValue(raw, name, word.as_ptr())
                }
            }
        };
        debug_assert!(accepted(status).is_some(), "HiGHS refuses {option:?}");
    }

    /// Makes a run end by itself when the deadline's time is up.
    pub fn limit_time(&mut self, deadline: &Deadline) {
        if let Some(time) = deadline.real_time_left() {
            self.set(c"time_limit", OptionValue::Double(time.as_secs_f64()));
        }
    }

    pub fn add_rows(&mut self, rows: &SparseVectors) -> Option<()> {
        // SAFETY: three of the arrays have a value for each row, and two for each entry.
        accepted(unsafe {
            sys::Highs_addRows(
                self.raw(),
                rows.starts.len() as HighsInt,
                rows.lowers.as_ptr(),
                rows.uppers.as_ptr(),
                rows.indices.len() as HighsInt,
                rows.starts.as_ptr(),
                rows.indices.as_ptr(),
                rows.factors.as_ptr(),
            )
        })
    }

    pub fn add_columns(&mut self, costs: &[f64], columns: &SparseVectors) -> Option<()> {
        assert_eq!(costs.len(), columns.starts.len());
        // SAFETY: four of the arrays have a value for each column, and two for each entry.
        accepted(unsafe {
            sys::Highs_addCols(
                self.raw(),
                costs.len() as HighsInt,
                costs.as_ptr(),
                columns.lowers.as_ptr(),
                columns.uppers.as_ptr(),
                columns.indices.len() as HighsInt,
                columns.starts.as_ptr(),
                columns.indices.as_ptr(),
                columns.factors.as_ptr(),
            )
        })
    }

    /// Makes every column an integer variable.
    pub fn make_integer(&mut self) -> Option<()> {
        let kinds = vec![sys::VAR_TYPE_INTEGER; self.shape().0];
        let last = kinds.len() as HighsInt - 1;
        // SAFETY: there is a kind for each column.
        accepted(unsafe {
            sys::Highs_changeColsIntegralityByRange(self.raw(), 0, last, kinds.as_ptr())
        })
    }

    /// Puts columns, in rising order, between 0 and new upper bounds.
    pub fn bound(&mut self, changes: &[(usize, f64)]) -> Option<()> {
        let columns: Vec<HighsInt> = changes.iter().map(|change| change.0 as HighsInt).collect();
        let uppers: Vec<f64> = changes.iter().map(|change| change.1).collect();
        let lowers = vec![0.0; changes.len()];
        // SAFETY: the three arrays have a value for each change.
        accepted(unsafe {
            sys::Highs_changeColsBoundsBySet(
                self.raw(),
                changes.len() as HighsInt,
                columns.as_ptr(),
                lowers.as_ptr(),
                uppers.as_ptr(),
            )
        })
    }

    /// Deletes the columns for which `is_kept` is false, and renumbers the rest.
    pub fn retain(&mut self, is_kept: impl Fn(usize) -> bool) -> Option<()> {
        let mut mask: Vec<HighsInt> = (0..self.shape().0).map(|at| (!is_kept(at)).into()).collect();
        // SAFETY: the mask has a value for each column.
        accepted(unsafe { sys::Highs_deleteColsByMask(self.raw(), mask.as_mut_ptr()) })
    }

    /// Gives the next run of branch and bound a solution to start from, once it has presolved.
    ///
    /// `Highs_setSolution` would do so before. But HiGHS 1.16 then drops the values of the columns
    /// that presolve removes, takes what is left for a solution unchecked, and can prune the optimum.
    pub fn start_from(&mut self, values: Vec<f64>) {
        assert_eq!(values.len(), self.shape().0);
        self.start = Some(values);
    }

    /// The numbers of columns and rows that presolve leaves.
    pub fn presolved_shape(&mut self) -> Option<(usize, usize)> {
        let raw = self.raw();
        // SAFETY: these take only the instance.
        unsafe {
            accepted(sys::Highs_presolve(raw))?;
            let (columns, rows) =
                (sys::Highs_getPresolvedNumCol(raw), sys::Highs_getPresolvedNumRow(raw));
            Some((columns as usize, rows as usize))
        }
    }

    /// Solves the programme, unless `callback` breaks off first.
    pub fn run(
        &mut self,
        mut callback: impl FnMut(CallbackEvent) -> ControlFlow<()>,
    ) -> ModelStatus {
        let raw = self.raw();
        let start = self.start.take();
        let mut state = CallbackState { callback: &mut callback, start, panic: None };
        // SAFETY: HiGHS calls back only on this thread and within the run, which `state`
        // outlives.
        let status = unsafe {
            sys::Highs_setCallback(raw, Some(on_callback), (&raw mut state).cast());
            for kind in CALLBACKS {
                sys::Highs_startCallback(raw, kind);
            }
            sys::Highs_run(raw);
            for kind in CALLBACKS {
                sys::Highs_stopCallback(raw, kind);
            }
            sys::Highs_getModelStatus(raw)
        };
        if let Some(panic) = state.panic {
            panic::resume_unwind(panic);
        }
        match status {
            sys::MODEL_STATUS_OPTIMAL => ModelStatus::Optimal,
            sys::MODEL_STATUS_INFEASIBLE => ModelStatus::Infeasible,
            _ => ModelStatus::Unknown,
        }
    }

    pub fn solution(&mut self) -> Option<Solution> {
        let (columns, rows) = self.shape();
        let (mut values, mut reduced_costs) = (vec![0.0; columns], vec![0.0; columns]);
        let mut duals = vec![0.0; rows];
        // SAFETY: two arrays have room for each column and one for each row. The null is skipped.
        accepted(unsafe {
            sys::Highs_getSolution(
                self.raw(),
                values.as_mut_ptr(),
                reduced_costs.as_mut_ptr(),
                ptr::null_mut(),
                duals.as_mut_ptr(),
            )
        })?;
        Some(Solution { values, reduced_costs, duals })
    }

    /// A value about the last run, by its name in HiGHS.
    pub fn info(&mut self, name: &CStr) -> Option<f64> {
        let mut value = f64::NAN;
        // SAFETY: the string ends in a zero.
        let status =
            unsafe { sys::Highs_getDoubleInfoValue(self.raw(), name.as_ptr(), &mut value) };
        (status == sys::STATUS_OK).then_some(value)
    }

    /// The dual ray: a weight for each row, which proves a linear programme infeasible.
    pub fn ray(&mut self) -> Option<Vec<f64>> {
        let (mut has_ray, mut ray) = (0, vec![0.0; self.shape().1]);
        // SAFETY: the array has room for each row.
        unsafe { sys::Highs_getDualRay(self.raw(), &mut has_ray, ray.as_mut_ptr()) };
        (has_ray != 0).then_some(ray)
    }

    /// The numbers of columns and rows.
    fn shape(&mut self) -> (usize, usize) {
        let raw = self.raw();
        // SAFETY: these only read the instance.
        unsafe { (sys::Highs_getNumCol(raw) as usize, sys::Highs_getNumRow(raw) as usize) }
    }

    fn raw(&mut self) -> *mut c_void {
        self.instance.as_ptr()
    }
}

// SAFETY: an instance takes up a thread's scheduler only for the length of a call.
unsafe impl Send for Highs {}

impl Drop for Highs {
    fn drop(&mut self) {
        // SAFETY: nothing else points to the instance.
        unsafe { sys::Highs_destroy(self.raw()) };
    }
}

fn accepted(status: HighsInt) -> Option<()> {
    (status != sys::STATUS_ERROR).then_some(())
}

unsafe extern "C" fn on_callback(
    kind: c_int,
    _: *const c_char,
    report: *const sys::HighsCallbackDataOut,
    reply: *mut sys::HighsCallbackDataIn,
    state: *mut c_void,
) {
    // SAFETY: `state` is the one that `run` has lent, and HiGHS owns the others for this call.
    let given =
        unsafe { (report.as_ref(), reply.as_mut(), state.cast::<CallbackState<'_>>().as_mut()) };
    let (Some(report), Some(reply), Some(state)) = given else { return };
    let event = match kind {
        sys::kHighsCallbackSimplexInterrupt => {
            CallbackEvent::Pivots(report.simplex_iteration_count.max(0) as u64)
        }
        sys::kHighsCallbackMipInterrupt => CallbackEvent::Step {
            pivots: report.mip_total_lp_iterations.max(0) as u64,
            nodes: report.mip_node_count.max(0) as u64,
            bound: report.mip_dual_bound,
        },
        sys::kHighsCallbackCallbackMipUserSolution => {
            reply.user_interrupt = 0;
            let room = reply.user_solution_size as usize;
            if let Some(start) = state.start.take().filter(|start| start.len() == room) {
                // SAFETY: the reply has room for that many values.
                unsafe { ptr::copy_nonoverlapping(start.as_ptr(), reply.user_solution, room) };
                reply.user_has_solution = 1;
            }
            return;
        }
        _ if report.mip_solution.is_null() => return,
        // SAFETY: the solution has that many values, and lasts for this call.
        _ => CallbackEvent::Improved(unsafe {
            std::slice::from_raw_parts(report.mip_solution, report.mip_solution_size as usize)
                .to_vec()
        }),
    };
    let can_end = !matches!(event, CallbackEvent::Improved(_));
    let mut goes_on = false;
    if state.panic.is_none() {
        let callback = AssertUnwindSafe(|| goes_on = (state.callback)(event).is_continue());
        state.panic = panic::catch_unwind(callback).err();
    }
    reply.user_interrupt = (can_end && !goes_on).into();
}
