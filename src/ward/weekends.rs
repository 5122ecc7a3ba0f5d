//! Which shifts belong to a weekend or a holiday. A night may belong to the day on which it ends.

use std::ops::Range;

use super::{Code, CodeSet, Codes, Day, Days, Nights, NightsOf, Ward};

/// What working a weekend means in one ward.
#[derive(Clone, Debug)]
pub struct Weekends<'a> {
    ward: &'a Ward,
    /// The codes with which a duty begins. The second cell of a night goes with its first.
    pub duties: CodeSet,
    /// Those of them that end on the next day.
    pub nights: CodeSet,
    /// For each day of a weekend, the codes that are weekend work on it. The day before comes first
    /// if its nights belong to the weekend.
    pub counted: Vec<CodeSet>,
}

impl NightsOf {
    /// Of `codes`, those that belong to a special day when they begin on a day that is special or
    /// not, and whose next day is or is not.
    pub fn belonging(
        self,
        codes: CodeSet,
        nights: CodeSet,
        today: bool,
        tomorrow: bool,
    ) -> CodeSet {
        let has_nights = match self {
            Self::Starting => today,
            Self::Ending => tomorrow,
            Self::Both => today || tomorrow,
        };
        let only_if = |holds: bool, codes: CodeSet| if holds { codes } else { CodeSet::EMPTY };
        only_if(today, codes - nights) | only_if(has_nights, codes & nights)
    }
}

impl<'a> Weekends<'a> {
    pub fn of(ward: &'a Ward) -> Self {
        let duties = Codes::Work.resolve(ward) - Nights::of(ward).tails();
        let nights = ward.overnight_shifts();
        let days = 0..ward.calendar.weekend.len() as Day;
        let on = |day: Day| {
            let (today, tomorrow) = (days.contains(&day), days.contains(&(day + 1)));
            ward.calendar.weekend_nights.belonging(duties, nights, today, tomorrow)
        };
        let eve = Some(on(-1)).filter(|codes| !codes.is_empty());
        Self {
            ward,
            duties,
            nights,
            counted: eve.into_iter().chain(days.clone().map(on)).collect(),
        }
    }

    /// The whole weekends that touch `days`, each with as many days as `counted`.
    pub fn touching(&self, days: Range<Day>) -> Vec<Range<Day>> {
        let weekend = &self.ward.calendar.weekend;
        let length = self.counted.len() as Day;
        let first = weekend.first().map(|first| first.plus(weekend.len() as Day - length));
        first.map(|first| self.ward.weekly_spans(first, length, days)).unwrap_or_default()
    }

    /// The first day of a weekend on which a nurse works it. `code` gives the days that are known.
    pub fn first_worked(
        &self,
        weekend: &Range<Day>,
        code: impl Fn(Day) -> Option<Code>,
    ) -> Option<Day> {
        let mut days = weekend.clone().zip(&self.counted);
        days.find(|(day, counted)| code(*day).is_some_and(|it| counted.contains(it))).map(|it| it.0)
    }
}

impl Ward {
    /// The days of `range` on which some of `codes` count as being on the days `on`, each with those
    /// codes. Only for weekends and holidays does that differ from the dates themselves.
    pub fn counted_on(&self, on: &Days, codes: CodeSet, range: Range<Day>) -> Vec<(Day, CodeSet)> {
        let belong = match on {
            Days::Weekends => self.calendar.weekend_nights,
            Days::Holidays => self.calendar.holiday_nights,
            _ => return on.within(self, range).into_iter().map(|day| (day, codes)).collect(),
        };
        let nights = self.overnight_shifts();
        let codes = codes - Nights::of(self).tails_of(codes);
        let special = on.within(self, range.start..range.end + 1);
        let is_special = |day: Day| special.binary_search(&day).is_ok();
        let days = range.map(|day| {
            (day, belong.belonging(codes, nights, is_special(day), is_special(day + 1)))
        });
        days.filter(|(_, codes)| !codes.is_empty()).collect()
    }
}
