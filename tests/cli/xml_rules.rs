//! What each part of the Nottingham XML means.

use crate::desk::{Desk, edited};

/// A week from a Monday. Each word in capitals marks where a test puts something. The group `D`
/// shares its name with a shift.
const WEEK: &str = r#"<SchedulingPeriod ID="Week" OrganisationID="Made up">
<StartDate>2027-03-01</StartDate><EndDate>2027-03-07</EndDate>
<Skills><Skill ID="x"><Label>X</Label></Skill><Skill ID="y"><Label>Y</Label></Skill></Skills>
<SkillGroups><SkillGroup ID="x"><Skill>x</Skill><Skill>y</Skill></SkillGroup></SkillGroups>
<ShiftTypes>
<Shift ID="D"><StartTime>07:00:00</StartTime><EndTime>15:00:00</EndTime><TimeUnits>2</TimeUnits></Shift>
<Shift ID="L"><StartTime>14:0</StartTime><Duration>480</Duration><TimeUnits>2</TimeUnits></Shift>
<Shift ID="N"><Name>Night</Name><Color>LightBlue</Color><StartTime>22:00:00</StartTime><EndTime>07:00:00</EndTime><TimeUnits>3</TimeUnits></Shift>
</ShiftTypes>
<ShiftGroups><ShiftGroup ID="D"><Shift>D</Shift><Shift>L</Shift></ShiftGroup></ShiftGroups>
<Contracts><Contract ID="c"><Label>C</Label>RULES</Contract><Contract ID="d">OTHERS</Contract></Contracts>
<Employees>
<Employee ID="A"><ContractID>c</ContractID><Skills><Skill>x</Skill></Skills></Employee>
<Employee ID="B"><Name>Bea</Name><ContractID>d</ContractID><Skills><Skill>y</Skill></Skills></Employee>
</Employees>
<CoverRequirements>COVER</CoverRequirements>
<CoverWeights><PrefOverStaffing>1</PrefOverStaffing><PrefUnderStaffing>10</PrefUnderStaffing><MaxOverStaffing>100</MaxOverStaffing><MinUnderStaffing>1000</MinUnderStaffing></CoverWeights>
LISTS
</SchedulingPeriod>"#;

const EACH_HIT: &str = "<Max><Count>0</Count><Weight>1</Weight></Max>";

pub fn week(parts: &[(&str, &str)]) -> String {
    let filled = parts.iter().fold(WEEK.to_owned(), |text, (old, new)| edited(&text, old, new));
    ["RULES", "OTHERS", "COVER", "LISTS"].iter().fold(filled, |text, mark| text.replace(mark, ""))
}

#[track_caller]
fn score(parts: &[(&str, &str)], rows: &[&str]) -> (u64, u64) {
    Desk::with("a.ros", week(parts)).score("a.ros", rows)
}

fn as_ward(parts: &[(&str, &str)]) -> String {
    let desk = Desk::with("a.xml", week(parts));
    desk.convert("a.xml a.ron");
    desk.read("a.ron")
}

pub fn matching(limits: &str, patterns: &[&str]) -> String {
    let patterns: String = patterns.iter().map(|p| format!("<Pattern>{p}</Pattern>")).collect();
    format!("<Patterns><Match>{limits}{patterns}</Match></Patterns>")
}

fn shifts(codes: &str) -> String {
    codes.chars().map(|code| format!("<Shift>{code}</Shift>")).collect()
}

#[test]
fn steps_and_anchors_of_a_pattern() {
    for (pattern, hits) in [
        (shifts("D"), 3),
        (shifts("DD"), 2),
        (shifts("$"), 5),
        (shifts("-"), 2),
        (shifts("$*-"), 2),
        (shifts("-*"), 1),
        ("<NotShift>D</NotShift>".to_owned(), 4),
        ("<ShiftGroup>D</ShiftGroup>".to_owned(), 4),
        ("<NotGroup>D</NotGroup>".to_owned(), 3),
        (format!("<Start>1</Start>{}", shifts("DD")), 1),
        (format!("<Start>2</Start>{}", shifts("DD")), 0),
        (format!("<Start>40</Start>{}", shifts("*")), 0),
        (format!("<StartDate>2027-03-04</StartDate>{}", shifts("LN")), 1),
        (format!("<StartDay>friday</StartDay>{}", shifts("$")), 1),
    ] {
        let rules = matching(EACH_HIT, &[&pattern]);
        assert_eq!(score(&[("RULES", &rules)], &["A: D D D L N - -"]), (0, hits), "{pattern}");
    }
}

