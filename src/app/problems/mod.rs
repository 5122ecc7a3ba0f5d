//! The list of problems beside the grid.

mod filter;
mod row;

use egui::{Align, Layout, ScrollArea, Ui};
use egui_extras::{Column, TableBuilder};

use super::action::{ReplanAction, RosterAction, ViewAction};
use super::command::Command;
use super::grid::RosterGrid;
use super::outbox::Outbox;
use super::theme::{self, Icon, Palette, SCROLL_BAR, space};
use super::{form, side_panel, widgets};
use crate::assist::Finding;
use crate::document::{ProblemGroup, ScoredWard};
use crate::model::Origin;
use crate::score::Severity;
use crate::text::{Language, text};
use filter::ProblemFilter;
use row::ListRow;

/// Rows past these are measured only as they come into view, since there may be many thousands.
const ROWS_MEASURED: usize = 100;
const LIKELY_HEIGHT: f32 = 62.0;
const LOW_WINDOW: f32 = 600.0;

#[derive(Default)]
pub struct ProblemList {
    filter: ProblemFilter,
    /// Each row with its height. Measuring a row means wording it, so the heights are cached.
    rows: Vec<(ListRow, f32)>,
    /// The revision, filter, width and language for which `rows` hold.
    made_for: Option<(u64, ProblemFilter, f32, Language)>,
    scrolled_to: Option<usize>,
}

impl ProblemList {
    /// Returns the problem under the pointer.
    pub fn show(
        &mut self,
        ui: &mut Ui,
        scored: &ScoredWard,
        grid: &RosterGrid,
        out: &mut Outbox,
    ) -> Option<usize> {
        let is_closed =
            side_panel::heading(ui, text!("problems-title"), text!("problems-hide"), |ui| {
                if self.filter != ProblemFilter::default()
                    && ui.link(text!("problems-show-all")).clicked()
                {
                    self.filter = ProblemFilter::default();
                }
            });
        if is_closed {
            out.ask(ViewAction::Problems);
        }
        shortfalls(ui, scored, out);
        if scored.problems.all.is_empty() {
            nothing_wrong(ui, scored);
            return None;
        }
        ui.scope(|ui| self.filter.show(ui, scored));
        let width = ui.available_width() - SCROLL_BAR;
        self.refresh(ui, scored, width);
        if self.rows.is_empty() {
            ui.weak(text!("problems-none-match"));
        }
        self.table(ui, scored, grid, width, out)
    }

    /// The listed problem after or before `from`, wrapping round at the ends.
    pub fn neighbour(
        &self,
        scored: &ScoredWard,
        from: Option<usize>,
        forwards: bool,
    ) -> Option<usize> {
        let mut listed = self.filter.apply(scored);
        if !forwards {
            listed.reverse();
        }
        let after = listed.iter().position(|&index| Some(index) == from).map_or(0, |at| at + 1);
        listed.get(after).or(listed.first()).copied()
    }

    fn refresh(&mut self, ui: &Ui, scored: &ScoredWard, width: f32) {
        let wanted = Some((scored.revision, self.filter.clone(), width, Language::current()));
        if self.made_for == wanted {
            return;
        }
        self.made_for = wanted;
        let heading_of = |&index: &usize| scored.problems.heading(&scored.problems.all[index]);
        let listed = self.filter.apply(scored);
        let rows = listed.chunk_by(|a, b| heading_of(a) == heading_of(b)).flat_map(|group| {
            let heading = ListRow::Heading(heading_of(&group[0]), group.len());
            [heading].into_iter().chain(group.iter().copied().map(ListRow::Problem))
        });
        let measured = |(at, row): (usize, ListRow)| {
            (row, if at < ROWS_MEASURED { row.height(ui, scored, width) } else { LIKELY_HEIGHT })
        };
        self.rows = rows.enumerate().map(measured).collect();
    }

