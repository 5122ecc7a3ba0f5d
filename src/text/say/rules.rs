//! A rule's title and description, and the parts from which `rule_kinds` builds its sentences.

use std::ops::Range;

use super::{Quantity, code, duration, nurse, quantity, spelling};
use crate::model::{Report, Side};
use crate::score::{Detail, Hit, Violation};
use crate::text::{Slots, Text, slots, text};
use crate::ward::{Code, CodeSet, Codes, Day, Field, Load, Rule, RuleKind, RuleName, Ward};

/// The ward's own name for a rule, or else that of its kind.
pub fn rule_title(rule: &Rule) -> Text {
    if rule.label.is_empty() { of_kind(&rule.kind, "title") } else { (&rule.label).into() }
}

/// What a rule of this kind is for.
pub fn rule_about(kind: &RuleKind) -> Text {
    of_kind(kind, "about")
}

/// The sentence with blanks in which a rule is edited. Each blank has the name of a field, or is
/// `everyone` or `anyone` for the nurses to whom the rule applies.
pub fn rule_editor(kind: &RuleKind) -> Text {
    of_kind(kind, "editor")
}

/// What a screen reader calls a blank of the editor.
pub fn rule_blank(field: &'static str) -> Text {
    Text::attribute("rule-blank", field, Slots::new())
}

/// Each of these messages may select on `$subject`, and on the figure in any field by its name.
fn of_kind(kind: &RuleKind, attribute: &'static str) -> Text {
    let mut copy = kind.clone();
    let mut slots = Slots::new();
    let mut subject = None;
    for (name, field) in copy.fields() {
        subject = subject.or_else(|| subject_of(&field));
        slots.extend(figure_of(&field).map(|figure| (name, figure.into())));
    }
    slots.extend(slots!(subject = subject.unwrap_or("other")));
    Text::attribute(RuleName::from(kind).into(), attribute, slots)
}

fn subject_of(field: &Field<'_>) -> Option<&'static str> {
    Some(match field {
        Field::Codes(Codes::Work) => "work",
        Field::Codes(Codes::Off) => "off",
        Field::Codes(codes) if **codes == Codes::nights() => "nights",
        Field::Load(Load::Hours) => "hours",
        Field::Load(Load::Nights) => "nights",
        Field::Load(Load::Weekends) => "weekends",
        Field::Load(Load::Holidays) => "holidays",
        Field::Codes(_) | Field::Load(Load::Shifts(_)) => "other",
        _ => return None,
    })
}

/// The number with which the noun after a blank agrees.
fn figure_of(field: &Field<'_>) -> Option<i64> {
    match field {
        Field::Number(number, _) => Some((**number).into()),
        Field::RunLength(days) => Some((**days).into()),
        Field::CountLimits(least, most) | Field::RunLimits(least, most) => {
            Some(most.or(**least).unwrap_or(0).into())
        }
        Field::SumLimits(least, most) => Some(most.or(**least).unwrap_or(0).into()),
        _ => None,
    }
}

/// A sentence about a rule, followed by the ward's own name for that rule if it has one.
pub fn labelled(label: &str, sentence: Text) -> Text {
    if label.is_empty() { sentence } else { text!("labelled", sentence, label) }
}

/// "3 nights", "37 h 30 min".
pub fn load(ward: &Ward, load: &Load, count: i64, form: Quantity) -> Text {
    let number = form.of(count);
    match load {
        Load::Hours => hours(count, form),
        Load::Nights => text!("count-nights", count, number),
        Load::Weekends => text!("count-weekends", count, number),
        Load::Holidays => text!("count-holidays", count, number),
        Load::Shifts(codes) => quantity(ward, count, codes.resolve(ward), form),
    }
}

/// "4", "4.3": a fair share of nights, weekends or shifts.
pub fn share(count: f64) -> Text {
    Text::decimal(count, u8::from((count * 10.0).round() % 10.0 != 0.0))
}

pub(super) fn hours(minutes: i64, form: Quantity) -> Text {
    match (form, minutes) {
        (Quantity::OrNone, 0) => text!("duration-none"),
        _ => duration(minutes),
    }
}

/// Picks the variant `[least]` or `[most]`.
impl From<Side> for Text {
    fn from(side: Side) -> Self {
        match side {
            Side::AtLeast => "least".into(),
            Side::AtMost => "most".into(),
        }
    }
}

/// One limit of a rule, as a member of a conflict.
pub struct RuleDemand<'a> {
    pub side: Side,
    pub bound: i64,
    /// For a rule on who works with whom: the shifts, and those who have to be there too.
    pub codes: CodeSet,
    pub partners: &'a [usize],
    pub report: Report,
}

/// What a rule asks of some nurses. The message still lacks `$who`, `$nurses` and `$when`.
#[derive(Clone, PartialEq, Eq)]
pub struct Claim {
    pub sentence: Text,
    pub when: When,
}

/// What fills the `$when` of a claim.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum When {
    Always,
    /// "Tuesday 2 March and 8 to 12 March"
    OnDates,
    /// "in this period", "from 8 to 14 March"
    During,
}

/// Reads the row in which a violation was found.
#[derive(Clone, Copy)]
pub(super) struct RowBreach<'a> {
    pub ward: &'a Ward,
    pub violation: &'a Violation,
}

impl<'a> RowBreach<'a> {
    pub fn name(self) -> Text {
        self.violation.nurses.first().map_or_else(Text::default, |&first| nurse(self.ward, first))
    }

    pub fn get(self, day: Day) -> Option<Code> {
        let Detail::Row { timeline, .. } = &self.violation.detail else { return None };
        timeline.get(day)
    }

    pub fn code_on(self, day: Day) -> Text {
        code(self.ward, self.get(day).unwrap_or_default())
    }

    pub fn spelling(self, days: Range<Day>) -> Text {
        spelling(self.ward, days.filter_map(|day| self.get(day)))
    }

    /// Every hit of the broken term, not only those of this violation.
    pub fn hits(self) -> Vec<Hit<'a>> {
        let Detail::Row { timeline, term, .. } = &self.violation.detail else { return Vec::new() };
        timeline.hits(term).collect()
    }

    /// Whether each hit of the broken term adds 1 to its sum.
    pub fn counts_hits(self) -> bool {
        let Detail::Row { term, .. } = &self.violation.detail else { return false };
        term.patterns.iter().all(|pattern| pattern.weight == 1)
    }

    /// Whether it is about a run that is too long, rather than one that is too short.
    pub fn is_too_long(self) -> bool {
        matches!(&self.violation.detail, Detail::Row { term, .. } if term.report == Report::EachRun)
    }

    /// The violation's days, widened to the whole run of `of` while the nurse is on the staff.
    pub fn whole_run(self, of: CodeSet) -> Range<Day> {
        let (nurse, days) = (&self.ward.nurses[self.violation.nurses[0]], &self.violation.days);
        let joined = nurse.joins.map_or(Day::MIN, |date| self.ward.period.day(date));
        let goes_on = |day: &Day| self.get(*day).is_some_and(|code| of.contains(code));
        let before = (joined..days.start).rev().take_while(goes_on).count() as Day;
        let after = (days.end..self.ward.employed(nurse).end).take_while(goes_on).count() as Day;
        days.start - before..days.end + after
    }
}
