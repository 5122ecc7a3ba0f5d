//! Publishing, printing and exporting.

use std::path::{Path, PathBuf};

use egui::{Label, RichText, Ui};

use crate::app::command::Command;
use crate::app::outbox::Outbox;
use crate::app::theme::{self, Icon, Palette, space};
use crate::app::{form, menu, widgets};
use crate::document::{Heading, Publishing, Sheet, extent};
use crate::io::export::{Options, Output, Paper, Written};
use crate::score::Severity;
use crate::text::say;
use crate::ward::Ward;
use crate::ward::words::counted;

const BREACHES_TOLD: usize = 3;
const FILES_TOLD: usize = 6;

fn say(output: Output) -> (&'static str, &'static str) {
    match output {
        Output::Wall => ("Wall roster", "A PDF of everyone, readable in black and white"),
        Output::NursePages => ("A page for each nurse", "A PDF with her own shifts as a calendar"),
        Output::Workbook => (
            "Workbook",
            "For Excel, with totals, problems and fairness. It shows why anyone is away.",
        ),
        Output::Calendars => ("Calendars", "A file for each nurse, to open on her phone"),
        Output::Csv => ("CSV", "The bare grid, for other programs. It shows why anyone is away."),
    }
}

pub struct PublishForm {
    pub chosen: Publishing,
    pub folder: PathBuf,
    pub reasons: bool,
}

impl PublishForm {
    pub fn show(&mut self, ui: &mut Ui, sheet: &Sheet, out: &mut Outbox) -> bool {
        ui.heading(if sheet.issued.is_some() { "Publish again" } else { "Publish the roster" });
        let broken = sheet.problems.under(Heading::Open(Severity::Must));
        super::body(ui, |ui| {
            ui.label(match &sheet.issued {
                None => "From now on, changes are marked against this roster.".to_owned(),
                Some(issued) if issued.changes.is_empty() => {
                    format!("Nothing has changed since {}.", issued.title)
                }
                Some(issued) => format!(
                    "{} changed since {}, and will be marked. The earlier files are replaced.",
                    extent(&issued.changes),
                    issued.title
                ),
            });
            warning(
                ui,
                broken.iter().map(|violation| say::violation(&sheet.ward, violation)).collect(),
            );
            ui.horizontal(|ui| {
                ui.label("Folder");
                if ui.button("Change…").accessible_name("Change the folder").clicked() {
                    out.send(Command::AskForFolder(self.folder.clone()));
                }
                ui.add(Label::new(self.folder.display().to_string()).truncate());
            });
            paper(ui, &mut self.chosen.paper, &mut self.reasons);
            ui.separator();
            for output in Output::ALL {
                let (mut is_on, (title, about)) =
                    (self.chosen.outputs.contains(&output), say(output));
                if widgets::explained(ui, about, |ui| ui.checkbox(&mut is_on, title).changed()) {
                    self.chosen.outputs.retain(|&other| other != output);
                    self.chosen.outputs.extend(is_on.then_some(output));
                }
            }
        });
        widgets::footer(ui, |ui| {
            let label = if broken.is_empty() { "Publish" } else { "Publish anyway" };
            let is_ready = !self.chosen.outputs.is_empty();
            // It stays open, so that she can try again after a file was found locked.
            if ui.add_enabled_ui(is_ready, |ui| super::confirm(ui, label)).inner {
                out.send(Command::Publish);
            }
            ui.button("Cancel").clicked()
        })
    }
}

fn warning(ui: &mut Ui, broken: Vec<crate::text::Text>) {
    if broken.is_empty() {
        return;
    }
    let palette = Palette::of(ui);
    let frame = egui::Frame::new().fill(palette.tint(palette.must)).corner_radius(theme::RADIUS);
    frame.inner_margin(theme::margin(space::M, space::M)).show(ui, |ui| {
        ui.take_available_width();
        ui.spacing_mut().item_spacing.y = space::S;
        let title = format!("This roster breaks {}.", counted(broken.len(), "must-rule"));
        widgets::remark(ui, Icon::of(Severity::Must), palette.must, theme::strong(title));
        broken.iter().take(BREACHES_TOLD).for_each(|sentence| drop(ui.label(sentence)));
        if broken.len() > BREACHES_TOLD {
            ui.weak(format!("And {} more, in the list of problems.", broken.len() - BREACHES_TOLD));
        }
    });
}

fn paper(ui: &mut Ui, paper: &mut Paper, reasons: &mut bool) {
    form::sentence(ui, |ui| {
        ui.label("Paper");
        Paper::ALL
            .into_iter()
            .for_each(|each| drop(widgets::choice(ui, paper, each, &each.name().to_string())));
        ui.add_space(space::L);
        ui.checkbox(reasons, "Print why someone is away")
            .on_hover_text("Otherwise leave, study days and sickness all look the same on paper");
    });
}