#[test]
fn a_hit_lies_wholly_inside_the_region() {
    for (region, days) in [
        ("<RegionStart>2</RegionStart>", 5),
        ("<RegionEnd>2</RegionEnd>", 3),
        ("<RegionStart>0</RegionStart><RegionEnd>99</RegionEnd>", 7),
        (
            "<RegionStartDate>2027-03-02</RegionStartDate><RegionEndDate>2027-03-05</RegionEndDate>",
            4,
        ),
    ] {
        for (pattern, hits) in [("-", days), ("--", days - 1)] {
            let rules = matching(&format!("{EACH_HIT}{region}"), &[&shifts(pattern)]);
            assert_eq!(score(&[("RULES", &rules)], &[]), (0, hits), "{region} {pattern}");
        }
    }
}

#[test]
fn limits_weights_and_functions() {
    let max = |weight: &str| format!("<Max><Count>1</Count>{weight}</Max>");
    let min = "<Min><Count>6</Count><Weight>100</Weight></Min>";
    for (limits, expected) in [
        (max(""), (1, 0)),
        (max("<Weight>0</Weight>"), (0, 0)),
        (max("<Weight>5</Weight>"), (0, 15)),
        (max("<Weight function='linear'>5</Weight>"), (0, 15)),
        (max("<Weight function='QUADRATIC'>5</Weight>"), (0, 45)),
        (max("<Weight function='Constant'>5</Weight>"), (0, 5)),
        (max("<Weight>5</Weight>") + min, (0, 215)),
    ] {
        let rules = matching(&limits, &[&shifts("D"), &shifts("N")]);
        assert_eq!(score(&[("RULES", &rules)], &["A: D D L N N"]), expected, "{limits}");
    }
}

#[test]
fn half_a_weekend_at_the_periods_end_is_no_hit() {
    let patterns =
        ["$-", "-$", "$$"].map(|p| format!("<StartDay>Saturday</StartDay>{}", shifts(p)));
    let rules = matching(EACH_HIT, &patterns.each_ref().map(String::as_str));
    let row = ["A: - - - - - D"];
    assert_eq!(score(&[("RULES", &rules)], &row), (0, 1));
    assert!(as_ward(&[("RULES", &rules)]).contains("WeekendsWorked(most: 0)"));
    assert_eq!(score(&[("RULES", &rules), ("03-07", "03-06")], &row), (0, 0));
}

