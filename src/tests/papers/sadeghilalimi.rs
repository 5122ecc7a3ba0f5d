//! Sadeghilalimi, Mouhoub and Ben Said's genetic algorithm: the ward of five nurses in Tables 2 and 3.
//!
//! Its morning and evening shifts are Early and Late here, and costs are in hundredths.

use crate::test_support::Sketch;

const COSTS: [(&str, [u32; 3]); 5] = [
    ("ana", [81, 16, 64]),
    ("ben", [90, 79, 37]),
    ("cleo", [12, 31, 81]),
    ("dev", [91, 52, 53]),
    ("eve", [63, 16, 35]),
];

/// Constraints 2 to 4, and the objective.
fn nurses_rules() -> Sketch {
    let rules = Sketch::new()
        .rule("Count(of: Work, most: 5)", "Must")
        .rule(r#"Patterns(patterns: [(days: [Shift("N"), Shift("E")])], most: 2)"#, "Must")
        .rule(r#"Count(of: Shift("N"), most: 3)"#, "Must");
    COSTS.iter().fold(rules, |ward, (id, [early, late, night])| {
        let costs = format!(r#"Costs(costs: [("E", {early}), ("L", {late}), ("N", {night})])"#);
        ward.rule(&costs, &format!(r#"Low, who: Nurses(["{id}"])"#))
    })
}

/// With constraint 1.
fn ward() -> Sketch {
    ["E", "L", "N"].iter().fold(nurses_rules(), |ward, code| {
        ward.add("cover", &format!(r#"(of: Shift("{code}"), min: (1, Must), max: (4, Must))"#))
    })
}

#[test]
fn a_nurses_limits_and_costs_are_the_papers() {
    let score = |row: &str| {
        let score = nurses_rules().check(&[row, "-------", "-------", "-------", "------E"]).score;
        (score.hard_nurse, score.penalty - 63)
    };
    assert_eq!(score("NENEL--"), (0, 2 * 64 + 2 * 81 + 16));
    assert_eq!(score("LLLLLL-"), (1, 6 * 16));
    assert_eq!(score("NNNN---"), (1, 4 * 64));
    // Three pairs take six shifts, so two limits go together.
    assert_eq!(score("NENENE-"), (2, 3 * 64 + 3 * 81));
}

#[test]
fn each_shift_has_one_to_four_nurses() {
    assert_eq!(ward().check(&["E"; 5]).score.hard_cover, 3);
}

/// Each figure is the optimum that an exact solver proves for the paper's model.
#[test]
fn the_best_roster_costs_the_proven_optimum() {
    let exactly_five = ward().rule("Count(of: Work, least: 5)", "Must");
    for (ward, optimum) in [(ward(), 603), (exactly_five, 793)] {
        let score = ward.solve(5, 7).score;
        assert!(score.keeps_every_must());
        assert_eq!(score.penalty, optimum);
    }
}
