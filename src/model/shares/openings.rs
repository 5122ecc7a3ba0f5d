//! What each nurse can really work, and how much.

use std::ops::Range;

use crate::model::Domains;
use crate::model::scope::Facts;
use crate::ward::{
    Cell, Code, CodeSet, Codes, Day, Days, Nurse, Per, Priority, Rule, RuleKind, Ward,
};

/// With fewer weekends in the period, having them all pinned off may be chance.
const WEEKENDS_THAT_SHOW_A_HABIT: usize = 3;

pub struct Openings {
    /// The shifts that each nurse may be given on each day. Second cells of nights are left out.
    pub open: Domains,
    /// The minutes that each nurse has to give to those shifts, or a figure in proportion to them.
    pub minutes: Vec<f64>,
    /// What leave, sickness and study days already count.
    pub minutes_away: Vec<i64>,
    /// Whether a rule holds the nurse to the hours owed.
    pub is_held_to_hours: Vec<bool>,
    /// Whether that is so for anyone. If not, `minutes` are only proportions.
    pub has_contracts: bool,
    /// The part of the hours owed that has to be worked, given how far under them a nurse may be.
    pub least_part: f64,
    pub quotas: Vec<Quota>,
}

/// Limits on how many of some shifts one nurse works in the period.
pub struct Quota {
    pub nurse: usize,
    pub cells: Vec<(Day, CodeSet)>,
    pub least: f64,
    pub most: f64,
    pub is_must: bool,
}

/// A rule or a standing request of this priority is all but always kept.
fn is_binding(priority: Priority) -> bool {
    priority.weight().is_none_or(|weight| Some(weight) >= Priority::High.weight())
}

fn shares_the_load(nurse: &Nurse) -> bool {
    nurse.bank_cost.is_none() && !nurse.supernumerary
}

impl Openings {
    pub fn of(ward: &Ward, facts: &Facts<'_>, domains: &Domains) -> Self {
        let mut openings = Self {
            open: present(ward, facts, domains),
            minutes: Vec::new(),
            minutes_away: vec![0; ward.nurses.len()],
            is_held_to_hours: vec![false; ward.nurses.len()],
            has_contracts: false,
            least_part: 1.0,
            quotas: Vec::new(),
        };
        openings.add_hours(ward, facts, domains);
        for rule in ward.rules.iter().filter(|rule| is_binding(rule.priority) && !rule.switched_off)
        {
            openings.add_rule(ward, facts, rule);
        }
        openings.add_standing_requests(ward);
        openings.add_pinned_weekends(ward, facts, domains);
        openings
    }

    fn add_hours(&mut self, ward: &Ward, facts: &Facts<'_>, domains: &Domains) {
        let mut under = vec![None; ward.nurses.len()];
        for rule in ward.rules.iter().filter(|rule| !rule.switched_off) {
            if let RuleKind::ContractHours { under: Some(hours), .. } = rule.kind {
                for nurse in rule.nurses(ward) {
                    under[nurse] = Some(hours.get().min(under[nurse].unwrap_or(i64::MAX)));
                }
            }
        }
        let fullest =
            ward.nurses.iter().filter_map(|it| ward.weekly_minutes(it)).fold(1.0, f64::max);
        let on_ward = ward.ward_shifts();
        let mut allowance = 0.0;
        for (nurse, entry) in ward.nurses.iter().enumerate() {
            let cells = ward.period.days().map(|day| Cell { nurse, day });
            let fixed = cells.clone().filter_map(|cell| Some((cell, domains[cell].single()?)));
            let away = fixed.filter(|(_, code)| !on_ward.contains(*code));
            self.minutes_away[nurse] =
                away.map(|(cell, code)| facts.timesheet.hours(cell, code).total()).sum();
            let days = cells.filter(|&cell| !self.open[cell].is_empty()).count() as f64;
            let owed =
                ward.minutes_owed(entry).zip(under[nurse]).filter(|_| shares_the_load(entry));
            self.is_held_to_hours[nurse] = owed.is_some();
            self.minutes.push(match owed {
                Some((owed, _)) => (owed - self.minutes_away[nurse]).max(0) as f64,
                None => ward.weekly_minutes(entry).unwrap_or(fullest) * days / 7.0,
            });
            allowance += owed.map_or(0.0, |(_, under)| self.minutes[nurse].min(under as f64));
        }
        self.has_contracts = self.is_held_to_hours.contains(&true);
        // The same part for all, so that shares stay in proportion to contracts.
        self.least_part = (1.0 - allowance / self.minutes.iter().sum::<f64>().max(1.0)).max(0.01);
    }

