//! Random settings on nights, clock time and hours, for a ward that has its shifts and nurses.

use std::sync::Arc;

use super::Dice;
use crate::ward::{
    Cell, Clock, Credit, Minutes, MorningAfter, NightsOf, Owed, OwnHours, Percent, Shift, Times,
    Ward, Weekday, Workload, cells,
};

fn clock(hour: i64) -> Clock {
    Clock::after_midnight(hour * 60)
}

/// The first shift is a night, and `free` shifts may be handed out. A code that finishes the night
/// takes the place of the last of those, so that brute force has no more rosters to try.
pub fn draw(dice: &mut Dice, ward: &mut Ward, free: usize) {
    let belongs = [NightsOf::Starting, NightsOf::Starting, NightsOf::Ending, NightsOf::Both];
    let calendar = &mut ward.calendar;
    calendar.weekend_nights = dice.pick(&belongs);
    calendar.holiday_nights = dice.pick(&belongs);
    // Their clocks go forward on 14 and 28 March, and back on 4 April.
    let zones = ["America/New_York", "Europe/London", "Australia/Sydney"];
    calendar.zone = dice.maybe(0.5, |dice| dice.pick(&zones).to_owned());
    calendar.region = dice.maybe(0.3, |dice| dice.pick(&["DE-BE", "IE", "KR"]).to_owned());
    calendar.holidays_staffed_as = dice.maybe(0.5, |_| Weekday::Sun);
    calendar.not_holidays = dice.several(0..=1, |_| jiff::civil::date(2027, 3, 17));
    ward.hours.owed = dice.pick(&[Owed::CalendarDays, Owed::WorkingDays]);
    ward.hours.full_time = dice.maybe(0.3, |_| Minutes(2310));
    ward.hours.typed = dice.maybe(0.1, |dice| Minutes(ward.period.len() * dice.roll(200..=400)));
    ward.hours.pay_elapsed_time = dice.chance(0.5);
    ward.hours.show_owed = dice.chance(0.5);
    for shift in &mut ward.shifts {
        if !shift.kind.is_working() {
            shift.credit = dice.pick(&[Credit::Fixed, Credit::Contract, Credit::Planned]);
        } else if dice.chance(0.2) {
            shift.paid = None;
            shift.unpaid_break = Minutes(dice.pick(&[0, 30]));
        }
        if shift.code == "L" && dice.chance(0.3) {
            shift.time = Some((clock(8), clock(12)));
            shift.second_part = Some((clock(17), clock(21)));
        }
    }
    if free >= 2 {
        night(dice, ward, free - 1);
    }
    for nurse in Arc::make_mut(&mut ward.nurses) {
        if dice.chance(0.2) {
            let percent = Percent::try_from(dice.pick(&[50.0, 75.0, 66.67])).unwrap();
            nurse.set_workload(Some(Workload::Percent(percent)));
        }
        nurse.hours_owed = dice.maybe(0.05, |dice| Minutes(dice.roll(0..=6000)));
    }
}

fn night(dice: &mut Dice, ward: &mut Ward, spare: usize) {
    let mut second = Shift { code: "M".to_owned(), ..Shift::default() };
    match dice.roll(0..=9) {
        0 => ward.calendar.morning_after = MorningAfter::NoDayOffAfterLongNights,
        1 => {
            ward.calendar.morning_after = MorningAfter::NoDayOff;
            ward.shifts.remove(spare);
        }
        kind @ 2..=3 => {
            if kind == 2 {
                ward.shifts[0].time = Some((clock(21), clock(0)));
                second.time = Some((clock(0), clock(7)));
            }
            ward.shifts[0].second_cell = Some(second.code.clone());
            ward.shifts[spare] = second;
        }
        _ => {}
    }
}

/// Gives some of the pinned shifts times or hours of their own.
pub fn adjust(dice: &mut Dice, ward: &mut Ward) {
    let pinned = ward.pinned().into_iter().filter(|&(cell, code)| {
        ward.shift(code).is_some_and(|shift| shift.time.is_some()) && ward.is_employed(cell)
    });
    let chosen: Vec<Cell> = pinned.map(|(cell, _)| cell).filter(|_| dice.chance(0.3)).collect();
    for cell in chosen {
        let first = (clock(dice.roll(5..=22)), Clock::after_midnight(dice.roll(0..=1439)));
        let own = OwnHours {
            times: dice.maybe(0.8, |_| Times { first, second: None }),
            paid: dice.maybe(0.3, |dice| Minutes(dice.roll(0..=700))),
            absence: dice.maybe(0.3, |_| ("AL".to_owned(), Minutes(225))),
        };
        cells::set_own_hours(ward, &[cell], &own);
    }
}
