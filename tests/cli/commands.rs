//! What scripts rely on: flags, exit codes and JSON keys.

use std::process::Stdio;

use serde_json::json;

use crate::desk::{Desk, WARD, edited, roster, score};

const BUSY_WARD: &str = include_str!("../formats/format-1.ron");

#[test]
fn check_lists_what_is_broken_in_ward_words() {
    let desk = Desk::with("a.ron", WARD);
    desk.write("a.roster", roster(&["ann: E", "bea: - E"]));
    let run = desk.run("check a.ron --roster a.roster");
    let lines: Vec<&str> = run.out.lines().filter(|line| !line.is_empty()).collect();
    assert_eq!((run.code, lines.len()), (1, 6), "{run:?}");
    assert_eq!(lines[..2], ["Small ward, 1 to 3 March 2027", "Musts broken"]);
    assert!(lines[2].contains("Wednesday 3 March") && lines[2].contains("Early"), "{run:?}");
    assert!(lines[4].contains("Bea asked for a day off") && lines[4].ends_with("[10]"), "{run:?}");
    assert_eq!(lines[5], "1 Must broken. Penalty 10.");

    let mut wish = desk.run("check a.ron --roster a.roster --json").json()["violations"][1].take();
    assert!(lines[4].contains(wish["text"].take().as_str().unwrap()));
    let expected = json!({
        "rule": "Requests", "nurses": ["bea"], "first": "2027-03-02", "last": "2027-03-02",
        "hard": 0, "penalty": 10, "text": null,
    });
    assert_eq!(wish, expected);
}

