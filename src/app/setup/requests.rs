//! The list of requests, with what became of each.

use std::sync::Arc;

use egui::{Ui, vec2};

use super::leave::LeaveForm;
use super::{SetupPage, add_button, entry_card, put, remove_button, subheading};
use crate::app::form;
use crate::app::theme::{self, Palette, space};
use crate::document::ScoredWard;
use crate::text::{DateStyle, Text, text};
use crate::ward::{Codes, Days, Priority, Request, Section, Ward, Wish};

pub(super) fn show(ui: &mut Ui, page: &mut SetupPage<'_>, leave: &mut LeaveForm) {
    let hint = text!("setup-requests-hint");
    page.frame(ui, text!("setup-leave-and-requests"), hint, |page, ui| {
        let Some(first) = page.ward.nurses.first().map(|nurse| nurse.id.clone()) else {
            return drop(ui.label(text!("setup-no-nurses")));
        };
        leave.show(ui, page);
        subheading(ui, text!("setup-requests"));
        if add_button(ui, text!("setup-add-a-request")) {
            let nurse = leave.only.clone().unwrap_or(first);
            let day = page.ward.period.first;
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
                    removed = removed
                        .or(remove_button(ui, text!("setup-remove-this-request")).then_some(index));
                    outcome(ui, page.scored, &page.ward.requests[index]);
                };
                entry_card(ui, tools, |ui| {
                    sentence(ui, page.ward, &mut request);
                    page.error_at(ui, Section::Requests, Some(index));
                });
                put(&mut page.ward.requests, index, Some(request));
            });
        });
        removed.into_iter().for_each(|index| put(&mut page.ward.requests, index, None));
    });
}

fn sentence(ui: &mut Ui, ward: &Ward, request: &mut Request) {
    let has_several_days =
        !matches!(request.on, Days::Date(_)) && request.on.last() != Some(ward.period.first);
    let sentence = match has_several_days {
        true => text!("setup-request-with-exceptions-is"),
        false => text!("setup-request-is"),
    };
    form::fill_in(ui, &sentence, |ui, blank| match blank {
        "nurse" => {
            form::pick(ui, text!("setup-who-asks"), &mut request.nurse, form::nurse_options(ward))
        }
        "wish" => {
            let (Wish::For(codes) | Wish::Against(codes)) = request.wish.clone();
            let wishes = [
                (Wish::For(codes.clone()), text!("setup-would-like")),
                (Wish::Against(codes), text!("setup-would-rather-not-have")),
            ];
            form::pick(ui, text!("setup-wish"), &mut request.wish, wishes)
        }
        "codes" => {
            let (Wish::For(codes) | Wish::Against(codes)) = &mut request.wish;
            form::codes(ui, text!("setup-what"), ward, codes)
        }
        "days" => form::days(ui, ward, &mut request.on),
        "except" => exceptions(ui, ward, request),
        "priority" => form::priority(ui, text!("form-priority"), &mut request.priority),
        _ => false,
    });
}

fn exceptions(ui: &mut Ui, ward: &Ward, request: &mut Request) -> bool {
    let days = request.on.within(ward, ward.period.days());
    let mut dates: Vec<_> = days.into_iter().map(|day| ward.period.date(day)).collect();
    dates.extend(&request.except);
    dates.sort_unstable();
    dates.dedup();
    let dates: Vec<_> =
        dates.into_iter().map(|date| (date, Text::date(date, DateStyle::ShortDayMonth))).collect();
    form::several(
        ui,
        text!("setup-except"),
        text!("setup-no-exception"),
        &mut request.except,
        &dates,
    )
}

fn outcome(ui: &mut Ui, scored: &ScoredWard, request: &Request) {
    let ward = &scored.ward;
    let palette = Palette::of(ui);
    let nurse = ward.nurses.iter().position(|nurse| nurse.id == request.nurse);
    let (colour, text) =
        match nurse.map_or((0, 0), |nurse| request.tally(ward, &scored.roster, nurse)) {
            (0, _) if request.days(ward).is_empty() => {
                (palette.muted, text!("setup-not-in-this-period"))
            }
            (0, _) => (palette.muted, text!("setup-request-away")),
            _ if !scored.has_roster() => (palette.muted, text!("setup-no-roster-yet")),
            (_, 0) => (palette.good, text!("setup-granted")),
            (days, refused) if days == refused => (palette.must, text!("setup-refused")),
            (_, refused) => (palette.serious, text!("setup-request-days-refused", count = refused)),
        };
    let size = vec2(120.0, theme::CONTROL_HEIGHT);
    ui.allocate_ui_with_layout(size, egui::Layout::right_to_left(egui::Align::Center), |ui| {
        ui.set_min_size(size);
        ui.add_space(space::M);
        ui.colored_label(colour, text);
    });
}
