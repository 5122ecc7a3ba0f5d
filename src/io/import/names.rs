//! Works out which nurse each of the sheet's names stands for.

use rustc_hash::FxHashMap;

use super::content::{identity, is_error, likeness, name_words, tidy};
use super::dates::ResolvedDates;
use super::layout::RawRoster;
use super::wording::some_of;
use super::{About, Answers, Person, Reading, SeenName};
use crate::io::error::quoted;
use crate::text::{Text, text};
use crate::ward::Ward;

const SUGGESTED: usize = 3;
/// The least Jaro-Winkler similarity at which a name is suggested.
const LIKE_ENOUGH: f64 = 0.8;

/// The open ward's nurses, indexed by four forms of their names, from the most exact to the
/// loosest.
pub struct StaffDirectory<'a> {
    ward: &'a Ward,
    by: [FxHashMap<String, Vec<&'a str>>; 4],
}

impl<'a> StaffDirectory<'a> {
    pub fn of(ward: &'a Ward) -> Self {
        let mut by: [FxHashMap<String, Vec<&str>>; 4] = Default::default();
        for nurse in ward.nurses.iter() {
            let name = tidy(&nurse.name);
            let id = &nurse.id;
            let keys =
                [tidy(&format!("{name} ({id})")), name.clone(), identity(&name), likeness(&name)];
            by.iter_mut().zip(keys).for_each(|(map, key)| map.entry(key).or_default().push(id));
        }
        Self { ward, by }
    }

    /// The ids of the nurses who have this name. If the sheet's staff number is one of them, only
    /// that.
    pub fn matches(&self, seen: &SeenName) -> Vec<&'a str> {
        let name = &seen.nurse.name;
        let keys = [name.clone(), name.clone(), identity(name), likeness(name)];
        let by_id = || {
            self.ward
                .nurses
                .iter()
                .filter(|nurse| nurse.id == *name && nurse.name.trim().is_empty())
                .map(|nurse| &*nurse.id)
                .collect()
        };
        let ids = self
            .by
            .iter()
            .zip(keys)
            .find_map(|(map, key)| map.get(&key))
            .cloned()
            .unwrap_or_else(by_id);
        ids.iter().find(|&&id| id == seen.nurse.id).map_or(ids.clone(), |&id| vec![id])
    }

    fn suggestions(&self, seen: &SeenName) -> Vec<String> {
        let own = name_words(&seen.nurse.name);
        let whole = likeness(&seen.nurse.name);
        let closeness = |nurse: &crate::ward::Nurse| {
            let other = name_words(&nurse.name);
            // "A. Okafor" and "Amara" are both "Amara Okafor" cut short.
            let is_short = |short: &[String], long: &[String]| {
                short.iter().all(|word| long.iter().any(|full| full.starts_with(word)))
                    && short.iter().any(|word| word.len() > 1)
            };
            let is_sure = is_short(&own, &other)
                || is_short(&other, &own)
                || [&seen.nurse.id, &seen.nurse.name].contains(&&nurse.id);
            strsim::jaro_winkler(&whole, &likeness(&nurse.name)) + f64::from(u8::from(is_sure))
        };
        let mut near: Vec<(f64, &String)> = self
            .ward
            .nurses
            .iter()
            .map(|nurse| (closeness(nurse), &nurse.id))
            .filter(|(closeness, _)| *closeness >= LIKE_ENOUGH)
            .collect();
        near.sort_by(|a, b| b.0.total_cmp(&a.0));
        near.into_iter().take(SUGGESTED).map(|(_, id)| id.clone()).collect()
    }
}

/// Fills `Reading::names`, and returns the position there of each of `RawRoster::staff`. A name
/// that comes again for other days is the same nurse.
pub fn gather(raw: &RawRoster, dated: Option<&ResolvedDates>, reading: &mut Reading) -> Vec<usize> {
    let mut days_of_block = FxHashMap::default();
    for (at, date_cell) in raw.date_cells.iter().enumerate() {
        days_of_block
            .entry(date_cell.block)
            .or_insert(dated.and_then(|dated| dated.dates[at]).ok_or(date_cell.block));
    }
    let mut namesakes: FxHashMap<String, Vec<usize>> = FxHashMap::default();
    let mut taken: Vec<Vec<_>> = Vec::new();
    let mut positions = Vec::new();
    for staff in &raw.staff {
        let days = days_of_block.get(&staff.block);
        let namesakes = namesakes.entry(identity(&staff.nurse.name)).or_default();
        let is_same_nurse = |&at: &usize| {
            !taken[at].contains(&days)
                && !are_numbered_apart(&reading.names[at].nurse.id, &staff.nurse.id)
        };
        let position = namesakes.iter().copied().find(is_same_nurse).unwrap_or(reading.names.len());
        if position == reading.names.len() {
            namesakes.push(position);
            let name = &staff.nurse.name;
            let key = if namesakes.len() == 1 {
                name.clone()
            } else {
                format!("{name}#{}", namesakes.len())
            };
            reading.names.push(SeenName {
                key,
                nurse: staff.nurse.clone(),
                first: staff.cell_ref,
                person: None,
                suggestions: Vec::new(),
                days: Vec::new(),
            });
            taken.push(Vec::new());
        }
        taken[position].push(days);
        positions.push(position);
    }
    positions
}

