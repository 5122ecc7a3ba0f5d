//! A calendar for each nurse, after RFC 5545.

use std::collections::HashSet;

use icalendar::{Calendar, Class, Component, Event, EventStatus, Property};
use jiff::SignedDuration;

use super::edition::Edition;
use super::names::one_line;
use crate::text::{Text, say, text};
use crate::ward::{Cell, Code, Day, MINUTES_A_DAY, Nights, Shift};

/// A start and an end, in minutes from the midnight that begins a date.
type Span = (i64, i64);

/// In octets, without the line break (section 3.1).
const LONGEST_LINE: usize = 75;

/// What the calendars of one edition have in common.
pub struct Calendars<'a> {
    edition: &'a Edition<'a>,
    first_name: String,
    withdrawn: HashSet<Cell>,
    nights: Nights,
    past: Vec<Vec<Code>>,
    stamp: String,
    description: String,
}

impl<'a> Calendars<'a> {
    pub fn of(edition: &'a Edition<'a>) -> Self {
        // A draft cancels whatever it would cancel if it were issued.
        let mut ward = edition.ward.clone();
        ward.publish(edition.options.now.datetime());
        let published = ward.published.as_deref();
        let positions = ward.nurse_positions();
        let withdrawn = (published.iter().flat_map(|published| &published.withdrawn))
            .map(|(id, date)| Cell { nurse: positions[id.as_str()], day: ward.period.day(*date) });
        let description =
            text!("calendar-description", ward = &ward.name, issue = edition.dated_label());
        Self {
            edition,
            first_name: published.map_or(&ward.name, |published| &published.first_name).clone(),
            withdrawn: withdrawn.collect(),
            nights: Nights::of(&ward),
            past: ward.past(),
            stamp: edition.options.now.timestamp().strftime("%Y%m%dT%H%M%SZ").to_string(),
            description: one_line(&edition.word(description)),
        }
    }

    pub fn write(&self, nurse: usize) -> Vec<u8> {
        let Edition { ward, roster, names, .. } = self.edition;
        let mut calendar = Calendar::empty();
        let name = text!("calendar-name", ward = &ward.name, nurse = &names[nurse]);
        let name = one_line(&self.edition.word(name));
        calendar
            .append_property(("VERSION", "2.0"))
            .append_property(("PRODID", "-//wardrota//wardrota//EN"))
            .append_property(("X-WR-CALNAME", &*name));
        for cell in ward.period.days().map(|day| Cell { nurse, day }) {
            let shift = ward.shift(roster[cell]);
            let spans = self.spans(cell);
            for (part, &span) in spans.iter().enumerate() {
                calendar.push(self.event(cell, part, shift, span));
            }
            for part in spans.len()..self.most_events(cell) {
                calendar.push(self.event(cell, part, None, None));
            }
        }
        // A calendar must hold at least one event (section 3.6). A cancelled one books nothing.
        if calendar.components.is_empty() {
            calendar.push(self.event(Cell { nurse, day: 0 }, 0, None, None));
        }
        refolded(&calendar.to_string()).into_bytes()
    }

    /// One for each of a cell's events, and none for one that takes the whole day. A split shift is
    /// two events. A night in two cells is one, which belongs to the first.
    fn spans(&self, cell: Cell) -> Vec<Option<Span>> {
        let Edition { ward, roster, timesheet, .. } = self.edition;
        let code = roster[cell];
        let [eve, next] = [-1, 1].map(|days| Cell { day: cell.day + days, ..cell });
        let before =
            if cell.day > 0 { Some(roster[eve]) } else { self.past[cell.nurse].last().copied() };
        let is_second_cell = before.and_then(|it| self.nights.second_of(it)) == Some(code);
        let Some(shift) = ward.shift(code).filter(|_| !is_second_cell) else { return Vec::new() };
        let Some(times) = timesheet.times(cell, code).filter(|_| !shift.is_absence()) else {
            return vec![None];
        };
        let mut spans: Vec<Span> = times.parts().collect();
        let second = self.nights.second_of(code);
        let second = second.filter(|&it| next.day == ward.period.len() || roster[next] == it);
        if let Some((last, morning)) =
            spans.last_mut().zip(second.and_then(|it| timesheet.times(next, it)))
        {
            last.1 = MINUTES_A_DAY + morning.span().1;
        }
        spans.into_iter().map(Some).collect()
    }

