//! A file dialog of our own, for systems that have none.

use std::path::{Path, PathBuf};

use egui::{Frame, Key, ScrollArea, TextEdit, Ui};

use crate::app::command::SaveKind;
use crate::app::file_dialog::FileRequest;
use crate::app::outbox::Outbox;
use crate::app::theme::{self, CONTROL_HEIGHT, Icon, Palette, space};
use crate::app::{widgets, words};
use crate::text::{Text, text};

pub struct FileBrowser {
    request: FileRequest,
    folder: PathBuf,
    /// Whether each is a file, and its name. Folders come first.
    entries: Vec<(bool, String)>,
    /// A name in `folder`, or a whole path.
    name: String,
    warning: Option<Text>,
    /// The existing file that the user has been warned of. Choosing it again replaces it.
    replacing: Option<PathBuf>,
    is_new: bool,
}

impl FileBrowser {
    pub fn new(request: FileRequest) -> Self {
        let name = match &request {
            FileRequest::Save { suggestion, .. } => words::file_name(suggestion),
            _ => String::new(),
        };
        let folder = request.folder().to_owned();
        let mut browser = Self {
            request,
            folder,
            entries: Vec::new(),
            name,
            warning: None,
            replacing: None,
            is_new: true,
        };
        browser.enter(&browser.folder.clone());
        browser
    }

    pub fn show(&mut self, ui: &mut Ui, out: &mut Outbox) -> bool {
        ui.heading(self.request.title());
        ui.horizontal(|ui| {
            let up = ui
                .add(widgets::icon_button(Icon::UP))
                .accessible_name(text!("browser-up-one-folder"));
            if let Some(parent) = self.folder.parent().filter(|_| up.clicked()).map(Path::to_owned)
            {
                self.enter(&parent);
            }
            ui.add(egui::Label::new(self.folder.display().to_string()).truncate());
        });
        let mut chosen = self.list(ui);
        chosen |= self.name_field(ui);
        if let Some(warning) = &self.warning {
            ui.colored_label(Palette::of(ui).must, warning);
        }
        widgets::footer(ui, |ui| {
            let label = match self.request {
                FileRequest::Open { .. } | FileRequest::Import { .. } => text!("browser-open-file"),
                FileRequest::Folder { .. } => text!("browser-use-this-folder"),
                FileRequest::Save { .. } if self.replacing.is_some() => text!("browser-replace"),
                FileRequest::Save { what: SaveKind::Ward { .. }, .. } => text!("browser-save-ward"),
                FileRequest::Save { .. } => text!("browser-save-file"),
            };
            chosen |= ui.add(widgets::primary(ui, None, label)).clicked();
            let file = chosen.then(|| self.choose()).flatten();
            file.iter().for_each(|file| out.send(self.request.command(file.clone())));
            ui.button(text!("window-cancel")).clicked() || file.is_some()
        })
    }

    /// Returns whether a file was double-clicked.
    fn list(&mut self, ui: &mut Ui) -> bool {
        let height =
            (ui.content_rect().height() - 9.0 * space::XL).clamp(2.0 * CONTROL_HEIGHT, 300.0);
        let mut clicked = None;
        Frame::group(ui.style()).show(ui, |ui| {
            ui.spacing_mut().item_spacing.y = 0.0;
            let area =
                ScrollArea::vertical().id_salt(&self.folder).auto_shrink(false).max_height(height);
            area.min_scrolled_height(height).show_rows(
                ui,
                CONTROL_HEIGHT,
                self.entries.len(),
                |ui, rows| {
                    for (is_file, name) in &self.entries[rows] {
                        let button = widgets::flat(
                            Some(if *is_file { Icon::FILE } else { Icon::FOLDER }),
                            name,
                        );
                        let response = ui.add(button.truncate()).accessible_name(name);
                        if response.clicked() {
                            clicked = Some((*is_file, name.clone(), response.double_clicked()));
                        }
                    }
                },
            );
        });
        match clicked {
            Some((true, name, twice)) => {
                self.name = name;
                self.clear_warning();
                self.is_new = true;
                return twice;
            }
            Some((false, name, false)) => self.enter(&self.folder.join(name)),
            _ => {}
        }
        false
    }

    /// Returns whether Enter was pressed in it.
    fn name_field(&mut self, ui: &mut Ui) -> bool {
        let length = self.name.chars().count();
        let hint = match self.request {
            FileRequest::Folder { .. } => text!("browser-folder-name-hint"),
            _ => text!("browser-file-name"),
        };
        let field =
            TextEdit::singleline(&mut self.name).hint_text(hint).desired_width(f32::INFINITY);
        let field = ui
            .add(field.margin(theme::margin(space::M, space::S)))
            .accessible_name(text!("browser-file-name"));
        if field.changed() {
            self.clear_warning();
        }
        if !ui.is_sizing_pass() && std::mem::take(&mut self.is_new) {
            let mut state = TextEdit::load_state(ui, field.id).unwrap_or_default();
            let [start, end] = [0, length].map(egui::text::CCursor::new);
            state.cursor.set_char_range(Some(egui::text::CCursorRange::two(start, end)));
            state.store(ui, field.id);
            field.request_focus();
        }
        let entered = field.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter));
        self.is_new |= entered;
        entered
    }

    fn choose(&mut self) -> Option<PathBuf> {
        let file = self.folder.join(self.name.trim());
        if let FileRequest::Folder { .. } = self.request {
            let made = std::fs::create_dir_all(&file);
            self.warning = made
                .err()
                .map(|error| text!("browser-folder-not-made", reason = Text::verbatim(error)));
            return self.warning.is_none().then(|| file.components().collect());
        }
        if file.is_dir() {
            self.enter(&file);
            self.name.clear();
            return None;
        }
        let FileRequest::Save { what, .. } = &self.request else { return Some(file) };
        let file = what.complete(&file);
        if file.exists() && self.replacing.as_ref() != Some(&file) {
            self.warning = Some(text!("browser-file-exists", file = words::file_name(&file)));
            self.replacing = Some(file);
            return None;
        }
        Some(file)
    }

    fn enter(&mut self, folder: &Path) {
        let entries = match std::fs::read_dir(folder) {
            Ok(entries) => entries.flatten().map(|entry| entry.path()),
            Err(error) => {
                let folder = Text::verbatim(folder.display());
                let reason = Text::verbatim(error);
                return self.warning = Some(text!("browser-folder-not-read", folder, reason));
            }
        };
        let endings = self.request.endings();
        let is_wanted = |path: &PathBuf| {
            let ending = path.extension().unwrap_or_default();
            path.is_dir() || endings.iter().any(|wanted| ending.eq_ignore_ascii_case(wanted))
        };
        self.entries = entries
            .filter(is_wanted)
            .map(|path| (!path.is_dir(), words::file_name(&path)))
            .collect();
        self.entries.retain(|(_, name)| !name.starts_with('.'));
        self.entries.sort_by_cached_key(|(is_file, name)| (*is_file, name.to_lowercase()));
        self.folder = folder.components().collect();
        self.clear_warning();
    }

    fn clear_warning(&mut self) {
        self.replacing = None;
        self.warning = None;
    }
}
