//! `wardrota-cli compare`

use crate::desk::{Desk, WARD, edited, score};

#[test]
fn each_run_is_what_solve_gives_for_its_seed() {
    let desk = Desk::with("ward.ron", include_str!("../../sample_wards/medical_ward.ron"));
    let effort = "--iterations 60 --threads 1";
    let run = desk.run(&format!(
        "compare ward.ron --solvers cga,anneal --runs 2 --seed 5 --set mates=4 {effort} --json"
    ));
    let json = run.json();
    let mut scores = Vec::new();
    for (at, solver) in ["cga --set mates=4", "anneal"].into_iter().enumerate() {
        let runs = json["solvers"][at]["runs"].as_array().unwrap();
        assert_eq!(runs.len(), 2);
        for (trial, seed) in runs.iter().zip(5..) {
            let alone = format!("solve ward.ron --solver {solver} --seed {seed} {effort} --json");
            assert_eq!(score(trial), score(&desk.run(&alone).json()), "{alone}");
            scores.push(score(trial));
        }
    }
    assert!(scores.contains(&score(&json)));
    assert_eq!(run.code, i32::from(score(&json).0 > 0));
}

#[test]
fn the_printed_table_and_the_file_have_the_same_figures() {
    let desk = Desk::with("ward.ron", WARD);
    let run = desk.run(
        "compare ward.ron --solvers auto,anneal --threads 1 --iterations 20000 --out table.csv",
    );
    assert_eq!((run.code, &*run.err), (0, ""));
    let words =
        |text: &str| text.replace(',', " ").split_whitespace().collect::<Vec<_>>().join(" ");
    assert_eq!(words(&run.out), words(&desk.read("table.csv")));
    assert!(words(&run.out).contains("anneal 0 0.0 0.0 3 3"), "{}", run.out);
}

#[test]
fn it_exits_with_1_if_every_run_breaks_a_must() {
    let desk =
        Desk::with("ward.ron", edited(WARD, "min: (1, Must), max: (1, Low)", "min: (3, Must)"));
    let run = desk.run("compare ward.ron --solvers anneal --iterations 2000 --json");
    assert_eq!((run.code, run.json()["solvers"][0]["feasible"].as_u64()), (1, Some(0)));
}

#[test]
fn slips_are_named_before_anything_runs() {
    let desk = Desk::with("ward.ron", WARD);
    desk.refuses("compare ward.ron", &["--solvers"]);
    desk.refuses("compare ward.ron --solvers auto,guess", &["guess", "use auto, anneal"]);
    desk.refuses("compare ward.ron --solvers cga:odd", &["use cga, cga:plain or cga:mutation"]);
    desk.refuses("compare ward.ron --solvers auto --runs 0", &["--runs"]);
    desk.refuses("compare ward.ron --solvers auto --set mates=3", &["none of these methods"]);
    desk.refuses("compare ward.ron --solvers auto,cga --set mates=1", &["from 2 to 20"]);
    desk.refuses("compare ward.ron --solvers auto --out table.ron", &["table.ron", ".csv"]);
    desk.refuses("compare ward.ron --solvers auto --out no/table.csv", &["folder does not exist"]);
}
