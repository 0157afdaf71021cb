//! The window, driven as a user would drive it, with no display.

mod by_hand;
mod canvas;
mod checking;
mod course;
mod crashing;
mod desktops;
mod editing;
mod files;
mod keeping;
mod labels;
mod lessons;
mod links;
mod listing;
mod monkey;
mod moving;
mod practice;
mod presenting;
mod records;
mod recovering;
mod released;
mod saving;
mod stepping;
mod studying;
mod visits;
mod welcome;
mod worksheets;

use super::model::{Action, Command, Host, Model, StartOptions, Storage};
use super::{App, view};
use crate::algorithms::Algorithm;
use crate::document::Edit;
use crate::geometry::Point;
use crate::trace::Stride;
use egui::{Event, Key, Modifiers, PointerButton, Pos2};
use egui_kittest::{Harness, kittest::Queryable};
use std::{path::Path, path::PathBuf, sync::Arc, time::Duration};

fn model(algorithm: Option<&str>, storage: Storage) -> Model {
    let host = Host { storage, waker: Arc::new(|| ()), file_dialog: None, seed: 0 };
    let algorithm = algorithm.map(|id| Algorithm::find(id).unwrap());
    Model::new(host, None, StartOptions { algorithm, ..StartOptions::default() })
}

fn sample(name: &str) -> PathBuf {
    [env!("CARGO_MANIFEST_DIR"), "tests", "files", name].iter().collect()
}

/// The program's style, with plainer glyphs. Drawing fine ones would take much of the tests' time,
/// and they have the same sizes.
fn install_quick_style(ctx: &egui::Context) {
    view::install_style(ctx);
    ctx.all_styles_mut(|style| {
        let text = &mut style.visuals.text_options;
        (text.subpixel_binning, text.font_hinting) = (false, false);
    });
}

