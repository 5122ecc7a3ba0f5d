//! Starting, following and stopping a search.

use std::time::Duration;

use egui::Context;

use crate::advice::Steadiness;
use crate::app::App;
use crate::app::action::{RosterAction, Tab};
use crate::app::side::{Question, Side};
use crate::document::{Aim, Edit, Ending, Plan};

/// How often the grid follows a search. Drawing more often would take time from the search.
const REFRESH: Duration = Duration::from_millis(80);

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
        let plan =
            Plan::new(settings.solver(), Duration::from_secs(settings.seconds.max(1).into()));
        if plan.solver.tracks_fitness() {
            desk.side = Some(Side::Method);
        }
        desk.side.take_if(|side| {
            matches!(side, Side::Partners(_) | Side::Sickness(_) | Side::Question(_))
        });
        desk.grid.cancel_swap();
        desk.document.start(Plan { aim, parameters: settings.chosen_parameters(), ..plan });
    }

    pub(in crate::app) fn follow_search(&mut self, ctx: &Context) {
        let Some(desk) = &mut self.desk else { return };
        match desk.document.poll() {
            None if desk.document.progress().is_some() => ctx.request_repaint_after(REFRESH),
            None | Some(Ending::Changed) => {}
            Some(Ending::Unchanged(aim)) => self.notice.tell(ctx, say_unchanged(&aim).to_owned()),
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
