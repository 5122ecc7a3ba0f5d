//! Sheets that give each nurse two lines.

use rustc_hash::FxHashMap;

use super::lines::{Kind, Look};
use super::view::View;
use crate::io::import::text::{Word, is_grade};

/// Fewer shifts than this could fall on free days by chance.
const TELLING: usize = 5;

/// Finds the second lines, if most nurses have one.
pub fn sort(view: View, looks: &mut [Look]) {
    let mut repeats: FxHashMap<(usize, String), usize> = FxHashMap::default();
    for (block, label) in looks.iter().filter_map(|look| Some((look.block, look.label?))) {
        *repeats.entry((block, label.key.clone())).or_default() += 1;
    }
    let is_tagged = |above: &Look, look: &Look| {
        let is_tag = look.label.zip(above.label).is_some_and(|(label, name)| {
            let count = |word: &Word| repeats[&(look.block, word.key.clone())];
            let is_bare = look.filled().next().is_none() && above.filled().next().is_some();
            let is_lesser = is_bare || is_grade(&label.key) && !is_grade(&name.key);
            count(label) > count(name) || is_lesser && !label.is_full_name()
        });
        is_tag
            && !look.is_vouched_for
            && matches!(look.kind, Kind::Nurse | Kind::Group | Kind::Other)
    };
    let (mut nameless, mut all) = (Vec::new(), Vec::new());
    for (at, (above, look)) in (1..).zip(looks.iter().zip(looks.iter().skip(1))) {
        let is_open = matches!(above.kind, Kind::Nurse | Kind::Skipped)
            && above.line + 1 == look.line
            && view.wanted(look.line).is_none()
            && all.last() != Some(&(at - 1));
        if is_open && (look.kind == Kind::Nameless || is_tagged(above, look)) {
            nameless.extend((look.kind == Kind::Nameless).then_some(at));
            all.push(at);
        }
    }
    let nurses = looks.iter().filter(|look| look.kind == Kind::Nurse).count();
    let firsts = nurses - all.iter().filter(|&&at| looks[at].kind == Kind::Nurse).count();
    let seconds = if all.len() > 2 && all.len() * 10 >= firsts * 9 {
        all
    } else if nameless.len() > 1 && nameless.len() * 2 > nurses {
        nameless
    } else {
        return;
    };
    let kind = if only_fill_gaps(looks, &seconds) { Kind::Continued } else { Kind::Second };
    seconds.into_iter().for_each(|at| looks[at].kind = kind);
}

/// Whether they have shifts only where the first lines have none, as with a line for nights.
fn only_fill_gaps(looks: &[Look], seconds: &[usize]) -> bool {
    let pairs = seconds.iter().flat_map(|&at| looks[at - 1].cells.iter().zip(&looks[at].cells));
    let mut filled = pairs.filter_map(|(&first, &second)| Some((first, second?)));
    filled.clone().count() >= TELLING
        && filled.all(|(first, second)| first.is_none() && !second.is_figure)
}
