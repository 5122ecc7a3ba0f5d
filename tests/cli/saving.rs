//! Saving over what is already there.

use std::fs;

use crate::desk::{Desk, WARD};

#[test]
fn saving_leaves_nothing_else_behind() {
    let desk = Desk::with("a.ron", WARD);
    desk.run("solve a.ron --iterations 100 --out a.ron");
    assert!(desk.read("a.ron").contains("roster:"));
    assert_eq!(fs::read_dir(desk.path("")).unwrap().count(), 1);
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
    desk.convert("a.ron b.ron");
    assert_eq!(mode("b.ron"), 0o660);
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
