//! Works out what each text in the roster's cells means.

mod guess;
mod legend;
mod sentences;

use std::collections::BTreeMap;

use jiff::civil::Date;
use rustc_hash::FxHashMap;

use super::content::{CodeKind, NO_VALUE, TimeRange, fold, is_error, span, tidy};
use super::wording::some_of;
use super::{About, Answers, Book, ImportPurpose, Meaning, Reading, SeenCode};
use crate::io::error::quoted;
use crate::text::{Joiner, Text, text};
use crate::ward::{MAX_SHIFTS, OFF, Shift, ShiftKind, Ward};
use guess::ShiftGuesser;
use legend::Legend;
use sentences::{CodeFault, ReadAs};

pub use guess::timed;

/// With more distinct texts than this, the cells are not shifts at all.
const MOST_TEXTS: usize = 8 * MAX_SHIFTS;

/// Gives each of `Reading::codes` its meaning, or asks. `times` are those that a list gives.
pub fn interpret(
    book: &Book,
    times: &FxHashMap<String, TimeRange>,
    answers: &Answers,
    ward: Option<&Ward>,
    reading: &mut Reading,
) {
    if reading.codes.len() > MOST_TEXTS {
        return too_many(reading.codes.len(), reading);
    }
    let legend = Legend::find(book, reading).with_times(times);
    let main_spellings = main_spellings(&reading.codes, &legend, answers);
    ShiftGuesser::new(&legend, answers, ward).fill(&mut reading.codes, &main_spellings);
    let off_sign = sign_for_off(reading, &legend, answers).filter(|_| ward.is_none());
    let writes_off =
        reading.codes.iter().any(|seen| !seen.text.is_empty() && is_off(&seen.text, ward));
    let own = |at: usize, seen: &SeenCode| {
        let code =
            |code: &str| if code == OFF { Meaning::Off } else { Meaning::Code(code.to_owned()) };
        // A remembered meaning of the empty cell applies only if the sheet has a sign for its days
        // off. In wardrota's own exports, an empty cell is always a day off.
        let spelled = ward
            .and_then(|ward| ward.spellings.codes.get(&seen.text))
            .filter(|_| writes_off || !seen.text.is_empty());
        match answers.meanings.get(&seen.text) {
            Some(specified) => Some(specified.clone()),
            None if seen.text.is_empty() && reading.purpose == ImportPurpose::Requests => {
                Some(Meaning::LeftOut)
            }
            None if off_sign == Some(at) => Some(Meaning::Off),
            None => spelled.map(String::as_str).or_else(|| plain_code(&seen.text, ward)).map(code),
        }
    };
    let mut meanings: Vec<Option<Meaning>> =
        reading.codes.iter().enumerate().map(|(at, seen)| own(at, seen)).collect();
    let (main_texts, variants): (Vec<usize>, Vec<usize>) =
        (0..main_spellings.len()).partition(|&at| main_spellings[at] == at);
    for &at in &main_texts {
        let seen = &reading.codes[at];
        if meanings[at].is_none() && ward.is_none() && !is_error(&seen.text) && !is_date(&seen.text)
        {
            let is_off = legend.code_kind(&seen.text) == Some(CodeKind::Off);
            meanings[at] =
                Some(if is_off { Meaning::Off } else { Meaning::New(seen.as_new.clone()) });
        }
    }
    for at in variants {
        let inherited = meanings[main_spellings[at]].clone().map(|meaning| match meaning {
            Meaning::New(shift) => Meaning::Code(shift.code),
            other => other,
        });
        meanings[at] = meanings[at].take().or(inherited);
    }
    reading.codes.iter_mut().zip(meanings).for_each(|(seen, meaning)| seen.meaning = meaning);
    check(&main_spellings, ward, reading);
    remark(answers, ward, writes_off, reading);
}

