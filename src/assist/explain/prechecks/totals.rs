//! Weeks and periods that need more shifts or hours than the staff can give.

use std::collections::BTreeSet;
use std::ops::Range;

use super::supply::{Measure, Supply};
use super::{Openings, Pool};
use crate::assist::explain::Finding;
use crate::model::Origin;
use crate::text::{Text, say, text};
use crate::ward::{Cell, Codes, Day, Ward};

struct StretchShortage<'a> {
    pool: &'a Pool<'a>,
    days: Range<Day>,
    in_minutes: bool,
    needed: i64,
    given: i64,
    limiting: BTreeSet<Origin>,
}

pub fn short(ward: &Ward, openings: &Openings<'_>, pools: &[Pool<'_>]) -> Vec<Finding> {
    let supplies = Supply::all(openings);
    let open = openings.musts.frozen..ward.period.len();
    let weeks = ward.weeks(open.clone()).into_iter();
    let weeks = weeks.map(|week| week.start.max(open.start)..week.end.min(open.end));
    let mut shorts: Vec<StretchShortage<'_>> = Vec::new();
    for days in weeks.chain([open.clone()]).filter(|days| days.len() > 1) {
        for pool in pools {
            let is_part = |short: &&StretchShortage<'_>| {
                (days.start <= short.days.start && short.days.end <= days.end)
                    && short.pool.is_within(pool)
            };
            let told = shorts.iter().filter(is_part).map(|short| match short.in_minutes {
                true => 1,
                false => short.needed - short.given,
            });
            let told: i64 = told.sum();
            let count = |in_minutes| {
                StretchShortage::of(ward, openings, &supplies, pool, &days, in_minutes)
            };
            // Report it only if it is larger than the shortages within it together.
            shorts.extend(match count(false) {
                Some(short) => (short.needed - short.given > told).then_some(short),
                None => (told == 0 && pool.codes.len() > 1).then(|| count(true)).flatten(),
            });
        }
    }
    shorts.iter().map(|short| short.finding(ward)).collect()
}

impl<'a> StretchShortage<'a> {
    /// None unless the stretch lacks more than its single days do, which are reported already.
    fn of(
        ward: &Ward,
        openings: &Openings<'_>,
        supplies: &[Supply<'_>],
        pool: &'a Pool<'a>,
        days: &Range<Day>,
        in_minutes: bool,
    ) -> Option<Self> {
        let amounts = if in_minutes { &pool.minutes } else { &pool.shifts };
        let needed: i64 = days.clone().map(|day| amounts[day as usize]).sum();
        let measure = Measure { ward, codes: pool.codes, in_minutes };
        let (mut given, mut limiting) = (0, BTreeSet::new());
        for &nurse in pool.nurses.iter().take_while(|_| needed > 0) {
            given += supplies[nurse].most(&measure, days, &mut limiting);
            if given >= needed {
                return None;
            }
        }
        let possible = days.clone().map(|day| {
            let can = |&&nurse: &&usize| openings.get(Cell { nurse, day }).meets(pool.codes);
            let (able, day) = (pool.nurses.iter().filter(can).count() as i64, day as usize);
            match able < pool.shifts[day] {
                true => able * i64::from(!in_minutes),
                false => amounts[day],
            }
        });
        (possible.sum::<i64>() > given).then(|| Self {
            pool,
            days: days.clone(),
            in_minutes,
            needed,
            given,
            limiting,
        })
    }

    fn finding(&self, ward: &Ward) -> Finding {
        let Self { pool, needed, given, .. } = *self;
        let is_every_shift = ward.ward_shifts().is_subset(pool.codes);
        let what = match self.in_minutes {
            true if is_every_shift => say::duration(needed),
            true => text!(
                "hours-of",
                hours = say::duration(needed),
                codes = say::codes(ward, pool.codes)
            ),
            false if is_every_shift && pool.codes != Codes::nights().resolve(ward) => {
                text!("count-shifts", count = needed, number = needed)
            }
            false => say::count(ward, needed, pool.codes),
        };
        let given = if self.in_minutes { say::duration(given) } else { given.into() };
        let mut titles: Vec<Text> = Vec::new();
        for &origin in &self.limiting {
            let title = text!("quoted", text = say::heading(ward, origin));
            titles.extend((!titles.contains(&title)).then_some(title));
        }
        let sentence = text!(
            "finding-stretch-short",
            when = say::during(ward, &self.days),
            what,
            count = needed,
            has_skill = pool.skill.is_some(),
            skill = pool.skill.unwrap_or_default(),
            given,
            rules = titles.len(),
            titles = say::some_of(titles),
        );
        Finding { sentence, cells: Vec::new(), days: self.days.clone() }
    }
}
