//! Making a roster, and re-optimising it after the benchmark day.

use egui::{Button, Ui, vec2};

use super::{divider, list};
use crate::app::action::{ReplanAction, RosterAction};
use crate::app::command::Command;
use crate::app::outbox::Outbox;
use crate::app::theme::{CONTROL_HEIGHT, Icon};
use crate::app::widgets;
use crate::document::{Edit, Settings};
use crate::solve::Steadiness;
use crate::ward::words::counted;
use crate::ward::{Day, Ward};

const SECONDS: [u32; 8] = [2, 5, 10, 30, 60, 180, 600, 1800];

pub fn show(ui: &mut Ui, ward: &Ward, settings: &Settings, is_narrow: bool, out: &mut Outbox) {
    let (action, hint) = if out.allows(RosterAction::Stop) {
        (RosterAction::Stop, "Stop, and keep the best roster so far")
    } else {
        (RosterAction::Make, "Fill every cell that is not pinned or frozen, as well as can be done")
    };
    let entry = crate::app::action::Action::from(action).entry();
    let button =
        widgets::primary(ui, entry.icon, entry.label).min_size(vec2(128.0, CONTROL_HEIGHT));
    out.button(ui, action, button).on_hover_text(hint);
    super::method::show(ui, settings, out);
    out.icon_tool(ui, RosterAction::Method);
    time(ui, settings.seconds, out);
    divider(ui);
    benchmark_day(ui, ward, out);
    let label = if is_narrow { "Re-optimise" } else { "Re-optimise the rest" };
    let again = Button::new((Icon::IMPROVE.text(), label)).wrap_mode(egui::TextWrapMode::Extend);
    out.button(ui, ReplanAction::Reoptimise, again)
        .on_hover_text("Improve the roster after the benchmark day, keeping pins and swaps")
        .on_disabled_hover_text("This improves a roster once there is one");
    steadiness(ui, settings.steadiness, out);
}

fn time(ui: &mut Ui, chosen: u32, out: &mut Outbox) {
    let say = |seconds: u32| match seconds.is_multiple_of(60) {
        true => counted(seconds / 60, "minute"),
        false => counted(seconds, "second"),
    };
    let time = list(ui, "Time", &say(chosen), true, |ui| {
        for seconds in SECONDS {
            if ui.selectable_label(seconds == chosen, say(seconds)).clicked() {
                out.send(Command::Seconds(seconds));
            }
        }
    });
    time.on_hover_text("How long to look for a better roster");
}

fn benchmark_day(ui: &mut Ui, ward: &Ward, out: &mut Outbox) {
    let chosen = Some(ward.frozen_days() - 1).filter(|&day| day >= 0);
    let say = |day: Option<Day>| day.map_or("none".to_owned(), |day| ward.say_day_briefly(day));
    let offer = |day: Option<Day>| {
        if day.is_some() {
            format!("Freeze up to {}", say(day))
        } else {
            "Freeze nothing".to_owned()
        }
    };
    let shown = format!("Benchmark day: {}", say(chosen));
    let days = list(ui, "Benchmark day", &shown, out.allows(ReplanAction::SetBenchmark), |ui| {
        for day in [None].into_iter().chain(ward.period.days().map(Some)) {
            if ui.selectable_label(day == chosen, offer(day)).clicked() {
                out.edit(Edit::Benchmark(day));
            }
        }
    });
    days.on_hover_text(
        "The roster is frozen up to and including this day. You can also click above a date.",
    );
}

fn steadiness(ui: &mut Ui, chosen: Steadiness, out: &mut Outbox) {
    let say = |steadiness: Steadiness| match steadiness {
        Steadiness::Strict => {
            ("Keep what is published", "Changes a cell only to mend a must-rule.")
        }
        Steadiness::Firm => {
            ("Mend what is serious", "Changes a cell only for a gain of more than 20.")
        }
        Steadiness::Light => {
            ("No needless changes", "Changes a cell only for a gain of more than 1.")
        }
        Steadiness::Free => ("Best roster", "Changes whatever makes the roster better."),
    };
    let levels = list(
        ui,
        "How much to change",
        say(chosen).0,
        out.allows(ReplanAction::SetBenchmark),
        |ui| {
            for level in Steadiness::ALL {
                if ui
                    .selectable_label(level == chosen, say(level).0)
                    .on_hover_text(say(level).1)
                    .clicked()
                {
                    out.send(Command::Steadiness(level));
                }
            }
        },
    );
    levels.on_hover_text(format!("How much re-optimising may change. {}", say(chosen).1));
}
