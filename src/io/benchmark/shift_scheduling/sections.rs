//! The text format's outer shape: headings, comments and lines of fields.

use crate::io::benchmark::draft::Offset;
use crate::io::error::{Place, Problem, quoted};
use crate::io::text::{MOST_VALUES, check_values};
use crate::ward::words::{counted, listed};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Heading {
    Horizon,
    Shifts,
    Staff,
    DaysOff,
    ShiftOnRequests,
    ShiftOffRequests,
    Cover,
}

const HEADINGS: [(&str, Heading); 7] = [
    ("SECTION_HORIZON", Heading::Horizon),
    ("SECTION_SHIFTS", Heading::Shifts),
    ("SECTION_STAFF", Heading::Staff),
    ("SECTION_DAYS_OFF", Heading::DaysOff),
    ("SECTION_SHIFT_ON_REQUESTS", Heading::ShiftOnRequests),
    ("SECTION_SHIFT_OFF_REQUESTS", Heading::ShiftOffRequests),
    ("SECTION_COVER", Heading::Cover),
];

pub struct Sections<'a>(Vec<(Heading, Line<'a>)>);

pub struct Line<'a> {
    pub offset: Offset,
    pub place: Place,
    /// Never empty. Blank fields at the end are left off, since spreadsheets add and drop them.
    pub fields: Vec<&'a str>,
}

impl<'a> Sections<'a> {
    pub fn of(text: &'a str) -> Result<Self, Problem> {
        check_values(text, b",|\n", MOST_VALUES)?;
        let (mut lines, mut heading, mut offset) = (Vec::new(), None, 0);
        for (line, number) in text.split_inclusive('\n').zip(1..) {
            let mut fields: Vec<&str> = line.split(',').map(str::trim).collect();
            while fields.pop_if(|field| field.is_empty()).is_some() {}
            let place = Place::Line(number);
            match (&fields[..], heading) {
                ([], _) => {}
                ([first, ..], _) if first.starts_with('#') => {}
                ([name], _) if name.starts_with("SECTION_") => {
                    heading = Some(Heading::named(name).map_err(|error| place.problem(error))?);
                }
                (_, Some(heading)) => lines.push((heading, Line { offset, place, fields })),
                (_, None) => {
                    return Err(place.problem(
                        "A shift-scheduling instance begins with SECTION_HORIZON. Check that this \
                         is the right file, or put # before a line that is a comment.",
                    ));
                }
            }
            offset += line.len();
        }
        Ok(Self(lines))
    }

    pub fn lines(&self, heading: Heading) -> impl Iterator<Item = &Line<'a>> {
        self.0.iter().filter(move |(under, _)| *under == heading).map(|(_, line)| line)
    }

    /// The first line of a section that cannot be done without.
    pub fn first(&self, heading: Heading) -> Result<&Line<'a>, Problem> {
        self.lines(heading).next().ok_or_else(|| {
            Problem::new(format!(
                "{} is missing or empty. If the file was cut off, restore it from a copy; \
                 otherwise add the section.",
                HEADINGS[heading as usize].0
            ))
        })
    }

    /// Reads each line of a section, and gives an error its line.
    pub fn each(
        &self,
        heading: Heading,
        mut read: impl FnMut(&Line<'a>) -> Result<(), String>,
    ) -> Result<(), Problem> {
        self.lines(heading).try_for_each(|line| read(line).map_err(|e| line.place.problem(e)))
    }
}

impl Heading {
    fn named(name: &str) -> Result<Self, String> {
        let found = HEADINGS.iter().find(|(known, _)| *known == name);
        found.map(|&(_, heading)| heading).ok_or_else(|| {
            let known = listed(HEADINGS.map(|(known, _)| known), "or");
            format!("wardrota does not support {}. Use {known}.", quoted(name))
        })
    }
}

impl<'a> Line<'a> {
    /// The fields, which must be as many as their `meanings`.
    pub fn exactly<const N: usize>(&self, meanings: [&str; N]) -> Result<[&'a str; N], String> {
        self.fields[..].try_into().map_err(|_| {
            format!(
                "This line has {} and needs {N}. Give {}, with commas between.",
                counted(self.fields.len(), "field"),
                listed(meanings, "and")
            )
        })
    }
}

/// The parts of a field such as `E|L`.
pub fn parts(field: &str) -> impl Iterator<Item = &str> {
    field.split('|').map(str::trim).filter(|part| !part.is_empty())
}
