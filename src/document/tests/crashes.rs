//! A process that is killed while it edits and saves.

use std::io::{BufRead, BufReader};
use std::process::{Command, Stdio};

use super::*;
use crate::io::aside::Abandoned;
use crate::io::backup::backup_of;
use crate::test_support::Dice;

/// Set for the process that is to be killed, which is this same test.
const FOLDER: &str = "WARDROTA_TEST_VICTIM";

/// The ward after a number of edits. Its first and last fields tell the number, and much lies
/// between them, so that writing takes a while.
fn edition(number: u32) -> Ward {
    let mut ward = small().scored.ward.clone();
    (ward.name, ward.about) = (number.to_string(), "A long story. ".repeat(500));
    ward.spellings.codes.insert(format!("edition {number}"), "E".to_owned());
    ward
}

#[track_caller]
fn number_of(document: &Document) -> u32 {
    let number = document.scored.ward.name.parse().unwrap();
    assert_eq!(document.scored.ward, edition(number));
    number
}

fn work_until_killed(folder: &Path) -> ! {
    let (file, root) = (folder.join("a.ron"), folder.join("recovery"));
    let mut document = Document::open(&file).unwrap();
    let mut number = number_of(&document);
    loop {
        // It ends by itself if nobody listens.
        println!("saved {number}");
        number += 1;
        document.make(Edit::Replace(Box::new(edition(number)), "the edit".into()));
        let mut autosaver = Autosaver::new(root.clone());
        autosaver.follow(Some(&document));
        document.save(&file).unwrap();
        autosaver.follow(Some(&document));
    }
}

#[test]
fn after_a_kill_at_any_moment_the_old_or_the_new_ward_is_whole() {
    if let Some(folder) = std::env::var_os(FOLDER) {
        work_until_killed(Path::new(&folder));
    }
    let (folder, mut dice, mut recovered) = (tempfile::tempdir().unwrap(), Dice::new(1), 0);
    let (file, test) = (folder.path().join("a.ron"), std::thread::current());
    io::save(&file, &edition(0)).unwrap();
    io::save(&file, &edition(1)).unwrap();
    for _ in 0..200 {
        let mut command = Command::new(std::env::current_exe().unwrap());
        command.args(["--exact", "--nocapture", test.name().unwrap()]).env(FOLDER, folder.path());
        let mut victim = command.stdout(Stdio::piped()).spawn().unwrap();
        let lines = BufReader::new(victim.stdout.take().unwrap()).lines().map(Result::unwrap);
        let mut told = lines.filter_map(|line| line.split_once("saved ")?.1.parse::<u32>().ok());
        // The second round shows how long one takes on this machine.
        told.next().unwrap();
        let began = std::time::Instant::now();
        let second = told.next().unwrap();
        std::thread::sleep(began.elapsed().mul_f64(f64::from(dice.roll(0..=1000_u32)) / 1000.0));
        victim.kill().unwrap();
        victim.wait().unwrap();

        let saved = told.last().unwrap_or(second);
        let now = number_of(&Document::open(&file).unwrap());
        let backup = number_of(&Document::open(&backup_of(&file)).unwrap());
        assert!((saved..=saved + 1).contains(&now), "{now} after saving {saved}");
        assert!((now - 1..=now).contains(&backup), "{backup} behind {now}");
        for work in Abandoned::all(&folder.path().join("recovery")) {
            assert_eq!(number_of(&Document::recover(&work).unwrap()), saved + 1);
            work.slot.clear();
            recovered += 1;
        }
    }
    assert!(recovered > 0, "no kill came while there was unsaved work");
}
