//! Buttons with a painted symbol, which is sharper than a glyph and the same in every font.

use crate::app::model::Action;
use crate::app::view::ViewContext;
use crate::scene::{Role, Tone};
use egui::{Button, Color32, Painter, Pos2, Response, Shape, Stroke, Ui, vec2};

#[derive(Clone, Copy)]
pub enum Icon {
    Play,
    Pause,
    Next,
    End,
    Redo,
    Cross,
}

impl Icon {
    /// `way` is 1 for the symbol as named, and -1 for its mirror image.
    fn paint(self, painter: &Painter, centre: Pos2, way: f32, colour: Color32) {
        let at = |&(x, y): &(f32, f32)| centre + vec2(x * way, y);
        let line = |through: &[(f32, f32)], width: f32| {
            painter.line(through.iter().map(at).collect(), Stroke::new(width, colour));
        };
        let solid = |corners: &[(f32, f32)]| {
            painter.add(Shape::convex_polygon(
                corners.iter().map(at).collect(),
                colour,
                Stroke::NONE,
            ));
        };
        match self {
            Self::Play => solid(&[(-4.0, -6.5), (7.0, 0.0), (-4.0, 6.5)]),
            Self::Pause => [-3.0, 3.0].into_iter().for_each(|x| line(&[(x, -6.0), (x, 6.0)], 3.0)),
            Self::Next => line(&[(-2.5, -5.5), (3.0, 0.0), (-2.5, 5.5)], 1.8),
            Self::End => {
                line(&[(-5.0, -5.5), (0.5, 0.0), (-5.0, 5.5)], 1.8);
                line(&[(5.0, -5.5), (5.0, 5.5)], 1.8);
            }
            Self::Redo => {
                line(
                    &[
                        (5.0, -2.0),
                        (-2.0, -2.0),
                        (-4.5, -1.0),
                        (-5.5, 1.5),
                        (-4.5, 4.0),
                        (-2.0, 5.0),
                        (1.0, 5.0),
                    ],
                    1.5,
                );
                line(&[(2.0, -5.5), (5.5, -2.0), (2.0, 1.5)], 1.5);
            }
            Self::Cross => [-4.0, 4.0].into_iter().for_each(|y| line(&[(-4.0, y), (4.0, -y)], 1.4)),
        }
    }
}

/// The button for one of the actions that have a symbol.
pub fn action_button(ui: &mut Ui, cx: &mut ViewContext, action: Action) {
    let (icon, way) = match action {
        Action::First => (Icon::End, -1.0),
        Action::Back => (Icon::Next, -1.0),
        Action::Forward => (Icon::Next, 1.0),
        Action::Last => (Icon::End, 1.0),
        Action::Undo => (Icon::Redo, -1.0),
        Action::Redo => (Icon::Redo, 1.0),
        _ if cx.model.runs.playback().is_playing() => (Icon::Pause, 1.0),
        _ => (Icon::Play, 1.0),
    };
    let (button, tone) = match (action, icon) {
        (Action::Play, _) => {
            (Button::new("").fill(cx.colour(Role::Chain)).min_size(vec2(46.0, 28.0)), Tone::Paper)
        }
        (_, Icon::Redo) => {
            (Button::new("").frame_when_inactive(false).min_size(vec2(26.0, 24.0)), Tone::Text)
        }
        _ => (Button::new("").min_size(vec2(32.0, 28.0)), Tone::Text),
    };
    let response = cx.bind(ui, action, button).accessible_name(cx.model.label(action));
    let strength = if response.enabled() || tone == Tone::Paper { 1.0 } else { 0.3 };
    icon.paint(ui.painter(), response.rect.center(), way, cx.colour(tone).gamma_multiply(strength));
}

/// A small cross, for taking something away.
pub fn cross_button(ui: &mut Ui, name: &str) -> Response {
    let response = ui.add(Button::new("").frame_when_inactive(false).min_size(vec2(24.0, 24.0)));
    Icon::Cross.paint(ui.painter(), response.rect.center(), 1.0, ui.visuals().weak_text_color());
    response.accessible_name(name).on_hover_text(name)
}
