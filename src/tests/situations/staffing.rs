use crate::model::Origin;
use crate::test_support::Sketch;

fn exactly(code: &str, nurses: u32) -> String {
    format!(r#"(of: Shift("{code}"), min: ({nurses}, Must), max: ({nurses}, Must))"#)
}

#[test]
fn a_shortage_is_spread_thin_and_breaks_nobodys_limit() {
    for limit in ["Count(of: Work, most: 5, per: Week)", r#"Hours(most: "37:30")"#] {
        let solved = Sketch::new().rule(limit, "Must").add("cover", &exactly("E", 3)).solve(3, 7);
        assert_eq!(solved.counts("E"), [5, 5, 5], "{limit}");
        assert!(solved.on_duty(b'E').iter().all(|&nurses| nurses >= 2), "{limit}");
        let listed: Vec<_> = solved.violations.iter().map(|v| (v.origin, v.size)).collect();
        assert_eq!(listed, [(Origin::Cover(0), 1); 6], "{limit}");
    }
}

#[test]
fn the_default_rules_share_shifts_evenly() {
    for (code, a_day, days) in [("E", 2, 6), ("E", 3, 4), ("N", 1, 12)] {
        let ward = Sketch::new().default_rules().add("cover", &exactly(code, a_day));
        let no_others = format!("(of: AnyShift, max: ({a_day}, Must))");
        let solved = ward.add("cover", &no_others).solve(7, days);
        let mut shifts = solved.counts("ELN");
        shifts.sort_unstable();
        assert_eq!(shifts, [1, 1, 2, 2, 2, 2, 2], "{code} for {days} days");
        assert_eq!(solved.said(), "");
    }
}

fn with_trainee() -> Sketch {
    Sketch::new()
        .rule(
            r#"OnlyWith(mentors: Nurses(["ben", "cleo", "dev"]))"#,
            r#"Must, who: Nurses(["ana"])"#,
        )
        .nurse(0, "supernumerary: true")
}

#[test]
fn any_one_of_a_trainees_mentors_will_do() {
    assert_eq!(
        with_trainee().says(&["ELNE", "E--L", "-L--", "--N-", "---E"]),
        "Ana works Early on Thursday 4 March without Ben, Cleo or Dev."
    );
}

#[test]
fn a_trainee_is_not_cover() {
    let ward = with_trainee().pins(0, "EEEE").add("cover", &exactly("E", 1));
    let solved = ward.pins(1, "A??A").pins(2, "AA??").pins(3, "?AAA").solve(5, 4);
    assert_eq!(solved.said(), "");
    assert_eq!(solved.on_duty(b'E'), [2; 4]);
    assert_eq!(solved.counts("E")[4], 0);
}

fn with_joiner(dates: &str) -> Sketch {
    let full_time = r#"weekly_hours: "35""#;
    Sketch::new().nurse(0, &format!("{full_time}, {dates}")).nurse(1, full_time).nurse(2, full_time)
}

#[test]
fn a_joiner_or_leaver_works_only_her_own_days_and_share() {
    for (dates, away) in [(r#"joins: "2027-03-15""#, 0..14), (r#"leaves: "2027-03-14""#, 14..28)] {
        let ward = with_joiner(dates).rule("FairShare(of: Nights)", "Low");
        let nights = r#"(of: Shift("N"), on: Every([Mon, Tue, Wed, Thu, Fri]), ideal: (1, High))"#;
        let solved = ward
            .add("cover", nights)
            .add("cover", r#"(of: Shift("N"), max: (0, High))"#)
            .solve(3, 28);
        assert_eq!(solved.rows[0][away], "-".repeat(14));
        assert_eq!(solved.counts("N"), [4, 8, 8]);
    }
}

#[test]
fn a_joiners_hours_and_limits_are_pro_rata() {
    let told = |kind: &str| {
        let ward = with_joiner(r#"joins: "2027-03-15""#).rule(kind, "Low");
        ward.says(&["------- ------- NNNN--E NNN--E-"])
    };
    assert_eq!(
        told(r#"ContractHours(over: "0")"#),
        "Ana has 85 hours, which is 15 hours over the contract's 70 hours."
    );
    assert_eq!(
        told(r#"Count(of: Shift("N"), most: 8)"#),
        "Ana has 7 nights from 15 to 28 March. The limit is 4."
    );
    assert_eq!(
        told("WeekendsWorked(most: 2)"),
        "Ana works 2 weekends from 15 to 28 March. The limit is 1."
    );
    assert_eq!(told("Count(of: Work, least: 4, per: Week)"), "");
}
