//! Turns the mouse's doings on a canvas into commands.

use super::{Place, ViewContext, ruler::rounded};
use crate::app::model::{CanvasRun, Command, Move, Tool};
use crate::document::{Edit, Kind};
use crate::geometry::{Bounds, Id, Point};
use crate::scene::{Click, Role, Tone};
use egui::{Context, CursorIcon, Painter, PointerButton, Pos2, Rect, Response, Vec2};
use rand::{RngExt, SeedableRng, rngs::Xoshiro256PlusPlus};
use std::collections::BTreeSet;

/// How near, in pixels, the mouse must be to a point or an edge.
const REACH: f32 = 11.0;
const FINGERS_REACH: f32 = 24.0;
const BRUSH_RADIUS: f32 = 34.0;
const SPRAYED_PER_SECOND: f64 = 50.0;

#[derive(Default)]
pub struct Gestures {
    /// The plot's widget, as of the last frame.
    widget: Option<egui::Id>,
    drag: Option<Drag>,
    /// Whether this drag has edited anything yet.
    has_edited: bool,
}

enum Drag {
    /// Left to the plot.
    Pan(PointerButton),
    /// Points as they were when grabbed. The one under the mouse is first.
    Move {
        from: Pos2,
        points: Vec<(Id, Point)>,
    },
    Spray {
        rng: Xoshiro256PlusPlus,
        until: f64,
    },
    Select {
        from: Pos2,
    },
}

impl Gestures {
    /// Decides what a drag that has just started is for, which the plot must know before it is
    /// shown. Returns the button that is panning.
    pub fn begin(
        &mut self,
        ctx: &Context,
        cx: &ViewContext,
        place: Place,
    ) -> Option<PointerButton> {
        use PointerButton::{Extra1, Extra2, Middle, Primary, Secondary};
        let response = ctx.read_response(self.widget?)?;
        let mut buttons = [Primary, Secondary, Middle, Extra1, Extra2].into_iter();
        if let Some(button) = buttons.find(|&button| response.drag_started_by(button)) {
            // The mouse has already left the point that it pressed on.
            let (from, now) = ctx.input(|input| (input.pointer.press_origin(), input.time));
            let from = from.or(response.interact_pointer_pos())?;
            (self.drag, self.has_edited) = (Some(Drag::begin(cx, button, from, place, now)), false);
        }
        if let Some(Drag::Pan(button)) = self.drag { Some(button) } else { None }
    }

    /// Acts on the mouse, once the plot has been shown.
    pub fn follow(
        &mut self,
        response: &Response,
        painter: &Painter,
        cx: &mut ViewContext,
        run: &CanvasRun,
        place: Place,
    ) {
        let ctx = &response.ctx;
        self.widget = Some(response.id);
        let Some(pointer) = response.interact_pointer_pos().or(response.hover_pos()) else {
            return self.drag = None;
        };
        let tool = tool_in_hand(cx);
        if tool == Some(Tool::Spray) {
            painter.circle_stroke(pointer, BRUSH_RADIUS, (1.0, cx.colour(Tone::Muted)));
        }
        if self.drag.is_some() {
            self.go_on(response, painter, cx, pointer, place);
            self.drag.take_if(|_| !response.dragged());
            return;
        }
        let near = nearest(&run.scene().points, pointer, place);
        cx.hovered = near;
        ctx.set_cursor_icon(match (near, tool) {
            (Some(_), Some(Tool::Edit | Tool::Select)) => CursorIcon::Grab,
            (Some(_), None) => CursorIcon::PointingHand,
            (_, Some(_)) if !cx.model.screen.is_presenting => CursorIcon::Crosshair,
            _ => CursorIcon::Default,
        });
        if cx.had_popup {
            // A click here is meant only to close it.
        } else if cx.model.screen.is_presenting && cx.model.activity.quiz().is_none() {
            cx.commands.extend(response.clicked().then_some(Command::Clicker { forwards: true }));
            cx.commands.extend(
                response.secondary_clicked().then_some(Command::Clicker { forwards: false }),
            );
        } else if response.clicked() {
            click(cx, run, near, pointer, place, ctx.input(|input| input.modifiers.shift));
        } else if let Some(id) = near.filter(|_| response.secondary_clicked()) {
            cx.send(Edit::Delete(with_its_selection(cx, id)));
        }
    }

