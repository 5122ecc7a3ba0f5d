//! Starting, following and stopping a search.

use std::time::Duration;

use egui::Context;

use crate::app::App;
use crate::app::action::{RosterAction, Tab};
use crate::app::side::{Question, Side};
use crate::document::{Aim, Edit, Ending, Plan};
use crate::solve;
use crate::solve::Steadiness;

/// How often the grid follows a search. Drawing more often would take time from the search.
pub(super) const REFRESH: Duration = Duration::from_millis(80);

impl App {
    pub(super) fn roster_action(&mut self, ctx: &Context, action: RosterAction) {
        let Some(desk) = &mut self.desk else { return };
        match action {
            RosterAction::Make => self.search(Aim::Best),
            RosterAction::Method => desk.toggle(Side::Method),
            RosterAction::WhyNoRoster => {
                let question = Question::why_no_roster(desk.document.sheet());
                (desk.tab, desk.side) = (Tab::Roster, Some(Side::Question(Box::new(question))));
            }
            RosterAction::Stop => desk.document.stop(),
            RosterAction::StartByHand => self.edit(ctx, &Edit::StartByHand, None),
            RosterAction::Clear => self.edit(ctx, &Edit::ClearRoster, None),
        }
    }

    pub(super) fn search(&mut self, aim: Aim) {
        let (Some(desk), settings) = (&mut self.desk, &self.settings) else { return };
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
            Some(Ending::Unchanged(aim)) => self.notice.tell(ctx, say_unchanged(&aim).to_owned()),
            Some(Ending::Broken) => {
                let advice = match solve::FAMILIES[0].has(self.settings.solver()) {
                    true => "More time may help.",
                    false => "Try the Automatic method.",
                };
                let text =
                    format!("This method found no roster that keeps every must-rule. {advice}");
                self.notice.tell(ctx, text);
            }
            Some(Ending::Declined(reason)) => {
                self.report("This method cannot take on this ward", reason)
            }
            Some(Ending::Failed(reason)) => self.report(
                "The method stopped unexpectedly",
                format!(
                    "Your ward is unharmed, and keeps the best roster found until then. Try again, \
                     or choose another method.\n\nThe cause: {reason}"
                ),
            ),
        }
    }
}

fn say_unchanged(aim: &Aim) -> &'static str {
    match aim {
        Aim::Best | Aim::Improve(Steadiness::Free) | Aim::ImproveOnly(Steadiness::Free, _) => {
            "No better roster was found, so this one stays."
        }
        Aim::Improve(_) | Aim::ImproveOnly(..) => {
            "Nothing was found that is worth a change. To allow more changes, choose \"Best roster\" in the toolbar."
        }
        Aim::Different => "No different roster was found that is nearly as good.",
    }
}
