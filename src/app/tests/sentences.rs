//! Every rule's title and sentences, compared with a golden file.

use std::fmt::Write;
use std::sync::Arc;

use egui::epaint::Shape;

use crate::app::setup::rule_sentence;
use crate::app::theme;
use crate::text::say;

use crate::model::{Model, Origin};
use crate::score::assess;
use crate::test_support::Sketch;
use crate::test_support::{Dice, random_roster};
use crate::ward::{Priority, Rule, Ward};

/// Rules whose figures give other wordings than the examples do.
const VARIANTS: &str = r#"[
    (rule: Hours(least: "30:00", most: "37:30", per: Rolling(7)), priority: Must),
    (rule: Count(of: Off, least: 9, most: 9), priority: Must),
    (rule: Count(of: Off, least: 9, most: 9, per: Month), priority: Must),
    (rule: Hours(most: "80:00", per: Block(weeks: 2, from: "2027-03-01")), priority: Must),
    (rule: Hours(most: "30:00", per: Average(2)), priority: Must),
    (rule: Count(of: Work, most: 1, per: Week, on: Weekends), priority: Must, who: Skill("HCA")),
    (rule: Count(of: Shift("E"), least: 1, on: Every([Mon])), priority: Must, who: Team("Red")),
    (rule: Never(of: Work, on: Repeating(days: [Wed], weeks: 1, from: "2027-03-01")), priority: Must),
    (rule: Never(of: Work, on: Repeating(days: [Wed], weeks: 2, from: "2027-03-01")), priority: Must),
    (rule: Run(of: Group("nights"), least: 2, most: 4), priority: Must, label: "Local rule"),
    (rule: Run(of: Off, most: 1), priority: Must, who: Nurses(["ana", "ben"])),
    (rule: Gap(of: Off, most: 1), priority: Must, who: Contract("Full time")),
    (rule: RestAfter(of: Shift("L"), run: 2, hours: "24:00"), priority: Must),
    (rule: DaysOffAfter(of: Work, days: 1), priority: Must),
    (rule: WeekendsWorked(least: 1, most: 1), priority: Must),
    (rule: WeekendsInARow(most: 1), priority: Must),
    (rule: OnlyWith(mentors: Skill("HCA")), priority: Must, who: Nurses(["ben"])),
    (rule: FairShare(of: Shifts(Shift("E"))), priority: Must),
    (rule: Costs(costs: [("N", 3)]), priority: Must),
    (rule: Patterns(patterns: [(days: [Off, Off], starts: Every([Sat]))], least: 2), priority: Must),
]"#;

fn ward() -> Ward {
    let full_time = r#"contract: "Full time", team: "Red""#;
    let sketch = Sketch::new()
        .add("contracts", r#"(name: "Full time", weekly_hours: "37:30")"#)
        .calendar(r#"holidays: [(date: "2027-03-26")]"#)
        .add("cover", r#"(of: Shift("E"), min: (1, Low)), (of: Shift("N"), min: (1, Low))"#)
        .nurse(0, &format!(r#"{full_time}, grade: "HCA""#))
        .nurse(1, full_time)
        .pins(0, "????????A");
    sketch.open(5, 28).ward
}

/// The words that the rule's editor paints, in order.
fn editor(ward: &Ward, rule: &Rule) -> String {
    let context = egui::Context::default();
    theme::install(&context);
    let draw =
        || context.run_ui(Default::default(), |ui| rule_sentence(ui, ward, &mut rule.clone()));
    draw().drop_without_applying_deltas();
    let output = draw();
    let words = output.shapes.iter().filter_map(|clipped| match &clipped.shape {
        Shape::Text(text) => Some(text.galley.text()),
        _ => None,
    });
    let is_icon = |word: &&str| word.contains(|letter| ('\u{e000}'..='\u{f8ff}').contains(&letter));
    let words = words.filter(|word| !is_icon(word)).collect::<Vec<_>>().join(" ");
    output.drop_without_applying_deltas();
    words
}

/// For each side of the rule that some random roster breaks, the first breach.
fn breaches(ward: &Ward, model: &Model) -> Vec<String> {
    let mut found = Vec::new();
    for seed in 0..60 {
        let roster = random_roster(&mut Dice::new(seed), model, &model.domains);
        for violation in assess(model, &roster).violations {
            let is_new = found.iter().all(|(side, _)| *side != violation.side);
            if violation.origin == Origin::Rule(0) && is_new {
                found.push((violation.side, say::violation(ward, &violation).to_string()));
            }
        }
    }
    found.into_iter().map(|(_, sentence)| sentence).collect()
}

#[test]
fn every_rule_reads_as_the_golden_file_has_it() {
    let mut ward = ward();
    let offered = Rule::examples(&ward).into_iter().map(|rule| (true, rule));
    let options =
        ron::Options::default().with_default_extension(ron::extensions::Extensions::IMPLICIT_SOME);
    let variants = options.from_str::<Vec<Rule>>(VARIANTS).unwrap();
    let rules: Vec<_> = offered.chain(variants.into_iter().map(|rule| (false, rule))).collect();
    let mut page = String::new();
    for (is_offered, rule) in rules {
        let rule = Rule { priority: Priority::Must, ..rule };
        ward.rules = Arc::new(vec![rule.clone()]);
        let model = Model::new(&ward).unwrap();
        writeln!(page, "{}", say::rule_title(&rule)).unwrap();
        if is_offered {
            writeln!(page, "  about:    {}", say::rule_about(&rule.kind)).unwrap();
        }
        writeln!(page, "  editor:   {}", editor(&ward, &rule)).unwrap();
        for sentence in breaches(&ward, &model) {
            writeln!(page, "  breach:   {sentence}").unwrap();
        }
        for finding in crate::assist::demands(&ward, &model) {
            writeln!(page, "  conflict: {}", finding.sentence).unwrap();
        }
    }
    insta::assert_snapshot!(page);
}