fn one_nurse_or_two(first: &SeenName, second: &SeenName) -> Text {
    let (first_cell, second_cell) = (first.first, second.first);
    let (first, second) = (&first.nurse.name, &second.nurse.name);
    if identity(first) == identity(second) {
        return text!("import-name-twice", name = quoted(second), first_cell, second_cell);
    }
    text!(
        "import-names-alike",
        first = quoted(first),
        second = quoted(second),
        first_cell,
        second_cell
    )
}

fn are_numbered_apart(a: &str, b: &str) -> bool {
    !a.is_empty() && !b.is_empty() && a != b
}

/// Gives each name its person, or asks.
pub fn identify(raw: &RawRoster, answers: &Answers, ward: Option<&Ward>, reading: &mut Reading) {
    let directory = ward.map(StaffDirectory::of);
    let mut firsts: FxHashMap<String, usize> = FxHashMap::default();
    let mut remembered = Vec::new();
    for at in 0..reading.names.len() {
        let seen = &reading.names[at];
        let is_possible = |person: &&Person| match person {
            Person::Nurse(id) => {
                ward.is_some_and(|ward| ward.nurses.iter().any(|nurse| nurse.id == *id))
            }
            Person::SameAs(key) => {
                *key != seen.key
                    && reading.names.iter().any(|other| other.key == *key)
                    && !matches!(answers.people.get(key), Some(Person::SameAs(_)))
            }
            Person::New | Person::LeftOut => true,
        };
        let specified = answers.people.get(&seen.key).filter(is_possible).cloned();
        let spelled = ward
            .and_then(|ward| ward.spellings.names.get(&seen.key))
            .filter(|_| specified.is_none());
        let matches = directory.as_ref().map(|directory| directory.matches(seen));
        let matched = match matches.as_deref() {
            None => (!is_error(&seen.nurse.name)).then_some(Person::New),
            Some([id]) => Some(Person::Nurse((*id).to_owned())),
            Some(_) => None,
        };
        let alias = match &matched {
            Some(Person::Nurse(id)) => format!("#{id}"),
            // In a list the name is typed for each shift, and a slip would split a nurse in two. So
            // looser matches are asked about too.
            _ if raw.is_sparse() => likeness(&seen.nurse.name),
            _ => identity(&seen.nurse.name),
        };
        let first = *firsts.entry(alias).or_insert(at);
        let other = &reading.names[first];
        let is_twin = first != at
            && matched.is_some()
            && other.person != Some(Person::LeftOut)
            && (ward.is_some() || !are_numbered_apart(&other.nurse.id, &seen.nurse.id));
        if spelled.is_some() && (first != at || matches.as_ref().is_some_and(|ids| !ids.is_empty()))
        {
            remembered.push(quoted(&seen.key));
        }
        let person = specified
            .or(spelled.cloned().map(Person::Nurse))
            .or(matched.clone().filter(|_| !is_twin));
        let name = quoted(&seen.nurse.name);
        let cell_ref = seen.first;
        let question = if is_twin {
            (About::Twin(first, at), one_nurse_or_two(other, seen))
        } else if is_error(&seen.nurse.name) {
            (About::Name(at), text!("import-name-error", cell = cell_ref))
        } else if matches.as_ref().is_some_and(|ids| !ids.is_empty()) {
            (About::Name(at), text!("import-name-shared", cell = cell_ref, name))
        } else {
            (About::Name(at), text!("import-name-unknown", cell = cell_ref, name))
        };
        let suggestions = directory
            .as_ref()
            .filter(|_| matched.is_none())
            .map(|directory| directory.suggestions(seen));
        reading.names[at].suggestions = suggestions.unwrap_or_default();
        if person.is_none() {
            reading.ask(question.0, Some(cell_ref), question.1);
        }
        reading.names[at].person = person;
    }
    if !remembered.is_empty() {
        reading.remarks.push(text!("import-names-remembered", names = some_of(remembered)));
    }
}

/// For each name, the position of the name whose row takes its entries. None if it is left out.
pub fn rows(names: &[SeenName]) -> Vec<Option<usize>> {
    let mut first_with_id = FxHashMap::default();
    let own: Vec<Option<usize>> = (names.iter().enumerate())
        .map(|(at, seen)| match &seen.person {
            Some(Person::LeftOut) => None,
            Some(Person::Nurse(id)) => Some(*first_with_id.entry(id).or_insert(at)),
            _ => Some(at),
        })
        .collect();
    let row = |(seen, &row): (&SeenName, &Option<usize>)| match &seen.person {
        Some(Person::SameAs(key)) => own[names.iter().position(|other| other.key == *key)?],
        _ => row,
    };
    names.iter().zip(&own).map(row).collect()
}
