//! The list of requests, with what became of each.

use std::sync::Arc;

use egui::{Ui, vec2};

use super::leave::LeaveForm;
use super::{Page, add_button, entry_card, put, remove_button, subheading};
use crate::app::form;
use crate::app::theme::{self, Palette, space};
use crate::document::Sheet;
use crate::ward::words::counted;
use crate::ward::{Codes, Days, Priority, Request, Section, Ward, Wish};

pub(super) fn show(ui: &mut Ui, page: &mut Page<'_>, leave: &mut LeaveForm) {
    let hint = "Leave and pins are promises. A request may be refused. Dates in a later period are kept for it.";
    page.frame(ui, "Leave and requests", hint, |page, ui| {
        let Some(first) = page.ward.nurses.first().map(|nurse| nurse.id.clone()) else {
            return drop(ui.label("Add some nurses under Staff first."));
        };
        leave.show(ui, page);
        subheading(ui, "Requests");
        if add_button(ui, "Add a request") {
            let (nurse, day) = (leave.only.clone().unwrap_or(first), page.ward.period.first);
            let request = Request::new(
                &nurse,
                Days::Between(day, day),
                Wish::For(Codes::Off),
                Priority::Normal,
            );
            Arc::make_mut(&mut page.ward.requests).push(request);
        }
        let is_listed = |&index: &usize| {
            leave.only.as_ref().is_none_or(|id| page.ward.requests[index].nurse == *id)
        };
        // The newest is first, next to the button that made it.
        let listed: Vec<usize> = (0..page.ward.requests.len()).rev().filter(is_listed).collect();
        let mut removed = None;
        ui.push_id("requests", |ui| {
            form::long_list(ui, listed, |ui, index| {
                let mut request = page.ward.requests[index].clone();
                let tools = |ui: &mut Ui| {
                    removed = removed.or(remove_button(ui, "Remove this request").then_some(index));
                    outcome(ui, page.sheet, &page.ward.requests[index]);
                };
                entry_card(ui, tools, |ui| {
                    form::sentence(ui, |ui| sentence(ui, page.ward, &mut request));
                    page.error_at(ui, Section::Requests, Some(index));
                });
                put(&mut page.ward.requests, index, Some(request));
            });
        });
        removed.into_iter().for_each(|index| put(&mut page.ward.requests, index, None));
    });
}

fn sentence(ui: &mut Ui, ward: &Ward, request: &mut Request) {
    form::pick(
        ui,
        "Who asks",
        &mut request.nurse,
        ward.nurses.iter().map(|nurse| (nurse.id.clone(), &nurse.name)),
    );
    let (Wish::For(codes) | Wish::Against(codes)) = request.wish.clone();
    let wishes =
        [(Wish::For(codes.clone()), "would like"), (Wish::Against(codes), "would rather not have")];
    form::pick(ui, "Wish", &mut request.wish, wishes);
    let (Wish::For(codes) | Wish::Against(codes)) = &mut request.wish;
    form::codes(ui, "What", ward, codes);
    form::days(ui, ward, &mut request.on);
    if !matches!(request.on, Days::Date(_)) && request.on.last() != Some(ward.period.first) {
        let mut dates: Vec<_> = request
            .on
            .within(ward, ward.period.days())
            .into_iter()
            .map(|day| ward.period.date(day))
            .collect();
        dates.extend(&request.except);
        dates.sort_unstable();
        dates.dedup();
        let dates: Vec<_> =
            dates.into_iter().map(|date| (date, date.strftime("%-d %b").to_string())).collect();
        ui.label("except");
        form::several(ui, "Except", "none", &mut request.except, &dates);
    }
    ui.weak("—");
    form::priority(ui, "Priority", &mut request.priority);
}

fn outcome(ui: &mut Ui, sheet: &Sheet, request: &Request) {
    let (ward, palette) = (&sheet.ward, Palette::of(ui));
    let nurse = ward.nurses.iter().position(|nurse| nurse.id == request.nurse);
    let (colour, text) = match nurse
        .map_or((0, 0), |nurse| request.tally(ward, &sheet.roster, nurse))
    {
        (0, _) if request.days(ward).is_empty() => (palette.muted, "Not in this period".to_owned()),
        (0, _) => (palette.muted, "She is away".to_owned()),
        _ if !sheet.has_roster() => (palette.muted, "No roster yet".to_owned()),
        (_, 0) => (palette.good, "Granted".to_owned()),
        (days, refused) if days == refused => (palette.must, "Refused".to_owned()),
        (_, refused) => (palette.serious, format!("{} refused", counted(refused, "day"))),
    };
    let size = vec2(120.0, theme::CONTROL_HEIGHT);
    ui.allocate_ui_with_layout(size, egui::Layout::right_to_left(egui::Align::Center), |ui| {
        ui.set_min_size(size);
        ui.add_space(space::M);
        ui.colored_label(colour, text);
    });
}
