//! Two rosters compared, rule by rule and cell by cell.

use egui::{Align, Label, Layout, RichText, Ui};
use egui_extras::{Column, TableBuilder};

use crate::app::command::Command;
use crate::app::difference;
use crate::app::outbox::Outbox;
use crate::app::theme::{self, Palette, size, space};
use crate::document::{Comparison, extent};
use crate::score::Score;
use crate::ward::{Cell, Code, Roster, Ward};

const PROBLEMS_LISTED: usize = 25;
const NURSES_LISTED: usize = 60;
const CELLS_LISTED: usize = 31;
const LINE_HEIGHT: f32 = 20.0;

pub fn show(ui: &mut Ui, ward: &Ward, comparison: &Comparison, names: [&str; 2], out: &mut Outbox) {
    if comparison.changes.is_empty() {
        ui.label("The two rosters are the same.");
        return;
    }
    ui.label(format!("They differ in {}, underlined on the grid.", extent(&comparison.changes)));
    ui.label(theme::strong("Rule by rule"));
    ui.scope(|ui| rules(ui, comparison, names));
    ui.spacing_mut().item_spacing.y = space::S;
    ui.collapsing(theme::strong("Problem by problem"), |ui| {
        difference::lists(ui, ward, &comparison.difference, PROBLEMS_LISTED);
    });
    egui::CollapsingHeader::new(theme::strong("Cell by cell")).default_open(true).show_unindented(
        ui,
        |ui| {
            by_nurse(ui, ward, &comparison.earlier, &comparison.changes, out);
        },
    );
}

/// Each nurse's changes. A click on her name shows them on the grid.
pub fn by_nurse(
    ui: &mut Ui,
    ward: &Ward,
    earlier: &Roster,
    changes: &[(Cell, Code)],
    out: &mut Outbox,
) {
    let rows: Vec<&[(Cell, Code)]> = changes.chunk_by(|a, b| a.0.nurse == b.0.nurse).collect();
    for row in rows.iter().take(NURSES_LISTED) {
        let say = |&(cell, code): &(Cell, Code)| {
            let date = ward.say_day_briefly(cell.day);
            format!(
                "{date}: {} → {}",
                ward.say_code_briefly(earlier[cell]),
                ward.say_code_briefly(code)
            )
            .replace(' ', "\u{a0}")
        };
        let more =
            (row.len() > CELLS_LISTED).then(|| format!("and {} more", row.len() - CELLS_LISTED));
        let cells: Vec<String> = row.iter().take(CELLS_LISTED).map(say).chain(more).collect();
        ui.scope(|ui| {
            ui.spacing_mut().item_spacing.y = 0.0;
            if ui.link(&ward.nurses[row[0].0.nurse].name).clicked() {
                out.send(Command::ShowCell(row[0].0));
            }
            ui.label(RichText::new(cells.join(",  ")).size(size::GRID));
        });
    }
    if rows.len() > NURSES_LISTED {
        ui.weak(format!("And {} more nurses.", rows.len() - NURSES_LISTED));
    }
}

/// Each rule's penalty in either roster, or how often it is broken if it is a Must.
fn rules(ui: &mut Ui, comparison: &Comparison, names: [&str; 2]) {
    let palette = Palette::of(ui);
    let figure = |(count, score): (usize, Score)| match score.keeps_every_must() {
        true => score.penalty.to_string(),
        false => format!("{count} broken"),
    };
    let small = |text: &str| RichText::new(text).size(size::GRID);
    let mut lines: Vec<[RichText; 3]> =
        vec![["Penalty", names[0], names[1]].map(|name| small(name).weak())];
    for rule in &comparison.rules {
        let [earlier, later] = rule.sides.map(|side| small(&figure(side)));
        let later = match rule.sides[1].1.cmp(&rule.sides[0].1) {
            std::cmp::Ordering::Less => later.color(palette.good),
            std::cmp::Ordering::Equal => later,
            std::cmp::Ordering::Greater => later.color(palette.must),
        };
        lines.push([small(&rule.title.to_string()), earlier, later]);
    }
    let [earlier, later] = comparison.scores.map(|score| score.penalty.to_string());
    lines.push(["In all".to_owned(), earlier, later].map(theme::strong));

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
