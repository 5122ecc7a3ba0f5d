//! Unsaved work comes back after a crash.

use super::*;
use crate::io::recovery::Abandoned;

impl Window {
    fn guarded(mut self, root: &TempDir) -> Self {
        self.harness.state_mut().start_autosave(root.path().join("recovery"));
        self.settle();
        self
    }

    /// Ends it with no chance to ask anything, and starts another in its folder.
    fn crash(self, root: &TempDir) -> Self {
        drop(self.harness);
        Self::start_in(self.folder).guarded(root)
    }
}

fn kept(root: &TempDir) -> Vec<PathBuf> {
    let slots = std::fs::read_dir(root.path().join("recovery")).into_iter().flatten();
    let files = slots.map(|slot| slot.unwrap().path().join("unsaved.ron"));
    files.filter(|file| file.exists()).collect()
}

fn edited(root: &TempDir, code: &str) -> Window {
    let mut window = Window::on_small_ward().guarded(root);
    window.write_text(code);
    window
}

#[test]
fn work_is_offered_back_until_it_is_saved_to_its_own_file() {
    let root = TempDir::new().unwrap();
    let mut window = edited(&root, "n").crash(&root);
    window.expect("your changes to small.ron");
    window.press(Modifiers::NONE, Key::Escape);
    for _ in 0..2 {
        window = window.crash(&root);
        window.click("Recover");
        assert_eq!(window.row(0), "N E E - - - -");
        window.expect("Unsaved changes");
    }
    window.press(Modifiers::COMMAND, Key::S);
    assert_eq!(crate::io::open(&window.path("small.ron")).unwrap().ward, window.scored().ward);
    assert!(!window.crash(&root).shows("Recover"));
    assert_eq!(std::fs::read_dir(root.path().join("recovery")).unwrap().count(), 0);
}

#[test]
fn recovered_work_does_not_overwrite_what_was_saved_since() {
    let root = TempDir::new().unwrap();
    let mut window = edited(&root, "n").crash(&root);
    window.write("small.ron", &SMALL_WARD.replace("Small ward", "Their ward"));
    window.click("Recover");
    window.press(Modifiers::COMMAND, Key::S);
    window.expect("Someone else has changed this file");
}

#[test]
fn work_that_is_given_up_is_not_kept() {
    let root = TempDir::new().unwrap();
    let mut window = edited(&root, "n").crash(&root);
    window.click("Delete the changes");
    assert_eq!(kept(&root).len(), 0);

    window = edited(&root, "n");
    window.wait_until(|_| kept(&root).len() == 1);
    window.menu("File", "Quit");
    window.click("Don't save");
    assert!(!window.crash(&root).shows("Recover"));
}

#[test]
fn two_windows_keep_their_work_apart_and_to_themselves() {
    let root = TempDir::new().unwrap();
    let mut first = edited(&root, "n");
    first.wait_until(|_| kept(&root).len() == 1);
    let mut second = edited(&root, "l");
    second.wait_until(|_| kept(&root).len() == 2);
    assert_eq!(Abandoned::all(&root.path().join("recovery")), []);
    #[cfg(unix)]
    for file in kept(&root) {
        use std::os::unix::fs::PermissionsExt;
        let mode = |path: &Path| path.metadata().unwrap().permissions().mode() & 0o777;
        assert_eq!([mode(&file), mode(file.parent().unwrap())], [0o600, 0o700]);
    }
    second.press(Modifiers::COMMAND, Key::S);
    second.wait_until(|_| kept(&root).len() == 1);
    let mut third = first.crash(&root);
    third.click("Recover");
    assert_eq!(third.row(0), "N E E - - - -");
}

#[test]
fn a_notice_says_if_work_cannot_be_kept_and_it_is_kept_once_it_can() {
    let root = TempDir::new().unwrap();
    std::fs::write(root.path().join("recovery"), "").unwrap();
    let mut window = edited(&root, "n");
    window.wait_until(|window| window.shows("Save often"));
    std::fs::remove_file(root.path().join("recovery")).unwrap();
    window.wait_until(|_| kept(&root).len() == 1);
}
