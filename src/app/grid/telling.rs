//! The grid in words: labels for screen readers, and tooltips.

use egui::{Id, Role, Sense, Ui, WidgetInfo};

use super::canvas::Canvas;
use super::geometry::Place;
use crate::app::theme::{self, Icon, Palette, space};
use crate::app::widgets;
use crate::document::{Outcome, Sheet};
use crate::report::{CoverCount, Totals};
use crate::text::say;
use crate::ward::words::{capitalised, counted, duration};
use crate::ward::{Cell, Code, Nurse, Ward};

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
            let parts = [label(canvas.sheet, place)].into_iter().chain(change(canvas, place));
            WidgetInfo::labeled(role, true, parts.collect::<Vec<String>>().join(", "))
        });
        if place == cursor {
            ui.accesskit_node_builder(grid, |node| {
                node.set_active_descendant(response.id.accesskit_id())
            });
        }
    }
}

/// "Amara Okafor, Tuesday 2 March, Early, pinned".
pub fn label(sheet: &Sheet, place: Place) -> String {
    let mut parts = heading(sheet, place);
    if let Place::Cell(cell) = place {
        let mark = sheet.marks.at(cell);
        let request = mark.request.map(|(_, outcome)| match outcome {
            Outcome::Open => "request",
            Outcome::Granted => "request granted",
            Outcome::Refused => "request refused",
        });
        let frozen = (0..sheet.ward.frozen_days()).contains(&cell.day).then_some("frozen");
        let marks =
            [frozen, mark.pinned.then_some("pinned"), request, mark.noted.then_some("note")];
        parts.extend(marks.into_iter().flatten().map(str::to_owned));
    }
    let problems = problems(sheet, place).len();
    parts.extend((problems > 0).then(|| counted(problems, "problem")));
    parts.join(", ")
}

/// "was Early", for a cell that is marked as changed.
fn change(Canvas { sheet, overlay, .. }: &Canvas<'_>, place: Place) -> Option<String> {
    let Place::Cell(cell) = place else { return None };
    overlay.was(&sheet.roster, cell).map(|was| format!("was {}", sheet.ward.say_code(was)))
}

/// A cell with nothing to add to what it shows has no tooltip.
pub fn tooltip(ui: &Ui, canvas: &Canvas<'_>, place: Place) {
    let (sheet, change) = (canvas.sheet, change(canvas, place));
    let is_plain = match place {
        Place::Cell(cell) => {
            sheet.marks.at(cell) == Default::default() && problems(sheet, place).is_empty()
        }
        _ => place == Place::Corner,
    };
    if !is_plain || change.is_some() {
        let (rect, id) = (canvas.geometry.rect(place), ui.scope_id().with(("tooltip", place)));
        ui.interact(rect, id, Sense::hover()).on_hover_ui(|ui| {
            explain(ui, sheet, place);
            change.into_iter().for_each(|was| {
                widgets::remark(ui, Icon::SWAP, canvas.palette.accent, format!("It {was}."))
            });
        });
    }
}

