//! Dates, amounts and parts of the ward, in the words that messages use.

use std::collections::BTreeSet;
use std::ops::Range;

use super::{Cell, Clock, Code, CodeSet, Codes, Cover, Day, Duty, Ward, Wish};

/// "1 night", "3 nights".
pub fn counted(count: impl TryInto<i64>, noun: &str) -> String {
    match count.try_into().unwrap_or(i64::MAX) {
        1 => format!("1 {noun}"),
        count => format!("{count} {noun}s"),
    }
}

/// "11 hours", "10 h 43 min".
pub fn duration(minutes: i64) -> String {
    match (minutes / 60, minutes % 60) {
        (hours, 0) => counted(hours, "hour"),
        (0, minutes) => counted(minutes, "minute"),
        (hours, minutes) => format!("{hours} h {} min", minutes.abs()),
    }
}

/// "A", "A and B", "A, B and C".
pub fn listed<S: AsRef<str>>(items: impl IntoIterator<Item = S>, joiner: &str) -> String {
    let items: Vec<S> = items.into_iter().collect();
    let items: Vec<&str> = items.iter().map(AsRef::as_ref).collect();
    match items.split_last() {
        Some((last, rest)) if !rest.is_empty() => format!("{} {joiner} {last}", rest.join(", ")),
        _ => items.concat(),
    }
}

pub fn capitalised(text: &str) -> String {
    let mut letters = text.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}

impl Ward {
    /// "Tuesday 2 March".
    pub fn say_day(&self, day: Day) -> String {
        self.period.date(day).strftime("%A %-d %B").to_string()
    }

    /// "Tue 2 Mar".
    pub fn say_day_briefly(&self, day: Day) -> String {
        self.period.date(day).strftime("%a %-d %b").to_string()
    }

    /// "E", "off".
    pub fn say_code_briefly(&self, code: Code) -> &str {
        self.shift(code).map_or("off", |shift| &shift.code)
    }

    /// "12 to 19 March", or the one day.
    pub fn say_days(&self, days: Range<Day>) -> String {
        let (first, last) = (self.period.date(days.start), self.period.date(days.end - 1));
        if days.len() <= 1 {
            return self.say_day(days.start);
        }
        let one_month = first.first_of_month() == last.first_of_month();
        let opening = first.strftime(if one_month { "%-d" } else { "%-d %B" });
        format!("{opening} to {}", last.strftime("%-d %B"))
    }

    /// "in this period", "from 8 to 14 March", "on Tuesday 2 March".
    pub fn say_during(&self, days: &Range<Day>) -> String {
        match days.len() {
            _ if *days == self.period.days() => "in this period".to_owned(),
            0 | 1 => format!("on {}", self.say_day(days.start)),
            _ => format!("from {}", self.say_days(days.clone())),
        }
    }

    /// "1 to 31 March 2027".
    pub fn say_period(&self) -> String {
        let (first, last) = (self.period.first, self.period.last);
        if first.year() == last.year() {
            return format!("{} {}", self.say_days(self.period.days()), last.year());
        }
        [first, last].map(|date| date.strftime("%-d %B %Y").to_string()).join(" to ")
    }

    /// "Early", "a day off".
    pub fn say_code(&self, code: Code) -> &str {
        self.shift(code).map_or("a day off", |shift| shift.title())
    }

    /// "a shift", "Early or Late", "anything but Night".
    pub fn say_codes(&self, codes: CodeSet) -> String {
        let rest = self.all_codes() - codes;
        let names = |set: CodeSet| listed(set.iter().map(|code| self.say_code(code)), "or");
        if codes == Codes::Off.resolve(self) {
            "a day off".to_owned()
        } else if codes.len() > 1 && codes == Codes::Work.resolve(self) {
            "a shift".to_owned()
        } else if rest.is_empty() {
            "anything".to_owned()
        } else if codes.is_empty() {
            "nothing".to_owned()
        } else if rest.len() < codes.len() && codes.len() > 2 {
            format!("anything but {}", names(rest))
        } else {
            names(codes)
        }
    }

