//! What nurses have asked for.

use std::collections::HashSet;
use std::sync::Arc;

use jiff::civil::Date;
use serde::{Deserialize, Serialize};

use super::{Cell, Code, CodeSet, Codes, Day, Days, Priority, Roster, Ward, is_default};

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

    /// Leave and sickness refuse nothing: a wish for shifts lapses while the nurse is away.
    pub fn refused_by(&self, ward: &Ward) -> CodeSet {
        let not_away = ward.codes_where(|shift| shift.kind.is_working()) | Code::OFF.into();
        not_away - self.granted_by(ward)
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

    /// Whether it is refused, on each day on which its nurse is on the staff and it has not lapsed.
    pub fn verdicts(&self, ward: &Ward, roster: &Roster, nurse: usize) -> Vec<(Day, bool)> {
        let (granting, refusing) = (self.wish.granted_by(ward), self.wish.refused_by(ward));
        let employed = ward.employed(&ward.nurses[nurse]);
        let verdict = |day: Day| {
            let code = roster[Cell { nurse, day }];
            (granting | refusing).contains(code).then(|| (day, refusing.contains(code)))
        };
        self.days(ward)
            .into_iter()
            .filter(|day| employed.contains(day))
            .filter_map(verdict)
            .collect()
    }

    /// How many verdicts it has, and how many of them are refusals.
    pub fn tally(&self, ward: &Ward, roster: &Roster, nurse: usize) -> (usize, usize) {
        let verdicts = self.verdicts(ward, roster, nurse);
        (verdicts.len(), verdicts.iter().filter(|&&(_, is_refused)| is_refused).count())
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
