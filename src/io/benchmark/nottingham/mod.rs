//! Nottingham's `SchedulingPeriod` XML: version 3.0, and the later dialect in which the
//! shift-scheduling instances are also published. One reader takes both, since they do not
//! conflict.

mod contracts;
mod cover;
mod limits;
mod named;
mod requests;
mod shifts;
mod staff;

use std::collections::HashMap;

use super::builder::WardBuilder;
use super::xml::{self, Element, any_text};
use super::{XmlError, value};
use crate::io::Opened;
use crate::io::error::FileProblem;
use crate::ward::Period;

/// The ward so far, and what the file has declared that a ward does not keep.
struct InstanceReader<'a> {
    builder: WardBuilder<'a>,
    /// What each shift adds to a workload, where the file says.
    time_units: Vec<Option<i32>>,
    shift_groups: Vec<String>,
    /// The ward's name for each skill group.
    skill_groups: HashMap<String, String>,
}

pub fn parse(name: &str, text: &str) -> Result<Opened, FileProblem> {
    let builder = xml::read(text, |root| {
        let mut reader = InstanceReader {
            builder: begin(root, name, text)?,
            time_units: Vec::new(),
            shift_groups: Vec::new(),
            skill_groups: HashMap::new(),
        };
        reader.shifts(root)?;
        reader.skills(root)?;
        let contracts = reader.contracts(root)?;
        reader.employees(root, &contracts)?;
        reader.cover(root)?;
        reader.requests(root)?;
        reader.fixed_assignments(root)?;
        Ok(reader.builder)
    })?;
    builder.finish()
}

fn begin<'a>(root: Element<'_>, name: &str, text: &'a str) -> Result<WardBuilder<'a>, FileProblem> {
    match root.name() {
        "SchedulingPeriod" => {}
        "Roster" => return Err(FileProblem::new(XmlError::RosterWithoutWard.into())),
        other => return Err(root.problem(XmlError::NotAnInstance { root: other })),
    }
    let end = root.one_of(&["EndDate"])?;
    let period =
        Period { first: root.required("StartDate", value::date)?, last: end.value(value::date)? };
    let id = root.attribute("ID", any_text)?.filter(|id| !id.is_empty());
    let mut builder = WardBuilder::new(text, id.as_deref().unwrap_or(name), period)
        .map_err(|error| end.problem(error))?;
    builder.ward.about = root.attribute("OrganisationID", any_text)?.unwrap_or_default();
    Ok(builder)
}
