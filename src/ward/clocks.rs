//! The ward's time zone, and real elapsed time when its clocks change.

use std::ops::Range;

use jiff::tz::TimeZone;

use super::{Day, MAX_DAYS, MINUTES_A_DAY, Ward};

/// The name of this machine's zone, if it has one that a ward can keep.
pub fn system_zone() -> Option<String> {
    TimeZone::try_system().ok()?.iana_name().map(str::to_owned)
}

/// The zones that are named after places, in alphabetical order.
pub fn zones() -> Vec<String> {
    const AREAS: [&str; 9] = [
        "Africa",
        "America",
        "Antarctica",
        "Asia",
        "Atlantic",
        "Australia",
        "Europe",
        "Indian",
        "Pacific",
    ];
    let names = jiff::tz::db().available().map(|name| name.as_str().to_owned());
    let is_place = |name: &String| name.split_once('/').is_some_and(|it| AREAS.contains(&it.0));
    let mut names: Vec<String> = names.filter(is_place).collect();
    names.sort_unstable();
    names
}

/// When the clocks change in and before the period. Times are minutes on the wall clock, counted
/// from the midnight that begins day 0.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct ClockChanges(Vec<ClockChange>);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct ClockChange {
    /// What the clock shows just before.
    at: i64,
    /// Negative when it is put back.
    forward: i64,
}

impl ClockChanges {
    pub fn of(ward: &Ward) -> Self {
        let Some(zone) = ward.zone() else { return Self::default() };
        let first = ward.period.date(-MAX_DAYS).at(0, 0, 0, 0);
        let Ok(since) = zone.to_timestamp(first) else { return Self::default() };
        let origin = ward.period.first.at(0, 0, 0, 0);
        let mut offset = zone.to_offset(since);
        let changes = zone.following(since).map(|transition| {
            let before = std::mem::replace(&mut offset, transition.offset());
            let at = before.to_datetime(transition.timestamp()).duration_since(origin).as_mins();
            ClockChange { at, forward: i64::from(offset.seconds() - before.seconds()) / 60 }
        });
        let end = i64::from(ward.period.len() + 2) * MINUTES_A_DAY;
        Self(changes.take_while(|it| it.at < end).filter(|it| it.forward != 0).collect())
    }

    /// The real minutes between two times on the wall clock. A time that the clock skips is taken
    /// as the moment of the change, and one that it shows twice as the first of the two.
    pub fn elapsed(&self, from: i64, to: i64) -> i64 {
        let skipped = |change: &ClockChange, time: i64| match change.forward {
            forward @ 1.. => (time - change.at).clamp(0, forward),
            back => back * i64::from(time >= change.at),
        };
        to - from - self.0.iter().map(|it| skipped(it, to) - skipped(it, from)).sum::<i64>()
    }

    /// Whether the clocks change on any of these days, or at their last midnight.
    pub fn fall_on(&self, days: Range<Day>) -> bool {
        let [start, end] = [days.start, days.end].map(|day| i64::from(day) * MINUTES_A_DAY);
        self.0.iter().any(|change| (start..=end).contains(&change.at))
    }
}

impl Ward {
    pub fn zone(&self) -> Option<TimeZone> {
        TimeZone::get(self.calendar.zone.as_ref()?).ok().filter(|zone| !zone.is_unknown())
    }
}
