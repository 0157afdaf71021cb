//! A small picture of the page that is about to be exported.

use crate::app::model::{ExportPlan, Task};
use crate::app::view::ViewContext;
use crate::export::{Format, Page, Picture};
use crate::scene::Tone;
use egui::{ColorImage, Rect, TextureHandle, Ui, vec2};
use std::time::Duration;

#[derive(Default)]
pub struct Preview {
    /// What was last asked for: the moment, the format, the page and the pixels.
    subject: Option<(u64, Format, Page, [u32; 2])>,
    drawing: Option<Task<Option<Picture>>>,
    texture: Option<TextureHandle>,
}

impl Preview {
    pub fn show(&mut self, ui: &Ui, cx: &ViewContext, plan: &ExportPlan, room: Rect) {
        let wanted = vec2(plan.page.size[0] as f32, plan.page.size[1] as f32);
        let rect =
            Rect::from_center_size(room.center(), wanted * (room.size() / wanted).min_elem());
        if let Some(drawn) = self.drawing.as_ref().and_then(|task| task.wait(Duration::ZERO)) {
            let image = drawn
                .ok()
                .flatten()
                .map(|picture| ColorImage::from_rgba_unmultiplied(picture.size, &picture.rgba));
            self.texture =
                image.map(|image| ui.ctx().load_texture("preview", image, Default::default()));
            self.drawing = None;
        }
        let pixels = rect.size() * ui.ctx().pixels_per_point() * 2.0;
        let size = [pixels.x as u32, pixels.y as u32];
        let subject = Some((plan.moment(), plan.format, plan.page.clone(), size));
        if self.drawing.is_none() && self.subject != subject {
            self.subject = subject;
            let plan = plan.clone();
            self.drawing = Some(Task::spawn(cx.model.background.waker(), move |_| {
                plan.picture(size)
                    .inspect_err(|error| log::warn!("cannot draw the preview: {error}"))
                    .ok()
            }));
        }
        if let Some(texture) = &self.texture {
            egui::Image::new(texture).paint_at(ui, rect);
        }
        ui.painter().rect_stroke(rect, 0, (1.0, cx.colour(Tone::Rule)), egui::StrokeKind::Outside);
    }
}
