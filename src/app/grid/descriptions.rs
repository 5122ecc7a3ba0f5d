//! The grid in words: labels for screen readers, and tooltips.

use egui::{Id, Role, Sense, Ui, WidgetInfo};

use super::canvas::GridCanvas;
use super::geometry::GridPart;
use crate::app::theme::{self, Icon, Palette, space};
use crate::app::widgets;
use crate::document::{RequestStatus, ScoredWard};
use crate::report::{CoverCount, Totals};
use crate::text::say::Quantity;
use crate::text::{Joiner, Text, say, text};
use crate::ward::{Cell, Code, Load, Nurse, Ward, Workload};

/// The most problems that one tooltip spells out.
const PROBLEMS_SHOWN: usize = 5;

/// Labels what is in view, if a screen reader is listening.
pub fn label_rows(ui: &Ui, grid: Id, canvas: &GridCanvas<'_>) {
    let geometry = canvas.geometry;
    let cursor = GridPart::Cell(canvas.selection.cursor());
    if !ui.has_accesskit_node(grid) {
        return;
    }
    let tabs = geometry
        .visible_days()
        .filter(|&day| day >= 0 && geometry.can_freeze)
        .map(GridPart::AboveDate);
    let dates = geometry.visible_days().map(GridPart::Date).chain(tabs);
    let rows = geometry.visible_nurses().flat_map(|nurse| {
        let cells = geometry.visible_days().map(move |day| GridPart::Cell(Cell { nurse, day }));
        [GridPart::Name(nurse)].into_iter().chain(cells).chain([GridPart::Totals(nurse)])
    });
    for part in dates.chain(rows) {
        let role = match part {
            GridPart::Date(_) => Role::ColumnHeader,
            GridPart::Name(_) => Role::RowHeader,
            GridPart::AboveDate(_) => Role::Button,
            _ => Role::GridCell,
        };
        let response = ui.interact(geometry.rect(part), grid.with(part), Sense::hover());
        response.widget_info(|| {
            let was = earlier_code(canvas, part).map(|code| text!("grid-was", code));
            let parts = [label(canvas.scored, part)].into_iter().chain(was);
            WidgetInfo::labeled(role, true, Text::list(parts, Joiner::Commas))
        });
        if part == cursor {
            ui.accesskit_node_builder(grid, |node| {
                node.set_active_descendant(response.id.accesskit_id())
            });
        }
    }
}

/// "Amara Okafor, Tuesday 2 March, Early, pinned".
pub fn label(scored: &ScoredWard, part: GridPart) -> Text {
    let mut parts = heading(scored, part);
    if let GridPart::Cell(cell) = part {
        let mark = scored.marks.at(cell);
        let request = mark.request.map(|(_, status)| match status {
            RequestStatus::Open => text!("grid-request"),
            RequestStatus::Granted => text!("grid-request-granted"),
            RequestStatus::Refused => text!("grid-request-refused"),
        });
        let frozen =
            (0..scored.ward.frozen_days()).contains(&cell.day).then_some(text!("grid-frozen"));
        let marks = [
            frozen,
            mark.pinned.then_some(text!("grid-pinned")),
            request,
            own_hours(scored, cell),
            mark.noted.then_some(text!("grid-note")),
        ];
        parts.extend(marks.into_iter().flatten());
    }
    let problems = problems(scored, part).len();
    parts.extend((problems > 0).then(|| text!("grid-problems", count = problems)));
    Text::list(parts, Joiner::Commas)
}

/// What a cell held before, if it is marked as changed.
fn earlier_code(
    GridCanvas { scored, overlay, .. }: &GridCanvas<'_>,
    part: GridPart,
) -> Option<Text> {
    let GridPart::Cell(cell) = part else { return None };
    overlay.was(scored, cell).map(|was| say::code(&scored.ward, was))
}

/// A cell with nothing to add to what it shows has no tooltip.
pub fn tooltip(ui: &Ui, canvas: &GridCanvas<'_>, part: GridPart) {
    let scored = canvas.scored;
    let was = earlier_code(canvas, part);
    let is_plain = match part {
        GridPart::Cell(cell) => {
            scored.marks.at(cell) == Default::default()
                && problems(scored, part).is_empty()
                && scored
                    .model
                    .code_at(&scored.roster, cell)
                    .is_none_or(|it| Some(it) != scored.ward.morning_after())
        }
        _ => part == GridPart::Corner,
    };
    if !is_plain || was.is_some() {
        let rect = canvas.geometry.rect(part);
        let id = ui.scope_id().with(("tooltip", part));
        ui.interact(rect, id, Sense::hover()).on_hover_ui(|ui| {
            explain(ui, scored, part);
            if let Some(code) = was {
                widgets::remark(ui, Icon::SWAP, canvas.palette.accent, text!("grid-it-was", code));
            }
        });
    }
}

