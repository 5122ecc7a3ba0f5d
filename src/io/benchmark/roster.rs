//! `.roster`: the benchmarks' solution XML. It lists the shifts; any other day is a day off.

use std::collections::HashSet;

use super::value::undeclared;
use super::xml::{self, Element};
use crate::io::error::Problem;
use crate::ward::{Cell, Code, Roster, Ward};

pub const NOT_A_WARD: &str = "This file holds a roster but not its ward. Open the ward or the \
                              benchmark instance that it was made for.";

/// What published solutions say about themselves. The penalty is always worked out afresh.
const REMARKS: [&str; 9] = [
    "SchedulingPeriodFile",
    "Penalty",
    "Violations",
    "FoundBy",
    "DateFound",
    "Algorithm",
    "System",
    "CPU",
    "CpuTime",
];

pub fn parse(text: &str, ward: &Ward) -> Result<Roster, Problem> {
    xml::read(text, |root| {
        if root.name() != "Roster" {
            return Err(root.problem(format!(
                "This file holds <{}>, not <Roster>. Choose a roster file.",
                root.name()
            )));
        }
        root.any(&REMARKS).for_each(Element::pass_over);
        assignments(root, ward)
    })
}

fn assignments(root: Element<'_>, ward: &Ward) -> Result<Roster, Problem> {
    let nurse_with = |id: &str| {
        let position = ward.nurses.iter().position(|nurse| nurse.id.trim() == id);
        position.ok_or_else(|| undeclared("nurse", id))
    };
    let code_of = |code: &str| ward.code(code).ok_or_else(|| undeclared("shift", code));
    let mut roster = Roster::all_off(ward.nurses.len(), ward.period.len());
    let mut given = HashSet::new();
    for employee in root.all("Employee") {
        let nurse = employee.required_attribute("ID", nurse_with)?;
        for assign in employee.all("Assign") {
            let date = assign.day(ward.period)?;
            let cell = Cell { nurse, day: ward.period.day(date) };
            roster[cell] = assign.required("Shift", code_of)?;
            if !given.insert(cell) {
                return Err(assign.problem(format!(
                    "{} has two assignments on {date}, and a day holds one. Remove one.",
                    ward.nurses[nurse].name
                )));
            }
        }
    }
    Ok(roster)
}

pub fn write(ward: &Ward) -> String {
    let roster = ward.grid();
    let mut text = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<Roster>\n".to_owned();
    for (position, nurse) in ward.nurses.iter().enumerate() {
        text += &format!("  <Employee ID=\"{}\">\n", escaped(&nurse.id));
        let days = roster.row(position).iter().enumerate();
        for (day, &code) in days.filter(|&(_, &code)| code != Code::OFF) {
            let shift = escaped(ward.code_text(code));
            text += &format!("    <Assign><Day>{day}</Day><Shift>{shift}</Shift></Assign>\n");
        }
        text += "  </Employee>\n";
    }
    text + "</Roster>\n"
}

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}
