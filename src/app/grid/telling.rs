//! The grid in words: labels for screen readers, and tooltips.

use egui::{Id, Role, Sense, Ui, WidgetInfo};

use super::canvas::Canvas;
use super::geometry::Place;
use crate::app::theme::{self, Icon, Palette, space};
use crate::app::widgets;
use crate::document::{Outcome, Sheet};
use crate::report::{CoverCount, Totals};
use crate::text::say::Quantity;
use crate::text::{Joiner, Text, say, text};
use crate::ward::{Cell, Code, Load, Nurse, Ward};

/// The most problems that one tooltip spells out.
const PROBLEMS_TOLD: usize = 5;

/// Labels what is in view, if a screen reader is listening.
pub fn label_rows(ui: &Ui, grid: Id, canvas: &Canvas<'_>) {
    let (geometry, cursor) = (canvas.geometry, Place::Cell(canvas.selection.cursor()));
    if !ui.has_accesskit_node(grid) {
        return;
    }
    let tabs = geometry
        .visible_days()
        .filter(|&day| day >= 0 && geometry.can_freeze)
        .map(Place::AboveDate);
    let dates = geometry.visible_days().map(Place::Date).chain(tabs);
    let rows = geometry.visible_nurses().flat_map(|nurse| {
        let cells = geometry.visible_days().map(move |day| Place::Cell(Cell { nurse, day }));
        [Place::Name(nurse)].into_iter().chain(cells).chain([Place::Totals(nurse)])
    });
    for place in dates.chain(rows) {
        let role = match place {
            Place::Date(_) => Role::ColumnHeader,
            Place::Name(_) => Role::RowHeader,
            Place::AboveDate(_) => Role::Button,
            _ => Role::GridCell,
        };
        let response = ui.interact(geometry.rect(place), grid.with(place), Sense::hover());
        response.widget_info(|| {
            let was = earlier_code(canvas, place).map(|code| text!("grid-was", code));
            let parts = [label(canvas.sheet, place)].into_iter().chain(was);
            WidgetInfo::labeled(role, true, Text::list(parts, Joiner::Commas))
        });
        if place == cursor {
            ui.accesskit_node_builder(grid, |node| {
                node.set_active_descendant(response.id.accesskit_id())
            });
        }
    }
}

/// "Amara Okafor, Tuesday 2 March, Early, pinned".
pub fn label(sheet: &Sheet, place: Place) -> Text {
    let mut parts = heading(sheet, place);
    if let Place::Cell(cell) = place {
        let mark = sheet.marks.at(cell);
        let request = mark.request.map(|(_, outcome)| match outcome {
            Outcome::Open => text!("grid-request"),
            Outcome::Granted => text!("grid-request-granted"),
            Outcome::Refused => text!("grid-request-refused"),
        });
        let frozen =
            (0..sheet.ward.frozen_days()).contains(&cell.day).then_some(text!("grid-frozen"));
        let marks = [
            frozen,
            mark.pinned.then_some(text!("grid-pinned")),
            request,
            mark.noted.then_some(text!("grid-note")),
        ];
        parts.extend(marks.into_iter().flatten());
    }
    let problems = problems(sheet, place).len();
    parts.extend((problems > 0).then(|| text!("grid-problems", count = problems)));
    Text::list(parts, Joiner::Commas)
}

/// What a cell held before, if it is marked as changed.
fn earlier_code(Canvas { sheet, overlay, .. }: &Canvas<'_>, place: Place) -> Option<Text> {
    let Place::Cell(cell) = place else { return None };
    overlay.was(&sheet.roster, cell).map(|was| say::code(&sheet.ward, was))
}

/// A cell with nothing to add to what it shows has no tooltip.
pub fn tooltip(ui: &Ui, canvas: &Canvas<'_>, place: Place) {
    let sheet = canvas.sheet;
    let was = earlier_code(canvas, place);
    let is_plain = match place {
        Place::Cell(cell) => {
            sheet.marks.at(cell) == Default::default() && problems(sheet, place).is_empty()
        }
        _ => place == Place::Corner,
    };
    if !is_plain || was.is_some() {
        let (rect, id) = (canvas.geometry.rect(place), ui.scope_id().with(("tooltip", place)));
        ui.interact(rect, id, Sense::hover()).on_hover_ui(|ui| {
            explain(ui, sheet, place);
            if let Some(code) = was {
                widgets::remark(ui, Icon::SWAP, canvas.palette.accent, text!("grid-it-was", code));
            }
        });
    }
}

