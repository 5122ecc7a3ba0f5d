use crate::test_support::Sketch;

const ANA_AND_BEN: &str = r#"Low, who: Nurses(["ana", "ben"])"#;

fn with_long_day() -> Sketch {
    Sketch::new().add("shifts", r#"(code: "D", name: "Day", time: ("07:00", "21:30"), paid: "13")"#)
}

#[test]
fn nurses_kept_apart_may_still_hand_over() {
    let ward = Sketch::new().rule("NeverTogether(of: Work)", ANA_AND_BEN);
    let checked = ward.check(&["EES-", "ELS-", "EEEE"]);
    assert_eq!(
        checked.said(),
        "Ana and Ben work together on Monday 1 March, but are to be kept apart."
    );
    assert_eq!(checked.marked(), ["^...", "^...", "...."]);
}

#[test]
fn a_long_day_meets_the_shifts_within_it() {
    let ward = with_long_day().rule("NeverTogether(of: Work)", ANA_AND_BEN);
    assert_eq!(ward.check(&["DDDE", "ELNL"]).marked(), ["^^..", "^^.."]);
}

#[test]
fn each_nurse_past_the_first_adds_to_a_meeting() {
    let penalty = |shape: &str| {
        let rule = r#"NeverTogether(of: Group("nights"))"#;
        Sketch::new().rule(rule, &format!("Low, charged: {shape}")).penalty(&["NE"; 4])
    };
    assert_eq!(["PerUnit", "Squared", "Once"].map(penalty), [3, 9, 1]);
}

#[test]
fn partners_share_a_shift_unless_one_is_away() {
    let ward = Sketch::new().rule("AlwaysTogether(of: Work)", ANA_AND_BEN);
    let checked = ward.check(&["EN-E-", "E-LA-"]);
    assert_eq!(
        checked.said(),
        "Ana works Night on Tuesday 2 March without Ben.\n\
         Ben works Late on Wednesday 3 March without Ana."
    );
    assert_eq!(checked.marked(), [".^^..", ".^^.."]);
}

#[test]
fn a_mentor_must_stay_for_the_whole_shift() {
    let ward = with_long_day()
        .rule(r#"OnlyWith(mentors: Nurses(["ben"]))"#, r#"Low, who: Nurses(["ana"])"#);
    assert_eq!(ward.check(&["EEDES-", "EDEL-N"]).marked(), ["..^^..", "..^^.."]);
}

#[test]
fn a_trainee_is_nobodys_mentor() {
    let ward = Sketch::new().rule("OnlyWith(mentors: Everyone)", ANA_AND_BEN);
    assert_eq!(ward.penalty(&["EE", "EE", "E-"]), 2);
}

#[test]
fn a_rule_for_everyone_leaves_out_the_mentors() {
    let ward = Sketch::of(r#"OnlyWith(mentors: Skill("Senior"))"#).nurse(0, r#"grade: "Senior""#);
    assert_eq!(ward.says(&["EN", "EL"]), "Ben works Late on Tuesday 2 March without Ana.");
}
