//! A process that is killed while it edits and saves.

use std::io::{BufRead, BufReader};
use std::process::{Child, Command, Stdio};

use super::*;
use crate::io::backup::backup_of;
use crate::io::recovery::Abandoned;
use crate::test_support::Dice;

/// Set for the process that is to be killed, which is this same test.
const FOLDER: &str = "WARDROTA_TEST_VICTIM";

/// The ward after a number of edits. The number is in its first and last fields, so a half-written
/// file shows. The long text between them makes writing take a while.
fn edition(number: u32) -> Ward {
    let mut ward = small().scored.ward.clone();
    ward.name = number.to_string();
    ward.about = "A long story. ".repeat(500);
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
    let file = folder.join("a.ron");
    let root = folder.join("recovery");
    let mut document = Document::open(&file).unwrap();
    let mut number = number_of(&document);
    loop {
        // If the parent has gone, printing panics and ends this process.
        println!("saved {number}");
        number += 1;
        document.make(Edit::Replace(Box::new(edition(number)), "the edit".into()));
        let mut autosaver = Autosaver::new(root.clone());
        autosaver.follow(Some(&document));
        document.save(&file).unwrap();
        autosaver.follow(Some(&document));
    }
}

/// Runs the calling test again in another process, which is to work in `folder`.
fn start_victim(folder: &Path) -> Child {
    let test = std::thread::current();
    let mut command = Command::new(std::env::current_exe().unwrap());
    command.args(["--exact", "--nocapture", test.name().unwrap()]).env(FOLDER, folder);
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap()
}

#[test]
fn autosaved_work_survives_a_kill() {
    if let Some(folder) = std::env::var_os(FOLDER) {
        let mut autosaver = Autosaver::new(folder.into());
        autosaver.follow(Some(&Document::new(edition(7)).unwrap()));
        // Waits to be killed, or for the parent to go.
        std::io::stdin().read_line(&mut String::new()).unwrap();
        return;
    }
    let folder = tempfile::tempdir().unwrap();
    let mut victim = start_victim(folder.path());
    wait_until(|| {
        let mut slots = std::fs::read_dir(folder.path()).unwrap();
        slots.any(|slot| slot.unwrap().path().join("unsaved.ron").exists())
    });
    victim.kill().unwrap();
    victim.wait().unwrap();

    let recovered = |work: &Abandoned| number_of(&Document::recover(work).unwrap());
    assert_eq!(Abandoned::all(folder.path()).iter().map(recovered).collect::<Vec<_>>(), [7]);
}

/// Where each kill falls is left to chance. Whatever is checked has to hold wherever it falls.
#[test]
fn after_a_kill_at_any_moment_the_old_or_the_new_ward_is_whole() {
    if let Some(folder) = std::env::var_os(FOLDER) {
        work_until_killed(Path::new(&folder));
    }
    let folder = tempfile::tempdir().unwrap();
    let mut dice = Dice::new(1);

    let file = folder.path().join("a.ron");
    io::save(&file, &edition(0)).unwrap();
    io::save(&file, &edition(1)).unwrap();
    for _ in 0..200 {
        let mut victim = start_victim(folder.path());
        let lines = BufReader::new(victim.stdout.take().unwrap()).lines().map(Result::unwrap);
        let mut numbers = lines.filter_map(|line| line.split_once("saved ")?.1.parse::<u32>().ok());
        // The second round shows how long one takes on this machine.
        numbers.next().unwrap();
        let began = std::time::Instant::now();
        let second = numbers.next().unwrap();
        std::thread::sleep(began.elapsed().mul_f64(f64::from(dice.roll(0..=1000_u32)) / 1000.0));
        victim.kill().unwrap();
        victim.wait().unwrap();

        let saved = numbers.last().unwrap_or(second);
        let now = number_of(&Document::open(&file).unwrap());
        let backup = number_of(&Document::open(&backup_of(&file)).unwrap());
        assert!((saved..=saved + 1).contains(&now), "{now} after saving {saved}");
        assert!((now - 1..=now).contains(&backup), "{backup} behind {now}");
        for work in Abandoned::all(&folder.path().join("recovery")) {
            assert_eq!(number_of(&Document::recover(&work).unwrap()), saved + 1);
            work.slot.clear();
        }
    }
}