    fn go_on(
        &mut self,
        response: &Response,
        painter: &Painter,
        cx: &mut ViewContext,
        pointer: Pos2,
        place: Place,
    ) {
        let in_plane = |by: Vec2| {
            [f64::from(by.x) / place.view.scale[0], f64::from(-by.y) / place.view.scale[1]]
        };
        let (figure, mut edit) = (cx.model.figure(), None);
        match &mut self.drag {
            Some(Drag::Move { from, points }) => {
                let ([dx, dy], (lead, start)) = (in_plane(pointer - *from), points[0]);
                let end = rounded(
                    [start.x + dx, start.y + dy],
                    place.view.scale,
                    cx.model.editor.snaps(),
                );
                let has_moved = figure.points.get(lead.index()) != Some(&end);
                edit = has_moved.then(|| Edit::Move(moved(points, end)));
                cx.hovered = Some(lead);
                response.ctx.set_cursor_icon(CursorIcon::Grabbing);
            }
            Some(Drag::Spray { rng, until }) => {
                let due = ((response.ctx.input(|input| input.time) - *until) * SPRAYED_PER_SECOND)
                    .floor();
                *until += due / SPRAYED_PER_SECOND;
                let drop = |_| {
                    let offset = Vec2::angled(rng.random_range(0.0..std::f32::consts::TAU))
                        * rng.random::<f32>().sqrt()
                        * BRUSH_RADIUS;
                    point_under(cx, pointer + offset, place)
                };
                edit = (due >= 1.0).then(|| {
                    Edit::Insert(
                        figure.points.len(),
                        (0..due.min(20.0) as usize).map(drop).collect(),
                    )
                });
                response.ctx.request_repaint();
            }
            Some(Drag::Select { from }) => {
                let (rect, colour) = (Rect::from_two_pos(*from, pointer), cx.colour(Role::Chain));
                painter.rect(
                    rect,
                    0,
                    colour.gamma_multiply(0.1),
                    (1.0, colour),
                    egui::StrokeKind::Inside,
                );
                if response.drag_stopped() {
                    let keeps = response.ctx.input(|input| input.modifiers.shift);
                    select_box(cx, [*from, pointer].map(|pos| place.in_plane(pos)), keeps);
                }
            }
            Some(Drag::Pan(_)) | None => {}
        }
        if let Some(edit) = edit {
            cx.send(Command::Edit {
                edit,
                continues: std::mem::replace(&mut self.has_edited, true),
            });
        }
    }
}

impl Drag {
    fn begin(cx: &ViewContext, button: PointerButton, from: Pos2, place: Place, now: f64) -> Self {
        let points = &cx.model.figure().points;
        let tool = tool_in_hand(cx).filter(|_| button == PointerButton::Primary);
        match (tool, nearest(points, from, place)) {
            (Some(Tool::Spray), _) => Self::Spray {
                rng: SeedableRng::seed_from_u64(now.to_bits()),
                until: now - 3.5 / SPRAYED_PER_SECOND,
            },
            (Some(_), Some(lead)) => {
                let others = with_its_selection(cx, lead).into_iter().filter(|id| *id != lead);
                Self::Move {
                    from,
                    points: [lead]
                        .into_iter()
                        .chain(others)
                        .filter_map(|id| Some((id, *points.get(id.index())?)))
                        .collect(),
                }
            }
            (Some(Tool::Select), None) => Self::Select { from },
            _ => Self::Pan(button),
        }
    }
}

/// The tool that the mouse holds, if points can be edited.
fn tool_in_hand(cx: &ViewContext) -> Option<Tool> {
    cx.model.can_edit().then_some(if cx.model.screen.is_presenting {
        Tool::Edit
    } else {
        cx.model.editor.tool()
    })
}

/// The first of `points` put exactly at `end`, and the others moved as far.
fn moved(points: &[(Id, Point)], end: Point) -> Vec<(Id, Point)> {
    let (lead, start) = points[0];
    let (dx, dy) = (end.x - start.x, end.y - start.y);
    let others = points[1..].iter().map(|&(id, p)| (id, Point::nearest(p.x + dx, p.y + dy)));
    [(lead, end)].into_iter().chain(others).collect()
}

