//! What each nurse's row adds up to.

use crate::ward::{Codes, Day, Roster, Timesheet, Ward, Weekends};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Totals {
    /// Paid and credited time.
    pub minutes: i64,
    /// The minutes owed for the period, if the nurse has any.
    pub owed: Option<i64>,
    /// Minutes above those, with the balance that was carried in.
    pub balance: Option<i64>,
    pub nights: usize,
    /// Weekends whose first shift falls in the period.
    pub weekends: usize,
}

/// A column beside the roster, in the window and in the workbook.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TotalColumn {
    Hours,
    Owed,
    Balance,
    Nights,
    Weekends,
}

impl TotalColumn {
    /// The columns that say something about this ward.
    pub fn of(ward: &Ward) -> Vec<Self> {
        let has_contracts = ward.nurses.iter().any(|nurse| ward.minutes_owed(nurse).is_some());

        let wanted = [
            Some(Self::Hours),
            (has_contracts && ward.hours.show_owed).then_some(Self::Owed),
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
        let nights = Codes::nights().resolve(ward);
        let timesheet = Timesheet::of(ward);
        let weekends = Weekends::of(ward);
        let touching = weekends.touching(ward.period.days());
        let past = ward.past();
        let of = |nurse: usize| {
            let (entry, row) = (&ward.nurses[nurse], roster.row(nurse));
            let minutes = timesheet.sum(nurse, row).total();
            let owed = ward.minutes_owed(entry);
            let code = |day: Day| match usize::try_from(day) {
                Ok(day) => row.get(day).copied(),
                Err(_) => past[nurse].iter().rev().nth((-1 - day) as usize).copied(),
            };
            let first_days = touching.iter().filter_map(|it| weekends.first_worked(it, code));
            Self {
                minutes,
                owed,
                balance: owed.map(|owed| minutes - owed + entry.carried.hours.get()),
                nights: row.iter().filter(|&&code| nights.contains(code)).count(),
                weekends: first_days.filter(|&day| day >= 0).count(),
            }
        };
        (0..ward.nurses.len()).map(of).collect()
    }
}
