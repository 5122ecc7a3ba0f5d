//! What each nurse's row adds up to.

use crate::ward::{Code, CodeSet, Codes, Roster, Ward};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Totals {
    /// Paid and credited time.
    pub minutes: i64,
    /// Minutes above her contract, if she has one, with those carried from before.
    pub balance: Option<i64>,
    pub nights: usize,
    /// Weekends on which she works in the period.
    pub weekends: usize,
}

impl Totals {
    /// One for each nurse.
    pub fn of(ward: &Ward, roster: &Roster) -> Vec<Self> {
        let (nights, work) = (Codes::nights().resolve(ward), Codes::Work.resolve(ward));
        let weekends = ward.weekends(ward.period.days());
        let count =
            |row: &[Code], codes: CodeSet| row.iter().filter(|&&c| codes.contains(c)).count();
        let of = |nurse: usize| {
            let (entry, row) = (&ward.nurses[nurse], roster.row(nurse));
            let minutes = row.iter().map(|&code| ward.paid(code)).sum();
            let weekends = weekends.iter().map(|weekend| {
                &row[weekend.start.max(0) as usize..(weekend.end as usize).min(row.len())]
            });
            Self {
                minutes,
                balance: ward
                    .contract_minutes(entry)
                    .map(|due| minutes - due + entry.carried.hours.get()),
                nights: count(row, nights),
                weekends: weekends.filter(|days| count(days, work) > 0).count(),
            }
        };
        (0..ward.nurses.len()).map(of).collect()
    }
}
