//! `wardrota-cli solve --log`

use std::collections::{BTreeMap, BTreeSet};

use serde_json::Value;

use crate::desk::{Desk, WARD};

const MEDICAL: &str = include_str!("../../sample_wards/medical_ward.ron");
const LEVELS: [&str; 3] = ["hard_nurse", "hard_cover", "penalty"];

type Line = BTreeMap<String, String>;

/// The log of a run on one thread, whose output and roster must be those of a run without it.
fn log(desk: &Desk, flags: &str) -> Vec<Line> {
    let run = |log: &str| {
        let run =
            desk.run(&format!("solve ward.ron --threads 1 --json --out out.csv {flags} {log}"));
        let mut json: Value = serde_json::from_str(&run.out).unwrap();
        json["seconds"] = Value::Null;
        ((run.code, json, desk.read("out.csv")), run.err)
    };
    let (quiet, nothing) = run("");
    let (logged, text) = run("--log");
    assert_eq!((&logged, &*nothing), (&quiet, ""), "{flags}");

    let pair =
        |word: &str| word.split_once('=').map(|(a, b)| (a.to_owned(), b.to_owned())).unwrap();
    let lines: Vec<Line> =
        text.lines().map(|line| line.split_whitespace().map(pair).collect()).collect();
    let end = lines.last().unwrap();
    assert_eq!((&*lines[0]["event"], &*end["event"]), ("start", "end"), "{text}");
    assert_eq!(end["penalty"], logged.1["penalty"].to_string());
    assert_eq!(end["iterations"], logged.1["iterations"].to_string());
    lines
}

fn events<'a>(lines: &'a [Line], event: &str) -> Vec<&'a Line> {
    lines.iter().filter(|line| line["event"] == event).collect()
}

fn names<'a>(lines: &'a [Line], event: &str) -> BTreeSet<&'a str> {
    events(lines, event).iter().map(|line| &*line["name"]).collect()
}

fn total(lines: &[Line], event: &str, field: &str) -> i64 {
    events(lines, event).iter().map(|line| line[field].parse::<i64>().unwrap()).sum()
}

#[track_caller]
fn assert_operators_account_for_the_whole_gain(lines: &[Line]) {
    for level in LEVELS {
        let fall = total(lines, "start", level) - total(lines, "end", level);
        assert_eq!(total(lines, "operator", &format!("gain_{level}")), fall, "{level}");
    }
}

#[test]
fn auto_logs_its_operators_improvements_and_bounds() {
    let lines = log(&Desk::with("ward.ron", MEDICAL), "--iterations 3000000");
    let expected = ["anneal", "construction", "dive", "lns_block", "lns_days", "lns_nurses"];
    assert!(names(&lines, "operator").is_superset(&expected.into()), "{lines:?}");
    assert_operators_account_for_the_whole_gain(&lines);

    let scores = |event: &str| -> Vec<[i64; 3]> {
        let score = |line: &&Line| LEVELS.map(|level| line[level].parse().unwrap());
        events(&lines, event).iter().map(score).collect()
    };
    assert!(scores("improved").is_sorted_by(|a, b| a > b));
    assert_eq!(scores("improved").last(), scores("end").last());
    assert!(scores("bound").is_sorted_by(|a, b| a < b));
    assert_eq!(scores("bound").last().unwrap()[2], total(&lines, "end", "bound"));
}

#[test]
fn annealing_accounts_for_every_move() {
    let lines = log(&Desk::with("ward.ron", MEDICAL), "--solver anneal --iterations 200000");
    assert_operators_account_for_the_whole_gain(&lines);
    assert_eq!(names(&lines, "move").len(), 7);
    assert_eq!(total(&lines, "move", "tried"), 200_000);
    assert!((1..200_000).contains(&total(&lines, "move", "accepted")));
    assert!(total(&lines, "move", "gain_hard_cover") > 0);
}

#[test]
fn every_method_logs_only_numbers_and_its_own_names() {
    let desk = Desk::with("ward.ron", WARD);
    for line in desk.run("solvers").out.lines() {
        let method = line.split(' ').next().unwrap();
        let lines = log(&desk, &format!("--solver {method} --iterations 2000"));
        assert_eq!(lines[0]["method"], method);
        assert!(!events(&lines, "improved").is_empty(), "{method}");
        for (field, value) in lines.iter().flatten() {
            let is_ours = ["event", "method", "name", "status"].contains(&&**field);
            assert!(is_ours || value.parse::<f64>().is_ok(), "{method}: {field}={value}");
            assert!(!["ann", "bea", "early"].contains(&&*value.to_lowercase()), "{method}");
        }
    }
}