pub fn explain(ui: &mut Ui, scored: &ScoredWard, part: GridPart) {
    let ward = &scored.ward;
    let palette = Palette::of(ui);
    ui.spacing_mut().item_spacing.y = space::S;
    ui.label(theme::strong(Text::list(heading(scored, part), Joiner::Commas)));
    let note = match part {
        GridPart::Cell(cell) => {
            if let Some(hours) = own_hours(scored, cell) {
                widgets::remark(ui, Icon::CLOCK.filled(), palette.text, hours);
            }
            pin_and_requests(ui, scored, cell);
            ward.note(Some(cell.nurse), cell.day)
        }
        GridPart::Name(nurse) => {
            nurse_details(ward, &ward.nurses[nurse])
                .into_iter()
                .for_each(|line| drop(ui.weak(line)));
            None
        }
        GridPart::Date(day) => ward.note(None, day),
        _ => None,
    };
    note.into_iter().for_each(|note| widgets::remark(ui, Icon::NOTE, palette.accent, note));
    let problems = problems(scored, part);
    for violation in problems.iter().take(PROBLEMS_SHOWN).map(|&index| &scored.problems.all[index])
    {
        let severity = violation.severity();
        widgets::remark(
            ui,
            Icon::of(severity),
            palette.severity(severity),
            say::violation(ward, violation),
        );
    }
    if problems.len() > PROBLEMS_SHOWN {
        ui.weak(text!("grid-more-problems", count = problems.len() - PROBLEMS_SHOWN));
    }
}

/// The positions of the problems at a part of the grid, the most severe first.
pub fn problems(scored: &ScoredWard, part: GridPart) -> Vec<usize> {
    let problems = &scored.problems;
    let found: Vec<_> = match part {
        GridPart::Cell(cell) => problems.at(cell).collect(),
        GridPart::Name(nurse) | GridPart::Totals(nurse) => problems.of_totals(nurse).collect(),
        GridPart::Date(day) => problems.of_cover(day).collect(),
        GridPart::Cover(row, day) => problems
            .of_cover(day)
            .filter(|(_, v)| scored.cover.row_of(v.origin) == Some(row))
            .collect(),
        GridPart::AboveDate(_) | GridPart::Corner => Vec::new(),
    };
    found.into_iter().map(|(index, _)| index).collect()
}

fn heading(scored: &ScoredWard, part: GridPart) -> Vec<Text> {
    let ward = &scored.ward;
    let name = |nurse: usize| say::nurse(ward, nurse);
    match part {
        GridPart::Cell(cell) => {
            vec![name(cell.nurse), say::day(ward, cell.day), contents(scored, cell)]
        }
        GridPart::Name(nurse) => vec![name(nurse)],
        GridPart::AboveDate(day) if day + 1 == ward.frozen_days() => {
            vec![text!("grid-benchmark-day")]
        }
        GridPart::AboveDate(day) => {
            vec![text!("grid-make-benchmark-day", day = say::day(ward, day))]
        }
        GridPart::Totals(nurse) => {
            let Totals { minutes, nights, weekends, .. } = scored.totals[nurse];
            vec![
                name(nurse),
                say::duration(minutes),
                say::load(ward, &Load::Nights, nights as i64, Quantity::Figure),
                say::load(ward, &Load::Weekends, weekends as i64, Quantity::Figure),
            ]
        }
        GridPart::Date(day) => {
            let holiday = ward.holiday(day).map(|holiday| holiday.name);
            let holiday = holiday
                .map(|name| if name.is_empty() { text!("grid-holiday") } else { name.into() });
            [say::day(ward, day)].into_iter().chain(holiday).collect()
        }
        GridPart::Cover(row, day) => {
            let count = scored.cover.count(row, day).map(|CoverCount { have, want }| match want {
                Some(want) => text!("grid-cover-count-wanted", have, want),
                None => text!("grid-cover-count", have),
            });
            [say::cover(ward, &ward.cover[scored.cover.lines[row]]), say::day(ward, day)]
                .into_iter()
                .chain(count)
                .collect()
        }
        GridPart::Corner => Vec::new(),
    }
}

