//! Agency nurses for the shifts that are short.
//!
//! An agency row stands for whoever is booked each day. So it is pinned throughout, and no rule
//! applies to it.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::cover::{Changes, Miss};
use crate::assist::explain::grouping::grouped;
use crate::model::Side;
use crate::text::{Text, say, text};
use crate::ward::{Cell, Code, Day, Nights, Nurse, Ward};

/// A shortage beyond this on one shift is a slip in the cover, which no agency could make up.
const MOST_AT_ONCE: i64 = 50;

struct Booking {
    skill: Option<String>,
    day: Day,
    code: Code,
}

/// Takes the shortages that it fills out of `misses`.
pub fn book(ward: &mut Ward, misses: &mut Vec<Miss<'_>>) -> Option<Text> {
    if misses.iter().any(|miss| miss.is_short() && miss.bound - miss.have > MOST_AT_ONCE) {
        return None;
    }
    // Whoever is booked for a skill counts towards plain cover too, so skills are booked first.
    misses.sort_by_key(|miss| ward.cover[miss.line].skill.is_none());
    let nights = Nights::of(ward);
    let mut bookings = Vec::new();
    for at in 0..misses.len() {
        while let Some(booking) = best_booking(ward, misses, &misses[at]) {
            for miss in misses.iter_mut().filter(|miss| booking.fills(ward, miss)) {
                miss.have += 1;
            }
            bookings.push(booking);
        }
    }
    misses.retain(|miss| miss.is_short() || miss.side == Side::AtMost);
    let alike = grouped(bookings.iter().map(|b| ((&b.skill, b.code, b.day), ())));
    let changes = alike.into_iter().map(|((skill, code, day), booked)| {
        let count = booked.len();
        let nurses = match skill {
            Some(skill) => text!("agency-with-skill", count, skill),
            None => text!("agency-nurses", count),
        };
        (text!("agency-for-shift", nurses, shift = say::code(ward, code)), day)
    });
    let told = match Changes::of(ward, changes.collect()) {
        Changes::Listed(bookings) => text!("way-book", bookings),
        Changes::Spread(when) => text!("way-book-many", count = bookings.len(), when),
    };
    for (skill, bookings) in grouped(bookings.iter().map(|booking| (&booking.skill, booking))) {
        let mut rows: Vec<BTreeMap<Day, Code>> = Vec::new();
        for Booking { day, code, .. } in bookings {
            let second = nights.second_of(*code).filter(|_| day + 1 < ward.period.len());
            let cells: Vec<(Day, Code)> = (*day..).zip([*code].into_iter().chain(second)).collect();
            match rows.iter_mut().find(|row| cells.iter().all(|(day, _)| !row.contains_key(day))) {
                Some(row) => row.extend(cells),
                None => rows.push(cells.into_iter().collect()),
            }
        }
        rows.iter().for_each(|row| add_row(ward, skill.as_deref(), row));
    }
    (!bookings.is_empty()).then_some(told)
}

/// The shift that helps with `miss` and with the most other shortages.
fn best_booking(ward: &Ward, misses: &[Miss<'_>], miss: &Miss<'_>) -> Option<Booking> {
    let skill = &ward.cover[miss.line].skill;
    let open = ward.frozen_days()..ward.period.len();
    let parts = miss.term.parts.iter().filter(|part| miss.is_short() && open.contains(&part.day));
    let bookings = parts.flat_map(|part| {
        part.codes.iter().map(|code| Booking { skill: skill.clone(), day: part.day, code })
    });
    // The second cell of a night comes with a booking for its first.
    let nights = Nights::of(ward);
    let bookings =
        bookings.filter_map(|booking| match nights.firsts_of(booking.code).iter().next() {
            Some(code) => Some(Booking { day: booking.day - 1, code, ..booking })
                .filter(|it| open.contains(&it.day)),
            None => Some(booking),
        });
    bookings.min_by_key(|booking| {
        let filled = misses.iter().filter(|miss| booking.fills(ward, miss)).count();
        (usize::MAX - filled, !ward.free_codes().contains(booking.code))
    })
}

impl Booking {
    fn fills(&self, ward: &Ward, miss: &Miss<'_>) -> bool {
        let skill = &ward.cover[miss.line].skill;
        let mut parts = miss.term.parts.iter();
        miss.is_short()
            && (skill.is_none() || *skill == self.skill)
            && parts.any(|part| match part.day - self.day {
                0 => part.codes.contains(self.code),
                1 => part.codes.meets(ward.second_cells_of(self.code.into())),
                _ => false,
            })
    }
}

fn add_row(ward: &mut Ward, skill: Option<&str>, shifts: &BTreeMap<Day, Code>) {
    let (Some(&first), Some(&last)) = (shifts.keys().next(), shifts.keys().last()) else { return };
    let is_new = |id: &String| ward.nurses.iter().all(|nurse| nurse.id != *id);
    let number = (1..).find(|number| is_new(&format!("agency{number}"))).unwrap_or(0);
    let mut nurse = Nurse {
        id: format!("agency{number}"),
        name: text!("agency-name", number).to_string(),
        joins: Some(ward.period.date(first)),
        leaves: Some(ward.period.date(last)),
        bank_cost: Some(0),
        ..Nurse::default()
    };
    if let Some(skill) = skill {
        let group = ward.skill_groups.iter().find(|group| group.name == skill);
        let skill = group.and_then(|group| group.any_of.last()).map_or(skill, String::as_str);
        match ward.skills.iter().any(|known| known == skill) {
            true => nurse.skills.push(skill.to_owned()),
            false => nurse.grade = skill.to_owned(),
        }
    }
    let mut rules = Vec::clone(&ward.rules);
    for rule in rules.iter_mut().filter(|rule| rule.who.includes(ward, &nurse)) {
        rule.except.push(nurse.id.clone());
    }
    ward.rules = Arc::new(rules);
    let (position, mut pinned) = (ward.nurses.len(), ward.pinned());
    Arc::make_mut(&mut ward.nurses).push(nurse);
    let code = |day: Day| shifts.get(&day).copied().unwrap_or(Code::OFF);
    pinned.extend((first..=last).map(|day| (Cell { nurse: position, day }, code(day))));
    ward.set_pinned(&pinned);
}
