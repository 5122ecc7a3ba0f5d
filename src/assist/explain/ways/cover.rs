//! Changes to cover, one date at a time.

use std::collections::BTreeSet;
use std::sync::Arc;

use crate::assist::explain::grouping::grouped;
use crate::assist::explain::must::{Must, Subject};
use crate::model::{DayTerm, Model, Origin, Side};
use crate::text::{Text, say, text};
use crate::ward::{Cover, Day, Days, Level, Priority, Roster, Ward};

/// More changes of one kind than this are summed up instead of being listed.
const MOST_LISTED: usize = 3;

/// A Must of cover that a roster breaks.
pub struct Miss<'a> {
    pub line: usize,
    pub term: &'a DayTerm,
    pub side: Side,
    pub bound: i64,
    pub have: i64,
}

impl<'a> Miss<'a> {
    pub fn all(model: &Model, roster: &Roster, broken: &[&'a Must]) -> Vec<Self> {
        let misses = broken.iter().filter_map(|must| match (&must.subject, must.origin()) {
            (Subject::Day(term), Origin::Cover(line)) => {
                let (side, bound) = (must.limit.side, must.limit.bound);
                Some(Self { line, term, side, bound, have: must.sum(model, roster) })
            }
            _ => None,
        });
        misses.collect()
    }

    pub fn is_short(&self) -> bool {
        self.side == Side::AtLeast && self.have < self.bound
    }
}

/// Changes of one kind on some dates, as a way out tells them.
pub enum Changes {
    /// "2 agency nurses for Night on Tuesday 2 March", for each of a few.
    Listed(Text),
    /// "on 9 days from 2 to 27 March", where there are many.
    Spread(Text),
}

impl Changes {
    pub fn of(ward: &Ward, mut changes: Vec<(Text, Day)>) -> Self {
        changes.sort_by_key(|change| change.1);
        changes.dedup();
        let days: BTreeSet<Day> = changes.iter().map(|change| change.1).collect();
        match (days.first(), days.last()) {
            (Some(&first), Some(&last)) if changes.len() > MOST_LISTED && first < last => {
                let dates = say::days(ward, first..last + 1);
                Self::Spread(text!("change-spread", count = days.len(), dates))
            }
            _ => Self::Listed(Text::and(grouped(changes).into_iter().map(|(what, days)| {
                text!("change-on-dates", what, dates = say::dates(ward, &days))
            }))),
        }
    }
}

/// Moves each limit to what the roster has, on that date alone.
pub fn adjust(ward: &mut Ward, misses: &[Miss<'_>]) -> Vec<Text> {
    let before = ward.clone();
    let mut told = Vec::new();
    for side in [Side::AtLeast, Side::AtMost] {
        let misses = misses.iter().filter(|miss| miss.side == side);
        let mut changes = Vec::new();
        let mut total = 0;
        // One line of cover by the hour has several sums a day, and the worst of them counts.
        for ((line, day), hours) in grouped(misses.map(|miss| ((miss.line, miss.term.day), miss))) {
            let gap = |miss: &&Miss<'_>| (miss.bound - miss.have).abs();
            let Some(worst) = hours.into_iter().max_by_key(gap) else { continue };
            let line = &before.cover[line];
            for dated in dated_lines(ward, line, day) {
                allow(&mut Arc::make_mut(&mut ward.cover)[dated], side, worst.have as u32);
            }
            total += gap(&worst);
            let staffing = say::staffing(ward, line, worst.term.hours, worst.have);
            changes.push((text!("change-to", staffing), day));
        }
        if total > 0 {
            told.push(match Changes::of(ward, changes) {
                Changes::Listed(changes) => text!("way-cover", side, changes),
                Changes::Spread(when) => text!("way-cover-many", side, count = total, when),
            });
        }
    }
    told
}

/// The lines that hold on that date alone for the subject of `like`. A dated line replaces all
/// others, so where there is none yet, each line in force is copied.
fn dated_lines(ward: &mut Ward, like: &Cover, day: Day) -> Vec<usize> {
    let on = Days::Date(ward.period.date(day));
    let mut lines = ward.cover_in_force();
    lines.retain(|&(line, its_day)| its_day == day && ward.cover[line].subject() == like.subject());
    let cover = Arc::make_mut(&mut ward.cover);
    let dated = |(line, _): (usize, Day)| {
        if cover[line].on == on {
            return line;
        }
        cover.push(Cover { on: on.clone(), ..cover[line].clone() });
        cover.len() - 1
    };
    lines.into_iter().map(dated).collect()
}

fn allow(line: &mut Cover, side: Side, have: u32) {
    let is_broken = |Level(count, priority): Level| {
        priority == Priority::Must
            && if side == Side::AtLeast { have < count } else { have > count }
    };
    let outer = if side == Side::AtLeast { &mut line.min } else { &mut line.max };
    if let Some(level) = outer.as_mut().filter(|level| is_broken(**level)) {
        level.0 = have;
    }
    let Some(Level(ideal, below)) = line.ideal else { return };
    let above = line.above_ideal.unwrap_or(below);
    if side == Side::AtLeast && is_broken(Level(ideal, below)) {
        (line.ideal, line.above_ideal) = (Some(Level(ideal, Priority::AlmostMust)), Some(above));
    } else if side == Side::AtMost && is_broken(Level(ideal, above)) {
        line.above_ideal = Some(Priority::AlmostMust);
    }
}
