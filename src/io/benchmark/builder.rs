//! Builds a ward for a benchmark's reader. It remembers where in the file each entry came from, so
//! that errors have a line. It also merges what the benchmarks repeat for each nurse and day, so
//! that the ward stays readable.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use jiff::civil::Date;

use super::value::Declared;
use crate::io::Opened;
use crate::io::error::{FileProblem, Location};
use crate::model::Model;
use crate::text::{Text, say, text};
use crate::ward::{
    Codes, Contract, Cover, Days, Duty, Nurse, Period, Pin, Priority, Request, Rule, Section,
    Shift, SkillGroup, ValidationError, Ward, Weekday, Who, Wish,
};

/// A position in the file's text, in bytes.
pub type Offset = usize;

pub struct WardBuilder<'a> {
    text: &'a str,
    pub ward: Ward,
    /// Where each entry of each section begins.
    offsets: HashMap<&'static str, Vec<Offset>>,
    /// Each rule's index in the ward. The number in the key tells apart the copies of a rule that
    /// one nurse has twice.
    rules: HashMap<(Rule, usize), usize>,
    /// The nurses of each rule.
    nurses_of_rule: Vec<Vec<usize>>,
    covered: HashSet<(Duty, Option<String>, Days)>,
}

impl<'a> WardBuilder<'a> {
    pub fn new(text: &'a str, name: &str, period: Period) -> Result<Self, Text> {
        let ward = Ward::new(name, period);
        ward.validate().map_err(|error| say::fault(&error))?;
        Ok(Self {
            text,
            ward,
            offsets: HashMap::new(),
            rules: HashMap::new(),
            nurses_of_rule: Vec::new(),
            covered: HashSet::new(),
        })
    }

    pub fn shift(&self, id: &str) -> Result<String, Text> {
        Declared::Shift.find(self.ward.shifts.iter().map(|shift| &shift.code), id)
    }

    pub fn nurse(&self, id: &str) -> Result<String, Text> {
        Declared::Employee.find(self.ward.nurses.iter().map(|nurse| &nurse.id), id)
    }

    /// The ward's name for a skill group. In a benchmark a group may have the same ID as a skill,
    /// and in a ward it may not.
    pub fn skill_group_name(&self, id: &str) -> String {
        if self.ward.skills.iter().any(|skill| skill == id) {
            return text!("benchmark-skill-group-name", id).to_string();
        }
        id.to_owned()
    }

    pub fn add_shift(&mut self, at: Offset, shift: Shift) {
        self.record_offset(Section::Shifts, at);
        self.ward.shifts.push(shift);
    }

    pub fn add_skill_group(&mut self, at: Offset, group: SkillGroup) {
        self.record_offset(Section::SkillGroups, at);
        self.ward.skill_groups.push(group);
    }

    pub fn add_contract(&mut self, at: Offset, name: &str) {
        self.record_offset(Section::Contracts, at);
        self.ward.contracts.push(Contract { name: name.to_owned(), weekly_hours: None });
    }

    /// Adds a nurse and the nurse's rules. A rule that an earlier nurse has too is shared, not
    /// added again.
    pub fn add_nurse(&mut self, at: Offset, nurse: Nurse, rules: Vec<(Offset, Rule)>) {
        let position = self.ward.nurses.len();
        self.record_offset(Section::Nurses, at);
        Arc::make_mut(&mut self.ward.nurses).push(nurse);
        let mut copies: HashMap<&Rule, usize> = HashMap::new();
        for (at, rule) in &rules {
            let copy = *copies.entry(rule).and_modify(|copy| *copy += 1).or_default();
            let fresh = self.nurses_of_rule.len();
            let index = *self.rules.entry((rule.clone(), copy)).or_insert(fresh);
            if index == fresh {
                self.record_offset(Section::Rules, *at);
                Arc::make_mut(&mut self.ward.rules).push(rule.clone());
                self.nurses_of_rule.push(Vec::new());
            }
            self.nurses_of_rule[index].push(position);
        }
    }

