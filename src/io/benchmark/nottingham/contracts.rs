//! `Contracts`, and the rules of the later dialect that fit in one element.

use std::collections::HashMap;

use super::InstanceReader;
use crate::io::benchmark::builder::Offset;
use crate::io::benchmark::value;
use crate::io::benchmark::xml::{Element, any_text};
use crate::io::error::FileProblem;
use crate::text::Text;
use crate::ward::{Codes, Days, Per, Priority, Rule, RuleKind};

/// Each contract's rules, by its ID.
pub type Contracts = HashMap<String, Vec<(Offset, Rule)>>;

const SHORT_RULES: [&str; 6] =
    ["MinRestTime", "ValidShifts", "MinSeq", "MaxSeq", "MinTot", "MaxTot"];

impl InstanceReader<'_> {
    pub fn contracts(&mut self, root: Element<'_>) -> Result<Contracts, FileProblem> {
        let mut contracts = Contracts::new();
        for contract in root.list("Contracts", "Contract") {
            let id = contract.required_attribute("ID", any_text)?;
            contract.optional("Label", any_text)?;
            let elements = (contract.any(&SHORT_RULES))
                .chain(contract.list("Workload", "TimeUnits"))
                .chain(contract.list("Patterns", "Match"));
            let mut rules = Vec::new();
            for element in elements {
                let read = match element.name() {
                    "TimeUnits" => self.workload(element)?,
                    "Match" => self.matches(element)?,
                    _ => self.short_rule(element)?,
                };
                rules.extend(read.into_iter().map(|rule| (element.offset(), rule)));
            }
            self.builder.add_contract(contract.offset(), &id);
            contracts.insert(id, rules);
        }
        Ok(contracts)
    }

    fn short_rule(&self, element: Element<'_>) -> Result<Vec<Rule>, FileProblem> {
        let kinds = match element.name() {
            "MinRestTime" => vec![RuleKind::Rest { hours: element.value(value::minutes)? }],
            "ValidShifts" => element.required_attribute("shift", |ids| self.none_but(ids))?,
            name => {
                let of = element.required_attribute("shift", |id| self.codes(id))?;
                let limit = Some(element.required_attribute("value", value::number)?);
                let (least, most) =
                    if name.starts_with("Min") { (limit, None) } else { (None, limit) };
                vec![if name.ends_with("Seq") {
                    RuleKind::Run { of, least, most }
                } else {
                    RuleKind::Count { of, least, most, per: Per::Period, on: Days::Daily }
                }]
            }
        };
        let label = element.attribute("label", any_text)?.unwrap_or_default();
        let rule = |kind| Rule { label: label.clone(), ..Rule::new(kind, Priority::Must) };
        Ok(kinds.into_iter().map(rule).collect())
    }

    /// `ValidShifts` as one `Never` rule for each shift that is not listed. The text form of the
    /// same instance has a limit for each, and both must count the same breaches.
    fn none_but(&self, ids: &str) -> Result<Vec<RuleKind>, Text> {
        let ids = ids.split(',').map(str::trim).filter(|id| !id.is_empty());
        let valid: Vec<String> = ids.map(|id| self.builder.shift(id)).collect::<Result<_, _>>()?;
        let others = self.builder.ward.shifts.iter().filter(|shift| !valid.contains(&shift.code));
        let codes = others.map(|shift| Codes::Shift(shift.code.clone()));
        Ok(codes.map(|of| RuleKind::Never { of, on: Days::Daily }).collect())
    }
}