fn contents(scored: &ScoredWard, cell: Cell) -> Text {
    let ward = &scored.ward;
    let in_period = cell.day >= 0;
    let is_away = in_period && !ward.employed(&ward.nurses[cell.nurse]).contains(&cell.day);
    let is_open = in_period && !scored.has_roster() && !scored.marks.at(cell).pinned;
    match scored.model.code_at(&scored.roster, cell) {
        None => text!("grid-not-known"),
        Some(Code::OFF) if is_away => text!("grid-not-on-the-staff"),
        Some(Code::OFF) if is_open => text!("grid-empty"),
        Some(Code::OFF) => text!("grid-day-off"),
        Some(code) => say::code(ward, code),
    }
}

/// "07:00–17:00, counts 9 h 30 min", for a cell that counts otherwise than its code does.
fn own_hours(scored: &ScoredWard, cell: Cell) -> Option<Text> {
    let ward = &scored.ward;
    let mark = scored.marks.at(cell);
    let code = scored.model.code_at(&scored.roster, cell)?;
    let hours = say::duration(mark.minutes?.into());
    let own = mark.has_own_hours.then(|| ward.own_hours(cell, code)).flatten().unwrap_or_default();
    let absence = own.absence.and_then(|(code, credit)| {
        Some(text!(
            "grid-own-absence",
            hours = say::duration(credit.get()),
            absence = say::code(ward, ward.code(&code)?)
        ))
    });
    let parts = [own.times.map(say::times_briefly), Some(text!("grid-counts", hours)), absence];
    Some(Text::list(parts.into_iter().flatten(), Joiner::Commas))
}

/// The pin, and the requests that are not listed as problems.
fn pin_and_requests(ui: &mut Ui, scored: &ScoredWard, cell: Cell) {
    let ward = &scored.ward;
    let palette = Palette::of(ui);
    let mark = scored.marks.at(cell);
    if mark.pinned {
        widgets::remark(ui, Icon::PIN.filled(), palette.text, text!("grid-pinned-about"));
    }
    let is_open = matches!(mark.request, Some((_, RequestStatus::Open)));
    for request in
        ward.requests.iter().filter(|request| request.nurse == ward.nurses[cell.nurse].id)
    {
        let is_granted = request.wish.granted_by(ward).contains(scored.roster[cell]);
        if (is_open || is_granted) && request.days(ward).contains(&cell.day) {
            let asked = text!(
                "grid-asked",
                wish = say::wish(ward, &request.wish),
                priority = say::priority(request.priority)
            );
            match is_open {
                true => widgets::remark(ui, Icon::REQUEST, palette.wish, &asked),
                false => widgets::remark(
                    ui,
                    Icon::REQUEST.filled(),
                    palette.good,
                    Text::sentences([asked, text!("grid-granted")]),
                ),
            }
        }
    }
}

/// The lines of the tooltip on a nurse's name.
fn nurse_details(ward: &Ward, nurse: &Nurse) -> Vec<Text> {
    let unless_empty = |text: &String| (!text.is_empty()).then(|| Text::from(text));
    let day = |date: jiff::civil::Date| say::day(ward, ward.period.day(date));
    let hours = ward.weekly_hours(nurse).map(|hours| say::duration(hours.get()));
    let percent = nurse.percent.map(|percent| Text::verbatim(Workload::Percent(percent)));
    let lines: [Vec<Option<Text>>; 4] = [
        vec![unless_empty(&nurse.grade), unless_empty(&nurse.team)],
        nurse.skills.iter().map(unless_empty).collect(),
        vec![
            nurse.contract.as_ref().and_then(unless_empty),
            percent,
            hours.map(|hours| text!("grid-nurse-hours", hours)),
            nurse.bank_cost.map(|_| text!("grid-nurse-bank")),
        ],
        vec![
            nurse.joins.map(|date| text!("grid-nurse-joins", day = day(date))),
            nurse.leaves.map(|date| text!("grid-nurse-leaves", day = day(date))),
            nurse.supernumerary.then_some(text!("grid-nurse-supernumerary")),
        ],
    ];
    let line = |parts: Vec<Option<Text>>| {
        let parts: Vec<Text> = parts.into_iter().flatten().collect();
        (!parts.is_empty())
            .then(|| text!("grid-nurse-line", facts = Text::list(parts, Joiner::Commas)))
    };
    lines.into_iter().filter_map(line).collect()
}
