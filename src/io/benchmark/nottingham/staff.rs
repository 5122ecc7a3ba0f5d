//! `Skills`, `SkillGroups` and `Employees`.

use std::collections::HashMap;

use super::InstanceReader;
use super::contracts::Contracts;
use crate::io::benchmark::XmlError;
use crate::io::benchmark::value::{self, Declared};
use crate::io::benchmark::xml::{Element, any_text};
use crate::io::error::FileProblem;
use crate::text::Text;
use crate::ward::{Nurse, SkillGroup};

impl InstanceReader<'_> {
    pub fn skills(&mut self, root: Element<'_>) -> Result<(), FileProblem> {
        for skill in root.list("Skills", "Skill") {
            skill.optional("Label", any_text)?;
            let id = skill.required_attribute("ID", |id| match self.skill(id) {
                Ok(_) => Err(XmlError::SkillDeclaredTwice(id).into()),
                Err(_) => any_text(id),
            })?;
            self.builder.ward.skills.push(id);
        }
        for group in root.list("SkillGroups", "SkillGroup") {
            let id = group.required_attribute("ID", any_text)?;
            let name = self.builder.skill_group_name(&id);
            let any_of = self.skills_among(group.all("Skill"))?;
            self.skill_groups.insert(id, name.clone());
            self.builder.add_skill_group(group.offset(), SkillGroup { name, any_of });
        }
        Ok(())
    }

    pub fn skill(&self, id: &str) -> Result<String, Text> {
        Declared::Skill.find(self.builder.ward.skills.iter(), id)
    }

    pub fn skill_group(&self, id: &str) -> Result<String, Text> {
        self.skill_groups.get(id).cloned().ok_or_else(|| Declared::SkillGroup.missing(id))
    }

    pub fn employees(
        &mut self,
        root: Element<'_>,
        contracts: &Contracts,
    ) -> Result<(), FileProblem> {
        let contract = |id: &str| Declared::Contract.find(contracts.keys(), id);
        let mut employees = Vec::new();
        for employee in root.one_of(&["Employees"])?.all("Employee") {
            let held = employee.all("ContractID").map(|id| id.value(contract));
            employees.push((employee, held.collect::<Result<Vec<_>, _>>()?));
        }
        let mut holders: HashMap<&String, usize> = HashMap::new();
        for id in employees.iter().flat_map(|(_, held)| held) {
            *holders.entry(id).or_default() += 1;
        }
        for (employee, held) in &employees {
            if (1..held.len()).any(|next| held[..next].contains(&held[next])) {
                return Err(employee.problem(XmlError::ContractHeldTwice));
            }
            // A ward's nurse has one contract. Of several, the one with the fewest holders is the
            // most specific.
            let contract = held.iter().min_by_key(|id| holders[id]).cloned();
            let nurse = Nurse { contract, ..self.nurse(*employee)? };
            let rules = held.iter().flat_map(|id| &contracts[id]).cloned().collect();
            self.builder.add_nurse(employee.offset(), nurse, rules);
        }
        self.builder.check_so_far()
    }

    fn nurse(&self, employee: Element<'_>) -> Result<Nurse, FileProblem> {
        let id = employee.required_attribute("ID", any_text)?;
        let name = employee.optional("Name", any_text)?.filter(|name| !name.is_empty());
        let is_left_out = employee.optional("InRoster", value::boolean)? == Some(false);
        Ok(Nurse {
            name: name.unwrap_or_else(|| id.clone()),
            id,
            skills: self.skills_among(employee.list("Skills", "Skill"))?,
            leaves: is_left_out.then(|| self.builder.ward.period.date(-1)),
            ..Nurse::default()
        })
    }

    fn skills_among<'a>(
        &self,
        skills: impl Iterator<Item = Element<'a>>,
    ) -> Result<Vec<String>, FileProblem> {
        skills.map(|skill| skill.value(|id| self.skill(id))).collect()
    }
}
