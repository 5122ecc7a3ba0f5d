//! Publishing, printing and exporting.

use std::path::{Path, PathBuf};

use egui::{Label, RichText, Ui};

use crate::app::command::Command;
use crate::app::outbox::Outbox;
use crate::app::theme::{self, Icon, Palette, space};
use crate::app::{form, widgets, words};
use crate::document::{ProblemGroup, Publishing, ScoredWard, count_changes};
use crate::io::export::{ExportOptions, Output, Paper, Written};
use crate::score::{Severity, Violation};
use crate::text::{Text, say, text};
use crate::ward::Ward;

const BREACHES_SHOWN: usize = 3;
const FILES_SHOWN: usize = 6;

fn title_and_about(output: Output) -> (Text, Text) {
    match output {
        Output::Wall => (text!("publish-wall"), text!("publish-wall-about")),
        Output::NursePages => (text!("publish-nurse-pages"), text!("publish-nurse-pages-about")),
        Output::Workbook => (text!("publish-workbook"), text!("publish-workbook-about")),
        Output::Calendars => (text!("publish-calendars"), text!("publish-calendars-about")),
        Output::Csv => (text!("publish-csv"), text!("publish-csv-about")),
    }
}

pub struct PublishForm {
    pub chosen: Publishing,
    pub folder: PathBuf,
    pub reasons: bool,
}

impl PublishForm {
    pub fn show(&mut self, ui: &mut Ui, scored: &ScoredWard, out: &mut Outbox) -> bool {
        ui.heading(if scored.last_issue.is_some() {
            text!("publish-title-again")
        } else {
            text!("publish-title")
        });
        let broken = scored.problems.under(ProblemGroup::Open(Severity::Must));
        super::body(ui, |ui| {
            ui.label(match &scored.last_issue {
                None => text!("publish-first-issue"),
                Some(last_issue) if last_issue.changes.is_empty() => {
                    text!("window-unchanged-since-issue", issue = &last_issue.title)
                }
                Some(last_issue) => text!(
                    "publish-changed",
                    changes = count_changes(&last_issue.changes),
                    issue = &last_issue.title
                ),
            });
            warning(ui, &scored.ward, broken);
            ui.horizontal(|ui| {
                ui.label(text!("publish-folder"));
                if ui
                    .button(text!("publish-change"))
                    .accessible_name(text!("publish-change-the-folder"))
                    .clicked()
                {
                    out.send(Command::AskForFolder(self.folder.clone()));
                }
                ui.add(Label::new(self.folder.display().to_string()).truncate());
            });
            paper(ui, &mut self.chosen.paper, &mut self.reasons);
            ui.separator();
            for output in Output::ALL {
                let mut is_on = self.chosen.outputs.contains(&output);
                let (title, about) = title_and_about(output);
                if widgets::explained(ui, about, |ui| ui.checkbox(&mut is_on, title).changed()) {
                    self.chosen.outputs.retain(|&other| other != output);
                    self.chosen.outputs.extend(is_on.then_some(output));
                }
            }
        });
        widgets::footer(ui, |ui| {
            let label =
                if broken.is_empty() { text!("publish-button") } else { text!("publish-anyway") };
            let is_ready = !self.chosen.outputs.is_empty();
            // The dialog stays open, so that the user can try again if a file is locked.
            if ui.add_enabled_ui(is_ready, |ui| super::confirm(ui, label)).inner {
                out.send(Command::Publish);
            }
            ui.button(text!("window-cancel")).clicked()
        })
    }
}

fn warning(ui: &mut Ui, ward: &Ward, broken: &[Violation]) {
    if broken.is_empty() {
        return;
    }
    let palette = Palette::of(ui);
    let frame = egui::Frame::new().fill(palette.tint(palette.must)).corner_radius(theme::RADIUS);
    frame.inner_margin(theme::margin(space::M, space::M)).show(ui, |ui| {
        ui.take_available_width();
        ui.spacing_mut().item_spacing.y = space::S;
        let title = text!("publish-musts-broken", count = broken.len());
        widgets::remark(ui, Icon::of(Severity::Must), palette.must, theme::strong(title));
        for violation in broken.iter().take(BREACHES_SHOWN) {
            ui.label(say::violation(ward, violation));
        }
        if broken.len() > BREACHES_SHOWN {
            ui.weak(text!("publish-more-problems", count = broken.len() - BREACHES_SHOWN));
        }
    });
}

fn paper(ui: &mut Ui, paper: &mut Paper, reasons: &mut bool) {
    form::sentence(ui, |ui| {
        form::with_blanks(ui, &text!("publish-paper"), |ui, _| {
            for each in Paper::ALL {
                widgets::choice(ui, paper, each, each.name());
            }
            false
        });
        ui.add_space(space::L);
        ui.checkbox(reasons, text!("publish-reasons")).on_hover_text(text!("publish-reasons-hint"));
    });
}

