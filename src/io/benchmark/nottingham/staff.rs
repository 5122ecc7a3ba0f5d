//! `Skills`, `SkillGroups` and `Employees`.

use std::collections::HashMap;

use super::Reader;
use super::contracts::Contracts;
use crate::io::benchmark::value;
use crate::io::benchmark::xml::{Element, words};
use crate::io::error::Problem;
use crate::ward::{Nurse, SkillGroup};

impl Reader<'_> {
    pub fn skills(&mut self, root: Element<'_>) -> Result<(), Problem> {
        for skill in root.list("Skills", "Skill") {
            skill.optional("Label", words)?;
            let id = skill.required_attribute("ID", |id| match self.skill(id) {
                Ok(_) => Err(format!("The skill \"{id}\" is declared twice. Rename one.")),
                Err(_) => words(id),
            })?;
            self.draft.ward.skills.push(id);
        }
        for group in root.list("SkillGroups", "SkillGroup") {
            let id = group.required_attribute("ID", words)?;
            // Here a group may share a skill's name, and in a ward it may not.
            let name = if self.skill(&id).is_ok() { format!("{id} (group)") } else { id.clone() };
            let any_of = self.skills_among(group.all("Skill"))?;
            self.skill_groups.insert(id, name.clone());
            self.draft.add_skill_group(group.offset(), SkillGroup { name, any_of });
        }
        Ok(())
    }

    pub fn skill(&self, id: &str) -> Result<String, String> {
        value::declared("skill", self.draft.ward.skills.iter(), id)
    }

    pub fn skill_group(&self, id: &str) -> Result<String, String> {
        self.skill_groups.get(id).cloned().ok_or_else(|| value::undeclared("skill group", id))
    }

    pub fn employees(&mut self, root: Element<'_>, contracts: &Contracts) -> Result<(), Problem> {
        let contract = |id: &str| value::declared("contract", contracts.keys(), id);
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
                return Err(employee.problem("This employee has a contract twice. Remove one."));
            }
            // A nurse has one contract. Of several, the rarest says the most about her.
            let contract = held.iter().min_by_key(|id| holders[id]).cloned();
            let nurse = Nurse { contract, ..self.nurse(*employee)? };
            let rules = held.iter().flat_map(|id| &contracts[id]).cloned().collect();
            self.draft.add_nurse(employee.offset(), nurse, rules);
        }
        self.draft.check_so_far()
    }

    fn nurse(&self, employee: Element<'_>) -> Result<Nurse, Problem> {
        let id = employee.required_attribute("ID", words)?;
        let name = employee.optional("Name", words)?.filter(|name| !name.is_empty());
        let is_left_out = employee.optional("InRoster", value::boolean)? == Some(false);
        Ok(Nurse {
            name: name.unwrap_or_else(|| id.clone()),
            id,
            skills: self.skills_among(employee.list("Skills", "Skill"))?,
            leaves: is_left_out.then(|| self.draft.ward.period.date(-1)),
            ..Nurse::default()
        })
    }

    fn skills_among<'a>(
        &self,
        skills: impl Iterator<Item = Element<'a>>,
    ) -> Result<Vec<String>, Problem> {
        skills.map(|skill| skill.value(|id| self.skill(id))).collect()
    }
}
