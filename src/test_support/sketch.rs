//! Small wards in few words.
//!
//! A row is one letter a day, with `|` after any history and spaces wherever they help the eye.

use std::collections::BTreeMap;
use std::path::Path;
use std::sync::Arc;

use jiff::civil::{Date, date};

use crate::io::{self, Opened};
use crate::model::Model;
use crate::score::{self, Score, Violation};
use crate::solve::{self, Budget, Task};
use crate::text::say;
use crate::ward::{Day, Period, Roster, Ward};

const SHIFTS: &str = r#"
    (code: "E", name: "Early", time: ("07:00", "15:00"), paid: "7:30"),
    (code: "L", name: "Late", time: ("13:30", "21:30"), paid: "7:30"),
    (code: "N", name: "Night", time: ("21:00", "07:30"), paid: "10:00", groups: ["nights"]),
    (code: "A", name: "Annual leave", kind: Leave, paid: "7:30"),
    (code: "S", name: "Study day", kind: Study, time: ("08:00", "16:00"), paid: "7:30"),
    (code: "K", name: "Sick leave", kind: Sick, paid: "7:30")"#;

const NAMES: [&str; 7] = ["Ana", "Ben", "Cleo", "Dev", "Eve", "Finn", "Gita"];

/// Enough for the annealer to settle a ward of a few nurses and weeks.
const ITERATIONS: u64 = 200_000;

/// A ward that starts on Monday 1 March 2027, with the shifts above and no rules.
#[derive(Clone)]
pub struct Sketch {
    first: Date,
    /// The entries of each list of the ward file.
    lists: BTreeMap<&'static str, Vec<String>>,
    calendar: String,
    /// Further fields of the ward, each with its comma.
    fields: String,
    /// Further fields of nurses, by position.
    nurses: BTreeMap<usize, String>,
}

impl Sketch {
    pub fn new() -> Self {
        let lists = [("shifts", vec![SHIFTS.to_owned()]), ("rules", Vec::new())].into();
        Self {
            first: date(2027, 3, 1),
            lists,
            calendar: String::new(),
            fields: String::new(),
            nurses: BTreeMap::new(),
        }
    }

    /// A ward whose one rule has the weight 1.
    pub fn of(kind: &str) -> Self {
        Self::new().rule(kind, "Low")
    }

    /// `priority` may go on to the rule's other fields.
    pub fn rule(self, kind: &str, priority: &str) -> Self {
        self.add("rules", &format!("(rule: {kind}, priority: {priority})"))
    }

    pub fn default_rules(mut self) -> Self {
        self.lists.remove("rules");
        self
    }

    pub fn add(mut self, list: &'static str, entries: &str) -> Self {
        self.lists.entry(list).or_default().push(entries.to_owned());
        self
    }

    pub fn shifts(mut self, entries: &str) -> Self {
        self.lists.remove("shifts");
        self.add("shifts", entries)
    }

    pub fn nurse(mut self, position: usize, fields: &str) -> Self {
        self.nurses.insert(position, fields.to_owned());
        self
    }

    pub fn starting(self, day_of_march: i8) -> Self {
        Self { first: date(2027, 3, day_of_march), ..self }
    }

    pub fn calendar(self, fields: &str) -> Self {
        Self { calendar: fields.to_owned(), ..self }
    }

    pub fn field(self, field: &str) -> Self {
        Self { fields: format!("{}{field},", self.fields), ..self }
    }

