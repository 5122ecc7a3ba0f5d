//! What every rule has: its nurses, its priority and shape, and its label.

use crate::score::Severity;
use crate::test_support::Sketch;
use crate::text::say;

const NO_WORK: &str = "Never(of: Work)";

#[test]
fn a_rule_applies_to_the_nurses_that_it_names() {
    let ward = Sketch::new()
        .add("contracts", r#"(name: "Part time")"#)
        .add("skills", r#""Renal""#)
        .add("skill_groups", r#"(name: "Senior", any_of: ["Renal", "Band 6"])"#)
        .nurse(0, r#"contract: "Part time", team: "Ash""#)
        .nurse(1, r#"grade: "Band 6", team: "Ash""#)
        .nurse(2, r#"skills: ["Renal"]"#);
    for (fields, nurses) in [
        ("", &[0, 1, 2, 3][..]),
        (r#"who: Contract("Part time")"#, &[0]),
        (r#"who: Team("Ash")"#, &[0, 1]),
        (r#"who: Skill("Band 6")"#, &[1]),
        (r#"who: Skill("Senior")"#, &[1, 2]),
        (r#"who: Nurses(["dev", "ana"])"#, &[0, 3]),
        (r#"who: Team("Ash"), except: ["ana", "dev"]"#, &[1]),
        ("switched_off: true", &[]),
    ] {
        let checked = ward.clone().rule(NO_WORK, &format!("Low, {fields}")).check(&["E"; 4]);
        let found: Vec<usize> = checked.violations.iter().map(|v| v.nurses[0]).collect();
        assert_eq!(found, nurses, "{fields}");
    }
}

#[test]
fn a_breach_is_charged_by_its_priority_and_shape() {
    for (priority, own, penalty, severity) in [
        ("Must", 3, 0, Severity::Must),
        ("Must, charged: Squared", 3, 0, Severity::Must),
        ("AlmostMust", 0, 3000, Severity::Serious),
        ("High", 0, 300, Severity::Serious),
        ("Normal, charged: Squared", 0, 90, Severity::Wish),
        ("Weight(7), charged: Once", 0, 7, Severity::Wish),
    ] {
        let checked = Sketch::new().rule(NO_WORK, priority).check(&["EEE"]);
        let found =
            (checked.score.hard_nurse, checked.score.penalty, checked.violations[0].severity());
        assert_eq!(found, (own, penalty, severity), "{priority}");
    }
    assert_eq!(Sketch::new().rule(NO_WORK, "Weight(0)").says(&["E"]), "");
}

#[test]
fn once_is_once_for_each_nurse_though_every_incident_is_listed() {
    for kind in ["NoSingleDayOn", "Run(of: Work, most: 0)", "Run(of: Off, least: 3)"] {
        let checked = Sketch::new().rule(kind, "High, charged: Once").check(&["-E-E-E-"; 2]);
        assert_eq!(checked.score.penalty, 200, "{kind}");
        assert!(checked.violations.len() >= 4, "{kind}");
    }
}

#[test]
fn a_label_heads_and_follows_the_sentence() {
    let checked = Sketch::new().rule(NO_WORK, r#"Low, label: "Phased return""#).check(&["E"]);
    assert_eq!(
        checked.said(),
        "Ana has Early on Monday 1 March, which is not allowed. (Phased return)"
    );
    assert_eq!(
        say::heading(&checked.ward, checked.violations[0].origin).to_string(),
        "Phased return"
    );
}

#[test]
fn the_gravest_violations_come_first() {
    let ward = Sketch::of("NoSingleDayOn").rule("NoSingleDayOff", "High").rule(NO_WORK, "Must");
    let found = ward.check(&["-E-E-"]).violations;
    let found: Vec<_> = found.iter().map(|v| (v.severity(), v.days.start)).collect();
    let (must, serious, wish) = (Severity::Must, Severity::Serious, Severity::Wish);
    assert_eq!(found, [(must, 0), (serious, 2), (wish, 1), (wish, 3)]);
}
