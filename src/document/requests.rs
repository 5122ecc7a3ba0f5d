//! Turning a selection into requests.

use std::sync::Arc;

use crate::ward::{Cell, Codes, Days, Priority, Request, Ward, Weekday, Wish};

/// A request, before it has a nurse and days.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RequestTemplate {
    pub wish: Wish,
    pub priority: Priority,
    /// Repeats it on the same weekdays, every so many weeks.
    pub every_weeks: Option<u8>,
}

impl Default for RequestTemplate {
    fn default() -> Self {
        Self { wish: Wish::For(Codes::Off), priority: Priority::Normal, every_weeks: None }
    }
}

impl RequestTemplate {
    /// Adds it on `cells`, which must be sorted. It replaces requests there that say the same or
    /// the opposite.
    pub(super) fn add(&self, ward: &mut Ward, cells: &[Cell]) {
        let rows = cells.chunk_by(|a, b| a.nurse == b.nurse);
        let added: Vec<(usize, Request)> = rows.flat_map(|row| self.of_row(ward, row)).collect();
        let reached: Vec<Cell> = (added.iter())
            .flat_map(|&(nurse, ref request)| {
                request.days(ward).into_iter().map(move |day| Cell { nurse, day })
            })
            .collect();
        let before = ward.clone();
        let granted = self.wish.granted_by(ward);
        ward.withdraw_requests(&reached, |other| {
            let other = other.granted_by(&before);
            other == granted || !other.meets(granted)
        });
        Arc::make_mut(&mut ward.requests).extend(added.into_iter().map(|(_, request)| request));
    }

    fn of_row(&self, ward: &Ward, row: &[Cell]) -> Vec<(usize, Request)> {
        let nurse = row[0].nurse;
        let period = ward.period;
        let days = match self.every_weeks {
            Some(weeks) => {
                let selected =
                    |weekday: &Weekday| row.iter().any(|c| period.weekday(c.day) == *weekday);
                let days = Weekday::ALL.into_iter().filter(selected).collect();
                vec![Days::Repeating { days, weeks, from: period.date(row[0].day), until: None }]
            }
            None => (row.chunk_by(|a, b| a.is_eve_of(*b)))
                .map(|run| Days::span(period.date(run[0].day), period.date(run[run.len() - 1].day)))
                .collect(),
        };
        let id = &ward.nurses[nurse].id;
        let request = |on: Days| (nurse, Request::new(id, on, self.wish.clone(), self.priority));
        days.into_iter().map(request).collect()
    }
}
