//! What each text in the roster's cells means.

mod guess;
mod legend;

use std::collections::BTreeMap;

use jiff::civil::Date;
use rustc_hash::FxHashMap;

use super::layout::some_of;
use super::text::{NO_VALUE, Sense, Span, fold, is_error, span, tidy};
use super::{About, Answers, Book, Meaning, Purpose, Reading, SeenCode};
use crate::io::error::quoted;
use crate::ward::{MAX_SHIFTS, OFF, Shift, ShiftKind, Ward};
use guess::Guesses;
use legend::Legend;

pub use guess::timed;

/// With more distinct texts than this, the cells are not shifts at all.
const MOST_TEXTS: usize = 8 * MAX_SHIFTS;

/// Gives each of `Reading::codes` its meaning, or asks. `times` are those that a list gives.
pub fn interpret(
    book: &Book,
    times: &FxHashMap<String, Span>,
    answers: &Answers,
    ward: Option<&Ward>,
    reading: &mut Reading,
) {
    if reading.codes.len() > MOST_TEXTS {
        return too_many(reading.codes.len(), reading);
    }
    let legend = Legend::find(book, reading).with_times(times);
    let leaders = leaders(&reading.codes, &legend, answers);
    Guesses::new(&legend, answers, ward).fill(&mut reading.codes, &leaders);
    let stand_in = sign_for_off(reading, &legend, answers).filter(|_| ward.is_none());
    let writes_off =
        reading.codes.iter().any(|seen| !seen.text.is_empty() && is_off(&seen.text, ward));
    let own = |at: usize, seen: &SeenCode| {
        let code =
            |code: &str| if code == OFF { Meaning::Off } else { Meaning::Code(code.to_owned()) };
        // An empty cell is a shift only in a sheet that writes its days off, as wardrota's own do not.
        let spelled = ward
            .and_then(|ward| ward.spellings.codes.get(&seen.text))
            .filter(|_| writes_off || !seen.text.is_empty());
        match answers.meanings.get(&seen.text) {
            Some(told) => Some(told.clone()),
            None if seen.text.is_empty() && reading.purpose == Purpose::Requests => {
                Some(Meaning::LeftOut)
            }
            None if stand_in == Some(at) => Some(Meaning::Off),
            None => spelled.map(String::as_str).or_else(|| plain_code(&seen.text, ward)).map(code),
        }
    };
    let mut meanings: Vec<Option<Meaning>> =
        reading.codes.iter().enumerate().map(|(at, seen)| own(at, seen)).collect();
    let (leading, following): (Vec<usize>, Vec<usize>) =
        (0..leaders.len()).partition(|&at| leaders[at] == at);
    for &at in &leading {
        let seen = &reading.codes[at];
        if meanings[at].is_none() && ward.is_none() && !is_error(&seen.text) && !is_date(&seen.text)
        {
            let is_off = legend.sense(&seen.text) == Some(Sense::Off);
            meanings[at] =
                Some(if is_off { Meaning::Off } else { Meaning::New(seen.as_new.clone()) });
        }
    }
    for at in following {
        let inherited = meanings[leaders[at]].clone().map(|meaning| match meaning {
            Meaning::New(shift) => Meaning::Code(shift.code),
            other => other,
        });
        meanings[at] = meanings[at].take().or(inherited);
    }
    reading.codes.iter_mut().zip(meanings).for_each(|(seen, meaning)| seen.meaning = meaning);
    check(&leaders, ward, reading);
    remark(answers, ward, writes_off, reading);
}

/// The code that a text is without anyone's saying so: the ward's own in any case, a shift's name
/// or its times, or a usual sign for a day off.
pub fn plain_code<'a>(text: &str, ward: Option<&'a Ward>) -> Option<&'a str> {
    let (key, shifts) = (fold(text), ward.map_or(&[][..], |ward| &ward.shifts));
    let (small, times) = (spelling(text), span(&key));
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
        None => (Sense::of(&key) == Some(Sense::Off)).then_some(OFF),
    }
}

fn is_date(text: &str) -> bool {
    text.len() == "2027-03-01".len() && text.parse::<Date>().is_ok()
}

fn is_off(text: &str, ward: Option<&Ward>) -> bool {
    let spelled = ward.and_then(|ward| ward.spellings.codes.get(text));
    spelled.map(String::as_str).or_else(|| plain_code(text, ward)) == Some(OFF)
}

/// Alike for texts that differ in case, in spaces or in how they write the same times.
fn spelling(text: &str) -> String {
    let written = || text.to_lowercase().split_whitespace().collect();
    span(&fold(text)).map_or_else(written, |(start, end)| format!("{start}-{end}"))
}

/// For each text, the one among its spellings whose meaning it shares. A legend can tell "n" from "N".
fn leaders(codes: &[SeenCode], legend: &Legend, answers: &Answers) -> Vec<usize> {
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
    let leader = |at: usize| {
        let alike = (0..codes.len()).rev().filter(|&other| spellings[other] == spellings[at]);
        alike.max_by_key(rank).filter(|_| !legend.has(&codes[at].text)).unwrap_or(at)
    };
    (0..codes.len()).map(leader).collect()
}

