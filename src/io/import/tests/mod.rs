//! One small roster in the many forms that wards give it.

mod codes;
mod dates;
mod files;
mod habits;
mod layouts;
mod open_ward;
mod round_trip;
mod web_pages;

use std::path::Path;

use jiff::civil::{Date, date};

use super::*;
use crate::ward::Ward;

const NAMES: [&str; 4] = ["Amara Okafor", "Zoë Müller", "José Peña", "Ciara O'Neill"];
const CYCLE: [&str; 9] = ["E", "E", "L", "", "N", "N", "", "", "L"];
const MARCH: Date = date(2027, 3, 1);

/// On a day counted from 1 March 2027.
fn code(nurse: usize, day: i32) -> &'static str {
    CYCLE[(day + 2 * nurse as i32).rem_euclid(9) as usize]
}

fn day(day: i32) -> Date {
    crate::ward::Period::starting(MARCH, 1).date(day)
}

fn joined(days: std::ops::Range<i32>, cell: impl Fn(i32) -> String) -> String {
    days.map(cell).collect::<Vec<String>>().join(";")
}

/// Dates in a `strftime` format, with semicolons between.
fn dates(days: std::ops::Range<i32>, format: &str) -> String {
    joined(days, |at| day(at).strftime(format).to_string())
}

fn shifts(nurse: usize, days: std::ops::Range<i32>) -> String {
    joined(days, |day| code(nurse, day).to_owned())
}

/// A line for each nurse, in which `{name}`, `{shifts}` and `{n}` are filled in.
fn lines(days: std::ops::Range<i32>, form: &str) -> String {
    let line = |(nurse, name): (usize, &str)| {
        let form = form.replace("{name}", name).replace("{n}", &(nurse + 1).to_string());
        form.replace("{shifts}", &shifts(nurse, days.clone())) + "\n"
    };
    NAMES.into_iter().enumerate().map(line).collect()
}

fn plain(days: std::ops::Range<i32>) -> String {
    format!("Name;{}\n{}", dates(days.clone(), "%F"), lines(days, "{name};{shifts}"))
}

fn book(text: &str) -> Book {
    Book::parse(Path::new("sheet.csv"), text.as_bytes(), None).unwrap()
}

fn reading(text: &str) -> Reading {
    read(&book(text), &Answers::default(), None)
}

#[track_caller]
fn new_ward(text: &str) -> Ward {
    let reading = reading(text);
    reading.apply(None).unwrap_or_else(|error| panic!("{error}\n{text}")).ward
}

fn answered(text: &str, answers: &Answers) -> Ward {
    read(&book(text), answers, None).apply(None).unwrap().ward
}

/// Such as "Ann: E - L".
fn rows(ward: &Ward) -> Vec<String> {
    let grid = ward.grid();
    let row =
        |nurse: usize| grid.row(nurse).iter().map(|&code| ward.code_text(code)).collect::<Vec<_>>();
    (0..ward.nurses.len())
        .map(|nurse| format!("{}: {}", ward.nurses[nurse].name, row(nurse).join(" ")))
        .collect()
}

#[track_caller]
fn assert_is_the_roster(ward: &Ward, days: std::ops::Range<i32>) {
    let row = |(nurse, name): (usize, &str)| {
        let codes = days
            .clone()
            .map(|day| Some(code(nurse, day)).filter(|code| !code.is_empty()).unwrap_or("-"));
        format!("{name}: {}", codes.collect::<Vec<_>>().join(" "))
    };
    assert_eq!(ward.period.first, day(days.start));
    assert_eq!(rows(ward), NAMES.into_iter().enumerate().map(row).collect::<Vec<_>>());
}

#[track_caller]
fn assert_reads(text: &str, days: std::ops::Range<i32>) -> Ward {
    println!("{text}");
    let ward = new_ward(text);
    assert_is_the_roster(&ward, days);
    ward
}

fn asked(reading: &Reading) -> Vec<About> {
    reading.questions.iter().map(|question| question.about.clone()).collect()
}

#[track_caller]
fn assert_says(sentences: &[impl ToString], phrase: &str) {
    let sentences: Vec<String> = sentences.iter().map(ToString::to_string).collect();
    assert!(sentences.iter().any(|sentence| sentence.contains(phrase)), "{phrase}: {sentences:#?}");
}

/// With its rows as columns.
fn turned(text: &str) -> String {
    let rows: Vec<Vec<&str>> = text.lines().map(|line| line.split(';').collect()).collect();
    let column = |at: usize| {
        rows.iter().map(|row| *row.get(at).unwrap_or(&"")).collect::<Vec<_>>().join(";") + "\n"
    };
    (0..rows.iter().map(Vec::len).max().unwrap()).map(column).collect()
}
