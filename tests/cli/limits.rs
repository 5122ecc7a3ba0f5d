//! Input past a limit is refused, with the file's name and the limit.

use crate::desk::{Desk, WARD, edited};

fn many(count: usize, entry: impl Fn(usize) -> String) -> String {
    (0..count).map(|at| entry(at) + ",").collect()
}

fn ward(nurses: usize, last: &str, shifts: usize, rest: &str) -> String {
    format!(
        r#"(format: 1, name: "Large", period: (first: "2027-03-01", last: "{last}"),
            shifts: [{}], nurses: [{}], rules: [], {rest})"#,
        many(shifts, |at| format!(r#"(code: "S{at}", paid: "7:30")"#)),
        many(nurses, |at| format!(r#"(id: "n{at}", name: "Nurse {at}")"#)),
    )
}

#[test]
fn wards_far_above_real_use_open() {
    for text in [ward(1000, "2029-03-01", 8, ""), ward(30, "2029-03-01", 120, "")] {
        assert_eq!(Desk::with("a.ron", text).check("a.ron"), (0, 0));
    }
}

#[test]
fn each_limit_is_named() {
    let daily = r#"(nurse: "n0", on: Daily, wish: For(Off)),"#;
    let requests = |count: usize| format!("requests: [{}]", daily.repeat(count));
    let nested = format!("{}Off{}", "Not(".repeat(200), ")".repeat(200));
    for (name, text, limit) in [
        ("a.ron", ward(2001, "2027-03-02", 1, ""), "limit is 2000"),
        ("a.ron", ward(1, "2037-03-01", 1, ""), "limit is 1100"),
        ("a.ron", ward(1, "2027-03-02", 128, ""), "limit is 127"),
        ("a.ron", ward(2000, "2029-03-01", 14, ""), "20000000"),
        ("a.ron", ward(1, "2027-03-02", 1, &requests(100_001)), "limit is 100000"),
        ("a.ron", ward(1, "2029-03-01", 1, &requests(7000)), "4400000 days"),
        ("a.ron", edited(WARD, "Off", &nested), "128 levels"),
        ("a.ron", ",".repeat(2_000_001), "2000000 values"),
        ("a.txt", "1\n".repeat(2_000_001), "2000000 values"),
        ("a.csv", ",".repeat(10_000_001), "10000000 values"),
        ("a.csv", "E,L,N,E\n".repeat(250_001), "1000000 cells"),
        ("a.ros", format!("<a>{}</a>", "<b/>".repeat(3_000_000)), "3000000 elements"),
    ] {
        Desk::with(name, text).refuses(&format!("convert {name} b.ron"), &[name, limit]);
    }
    let desk = Desk::with("a.ron", WARD);
    std::fs::File::create(desk.path("a.ron")).unwrap().set_len((64 << 20) + 1).unwrap();
    desk.refuses("check a.ron", &["a.ron", "64 MB"]);
}