/// One output, which is not recorded as published.
pub struct CopyForm {
    is_printed: bool,
    output: Output,
    options: Options,
}

impl CopyForm {
    pub fn new(is_printed: bool, paper: Paper) -> Self {
        let output = if is_printed { Output::Wall } else { Output::Workbook };
        Self { is_printed, output, options: Options { paper, ..Options::default() } }
    }

    pub fn show(&mut self, ui: &mut Ui, sheet: &Sheet, out: &mut Outbox) -> bool {
        ui.heading(if self.is_printed { "Print the roster" } else { "Export the roster" });
        super::body(ui, |ui| {
            ui.weak(match &sheet.issued {
                None => "This roster is not published, so it is marked as a draft.".to_owned(),
                Some(issued) if issued.changes.is_empty() => format!("This is {}.", issued.title),
                Some(_) => {
                    "It has changed since publishing, so it is marked as a draft.".to_owned()
                }
            });
            let offered = Output::ALL.into_iter();
            for output in offered.filter(|output| !self.is_printed || output.ending() == "pdf") {
                let (title, about) = say(output);
                let (title, about) = match output {
                    Output::Calendars => ("Calendar", "One nurse's shifts, to open on her phone"),
                    _ => (title, about),
                };
                widgets::explained(ui, about, |ui| ui.radio_value(&mut self.output, output, title));
            }
            ui.separator();
            self.nurse(ui, &sheet.ward);
            let Options { paper: size, reasons, .. } = &mut self.options;
            ui.add_enabled_ui(self.output.ending() == "pdf", |ui| paper(ui, size, reasons));
        });
        widgets::footer(ui, |ui| {
            let agreed =
                super::confirm(ui, if self.is_printed { "Open to print" } else { "Export…" });
            if agreed {
                let command = if self.is_printed { Command::Print } else { Command::Export };
                out.send(command(self.output, self.options.clone()));
            }
            ui.button("Cancel").clicked() || agreed
        })
    }

    fn nurse(&mut self, ui: &mut Ui, ward: &Ward) {
        let (chosen, needs_one) = (&mut self.options.nurse, self.output == Output::Calendars);
        let may_be_one = needs_one || self.output == Output::NursePages;
        *chosen = chosen.or(needs_one.then_some(0)).filter(|_| may_be_one);
        let names = ward.nurses.iter().enumerate().map(|(at, nurse)| (Some(at), &*nurse.name));
        let everyone = (!needs_one).then_some((None, "everyone"));
        ui.add_enabled_ui(may_be_one, |ui| {
            form::sentence(ui, |ui| {
                ui.label("For");
                form::pick(ui, "Nurse", chosen, everyone.into_iter().chain(names));
            });
        });
    }
}

/// What has been written. `is_issue` says that it was published.
pub fn written(ui: &mut Ui, written: &Written, is_issue: bool, out: &mut Outbox) -> bool {
    let palette = Palette::of(ui);
    let folders = written.files.iter().filter_map(|file| file.parent());
    let folder = folders.min_by_key(|folder| folder.components().count()).unwrap_or(Path::new("."));
    ui.heading(if is_issue { "The roster is published" } else { "The roster is exported" });
    super::body(ui, |ui| {
        ui.spacing_mut().item_spacing.y = space::S;
        ui.add(Label::new(RichText::new(format!("In {}", folder.display())).weak()).wrap());
        let (direct, deeper): (Vec<&PathBuf>, Vec<&PathBuf>) =
            written.files.iter().partition(|file| file.parent() == Some(folder));
        let mut link = |ui: &mut Ui, icon: Icon, label: String, path: &Path| {
            if ui.add(widgets::flat(Some(icon), &label).truncate()).accessible_name(label).clicked()
            {
                out.send(Command::View(path.to_owned()));
            }
        };
        for file in direct.iter().take(FILES_TOLD) {
            link(ui, Icon::FILE, menu::file_name(file), file);
        }
        if direct.len() > FILES_TOLD {
            ui.weak(format!("And {} more.", direct.len() - FILES_TOLD));
        }
        if let Some(inner) = deeper.first().and_then(|file| file.parent()) {
            let label = format!("{} ({})", menu::file_name(inner), counted(deeper.len(), "file"));
            link(ui, Icon::FOLDER, label, inner);
        }
        for remark in &written.remarks {
            widgets::remark(ui, Icon::of(Severity::Serious), palette.serious, remark);
        }
    });
    widgets::footer(ui, |ui| {
        let is_done = super::confirm(ui, "Done");
        if ui.button("Open the folder").clicked() {
            out.send(Command::View(folder.to_owned()));
        }
        is_done
    })
}
