//! Two rosters compared, rule by rule and cell by cell.

use egui::{Align, Label, Layout, RichText, Ui};
use egui_extras::{Column, TableBuilder};

use crate::app::command::Command;
use crate::app::outbox::Outbox;
use crate::app::theme::{self, Palette, size, space};
use crate::app::{difference, widgets};
use crate::document::{RosterComparison, count_changes};
use crate::score::Score;
use crate::text::{Joiner, Text, say, text};
use crate::ward::{Cell, Code, Roster, Ward};

const PROBLEMS_LISTED: usize = 25;
const NURSES_LISTED: usize = 60;
const CELLS_LISTED: usize = 31;
const LINE_HEIGHT: f32 = 20.0;

pub fn show(
    ui: &mut Ui,
    ward: &Ward,
    comparison: &RosterComparison,
    names: [Text; 2],
    out: &mut Outbox,
) {
    if comparison.changes.is_empty() {
        ui.label(text!("changes-none"));
        return;
    }
    ui.label(text!("changes-extent", changes = count_changes(&comparison.changes)));
    ui.label(theme::strong(text!("changes-rule-by-rule")));
    ui.scope(|ui| rules(ui, comparison, names));
    ui.spacing_mut().item_spacing.y = space::S;
    widgets::collapsing("problems", theme::strong(text!("changes-problem-by-problem"))).show(
        ui,
        |ui| {
            difference::lists(ui, ward, &comparison.difference, PROBLEMS_LISTED);
        },
    );
    widgets::collapsing("cells", theme::strong(text!("changes-cell-by-cell")))
        .default_open(true)
        .show_unindented(ui, |ui| {
            by_nurse(ui, ward, &comparison.earlier, &comparison.changes, out);
        });
}

/// Lists each nurse's changes. A click on a name shows them on the grid.
pub fn by_nurse(
    ui: &mut Ui,
    ward: &Ward,
    earlier: &Roster,
    changes: &[(Cell, Code)],
    out: &mut Outbox,
) {
    let rows: Vec<&[(Cell, Code)]> = changes.chunk_by(|a, b| a.0.nurse == b.0.nurse).collect();
    for row in rows.iter().take(NURSES_LISTED) {
        let change = |&(cell, code): &(Cell, Code)| {
            let day = say::day_briefly(ward, cell.day);
            let [was, now] = [earlier[cell], code].map(|code| say::code_briefly(ward, code));
            // A line may break between two changes, but not inside one.
            Text::from(text!("changes-cell", day, was, now).to_string().replace(' ', "\u{a0}"))
        };
        let more = (row.len() > CELLS_LISTED)
            .then(|| text!("changes-more-cells", count = row.len() - CELLS_LISTED));
        let cells =
            Text::list(row.iter().take(CELLS_LISTED).map(change).chain(more), Joiner::Commas);
        ui.scope(|ui| {
            ui.spacing_mut().item_spacing.y = 0.0;
            if ui.link(&ward.nurses[row[0].0.nurse].name).clicked() {
                out.send(Command::ShowCell(row[0].0));
            }
            ui.label(RichText::new(cells).size(size::GRID));
        });
    }
    if rows.len() > NURSES_LISTED {
        ui.weak(text!("changes-more-nurses", count = rows.len() - NURSES_LISTED));
    }
}

/// Each rule's penalty in either roster, or how often it is broken if it is a Must.
fn rules(ui: &mut Ui, comparison: &RosterComparison, names: [Text; 2]) {
    let palette = Palette::of(ui);
    let figure = |(count, score): (usize, Score)| match score.keeps_every_must() {
        true => score.penalty.into(),
        false => text!("changes-broken", count),
    };
    let small = |text: Text| RichText::new(text).size(size::GRID);
    let [earlier, later] = names;
    let mut lines: Vec<[RichText; 3]> =
        vec![[text!("changes-penalty"), earlier, later].map(|name| small(name).weak())];
    for rule in &comparison.rules {
        let [earlier, later] = rule.sides.map(|side| small(figure(side)));
        let later = match rule.sides[1].1.cmp(&rule.sides[0].1) {
            std::cmp::Ordering::Less => later.color(palette.good),
            std::cmp::Ordering::Equal => later,
            std::cmp::Ordering::Greater => later.color(palette.must),
        };
        lines.push([small(rule.title.clone()), earlier, later]);
    }
    let [earlier, later] = comparison.scores.map(|score| Text::from(score.penalty));
    lines.push([text!("changes-in-all"), earlier, later].map(theme::strong));

    ui.spacing_mut().item_spacing = egui::vec2(space::S, 0.0);
    let figures = (ui.available_width() / 4.0).floor();
    let titles = Column::exact(ui.available_width() - 2.0 * (figures + space::S)).clip(true);
    let table = TableBuilder::new(ui)
        .vscroll(false)
        .column(titles)
        .columns(Column::exact(figures).clip(true), 2);
    table.body(|body| {
        body.rows(LINE_HEIGHT, lines.len(), |mut row| {
            for (column, text) in lines[row.index()].iter().enumerate() {
                let layout =
                    if column == 0 { Layout::left_to_right } else { Layout::right_to_left };
                row.col(|ui| {
                    drop(ui.with_layout(layout(Align::Center), |ui| {
                        ui.add(Label::new(text.clone()).truncate())
                    }))
                });
            }
        });
    });
}
