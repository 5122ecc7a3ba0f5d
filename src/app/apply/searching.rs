//! Starting, following and stopping a search.

use egui::Context;

use super::REFRESH;
use crate::app::App;
use crate::app::action::{RosterAction, Tab};
use crate::app::side::{Question, Side};
use crate::document::{Aim, Edit, Ending, Plan};
use crate::solve;
use crate::solve::Steadiness;
use crate::text::{Text, text};

impl App {
    pub(super) fn roster_action(&mut self, ctx: &Context, action: RosterAction) {
        let Some(desk) = &mut self.desk else { return };
        match action {
            RosterAction::Make => self.search(Aim::Best),
            RosterAction::Method => desk.toggle(Side::Method),
            RosterAction::WhyNoRoster => {
                let question = Question::why_no_roster(desk.document.sheet());
                desk.tab = Tab::Roster;
                desk.side = Some(Side::Question(Box::new(question)));
            }
            RosterAction::Stop => desk.document.stop(),
            RosterAction::StartByHand => self.edit(ctx, &Edit::StartByHand, None),
            RosterAction::Clear => self.edit(ctx, &Edit::ClearRoster, None),
        }
    }

    pub(super) fn search(&mut self, aim: Aim) {
        let Some(desk) = &mut self.desk else { return };
        let settings = &self.settings;
        let plan = Plan::new(settings.solver(), settings.time());
        // Two searches at once would each have half of the machine.
        desk.held.iter_mut().for_each(|held| held.contest.stop());
        if plan.solver.tracks_fitness() {
            desk.side = Some(Side::Method);
        }
        desk.side.take_if(|side| {
            matches!(side, Side::Partners(_) | Side::Sickness(_) | Side::Question(_))
        });
        desk.grid.cancel_swap();
        let parameters = settings.parameters_of(plan.solver);
        desk.document.start(Plan { aim, parameters, seed: settings.seed, ..plan });
    }

    pub(in crate::app) fn follow_search(&mut self, ctx: &Context) {
        let Some(desk) = &mut self.desk else { return };
        match desk.document.poll() {
            None if desk.document.progress().is_some() => ctx.request_repaint_after(REFRESH),
            None | Some(Ending::Changed) => {}
            Some(Ending::Unchanged(aim)) => self.notice.tell(ctx, say_unchanged(&aim)),
            Some(Ending::Broken) => {
                let advice = match solve::FAMILIES[0].has(self.settings.solver()) {
                    true => text!("window-try-longer"),
                    false => text!("window-try-automatic"),
                };
                let ending = text!("window-search-broke-musts");
                self.notice.tell(ctx, Text::sentences([ending, advice]));
            }
            Some(Ending::Declined(reason)) => self.report(text!("window-search-declined"), reason),
            Some(Ending::Failed(reason)) => self.report(
                text!("window-search-failed"),
                text!("window-search-failed-reason", reason),
            ),
        }
    }
}

fn say_unchanged(aim: &Aim) -> Text {
    match aim {
        Aim::Best | Aim::Improve(Steadiness::Free) | Aim::ImproveOnly(Steadiness::Free, _) => {
            text!("window-nothing-better")
        }
        Aim::Improve(_) | Aim::ImproveOnly(..) => {
            text!("window-nothing-worth-a-change")
        }
        Aim::Different => text!("window-nothing-different"),
    }
}
