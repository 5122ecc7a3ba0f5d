//! The ward file's promises: old files open as they did, and the reference is true.

use crate::desk::{Desk, WARD, edited};

const FORMAT_1: &str = include_str!("../formats/format-1.ron");
const FORMAT_2: &str = include_str!("../formats/format-2.ron");
const REFERENCE: &str = include_str!("../../docs/ward-file.md");
const RULES: &str = include_str!("../../docs/rules.md");

/// The text without comment lines, spacing or the commas that may end a list.
fn content(text: &str) -> String {
    let lines = text.lines().filter(|line| !line.starts_with("//"));
    let text: String = lines.flat_map(str::split_whitespace).collect();
    text.replace(",)", ")").replace(",]", "]")
}

#[test]
fn format_1_opens_whole() {
    let desk = Desk::with("old.ron", FORMAT_1);
    desk.convert("old.ron new.ron");
    let upgraded = content(&desk.read("new.ron"));
    assert_eq!(
        upgraded.replace("format:2", "format:1").replace(",offer_upgrade:true", ""),
        content(FORMAT_1)
    );
    desk.convert("new.ron again.ron");
    assert_eq!(desk.read("again.ron"), desk.read("new.ron"));
}

/// The figures are those that the scorer gave when the format was frozen, but for the corrected
/// fair shares.
#[test]
fn format_1_keeps_its_score() {
    assert_eq!(Desk::with("old.ron", FORMAT_1).check("old.ron"), (17, 9414));
}

#[test]
fn format_2_opens_whole() {
    let desk = Desk::with("a.ron", FORMAT_2);
    desk.convert("a.ron b.ron");
    assert_eq!(content(&desk.read("b.ron")), content(FORMAT_2));
}

#[test]
fn saving_over_a_format_1_file_keeps_a_copy_that_no_later_save_replaces() {
    let desk = Desk::with("a.ron", FORMAT_1);
    desk.write("b.ron", FORMAT_2);
    desk.convert("b.ron a.ron");
    desk.convert("b.ron a.ron");
    let other = FORMAT_1.replacen("name: \"", "name: \"Another ", 1);
    desk.write("a.ron", &*other);
    desk.convert("b.ron a.ron");
    assert_eq!(desk.read("a (format 1).ron"), FORMAT_1);
    assert_eq!(desk.read("a (format 1, copy 2).ron"), other);
}

#[test]
fn a_ward_saved_by_notepad_reads_alike() {
    let text = format!("\u{feff}{}", FORMAT_1.replace('\n', "\r\n"));
    let desk = Desk::with("plain.ron", FORMAT_1);
    desk.write("wide.ron", text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<u8>>());
    assert_eq!(desk.run("check wide.ron").out, desk.run("check plain.ron").out);
}

#[test]
fn the_example_in_the_reference_opens_and_can_be_solved() {
    let example = REFERENCE.split("```").find_map(|block| block.strip_prefix("ron")).unwrap();
    let run = Desk::with("a.ron", example).run("solve a.ron --threads 1 --iterations 200000");
    assert_eq!(run.code, 0, "{run:?}");
}

#[test]
fn the_reference_names_every_field_and_kind_of_rule() {
    // An unknown name is answered with all the names that are known in its place.
    for (old, new) in [
        ("format: 2,", "format: 2, zzz: 0,"),
        ("rules: []", "rules: [(rule: Zzz)]"),
        ("rules: []", "rules: [(zzz: 0)]"),
        ("rules: []", "calendar: (zzz: 0)"),
        ("rules: []", "hours: (zzz: 0)"),
        ("rules: []", "adjustments: [(zzz: 0)]"),
        ("(code:", "(zzz:"),
        ("(id:", "(zzz:"),
        ("(of:", "(zzz:"),
        ("of: Shift", "of: Zzz"),
        ("on: Between", "on: Zzz"),
        ("For(Off)", "For(Zzz)"),
        ("wish:", "zzz:"),
        ("date:", "zzz:"),
    ] {
        let error = Desk::with("a.ron", edited(WARD, old, new)).run("check a.ron").err;
        let page = if new.contains("rule: Zzz") { RULES } else { REFERENCE };
        let known = error.split_once("Use ").unwrap().1.replace(" or ", ", ");
        for name in known.trim_end_matches(['.', '\n']).split(", ") {
            let is_named = ["`", "("].iter().any(|end| page.contains(&format!("`{name}{end}")));
            assert!(is_named, "{name}");
        }
    }
}
