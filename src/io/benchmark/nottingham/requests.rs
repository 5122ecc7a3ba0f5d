//! The four lists of requests, and `FixedAssignments`.

use super::InstanceReader;
use crate::io::benchmark::builder::any_of;
use crate::io::benchmark::value;
use crate::io::benchmark::xml::Element;
use crate::io::error::FileProblem;
use crate::ward::{Codes, OFF, Wish};

impl InstanceReader<'_> {
    pub fn requests(&mut self, root: Element<'_>) -> Result<(), FileProblem> {
        for kind in ["DayOff", "DayOn", "ShiftOff", "ShiftOn"] {
            for request in root.list(&format!("{kind}Requests"), kind) {
                let wish = match kind {
                    "DayOff" => Wish::For(Codes::Off),
                    "DayOn" => Wish::For(Codes::Work),
                    "ShiftOff" => Wish::Against(self.requested(request)?),
                    _ => Wish::For(self.requested(request)?),
                };
                let nurse = request.required("EmployeeID", |id| self.builder.nurse(id))?;
                let date = request.day(self.builder.ward.period)?;
                let weight = request.required_attribute("weight", value::weight)?;
                self.builder.add_request(request.offset(), &nurse, date, wish, weight);
            }
        }
        Ok(())
    }

    pub fn fixed_assignments(&mut self, root: Element<'_>) -> Result<(), FileProblem> {
        for employee in root.list("FixedAssignments", "Employee") {
            let nurse = employee.required("EmployeeID", |id| self.builder.nurse(id))?;
            for assign in employee.all("Assign") {
                let code = assign.required("Shift", |id| match id {
                    OFF => Ok(OFF.to_owned()),
                    _ => self.builder.shift(id),
                })?;
                let date = assign.day(self.builder.ward.period)?;
                self.builder.add_pin(assign.offset(), &nurse, date, &code);
            }
        }
        Ok(())
    }

    fn requested(&self, request: Element<'_>) -> Result<Codes, FileProblem> {
        let shifts = request.one_of(&["ShiftTypeID", "Shift", "ShiftGroupID", "ShiftGroup"])?;
        match shifts.name() {
            "ShiftGroupID" => shifts.value(|id| self.shift_group(id)).map(Codes::Group),
            "ShiftGroup" => self.members(shifts).map(any_of),
            _ => shifts.value(|id| self.builder.shift(id)).map(Codes::Shift),
        }
    }
}