#[test]
fn a_workload_adds_up_time_units() {
    let workload = |limits: &str| format!("<Workload><TimeUnits>{limits}</TimeUnits></Workload>");
    let row = ["A: D L N N"];
    assert_eq!(score(&[("RULES", &workload(EACH_HIT))], &row), (0, 10));
    let late = workload(&format!("{EACH_HIT}<RegionStart>1</RegionStart><RegionEnd>2</RegionEnd>"));
    assert_eq!(score(&[("RULES", &late)], &row), (0, 5));
    assert_eq!(score(&[("RULES", &workload("<Max><Count>10</Count></Max>"))], &row), (0, 0));

    let limits =
        workload("<Max><Count>2039</Count></Max><Min><Count>2043</Count><Weight>1</Weight></Min>");
    let in_minutes = [
        ("<TimeUnits>2</TimeUnits>", "<Duration>480</Duration>"),
        ("<TimeUnits>2</TimeUnits>", ""),
        ("<TimeUnits>3<", "<TimeUnits>540<"),
        ("RULES", &limits),
    ];
    assert_eq!(score(&in_minutes, &row), (1, 3));
    assert!(as_ward(&in_minutes).contains(r#"Hours(most: "33:59")"#));
}

#[test]
fn the_later_dialects_rules_are_musts() {
    for (rule, hard) in [
        ("<MinRestTime label='Rest'>540</MinRestTime>", 0),
        ("<MinRestTime>541</MinRestTime>", 1),
        ("<MaxSeq shift='$' value='2'/>", 1),
        ("<MinSeq shift='-' value='2'/>", 1),
        ("<MinSeq shift='D' value='2'/>", 0),
        ("<MaxTot shift='D' value='1'/>", 1),
        ("<MinTot shift='N' value='1'/>", 0),
        ("<MinTot shift='N' value='2'/>", 1),
        ("<ValidShifts shift='D,L,N,'/>", 0),
        ("<ValidShifts shift='D,'/>", 2),
    ] {
        assert_eq!(score(&[("RULES", rule)], &["A: L D D - N"]), (hard, 0), "{rule}");
    }
}

#[test]
fn contracts_share_equal_rules_but_a_rule_given_twice_counts_twice() {
    let rule = matching(EACH_HIT, &[&shifts("D")]);
    let twice = rule.repeat(2);
    let parts = [("RULES", &*twice), ("OTHERS", &rule)];
    assert_eq!(score(&parts, &["A: D", "B: D"]), (0, 3));
    let ward = as_ward(&parts);
    let rules: Vec<&str> = ward.lines().filter(|line| line.contains("(rule:")).collect();
    assert!(rules.len() == 2 && !rules[0].contains("who"), "{ward}");
    assert!(rules[1].contains(r#"who: Contract("c")"#), "{ward}");

    let both = ("<Name>Bea</Name>", "<ContractID>c</ContractID>");
    assert_eq!(score(&[parts[0], parts[1], both], &["B: D"]), (0, 3));
}

#[test]
fn an_employee_who_is_not_in_the_roster_has_no_rules_and_no_shifts() {
    let parts = [
        ("OTHERS", "<MinTot shift='$' value='1'/>"),
        ("<Name>Bea</Name>", "<InRoster>false</InRoster>"),
    ];
    assert_eq!(score(&parts[..1], &[]), (1, 0));
    assert_eq!(score(&parts, &[]), (0, 0));
    assert_eq!(score(&parts, &["B: D"]), (1, 0));
}

pub fn on_tuesday(cover: &str) -> String {
    format!("<DayOfWeekCover><Day>Tuesday</Day><Cover>{cover}</Cover></DayOfWeekCover>")
}

#[test]
fn cover_by_shift_skill_and_time() {
    let between = |a: &str, b: &str| {
        format!("<TimePeriod><Start>{a}:00:00</Start><End>{b}:00:00</End></TimePeriod><Min>2</Min>")
    };
    for (cover, penalty) in [
        ("<Shift>D</Shift><Min>2</Min><Max>4</Max><Preferred>3</Preferred>", 1020),
        ("<Shift>D</Shift><Max>0</Max><Preferred>0</Preferred>", 101),
        ("<Shift>D</Shift><Min weight='7'>3</Min>", 14),
        ("<Shift>D</Shift><Max weight='3'>-0</Max>", 3),
        ("<ShiftGroup>D</ShiftGroup><Min>2</Min>", 0),
        ("<Skill>x</Skill><Shift>L</Shift><Min>1</Min>", 1000),
        ("<SkillGroup>x</SkillGroup><Shift>L</Shift><Min>1</Min>", 0),
        (&between("14", "15"), 0),
        (&between("13", "16"), 2000),
        (&between("01", "07"), 1000),
    ] {
        let parts = [("COVER", &*on_tuesday(cover))];
        assert_eq!(score(&parts, &["A: N D", "B: - L"]), (0, penalty), "{cover}");
    }
}

#[test]
fn an_absent_weight_switches_its_limit_off() {
    let cover = on_tuesday("<Shift>D</Shift><Min>1</Min><Preferred>1</Preferred>");
    let parts = [
        ("COVER", &*cover),
        ("<MinUnderStaffing>1000</MinUnderStaffing>", ""),
        ("<PrefUnderStaffing>10</PrefUnderStaffing>", ""),
    ];
    assert_eq!(score(&parts, &[]), (0, 0));
    assert_eq!(score(&parts, &["A: - D", "B: - D"]), (0, 1));
}

#[test]
fn dated_cover_replaces_the_weekdays_for_the_same_subject_only() {
    let weekly = on_tuesday("<Shift>D</Shift><Min>1</Min>")
        + &on_tuesday("<Skill>x</Skill><Shift>D</Shift><Preferred>1</Preferred>");
    for day in ["<Date>2027-03-02</Date>", "<Day>1</Day>"] {
        let dated = "<Cover><Shift>D</Shift><Max>1</Max></Cover></DateSpecificCover>";
        let cover = format!("<DateSpecificCover>{day}{dated}{weekly}");
        assert_eq!(score(&[("COVER", &cover)], &[]), (0, 10));
    }
}

pub fn request(kind: &str, details: &str) -> String {
    let request = format!("<{kind} weight='4'>{details}<EmployeeID>A</EmployeeID></{kind}>");
    format!("<{kind}Requests>{request}</{kind}Requests>")
}

#[test]
fn each_kind_of_request() {
    let inline = format!("<ShiftGroup>{}</ShiftGroup><Day>1</Day>", shifts("DN"));
    for (kind, details, granted, refused) in [
        ("DayOff", "<Date>2027-03-02</Date>", "-", "N"),
        ("DayOn", "<Day>1</Day>", "N", "-"),
        ("ShiftOff", "<ShiftTypeID>D</ShiftTypeID><Day>1</Day>", "L", "D"),
        ("ShiftOn", "<Shift>D</Shift><Day>1</Day>", "D", "L"),
        ("ShiftOn", "<ShiftGroupID>D</ShiftGroupID><Day>1</Day>", "L", "N"),
        ("ShiftOn", &inline, "N", "L"),
    ] {
        let parts = [("LISTS", &*request(kind, details))];
        let scores = [granted, refused].map(|code| score(&parts, &[&format!("A: - {code}")]));
        assert_eq!(scores, [(0, 0), (0, 4)], "{kind} {details}");
    }
}

#[test]
fn a_shift_that_is_not_allocated_stands_only_where_it_is_fixed() {
    let fixed = "<FixedAssignments><Employee><EmployeeID>A</EmployeeID>
        <Assign><Shift>N</Shift><Date>2027-03-01</Date></Assign>
        <Assign><Shift>-</Shift><Day>1</Day></Assign></Employee></FixedAssignments>";
    let parts = [("LISTS", fixed), ("<Name>Night</Name>", "<AutoAllocate>false</AutoAllocate>")];
    assert_eq!(score(&parts, &["A: N - D"]), (0, 0));
    assert_eq!(score(&parts, &["A: - D N"]), (3, 0));
}

#[test]
fn names_times_colours_and_labels_reach_the_ward_with_or_without_a_namespace() {
    let rule = ("RULES", "<MaxTot shift='N' value='1' label='One night'/>");
    let ward = as_ward(&[rule]);
    for expected in [
        r#"name: "Week""#,
        r#"about: "Made up""#,
        r#"(code: "L", time: ("14:00", "22:00"), paid: "8:00", groups: ["D"])"#,
        r##"name: "Night", time: ("22:00", "07:00"), paid: "9:00", colour: "#add8e6", groups: ["nights"])"##,
        r#"(id: "B", name: "Bea", skills: ["y"], contract: "d")"#,
        r#"label: "One night""#,
    ] {
        assert!(ward.contains(expected), "{expected} in {ward}");
    }
    let hint = "xmlns:i='http://www.w3.org/2001/XMLSchema-instance' i:schemaLocation='a.xsd'";
    let prefixed = format!("<w:SchedulingPeriod xmlns:w='urn:week' {hint}");
    let root = [("<SchedulingPeriod", &*prefixed), ("</Scheduling", "</w:Scheduling"), rule];
    assert_eq!(as_ward(&root), ward);
    assert_eq!(as_ward(&[(" ID=", " xmlns='urn:week' ID="), rule]), ward);
}