    /// "3 working days", "2 days off", "4 nights", "1 Early shift".
    pub fn say_count(&self, count: i64, codes: CodeSet) -> String {
        let names = |set: CodeSet| listed(set.iter().map(|code| self.say_code(code)), "or");
        let other_shifts = self.ward_shifts() - codes;
        if codes == Codes::Off.resolve(self) || codes == Code::OFF.into() {
            format!("{} off", counted(count, "day"))
        } else if codes == Codes::Work.resolve(self) {
            counted(count, "working day")
        } else if codes == Codes::nights().resolve(self) {
            counted(count, "night")
        } else if codes == self.all_codes() - Code::OFF.into() {
            format!("{} of work or leave", counted(count, "day"))
        } else if !codes.is_subset(self.ward_shifts()) {
            format!("{} of {}", counted(count, "day"), self.say_codes(codes))
        } else if other_shifts.is_empty() {
            counted(count, "shift")
        } else if codes.len() > other_shifts.len().max(2) {
            format!("{} other than {}", counted(count, "shift"), names(other_shifts))
        } else {
            counted(count, &format!("{} shift", names(codes)))
        }
    }

    /// "Amara Okafor, 12 to 19 March", "5 nurses, 3 days". The cells are in order.
    pub fn say_cells(&self, cells: &[Cell]) -> String {
        let mut nurses: Vec<usize> = cells.iter().map(|cell| cell.nurse).collect();
        nurses.dedup();
        let days: BTreeSet<Day> = cells.iter().map(|cell| cell.day).collect();
        let span = days.first().map_or(0, |&day| day)..days.last().map_or(0, |&day| day + 1);
        let who = if nurses.len() > 2 {
            counted(nurses.len(), "nurse")
        } else {
            self.say_nurses(&nurses, "and")
        };
        let when =
            if span.len() == days.len() { self.say_days(span) } else { counted(days.len(), "day") };
        format!("{who}, {when}")
    }

    pub fn say_nurses(&self, nurses: &[usize], joiner: &str) -> String {
        listed(nurses.iter().map(|&nurse| &self.nurses[nurse].name), joiner)
    }

    /// "for a day off", "not to have Night": what follows "asked".
    pub fn say_wish(&self, wish: &Wish) -> String {
        match wish {
            Wish::For(Codes::Work) => "to work".to_owned(),
            Wish::Against(Codes::Work) => "not to work".to_owned(),
            Wish::For(codes) => format!("for {}", self.say_codes(codes.resolve(self))),
            Wish::Against(codes) => format!("not to have {}", self.say_codes(codes.resolve(self))),
        }
    }

    /// "Early", "Nights", "07:00 to 19:00".
    pub fn say_duty(&self, duty: &Duty) -> String {
        match duty {
            Duty::AnyShift => "On duty".to_owned(),
            Duty::Shift(code) => self.say_code(self.code(code).unwrap_or_default()).to_owned(),
            Duty::Group(group) => capitalised(group),
            Duty::Hours(start, end) if start == end => "All hours".to_owned(),
            Duty::Hours(start, end) | Duty::Throughout(start, end) => format!("{start} to {end}"),
        }
    }

    /// "on duty", "on Early" or, for some minutes from midnight, "from 15:00 to 19:00".
    pub fn say_on_duty(&self, duty: &Duty, hours: Option<(i64, i64)>) -> String {
        match (hours, duty) {
            (Some((start, end)), _) => {
                format!("from {} to {}", Clock::after_midnight(start), Clock::after_midnight(end))
            }
            (None, Duty::AnyShift) => "on duty".to_owned(),
            (None, duty) => format!("on {}", self.say_duty(duty)),
        }
    }

    /// "Night", "Night: Senior".
    pub fn say_cover(&self, cover: &Cover) -> String {
        match &cover.skill {
            Some(skill) => format!("{}: {skill}", self.say_duty(&cover.of)),
            None => self.say_duty(&cover.of),
        }
    }
}