    fn table(
        &mut self,
        ui: &mut Ui,
        scored: &ScoredWard,
        grid: &RosterGrid,
        width: f32,
        out: &mut Outbox,
    ) -> Option<usize> {
        let focus = grid.focus(scored);
        let cursor = grid.selection.cursor();
        let at_cursor: Vec<usize> = scored.problems.at(cursor).map(|(index, _)| index).collect();
        let is_lit = |index: usize| {
            focus == Some(index)
                || (focus.is_some_and(|f| at_cursor.contains(&f)) && at_cursor.contains(&index))
        };
        ui.spacing_mut().item_spacing.y = 0.0;
        let mut table = TableBuilder::new(ui).column(Column::exact(width)).auto_shrink(false);
        if std::mem::replace(&mut self.scrolled_to, focus) != focus
            && let Some(at) =
                self.rows.iter().position(|&(row, _)| Some(row) == focus.map(ListRow::Problem))
        {
            table = table.scroll_to_row(at, None).animate_scrolling(false);
        }
        let heights: Vec<f32> = self.rows.iter().map(|&(_, height)| height).collect();
        let mut hovered = None;
        table.cell_layout(Layout::top_down(Align::Min)).body(|body| {
            body.heterogeneous_rows(heights.into_iter(), |mut line| {
                let (row, height) = &mut self.rows[line.index()];
                line.col(|ui| {
                    let exact = match *row {
                        ListRow::Heading(heading, count) => row::heading(ui, heading, count),
                        ListRow::Problem(index) => {
                            let violation = &scored.problems.all[index];
                            let card = row::problem(ui, scored, violation, width, is_lit(index));
                            hovered = hovered.or(card.hovered().then_some(index));
                            let asks_why = matches!(violation.origin, Origin::Request(_))
                                && out.allows(ReplanAction::WhyNot)
                                && row::why_not(ui, card.rect);
                            if card.clicked() || asks_why {
                                out.send(Command::ShowProblem(index));
                            }
                            if asks_why {
                                out.ask(ReplanAction::WhyNot);
                            }
                            card.rect.height() + row::GAP
                        }
                    };
                    if (std::mem::replace(height, exact) - exact).abs() > 0.5 {
                        ui.request_repaint();
                    }
                });
            });
        });
        hovered
    }
}

fn nothing_wrong(ui: &mut Ui, scored: &ScoredWard) {
    let palette = Palette::of(ui);
    if scored.has_roster() {
        return widgets::remark(ui, Icon::DONE, palette.good, text!("problems-none"));
    }
    ui.weak(text!("problems-no-roster"));
    ui.add_space(space::S);
    let steps = [
        (Icon::PIN, text!("problems-step-pin")),
        (Icon::REQUEST, text!("problems-step-request")),
        (Icon::PLAY, text!("problems-step-make")),
    ];
    steps.into_iter().for_each(|(icon, step)| widgets::remark(ui, icon, palette.accent, step));
}

/// The demands that no roster can meet, and the button that asks why.
fn shortfalls(ui: &mut Ui, scored: &ScoredWard, out: &mut Outbox) {
    let palette = Palette::of(ui);
    let shortfalls = &scored.shortfalls;
    if !shortfalls.is_empty() {
        let title = theme::strong(text!("problems-shortfalls", count = shortfalls.len()));
        // In a short window the list starts closed, or it would leave no room for the roster's
        // problems.
        let is_open = !scored.has_roster() || ui.content_rect().height() > LOW_WINDOW;
        let header = widgets::collapsing(("shortfalls", is_open), title.color(palette.must));
        header.default_open(is_open).show_unindented(ui, |ui| findings(ui, shortfalls, out));
    }
    if !shortfalls.is_empty()
        || !scored.problems.under(ProblemGroup::Open(Severity::Must)).is_empty()
    {
        let question = if scored.has_roster() {
            text!("problems-is-it-possible")
        } else {
            text!("action-why-no-roster")
        };
        let why = egui::Button::new((Icon::HELP.text(), question));
        out.button(ui, RosterAction::WhyNoRoster, why).on_hover_text(text!("problems-why-hint"));
    }
}

fn findings(ui: &mut Ui, findings: &[Finding], out: &mut Outbox) {
    widgets::card(ui, |ui| {
        let height = ui.content_rect().height() / 4.0;
        let area = ScrollArea::vertical().id_salt("shortfalls").auto_shrink([false, true]);
        area.max_height(height).min_scrolled_height(height).show(ui, |ui| {
            ui.set_max_width(ui.available_width() - SCROLL_BAR);
            form::long_list(ui, 0..findings.len(), |ui, at| {
                side_panel::finding(ui, &findings[at], out)
            });
        });
    });
}
