//! Giving a cell times or hours of its own.

use egui::Ui;

use crate::app::outbox::Outbox;
use crate::app::theme::{self, Palette};
use crate::app::{form, widgets};
use crate::document::{Edit, ScoredWard};
use crate::text::{Text, say, text};
use crate::ward::cells::set_own_hours;
use crate::ward::{Cell, Clock, Code, Minutes, OwnHours, Shift, ShiftKind, Times, Timesheet, Ward};

pub struct OwnHoursForm {
    /// The cell that the form speaks of comes first. The others have the same code.
    cells: Vec<Cell>,
    code: Code,
    own: OwnHours,
    is_new: bool,
}

impl OwnHoursForm {
    /// None if none of the cells holds a shift or an absence.
    pub fn new(scored: &ScoredWard, cursor: Cell, mut cells: Vec<Cell>) -> Option<Self> {
        let ward = &scored.ward;
        cells.sort_by_key(|&cell| cell != cursor);
        let code = cells
            .iter()
            .map(|&cell| scored.roster[cell])
            .find(|&code| ward.shift(code).is_some())?;
        cells.retain(|&cell| scored.roster[cell] == code);
        let own = ward.own_hours(cells[0], code).unwrap_or_default();
        Some(Self {
            own: OwnHours { times: ward.times(cells[0], code), ..own },
            cells,
            code,
            is_new: true,
        })
    }

    pub fn show(&mut self, ui: &mut Ui, ward: &Ward, out: &mut Outbox) -> bool {
        let Some(shift) = ward.shift(self.code) else { return true };
        let cell = self.cells[0];
        ui.heading(text!("action-own-hours"));
        ui.weak(match self.cells.len() {
            1 => text!(
                "own-hours-of-cell",
                who = say::nurse(ward, cell.nurse),
                when = say::day(ward, cell.day),
                shift = shift.title()
            ),
            count => text!("own-hours-of-cells", count, shift = shift.title()),
        });
        // What the cell counts with nothing of its own.
        let mut plain = ward.clone();
        set_own_hours(&mut plain, &[cell], &OwnHours::default());
        let timesheet = Timesheet::of(&plain);
        super::body(ui, |ui| {
            self.times(ui);
            self.hours(ui, ward, &timesheet);
            if shift.kind.is_working() {
                self.absence(ui, ward, shift, &timesheet);
            }
        });
        let mut after = ward.clone();
        let edit = Edit::OwnHours(self.cells.clone(), self.own.clone());
        set_own_hours(&mut after, &self.cells, &self.own);
        let fault = after.validate().err();
        match &fault {
            Some(error) => ui.colored_label(Palette::of(ui).must, say::fault(error)),
            None => ui.label(theme::strong(text!(
                "own-hours-total",
                hours = say::duration(timesheet.with_own_hours(cell, self.code, &self.own).total()),
                usual = say::duration(timesheet.hours(cell, self.code).total())
            ))),
        };
        widgets::footer(ui, |ui| {
            let keep = ui
                .add_enabled_ui(fault.is_none(), |ui| super::confirm(ui, text!("own-hours-keep")))
                .inner;
            let cancel = ui.button(text!("window-cancel")).clicked();
            let has_own = self.cells.iter().any(|&cell| ward.own_hours(cell, self.code).is_some());
            let reset = has_own && ui.button(text!("own-hours-reset")).clicked();
            if keep {
                out.edit(edit);
            } else if reset {
                out.edit(Edit::OwnHours(self.cells.clone(), OwnHours::default()));
            }
            keep || cancel || reset
        })
    }

    /// The last end has the focus at first, since it is what most often differs.
    fn times(&mut self, ui: &mut Ui) {
        let Some(Times { first, second }) = &mut self.own.times else { return };
        let is_split = second.is_some();
        let takes_focus = !ui.is_sizing_pass() && std::mem::take(&mut self.is_new);
        let part = |ui: &mut Ui,
                    sentence: Text,
                    names: [Text; 2],
                    (start, end): &mut (Clock, Clock),
                    is_last: bool| {
            form::fill_in(ui, &sentence, |ui, blank| {
                if blank == "start" {
                    return form::clock(ui, &names[0], start);
                }
                if takes_focus && is_last {
                    form::focus_next_field(ui);
                }
                form::clock(ui, &names[1], end)
            });
        };
        part(
            ui,
            text!("own-hours-times-are"),
            [text!("form-start"), text!("form-end")],
            first,
            !is_split,
        );
        if let Some(second) = second {
            let names = [text!("form-second-start"), text!("form-second-end")];
            part(ui, text!("own-hours-second-part-is"), names, second, true);
        }
    }

    fn hours(&mut self, ui: &mut Ui, ward: &Ward, timesheet: &Timesheet<'_>) {
        let by_times = OwnHours { times: self.own.times, ..OwnHours::default() };
        let usual =
            Minutes(timesheet.with_own_hours(self.cells[0], self.code, &by_times).total() as i32);
        let sentence = if ward.is_absence(self.code) {
            text!("own-hours-credited-are")
        } else {
            text!("own-hours-paid-are")
        };
        form::fill_in(ui, &sentence, |ui, _| {
            if !ui.is_sizing_pass() && std::mem::take(&mut self.is_new) {
                form::focus_next_field(ui);
            }
            form::hours_or(ui, text!("setup-paid-hours"), &mut self.own.paid, usual)
        });
    }

    /// Leave or sickness for part of the day.
    fn absence(&mut self, ui: &mut Ui, ward: &Ward, shift: &Shift, timesheet: &Timesheet<'_>) {
        let absences = || ward.shifts.iter().filter(|it| !it.kind.is_working());
        if absences().next().is_none() {
            return;
        }
        let worked = OwnHours { absence: None, ..self.own.clone() };
        let missing = shift.paid().get()
            - timesheet.with_own_hours(self.cells[0], self.code, &worked).total();
        let absence = &mut self.own.absence;
        let sentence = if absence.is_some() {
            text!("own-hours-absence-is")
        } else {
            text!("own-hours-no-absence-is")
        };
        form::fill_in(ui, &sentence, |ui, blank| match (blank, &mut *absence) {
            ("hours", Some((_, credit))) => form::hours(ui, text!("own-hours-credit"), credit),
            (_, absence) => {
                let credit = absence.as_ref().map_or(Minutes(missing.max(0) as i32), |it| it.1);
                let codes =
                    absences().map(|it| (Some((it.code.clone(), credit)), it.title().into()));
                let options = [(None, text!("own-hours-no-absence"))].into_iter().chain(codes);
                form::pick(ui, text!("own-hours-absence"), absence, options)
            }
        });
        let Some(leave) = absences().find(|it| it.kind == ShiftKind::Leave) else { return };
        form::sentence(ui, |ui| {
            for (label, works_first) in [
                (text!("own-hours-leave-first-half"), false),
                (text!("own-hours-leave-second-half"), true),
            ] {
                if ui.button(label).clicked() {
                    self.own = OwnHours::half_day(shift, leave, works_first);
                }
            }
        });
    }
}
