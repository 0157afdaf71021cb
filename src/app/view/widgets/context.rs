//! What every panel is given: the model to read, and a place to leave commands.

use super::style::colour;
use crate::app::model::{Action, Command, Model};
use crate::geometry::Id;
use crate::scene::{Role, Tone, Value};
use egui::{Button, Color32, Frame, Margin, Response, RichText, Ui, Widget, vec2};

pub struct ViewContext<'a> {
    pub model: &'a Model,
    pub commands: Vec<Command>,
    /// The point to light wherever it appears.
    pub highlighted: Option<Id>,
    /// The point under the mouse, which the next frame lights.
    pub hovered: Option<Id>,
    /// The value of the variable under the mouse, which the canvas lights later in this frame.
    pub hovered_value: Option<Value>,
    /// The role that the words under the mouse refer to, which the canvas lights in the same way.
    pub hovered_role: Option<Role>,
    /// The row under the mouse, of the table that has just been drawn.
    pub hovered_row: Option<usize>,
    /// Whether, as the frame began, a menu or list was open, and a control had the keyboard.
    pub had_popup: bool,
    pub had_focus: bool,
}

impl<'a> ViewContext<'a> {
    pub fn new(ctx: &egui::Context, model: &'a Model, highlighted: Option<Id>) -> Self {
        let (had_popup, had_focus) =
            (egui::Popup::is_any_open(ctx), ctx.memory(|memory| memory.focused().is_some()));
        Self {
            model,
            commands: Vec::new(),
            highlighted,
            hovered: None,
            hovered_value: None,
            hovered_role: None,
            hovered_row: None,
            had_popup,
            had_focus,
        }
    }

    pub fn send(&mut self, command: impl Into<Command>) {
        self.commands.push(command.into());
    }

    pub fn colour(&self, tone: impl Into<Tone>) -> Color32 {
        colour(self.model.storage.settings().theme, tone.into())
    }

    /// The colour of `role`, thinned with paper to `share` of its strength.
    pub fn tint(&self, role: Role, share: f32) -> Color32 {
        self.colour(Tone::Paper).lerp_to_gamma(self.colour(role), share)
    }

    /// The background of a panel.
    pub fn panel(&self, tone: Tone) -> Frame {
        Frame::new().fill(self.colour(tone)).inner_margin(Margin::symmetric(12, 8))
    }

    /// The width of the panel on the right.
    pub fn right_width(&self, ui: &Ui) -> f32 {
        let share = if self.model.screen.is_presenting { 0.32 } else { 0.24 };
        (ui.available_width() * share).clamp(312.0, 430.0).round()
    }

    /// A box that stands out, in the colour of `role`.
    pub fn card(&self, role: Role) -> Frame {
        let frame = Frame::new().fill(self.tint(role, 0.08)).stroke((1.0, self.tint(role, 0.5)));
        frame.corner_radius(8).inner_margin(10)
    }

    /// Makes `widget` do `action`, with the action's help and key as its tooltip.
    pub fn bind(&mut self, ui: &mut Ui, action: Action, widget: impl Widget) -> Response {
        let info = action.info();
        let help = match action.keys().first() {
            Some(key) => {
                format!("{}  ({})", info.help, super::key_name(ui.ctx(), key))
            }
            None => info.help.to_owned(),
        };
        let response = ui.add_enabled(self.model.can(action), widget);
        if response.clicked() {
            self.send(action);
        }
        response.on_hover_text(&help).on_disabled_hover_text(help)
    }

    pub fn button(&mut self, ui: &mut Ui, action: Action) -> Response {
        self.bind(ui, action, Button::new(action.info().label))
    }

    /// A button with no frame until it is hovered or switched on.
    pub fn flat(&mut self, ui: &mut Ui, action: Action) -> Response {
        let is_on = self.model.is_on(action) == Some(true);
        self.bind(ui, action, Button::selectable(is_on, action.info().label))
    }

    /// The button that the user most likely wants.
    pub fn primary(&self, label: &str) -> Button<'static> {
        let label = RichText::new(label).color(self.colour(Tone::Paper));
        Button::new(label).fill(self.colour(Role::Chain)).min_size(vec2(0.0, 26.0))
    }

    pub fn primary_button(&mut self, ui: &mut Ui, action: Action) -> Response {
        self.bind(ui, action, self.primary(action.info().label))
    }
}
