//! XML that cannot be read truly is refused by name, with its line.

use crate::desk::Desk;
use crate::xml_rules::{matching, on_tuesday, request, week};

#[track_caller]
fn refused(old: &str, new: &str, line: usize, phrase: &str) {
    let place = format!("a.ros, line {line}");
    Desk::with("a.ros", week(&[(old, new)])).refuses("check a.ros", &[&place, phrase]);
}

#[test]
fn an_unknown_element_or_attribute_is_refused_wherever_it_stands() {
    let rule = matching(
        "<Max><Count>0</Count><Weight>1</Weight><Label>x</Label></Max><RegionEnd>3</RegionEnd>",
        &["<Start>0</Start><Shift>D</Shift>"],
    );
    let period = "<TimePeriod><Start>1:0</Start><End>2:0</End></TimePeriod><Min>1</Min>";
    let text = week(&[
        ("RULES", &rule),
        ("COVER", &on_tuesday(period)),
        ("LISTS", &request("DayOn", "<Day>0</Day>")),
    ]);
    for (at, _) in text.match_indices('>') {
        let (before, after) = text.split_at(at);
        if before.rsplit('<').next().unwrap().starts_with('/') {
            continue;
        }
        let line = format!("line {}:", before.lines().count());
        for (changed, name) in [
            (format!("{before}><Novel/{after}"), "support <Novel>"),
            (format!("{before} novel='1'{after}"), "support the attribute novel"),
        ] {
            Desk::with("a.ros", changed).refuses("check a.ros", &[&line, name]);
        }
    }
}

#[test]
fn what_has_no_sure_meaning_is_refused() {
    let twice = "<Max><Count>0</Count><Count>1</Count></Max>";
    refused("RULES", &matching(twice, &["<Shift>D</Shift>"]), 11, "only one <Count>");
    let cubic = "<Max><Count>0</Count><Weight function='Cubic'>1</Weight></Max>";
    refused("RULES", &matching(cubic, &["<Shift>D</Shift>"]), 11, "\"Cubic\"");
    refused("RULES", "<MaxSeq shift='$' value='2' weight='5'/>", 11, "weight in <MaxSeq>");
    refused("RULES", "at most 3 nights", 11, "the text \"at most 3 nights\"");
    refused("COVER", &on_tuesday("<Shift>D</Shift>").repeat(2), 16, "given twice");
    refused("<Name>Bea</Name>", "<ContractID>d</ContractID>", 14, "a contract twice");
    refused("<Skill ID=\"y\"", "<Skill ID=\"x\"", 3, "declared twice");
    refused("<Employee ID=\"B\"", "<Employee ID=\"A\"", 14, "used twice");
    refused("<Shift ID=\"N\"", "<Shift ID=\"$\"", 8, "Use another ID");

    let workload = "<Workload><TimeUnits><Max><Count>9</Count></Max></TimeUnits></Workload>";
    let no_units = week(&[("<TimeUnits>3</TimeUnits>", ""), ("RULES", workload)]);
    Desk::with("a.ros", no_units).refuses("check a.ros", &["line 11:", "shift N has none"]);
}

#[test]
fn what_is_missing_is_named() {
    let max = "<Max><Count>0</Count></Max>";
    refused("RULES", &matching("", &["<Shift>D</Shift>"]), 11, "needs <Min> or <Max>");
    refused("RULES", &matching(max, &[]), 11, "needs <Pattern>");
    refused("RULES", &matching(max, &["<Shfit>D</Shfit>"]), 11, "but holds <Shfit>");
    refused("RULES", "<MaxSeq shift='$'/>", 11, "needs the attribute value");
    refused("<EndTime>15:00:00</EndTime>", "", 6, "needs <EndTime> or <Duration>");
    refused("LISTS", &request("DayOff", ""), 18, "needs <Date> or <Day>");
}

#[test]
fn an_undeclared_name_is_refused() {
    let step = |step: &str| matching("<Max><Count>0</Count></Max>", &[step]);
    refused("RULES", &step("<NotShift>X</NotShift>"), 11, "no shift \"X\"");
    refused("RULES", &step("<ShiftGroup>N</ShiftGroup>"), 11, "no shift group \"N\"");
    refused("RULES", &step("<NotGroup>nights</NotGroup>"), 11, "no shift group \"nights\"");
    refused("RULES", "<ValidShifts shift='D,X'/>", 11, "no shift \"X\"");
    refused(">d<", ">e<", 14, "no contract \"e\"");
    refused(
        "COVER",
        &on_tuesday("<SkillGroup>y</SkillGroup><Shift>D</Shift>"),
        16,
        "no skill group \"y\"",
    );
    let stranger = request("DayOn", "<Day>0</Day>").replace(">A<", ">Z<");
    refused("LISTS", &stranger, 18, "no employee \"Z\"");
}

#[test]
fn an_impossible_value_is_refused() {
    refused("2027-03-07", "07/03/2027", 2, "not a date");
    refused("2027-03-07", "2027-02-07", 2, "earlier date first");
    refused("2027-03-07", "2099-03-07", 2, "Shorten it");
    refused("15:00:00", "15:00:30", 6, "whole minutes");
    refused(">480<", ">1441<", 7, "cannot last 1441 minutes");
    refused("LightBlue", "Bluish", 8, "not a colour");
    refused("RULES", "<MaxTot shift='D' value='99999999999'/>", 11, "a whole number from 0");
    refused("RULES", "<MinSeq shift='D' value='2000000000'/>", 11, "Give 0 to 100");
    refused("COVER", &on_tuesday("<Shift>D</Shift><Min>-1</Min>"), 16, "\"-1\"");
    refused("LISTS", &request("DayOn", "<Day>7</Day>"), 18, "outside the period");
}

#[test]
fn broken_xml_is_refused() {
    refused("</ShiftTypes>", "</Shifts>", 9, "The XML is broken");
    refused("<Shift ID", "<Shift\u{a0}ID", 6, "a special character");
    let whole = week(&[]);
    for cut in (1..whole.len()).step_by(7) {
        Desk::with("a.ros", &whole[..cut]).refuses("check a.ros", &["cut off"]);
    }
    let deep = format!("{}{}", "<Deep>".repeat(100_000), "</Deep>".repeat(100_000));
    refused("LISTS", &deep, 18, "<Deep>");
}
