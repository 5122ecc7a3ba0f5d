//! A linear programme in HiGHS that is kept warm between changes.

#![expect(unsafe_code, reason = "HiGHS is called through its C interface")]

use std::ffi::{CStr, c_char, c_int, c_void};
use std::ptr::{self, NonNull};

use highs_sys::{self as highs, HighsInt};

use crate::solve::effort::{Effort, Over};

const PRIMAL: HighsInt = 4;
const DUAL: HighsInt = 1;

/// Minimises over columns between 0 and an upper bound each, with every row an equation.
pub struct Lp {
    highs: NonNull<c_void>,
    rows: usize,
    /// For each column, its number of entries.
    lengths: Vec<usize>,
    /// Whether it is new or bounds have changed since it was solved, which suits the dual simplex.
    is_rebounded: bool,
}

pub struct Variable {
    pub cost: f64,
    pub upper: f64,
    pub entries: Vec<(usize, f64)>,
}

pub struct Solution {
    pub values: Vec<f64>,
    pub reduced_costs: Vec<f64>,
    pub duals: Vec<f64>,
}

/// Spends a run's work as it goes, so that a stop is noticed.
struct Watch<'a, 'b> {
    effort: &'a mut Effort<'b>,
    /// The work of one pivot.
    pivot: usize,
    pivots: usize,
    spent: Result<(), Over>,
}

unsafe extern "C" fn after_pivot(
    _: c_int,
    _: *const c_char,
    report: *const highs::HighsCallbackDataOut,
    answer: *mut highs::HighsCallbackDataIn,
    watch: *mut c_void,
) {
    // SAFETY: `watch` is the one that `solve` has lent, and HiGHS owns the other two for this call.
    let given =
        unsafe { (report.as_ref(), answer.as_mut(), watch.cast::<Watch<'_, '_>>().as_mut()) };
    let (Some(report), Some(answer), Some(watch)) = given else { return };
    let pivots = report.simplex_iteration_count.max(0) as usize;
    let new = pivots.saturating_sub(std::mem::replace(&mut watch.pivots, pivots));
    watch.spent = watch.spent.and_then(|()| watch.effort.spend(new * watch.pivot));
    answer.user_interrupt = watch.spent.is_err().into();
}

impl Lp {
    /// Empty rows that must add up to `sides`.
    pub fn new(sides: &[f64]) -> Option<Self> {
        // SAFETY: it takes nothing, and what it gives is destroyed once, on drop.
        let highs = NonNull::new(unsafe { highs::Highs_create() })?;
        let mut lp = Self { highs, rows: sides.len(), lengths: Vec::new(), is_rebounded: true };
        lp.set(c"threads", 1);
        lp.set(c"simplex_scale_strategy", 0);
        lp.set(c"simplex_dual_edge_weight_strategy", 1);
        let (count, sides) = (sides.len() as HighsInt, sides.as_ptr());
        // SAFETY: the strings end in a zero, both bounds have `count` values, and no entry is read.
        let status = unsafe {
            highs::Highs_setBoolOptionValue(lp.raw(), c"output_flag".as_ptr(), 0);
            highs::Highs_setStringOptionValue(lp.raw(), c"presolve".as_ptr(), c"off".as_ptr());
            highs::Highs_addRows(
                lp.raw(),
                count,
                sides,
                sides,
                0,
                ptr::null(),
                ptr::null(),
                ptr::null(),
            )
        };
        (status != highs::STATUS_ERROR).then_some(lp)
    }

    /// `None` here and below means that HiGHS has refused, and the programme is of no more use.
    pub fn add(&mut self, columns: &[Variable]) -> Option<()> {
        let costs: Vec<f64> = columns.iter().map(|column| column.cost).collect();
        let uppers: Vec<f64> = columns.iter().map(|column| column.upper).collect();
        let lowers = vec![0.0; columns.len()];
        let (mut starts, mut rows, mut values) = (Vec::new(), Vec::new(), Vec::new());
        for column in columns {
            starts.push(rows.len() as HighsInt);
            rows.extend(column.entries.iter().map(|entry| entry.0 as HighsInt));
            values.extend(column.entries.iter().map(|entry| entry.1));
        }
        // SAFETY: four of the arrays have a value for each column, and two for each entry.
        let status = unsafe {
            highs::Highs_addCols(
                self.raw(),
                columns.len() as HighsInt,
                costs.as_ptr(),
                lowers.as_ptr(),
                uppers.as_ptr(),
                rows.len() as HighsInt,
                starts.as_ptr(),
                rows.as_ptr(),
                values.as_ptr(),
            )
        };
        self.lengths.extend(columns.iter().map(|column| column.entries.len()));
        (status != highs::STATUS_ERROR).then_some(())
    }

