use super::naive::{Rows, Run, runs};
use crate::test_support::Sketch;

const RULE: &str = r#"Blocks(of: Shifts(["L", "N"]), any_other: 5,
    costs: [("L L N", 0), ("L N", 2), ("N N", 3), ("N", 7), ("L N N N", 1)])"#;
const COSTS: [(&[u8], i64); 5] = [(b"LLN", 0), (b"LN", 2), (b"NN", 3), (b"N", 7), (b"LNNN", 1)];

/// The cheapest block that the known days could be, or be part of.
fn cheapest(run: &Run<'_>) -> i64 {
    let fits = |block: &[u8]| match (run.cut_before, run.cut_after) {
        (false, false) => block == run.days,
        (false, true) => block.starts_with(run.days),
        (true, false) => block.ends_with(run.days),
        (true, true) => block.windows(run.days.len()).any(|part| part == run.days),
    };
    let listed = COSTS.iter().filter(|(block, _)| fits(block)).map(|&(_, cost)| cost).min();
    if run.cut_before || run.cut_after { listed.unwrap_or(5).min(5) } else { listed.unwrap_or(5) }
}

#[test]
fn blocks_agree_with_a_naive_count() {
    Rows { letters: "-LN", days: 7, history: 3 }
        .agree(&Sketch::new(), RULE, |row| runs(row, |c| c != b'-').iter().map(cheapest).collect());
}

#[test]
fn each_block_is_one_violation() {
    let checked = Sketch::of(RULE).check(&["-LN-LLN-NNLL-"]);
    assert_eq!(
        checked.said(),
        "Ana has the block L N, 2 to 3 March, which is not preferred.\n\
         Ana has the block N N L L, 9 to 12 March, which is not preferred."
    );
    assert_eq!(checked.violations.iter().map(|v| v.size).collect::<Vec<_>>(), [2, 5]);
}
