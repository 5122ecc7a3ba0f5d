//! The public benchmarks, scored against published penalties and an independent scorer.
//!
//! These need `../shared`, and Python 3.11 for its referee.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};
use serde::Deserialize;

use crate::desk::{Desk, roster, score};

/// The chance that a cell holds a shift, and the chance that it repeats the day before instead.
/// Repeats make the long runs that many rules are about.
const MIXES: [(f64, f64); 5] = [(0.1, 0.0), (0.5, 0.0), (0.95, 0.0), (0.4, 0.6), (0.7, 0.7)];

/// The referee takes many seconds over each roster of such a ward, so it gets only the last mix.
const LARGE_WARD_BYTES: usize = 250_000;

fn shared(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared").join(path)
}

fn instances(folder: &str, ending: &str) -> Vec<PathBuf> {
    let files = fs::read_dir(shared("benchmarks").join(folder)).unwrap();
    let mut paths: Vec<PathBuf> = files.map(|file| file.unwrap().path()).collect();
    paths.retain(|path| path.extension().is_some_and(|found| found == ending));
    paths.sort();
    assert!(!paths.is_empty());
    paths
}

/// A desk with a copy of an instance, and the copy's name.
fn desk_with(instance: &Path) -> (Desk, &str) {
    let name = instance.file_name().unwrap().to_str().unwrap();
    (Desk::with(name, fs::read(instance).unwrap()), name)
}

/// Saves the instance as `ward.ron`, and makes a roster of each mix for it.
fn random_rosters(desk: &Desk, instance: &str) -> Vec<String> {
    #[derive(Deserialize)]
    struct Ward {
        period: Period,
        shifts: Vec<Shift>,
        nurses: Vec<Nurse>,
    }
    #[derive(Deserialize)]
    struct Period {
        first: jiff::civil::Date,
        last: jiff::civil::Date,
    }
    #[derive(Deserialize)]
    struct Shift {
        code: String,
    }
    #[derive(Deserialize)]
    struct Nurse {
        id: String,
    }
    desk.convert(&format!("{instance} ward.ron"));
    let Ward { period, shifts, nurses } = ron::from_str(&desk.read("ward.ron")).unwrap();
    let mut random = Xoshiro256PlusPlus::seed_from_u64(1);
    let mut row = |nurse: &Nurse, (works, repeats): (f64, f64)| {
        let (mut row, mut code) = (format!("{}:", nurse.id), "-");
        for _ in 0..=(period.last - period.first).get_days() {
            if !random.random_bool(repeats) {
                let shift = &shifts[random.random_range(0..shifts.len())];
                code = if random.random_bool(works) { &shift.code } else { "-" };
            }
            row += &format!(" {code}");
        }
        row
    };
    MIXES.map(|mix| roster(&nurses.iter().map(|nurse| row(nurse, mix)).collect::<Vec<_>>())).into()
}

fn referee(desk: &Desk, instance: &str, roster: &str) -> (u64, u64) {
    let mut command = Command::new("python3");
    command
        .arg(shared("referee/referee"))
        .arg("check")
        .args([instance, roster].map(|f| desk.path(f)));
    let output = command.output().unwrap();
    assert_eq!(String::from_utf8_lossy(&output.stderr), "");
    score(&serde_json::from_slice(&output.stdout).unwrap())
}

#[test]
#[ignore = "needs ../shared"]
fn published_rosters_have_their_published_penalties() {
    for (instance, penalty) in [
        ("nottingham/GPost.ros", 5),
        ("nottingham/Millar-2Shift-DATA1.ros", 0),
        ("nottingham/QMC-2.ros", 29),
        ("shift-scheduling/Instance1.txt", 607),
        ("shift-scheduling/Instance1.ros", 607),
        ("shift-scheduling/Instance2.txt", 828),
        ("shift-scheduling/Instance2.ros", 828),
    ] {
        let path = shared("benchmarks").join(instance);
        let (desk, name) = desk_with(&path);
        let stem = name.split_once('.').unwrap().0;
        let solution = shared(&format!("benchmarks/solutions/{stem}.Solution.{penalty}.roster"));
        desk.write("a.roster", fs::read(solution).unwrap());
        assert_eq!(desk.check(&format!("{name} --roster a.roster")), (0, penalty), "{name}");
    }
}

/// Holds each instance, and the ward file saved from it, to the referee: on random rosters, and
/// on a solver's, where most limits are close to their bounds.
fn scores_as_the_referee(instances: &[PathBuf]) {
    for path in instances {
        let (desk, name) = desk_with(path);
        let mut rosters = random_rosters(&desk, name);
        if desk.read("ward.ron").len() > LARGE_WARD_BYTES {
            rosters = rosters.split_off(MIXES.len() - 1);
        }
        desk.run(&format!("solve {name} --threads 1 --iterations 300000 --out a.roster"));
        rosters.push(desk.read("a.roster"));
        for (index, roster) in rosters.iter().enumerate() {
            desk.write("a.roster", roster);
            let scores = [name, "ward.ron"].map(|f| desk.check(&format!("{f} --roster a.roster")));
            assert_eq!(scores, [referee(&desk, name, "a.roster"); 2], "{name}, roster {index}");
        }
    }
}

#[test]
#[ignore = "needs ../shared"]
fn nottingham_instances_score_as_the_referee_scores_them() {
    scores_as_the_referee(&instances("nottingham", "ros"));
}

#[test]
#[ignore = "needs ../shared"]
fn text_instances_score_as_the_referee_scores_them() {
    scores_as_the_referee(&instances("shift-scheduling", "txt"));
}

#[test]
#[ignore = "needs ../shared"]
fn xml_twins_score_as_their_text() {
    for path in instances("shift-scheduling", "ros") {
        let (desk, name) = desk_with(&path);
        desk.write("twin.txt", fs::read(path.with_extension("txt")).unwrap());
        for roster in random_rosters(&desk, name) {
            desk.write("a.roster", roster);
            let check = |file: &str| desk.check(&format!("{file} --roster a.roster"));
            assert_eq!([name, "ward.ron"].map(check), [check("twin.txt"); 2], "{name}");
        }
    }
}

#[test]
#[ignore = "needs ../shared"]
fn every_method_gives_a_roster_that_the_referee_scores_alike() {
    let instance = shared("benchmarks/nottingham/LLR.ros");
    let (desk, name) = desk_with(&instance);
    let (listing, empty) = (desk.run("solvers").out, desk.check(name));
    assert!(listing.lines().count() > 25, "{listing}");
    for solver in listing.lines().filter_map(|line| line.split_whitespace().next()) {
        let run =
            desk.run(&format!("solve {name} --solver {solver} --time 1 --out a.roster --json"));
        let told = score(&run.json());
        assert_eq!(told, referee(&desk, name, "a.roster"), "{solver}");
        assert!(told <= empty && run.json()["bound"].as_u64() <= Some(301), "{solver}: {run:?}");
    }
}
