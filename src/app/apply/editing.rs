//! Edits to the selection, the clipboard, undo and redo.

use egui::{Context, ViewportCommand};

use crate::app::App;
use crate::app::action::EditAction;
use crate::app::dialogs::{Dialog, NoteForm, OwnHoursForm, RequestForm};
use crate::app::side_panel::{AbsencePanel, SidePanel};
use crate::document::{Edit, Gesture, RequestTemplate, ScoredWard, clipboard};
use crate::text::{Text, text};
use crate::ward::{Cell, Code, ValidationError, Ward};

impl App {
    pub(super) fn edit_action(&mut self, ctx: &Context, action: EditAction) {
        let Some(workspace) = &mut self.workspace else { return };
        let scored = workspace.document.scored();
        let selection = &workspace.grid.selection;
        let cells = selection.cells();
        let cursor = selection.cursor();
        let edit = match action {
            EditAction::Undo => {
                let issue = |scored: &ScoredWard| scored.ward.published.as_ref().map(|it| it.issue);
                let before = issue(scored);
                let undone = workspace.document.undo();
                if issue(workspace.document.scored()) < before {
                    let text = text!("window-publishing-undone");
                    self.notice.post(ctx, text);
                }
                return self.report_flaw(undone.err());
            }
            EditAction::Redo => {
                let redone = workspace.document.redo();
                return self.report_flaw(redone.err());
            }
            EditAction::Copy => return ctx.copy_text(clipboard::copy(scored, selection.active)),
            EditAction::Cut => {
                ctx.copy_text(clipboard::copy(scored, selection.active));
                Edit::Clear(selection.active.cells().collect())
            }
            EditAction::Paste => return ctx.send_viewport_cmd(ViewportCommand::RequestPaste),
            EditAction::Clear => Edit::Clear(cells),
            EditAction::SelectAll => return workspace.grid.select_all(scored),
            EditAction::Pin => Edit::Pin(cells),
            EditAction::Unpin => Edit::Unpin(cells),
            EditAction::RequestDayOff => Edit::Request(cells, RequestTemplate::default()),
            EditAction::Request => {
                return self.dialogs.push(Dialog::Request(RequestForm::new(cells)));
            }
            EditAction::WithdrawRequests => Edit::WithdrawRequests(cells),
            EditAction::OwnHours => {
                return match OwnHoursForm::new(scored, cursor, cells) {
                    Some(form) => self.dialogs.push(Dialog::OwnHours(form)),
                    None => self.notice.post(ctx, text!("own-hours-select-a-shift")),
                };
            }
            EditAction::Note | EditAction::DayNote => {
                let nurse = (action == EditAction::Note).then_some(cursor.nurse);
                return self.dialogs.push(Dialog::Note(NoteForm::new(
                    &scored.ward,
                    nurse,
                    cursor.day,
                )));
            }
        };
        self.edit(ctx, &edit, None);
    }

    pub(super) fn edit(&mut self, ctx: &Context, edit: &Edit, gesture: Option<Gesture>) {
        let Some(workspace) = &mut self.workspace else { return };
        if workspace.version_shown().is_some() && !matches!(edit, Edit::GoBack(_)) {
            self.notice.post(ctx, text!("window-version-read-only"));
        } else if workspace.frozen_edits_allowed_for
            != workspace.document.scored().ward.benchmark_day
            && workspace.document.rewrites_the_past(edit)
        {
            self.dialogs.push(Dialog::Frozen { edit: edit.clone(), always: false });
        } else {
            self.make_edit(ctx, edit, gesture);
        }
    }

    /// Commits a draft from the set-up views. An invalid one stays in its view, which shows the
    /// error.
    pub(super) fn try_draft(&mut self, ward: Box<Ward>, title: Text, gesture: Option<Gesture>) {
        if let Some(workspace) = &mut self.workspace {
            workspace.setup.error =
                workspace.document.apply(&Edit::Replace(ward, title), gesture).err();
        }
    }

    pub(super) fn edit_frozen(&mut self, ctx: &Context, edit: &Edit, always: bool) {
        if let Some(workspace) = self.workspace.as_mut().filter(|_| always) {
            workspace.frozen_edits_allowed_for = workspace.document.scored().ward.benchmark_day;
        }
        self.make_edit(ctx, edit, None);
    }

    fn make_edit(&mut self, ctx: &Context, edit: &Edit, gesture: Option<Gesture>) {
        let Some(workspace) = &mut self.workspace else { return };
        let before = workspace.document.scored().roster.clone();
        let was_in_review = workspace.document.search_summary().review.is_some();
        let applied = workspace.document.apply(edit, gesture);
        if !workspace.was_told_about_pins
            && applied.is_ok()
            && leaves_cells_unpinned(edit, workspace.document.scored())
        {
            workspace.was_told_about_pins = true;
            let text = text!("window-not-pinned");
            self.notice.post(ctx, text);
        }
        if was_in_review && workspace.document.search_summary().review.is_none() {
            self.notice.post(ctx, text!("window-review-kept"));
        }
        if let (Ok(_), Edit::Absent(cells)) = (&applied, edit) {
            workspace.side_panel = Some(SidePanel::Absence(Box::new(AbsencePanel::new(
                workspace.document.scored(),
                before,
                cells,
            ))));
        }
        match applied {
            Ok(remark) => remark.into_iter().for_each(|remark| self.notice.post(ctx, remark)),
            Err(error) => self.report_flaw(Some(error)),
        }
    }

    pub(super) fn enter(&mut self, ctx: &Context, code: Code) {
        let cells = self.workspace.iter().flat_map(|workspace| workspace.grid.selection.cells());
        let edit = Edit::Fill(cells.map(|cell| (cell, code)).collect());
        if self.document().is_some_and(|document| !document.scored().ward.nurses.is_empty()) {
            self.edit(ctx, &edit, None);
        }
    }

    pub(super) fn paste(&mut self, ctx: &Context, text: &str) {
        let Some(workspace) = &self.workspace else { return };
        match clipboard::paste(
            &workspace.document.scored().ward,
            text,
            workspace.grid.selection.active,
        ) {
            Ok(codes) => self.edit(ctx, &Edit::Fill(codes), None),
            Err(message) => self.notice.post(ctx, message),
        }
    }

    pub(super) fn report_flaw(&mut self, error: Option<ValidationError>) {
        error.into_iter().for_each(|error| self.report(text!("window-edit-failed"), error));
    }
}

/// Whether the edit filled a cell that is neither pinned nor frozen, so that a search may change
/// it.
fn leaves_cells_unpinned(edit: &Edit, scored: &ScoredWard) -> bool {
    let is_free =
        |cell: Cell| cell.day >= scored.ward.frozen_days() && !scored.marks.at(cell).pinned;
    matches!(edit, Edit::Fill(codes) if codes.iter().any(|&(cell, _)| is_free(cell)))
}