/// The code that a text means with no answer needed: it is one of the ward's codes in any case, a
/// shift's name or times, or a usual sign for a day off.
pub fn plain_code<'a>(text: &str, ward: Option<&'a Ward>) -> Option<&'a str> {
    let key = fold(text);
    let shifts = ward.map_or(&[][..], |ward| &ward.shifts);
    let small = spelling(text);
    let times = span(&key);
    let tests: [&dyn Fn(&Shift) -> bool; 4] = [
        &|shift| tidy(&shift.code) == text,
        &|shift| spelling(&tidy(&shift.code)) == small,
        &|shift| !key.is_empty() && fold(&tidy(&shift.name)) == key,
        &|shift| times.is_some() && shift.time == times && shift.kind == ShiftKind::Work,
    ];
    let mut matches = tests
        .into_iter()
        .map(|test| shifts.iter().filter(|shift| test(shift)).collect::<Vec<&Shift>>());
    match matches.find(|matches| !matches.is_empty()).as_deref() {
        Some([only]) => Some(&only.code),
        Some(_) => None,
        None => (CodeKind::of(&key) == Some(CodeKind::Off)).then_some(OFF),
    }
}

fn is_date(text: &str) -> bool {
    text.len() == "2027-03-01".len() && text.parse::<Date>().is_ok()
}

fn is_off(text: &str, ward: Option<&Ward>) -> bool {
    let spelled = ward.and_then(|ward| ward.spellings.codes.get(text));
    spelled.map(String::as_str).or_else(|| plain_code(text, ward)) == Some(OFF)
}

/// A key that is equal for texts that differ only in case, in spaces or in how they write the same
/// times.
fn spelling(text: &str) -> String {
    let written = || text.to_lowercase().split_whitespace().collect();
    span(&fold(text)).map_or_else(written, |(start, end)| format!("{start}-{end}"))
}

/// For each text, the position of its main spelling, whose meaning it shares. A text that the
/// legend explains is its own main spelling, so a legend can tell "n" from "N".
fn main_spellings(codes: &[SeenCode], legend: &Legend, answers: &Answers) -> Vec<usize> {
    let spellings: Vec<String> = codes.iter().map(|seen| spelling(&seen.text)).collect();
    let rank = |&at: &usize| {
        let text = &codes[at].text;
        (
            legend.has(text),
            *text != text.to_lowercase(),
            codes[at].count,
            answers.meanings.contains_key(text),
        )
    };
    let main_spelling = |at: usize| {
        let alike = (0..codes.len()).rev().filter(|&other| spellings[other] == spellings[at]);
        alike.max_by_key(rank).filter(|_| !legend.has(&codes[at].text)).unwrap_or(at)
    };
    (0..codes.len()).map(main_spelling).collect()
}

/// The text that stands for a day off in a sheet with no usual sign for one. Nobody works every
/// day, so a letter such as X that is scattered through the rows must be it, unless the legend
/// makes that letter a shift.
fn sign_for_off(reading: &Reading, legend: &Legend, answers: &Answers) -> Option<usize> {
    let total: usize = reading.codes.iter().map(|seen| seen.count).sum();
    let means_off = |seen: &&SeenCode| {
        is_off(&seen.text, None)
            || legend.code_kind(&seen.text) == Some(CodeKind::Off)
            || answers.meanings.get(&seen.text) == Some(&Meaning::Off)
    };
    let off: usize = reading.codes.iter().filter(means_off).map(|seen| seen.count).sum();
    let is_shift = |text: &str| {
        legend.code_kind(text).is_some()
            || legend.get(text).is_some_and(|known| known.time.is_some())
    };
    let runs = |code: usize| -> usize {
        let rows = reading.names.iter().map(|name| name.days.chunk_by(|a, b| a == b));
        rows.map(|runs| runs.filter(|run| run[0] == Some(code)).count()).sum()
    };
    let candidates = reading.codes.iter().enumerate().filter(|&(at, seen)| {
        CodeKind::of(&fold(&seen.text)) == Some(CodeKind::MaybeOff)
            && !is_shift(&seen.text)
            && (15..=60).contains(&(100 * seen.count / total))
            && runs(at) * 14 >= total
    });
    // L and D are more often shifts, and days off only in Spanish.
    let likeliest = candidates
        .max_by_key(|(_, seen)| (!["l", "d", "f"].contains(&&*fold(&seen.text)), seen.count));
    likeliest.filter(|_| total >= 28 && off * 50 < total).map(|(at, _)| at)
}

