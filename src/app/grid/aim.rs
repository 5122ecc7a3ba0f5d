//! A swap that she is still aiming, by drag, by pointer or by keys.

use std::ops::Range;

use egui::{Id, Key, Popup, PopupKind, Rect, RectAlign, Ui};

use super::geometry::{Geometry, Place};
use super::{Grid, last_cell};
use crate::app::command::Command;
use crate::app::difference;
use crate::app::outbox::Outbox;
use crate::app::theme::{self, space};
use crate::assist::{Swap, Weighed};
use crate::document::Sheet;
use crate::ward::{Cell, Day};

const CARD_WIDTH: f32 = 330.0;
const PROBLEMS_TOLD: usize = 5;

pub struct Aim {
    nurse: usize,
    days: Range<Day>,
    /// The cell by which it is dragged, if it is.
    pub grip: Option<Cell>,
    /// Where its first day would go.
    target: Cell,
    /// The swap at a target, on a revision of the sheet.
    weighed: Option<(Cell, u64, Result<Weighed, String>)>,
}

impl Aim {
    pub fn new(nurse: usize, days: Range<Day>, grip: Option<Cell>) -> Self {
        Self { nurse, target: Cell { nurse, day: days.start }, days, grip, weighed: None }
    }

    pub fn point_at(&mut self, cell: Cell) {
        let held = self.grip.map_or(0, |grip| grip.day - self.days.start);
        let day = if cell.nurse == self.nurse { (cell.day - held).max(0) } else { self.days.start };
        self.target = Cell { day, ..cell };
    }

    /// None while it has not moved.
    pub fn swap(&self) -> Option<Swap> {
        let has_moved = self.target != Cell { nurse: self.nurse, day: self.days.start };
        has_moved.then(|| Swap::towards(self.nurse, self.days.clone(), self.target))
    }

    pub fn weighed(&self) -> Option<&Weighed> {
        self.weighed.as_ref()?.2.as_ref().ok()
    }

    pub fn weigh(&mut self, sheet: &Sheet) {
        if !matches!(self.weighed, Some((target, revision, _)) if (target, revision) == (self.target, sheet.revision))
        {
            let weighed =
                self.swap().map(|swap| swap.weigh(&sheet.ward, &sheet.model, &sheet.roster));
            let weighed =
                weighed.map(|it| it.map_err(|reason| reason.say(&sheet.ward).to_string()));
            self.weighed = weighed.map(|weighed| (self.target, sheet.revision, weighed));
        }
    }

    /// Where its days are, and where they would go.
    pub fn rects(&self, geometry: &Geometry) -> [Rect; 2] {
        let source = Cell { nurse: self.nurse, day: self.days.start };
        let run = |first: Cell| first.day..first.day + self.days.len() as Day;
        [source, self.target]
            .map(|first| Rect::from_x_y_ranges(geometry.xs(run(first)), geometry.y(first.nurse)))
    }

    /// The card that says what the swap would do.
    pub fn card(&self, ui: &Ui, sheet: &Sheet, geometry: &Geometry) {
        let [source, target] = self.rects(geometry);
        // It keeps clear of the way along which she is moving.
        let sides = if source.top() == target.top() && source != target {
            [
                RectAlign::BOTTOM_START,
                RectAlign::TOP_START,
                RectAlign::BOTTOM_END,
                RectAlign::TOP_END,
            ]
        } else {
            [
                RectAlign::RIGHT_START,
                RectAlign::RIGHT_END,
                RectAlign::LEFT_START,
                RectAlign::LEFT_END,
            ]
        };
        let card = Popup::new(Id::unique("swap card"), ui.ctx().clone(), target, ui.layer_id());
        let card = card.kind(PopupKind::Tooltip).interactable(false).gap(space::L);
        card.align(sides[0]).align_alternatives(&sides).show(|ui| {
            ui.set_width(CARD_WIDTH);
            ui.spacing_mut().item_spacing.y = space::S;
            match &self.weighed {
                None => drop(ui.label("Swap with another nurse, or with another day in this row.")),
                Some((_, _, Err(reason))) => drop(ui.label(reason)),
                Some((_, _, Ok(weighed))) => {
                    ui.label(theme::strong(format!("Swap {}", weighed.swap.say(&sheet.ward))));
                    difference::headline(ui, &weighed.difference);
                    difference::lists(ui, &sheet.ward, &weighed.difference, PROBLEMS_TOLD);
                }
            }
            let how = match self.grip {
                None => "Click, or use the arrows and Enter.",
                Some(_) if self.weighed().is_some() => "Let go to swap.",
                Some(_) => "Drag on.",
            };
            ui.label(egui::RichText::new(format!("{how} Esc cancels.")).small().weak());
        });
    }
}

impl Grid {
    /// Starts a swap from the selection. Where that names both sides, it is aimed already.
    pub fn begin_swap(&mut self) -> Result<(), String> {
        let runs = self.selection.runs();
        let (nurse, days) = runs[0].clone();
        let target = match &runs[1..] {
            [] => Cell { nurse, day: days.start },
            [(other, same)] if *same == days || (*other == nurse && same.len() == days.len()) => {
                Cell { nurse: *other, day: same.start }
            }
            _ => {
                return Err(
                    "To swap, select one nurse's day or run of days, or the two that trade."
                        .to_owned(),
                );
            }
        };
        self.aim = Some(Aim { target, ..Aim::new(nurse, days, None) });
        self.reveal = vec![Place::Cell(target)];
        Ok(())
    }

    pub fn cancel_swap(&mut self) {
        self.aim = None;
    }

    pub(super) fn finish_swap(&mut self, out: &mut Outbox) {
        let swap = self.aim.take().and_then(|aim| aim.swap());
        swap.into_iter().for_each(|swap| out.send(Command::Swap(swap)));
    }

    pub(super) fn steer_swap(&mut self, key: Key, sheet: &Sheet, out: &mut Outbox) {
        let (Some(aim), last) = (&mut self.aim, last_cell(sheet)) else { return };
        let (Cell { nurse, day }, first) = (aim.target, aim.days.start);
        aim.target = match key {
            Key::ArrowUp => Cell { nurse: nurse.saturating_sub(1), day: first },
            Key::ArrowDown => Cell { nurse: (nurse + 1).min(last.nurse), day: first },
            Key::ArrowLeft => Cell { nurse: aim.nurse, day: (day - 1).max(0) },
            Key::ArrowRight => Cell { nurse: aim.nurse, day: (day + 1).min(last.day) },
            Key::Enter => return self.finish_swap(out),
            Key::Escape => return self.cancel_swap(),
            _ => return,
        };
        self.reveal = vec![Place::Cell(aim.target)];
    }
}