pub fn explain(ui: &mut Ui, sheet: &Sheet, place: Place) {
    let (ward, palette) = (&sheet.ward, Palette::of(ui));
    ui.spacing_mut().item_spacing.y = space::S;
    ui.label(theme::strong(heading(sheet, place).join(", ")));
    let note = match place {
        Place::Cell(cell) => {
            promises(ui, sheet, cell);
            ward.note(Some(cell.nurse), cell.day)
        }
        Place::Name(nurse) => {
            details(ward, &ward.nurses[nurse]).into_iter().for_each(|line| drop(ui.weak(line)));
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
        ui.weak(format!("The list has {} more.", problems.len() - PROBLEMS_TOLD));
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

fn heading(sheet: &Sheet, place: Place) -> Vec<String> {
    let ward = &sheet.ward;
    let name = |nurse: usize| ward.nurses[nurse].name.clone();
    match place {
        Place::Cell(cell) => vec![name(cell.nurse), ward.say_day(cell.day), contents(sheet, cell)],
        Place::Name(nurse) => vec![name(nurse)],
        Place::AboveDate(day) if day + 1 == ward.frozen_days() => {
            vec!["The benchmark day: drag to move it, or click to clear it".to_owned()]
        }
        Place::AboveDate(day) => vec![format!("Make {} the benchmark day", ward.say_day(day))],
        Place::Totals(nurse) => {
            let Totals { minutes, nights, weekends, .. } = sheet.totals[nurse];
            vec![
                name(nurse),
                duration(minutes),
                counted(nights, "night"),
                counted(weekends, "weekend"),
            ]
        }
        Place::Date(day) => {
            let holiday = ward.holiday(day).map(|holiday| holiday.name.as_str());
            let holiday = holiday.map(|name| if name.is_empty() { "holiday" } else { name });
            [ward.say_day(day)].into_iter().chain(holiday.map(str::to_owned)).collect()
        }
        Place::Cover(row, day) => {
            let count = sheet.cover.count(row, day).map(|CoverCount { have, want }| match want {
                Some(want) => format!("{have} on duty of {want} wanted"),
                None => format!("{have} on duty"),
            });
            [say::cover(ward, &ward.cover[sheet.cover.lines[row]]).to_string(), ward.say_day(day)]
                .into_iter()
                .chain(count)
                .collect()
        }
        Place::Corner => Vec::new(),
    }
}

fn contents(sheet: &Sheet, cell: Cell) -> String {
    let ward = &sheet.ward;
    let in_period = cell.day >= 0;
    let is_away = in_period && !ward.employed(&ward.nurses[cell.nurse]).contains(&cell.day);
    let is_open = in_period && !sheet.has_roster() && !sheet.marks.at(cell).pinned;
    match sheet.model.code_at(&sheet.roster, cell) {
        None => "not known",
        Some(Code::OFF) if is_away => "not on the staff",
        Some(Code::OFF) if is_open => "empty",
        Some(Code::OFF) => "day off",
        Some(code) => ward.say_code(code),
    }
    .to_owned()
}

/// The pin, and the requests that are not listed as problems.
fn promises(ui: &mut Ui, sheet: &Sheet, cell: Cell) {
    let (ward, palette, mark) = (&sheet.ward, Palette::of(ui), sheet.marks.at(cell));
    if mark.pinned {
        widgets::remark(
            ui,
            Icon::PIN.filled(),
            palette.text,
            "Pinned: making a roster leaves it as it is.",
        );
    }
    let is_open = matches!(mark.request, Some((_, Outcome::Open)));
    for request in
        ward.requests.iter().filter(|request| request.nurse == ward.nurses[cell.nurse].id)
    {
        let is_granted = request.wish.granted_by(ward).contains(sheet.roster[cell]);
        if (is_open || is_granted) && request.days(ward).contains(&cell.day) {
            let asked = format!(
                "Asked {}. Priority: {}.",
                ward.say_wish(&request.wish),
                request.priority.name()
            );
            match is_open {
                true => widgets::remark(ui, Icon::REQUEST, palette.wish, &asked),
                false => widgets::remark(
                    ui,
                    Icon::REQUEST.filled(),
                    palette.good,
                    format!("{asked} Granted."),
                ),
            }
        }
    }
}

fn details(ward: &Ward, nurse: &Nurse) -> Vec<String> {
    let hours = ward.weekly_hours(nurse).map(|hours| format!("{} a week", duration(hours.get())));
    let date = |verb: &str, date: Option<jiff::civil::Date>| {
        date.map(|date| format!("{verb} {}", ward.say_day(ward.period.day(date))))
    };
    let lines: [Vec<Option<String>>; 4] = [
        vec![Some(nurse.grade.clone()), Some(nurse.team.clone())],
        nurse.skills.iter().cloned().map(Some).collect(),
        vec![nurse.contract.clone(), hours, nurse.bank_cost.map(|_| "booked at a cost".to_owned())],
        vec![
            date("joins on", nurse.joins),
            date("last day is", nurse.leaves),
            nurse.supernumerary.then(|| "not counted as cover".to_owned()),
        ],
    ];
    let line = |parts: Vec<Option<String>>| {
        let parts: Vec<String> =
            parts.into_iter().flatten().filter(|part| !part.is_empty()).collect();
        (!parts.is_empty()).then(|| capitalised(&parts.join(", ")))
    };
    lines.into_iter().filter_map(line).collect()
}