/// Prints or exports one output. That is not recorded as publishing.
pub struct CopyForm {
    is_printed: bool,
    output: Output,
    options: ExportOptions,
}

impl CopyForm {
    pub fn new(is_printed: bool, paper: Paper) -> Self {
        let output = if is_printed { Output::Wall } else { Output::Workbook };
        Self { is_printed, output, options: ExportOptions { paper, ..ExportOptions::default() } }
    }

    pub fn show(&mut self, ui: &mut Ui, scored: &ScoredWard, out: &mut Outbox) -> bool {
        ui.heading(if self.is_printed {
            text!("dialog-print-title")
        } else {
            text!("dialog-export-title")
        });
        super::body(ui, |ui| {
            ui.weak(match &scored.last_issue {
                None => text!("publish-draft"),
                Some(last_issue) if last_issue.changes.is_empty() => {
                    text!("window-this-is-issue", issue = &last_issue.title)
                }
                Some(_) => {
                    text!("publish-draft-changed")
                }
            });
            let offered = Output::ALL.into_iter();
            for output in offered.filter(|output| !self.is_printed || output.ending() == "pdf") {
                let (title, about) = match output {
                    Output::Calendars => {
                        (text!("publish-calendar"), text!("publish-calendar-about"))
                    }
                    _ => title_and_about(output),
                };
                widgets::explained(ui, about, |ui| ui.radio_value(&mut self.output, output, title));
            }
            ui.separator();
            self.nurse(ui, &scored.ward);
            let ExportOptions { paper: size, reasons, .. } = &mut self.options;
            ui.add_enabled_ui(self.output.ending() == "pdf", |ui| paper(ui, size, reasons));
        });
        widgets::footer(ui, |ui| {
            let agreed = super::confirm(
                ui,
                if self.is_printed {
                    text!("publish-open-to-print")
                } else {
                    text!("publish-export")
                },
            );
            if agreed {
                let command = if self.is_printed { Command::Print } else { Command::Export };
                out.send(command(self.output, self.options.clone()));
            }
            ui.button(text!("window-cancel")).clicked() || agreed
        })
    }

    fn nurse(&mut self, ui: &mut Ui, ward: &Ward) {
        let chosen = &mut self.options.nurse;
        let needs_one = self.output == Output::Calendars;
        let may_be_one = needs_one || self.output == Output::NursePages;
        *chosen = chosen.or(needs_one.then_some(0)).filter(|_| may_be_one);
        let names = (0..ward.nurses.len()).map(|at| (Some(at), say::nurse(ward, at)));
        let everyone = (!needs_one).then_some((None, text!("everyone")));
        let options = everyone.into_iter().chain(names);
        ui.add_enabled_ui(may_be_one, |ui| {
            form::fill_in(ui, &text!("publish-for-nurse"), |ui, _| {
                form::pick(ui, text!("form-nurse"), chosen, options.clone())
            })
        });
    }
}

/// Lists the files that were written. `is_issue` says whether they were published or only exported.
pub fn written(ui: &mut Ui, written: &Written, is_issue: bool, out: &mut Outbox) -> bool {
    let palette = Palette::of(ui);
    let folders = written.files.iter().filter_map(|file| file.parent());
    let folder = folders.min_by_key(|folder| folder.components().count()).unwrap_or(Path::new("."));
    ui.heading(if is_issue { text!("publish-published") } else { text!("publish-exported") });
    super::body(ui, |ui| {
        ui.spacing_mut().item_spacing.y = space::S;
        ui.add(
            Label::new(
                RichText::new(text!(
                    "publish-in-folder",
                    folder = Text::verbatim(folder.display())
                ))
                .weak(),
            )
            .wrap(),
        );
        let (direct, deeper): (Vec<&PathBuf>, Vec<&PathBuf>) =
            written.files.iter().partition(|file| file.parent() == Some(folder));
        let mut link = |ui: &mut Ui, icon: Icon, label: Text, path: &Path| {
            if ui.add(widgets::flat(Some(icon), &label).truncate()).accessible_name(label).clicked()
            {
                out.send(Command::View(path.to_owned()));
            }
        };
        for file in direct.iter().take(FILES_SHOWN) {
            link(ui, Icon::FILE, words::file_name(file).into(), file);
        }
        if direct.len() > FILES_SHOWN {
            ui.weak(text!("publish-more-files", count = direct.len() - FILES_SHOWN));
        }
        if let Some(inner) = deeper.first().and_then(|file| file.parent()) {
            let label =
                text!("publish-subfolder", folder = words::file_name(inner), count = deeper.len());
            link(ui, Icon::FOLDER, label, inner);
        }
        for remark in &written.remarks {
            widgets::remark(ui, Icon::of(Severity::Serious), palette.serious, remark);
        }
    });
    widgets::footer(ui, |ui| {
        let is_done = super::confirm(ui, text!("publish-done"));
        if ui.button(text!("publish-open-the-folder")).clicked() {
            out.send(Command::View(folder.to_owned()));
        }
        is_done
    })
}
