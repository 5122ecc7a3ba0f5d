//! Guesses the shift that a text would be, if it is a new one.

use csscolorparser::Color;

use super::legend::Legend;
use crate::io::import::content::{
    CodeKind, TimeRange, code_parts, find_span, fold, has_letter, span,
};
use crate::io::import::{Answers, Meaning, SeenCode};
use crate::text::Text;
use crate::ward::{
    Clock, Colour, Credit, MINUTES_A_DAY, Minutes, NIGHTS, OFF, Shift, ShiftKind, Ward,
};

/// What a shift or a day of absence is paid where nothing says.
const USUAL_DAY: Minutes = Minutes(450);
const LONG_DAY: Minutes = Minutes(690);
/// A shift that is at work at this time of the morning is a night.
const SMALL_HOURS: i64 = 3 * 60;

/// Okabe and Ito's colours, as a new ward has them.
const WORK_COLOURS: [u32; 3] = [0xf0e442, 0xe69f00, 0xd55e00];
const NIGHT_COLOUR: u32 = 0x0072b2;
const LEAVE_COLOUR: u32 = 0x009e73;
const STUDY_COLOUR: u32 = 0x56b4e9;
const SICK_COLOUR: u32 = 0xcc79a7;
/// In degrees. Hues that step by the golden angle stay well spread, however many there are.
const GOLDEN_ANGLE: f32 = 137.5;

pub struct ShiftGuesser<'a> {
    legend: &'a Legend,
    answers: &'a Answers,
    /// The ward's shifts, and those guessed so far.
    shifts: Vec<Shift>,
}

impl<'a> ShiftGuesser<'a> {
    pub fn new(legend: &'a Legend, answers: &'a Answers, ward: Option<&Ward>) -> Self {
        Self { legend, answers, shifts: ward.map(|ward| ward.shifts.clone()).unwrap_or_default() }
    }

    /// Sets each `SeenCode::as_new`. Texts that can serve as their own code go first, so that they
    /// get it. Combined ones go last, when their parts are known.
    pub fn fill(mut self, codes: &mut [SeenCode], main_spellings: &[usize]) {
        let mut order: Vec<usize> = (0..codes.len()).collect();
        order.sort_by_key(|&at| {
            let text = &codes[at].text;
            let is_off = CodeKind::of(&fold(text)) == Some(CodeKind::Off);
            (
                main_spellings[at] != at || is_off,
                !code_parts(text).is_empty(),
                text.contains(' '),
                usize::MAX - codes[at].count,
            )
        });
        for at in order {
            let seen = &mut codes[at];
            let mut shift = self.combined(&seen.text).unwrap_or_else(|| self.plain(&seen.text));
            shift.code = self.free_code(&seen.text);
            shift.colour = Some(self.free_colour(&shift));
            self.shifts.push(match self.answers.meanings.get(&seen.text) {
                Some(Meaning::New(specified)) => specified.clone(),
                _ => shift.clone(),
            });
            seen.as_new = shift;
        }
    }

    fn plain(&self, text: &str) -> Shift {
        let key = fold(text);
        let described = self.legend.get(text).cloned().unwrap_or_default();
        let time = described.time.or(find_span(&key).map(|(span, _)| span));
        let code_kind =
            self.legend.code_kind(text).or(CodeKind::of(key.trim_end_matches(['*', '?', '!']))
                .filter(|_| time.is_none() || key.len() > 2 || described.name.is_empty()));
        let kind = match code_kind {
            Some(CodeKind::Leave) => ShiftKind::Leave,
            Some(CodeKind::Sick) => ShiftKind::Sick,
            Some(CodeKind::Study) => ShiftKind::Study,
            _ => ShiftKind::Work,
        };
        let office_hours = (Clock::after_midnight(9 * 60), Clock::after_midnight(17 * 60));
        let is_worded = text.contains(' ') && span(&key).is_none() && described.name.is_empty();
        let shift = Shift {
            name: if is_worded { text.to_owned() } else { described.name },
            kind,
            time: (kind == ShiftKind::Study).then_some(office_hours),
            paid: Some(if code_kind == Some(CodeKind::LongDay) { LONG_DAY } else { USUAL_DAY }),
            credit: Credit::usual(kind),
            groups: groups(code_kind == Some(CodeKind::Night)),
            ..Shift::default()
        };
        let shift = time.map_or(shift.clone(), |time| timed(shift, time));
        Shift { paid: described.paid.or(shift.paid), ..shift }
    }

