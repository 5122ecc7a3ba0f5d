//! Telling a nurse's line from a total or a note, by what the other lines hold.

use rustc_hash::{FxHashMap, FxHashSet};

use super::lines::{Kind, Look};
use crate::io::import::text::{Heading, Sense, Word, is_error, is_grade};

/// What the sheet as a whole puts in its cells.
pub struct Usage<'a> {
    /// In how many named lines each text stands.
    lines: FxHashMap<&'a str, usize>,
    /// The texts of the first unbroken run of lines, which is surely nurses.
    first: FxHashSet<&'a str>,
    /// Whether its shifts are numbers.
    is_numeric: bool,
}

impl<'a> Usage<'a> {
    pub fn of(looks: &[Look<'a>]) -> Self {
        let is_named =
            |look: &&Look| !look.name.is_empty() && matches!(look.kind, Kind::Other | Kind::Nurse);
        let mut lines = FxHashMap::default();
        for look in looks.iter().filter(is_named) {
            let texts: FxHashSet<&str> = look.filled().map(|word| &*word.key).collect();
            texts.into_iter().for_each(|text| *lines.entry(text).or_default() += 1);
        }
        let is_open =
            |look: &&Look| is_named(look) && !(look.has_label_of_total() && look.is_figures());
        let run = looks
            .iter()
            .skip_while(|look| !is_open(look))
            .take_while(|look| look.kind != Kind::Blank);
        let run: Vec<&Look> =
            run.filter(is_open).filter(|look| look.filled().next().is_some()).collect();
        // A line or two at the top may be a manager's hours.
        let all: Vec<&Look> = looks.iter().filter(is_open).collect();
        let sample = if run.len() > 2 { &run } else { &all };
        let figures = sample.iter().filter(|look| look.is_figures()).count();
        let filled = sample.iter().filter(|look| look.filled().next().is_some()).count();
        let is_numeric = figures * 3 > filled * 2;
        let first = run.iter().flat_map(|look| look.filled()).map(|word| &*word.key).collect();
        Self { lines, first, is_numeric }
    }

    /// For a line with something under the dates. The lines `above` it have their kinds.
    pub fn kind(&self, look: &Look, above: &[Look]) -> Kind {
        let before = above.iter().rev().map(|look| look.kind).find(|&kind| kind != Kind::Skipped);
        let follows_nurse = matches!(before, Some(Kind::Nurse | Kind::Nameless));
        let is_first = !above.iter().any(|look| look.kind == Kind::Nurse);
        let lines = |word: &Word| self.lines.get(&*word.key).copied().unwrap_or(0);
        let is_figures = look.is_figures();
        let is_labelled_by_code = look.label.is_some_and(|word| self.first.contains(&*word.key));
        let is_unworked = |look: &Look| look.filled().all(|word| is_error(&word.text));
        let is_set_apart = !follows_nurse
            && !look.is_vouched_for
            && above.iter().any(|look| look.kind == Kind::Nurse && !is_unworked(look));
        let is_unnamed = look.name.is_empty() || look.has_label_of_total() || is_labelled_by_code;
        if is_unworked(look) && (is_unnamed || is_set_apart) {
            return Kind::Total;
        }
        if look.name.is_empty() {
            let is_shift = |word: &Word| {
                lines(word) > 0 || follows_nurse && word.sense.is_some() && word.is_short()
            };
            let is_shifts = look.share(is_shift) >= 80
                && (!is_figures || self.is_numeric && follows_nurse && !counts(look, above));
            let is_legend = look.filled().count() < 3 && !follows_nurse;
            return match (is_shifts && !is_legend && !look.is_remark(), is_figures) {
                (true, _) => Kind::Nameless,
                (false, true) => Kind::Total,
                (false, false) => Kind::Other,
            };
        }
        if look.is_vouched_for && look.heading().is_none() {
            return Kind::Nurse;
        }
        let is_person = |look: &Look| look.label.is_some_and(Word::is_full_name);
        let is_named_above =
            || above.iter().any(|other| other.kind == Kind::Nurse && other.name == look.name);
        if is_figures {
            let fits = if self.is_numeric {
                follows_nurse
                    || look.share(|word| self.first.contains(&*word.key)) >= 80
                        && before != Some(Kind::Total)
            } else {
                // Someone on office hours may have them in place of codes.
                let is_plain =
                    look.label.is_some_and(|word| word.sense.is_none() && !is_grade(&word.key));
                (follows_nurse || is_person(look) && is_plain && !is_named_above())
                    && look.filled().count() * 10 < look.cells.len() * 8
            };
            let is_total = look.has_label_of_total() || is_labelled_by_code || counts(look, above);
            return if fits && !is_total { Kind::Nurse } else { Kind::Total };
        }
        let shared = look.share(|word| lines(word) > 1);
        let coded = look.share(|word| lines(word) > 1 || word.is_code());
        let is_legend = is_labelled_by_code
            && shared < 50
            && look.filled().count() <= 4
            && look.filled().any(|word| word.key.len() > 3);
        let is_aside = look.heading() == Some(Heading::Notes)
            || look.is_remark() && (shared < 50 || look.filled().count() < 3);
        let variety = look.filled().map(|word| &word.key).collect::<FxHashSet<_>>().len();
        let is_away =
            is_person(look) && variety < 3 && look.filled().count() * 2 > look.cells.len();
        let fits = if follows_nurse || is_first {
            coded >= 30 || variety < 3
        } else {
            coded >= 50 || is_away
        };
        // "Status", "Bleep holder": unlike the nurses in its label, and in what fills its every day.
        let nurses = above.iter().filter(|look| look.kind == Kind::Nurse).take(3);
        let is_odd = !is_person(look)
            && nurses.filter(|look| is_person(look) || variety > 1 && shared == 0).count() == 3
            && look.filled().count() >= look.cells.len().max(7)
            && look.share(|word| lines(word) > 1 || word.sense.is_some()) < 50;
        // A table of telephone numbers, say, names the nurses again.
        let is_again = look.share(|word| self.first.contains(&*word.key) || word.sense.is_some())
            == 0
            && is_named_above();
        if fits && !is_legend && !is_aside && !is_odd && !is_again {
            Kind::Nurse
        } else {
            Kind::Other
        }
    }
}

/// Whether a line of figures counts one of the codes above it, or everyone at work, on every day.
fn counts(look: &Look, above: &[Look]) -> bool {
    let nurses: Vec<&Look> = above.iter().filter(|look| look.kind == Kind::Nurse).collect();
    let agrees = |test: &dyn Fn(&Word) -> bool| {
        look.cells.iter().enumerate().all(|(day, cell)| {
            let count = nurses
                .iter()
                .filter(|nurse| nurse.cells.get(day).copied().flatten().is_some_and(test))
                .count();
            cell.map_or(Ok(0), |word| word.key.parse()) == Ok(count)
        })
    };
    let codes: FxHashSet<&str> =
        nurses.iter().take(20).flat_map(|nurse| nurse.filled()).map(|word| &*word.key).collect();
    nurses.len() > 1
        && look.cells.len() > 4
        && look.filled().count() > 2
        && (agrees(&|word| word.sense != Some(Sense::Off))
            || codes.iter().any(|code| agrees(&|word| word.key == *code)))
}
