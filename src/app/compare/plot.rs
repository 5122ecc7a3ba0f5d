//! Penalty against time, a line for each run.

use egui::Ui;
use egui_plot::{AxisHints, GridInput, GridMark, HLine, HoverPosition, Line, LineStyle};
use egui_plot::{MarkerShape, Plot, PlotUi, Points};

use crate::app::theme::Palette;
use crate::document::MethodComparison;
use crate::solve::{self, ScoreHistory};
use crate::text::{Text, text};

/// Methods differ by the mark at the end of their lines as well as by colour.
const MARKS: [(MarkerShape, char); 5] = [
    (MarkerShape::Circle, '●'),
    (MarkerShape::Square, '■'),
    (MarkerShape::Up, '▲'),
    (MarkerShape::Diamond, '◆'),
    (MarkerShape::Down, '▼'),
];

/// The character that looks like the marker of the method at this position.
pub fn sign(index: usize) -> char {
    MARKS[index % MARKS.len()].1
}

pub fn show(ui: &mut Ui, method_comparison: &MethodComparison, height: f32) {
    let contest = &method_comparison.contest;
    let palette = Palette::of(ui);
    let penalties = AxisHints::new_y().label(text!("comparing-penalty")).min_thickness(56.0);
    let penalties = penalties.formatter(|mark, _| format!("{:.0}", penalty_at(mark.value)));
    let plot = Plot::new("contest")
        .height(height)
        .default_x_bounds(0.0, 1.03 * method_comparison.time.as_secs_f64())
        .allow_scroll(false)
        .allow_drag(false)
        .allow_zoom(false)
        .allow_boxed_zoom(false)
        .allow_axis_zoom_drag(false)
        .grid_color(palette.strong_line)
        .custom_x_axes(vec![
            AxisHints::new_x().label(text!("comparing-seconds")).label_spacing(30.0..=40.0),
        ])
        .custom_y_axes(vec![penalties.label_spacing(1.0..=2.0)])
        .y_grid_spacer(round_penalties)
        .label_formatter(|place| match *place {
            HoverPosition::NearDataPoint { plot_name, position, .. } => {
                let penalty = Text::decimal(penalty_at(position.y), 0);
                let seconds = Text::decimal(position.x, 2);
                Some(text!("comparing-point", method = plot_name, penalty, seconds).to_string())
            }
            HoverPosition::Elsewhere { .. } => None,
        });
    let running = contest.running();
    let plot = plot.show(ui, |plot| {
        if let Some(bound) = contest.bound() {
            let line = HLine::new(text!("comparing-bound", bound), height_of(bound));
            plot.hline(line.color(palette.text).width(1.0).style(LineStyle::dashed_loose()));
        }
        for (index, entrant) in contest.entrants.iter().enumerate() {
            let name = solve::full_title(entrant.solver).to_string();
            let live = running.iter().filter(|(at, _)| *at == index).map(|(_, history)| history);
            for history in entrant.trials.iter().map(|trial| &trial.history).chain(live) {
                run(plot, &name, index, history, palette);
            }
        }
    });
    plot.response.accessible_name(text!("comparing-plot"));
    let bound = contest.bound().map(|bound| text!("comparing-bound-about", bound));
    let text = text!("comparing-plot-about");
    ui.label(egui::RichText::new(Text::sentences([text].into_iter().chain(bound))).small().weak());
}

fn run(plot: &mut PlotUi<'_>, name: &str, index: usize, history: &ScoreHistory, palette: &Palette) {
    let Some(&(last, best)) = history.steps.last() else { return };
    let colour = palette.series(index);
    let ends = history.steps.iter().skip(1).map(|&(at, _)| at).chain([last.max(history.length)]);
    let (mut broken, mut whole) = (Vec::new(), Vec::new());
    for (&(from, score), to) in history.steps.iter().zip(ends) {
        let points = if score.keeps_every_must() { &mut whole } else { &mut broken };
        points.extend([from, to].map(|at| [at.as_secs_f64(), height_of(score.penalty)]));
    }
    broken.extend(whole.first().filter(|_| !broken.is_empty()));
    let end = [last.max(history.length).as_secs_f64(), height_of(best.penalty)];
    plot.line(Line::new(name, broken).color(colour).width(1.0).style(LineStyle::dotted_dense()));
    // Each segment is a line of its own. In one path, the corners of very small steps would smear.
    for pair in whole.windows(2) {
        plot.line(Line::new(name, pair.to_vec()).color(colour).width(1.6));
    }
    let mark = Points::new(name, vec![end]).shape(MARKS[index % MARKS.len()].0).radius(4.5);
    plot.points(mark.color(colour).filled(best.keeps_every_must()));
}

/// The axis is ln(1 + penalty), since methods differ by powers of ten and a penalty can be 0.
fn height_of(penalty: i64) -> f64 {
    (penalty.max(0) as f64).ln_1p()
}

fn penalty_at(height: f64) -> f64 {
    height.exp_m1()
}

/// Grid lines at round penalties, as many as there is room for.
fn round_penalties(input: GridInput) -> Vec<GridMark> {
    // The base step is the least distance at which the plot draws a line at all.
    let gap = 3.0 * input.base_step_size;
    // A label at the very edge would be cut in half.
    let (low, high) = (input.bounds.0, input.bounds.1 - gap / 2.0);
    let ladder: &[i64] = match high - low {
        span if span > 2.0 => &[10, 20, 50],
        span if span > 0.7 => &[10, 15, 20, 30, 40, 50, 70],
        _ => &std::array::from_fn::<i64, 90, _>(|step| 10 + step as i64),
    };
    let rungs =
        (0..18).flat_map(|power| ladder.iter().map(move |rung| rung * 10_i64.pow(power) / 10));
    let mut marks: Vec<GridMark> = Vec::new();
    for value in [0].into_iter().chain(rungs).map(height_of) {
        if (low..=high).contains(&value)
            && marks.last().is_none_or(|last| value - last.value >= gap)
        {
            marks.push(GridMark { value, step_size: 4.0 * gap });
        }
    }
    marks
}
