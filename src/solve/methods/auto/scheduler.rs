//! Adaptive operator selection by weighted fair queueing.
//!
//! Each operator has a virtual time, and the one with the lowest runs next. With `rate` as its
//! recent gain for each unit of work:
//!
//! ```text
//! virtual_time += work / (weight * (LEAST_SHARE + rate / best_rate))
//! ```

/// The share that an operator keeps when it gains nothing. The one that gains most has 1 more.
const LEAST_SHARE: f64 = 0.15;
/// Gains shrink as the roster improves, so past ones decay over about this fraction of all the work
/// so far.
const MEMORY: f64 = 0.1;

pub struct AdaptiveScheduler<W> {
    records: Vec<OperatorRecord<W>>,
    work: f64,
}

struct OperatorRecord<W> {
    operator: W,
    /// Its share relative to the others, before any gains.
    weight: f64,
    /// Its work so far, each run's divided by its share at the time.
    virtual_time: f64,
    gain: f64,
    work: f64,
}

impl<W: Copy + PartialEq> AdaptiveScheduler<W> {
    pub fn new(operators: impl IntoIterator<Item = (W, f64)>) -> Self {
        let record = |(operator, weight)| OperatorRecord {
            operator,
            weight,
            virtual_time: 0.0,
            gain: 0.0,
            work: 0.0,
        };
        Self { records: operators.into_iter().map(record).collect(), work: 1.0 }
    }

    /// The available operator with the lowest virtual time. One that is unavailable saves up no
    /// credit.
    pub fn next(&mut self, is_available: impl Fn(W) -> bool) -> Option<W> {
        let open = self.records.iter().filter(|record| is_available(record.operator));
        let (operator, virtual_time) =
            open.map(|r| (r.operator, r.virtual_time)).min_by(|a, b| a.1.total_cmp(&b.1))?;
        self.records
            .iter_mut()
            .for_each(|record| record.virtual_time = record.virtual_time.max(virtual_time));
        Some(operator)
    }

    pub fn record_run(&mut self, operator: W, gain: f64, work: u64) {
        let Some(at) = self.records.iter().position(|record| record.operator == operator) else {
            return;
        };
        let work = work as f64;
        self.work += work;
        let memory = MEMORY * self.work;
        let fading = (-work / memory).exp();
        for record in &mut self.records {
            (record.gain, record.work) = (fading * record.gain, fading * record.work);
        }
        self.records[at].gain += gain;
        self.records[at].work += work;
        // The constant lets the rate of an idle operator decay, which a plain ratio would not.
        let rate = |record: &OperatorRecord<W>| record.gain / (record.work + memory / 20.0);
        let best = self.records.iter().map(rate).fold(1e-10, f64::max);
        let record = &mut self.records[at];
        record.virtual_time += work / (record.weight * (LEAST_SHARE + rate(record) / best));
    }
}

#[cfg(test)]
mod tests {
    use super::AdaptiveScheduler;

    /// How often each of two operators runs, if only `gaining` gains.
    fn shares(
        scheduler: &mut AdaptiveScheduler<usize>,
        gaining: usize,
        count: usize,
    ) -> [usize; 2] {
        let mut shares = [0; 2];
        for _ in 0..count {
            let operator = scheduler.next(|_| true).unwrap();
            scheduler.record_run(operator, f64::from(operator == gaining), 1000);
            shares[operator] += 1;
        }
        shares
    }

    #[test]
    fn work_follows_gains_but_no_operator_starves() {
        let mut scheduler = AdaptiveScheduler::new([(0, 1.0), (1, 1.0)]);
        let [gaining, idle] = shares(&mut scheduler, 0, 100);
        assert!(gaining > 80 && idle > 5, "{gaining} and {idle}");
        let [idle, gaining] = shares(&mut scheduler, 1, 300);
        assert!(gaining > 200 && idle > 15, "{gaining} and {idle}");
    }
}
