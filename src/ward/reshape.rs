//! Changes that reach through a whole ward: adding, renaming and removing, and moving the period.

use std::collections::{BTreeSet, HashSet};
use std::sync::Arc;

use super::references::Named;

use super::{Day, MAX_DAYS, Nurse, OFF, Period, Row, Ward};

/// The days that are kept as history where no rule looks back further: five weekends' worth.
const HISTORY_KEPT: Day = 35;

/// Something that goes with a nurse, a shift or a skill that is removed. Most are counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Loss {
    RosterShifts(usize),
    HistoryShifts(usize),
    PublishedShifts(usize),
    Versions(usize),
    PinnedDays(usize),
    Requests(usize),
    Notes(usize),
    CoverLines(usize),
    StaffMentions(usize),
    /// By the rule's position.
    MentionInRule(usize),
    Rule(usize),
}

impl Ward {
    /// The names of one kind, each once, in the ward's order.
    pub fn names(&self, kind: Named) -> Vec<String> {
        let nurses = || self.nurses.iter();
        let names: Vec<&String> = match kind {
            Named::Nurse => nurses().map(|nurse| &nurse.id).collect(),
            Named::Code => self.shifts.iter().map(|shift| &shift.code).collect(),
            Named::Group => self.shifts.iter().flat_map(|shift| &shift.groups).collect(),
            Named::Contract => self.contracts.iter().map(|contract| &contract.name).collect(),
            Named::Team => nurses().map(|nurse| &nurse.team).collect(),
            Named::Skill => (self.skill_groups.iter().map(|group| &group.name))
                .chain(&self.skills)
                .chain(nurses().map(|nurse| &nurse.grade))
                .collect(),
        };
        let mut seen = BTreeSet::new();
        names.into_iter().filter(|name| !name.is_empty() && seen.insert(*name)).cloned().collect()
    }

    /// `stem`, or `stem` with a number if that is taken.
    pub fn fresh_name(&self, kind: Named, stem: &str) -> String {
        let (taken, gap) =
            (self.names(kind), if matches!(kind, Named::Nurse | Named::Code) { "" } else { " " });
        let names =
            [stem.to_owned()].into_iter().chain((2..).map(|number| format!("{stem}{gap}{number}")));
        names.into_iter().find(|name| !taken.contains(name)).unwrap_or_default()
    }

    /// The nurse gets an id that is made from the name.
    pub fn add_nurse(&mut self, nurse: Nurse) {
        let first = nurse
            .name
            .split(|letter: char| !letter.is_alphanumeric())
            .find(|word| !word.is_empty());
        let id = self.fresh_name(Named::Nurse, &first.unwrap_or("nurse").to_lowercase());
        Arc::make_mut(&mut self.nurses).push(Nurse { id, ..nurse });
    }

    /// Makes every reference follow something that has been renamed.
    pub fn follow_renaming(&mut self, kind: Named, old: &str, new: &str) {
        self.visit_references(&mut |named: Named, name: &mut String| {
            if named == kind && name == old {
                new.clone_into(name);
            }
            true
        });
    }

    /// Whether some part of the ward refers to a name.
    pub fn mentions(&self, kind: Named, wanted: &str) -> bool {
        let mut is_found = false;
        self.clone().visit_references(&mut |named: Named, name: &mut String| {
            is_found |= named == kind && name == wanted;
            true
        });
        is_found
    }

    /// Drops every reference to something that is no longer there.
    pub fn drop_loose_ends(&mut self) {
        let kinds =
            [Named::Nurse, Named::Code, Named::Group, Named::Contract, Named::Team, Named::Skill];
        let names = kinds
            .into_iter()
            .flat_map(|kind| self.names(kind).into_iter().map(move |name| (kind, name)));
        let known: HashSet<(Named, String)> =
            names.chain([(Named::Code, OFF.to_owned())]).collect();
        self.visit_references(&mut |kind: Named, name: &mut String| {
            known.contains(&(kind, name.clone()))
        });
    }

