//! Checks that whatever is named exists.

use std::collections::HashSet;

use jiff::civil::Date;

use super::{Check, Fault, ensure};
use crate::ward::{Codes, Days, Named, Nights, OFF, Ward, Who};

pub struct Names<'a> {
    pub ward: &'a Ward,
    pub nights: Nights,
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
            nights: Nights::of(ward),
            nurses: ward.nurses.iter().map(|nurse| &*nurse.id).collect(),
            codes: ward.shifts.iter().map(|shift| &*shift.code).chain([OFF]).collect(),
            groups: ward.shifts.iter().flat_map(|shift| &shift.groups).map(|g| &**g).collect(),
            contracts: ward.contracts.iter().map(|contract| &*contract.name).collect(),
            teams: ward.nurses.iter().map(|nurse| &*nurse.team).collect(),
            skills: ward.skills.iter().chain(grades).map(|skill| &**skill).collect(),
        }
    }

    pub fn nurse(&self, id: &str) -> Check {
        known(&self.nurses, id, Named::Nurse)
    }

    pub fn code(&self, code: &str) -> Check {
        known(&self.codes, code, Named::Code)
    }

    pub fn group(&self, name: &str) -> Check {
        known(&self.groups, name, Named::Group)
    }

    pub fn contract(&self, name: &str) -> Check {
        known(&self.contracts, name, Named::Contract)
    }

    pub fn skill(&self, name: &str) -> Check {
        known(&self.skills, name, Named::Skill)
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
            Who::Team(name) => known(&self.teams, name, Named::Team),
            Who::Skill(name) => self.skill_or_group(name),
            Who::Nurses(ids) => ids.iter().try_for_each(|id| self.nurse(id)),
        }
    }
}

fn known(names: &HashSet<&str>, name: &str, kind: Named) -> Check {
    ensure(names.contains(name), || {
        let likeness = |other: &str| strsim::jaro(&other.to_lowercase(), &name.to_lowercase());
        let nearest =
            names.iter().max_by(|a, b| likeness(a).total_cmp(&likeness(b)).then(b.cmp(a)));
        let nearest = nearest.filter(|other| likeness(other) > 0.8).map(|&other| other.to_owned());
        Fault::Unknown { kind, name: name.to_owned(), nearest }
    })
}

pub fn in_order(first: Option<Date>, last: Option<Date>) -> Check {
    match (first, last) {
        (Some(first), Some(last)) if last < first => Err(Fault::DatesOutOfOrder { first, last }),
        _ => Ok(()),
    }
}

pub fn days(days: &Days) -> Check {
    match days {
        Days::Between(first, last) => in_order(Some(*first), Some(*last)),
        Days::Repeating { weeks: 0, .. } => Err(Fault::RepeatsNever),
        Days::Repeating { from, until, .. } => in_order(Some(*from), *until),
        _ => Ok(()),
    }
}
