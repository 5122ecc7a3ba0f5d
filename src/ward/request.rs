//! What nurses have asked for.

use std::collections::HashSet;
use std::sync::Arc;

use jiff::civil::Date;
use serde::{Deserialize, Serialize};

use super::{Cell, CodeSet, Codes, Day, Days, Priority, Roster, Ward, is_default};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Request {
    pub nurse: String,
    pub on: Days,
    /// Dates left out of `on`.
    #[serde(default, skip_serializing_if = "is_default")]
    pub except: Vec<Date>,
    pub wish: Wish,
    /// Charged for each day that is refused.
    #[serde(default, skip_serializing_if = "is_default")]
    pub priority: Priority,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Wish {
    For(Codes),
    Against(Codes),
}

impl Wish {
    /// The codes that grant it.
    pub fn granted_by(&self, ward: &Ward) -> CodeSet {
        match self {
            Self::For(codes) => codes.resolve(ward),
            Self::Against(codes) => ward.all_codes() - codes.resolve(ward),
        }
    }
}

impl Request {
    pub fn new(nurse: &str, on: Days, wish: Wish, priority: Priority) -> Self {
        Self { nurse: nurse.to_owned(), on, except: Vec::new(), wish, priority }
    }

    /// Its days in the period. Others are kept for the period in which they fall.
    pub fn days(&self, ward: &Ward) -> Vec<Day> {
        let mut days = self.on.within(ward, ward.period.days());
        days.retain(|&day| !self.except.contains(&ward.period.date(day)));
        days
    }

    /// How many days it asks for while its nurse is on the staff, and how many of them are refused.
    pub fn tally(&self, ward: &Ward, roster: &Roster, nurse: usize) -> (usize, usize) {
        let (employed, granting) = (ward.employed(&ward.nurses[nurse]), self.wish.granted_by(ward));
        let mut days = self.days(ward);
        days.retain(|day| employed.contains(day));
        (
            days.len(),
            days.iter().filter(|&&day| !granting.contains(roster[Cell { nurse, day }])).count(),
        )
    }

    /// Whether some date of it is left, in this period or any other.
    fn has_dates_left(&self, ward: &Ward) -> bool {
        let (Days::Date(first @ last) | Days::Between(first, last)) = self.on else {
            return true;
        };
        (ward.period.day(first)..=ward.period.day(last))
            .any(|day| !self.except.contains(&ward.period.date(day)))
    }
}

impl Ward {
    /// Takes `cells` out of the requests whose wish passes `test`. Their other days stay.
    pub fn withdraw_requests(&mut self, cells: &[Cell], test: impl Fn(&Wish) -> bool) {
        let positions = self.nurse_positions();
        let cells: HashSet<Cell> = cells.iter().copied().collect();
        let trim = |request: &Request| {
            let mut request = request.clone();
            if test(&request.wish) {
                let nurse = positions[request.nurse.as_str()];
                let mut days = request.days(self);
                days.retain(|&day| cells.contains(&Cell { nurse, day }));
                request.except.extend(days.into_iter().map(|day| self.period.date(day)));
            }
            request.has_dates_left(self).then_some(request)
        };
        self.requests = Arc::new(self.requests.iter().filter_map(trim).collect());
    }
}