    fn add_rule(&mut self, ward: &Ward, facts: &Facts<'_>, rule: &Rule) {
        let days = ward.period.days();
        let (codes, on, least, most, per) = match &rule.kind {
            RuleKind::Never { of, on } => (of.resolve(ward), on, None, Some(0), Per::Period),
            RuleKind::Count { of, on, least, most, per } => {
                (of.resolve(ward), on, *least, *most, *per)
            }
            RuleKind::WeekendsWorked { most: Some(most), .. } => {
                let shifts = most.saturating_mul(ward.calendar.weekend.len() as u32);
                (facts.weekends.duties, &Days::Weekends, None, Some(shifts), Per::Period)
            }
            _ => return,
        };
        let cells = ward.counted_on(on, codes, days.clone());
        let stretch = match per {
            Per::Period => days.len() as f64,
            Per::Week | Per::Average(_) => 7.0,
            Per::Rolling(days) => days.into(),
            Per::Month => ward.period.first.days_in_month().into(),
            Per::Block { weeks, .. } => 7.0 * f64::from(weeks),
        };
        for nurse in rule.nurses(ward) {
            if most == Some(0) {
                self.close(nurse, &cells);
            } else if codes.is_subset(ward.ward_shifts())
                || *on == Days::Weekends && !codes.contains(Code::OFF)
            {
                let scale = ward.employed(&ward.nurses[nurse]).len() as f64 / stretch;
                self.quotas.push(Quota {
                    nurse,
                    cells: cells.clone(),
                    least: least.map_or(0.0, |least| scale * f64::from(least)),
                    most: most.map_or(f64::INFINITY, |most| scale * f64::from(most)),
                    is_must: rule.priority == Priority::Must,
                });
            }
        }
    }

    /// A request for some dates only settles when a nurse works. One that recurs says what.
    fn add_standing_requests(&mut self, ward: &Ward) {
        let positions = ward.nurse_positions();
        for request in ward.requests.iter().filter(|request| is_binding(request.priority)) {
            if matches!(request.on, Days::Daily | Days::Weekends | Days::Holidays | Days::Every(_))
            {
                let refused = request.wish.refused_by(ward);
                let cells: Vec<_> =
                    request.days(ward).into_iter().map(|day| (day, refused)).collect();
                self.close(positions[&*request.nurse], &cells);
                // Whoever has asked for weekends off has asked for their nights too.
                if request.on == Days::Weekends {
                    let cells = ward.counted_on(&request.on, refused, ward.period.days());
                    self.close(positions[&*request.nurse], &cells);
                }
            }
        }
    }

    /// A nurse who is pinned off at every weekend does not work them.
    fn add_pinned_weekends(&mut self, ward: &Ward, facts: &Facts<'_>, domains: &Domains) {
        let days = ward.period.days();
        let dates = Days::Weekends.within(ward, days.clone());
        let cells = ward.counted_on(&Days::Weekends, facts.weekends.duties, days.clone());
        let is_habit = ward.weekends(days).len() >= WEEKENDS_THAT_SHOW_A_HABIT;
        for nurse in (0..ward.nurses.len()).filter(|_| is_habit) {
            if dates.iter().all(|&day| !domains[Cell { nurse, day }].meets(facts.weekends.duties)) {
                self.close(nurse, &cells);
            }
        }
    }

    fn close(&mut self, nurse: usize, cells: &[(Day, CodeSet)]) {
        for &(day, codes) in cells {
            let open = &mut self.open[Cell { nurse, day }];
            *open = *open - codes;
        }
    }
}

/// An absence takes a nurse's days out of the sharing, with the days off that are pinned next to it.
/// Any other pin only settles when the nurse works.
fn present(ward: &Ward, facts: &Facts<'_>, domains: &Domains) -> Domains {
    let shifts = (ward.ward_shifts() & ward.free_codes()) - facts.nights.tails();
    let off = Codes::Off.resolve(ward);
    let usual = ward.free_codes();
    let mut open = Domains::uniform(ward, CodeSet::EMPTY);
    for (nurse, entry) in ward.nurses.iter().enumerate().filter(|(_, it)| shares_the_load(it)) {
        let employed: Range<Day> = ward.employed(entry);
        let cells: Vec<Cell> = employed.map(|day| Cell { nurse, day }).collect();
        for stretch in cells.chunk_by(|&a, &b| (domains[a] | domains[b]).is_subset(off)) {
            if stretch.iter().all(|&cell| domains[cell].meets(usual)) {
                stretch.iter().for_each(|&cell| open[cell] = shifts);
            }
        }
    }
    open
}