#[test]
fn with_no_roster_check_takes_the_pins_among_days_off() {
    let desk = Desk::with("a.ron", edited(WARD, r#"code: "-""#, r#"code: "E""#));
    assert_eq!(desk.check("a.ron"), (2, 0));
    assert!(desk.run("check a.ron").out.contains("no roster yet"));
}

#[test]
fn solve_reports_the_roster_that_it_writes() {
    let desk = Desk::with("a.ron", WARD);
    for out in ["b.ron", "b.roster"] {
        let run =
            desk.run(&format!("solve a.ron --threads 1 --iterations 20000 --out {out} --json"));
        let json = run.json();
        let keys: Vec<&String> = json.as_object().unwrap().keys().collect();
        assert_eq!(keys, ["bound", "hard", "iterations", "penalty", "seconds", "status"]);
        assert_eq!((run.code, score(&json), &json["status"]), (0, (0, 0), &json!("optimal")));
        assert_eq!(desk.check(&format!("a.ron --roster {out}")), (0, 0));
    }
    assert_eq!(desk.read("a.ron"), WARD);
}

#[test]
fn solve_shows_the_roster_if_it_has_nowhere_to_write_it() {
    let run = Desk::with("a.ron", WARD).run("solve a.ron --threads 1 --iterations 20000");
    assert!(run.out.starts_with("     1  2  3\nAnn  E  E  -\nBea  -  -  E\n"), "{run:?}");
    assert_eq!(run.err, "", "no progress bar without a terminal");
}

#[test]
fn solve_writes_its_best_roster_even_if_a_must_is_broken() {
    let desk = Desk::with("a.ron", edited(WARD, "min: (1, Must), max: (1, Low)", "min: (2, Must)"));
    let run = desk.run("solve a.ron --threads 1 --iterations 200 --out b.ron --json");
    assert_eq!((run.code, desk.check("b.ron")), (1, score(&run.json())));
}

#[test]
fn solve_starts_from_the_roster_that_it_is_given_and_keeps_the_pins() {
    let desk = Desk::with("a.ron", WARD);
    desk.write("start.roster", roster(&["ann: - E E", "bea: E - E"]));
    for budget in ["--iterations 0", "--time 0"] {
        desk.run(&format!("solve a.ron --roster start.roster {budget} --out b.ron"));
        let saved = desk.read("b.ron");
        assert!(saved.contains(r#"("ann", "- E -")"#), "{saved}");
        assert!(saved.contains(r#"("bea", "E - E")"#), "{saved}");
    }
}

#[test]
fn one_thread_one_seed_and_an_iteration_budget_give_one_roster() {
    let desk = Desk::with("a.ron", BUSY_WARD);
    let solve = |solver: &str, seed: u64| {
        let flags = format!("--solver {solver} --seed {seed} --threads 1 --iterations 3000");
        desk.run(&format!("solve a.ron {flags} --out b.roster"));
        desk.read("b.roster")
    };
    for line in desk.run("solvers").out.lines() {
        let solver = line.split_whitespace().next().unwrap();
        assert_eq!(solve(solver, 7), solve(solver, 7), "{solver}");
    }
    assert_ne!(solve("anneal", 7), solve("anneal", 8));
}

#[test]
fn solvers_lists_the_default_first() {
    let run = Desk::with("a.ron", WARD).run("solvers");
    assert!(run.code == 0 && run.out.starts_with("auto ") && run.out.contains("\nanneal "));
}

#[test]
fn parameters_are_listed_checked_and_passed_on() {
    let desk = Desk::with("a.ron", BUSY_WARD);
    assert!(desk.run("solvers").out.contains("[--set escape=10, 2 to 100000]"));
    for (flags, phrase) in [
        ("--solver anneal --set mates=4", "anneal has no parameters"),
        ("--solver cga --set mates", "NAME=VALUE"),
        ("--solver cga --set mutation=5", "Use escape or mates"),
        ("--solver cga --set mates=1", "from 2 to 20"),
        ("--solver cga --set escape=5 --set mates=two", "--set mates=two"),
    ] {
        desk.refuses(&format!("solve a.ron {flags}"), &[phrase]);
    }
    let solve = |flags: &str| {
        desk.run(&format!(
            "solve a.ron --solver cga --threads 1 --iterations 20 {flags} --out b.roster"
        ));
        desk.read("b.roster")
    };
    assert_eq!(solve(""), solve("--set escape=10 --set mates=2"));
    // On so small a ward, one seed may lead both settings to the same roster.
    let differs = |seed: u8| {
        solve(&format!("--seed {seed}"))
            != solve(&format!("--seed {seed} --set escape=2 --set mates=4"))
    };
    assert!((1..=5).any(differs));
}

#[test]
fn a_useless_output_is_refused_before_the_search() {
    let desk = Desk::with("a.ron", BUSY_WARD);
    std::fs::create_dir(desk.path("folder.ron")).unwrap();
    for (out, phrase) in [
        ("b.docx", "End the name in .ron"),
        ("nowhere/b.ron", "folder does not exist"),
        ("folder.ron", "Choose another"),
    ] {
        desk.refuses(&format!("solve a.ron --time 1000000 --out {out}"), &[out, phrase]);
    }
}

#[test]
fn impossible_flags_are_refused_by_name() {
    let desk = Desk::with("a.ron", WARD);
    let cases = [
        ("--time", &["NaN", "inf", "-1", "1e300", "soon"][..]),
        ("--iterations", &["-1", "1.5", "99999999999999999999"]),
        ("--threads", &["0", "-2", "100000"]),
        ("--seed", &["-1", "x"]),
    ];
    for (flag, values) in cases {
        for value in values {
            desk.refuses(&format!("solve a.ron {flag} {value}"), &[flag, value]);
        }
    }
    desk.refuses("solve a.ron --solver best", &["best", "auto", "anneal"]);
    desk.refuses("", &["Usage"]);
}

#[test]
fn the_largest_budgets_are_accepted() {
    let flags = format!("--time 1e9 --iterations {0} --seed {0}", u64::MAX);
    assert_eq!(Desk::with("a.ron", WARD).run(&format!("solve a.ron {flags}")).code, 0);
}

#[test]
fn a_closed_pipe_changes_nothing() {
    let desk = Desk::with("a.ron", WARD);
    for (arguments, code) in [("check a.ron", 1), ("solvers", 0), ("--help", 0)] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let output = desk.command(arguments).stdout(Stdio::from(writer)).output().unwrap();
        assert_eq!((output.status.code(), &output.stderr[..]), (Some(code), &[][..]));
    }
}
