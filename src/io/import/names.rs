//! Whom the sheet's names stand for.

use rustc_hash::FxHashMap;

use super::dates::Dated;
use super::layout::{Found, some_of};
use super::text::{fold, is_east_asian, is_error, tidy};
use super::{About, Answers, Person, Reading, SeenName};
use crate::io::error::quoted;
use crate::ward::Ward;

const SUGGESTED: usize = 3;
/// By Jaro and Winkler's measure.
const LIKE_ENOUGH: f64 = 0.8;

/// Alike for names that differ only in case, spaces and the shape of an apostrophe.
pub fn identity(name: &str) -> String {
    name.to_lowercase().replace('’', "'").split_whitespace().collect()
}

/// Alike also for names that differ in accents, punctuation and the order of their words.
pub fn likeness(name: &str) -> String {
    let mut words = words(name);
    if !name.starts_with(is_east_asian) {
        words.sort_unstable();
    }
    if words.is_empty() { tidy(name) } else { words.concat() }
}

fn words(name: &str) -> Vec<String> {
    let key = fold(name).replace('\'', "");
    key.split(|c: char| !c.is_alphanumeric())
        .filter(|word| !word.is_empty())
        .map(str::to_owned)
        .collect()
}

/// The open ward's nurses, by every way to write their names, the most exact first.
pub struct Directory<'a> {
    ward: &'a Ward,
    by: [FxHashMap<String, Vec<&'a str>>; 4],
}

impl<'a> Directory<'a> {
    pub fn of(ward: &'a Ward) -> Self {
        let mut by: [FxHashMap<String, Vec<&str>>; 4] = Default::default();
        for nurse in ward.nurses.iter() {
            let (name, id) = (tidy(&nurse.name), &nurse.id);
            let keys =
                [tidy(&format!("{name} ({id})")), name.clone(), identity(&name), likeness(&name)];
            by.iter_mut().zip(keys).for_each(|(map, key)| map.entry(key).or_default().push(id));
        }
        Self { ward, by }
    }

    /// The ids of those who have this name. A staff number that is one of them settles it.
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
        let (own, whole) = (words(&seen.nurse.name), likeness(&seen.nurse.name));
        let closeness = |nurse: &crate::ward::Nurse| {
            let other = words(&nurse.name);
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

/// Fills `Reading::names`, and gives each of the sheet's staff her position there. A name that
/// comes again for other days is the same nurse.
pub fn gather(found: &Found, dated: Option<&Dated>, reading: &mut Reading) -> Vec<usize> {
    let mut days_of_block = FxHashMap::default();
    for (at, head) in found.heads.iter().enumerate() {
        days_of_block
            .entry(head.block)
            .or_insert(dated.and_then(|dated| dated.dates[at]).ok_or(head.block));
    }
    let mut namesakes: FxHashMap<String, Vec<usize>> = FxHashMap::default();
    let mut taken: Vec<Vec<_>> = Vec::new();
    let mut positions = Vec::new();
    for staff in &found.staff {
        let (days, namesakes) = (
            days_of_block.get(&staff.block),
            namesakes.entry(identity(&staff.nurse.name)).or_default(),
        );
        let is_her = |&at: &usize| {
            !taken[at].contains(&days)
                && !are_numbered_apart(&reading.names[at].nurse.id, &staff.nurse.id)
        };
        let position = namesakes.iter().copied().find(is_her).unwrap_or(reading.names.len());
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
                first: staff.spot,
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

fn say_twins(first: &SeenName, second: &SeenName) -> String {
    let ([one, other], [here, there]) =
        ([first, second].map(|seen| quoted(&seen.nurse.name)), [first.first, second.first]);
    let places = if identity(&one) == identity(&other) {
        format!("{other} stands in both cell {here} and cell {there}")
    } else {
        format!("Cell {here} has {one} and cell {there} has {other}")
    };
    places + ", which may be one nurse or two."
}

fn are_numbered_apart(a: &str, b: &str) -> bool {
    !a.is_empty() && !b.is_empty() && a != b
}

/// Gives each name its person, or asks.
pub fn identify(sheet: &Found, answers: &Answers, ward: Option<&Ward>, reading: &mut Reading) {
    let directory = ward.map(Directory::of);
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
        let told = answers.people.get(&seen.key).filter(is_possible).cloned();
        let spelled =
            ward.and_then(|ward| ward.spellings.names.get(&seen.key)).filter(|_| told.is_none());
        let matches = directory.as_ref().map(|directory| directory.matches(seen));
        let found = match matches.as_deref() {
            None => (!is_error(&seen.nurse.name)).then_some(Person::New),
            Some([id]) => Some(Person::Nurse((*id).to_owned())),
            Some(_) => None,
        };
        let alias = match &found {
            Some(Person::Nurse(id)) => format!("#{id}"),
            // Where a name is typed for each shift, a slip would split a nurse in two.
            _ if sheet.is_sparse() => likeness(&seen.nurse.name),
            _ => identity(&seen.nurse.name),
        };
        let first = *firsts.entry(alias).or_insert(at);
        let other = &reading.names[first];
        let is_twin = first != at
            && found.is_some()
            && other.person != Some(Person::LeftOut)
            && (ward.is_some() || !are_numbered_apart(&other.nurse.id, &seen.nurse.id));
        if spelled.is_some() && (first != at || matches.as_ref().is_some_and(|ids| !ids.is_empty()))
        {
            remembered.push(quoted(&seen.key));
        }
        let person =
            told.or(spelled.cloned().map(Person::Nurse)).or(found.clone().filter(|_| !is_twin));
        let (name, spot) = (quoted(&seen.nurse.name), seen.first);
        let question = if is_twin {
            (About::Twin(first, at), say_twins(other, seen))
        } else if is_error(&seen.nurse.name) {
            let what = "a formula's error, or one without its result, in place of a name";
            (About::Name(at), format!("Cell {spot} has {what}."))
        } else if matches.as_ref().is_some_and(|ids| !ids.is_empty()) {
            (
                About::Name(at),
                format!(
                    "Cell {spot} has the name {name}, which several of this ward's nurses have."
                ),
            )
        } else {
            (
                About::Name(at),
                format!("Cell {spot} has the name {name}, which this ward does not have."),
            )
        };
        let suggestions = directory
            .as_ref()
            .filter(|_| found.is_none())
            .map(|directory| directory.suggestions(seen));
        reading.names[at].suggestions = suggestions.unwrap_or_default();
        if person.is_none() {
            reading.ask(question.0, Some(spot), question.1);
        }
        reading.names[at].person = person;
    }
    if !remembered.is_empty() {
        reading.remarks.push(format!(
            "Who is meant by {} is remembered from last time. Check that the order is the same.",
            some_of(remembered)
        ));
    }
}

/// For each name, the one whose row takes its entries. None if she is left out.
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
