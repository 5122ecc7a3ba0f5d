//! Formulas that count the grid as the ward does, so that totals follow edits made in Excel.
//!
//! They compare with `=` inside `SUMPRODUCT`. `COUNTIF` would read a code such as `*` or `<8` as a
//! pattern.

use std::collections::HashSet;
use std::ops::Range;

use rust_xlsxwriter::utility::{cell_range, cell_range_absolute};

use super::positions::{column, row};
use crate::io::export::edition::Edition;
use crate::ward::{Cell, Code, CodeSet, Codes, Day, Timesheet, Ward, Weekends};

/// A number format. Excel shows the names in it in its own language.
pub const LONG_DATE: &str = "ddd d mmm yyyy";
/// Excel's limits, in characters.
const LONGEST_FORMULA: usize = 8192;
const LONGEST_TEXT: usize = 255;

pub struct Formulas<'a> {
    ward: &'a Ward,
    timesheet: &'a Timesheet<'a>,
    weekends: Weekends<'a>,
    past: Vec<Vec<Code>>,
}

impl<'a> Formulas<'a> {
    /// None where Excel, which ignores case, could not tell the codes apart, or has no rows to
    /// count.
    pub fn of(Edition { ward, timesheet, .. }: &'a Edition<'a>) -> Option<Self> {
        let mut seen = HashSet::new();
        let is_sound = ward.shifts.iter().all(|shift| {
            seen.insert(shift.code.to_uppercase()) && shift.code.len() <= LONGEST_TEXT
        });
        (is_sound && !ward.nurses.is_empty()).then(|| Self {
            ward,
            timesheet,
            weekends: Weekends::of(ward),
            past: ward.past(),
        })
    }

    /// Each code's usual minutes, and a correction for each cell in which a code counts otherwise.
    pub fn hours(&self, nurse: usize) -> String {
        let ward = self.ward;
        let codes = ward.codes_where(|shift| shift.paid().get() > 0);
        let minutes: Vec<String> = codes.iter().map(|code| ward.paid(code).to_string()).collect();
        let cells = across(nurse, ward.period.days());
        let usual = (!codes.is_empty()).then(|| {
            format!("SUMPRODUCT(({cells}={})*{{{}}})", self.list(codes, ";"), minutes.join(";"))
        });
        let cells = ward.period.days().map(|day| Cell { nurse, day });
        let corrections =
            cells.filter(|&cell| self.timesheet.has_unusual_hours(cell)).flat_map(|cell| {
                ward.written_codes().iter().filter_map(move |code| {
                    let more = self.timesheet.hours(cell, code).total() - ward.paid(code);
                    let at = across(nurse, cell.day..cell.day + 1);
                    (more != 0).then(|| format!("({at}={})*{more}", literal(ward.code_text(code))))
                })
            });
        format!("({})/60", sum(usual.into_iter().chain(corrections).collect()))
    }

    pub fn nights(&self, nurse: usize) -> String {
        self.count(nurse, self.ward.period.days(), Codes::nights().resolve(self.ward))
    }

    pub fn weekends(&self, nurse: usize) -> String {
        let days = self.ward.period.days();
        let history = |day: Day| {
            let back = usize::try_from(-1 - day).ok()?;
            self.past[nurse].iter().rev().nth(back).copied()
        };
        // A weekend that was begun before the period has been counted there.
        let mut weekends = self.weekends.touching(days.clone());
        weekends.retain(|weekend| self.weekends.first_worked(weekend, history).is_none());
        let worked = weekends.into_iter().map(|weekend| {
            let inside = weekend.zip(&self.weekends.counted).filter(|(day, _)| days.contains(day));
            let inside: Vec<(Day, &CodeSet)> = inside.collect();
            let alike = inside.chunk_by(|a, b| a.1 == b.1);
            let counts = alike
                .map(|run| self.count(nurse, run[0].0..run[0].0 + run.len() as Day, *run[0].1));
            format!("SIGN({})", sum(counts.collect()))
        });
        sum(worked.collect())
    }

    /// How many have one of `codes` on a day. `marks` is a column with 1 for each nurse who counts.
    pub fn on_duty(&self, day: Day, codes: CodeSet, marks: Option<u16>) -> String {
        if codes.is_empty() {
            return "0".to_owned();
        }
        let (first, last) = (row(0), row(self.ward.nurses.len() - 1));
        let cells = cell_range(first, column(day), last, column(day));
        let weights = marks.map_or("1".to_owned(), |at| cell_range_absolute(first, at, last, at));
        format!("SUMPRODUCT(({cells}={})*{weights})", self.list(codes, ","))
    }

    fn count(&self, nurse: usize, days: Range<Day>, codes: CodeSet) -> String {
        if codes.is_empty() {
            return "0".to_owned();
        }
        format!("SUMPRODUCT(({}={})*1)", across(nurse, days), self.list(codes, ";"))
    }

    /// The codes as an array constant. It must run at right angles to the cells that it is compared
    /// with: `;` makes a column and `,` a row.
    fn list(&self, codes: CodeSet, separator: &str) -> String {
        let texts: Vec<String> =
            codes.iter().map(|code| literal(self.ward.code_text(code))).collect();
        format!("{{{}}}", texts.join(separator))
    }
}

pub fn literal(text: &str) -> String {
    format!("\"{}\"", text.replace('"', "\"\""))
}

pub fn sum(parts: Vec<String>) -> String {
    if parts.is_empty() { "0".to_owned() } else { parts.join("+") }
}

pub fn fits(formula: &str) -> bool {
    formula.len() < LONGEST_FORMULA
}

fn across(nurse: usize, days: Range<Day>) -> String {
    cell_range(row(nurse), column(days.start), row(nurse), column(days.end - 1))
}
