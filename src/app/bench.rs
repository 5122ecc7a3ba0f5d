//! Times the window's work without a display, for `benches/window.rs`.

use std::path::Path;
use std::time::{Duration, Instant};

use egui::{Context, Event, Modifiers, MouseWheelUnit, RawInput, Rect, Vec2, pos2, vec2};

use super::App;
use super::action::{EditAction, RosterAction};
use super::command::{Command, Destination};
use super::file_dialog::FileDialog;
use crate::assist::{Absence, partners};
use crate::document::{CellRange, Edit, ScoredWard, Selection};
use crate::ward::{Cell, Code, Day};

const SCREEN: Vec2 = vec2(1920.0, 1080.0);
const FRAMES: usize = 300;
const STOPS: usize = 3;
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
    let mut bench = Bench { app: App::new(&ctx, None, FileDialog::default()), ctx };
    bench.frame(Vec::new());
    let open = bench.command(Command::Leave(Destination::File(file.to_owned())));
    bench.app.document()?;
    let stop = (0..STOPS).filter_map(|_| bench.search(Duration::from_millis(400))).collect();
    bench.search(Duration::from_secs(5));
    let scroll = (0..FRAMES).map(|frame| bench.scroll(frame)).collect();
    let [preview, partners, sick] = bench.advice()?;
    let edit = (0..REPEATS).map(|_| bench.edit(EditAction::Clear)).collect();
    let pin = (0..REPEATS).map(|_| bench.edit(EditAction::Pin)).collect();
    Some(vec![
        ("open, to the first frame", vec![open]),
        ("Stop, to the last roster", stop),
        ("a frame while scrolling", scroll),
        ("weigh a swap", preview),
        ("rank the partners", partners),
        ("cover 1 to 5 days of sickness", sick),
        ("clear a cell", edit),
        ("pin a cell", pin),
    ])
}

impl Bench {
    /// Times one frame, up to and including tessellation.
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

    /// Searches for a while and times Stop, unless the search has ended by itself.
    fn search(&mut self, time: Duration) -> Option<Duration> {
        self.app.settings.seconds = 60;
        self.command(Command::Action(RosterAction::Make.into()));
        self.follow(time, Duration::from_millis(80));
        self.app.document()?.progress()?;
        let began = Instant::now();
        self.command(Command::Action(RosterAction::Stop.into()));
        self.follow(Duration::MAX, Duration::from_millis(16));
        Some(began.elapsed())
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

    /// Times weighing a swap, ranking partners and covering an absence, on shifts spread over the
    /// roster.
    fn advice(&mut self) -> Option<[Vec<Duration>; 3]> {
        let document = &mut self.app.workspace.as_mut()?.document;
        let scored = document.scored();
        let before = document.scored().roster.clone();
        let is_shift = |&cell: &Cell| scored.ward.ward_shifts().contains(before[cell]);
        let shifts: Vec<Cell> = before.cells().filter(is_shift).collect();
        let [mut preview, mut ranking, mut sick] = [const { Vec::new() }; 3];
        for (turn, &Cell { nurse, day }) in
            shifts.iter().step_by(shifts.len() / REPEATS + 1).enumerate()
        {
            let ScoredWard { ward, model, .. } = document.scored();
            let mut ranked = Vec::new();
            ranking.push(timed(|| {
                ranked = partners(ward, model, &before, nurse, day..day + 1).unwrap_or_default()
            }));
            preview.extend(
                ranked
                    .into_iter()
                    .map(|partner| timed(|| partner.swap.weigh(ward, model, &before))),
            );

            let days = day..model.days.min(day + 1 + turn as Day % 5);
            let absent = Edit::Absent(days.map(|day| Cell { nurse, day }).collect());
            sick.push(timed(|| {
                document.apply(&absent, None).ok();
                let (ward, model) =
                    (document.scored().ward.clone(), document.scored().model.clone());
                Absence { ward, model, before: before.clone(), from: day }.offers(&false.into())
            }));
            document.undo().ok()?;
        }
        Some([preview, ranking, sick])
    }

    /// Moves to the next cell that is a shift and not pinned, and times an action on it.
    fn edit(&mut self, action: EditAction) -> Duration {
        if let Some(workspace) = &mut self.app.workspace {
            let scored = workspace.document.scored();
            let is_free =
                |&cell: &Cell| scored.roster[cell] != Code::OFF && !scored.marks.at(cell).pinned;
            let cell = scored.roster.cells().find(is_free).unwrap_or_default();
            workspace.grid.selection = Selection::of(CellRange::of(cell));
        }
        self.command(Command::Action(action.into()))
    }
}

fn timed<T>(work: impl FnOnce() -> T) -> Duration {
    let began = Instant::now();
    std::hint::black_box(work());
    began.elapsed()
}
