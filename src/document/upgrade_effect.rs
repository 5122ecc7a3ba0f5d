//! What the settings of a new ward would change in one that came from format 1.

use super::ScoredWard;
use crate::report::{Difference, Totals};
use crate::text::{Text, say, text};
use crate::ward::{Upgrade, Ward};

/// The ward with these upgrades, and with the offer answered.
pub fn upgraded(ward: &Ward, upgrades: &[Upgrade]) -> Ward {
    let mut ward = Ward { offer_upgrade: false, ..ward.clone() };
    upgrades.iter().for_each(|upgrade| upgrade.apply(&mut ward));
    ward
}

/// What one upgrade does to the period's totals and problems, in a few sentences.
pub fn upgrade_effect(before: &ScoredWard, upgrade: &Upgrade) -> Text {
    let ward = &before.ward;
    let after = match before.revised(upgraded(ward, std::slice::from_ref(upgrade))) {
        Ok(after) => after,
        Err(error) => return say::fault(&error),
    };
    // Each figure's sentence names the nurse for whom it changes most.
    let most_changed = |figure: fn(&Totals) -> i64| {
        let pairs =
            before.totals.iter().zip(&after.totals).map(|(old, new)| (figure(old), figure(new)));
        let changed: Vec<(usize, (i64, i64))> =
            pairs.enumerate().filter(|(_, it)| it.0 != it.1).collect();
        let &(nurse, figures) = changed.iter().max_by_key(|(_, (old, new))| (old - new).abs())?;
        Some((changed.len(), say::nurse(ward, nurse), figures))
    };
    let hours = most_changed(|it| it.minutes).map(|(count, name, (old, new))| {
        text!(
            "upgrade-hours-change",
            count,
            name,
            old = say::duration(old),
            new = say::duration(new)
        )
    });
    let owed = most_changed(|it| it.owed.unwrap_or(0)).map(|(count, name, (old, new))| {
        text!(
            "upgrade-owed-change",
            count,
            name,
            old = say::duration(old),
            new = say::duration(new)
        )
    });
    let weekends = most_changed(|it| it.weekends as i64)
        .map(|(count, name, (old, new))| text!("upgrade-weekends-change", count, name, old, new));
    let (old, new) = (before.problems.all.len(), after.problems.all.len());
    let breaks = Difference::between(&before.problems.all, &after.problems.all).breaks_a_must();
    let sentences: Vec<Text> = [
        hours,
        owed,
        weekends,
        (old != new).then(|| text!("upgrade-problems-change", old, new)),
        breaks.then(|| text!("upgrade-breaks-a-must")),
    ]
    .into_iter()
    .flatten()
    .collect();
    if sentences.is_empty() { text!("upgrade-no-change") } else { Text::sentences(sentences) }
}