/// Nobody works every day. Where no other text is a day off, a letter such as X that is scattered
/// through the rows must be one, unless the legend makes it a shift.
fn sign_for_off(reading: &Reading, legend: &Legend, answers: &Answers) -> Option<usize> {
    let total: usize = reading.codes.iter().map(|seen| seen.count).sum();
    let means_off = |seen: &&SeenCode| {
        is_off(&seen.text, None)
            || legend.sense(&seen.text) == Some(Sense::Off)
            || answers.meanings.get(&seen.text) == Some(&Meaning::Off)
    };
    let off: usize = reading.codes.iter().filter(means_off).map(|seen| seen.count).sum();
    let is_shift = |text: &str| {
        legend.sense(text).is_some() || legend.get(text).is_some_and(|known| known.time.is_some())
    };
    let runs = |code: usize| -> usize {
        let rows = reading.names.iter().map(|name| name.days.chunk_by(|a, b| a == b));
        rows.map(|runs| runs.filter(|run| run[0] == Some(code)).count()).sum()
    };
    let candidates = reading.codes.iter().enumerate().filter(|&(at, seen)| {
        Sense::of(&fold(&seen.text)) == Some(Sense::MaybeOff)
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
fn check(leaders: &[usize], ward: Option<&Ward>, reading: &mut Reading) {
    let mut codes: Vec<String> =
        ward.iter().flat_map(|ward| &ward.shifts).map(|shift| shift.code.clone()).collect();
    let mut faults: BTreeMap<usize, String> = BTreeMap::new();
    for (at, seen) in reading.codes.iter().enumerate() {
        if let Some(Meaning::New(shift)) = &seen.meaning {
            faults.extend(unfit(shift, &codes, ward).map(|fault| (at, fault)));
            codes.push(shift.code.clone());
        }
    }
    for (at, seen) in reading.codes.iter_mut().enumerate() {
        let fault = match &seen.meaning {
            Some(Meaning::Code(code))
                if !codes.contains(code)
                    && ward.is_none()
                    && unfit(&Shift { code: code.clone(), ..Shift::default() }, &[], None)
                        .is_none() =>
            {
                codes.push(code.clone());
                seen.meaning =
                    Some(Meaning::New(Shift { code: code.clone(), ..seen.as_new.clone() }));
                continue;
            }
            Some(Meaning::Code(code)) if !codes.contains(code) => {
                format!("but there is no code {} for it to mean", quoted(code))
            }
            None if seen.text == NO_VALUE => {
                "a formula that was saved without its result. Open the workbook and save it again"
                    .to_owned()
            }
            None if is_error(&seen.text) => "which is a formula's error".to_owned(),
            None if is_date(&seen.text) => {
                "which is a date. Excel makes one of a code such as 7-3 unless the cell is formatted as text".to_owned()
            }
            None if leaders[at] == at => "which this ward does not have".to_owned(),
            _ => continue,
        };
        faults.insert(at, fault);
    }
    for (at, fault) in faults {
        let SeenCode { text, first, count, .. } = &reading.codes[at];
        let others = match count - 1 {
            0 => " has".to_owned(),
            more => format!(" and {more} more have"),
        };
        let sentence = format!("Cell {first}{others} the code {}, {fault}.", quoted(text));
        reading.ask(About::Code(at), Some(*first), sentence);
    }
    if codes.len() > MAX_SHIFTS {
        too_many(codes.len(), reading);
    }
}

fn unfit(shift: &Shift, taken: &[String], ward: Option<&Ward>) -> Option<String> {
    let code = &shift.code;
    let lacks_times = |ward: &Ward| {
        let shifts = ward.shifts.iter().chain([shift]).cloned().collect();
        shift.time.is_none() && Ward { shifts, ..ward.clone() }.validate().is_err()
    };
    if code.is_empty() || code == OFF || code.contains(char::is_whitespace) {
        Some(format!("but {} cannot be a new shift's code, which is one word", quoted(code)))
    } else if taken.contains(code) {
        Some(format!("but the code {} for a new shift is already taken", quoted(code)))
    } else {
        ward.is_some_and(lacks_times)
            .then(|| "whose times this ward's rules need to know".to_owned())
    }
}

fn too_many(count: usize, reading: &mut Reading) {
    let sentence =
        format!("The cells hold {count} different codes, and a ward has at most {MAX_SHIFTS}.");
    reading.ask(About::Layout, None, sentence);
}

/// Says what was taken for granted.
fn remark(answers: &Answers, ward: Option<&Ward>, writes_off: bool, reading: &mut Reading) {
    let mut verdicts: BTreeMap<(u8, String), Vec<String>> = BTreeMap::new();
    let total: usize = reading.codes.iter().map(|seen| seen.count).sum();
    for seen in reading.codes.iter().filter(|seen| !answers.meanings.contains_key(&seen.text)) {
        let is_blank = seen.text.is_empty();
        let verdict = match &seen.meaning {
            Some(Meaning::Off) if is_blank && !(writes_off && seen.count * 10 > total) => continue,
            Some(Meaning::Off) if seen.text != OFF => (5, "a day off".to_owned()),
            Some(Meaning::Code(code)) if tidy(code) != seen.text => (6, code.clone()),
            Some(Meaning::New(shift)) if ward.is_none() => match shift.kind {
                ShiftKind::Work if shift.groups.is_empty() => (0, "work".to_owned()),
                ShiftKind::Work => (1, "night work".to_owned()),
                ShiftKind::Study => (2, "study".to_owned()),
                ShiftKind::Leave => (3, "leave".to_owned()),
                ShiftKind::Sick => (4, "sickness".to_owned()),
            },
            _ => continue,
        };
        verdicts.entry(verdict).or_default().push(if is_blank {
            "an empty cell".to_owned()
        } else {
            quoted(&seen.text)
        });
    }
    let parts: Vec<String> = verdicts
        .into_iter()
        .map(|((_, verdict), texts)| format!("{} as {verdict}", some_of(texts)))
        .collect();
    if !parts.is_empty() {
        reading.remarks.push(format!("Codes are read so: {}.", parts.join("; ")));
    }
}
