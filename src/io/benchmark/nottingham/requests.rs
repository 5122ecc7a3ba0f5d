//! The four lists of requests, and `FixedAssignments`.

use super::Reader;
use crate::io::benchmark::draft::any_of;
use crate::io::benchmark::value;
use crate::io::benchmark::xml::Element;
use crate::io::error::Problem;
use crate::ward::{Codes, OFF, Wish};

impl Reader<'_> {
    pub fn requests(&mut self, root: Element<'_>) -> Result<(), Problem> {
        for kind in ["DayOff", "DayOn", "ShiftOff", "ShiftOn"] {
            for request in root.list(&format!("{kind}Requests"), kind) {
                let wish = match kind {
                    "DayOff" => Wish::For(Codes::Off),
                    "DayOn" => Wish::For(Codes::Work),
                    "ShiftOff" => Wish::Against(self.requested(request)?),
                    _ => Wish::For(self.requested(request)?),
                };
                let nurse = request.required("EmployeeID", |id| self.draft.nurse(id))?;
                let date = request.day(self.draft.ward.period)?;
                let weight = request.required_attribute("weight", value::weight)?;
                self.draft.add_request(request.offset(), &nurse, date, wish, weight);
            }
        }
        Ok(())
    }

    pub fn fixed_assignments(&mut self, root: Element<'_>) -> Result<(), Problem> {
        for employee in root.list("FixedAssignments", "Employee") {
            let nurse = employee.required("EmployeeID", |id| self.draft.nurse(id))?;
            for assign in employee.all("Assign") {
                let code = assign.required("Shift", |id| match id {
                    OFF => Ok(OFF.to_owned()),
                    _ => self.draft.shift(id),
                })?;
                let date = assign.day(self.draft.ward.period)?;
                self.draft.add_pin(assign.offset(), &nurse, date, &code);
            }
        }
        Ok(())
    }

    fn requested(&self, request: Element<'_>) -> Result<Codes, Problem> {
        let shifts = request.one_of(&["ShiftTypeID", "Shift", "ShiftGroupID", "ShiftGroup"])?;
        match shifts.name() {
            "ShiftGroupID" => shifts.value(|id| self.shift_group(id)).map(Codes::Group),
            "ShiftGroup" => self.members(shifts).map(any_of),
            _ => shifts.value(|id| self.draft.shift(id)).map(Codes::Shift),
        }
    }
}
