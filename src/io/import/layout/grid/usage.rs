//! Tells a nurse's line from a total or a note, by comparing it with the other lines.

use rustc_hash::{FxHashMap, FxHashSet};

use super::line::{GridLine, LineKind};
use crate::io::import::content::{CellContent, CodeKind, HeadingKind, is_error, is_grade};

/// What the sheet as a whole puts in its cells.
pub struct CodeUsage<'a> {
    /// In how many named lines each text stands.
    lines: FxHashMap<&'a str, usize>,
    /// The texts of the first unbroken run of lines, which is surely nurses.
    first: FxHashSet<&'a str>,
    /// Whether its shifts are numbers.
    is_numeric: bool,
}

impl<'a> CodeUsage<'a> {
    pub fn of(grid_lines: &[GridLine<'a>]) -> Self {
        let is_named = |grid_line: &&GridLine| {
            !grid_line.name.is_empty()
                && matches!(grid_line.kind, LineKind::Other | LineKind::Nurse)
        };
        let mut lines = FxHashMap::default();
        for grid_line in grid_lines.iter().filter(is_named) {
            let texts: FxHashSet<&str> = grid_line.filled().map(|content| &*content.key).collect();
            texts.into_iter().for_each(|text| *lines.entry(text).or_default() += 1);
        }
        let is_open = |grid_line: &&GridLine| {
            is_named(grid_line) && !(grid_line.has_label_of_total() && grid_line.is_figures())
        };
        let run = grid_lines
            .iter()
            .skip_while(|grid_line| !is_open(grid_line))
            .take_while(|grid_line| grid_line.kind != LineKind::Blank);
        let run: Vec<&GridLine> =
            run.filter(is_open).filter(|grid_line| grid_line.filled().next().is_some()).collect();
        // A run of one or two lines may be a manager's hours, so all lines are sampled then.
        let all: Vec<&GridLine> = grid_lines.iter().filter(is_open).collect();
        let sample = if run.len() > 2 { &run } else { &all };
        let figures = sample.iter().filter(|grid_line| grid_line.is_figures()).count();
        let filled = sample.iter().filter(|grid_line| grid_line.filled().next().is_some()).count();
        let is_numeric = figures * 3 > filled * 2;
        let first = run
            .iter()
            .flat_map(|grid_line| grid_line.filled())
            .map(|content| &*content.key)
            .collect();
        Self { lines, first, is_numeric }
    }

    /// The kind of a line that has something under the dates. The lines `above` it have been
    /// classified already.
    pub fn kind(&self, grid_line: &GridLine, above: &[GridLine]) -> LineKind {
        let before = above
            .iter()
            .rev()
            .map(|grid_line| grid_line.kind)
            .find(|&kind| kind != LineKind::Skipped);
        let follows_nurse = matches!(before, Some(LineKind::Nurse | LineKind::Nameless));
        let is_first = !above.iter().any(|grid_line| grid_line.kind == LineKind::Nurse);
        let lines = |content: &CellContent| self.lines.get(&*content.key).copied().unwrap_or(0);
        let is_figures = grid_line.is_figures();
        let is_labelled_by_code =
            grid_line.label.is_some_and(|content| self.first.contains(&*content.key));
        let has_only_errors =
            |grid_line: &GridLine| grid_line.filled().all(|content| is_error(&content.text));
        let is_set_apart = !follows_nurse
            && !grid_line.has_nurse_details
            && above
                .iter()
                .any(|grid_line| grid_line.kind == LineKind::Nurse && !has_only_errors(grid_line));
        let is_unnamed =
            grid_line.name.is_empty() || grid_line.has_label_of_total() || is_labelled_by_code;
        if has_only_errors(grid_line) && (is_unnamed || is_set_apart) {
            return LineKind::Total;
        }
        if grid_line.name.is_empty() {
            let is_shift = |content: &CellContent| {
                lines(content) > 0
                    || follows_nurse && content.code_kind.is_some() && content.is_short()
            };
            let is_shifts = grid_line.share(is_shift) >= 80
                && (!is_figures || self.is_numeric && follows_nurse && !counts(grid_line, above));
            let is_legend = grid_line.filled().count() < 3 && !follows_nurse;
            return match (is_shifts && !is_legend && !grid_line.is_remark(), is_figures) {
                (true, _) => LineKind::Nameless,
                (false, true) => LineKind::Total,
                (false, false) => LineKind::Other,
            };
        }
        if grid_line.has_nurse_details && grid_line.heading().is_none() {
            return LineKind::Nurse;
        }
        let is_person =
            |grid_line: &GridLine| grid_line.label.is_some_and(CellContent::is_full_name);
        let is_named_above = || {
            above.iter().any(|other| other.kind == LineKind::Nurse && other.name == grid_line.name)
        };
        if is_figures {
            let fits = if self.is_numeric {
                follows_nurse
                    || grid_line.share(|content| self.first.contains(&*content.key)) >= 80
                        && before != Some(LineKind::Total)
            } else {
                // Someone on office hours may have them in place of codes.
                let is_plain = grid_line
                    .label
                    .is_some_and(|content| content.code_kind.is_none() && !is_grade(&content.key));
                (follows_nurse || is_person(grid_line) && is_plain && !is_named_above())
                    && grid_line.filled().count() * 10 < grid_line.cells.len() * 8
            };
            let is_total =
                grid_line.has_label_of_total() || is_labelled_by_code || counts(grid_line, above);
            return if fits && !is_total { LineKind::Nurse } else { LineKind::Total };
        }
        let shared = grid_line.share(|content| lines(content) > 1);
        let coded = grid_line.share(|content| lines(content) > 1 || content.is_code());
        let is_legend = is_labelled_by_code
            && shared < 50
            && grid_line.filled().count() <= 4
            && grid_line.filled().any(|content| content.key.len() > 3);
        let is_aside = grid_line.heading() == Some(HeadingKind::Notes)
            || grid_line.is_remark() && (shared < 50 || grid_line.filled().count() < 3);
        let variety =
            grid_line.filled().map(|content| &content.key).collect::<FxHashSet<_>>().len();
        let is_away = is_person(grid_line)
            && variety < 3
            && grid_line.filled().count() * 2 > grid_line.cells.len();
        let fits = if follows_nurse || is_first {
            coded >= 30 || variety < 3
        } else {
            coded >= 50 || is_away
        };
        // A line such as "Status" or "Bleep holder": its label is unlike the nurses' names, and it
        // fills every day with texts that are not shifts.
        let nurses = above.iter().filter(|grid_line| grid_line.kind == LineKind::Nurse).take(3);
        let is_odd = !is_person(grid_line)
            && nurses
                .filter(|grid_line| is_person(grid_line) || variety > 1 && shared == 0)
                .count()
                == 3
            && grid_line.filled().count() >= grid_line.cells.len().max(7)
            && grid_line.share(|content| lines(content) > 1 || content.code_kind.is_some()) < 50;
        // A table of telephone numbers, say, names the nurses again.
        let is_again = grid_line
            .share(|content| self.first.contains(&*content.key) || content.code_kind.is_some())
            == 0
            && is_named_above();
        if fits && !is_legend && !is_aside && !is_odd && !is_again {
            LineKind::Nurse
        } else {
            LineKind::Other
        }
    }
}

/// Whether a line of figures counts one of the codes above it, or everyone at work, on every day.
fn counts(grid_line: &GridLine, above: &[GridLine]) -> bool {
    let nurses: Vec<&GridLine> =
        above.iter().filter(|grid_line| grid_line.kind == LineKind::Nurse).collect();
    let agrees = |test: &dyn Fn(&CellContent) -> bool| {
        grid_line.cells.iter().enumerate().all(|(day, cell)| {
            let count = nurses
                .iter()
                .filter(|nurse| nurse.cells.get(day).copied().flatten().is_some_and(test))
                .count();
            cell.map_or(Ok(0), |content| content.key.parse()) == Ok(count)
        })
    };
    let codes: FxHashSet<&str> = nurses
        .iter()
        .take(20)
        .flat_map(|nurse| nurse.filled())
        .map(|content| &*content.key)
        .collect();
    nurses.len() > 1
        && grid_line.cells.len() > 4
        && grid_line.filled().count() > 2
        && (agrees(&|content| content.code_kind != Some(CodeKind::Off))
            || codes.iter().any(|code| agrees(&|content| content.key == *code)))
}