    /// How many events may have gone out for a cell. Those that it no longer has are cancelled.
    fn most_events(&self, cell: Cell) -> usize {
        let Edition { ward, roster, .. } = self.edition;
        let is_split = |shift: &Shift| shift.second_part.is_some();
        match self.withdrawn.contains(&cell) {
            true => 1 + usize::from(ward.shifts.iter().any(is_split)),
            false if ward.shift(roster[cell]).is_some_and(is_split) && ward.published.is_some() => {
                2
            }
            false => 0,
        }
    }

    /// With no shift, the event is cancelled.
    fn event(&self, cell: Cell, part: usize, shift: Option<&Shift>, span: Option<Span>) -> Event {
        let status = match shift {
            None => EventStatus::Cancelled,
            Some(_) if self.edition.is_draft => EventStatus::Tentative,
            Some(_) => EventStatus::Confirmed,
        };
        let is_busy = shift.is_some_and(|shift| shift.kind.is_working());
        let [start, end] = self.start_and_end(cell.day, span);
        let mut event = Event::new();
        event
            .uid(&self.uid(cell, part))
            .add_property("DTSTAMP", &self.stamp)
            .add_property("SEQUENCE", self.sequence().to_string())
            .summary(&one_line(
                &self.edition.word(shift.map_or(text!("calendar-day-off"), summary)),
            ))
            .description(&self.description)
            .append_property(start)
            .append_property(end)
            .append_property(status)
            .add_property("TRANSP", if is_busy { "OPAQUE" } else { "TRANSPARENT" });
        if shift.is_some_and(Shift::is_absence) {
            // People with whom the nurse shares the calendar are not shown the reason.
            event.append_property(Class::Private);
        }
        event
    }

    /// Times have no zone (section 3.3.5, form 1), so they stay as the ward's clock shows them
    /// when the clocks change.
    fn start_and_end(&self, day: Day, span: Option<Span>) -> [Property; 2] {
        let period = self.edition.ward.period;
        let timed = |key: &str, minutes: i64| {
            let midnight = period.date(day).at(0, 0, 0, 0);
            let time = midnight.saturating_add(SignedDuration::from_mins(minutes));
            Property::new(key, time.strftime("%Y%m%dT%H%M%S").to_string())
        };
        let dated = |key: &str, day: Day| {
            let date = period.date(day).strftime("%Y%m%d").to_string();
            Property::new(key, date).add_parameter("VALUE", "DATE").done()
        };
        match span {
            Some((start, end)) => [timed("DTSTART", start), timed("DTEND", end)],
            None => [dated("DTSTART", day), dated("DTEND", day + 1)],
        }
    }

    /// An event's id depends on the nurse and the date, and not on the shift. Phones match updates
    /// by it, so the way in which it is made must never change.
    fn uid(&self, cell: Cell, part: usize) -> String {
        let part = if part == 0 { "" } else { "-2" };
        let ward = self.edition.ward;
        let owner = fnv1a(&format!("{}\0{}", self.first_name, ward.nurses[cell.nurse].id));
        format!("{}-{owner:016x}{part}@wardrota", ward.period.date(cell.day).strftime("%Y%m%d"))
    }

    /// An event's revision number. Issues get odd numbers and drafts even ones, so that each
    /// replaces whatever came before it.
    fn sequence(&self) -> u32 {
        let twice = self.edition.issue.saturating_mul(2).min(i32::MAX as u32);
        twice - u32::from(!self.edition.is_draft)
    }
}

/// An absence takes the whole day, so any times that it has go into its name.
fn summary(shift: &Shift) -> Text {
    match shift.times().map(say::times_briefly).filter(|_| shift.is_absence()) {
        Some(times) => text!("calendar-absence-with-times", absence = shift.title(), times),
        None => shift.title().into(),
    }
}

/// The FNV-1a hash. Unlike the standard library's, it is the same in every version and on every
/// machine.
fn fnv1a(text: &str) -> u64 {
    let step = |hash: u64, byte: u8| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3);
    text.bytes().fold(0xcbf2_9ce4_8422_2325, step)
}

/// Folds long lines again. `icalendar` does not count the space before the last part of a folded
/// line, which can then be an octet too long.
fn refolded(text: &str) -> String {
    let mut folded = String::with_capacity(text.len());
    for mut line in text.replace("\r\n ", "").split_terminator("\r\n") {
        let mut room = LONGEST_LINE;
        while line.len() > room {
            let (head, rest) = line.split_at(line.floor_char_boundary(room));
            folded.extend([head, "\r\n "]);
            (line, room) = (rest, LONGEST_LINE - 1);
        }
        folded.extend([line, "\r\n"]);
    }
    folded
}
