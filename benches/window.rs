//! The window's frames, from input to triangles.
//! `cargo bench --features internals --bench window -- WORD…` picks rows.
//!
//! Times are by the wall clock, because a frame may wait for the thread that records. On a busy
//! machine, `--cpu` gives the CPU time of the window's own thread instead.

#![expect(clippy::expect_used, reason = "like a test, a benchmark stops at the first surprise")]

use algorithms::{ALL, Algorithm};
use app::model::{Action, Command, Host, Input, Model, Recipe, StartOptions, Storage};
use cpu_time::ThreadTime;
use document::{Generator, Kind};
use egui::{Context, Event, Modifiers, PointerButton, Pos2, RawInput, Rect, vec2};
use hullscope::internals::*;
use std::sync::Arc;
use std::time::{Duration, Instant};

const MILLION: usize = 1_000_000;
const PAPERS: [&str; 4] = ["ordered-hull", "e-quad", "rampart", "eddy"];

struct Window {
    app: app::App,
    ctx: Context,
    /// Each frame's milliseconds, since the last row.
    frames: Vec<f64>,
    time: f64,
    is_by_cpu: bool,
}

impl Window {
    fn new(id: &str) -> Self {
        let host = Host {
            storage: Storage::default(),
            waker: Arc::new(|| ()),
            file_dialog: None,
            seed: 0,
        };
        let start_options =
            StartOptions { algorithm: Algorithm::find(id).ok(), ..StartOptions::default() };
        let (app, ctx) = (app::App::new(Model::new(host, None, start_options)), Context::default());
        app::view::install_style(&ctx);
        let is_by_cpu = std::env::args().any(|argument| argument == "--cpu");
        let mut window = Self { app, ctx, frames: Vec::new(), time: 0.0, is_by_cpu };
        (0..3).for_each(|_| window.frame(None, []));
        window.frames.clear();
        window
    }

    fn generated(id: &str, generator: Generator, count: usize) -> Self {
        let mut window = Self::new(id);
        window.app.model.apply(Command::SetRecipe(Recipe {
            generator,
            count,
            vertices: None,
            seed: 1,
        }));
        window.wait_after(Action::Generate.into());
        window.frames.clear();
        window
    }

    fn frame<const N: usize>(&mut self, command: Option<Command>, events: [Event; N]) {
        self.time += 1.0 / 60.0;
        let screen_rect = Some(Rect::from_min_size(Pos2::ZERO, vec2(1920.0, 1080.0)));
        let input = RawInput {
            screen_rect,
            time: Some(self.time),
            events: events.into(),
            ..RawInput::default()
        };
        let (start, cpu_start) = (Instant::now(), ThreadTime::now());
        command.into_iter().for_each(|command| self.app.model.apply(command));
        let mut output = self.ctx.run_ui(input, |ui| self.app.show(ui));
        output.textures_delta.clear();
        drop(std::hint::black_box(self.ctx.tessellate(output.shapes, output.pixels_per_point)));
        let taken = if self.is_by_cpu { cpu_start.elapsed() } else { start.elapsed() };
        self.frames.push(taken.as_secs_f64() * 1e3);
    }

    /// Draws frames at a screen's pace until the work that `command` starts is done.
    fn wait_after(&mut self, command: Command) {
        self.frame(Some(command), []);
        while self.app.model.is_busy() {
            std::thread::sleep(Duration::from_millis(16));
            self.frame(None, []);
        }
        self.frame(None, []);
        assert!(self.app.model.runs.main().trace().is_some(), "the run was refused");
    }

    fn row(&mut self, name: &str, most: f64) {
        let mut frames = std::mem::take(&mut self.frames);
        frames.sort_by(f64::total_cmp);
        let [median, slow, worst] =
            [0.5, 0.95, 1.0].map(|share| frames[((frames.len() - 1) as f64 * share) as usize]);
        let verdict = match frames.iter().filter(|&&frame| frame >= most).count() {
            0 => "met".to_owned(),
            late => format!("MISSED by {late} of {} frames", frames.len()),
        };
        println!("{name:<56} {median:>7.1} {slow:>7.1} {worst:>7.1}  < {most:<4} {verdict}");
    }

    fn on_screen(&self, index: usize) -> Pos2 {
        let place = self.app.view.explore.canvas.place.expect("the canvas has been drawn");
        place.on_screen(self.app.model.figure().points[index]).expect("the view is fitted")
    }

    /// Zooms in on `pivot` some millions of times, and out again.
    fn zoom(&mut self, pivot: Pos2) {
        for factor in [1.3_f32; 60].into_iter().chain([1.3_f32.recip(); 60]) {
            self.frame(None, [Event::PointerMoved(pivot), Event::Zoom(factor)]);
        }
    }

    fn drag(&mut self, button: PointerButton, from: Pos2) {
        let press = |pressed| Event::PointerButton {
            pos: from,
            button,
            pressed,
            modifiers: Modifiers::NONE,
        };
        self.frame(None, [Event::PointerMoved(from), press(true)]);
        for k in 0..120_u8 {
            self.frame(
                None,
                [Event::PointerMoved(from + egui::Vec2::angled(f32::from(k) / 9.0) * 60.0)],
            );
        }
        self.frame(None, [press(false)]);
    }
}

