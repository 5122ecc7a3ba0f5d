//! A swap whose target the user is still choosing, by dragging, pointing or with the keys.

use std::ops::Range;

use egui::{Id, Key, Popup, PopupKind, Rect, RectAlign, Ui};

use super::geometry::{Geometry, GridPart};
use super::{RosterGrid, last_cell};
use crate::app::command::Command;
use crate::app::difference;
use crate::app::outbox::Outbox;
use crate::app::theme::{self, space};
use crate::assist::{Swap, Weighed};
use crate::document::ScoredWard;
use crate::text::{Text, text};
use crate::ward::cells::with_other_halves;
use crate::ward::{Cell, Day};

const CARD_WIDTH: f32 = 330.0;
const PROBLEMS_SHOWN: usize = 5;

pub struct PendingSwap {
    nurse: usize,
    days: Range<Day>,
    /// The cell on which the drag began, if it is being dragged.
    pub grip: Option<Cell>,
    /// Where its first day would go.
    target: Cell,
    /// What the swap would do, cached with the target and the revision of the ward that it is for.
    weighed: Option<(Cell, u64, Result<Weighed, Text>)>,
}

impl PendingSwap {
    pub fn new(nurse: usize, days: Range<Day>, grip: Option<Cell>) -> Self {
        Self { nurse, target: Cell { nurse, day: days.start }, days, grip, weighed: None }
    }

    pub fn point_at(&mut self, cell: Cell) {
        let held = self.grip.map_or(0, |grip| grip.day - self.days.start);
        let day = if cell.nurse == self.nurse { (cell.day - held).max(0) } else { self.days.start };
        self.target = Cell { day, ..cell };
    }

    /// `None` while the target is still the source.
    pub fn swap(&self) -> Option<Swap> {
        let has_moved = self.target != Cell { nurse: self.nurse, day: self.days.start };
        has_moved.then(|| Swap::towards(self.nurse, self.days.clone(), self.target))
    }

    pub fn weighed(&self) -> Option<&Weighed> {
        self.weighed.as_ref()?.2.as_ref().ok()
    }

    /// Half a night takes its other half along.
    fn take_whole_nights(&mut self, scored: &ScoredWard) {
        let cells: Vec<Cell> =
            self.days.clone().map(|day| Cell { nurse: self.nurse, day }).collect();
        if let [first, .., last] = with_other_halves(&scored.ward, &scored.roster, &cells)[..] {
            self.target.day = (self.target.day + first.day - self.days.start).max(0);
            self.days = first.day..last.day + 1;
        }
    }

    pub fn weigh(&mut self, scored: &ScoredWard) {
        self.take_whole_nights(scored);
        if !matches!(self.weighed, Some((target, revision, _)) if (target, revision) == (self.target, scored.revision))
        {
            let weighed =
                self.swap().map(|swap| swap.weigh(&scored.ward, &scored.model, &scored.roster));
            let weighed = weighed.map(|it| it.map_err(|reason| reason.say(&scored.ward)));
            self.weighed = weighed.map(|weighed| (self.target, scored.revision, weighed));
        }
    }

    /// The rectangles of the source and of the target.
    pub fn rects(&self, geometry: &Geometry) -> [Rect; 2] {
        let source = Cell { nurse: self.nurse, day: self.days.start };
        let run = |first: Cell| first.day..first.day + self.days.len() as Day;
        [source, self.target]
            .map(|first| Rect::from_x_y_ranges(geometry.xs(run(first)), geometry.y(first.nurse)))
    }

    /// The card that says what the swap would do.
    pub fn card(&self, ui: &Ui, scored: &ScoredWard, geometry: &Geometry) {
        let [source, target] = self.rects(geometry);
        // The card keeps out of the way: above or below a sideways move, and otherwise to the side.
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
        let card = Popup::new(Id::unique("swap-card"), ui.ctx().clone(), target, ui.layer_id());
        let card = card.kind(PopupKind::Tooltip).interactable(false).gap(space::L);
        card.align(sides[0]).align_alternatives(&sides).show(|ui| {
            ui.set_width(CARD_WIDTH);
            ui.spacing_mut().item_spacing.y = space::S;
            match &self.weighed {
                None => drop(ui.label(text!("grid-swap-prompt"))),
                Some((_, _, Err(reason))) => drop(ui.label(reason)),
                Some((_, _, Ok(weighed))) => {
                    ui.label(theme::strong(text!(
                        "grid-swap-title",
                        swap = weighed.swap.say(&scored.ward)
                    )));
                    difference::headline(ui, &weighed.difference);
                    difference::lists(ui, &scored.ward, &weighed.difference, PROBLEMS_SHOWN);
                }
            }
            let how = match self.grip {
                None => text!("grid-swap-by-click"),
                Some(_) if self.weighed().is_some() => text!("grid-swap-let-go"),
                Some(_) => text!("grid-swap-drag-on"),
            };
            ui.label(
                egui::RichText::new(Text::sentences([how, text!("grid-swap-cancel")]))
                    .small()
                    .weak(),
            );
        });
    }
}

impl RosterGrid {
    /// Starts a swap from the selection. If two runs of days are selected, the second is the
    /// target.
    pub fn begin_swap(&mut self) -> Result<(), Text> {
        let runs = self.selection.runs();
        let (nurse, days) = runs[0].clone();
        let target = match &runs[1..] {
            [] => Cell { nurse, day: days.start },
            [(other, same)] if *same == days || (*other == nurse && same.len() == days.len()) => {
                Cell { nurse: *other, day: same.start }
            }
            _ => {
                return Err(text!("grid-swap-selection"));
            }
        };
        self.pending_swap = Some(PendingSwap { target, ..PendingSwap::new(nurse, days, None) });
        self.reveal = vec![GridPart::Cell(target)];
        Ok(())
    }

    pub fn cancel_swap(&mut self) {
        self.pending_swap = None;
    }

    pub(super) fn finish_swap(&mut self, out: &mut Outbox) {
        let swap = self.pending_swap.take().and_then(|pending| pending.swap());
        swap.into_iter().for_each(|swap| out.send(Command::Swap(swap)));
    }

    pub(super) fn steer_swap(&mut self, key: Key, scored: &ScoredWard, out: &mut Outbox) {
        let (Some(pending), last) = (&mut self.pending_swap, last_cell(scored)) else { return };
        let Cell { nurse, day } = pending.target;
        let first = pending.days.start;
        pending.target = match key {
            Key::ArrowUp => Cell { nurse: nurse.saturating_sub(1), day: first },
            Key::ArrowDown => Cell { nurse: (nurse + 1).min(last.nurse), day: first },
            Key::ArrowLeft => Cell { nurse: pending.nurse, day: (day - 1).max(0) },
            Key::ArrowRight => Cell { nurse: pending.nurse, day: (day + 1).min(last.day) },
            Key::Enter => return self.finish_swap(out),
            Key::Escape => return self.cancel_swap(),
            _ => return,
        };
        self.reveal = vec![GridPart::Cell(pending.target)];
    }
}
