//! Paints each nurse's totals.

use egui::{Align2, pos2};

use super::canvas::GridCanvas;
use crate::app::theme::space;
use crate::report::{TotalColumn, Totals};
use crate::text::say;
use crate::ward::{Minutes, Ward};

/// How the grid shows each column.
impl TotalColumn {
    /// The ward's columns, as far as they fit. Hours always show.
    pub fn fitting(ward: &Ward, mut room: f32) -> Vec<Self> {
        let fits = |column: &Self| {
            room -= column.width();
            room >= 0.0 || *column == Self::Hours
        };
        Self::of(ward).into_iter().take_while(fits).collect()
    }

    pub fn width(self) -> f32 {
        match self {
            Self::Hours | Self::Owed | Self::Balance => 56.0,
            Self::Nights | Self::Weekends => 44.0,
        }
    }

    fn figure(self, totals: Totals) -> String {
        let clock = |minutes: i64| Minutes(minutes.abs() as i32);
        match (self, totals.balance) {
            (Self::Hours, _) => clock(totals.minutes).to_string(),
            (Self::Owed, _) => totals.owed.map(|owed| clock(owed).to_string()).unwrap_or_default(),
            (Self::Balance, None) => String::new(),
            (Self::Balance, Some(0)) => "0".to_owned(),
            (Self::Balance, Some(over @ 1..)) => format!("+{}", clock(over)),
            (Self::Balance, Some(under)) => format!("−{}", clock(under)),
            (Self::Nights, _) => totals.nights.to_string(),
            (Self::Weekends, _) => totals.weekends.to_string(),
        }
    }
}

pub fn paint(canvas: &GridCanvas<'_>) {
    let geometry = canvas.geometry;
    let palette = canvas.palette;
    let scored = canvas.scored;
    let within = &canvas.within(geometry.totals, geometry.body.y_range());
    within.selected_rows(geometry.totals);
    within.rows(geometry.totals);
    let colour = if scored.has_roster() { palette.text } else { palette.muted };
    let mut right = geometry.totals.min - space::S;
    for &column in &geometry.columns {
        right += column.width();
        let mut foot = pos2(right, geometry.header.max - space::S);
        for line in say::total_heading(column, true).to_string().lines().rev() {
            foot.y = canvas.small(foot, Align2::RIGHT_BOTTOM, line, palette.muted).top();
        }
        for nurse in geometry.visible_nurses() {
            let position = pos2(right, geometry.y(nurse).center());
            within.text(
                position,
                Align2::RIGHT_CENTER,
                column.figure(scored.totals[nurse]),
                colour,
            );
        }
    }
    canvas.painter.vline(geometry.totals.min + 0.5, geometry.scrolled.y_range(), canvas.rule(true));
}
