//! Edits, undo and searches, without a window.

mod crashes;
mod new_wards;
mod random;

use std::path::Path;
use std::time::{Duration, Instant};

use super::*;
use crate::test_support::SMALL_WARD;
use crate::text::Text;
use crate::ward::{Cell, Code, Codes, Priority, Wish};
use crate::{io, samples, solve};

/// Far longer than anything takes. It only keeps a broken test from hanging.
const HANG_GUARD: Duration = Duration::from_secs(600);

#[track_caller]
fn wait_until(mut holds: impl FnMut() -> bool) {
    let began = Instant::now();
    while !holds() {
        assert!(began.elapsed() < HANG_GUARD, "it never happened");
        std::thread::sleep(Duration::from_millis(10));
    }
}

fn small() -> Document {
    let name = Path::new("small.ron");
    Document::unsaved(io::parse_ward(name, SMALL_WARD).unwrap(), name)
}

fn sample(index: usize) -> Document {
    Document::unsaved(samples::ALL[index].open().unwrap(), Path::new("sample.ron"))
}

fn row(nurse: usize, days: std::ops::Range<i32>) -> Vec<Cell> {
    days.map(|day| Cell { nurse, day }).collect()
}

impl Document {
    fn enter(&mut self, cells: Vec<Cell>, code: &str) -> Option<Text> {
        let code = self.scored.ward.code(code).unwrap();
        self.make(Edit::Fill(cells.into_iter().map(|cell| (cell, code)).collect()))
    }

    fn make(&mut self, edit: Edit) -> Option<Text> {
        self.apply(&edit, None).unwrap()
    }

    fn poll_until(&mut self, holds: impl Fn(&Self) -> bool) {
        wait_until(|| {
            holds(self) || {
                assert!(self.progress().is_some(), "the search ended first");
                self.poll();
                holds(self)
            }
        });
    }

    fn finish(&mut self) {
        self.stop();
        self.poll_until(|document| document.progress().is_none());
    }
}

/// A search that goes on until the test stops it.
fn long_search() -> SearchPlan {
    SearchPlan { seed: Some(1), ..SearchPlan::new(solve::find("anneal").unwrap(), 2 * HANG_GUARD) }
}

#[test]
fn every_edit_is_undone_and_redone() {
    let mut document = small();
    let edits = [
        Edit::Paint(row(0, 0..3), Code(2)),
        Edit::Pin(row(0, 0..4)),
        Edit::Unpin(row(0, 1..2)),
        Edit::Clear(row(1, 0..7)),
        Edit::Request(row(2, 0..3), RequestTemplate::default()),
        Edit::WithdrawRequests(row(2, 1..2)),
        Edit::RemoveRequest(0),
        Edit::Note { nurse: None, day: 2, text: "Audit".to_owned() },
        Edit::ClearRoster,
        Edit::StartByHand,
    ];
    let mut wards = vec![document.scored.ward.clone()];
    for edit in edits {
        document.make(edit);
        assert_ne!(Some(&document.scored.ward), wards.last());
        wards.push(document.scored.ward.clone());
    }
    for ward in wards.iter().rev().skip(1) {
        document.undo().unwrap();
        assert_eq!(document.scored.ward, *ward);
    }
    assert!(document.undo_title().is_none() && !document.has_unsaved_changes());
    for ward in &wards[1..] {
        document.redo().unwrap();
        assert_eq!(document.scored.ward, *ward);
    }
}

#[test]
fn filling_a_row_spares_leave_but_leave_alone_can_be_cleared() {
    let mut document = small();
    document.enter(row(0, 1..2), "AL");
    assert!(document.enter(row(0, 0..3), "L").is_some());
    assert!(document.make(Edit::Unpin(row(0, 0..3))).is_some());
    assert_eq!(&*document.scored.ward.roster[0].1, "L AL L - - - -");
    assert_eq!(document.make(Edit::Clear(row(0, 1..2))), None);
    assert_eq!(&*document.scored.ward.roster[0].1, "L - L - - - -");
    assert!(document.scored.ward.pins.is_empty());
}

#[test]
fn before_there_is_a_roster_entries_are_pinned_and_only_their_own_faults_are_listed() {
    let mut document = small();
    document.make(Edit::ClearRoster);
    document.enter(row(0, 2..3), "N");
    assert!(
        document.scored.marks.at(Cell { nurse: 0, day: 2 }).pinned && !document.scored.has_roster()
    );
    assert_eq!(document.scored.problems.all, []);
    document.enter(row(0, 3..4), "E");
    assert_eq!(document.scored.problems.all.len(), 1);
}

#[test]
fn a_request_replaces_its_opposite_and_may_repeat() {
    let mut document = sample(0);
    let nurse = 23;
    let before = document.scored.ward.requests.len();
    let wish = Wish::For(Codes::Shift("E".to_owned()));
    document.make(Edit::Request(
        row(nurse, 9..10),
        RequestTemplate { wish, priority: Priority::Low, every_weeks: None },
    ));
    document.make(Edit::Request(
        row(nurse, 2..3),
        RequestTemplate { every_weeks: Some(1), ..RequestTemplate::default() },
    ));
    let ward = &document.scored.ward;
    assert_eq!(ward.requests.len(), before + 1);
    assert_eq!(ward.requests[before].days(ward), [2, 9, 16, 23, 30]);
}

