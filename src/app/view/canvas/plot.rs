//! The `egui_plot` widget under the picture: axes, grid, aspect, pan, zoom and cursor coordinates.
//!
//! The model keeps the [`Framing`], since documents save it and panes share it. Each frame the
//! plot starts from that, and what the mouse makes of it goes back as a command.
//!
//! The plot's coordinates count from the framing's centre. Its bounds are two corners, which at
//! 1e15 would round enough to bend the aspect, and at 1e100 could be the same number.

use super::place::Place;
use super::ruler::{self, Ruler};
use crate::app::model::Command;
use crate::app::view::ViewContext;
use crate::document::Framing;
use crate::scene::{Tone, Viewport, text::with_minus};
use egui::{FontId, PointerButton, Response, Sense, TextStyle, Ui, Vec2};
use egui_plot::{
    Axis, AxisHints, CoordinatesFormatter, Corner, GridInput, Plot, PlotBounds, PlotItem,
    PlotPoint, PlotUi,
};
use std::cell::Cell;

/// The size of the type in the corner that says where the mouse is.
pub const READOUT_TYPE: f32 = 12.5;
/// The room for the numbers under the picture.
const FOOT: f32 = 16.0;

/// Those of x and y. The plot asks for its lines first, which makes them, and then for its text.
type Rulers = [Cell<Option<Ruler>>; 2];

/// What came of showing a plot.
pub struct Shown {
    pub response: Response,
    pub place: Place,
    /// The change of view that the mouse has made.
    pub command: Option<Command>,
}

/// Fills the rest of `ui` with a plot of `item`. A drag of the button `pans_with` moves the view.
pub fn show(
    ui: &mut Ui,
    cx: &ViewContext,
    framing: Framing,
    pans_with: Option<PointerButton>,
    item: impl PlotItem,
    has_own_axes: bool,
) -> Shown {
    let (size, origin) = (ui.available_size().max(Vec2::splat(1.0)), framing.centre);
    let rulers = Rulers::default();
    let mut plot = Plot::new("canvas")
        .min_size(Vec2::splat(1.0))
        .sense(Sense::CLICK | Sense::DRAG)
        .show_background(false)
        .show_x(false)
        .show_y(false)
        .allow_drag(pans_with.is_some())
        .pan_pointer_button(pans_with.unwrap_or(PointerButton::Primary))
        // The plain wheel zooms, and the other gestures edit points.
        .allow_zoom(false)
        .allow_scroll(false)
        .allow_boxed_zoom(false)
        .allow_axis_zoom_drag(false)
        .allow_double_click_reset(false);
    if !framing.stretched {
        plot = plot.data_aspect(1.0);
    }
    plot = match cx.model.screen.is_presenting {
        true => plot.show_axes(false).show_grid(false),
        false => with_grid(plot, cx, framing.viewport(size.into()), &rulers, has_own_axes),
    };
    // The corner names the highlighted point, if there is one.
    if !cx.model.screen.is_presenting && cx.highlighted.is_none() {
        plot = plot.coordinates_formatter(Corner::RightTop, readout(cx, origin, &rulers));
    }
    let scoped = ui.scope(|ui| {
        let style = ui.style_mut();
        style.text_styles.insert(TextStyle::Monospace, FontId::proportional(READOUT_TYPE));
        style.visuals.override_text_color = Some(cx.colour(Tone::Muted));
        plot.show(ui, |plot| {
            let [x, y] = Framing { stretched: true, ..framing }.viewport([1.0; 2]).extent();
            plot.set_plot_bounds(PlotBounds::from_min_max(
                [x, y].map(|e| -e / 2.0),
                [x / 2.0, y / 2.0],
            ));
            plot.add(item);
            follow_wheel(plot, framing)
        })
    });
    let shown = scoped.inner;
    let middle = shown.transform.bounds().center();
    let moved = shown.inner.panned([middle.x, middle.y]);
    Shown {
        response: shown.response,
        place: Place::of(&shown.transform, origin),
        command: (moved != framing).then_some(Command::Frame(moved)),
    }
}

/// Words the mouse's position as the point that a click there would add.
fn readout<'a>(cx: &ViewContext, origin: [f64; 2], rulers: &'a Rulers) -> CoordinatesFormatter<'a> {
    let snaps = cx.model.editor.snaps();
    CoordinatesFormatter::new(move |at, _| {
        let scale = rulers.each_ref().map(|ruler| ruler.get().map_or(1.0, |ruler| ruler.scale));
        with_minus(ruler::rounded([origin[0] + at.x, origin[1] + at.y], scale, snaps))
    })
}

/// Zooms the plot about the mouse, as far as `framing` allows, and returns that at its new size.
fn follow_wheel(plot: &mut PlotUi, framing: Framing) -> Framing {
    let turn = |input: &egui::InputState| {
        input.zoom_delta() * (input.smooth_scroll_delta().y / 250.0).exp()
    };
    let factor = plot.ctx().input(turn);
    let zoomed = framing.zoomed(factor.into());
    // The first finger of a pinch counts as a drag.
    let is_pinching = plot.ctx().multi_touch().is_some();
    let is_pointed_at = plot.response().hovered() && (is_pinching || !plot.response().dragged());
    let Some(pointer) = plot.pointer_coordinate().filter(|_| is_pointed_at && zoomed != framing)
    else {
        return framing;
    };
    // The pointer is in last frame's coordinates, whose middle has since become the origin.
    let middle = plot.plot_bounds().center();
    plot.zoom_bounds(
        Vec2::splat(factor),
        PlotPoint::new(pointer.x - middle.x, pointer.y - middle.y),
    );
    zoomed
}

/// Adds a grid and numbered axes. The plot's own spacer gives no lines closer than 2e-16, and
/// none at the 2s and 5s that points snap to. Blank axes keep their room, so nothing jumps.
fn with_grid<'a>(
    plot: Plot<'a>,
    cx: &ViewContext,
    view: Viewport,
    rulers: &'a Rulers,
    is_blank: bool,
) -> Plot<'a> {
    /// Lines this many pixels apart are unseen, and at their strongest.
    const FADING: [f32; 2] = [8.0, 140.0];
    let spacer = move |axis: Axis| {
        move |GridInput { bounds: (low, high), base_step_size }| {
            let scale = f64::from(FADING[0]) / base_step_size;
            let ruler = Ruler::new(axis, view.centre[usize::from(axis)], [low, high], scale);
            rulers[usize::from(axis)].set(Some(ruler));
            if is_blank { Vec::new() } else { ruler.marks() }
        }
    };
    let room = ruler::room_beside(&view);
    let hints = |axis: Axis, thickness: f32| {
        let ruler = &rulers[usize::from(axis)];
        let hints = AxisHints::new(axis)
            .formatter(move |mark, _| {
                ruler.get().and_then(|r| r.label(mark, room)).unwrap_or_default()
            })
            .label_spacing(0.0..=1.0)
            .min_thickness(thickness)
            .tick_label_font(FontId::proportional(ruler::TYPE))
            .tick_label_color(cx.colour(Tone::Muted).gamma_multiply(0.8));
        vec![hints]
    };
    plot.x_grid_spacer(spacer(Axis::X))
        .y_grid_spacer(spacer(Axis::Y))
        .grid_spacing(FADING[0]..=FADING[1])
        .grid_color(cx.colour(Tone::Rule).gamma_multiply(0.65))
        .grid_fade(if cx.model.editor.snaps() { 0.2 } else { 0.6 })
        .custom_x_axes(hints(Axis::X, FOOT))
        .custom_y_axes(hints(Axis::Y, room))
}
