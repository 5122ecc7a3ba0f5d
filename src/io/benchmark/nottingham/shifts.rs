//! `ShiftTypes` and `ShiftGroups`, and the IDs by which the rest of the file refers to them.

use super::InstanceReader;
use crate::io::benchmark::XmlError;
use crate::io::benchmark::value::{self, Declared};
use crate::io::benchmark::xml::{Element, any_text};
use crate::io::error::FileProblem;
use crate::text::Text;
use crate::ward::{Clock, Codes, Colour, MINUTES_A_DAY, Minutes, NIGHTS, OFF, Shift};

const ANY_SHIFT: &str = "$";
const ANYTHING: &str = "*";

impl InstanceReader<'_> {
    pub fn shifts(&mut self, root: Element<'_>) -> Result<(), FileProblem> {
        for element in root.one_of(&["ShiftTypes"])?.all("Shift") {
            let duration = element.optional("Duration", value::minutes)?;
            let units = element.optional("TimeUnits", value::number)?.map(u32::cast_signed);
            self.time_units.push(units.or(duration.map(|minutes| minutes.0)));
            self.builder.add_shift(element.offset(), shift(element, duration)?);
        }
        self.builder.check_so_far()?;
        for group in root.list("ShiftGroups", "ShiftGroup") {
            let id = group.required_attribute("ID", |id| match self.shift_group(id) {
                Ok(_) => Err(XmlError::GroupDeclaredTwice(id).into()),
                Err(_) => any_text(id),
            })?;
            let members = self.members(group)?;
            self.add_to_group(&id, |shift| members.contains(&shift.code));
            self.shift_groups.push(id);
        }
        if self.shift_group(NIGHTS).is_err() {
            self.add_to_group(NIGHTS, |s| s.span().is_some_and(|(_, end)| end > MINUTES_A_DAY));
        }
        Ok(())
    }

    pub fn shift_group(&self, id: &str) -> Result<String, Text> {
        Declared::ShiftGroup.find(self.shift_groups.iter(), id)
    }

    /// The shifts of a `ShiftGroup`.
    pub fn members(&self, group: Element<'_>) -> Result<Vec<String>, FileProblem> {
        let members = group.all("Shift").map(|shift| shift.value(|id| self.builder.shift(id)));
        let members: Vec<String> = members.collect::<Result<_, _>>()?;
        if members.is_empty() { Err(group.lacks(&["Shift"])) } else { Ok(members) }
    }

    /// A shift's ID, or a wildcard: `-` for a day off, `$` for any shift and `*` for anything.
    pub fn codes(&self, id: &str) -> Result<Codes, Text> {
        match id {
            OFF => Ok(Codes::Off),
            ANY_SHIFT => Ok(Codes::Work),
            ANYTHING => Ok(Codes::Any),
            _ => self.builder.shift(id).map(Codes::Shift),
        }
    }

    fn add_to_group(&mut self, group: &str, is_member: impl Fn(&Shift) -> bool) {
        for shift in self.builder.ward.shifts.iter_mut().filter(|shift| is_member(shift)) {
            shift.groups.push(group.to_owned());
        }
    }
}

fn shift(element: Element<'_>, duration: Option<Minutes>) -> Result<Shift, FileProblem> {
    let code = element.required_attribute("ID", |id| match id {
        ANY_SHIFT | ANYTHING => Err(XmlError::ReservedShiftId(id).into()),
        _ => any_text(id),
    })?;
    let label = element.optional("Label", any_text)?.filter(|label| *label != code);
    let time = time(element, duration)?;
    let (start, end) = time.map_or((0, 0), |(start, end)| start.until(end));
    Ok(Shift {
        code,
        name: element.optional("Name", any_text)?.or(label).unwrap_or_default(),
        time,
        paid: Some(duration.unwrap_or(Minutes((end - start) as i32))),
        colour: element
            .optional("Color", |name| Colour::try_from(name.to_owned()).map_err(Text::from))?,
        by_hand: element.optional("AutoAllocate", value::boolean)? == Some(false),
        ..Shift::default()
    })
}

fn time(
    shift: Element<'_>,
    duration: Option<Minutes>,
) -> Result<Option<(Clock, Clock)>, FileProblem> {
    let start = shift.optional("StartTime", value::clock)?;
    match (start, shift.optional("EndTime", value::clock)?, duration.map(Minutes::get)) {
        (None, None, _) => Ok(None),
        (Some(start), Some(end), _) => Ok(Some((start, end))),
        (Some(start), None, Some(length @ 1..=MINUTES_A_DAY)) => {
            let (begins, _) = start.until(start);
            Ok(Some((start, Clock::after_midnight(begins + length))))
        }
        (Some(_), None, Some(length)) => {
            Err(shift.problem(XmlError::ShiftLength { minutes: length }))
        }
        (Some(_), None, None) => Err(shift.lacks(&["EndTime", "Duration"])),
        (None, Some(_), _) => Err(shift.lacks(&["StartTime"])),
    }
}
