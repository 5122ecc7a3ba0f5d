//! Splits the text format into sections, and their lines into fields.

use crate::io::benchmark::builder::Offset;
use crate::io::error::{FileProblem, Location, quoted};
use crate::io::input::{MOST_VALUES, check_values};
use crate::text::{Text, text};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SectionName {
    Horizon,
    Shifts,
    Staff,
    DaysOff,
    ShiftOnRequests,
    ShiftOffRequests,
    Cover,
}

const SECTION_NAMES: [(&str, SectionName); 7] = [
    ("SECTION_HORIZON", SectionName::Horizon),
    ("SECTION_SHIFTS", SectionName::Shifts),
    ("SECTION_STAFF", SectionName::Staff),
    ("SECTION_DAYS_OFF", SectionName::DaysOff),
    ("SECTION_SHIFT_ON_REQUESTS", SectionName::ShiftOnRequests),
    ("SECTION_SHIFT_OFF_REQUESTS", SectionName::ShiftOffRequests),
    ("SECTION_COVER", SectionName::Cover),
];

pub struct SectionedText<'a>(Vec<(SectionName, Record<'a>)>);

pub struct Record<'a> {
    pub offset: Offset,
    pub location: Location,
    /// Never empty. Blank fields at the end are left off, since spreadsheets add and drop them.
    pub fields: Vec<&'a str>,
}

impl<'a> SectionedText<'a> {
    pub fn of(text: &'a str) -> Result<Self, FileProblem> {
        check_values(text, b",|\n", MOST_VALUES)?;
        let mut lines = Vec::new();
        let mut heading = None;
        let mut offset = 0;
        for (line, number) in text.split_inclusive('\n').zip(1..) {
            let mut fields: Vec<&str> = line.split(',').map(str::trim).collect();
            while fields.pop_if(|field| field.is_empty()).is_some() {}
            let location = Location::Line(number);
            match (&fields[..], heading) {
                ([], _) => {}
                ([first, ..], _) if first.starts_with('#') => {}
                ([name], _) if name.starts_with("SECTION_") => {
                    heading =
                        Some(SectionName::named(name).map_err(|error| location.problem(error))?);
                }
                (_, Some(heading)) => lines.push((heading, Record { offset, location, fields })),
                (_, None) => {
                    return Err(location.problem(text!("sections-no-heading")));
                }
            }
            offset += line.len();
        }
        Ok(Self(lines))
    }

    pub fn lines(&self, heading: SectionName) -> impl Iterator<Item = &Record<'a>> {
        self.0.iter().filter(move |(under, _)| *under == heading).map(|(_, line)| line)
    }

    /// The first line of a section that is required.
    pub fn first(&self, heading: SectionName) -> Result<&Record<'a>, FileProblem> {
        self.lines(heading).next().ok_or_else(|| {
            FileProblem::new(text!("sections-missing", section = SECTION_NAMES[heading as usize].0))
        })
    }

    /// Reads each line of a section, and adds the line's number to any error.
    pub fn each(
        &self,
        heading: SectionName,
        mut read: impl FnMut(&Record<'a>) -> Result<(), Text>,
    ) -> Result<(), FileProblem> {
        self.lines(heading).try_for_each(|line| read(line).map_err(|e| line.location.problem(e)))
    }
}

impl SectionName {
    fn named(name: &str) -> Result<Self, Text> {
        let found = SECTION_NAMES.iter().find(|(known, _)| *known == name);
        found.map(|&(_, heading)| heading).ok_or_else(|| {
            let known = Text::or(SECTION_NAMES.map(|(known, _)| known));
            text!("sections-unknown", name = quoted(name), known)
        })
    }
}

impl<'a> Record<'a> {
    /// The fields, of which there must be `N`. `remedy` says what they are.
    pub fn exactly<const N: usize>(&self, remedy: Text) -> Result<[&'a str; N], Text> {
        let count = self.fields.len();
        let fields = self.fields[..].try_into();
        fields.map_err(|_| text!("sections-field-count", count, needed = N, remedy))
    }
}

/// The parts of a field such as `E|L`.
pub fn parts(field: &str) -> impl Iterator<Item = &str> {
    field.split('|').map(str::trim).filter(|part| !part.is_empty())
}
