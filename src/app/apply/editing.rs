//! Edits to the selection, the clipboard, undo and redo.

use egui::{Context, ViewportCommand};

use crate::app::App;
use crate::app::action::EditAction;
use crate::app::dialogs::{Dialog, NoteForm, RequestForm};
use crate::app::side::{Sickness, Side};
use crate::document::{Asking, Edit, Gesture, Sheet, clipboard};
use crate::text::{Text, text};
use crate::ward::{Cell, Code, ValidationError, Ward};

impl App {
    pub(super) fn edit_action(&mut self, ctx: &Context, action: EditAction) {
        let Some(desk) = &mut self.desk else { return };
        let (sheet, selection) = (desk.document.sheet(), &desk.grid.selection);
        let (cells, cursor) = (selection.cells(), selection.cursor());
        let edit = match action {
            EditAction::Undo => {
                let issue = |sheet: &Sheet| sheet.ward.published.as_ref().map(|it| it.issue);
                let before = issue(sheet);
                let undone = desk.document.undo();
                if issue(desk.document.sheet()) < before {
                    let text = text!("window-publishing-undone");
                    self.notice.tell(ctx, text);
                }
                return self.report_flaw(undone.err());
            }
            EditAction::Redo => {
                let redone = desk.document.redo();
                return self.report_flaw(redone.err());
            }
            EditAction::Copy => return ctx.copy_text(clipboard::copy(sheet, selection.active)),
            EditAction::Cut => {
                ctx.copy_text(clipboard::copy(sheet, selection.active));
                Edit::Clear(selection.active.cells().collect())
            }
            EditAction::Paste => return ctx.send_viewport_cmd(ViewportCommand::RequestPaste),
            EditAction::Clear => Edit::Clear(cells),
            EditAction::SelectAll => return desk.grid.select_all(sheet),
            EditAction::Pin => Edit::Pin(cells),
            EditAction::Unpin => Edit::Unpin(cells),
            EditAction::RequestDayOff => Edit::Request(cells, Asking::default()),
            EditAction::Request => {
                return self.dialogs.push(Dialog::Request(RequestForm::new(cells)));
            }
            EditAction::WithdrawRequests => Edit::WithdrawRequests(cells),
            EditAction::Note | EditAction::DayNote => {
                let nurse = (action == EditAction::Note).then_some(cursor.nurse);
                return self.dialogs.push(Dialog::Note(NoteForm::new(
                    &sheet.ward,
                    nurse,
                    cursor.day,
                )));
            }
        };
        self.edit(ctx, &edit, None);
    }

    pub(super) fn edit(&mut self, ctx: &Context, edit: &Edit, gesture: Option<Gesture>) {
        let Some(desk) = &mut self.desk else { return };
        if desk.version_shown().is_some() && !matches!(edit, Edit::GoBack(_)) {
            self.notice.tell(ctx, text!("window-version-read-only"));
        } else if desk.recording_up_to != desk.document.sheet().ward.benchmark_day
            && desk.document.rewrites_the_past(edit)
        {
            self.dialogs.push(Dialog::Frozen { edit: edit.clone(), always: false });
        } else {
            self.make_edit(ctx, edit, gesture);
        }
    }

    /// A draft that makes no sense stays in its view, which shows why.
    pub(super) fn try_draft(&mut self, ward: Box<Ward>, title: Text, gesture: Option<Gesture>) {
        if let Some(desk) = &mut self.desk {
            desk.setup.error = desk.document.apply(&Edit::Replace(ward, title), gesture).err();
        }
    }

    pub(super) fn edit_frozen(&mut self, ctx: &Context, edit: &Edit, always: bool) {
        if let Some(desk) = self.desk.as_mut().filter(|_| always) {
            desk.recording_up_to = desk.document.sheet().ward.benchmark_day;
        }
        self.make_edit(ctx, edit, None);
    }

    fn make_edit(&mut self, ctx: &Context, edit: &Edit, gesture: Option<Gesture>) {
        let Some(desk) = &mut self.desk else { return };
        let before = desk.document.sheet().roster.clone();
        let was_in_review = desk.document.findings().review.is_some();
        let applied = desk.document.apply(edit, gesture);
        if !desk.knows_of_pins && applied.is_ok() && is_loose(edit, desk.document.sheet()) {
            desk.knows_of_pins = true;
            let text = text!("window-not-pinned");
            self.notice.tell(ctx, text);
        }
        if was_in_review && desk.document.findings().review.is_none() {
            self.notice.tell(ctx, text!("window-review-kept"));
        }
        if let (Ok(_), Edit::Absent(cells)) = (&applied, edit) {
            desk.side =
                Some(Side::Sickness(Box::new(Sickness::new(desk.document.sheet(), before, cells))));
        }
        match applied {
            Ok(remark) => remark.into_iter().for_each(|remark| self.notice.tell(ctx, remark)),
            Err(error) => self.report_flaw(Some(error)),
        }
    }

    pub(super) fn enter(&mut self, ctx: &Context, code: Code) {
        let cells = self.desk.iter().flat_map(|desk| desk.grid.selection.cells());
        let edit = Edit::Fill(cells.map(|cell| (cell, code)).collect());
        if self.document().is_some_and(|document| !document.sheet().ward.nurses.is_empty()) {
            self.edit(ctx, &edit, None);
        }
    }

    pub(super) fn paste(&mut self, ctx: &Context, text: &str) {
        let Some(desk) = &self.desk else { return };
        match clipboard::paste(&desk.document.sheet().ward, text, desk.grid.selection.active) {
            Ok(codes) => self.edit(ctx, &Edit::Fill(codes), None),
            Err(message) => self.notice.tell(ctx, message),
        }
    }

    pub(super) fn report_flaw(&mut self, error: Option<ValidationError>) {
        error.into_iter().for_each(|error| self.report(text!("window-edit-failed"), error));
    }
}

/// Whether she has typed something that nothing holds in place.
fn is_loose(edit: &Edit, sheet: &Sheet) -> bool {
    let is_free = |cell: Cell| cell.day >= sheet.ward.frozen_days() && !sheet.marks.at(cell).pinned;
    matches!(edit, Edit::Fill(codes) if codes.iter().any(|&(cell, _)| is_free(cell)))
}
