//! The roster of one ward, taken over by another. Nurses are matched by id and shifts by code.

use super::error::FileProblem;
use crate::text::{say, text};
use crate::ward::{Roster, Ward};

pub fn roster(from: &Ward, to: &Ward) -> Result<Roster, FileProblem> {
    if from.roster.is_empty() {
        return Err(FileProblem::new(text!("file-roster-missing")));
    }
    if from.period != to.period {
        return Err(FileProblem::new(text!(
            "file-roster-other-period",
            roster = say::period(from.period),
            ward = say::period(to.period)
        )));
    }
    let ward = Ward { roster: from.roster.clone(), ..to.clone() };
    ward.validate()
        .map_err(|error| FileProblem::new(text!("file-roster-misfit", fault = error)))?;
    Ok(ward.grid())
}
