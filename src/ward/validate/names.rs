//! Checks that whatever is named exists.

use std::collections::HashSet;

use jiff::civil::Date;

use super::{Check, ensure};
use crate::ward::{Codes, Days, OFF, Ward, Who};

pub struct Names<'a> {
    pub ward: &'a Ward,
    nurses: HashSet<&'a str>,
    codes: HashSet<&'a str>,
    groups: HashSet<&'a str>,
    contracts: HashSet<&'a str>,
    teams: HashSet<&'a str>,
    /// Skills and grades.
    pub skills: HashSet<&'a str>,
}

impl<'a> Names<'a> {
    pub fn of(ward: &'a Ward) -> Self {
        let grades = ward.nurses.iter().map(|nurse| &nurse.grade).filter(|grade| !grade.is_empty());
        Self {
            ward,
            nurses: ward.nurses.iter().map(|nurse| &*nurse.id).collect(),
            codes: ward.shifts.iter().map(|shift| &*shift.code).chain([OFF]).collect(),
            groups: ward.shifts.iter().flat_map(|shift| &shift.groups).map(|g| &**g).collect(),
            contracts: ward.contracts.iter().map(|contract| &*contract.name).collect(),
            teams: ward.nurses.iter().map(|nurse| &*nurse.team).collect(),
            skills: ward.skills.iter().chain(grades).map(|skill| &**skill).collect(),
        }
    }

    pub fn nurse(&self, id: &str) -> Check {
        known(&self.nurses, id, "nurse with the id", "Add her to nurses")
    }

    pub fn code(&self, code: &str) -> Check {
        known(&self.codes, code, "shift with the code", "Add it to shifts")
    }

    pub fn group(&self, name: &str) -> Check {
        known(&self.groups, name, "shift group", "Add it to the groups of a shift")
    }

    pub fn contract(&self, name: &str) -> Check {
        known(&self.contracts, name, "contract", "Add it to contracts")
    }

    pub fn skill(&self, name: &str) -> Check {
        known(&self.skills, name, "skill or grade", "Add it to skills")
    }

    pub fn skill_or_group(&self, name: &str) -> Check {
        let is_group = self.ward.skill_groups.iter().any(|group| group.name == name);
        if is_group { Ok(()) } else { self.skill(name) }
    }

    pub fn codes(&self, codes: &Codes) -> Check {
        match codes {
            Codes::Any | Codes::Work | Codes::Off | Codes::Leave => Ok(()),
            Codes::Shift(code) => self.code(code),
            Codes::Shifts(codes) => codes.iter().try_for_each(|code| self.code(code)),
            Codes::Group(name) => self.group(name),
            Codes::Not(codes) => self.codes(codes),
        }
    }

    pub fn who(&self, who: &Who) -> Check {
        match who {
            Who::Everyone => Ok(()),
            Who::Contract(name) => self.contract(name),
            Who::Team(name) => known(&self.teams, name, "team", "Put a nurse in it"),
            Who::Skill(name) => self.skill_or_group(name),
            Who::Nurses(ids) => ids.iter().try_for_each(|id| self.nurse(id)),
        }
    }
}

fn known(names: &HashSet<&str>, name: &str, what: &str, remedy: &str) -> Check {
    ensure(names.contains(name), || {
        let likeness = |other: &str| strsim::jaro(&other.to_lowercase(), &name.to_lowercase());
        let nearest =
            names.iter().max_by(|a, b| likeness(a).total_cmp(&likeness(b)).then(b.cmp(a)));
        let hint = match nearest {
            Some(other) if likeness(other) > 0.8 => format!(" (perhaps to \"{other}\")"),
            _ => String::new(),
        };
        format!("This ward has no {what} \"{name}\". {remedy}, or correct it{hint}.")
    })
}

pub fn in_order(first: Option<Date>, last: Option<Date>) -> Check {
    match (first, last) {
        (Some(first), Some(last)) if last < first => {
            Err(format!("{last} is before {first}. Give the earlier date first."))
        }
        _ => Ok(()),
    }
}

pub fn days(days: &Days) -> Check {
    match days {
        Days::Between(first, last) => in_order(Some(*first), Some(*last)),
        Days::Repeating { weeks: 0, .. } => {
            Err("Nothing repeats every 0 weeks. Write weeks: 1 for every week.".to_owned())
        }
        Days::Repeating { from, until, .. } => in_order(Some(*from), *until),
        _ => Ok(()),
    }
}
