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

/// A column beside the roster, in the window and in the workbook.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TotalColumn {
    Hours,
    Balance,
    Nights,
    Weekends,
}

impl TotalColumn {
    /// The columns that say something about this ward.
    pub fn of(ward: &Ward) -> Vec<Self> {
        let has_contracts = ward.nurses.iter().any(|nurse| ward.weekly_hours(nurse).is_some());
        let wanted = [
            Some(Self::Hours),
            has_contracts.then_some(Self::Balance),
            (!Codes::nights().resolve(ward).is_empty()).then_some(Self::Nights),
            (!ward.calendar.weekend.is_empty()).then_some(Self::Weekends),
        ];
        wanted.into_iter().flatten().collect()
    }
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