    /// The shift for a text such as "E/L". The hours of two shifts are added. A shift with an
    /// absence is half a day of each. It is given only by hand, so no method hands it out.
    fn combined(&self, text: &str) -> Option<Shift> {
        let known = |part: &str| {
            let own = self.shifts.iter().find(|shift| shift.code == part);
            let alike = || {
                self.shifts.iter().find(|shift| shift.code.to_lowercase() == part.to_lowercase())
            };
            let is_described = self.legend.has(part) || span(&fold(part)).is_some();
            own.or_else(alike).cloned().or_else(|| is_described.then(|| self.plain(part)))
        };
        let parts: Vec<Shift> = code_parts(text).into_iter().map(known).collect::<Option<_>>()?;
        if parts.is_empty()
            || self.legend.has(text)
            || self.plain(text).is_absence() && text.len() == 3
        {
            return None;
        }
        let working = || parts.iter().filter(|part| part.kind.is_working());
        let spans: Option<Vec<(i64, i64)>> = working().map(Shift::span).collect();
        let whole =
            spans.and_then(|spans| spans.into_iter().reduce(|a, b| (a.0.min(b.0), a.1.max(b.1))));
        let paid: i32 = parts.iter().map(|part| part.paid().0).sum();
        let halves = if working().count() == parts.len() { 1 } else { parts.len() as i32 };
        let mut groups: Vec<String> = parts.iter().flat_map(|part| part.groups.clone()).collect();
        groups.sort_unstable();
        groups.dedup();
        let kind = parts.iter().map(|part| part.kind).min_by_key(|&kind| kind as u8)?;
        let is_named = parts.iter().all(|part| !part.name.is_empty());
        Some(Shift {
            name: if is_named {
                Text::and(parts.iter().map(Shift::title)).to_string()
            } else {
                String::new()
            },
            kind,
            time: whole.map(|(start, end)| {
                (
                    Clock::after_midnight(start),
                    Clock::after_midnight(end.min(start + MINUTES_A_DAY)),
                )
            }),
            paid: Some(Minutes(paid / halves).min(Minutes::hours(48))),
            groups,
            by_hand: kind == ShiftKind::Work,
            ..Shift::default()
        })
    }

    /// A code for the text that no shift has yet. A code has no spaces, so a phrase gives its
    /// initials, and times after a code are dropped.
    fn free_code(&self, text: &str) -> String {
        let timed = text
            .split_once(' ')
            .filter(|(code, rest)| has_letter(code) && span(&fold(rest)).is_some());
        let text = timed.map_or(text, |(code, _)| code);
        let words: Vec<&str> = text.split(' ').collect();
        let is_phrase = words.len() > 1
            && code_parts(text).is_empty()
            && span(&fold(text)).is_none()
            && text.chars().count() > 6;
        let initials = words
            .iter()
            .filter_map(|word| word.chars().next().filter(|c| c.is_alphabetic()))
            .flat_map(char::to_uppercase);
        let stem: String = if is_phrase { initials.take(4).collect() } else { words.concat() };
        let stem = if stem.is_empty() || stem == OFF { "D".to_owned() } else { stem };
        let codes = [stem.clone()].into_iter().chain((2..).map(|number| format!("{stem}{number}")));
        codes
            .into_iter()
            .find(|code| self.shifts.iter().all(|shift| shift.code != *code))
            .unwrap_or(stem)
    }

    fn free_colour(&self, shift: &Shift) -> Colour {
        let usual: &[u32] = match shift.kind {
            ShiftKind::Work if shift.groups.is_empty() => &WORK_COLOURS,
            ShiftKind::Work => &[NIGHT_COLOUR],
            ShiftKind::Leave => &[LEAVE_COLOUR],
            ShiftKind::Study => &[STUDY_COLOUR],
            ShiftKind::Sick => &[SICK_COLOUR],
        };
        let usual = usual
            .iter()
            .map(|colour| colour.to_be_bytes())
            .map(|[_, red, green, blue]| Colour([red, green, blue]));
        let turn = self.shifts.len() as f32;
        let [red, green, blue, _] =
            Color::from_hsla(turn * GOLDEN_ANGLE % 360.0, 0.55, 0.6 + turn % 3.0 / 10.0, 1.0)
                .to_rgba8();
        let is_free =
            |colour: &Colour| self.shifts.iter().all(|shift| shift.colour != Some(*colour));
        usual.into_iter().find(is_free).unwrap_or(Colour([red, green, blue]))
    }
}

/// With these times, paid for all of them, and counted as a night if they make it one.
pub fn timed(shift: Shift, time: TimeRange) -> Shift {
    let (start, end) = time.0.until(time.1);
    let is_at_night =
        [SMALL_HOURS, SMALL_HOURS + MINUTES_A_DAY].iter().any(|hour| (start..end).contains(hour));
    let groups = groups(is_at_night && shift.kind == ShiftKind::Work);
    Shift { time: Some(time), paid: None, groups, ..shift }
}

fn groups(is_night: bool) -> Vec<String> {
    is_night.then(|| NIGHTS.to_owned()).into_iter().collect()
}
