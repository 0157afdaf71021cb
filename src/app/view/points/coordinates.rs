//! The table in which exact coordinates are typed.

use crate::app::model::{Action, Command, Model};
use crate::app::view::ViewContext;
use crate::app::view::widgets::icons::cross_button;
use crate::app::view::widgets::{at_right, fitted_text, section};
use crate::document::Edit;
use crate::geometry::{Id, Point, Shortest};
use crate::scene::{Role, Tone, text};
use egui::{Align2, Button, Key, Panel, Response, ScrollArea, TextEdit, Ui, vec2};

const NAME_TYPE: f32 = 13.5;
/// What a button leaves round its text.
const PADDING: f32 = 18.0;

#[derive(Default)]
pub struct Coordinates {
    /// The field being typed in: its point, its axis and its text.
    draft: Option<(Id, usize, String)>,
    new_point: [String; 2],
    problem: Option<String>,
    was_shown: bool,
}

impl Coordinates {
    /// Whether the table is on the screen, in the place of the pseudocode and data structures.
    pub fn is_shown(model: &Model) -> bool {
        model.screen.shows_coordinates && model.can_edit() && !model.screen.is_presenting
    }

    pub fn show(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        if !Self::is_shown(cx.model) {
            return *self = Self::default();
        }
        let side = Panel::right("coordinates").resizable(false).exact_size(cx.right_width(ui));
        side.frame(cx.panel(Tone::Panel)).show(ui, |ui| {
            ui.spacing_mut().item_spacing = vec2(4.0, 2.0);
            ui.horizontal(|ui| {
                section(ui, "Coordinates");
                if at_right(ui, |ui| cross_button(ui, "Close the coordinates")).clicked() {
                    cx.send(Action::Coordinates);
                }
            });
            ui.horizontal(|ui| self.new_row(ui, cx));
            let (text, tone) = match &self.problem {
                Some(problem) => (problem.as_str(), Role::Removed.into()),
                None => ("Enter or Tab takes a number, exactly as typed.", Tone::Muted),
            };
            fitted_text(ui, text, 32.0, 12.0, cx.colour(tone));
            ui.separator();
            let points = &cx.model.figure().points;
            ScrollArea::vertical().auto_shrink(false).show_rows(
                ui,
                24.0,
                points.len(),
                |ui, rows| {
                    rows.for_each(|k| {
                        _ = ui.horizontal(|ui| self.row(ui, cx, Id::new(k), points[k]))
                    });
                },
            );
        });
    }

    fn row(&mut self, ui: &mut Ui, cx: &mut ViewContext, id: Id, point: Point) {
        let (names, name_width) = (cx.model.runs.names(), name_width(cx));
        let name = Button::selectable(
            cx.model.editor.selection().contains(&id) || cx.highlighted == Some(id),
            text::shortened(&names.of(id), NAME_TYPE, name_width - PADDING),
        );
        let name = ui
            .add(name.min_size(vec2(name_width, 24.0)))
            .on_hover_text(format!("Select {}", names.in_full(id)));
        if name.hovered() {
            cx.hovered = Some(id);
        }
        if name.clicked() {
            cx.send(Command::Select([id].into()));
        }
        for axis in [0, 1] {
            let mut texts = [point.x, point.y].map(|value| Shortest(value).to_string());
            let draft = self.draft.take_if(|draft| (draft.0, draft.1) == (id, axis));
            let was_typed_in = draft.map(|draft| texts[axis] = draft.2).is_some();
            let response = field(
                ui,
                &mut texts[axis],
                &format!("{} of {}", ["x", "y"][axis], names.of(id)),
                name_width,
            );
            if response.has_focus() && (was_typed_in || response.changed()) {
                self.draft = Some((id, axis, std::mem::take(&mut texts[axis])));
            } else if (was_typed_in || response.changed())
                && !ui.input(|input| input.key_pressed(Key::Escape))
            {
                self.read(&texts)
                    .filter(|to| *to != point)
                    .into_iter()
                    .for_each(|to| cx.send(Edit::Move(vec![(id, to)])));
            }
        }
        if cross_button(ui, &format!("Delete {}", names.of(id))).clicked() {
            cx.send(Edit::Delete([id].into()));
        }
    }

    fn new_row(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        ui.add_sized([name_width(cx), 24.0], egui::Label::new("New"));
        let [x, y] = [0, 1].map(|axis| {
            field(ui, &mut self.new_point[axis], ["new x", "new y"][axis], name_width(cx))
        });
        if !std::mem::replace(&mut self.was_shown, true) {
            x.request_focus();
        }
        let is_entered = y.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter));
        if (ui
            .add(Button::new("+").min_size(vec2(24.0, 24.0)))
            .accessible_name("Add")
            .on_hover_text("Add this point after the others")
            .clicked()
            || is_entered)
            && let Some(point) = self.read(&self.new_point.clone())
        {
            cx.send(Edit::Insert(cx.model.figure().points.len(), vec![point]));
            self.new_point = Default::default();
            x.request_focus();
        } else if is_entered {
            y.request_focus();
        }
    }

    fn read(&mut self, [x, y]: &[String; 2]) -> Option<Point> {
        let point = crate::formats::typed_point(x, y);
        self.problem = point.as_ref().err().cloned();
        point.ok()
    }
}

fn name_width(cx: &ViewContext) -> f32 {
    let widest = cx.model.runs.names().widest(cx.model.figure().points.len(), NAME_TYPE);
    (widest + PADDING).ceil().clamp(46.0, 76.0)
}

fn field(ui: &mut Ui, text: &mut String, name: &str, name_width: f32) -> Response {
    let width = (ui.max_rect().width() - name_width - 38.0) / 2.0;
    let size = ((width - 10.0) / text::width(text, 1.0)).floor().clamp(9.0, 13.5);
    let whole = text.clone();
    let response = ui
        .add_sized(
            [width, 24.0],
            TextEdit::singleline(text)
                .font(egui::FontId::proportional(size))
                .id(egui::Id::unique(name))
                .hint_text(name)
                .align(Align2::LEFT_CENTER),
        )
        .accessible_name(name);
    if size < 13.0 { response.on_hover_text(whole) } else { response }
}
