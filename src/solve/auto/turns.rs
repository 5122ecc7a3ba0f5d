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

pub struct Turns<W> {
    records: Vec<Record<W>>,
    work: f64,
}

struct Record<W> {
    way: W,
    /// Its share relative to the others, before any gains.
    weight: f64,
    /// Its work so far, each run's divided by its share at the time.
    served: f64,
    gain: f64,
    work: f64,
}

impl<W: Copy + PartialEq> Turns<W> {
    pub fn new(ways: impl IntoIterator<Item = (W, f64)>) -> Self {
        let record = |(way, weight)| Record { way, weight, served: 0.0, gain: 0.0, work: 0.0 };
        Self { records: ways.into_iter().map(record).collect(), work: 1.0 }
    }

    /// The available operator with the lowest virtual time. One that is unavailable saves up no
    /// credit.
    pub fn next(&mut self, is_open: impl Fn(W) -> bool) -> Option<W> {
        let open = self.records.iter().filter(|record| is_open(record.way));
        let (way, served) = open.map(|r| (r.way, r.served)).min_by(|a, b| a.1.total_cmp(&b.1))?;
        self.records.iter_mut().for_each(|record| record.served = record.served.max(served));
        Some(way)
    }

    pub fn note(&mut self, way: W, gain: f64, work: u64) {
        let Some(at) = self.records.iter().position(|record| record.way == way) else { return };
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
        let rate = |record: &Record<W>| record.gain / (record.work + memory / 20.0);
        let best = self.records.iter().map(rate).fold(1e-10, f64::max);
        let record = &mut self.records[at];
        record.served += work / (record.weight * (LEAST_SHARE + rate(record) / best));
    }
}

#[cfg(test)]
mod tests {
    use super::Turns;

    /// How often each of two operators runs, if only `gaining` gains.
    fn shares(turns: &mut Turns<usize>, gaining: usize, count: usize) -> [usize; 2] {
        let mut shares = [0; 2];
        for _ in 0..count {
            let way = turns.next(|_| true).unwrap();
            turns.note(way, f64::from(way == gaining), 1000);
            shares[way] += 1;
        }
        shares
    }

    #[test]
    fn work_follows_gains_but_no_way_starves() {
        let mut turns = Turns::new([(0, 1.0), (1, 1.0)]);
        let [gaining, idle] = shares(&mut turns, 0, 100);
        assert!(gaining > 80 && idle > 5, "{gaining} and {idle}");
        let [idle, gaining] = shares(&mut turns, 1, 300);
        assert!(gaining > 200 && idle > 15, "{gaining} and {idle}");
    }
}
