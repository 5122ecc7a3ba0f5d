//! Starting, following and stopping a search.

use egui::Context;

use super::REFRESH;
use crate::app::App;
use crate::app::action::{RosterAction, Tab};
use crate::app::side_panel::{SidePanel, WhyPanel};
use crate::document::{Edit, SearchEnd, SearchGoal, SearchPlan};
use crate::solve;
use crate::solve::Steadiness;
use crate::text::{Text, text};

impl App {
    pub(super) fn roster_action(&mut self, ctx: &Context, action: RosterAction) {
        let Some(workspace) = &mut self.workspace else { return };
        match action {
            RosterAction::Make => self.search(SearchGoal::Best),
            RosterAction::Method => workspace.toggle(SidePanel::Method),
            RosterAction::WhyNoRoster => {
                let question = WhyPanel::why_no_roster(workspace.document.scored());
                workspace.tab = Tab::Roster;
                workspace.side_panel = Some(SidePanel::Why(Box::new(question)));
            }
            RosterAction::Stop => workspace.document.stop(),
            RosterAction::StartByHand => self.edit(ctx, &Edit::StartByHand, None),
            RosterAction::Clear => self.edit(ctx, &Edit::ClearRoster, None),
        }
    }

    pub(super) fn search(&mut self, goal: SearchGoal) {
        let Some(workspace) = &mut self.workspace else { return };
        let settings = &self.settings;
        let plan = SearchPlan::new(settings.solver(), settings.time());
        // Two searches at once would each have half of the machine.
        workspace
            .method_comparison
            .iter_mut()
            .for_each(|method_comparison| method_comparison.contest.stop());
        if plan.solver.tracks_fitness() {
            workspace.side_panel = Some(SidePanel::Method);
        }
        workspace.side_panel.take_if(|side_panel| {
            matches!(side_panel, SidePanel::Partners(_) | SidePanel::Absence(_) | SidePanel::Why(_))
        });
        workspace.grid.cancel_swap();
        let parameters = settings.parameters_of(plan.solver);
        workspace.document.start(SearchPlan { goal, parameters, seed: settings.seed, ..plan });
    }

    pub(in crate::app) fn poll_search(&mut self, ctx: &Context) {
        let Some(workspace) = &mut self.workspace else { return };
        match workspace.document.poll() {
            None if workspace.document.progress().is_some() => ctx.request_repaint_after(REFRESH),
            None | Some(SearchEnd::Changed) => {}
            Some(SearchEnd::Unchanged(goal)) => self.notice.post(ctx, say_unchanged(&goal)),
            Some(SearchEnd::Broken) => {
                let advice = match solve::FAMILIES[0].has(self.settings.solver()) {
                    true => text!("window-try-longer"),
                    false => text!("window-try-automatic"),
                };
                let ending = text!("window-search-broke-musts");
                self.notice.post(ctx, Text::sentences([ending, advice]));
            }
            Some(SearchEnd::Declined(reason)) => {
                self.report(text!("window-search-declined"), reason)
            }
            Some(SearchEnd::Failed(reason)) => self.report(
                text!("window-search-failed"),
                text!("window-search-failed-reason", reason),
            ),
        }
    }
}

fn say_unchanged(goal: &SearchGoal) -> Text {
    match goal {
        SearchGoal::Best
        | SearchGoal::Improve(Steadiness::Free)
        | SearchGoal::ImproveOnly(Steadiness::Free, _) => {
            text!("window-nothing-better")
        }
        SearchGoal::Improve(_) | SearchGoal::ImproveOnly(..) => {
            text!("window-nothing-worth-a-change")
        }
        SearchGoal::Different => text!("window-nothing-different"),
    }
}