/// The smallest window that the layout promises to fit.
struct Window(Harness<'static, App>);

impl Window {
    /// On an algorithm's example, where a key goes on by one event.
    fn on_example(algorithm: &str) -> Self {
        let mut window = Self::guided(algorithm);
        window.apply(Action::StepBy(Stride::Test));
        window
    }

    /// On an algorithm's example, as the window starts.
    fn guided(algorithm: &str) -> Self {
        Self::of(model(Some(algorithm), Storage::default()))
    }

    /// Started with no arguments, on a data folder.
    fn with_data(folder: &Path) -> Self {
        Self::of(model(None, Storage::in_folder(folder.to_owned())))
    }

    fn of(model: Model) -> Self {
        let builder = Harness::builder()
            .with_size([1024.0, 700.0])
            .with_step_dt(0.05)
            .with_context_setup(install_quick_style);
        let app = App { copy_text: |_, _| Some(Command::Copied(Ok(()))), ..App::new(model) };
        let frame = |ui: &mut egui::Ui, app: &mut App| {
            app.guard_close(&ui.ctx().clone());
            app.show(ui);
        };
        let mut window = Self(builder.build_ui_state(frame, app));
        window.settle();
        window
    }

    fn model(&self) -> &Model {
        &self.0.state().model
    }

    fn points(&self) -> Vec<Point> {
        self.model().figure().points.to_vec()
    }

    /// Draws until the input has been dealt with and all background work is done. Frames are most of
    /// what these tests cost, so none is drawn without need.
    fn settle(&mut self) {
        self.0.step();
        while self.model().is_busy() {
            std::thread::sleep(Duration::from_millis(2));
            let now = self.0.ctx.input(|input| input.time);
            self.0.state_mut().model.tick(now);
        }
        self.0.step();
        // What floats over the window takes one frame to find its size.
        let has_overlay = self.model().screen.dialog.is_some() || !self.model().notices.is_empty();
        if self.model().is_busy() {
            self.settle();
        } else if has_overlay || egui::Popup::is_any_open(&self.0.ctx) {
            self.0.step();
        }
    }

    fn click(&mut self, label: &str) {
        self.0.get_by_label(label).click();
        self.settle();
    }

    /// Lets so many seconds pass at once, and then lets the writing that fell due end.
    fn wait(&mut self, seconds: f64) {
        for _ in 0..2 {
            let now = self.0.ctx.input(|input| input.time);
            self.0.input_mut().time = Some(now + seconds / 2.0);
            self.0.step();
            self.model().storage.wait();
        }
        self.settle();
    }

    fn shows(&self, text: &str) -> bool {
        self.0.query_all_by_label_contains(text).next().is_some()
    }

    fn press(&mut self, key: Key) {
        self.press_with(Modifiers::NONE, key);
    }

    fn press_with(&mut self, modifiers: Modifiers, key: Key) {
        self.tap(modifiers, key);
        self.settle();
    }

    /// Has the next frame find `key` pressed and let go.
    fn tap(&mut self, modifiers: Modifiers, key: Key) {
        let event =
            |pressed| Event::Key { key, physical_key: None, pressed, repeat: false, modifiers };
        self.0.input_mut().events.extend([true, false].map(event));
    }

    /// Replaces what a text field holds, and presses Enter.
    fn enter(&mut self, field: &str, text: &str) {
        // A caption of the same name may come before it.
        self.0.get_all_by_label(field).last().unwrap().focus();
        self.settle();
        self.tap(Modifiers::COMMAND, Key::A);
        self.0.event(Event::Text(text.to_owned()));
        self.0.step();
        self.press(Key::Enter);
    }

    /// Opens a file, as if it had been picked in the dialog.
    fn open(&mut self, path: &Path) {
        self.apply(Command::Chosen(super::model::PathPurpose::Open, path.to_owned()));
    }

    fn save_as(&mut self, path: &Path) {
        self.press_with(Modifiers::COMMAND | Modifiers::SHIFT, Key::S);
        self.enter("Path", path.to_str().unwrap());
    }

    fn apply(&mut self, command: impl Into<Command>) {
        self.0.state_mut().model.apply(command);
        self.settle();
    }

    /// Adds a point, and returns all of them.
    fn add(&mut self, x: f64, y: f64) -> Vec<Point> {
        self.apply(Edit::Insert(0, vec![at(x, y)]));
        self.points()
    }

    fn quit(mut self) {
        self.0.state_mut().model.close();
    }

    /// Ends a second later with no warning: only what it had set about writing gets written.
    fn kill(mut self) {
        self.wait(1.2);
        self.0.state_mut().model.storage.close();
    }

    fn on_screen(&self, point: Point) -> Pos2 {
        self.0.state().view.explore.canvas.place.unwrap().on_screen(point).unwrap()
    }

    /// Presses `button` at the first position, and lets go at the last.
    fn stroke(&mut self, button: PointerButton, path: &[Pos2]) {
        let event = |pos, pressed| Event::PointerButton {
            pos,
            button,
            pressed,
            modifiers: Modifiers::NONE,
        };
        self.0.hover_at(path[0]);
        self.0.event(event(path[0], true));
        path[1..].iter().for_each(|&pos| self.0.hover_at(pos));
        self.0.event(event(path[path.len() - 1], false));
        self.settle();
    }

    fn click_at(&mut self, point: Point) {
        self.stroke(PointerButton::Primary, &[self.on_screen(point)]);
    }

    fn drag(&mut self, from: Point, to: Point) {
        let [from, to] = [from, to].map(|point| self.on_screen(point));
        self.stroke(PointerButton::Primary, &[from, from.lerp(to, 0.5), to]);
    }

    fn paste(&mut self, text: &str) {
        self.0.event(Event::Paste(text.to_owned()));
        self.settle();
    }
}

fn points_in(path: &Path) -> Vec<Point> {
    let loaded = crate::formats::read_path(path, &Default::default(), &Default::default());
    loaded.unwrap().figure.points.to_vec()
}

fn at(x: f64, y: f64) -> Point {
    Point::new(x, y).unwrap()
}
