//! `.roster`: the benchmarks' solution XML. It lists the shifts; any other day is a day off.

use std::collections::HashSet;

use super::XmlError;
use super::value::Declared;
use super::xml::{self, Element};
use crate::io::error::FileProblem;
use crate::ward::{Cell, Code, Roster, Ward};

/// Elements in which published solutions describe themselves. They are skipped, and the penalty is
/// always worked out afresh.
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

pub fn parse(text: &str, ward: &Ward) -> Result<Roster, FileProblem> {
    xml::read(text, |root| {
        if root.name() != "Roster" {
            return Err(root.problem(XmlError::NotARoster { root: root.name() }));
        }
        root.any(&REMARKS).for_each(Element::pass_over);
        assignments(root, ward)
    })
}

fn assignments(root: Element<'_>, ward: &Ward) -> Result<Roster, FileProblem> {
    let nurse_with = |id: &str| {
        let position = ward.nurses.iter().position(|nurse| nurse.id.trim() == id);
        position.ok_or_else(|| Declared::Nurse.missing(id))
    };
    let code_of = |code: &str| ward.code(code).ok_or_else(|| Declared::Shift.missing(code));
    let mut roster = Roster::all_off(ward.nurses.len(), ward.period.len());
    let mut given = HashSet::new();
    for employee in root.all("Employee") {
        let nurse = employee.required_attribute("ID", nurse_with)?;
        for assign in employee.all("Assign") {
            let date = assign.day(ward.period)?;
            let cell = Cell { nurse, day: ward.period.day(date) };
            roster[cell] = assign.required("Shift", code_of)?;
            if !given.insert(cell) {
                let nurse = &ward.nurses[nurse].name;
                return Err(assign.problem(XmlError::TwoAssignments { nurse, date }));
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