/// Asks about each text that has no meaning, or one that the ward cannot take.
fn check(main_spellings: &[usize], ward: Option<&Ward>, reading: &mut Reading) {
    let mut codes: Vec<String> =
        ward.iter().flat_map(|ward| &ward.shifts).map(|shift| shift.code.clone()).collect();
    let mut faults: BTreeMap<usize, CodeFault> = BTreeMap::new();
    for (at, seen) in reading.codes.iter().enumerate() {
        if let Some(Meaning::New(shift)) = &seen.meaning {
            faults.extend(fault_of_new_shift(shift, &codes, ward).map(|fault| (at, fault)));
            codes.push(shift.code.clone());
        }
    }
    for (at, seen) in reading.codes.iter_mut().enumerate() {
        let fault = match &seen.meaning {
            Some(Meaning::Code(code))
                if !codes.contains(code)
                    && ward.is_none()
                    && fault_of_new_shift(
                        &Shift { code: code.clone(), ..Shift::default() },
                        &[],
                        None,
                    )
                    .is_none() =>
            {
                codes.push(code.clone());
                seen.meaning =
                    Some(Meaning::New(Shift { code: code.clone(), ..seen.as_new.clone() }));
                continue;
            }
            Some(Meaning::Code(code)) if !codes.contains(code) => {
                CodeFault::NoSuchCode(code.clone())
            }
            None if seen.text == NO_VALUE => CodeFault::NoResult,
            None if is_error(&seen.text) => CodeFault::FormulaError,
            None if is_date(&seen.text) => CodeFault::IsDate,
            None if main_spellings[at] == at => CodeFault::Unknown,
            _ => continue,
        };
        faults.insert(at, fault);
    }
    for (at, fault) in faults {
        let seen = &reading.codes[at];
        reading.ask(About::Code(at), Some(seen.first), fault.question(seen));
    }
    if codes.len() > MAX_SHIFTS {
        too_many(codes.len(), reading);
    }
}

fn fault_of_new_shift(shift: &Shift, taken: &[String], ward: Option<&Ward>) -> Option<CodeFault> {
    let code = &shift.code;
    let lacks_times = |ward: &Ward| {
        let shifts = ward.shifts.iter().chain([shift]).cloned().collect();
        shift.time.is_none() && Ward { shifts, ..ward.clone() }.validate().is_err()
    };
    if code.is_empty() || code == OFF || code.contains(char::is_whitespace) {
        Some(CodeFault::NotOneWord(code.clone()))
    } else if taken.contains(code) {
        Some(CodeFault::Taken(code.clone()))
    } else {
        ward.is_some_and(lacks_times).then_some(CodeFault::NeedsTimes)
    }
}

fn too_many(count: usize, reading: &mut Reading) {
    let sentence = text!("import-too-many-codes", count, most = MAX_SHIFTS);
    reading.ask(About::Layout, None, sentence);
}

/// Adds a remark on the meanings that were assumed.
fn remark(answers: &Answers, ward: Option<&Ward>, writes_off: bool, reading: &mut Reading) {
    let mut groups: BTreeMap<ReadAs, Vec<Text>> = BTreeMap::new();
    let total: usize = reading.codes.iter().map(|seen| seen.count).sum();
    for seen in reading.codes.iter().filter(|seen| !answers.meanings.contains_key(&seen.text)) {
        let is_blank = seen.text.is_empty();
        let read_as = match &seen.meaning {
            Some(Meaning::Off) if is_blank && !(writes_off && seen.count * 10 > total) => continue,
            Some(Meaning::Off) if seen.text != OFF => ReadAs::Off,
            Some(Meaning::Code(code)) if tidy(code) != seen.text => ReadAs::Code(code.clone()),
            Some(Meaning::New(shift)) if ward.is_none() => match shift.kind {
                ShiftKind::Work if shift.groups.is_empty() => ReadAs::Work,
                ShiftKind::Work => ReadAs::Night,
                ShiftKind::Study => ReadAs::Study,
                ShiftKind::Leave => ReadAs::Leave,
                ShiftKind::Sick => ReadAs::Sick,
            },
            _ => continue,
        };
        let text = if is_blank { text!("import-empty-cell") } else { quoted(&seen.text) };
        groups.entry(read_as).or_default().push(text);
    }
    if !groups.is_empty() {
        let clauses = groups.into_iter().map(|(read_as, texts)| read_as.clause(some_of(texts)));
        reading
            .remarks
            .push(text!("import-codes-read", clauses = Text::list(clauses, Joiner::Semicolons)));
    }
}