#[test]
fn a_search_is_one_step_and_never_overwrites_an_edit_made_meanwhile() {
    let mut document = sample(0);
    let before = document.scored.ward.clone();
    document.start(long_search());
    document.poll_until(|document| document.scored.has_roster());
    // The manager is not to work at weekends, so a search that was free to would undo this.
    let saturday = Cell { nurse: 0, day: 12 };
    document.enter(vec![saturday], "E");
    let edited = document.scored.revision;
    document.poll_until(|document| document.scored.revision > edited);
    document.finish();
    assert_eq!(document.scored.roster[saturday], Code(1));
    for title in ["making the roster", "entering shifts", "making the roster"] {
        assert_eq!(document.undo_title().unwrap().to_string(), title);
        document.undo().unwrap();
    }
    assert_eq!(document.scored.ward, before);
}

#[test]
fn undo_ends_a_search_for_good() {
    let mut document = sample(0);
    document.start(long_search());
    document.poll_until(|document| document.scored.has_roster());
    document.undo().unwrap();
    assert_eq!((document.progress(), document.poll()), (None, None));
    assert!(!document.scored.has_roster());
}

#[test]
fn pasting_repeats_to_fill_the_selection_and_refuses_to_spill() {
    let ward = small().scored.ward.clone();
    let range = |day, last| CellRange {
        anchor: Cell { nurse: 0, day },
        reach: Cell { nurse: 0, day: last },
    };
    let codes = clipboard::paste(&ward, "E\toff", range(0, 3)).unwrap();
    assert_eq!(codes.iter().map(|(_, code)| code.0).collect::<Vec<_>>(), [1, 0, 1, 0]);
    assert!(
        clipboard::paste(&ward, "E\tE", range(6, 6)).unwrap_err().to_string().contains("no room")
    );
    assert!(clipboard::paste(&ward, "", range(0, 0)).is_err());
}

#[test]
fn copied_codes_stay_text_in_a_spreadsheet_and_paste_back() {
    let document = small();
    let ScoredWard { ward, model, .. } = document.scored();
    let range = CellRange { anchor: Cell { nurse: 0, day: 0 }, reach: Cell { nurse: 0, day: 1 } };
    for (code, copied) in [("=A", "'=A"), ("7-15", "'7-15"), ("07", "'07"), ("7", "7")] {
        let mut scored = ScoredWard::new(ward.clone(), Arc::clone(model));
        scored.ward.shifts[0].code = code.into();
        scored.roster[range.anchor] = Code(1);
        scored.roster[range.reach] = Code::OFF;
        let text = clipboard::copy(&scored, range);
        assert_eq!(text, format!("{copied}\t-"));
        let pasted = clipboard::paste(&scored.ward, &text, range).unwrap();
        assert_eq!(pasted, [(range.anchor, Code(1)), (range.reach, Code::OFF)]);
    }
}

#[test]
fn pasted_cells_are_read_as_a_spreadsheet_writes_them() {
    let mut ward = small().scored.ward.clone();
    ward.spellings.codes.insert("Früh".into(), "E".into());
    let range = CellRange { anchor: Cell { nurse: 0, day: 0 }, reach: Cell { nurse: 0, day: 0 } };
    let codes = clipboard::paste(&ward, "\"e\"\tFRÜH\u{a0}\t\r\n\t\tＥ\r\n", range).unwrap();
    assert_eq!(codes.iter().map(|(_, code)| code.0).collect::<Vec<_>>(), [1, 1, 0, 0, 0, 1]);
    let named = clipboard::paste(&ward, &format!("{}\tE", ward.nurses[0].name), range);
    assert!(named.unwrap_err().to_string().contains("without names and dates"));
}

#[test]
fn a_ward_without_a_code_for_sickness_gets_one() {
    let mut ward = small().scored.ward.clone();
    ward.shifts.retain(|shift| shift.kind != crate::ward::ShiftKind::Sick);
    let mut document = Document::new(ward).unwrap();
    let hours = document.scored.totals[0].minutes;
    assert!(document.make(Edit::Absent(row(0, 2..4))).unwrap().to_string().contains("SK is added"));
    assert_eq!(&*document.scored.ward.roster[0].1, "E E SK - - - -");
    assert_eq!(document.scored.totals[0].minutes, hours);
    assert_eq!(document.make(Edit::Absent(row(0, 1..2))), None);
}

#[test]
fn leave_that_counts_more_than_the_weekly_hours_is_remarked_on() {
    let mut document = sample(0);
    assert_eq!(document.enter(row(0, 7..14), "AL"), None);
    document.undo().unwrap();
    let mut ward = document.scored.ward.clone();
    ward.shifts.iter_mut().for_each(|shift| shift.credit = crate::ward::Credit::Fixed);
    document.make(Edit::Replace(Box::new(ward), Default::default()));
    assert_eq!(document.enter(row(0, 0..5), "AL"), None);
    let remark = document.enter(row(0, 7..14), "AL").unwrap().to_string();
    assert!(remark.contains("52 h 30 min in one week"), "{remark}");
}
