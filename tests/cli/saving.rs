//! Saving over what is already there.

use std::fs;

use crate::desk::{Desk, WARD};

#[test]
fn saving_leaves_the_version_before_and_nothing_else_behind() {
    let desk = Desk::with("a.ron", WARD);
    desk.run("solve a.ron --iterations 100 --out a.ron");
    assert!(desk.read("a.ron").contains("roster:"));
    desk.convert("a.ron a.ron");
    assert_eq!(desk.read("a.ron.bak"), WARD);
    assert_eq!(fs::read_dir(desk.path("")).unwrap().count(), 2);
    assert_eq!(desk.check("a.ron.bak"), (3, 0));
}

#[test]
fn a_temporary_file_from_an_old_crash_is_cleared_away_and_one_in_progress_is_not() {
    let desk = Desk::with("a.ron", WARD);
    desk.write(".wardrota-recent", "");
    for name in [".wardrota-old", "old.ron"] {
        fs::File::create(desk.path(name)).unwrap().set_modified(std::time::UNIX_EPOCH).unwrap();
    }
    desk.convert("a.ron b.ron");
    let left =
        [".wardrota-old", ".wardrota-recent", "old.ron"].map(|name| desk.path(name).exists());
    assert_eq!(left, [false, true, true]);
}

/// The shell lets no file grow past a kilobyte or two, so the longer of the two is cut short.
#[cfg(unix)]
#[test]
fn a_write_that_fails_halfway_leaves_the_old_file_and_its_backup_whole() {
    let long = WARD.replace("Small ward", &"long ".repeat(1000));
    for (old, new, culprit) in [(WARD, &*long, "a.ron: "), (&*long, WARD, "a.ron.bak: ")] {
        let desk = Desk::with("a.ron", old);
        desk.write("a.ron.bak", "older");
        desk.write("new.ron", new);
        let script = r#"trap '' XFSZ; ulimit -f 2; exec "$0" convert new.ron a.ron"#;
        let mut shell = std::process::Command::new("sh");
        shell.args(["-c", script, env!("CARGO_BIN_EXE_wardrota-cli")]).current_dir(desk.path(""));
        let output = shell.output().unwrap();
        let error = String::from_utf8(output.stderr).unwrap();
        assert!(output.status.code() == Some(2) && error.contains(culprit), "{error}");
        assert_eq!([desk.read("a.ron"), desk.read("a.ron.bak")], [old, "older"]);
        assert_eq!(fs::read_dir(desk.path("")).unwrap().count(), 3);
    }
}

#[test]
fn a_read_only_file_is_left_alone() {
    let desk = Desk::with("a.ron", WARD);
    let mut permissions = fs::metadata(desk.path("a.ron")).unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(desk.path("a.ron"), permissions).unwrap();
    desk.refuses("convert a.ron a.ron", &["read-only"]);
    assert_eq!(desk.read("a.ron"), WARD);
}

#[cfg(unix)]
#[test]
fn an_old_file_keeps_its_permissions_and_a_new_one_gets_the_usual() {
    use std::os::unix::fs::PermissionsExt;
    let desk = Desk::with("a.ron", WARD);
    let mode = |name: &str| fs::metadata(desk.path(name)).unwrap().permissions().mode() & 0o777;
    desk.convert("a.ron b.ron");
    assert_eq!(mode("b.ron"), mode("a.ron"));
    fs::set_permissions(desk.path("b.ron"), fs::Permissions::from_mode(0o660)).unwrap();
    desk.write("a.ron", WARD.replace("Small", "Other"));
    desk.convert("a.ron b.ron");
    assert_eq!([mode("b.ron"), mode("b.ron.bak")], [0o660; 2]);
}

#[cfg(unix)]
#[test]
fn a_link_is_followed_and_stays_a_link() {
    use std::os::unix::fs::symlink;
    let desk = Desk::with("a.ron", WARD);
    fs::create_dir(desk.path("links")).unwrap();
    desk.write("old.ron", "old");
    for target in ["old.ron", "new.ron"] {
        let link = format!("links/{target}");
        symlink(format!("../{target}"), desk.path(&link)).unwrap();
        desk.convert(&format!("a.ron {link}"));
        assert!(desk.path(&link).is_symlink() && desk.read(target).contains("Small ward"));
    }
    symlink("circle.ron", desk.path("circle.ron")).unwrap();
    desk.refuses("convert a.ron circle.ron", &["in a circle"]);
}
