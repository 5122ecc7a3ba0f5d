//! Times the window's work without a display, for `benches/window.rs`.

use std::path::Path;
use std::time::{Duration, Instant};

use egui::{Context, Event, Modifiers, MouseWheelUnit, RawInput, Rect, Vec2, pos2, vec2};

use super::App;
use super::action::{EditAction, RosterAction};
use super::chooser::Chooser;
use super::command::{Command, Destination};
use crate::document::{Block, Selection};
use crate::ward::{Cell, Code};

const SCREEN: Vec2 = vec2(1920.0, 1080.0);
const FRAMES: usize = 300;
const REPEATS: usize = 15;

/// Each measure's name, with its samples.
pub type Timings = Vec<(&'static str, Vec<Duration>)>;

struct Bench {
    ctx: Context,
    app: App,
}

/// None if the file cannot be opened.
pub fn time_window(file: &Path) -> Option<Timings> {
    let ctx = Context::default();
    let mut bench = Bench { app: App::new(&ctx, None, Chooser::default()), ctx };
    bench.frame(Vec::new());
    let open = bench.command(Command::Leave(Destination::File(file.to_owned())));
    bench.app.document()?;
    let stop = bench.search();
    let scroll = (0..FRAMES).map(|frame| bench.scroll(frame)).collect();
    let edit = (0..REPEATS).map(|_| bench.edit(EditAction::Clear)).collect();
    let pin = (0..REPEATS).map(|_| bench.edit(EditAction::Pin)).collect();
    Some(vec![
        ("open, to the first frame", vec![open]),
        ("Stop, to the last roster", vec![stop]),
        ("a frame while scrolling", scroll),
        ("clear a cell", edit),
        ("pin a cell", pin),
    ])
}

impl Bench {
    /// Everything up to the triangles that the graphics driver gets.
    fn frame(&mut self, events: Vec<Event>) -> Duration {
        let began = Instant::now();
        let screen_rect = Some(Rect::from_min_size(pos2(0.0, 0.0), SCREEN));
        let mut output =
            self.ctx.run_ui(RawInput { screen_rect, events, ..RawInput::default() }, |ui| {
                self.app.logic(ui);
                self.app.ui(ui);
            });
        output.textures_delta.clear();
        std::hint::black_box(self.ctx.tessellate(output.shapes, output.pixels_per_point));
        began.elapsed()
    }

    fn command(&mut self, command: Command) -> Duration {
        let began = Instant::now();
        self.app.apply(&self.ctx, command);
        self.frame(Vec::new());
        began.elapsed()
    }

    /// Fills the grid for the other measures, and times Stop.
    fn search(&mut self) -> Duration {
        self.app.settings.seconds = 60;
        self.command(Command::Action(RosterAction::Make.into()));
        self.follow(Duration::from_secs(5), Duration::from_millis(80));
        let began = Instant::now();
        self.command(Command::Action(RosterAction::Stop.into()));
        self.follow(Duration::MAX, Duration::from_millis(16));
        began.elapsed()
    }

    fn follow(&mut self, time: Duration, pause: Duration) {
        let began = Instant::now();
        while began.elapsed() < time && self.app.document().is_some_and(|d| d.progress().is_some())
        {
            std::thread::sleep(pause);
            self.frame(Vec::new());
        }
    }

    fn scroll(&mut self, frame: usize) -> Duration {
        let way = if frame < FRAMES / 2 { -1.0 } else { 1.0 };
        let wheel = Event::MouseWheel {
            unit: MouseWheelUnit::Point,
            delta: vec2(50.0, 12.0) * way,
            phase: egui::TouchPhase::Move,
            source: egui::MouseWheelSource::Unknown,
            modifiers: Modifiers::NONE,
        };
        self.frame(vec![Event::PointerMoved((SCREEN / 3.0).to_pos2()), wheel])
    }

    /// Moves to the next cell that is a shift and not pinned, and times an action on it.
    fn edit(&mut self, action: EditAction) -> Duration {
        if let Some(desk) = &mut self.app.desk {
            let sheet = desk.document.sheet();
            let is_free =
                |&cell: &Cell| sheet.roster[cell] != Code::OFF && !sheet.marks.at(cell).pinned;
            let cell = sheet.roster.cells().find(is_free).unwrap_or_default();
            desk.grid.selection = Selection::of(Block::of(cell));
        }
        self.command(Command::Action(action.into()))
    }
}
