//! `CoverRequirements` and `CoverWeights`.

use super::InstanceReader;
use crate::io::benchmark::value;
use crate::io::benchmark::xml::Element;
use crate::io::error::FileProblem;
use crate::ward::{Cover, Days, Duty, Level, Priority};

const SWITCHED_OFF: Priority = Priority::Weight(0);

struct CoverWeights {
    below_min: Priority,
    below_preferred: Priority,
    above_preferred: Priority,
    above_max: Priority,
}

impl InstanceReader<'_> {
    pub fn cover(&mut self, root: Element<'_>) -> Result<(), FileProblem> {
        let weights = weights(root.choice(&["CoverWeights"])?)?;
        let days = root.all("CoverRequirements");
        for day in days.flat_map(|list| list.any(&["DayOfWeekCover", "DateSpecificCover"])) {
            let on = match day.name() {
                "DayOfWeekCover" => Days::Every(vec![day.required("Day", value::weekday)?]),
                _ => Days::Date(day.day(self.builder.ward.period)?),
            };
            for element in day.all("Cover") {
                let line = Cover { on: on.clone(), ..self.line(element, &weights)? };
                let added = self.builder.add_cover(element.offset(), line);
                added.map_err(|error| element.problem(error))?;
            }
        }
        Ok(())
    }

    fn line(&self, element: Element<'_>, weights: &CoverWeights) -> Result<Cover, FileProblem> {
        let skill = element.choice(&["Skill", "SkillGroup"])?.map(|skill| match skill.name() {
            "Skill" => skill.value(|id| self.skill(id)),
            _ => skill.value(|id| self.skill_group(id)),
        });
        let preferred = element.optional("Preferred", value::number)?;
        let uneven = preferred.is_some() && weights.above_preferred != weights.below_preferred;
        Ok(Cover {
            of: self.duty(element.one_of(&["Shift", "ShiftGroup", "TimePeriod"])?)?,
            skill: skill.transpose()?,
            on: Days::Daily,
            min: level(element.choice(&["Min"])?, weights.below_min)?,
            ideal: preferred.map(|count| Level(count, weights.below_preferred)),
            above_ideal: uneven.then_some(weights.above_preferred),
            max: level(element.choice(&["Max"])?, weights.above_max)?,
        })
    }

    fn duty(&self, duty: Element<'_>) -> Result<Duty, FileProblem> {
        Ok(match duty.name() {
            "Shift" => Duty::Shift(duty.value(|id| self.builder.shift(id))?),
            "ShiftGroup" => Duty::Group(duty.value(|id| self.shift_group(id))?),
            _ => Duty::Throughout(
                duty.required("Start", value::clock)?,
                duty.required("End", value::clock)?,
            ),
        })
    }
}

fn weights(table: Option<Element<'_>>) -> Result<CoverWeights, FileProblem> {
    let weight = |name: &str| {
        let given = table.map_or(Ok(None), |table| table.optional(name, value::weight));
        given.map(|weight| weight.unwrap_or(SWITCHED_OFF))
    };
    Ok(CoverWeights {
        below_min: weight("MinUnderStaffing")?,
        below_preferred: weight("PrefUnderStaffing")?,
        above_preferred: weight("PrefOverStaffing")?,
        above_max: weight("MaxOverStaffing")?,
    })
}

fn level(limit: Option<Element<'_>>, usual: Priority) -> Result<Option<Level>, FileProblem> {
    let Some(limit) = limit else { return Ok(None) };
    let priority = limit.attribute("weight", value::weight)?.unwrap_or(usual);
    let count = limit.value(value::number)?;
    Ok((priority != SWITCHED_OFF).then_some(Level(count, priority)))
}