fn drag_a_point(id: &str) {
    let mut window = Window::generated(id, Generator::Disc, 1000);
    window.app.model.apply(Command::Seek(window.app.model.runs.position().1 / 2));
    let before = window.app.model.figure().clone();
    window.drag(PointerButton::Primary, window.on_screen(0));
    assert_ne!(window.app.model.figure(), &before, "the point did not move");
    window.row(&format!("drag among 1,000: {id}"), 16.0);
}

/// Only the frames in which something moves count, the first of each motion included.
fn moving_frames(algorithm: &Algorithm) {
    let shape = if algorithm.takes == Kind::Points { Generator::Disc } else { Generator::Star };
    let mut window = Window::generated(algorithm.id, shape, 1000);
    let last = window.app.model.runs.position().1;
    for part in 0..8 {
        window.frame(Some(Command::Seek(last * part / 8)), []);
        window.frames.pop();
        window.frame(Some(Action::Forward.into()), []);
        while window.app.model.runs.main().movement().is_some() {
            window.frame(None, []);
        }
    }
    assert!(window.frames.len() > 100, "nothing moved");
    window.row(&format!("motion among 1,000: {}", algorithm.id), 8.0);
}

fn seek(id: &str, generator: Generator, count: usize) {
    let mut window = Window::generated(id, generator, count);
    let last = window.app.model.runs.position().1;
    // Multiples of the golden ratio leap both ways, and land everywhere.
    for k in 0..120_u8 {
        window.frame(
            Some(Command::Seek(((f64::from(k) * 0.618_034).fract() * last as f64) as u64)),
            [],
        );
    }
    window.row(&format!("seek in {} events: {id}", scene::text::grouped(last)), 16.0);
}

fn a_million_points(id: &str, shape: Generator) {
    let name = shape.name();
    let folder = tempfile::tempdir().expect("a temporary folder");
    let (path, figure) = (folder.path().join("points.txt"), shape.generate(MILLION, 1));
    formats::save(&path, &figure, None, &Default::default()).expect("room for the file");
    let mut window = Window::new(id);
    window.wait_after(Input::File(path).into());
    window.row(&format!("million, {name}, open and record: {id}"), 100.0);

    window.app.model.apply(Command::Seek(window.app.model.runs.position().1 / 2));
    window.app.model.apply(Command::SetSpeed(7));
    window.app.model.apply(Action::Play);
    (0..120).for_each(|_| window.frame(None, []));
    window.row(&format!("million, {name}, play: {id}"), 16.0);

    let last = window.app.model.runs.position().1;
    for (step, when) in [(last / 2, "halfway"), (last, "at the end")] {
        window.app.model.apply(Command::Seek(step));
        window.drag(PointerButton::Middle, window.on_screen(0));
        window.row(&format!("million, {name}, pan {when}: {id}"), 16.0);
        window.app.model.apply(Action::Fit);
        window.frame(None, []);
        window.zoom(window.on_screen(0));
        window.row(&format!("million, {name}, zoom {when}: {id}"), 16.0);
    }

    window.app.model.apply(Action::First);
    (0..last.min(120))
        .for_each(|k| window.frame(Some(Command::Seek(last * (k + 1) / last.min(120))), []));
    window.row(&format!("million, {name}, scrub: {id}"), 16.0);
}

fn main() {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    // `cargo test --all-targets` runs this too, unoptimised and without the flag.
    if !arguments.iter().any(|argument| argument == "--bench") {
        return;
    }
    let wants = |job: &str, id: &str| {
        arguments.iter().all(|word| word.starts_with('-') || word == job || word == id)
    };
    println!(
        "{:<56} {:>7} {:>7} {:>7}  target",
        "milliseconds a frame, at 1920x1080", "median", "95%", "worst"
    );
    for algorithm in ALL.iter().filter(|algorithm| algorithm.takes == Kind::Points) {
        if wants("drag", algorithm.id) && !["brute-force", "jarvis"].contains(&algorithm.id) {
            drag_a_point(algorithm.id);
        }
    }
    let suits_motion =
        |each: &&&Algorithm| wants("motion", each.id) && each.traits.most_points >= 1000;
    ALL.iter().filter(suits_motion).for_each(|algorithm| moving_frames(algorithm));
    let long_runs = [
        ("ordered-hull", Generator::Disc, 130_000),
        ("mccallum-avis", Generator::Star, 260_000),
        ("e-quad", Generator::Disc, 140_000),
        ("eddy", Generator::Disc, 270_000),
        ("graham", Generator::Disc, 55_000),
    ];
    for (id, generator, count) in long_runs.into_iter().filter(|run| wants("seek", run.0)) {
        seek(id, generator, count);
    }
    for shape in [Generator::Disc, Generator::Circle] {
        PAPERS
            .into_iter()
            .filter(|id| wants(&shape.name(), id))
            .for_each(|id| a_million_points(id, shape));
    }
}
