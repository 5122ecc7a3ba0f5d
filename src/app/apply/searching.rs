//! Starting, following and stopping a search.

use std::time::Duration;

use egui::Context;

use crate::app::App;
use crate::app::action::RosterAction;
use crate::document::{Edit, Ending, Plan};

/// How often the grid follows a search. Drawing more often would take time from the search.
const REFRESH: Duration = Duration::from_millis(80);

impl App {
    pub(super) fn roster_action(&mut self, ctx: &Context, action: RosterAction) {
        let Some(desk) = &mut self.desk else { return };
        match action {
            RosterAction::Make => desk.document.start(Plan::new(
                self.settings.solver(),
                Duration::from_secs(self.settings.seconds.max(1).into()),
            )),
            RosterAction::Stop => desk.document.stop(),
            RosterAction::StartByHand => self.edit(ctx, &Edit::StartByHand, None),
            RosterAction::Clear => self.edit(ctx, &Edit::ClearRoster, None),
        }
    }

    pub(in crate::app) fn follow_search(&mut self, ctx: &Context) {
        let Some(desk) = &mut self.desk else { return };
        match desk.document.poll() {
            None if desk.document.progress().is_some() => ctx.request_repaint_after(REFRESH),
            None | Some(Ending::Finished { improved: true }) => {}
            Some(Ending::Finished { improved: false }) => {
                self.notice.tell(ctx, "No better roster was found, so this one stays.".to_owned());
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
