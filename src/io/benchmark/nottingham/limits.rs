//! `Match` and `TimeUnits`: a sum over a region of days, with a `Min`, a `Max` or both.

use std::collections::BTreeMap;

use super::{InstanceReader, named};
use crate::io::benchmark::builder::any_of;
use crate::io::benchmark::xml::{Element, any_text};
use crate::io::benchmark::{XmlError, value};
use crate::io::error::FileProblem;
use crate::text::Text;
use crate::ward::{Charged, Codes, DayPattern, Days, Priority, Rule, RuleKind};

const STEPS: [&str; 4] = ["Shift", "NotShift", "ShiftGroup", "NotGroup"];

impl InstanceReader<'_> {
    pub fn matches(&self, element: Element<'_>) -> Result<Vec<Rule>, FileProblem> {
        let patterns = element.all("Pattern").map(|pattern| self.pattern(pattern));
        let patterns: Vec<DayPattern> = patterns.collect::<Result<_, _>>()?;
        if patterns.is_empty() {
            return Err(element.lacks(&["Pattern"]));
        }
        self.limits(element, &patterns)
    }

    pub fn workload(&self, element: Element<'_>) -> Result<Vec<Rule>, FileProblem> {
        let shifts = &self.builder.ward.shifts;
        let mut by_units: BTreeMap<i32, Vec<String>> = BTreeMap::new();
        for (shift, units) in shifts.iter().zip(&self.time_units) {
            let units = units
                .ok_or_else(|| element.problem(XmlError::NoTimeUnits { shift: &shift.code }))?;
            by_units.entry(units).or_default().push(shift.code.clone());
        }
        let pattern = |(counts, alike): (i32, Vec<String>)| {
            let codes = if alike.len() == shifts.len() { Codes::Work } else { any_of(alike) };
            DayPattern { days: vec![codes], starts: Days::Daily, counts }
        };
        self.limits(element, &by_units.into_iter().map(pattern).collect::<Vec<_>>())
    }

    fn pattern(&self, pattern: Element<'_>) -> Result<DayPattern, FileProblem> {
        let starts = match pattern.choice(&["Start", "StartDate", "StartDay"])? {
            None => Days::Daily,
            Some(day) if day.name() == "StartDay" => Days::Every(vec![day.value(value::weekday)?]),
            Some(day) => Days::Date(day.date(self.builder.ward.period)?),
        };
        let days: Vec<Codes> =
            pattern.any(&STEPS).map(|step| self.step(step)).collect::<Result<_, _>>()?;
        if days.is_empty() {
            return Err(pattern.lacks(&STEPS));
        }
        Ok(DayPattern { days, starts, counts: 1 })
    }

    fn step(&self, step: Element<'_>) -> Result<Codes, FileProblem> {
        let codes = if step.name().ends_with("Group") {
            Codes::Group(step.value(|id| self.shift_group(id))?)
        } else {
            step.value(|id| self.codes(id))?
        };
        Ok(if step.name().starts_with("Not") { codes.negated() } else { codes })
    }

    /// A rule for `Min` and another for `Max`, since each has a weight of its own.
    fn limits(
        &self,
        element: Element<'_>,
        patterns: &[DayPattern],
    ) -> Result<Vec<Rule>, FileProblem> {
        let ward = &self.builder.ward;
        let edge = |names: [&str; 2]| {
            element.choice(&names)?.map(|edge| edge.date(ward.period)).transpose()
        };
        let from = edge(["RegionStart", "RegionStartDate"])?.filter(|&d| d > ward.period.first);
        let until = edge(["RegionEnd", "RegionEndDate"])?.filter(|&d| d < ward.period.last);
        for date in from.into_iter().chain(until) {
            value::inside(ward.period, date).map_err(|error| element.problem(error))?;
        }

        let mut rules = Vec::new();
        for limit in [element.choice(&["Min"])?, element.choice(&["Max"])?].into_iter().flatten() {
            let count = Some(limit.required("Count", value::number)?.cast_signed());
            let (least, most) = if limit.name() == "Min" { (count, None) } else { (None, count) };
            let kind = RuleKind::Patterns { patterns: patterns.to_vec(), least, most, from, until };
            let mut rule = weighted(kind, limit)?;
            rule.kind = named::equivalent(ward, &rule).unwrap_or(rule.kind);
            rules.push(rule);
        }
        if rules.is_empty() { Err(element.lacks(&["Min", "Max"])) } else { Ok(rules) }
    }
}

fn weighted(kind: RuleKind, limit: Element<'_>) -> Result<Rule, FileProblem> {
    let mut rule = Rule::new(kind, Priority::Must);
    rule.label = limit.optional("Label", any_text)?.unwrap_or_default();
    if let Some(weight) = limit.choice(&["Weight"])? {
        rule.priority = weight.value(value::weight)?;
        rule.charged = weight.attribute("function", shape)?.unwrap_or_default();
        rule.switched_off = rule.priority == Priority::Weight(0);
    }
    Ok(rule)
}

fn shape(function: &str) -> Result<Charged, Text> {
    match function.to_ascii_lowercase().as_str() {
        "linear" => Ok(Charged::PerUnit),
        "quadratic" => Ok(Charged::Squared),
        "constant" => Ok(Charged::Once),
        _ => Err(XmlError::UnknownWeightFunction(function).into()),
    }
}
