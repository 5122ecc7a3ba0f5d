//! Every place where one part of a ward names another.

use std::sync::Arc;

use super::{Codes, Duty, Field, Load, Row, Rule, RuleKind, Ward, Who, Wish};

/// The kinds of thing that are referred to by name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Named {
    Nurse,
    Code,
    Group,
    Contract,
    Team,
    /// A skill, a grade or a skill group.
    Skill,
}

/// Sees a name, may change it, and says whether what it names exists.
pub(super) type Visit<'a> = &'a mut dyn FnMut(Named, &mut String) -> bool;

/// A part that names others. Visiting drops from its lists the names that do not exist, and says
/// whether the part still makes sense.
pub(super) trait Naming {
    fn visit(&mut self, visit: Visit<'_>) -> bool;
}

fn any_left(names: &mut Vec<String>, kind: Named, visit: Visit<'_>) -> bool {
    let was_empty = names.is_empty();
    names.retain_mut(|name| visit(kind, name));
    was_empty || !names.is_empty()
}

/// Codes with spaces between. One that does not exist becomes a day off.
pub(super) fn visit_spelling(text: &str, visit: Visit<'_>) -> (String, usize) {
    let mut lost = 0;
    let spell = |code: &str| {
        let mut code = code.to_owned();
        if visit(Named::Code, &mut code) {
            return code;
        }
        lost += 1;
        super::OFF.to_owned()
    };
    (text.split_whitespace().map(spell).collect::<Vec<String>>().join(" "), lost)
}

impl Naming for Codes {
    fn visit(&mut self, visit: Visit<'_>) -> bool {
        match self {
            Self::Any | Self::Work | Self::Off | Self::Leave => true,
            Self::Shift(code) => visit(Named::Code, code),
            Self::Shifts(codes) => any_left(codes, Named::Code, visit),
            Self::Group(group) => visit(Named::Group, group),
            Self::Not(codes) => {
                if !codes.visit(visit) {
                    *self = Self::Any;
                }
                true
            }
        }
    }
}

impl Naming for Who {
    fn visit(&mut self, visit: Visit<'_>) -> bool {
        match self {
            Self::Everyone => true,
            Self::Contract(name) => visit(Named::Contract, name),
            Self::Team(name) => visit(Named::Team, name),
            Self::Skill(name) => visit(Named::Skill, name),
            Self::Nurses(ids) => any_left(ids, Named::Nurse, visit),
        }
    }
}

impl Naming for super::Cover {
    fn visit(&mut self, visit: Visit<'_>) -> bool {
        let duty = match &mut self.of {
            Duty::Shift(code) => visit(Named::Code, code),
            Duty::Group(group) => visit(Named::Group, group),
            Duty::AnyShift | Duty::Hours(..) | Duty::Throughout(..) => true,
        };
        self.skill.as_mut().is_none_or(|skill| visit(Named::Skill, skill)) && duty
    }
}

impl Naming for super::Request {
    fn visit(&mut self, visit: Visit<'_>) -> bool {
        let (Wish::For(codes) | Wish::Against(codes)) = &mut self.wish;
        codes.visit(visit) & visit(Named::Nurse, &mut self.nurse)
    }
}

impl Naming for super::Pin {
    fn visit(&mut self, visit: Visit<'_>) -> bool {
        visit(Named::Nurse, &mut self.nurse) & visit(Named::Code, &mut self.code)
    }
}

impl Naming for super::Adjustment {
    fn visit(&mut self, visit: Visit<'_>) -> bool {
        self.instead_of.take_if(|code| !visit(Named::Code, code));
        self.absence.take_if(|(code, _)| !visit(Named::Code, code));
        visit(Named::Nurse, &mut self.nurse) & visit(Named::Code, &mut self.code)
    }
}

impl Naming for super::Note {
    fn visit(&mut self, visit: Visit<'_>) -> bool {
        self.nurse.as_mut().is_none_or(|id| visit(Named::Nurse, id))
    }
}

impl Naming for Row {
    fn visit(&mut self, visit: Visit<'_>) -> bool {
        let (text, _) = visit_spelling(&self.1, visit);
        if *text != *self.1 {
            self.1 = text.into();
        }
        visit(Named::Nurse, &mut self.0)
    }
}

impl Naming for Rule {
    fn visit(&mut self, visit: Visit<'_>) -> bool {
        let named = |who: &Who| if let Who::Nurses(ids) = who { ids.len() } else { usize::MAX };
        let before = named(&self.who);
        any_left(&mut self.except, Named::Nurse, visit);
        let stands = self.who.visit(visit) & self.kind.visit(visit);
        let is_pairing =
            matches!(self.kind, RuleKind::NeverTogether { .. } | RuleKind::AlwaysTogether { .. });
        stands && !(is_pairing && named(&self.who) < before.min(2))
    }
}

impl Naming for RuleKind {
    fn visit(&mut self, visit: Visit<'_>) -> bool {
        // Every field is visited, also after one that no longer makes sense.
        let mut stands = true;
        for (_, mut field) in self.fields() {
            stands &= field.visit(visit);
        }
        stands
    }
}

impl Naming for Field<'_> {
    fn visit(&mut self, visit: Visit<'_>) -> bool {
        match self {
            Self::Codes(codes) | Self::WardShifts(codes) => codes.visit(visit),
            Self::Load(Load::Shifts(codes)) => codes.visit(visit),
            Self::Who(who) => who.visit(visit),
            Self::BlockCosts(costs, _) => {
                costs.retain_mut(|(block, _)| {
                    let lost;
                    (*block, lost) = visit_spelling(block, visit);
                    lost == 0
                });
                true
            }
            Self::ShiftCosts(costs) => {
                costs.retain_mut(|(code, _)| visit(Named::Code, code));
                true
            }
            Self::Patterns(patterns) => {
                let was_empty = patterns.is_empty();
                patterns
                    .retain_mut(|pattern| pattern.days.iter_mut().all(|codes| codes.visit(visit)));
                was_empty || !patterns.is_empty()
            }
            Self::Days(_)
            | Self::Per(_)
            | Self::Load(_)
            | Self::Number(..)
            | Self::RunLength(_)
            | Self::Rest(_)
            | Self::Tolerance(_)
            | Self::WorkedOnly(_)
            | Self::CountLimits(..)
            | Self::RunLimits(..)
            | Self::HourLimits(..)
            | Self::SumLimits(..)
            | Self::From(_)
            | Self::Until(_) => true,
        }
    }
}

