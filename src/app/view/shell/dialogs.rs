//! The questions that must be answered before anything else.

use super::help;
use crate::app::model::{Command, Dialog};
use crate::app::view::ViewContext;
use crate::app::view::files::{columns, path, replace, sets};
use crate::app::view::lessons::record;
use crate::app::view::sharing::{export, link, preview, worksheet};
use crate::app::view::storage::{recover, trouble};
use egui::{Id, Modal, Ui};

#[derive(Default)]
pub struct Dialogs {
    preview: preview::Preview,
    recover: recover::Recover,
}

impl Dialogs {
    pub fn show(&mut self, ui: &Ui, cx: &mut ViewContext) {
        let Some(dialog) = &cx.model.screen.dialog else { return *self = Self::default() };
        let modal = Modal::new(Id::unique(std::mem::discriminant(dialog)))
            .frame(egui::Frame::window(ui.style()).inner_margin(20));
        let shown = modal.show(ui.ctx(), |ui| {
            ui.spacing_mut().item_spacing.y = 8.0;
            match dialog {
                Dialog::Path(purpose, typed) => path::show(ui, cx, purpose, typed),
                Dialog::Columns(choice) => columns::show(ui, cx, choice),
                Dialog::Sets(choice) => sets::show(ui, cx, choice),
                Dialog::Export(plan) => export::show(ui, cx, plan, &mut self.preview),
                Dialog::Worksheet(plan) => worksheet::show(ui, cx, plan),
                Dialog::Replace(request, loss) => replace::show(ui, cx, request, loss),
                Dialog::Recover(copies) => self.recover.show(ui, cx, copies),
                Dialog::Record(name) => record::show(ui, cx, name),
                Dialog::Link(site) => link::show(ui, cx, site),
                Dialog::CopyByHand(text) => link::copy_by_hand(ui, cx, text),
                Dialog::Quit(danger) => trouble::before_quitting(ui, cx, danger),
                Dialog::Help => help::keys(ui, cx),
                Dialog::About => help::about(ui, cx),
            }
        });
        if shown.should_close() {
            cx.send(Command::SetDialog(None));
        }
    }
}
