//! Nottingham's `SchedulingPeriod` XML: version 3.0, and the later dialect of the
//! shift-scheduling instances' twins. The two are read as one, since they do not conflict.

mod contracts;
mod cover;
mod limits;
mod named;
mod requests;
mod shifts;
mod staff;

use std::collections::HashMap;

use super::draft::Draft;
use super::value;
use super::xml::{self, Element, words};
use crate::io::Opened;
use crate::io::error::Problem;
use crate::ward::Period;

/// The ward so far, and what the file has declared that a ward does not keep.
struct Reader<'a> {
    draft: Draft<'a>,
    /// What each shift adds to a workload, where the file says.
    time_units: Vec<Option<i32>>,
    shift_groups: Vec<String>,
    /// The ward's name for each skill group.
    skill_groups: HashMap<String, String>,
}

pub fn parse(name: &str, text: &str) -> Result<Opened, Problem> {
    let draft = xml::read(text, |root| {
        let mut reader = Reader {
            draft: begin(root, name, text)?,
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
        Ok(reader.draft)
    })?;
    draft.finish()
}

fn begin<'a>(root: Element<'_>, name: &str, text: &'a str) -> Result<Draft<'a>, Problem> {
    match root.name() {
        "SchedulingPeriod" => {}
        "Roster" => return Err(Problem::new(super::roster::NOT_A_WARD)),
        other => {
            return Err(root.problem(format!(
                "This file holds <{other}>, not <SchedulingPeriod>. Choose a benchmark instance."
            )));
        }
    }
    let end = root.one_of(&["EndDate"])?;
    let period =
        Period { first: root.required("StartDate", value::date)?, last: end.value(value::date)? };
    let id = root.attribute("ID", words)?.filter(|id| !id.is_empty());
    let mut draft = Draft::new(text, id.as_deref().unwrap_or(name), period)
        .map_err(|error| end.problem(error))?;
    draft.ward.about = root.attribute("OrganisationID", words)?.unwrap_or_default();
    Ok(draft)
}