fn visit_all<T: Naming>(list: &mut Vec<T>, visit: Visit<'_>) {
    list.retain_mut(|part| part.visit(visit));
}

impl Ward {
    /// Shows every reference to `visit`, and drops whatever makes no sense without what it denies.
    pub(super) fn visit_references(&mut self, visit: Visit<'_>) {
        for shift in &mut self.shifts {
            shift.second_cell.take_if(|code| !visit(Named::Code, code));
        }
        visit_all(Arc::make_mut(&mut self.adjustments), visit);
        for group in &mut self.skill_groups {
            any_left(&mut group.any_of, Named::Skill, visit);
        }
        for nurse in Arc::make_mut(&mut self.nurses) {
            any_left(&mut nurse.skills, Named::Skill, visit);
            nurse.contract.take_if(|name| !visit(Named::Contract, name));
        }
        visit_all(Arc::make_mut(&mut self.cover), visit);
        visit_all(Arc::make_mut(&mut self.rules), visit);
        visit_all(Arc::make_mut(&mut self.requests), visit);
        visit_all(Arc::make_mut(&mut self.pins), visit);
        visit_all(&mut self.notes, visit);
        visit_all(&mut self.history, visit);
        visit_all(&mut self.roster, visit);
        Arc::make_mut(&mut self.versions).retain_mut(|version| {
            visit_all(&mut version.roster, visit);
            visit_all(Arc::make_mut(&mut version.pins), visit);
            !version.roster.is_empty()
        });
        if let Some(published) = self.published.as_mut().map(Arc::make_mut) {
            visit_all(&mut published.roster, visit);
            published.withdrawn.retain_mut(|(id, _)| visit(Named::Nurse, id));
        }
        self.spellings.codes.retain(|_, code| visit(Named::Code, code));
        self.spellings.names.retain(|_, id| visit(Named::Nurse, id));
    }
}
