//! Re-planning: the benchmark day, swaps, absences, re-optimising and versions.

use egui::Context;

use crate::app::App;
use crate::app::action::ReplanAction;
use crate::app::dialogs::Dialog;
use crate::app::side_panel::{PartnersPanel, SidePanel, WhyPanel};
use crate::app::workspace::Workspace;
use crate::assist::Swap;
use crate::document::{Edit, SearchGoal};
use crate::text::{Text, text};

impl App {
    pub(super) fn replan_action(&mut self, ctx: &Context, action: ReplanAction) {
        let Some(workspace) = &mut self.workspace else { return };
        let steadiness = self.settings.steadiness;
        let selection = &workspace.grid.selection;
        let mut refusal = None;
        match action {
            ReplanAction::SetBenchmark => {
                let day = *selection.active.days().end();
                self.edit(ctx, &Edit::Benchmark(Some(day)), None);
            }
            ReplanAction::ClearBenchmark => self.edit(ctx, &Edit::Benchmark(None), None),
            ReplanAction::Swap => refusal = workspace.grid.begin_swap().err(),
            ReplanAction::Partners => refusal = find_partners(workspace).err(),
            ReplanAction::Sick => {
                let scored = workspace.document.scored();
                let cells = selection.cells();
                if cells.iter().any(|&cell| scored.ward.ward_shifts().contains(scored.roster[cell]))
                {
                    self.edit(ctx, &Edit::Absent(cells), None);
                } else {
                    refusal = Some(text!("window-select-missed-shifts"));
                }
            }
            ReplanAction::WhyNot => {
                workspace.side_panel = Some(SidePanel::Why(Box::new(WhyPanel::why_not(
                    workspace.document.scored(),
                    selection.cells(),
                ))));
            }
            ReplanAction::Reoptimise => self.search(SearchGoal::Improve(steadiness)),
            ReplanAction::ReoptimiseSelection => {
                let cells = selection.cells().into_iter().collect();
                self.search(SearchGoal::ImproveOnly(steadiness, cells));
            }
            ReplanAction::Different => self.search(SearchGoal::Different),
            ReplanAction::Keep => workspace.document.keep_result(),
            ReplanAction::Discard => {
                let discarded = workspace.document.discard_result();
                self.report_flaw(discarded.err());
            }
            ReplanAction::Review => workspace.toggle(SidePanel::Review),
            ReplanAction::Versions => workspace.toggle(SidePanel::Versions(Box::default())),
        }
        refusal.into_iter().for_each(|refusal| self.notice.post(ctx, refusal));
    }

    pub(super) fn swap(&mut self, ctx: &Context, swap: Swap) {
        let Some(scored) = self.workspace.as_ref().map(|workspace| workspace.document.scored())
        else {
            return;
        };
        let weighed = match swap.weigh(&scored.ward, &scored.model, &scored.roster) {
            Ok(weighed) => weighed,
            Err(reason) => return self.notice.post(ctx, reason.say(&scored.ward)),
        };
        // The user can see whether the selected cells are pinned, so only the other side's pins
        // need a warning.
        let mut changed =
            weighed.swap.pairs().into_iter().filter(|&[a, b]| scored.roster[a] != scored.roster[b]);
        let pinned =
            changed.find(|&[_, other]| scored.marks.at(other).pinned).map(|[_, other]| other);
        if pinned.is_some() || weighed.difference.breaks_a_must() {
            self.dialogs.push(Dialog::Swap {
                weighed: Box::new(weighed),
                pinned,
                revision: scored.revision,
            });
        } else {
            self.edit(ctx, &Edit::Swap(weighed.codes), None);
        }
    }
}

fn find_partners(workspace: &mut Workspace) -> Result<(), Text> {
    let [(nurse, days)] = &workspace.grid.selection.runs()[..] else {
        return Err(text!("window-select-one-run"));
    };
    workspace.side_panel = Some(SidePanel::Partners(PartnersPanel::of(
        workspace.document.scored(),
        *nurse,
        days.clone(),
    )?));
    Ok(())
}
