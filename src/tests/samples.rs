//! The sample wards are what their descriptions say.

use crate::io::Opened;
use crate::model::Origin;
use crate::samples::ALL;
use crate::score::Severity;
use crate::test_support::Checked;
use crate::ward::Cell;

fn solved(file: &str) -> Checked {
    let sample = ALL.iter().find(|sample| sample.file == file).unwrap();
    Checked::solved(sample.open().unwrap(), 1_000_000)
}

#[test]
fn every_sample_has_pins_and_requests_but_no_roster() {
    for sample in ALL {
        let ward = sample.open().unwrap().ward;
        assert_eq!(ward.name, sample.title.to_string());
        assert!(ward.roster.is_empty(), "{}", sample.file);
        let has_wishes = !ward.pins.is_empty() && !ward.requests.is_empty();
        assert!(has_wishes || sample.from_paper, "{}", sample.file);
        assert!(ward.about.contains("made up"), "{}", sample.file);
        assert!(sample.about.to_string().starts_with(&format!("{} nurses", ward.nurses.len())));
    }
}

#[test]
fn the_staffed_wards_keep_every_must() {
    for file in ["medical_ward.ron", "icu.ron"] {
        let solved = solved(file);
        assert!(solved.score.keeps_every_must(), "{file}: {}", solved.said());
    }
}

/// Too few seniors are left on these days, so no search could grant every request.
#[test]
fn some_wishes_truly_conflict() {
    for (sample, day, seniors_needed) in [(&ALL[0], 6, 3), (&ALL[1], 19, 2)] {
        let Opened { ward, model } = sample.open().unwrap();
        let willing = |&nurse: &usize| {
            let hers = ward.requests.iter().filter(|r| r.nurse == ward.nurses[nurse].id);
            let open = model.narrowed(&model.domains)[Cell { nurse, day }] & ward.ward_shifts();
            let today = hers.filter(|request| request.days(&ward).contains(&day));
            !today.fold(open, |open, request| open & request.wish.granted_by(&ward)).is_empty()
        };
        let seniors = ward.nurses_where(|nurse| ward.has_skill(nurse, "Senior"));
        assert!(seniors.into_iter().filter(willing).count() < seniors_needed, "{}", sample.file);
    }
}

#[test]
fn the_short_staffed_ward_leaves_gaps_and_breaks_nobodys_own_must() {
    let solved = solved("short_staffed.ron");
    let musts = solved.violations.iter().filter(|v| v.severity() == Severity::Must);
    let musts: Vec<_> = musts.collect();
    assert!(musts.len() >= 10, "{}", solved.said());
    assert!(musts.iter().all(|v| matches!(v.origin, Origin::Cover(_)) && v.size == 1));
}