    /// Adds a line for one date or one weekday. Weekdays with the same figures share a line.
    pub fn add_cover(&mut self, at: Offset, line: Cover) -> Result<(), Text> {
        if !self.covered.insert((line.of.clone(), line.skill.clone(), line.on.clone())) {
            return Err(text!("benchmark-cover-twice"));
        }
        let lines = Arc::make_mut(&mut self.ward.cover);
        if let Days::Every(new) = &line.on {
            for other in lines.iter_mut() {
                let alike = *other == Cover { on: other.on.clone(), ..line.clone() };
                if let (Days::Every(weekdays), true) = (&mut other.on, alike) {
                    weekdays.extend(new);
                    weekdays.sort_by_key(|&weekday| weekday as u8);
                    if weekdays.len() == Weekday::ALL.len() {
                        other.on = Days::Daily;
                    }
                    return Ok(());
                }
            }
        }
        lines.push(line);
        self.record_offset(Section::Cover, at);
        Ok(())
    }

    /// Adds a request, or lengthens the last one if this is its next day.
    pub fn add_request(&mut self, at: Offset, nurse: &str, on: Date, wish: Wish, weight: Priority) {
        let requests = Arc::make_mut(&mut self.ward.requests);
        if let Some(other) = requests.last_mut()
            && (other.nurse.as_str(), &other.wish, other.priority) == (nurse, &wish, weight)
            && let Days::Date(first @ last) | Days::Between(first, last) = other.on
            && last.tomorrow().is_ok_and(|next| next == on)
        {
            other.on = Days::Between(first, on);
        } else {
            requests.push(Request::new(nurse, Days::Date(on), wish, weight));
            self.record_offset(Section::Requests, at);
        }
    }

    /// Adds a pin, or lengthens the last one if this is its next day.
    pub fn add_pin(&mut self, at: Offset, nurse: &str, date: Date, code: &str) {
        let pins = Arc::make_mut(&mut self.ward.pins);
        if let Some(other) = pins.last_mut()
            && (other.nurse.as_str(), other.code.as_str()) == (nurse, code)
            && other.until.unwrap_or(other.date).tomorrow().is_ok_and(|next| next == date)
        {
            other.until = Some(date);
        } else {
            pins.push(Pin { nurse: nurse.to_owned(), date, until: None, code: code.to_owned() });
            self.record_offset(Section::Pins, at);
        }
    }

    pub fn finish(mut self) -> Result<Opened, FileProblem> {
        let who: Vec<Who> =
            self.nurses_of_rule.iter().map(|nurses| who(&self.ward, nurses)).collect();
        for (rule, who) in Arc::make_mut(&mut self.ward.rules).iter_mut().zip(who) {
            rule.who = who;
        }
        let model = Model::new(&self.ward).map_err(|error| self.locate(&error))?;
        Ok(Opened { ward: self.ward, model })
    }

    /// Validates what has been read, so that too many shifts or nurses are refused before every
    /// later entry is looked up among them.
    pub fn check_so_far(&self) -> Result<(), FileProblem> {
        self.ward.validate().map_err(|error| self.locate(&error))
    }

    fn locate(&self, error: &ValidationError) -> FileProblem {
        let offset = || self.offsets.get(error.section.field())?.get(error.entry?);
        let location = offset().map(|&offset| Location::line_after(&self.text[..offset]));
        location.unwrap_or(Location::WholeFile).problem(say::fault(error))
    }

    fn record_offset(&mut self, section: Section, at: Offset) {
        self.offsets.entry(section.field()).or_default().push(at);
    }
}

/// The shortest way to name some shifts.
pub fn any_of(mut shifts: Vec<String>) -> Codes {
    if shifts.len() == 1 { Codes::Shift(shifts.remove(0)) } else { Codes::Shifts(shifts) }
}

/// The shortest way to name some nurses, of whom there is at least one.
fn who(ward: &Ward, nurses: &[usize]) -> Who {
    let contract = ward.nurses[nurses[0]].contract.clone().map(Who::Contract);
    let is_exact = |who: &Who| ward.nurses_where(|nurse| who.includes(ward, nurse)) == nurses;
    [Who::Everyone].into_iter().chain(contract).find(is_exact).unwrap_or_else(|| {
        Who::Nurses(nurses.iter().map(|&nurse| ward.nurses[nurse].id.clone()).collect())
    })
}
