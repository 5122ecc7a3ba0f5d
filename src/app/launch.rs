//! Starting the window.

use std::cell::Cell;
use std::env;
use std::panic::{self, AssertUnwindSafe};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::{Arg, ArgAction};
use directories::ProjectDirs;
use eframe::{NativeOptions, Renderer};
use egui::{Context, Ui, Vec2, ViewportBuilder, ViewportCommand, vec2};

use super::App;
use super::command::{Command, Destination};
use super::file_dialog::FileDialog;
use super::theme;
use super::viewer::Viewer;
use crate::document::Settings;
use crate::text::{Joiner, Text, text};

const SMALLEST: Vec2 = vec2(720.0, 420.0);
const LARGEST: Vec2 = vec2(8000.0, 8000.0);
/// The least of a screen's height that a title bar and a task bar take.
const BARS: f32 = 64.0;

/// The program's arguments. Clap's own headings and flags are replaced, since those are English.
pub(super) fn arguments() -> clap::Command {
    let flag = |name: &'static str, short: char, action: ArgAction, help: Text| {
        Arg::new(name).short(short).long(name).action(action).help(help.to_string())
    };
    let file = Arg::new("file").value_name("FILE").value_parser(clap::value_parser!(PathBuf));
    let page = [
        text!("window-help-about"),
        Text::default(),
        text!("window-help-usage", usage = "{usage}"),
        Text::default(),
        text!("window-help-arguments"),
        "{positionals}".into(),
        Text::default(),
        text!("window-help-options"),
        "{options}".into(),
    ];
    let about_file = text!("window-help-file");
    clap::Command::new("wardrota")
        .version(env!("CARGO_PKG_VERSION"))
        .help_template(Text::list(page, Joiner::Lines).to_string())
        .disable_help_flag(true)
        .disable_version_flag(true)
        .arg(file.help(about_file.to_string()))
        .arg(flag("help", 'h', ArgAction::Help, text!("window-help-help")))
        .arg(flag("version", 'V', ArgAction::Version, text!("window-help-version")))
}

/// The program `wardrota`.
pub fn run_window() -> ExitCode {
    let file = arguments().get_matches().remove_one::<PathBuf>("file");
    let displays = ["DISPLAY", "WAYLAND_DISPLAY", "WAYLAND_SOCKET"];
    if cfg!(target_os = "linux") && displays.into_iter().all(|name| env::var_os(name).is_none()) {
        eprintln!("{}", text!("window-no-display"));
        return ExitCode::from(2);
    }
    let started = Cell::new(false);
    let mut reasons = Vec::new();
    // Old and remote machines often lack what wgpu needs, yet have OpenGL.
    for renderer in [Renderer::Wgpu, Renderer::Glow] {
        let attempt = AssertUnwindSafe(|| run(renderer, file.as_deref(), &started));
        let reason = match panic::catch_unwind(attempt) {
            Ok(Ok(())) => return ExitCode::SUCCESS,
            Ok(Err(error)) => Text::verbatim(error),
            Err(panic) if started.get() => panic::resume_unwind(panic),
            Err(_) => text!("window-renderer-panicked"),
        };
        reasons.push(text!("window-renderer-failed", renderer = Text::verbatim(renderer), reason));
        if started.get() {
            break;
        }
    }
    let message = text!("window-not-shown", reasons = Text::list(reasons, Joiner::Lines));
    eprintln!("{message}");
    if !cfg!(target_os = "linux") {
        rfd::MessageDialog::new().set_title("wardrota").set_description(message).show();
    }
    ExitCode::from(2)
}

fn run(renderer: Renderer, file: Option<&Path>, started: &Cell<bool>) -> eframe::Result {
    let places = ProjectDirs::from("", "", "wardrota");
    let settings_file = places.as_ref().map(|places| places.config_dir().join("settings.ron"));
    let Settings { size, maximised, .. } =
        settings_file.as_deref().map(Settings::load).unwrap_or_default();
    let viewport = ViewportBuilder::default()
        .with_app_id("wardrota")
        .with_icon(eframe::icon_data::from_png_bytes(theme::LOGO).unwrap_or_default())
        .with_inner_size(Vec2::from(size).max(SMALLEST).min(LARGEST))
        .with_maximized(maximised)
        .with_min_inner_size(SMALLEST);
    let options = NativeOptions { viewport, renderer, ..NativeOptions::default() };
    let create = |creation: &eframe::CreationContext<'_>| {
        started.set(true);
        let ctx = &creation.egui_ctx;
        // Some window managers ignore `with_maximized`.
        if maximised || screen(creation).is_some_and(|screen| !fits(size.into(), screen)) {
            ctx.send_viewport_cmd(ViewportCommand::Maximized(true));
        }
        let mut app = App::new(ctx, settings_file, FileDialog::system());
        app.viewer = Viewer::system();
        if let Some(file) = file {
            app.apply(ctx, Command::Leave(Destination::File(file.to_owned())));
        }
        // The local folder is used because Windows copies the roaming one to a server.
        if let Some(places) = places {
            app.start_autosave(places.data_local_dir().join("recovery"));
        }
        Ok(Box::new(app) as Box<dyn eframe::App>)
    };
    eframe::run_native("wardrota", options, Box::new(create))
}

/// The size of the window's screen, in points.
fn screen(creation: &eframe::CreationContext<'_>) -> Option<Vec2> {
    let monitor = creation.winit_window()?.current_monitor()?;
    let size = monitor.size().to_logical::<f32>(monitor.scale_factor());
    Some(vec2(size.width, size.height))
}

/// Whether a window fits between the screen's bars. eframe shrinks it only to the whole screen,
/// which would leave the status bar out of sight.
fn fits(size: Vec2, screen: Vec2) -> bool {
    size.x <= screen.x && size.y + BARS <= screen.y
}

impl eframe::App for App {
    fn raw_input_hook(&mut self, ctx: &Context, input: &mut egui::RawInput) {
        if self.input_queue.pace(&mut input.events) {
            ctx.request_repaint();
        }
    }

    fn logic(&mut self, ctx: &Context, _: &mut eframe::Frame) {
        self.logic(ctx);
    }

    fn ui(&mut self, ui: &mut Ui, _: &mut eframe::Frame) {
        self.ui(ui);
    }
}
