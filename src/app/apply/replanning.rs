//! The second phase: the benchmark day, swaps, absences, re-optimising and versions.

use egui::Context;

use crate::app::App;
use crate::app::action::ReplanAction;
use crate::app::desk::Desk;
use crate::app::dialogs::Dialog;
use crate::app::side::{Partners, Question, Side};
use crate::assist::Swap;
use crate::document::{Aim, Edit};

impl App {
    pub(super) fn replan_action(&mut self, ctx: &Context, action: ReplanAction) {
        let (Some(desk), steadiness) = (&mut self.desk, self.settings.steadiness) else { return };
        let selection = &desk.grid.selection;
        let mut refusal = None;
        match action {
            ReplanAction::SetBenchmark => {
                let day = *selection.active.days().end();
                self.edit(ctx, &Edit::Benchmark(Some(day)), None);
            }
            ReplanAction::ClearBenchmark => self.edit(ctx, &Edit::Benchmark(None), None),
            ReplanAction::Swap => refusal = desk.grid.begin_swap().err(),
            ReplanAction::Partners => refusal = find_partners(desk).err(),
            ReplanAction::Sick => {
                let (sheet, cells) = (desk.document.sheet(), selection.cells());
                if cells.iter().any(|&cell| sheet.ward.ward_shifts().contains(sheet.roster[cell])) {
                    self.edit(ctx, &Edit::Absent(cells), None);
                } else {
                    refusal = Some(
                        "Select the shifts that will be missed, then press this again.".to_owned(),
                    );
                }
            }
            ReplanAction::WhyNot => {
                desk.side = Some(Side::Question(Box::new(Question::why_not(
                    desk.document.sheet(),
                    selection.cells(),
                ))));
            }
            ReplanAction::Reoptimise => self.search(Aim::Improve(steadiness)),
            ReplanAction::ReoptimiseSelection => {
                let cells = selection.cells().into_iter().collect();
                self.search(Aim::ImproveOnly(steadiness, cells));
            }
            ReplanAction::Different => self.search(Aim::Different),
            ReplanAction::Keep => desk.document.keep_result(),
            ReplanAction::Discard => {
                let discarded = desk.document.discard_result();
                self.report_flaw(discarded.err());
            }
            ReplanAction::Review => desk.toggle(Side::Review),
            ReplanAction::Versions => desk.toggle(Side::Versions(Box::default())),
        }
        refusal.into_iter().for_each(|refusal| self.notice.tell(ctx, refusal));
    }

    pub(super) fn swap(&mut self, ctx: &Context, swap: Swap) {
        let Some(sheet) = self.desk.as_ref().map(|desk| desk.document.sheet()) else { return };
        let weighed = match swap.weigh(&sheet.ward, &sheet.model, &sheet.roster) {
            Ok(weighed) => weighed,
            Err(reason) => return self.notice.tell(ctx, reason.say(&sheet.ward).to_string()),
        };
        // She knows that the cells which she picked up are pinned, but perhaps not the others.
        let mut changed =
            weighed.swap.pairs().into_iter().filter(|&[a, b]| sheet.roster[a] != sheet.roster[b]);
        let pinned =
            changed.find(|&[_, other]| sheet.marks.at(other).pinned).map(|[_, other]| other);
        if pinned.is_some() || weighed.difference.breaks_a_must() {
            self.dialogs.push(Dialog::Swap(Box::new(weighed), pinned));
        } else {
            self.edit(ctx, &Edit::Swap(weighed.codes), None);
        }
    }
}

fn find_partners(desk: &mut Desk) -> Result<(), String> {
    let [(nurse, days)] = &desk.grid.selection.runs()[..] else {
        return Err("Select one nurse's shift, or a run of her days.".to_owned());
    };
    desk.side = Some(Side::Partners(Partners::of(desk.document.sheet(), *nurse, days.clone())?));
    Ok(())
}