    /// Ana's request for some days of March.
    pub fn asks(self, wish: &str, days: &[i8]) -> Self {
        days.iter().fold(self, |sketch, day| {
            let on = format!(r#"Date("2027-03-{day:02}")"#);
            sketch.add("requests", &format!(r#"(nurse: "ana", on: {on}, wish: {wish})"#))
        })
    }

    /// Pins the letters of `row`, and leaves each `?` free.
    pub fn pins(self, nurse: usize, row: &str) -> Self {
        let period = Period::starting(self.first, 1);
        let pinned = letters(row).zip(0..).filter(|(code, _)| code != "?");
        pinned.fold(self, |sketch, (code, day)| {
            let (id, date) = (id(nurse), period.date(day));
            sketch.add("pins", &format!(r#"(nurse: "{id}", date: "{date}", code: "{code}")"#))
        })
    }

    pub fn history(self, nurse: usize, row: &str) -> Self {
        self.row("history", nurse, row)
    }

    pub fn try_open(&self, nurses: usize, days: Day) -> Result<Opened, io::Error> {
        let Period { first, last } = Period::starting(self.first, days);
        let nurse = |nurse: usize| {
            let fields = self.nurses.get(&nurse).map_or("", String::as_str);
            format!(r#"(id: "{}", name: "{}", {fields})"#, id(nurse), name(nurse))
        };
        let mut lists = self.lists.clone();
        lists.insert("nurses", (0..nurses).map(nurse).collect());
        let lists = lists.iter().map(|(list, all)| format!("{list}: [{}],\n", all.join(",\n")));
        let text = format!(
            r#"(format: 2, name: "Test", period: (first: "{first}", last: "{last}"),
                calendar: ({}), {})"#,
            self.calendar,
            lists.collect::<String>() + &self.fields,
        );
        io::parse_ward(Path::new("test.ron"), &text)
    }

    pub fn open(&self, nurses: usize, days: Day) -> Opened {
        self.try_open(nurses, days).unwrap_or_else(|error| panic!("{error}"))
    }

    /// Scores a row for each nurse. Leave, study days and sickness are taken to be pinned.
    pub fn check(&self, rows: &[&str]) -> Checked {
        let (mut sketch, mut days) = (self.clone(), 0);
        for (nurse, row) in rows.iter().enumerate() {
            let (past, row) = row.split_once('|').unwrap_or(("", row));
            if !past.is_empty() {
                sketch = sketch.history(nurse, past);
            }
            let away = row.replace(|letter| !"ASK ".contains(letter), "?");
            sketch = sketch.pins(nurse, &away).row("roster", nurse, row);
            days = letters(row).count() as Day;
        }
        let Opened { ward, model } = sketch.open(rows.len(), days);
        let roster = ward.grid();
        Checked::of(ward, &model, &roster)
    }

    pub fn penalty(&self, rows: &[&str]) -> i64 {
        self.check(rows).score.penalty
    }

    /// Every sentence about these rows, one a line.
    pub fn says(&self, rows: &[&str]) -> String {
        self.check(rows).said()
    }

    pub fn solve(&self, nurses: usize, days: Day) -> Checked {
        Checked::solved(self.open(nurses, days), ITERATIONS)
    }

    fn row(self, list: &'static str, nurse: usize, row: &str) -> Self {
        let codes: Vec<String> = letters(row).collect();
        self.add(list, &format!(r#"("{}", "{}")"#, id(nurse), codes.join(" ")))
    }
}

/// A roster and what the plain scorer makes of it.
pub struct Checked {
    pub ward: Ward,
    pub rows: Vec<String>,
    pub score: Score,
    pub violations: Vec<Violation>,
}

impl Checked {
    pub fn of(ward: Ward, model: &Model, roster: &Roster) -> Self {
        let assessment = score::assess(model, roster);
        assert_eq!(assessment.score, score::score(model, roster));
        let row = |nurse| roster.row(nurse).iter().map(|&code| ward.code_text(code)).collect();
        let rows = (0..model.nurses()).map(row).collect();
        Self { ward, rows, score: assessment.score, violations: assessment.violations }
    }

    pub fn solved(Opened { ward, model }: Opened, iterations: u64) -> Self {
        let budget = Budget { time: None, iterations: Some(iterations) };
        let task = Task { threads: 1, ..Task::new(Arc::new(model), ward.grid(), budget) };
        let outcome = solve::run(solve::all()[0], &task);
        Self::of(ward, &task.model, &outcome.roster)
    }

    pub fn said(&self) -> String {
        self.sentences().join("\n")
    }

    pub fn sentences(&self) -> Vec<String> {
        self.violations.iter().map(|each| say::violation(&self.ward, each).to_string()).collect()
    }

    /// Each row of the period, with `^` for the cells at fault and `.` for the others.
    pub fn marked(&self) -> Vec<String> {
        let cells: Vec<_> = self.violations.iter().flat_map(|v| &v.cells).collect();
        let mark = |nurse: usize, day: Day| {
            if cells.iter().any(|cell| (cell.nurse, cell.day) == (nurse, day)) { '^' } else { '.' }
        };
        let row = |nurse| self.ward.period.days().map(|day| mark(nurse, day)).collect();
        (0..self.rows.len()).map(row).collect()
    }

    /// How often each nurse has one of `letters`.
    pub fn counts(&self, letters: &str) -> Vec<usize> {
        self.rows.iter().map(|row| row.matches(|letter| letters.contains(letter)).count()).collect()
    }

    /// How many nurses have `letter` on each day.
    pub fn on_duty(&self, letter: u8) -> Vec<usize> {
        let on =
            |day: Day| self.rows.iter().filter(|r| r.as_bytes()[day as usize] == letter).count();
        self.ward.period.days().map(on).collect()
    }
}

fn letters(row: &str) -> impl Iterator<Item = String> {
    row.chars().filter(|letter| *letter != ' ').map(String::from)
}

fn name(nurse: usize) -> String {
    NAMES.get(nurse).map_or_else(|| format!("N{nurse}"), |&name| name.to_owned())
}

fn id(nurse: usize) -> String {
    name(nurse).to_lowercase()
}
