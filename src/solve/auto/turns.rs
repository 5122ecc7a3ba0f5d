//! Shares a thread's work among ways of searching, by what each has lately gained.

/// The share that a way keeps when it gains nothing, beside 1 for the one that gains most.
const LEAST_SHARE: f64 = 0.15;
/// A way's record fades by this much with each turn that it has.
const FADING: f64 = 0.9;
/// Gains shrink as the roster gets better, so they also fade with every turn of any way.
const AGEING: f64 = 0.97;

pub struct Turns<W> {
    records: Vec<Record<W>>,
}

struct Record<W> {
    way: W,
    /// Its share beside the others', before any gains.
    weight: f64,
    /// Its work so far, each turn's divided by its share at the time.
    served: f64,
    gain: f64,
    work: f64,
}

impl<W: Copy + PartialEq> Turns<W> {
    pub fn new(ways: impl IntoIterator<Item = (W, f64)>) -> Self {
        let record = |(way, weight)| Record { way, weight, served: 0.0, gain: 0.0, work: 1.0 };
        Self { records: ways.into_iter().filter(|way| way.1 > 0.0).map(record).collect() }
    }

    /// The way that is furthest behind. One that is not open earns no credit by waiting.
    pub fn next(&mut self, is_open: impl Fn(W) -> bool) -> Option<W> {
        let open = self.records.iter().filter(|record| is_open(record.way));
        let (way, served) = open.map(|r| (r.way, r.served)).min_by(|a, b| a.1.total_cmp(&b.1))?;
        self.records.iter_mut().for_each(|record| record.served = record.served.max(served));
        Some(way)
    }

    pub fn note(&mut self, way: W, gain: f64, work: u64) {
        let Some(at) = self.records.iter().position(|record| record.way == way) else { return };
        let work = work as f64;
        for record in &mut self.records {
            record.gain *= AGEING;
        }
        let record = &mut self.records[at];
        (record.gain, record.work) = (FADING * record.gain + gain, FADING * record.work + work);
        let rate = |record: &Record<W>| record.gain / record.work;
        let best = self.records.iter().map(rate).fold(1e-10, f64::max);
        let record = &mut self.records[at];
        record.served += work / (record.weight * (LEAST_SHARE + rate(record) / best));
    }
}