pub fn explain(ui: &mut Ui, sheet: &Sheet, place: Place) {
    let (ward, palette) = (&sheet.ward, Palette::of(ui));
    ui.spacing_mut().item_spacing.y = space::S;
    ui.label(theme::strong(Text::list(heading(sheet, place), Joiner::Commas)));
    let note = match place {
        Place::Cell(cell) => {
            promises(ui, sheet, cell);
            ward.note(Some(cell.nurse), cell.day)
        }
        Place::Name(nurse) => {
            nurse_details(ward, &ward.nurses[nurse])
                .into_iter()
                .for_each(|line| drop(ui.weak(line)));
            None
        }
        Place::Date(day) => ward.note(None, day),
        _ => None,
    };
    note.into_iter().for_each(|note| widgets::remark(ui, Icon::NOTE, palette.accent, note));
    let problems = problems(sheet, place);
    for violation in problems.iter().take(PROBLEMS_TOLD).map(|&index| &sheet.problems.all[index]) {
        let severity = violation.severity();
        widgets::remark(
            ui,
            Icon::of(severity),
            palette.severity(severity),
            say::violation(ward, violation),
        );
    }
    if problems.len() > PROBLEMS_TOLD {
        ui.weak(text!("grid-more-problems", count = problems.len() - PROBLEMS_TOLD));
    }
}

/// By position, the gravest first.
pub fn problems(sheet: &Sheet, place: Place) -> Vec<usize> {
    let problems = &sheet.problems;
    let found: Vec<_> = match place {
        Place::Cell(cell) => problems.at(cell).collect(),
        Place::Name(nurse) | Place::Totals(nurse) => problems.of_totals(nurse).collect(),
        Place::Date(day) => problems.of_cover(day).collect(),
        Place::Cover(row, day) => problems
            .of_cover(day)
            .filter(|(_, v)| sheet.cover.row_of(v.origin) == Some(row))
            .collect(),
        Place::AboveDate(_) | Place::Corner => Vec::new(),
    };
    found.into_iter().map(|(index, _)| index).collect()
}

fn heading(sheet: &Sheet, place: Place) -> Vec<Text> {
    let ward = &sheet.ward;
    let name = |nurse: usize| say::nurse(ward, nurse);
    match place {
        Place::Cell(cell) => {
            vec![name(cell.nurse), say::day(ward, cell.day), contents(sheet, cell)]
        }
        Place::Name(nurse) => vec![name(nurse)],
        Place::AboveDate(day) if day + 1 == ward.frozen_days() => {
            vec![text!("grid-benchmark-day")]
        }
        Place::AboveDate(day) => vec![text!("grid-make-benchmark-day", day = say::day(ward, day))],
        Place::Totals(nurse) => {
            let Totals { minutes, nights, weekends, .. } = sheet.totals[nurse];
            vec![
                name(nurse),
                say::duration(minutes),
                say::load(ward, &Load::Nights, nights as i64, Quantity::Figure),
                say::load(ward, &Load::Weekends, weekends as i64, Quantity::Figure),
            ]
        }
        Place::Date(day) => {
            let holiday = ward.holiday(day).map(|holiday| holiday.name.as_str());
            let holiday = holiday
                .map(|name| if name.is_empty() { text!("grid-holiday") } else { name.into() });
            [say::day(ward, day)].into_iter().chain(holiday).collect()
        }
        Place::Cover(row, day) => {
            let count = sheet.cover.count(row, day).map(|CoverCount { have, want }| match want {
                Some(want) => text!("grid-cover-count-wanted", have, want),
                None => text!("grid-cover-count", have),
            });
            [say::cover(ward, &ward.cover[sheet.cover.lines[row]]), say::day(ward, day)]
                .into_iter()
                .chain(count)
                .collect()
        }
        Place::Corner => Vec::new(),
    }
}

fn contents(sheet: &Sheet, cell: Cell) -> Text {
    let ward = &sheet.ward;
    let in_period = cell.day >= 0;
    let is_away = in_period && !ward.employed(&ward.nurses[cell.nurse]).contains(&cell.day);
    let is_open = in_period && !sheet.has_roster() && !sheet.marks.at(cell).pinned;
    match sheet.model.code_at(&sheet.roster, cell) {
        None => text!("grid-not-known"),
        Some(Code::OFF) if is_away => text!("grid-not-on-the-staff"),
        Some(Code::OFF) if is_open => text!("grid-empty"),
        Some(Code::OFF) => text!("grid-day-off"),
        Some(code) => say::code(ward, code),
    }
}

/// The pin, and the requests that are not listed as problems.
fn promises(ui: &mut Ui, sheet: &Sheet, cell: Cell) {
    let (ward, palette, mark) = (&sheet.ward, Palette::of(ui), sheet.marks.at(cell));
    if mark.pinned {
        widgets::remark(ui, Icon::PIN.filled(), palette.text, text!("grid-pinned-about"));
    }
    let is_open = matches!(mark.request, Some((_, Outcome::Open)));
    for request in
        ward.requests.iter().filter(|request| request.nurse == ward.nurses[cell.nurse].id)
    {
        let is_granted = request.wish.granted_by(ward).contains(sheet.roster[cell]);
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
    let lines: [Vec<Option<Text>>; 4] = [
        vec![unless_empty(&nurse.grade), unless_empty(&nurse.team)],
        nurse.skills.iter().map(unless_empty).collect(),
        vec![
            nurse.contract.as_ref().and_then(unless_empty),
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