/// Selects the points between two corners. With `keeps`, those already selected stay so.
fn select_box(cx: &mut ViewContext, corners: [Point; 2], keeps: bool) {
    let Some(bounds) = Bounds::of(corners) else { return };
    let points = cx.model.figure().points.iter().enumerate();
    let inside = points.filter(|(_, p)| bounds.contains(**p)).map(|(k, _)| Id::new(k));
    let kept = cx.model.editor.selection().iter().copied().filter(|_| keeps);
    cx.send(Command::Select(inside.chain(kept).collect()));
}

fn click(
    cx: &mut ViewContext,
    run: &CanvasRun,
    near: Option<Id>,
    pointer: Pos2,
    place: Place,
    adds: bool,
) {
    let model = cx.model;
    match near {
        point if model.activity.quiz().is_some() => {
            let at = Some(place.in_plane(pointer));
            cx.send(Command::Move(Move::Click(Click { point, at, ..Click::default() })));
        }
        Some(id) if adds => {
            cx.send(Command::Select(model.editor.selection() ^ &BTreeSet::from([id])))
        }
        Some(id) => cx.send(Command::Select([id].into())),
        None if !model.editor.selection().is_empty() || model.editor.tool() == Tool::Select => {
            cx.send(Command::Select(BTreeSet::new()))
        }
        None => {
            let figure = model.figure();
            let is_ring =
                figure.kind == Kind::Polygon || run.trace().is_some_and(|trace| trace.is_ring);
            let on_edge = is_ring.then(|| edge_near(&figure.points, pointer, place)).flatten();
            cx.send(Edit::Insert(
                on_edge.unwrap_or(figure.points.len()),
                vec![point_under(cx, pointer, place)],
            ));
        }
    }
}

fn point_under(cx: &ViewContext, pos: Pos2, place: Place) -> Point {
    let point = place.in_plane(pos);
    rounded([point.x, point.y], place.view.scale, cx.model.editor.snaps())
}

/// The whole selection if `id` is in it, or else `id` alone.
fn with_its_selection(cx: &ViewContext, id: Id) -> BTreeSet<Id> {
    if cx.model.editor.selection().contains(&id) {
        cx.model.editor.selection().clone()
    } else {
        [id].into()
    }
}

/// The offset of `point` from `pointer`, in pixels.
fn offset(point: Point, pointer: Pos2, place: &Place) -> [f64; 2] {
    let ([x, y], pointer) = (place.view.project(point), pointer - place.rect.min);
    [x - f64::from(pointer.x), y - f64::from(pointer.y)]
}

/// The place of the least of `squared_distances`, if that is within reach.
fn within_reach(place: Place, squared_distances: impl Iterator<Item = f64>) -> Option<usize> {
    let reach = if place.is_touched { FINGERS_REACH } else { REACH };
    let near =
        squared_distances.enumerate().filter(|(_, squared)| *squared <= f64::from(reach * reach));
    near.min_by(|a, b| a.1.total_cmp(&b.1)).map(|(place, _)| place)
}

fn nearest(points: &[Point], pointer: Pos2, place: Place) -> Option<Id> {
    within_reach(
        place,
        points.iter().map(|&point| offset(point, pointer, &place)).map(|[x, y]| x * x + y * y),
    )
    .map(Id::new)
}

/// The place in the ring for a new vertex on the edge under the mouse.
fn edge_near(ring: &[Point], pointer: Pos2, place: Place) -> Option<usize> {
    let squared_distance = |k: usize| {
        let [[ax, ay], [bx, by]] =
            [k, (k + 1) % ring.len()].map(|k| offset(ring[k], pointer, &place));
        let (dx, dy) = (bx - ax, by - ay);
        let along = (-(ax * dx + ay * dy) / (dx * dx + dy * dy)).clamp(0.0, 1.0);
        (ax + along * dx).powi(2) + (ay + along * dy).powi(2)
    };
    within_reach(place, (0..ring.len()).map(squared_distance)).map(|edge| edge + 1)
}
