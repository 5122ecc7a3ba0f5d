//! The roster of one ward, taken over by another. Nurses are matched by id and shifts by code.

use super::error::Problem;
use crate::ward::{Roster, Ward};

pub fn roster(from: &Ward, to: &Ward) -> Result<Roster, Problem> {
    if from.roster.is_empty() {
        return Err(Problem::new("This ward has no roster yet. Choose a file that has one."));
    }
    if from.period != to.period {
        return Err(Problem::new(format!(
            "This roster is for {}, and the ward for {}. Choose a roster of the same period.",
            from.say_period(),
            to.say_period()
        )));
    }
    let ward = Ward { roster: from.roster.clone(), ..to.clone() };
    ward.validate().map_err(|error| {
        Problem::new(format!("This roster does not fit the ward that it is meant for. {error}"))
    })?;
    Ok(ward.grid())
}
