//! Making a roster, and re-optimising it after the benchmark day.

use egui::{Button, Ui, vec2};

use super::{divider, list};
use crate::app::action::{Action, ReplanAction, RosterAction};
use crate::app::command::Command;
use crate::app::outbox::Outbox;
use crate::app::theme::{CONTROL_HEIGHT, Icon};
use crate::app::{widgets, words};
use crate::document::{Edit, Settings};
use crate::solve::Steadiness;
use crate::text::{say, text};
use crate::ward::{Day, Ward};

const SECONDS: [u32; 8] = [2, 5, 10, 30, 60, 180, 600, 1800];

pub fn show(ui: &mut Ui, ward: &Ward, settings: &Settings, is_narrow: bool, out: &mut Outbox) {
    let (action, hint) = if out.allows(RosterAction::Stop) {
        (RosterAction::Stop, text!("toolbar-stop-hint"))
    } else {
        (RosterAction::Make, text!("toolbar-make-hint"))
    };
    let entry = Action::from(action).info();
    let button =
        widgets::primary(ui, entry.icon, entry.label()).min_size(vec2(128.0, CONTROL_HEIGHT));
    out.button(ui, action, button).on_hover_text(hint);
    super::method::show(ui, settings, out);
    out.icon_tool(ui, RosterAction::Method);
    time(ui, settings.seconds, out);
    divider(ui);
    benchmark_day(ui, ward, out);
    let label = if is_narrow { text!("toolbar-reoptimise") } else { text!("action-reoptimise") };
    let again = Button::new((Icon::IMPROVE.text(), label)).wrap_mode(egui::TextWrapMode::Extend);
    out.button(ui, ReplanAction::Reoptimise, again)
        .on_hover_text(text!("toolbar-reoptimise-hint"))
        .on_disabled_hover_text(text!("toolbar-reoptimise-disabled"));
    steadiness(ui, settings.steadiness, out);
}

fn time(ui: &mut Ui, chosen: u32, out: &mut Outbox) {
    let time = list(ui, text!("toolbar-time"), words::seconds(chosen), true, |ui| {
        for seconds in SECONDS {
            if ui.selectable_label(seconds == chosen, words::seconds(seconds)).clicked() {
                out.send(Command::Seconds(seconds));
            }
        }
    });
    time.on_hover_text(text!("toolbar-time-hint"));
}

fn benchmark_day(ui: &mut Ui, ward: &Ward, out: &mut Outbox) {
    let chosen = Some(ward.frozen_days() - 1).filter(|&day| day >= 0);
    let offer = |day: Option<Day>| match day {
        Some(day) => text!("toolbar-freeze-up-to", day = say::day_briefly(ward, day)),
        None => text!("toolbar-freeze-nothing"),
    };
    let shown = match chosen {
        Some(day) => text!("toolbar-benchmark-day-is", day = say::day_briefly(ward, day)),
        None => text!("toolbar-benchmark-day-none"),
    };
    let days = list(
        ui,
        text!("toolbar-benchmark-day"),
        shown,
        out.allows(ReplanAction::SetBenchmark),
        |ui| {
            for day in [None].into_iter().chain(ward.period.days().map(Some)) {
                if ui.selectable_label(day == chosen, offer(day)).clicked() {
                    out.edit(Edit::Benchmark(day));
                }
            }
        },
    );
    days.on_hover_text(text!("toolbar-benchmark-day-hint"));
}

fn steadiness(ui: &mut Ui, chosen: Steadiness, out: &mut Outbox) {
    let title_and_about = |steadiness: Steadiness| match steadiness {
        Steadiness::Strict => {
            (text!("toolbar-steadiness-strict"), text!("toolbar-steadiness-strict-about"))
        }
        Steadiness::Firm => {
            (text!("toolbar-steadiness-firm"), text!("toolbar-steadiness-firm-about"))
        }
        Steadiness::Light => {
            (text!("toolbar-steadiness-light"), text!("toolbar-steadiness-light-about"))
        }
        Steadiness::Free => {
            (text!("toolbar-steadiness-free"), text!("toolbar-steadiness-free-about"))
        }
    };
    let levels = list(
        ui,
        text!("toolbar-steadiness"),
        title_and_about(chosen).0,
        out.allows(ReplanAction::SetBenchmark),
        |ui| {
            for level in Steadiness::ALL {
                let (title, about) = title_and_about(level);
                if ui.selectable_label(level == chosen, title).on_hover_text(about).clicked() {
                    out.send(Command::Steadiness(level));
                }
            }
        },
    );
    levels.on_hover_text(text!("toolbar-steadiness-hint", about = title_and_about(chosen).1));
}
