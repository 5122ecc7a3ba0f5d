//! What an edit did, where that is not what the user may expect.

use super::{code, day, nurse, rule_title};
use crate::text::{Text, text};
use crate::ward::cells::Remark;
use crate::ward::{Cell, Loss, Ward};

pub fn remark(ward: &Ward, remark: Remark) -> Text {
    match remark {
        Remark::NotEmployed(cell) => not_employed(ward, cell),
        Remark::PinsKept(count) => text!("remark-pins-kept", count),
        Remark::AlwaysPinned(pinned) => text!("remark-always-pinned", shift = code(ward, pinned)),
        Remark::HasOwnHours(cell) => {
            text!("remark-has-own-hours", name = nurse(ward, cell.nurse), day = day(ward, cell.day))
        }
        Remark::SickCodeAdded(sick) => text!("remark-sick-code-added", code = ward.code_text(sick)),
        Remark::NoRoomForNight(cell) => {
            text!(
                "remark-no-room-for-night",
                name = nurse(ward, cell.nurse),
                day = day(ward, cell.day)
            )
        }
        Remark::NightsCompleted(count) => text!("remark-nights-completed", count),
    }
}

pub fn not_employed(ward: &Ward, cell: Cell) -> Text {
    text!("remark-not-employed", name = nurse(ward, cell.nurse), day = day(ward, cell.day))
}

/// "3 requests". `ward` is the one that loses it.
pub fn loss(ward: &Ward, loss: Loss) -> Text {
    let title = |rule: usize| rule_title(&ward.rules[rule]);
    match loss {
        Loss::RosterShifts(count) => text!("loss-roster-shifts", count),
        Loss::HistoryShifts(count) => text!("loss-history-shifts", count),
        Loss::PublishedShifts(count) => text!("loss-published-shifts", count),
        Loss::Versions(count) => text!("loss-versions", count),
        Loss::PinnedDays(count) => text!("loss-pinned-days", count),
        Loss::Requests(count) => text!("loss-requests", count),
        Loss::Notes(count) => text!("loss-notes", count),
        Loss::CoverLines(count) => text!("loss-cover-lines", count),
        Loss::StaffMentions(count) => text!("loss-staff-mentions", count),
        Loss::MentionInRule(rule) => text!("loss-mention-in-rule", title = title(rule)),
        Loss::Rule(rule) => text!("loss-rule", title = title(rule)),
    }
}