    /// What this ward has that `after` lacks, other than nurses and shifts themselves.
    pub fn losses(&self, after: &Self) -> Vec<Loss> {
        let worked = |rows: &[Row]| {
            rows.iter().flat_map(|row| row.1.split_whitespace()).filter(|&c| c != OFF).count()
        };
        let holders = |ward: &Self| {
            ward.nurses.iter().map(|n| n.skills.len() + n.contract.iter().len()).sum::<usize>()
        };
        let published = |ward: &Self| ward.published.as_ref().map_or(0, |it| worked(&it.roster));
        let same_staff = self.nurses.len() == after.nurses.len();
        let lost = |loss: fn(usize) -> Loss, count: &dyn Fn(&Self) -> usize| {
            count(self).checked_sub(count(after)).filter(|&lost| lost > 0).map(loss)
        };
        let counts = [
            lost(Loss::RosterShifts, &|ward| worked(&ward.roster)),
            lost(Loss::HistoryShifts, &|ward| worked(&ward.history)),
            lost(Loss::PublishedShifts, &published),
            lost(Loss::Versions, &|ward| ward.versions.len()),
            lost(Loss::PinnedDays, &|ward| ward.pinned().len()),
            lost(Loss::Requests, &|ward| ward.requests.len()),
            lost(Loss::Notes, &|ward| ward.notes.len()),
            lost(Loss::CoverLines, &|ward| ward.cover.len()),
            lost(Loss::StaffMentions, &holders).filter(|_| same_staff),
        ];
        let mut losses: Vec<Loss> = counts.into_iter().flatten().collect();
        // Rules keep their order, so one pass pairs each with what is left of it.
        let mut left = after.rules.iter().peekable();
        for (position, rule) in self.rules.iter().enumerate() {
            let is_alike = |other: &&super::Rule| {
                std::mem::discriminant(&other.kind) == std::mem::discriminant(&rule.kind)
                    && (&other.label, other.priority) == (&rule.label, rule.priority)
                    && (*other == rule || !self.rules.contains(other))
            };
            match left.next_if(is_alike) {
                Some(other) if other == rule => {}
                Some(_) => losses.push(Loss::MentionInRule(position)),
                None => losses.push(Loss::Rule(position)),
            }
        }
        losses
    }

    /// Moves the period. Each cell keeps its date: days that fall out at the front become history.
    pub fn set_period(&mut self, period: Period) {
        let (old, shift) = (self.clone(), self.period.day(period.first));
        let has_roster = !self.roster.is_empty();
        let (past, known_end) = (old.past(), if has_roster { old.period.len() } else { 0 });
        let rows = |source: &Self, days: &dyn Fn(usize) -> std::ops::Range<Day>| -> Vec<Row> {
            let grid = source.grid();
            let row = |nurse: usize| {
                let line = [&past[nurse], grid.row(nurse)].concat();
                let code = |day: Day| {
                    line.get((day + past[nurse].len() as Day) as usize).copied().unwrap_or_default()
                };
                let codes: Vec<&str> = days(nurse).map(|day| old.code_text(code(day))).collect();
                Row(old.nurses[nurse].id.clone(), codes.join(" ").into())
            };
            (0..old.nurses.len()).map(row).filter(|row| !row.1.is_empty()).collect()
        };
        if shift != 0 {
            let needed = old.rules.iter().map(|rule| rule.kind.look_back()).max().unwrap_or(0);
            let kept = needed.clamp(HISTORY_KEPT.into(), MAX_DAYS.into()) as Day;
            let known = |nurse: usize| (shift - kept).max(-(past[nurse].len() as Day))..shift;
            self.history = if shift <= known_end { rows(&old, &known) } else { Vec::new() };
        }
        self.period = period;
        if shift != 0 || period.len() != old.period.len() {
            // These figures were typed for the old period.
            self.hours.typed = None;
            Arc::make_mut(&mut self.nurses).iter_mut().for_each(|nurse| nurse.hours_owed = None);
        }
        self.benchmark_day.take_if(|date| !(period.first..=period.last).contains(date));
        let overlaps = shift < old.period.len() && shift + period.len() > 0;
        let moved = |source: &Self| rows(source, &|_| shift..shift + period.len());
        self.roster = if has_roster && overlaps { moved(&old) } else { Vec::new() };
        Arc::make_mut(&mut self.versions).retain_mut(|version| {
            version.roster = moved(&old.as_of(version));
            overlaps
        });
        self.published.take_if(|_| !overlaps);
        if let Some(published) = self.published.as_mut().map(Arc::make_mut) {
            let roster = published.roster.clone();
            published.roster = moved(&Self {
                roster,
                pins: Arc::default(),
                adjustments: Arc::default(),
                ..old.clone()
            });
            published.withdrawn.retain(|(_, date)| (period.first..=period.last).contains(date));
        }
        if !self.roster.is_empty() {
            let mut roster = self.grid();
            let is_new = |day: Day| {
                period.days().contains(&day) && !old.period.days().contains(&(day + shift))
            };
            self.pinned()
                .into_iter()
                .filter(|(cell, _)| is_new(cell.day))
                .for_each(|(cell, code)| roster[cell] = code);
            self.set_grid(&roster);
        }
    }
}