    /// Gives columns, in rising order, new upper bounds.
    pub fn bound(&mut self, changes: &[(usize, f64)]) -> Option<()> {
        let columns: Vec<HighsInt> = changes.iter().map(|change| change.0 as HighsInt).collect();
        let uppers: Vec<f64> = changes.iter().map(|change| change.1).collect();
        let (count, lowers) = (changes.len() as HighsInt, vec![0.0; changes.len()]);
        self.is_rebounded |= count > 0;
        // SAFETY: the three arrays have `count` values each.
        let status = unsafe {
            highs::Highs_changeColsBoundsBySet(
                self.raw(),
                count,
                columns.as_ptr(),
                lowers.as_ptr(),
                uppers.as_ptr(),
            )
        };
        (status != highs::STATUS_ERROR).then_some(())
    }

    /// Deletes the columns that `is_kept` refuses. The others close up.
    pub fn retain(&mut self, is_kept: impl Fn(usize) -> bool) -> Option<()> {
        let columns = 0..self.lengths.len();
        let mut mask: Vec<HighsInt> = columns.clone().map(|at| (!is_kept(at)).into()).collect();
        // SAFETY: the mask has a value for each column.
        let status = unsafe { highs::Highs_deleteColsByMask(self.raw(), mask.as_mut_ptr()) };
        self.lengths = columns.filter(|&at| is_kept(at)).map(|at| self.lengths[at]).collect();
        (status != highs::STATUS_ERROR).then_some(())
    }

    /// Gives up if the simplex method stalls.
    pub fn solve(&mut self, effort: &mut Effort<'_>) -> Result<Option<Solution>, Over> {
        let entries: usize = self.lengths.iter().sum();
        let pivot = 5000 + entries + self.rows * self.rows / 4;
        effort.spend(100_000 + 15 * pivot)?;
        let strategy = if std::mem::take(&mut self.is_rebounded) { DUAL } else { PRIMAL };
        self.set(c"simplex_strategy", strategy);
        self.set(c"simplex_iteration_limit", (10 * self.rows + 1000) as HighsInt);
        let mut watch = Watch { effort, pivot, pivots: 0, spent: Ok(()) };
        // SAFETY: HiGHS calls back only on this thread and within the run, which `watch` outlives.
        let status = unsafe {
            highs::Highs_setCallback(self.raw(), Some(after_pivot), (&raw mut watch).cast());
            highs::Highs_startCallback(self.raw(), highs::kHighsCallbackSimplexInterrupt);
            highs::Highs_run(self.raw());
            highs::Highs_stopCallback(self.raw(), highs::kHighsCallbackSimplexInterrupt);
            highs::Highs_getModelStatus(self.raw())
        };
        watch.spent?;
        Ok((status == highs::MODEL_STATUS_OPTIMAL).then(|| self.solution()).flatten())
    }

    fn solution(&mut self) -> Option<Solution> {
        // SAFETY: these only read the instance.
        let shape =
            unsafe { (highs::Highs_getNumCol(self.raw()), highs::Highs_getNumRow(self.raw())) };
        let (mut values, mut duals) = (vec![0.0; shape.0 as usize], vec![0.0; shape.1 as usize]);
        let (mut reduced_costs, mut sums) = (values.clone(), duals.clone());
        // SAFETY: the first two arrays have room for each column, and the others for each row.
        let status = unsafe {
            highs::Highs_getSolution(
                self.raw(),
                values.as_mut_ptr(),
                reduced_costs.as_mut_ptr(),
                sums.as_mut_ptr(),
                duals.as_mut_ptr(),
            )
        };
        let is_sound = status != highs::STATUS_ERROR && duals.iter().all(|dual| dual.is_finite());
        is_sound.then_some(Solution { values, reduced_costs, duals })
    }

    fn set(&mut self, option: &CStr, value: HighsInt) {
        // SAFETY: the string ends in a zero.
        unsafe { highs::Highs_setIntOptionValue(self.raw(), option.as_ptr(), value) };
    }

    fn raw(&mut self) -> *mut c_void {
        self.highs.as_ptr()
    }
}

impl Drop for Lp {
    fn drop(&mut self) {
        // SAFETY: nothing else points to the instance.
        unsafe { highs::Highs_destroy(self.raw()) };
    }
}
